# The storeys and the plan against the control node.
- id: assessment.drift-sum
  clause: "4"
  title: {en: The storeys' drifts add up to the roof's displacement,
      el: Οι σχετικές μετακινήσεις των ορόφων αθροίζονται στη μετακίνηση της οροφής}
  basis: unconfirmed
  note:
    en: No code sets these margins. The sum may be 10 % less for steps left out, and 25 % more for storeys that unload.
    el: >-
      Τα περιθώρια δεν προέρχονται από κανονισμό. Το άθροισμα επιτρέπεται να υπολείπεται 10 % λόγω βημάτων που παραλείπονται, και να
      υπερβαίνει 25 % λόγω ορόφων που αποφορτίζονται.
  for: pushover
  case: objective
  when:
    - if: has_storey_steps
      else: {en: Not every storey has results by step., el: Δεν δίνονται αποτελέσματα ανά βήμα για όλους τους ορόφους.}
  let:
    Σδ: sum(pushed_drift(s, pushover, objective) for s in building.storeys)
    d_min: 0.9 * target[objective]
    d_max: 1.25 * target[objective]
  require: d_min <= Σδ <= d_max
  yes_no: true
  examples:
    - given:
        assessment.objectives: [{id: SD}]
        assessment.pushovers:
          - id: X
            direction: x
            target.SD: 100 mm
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
        building.storeys: [{id: L1}]
        assessment.storey_steps: [{storey: L1, pushover: X, step: 0, drift: 0 mm}, {storey: L1, pushover: X, step: 2, drift: 200 mm}]
      subject: X
      expect: {status: pass, Σδ: 100 mm, d_min: 90.0 mm, d_max: 125 mm}
    - change:
        assessment.storey_steps: [{storey: L1, pushover: X, step: 0, drift: 0 mm}, {storey: L1, pushover: X, step: 2, drift: 150 mm}]
      expect: {status: fail}

- id: assessment.stated-drift-sum
  clause: "4"
  title: {en: The stated drifts reach the roof's displacement, el: Οι δηλωμένες σχετικές μετακινήσεις φθάνουν τη μετακίνηση της οροφής}
  basis: unconfirmed
  note: {en: No code sets the margin of 10 %., el: Το περιθώριο 10 % δεν προέρχεται από κανονισμό.}
  case: objective
  when:
    - if: given(building.storeys) and all(given(s.drift_demand[objective]) for s in building.storeys)
      else: {en: Not every storey has a stated drift., el: Δεν δηλώνεται σχετική μετακίνηση για όλους τους ορόφους.}
  let:
    Σδ: sum(abs(s.drift_demand[objective]) for s in building.storeys)
    d_min: 0.9 * max(p.target[objective] for p in assessment.pushovers)
  require: Σδ >= d_min
  yes_no: true
  examples:
    - given:
        assessment.objectives: [{id: SD}]
        assessment.pushovers: [{id: X, target.SD: 100 mm}, {id: Y, target.SD: 60 mm}]
        building.storeys: [{id: L1, drift_demand: {SD: 60 mm}}, {id: L2, drift_demand: {SD: -40 mm}}]
      expect: {status: pass, d_min: 90.0 mm}
    - {change: {building.storeys: [{id: L1, drift_demand: {SD: 60 mm}}]}, expect: {status: fail}}

- id: assessment.elastic-displacements
  clause: Kreslin & Fajfar 2012
  title: {en: The elastic drifts and points against the roof, el: Ελαστικές μετακινήσεις ορόφων και θέσεων έναντι της οροφής}
  basis: unconfirmed
  note:
    en: >-
      Combined drifts never add up to less than the roof's displacement, and one side of the plan moves at least as far as its centre. No
      code sets the margin of 5 %.
    el: >-
      Οι συνδυασμένες σχετικές μετακινήσεις δεν αθροίζονται ποτέ σε λιγότερο από τη μετακίνηση της οροφής, και η μία πλευρά της κάτοψης
      μετακινείται τουλάχιστον όσο το κέντρο της. Το περιθώριο 5 % δεν προέρχεται από κανονισμό.
  case: direction
  when:
    - if: given(assessment.higher_modes) and assessment.higher_modes == 'extended-n2'
      else: {en: Extended N2 is not used., el: Δεν εφαρμόζεται η επέκταση της μεθόδου Ν2.}
    - if: given(assessment.member_steps) or given(assessment.storey_steps)
      else: {en: The demands are given at the target only., el: Οι απαιτήσεις δίνονται μόνο στη στοχευόμενη μετακίνηση.}
  let:
    Σδ: sum(s.modal_analysis_drift[direction] for s in building.storeys)
    Δ_max: max(abs(point.elastic_displacement[direction]) for point in assessment.plan_points where given(point.elastic_displacement[direction]))
    Δ_min: 0.95 * assessment.elastic_roof_displacement[direction]
  require: Σδ >= Δ_min and Δ_max >= Δ_min
  yes_no: true
  examples:
    - given:
        assessment.higher_modes: extended-n2
        assessment.elastic_roof_displacement.x: 50 mm
        assessment.storey_steps: [{step: 0}]
        building.storeys: [{id: L1, drift: {x: 30 mm}}, {id: L2, drift: {x: 22 mm}}]
        assessment.plan_points: [{id: N, elastic_displacement: {x: 56 mm}}, {id: S, elastic_displacement: {x: 44 mm}}]
      expect: {status: pass, Δ_min: 47.5 mm}
    - {change: {building.storeys: [{id: L1, drift: {x: 30 mm}}]}, expect: {status: fail}}
    - {change: {assessment.plan_points: [{id: S, elastic_displacement: {x: 44 mm}}]}, expect: {status: fail}}

- id: assessment.pushed-twist
  clause: Kreslin & Fajfar 2012
  title: {en: A point's displacement in the pushover against the elastic one,
      el: Μετακίνηση της θέσης στην ανελαστική ανάλυση έναντι της ελαστικής}
  basis: unconfirmed
  note:
    en: >-
      The correction for torsion divides the member's demand by the twist of the pushover, which may be at most 1.5 times the elastic twist.
      No code sets this margin.
    el: >-
      Η διόρθωση λόγω στρέψης διαιρεί την απαίτηση του μέλους με τη στρεπτική επαύξηση της ανελαστικής ανάλυσης, η οποία επιτρέπεται να
      φθάνει 1,5 φορά την ελαστική. Το περιθώριο δεν προέρχεται από κανονισμό.
  for: member_end
  only: given(steps)
  case: objective
  when:
    - if: given(assessment.higher_modes) and assessment.higher_modes == 'extended-n2'
      else: {en: Extended N2 is not used., el: Δεν εφαρμόζεται η επέκταση της μεθόδου Ν2.}
  let:
    r: 1 / min(plan_correction(plan_point, p, objective) for p in own_pushovers)
  require: r <= 1.5
  yes_no: true
  examples:
    - given:
        assessment.higher_modes: extended-n2
        assessment.elastic_roof_displacement.x: 50 mm
        assessment.objectives: [{id: SD}]
        assessment.pushovers:
          - id: X
            direction: x
            target.SD: 100 mm
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
        assessment.plan_points: [{id: P, elastic_displacement: {x: 50 mm}}]
        assessment.member_ends: [{id: C1, direction: x, plan_point: P}]
        assessment.member_steps: [{member_end: C1, pushover: X, step: 0}]
        assessment.plan_point_steps:
          - {plan_point: P, pushover: X, step: 0, displacement: 0 mm}
          - {plan_point: P, pushover: X, step: 2, displacement: 220 mm}
      expect: {status: pass, r: 1.10}
    - change:
        assessment.plan_point_steps:
          - {plan_point: P, pushover: X, step: 0, displacement: 0 mm}
          - {plan_point: P, pushover: X, step: 2, displacement: 304 mm}
      expect: {status: fail, r: 1.52}
