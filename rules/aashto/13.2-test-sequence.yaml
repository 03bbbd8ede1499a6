- id: aashto.similar-unit
  clause: "13.1"
  title: {en: Tests of a similar unit, el: Δοκιμές παρόμοιου μονωτήρα}
  basis: text
  for: isolator_type
  when: [{if: given(tested_as) or count(tests) == 0, else: {en: The type has its own tests., el: Ο τύπος έχει δικές του δοκιμές.}}]
  ask:
    en: >-
      Are the similar unit's tests approved or certified, and do they support these bounds for the size used? The claim switches off every
      prototype test of this type.
    el: >-
      Είναι οι δοκιμές του παρόμοιου μονωτήρα εγκεκριμένες ή πιστοποιημένες, και τεκμηριώνουν αυτά τα όρια για το μέγεθος που
      χρησιμοποιείται; Με τη δήλωση αυτή δεν ελέγχεται καμία δοκιμή πρωτοτύπων του τύπου.
  examples:
    - {given: {tested_as: Report 114}, expect: {status: review}}
    - {given: {tests: [{id: T1, kind: wind}]}, expect: {status: not-applicable}}
    - {given: {id: A}, expect: {status: incomplete}}

- id: aashto.prototype-specimens
  clause: 13.2(a)
  title: {en: Two specimens of each type, el: Δύο δείγματα από κάθε τύπο}
  basis: text
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  require: count(distinct(tests.specimen)) >= 2
  examples:
    - {given: {tests: [{kind: wind, specimen: S1}, {kind: wind, specimen: S2}]}, expect: {status: pass, utilisation: 1.000}}
    - {given: {tests: [{kind: wind, specimen: S1}, {kind: endurance, specimen: S1}]}, expect: {status: fail}}

- id: aashto.specimens-representative
  clause: 13.2(a)
  title: {en: The specimens represent the isolators, el: Τα δείγματα είναι αντιπροσωπευτικά}
  basis: text
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  ask:
    en: Were the specimens full size, tested with any elastic restraint, and kept out of the works?
    el: Ήταν τα δείγματα πραγματικών διαστάσεων, δοκιμάστηκαν μαζί με τυχόν ελαστικό σύστημα συγκράτησης, και μένουν εκτός έργου;

- id: aashto.test-displacement
  clause: "8"
  title: {en: Total design displacement of the tests, el: Συνολική μετατόπιση σχεδιασμού των δοκιμών}
  basis: text
  for: isolator_type
  derive: test_displacement
  symbol: D_T,test
  unit: in
  value: if is_rubber then max(total_bearing_displacement, 50 % * rubber_thickness) else total_bearing_displacement
  examples:
    - {given: {kind: lead-rubber, total_bearing_displacement: 3 in, rubber_thickness: 8 in}, expect: {value: 4.000 in}}
    - {change: {total_bearing_displacement: 9 in}, expect: {value: 9.000 in}}
    - {change: {kind: flat-slider}, expect: {value: 3.000 in}}

- id: aashto.test-sequence
  clause: 13.2(c)
  title: {en: Both specimens went through the whole sequence, el: Και τα δύο δείγματα υποβλήθηκαν σε όλη τη σειρά δοκιμών}
  basis: text
  note: {en: "The sequence: non-seismic force, increments, endurance.", el: "Η σειρά: μη σεισμική δύναμη, βαθμίδες μετατόπισης, επαναλαμβανόμενοι κύκλοι."}
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  require: specimens_with_tests(isolator_type, ['wind', 'increments', 'endurance']) >= 2
  examples:
    - given:
        tests: [{kind: wind, specimen: S1}, {kind: increments, specimen: S1}, {kind: endurance, specimen: S1}, {kind: wind, specimen: S2}, {kind: increments, specimen: S2}, {kind: endurance, specimen: S2}]
      expect: {status: pass, utilisation: 1.000}
    - {given: {tests: [{kind: endurance, specimen: S1}, {kind: endurance, specimen: S2}]}, expect: {status: fail}}

- id: aashto.typical-test-load
  clause: 13.2(c)
  title: {en: Typical vertical load of a test, el: Τυπικό κατακόρυφο φορτίο δοκιμής}
  basis: text
  note: {en: The text asks for a load similar to the dead load; 10 % is allowed., el: Το κείμενο ζητεί φορτίο παρόμοιο με το μόνιμο· επιτρέπεται απόκλιση 10 %.}
  for: prototype_test
  only: at_typical_load
  require: abs(vertical_load - isolator_type.vertical_load.dead) <= 10 % * isolator_type.vertical_load.dead
  yes_no: true
  examples:
    - {given: {kind: endurance, vertical_load: 329 kip, isolator_type: {vertical_load: {dead: 300 kip}}}, expect: {status: pass}}
    - {change: {vertical_load: 269 kip}, expect: {status: fail}}

- id: aashto.non-seismic-cycles
  clause: 13.2(c)(1)
  title: {en: Cycles at the non-seismic force, el: Κύκλοι στη μη σεισμική δύναμη}
  basis: text
  for: prototype_test
  only: kind == 'wind'
  let:
    F_ns: abs(isolation.non_seismic_force) * service_share(isolator_type, abs(isolation.non_seismic_force), isolation.non_seismic_displacement_limit)
    n: count(F for F in force_amplitudes(loops.force, dead_band) where F >= 0.98 * F_ns)
  require: n >= 20
  examples:
    - given:
        kind: wind
        isolator_type: A
        isolation.non_seismic_force: 500 kN
        isolation.non_seismic_displacement_limit: 10 mm
        isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]
        loops: [{displacement: 0 mm, force: 0 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 49 kN}, {displacement: 0 mm, force: -49 kN}, {displacement: 0 mm, force: 0 kN}]
      expect: {status: pass, utilisation: 1.000}
    - {change: {isolation.non_seismic_force: 505 kN}, expect: {status: fail}}

- id: aashto.test-steps
  clause: 13.2(c)(2)
  title: {en: Steps of displacement of the tests, el: Βαθμίδες μετατόπισης των δοκιμών}
  basis: text
  for: isolator_type
  derive: test_steps
  symbol: D_j
  value: "[share * test_displacement for share in [0.25, 0.50, 0.75, 1.0, 1.25]]"
  examples:
    - {given: {test_displacement: 8 in}, expect: {first(value): 2.000 in, sum(value): 30.00 in}}

- id: aashto.increment-steps
  clause: 13.2(c)(2)
  title: {en: Three cycles at each step of displacement, el: Τρεις κύκλοι σε κάθε βαθμίδα μετατόπισης}
  basis: text
  for: isolator_type
  when: [{if: "not given(tested_as)", else: {en: "The tests of a similar unit stand in.", el: "Ισχύουν οι δοκιμές παρόμοιου μονωτήρα."}}]
  over: D in test_steps
  require: specimens_at_step(isolator_type, 'typical', D, 3, 1) >= 2
  examples:
    - given:
        test_steps: [50 mm, 100 mm]
        tests:
          - {kind: increments, specimen: S1, load_case: typical, cycles: [{amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
          - {kind: increments, specimen: S2, load_case: typical, cycles: [{amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 50 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
      expect: {status: pass, utilisation: 1.000}
    - {change: {test_steps: [50 mm, 82 mm]}, expect: {status: fail}}

- id: aashto.endurance-amplitude
  clause: 13.2(c)(3)
  title: {en: Amplitude of the endurance test, el: Εύρος της δοκιμής επαναλαμβανόμενων κύκλων}
  basis: text
  for: prototype_test
  only: kind == 'endurance'
  over: c in cycles
  require: c.amplitude >= 0.98 * isolator_type.test_displacement
  examples:
    - {given: {kind: endurance, isolator_type: {test_displacement: 272 mm}, cycles: [{amplitude: 275 mm}, {amplitude: 270 mm}]}, expect: {status: pass, utilisation: 0.9873}}
    - {change: {cycles: [{amplitude: 275 mm}, {amplitude: 260 mm}]}, expect: {status: fail}}

- id: aashto.endurance-cycles
  clause: 13.2(c)(3)
  title: {en: Number of cycles of the endurance test, el: Πλήθος κύκλων της δοκιμής επαναλαμβανόμενων κύκλων}
  basis: corrected
  note: {en: The translation writes S1 for the site coefficient., el: Η μετάφραση γράφει S1 αντί του συντελεστή θέσης.}
  for: prototype_test
  only: kind == 'endurance'
  let:
    B: damping_factor(system_damping)
    n_req: max(10, ceil(15 * site_coefficient / B))
  require: count(cycles) >= n_req
  examples:
    - {given: {kind: endurance, system_damping: 30 %, site_coefficient: 1, cycles: [{amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}, {amplitude: 200 mm}]}, expect: {status: pass, utilisation: 1.000}}
    - {change: {system_damping: 20 %, site_coefficient: 2}, expect: {status: fail, n_req: 20}}
    - {change: {system_damping: 10 %, site_coefficient: 1.5}, expect: {status: fail, n_req: 19}}

- id: aashto.stability-tests
  clause: 13.2(d)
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
        vertical_load.dead: 300 kip
        tests: [{kind: stability, specimen: S1, load_case: maximum}, {kind: stability, specimen: S1, load_case: minimum}, {kind: stability, specimen: S2, load_case: maximum}, {kind: stability, specimen: S2, load_case: minimum}]
      expect: {status: pass, utilisation: 1.000}
    - {change: {tests: [{kind: endurance, specimen: S1}]}, expect: {status: fail}}

- id: aashto.stability-test-displacement
  clause: 13.2(d)
  title: {en: Displacement of a static test, el: Μετατόπιση στατικής δοκιμής}
  basis: text
  for: prototype_test
  only: kind == 'stability'
  require: held_displacement >= 0.98 * stable_displacement
  examples:
    - {given: {kind: stability, held_displacement: 15 in, stable_displacement: 15 in}, expect: {status: pass, utilisation: 0.9800}}
    - {change: {held_displacement: 14 in}, expect: {status: fail}}

- id: aashto.factored-maximum-load
  clause: 13.2(d)
  title: {en: Maximum vertical load, el: Μέγιστο κατακόρυφο φορτίο}
  basis: text
  for: isolator_type
  derive: factored_maximum_load
  symbol: N_Ed,max
  value: 1.2 * vertical_load.dead + vertical_load.seismic
  examples:
    - {given: {vertical_load: {dead: 300 kip, seismic: 60 kip}}, expect: {value: 420.0 kip}}

- id: aashto.factored-minimum-load
  clause: 13.2(d)
  title: {en: Minimum vertical load, el: Ελάχιστο κατακόρυφο φορτίο}
  basis: text
  for: isolator_type
  derive: factored_minimum_load
  symbol: N_Ed,min
  value: 0.8 * vertical_load.dead - vertical_load.seismic
  examples:
    - {given: {vertical_load: {dead: 300 kip, seismic: 60 kip}}, expect: {value: 180.0 kip}}

- id: aashto.maximum-test-load
  clause: 13.2(d)
  title: {en: Maximum vertical load of a static test, el: Μέγιστο κατακόρυφο φορτίο στατικής δοκιμής}
  basis: text
  for: prototype_test
  only: kind == 'stability' and load_case == 'maximum'
  require: vertical_load >= 0.98 * isolator_type.factored_maximum_load
  examples:
    - {given: {kind: stability, load_case: maximum, vertical_load: 420 kip, isolator_type: {factored_maximum_load: 420 kip}}, expect: {status: pass, utilisation: 0.9800}}
    - {change: {vertical_load: 400 kip}, expect: {status: fail}}

- id: aashto.minimum-test-load
  clause: 13.2(d)
  title: {en: Minimum vertical load of a static test, el: Ελάχιστο κατακόρυφο φορτίο στατικής δοκιμής}
  basis: text
  for: prototype_test
  only: kind == 'stability' and load_case == 'minimum'
  require: vertical_load <= isolator_type.factored_minimum_load + 2 % * abs(isolator_type.factored_minimum_load)
  yes_no: true
  examples:
    - {given: {kind: stability, load_case: minimum, vertical_load: 204 kip, isolator_type: {factored_minimum_load: 200 kip}}, expect: {status: pass}}
    - {change: {vertical_load: 204.1 kip}, expect: {status: fail}}

- id: aashto.restraint-strength
  clause: 13.2(e)
  title: {en: Tested strength of a sacrificial restraint, el: Αντοχή του συστήματος συγκράτησης από δοκιμή}
  basis: text
  for: restraint
  only: kind == 'sacrificial'
  let:
    R_u: strength
  ask:
    en: Was this ultimate strength found by test?
    el: Προσδιορίστηκε αυτή η οριακή αντοχή με δοκιμή;
  examples:
    - {given: {kind: sacrificial, strength: 80 kip}, expect: {status: review}}
