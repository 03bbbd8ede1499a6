# What the submission says of its walls, frames and secondary members, against the tables of members.
- id: en1998.column-proportions
  clause: 5.1.2
  title: {en: A column is not a wall, el: Το υποστύλωμα δεν είναι τοίχωμα}
  basis: secondary
  note:
    en: A longer section is a wall, with its own limit on the axial load, its own design shear and boundary elements.
    el: Πιο επιμήκης διατομή είναι τοίχωμα, με δικό του όριο αξονικού φορτίου, δική του τέμνουσα σχεδιασμού και ακραία στοιχεία.
  for: section
  only: in_primary_column
  when: ductile_concrete
  require: max(depth.x, depth.y) / min(depth.x, depth.y) <= 4
  examples:
    - given: {ductile_concrete: true, in_primary_column: true, shape: rectangle, size: {x: 0.4 m, y: 1.2 m}}
      expect: {status: pass, utilisation: 0.750}
    - {change: {size: {x: 2 m, y: 0.4 m}}, expect: {status: fail, utilisation: 1.250}}

- id: en1998.listed-wall-count
  clause: 5.2.2.2(5)
  title: {en: Number of walls in the tables, el: Πλήθος τοιχωμάτων στους πίνακες}
  basis: secondary
  case: direction
  derive: listed_wall_count
  symbol: n_w,tab
  value: count([w for w in members.walls where w.direction == direction])
  examples:
    - {given: {members.walls: [{direction: x}, {direction: y}, {direction: x}]}, expect: {value: 2}}

- id: en1998.listed-wall-aspect
  clause: 5.2.2.2(12)
  title: {en: Aspect ratio of the walls in the tables, el: Λόγος διαστάσεων των τοιχωμάτων των πινάκων}
  basis: secondary
  case: direction
  derive: listed_wall_aspect
  symbol: α_0,tab
  let:
    along: {value: "[w for w in members.walls where w.direction == direction]", en: Walls of this direction, el: Τοιχώματα της διεύθυνσης}
  value:
    - sum(along.height) / sum(along.base.section.length) if given(members.walls) and count(along) > 0
    - missing(building.wall_aspect_ratio[direction]) otherwise
  examples:
    - given:
        members.walls: [{direction: x, height: 12 m, base.section.length: 4 m}, {direction: x, height: 6 m, base.section.length: 8 m}]
      expect: {value: 1.500}
    - {case: y, expect: {value: unknown}}

- id: en1998.wall-aspect
  clause: 5.2.2.2(12)
  title: {en: Prevailing aspect ratio of the walls, el: Κυρίαρχος λόγος διαστάσεων των τοιχωμάτων}
  basis: secondary
  case: direction
  derive: wall_aspect
  symbol: α_w
  value:
    - building.wall_aspect_ratio[direction] if given(building.wall_aspect_ratio[direction])
    - listed_wall_aspect[direction] otherwise
  examples:
    - {given: {building.wall_aspect_ratio.x: 1.2, listed_wall_aspect: {x: 1.5, y: 3.5}}, expect: {value: 1.20}}
    - {case: y, expect: {value: 3.50}}

- id: en1998.stated-wall-count
  clause: 5.2.2.2(5)
  title: {en: The stated number of walls is in the tables, el: Το δηλωμένο πλήθος τοιχωμάτων υπάρχει στους πίνακες}
  basis: secondary
  case: direction
  checks_action: true
  when:
    - if: ductile_concrete and given(building.wall_count[direction])
      else:
        en: No number of walls is stated for a ductile concrete building.
        el: Δεν δηλώνεται πλήθος τοιχωμάτων πλάστιμου κτιρίου από σκυρόδεμα.
  yes_no: true
  require: building.wall_count[direction] <= listed_wall_count[direction]
  examples:
    - {given: {ductile_concrete: true, building.wall_count.x: 2, listed_wall_count.x: 2}, expect: {status: pass}}
    - {change: {building.wall_count.x: 3}, expect: {status: fail}}

- id: en1998.stated-wall-aspect
  clause: 5.2.2.2(11), (12)
  title: {en: The aspect ratio used agrees with the walls, el: Ο χρησιμοποιούμενος λόγος διαστάσεων συμφωνεί με τα τοιχώματα}
  basis: secondary
  note:
    en: Above 2 the ratio no longer raises q. The margin is 5 %.
    el: Πάνω από το 2 ο λόγος δεν αυξάνει άλλο τον q. Το περιθώριο είναι 5 %.
  case: direction
  checks_action: true
  when:
    - if: ductile_concrete and not frames_govern[direction] and listed_wall_count[direction] > 0
      else: {en: The behaviour factor does not rest on walls., el: Ο συντελεστής συμπεριφοράς δεν εξαρτάται από τοιχώματα.}
  yes_no: true
  require: min(wall_aspect[direction], 2) <= 1.05 * listed_wall_aspect[direction]
  examples:
    - given: {ductile_concrete: true, frames_govern.x: false, wall_aspect.x: 4.2, listed_wall_count.x: 2, listed_wall_aspect.x: 4}
      expect: {status: pass, ratio: 0.4762}
    - {change: {listed_wall_aspect.x: 1}, expect: {status: fail, ratio: 1.905}}

- id: en1998.frame-bays
  clause: 5.2.2.2(5)
  title: {en: A frame claimed to have many bays has them, el: Το πλαίσιο που δηλώνεται πολλών ανοιγμάτων τα έχει}
  basis: secondary
  case: direction
  checks_action: true
  when:
    - if: ductile_concrete and building.system[direction] == 'multi-bay-frame' and count(building.storeys) > 1
      else:
        en: The behaviour factor does not rest on the number of bays.
        el: Ο συντελεστής συμπεριφοράς δεν εξαρτάται από το πλήθος των ανοιγμάτων.
  yes_no: true
  require: (count(members.beams) == 0 and missing(members.beams)) or any(count(j.beam_ends[direction]) > 1 for j in members.joints)
  examples:
    - given:
        ductile_concrete: true
        building.system.x: multi-bay-frame
        building.storeys: [{id: L1}, {id: L2}]
        members.beams: [{id: C}]
        members.joints: [{beam_ends.x: [{id: A}, {id: B}]}]
      expect: {status: pass}
    - {change: {members.joints: [{beam_ends.x: [{id: A}]}]}, expect: {status: fail}}
    - {change: {members: {beams: [], joints: []}}, expect: {status: incomplete}}

- id: en1998.stated-primary-frames
  clause: 4.3.3.5.1(8)
  title: {en: Frames said to be absent are absent, el: Τα πλαίσια που δηλώνεται ότι δεν υπάρχουν δεν υπάρχουν}
  basis: unconfirmed
  when:
    - if: concrete_building and given(building.primary_frames) and not building.primary_frames
      else:
        en: It is not claimed that a concrete building lacks primary frames.
        el: Δεν δηλώνεται κτίριο από σκυρόδεμα χωρίς κύρια πλαίσια.
  let:
    n:
      value: count([j for j in members.joints where j.framed.x or j.framed.y])
      en: Joints of primary beams and columns
      el: Κόμβοι κύριων δοκών και υποστυλωμάτων
  yes_no: true
  require: n == 0
  examples:
    - given: {concrete_building: true, building.primary_frames: false, members.joints: [{framed: {x: false, y: false}}]}
      expect: {status: pass}
    - {change: {members.joints: [{framed: {x: false, y: true}}]}, expect: {status: fail}}

- id: en1998.secondary-shear
  clause: 4.2.2(4)
  title: {en: Secondary columns take no more than their share, el: Τα δευτερεύοντα υποστυλώματα δεν υπερβαίνουν το μερίδιό τους}
  basis: unconfirmed
  note:
    en: >-
      Secondary members may add 15 % to the primary ones, so these must carry the storey shear over 1.15, less 5 %. The secondary seismic
      shears, which may have been multiplied by q, may reach a fifth of the primary.
    el: >-
      Τα δευτερεύοντα μέλη μπορούν να προσθέτουν 15 % στα κύρια, οπότε αυτά πρέπει να φέρουν την τέμνουσα ορόφου διά 1,15, με ανοχή 5 %. Οι
      σεισμικές τέμνουσες των δευτερευόντων, που μπορεί να έχουν πολλαπλασιαστεί επί q, επιτρέπεται να φτάνουν το ένα πέμπτο των κύριων.
  for: storey
  case: direction
  only: concrete_building and count(secondary) > 0 and wholly_listed
  let:
    secondary: {value: "[c for c in crossing_columns where c.role == 'secondary']", en: Secondary columns, el: Δευτερεύοντα υποστυλώματα}
    V_prim: carried_shear[direction] - sum(c.analysis_shear[direction] for c in secondary)
    V_sec: sum(c.cyclic_shear[direction] for c in secondary) / analysis.behaviour_factor[direction]
    V: min(abs(shear[direction]), carried_shear[direction])
  yes_no: true
  require: 0.95 * V <= 1.15 * V_prim and V_sec <= 0.2 * V_prim
  examples:
    - given:
        concrete_building: true
        unlisted_basement: false
        analysis.behaviour_factor.x: 3
        shear.x: 1000 kN
        carried_shear.x: 1300 kN
        crossing_columns: [{role: secondary, analysis_shear.x: 300 kN, cyclic_shear.x: 270 kN}]
      expect: {status: pass, ratio: 0.8261}
    - {change: {carried_shear.x: 1000 kN}, expect: {status: fail, ratio: 1.180}}
    - {change: {analysis.behaviour_factor.x: 1}, expect: {status: fail, ratio: 1.350}}

- id: en1998.secondary-columns-listed
  clause: 4.2.2
  title: {en: The tables hold secondary columns, el: Οι πίνακες περιέχουν δευτερεύοντα υποστυλώματα}
  basis: text
  derive: secondary_columns_listed
  value: given(members.columns) and any(c.role == 'secondary' for c in members.columns)
  examples:
    - {given: {members.columns: [{role: secondary}]}, expect: {value: true}}
    - {change: {members.columns: [{role: primary}]}, expect: {value: false}}

- id: en1998.stated-material
  clause: 5.1.1
  title: {en: A concrete frame is not entered as another material, el: Πλαίσιο από σκυρόδεμα δεν δηλώνεται ως άλλο υλικό}
  basis: unconfirmed
  note:
    en: Primary concrete columns and beams in every storey make a concrete building, to which section 5 applies.
    el: Κύρια υποστυλώματα και δοκοί από σκυρόδεμα σε κάθε όροφο συνιστούν κτίριο από σκυρόδεμα, για το οποίο ισχύει το κεφάλαιο 5.
  when:
    - if: not concrete_building and given(members.columns) and given(members.beams)
      else: {en: "The building is of concrete, or lists no concrete frames.", el: Το κτίριο είναι από σκυρόδεμα ή δεν δίνονται πλαίσια από αυτό.}
  yes_no: true
  require: not all(any(c.role == 'primary' for c in s.columns) and any(b.ductile for b in s.beams) for s in building.storeys)
  examples:
    - given:
        concrete_building: false
        building.storeys: [{id: L1}]
        members: {columns: [{storey: L1, role: primary}], beams: [{storey: L1, role: primary}]}
      expect: {status: fail}
    - {change: {building.storeys: [{id: L1}, {id: L2}]}, expect: {status: pass}}
