# The movements of bearings and joints, held against those of the deck.

- id: oamg-fb.bearing-slip
  clause: 1.4.4(1)
  title:
    en: Seismic movement within a bearing, before multiplying by q
    el: Σεισμική μετακίνηση εφεδράνου πριν από τον πολλαπλασιασμό επί q
  basis: text
  for: bearing
  case: direction
  derive: slip
  symbol: d_b
  unit: mm
  value: if held[direction] then 0 mm else abs(displacement[direction].seismic)
  examples:
    - given: {kind: sliding, moves_along: x, displacement.x.seismic: -40 mm}
      expect: {value: 40.00 mm}
    - given: {kind: fixed}
      expect: {value: 0.000 mm}

- id: oamg-fb.piers-follow-deck
  clause: 1.4.4(1)
  title: {en: Displacement at a pier against the rest of the deck, el: Μετακίνηση σε μεσόβαθρο έναντι του υπόλοιπου φορέα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. A straight deck in one piece moves alike along its whole length, so each pier's figure
      must reach 80 % of the greatest.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Ευθύγραμμος ενιαίος φορέας έχει την ίδια διαμήκη μετακίνηση σε όλο το μήκος
      του, άρα η τιμή κάθε μεσοβάθρου πρέπει να φθάνει το 80 % της μεγαλύτερης.
  for: pier
  when:
    - if: one_body and bridge.deck.straight and not any(s.fixed_to_deck for s in bridge.end_supports)
      else: {en: The deck does not move as one., el: Ο φορέας δεν μετακινείται ενιαία.}
    - if: given(deck_displacement.x)
      else: {en: No displacement is stated., el: Δεν δηλώνεται μετακίνηση.}
  let:
    d_min: {value: 0.80 * deck_motion.x, unit: mm}
  require: abs(deck_displacement.x) >= d_min
  yes_no: true
  examples:
    - given: {one_body: true, bridge.deck.straight: true, bridge.end_supports: [], deck_motion.x: 50 mm, deck_displacement.x: -48 mm}
      expect: {status: pass, d_min: 40.00 mm}
    - {change: {deck_displacement.x: 30 mm}, expect: {status: fail}}

- id: oamg-fb.pier-bearings-follow-deck
  clause: 1.4.4(1)
  title: {en: Movement of a pier's bearings against the deck, el: Μετακίνηση των εφεδράνων μεσοβάθρου έναντι του φορέα}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. With the pier's own deformation, each must make up 70 % of the deck's displacement.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Μαζί με την παραμόρφωση του ίδιου του βάθρου, το καθένα πρέπει να καλύπτει
      το 70 % της μετακίνησης του φορέα.
  for: pier
  only: deck_connection == 'bearings'
  case: direction
  when:
    - if: not any(b.held[direction] for b in bearings) and not held_by_link[direction]
      else: {en: The deck is held in this direction., el: Ο φορέας συγκρατείται στη διεύθυνση αυτή.}
    - if: given(deformation[direction]) and (along or given(deck_displacement[direction]))
      else:
        en: The displacements of the pier and the deck are not both stated.
        el: Δεν δηλώνονται οι μετακινήσεις και του βάθρου και του φορέα.
  over: b in bearings
  let:
    along:
      value: direction == 'x' and one_body and bridge.deck.straight
      en: The deck moves as one
      el: Ο φορέας μετακινείται ενιαία
    d_min: {value: "0.70 * (if along then deck_motion.x else abs(deck_displacement[direction]))", unit: mm}
  require: b.slip[direction] + abs(deformation[direction]) >= d_min
  yes_no: true
  examples:
    - given:
        deck_connection: bearings
        held_by_link.x: false
        one_body: true
        bridge.deck.straight: true
        deck_motion.x: 100 mm
        deformation.x: -20 mm
        bearings: [{held.x: false, slip.x: 40 mm}]
      expect: {status: fail, d_min: 70.00 mm}
    - {change: {one_body: false, deck_displacement.x: 80 mm}, expect: {status: pass, d_min: 56.00 mm}}

- id: oamg-fb.abutment-bearings-follow-deck
  clause: 1.4.4(1)
  title: {en: Movement of an abutment's bearings against the deck, el: Μετακίνηση των εφεδράνων ακροβάθρου έναντι του φορέα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. With the abutment's own deformation, each must make up 80 % of the deck's displacement.
      A straight deck in one piece moves alike along its whole length.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Μαζί με την παραμόρφωση του ίδιου του ακροβάθρου, το καθένα πρέπει να
      καλύπτει το 80 % της μετακίνησης του φορέα. Ευθύγραμμος ενιαίος φορέας έχει την ίδια διαμήκη μετακίνηση σε όλο το μήκος του.
  for: end_support
  only: needs_seismic_check and kind == 'abutment'
  case: direction
  when:
    - if: not fixed_to_deck and not any(b.held[direction] for b in bearings) and not held_by_link[direction]
      else: {en: The deck is held in this direction., el: Ο φορέας συγκρατείται στη διεύθυνση αυτή.}
    - if: if direction == 'x' then one_body and bridge.deck.straight else given(deck_displacement.y)
      else:
        en: The deck's displacement here does not follow from the submission.
        el: Η μετακίνηση του φορέα στη θέση αυτή δεν προκύπτει από την υποβολή.
  over: b in bearings
  let:
    d_a: {value: "if given(deformation[direction]) then abs(deformation[direction]) else 0 mm", unit: mm}
    d_min: {value: 0.80 * (if direction == 'x' then deck_motion.x else abs(deck_displacement.y)), unit: mm}
  require: b.slip[direction] + d_a >= d_min
  yes_no: true
  examples:
    - given:
        kind: abutment
        deck_connection: bearings
        links: []
        one_body: true
        bridge.deck.straight: true
        deck_motion.x: 100 mm
        deck_displacement.y: -50 mm
        bearings: [{held: {x: false, y: false}, slip: {x: 70 mm, y: 45 mm}}]
      expect: {status: fail, d_min: 80.00 mm}
    - {change: {deformation.x: 15 mm}, expect: {status: pass}}
    - {change: {}, case: y, expect: {status: pass, d_min: 40.00 mm}}
    - {change: {one_body: false}, expect: {status: not-applicable}}

- id: oamg-fb.joint-follows-bearings
  clause: 1.4.4(1)
  title: {en: Movement of a joint against the bearings below it, el: Μετακίνηση αρμού έναντι των εφεδράνων του}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. The seismic movement of the joint must reach 85 % of the least of theirs.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Η σεισμική μετακίνηση του αρμού πρέπει να φθάνει το 85 % της μικρότερης των
      εφεδράνων.
  for: joint
  only: support.kind == 'abutment'
  case: direction
  when:
    - if: moves[direction] and support.deck_connection != 'monolithic'
      else: {en: The deck is held in this direction., el: Ο φορέας συγκρατείται στη διεύθυνση αυτή.}
  let:
    d_min: {value: "0.85 * min(b.slip[direction] for b in support.bearings)", unit: mm}
  require: abs(displacement[direction].seismic) >= d_min
  yes_no: true
  examples:
    - given:
        displacement.x.seismic: -40 mm
        support: {kind: abutment, deck_connection: bearings, bearings: [{slip.x: 40 mm}, {slip.x: 50 mm}]}
      expect: {status: pass, d_min: 34.00 mm}
    - {change: {displacement.x.seismic: 20 mm}, expect: {status: fail}}

- id: oamg-fb.bearings-follow-joint
  clause: 1.4.4(3)
  title: {en: Slow movements of the bearings against the joint above them, el: Βραδείες μετακινήσεις των εφεδράνων έναντι του αρμού τους}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Each bearing's permanent and thermal movements must reach 70 % of the joint's. The joint
      is fitted later, so only its thermal movement is held against theirs, at 55 %.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Η μόνιμη και η θερμική μετακίνηση κάθε εφεδράνου πρέπει να φθάνουν το 70 %
      των αντίστοιχων του αρμού. Ο αρμός τοποθετείται αργότερα, γι' αυτό μόνο η θερμική του μετακίνηση συγκρίνεται με τη δική τους, στο 55
      %.
  for: joint
  only: support.kind == 'abutment'
  when:
    - if: not support.fixed_to_deck
      else: {en: The abutment is fixed to the deck., el: Το ακρόβαθρο συνδέεται σταθερά με τον φορέα.}
  let:
    k_b: 0.70
    k_j: 0.55
    d_G: {value: min(abs(b.displacement.x.permanent) for b in support.bearings), unit: mm}
    d_T: {value: min(abs(b.displacement.x.thermal) for b in support.bearings), unit: mm}
  require: >-
    d_G >= k_b * abs(displacement.x.permanent) and d_T >= k_b * abs(displacement.x.thermal) and abs(displacement.x.thermal) >= k_j * d_T
  yes_no: true
  examples:
    - given:
        displacement.x: {permanent: 20 mm, thermal: 30 mm}
        support: {kind: abutment, deck_connection: bearings, bearings: [{displacement.x: {permanent: 38 mm, thermal: 30 mm}}]}
      expect: {status: pass, k_b: 0.700, k_j: 0.550}
    - {change: {displacement.x.permanent: 76 mm}, expect: {status: fail}}
    - {change: {displacement.x.thermal: 60 mm}, expect: {status: fail}}
    - {change: {displacement.x.thermal: 15 mm}, expect: {status: fail}}

- id: oamg-fb.thermal-movement
  clause: 1.4.4(3)
  title: {en: Thermal movement against the length of the deck, el: Θερμική μετακίνηση έναντι του μήκους του φορέα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. At the bearings, and at the joints, the two ends together must move by 15 K at 10⁻⁵ per
      K. No design temperature is as low.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Τόσο στα εφέδρανα όσο και στους αρμούς, τα δύο άκρα μαζί πρέπει να
      μετακινούνται όσο αντιστοιχεί σε 15 K με 10⁻⁵ ανά K. Καμία θερμοκρασία σχεδιασμού δεν είναι τόσο μικρή.
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: one_body and all(s.kind == 'abutment' and not s.fixed_to_deck for s in bridge.end_supports)
      else: {en: The deck is not one piece that moves on both abutments., el: Ο φορέας δεν είναι ενιαίος και κινητός και στα δύο ακρόβαθρα.}
  let:
    d_b: {value: sum(max(abs(b.displacement.x.thermal) for b in s.bearings) for s in bridge.end_supports), unit: mm}
    d_j: {value: sum(max(abs(j.displacement.x.thermal) for j in s.joints) for s in bridge.end_supports), unit: mm}
    d_min: {value: 15 * 1e-5 * deck_extent, unit: mm}
  require: d_b >= d_min and d_j >= d_min
  yes_no: true
  examples:
    - given:
        one_body: true
        bridge.deck.length: 100 m
        bridge.end_supports:
          - {kind: abutment, fixed_to_deck: false, bearings: [{displacement.x.thermal: 25 mm}], joints: [{displacement.x.thermal: -20 mm}]}
      expect: {status: pass, d_min: 15.00 mm}
    - {change: {bridge.deck.length: 150 m}, expect: {status: fail}}
