- id: fema356.component-acceleration
  clause: 9.2.6.2.1
  title: {en: A component's acceleration against the building's, el: Επιτάχυνση προσαρτήματος έναντι εκείνης του κτιρίου}
  basis: text
  note:
    en: >-
      The building as a whole accelerates by the isolators' force over its mass, and carries the component with it. The 30 % allowed below
      the lower bound's force at the design displacement is not a figure of the code.
    el: >-
      Το κτίριο ως σύνολο επιταχύνεται κατά τη δύναμη των μονωτήρων προς τη μάζα του και παρασύρει το προσάρτημα. Η ανοχή 30 % κάτω από τη
      δύναμη του κάτω ορίου στη μετατόπιση σχεδιασμού δεν προέρχεται από τον κανονισμό.
  for: isolated_component
  only: location == 'above' and not given(conventional_force)
  let:
    a_min: {value: "0.7 * system_lower_force(design_displacement, 0) / isolation.supported_weight * g", unit: g}
  require: peak_acceleration >= a_min
  yes_no: true
  examples:
    # 0.7 × 10 × (100 + 1000 × 0.2) kN / 20 000 kN.
    - given:
        location: above
        peak_acceleration: 0.2 g
        design_displacement: 200 mm
        isolation.supported_weight: 20000 kN
        isolation.isolator_types:
          - id: A
            kind: lead-rubber
            count: 10
            lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}
      expect: {status: pass, a_min: 0.105 g}
    - {change: {peak_acceleration: 0.1 g}, expect: {status: fail}}
