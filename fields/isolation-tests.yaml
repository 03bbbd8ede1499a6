# Tests of isolators: on prototypes, and on the bearings that are built in.
isolation:
  nature: fact
  fields:
    prototype_tests: {list: prototype_test, may_be_empty: true, en: Prototype tests, el: Δοκιμές προτύπων}
    proof_tests: {list: proof_test, may_be_empty: true, en: Compression tests of production bearings, el: Δοκιμές θλίψης εφεδράνων παραγωγής}
    shear_tests: {list: shear_test, may_be_empty: true, en: Shear tests of production bearings, el: Δοκιμές διάτμησης εφεδράνων παραγωγής}

isolator_type:
  nature: claim
  fields:
    tested_as:
      type: text
      en: Similar unit whose tests stand in
      el: Παρόμοιος μονωτήρας του οποίου ισχύουν οι δοκιμές
      note: {en: "Names the unit and its test report. The type then needs no prototype tests, and the reviewer is asked.", el: "Αναφέρει τον μονωτήρα και την έκθεση δοκιμών του. Ο τύπος τότε δεν χρειάζεται δοκιμές προτύπων και ερωτάται ο ελεγκτής."}
    rate_dependent: {type: flag, en: "Properties depend on the rate of loading, as claimed", el: Ιδιότητες εξαρτώμενες από τον ρυθμό φόρτισης κατά τη μελέτη}
    bilateral_dependent: {type: flag, en: "Properties depend on bilateral load, as claimed", el: Ιδιότητες εξαρτώμενες από τη διαξονική φόρτιση κατά τη μελέτη}
    load_dependent: {type: flag, en: "A rubber bearing's properties depend on vertical load, as claimed", el: Ιδιότητες ελαστομεταλλικού εφεδράνου εξαρτώμενες από το κατακόρυφο φορτίο κατά τη μελέτη}
    production_stiffness: {nature: result, unit: kN/m, range: [1 kN/m, 1e6 kN/m], symbol: "k_eff,50", en: Effective stiffness that the design assumes at 50 % strain, el: Ενεργός δυσκαμψία της μελέτης για παραμόρφωση 50 %}
    production_loop_area: {nature: result, unit: kN·m, range: [0.001 kN·m, 1e5 kN·m], symbol: E_50, en: Loop area that the design assumes at 50 % strain, el: Εμβαδόν βρόχου της μελέτης για παραμόρφωση 50 %}

prototype_test:
  label: {en: Prototype test, el: Δοκιμή προτύπου}
  folded_by: isolator_type
  nature: fact
  fields:
    id: {type: id}
    isolator_type: {refers_to: isolator_type, inverse: tests, required: true, en: Isolator type tested, el: Τύπος μονωτήρα της δοκιμής}
    specimen: {type: text, en: Specimen, el: Δείγμα}
    kind:
      required: true
      en: Kind of test
      el: Είδος δοκιμής
      choice:
        wind: {en: cycles at the wind or other non-seismic force, el: κύκλοι στη δύναμη ανέμου ή άλλης μη σεισμικής δράσης, also: [non-seismic]}
        increments: {en: cycles at one or more steps of displacement, el: κύκλοι σε μία ή περισσότερες βαθμίδες μετατόπισης}
        total-maximum: {en: cycles at the total maximum displacement, el: κύκλοι στη συνολική μέγιστη μετατόπιση}
        endurance: {en: repeated cycles at the design displacement, el: επαναλαμβανόμενοι κύκλοι στη μετατόπιση σχεδιασμού}
        stability: {en: static test of stability, el: στατική δοκιμή ευστάθειας}
        rate: {en: cycles at one frequency of a series, el: κύκλοι σε μία συχνότητα μιας σειράς}
        bilateral: {en: cycles with displacement in both directions, el: κύκλοι με μετατόπιση και στις δύο διευθύνσεις}
    load_case:
      en: Case of vertical load
      el: Περίπτωση κατακόρυφου φορτίου
      note: {en: "For increments and stability tests; every other test is run at the typical load.", el: "Για τις δοκιμές βαθμίδων και ευστάθειας· κάθε άλλη δοκιμή γίνεται με το τυπικό φορτίο."}
      choice:
        typical: {en: typical, el: τυπικό}
        maximum: {en: maximum, el: μέγιστο}
        minimum: {en: minimum, el: ελάχιστο}
    vertical_load: {unit: kN, range: [-1e6 kN, 1e6 kN], symbol: N_test, en: Vertical load in the test, el: Κατακόρυφο φορτίο της δοκιμής}
    frequency: {unit: Hz, range: [0.00001 Hz, 100 Hz], symbol: f, en: Frequency of the cycles, el: Συχνότητα των κύκλων}
    transverse_displacement: {unit: mm, range: [0 mm, 5 m], symbol: Δ_t, en: Displacement across the recorded direction, el: Μετατόπιση κάθετα στη διεύθυνση της καταγραφής}
    held_displacement: {unit: mm, range: [0 mm, 5 m], symbol: Δ_st, en: Displacement held in a static test, el: Μετατόπιση της στατικής δοκιμής}
    remained_stable: {type: flag, en: The laboratory reports that the specimen carried the load, el: Το εργαστήριο αναφέρει ότι το δείγμα έφερε το φορτίο}
    loops: {list: loop_point, ordered: true, en: Force-displacement record of one full-size isolator, el: Καταγραφή δύναμης-μετατόπισης ενός μονωτήρα πραγματικών διαστάσεων}

loop_point:
  label: {en: Point of a test record, el: Σημείο καταγραφής δοκιμής}
  nature: fact
  fields:
    displacement: {unit: mm, range: [-5 m, 5 m], required: true, symbol: u, en: Displacement, el: Μετατόπιση}
    force: {unit: kN, range: [-1e6 kN, 1e6 kN], required: true, symbol: F, en: Force, el: Δύναμη}

proof_test:
  label: {en: Compression test of a bearing, el: Δοκιμή θλίψης εφεδράνου}
  folded_by: isolator_type
  nature: fact
  fields:
    id: {type: id}
    isolator_type: {refers_to: isolator_type, inverse: proof_tests, required: true, en: Isolator type tested, el: Τύπος μονωτήρα της δοκιμής}
    vertical_load: {unit: kN, range: [0 kN, 1e6 kN], symbol: N_test, en: Proof load, el: Φορτίο επαλήθευσης}
    duration: {unit: h, range: [1 s, 1000 h], symbol: t, en: Time under load, el: Διάρκεια φόρτισης}
    irregular_bulging: {type: flag, en: The laboratory reports bulging that suggests poor bond, el: Το εργαστήριο αναφέρει διόγκωση που υποδεικνύει κακή συγκόλληση}

shear_test:
  label: {en: Shear test of a bearing, el: Δοκιμή διάτμησης εφεδράνου}
  folded_by: isolator_type
  nature: fact
  fields:
    id: {type: id}
    isolator_type: {refers_to: isolator_type, inverse: shear_tests, required: true, en: Isolator type tested, el: Τύπος μονωτήρα της δοκιμής}
    vertical_load: {unit: kN, range: [0 kN, 1e6 kN], symbol: N_test, en: Vertical load in the test, el: Κατακόρυφο φορτίο της δοκιμής}
    loops: {list: loop_point, ordered: true, en: Force-displacement record of one bearing, el: Καταγραφή δύναμης-μετατόπισης ενός εφεδράνου}
    engineer_approval: {nature: claim, type: text, en: Engineer's approval of a result outside the range, el: Έγκριση του Μηχανικού για αποτέλεσμα εκτός ορίων}
