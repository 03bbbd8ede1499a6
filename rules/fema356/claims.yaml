# Claims that excuse a check and that nothing can test, each put to the reviewer with what it switches off.
- id: fema356.nonlinear-superstructure
  clause: 9.2.2.4.3
  title: {en: Superstructure said to be modelled as nonlinear, el: Ανωδομή που δηλώνεται ότι προσομοιώθηκε μη γραμμικά}
  basis: text
  when:
    - {if: not linear_procedure, else: {en: The procedure is linear., el: Η μέθοδος είναι γραμμική.}}
    - if: isolation.superstructure.model == 'nonlinear'
      else: {en: The superstructure's model is linear., el: Το προσομοίωμα της ανωδομής είναι γραμμικό.}
  concerns: [isolation.superstructure.model]
  ask:
    en: Does the model let the superstructure's members yield? This claim switches off the check that the superstructure stays elastic.
    el: Επιτρέπει το προσομοίωμα τη διαρροή των μελών της ανωδομής; Με τη δήλωση αυτή δεν ελέγχεται ότι η ανωδομή παραμένει ελαστική.
  examples:
    - {given: {analysis.method: pushover, isolation.superstructure.model: nonlinear}, expect: {status: review}}
    - {change: {isolation.superstructure.model: linear}, expect: {status: not-applicable}}

- id: fema356.superstructure-ratios
  clause: 9.2.2.4.3
  title: {en: Stated ratios of demand to capacity, el: Δηλωμένοι λόγοι απαίτησης προς ικανότητα}
  basis: text
  when:
    - if: analysis.method != 'time-history' or isolation.superstructure.model == 'linear'
      else: {en: A nonlinear time history needs no such ratios., el: Η μη γραμμική ανάλυση χρονοϊστορίας δεν χρειάζεται τέτοιους λόγους.}
  let:
    DCR_d: isolation.superstructure.deformation_controlled_ratio
    DCR_f: isolation.superstructure.force_controlled_ratio
  concerns: [isolation.superstructure]
  ask:
    en: >-
      Are these the largest ratios in the members' calculations? The members are not recomputed, and these two figures alone excuse the
      design from a nonlinear model of the superstructure.
    el: >-
      Είναι αυτοί οι μεγαλύτεροι λόγοι στους υπολογισμούς των μελών; Τα μέλη δεν επανυπολογίζονται, και οι δύο αυτές τιμές αρκούν για να
      απαλλαγεί η μελέτη από μη γραμμικό προσομοίωμα της ανωδομής.
  examples:
    - {given: {analysis.method: pushover}, expect: {status: review}}
    - {given: {analysis.method: time-history, isolation.superstructure.model: nonlinear}, expect: {status: not-applicable}}

- id: fema356.untested-independence
  clause: 9.2.3.3.1(2.4)
  title: {en: Properties said to be independent of rate and load, el: Ιδιότητες που δηλώνονται ανεξάρτητες από τον ρυθμό και το φορτίο}
  basis: text
  for: isolator_type
  when:
    - {if: analysis.method != 'time-history', else: {en: The analysis is a time history., el: Γίνεται ανάλυση χρονοϊστορίας.}}
    - if: given(tested_as) or is_rubber or count(tests) == 0
      else: {en: The type's own tests settle it., el: Το ζήτημα κρίνεται από τις δοκιμές του ίδιου του τύπου.}
  concerns: [rate_dependent, bilateral_dependent, load_dependent]
  ask:
    en: >-
      Do the test reports support what is claimed about dependence on rate, on vertical load and on bilateral load? Each independence
      claimed lifts a condition of 9.2.3.3 that would call for a nonlinear analysis.
    el: >-
      Τεκμηριώνουν οι εκθέσεις δοκιμών όσα δηλώνονται για την εξάρτηση από τον ρυθμό, το κατακόρυφο φορτίο και τη διαξονική φόρτιση; Κάθε
      δήλωση ανεξαρτησίας αίρει έναν όρο της 9.2.3.3 που θα επέβαλλε μη γραμμική ανάλυση.
  examples:
    - {given: {analysis.method: pushover, kind: curved-slider, tested_as: Report 114}, expect: {status: review}}
    - {change: {tested_as: ~, tests: [{id: T1, kind: rate}]}, expect: {status: not-applicable}}
