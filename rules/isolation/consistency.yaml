# What both codes' cross-checks of a submission against itself share.
- id: isolation.kind-fits-data
  clause: FEMA 356 9.2.2.1
  title: {en: The kind of isolator fits its data, el: Το είδος του μονωτήρα συμφωνεί με τα στοιχεία του}
  basis: text
  for: isolator_type
  derive: kind_fits_data
  value:
    - is_rubber if given(layer_count) or given(lead_diameter)
    - not is_rubber if given(curvature_radius) or given(surface_slope)
    - true otherwise
  examples:
    - {given: {kind: other, layer_count: 20}, expect: {value: false}}
    - {change: {kind: lead-rubber}, expect: {value: true}}
    - {given: {kind: lead-rubber, curvature_radius: 3 m}, expect: {value: false}}
    - {given: {kind: flat-slider}, expect: {value: true}}

- id: isolation.record-sum
  clause: FEMA 356 9.2.9.2.2
  title: {en: Sum of the forces of the record, el: Άθροισμα των δυνάμεων της καταγραφής}
  basis: text
  note: {en: "Two measured records never share it, so it tells a copy.",
      el: "Δύο μετρημένες καταγραφές δεν έχουν ποτέ το ίδιο άθροισμα, οπότε αυτό φανερώνει την αντιγραφή."}
  for: prototype_test
  derive: record_sum
  symbol: ΣF
  value: sum(abs(p.force) for p in loops)
  examples:
    - {given: {loops: [{displacement: 1 mm, force: 10 kN}, {displacement: -1 mm, force: -12 kN}]}, expect: {value: 22.0 kN}}

- id: isolation.record-copies
  clause: FEMA 356 9.2.9.2.1
  title: {en: Other tests with the same record, el: Άλλες δοκιμές με την ίδια καταγραφή}
  basis: text
  note:
    en: One continuous record may serve several kinds of test on one specimen, but no bilateral test.
    el: Μία συνεχής καταγραφή μπορεί να καλύπτει διάφορα είδη δοκιμών του ίδιου δείγματος, όχι όμως διαξονική δοκιμή.
  for: prototype_test
  derive: record_copies
  symbol: n_same
  let:
    twins:
      value: "[p for p in isolation.prototype_tests where p != prototype_test and given(p.loops) and p.record_sum == record_sum]"
      en: Tests with the same record
      el: Δοκιμές με την ίδια καταγραφή
  value: >-
    count(p for p in twins where p.isolator_type != isolator_type or p.specimen != specimen or p.kind == kind or 'bilateral' in [p.kind,
    kind])
  examples:
    - given:
        isolation.isolator_types: [{id: A}, {id: B}]
        isolation.prototype_tests:
          - {id: T1, isolator_type: A, specimen: S1, kind: rate, loops: [{force: 10 kN}]}
          - {id: T2, isolator_type: A, specimen: S2, kind: endurance, loops: [{force: 10 kN}]}
          - {id: T3, isolator_type: B, specimen: S1, kind: endurance, loops: [{force: 10 kN}]}
          - {id: T4, isolator_type: A, specimen: S1, kind: rate, loops: [{force: 10 kN}]}
          - {id: T5, isolator_type: A, specimen: S1, kind: bilateral, loops: [{force: 10 kN}]}
          - {id: T6, isolator_type: A, specimen: S1, kind: increments, loops: [{force: 10 kN}]}
          - {id: T7, isolator_type: A, specimen: S1, kind: endurance, loops: [{force: 10 kN}]}
          - {id: T8, isolator_type: A, specimen: S2, kind: rate, loops: [{force: 11 kN}]}
          - {id: T9, isolator_type: A, specimen: S2, kind: stability}
      subject: T1
      expect: {value: 4}

- id: isolation.motion-correlation
  clause: FEMA 356 9.2.3.2.1
  title: {en: Correlation of two records, el: Συσχέτιση δύο καταγραφών}
  basis: text
  function: motion_correlation
  symbol: ρ
  of: {first: motion, second: motion}
  gives: number
  algorithm: record-correlation
  examples:
    - given:
        first: {time_step: 0.1 s, accelerations: [0.3 g, 0.4 g]}
        second: {time_step: 0.1 s, accelerations: [0.4 g, 0.3 g]}
      expect: {value: 0.9600}

- id: isolation.same-motion
  clause: FEMA 356 9.2.3.2.1
  title: {en: Two pairs hold the same records, el: Δύο ζεύγη έχουν τις ίδιες καταγραφές}
  basis: text
  note:
    en: Records that correlate by over 0.99 are one record, whatever their scale. This is not a figure of the code.
    el: Καταγραφές με συσχέτιση άνω του 0,99 θεωρούνται μία, ανεξάρτητα από την κλίμακά τους. Η τιμή δεν προέρχεται από τον κανονισμό.
  function: same_motion
  of: {a: ground_motion, b: ground_motion}
  let:
    ρ_1: min(motion_correlation(a.x, b.x), motion_correlation(a.y, b.y))
    ρ_2: min(motion_correlation(a.x, b.y), motion_correlation(a.y, b.x))
  value: max(ρ_1, ρ_2) > 0.99
  examples:
    - given:
        a: {x: {time_step: 0.1 s, accelerations: [0.3 g, 0.4 g]}, y: {time_step: 0.1 s, accelerations: [0.1 g, 0 g]}}
        b: {x: {time_step: 0.1 s, accelerations: [0.2 g, 0 g]}, y: {time_step: 0.1 s, accelerations: [0.6 g, 0.8 g]}}
      expect: {value: true}
    - change:
        b: {x: {time_step: 0.1 s, accelerations: [0.4 g, 0.3 g]}, y: {time_step: 0.1 s, accelerations: [0.1 g, 0 g]}}
      expect: {value: false, ρ_1: 0.960}

- id: isolation.distinct-motions
  clause: FEMA 356 9.2.3.2.1
  title: {en: Number of different pairs of records, el: Πλήθος διαφορετικών ζευγών καταγραφών}
  basis: text
  derive: distinct_motions
  symbol: n_rec
  value: sum(1 / count(b for b in analysis.ground_motions where b == a or same_motion(a, b)) for a in analysis.ground_motions)
  examples:
    - given:
        analysis.ground_motions:
          - {id: A, x: {time_step: 0.1 s, accelerations: [0.3 g, 0.4 g]}, y: {time_step: 0.1 s, accelerations: [0.1 g, 0 g]}}
          - {id: B, x: {time_step: 0.1 s, accelerations: [0.6 g, 0.8 g]}, y: {time_step: 0.1 s, accelerations: [0.2 g, 0 g]}}
          - {id: C, x: {time_step: 0.1 s, accelerations: [0.4 g, 0.3 g]}, y: {time_step: 0.1 s, accelerations: [0.1 g, 0 g]}}
      expect: {value: 2.00}
