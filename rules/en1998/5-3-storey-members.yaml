# Which members cross each storey, and whether it is a basement whose walls the tables leave out.
- id: en1998.column-lowest-storey
  clause: 5.4.2.1
  title: {en: Lowest storey that a column passes, el: Κατώτατος όροφος που διασχίζει το υποστύλωμα}
  basis: unconfirmed
  note:
    en: A column that stands on no column or beam takes its forces to the ground, past every storey below.
    el: Υποστύλωμα που δεν εδράζεται σε υποστύλωμα ή δοκό μεταφέρει τις δυνάμεις του στο έδαφος, παρακάμπτοντας τους υποκείμενους ορόφους.
  for: column
  derive: lowest_storey
  symbol: i_low
  value:
    - 1 if position(storey) == 1
    - 1 if at_base and count(concat(bottom_joint.starting_beams, bottom_joint.ending_beams)) == 0
    - 1 if at_base and position(bottom_joint.storey) == 1 and min(clear_height.x, clear_height.y) > storey.height
    - min(position(bottom_joint.storey) + 1, position(storey)) otherwise
  examples:
    - given:
        building.storeys: [{id: L1}, {id: L2, height: 3 m}, {id: L3}]
        members.joints: [{id: J, storey: L1}]
        members.beams: [{start_joint: J}]
        storey: L3
        bottom_joint: J
        at_base: false
        clear_height: {x: 2.5 m, y: 2.5 m}
      expect: {value: 2.00}
    - {change: {storey: L1, bottom_joint: ~, at_base: ~}, expect: {value: 1.00}}
    - {change: {storey: L2, at_base: true}, expect: {value: 2}}
    - {change: {storey: L2, at_base: true, members.beams: []}, expect: {value: 1.00}}
    - {change: {storey: L2, at_base: true, clear_height: {x: 5.5 m, y: 5.5 m}}, expect: {value: 1.00}}

- id: en1998.crossing-columns
  clause: 5.4.2.1
  title: {en: Columns that cross the storey, el: Υποστυλώματα που διασχίζουν τον όροφο}
  basis: unconfirmed
  note:
    en: A column in two pieces within one storey counts once.
    el: Υποστύλωμα με δύο τμήματα μέσα στον ίδιο όροφο προσμετράται μία φορά.
  for: storey
  derive: crossing_columns
  let:
    i: position(storey)
    own:
      value: "[c for c in columns where all(position(above.storey) > i for above in c.top_joint.columns_above)]"
      en: Columns of the storey
      el: Υποστυλώματα του ορόφου
  value: concat(own, [c for above in after(storey) for c in above.columns where c.lowest_storey <= i])
  examples:
    - given:
        building.storeys: [{id: L1}, {id: L2}]
        members.joints: [{id: landing}, {id: floor}]
        members.columns:
          - {storey: L1, top_joint: landing}
          - {storey: L1, bottom_joint: landing, top_joint: floor}
          - {storey: L2, bottom_joint: floor, lowest_storey: 2}
          - {storey: L2, lowest_storey: 1}
      subject: L1
      expect: {count(value): 2}

- id: en1998.load-above
  clause: 5.4.2.1
  title: {en: Gravity load at and above the storey, el: Φορτίο βαρύτητας του ορόφου και των υπερκειμένων}
  basis: secondary
  for: storey
  derive: load_above
  symbol: P_tot
  unit: kN
  value: gravity_load + sum(above.gravity_load for above in after(storey))
  examples:
    - {given: {building.storeys: [{id: L1, gravity_load: 2000 kN}, {id: L2, gravity_load: 1000 kN}]}, subject: L1, expect: {value: 3000 kN}}

- id: en1998.carried-shear
  clause: 5.4.2.1
  title: {en: Sum of the largest shears of the storey's members, el: Άθροισμα των μέγιστων τεμνουσών των μελών του ορόφου}
  basis: unconfirmed
  for: storey
  case: direction
  derive: carried_shear
  symbol: ΣV_max
  unit: kN
  value: >-
    sum(c.analysis_shear[direction] for c in crossing_columns) + sum(w.analysis_shear for w in wall_segments where w.wall.direction ==
    direction)
  examples:
    - given:
        id: L1
        crossing_columns: [{analysis_shear: {x: 300 kN, y: 450 kN}}]
        members.wall_segments: [{storey: L1, wall.direction: x, analysis_shear: 900 kN}]
      expect: {value: 1200 kN}
    - {case: y, expect: {value: 450 kN}}

- id: en1998.shear-to-carry
  clause: 5.4.2.1
  title: {en: Least shear that the members' rows must show, el: Ελάχιστη τέμνουσα που πρέπει να δείχνουν οι γραμμές των μελών}
  basis: unconfirmed
  note:
    en: >-
      The rows leave out the shear across a wall. It is allowed a tenth, or its share of the second moments if that is more. With no such
      wall the margin is 5 %.
    el: >-
      Οι γραμμές δεν περιέχουν την εκτός επιπέδου τέμνουσα των τοιχωμάτων. Της αναγνωρίζεται το ένα δέκατο ή, αν είναι μεγαλύτερο, το
      μερίδιό της στις ροπές αδρανείας. Αν δεν υπάρχει τέτοιο τοίχωμα, το περιθώριο είναι 5 %.
  for: storey
  case: direction
  derive: shear_to_carry
  symbol: V_min
  unit: kN
  let:
    I_out: {value: sum(w.section.length * w.section.thickness^3 / 12 for w in wall_segments where w.wall.direction != direction), unit: m^4}
    I_w: {value: sum(w.section.thickness * w.section.length^3 / 12 for w in wall_segments where w.wall.direction == direction), unit: m^4}
    I_c: sum(c.section.second_moment[direction] for c in crossing_columns)
    k_out:
      - max(I_out / (I_out + I_w + I_c), 0.1) if I_out > 0
      - 0.05 otherwise
  value: (1 - k_out) * abs(shear[direction])
  examples:
    - given:
        id: L1
        shear: {x: -1000 kN, y: 1000 kN}
        crossing_columns: [{section.second_moment: {x: 0.011 m^4, y: 0.02 m^4}}]
        members.wall_segments:
          - {storey: L1, wall.direction: y, section: {length: 4 m, thickness: 0.3 m}}
          - {storey: L1, wall.direction: x, section: {length: 1.2 m, thickness: 0.2 m}}
      expect: {value: 815.6 kN}
    - {case: y, expect: {value: 900.0 kN}}
    - {case: y, change: {members.wall_segments: []}, expect: {value: 950.0 kN}}

- id: en1998.carried-load
  clause: 5.4.2.1
  title: {en: Sum of the greatest axial forces of the storey's members, el: Άθροισμα των μέγιστων αξονικών δυνάμεων των μελών του ορόφου}
  basis: unconfirmed
  for: storey
  when: concrete_building
  derive: carried_load
  symbol: ΣN_max
  unit: kN
  value:
    - >-
      sum(crossing_columns.greatest_axial_force) + sum(wall_segments.greatest_axial_force) if count(crossing_columns) + count(wall_segments)
      > 0
    - missing(members.columns) otherwise
  examples:
    - given:
        concrete_building: true
        id: L1
        crossing_columns: [{greatest_axial_force: 900 kN}]
        members.wall_segments: [{storey: L1, greatest_axial_force: 2000 kN}]
      expect: {value: 2900 kN}
    - {change: {members.wall_segments: []}, expect: {value: 900 kN}}
    - {change: {crossing_columns: [], members.wall_segments: []}, expect: {value: unknown}}

- id: en1998.least-carried-load
  clause: 5.4.2.1
  title: {en: Sum of the least axial forces of the storey's members, el: Άθροισμα των ελάχιστων αξονικών δυνάμεων των μελών του ορόφου}
  basis: unconfirmed
  for: storey
  derive: least_carried_load
  symbol: ΣN_min
  unit: kN
  value: sum(crossing_columns.least_axial_force) + sum(wall_segments.least_axial_force)
  examples:
    - given: {id: L1, crossing_columns: [{least_axial_force: 700 kN}], members.wall_segments: [{storey: L1, least_axial_force: 2000 kN}]}
      expect: {value: 2700 kN}
