# A column's axial force, against the weight above it.
- id: assessment.low-axial-force
  clause: EN 1998-3 A.3.2.2
  title: {en: A column with little load for its share of the shear, el: Υποστύλωμα με μικρό φορτίο για το μερίδιό του στην τέμνουσα}
  basis: unconfirmed
  note:
    en: >-
      A column's share of the weight above it is held against 35 % of its share of the greatest base shear. The margin allows for corner
      columns; no code sets it.
    el: >-
      Το μερίδιο του υποστυλώματος στο υπερκείμενο βάρος συγκρίνεται με το 35 % του μεριδίου του στη μέγιστη τέμνουσα βάσης. Το περιθώριο
      καλύπτει τα γωνιακά υποστυλώματα· δεν προέρχεται από κανονισμό.
  for: member_end
  only: given(section) and section.kind == 'column' and given(steps)
  when:
    - if: given(storey) and N < N_min
      else: {en: "The axial force is usual, or the storey is not given.", el: Η αξονική δύναμη είναι συνήθης ή δεν δίνεται ο όροφος.}
  let:
    N: {value: axial_force, unit: kN}
    W: {value: (storey.seismic_mass + sum(s.seismic_mass for s in after(storey))) * g, unit: kN}
    V: {value: max(abs(r.shear) for r in steps), unit: kN}
    V_b: {value: max(curve_outline(p.capacity_curve).V_max for p in assessment.pushovers), unit: kN}
    N_min: {value: 0.35 * W * V / V_b, unit: kN}
  ask:
    en: >-
      The column carries far less of the weight than of the shear, and a low axial force raises its rotation capacity. Does its tributary area
      bear out this force?
    el: >-
      Το υποστύλωμα φέρει πολύ μικρότερο μερίδιο του βάρους από ό,τι της τέμνουσας, και η μικρή αξονική δύναμη αυξάνει την ικανότητα στροφής
      του. Επιβεβαιώνεται η δύναμη αυτή από την επιφάνεια επιρροής του;
  examples:
    # 0.35 × 9807 kN × 200 / 2000.
    - given:
        building.storeys: [{id: L1, stated_mass: 600 t}, {id: L2, stated_mass: 400 t}]
        assessment.pushovers:
          - id: X
            curve: [{step: 0, displacement: 0 mm, base_shear: 0 kN}, {step: 1, displacement: 10 mm, base_shear: 1500 kN},
              {step: 2, displacement: 90 mm, base_shear: 2000 kN}]
        assessment.member_ends: [{id: C1, storey: L1, section: {kind: column}, axial_force: 330 kN}]
        assessment.member_steps: [{member_end: C1, step: 1, shear: -200 kN}]
      expect: {status: review, N_min: 343.2 kN}
    - {change: {assessment.member_steps: [{member_end: C1, step: 1, shear: 180 kN}]}, expect: {status: not-applicable}}
