- id: fema356.prototype-specimens
  clause: 9.2.9.2.1
  title: {en: Two specimens of each type, el: Δύο δείγματα από κάθε τύπο}
  basis: text
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  require: count(distinct(tests.specimen)) >= 2
  examples:
    - {given: {tests: [{kind: wind, specimen: S1}, {kind: wind, specimen: S2}]}, expect: {status: pass, utilisation: 1.000}}
    - {given: {tests: [{kind: wind, specimen: S1}, {kind: endurance, specimen: S1}]}, expect: {status: fail}}
    - {given: {kind: lead-rubber}, expect: {status: incomplete}}
    - {given: {tested_as: Report 12}, expect: {status: not-applicable}}

- id: fema356.specimens-representative
  clause: 9.2.9.2.1
  title: {en: The specimens represent the isolators, el: Τα δείγματα είναι αντιπροσωπευτικά}
  basis: text
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  ask:
    en: Were the specimens full size (or, for rate and bilateral tests, scaled but made alike), tested with any wind restraint, and kept out of the works unless the design engineer approved?
    el: Ήταν τα δείγματα πραγματικών διαστάσεων (ή, για τις δοκιμές ρυθμού και τις διαξονικές, υπό κλίμακα αλλά όμοιας κατασκευής), δοκιμάστηκαν μαζί με τυχόν συγκράτηση έναντι ανέμου, και μένουν εκτός έργου εκτός αν το εγκρίνει ο μελετητής;

- id: fema356.test-sequence
  clause: 9.2.9.2.3
  title: {en: Both specimens went through the whole sequence, el: Και τα δύο δείγματα υποβλήθηκαν σε όλη τη σειρά δοκιμών}
  basis: text
  note: {en: "The sequence: wind, increments, total maximum displacement, endurance.", el: "Η σειρά: άνεμος, βαθμίδες μετατόπισης, συνολική μέγιστη μετατόπιση, επαναλαμβανόμενοι κύκλοι."}
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  require: specimens_with_tests(isolator_type, ['wind', 'increments', 'total-maximum', 'endurance']) >= 2
  examples:
    - given:
        tests: [{kind: wind, specimen: S1}, {kind: increments, specimen: S1}, {kind: total-maximum, specimen: S1}, {kind: endurance, specimen: S1}, {kind: wind, specimen: S2}, {kind: increments, specimen: S2}, {kind: total-maximum, specimen: S2}, {kind: endurance, specimen: S2}]
      expect: {status: pass, utilisation: 1.000}
    - {given: {tests: [{kind: endurance, specimen: S1}, {kind: endurance, specimen: S2}]}, expect: {status: fail}}

- id: fema356.typical-test-load
  clause: 9.2.9.2.3
  title: {en: Typical vertical load of a test, el: Τυπικό κατακόρυφο φορτίο δοκιμής}
  basis: text
  note: {en: The text gives no tolerance; 5 % is allowed., el: Το κείμενο δεν ορίζει ανοχή· επιτρέπεται 5 %.}
  for: prototype_test
  only: at_typical_load
  let:
    N: isolator_type.vertical_load.dead + 0.5 * isolator_type.vertical_load.live
  require: abs(vertical_load - N) <= 5 % * N
  yes_no: true
  examples:
    - {given: {kind: endurance, vertical_load: 2098 kN, isolator_type: {vertical_load: {dead: 1800 kN, live: 400 kN}}}, expect: {status: pass, N: 2000 kN}}
    - {change: {vertical_load: 1898 kN}, expect: {status: fail}}

- id: fema356.wind-cycles
  clause: 9.2.9.2.3(1)
  title: {en: Cycles at the wind force, el: Κύκλοι στη δύναμη του ανέμου}
  basis: text
  for: prototype_test
  only: kind == 'wind'
  let:
    F_w: abs(isolation.wind_base_shear) * service_share(isolator_type, abs(isolation.wind_base_shear), isolation.wind_drift_limit)
    n: count(F for F in force_amplitudes(loops.force, dead_band) where F >= 0.98 * F_w)
  require: n >= 20
  examples:
    - given:
        kind: wind
        isolator_type: A
        isolation.wind_base_shear: 500 kN
        isolation.wind_drift_limit: 10 mm
        isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]
        loops: [{displacement: 0 mm, force: 0 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 0 kN}]
      expect: {status: pass, utilisation: 1.000}
    - {change: {isolation.wind_base_shear: 505 kN}, expect: {status: fail}}

- id: fema356.test-steps
  clause: 9.2.9.2.3(2)
  title: {en: Steps of displacement of the tests, el: Βαθμίδες μετατόπισης των δοκιμών}
  basis: text
  derive: required_steps
  symbol: D_j
  value: "[0.25 * design_displacement, 0.50 * design_displacement, design_displacement, maximum_displacement]"
  examples:
    - {given: {design_displacement: 200 mm, maximum_displacement: 350 mm}, expect: {first(value): 50.00 mm, sum(value): 700.0 mm}}

- id: fema356.designer-margin
  clause: 9.2.9.2.3(2)
  title: {en: The designer's displacement over the derived one, el: Λόγος της μετατόπισης της μελέτης προς την υπολογιζόμενη}
  basis: text
  derive: designer_margin
  symbol: r
  value: max(isolation.stated_design_displacement / design_displacement, isolation.stated_maximum_displacement / maximum_displacement)
  examples:
    - {given: {design_displacement: 200 mm, maximum_displacement: 350 mm, isolation.stated_design_displacement: 220 mm, isolation.stated_maximum_displacement: 420 mm}, expect: {value: 1.200}}

- id: fema356.increment-steps
  clause: 9.2.9.2.3(2)
  title: {en: Three cycles at each step of displacement, el: Τρεις κύκλοι σε κάθε βαθμίδα μετατόπισης}
  basis: text
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  over: D in required_steps
  require: specimens_at_step(isolator_type, 'typical', D, 3, designer_margin) >= 2
  examples:
    - given:
        required_steps: [50 mm, 100 mm]
        designer_margin: 1
        tests:
          - {kind: increments, specimen: S1, load_case: typical, cycles: [{amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
          - {kind: increments, specimen: S2, load_case: typical, cycles: [{amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
      expect: {status: pass, utilisation: 1.000}
    - {change: {required_steps: [50 mm, 200 mm]}, expect: {status: fail}}

- id: fema356.total-maximum-cycles
  clause: 9.2.9.2.3(3)
  title: {en: Cycles at the total maximum displacement, el: Κύκλοι στη συνολική μέγιστη μετατόπιση}
  basis: text
  for: prototype_test
  only: kind == 'total-maximum'
  let:
    n: count(c for c in cycles where c.amplitude >= 0.98 * stability_displacement)
  require: n >= 3
  examples:
    - {given: {kind: total-maximum, stability_displacement: 500 mm, cycles: [{amplitude: 490 mm}, {amplitude: 500 mm}, {amplitude: 500 mm}]}, expect: {status: pass, utilisation: 1.000}}
    - {change: {stability_displacement: 502 mm}, expect: {status: fail}}

- id: fema356.endurance-amplitude
  clause: 9.2.9.2.3(4)
  title: {en: Amplitude of the endurance test, el: Εύρος της δοκιμής επαναλαμβανόμενων κύκλων}
  basis: text
  for: prototype_test
  only: kind == 'endurance'
  over: c in cycles
  require: c.amplitude >= 0.98 * design_displacement
  examples:
    - {given: {kind: endurance, design_displacement: 272 mm, cycles: [{amplitude: 275 mm}, {amplitude: 270 mm}]}, expect: {status: pass, utilisation: 0.9873}}
    - {change: {cycles: [{amplitude: 275 mm}, {amplitude: 260 mm}]}, expect: {status: fail}}

- id: fema356.endurance-cycles
  clause: 9.2.9.2.3(4)
  title: {en: Number of cycles of the endurance test, el: Πλήθος κύκλων της δοκιμής επαναλαμβανόμενων κύκλων}
  basis: text
  for: prototype_test
  only: kind == 'endurance'
  let:
    B_D1: damping_coefficient(design_damping)
    n_req: max(10, ceil(30 * site.hazard.design.sx1 / (site.hazard.design.sxs * B_D1)))
  require: count(cycles) >= n_req
  examples:
    - {given: {kind: endurance, design_damping: 20 %, site.hazard.design: {sxs: 1 g, sx1: 0.4 g}, cycles: [{amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}]}, expect: {status: pass, utilisation: 1.000}}
    - {change: {site.hazard.design: {sxs: 1 g, sx1: 0.6 g}}, expect: {status: fail, n_req: 12}}
    - {change: {site.hazard.design: {sxs: 1 g, sx1: 0.61 g}}, expect: {status: fail, n_req: 13}}

- id: fema356.extreme-load-steps
  clause: 9.2.9.2.4
  title: {en: The steps repeated under the two extreme loads, el: Επανάληψη των βαθμίδων με τα δύο ακραία φορτία}
  basis: text
  for: isolator_type
  when:
    - {if: not given(tested_as), else: {en: The tests of a similar unit stand in., el: Ισχύουν οι δοκιμές παρόμοιου μονωτήρα.}}
    - {if: vertical_load.dead > 0, else: {en: The isolator carries no vertical load., el: Ο μονωτήρας δεν φέρει κατακόρυφο φορτίο.}}
  over: D in required_steps
  require: min(specimens_at_step(isolator_type, l, D, 3, designer_margin) for l in ['maximum', 'minimum']) >= 2
  examples:
    - given:
        required_steps: [100 mm]
        designer_margin: 1
        vertical_load.dead: 2000 kN
        tests:
          - {kind: increments, specimen: S1, load_case: maximum, cycles: [{amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
          - {kind: increments, specimen: S1, load_case: minimum, cycles: [{amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
          - {kind: increments, specimen: S2, load_case: maximum, cycles: [{amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
          - {kind: increments, specimen: S2, load_case: minimum, cycles: [{amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
      expect: {status: pass, utilisation: 1.000}
    - {change: {required_steps: [200 mm]}, expect: {status: fail}}

- id: fema356.test-seismic-load
  clause: 9.2.9.2.4
  title: {en: Seismic vertical load at the test's displacement, el: Σεισμικό κατακόρυφο φορτίο στη μετατόπιση της δοκιμής}
  basis: text
  note:
    en: The load of BSE-2, with that of any uplift restraint, is scaled by the system's force at the largest amplitude of the record.
    el: >-
      Το φορτίο του σεισμού BSE-2, μαζί με εκείνο τυχόν συγκράτησης έναντι ανύψωσης, ανάγεται με τη δύναμη του συστήματος στο μεγαλύτερο
      εύρος της καταγραφής.
  for: prototype_test
  when: kind == 'increments'
  derive: test_seismic_load
  symbol: Q_E,test
  let:
    Δ: min(max(cycles.amplitude), maximum_displacement)
    Q_EM: isolator_type.vertical_load.seismic + isolator_type.restraint_load
  value: Q_EM * system_upper_force(Δ, 0) / system_upper_force(maximum_displacement, 0)
  examples:
    - given: {kind: increments, isolator_type: {id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}, vertical_load: {seismic: 1000 kN}}, maximum_displacement: 400 mm, cycles: [{amplitude: 100 mm}, {amplitude: 200 mm}]}
      expect: {value: 606.6 kN}

- id: fema356.maximum-test-load
  clause: 9.2.9.2.4
  title: {en: Maximum vertical load of a test, el: Μέγιστο κατακόρυφο φορτίο δοκιμής}
  basis: text
  for: prototype_test
  only: not at_typical_load and load_case == 'maximum'
  let:
    N:
      - isolator_type.largest_vertical_load + isolator_type.restraint_load if kind == 'stability'
      - 1.2 * isolator_type.vertical_load.dead + 0.5 * isolator_type.vertical_load.live + test_seismic_load otherwise
  require: vertical_load >= 0.98 * N
  examples:
    - given: {kind: increments, load_case: maximum, vertical_load: 3400 kN, test_seismic_load: 800 kN, isolator_type: {vertical_load: {dead: 2000 kN, live: 400 kN, seismic: 1000 kN}}}
      expect: {status: pass, utilisation: 0.9800}
    - {change: {kind: stability}, expect: {status: fail, N: 3800 kN}}
    - {change: {kind: stability, isolator_type.restraint_load: 500 kN}, expect: {status: fail, N: 4300 kN}}

- id: fema356.minimum-test-load
  clause: 9.2.9.2.4
  title: {en: Minimum vertical load of a test, el: Ελάχιστο κατακόρυφο φορτίο δοκιμής}
  basis: text
  for: prototype_test
  only: not at_typical_load and load_case == 'minimum'
  let:
    N:
      - isolator_type.least_vertical_load if kind == 'stability'
      - 0.8 * isolator_type.vertical_load.dead - test_seismic_load otherwise
  require: vertical_load <= N + 2 % * abs(N)
  yes_no: true
  examples:
    - given: {kind: increments, load_case: minimum, vertical_load: 816 kN, test_seismic_load: 800 kN, isolator_type: {vertical_load: {dead: 2000 kN, seismic: 1000 kN}}}
      expect: {status: pass, N: 800.0 kN}
    - {change: {vertical_load: 816.5 kN}, expect: {status: fail}}
    - {change: {kind: stability}, expect: {status: fail, N: 600.0 kN}}

- id: fema356.stability-tests
  clause: 9.2.9.2.7
  title: {en: Static tests under both extreme loads, el: Στατικές δοκιμές με τα δύο ακραία φορτία}
  basis: corrected
  note: {en: The translation says "statistically" for "statically"., el: Η μετάφραση γράφει «στατιστικά» αντί «στατικά».}
  for: isolator_type
  when:
    - {if: not given(tested_as), else: {en: The tests of a similar unit stand in., el: Ισχύουν οι δοκιμές παρόμοιου μονωτήρα.}}
    - {if: vertical_load.dead > 0, else: {en: The isolator carries no vertical load., el: Ο μονωτήρας δεν φέρει κατακόρυφο φορτίο.}}
  require: stability_specimens(isolator_type) >= 2
  examples:
    - given:
        vertical_load.dead: 2000 kN
        tests: [{kind: stability, specimen: S1, load_case: maximum}, {kind: stability, specimen: S1, load_case: minimum}, {kind: stability, specimen: S2, load_case: maximum}, {kind: stability, specimen: S2, load_case: minimum}]
      expect: {status: pass, utilisation: 1.000}
    - {change: {tests: [{kind: endurance, specimen: S1}]}, expect: {status: fail}}

- id: fema356.stability-test-displacement
  clause: 9.2.9.2.7
  title: {en: Displacement of a static test, el: Μετατόπιση στατικής δοκιμής}
  basis: text
  for: prototype_test
  only: kind == 'stability'
  require: held_displacement >= 0.98 * stability_displacement
  examples:
    - {given: {kind: stability, held_displacement: 500 mm, stability_displacement: 500 mm}, expect: {status: pass, utilisation: 0.9800}}
    - {change: {held_displacement: 480 mm}, expect: {status: fail}}

- id: fema356.wind-restraint-strength
  clause: 9.2.9.2.8
  title: {en: Tested strength of a wind restraint, el: Αντοχή συγκράτησης έναντι ανέμου από δοκιμή}
  basis: text
  for: restraint
  only: kind == 'sacrificial'
  let:
    R_u: strength
  ask:
    en: Was this ultimate strength found by test?
    el: Προσδιορίστηκε αυτή η οριακή αντοχή με δοκιμή;
  examples:
    - {given: {kind: sacrificial, strength: 800 kN}, expect: {status: review}}

- id: fema356.similar-unit
  clause: 9.2.9.2.9
  title: {en: Tests of a similar unit, el: Δοκιμές παρόμοιου μονωτήρα}
  basis: text
  for: isolator_type
  when: [{if: given(tested_as) or count(tests) == 0, else: {en: The type has its own tests., el: Ο τύπος έχει δικές του δοκιμές.}}]
  ask:
    en: >-
      Is the tested unit alike in size, type, materials, manufacture and quality control, do its tests support these bounds, and did the
      review team approve the exemption? The claim switches off every prototype test of this type.
    el: >-
      Είναι ο δοκιμασμένος μονωτήρας όμοιος σε διαστάσεις, τύπο, υλικά, παραγωγή και ποιοτικό έλεγχο, τεκμηριώνουν οι δοκιμές του αυτά τα
      όρια, και ενέκρινε την απαλλαγή η ομάδα επιθεώρησης; Με τη δήλωση αυτή δεν ελέγχεται καμία δοκιμή πρωτοτύπων του τύπου.
  examples:
    - {given: {tested_as: Report 114}, expect: {status: review}}
    - {given: {tests: [{id: T1, kind: wind}]}, expect: {status: not-applicable}}
    - {given: {id: A}, expect: {status: incomplete}}
