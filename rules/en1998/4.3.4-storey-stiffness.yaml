# Each storey's drift against the stiffness of its members, whatever the method. No code sets these margins.
- id: en1998.concrete-modulus
  clause: EN 1992-1-1 3.1.3
  title: {en: Modulus of elasticity of concrete, el: Μέτρο ελαστικότητας σκυροδέματος}
  basis: secondary
  for: concrete
  derive: secant_modulus
  symbol: E_cm
  unit: GPa
  value: 22 GPa * ((fck + 8 MPa) / 10 MPa)^0.3
  examples:
    - {given: {fck: 30 MPa}, expect: {value: 32.84 GPa}}

- id: en1998.greatest-storey-stiffness
  clause: 4.3.1
  title: {en: Stiffness of the storey with its members fixed at both ends, el: Δυσκαμψία του ορόφου με αμφίπακτα μέλη}
  basis: unconfirmed
  note:
    en: Bending takes the stated share of the uncracked stiffness, or all of it if none is stated. Walls deform in shear too, uncracked.
    el: >-
      Στην κάμψη λαμβάνεται το δηλωμένο ποσοστό της αρηγμάτωτης δυσκαμψίας, ή ολόκληρη αν δεν δηλώνεται. Τα τοιχώματα παραμορφώνονται και
      διατμητικά, αρηγμάτωτα.
  for: storey
  case: direction
  when: concrete_building
  derive: greatest_stiffness
  symbol: K_max
  unit: kN/mm
  let:
    k: if given(analysis.stiffness_ratio) then analysis.stiffness_ratio else 1
    K_c:
      value: >-
        sum(12 * k * c.section.concrete.secant_modulus * c.section.second_moment[direction] / c.clear_height[direction]^3 for c in
        crossing_columns)
      unit: kN/mm
    K_w:
      value: >-
        sum(w.section.concrete.secant_modulus * w.section.area / w.free_height / ((w.free_height / w.section.length)^2 / k + 2.4) for w in
        wall_segments where w.wall.direction == direction)
      unit: kN/mm
  value: K_c + K_w
  examples:
    - given:
        concrete_building: true
        id: L1
        analysis.stiffness_ratio: 50 %
        crossing_columns: [{clear_height.x: 3 m, section: {second_moment.x: 0.009 m^4, concrete.secant_modulus: 30 GPa}}]
        members.wall_segments:
          - {storey: L1, wall.direction: x, clear_height: 3 m, section: {length: 2 m, area: 0.69 m^2, concrete.secant_modulus: 30 GPa}}
      expect: {value: 1060 kN/mm}
    - {change: {analysis.stiffness_ratio: ~}, expect: {value: 1604 kN/mm}}

- id: en1998.drift-against-stiffness
  clause: 4.3.4
  title: {en: The drift is one that the members allow, el: Η σχετική μετακίνηση είναι εφικτή με τα μέλη του ορόφου}
  basis: unconfirmed
  note:
    en: No storey is stiffer than its members fixed at both ends. The margin of 30 % allows for a higher modulus and for flanges.
    el: >-
      Κανένας όροφος δεν είναι πιο δύσκαμπτος από τα μέλη του θεωρούμενα αμφίπακτα. Το περιθώριο 30 % καλύπτει μεγαλύτερο μέτρο
      ελαστικότητας και πέλματα.
  for: storey
  case: direction
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - {if: wholly_listed, else: {en: Not all the storey's members are listed., el: Δεν δίνονται όλα τα μέλη του ορόφου.}}
    - {if: count(crossing_columns) == count(columns), else: {en: The floors are at split levels., el: Οι πλάκες είναι ανισόσταθμες.}}
  let:
    d_min: {value: "shear_to_carry[direction] / greatest_stiffness[direction]", unit: mm}
    δd: {value: 0.05 mm, en: Allowance for rounding, el: Ανοχή στρογγύλευσης}
  yes_no: true
  require: analysis_drift[direction] + δd >= 0.7 * d_min
  examples:
    - given:
        concrete_building: true
        unlisted_basement: false
        crossing_columns: []
        members.columns: []
        shear_to_carry.x: 2000 kN
        greatest_stiffness.x: 1000 kN/mm
        drift.x: 4.95 mm
      expect: {status: pass, ratio: 0.280}
    - {change: {drift.x: 0.45 mm}, expect: {status: fail, ratio: 2.800}}

- id: en1998.relative-flexibility
  clause: 4.3.4
  title:
    en: Flexibility of the storey over that of the stiffer storey beside it
    el: Ευκαμψία του ορόφου προς εκείνη του πιο δύσκαμπτου γειτονικού
  basis: unconfirmed
  note:
    en: It is the drift ratio over the shear, or the drift over that of fixed-ended members, whichever gives more.
    el: Είναι η ανηγμένη μετακίνηση προς την τέμνουσα ή η μετακίνηση προς εκείνη των αμφίπακτων μελών, όποια δίνει μεγαλύτερο λόγο.
  for: storey
  case: direction
  when: concrete_building
  derive: relative_flexibility
  symbol: r_f
  let:
    adjacent:
      value: "[s for s in building.storeys where abs(position(s) - position(storey)) == 1]"
      en: Adjacent storeys
      el: Γειτονικοί όροφοι
    f: {value: "analysis_drift[direction] / abs(shear[direction])", unit: mm/kN}
    r_h: f / height / min(s.analysis_drift[direction] / abs(s.shear[direction]) / s.height for s in adjacent)
    r_K: >-
      f * greatest_stiffness[direction] / min(s.analysis_drift[direction] / abs(s.shear[direction]) * s.greatest_stiffness[direction] for s
      in adjacent)
  value: max(r_h, r_K)
  examples:
    - given:
        concrete_building: true
        building.storeys:
          - {id: L1, height: 4 m, drift.x: 8 mm, shear.x: 2000 kN, greatest_stiffness.x: 1000 kN/mm}
          - {id: L2, height: 3 m, drift.x: 1.5 mm, shear.x: 1500 kN, greatest_stiffness.x: 2000 kN/mm}
          - {id: L3, height: 3 m, drift.x: 4 mm, shear.x: 1000 kN, greatest_stiffness.x: 2000 kN/mm}
      subject: L2
      expect: {value: 0.500, r_h: 0.3333}

- id: en1998.storey-is-comparable
  clause: 4.3.4
  title: {en: The storey's drift can be set beside its neighbours', el: Η μετακίνηση του ορόφου συγκρίνεται με των γειτονικών}
  basis: unconfirmed
  note:
    en: The lowest storey, basements and split levels are stiffer for reasons of their own.
    el: Ο κατώτατος όροφος, τα υπόγεια και οι ανισόσταθμοι όροφοι είναι πιο δύσκαμπτοι για δικούς τους λόγους.
  for: storey
  derive: comparable
  value: >-
    concrete_building and position(storey) > 1 and not nearly_fixed and not has_unlisted_members and count(crossing_columns) ==
    count(columns)
  examples:
    - given:
        concrete_building: true
        members.columns: []
        building.storeys: [{id: L1}, {id: L2, nearly_fixed: false, crossing_columns: []}]
      subject: L2
      expect: {value: true}
    - {subject: L1, expect: {value: false}}

- id: en1998.drift-among-storeys
  clause: 4.3.4
  title: {en: A storey's drift agrees with those beside it, el: Η μετακίνηση του ορόφου συμφωνεί με των γειτονικών}
  basis: unconfirmed
  note:
    en: A storey cannot be three times as stiff as both its neighbours unless its members are.
    el: Ένας όροφος δεν μπορεί να έχει τριπλάσια δυσκαμψία και από τους δύο γειτονικούς του, αν δεν την έχουν τα μέλη του.
  for: storey
  case: direction
  only: comparable
  yes_no: true
  require: relative_flexibility[direction] >= 1 / 3
  examples:
    - {given: {comparable: true, relative_flexibility.x: 1}, expect: {status: pass, ratio: 0.3333}}
    - {change: {relative_flexibility.x: 0.25}, expect: {status: fail, ratio: 1.333}}

- id: en1998.stiff-storey
  clause: 4.3.4
  title: {en: A storey much stiffer than its members suggest, el: Όροφος πολύ πιο δύσκαμπτος από όσο δείχνουν τα μέλη του}
  basis: unconfirmed
  for: storey
  case: direction
  only: comparable and r_f < 0.7
  let:
    r_f: relative_flexibility[direction]
  ask:
    en: >-
      This storey drifts much less under its shear than those beside it, and its columns and walls do not explain that. Do its beams or
      infills? Its checks of θ and of damage rest on this drift.
    el: >-
      Ο όροφος μετατίθεται υπό την τέμνουσά του πολύ λιγότερο από τους γειτονικούς, χωρίς αυτό να εξηγείται από τα υποστυλώματα και τα
      τοιχώματά του. Το εξηγούν οι δοκοί ή οι τοιχοπληρώσεις του; Οι έλεγχοι του θ και των βλαβών του στηρίζονται στη μετακίνηση αυτή.
  examples:
    - {given: {comparable: true, relative_flexibility.x: 0.69}, expect: {status: review}}
    - {change: {relative_flexibility.x: 0.71}, expect: {status: not-applicable}}
