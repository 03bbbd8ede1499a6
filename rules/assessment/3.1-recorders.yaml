# A recorder does not say what its columns hold.
- id: assessment.recorder-columns
  clause: "3.1"
  title: {en: Columns of the recorder of reactions, el: Στήλες του αρχείου καταγραφής των αντιδράσεων}
  basis: text
  for: pushover
  only: given(unexplained_reactions)
  let:
    n: {value: unexplained_reactions, en: Columns added up, el: Στήλες που αθροίστηκαν}
  ask:
    en: >-
      The base shear was taken as minus the sum of all the recorder's columns after the time, for the submission does not say what they
      hold. Is each of them a reaction in the direction of the push? If any is a moment or another force, the curve is wrong, and the
      submission must give each node's columns with per_node.
    el: >-
      Ως τέμνουσα βάσης ελήφθη το αντίθετο του αθροίσματος όλων των στηλών του αρχείου καταγραφής μετά τον χρόνο, επειδή η υποβολή δεν
      δηλώνει τι περιέχουν. Είναι όλες αντιδράσεις στη διεύθυνση της φόρτισης; Αν κάποια είναι ροπή ή άλλη δύναμη, η καμπύλη είναι
      εσφαλμένη και η υποβολή πρέπει να δηλώσει τις στήλες κάθε κόμβου με το per_node.
  examples:
    - {given: {unexplained_reactions: 4}, expect: {status: review, n: 4}}

- id: assessment.modal-recorder-columns
  clause: "6.3"
  title: {en: Columns of the recorder of reactions of a mode, el: Στήλες του αρχείου καταγραφής των αντιδράσεων ιδιομορφής}
  basis: text
  for: modal_pushover
  only: given(unexplained_reactions)
  let:
    n: {value: unexplained_reactions, en: Columns added up, el: Στήλες που αθροίστηκαν}
  ask:
    en: >-
      The base shear was taken as minus the sum of all the recorder's columns after the time, for the submission does not say what they
      hold. Is each of them a reaction in the direction of the push? If any is a moment or another force, the curve is wrong, and the
      submission must give each node's columns with per_node.
    el: >-
      Ως τέμνουσα βάσης ελήφθη το αντίθετο του αθροίσματος όλων των στηλών του αρχείου καταγραφής μετά τον χρόνο, επειδή η υποβολή δεν
      δηλώνει τι περιέχουν. Είναι όλες αντιδράσεις στη διεύθυνση της φόρτισης; Αν κάποια είναι ροπή ή άλλη δύναμη, η καμπύλη είναι
      εσφαλμένη και η υποβολή πρέπει να δηλώσει τις στήλες κάθε κόμβου με το per_node.
  examples:
    - {given: {unexplained_reactions: 4}, expect: {status: review, n: 4}}
