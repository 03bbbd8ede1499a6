# The forces at the two ends of each member, picked out of its rows once.
- id: en1998.column-stations
  clause: 5.4.2.1
  title: {en: First and last station of a column, el: Πρώτη και τελευταία θέση εντατικών μεγεθών υποστυλώματος}
  basis: secondary
  for: column
  derive: outer_stations
  symbol: z_ends
  unit: m
  value: "[min(forces.station), max(forces.station)]"
  examples:
    - {given: {forces: [{station: 1 m}, {station: 2.6 m}, {station: 0.2 m}]}, expect: {first(value): 0.2 m, last(value): 2.6 m}}

- id: en1998.column-foot-rows
  clause: 5.4.2.1
  title: {en: Forces at the foot of a column, el: Εντατικά μεγέθη στον πόδα υποστυλώματος}
  basis: secondary
  for: column
  derive: foot_rows
  let:
    z: first(outer_stations)
  value: "[f for f in forces where f.station == z]"
  examples:
    - {given: {forces: [{station: 0 m}, {station: 2.6 m}, {station: 0 m}]}, expect: {count(value): 2}}

- id: en1998.column-head-rows
  clause: 5.4.2.1
  title: {en: Forces at the head of a column, el: Εντατικά μεγέθη στην κεφαλή υποστυλώματος}
  basis: secondary
  for: column
  derive: head_rows
  let:
    z: last(outer_stations)
  value: "[f for f in forces where f.station == z]"
  examples:
    - {given: {forces: [{station: 0 m}, {station: 2.6 m}, {station: 0 m}]}, expect: {count(value): 1}}

- id: en1998.column-foot-moment
  clause: 5.4.2.1
  title: {en: Largest moment at the foot of a column, el: Μέγιστη ροπή στον πόδα υποστυλώματος}
  basis: secondary
  for: column
  case: direction
  derive: foot_moment
  symbol: M_foot
  unit: kN·m
  value: max(abs(f.moment[direction]) for f in foot_rows)
  examples:
    - given: {forces: [{station: 0 m, moment.x: 80 kN·m}, {station: 0 m, moment.x: -90 kN·m}, {station: 3 m, moment.x: 120 kN·m}]}
      expect: {value: 90 kN·m}

- id: en1998.column-head-moment
  clause: 5.4.2.1
  title: {en: Largest moment at the head of a column, el: Μέγιστη ροπή στην κεφαλή υποστυλώματος}
  basis: secondary
  for: column
  case: direction
  derive: head_moment
  symbol: M_head
  unit: kN·m
  value: max(abs(f.moment[direction]) for f in head_rows)
  examples:
    - given: {forces: [{station: 0 m, moment.x: 180 kN·m}, {station: 3 m, moment.x: -90 kN·m}, {station: 3 m, moment.x: 20 kN·m}]}
      expect: {value: 90 kN·m}

- id: en1998.column-cyclic-shear
  clause: 5.4.2.1
  title: {en: "Seismic part of a column's shear, half its range", el: "Σεισμικό μέρος της τέμνουσας υποστυλώματος, το μισό του εύρους της"}
  basis: secondary
  for: column
  case: direction
  derive: cyclic_shear
  symbol: V_E
  unit: kN
  value: (max(f.shear[direction] for f in foot_rows) - min(f.shear[direction] for f in foot_rows)) / 2
  examples:
    - given: {forces: [{station: 0 m, shear.x: 80 kN}, {station: 0 m, shear.x: -40 kN}, {station: 3 m, shear.x: 120 kN}]}
      expect: {value: 60.0 kN}

- id: en1998.column-gravity-force
  clause: 5.4.2.1
  title: {en: "Gravity force of a column, the middle of its range", el: "Αξονική δύναμη βαρύτητας υποστυλώματος, το μέσο του εύρους της"}
  basis: secondary
  for: column
  derive: gravity_force
  symbol: N_G
  unit: kN
  value: mean([least_axial_force, greatest_axial_force])
  examples:
    - {given: {forces: [{axial_force: 900 kN}, {axial_force: 700 kN}, {axial_force: -100 kN}]}, expect: {value: 400 kN}}

- id: en1998.beam-stations
  clause: 5.4.2.1
  title: {en: First and last station of a beam, el: Πρώτη και τελευταία θέση εντατικών μεγεθών δοκού}
  basis: secondary
  for: beam
  derive: outer_stations
  symbol: x_ends
  unit: m
  value: "[min(forces.station), max(forces.station)]"
  examples:
    - {given: {forces: [{station: 2 m}, {station: 4.5 m}, {station: 0.1 m}]}, expect: {first(value): 0.1 m, last(value): 4.5 m}}

- id: en1998.beam-start-rows
  clause: 5.4.2.1
  title: {en: Forces at the start of a beam, el: Εντατικά μεγέθη στην αρχή δοκού}
  basis: secondary
  for: beam
  derive: start_rows
  let:
    x: first(outer_stations)
  value: "[f for f in forces where f.station == x]"
  examples:
    - {given: {forces: [{station: 0 m}, {station: 4 m}, {station: 0 m}]}, expect: {count(value): 2}}

- id: en1998.beam-end-rows
  clause: 5.4.2.1
  title: {en: Forces at the end of a beam, el: Εντατικά μεγέθη στο τέλος δοκού}
  basis: secondary
  for: beam
  derive: end_rows
  let:
    x: last(outer_stations)
  value: "[f for f in forces where f.station == x]"
  examples:
    - {given: {forces: [{station: 0 m}, {station: 4 m}, {station: 0 m}]}, expect: {count(value): 1}}

- id: en1998.beam-start-shears
  clause: 5.4.2.1
  title: {en: Least and greatest shear at the start of a beam, el: Ελάχιστη και μέγιστη τέμνουσα στην αρχή δοκού}
  basis: secondary
  for: beam
  derive: start_shears
  symbol: V_1
  unit: kN
  value: "[min(start_rows.shear), max(start_rows.shear)]"
  examples:
    - given: {forces: [{station: 0 m, shear: 30 kN}, {station: 0 m, shear: -90 kN}, {station: 4 m, shear: 120 kN}]}
      expect: {first(value): -90 kN, last(value): 30 kN}

- id: en1998.beam-start-moments
  clause: 5.4.2.1
  title: {en: Least and greatest moment at the start of a beam, el: Ελάχιστη και μέγιστη ροπή στην αρχή δοκού}
  basis: secondary
  for: beam
  derive: start_moments
  symbol: M_1
  unit: kN·m
  value: "[min(start_rows.moment), max(start_rows.moment)]"
  examples:
    - given: {forces: [{station: 0 m, moment: 30 kN·m}, {station: 0 m, moment: -90 kN·m}, {station: 4 m, moment: 120 kN·m}]}
      expect: {first(value): -90 kN·m, last(value): 30 kN·m}

- id: en1998.beam-end-shears
  clause: 5.4.2.1
  title: {en: Least and greatest shear at the end of a beam, el: Ελάχιστη και μέγιστη τέμνουσα στο τέλος δοκού}
  basis: secondary
  for: beam
  derive: end_shears
  symbol: V_2
  unit: kN
  value: "[min(end_rows.shear), max(end_rows.shear)]"
  examples:
    - given: {forces: [{station: 4 m, shear: 30 kN}, {station: 4 m, shear: -90 kN}, {station: 0 m, shear: 120 kN}]}
      expect: {first(value): -90 kN, last(value): 30 kN}

- id: en1998.beam-end-moments
  clause: 5.4.2.1
  title: {en: Least and greatest moment at the end of a beam, el: Ελάχιστη και μέγιστη ροπή στο τέλος δοκού}
  basis: secondary
  for: beam
  derive: end_moments
  symbol: M_2
  unit: kN·m
  value: "[min(end_rows.moment), max(end_rows.moment)]"
  examples:
    - given: {forces: [{station: 4 m, moment: 30 kN·m}, {station: 4 m, moment: -90 kN·m}, {station: 0 m, moment: 120 kN·m}]}
      expect: {first(value): -90 kN·m, last(value): 30 kN·m}
