# A mode's pushover against the modal analysis and its own control node.
- id: assessment.modal-period-agreement
  clause: Chopra & Goel 2004
  title: {en: A mode's period against its curve's slope, el: Ιδιοπερίοδος της ιδιομορφής έναντι της κλίσης της καμπύλης της}
  basis: unconfirmed
  note:
    en: A curve that is too stiff for its mode lowers the target. No code sets the margin of 35 %.
    el: >-
      Καμπύλη υπερβολικά δύσκαμπτη για την ιδιομορφή της μειώνει τη στοχευόμενη μετακίνηση. Το περιθώριο 35 % δεν προέρχεται από κανονισμό.
  for: modal_pushover
  when: [{if: uses_modal_pushover, else: {en: No modal pushover is used., el: Δεν εφαρμόζεται ιδιομορφική ανελαστική ανάλυση.}}]
  let:
    T_K: 2 * π * sqrt(abs(shape_mass(unit_shape)) / curve_outline(capacity_curve).K_i)
    T_max: 1.35 * T_K
  require: elastic_mode.period <= T_max
  yes_no: true
  examples:
    # 2π·√(|100 × (−3.15) + 100| t / 60 000 kN/m) = 0.3761 s.
    - given:
        analysis.modes: [{mode: 2, period: 0.38 s}]
        building.storeys: [{id: L1, stated_mass: 100 t}, {id: L2, stated_mass: 100 t}]
        assessment.modal_pushovers:
          - id: M2
            mode: 2
            shape: [-3.15, 1]
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
      expect: {status: pass, T_max: 0.508 s}
    - {change: {analysis.modes: [{mode: 2, period: 0.53 s}]}, expect: {status: fail}}

- id: assessment.modal-drift-sum
  clause: Chopra & Goel 2004
  title: {en: A mode's drifts reach its target, el: Οι σχετικές μετακινήσεις της ιδιομορφής φθάνουν τη στοχευόμενη μετακίνησή της}
  basis: unconfirmed
  note: {en: No code sets the margin of 10 %., el: Το περιθώριο 10 % δεν προέρχεται από κανονισμό.}
  for: modal_pushover
  case: objective
  when:
    - if: given(assessment.modal_storey_steps) and all(given(s.modal_steps) for s in building.storeys)
      else: {en: Not every storey has results by step., el: Δεν δίνονται αποτελέσματα ανά βήμα για όλους τους ορόφους.}
  let:
    Σδ: sum(abs(modal_drift_response(s, modal_pushover, objective).increase) for s in building.storeys) * 1 mm
    d_min: 0.9 * target[objective]
  require: Σδ >= d_min
  yes_no: true
  examples:
    - given:
        assessment.objectives: [{id: SD}]
        building.storeys: [{id: L1}]
        assessment.modal_pushovers:
          - id: M1
            target.SD: 100 mm
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
        assessment.modal_storey_steps:
          - {storey: L1, modal_pushover: M1, step: 0, drift: 0 mm}
          - {storey: L1, modal_pushover: M1, step: 2, drift: -200 mm}
      subject: M1
      expect: {status: pass, Σδ: 100 mm, d_min: 90.0 mm}
    - change:
        assessment.modal_storey_steps:
          - {storey: L1, modal_pushover: M1, step: 0, drift: 0 mm}
          - {storey: L1, modal_pushover: M1, step: 2, drift: 150 mm}
      expect: {status: fail}
