# A column's forces against statics, against its neighbours' and against its storey. No code sets these margins.
- id: en1998.column-statics
  clause: 5.4.2.1
  title: {en: A column's moments agree with its shear, el: Οι ροπές του υποστυλώματος συμφωνούν με την τέμνουσά του}
  basis: unconfirmed
  note:
    en: >-
      The end moments together must reach 90 % of the seismic shear times the length. The shear times the length must reach 70 % of their
      difference, which allows for second-order effects. Rounding is allowed 2 kN·m.
    el: >-
      Το άθροισμα των ροπών των άκρων πρέπει να φτάνει το 90 % της σεισμικής τέμνουσας επί το μήκος. Η τέμνουσα επί το μήκος πρέπει να
      φτάνει το 70 % της διαφοράς τους, ώστε να καλύπτονται τα φαινόμενα δευτέρας τάξεως. Για στρογγυλεύσεις επιτρέπονται 2 kN·m.
  for: column
  case: direction
  when: concrete_building and forces_at_both_ends
  let:
    l: last(outer_stations) - first(outer_stations)
    δM: {value: 2 kN·m, en: Allowance for rounding, el: Ανοχή στρογγύλευσης}
    ΣM: foot_moment[direction] + head_moment[direction]
    ΔM: abs(foot_moment[direction] - head_moment[direction])
  yes_no: true
  require: 0.9 * cyclic_shear[direction] * l <= ΣM + δM and 0.7 * ΔM <= analysis_shear[direction] * l + δM
  examples:
    - given:
        concrete_building: true
        forces_at_both_ends: true
        outer_stations: [0.2 m, 3.2 m]
        foot_moment.x: 200 kN·m
        head_moment.x: 100 kN·m
        cyclic_shear.x: 100 kN
        analysis_shear.x: 110 kN
      expect: {status: pass, ratio: 0.8940}
    - {change: {foot_moment.x: 20 kN·m, head_moment.x: 10 kN·m}, expect: {status: fail, ratio: 8.438}}
    - {change: {cyclic_shear.x: 10 kN, analysis_shear.x: 11 kN}, expect: {status: fail, ratio: 2.000}}

- id: en1998.column-load-path
  clause: 5.4.2.1
  title: {en: A column carries the column above it, el: Το υποστύλωμα φέρει το υπερκείμενό του}
  basis: unconfirmed
  note:
    en: Beams may take a quarter of the load elsewhere. A column smaller than the one above, or within a basement, may shed more.
    el: >-
      Οι δοκοί μπορούν να μεταφέρουν αλλού το ένα τέταρτο του φορτίου. Υποστύλωμα μικρότερο από το υπερκείμενο ή μέσα σε υπόγειο μπορεί να
      αποφορτίζεται περισσότερο.
  for: column
  only: count(top_joint.columns_above) == 1 and count(top_joint.columns_below) == 1
  when: >-
    concrete_building and N_above > 0 and section.area >= first(top_joint.columns_above).section.area and not storey.nearly_fixed and not
    storey.has_unlisted_members
  let:
    N_above: first(top_joint.columns_above).gravity_force
  yes_no: true
  require: greatest_axial_force >= 0.75 * N_above
  examples:
    - given:
        concrete_building: true
        building.storeys: [{id: L1, nearly_fixed: false}]
        members.joints: [{id: J}]
        members.columns:
          - {id: C1, storey: L1, top_joint: J, section.area: 0.3 m^2, greatest_axial_force: 1200 kN}
          - {id: C2, bottom_joint: J, section.area: 0.25 m^2, gravity_force: 1000 kN}
      subject: C1
      expect: {status: pass, ratio: 0.625}
    - change:
        members.columns:
          - {id: C1, storey: L1, top_joint: J, section.area: 0.3 m^2, greatest_axial_force: 600 kN}
          - {id: C2, bottom_joint: J, section.area: 0.3 m^2, gravity_force: 1000 kN}
      expect: {status: fail, ratio: 1.250}
    - {change: {building.storeys: [{id: L1, nearly_fixed: true}]}, expect: {status: not-applicable}}
