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
  when: concrete_building and N_above > 0 and section.area >= first(top_joint.columns_above).section.area and not storey.nearly_fixed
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

- id: en1998.median-column
  clause: 5.4.2.1
  title: {en: The storey's median column by its end moments, el: Το διάμεσο υποστύλωμα του ορόφου ως προς τις ροπές των άκρων}
  basis: unconfirmed
  for: storey
  case: direction
  derive: median_column
  let:
    ranked:
      value: sort_by(c.foot_moment[direction] + c.head_moment[direction] for c in columns where c.role == 'primary')
      en: Primary columns
      el: Κύρια υποστυλώματα
  value: ranked[ceil(count(ranked) / 2)]
  examples:
    - given:
        id: L1
        members.columns:
          - {storey: L1, role: primary, foot_moment.x: 300 kN·m, head_moment.x: 0 kN·m}
          - {storey: L1, role: primary, foot_moment.x: 10 kN·m, head_moment.x: 10 kN·m}
          - {storey: L1, role: primary, foot_moment.x: 90 kN·m, head_moment.x: 80 kN·m}
      expect: {value.foot_moment.x: 90 kN·m}
  equivalent_mutants:
    "value: 2": Among few columns the same one is picked.

- id: en1998.column-among-peers
  clause: 5.4.2.1
  title: {en: A column sways with its storey, el: Το υποστύλωμα ακολουθεί τη μετάθεση του ορόφου του}
  basis: unconfirmed
  note:
    en: >-
      A floor moves its columns together. One that beams hold at its head must take a fifth of the median column's moments, less in
      proportion if it is softer. A column over twice as stiff may act as a wall, and is left out.
    el: >-
      Η πλάκα μετακινεί μαζί τα υποστυλώματά της. Όποιο συγκρατείται από δοκούς στην κεφαλή πρέπει να αναλαμβάνει το ένα πέμπτο των ροπών
      του διάμεσου, αναλογικά λιγότερο αν είναι πιο εύκαμπτο. Υποστύλωμα με υπερδιπλάσια δυσκαμψία μπορεί να δρα ως τοίχωμα και εξαιρείται.
  for: column
  case: direction
  only: role == 'primary' and top_joint.framed[direction]
  when: concrete_building and k <= 2 and not storey.nearly_fixed
  let:
    peer: {value: "storey.median_column[direction]", en: The median column, el: Το διάμεσο υποστύλωμα}
    k: section.second_moment[direction] / peer.section.second_moment[direction] * (peer.clear_height[direction] / clear_height[direction])^2
    ΣM_med: peer.foot_moment[direction] + peer.head_moment[direction]
  yes_no: true
  require: foot_moment[direction] + head_moment[direction] >= 0.2 * min(k, 1) * ΣM_med
  examples:
    - given:
        concrete_building: true
        role: primary
        top_joint.framed.x: true
        storey.nearly_fixed: false
        storey.median_column.x: {section.second_moment.x: 0.004 m^4, clear_height.x: 3 m, foot_moment.x: 200 kN·m, head_moment.x: 100 kN·m}
        section.second_moment.x: 0.008 m^4
        clear_height.x: 3 m
        foot_moment.x: 50 kN·m
        head_moment.x: 30 kN·m
      expect: {status: pass, ratio: 0.750}
    - {change: {foot_moment.x: 10 kN·m}, expect: {status: fail, ratio: 1.500}}
    - {change: {clear_height.x: 6 m}, expect: {status: pass, ratio: 0.375}}
    - {change: {section.second_moment.x: 0.0082 m^4}, expect: {status: not-applicable}}
