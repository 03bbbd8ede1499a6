# Claims that lower the action or raise a capacity, each put to the reviewer with what it switches off.
- id: assessment.action-classes
  clause: "2.1"
  title: {en: Classes that set the action, el: Κατηγορίες που καθορίζουν τη δράση}
  basis: text
  when:
    - if: any(o.spectrum_source != 'table' for o in assessment.objectives)
      else: {en: Every objective has its own spectrum., el: Κάθε στόχος έχει δικό του φάσμα.}
  let:
    γ_I: assessed_importance
  concerns: [site.ground_type, site.eak_soil, building.importance_class, assessment.spectrum_code]
  ask:
    en: >-
      Do the ground report and the structure's use support the stated ground type and importance, and is the spectrum that of the code in
      force? A firmer ground or a lower class lowers every target displacement.
    el: >-
      Τεκμηριώνονται από τη γεωτεχνική έκθεση και τη χρήση του έργου η κατηγορία εδάφους και η σπουδαιότητα που δηλώνονται, και είναι το
      φάσμα εκείνο του ισχύοντος κανονισμού; Καλύτερο έδαφος ή χαμηλότερη σπουδαιότητα μειώνει όλες τις στοχευόμενες μετακινήσεις.
  examples:
    - {given: {assessment.objectives: [{id: SD}]}, expect: {status: review}}
    - {given: {assessment.objectives: [{id: SD, plateau_end: 0.5 s}]}, expect: {status: not-applicable}}

- id: assessment.agreed-objectives
  clause: "2.3"
  title: {en: Objectives agreed with the owner, el: Στόχοι που συμφωνήθηκαν με τον Κύριο του Έργου}
  basis: text
  concerns: [assessment.objectives.limit_state, assessment.objectives.non_structural_level, assessment.objectives.return_period]
  ask:
    en: >-
      Are these the objectives that the owner and the authority set? A limit state that is not listed is not checked, and neither is a
      longer return period.
    el: >-
      Είναι αυτοί οι στόχοι που όρισαν ο Κύριος του Έργου και η αρμόδια αρχή; Δεν ελέγχεται στάθμη επιτελεστικότητας που δεν δηλώνεται, ούτε
      μεγαλύτερη περίοδος επαναφοράς.
  examples:
    - {given: {assessment.objectives: [{id: SD}]}, expect: {status: review}}

- id: assessment.knowledge-for-pushover
  clause: EN 1998-3 3.3.1
  title: {en: The knowledge level allows a nonlinear analysis, el: Η στάθμη αξιοπιστίας δεδομένων επιτρέπει ανελαστική ανάλυση}
  basis: unconfirmed
  note:
    en: By Table 3.1, as recalled, limited knowledge allows linear analysis only.
    el: Κατά τον Πίνακα 3.1, από μνήμης, η περιορισμένη γνώση επιτρέπει μόνο ελαστική ανάλυση.
  when:
    - if: given(assessment.knowledge_level) or any(given(member.section) for member in assessment.member_ends)
      else: {en: "No section is recomputed, so no knowledge level is stated.",
          el: "Δεν επανυπολογίζονται διατομές, οπότε δεν δηλώνεται στάθμη αξιοπιστίας δεδομένων."}
  require: assessment.knowledge_level != 'KL1'
  yes_no: true
  examples:
    - {given: {assessment.knowledge_level: KL2}, expect: {status: pass}}
    - {given: {assessment.knowledge_level: KL1}, expect: {status: fail}}

- id: assessment.normal-knowledge
  clause: EN 1998-3 3.3.3
  title: {en: Normal knowledge claimed, el: Δήλωση κανονικής γνώσης}
  basis: unconfirmed
  when:
    - if: given(assessment.knowledge_level) or any(given(member.section) for member in assessment.member_ends)
      else: {en: "No section is recomputed, so no knowledge level is stated.",
          el: "Δεν επανυπολογίζονται διατομές, οπότε δεν δηλώνεται στάθμη αξιοπιστίας δεδομένων."}
    - {if: assessment.knowledge_level == 'KL2', else: {en: Another level is claimed., el: Δηλώνεται άλλη στάθμη.}}
  let:
    CF: confidence_factor
  concerns: [assessment.knowledge_level, materials.concrete, materials.rebar]
  ask:
    en: >-
      Do extended inspection and testing, or the original documents with limited checks, support normal knowledge (KL2)? The claim allows
      the pushover, and lowers the confidence factor on the strengths from 1.35 to 1.20.
    el: >-
      Τεκμηριώνεται η κανονική γνώση (KL2) με εκτεταμένη επιθεώρηση και δοκιμές, ή με τα αρχικά στοιχεία της μελέτης και περιορισμένους
      ελέγχους; Η δήλωση επιτρέπει την ανελαστική ανάλυση και μειώνει τον συντελεστή αξιοπιστίας των αντοχών από 1,35 σε 1,20.
  examples:
    - {given: {assessment.knowledge_level: KL2}, expect: {status: review}}
    - {given: {assessment.knowledge_level: KL3}, expect: {status: not-applicable}}

- id: assessment.full-knowledge
  clause: EN 1998-3 3.3.4
  title: {en: Full knowledge claimed, el: Δήλωση πλήρους γνώσης}
  basis: unconfirmed
  when:
    - if: given(assessment.knowledge_level) or any(given(member.section) for member in assessment.member_ends)
      else: {en: "No section is recomputed, so no knowledge level is stated.",
          el: "Δεν επανυπολογίζονται διατομές, οπότε δεν δηλώνεται στάθμη αξιοπιστίας δεδομένων."}
    - {if: assessment.knowledge_level == 'KL3', else: {en: Another level is claimed., el: Δηλώνεται άλλη στάθμη.}}
  let:
    CF: confidence_factor
  concerns: [assessment.knowledge_level, materials.concrete, materials.rebar]
  ask:
    en: >-
      Do comprehensive inspection and testing, or complete drawings and original test reports with limited checks, support full knowledge
      (KL3)? The claim switches off the confidence factor, so the mean strengths count unreduced.
    el: >-
      Τεκμηριώνεται η πλήρης γνώση (KL3) με διεξοδική επιθεώρηση και δοκιμές, ή με πλήρη σχέδια, αρχικές εκθέσεις δοκιμών και περιορισμένους
      ελέγχους; Η δήλωση καταργεί τον συντελεστή αξιοπιστίας, οπότε οι μέσες αντοχές λαμβάνονται χωρίς μείωση.
  examples:
    - {given: {assessment.knowledge_level: KL3}, expect: {status: review}}
    - {given: {assessment.knowledge_level: KL2}, expect: {status: not-applicable}}

- id: assessment.seismic-detailing
  clause: EN 1998-3 A.3.2.2
  title: {en: Section said to be detailed for earthquakes, el: Διατομή που δηλώνεται ότι έχει αντισεισμικές λεπτομέρειες}
  basis: secondary
  for: existing_section
  when:
    - if: (given(assessment.sections) or any(given(member.section) for member in assessment.member_ends)) and seismic_detailing
      else: {en: No seismic detailing is claimed., el: Δεν δηλώνονται αντισεισμικές λεπτομέρειες.}
  concerns: [existing_section, seismic_detailing]
  ask:
    en: >-
      Did the survey find hoops closed with 135° hooks? The claim switches off the division of the ultimate rotation by 1.2, and lets
      confinement count.
    el: >-
      Διαπιστώθηκαν κατά την αποτύπωση συνδετήρες κλειστοί με άγκιστρα 135°; Με τη δήλωση αυτή η γωνία στροφής αστοχίας δεν διαιρείται με
      1,2, και λαμβάνεται υπόψη η περίσφιγξη.
  examples:
    - {given: {seismic_detailing: true}, expect: {status: review}}
    - {given: {seismic_detailing: false}, expect: {status: not-applicable}}

- id: assessment.secondary-support
  clause: "3.3"
  title: {en: Column or wall classed as secondary, el: Υποστύλωμα ή τοίχωμα που χαρακτηρίζεται δευτερεύον}
  basis: text
  for: member_end
  only: role == 'secondary' and given(section) and section.kind != 'beam'
  concerns: [member_end, role]
  ask:
    en: >-
      Can the structure resist the earthquake without this member? The claim raises its limit of rotation at significant damage, and
      switches off the safety factors on its shear resistance.
    el: >-
      Μπορεί η κατασκευή να παραλάβει τον σεισμό χωρίς το μέλος αυτό; Η δήλωση αυξάνει το όριο της γωνίας στροφής του στις σημαντικές βλάβες
      και καταργεί τους συντελεστές ασφαλείας στη διατμητική του αντοχή.
  examples:
    - {given: {role: secondary, section: {kind: column}}, expect: {status: review}}

- id: assessment.stated-capacities
  clause: "3.2"
  title: {en: Capacities stated without a section, el: Ικανότητες που δηλώνονται χωρίς διατομή}
  basis: text
  when:
    - if: any(not given(member.section) for member in assessment.member_ends)
      else: {en: Every member end has a section., el: Όλα τα άκρα μελών έχουν διατομή.}
  concerns: [assessment.member_ends]
  ask:
    en: >-
      Were the stated rotations and resistances checked against the members' sections, with the confidence factor? An end without a section
      switches off their recomputation.
    el: >-
      Ελέγχθηκαν οι δηλωμένες γωνίες στροφής και αντοχές με βάση τις διατομές των μελών και τον συντελεστή αξιοπιστίας; Σε άκρο χωρίς
      διατομή δεν επανυπολογίζονται.
  examples:
    - {given: {assessment.member_ends: [{id: C1}]}, expect: {status: review}}
    - {given: {assessment.member_ends: [{id: C1, section: {kind: beam}}]}, expect: {status: not-applicable}}
