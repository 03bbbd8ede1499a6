# Heights, spans and supports that the submission gives twice: for the building and member by member.
- id: en1998.column-height
  clause: 5.4.2.3
  title: {en: A column fits between its floors, el: Το υποστύλωμα χωρά ανάμεσα στις στάθμες του}
  basis: unconfirmed
  note:
    en: Too long a clear height lowers the capacity shear. The margin is 2 %.
    el: Υπερβολικό καθαρό ύψος μειώνει την ικανοτική τέμνουσα. Το περιθώριο είναι 2 %.
  for: column
  case: direction
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - if: held or clear_height[direction] <= clear_height[across]
      else:
        en: The column may run on past a joint without beams in this direction.
        el: Το υποστύλωμα μπορεί να συνεχίζεται πέρα από κόμβο χωρίς δοκούς στη διεύθυνση αυτή.
  let:
    held:
      value: top_joint.framed[direction] and (at_base or bottom_joint.framed[direction])
      en: Both ends are held
      el: Και τα δύο άκρα συγκρατούνται
    H:
      value: sum(building.storeys[i].height for i in range(lowest_storey, position(storey)))
      en: Height between its floors
      el: Ύψος μεταξύ των σταθμών του
  yes_no: true
  require: clear_height[direction] <= 1.02 * H
  examples:
    - given:
        concrete_building: true
        building.storeys: [{id: L1, height: 4 m}, {id: L2, height: 3 m}]
        storey: L2
        lowest_storey: 2
        top_joint.framed: {x: true, y: false}
        bottom_joint.framed: {x: true, y: false}
        clear_height: {x: 2.55 m, y: 6.12 m}
      expect: {status: pass, ratio: 0.8333}
    - {change: {clear_height.x: 6.12 m}, expect: {status: fail, ratio: 2.000}}
    - {change: {clear_height.x: 6.12 m, lowest_storey: 1}, expect: {status: pass, ratio: 0.8571}}
    - {change: {}, case: y, expect: {status: not-applicable}}

- id: en1998.storey-height
  clause: 4.4.3.2
  title: {en: The storey's height agrees with its members, el: Το ύψος του ορόφου συμφωνεί με τα μέλη του}
  basis: unconfirmed
  note:
    en: >-
      Too great a height eases the limits on drift. It may pass the tallest member and the deepest beam together by 15 %. Where no beam is
      listed, the floor may take a fifth of the storey.
    el: >-
      Υπερβολικό ύψος χαλαρώνει τα όρια των μετακινήσεων. Μπορεί να υπερβαίνει κατά 15 % το άθροισμα του ψηλότερου μέλους και της υψηλότερης
      δοκού. Αν δεν δίνεται δοκός, το πάτωμα μπορεί να καταλαμβάνει το ένα πέμπτο του ορόφου.
  for: storey
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - if: count(crossing_columns) > 0 or ductile_concrete or all(given(w.clear_height) for w in wall_segments)
      else: {en: No clear height is stated., el: Δεν δηλώνεται καθαρό ύψος.}
    - if: count(crossing_columns) >= count(columns)
      else: {en: Its columns are given in pieces., el: Τα υποστυλώματά του δίνονται σε τμήματα.}
  let:
    l_max: max(concat([max(c.clear_height.x, c.clear_height.y) for c in crossing_columns], wall_segments.free_height))
    h_b:
      - max(beams.start_section.depth) if count(beams) > 0
      - 0.2 * height otherwise
  yes_no: true
  require: height <= 1.15 * (l_max + h_b)
  examples:
    - given:
        concrete_building: true
        id: L1
        height: 3.2 m
        crossing_columns: [{clear_height: {x: 2.4 m, y: 2.6 m}}]
        members: {columns: [], wall_segments: [], beams: [{storey: L1, start_section.depth: 0.6 m}]}
      expect: {status: pass, ratio: 0.8696}
    - {change: {height: 4.6 m}, expect: {status: fail, ratio: 1.250}}
    - {change: {members.beams: []}, expect: {status: pass, ratio: 0.8588}}
    - {change: {members.columns: [{storey: L1}, {storey: L1}]}, expect: {status: not-applicable}}
    - {change: {ductile_concrete: false, members.wall_segments: [{storey: L1}]}, expect: {status: pass}}
    - {change: {crossing_columns: [], ductile_concrete: false, members.wall_segments: [{storey: L1}]}, expect: {status: not-applicable}}

- id: en1998.wall-clear-height
  clause: 5.4.1.2.3, 5.4.3.4.2
  title: {en: A wall's clear height agrees with its storey, el: Το καθαρό ύψος του τοιχώματος συμφωνεί με τον όροφό του}
  basis: unconfirmed
  note:
    en: Too short a clear height eases the limits on thickness and the critical height. The floor may take 30 % of the storey.
    el: Υπερβολικά μικρό καθαρό ύψος χαλαρώνει τα όρια του πάχους και το κρίσιμο ύψος. Το πάτωμα μπορεί να καταλαμβάνει το 30 % του ορόφου.
  for: wall_segment
  when: ductile_concrete
  yes_no: true
  require: clear_height >= 0.7 * storey.height
  examples:
    - {given: {ductile_concrete: true, clear_height: 3.5 m, storey.height: 4 m}, expect: {status: pass, ratio: 0.800}}
    - {change: {clear_height: 2 m}, expect: {status: fail, ratio: 1.400}}

- id: en1998.planted-columns
  clause: 5.4.1.2.5
  title: {en: Columns that stand on beams, el: Φυτευτά υποστυλώματα}
  basis: unconfirmed
  note:
    en: A column over a basement, or over a storey in which a wall ends, may stand on a wall and is not counted.
    el: Υποστύλωμα πάνω από υπόγειο, ή πάνω από όροφο όπου τερματίζει τοίχωμα, μπορεί να εδράζεται σε τοίχωμα και δεν προσμετράται.
  derive: planted_columns
  let:
    wall_tops:
      value: "[max(position(s.storey) for s in w.segments) for w in members.walls]"
      en: Top storeys of the walls
      el: Ανώτατοι όροφοι των τοιχωμάτων
  value: >-
    [c for c in members.columns where c.at_base and c.lowest_storey > 1 and not c.bottom_joint.storey.nearly_fixed and all(i !=
    position(c.bottom_joint.storey) for i in wall_tops)]
  examples:
    - given:
        building.storeys: [{id: L1, nearly_fixed: false}, {id: L2, nearly_fixed: false}]
        members.walls: [{segments: [{storey: L1}, {storey: L2}]}]
        members.columns: [{at_base: true, lowest_storey: 2, bottom_joint.storey: L1}, {at_base: true, lowest_storey: 1}]
      expect: {count(value): 1}
    - {change: {members.walls: [{segments: [{storey: L1}]}]}, expect: {count(value): 0}}

- id: en1998.stated-planted-columns
  clause: 4.3.3.5.2(1)
  title: {en: "No beam supports a column, as claimed", el: "Καμία δοκός δεν φέρει υποστύλωμα, όπως δηλώνεται"}
  basis: unconfirmed
  when:
    - if: concrete_building and given(building.beams_supporting_columns) and not building.beams_supporting_columns
      else: {en: This is not claimed of a concrete building., el: Δεν δηλώνεται κάτι τέτοιο για κτίριο από σκυρόδεμα.}
  yes_no: true
  require: count(planted_columns) == 0
  examples:
    - {given: {concrete_building: true, building.beams_supporting_columns: false, planted_columns: []}, expect: {status: pass}}
    - {change: {planted_columns: [{id: C1}]}, expect: {status: fail}}

- id: en1998.stated-longest-span
  clause: 4.3.3.5.2(1)
  title: {en: No beam is longer than the stated longest span, el: Καμία δοκός δεν υπερβαίνει το δηλωμένο μέγιστο άνοιγμα}
  basis: unconfirmed
  when:
    - if: concrete_building and given(building.longest_span) and count(members.beams) > 0
      else: {en: There is no stated span to hold against beams., el: Δεν υπάρχει δηλωμένο άνοιγμα προς σύγκριση με δοκούς.}
  yes_no: true
  require: building.longest_span >= 0.98 * max(members.beams.clear_span)
  examples:
    - given: {concrete_building: true, building.longest_span: 7 m, members.beams: [{clear_span: 4 m}, {clear_span: 6 m}]}
      expect: {status: pass, ratio: 0.840}
    - {change: {members.beams: [{clear_span: 21 m}]}, expect: {status: fail, ratio: 2.940}}

- id: en1998.unbroken-columns
  clause: 4.2.3.3(2)
  title: {en: No primary column of a regular building stands on a beam, el: Κανένα κύριο υποστύλωμα κανονικού κτιρίου δεν είναι φυτευτό}
  basis: text
  checks_action: true
  when:
    - if: concrete_building and building.regular_in_elevation
      else:
        en: Regularity in elevation is not claimed of a concrete building.
        el: Δεν δηλώνεται κανονικότητα καθ' ύψος κτιρίου από σκυρόδεμα.
  yes_no: true
  require: count([c for c in planted_columns where c.role == 'primary']) == 0
  examples:
    - {given: {concrete_building: true, building.regular_in_elevation: true, planted_columns: [{role: secondary}]}, expect: {status: pass}}
    - {change: {planted_columns: [{role: primary}]}, expect: {status: fail}}

- id: en1998.unbroken-walls
  clause: 4.2.3.3(2)
  title: {en: The walls of a regular building run its full height, el: Τα τοιχώματα κανονικού κτιρίου συνεχίζονται σε όλο το ύψος του}
  basis: secondary
  note:
    en: A wall may end at a set-back, or at the top of a basement.
    el: Ένα τοίχωμα μπορεί να τερματίζεται σε εσοχή ή στην οροφή υπογείου.
  for: shear_wall
  only: concrete_building and building.regular_in_elevation
  let:
    top: {value: "max_by(position(s.storey) for s in segments).storey", en: Its top storey, el: Ο ανώτατος όροφός του}
    ends_well:
      value: count(after(top)) == 0 or top.nearly_fixed or first(after(top)).size.x < top.size.x or first(after(top)).size.y < top.size.y
      en: "It ends at the top, at a set-back or in a basement"
      el: "Τερματίζεται στην κορυφή, σε εσοχή ή σε υπόγειο"
  yes_no: true
  require: ends_well and count(segments) > position(top) - position(base.storey)
  examples:
    - given:
        concrete_building: true
        building.regular_in_elevation: true
        building.storeys:
          - {id: L1, size: {x: 20 m, y: 10 m}, nearly_fixed: false}
          - {id: L2, size: {x: 20 m, y: 10 m}, nearly_fixed: false}
          - {id: L3, size: {x: 18 m, y: 10 m}, nearly_fixed: false}
        members.walls: [{id: W, base: S1}]
        members.wall_segments: [{id: S1, wall: W, storey: L1}, {id: S2, wall: W, storey: L2}]
      expect: {status: pass}
    - {change: {members.wall_segments: [{id: S1, wall: W, storey: L1}]}, expect: {status: fail}}
    - change:
        building.storeys: [{id: L1, size: {x: 20 m, y: 10 m}, nearly_fixed: false}, {id: L2, size: {x: 20 m, y: 8 m}}]
        members.wall_segments: [{id: S1, wall: W, storey: L1}]
      expect: {status: pass}
    - {change: {members.wall_segments: [{id: S1, wall: W, storey: L1}, {id: S3, wall: W, storey: L3}]}, expect: {status: fail}}

- id: en1998.wall-free-height
  clause: 5.4.2.1
  title: {en: Height of a wall for the cross-checks, el: Ύψος τοιχώματος για τις διασταυρώσεις}
  basis: unconfirmed
  note:
    en: Only ductile walls must state a clear height. Without one, the least that is accepted of them is taken, 70 % of the storey.
    el: >-
      Καθαρό ύψος απαιτείται μόνο για πλάστιμα τοιχώματα. Χωρίς αυτό λαμβάνεται το μικρότερο που γίνεται δεκτό σε εκείνα, το 70 % του
      ορόφου.
  for: wall_segment
  derive: free_height
  symbol: h_w
  unit: m
  value: if given(clear_height) or ductile_concrete then clear_height else 0.7 * storey.height
  examples:
    - {given: {ductile_concrete: false, storey.height: 4 m}, expect: {value: 2.800 m}}
    - {change: {clear_height: 3.5 m}, expect: {value: 3.500 m}}
