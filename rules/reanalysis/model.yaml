# The reader of a model lists where the submission differs from it, and what it leaves open. These rules judge both lists.
- id: reanalysis.margins
  clause: "1"
  title: {en: Margins of agreement, el: Περιθώρια συμφωνίας}
  basis: text
  note:
    en: A figure written in the model may differ by rounding. One worked out from it may differ by the way of measuring, and the model's is used.
    el: Τιμή γραμμένη στο προσομοίωμα μπορεί να διαφέρει κατά τη στρογγύλευση. Τιμή υπολογισμένη από αυτό μπορεί να διαφέρει κατά τον τρόπο μέτρησης, και χρησιμοποιείται εκείνη του προσομοιώματος.
  table: margins
  columns: [kind, Δ_max]
  rows:
    - [written, 1 %]
    - [measured, 10 %]
    - [open, 1 %]

- id: reanalysis.model-contradiction
  clause: "1"
  title: {en: A typed value agrees with the model, el: Η δηλωμένη τιμή συμφωνεί με το προσομοίωμα}
  basis: text
  note:
    en: The other checks use the typed value where the model's is written in it, and the model's where it is worked out.
    el: Οι λοιποί έλεγχοι χρησιμοποιούν τη δηλωμένη τιμή όταν εκείνη του προσομοιώματος είναι γραμμένη, και τη δική του όταν είναι υπολογισμένη.
  for: model_difference
  only: kind != 'open'
  let:
    Δ_max: {value: "margins[kind].Δ_max", unit: "%"}
  yes_no: true
  adjust: []
  require: typed == modelled or size <= Δ_max
  examples:
    - {given: {id: A, kind: written, typed: 500 mm, modelled: 400 mm, size: 20 %}, expect: {status: fail, ratio: 20.00}}
    - {change: {typed: 402 mm, size: 0.5 %}, expect: {status: pass, ratio: 0.500}}
    - {change: {kind: measured, typed: 420 mm, size: 4.8 %}, expect: {status: pass, ratio: 0.480}}

- id: reanalysis.model-override
  clause: "1"
  title: {en: A typed value takes the place of the model's, el: Η δηλωμένη τιμή αντικαθιστά εκείνη του προσομοιώματος}
  basis: text
  for: model_difference
  only: kind == 'open'
  when: size > margins[kind].Δ_max
  let:
    what: {value: quantity, en: Input, el: Δεδομένο}
    used: {value: typed, en: "Typed, and used in the checks", el: Δηλώθηκε και χρησιμοποιείται στους ελέγχους}
    shown: {value: modelled, en: In the model, el: Στο προσομοίωμα}
  ask:
    en: The model suggests another value than the submission types. Do the drawings or the calculations bear the typed one out?
    el: Το προσομοίωμα υποδεικνύει άλλη τιμή από αυτήν που δηλώνει η υποβολή. Επιβεβαιώνουν τη δηλωμένη τα σχέδια ή οι υπολογισμοί;
  examples:
    - {given: {id: A, kind: open, quantity: e, typed: 5 %, modelled: 0 %, size: 1.03 %}, expect: {status: review}}
    - {change: {size: 0.97 %}, expect: {status: not-applicable}}

- id: reanalysis.model-placeholder-bars
  clause: "2"
  title: {en: The model's bars are those of the drawings, el: Ο οπλισμός του προσομοιώματος είναι ο οπλισμός των σχεδίων}
  basis: text
  for: model_doubt
  only: topic == 'placeholder'
  let:
    shown: {value: statement, en: The model shows, el: Το προσομοίωμα δείχνει}
  ask:
    en: The checks use these bars. Do the drawings show the same? If not, give the drawings' bars under the section's id.
    el: Οι έλεγχοι χρησιμοποιούν αυτόν τον οπλισμό. Δείχνουν τον ίδιο τα σχέδια; Αν όχι, δώστε τον οπλισμό των σχεδίων στον κωδικό της διατομής.
  examples:
    - {given: {id: A, topic: placeholder, statement: B1}, expect: {status: review}}

- id: reanalysis.model-loads
  clause: "2"
  title: {en: Loads that are not counted as the model has them, el: Φορτία που δεν λογίζονται όπως τα έχει το προσομοίωμα}
  basis: text
  for: model_doubt
  only: topic == 'loads'
  let:
    shown: {value: statement, en: The model shows, el: Το προσομοίωμα δείχνει}
  ask:
    en: The masses and the seismic combinations rest on what is stated below. Is it right?
    el: Οι μάζες και οι σεισμικοί συνδυασμοί στηρίζονται στην παρακάτω διαπίστωση. Είναι σωστή η παραδοχή;
  examples:
    - {given: {id: A, topic: loads, statement: B1}, expect: {status: review}}

- id: reanalysis.model-omission
  clause: "2"
  title: {en: Records of the model that are not read, el: Εγγραφές του προσομοιώματος που δεν διαβάζονται}
  basis: text
  for: model_doubt
  only: topic == 'omission'
  let:
    shown: {value: statement, en: The model shows, el: Το προσομοίωμα δείχνει}
  ask:
    en: These records bear on stiffness, mass or load. Do the loads and members taken from the model still stand without them?
    el: Οι εγγραφές αυτές επηρεάζουν δυσκαμψία, μάζα ή φορτία. Ισχύουν χωρίς αυτές τα φορτία και τα μέλη που ελήφθησαν από το προσομοίωμα;
  examples:
    - {given: {id: A, topic: omission, statement: B1}, expect: {status: review}}

- id: reanalysis.model-unchecked-members
  clause: "2"
  title: {en: Members of the model that are not checked, el: Μέλη του προσομοιώματος που δεν ελέγχονται}
  basis: text
  for: model_doubt
  only: topic == 'unchecked'
  let:
    shown: {value: statement, en: The model shows, el: Το προσομοίωμα δείχνει}
  ask:
    en: No rule reaches these members. Were they checked by other means, or do they need no check?
    el: Κανένας κανόνας δεν καλύπτει τα μέλη αυτά. Ελέγχθηκαν με άλλον τρόπο, ή δεν χρειάζονται έλεγχο;
  examples:
    - {given: {id: A, topic: unchecked, statement: B1}, expect: {status: review}}

- id: reanalysis.model-estimate
  clause: "2"
  title: {en: Simplifications and unusual assumptions, el: Απλοποιήσεις και ασυνήθεις παραδοχές}
  basis: text
  for: model_doubt
  only: topic == 'estimate'
  let:
    shown: {value: statement, en: The model shows, el: Το προσομοίωμα δείχνει}
  ask:
    en: Do the checks still stand, given what is stated below?
    el: Ισχύουν οι έλεγχοι, με δεδομένη την παρακάτω διαπίστωση;
  examples:
    - {given: {id: A, topic: estimate, statement: B1}, expect: {status: review}}
