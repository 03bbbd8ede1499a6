# Whether the tables of members can be those of this building. A short or empty table would else escape every rule.
- id: en1998.members-in-every-storey
  clause: 5.2.3.2
  title: {en: The tables hold members of every storey, el: Οι πίνακες περιέχουν μέλη κάθε ορόφου}
  basis: unconfirmed
  derive: members_in_every_storey
  let:
    upright:
      value: distinct(concat(members.columns.storey, members.wall_segments.storey))
      en: Storeys with columns or walls
      el: Όροφοι με υποστυλώματα ή τοιχώματα
    spanned: {value: distinct(members.beams.storey), en: Storeys with beams, el: Όροφοι με δοκούς}
  value: >-
    (count(upright) == count(building.storeys) or missing(members.columns))
    and (count(spanned) == count(building.storeys) or not (frames_govern.x or frames_govern.y) or missing(members.beams))
  examples:
    - given: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}], frames_govern: {x: true, y: false}, members.columns: [{storey: L1}, {storey: L1}], members.wall_segments: [{storey: L2}], members.beams: [{storey: L1}, {storey: L2}]}
      expect: {value: true}
    - change: {members.wall_segments: []}
      expect: {value: unknown}
    - change: {members.beams: [{storey: L1}]}
      expect: {value: unknown}
    - change: {members.beams: [], frames_govern.x: false}
      expect: {value: true}

- id: en1998.system-is-listed
  clause: 5.1.2
  title: {en: The tables hold the members of the system claimed, el: Οι πίνακες περιέχουν τα μέλη του δηλωμένου στατικού συστήματος}
  basis: unconfirmed
  case: direction
  derive: system_is_listed
  let:
    has_walls:
      value: >-
        building.system[direction] in ['frame-equivalent-dual', 'wall-equivalent-dual', 'coupled-walls', 'uncoupled-walls', 'large-lightly-reinforced-walls']
      en: The system has walls
      el: Το σύστημα έχει τοιχώματα
    has_frames:
      value: building.system[direction] in ['one-bay-frame', 'multi-bay-frame', 'frame-equivalent-dual', 'wall-equivalent-dual']
      en: The system has frames
      el: Το σύστημα έχει πλαίσια
  value: >-
    (any(w.direction == direction for w in members.walls) or (if has_walls then missing(members.walls) else not has_walls))
    and (not has_frames or any(c.role == 'primary' for c in members.columns) or missing(members.columns))
    and (not has_frames or any(b.ductile and b.direction == direction for b in members.beams) or missing(members.beams))
  examples:
    - given: {building.system.x: wall-equivalent-dual, members: {walls: [{direction: x}], columns: [{role: primary}], beams: [{role: primary, direction: x}]}}
      expect: {value: true}
    - {change: {members.walls: [{direction: y}]}, expect: {value: unknown}}
    - {change: {members.columns: [{role: secondary}]}, expect: {value: unknown}}
    - {change: {members.beams: [{role: primary, direction: y}, {role: secondary, direction: x}]}, expect: {value: unknown}}
    - {change: {building.system.x: multi-bay-frame, members.walls: []}, expect: {value: true}}
    - {change: {building.system.x: uncoupled-walls, members.columns: [], members.beams: []}, expect: {value: true}}

- id: en1998.ties-have-sections
  clause: 5.8.2
  title: {en: The tie beams have sections, el: Δίνονται οι διατομές των συνδετήριων δοκών}
  basis: unconfirmed
  derive: ties_have_sections
  value: >-
    not ductile_concrete or not given(building.tie_beams) or count(building.tie_beams) == 0
    or count(members.foundation_beams) > 0 or missing(members.foundation_beams)
  examples:
    - {given: {ductile_concrete: true, building.tie_beams: [{id: TB1}], members.foundation_beams: [{id: T}]}, expect: {value: true}}
    - {change: {members.foundation_beams: []}, expect: {value: unknown}}
    - {change: {members.foundation_beams: [], building.tie_beams: []}, expect: {value: true}}

- id: en1998.member-forces
  clause: 5.4.2.1, 5.2.3.2
  title: {en: Completeness of the members and their forces, el: Πληρότητα των μελών και των εντατικών τους μεγεθών}
  basis: unconfirmed
  when:
    - if: concrete_building
      else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}
    - if: members_in_every_storey and system_is_listed.x and system_is_listed.y and ties_have_sections
      else: {en: The tables of members are not whole., el: Οι πίνακες των μελών δεν είναι πλήρεις.}
  ask:
    en: Do the tables hold every member and every seismic combination, with second-order effects, and with each sign of the axial force paired with the moments?
    el: Περιέχουν οι πίνακες όλα τα μέλη και όλους τους σεισμικούς συνδυασμούς, με τα φαινόμενα δευτέρας τάξεως και με κάθε πρόσημο της αξονικής δύναμης συνδυασμένο με τις ροπές;
  examples:
    - given: {concrete_building: true, members_in_every_storey: true, system_is_listed: {x: true, y: true}, ties_have_sections: true}
      expect: {status: review}
    - change: {system_is_listed.y: ~, building.system.y: coupled-walls, members.walls: []}
      expect: {status: incomplete, missing: [walls]}
    - change: {concrete_building: false}
      expect: {status: not-applicable}
