# From a laboratory's force-displacement record to its cycles.
- id: isolation.loop-cycles
  clause: FEMA 356 9.2.9.3
  title: {en: Cycles of a test record, el: Κύκλοι καταγραφής δοκιμής}
  basis: corrected
  note:
    en: >-
      (9-12) and (9-13) are missing from the translation; they are (C9-17) and (C9-18) for one isolator. A cycle runs from one upward
      crossing of zero displacement to the next, and swings within the dead band do not count. A first or last cycle that is cut
      short counts if the record starts or stops there within three quarters of that swing's peak.
    el: >-
      Οι (9-12) και (9-13) λείπουν από τη μετάφραση· είναι οι (C9-17) και (C9-18) για έναν μονωτήρα. Ο κύκλος εκτείνεται από μία ανοδική
      διέλευση της μετατόπισης από το μηδέν έως την επόμενη, και οι αιωρήσεις μέσα στη νεκρή ζώνη δεν μετρούν. Κομμένος πρώτος ή τελευταίος
      κύκλος μετρά, αν η καταγραφή αρχίζει ή σταματά το πολύ στα τρία τέταρτα της κορυφής εκείνης της αιώρησης.
  function: loop_cycles
  of: {u: list of mm, F: list of kN, dead_band: "%"}
  gives:
    rows:
      number: {type: integer, symbol: i, en: Cycle, el: Κύκλος}
      amplitude: {unit: mm, symbol: Δ, en: Smaller of the two peak displacements, el: Μικρότερη από τις δύο μέγιστες μετατοπίσεις}
      half_range: {unit: mm, symbol: Δ_m, en: Mean of the two peak displacements, el: Μέσος όρος των δύο μέγιστων μετατοπίσεων}
      stiffness: {unit: kN/m, symbol: k_eff, en: Effective stiffness, el: Ενεργός δυσκαμψία}
      area: {unit: kN·m, symbol: E_loop, en: Loop area, el: Εμβαδόν βρόχου}
      damping: {unit: "%", symbol: β_eff, en: Effective damping, el: Ενεργός απόσβεση}
      extreme_stiffness: {unit: kN/m, symbol: "k_eff,F", en: Effective stiffness from the extreme forces, el: Ενεργός δυσκαμψία από τις ακραίες δυνάμεις}
      extreme_damping: {unit: "%", symbol: "β_eff,F", en: Effective damping from the extreme forces, el: Ενεργός απόσβεση από τις ακραίες δυνάμεις}
      strength: {unit: kN, symbol: Q, en: Characteristic strength, el: Χαρακτηριστική αντοχή}
      post_yield_stiffness: {unit: kN/m, symbol: k_p, en: Post-yield stiffness, el: Δυσκαμψία μετά τη διαρροή}
      yield_displacement: {unit: mm, symbol: D_y, en: Yield displacement, el: Μετατόπιση διαρροής}
      force_drop: {unit: "%", symbol: δ_F, en: Fall of force while moving outwards, el: Πτώση της δύναμης κατά την απομάκρυνση}
  algorithm: loop-cycles
  messages:
    no-cycle: {en: The record holds no whole cycle., el: Η καταγραφή δεν περιέχει πλήρη κύκλο.}
    left-out-before:
      en: "The start of the record, which reaches {0}, is no whole cycle and was left out."
      el: "Η αρχή της καταγραφής, που φτάνει τα {0}, δεν είναι πλήρης κύκλος και παραλείφθηκε."
    left-out-after:
      en: "The end of the record, which reaches {0}, is no whole cycle and was left out."
      el: "Το τέλος της καταγραφής, που φτάνει τα {0}, δεν είναι πλήρης κύκλος και παραλείφθηκε."
    open-start:
      en: "The first cycle starts {0} off zero. It was counted, and its loop completed with the slope of the opposite swing."
      el: "Ο πρώτος κύκλος αρχίζει {0} μακριά από το μηδέν. Προσμετρήθηκε και ο βρόχος του συμπληρώθηκε με την κλίση της αντίθετης αιώρησης."
    open-end:
      en: "The last cycle stops {0} short of zero. It was counted, and its loop completed with the slope of the opposite swing."
      el: "Ο τελευταίος κύκλος σταματά {0} πριν από το μηδέν. Προσμετρήθηκε και ο βρόχος του συμπληρώθηκε με την κλίση της αντίθετης αιώρησης."
    no-record: {en: The record lacks a finite force for some displacement., el: Από την καταγραφή λείπει πεπερασμένη δύναμη για κάποια μετατόπιση.}
    no-force: {en: "The record shows no force in cycle {0}.", el: "Η καταγραφή δεν δείχνει δύναμη στον κύκλο {0}."}
  examples:
    - given: {u: "[0 mm, 200 mm, 160 mm, -200 mm, -160 mm, 0 mm]", F: "[100 kN, 400 kN, 140 kN, -400 kN, -140 kN, 100 kN]", dead_band: 5 %}
      expect:
        count(value): 1
        first(value).stiffness: 2000 kN/m
        first(value).area: 72.00 kN·m
        first(value).damping: 14.32 %
        first(value).strength: 100.0 kN
        first(value).post_yield_stiffness: 1500 kN/m
        first(value).yield_displacement: 20.00 mm
    - {change: {u: "[0 mm, 200 mm, 160 mm, 100 mm, 50 mm, 0 mm]"}, expect: {value: undefined}}
    - {change: {F: "[0 kN, 0 kN, 0 kN, 0 kN, 0 kN, 0 kN]"}, expect: {value: undefined}}

- id: isolation.force-amplitudes
  clause: FEMA 356 9.2.9.2.3(1)
  title: {en: Amplitudes of force cycles, el: Εύρη κύκλων δύναμης}
  basis: text
  function: force_amplitudes
  symbol: F_a
  of: {F: list of kN, dead_band: "%"}
  gives: list of kN
  algorithm: force-amplitudes
  messages:
    left-out-before:
      en: "The start of the record, which reaches {0}, is no whole cycle and was left out."
      el: "Η αρχή της καταγραφής, που φτάνει τα {0}, δεν είναι πλήρης κύκλος και παραλείφθηκε."
    left-out-after:
      en: "The end of the record, which reaches {0}, is no whole cycle and was left out."
      el: "Το τέλος της καταγραφής, που φτάνει τα {0}, δεν είναι πλήρης κύκλος και παραλείφθηκε."
    open-start:
      en: "The first cycle starts {0} off zero. It was counted."
      el: "Ο πρώτος κύκλος αρχίζει {0} μακριά από το μηδέν. Προσμετρήθηκε."
    open-end:
      en: "The last cycle stops {0} short of zero. It was counted."
      el: "Ο τελευταίος κύκλος σταματά {0} πριν από το μηδέν. Προσμετρήθηκε."
  examples:
    - {given: {F: "[0 kN, 50 kN, -45 kN, 48 kN, -52 kN, 0 kN]", dead_band: 5 %}, expect: {count(value): 2, first(value): 45.00 kN}}

- id: isolation.dead-band
  clause: FEMA 356 9.2.9.2.2
  title: {en: "Dead band, as a share of a record's peak", el: "Νεκρή ζώνη, ως ποσοστό της μέγιστης τιμής της καταγραφής"}
  basis: text
  note: {en: It keeps noise from counting as cycles. It is not a figure of the code., el: Εμποδίζει τον θόρυβο να μετρά ως κύκλος. Δεν είναι τιμή του κανονισμού.}
  derive: dead_band
  symbol: b_0
  unit: "%"
  value: 5 %
  examples:
    - {given: {}, expect: {value: 5.00 %}}

- id: isolation.test-cycles
  clause: FEMA 356 9.2.9.3
  title: {en: Cycles of the test, el: Κύκλοι της δοκιμής}
  basis: text
  for: prototype_test
  derive: cycles
  value: loop_cycles(loops.displacement, loops.force, dead_band)
  examples:
    - given: {loops: [{displacement: 0 mm, force: 0 kN}, {displacement: 100 mm, force: 150 kN}, {displacement: -100 mm, force: -150 kN}, {displacement: 0 mm, force: 0 kN}]}
      expect: {first(value).stiffness: 1500 kN/m}

- id: isolation.production-cycles
  clause: FEMA 356 9.2.9.3
  title: {en: Cycles of the production test, el: Κύκλοι της δοκιμής παραγωγής}
  basis: text
  for: shear_test
  derive: cycles
  value: loop_cycles(loops.displacement, loops.force, dead_band)
  examples:
    - given: {loops: [{displacement: 0 mm, force: 0 kN}, {displacement: 100 mm, force: 150 kN}, {displacement: -100 mm, force: -150 kN}, {displacement: 0 mm, force: 0 kN}]}
      expect: {first(value).stiffness: 1500 kN/m}

- id: isolation.design-cycles
  clause: FEMA 356 (C9-12)
  title: {en: Cycles of the test at the dead load, el: Κύκλοι της δοκιμής ανηγμένοι στο μόνιμο φορτίο}
  basis: text
  note: {en: "A slider's force goes with its load, so its record is scaled to the load for which the bounds hold.", el: "Η δύναμη εφεδράνου ολίσθησης είναι ανάλογη του φορτίου του, γι' αυτό η καταγραφή ανάγεται στο φορτίο για το οποίο ισχύουν τα όρια."}
  for: prototype_test
  derive: design_cycles
  value:
    - loop_cycles(loops.displacement, [p.force * isolator_type.vertical_load.dead / vertical_load for p in loops], dead_band) if isolator_type.is_slider
    - cycles otherwise
  examples:
    - given:
        isolator_type: {kind: curved-slider, vertical_load: {dead: 2000 kN}}
        vertical_load: 2500 kN
        loops: [{displacement: 0 mm, force: 0 kN}, {displacement: 100 mm, force: 150 kN}, {displacement: -100 mm, force: -150 kN}, {displacement: 0 mm, force: 0 kN}]
      expect: {first(value).stiffness: 1200 kN/m}
    - {change: {isolator_type: {kind: lead-rubber}}, expect: {first(value).stiffness: 1500 kN/m}}

- id: isolation.typical-load
  clause: FEMA 356 9.2.9.2.3
  title: {en: Test at the typical vertical load, el: Δοκιμή με το τυπικό κατακόρυφο φορτίο}
  basis: text
  for: prototype_test
  derive: at_typical_load
  value: not (kind in ['increments', 'stability']) or load_case == 'typical'
  examples:
    - {given: {kind: endurance}, expect: {value: true}}
    - {given: {kind: increments, load_case: maximum}, expect: {value: false}}

- id: isolation.same-step
  clause: FEMA 356 9.2.9.4(2)
  title: {en: Two cycles belong to one step, el: Δύο κύκλοι ανήκουν στην ίδια βαθμίδα}
  basis: text
  note: {en: Amplitudes within 10 % of each other count as one step. This is not a figure of the code., el: Εύρη που διαφέρουν έως 10 % θεωρούνται μία βαθμίδα. Δεν είναι τιμή του κανονισμού.}
  function: same_step
  of: {a: mm, b: mm}
  value: max(a, b) <= 1.1 * min(a, b)
  examples:
    - {given: {a: 100 mm, b: 109 mm}, expect: {value: true}}
    - {given: {a: 111 mm, b: 100 mm}, expect: {value: false}}

- id: isolation.reaches-step
  clause: FEMA 356 9.2.9.2.3(2)
  title: {en: A cycle serves a required step, el: Ο κύκλος καλύπτει απαιτούμενη βαθμίδα}
  basis: text
  note:
    en: A cycle serves a step from 2 % below it to 20 % above it, or above the designer's own step where that is larger. These are not figures of the code.
    el: Ένας κύκλος καλύπτει μια βαθμίδα από 2 % κάτω έως 20 % πάνω από αυτήν, ή πάνω από τη βαθμίδα της μελέτης αν εκείνη είναι μεγαλύτερη. Δεν είναι τιμές του κανονισμού.
  function: reaches_step
  of: {a: mm, D: mm, r: number}
  value: 0.98 * D <= a <= 1.2 * max(r, 1) * D
  examples:
    - {given: {a: 98 mm, D: 100 mm, r: 0.9}, expect: {value: true}}
    - {change: {a: 97 mm}, expect: {value: false}}
    - {change: {a: 120 mm}, expect: {value: true}}
    - {change: {a: 121 mm}, expect: {value: false}}
    - {change: {a: 130 mm, r: 1.1}, expect: {value: true}}

- id: isolation.specimens-at-step
  clause: FEMA 356 9.2.9.2.3(2)
  title: {en: Specimens with enough cycles at a step, el: Δείγματα με αρκετούς κύκλους σε μια βαθμίδα}
  basis: text
  function: specimens_at_step
  symbol: n_s
  of: {t: isolator_type, load: text, D: mm, n: number, r: number}
  value: >-
    count(s for s in distinct(t.tests.specimen) where
    count(c for p in t.tests where p.kind == 'increments' and p.specimen == s and p.load_case == load for c in p.cycles where reaches_step(c.amplitude, D, r)) >= n)
  examples:
    - given:
        t:
          tests:
            - {kind: increments, specimen: S1, load_case: typical, cycles: [{amplitude: 50 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}
            - {kind: increments, specimen: S2, load_case: typical, cycles: [{amplitude: 50 mm}, {amplitude: 100 mm}]}
            - {kind: increments, specimen: S2, load_case: maximum, cycles: [{amplitude: 100 mm}, {amplitude: 100 mm}]}
            - {kind: endurance, specimen: S3, cycles: [{amplitude: 100 mm}, {amplitude: 100 mm}]}
        load: "'typical'"
        D: 100 mm
        n: 2
        r: 1
      expect: {value: 1}
    - {change: {n: 1}, expect: {value: 2}}

- id: isolation.specimens-with-tests
  clause: FEMA 356 9.2.9.2.1
  title: {en: Specimens that went through every kind of test, el: Δείγματα που υποβλήθηκαν σε κάθε είδος δοκιμής}
  basis: text
  function: specimens_with_tests
  symbol: n_s
  of: {t: isolator_type, kinds: list of text}
  value: count(s for s in distinct(t.tests.specimen) where all(any(p.specimen == s and p.kind == k for p in t.tests) for k in kinds))
  examples:
    - given: {t: {tests: [{kind: wind, specimen: S1}, {kind: endurance, specimen: S1}, {kind: wind, specimen: S2}, {kind: wind, specimen: S3}]}, kinds: "['wind', 'endurance']"}
      expect: {value: 1}
    - {change: {kinds: "['wind']"}, expect: {value: 3}}

- id: isolation.stability-specimens
  clause: FEMA 356 9.2.9.2.7
  title: {en: Specimens tested statically under both extreme loads, el: Δείγματα που δοκιμάστηκαν στατικά με τα δύο ακραία φορτία}
  basis: text
  function: stability_specimens
  symbol: n_s
  of: {t: isolator_type}
  value: count(s for s in distinct(t.tests.specimen) where all(any(p.kind == 'stability' and p.specimen == s and p.load_case == l for p in t.tests) for l in ['maximum', 'minimum']))
  examples:
    - given: {t: {tests: [{kind: stability, specimen: S1, load_case: maximum}, {kind: stability, specimen: S1, load_case: minimum}, {kind: stability, specimen: S2, load_case: maximum}]}}
      expect: {value: 1}
    - {change: {t: {tests: [{kind: stability, specimen: S1, load_case: maximum}, {kind: stability, specimen: S1, load_case: minimum}]}}, expect: {value: 1}}
    - {change: {t: {tests: [{kind: stability, specimen: S1, load_case: maximum}, {kind: stability, specimen: S1, load_case: typical}]}}, expect: {value: 0}}

- id: isolation.cycles-near
  clause: FEMA 356 9.2.9.5.1
  title: {en: Cycles of the step nearest to a displacement, el: Κύκλοι της πλησιέστερης βαθμίδας σε μια μετατόπιση}
  basis: text
  note: {en: "Sliders count at the typical load only: overturning adds to one what it takes from another.", el: "Τα εφέδρανα ολίσθησης λαμβάνονται μόνο με το τυπικό φορτίο: η ανατροπή προσθέτει στο ένα ό,τι αφαιρεί από άλλο."}
  function: cycles_near
  of: {t: isolator_type, D: mm, with_endurance: flag}
  let:
    tested:
      value: "[c for p in t.tests where (p.kind == 'increments' or (with_endurance and p.kind == 'endurance')) and (p.at_typical_load or t.is_rubber) for c in p.design_cycles]"
      en: Cycles of the tests
      el: Κύκλοι των δοκιμών
    Δ: min_by(abs(c.amplitude - D) for c in tested).amplitude
  value: "[c for c in tested where same_step(c.amplitude, Δ)]"
  examples:
    - given:
        t:
          kind: flat-slider
          tests:
            - {kind: increments, load_case: typical, design_cycles: [{amplitude: 100 mm}, {amplitude: 199 mm}, {amplitude: 201 mm}, {amplitude: 300 mm}]}
            - {kind: increments, load_case: maximum, design_cycles: [{amplitude: 200 mm}]}
            - {kind: endurance, design_cycles: [{amplitude: 200 mm}]}
        D: 180 mm
        with_endurance: false
      expect: {count(value): 2, Δ: 199.0 mm}
    - {change: {with_endurance: true}, expect: {count(value): 3}}

- id: isolation.tested-lower-stiffness
  clause: FEMA 356 (9-14) to (9-17)
  title: {en: Least effective stiffness of one isolator by test, el: Ελάχιστη ενεργός δυσκαμψία ενός μονωτήρα από τις δοκιμές}
  basis: corrected
  note:
    en: The equations are missing from the translation. Each cycle is carried from its own amplitude to the displacement along its bilinear loop. A type excused from testing counts with its bound.
    el: Οι εξισώσεις λείπουν από τη μετάφραση. Κάθε κύκλος ανάγεται από το εύρος του στη μετατόπιση μέσω του διγραμμικού βρόχου του. Τύπος που απαλλάσσεται από τις δοκιμές λαμβάνεται με το όριό του.
  function: tested_lower_stiffness
  symbol: k_min
  of: {t: isolator_type, D: mm, with_endurance: flag, extreme_forces: flag}
  value:
    - lower_force(t, D, 0) / D if given(t.tested_as)
    - min(c.extreme_stiffness + c.strength * (1 / D - 1 / c.half_range) for c in cycles_near(t, D, with_endurance)) if extreme_forces
    - min(c.stiffness + c.strength * (1 / D - 1 / c.half_range) for c in cycles_near(t, D, with_endurance)) otherwise
  examples:
    - given:
        t:
          tests:
            - kind: endurance
              design_cycles:
                - {amplitude: 250 mm, half_range: 250 mm, strength: 100 kN, stiffness: 1350 kN/m, extreme_stiffness: 1400 kN/m}
                - {amplitude: 250 mm, half_range: 250 mm, strength: 100 kN, stiffness: 1550 kN/m, extreme_stiffness: 1600 kN/m}
        D: 200 mm
        with_endurance: true
        extreme_forces: false
      expect: {value: 1450 kN/m}
    - {change: {extreme_forces: true}, expect: {value: 1500 kN/m}}
    - {change: {t: {id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}, tested_as: Report 12}}, expect: {value: 1500 kN/m}}

- id: isolation.tested-upper-stiffness
  clause: FEMA 356 (9-14) to (9-17)
  title: {en: Largest effective stiffness of one isolator by test, el: Μέγιστη ενεργός δυσκαμψία ενός μονωτήρα από τις δοκιμές}
  basis: corrected
  note:
    en: The equations are missing from the translation. Each cycle is carried from its own amplitude to the displacement along its bilinear loop. A type excused from testing counts with its bound.
    el: Οι εξισώσεις λείπουν από τη μετάφραση. Κάθε κύκλος ανάγεται από το εύρος του στη μετατόπιση μέσω του διγραμμικού βρόχου του. Τύπος που απαλλάσσεται από τις δοκιμές λαμβάνεται με το όριό του.
  function: tested_upper_stiffness
  symbol: k_max
  of: {t: isolator_type, D: mm, with_endurance: flag, extreme_forces: flag}
  value:
    - upper_force(t, D, 0) / D if given(t.tested_as)
    - max(c.extreme_stiffness + c.strength * (1 / D - 1 / c.half_range) for c in cycles_near(t, D, with_endurance)) if extreme_forces
    - max(c.stiffness + c.strength * (1 / D - 1 / c.half_range) for c in cycles_near(t, D, with_endurance)) otherwise
  examples:
    - given:
        t:
          tests:
            - kind: endurance
              design_cycles:
                - {amplitude: 250 mm, half_range: 250 mm, strength: 100 kN, stiffness: 1350 kN/m, extreme_stiffness: 1400 kN/m}
                - {amplitude: 250 mm, half_range: 250 mm, strength: 100 kN, stiffness: 1550 kN/m, extreme_stiffness: 1600 kN/m}
        D: 200 mm
        with_endurance: true
        extreme_forces: false
      expect: {value: 1650 kN/m}
    - {change: {extreme_forces: true}, expect: {value: 1700 kN/m}}
    - {change: {t: {id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}, tested_as: Report 12}}, expect: {value: 1850 kN/m}}

- id: isolation.tested-loop-area
  clause: FEMA 356 9.2.9.5.2
  title: {en: Least loop area of one isolator by test, el: Ελάχιστο εμβαδόν βρόχου ενός μονωτήρα από τις δοκιμές}
  basis: text
  function: tested_loop_area
  symbol: e_min
  of: {t: isolator_type, D: mm, with_endurance: flag}
  value:
    - lower_loop_area(t, D, 0) if given(t.tested_as)
    - min(4 * c.strength * max(D - c.yield_displacement, 0) for c in cycles_near(t, D, with_endurance)) otherwise
  examples:
    - given:
        t: {tests: [{kind: endurance, design_cycles: [{amplitude: 250 mm, strength: 110 kN, yield_displacement: 20 mm}, {amplitude: 250 mm, strength: 105 kN, yield_displacement: 20 mm}]}]}
        D: 200 mm
        with_endurance: true
      expect: {value: 75.60 kN·m}
    - {change: {t: {id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}, tested_as: Report 12}}, expect: {value: 72.00 kN·m}}
