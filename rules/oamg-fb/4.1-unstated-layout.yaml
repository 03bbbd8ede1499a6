# Facts of the deck that only cross-checks read. Where one is left out, the reviewer is asked in their place.

- id: oamg-fb.deck-extent
  clause: 4.1(4)
  title: {en: Known length of the deck, el: Γνωστό μήκος του φορέα}
  basis: text
  note:
    en: Where no length is stated, the deck is at least as long as the greatest length given at an end support.
    el: Αν δεν δηλώνεται μήκος, ο φορέας έχει τουλάχιστον το μεγαλύτερο μήκος που δίνεται σε ακραία στήριξη.
  derive: deck_extent
  symbol: L_d
  unit: m
  value:
    - bridge.deck.length if given(bridge.deck.length)
    - max(s.deck_length for s in bridge.end_supports where s.seated) otherwise
  examples:
    - given: {bridge.end_supports: [{deck_length: 40 m}, {deck_length: 100 m}, {deck_connection: monolithic}]}
      expect: {value: 100 m}
    - {change: {bridge.deck.length: 120 m}, expect: {value: 120 m}}

- id: oamg-fb.unstated-deck-length
  clause: 4.1(4)
  title: {en: A deck of unstated length, el: Φορέας χωρίς δηλωμένο μήκος}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not given(bridge.deck.length)
      else: {en: The length is stated., el: Το μήκος δηλώνεται.}
  ask:
    en: >-
      The deck's length is not stated, so nothing bears out the lengths that size the seats and the thermal movements, or the positions of
      the supports. Do they agree with the drawings?
    el: >-
      Δεν δηλώνεται το μήκος του φορέα, άρα δεν επιβεβαιώνονται τα μήκη από τα οποία προκύπτουν οι εδράσεις και οι θερμικές μετακινήσεις,
      ούτε οι θέσεις των στηρίξεων. Συμφωνούν με τα σχέδια;
  examples:
    - given: {bridge.deck.width: 13 m}
      expect: {status: review}
    - {change: {bridge.deck.length: 100 m}, expect: {status: not-applicable}}

- id: oamg-fb.unstated-deck-width
  clause: 3.2.1(2)
  title: {en: A deck of unstated width, el: Φορέας χωρίς δηλωμένο πλάτος}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not given(bridge.deck.width)
      else: {en: The width is stated., el: Το πλάτος δηλώνεται.}
  ask:
    en: >-
      The deck's width is not stated, so two cross-checks are off. Does each abutment's wall have the length on the drawings, and do the
      forces of any piles balance the moment of their pier?
    el: >-
      Δεν δηλώνεται το πλάτος του φορέα, άρα δεν γίνονται δύο διασταυρώσεις. Έχει ο τοίχος κάθε ακροβάθρου το μήκος των σχεδίων και
      εξισορροπούν οι δυνάμεις των τυχόν πασσάλων τη ροπή του βάθρου τους;
  examples:
    - given: {bridge.deck.length: 100 m}
      expect: {status: review}
    - {change: {bridge.deck.width: 13 m}, expect: {status: not-applicable}}

- id: oamg-fb.unstated-deck-system
  clause: 4.1(4)
  title: {en: A deck of unstated system, el: Φορέας χωρίς δηλωμένο στατικό σύστημα}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: deck_system == 'unstated'
      else: {en: The system is stated or follows from the supports., el: Το σύστημα δηλώνεται ή προκύπτει από τις στηρίξεις.}
  ask:
    en: >-
      The deck's system is not stated, so seats on the piers are not checked, and the lengths and movements at the supports are not held
      against one another. Is every support on which the deck ends listed as an end support, with the whole length of deck that it holds?
    el: >-
      Δεν δηλώνεται το στατικό σύστημα του φορέα, άρα δεν ελέγχονται εδράσεις στα μεσόβαθρα και δεν διασταυρώνονται τα μήκη και οι
      μετακινήσεις στις στηρίξεις. Δηλώνεται ως ακραία κάθε στήριξη όπου τερματίζει ο φορέας, με όλο το μήκος φορέα που της αντιστοιχεί;
  examples:
    - given: {deck_system: unstated}
      expect: {status: review}
    - {change: {deck_system: continuous}, expect: {status: not-applicable}}

- id: oamg-fb.link-length-known
  clause: 2.7.6(6)
  title: {en: The length of deck that a link holds is known, el: Το μήκος φορέα που συγκρατεί ο σύνδεσμος είναι γνωστό}
  basis: text
  for: bridge_link
  derive: held_length_known
  value: one_body or (given(bridge.deck.length) and (not given(pier) or all(given(p.station) for p in bridge.piers)))
  examples:
    - given: {one_body: false, bridge.deck.length: 60 m, support: {kind: abutment}}
      expect: {value: true}
    - {change: {bridge.deck.length: ~}, expect: {value: false}}
    - given: {one_body: false, bridge.deck.length: 60 m, bridge.piers: [{id: P1}], pier: P1}
      expect: {value: false}

- id: oamg-fb.link-weight-by-review
  clause: 2.7.6(6)
  title: {en: Weight that a link holds on spans of unstated length, el: Βάρος που συγκρατεί σύνδεσμος σε ανοίγματα χωρίς δηλωμένο μήκος}
  basis: text
  for: bridge_link
  when:
    - if: purpose in ['short-seat', 'span-hinge'] and not held_length_known
      else: {en: No stated weight is left untested., el: Δεν μένει δηλωμένο βάρος χωρίς διασταύρωση.}
  let:
    Q: {value: held_weight, unit: kN}
  ask:
    en: The spans are not given, so this weight is not held against the deck's. Is it the weight of the whole part that the link holds?
    el: >-
      Δεν δίνονται τα ανοίγματα, άρα το βάρος αυτό δεν διασταυρώνεται με του φορέα. Είναι το βάρος όλου του τμήματος που συγκρατεί ο
      σύνδεσμος;
  examples:
    - given: {purpose: short-seat, held_length_known: false, deck_weight: 3000 kN}
      expect: {status: review, Q: 3000 kN}
    - {change: {held_length_known: true}, expect: {status: not-applicable}}
