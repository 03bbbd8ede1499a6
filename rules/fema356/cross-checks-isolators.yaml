# The isolators, their tests and the records, against the rest of the submission.
- id: fema356.kind-against-data
  clause: 9.2.2.1
  title: {en: The kind of isolator against its data, el: Είδος του μονωτήρα έναντι των στοιχείων του}
  basis: text
  note:
    en: Rubber layers or a lead core make it a rubber bearing, and a sliding surface a slider.
    el: Οι στρώσεις ελαστικού ή ο πυρήνας μολύβδου δηλώνουν ελαστομεταλλικό εφέδρανο, και η επιφάνεια ολίσθησης εφέδρανο ολίσθησης.
  for: isolator_type
  require: kind_fits_data
  yes_no: true
  examples:
    - {given: {kind: lead-rubber, layer_count: 20}, expect: {status: pass}}
    - {change: {kind: other}, expect: {status: fail}}

- id: fema356.weight-equilibrium
  clause: 9.2.4.3.2
  title: {en: The isolators' loads add up to the seismic weight, el: Τα φορτία των μονωτήρων ισορροπούν το σεισμικό βάρος}
  basis: text
  note:
    en: >-
      The weight lies between the dead loads and those with half the live load. The 10 % allowed on either side, for loads that differ
      within a type, is not a figure of the code.
    el: >-
      Το βάρος βρίσκεται μεταξύ των μόνιμων φορτίων και του αθροίσματός τους με το μισό κινητό φορτίο. Η ανοχή 10 % προς κάθε πλευρά, για
      φορτία που διαφέρουν μέσα στον ίδιο τύπο, δεν προέρχεται από τον κανονισμό.
  let:
    ΣQ_L: 0.5 * sum(t.count * t.vertical_load.live for t in isolation.isolator_types)
    W_min: 0.9 * isolators_dead_load
    W_max: 1.1 * (isolators_dead_load + ΣQ_L)
  require: W_min <= isolation.supported_weight <= W_max
  yes_no: true
  examples:
    - given:
        isolation.supported_weight: 19000 kN
        isolation.isolator_types: [{id: A, count: 10, vertical_load: {dead: 2000 kN, live: 400 kN}}]
      expect: {status: pass, W_min: 18000 kN, W_max: 24200 kN}
    - {change: {isolation.supported_weight: 17500 kN}, expect: {status: fail}}
    - {change: {isolation.supported_weight: 24500 kN}, expect: {status: fail}}

- id: fema356.distinct-motions
  clause: 9.2.3.2.1
  title: {en: The pairs of records differ, el: Τα ζεύγη καταγραφών διαφέρουν μεταξύ τους}
  basis: text
  when: [{if: analysis.method == 'time-history', else: {en: The analysis is not a time history., el: Δεν γίνεται ανάλυση χρονοϊστορίας.}}]
  require: distinct_motions >= 3
  yes_no: true
  examples:
    - {given: {analysis.method: time-history, distinct_motions: 3}, expect: {status: pass}}
    - {change: {distinct_motions: 2}, expect: {status: fail}}

- id: fema356.own-record
  clause: 9.2.9.2.1
  title: {en: Each test has its own record, el: Κάθε δοκιμή έχει δική της καταγραφή}
  basis: text
  note:
    en: Cycles at the wind force are left out, since the machine imposes their forces.
    el: Εξαιρούνται οι κύκλοι στη δύναμη ανέμου, επειδή τις δυνάμεις τους τις επιβάλλει η μηχανή δοκιμών.
  for: prototype_test
  only: kind not in ['wind', 'stability']
  require: record_copies == 0
  yes_no: true
  examples:
    - {given: {kind: endurance, record_copies: 0}, expect: {status: pass}}
    - {change: {record_copies: 1}, expect: {status: fail}}

- id: fema356.overturning-loads
  clause: 9.2.7.2.6
  title: {en: The isolators' seismic loads resist the overturning moment,
      el: Τα σεισμικά φορτία των μονωτήρων παραλαμβάνουν τη ροπή ανατροπής}
  basis: text
  note:
    en: >-
      The upper bound's force under BSE-2 acts at the centre of the masses, and every isolator takes its whole seismic load at once; without
      positions, at the plan's edge. The 20 % allowed for a dynamic analysis is not a figure of the code.
    el: >-
      Η δύναμη του άνω ορίου στον σεισμό BSE-2 ασκείται στο κέντρο των μαζών, και κάθε μονωτήρας παραλαμβάνει ταυτόχρονα όλο το σεισμικό
      φορτίο του· αν δεν δίνονται θέσεις, στο άκρο της κάτοψης. Η ανοχή 20 % για δυναμική ανάλυση δεν προέρχεται από τον κανονισμό.
  case: direction
  let:
    h_G: sum(s.stated_mass * s.height_above_isolators for s in building.storeys) / sum(building.storeys.stated_mass)
    M_min: 0.8 * system_upper_force(maximum_displacement, 0) * h_G
    c_m: isolation.centre_of_mass[direction]
    M_pos: sum(i.isolator_type.vertical_load.seismic * abs(i.position[direction] - c_m) for i in isolation.isolators)
    M_edge: sum(t.count * t.vertical_load.seismic for t in isolation.isolator_types) * isolation.size[direction] / 2
    M_Q: if given(isolation.isolators) then M_pos else M_edge
  require: M_Q >= M_min
  yes_no: true
  examples:
    # 2 × (100 + 1000 × 0.4) kN at (200 × 1 + 100 × 4) / 300 = 2 m.
    - given:
        maximum_displacement: 400 mm
        isolation.size: {x: 10 m, y: 4 m}
        building.storeys: [{id: L0, height: 1 m, stated_mass: 200 t}, {id: L1, height: 3 m, stated_mass: 100 t}]
        isolation.isolator_types:
          - id: A
            kind: lead-rubber
            count: 2
            vertical_load: {seismic: 200 kN}
            upper_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}
      expect: {status: pass, M_min: 1600 kN·m, M_Q: 2000 kN·m}
    - change:
        isolation.centre_of_mass.x: 5 m
        isolation.isolators: [{id: I1, isolator_type: A, position: {x: 2 m}}, {id: I2, isolator_type: A, position: {x: 9 m}}]
      expect: {status: fail, M_Q: 1400 kN·m}

- id: fema356.restraint-load
  clause: 9.2.7.2.7
  title: {en: Load that uplift restraints add to an isolator, el: Φορτίο που προσθέτει στον μονωτήρα η συγκράτηση έναντι ανύψωσης}
  basis: text
  for: isolator_type
  derive: restraint_load
  symbol: Q_r
  unit: kN
  let:
    added:
      value: "[r.added_vertical_load for r in isolation.restraints where r.kind == 'uplift' and r.isolator_type.id == id]"
      en: Loads of the restraints on this type
      el: Φορτία των συγκρατήσεων στον τύπο αυτόν
  value: if given(isolation.restraints) then max(concat([0 kN], added)) else 0 kN
  examples:
    - given:
        isolation.isolator_types: [{id: A}, {id: B}]
        isolation.restraints:
          - {id: U1, kind: uplift, isolator_type: A, added_vertical_load: 300 kN}
          - {id: U2, kind: uplift, isolator_type: B, added_vertical_load: 500 kN}
          - {id: W1, kind: sacrificial}
      subject: A
      expect: {value: 300 kN}

- id: fema356.analysed-test-displacement
  clause: 9.2.9.2.7
  title: {en: The static test reaches the displacement of the analysis, el: Η στατική δοκιμή φθάνει τη μετατόπιση της ανάλυσης}
  basis: text
  for: prototype_test
  only: kind == 'stability'
  when: [{if: "analysis.method in ['response-spectrum', 'time-history']",
      else: {en: The analysis is static., el: Η ανάλυση είναι στατική.}}]
  require: held_displacement >= 0.98 * isolation.results_scale * isolation.analysed_total_displacement.maximum
  examples:
    - given:
        kind: stability
        held_displacement: 550 mm
        analysis.method: time-history
        isolation.results_scale: 1.1
        isolation.analysed_total_displacement.maximum: 500 mm
      expect: {status: pass, utilisation: 0.9800}
    - {change: {held_displacement: 500 mm}, expect: {status: fail}}

- id: fema356.exception-test-displacement
  clause: "9.2.7.2.4"
  title: {en: The static test shows the travel needed without a restoring force,
      el: Η στατική δοκιμή τεκμηριώνει τη διαδρομή που απαιτείται χωρίς δύναμη επαναφοράς}
  basis: text
  for: prototype_test
  only: kind == 'stability'
  when:
    - if: not (has_rising_force or has_constant_restoring_force)
      else: {en: The system has a restoring force., el: Το σύστημα διαθέτει δύναμη επαναφοράς.}
  require: held_displacement >= 0.98 * exception_displacement
  examples:
    - given: {kind: stability, held_displacement: 900 mm, exception_displacement: 900 mm, has_rising_force: false,
        has_constant_restoring_force: false}
      expect: {status: pass, utilisation: 0.9800}
    - {change: {held_displacement: 500 mm}, expect: {status: fail}}
