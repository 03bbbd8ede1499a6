# What a link is said to do, held against the bearings and the deck beside it.

- id: oamg-fb.pier-held-by-link
  clause: 2.7.6(7)
  title:
    en: A link holds the deck to the pier in the design earthquake
    el: Σύνδεσμος συγκρατεί τον φορέα στο μεσόβαθρο υπό τον σεισμό σχεδιασμού
  basis: text
  for: pier
  case: direction
  derive: held_by_link
  value: any(l.direction == direction and l.purpose in ['no-gap', 'limited-gap'] for l in links)
  examples:
    - given: {links: [{direction: x, purpose: no-gap}]}
      expect: {value: true}
    - given: {links: [{direction: x, purpose: short-seat}, {direction: y, purpose: no-gap}]}
      expect: {value: false}

- id: oamg-fb.support-held-by-link
  clause: 2.7.6(7)
  title:
    en: A link holds the deck to the end support in the design earthquake
    el: Σύνδεσμος συγκρατεί τον φορέα στην ακραία στήριξη υπό τον σεισμό σχεδιασμού
  basis: text
  for: end_support
  case: direction
  derive: held_by_link
  value: any(l.direction == direction and l.purpose in ['no-gap', 'limited-gap'] for l in links)
  examples:
    - given: {links: [{direction: x, purpose: limited-gap}]}
      expect: {value: true}
    - given: {links: [{direction: x, purpose: short-seat}, {direction: y, purpose: no-gap}]}
      expect: {value: false}

- id: oamg-fb.link-purpose
  clause: 2.7.6(3)
  title: {en: Purpose of a link against its support, el: Σκοπός συνδέσμου έναντι της στήριξής του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The purpose sets the gap and the force that are checked. A link that holds the deck lets
      its bearings move by its gap and 5 mm at most.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Ο σκοπός καθορίζει το περιθώριο και τη δύναμη που ελέγχονται. Σύνδεσμος που
      συγκρατεί τον φορέα αφήνει τα εφέδρανα να μετακινηθούν το πολύ κατά το περιθώριό του συν 5 mm.
  for: bridge_link
  let:
    beside:
      value: if given(pier) then pier.bearings else support.bearings
      en: Bearings of the support
      el: Εφέδρανα της στήριξης
    d_max: {value: (if purpose == 'limited-gap' then gap else 0 mm) + 5 mm, unit: mm}
  fails_if:
    - if: purpose == 'fixed-bearings' and not any(b.held[direction] for b in beside)
      because:
        en: No bearing of the support is fixed in this direction.
        el: Κανένα εφέδρανο της στήριξης δεν είναι σταθερό στη διεύθυνση αυτή.
    - if: purpose == 'elastomeric-bearings' and not any(b.kind == 'elastomeric' for b in beside)
      because: {en: The support has no elastomeric bearing., el: Η στήριξη δεν έχει ελαστομεταλλικό εφέδρανο.}
    - if: purpose == 'span-hinge' and (given(pier) or support.kind != 'span-hinge')
      because: {en: The support is not a hinge within a span., el: Η στήριξη δεν είναι άρθρωση ανοίγματος.}
  require: purpose not in ['no-gap', 'limited-gap'] or all(b.slip[direction] <= d_max for b in beside)
  yes_no: true
  examples:
    - given:
        purpose: fixed-bearings
        direction: x
        support: {kind: abutment, bearings: [{kind: elastomeric, displacement.x.seismic: 40 mm}]}
      expect: {status: fail}
    - {change: {purpose: elastomeric-bearings}, expect: {status: pass}}
    - {change: {purpose: span-hinge}, expect: {status: fail}}
    - {change: {purpose: no-gap}, expect: {status: fail, d_max: 5.000 mm}}
    - {change: {purpose: limited-gap, gap: 38 mm}, expect: {status: pass, d_max: 43.00 mm}}
    - given: {purpose: fixed-bearings, direction: x, pier: {bearings: [{kind: fixed}]}}
      expect: {status: pass}
    - {change: {purpose: elastomeric-bearings}, expect: {status: fail}}

- id: oamg-fb.link-held-weight
  clause: 2.7.6(6)
  title: {en: Weight that the link holds, el: Βάρος που συγκρατεί ο σύνδεσμος}
  basis: text
  for: bridge_link
  derive: held_weight
  symbol: Q_h
  unit: kN
  value: if given(deck_weight) or not one_body then deck_weight else deck_seismic_weight
  examples:
    - given: {one_body: true, deck_seismic_weight: 21000 kN}
      expect: {value: 21000 kN}
    - {change: {deck_weight: 20000 kN}, expect: {value: 20000 kN}}

- id: oamg-fb.link-deck-weight
  clause: 2.7.6(6)
  title: {en: Weight that a link holds against the deck, el: Βάρος που συγκρατεί ο σύνδεσμος έναντι του φορέα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. On a deck in one piece it must reach 95 % of the deck's weight. Otherwise the parts must
      weigh 70 % of their length's share, with half the length on each side of an intermediate support.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Σε ενιαίο φορέα πρέπει να φθάνει το 95 % του βάρους του. Αλλιώς τα τμήματα
      πρέπει να ζυγίζουν το 70 % όσου αναλογεί στο μήκος τους, με το μισό μήκος σε κάθε πλευρά ενδιάμεσης στήριξης.
  for: bridge_link
  when:
    - if: purpose in ['short-seat', 'span-hinge']
      else: {en: The link takes a capacity-design action., el: Ο σύνδεσμος δέχεται ικανοτική δράση.}
    - if: held_length_known
      else: {en: The spans are not given., el: Δεν δίνονται τα ανοίγματα.}
  let:
    Q: if purpose == 'span-hinge' then max(deck_weight, other_deck_weight) else held_weight
    l:
      - (pier.span_before + pier.span_after) / 2 if given(pier)
      - support.deck_length if support.kind == 'abutment'
      - support.deck_length / 2 otherwise
    Q_min:
      - 0.95 * bridge.deck.weight if one_body
      - 0.70 * bridge.deck.weight * l / bridge.deck.length otherwise
  require: Q >= Q_min
  yes_no: true
  examples:
    - given: {purpose: short-seat, deck_weight: 3000 kN, one_body: true, bridge.deck: {weight: 20000 kN, length: 100 m}}
      expect: {status: fail, Q_min: 19000 kN}
    - {change: {one_body: false, support: {kind: abutment, deck_length: 20 m}}, expect: {status: pass, Q_min: 2800 kN}}
    - {change: {one_body: false, held_length_known: true, pier: {span_before: 20 m, span_after: 30 m}}, expect: {status: fail, Q_min: 3500 kN}}
    - change: {one_body: false, purpose: span-hinge, other_deck_weight: 9000 kN, support: {kind: span-hinge, deck_length: 60 m}}
      expect: {status: pass, Q_min: 4200 kN}
