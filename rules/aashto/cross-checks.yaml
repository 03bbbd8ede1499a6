# The isolators, their tests and the records, against the rest of the submission.
- id: aashto.kind-against-data
  clause: "14.1"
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

- id: aashto.weight-equilibrium
  clause: 7.1.1
  title: {en: The isolators' loads add up to the seismic weight, el: Τα φορτία των μονωτήρων ισορροπούν το σεισμικό βάρος}
  basis: text
  note:
    en: >-
      The weight lies between the dead loads and those with the live load present in the earthquake. The 10 % allowed on either side, for
      loads that differ within a type, is not a figure of the code.
    el: >-
      Το βάρος βρίσκεται μεταξύ των μόνιμων φορτίων και του αθροίσματός τους με το κινητό φορτίο που συνυπάρχει με τον σεισμό. Η ανοχή 10 %
      προς κάθε πλευρά, για φορτία που διαφέρουν μέσα στον ίδιο τύπο, δεν προέρχεται από τον κανονισμό.
  let:
    ΣQ_L: sum(t.count * t.vertical_load.seismic_live for t in isolation.isolator_types where given(t.vertical_load.seismic_live))
    W_min: 0.9 * isolators_dead_load
    W_max: 1.1 * (isolators_dead_load + ΣQ_L)
  require: W_min <= isolation.supported_weight <= W_max
  yes_no: true
  examples:
    - given:
        isolation.supported_weight: 19000 kN
        isolation.isolator_types: [{id: A, count: 10, vertical_load: {dead: 2000 kN, seismic_live: 200 kN}}]
      expect: {status: pass, W_min: 18000 kN, W_max: 24200 kN}
    - {change: {isolation.supported_weight: 17500 kN}, expect: {status: fail}}
    - {change: {isolation.supported_weight: 24500 kN}, expect: {status: fail}}

- id: aashto.distinct-motions
  clause: 7.3(c)
  title: {en: The pairs of records differ, el: Τα ζεύγη καταγραφών διαφέρουν μεταξύ τους}
  basis: text
  when: [{if: analysis.method == 'time-history', else: {en: The analysis is not a time history., el: Δεν γίνεται ανάλυση χρονοϊστορίας.}}]
  require: distinct_motions >= 3
  yes_no: true
  examples:
    - {given: {analysis.method: time-history, distinct_motions: 3}, expect: {status: pass}}
    - {change: {distinct_motions: 2}, expect: {status: fail}}

- id: aashto.own-record
  clause: 13.2(a)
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

- id: aashto.own-shear-record
  clause: 15.3.2
  title: {en: Each bearing has its own record, el: Κάθε εφέδρανο έχει δική του καταγραφή}
  basis: text
  note: {en: Two measured records never have the same sum of forces.,
      el: Δύο μετρημένες καταγραφές δεν έχουν ποτέ το ίδιο άθροισμα δυνάμεων.}
  for: shear_test
  let:
    ΣF: sum(abs(p.force) for p in loops)
    n_same: count(t for t in isolation.shear_tests where t != shear_test and sum(abs(p.force) for p in t.loops) == ΣF)
  require: n_same == 0
  yes_no: true
  examples:
    - given: {isolation.shear_tests: [{id: A, loops: [{force: 10 kip}]}, {id: B, loops: [{force: 11 kip}]}]}
      subject: A
      expect: {status: pass}
    - change: {isolation.shear_tests: [{id: A, loops: [{force: 10 kip}]}, {id: B, loops: [{force: -10 kip}]}]}
      expect: {status: fail}

- id: aashto.stated-displacement-order
  clause: "8"
  title: {en: The total displacement against the design displacement, el: Συνολική μετατόπιση έναντι της μετατόπισης σχεδιασμού}
  basis: text
  note: {en: 2 % is allowed for rounding., el: Επιτρέπεται απόκλιση 2 % για στρογγύλευση.}
  let:
    D_min: 0.98 * isolation.stated_design_displacement
  require: isolation.stated_total_design_displacement >= D_min
  yes_no: true
  examples:
    - given: {isolation.stated_design_displacement: 5 in, isolation.stated_total_design_displacement: 5.5 in}
      expect: {status: pass, D_min: 4.90 in}
    - {change: {isolation.stated_total_design_displacement: 4.8 in}, expect: {status: fail}}

- id: aashto.exception-test-displacement
  clause: "12.2"
  title: {en: The static test shows the travel needed without a restoring force,
      el: Η στατική δοκιμή τεκμηριώνει τη διαδρομή που απαιτείται χωρίς δύναμη επαναφοράς}
  basis: text
  for: prototype_test
  only: kind == 'stability'
  when:
    - if: not has_restoring_force
      else: {en: The system has a restoring force., el: Το σύστημα διαθέτει δύναμη επαναφοράς.}
  require: held_displacement >= 0.98 * exception_displacement
  examples:
    - given: {kind: stability, held_displacement: 900 mm, exception_displacement: 900 mm, has_restoring_force: false}
      expect: {status: pass, utilisation: 0.9800}
    - {change: {held_displacement: 500 mm}, expect: {status: fail}}
