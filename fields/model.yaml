# The designer's structural model, and what a submission says about it. The lists marked from_model are filled in by the reader.
submission:
  fields:
    model: {group: model, en: Structural model, el: Προσομοίωμα}

model:
  label: {en: Structural model, el: Προσομοίωμα}
  nature: fact
  fields:
    file:
      type: text
      required: true
      en: Model file
      el: Αρχείο προσομοιώματος
      note: {en: "From ETABS, SAP2000 or CSiBridge, as text or as tables in Excel.", el: "Από ETABS, SAP2000 ή CSiBridge, ως κείμενο ή ως πίνακες σε Excel."}
    results:
      type: text
      many: true
      en: Files with the designer's result tables
      el: Αρχεία με τους πίνακες αποτελεσμάτων του μελετητή
      note: {en: Tables in the model file itself are read without being named., el: Οι πίνακες του ίδιου του αρχείου διαβάζονται χωρίς να δηλωθούν.}
    loads:
      group: model_loads
      en: Kinds of the load patterns
      el: Είδη των φορτίσεων
      note: {en: A pattern that is not named keeps the kind that the file gives it., el: Φόρτιση που δεν αναφέρεται κρατά το είδος που της δίνει το αρχείο.}
    self_weight:
      nature: claim
      type: text
      en: Load pattern that holds the self-weight
      el: Φόρτιση που περιέχει το ίδιο βάρος
    seismic_cases:
      by: [x, y]
      group: seismic_case
      en: Seismic load case
      el: Σεισμική περίπτωση φόρτισης
    seismic_combinations:
      nature: claim
      type: text
      many: true
      en: The designer's seismic combinations
      el: Σεισμικοί συνδυασμοί του μελετητή
      note: {en: "Left out, they are formed from the gravity and seismic cases.", el: "Αν παραλειφθούν, σχηματίζονται από τις περιπτώσεις βαρύτητας και σεισμού."}
    section_properties:
      list: section_properties
      en: Properties of sections known only by name
      el: Χαρακτηριστικά διατομών γνωστών μόνο με το όνομά τους
    beam_bars: {list: beam_schedule, en: Schedule of beam bars, el: Πίνακας οπλισμών δοκών}
    differences: {list: model_difference, from_model: true, may_be_empty: true, en: Values that differ from the model, el: Τιμές που διαφέρουν από το προσομοίωμα}
    doubts: {list: model_doubt, from_model: true, may_be_empty: true, en: What the model leaves open, el: Όσα αφήνει ανοικτά το προσομοίωμα}

model_loads:
  label: {en: Kinds of the load patterns, el: Είδη των φορτίσεων}
  nature: claim
  fields:
    permanent: {type: text, many: true, en: Permanent loads, el: Μόνιμα φορτία}
    imposed: {type: text, many: true, en: Imposed loads of the storey's category, el: Επιβαλλόμενα φορτία της κατηγορίας του ορόφου}
    storage: {type: text, many: true, en: Imposed loads of storage areas, el: Επιβαλλόμενα φορτία χώρων αποθήκευσης}
    snow: {type: text, many: true, en: Snow, el: Χιόνι}
    ignored: {type: text, many: true, en: Loads that take no part in the seismic situation, el: Φορτία που δεν μετέχουν στη σεισμική κατάσταση}

seismic_case:
  label: {en: Seismic load case, el: Σεισμική περίπτωση φόρτισης}
  nature: claim
  fields:
    case:
      type: text
      many: true
      required: true
      en: Name
      el: Όνομα
      note: {en: "Several are alternatives, as for the sides of the accidental eccentricity.", el: "Περισσότερες είναι εναλλακτικές, όπως για τις πλευρές της τυχηματικής εκκεντρότητας."}
    factor:
      type: number
      range: [0.01, 100]
      symbol: f_E
      required: true
      en: Factor that brings its results to the design level
      el: Συντελεστής αναγωγής των αποτελεσμάτων της στη στάθμη σχεδιασμού

section_properties:
  label: {en: Catalogue section, el: Διατομή καταλόγου}
  nature: fact
  fields:
    id: {type: id}
    area: {unit: cm^2, range: [0.1 cm^2, 1e6 cm^2], symbol: A, required: true, en: Area, el: Εμβαδόν}
    major_second_moment: {unit: cm^4, range: [0.001 cm^4, 1e12 cm^4], symbol: I_33, required: true, en: Second moment about axis 3, el: Ροπή αδράνειας περί τον άξονα 3}
    minor_second_moment: {unit: cm^4, range: [0.001 cm^4, 1e12 cm^4], symbol: I_22, required: true, en: Second moment about axis 2, el: Ροπή αδράνειας περί τον άξονα 2}
    torsion_constant: {unit: cm^4, range: [0.0001 cm^4, 1e12 cm^4], symbol: J, required: true, en: Torsion constant, el: Σταθερά στρέψης}

beam_schedule:
  label: {en: Row of the beam schedule, el: Γραμμή του πίνακα οπλισμών δοκών}
  nature: fact
  fields:
    id: {type: id}
    top:
      by: {start: {en: start, el: αρχή}, span: {en: span, el: άνοιγμα}, end: {en: end, el: τέλος}}
      type: text
      en: Top bars
      el: Άνω οπλισμός
      note: {en: "As 3Ø16+1Ø14. The start is the end of lower x or y.", el: "Όπως 3Ø16+1Ø14. Αρχή είναι το άκρο με το μικρότερο x ή y."}
    bottom:
      by: {start: {en: start, el: αρχή}, span: {en: span, el: άνοιγμα}, end: {en: end, el: τέλος}}
      type: text
      en: Bottom bars
      el: Κάτω οπλισμός
    hoops:
      by: {ends: {en: ends, el: άκρα}, span: {en: span, el: άνοιγμα}}
      type: text
      en: Hoops
      el: Συνδετήρες
      note: {en: "Legs, diameter and spacing, as 2Ø8/100 or 2Ø8/10 cm.", el: "Σκέλη, διάμετρος και απόσταση, όπως 2Ø8/100 ή 2Ø8/10 cm."}
    confined_length: {unit: m, range: [0 m, 50 m], symbol: l_c, en: Length of the close hoops at each end, el: Μήκος πυκνών συνδετήρων σε κάθε άκρο}
    flange_width: {unit: mm, range: [0.1 m, 10 m], symbol: b_eff, en: Effective flange width, el: Συνεργαζόμενο πλάτος}
    slab_bar_area: {unit: mm^2, range: [0 mm^2, 50000 mm^2], symbol: "A_s,slab", en: Slab bars within the flange, el: Οπλισμός πλάκας στο συνεργαζόμενο πλάτος}

model_difference:
  label: {en: Typed value, el: Δηλωμένη τιμή}
  nature: fact
  fields:
    id: {type: id}
    kind:
      choice:
        written: {en: written in the model, el: γραμμένη στο προσομοίωμα}
        measured: {en: worked out from the model, el: υπολογισμένη από το προσομοίωμα}
        open: {en: not settled by the model, el: δεν κρίνεται από το προσομοίωμα}
      en: Kind of value
      el: Είδος τιμής
    quantity: {type: text, en: Input, el: Δεδομένο}
    typed: {type: text, en: In the submission, el: Στην υποβολή}
    modelled: {type: text, en: In the model, el: Στο προσομοίωμα}
    size: {unit: "%", range: [0 %, 100 %], symbol: Δ, en: Difference over the larger value, el: Διαφορά προς τη μεγαλύτερη τιμή}

model_doubt:
  label: {en: Note on the model, el: Παρατήρηση για το προσομοίωμα}
  nature: fact
  fields:
    id: {type: id}
    topic:
      choice:
        omission: {en: not modelled, el: δεν προσομοιώνεται}
        unchecked: {en: members not checked, el: μέλη που δεν ελέγχονται}
        placeholder: {en: placeholder bars, el: ενδεικτικός οπλισμός}
        loads: {en: loads, el: φορτία}
        estimate: {en: estimate, el: εκτίμηση}
      en: Topic
      el: Θέμα
    statement: {type: text, en: What the model shows, el: Τι δείχνει το προσομοίωμα}

section:
  nature: fact
  fields:
    hoop_rebar:
      refers_to: rebar
      from_model: true
      en: "Steel of the hoops, where it is not that of the bars"
      el: Χάλυβας των συνδετήρων, όταν διαφέρει από των ράβδων

beam:
  nature: fact
  fields:
    cantilever: {type: flag, from_model: true, en: It is a cantilever, el: Είναι πρόβολος}
