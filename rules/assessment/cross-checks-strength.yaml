# Shears too low for their rotations, and curves too stiff for their period.

- id: assessment.shear-for-rotation
  clause: EN 1998-3 A.3.2.4
  title: {en: A column's chord rotation against its shear, el: Γωνία στροφής χορδής υποστυλώματος έναντι της τέμνουσάς του}
  basis: secondary
  note:
    en: >-
      A rotation needs a shear in proportion, up to yield. The greatest shear of all steps must reach 55 % of that, or of the shear
      resistance if lower. The margin allows for a changing axial force and shear span; no code sets it.
    el: >-
      Κάθε στροφή απαιτεί ανάλογη τέμνουσα, έως τη διαρροή. Η μέγιστη τέμνουσα όλων των βημάτων πρέπει να φθάνει το 55 % αυτής ή, αν είναι
      μικρότερη, της διατμητικής αντοχής. Το περιθώριο καλύπτει τη μεταβολή της αξονικής δύναμης και του μήκους διάτμησης· δεν προέρχεται
      από κανονισμό.
  for: member_end
  only: given(section) and section.kind == 'column' and given(steps)
  let:
    θ: {value: max(abs(r.rotation) for r in steps), unit: rad}
    V: {value: max(abs(r.shear) for r in steps), unit: kN}
    V_min: {value: "0.55 * min(yield_shear * θ / rotation_at_yield, yield_shear, initial_shear_resistance)", unit: kN}
  require: V >= V_min
  yes_no: true
  examples:
    - given:
        assessment.member_ends:
          - {id: C1, section: {kind: column}, yield_shear: 200 kN, rotation_at_yield: 0.01 rad, initial_shear_resistance: 300 kN}
        assessment.member_steps: [{member_end: C1, step: 1, rotation: -0.005 rad, shear: -90 kN}]
      expect: {status: pass, V_min: 55.00 kN}
    - change: {assessment.member_steps: [{member_end: C1, step: 1, rotation: 0.03 rad, shear: 90 kN}]}
      expect: {status: fail, V_min: 110.0 kN}

- id: assessment.stiff-curve
  clause: "3.1"
  title: {en: A curve stiffer than its period, el: Καμπύλη πιο δύσκαμπτη από την ιδιοπερίοδό της}
  basis: unconfirmed
  note:
    en: Under the mode's own pattern the slope and the masses give the period. 12 % is allowed; no code sets this margin.
    el: >-
      Υπό την κατανομή της ίδιας της ιδιομορφής, η κλίση και οι μάζες δίνουν την ιδιοπερίοδο. Δίνεται περιθώριο 12 %, που δεν προέρχεται από
      κανονισμό.
  for: pushover
  when:
    - if: load_pattern != 'uniform' and T > 1.12 * T_K
      else: {en: "The pattern is uniform, or the period agrees.", el: Η κατανομή είναι ομοιόμορφη ή η ιδιοπερίοδος συμφωνεί.}
  let:
    T: {value: elastic_period, unit: s}
    T_K: {value: 2 * π * sqrt(equivalent_mass / curve_outline(capacity_curve).K_i), unit: s}
  ask:
    en: >-
      The curve and the masses give a shorter period than the stated one, which lowers the target displacement. Are the masses complete, and
      do the curve and the period come from the same model?
    el: >-
      Η καμπύλη και οι μάζες δίνουν μικρότερη ιδιοπερίοδο από τη δηλωμένη, πράγμα που μειώνει τη στοχευόμενη μετακίνηση. Είναι πλήρεις οι
      μάζες και προέρχονται η καμπύλη και η ιδιοπερίοδος από το ίδιο προσομοίωμα;
  examples:
    # 2π·√(215 t / 60 000 kN/m) = 0.3761 s, and 1.12 times that is 0.4212 s.
    - given:
        load_pattern: modal
        equivalent_mass: 215 t
        elastic_period: 0.43 s
        curve:
          - {step: 0, displacement: 0 mm, base_shear: 0 kN}
          - {step: 1, displacement: 10 mm, base_shear: 600 kN}
          - {step: 2, displacement: 200 mm, base_shear: 600 kN}
      expect: {status: review, T_K: 0.3761 s}
    - {change: {elastic_period: 0.41 s}, expect: {status: not-applicable}}
