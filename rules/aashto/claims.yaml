# Claims that excuse a check and that nothing can test, each put to the reviewer with what it switches off.
- id: aashto.ductile-substructure
  clause: "6"
  title: {en: Force reduced for ductility, el: Δύναμη μειωμένη λόγω πλαστιμότητας}
  basis: text
  for: substructure
  only: kind != 'abutment'
  when:
    - if: response_modification > 1.5
      else: {en: The pier is designed as essentially elastic., el: Το βάθρο σχεδιάζεται ως ουσιαστικά ελαστικό.}
  let:
    R: response_modification
  ask:
    en: >-
      Is the pier of the stated kind in both directions, and detailed to yield? Its elastic force is divided by this factor, where an
      essentially elastic pier takes 1.5.
    el: >-
      Είναι το βάθρο του δηλωμένου είδους και στις δύο διευθύνσεις, και έχει διαμορφωθεί για διαρροή; Η ελαστική δύναμή του διαιρείται με
      αυτόν τον συντελεστή, ενώ για ουσιαστικά ελαστικό βάθρο λαμβάνεται 1,5.
  examples:
    - {given: {kind: single-column, response_modification: 1.55}, expect: {status: review}}
    - {change: {response_modification: 1.5}, expect: {status: not-applicable}}

- id: aashto.ends-on-piers
  clause: "6"
  title: {en: Fewer than two abutments, el: Λιγότερα από δύο ακρόβαθρα}
  basis: text
  when:
    - {if: category_group != 'A', else: {en: The category is A., el: Η κατηγορία είναι A.}}
    - if: count(s for s in isolation.substructures where s.kind == 'abutment') < 2
      else: {en: Both abutments are listed., el: Δηλώνονται και τα δύο ακρόβαθρα.}
  concerns: [isolation.substructures]
  ask:
    en: Does the deck really end on a pier? A support listed as a pier has its force divided by R, which an abutment may not.
    el: >-
      Καταλήγει πράγματι ο φορέας σε μεσόβαθρο; Η δύναμη στήριξης που δηλώνεται ως μεσόβαθρο διαιρείται με R, πράγμα που δεν επιτρέπεται σε
      ακρόβαθρο.
  examples:
    - given: {category_group: B, isolation.substructures: [{id: A1, kind: abutment}, {id: A2, kind: wall-pier}]}
      expect: {status: review}
    - change: {isolation.substructures: [{id: A1, kind: abutment}, {id: A2, kind: abutment}]}
      expect: {status: not-applicable}

- id: aashto.credible-spectrum
  clause: "12.3"
  title: {en: Design said to rest on a maximum credible spectrum, el: Μελέτη που δηλώνεται ότι βασίζεται στο μέγιστο αξιόπιστο φάσμα}
  basis: text
  when:
    - if: isolation.maximum_credible_spectrum
      else: {en: The design rests on the design spectrum., el: Η μελέτη βασίζεται στο φάσμα σχεδιασμού.}
  let:
    A: acceleration
    D_stab: stable_displacement
  concerns: [isolation.maximum_credible_spectrum]
  ask:
    en: >-
      Is this acceleration coefficient that of the maximum credible earthquake, and not the map's? The claim cuts the displacement at which
      the isolators must be stable, and be tested, from 1.5 to 1.1 times the total one (from 3.0 to 2.2 without a restoring force).
    el: >-
      Αντιστοιχεί αυτός ο συντελεστής επιτάχυνσης στον μέγιστο αξιόπιστο σεισμό και όχι στον χάρτη; Η δήλωση μειώνει τη μετατόπιση στην
      οποία οι μονωτήρες πρέπει να είναι ευσταθείς και να δοκιμαστούν από 1,5 σε 1,1 φορές τη συνολική (από 3,0 σε 2,2 χωρίς δύναμη
      επαναφοράς).
  examples:
    - {given: {isolation.maximum_credible_spectrum: true}, expect: {status: review}}
    - {change: {isolation.maximum_credible_spectrum: false}, expect: {status: not-applicable}}

- id: aashto.other-isolator
  clause: "14.1"
  title: {en: Isolator said to be neither rubber nor sliding, el: Μονωτήρας που δεν δηλώνεται ως ελαστομεταλλικός ή ολίσθησης}
  basis: text
  for: isolator_type
  only: kind == 'other'
  ask:
    en: >-
      Is the isolator free of load-bearing rubber? The claim switches off the strain limits of section 14 and the production tests of
      section 15.
    el: >-
      Είναι ο μονωτήρας χωρίς φέρον ελαστομερές; Με τη δήλωση αυτή δεν ελέγχονται τα όρια παραμόρφωσης της ενότητας 14 ούτε οι δοκιμές
      παραγωγής της ενότητας 15.
  examples:
    - {given: {kind: other}, expect: {status: review}}

- id: aashto.rejected-bearing
  clause: 15.3.1
  title: {en: Bearing rejected in its compression test, el: Εφέδρανο που απορρίφθηκε στη δοκιμή θλίψης}
  basis: text
  for: proof_test
  only: irregular_bulging
  ask:
    en: Was this bearing kept out of the works? Its bulging suggests poor bond, so it is not counted among the tested bearings.
    el: >-
      Αποκλείστηκε το εφέδρανο αυτό από το έργο; Η διόγκωσή του υποδεικνύει κακή συγκόλληση, οπότε δεν προσμετράται στα δοκιμασμένα
      εφέδρανα.
  examples:
    - {given: {irregular_bulging: true}, expect: {status: review}}
