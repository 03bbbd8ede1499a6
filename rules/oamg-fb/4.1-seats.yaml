# Seats that (4.1) at the ends does not settle, and the lengths that it reads.

- id: oamg-fb.one-body
  clause: 4.1(4)
  title: {en: The deck is one piece between two ends, el: Ο φορέας είναι ενιαίος μεταξύ δύο άκρων}
  basis: text
  derive: one_body
  value: deck_system in ['single-span', 'continuous'] and count(bridge.end_supports) <= 2
  examples:
    - given: {bridge.deck.system: continuous, bridge.end_supports: [{id: A1}, {id: A2}]}
      expect: {value: true}
    - {change: {bridge.end_supports: [{id: A1}, {id: G}, {id: A2}]}, expect: {value: false}}
    - {change: {bridge.deck.system: simple-spans}, expect: {value: false}}

- id: oamg-fb.span-before
  clause: 4.1(4)
  title: {en: Span before a pier, el: Άνοιγμα πριν από το μεσόβαθρο}
  basis: text
  for: pier
  derive: span_before
  symbol: l_1
  unit: m
  value: station - max(concat([0 m], [p.station for p in bridge.piers where p.station < station]))
  examples:
    - given: {bridge.piers: [{id: P2, station: 50 m}, {id: P1, station: 22 m}]}
      expect: {value: 28.00 m}

- id: oamg-fb.span-after
  clause: 4.1(4)
  title: {en: Span after a pier, el: Άνοιγμα μετά το μεσόβαθρο}
  basis: text
  for: pier
  derive: span_after
  symbol: l_2
  unit: m
  value: min(concat([bridge.deck.length], [p.station for p in bridge.piers where p.station > station])) - station
  examples:
    - given: {bridge.deck.length: 72 m, bridge.piers: [{id: P1, station: 22 m}, {id: P2, station: 50 m}]}
      expect: {value: 28.00 m}

- id: oamg-fb.length-at-all-ends
  clause: 4.1(4)
  title: {en: Sum of the lengths of deck at the end supports, el: Άθροισμα των μηκών φορέα στις ακραίες στηρίξεις}
  basis: text
  derive: length_at_all_ends
  symbol: ΣL
  unit: m
  value: sum(bridge.end_supports.deck_length)
  examples:
    - given: {bridge.end_supports: [{deck_length: 40 m}, {deck_length: 100 m}]}
      expect: {value: 140 m}

- id: oamg-fb.deck-length-at-support
  clause: 4.1(4)
  title: {en: Length of deck at an end support against the deck, el: Μήκος φορέα σε ακραία στήριξη έναντι του φορέα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Each part of the deck counts at both its ends, so the lengths add up to twice the
      deck's. Under simple spans, an abutment's is at least the shorter end span. 5 % is allowed.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Κάθε τμήμα του φορέα μετρά και στα δύο άκρα του, άρα τα μήκη αθροίζονται στο
      διπλάσιο του μήκους του φορέα. Σε αμφιέρειστα ανοίγματα, το μήκος στο ακρόβαθρο είναι τουλάχιστον το μικρότερο ακραίο άνοιγμα. Δίνεται
      περιθώριο 5 %.
  for: end_support
  when:
    - if: seated
      else: {en: The deck is built into the support., el: Ο φορέας συνδέεται μονολιθικά με τη στήριξη.}
    - if: >-
        deck_system in ['single-span', 'continuous'] or (deck_system == 'simple-spans' and given(bridge.deck.length)
        and count(bridge.piers) > 0 and all(given(p.station) for p in bridge.piers))
      else: {en: The spans are not given., el: Δεν δίνονται τα ανοίγματα.}
  let:
    k: 0.95
    L_min:
      - k * deck_extent if one_body
      - k * min(min(bridge.piers.station), bridge.deck.length - max(bridge.piers.station)) if deck_system == 'simple-spans'
      - k * 2 * deck_extent - (length_at_all_ends - deck_length) otherwise
  require: deck_length >= L_min
  yes_no: true
  examples:
    - given:
        bridge.deck: {system: continuous, length: 100 m}
        bridge.end_supports: [{id: A1, deck_length: 40 m}, {id: A2, deck_length: 100 m}]
      expect: {status: fail, L_min: 95.00 m}
    - {change: {bridge.deck.system: simple-spans, bridge.piers: [{station: 40 m}]}, expect: {status: pass, L_min: 38.00 m}}
    - change: {bridge.end_supports: [{id: A1, deck_length: 40 m}, {id: G, deck_length: 100 m}, {id: A2, deck_length: 60 m}]}
      expect: {status: pass, L_min: 30.00 m}

- id: oamg-fb.seat-holds-deck
  clause: 4.1(5)
  title: {en: The deck stays on its seat until a link acts, el: Ο φορέας μένει στην έδρασή του έως ότου ενεργοποιηθεί ο σύνδεσμος}
  basis: text
  note:
    en: A seat must cover the displacement of the design earthquake and, if it is short, the gap of the link that guards it.
    el: >-
      Η έδραση πρέπει να καλύπτει τη μετακίνηση του σεισμού σχεδιασμού και, αν είναι ανεπαρκής, το περιθώριο του συνδέσμου που τη
      διασφαλίζει.
  for: end_support
  when:
    - if: seated and any(b.moves.x for b in bearings)
      else: {en: The deck does not move on this support., el: Ο φορέας δεν μετακινείται στη στήριξη αυτή.}
  let:
    d_Ed: {value: max(b.total_displacement.x for b in bearings where b.moves.x), unit: mm}
    s_l:
      unit: mm
      value:
        - >-
          min(l.gap for l in links where l.direction == 'x' and l.purpose in ['short-seat', 'span-hinge']) if seismic_link
          and seat_length < required_seat
        - 0 mm otherwise
  require: seat_length >= max(d_Ed, s_l)
  examples:
    - given:
        seat_length: 0.5 m
        required_seat: 800 mm
        seismic_link: true
        bearings: [{moves.x: true, total_displacement.x: 200 mm}]
        links: [{direction: x, purpose: short-seat, gap: 600 mm}]
      expect: {status: fail, utilisation: 1.200}
    - {change: {seat_length: 1 m}, expect: {status: pass, utilisation: 0.2000}}

- id: oamg-fb.pier-seat-length
  clause: 4.1(4)
  title: {en: Seat length of simple spans on a pier, el: Μήκος έδρασης αμφιέρειστων ανοιγμάτων σε μεσόβαθρο}
  basis: text
  note:
    en: L is the sum of the two spans, and H the height of the pier. A shorter seat needs a link, and must cover that link's gap.
    el: >-
      L είναι το άθροισμα των δύο ανοιγμάτων και H το ύψος του βάθρου. Μικρότερη έδραση απαιτεί σύνδεσμο και πρέπει να καλύπτει το περιθώριό
      του.
  for: pier
  when:
    - if: deck_system == 'simple-spans'
      else: {en: The deck does not end on the pier., el: Ο φορέας δεν τερματίζει στο μεσόβαθρο.}
    - if: n == 0 or (n < count(bridge.piers) and n < count(distinct(bridge.piers.station)))
      else: {en: The seats on the piers are listed as end supports., el: Οι εδράσεις στα μεσόβαθρα δηλώνονται ως ακραίες στηρίξεις.}
  let:
    n:
      value: count([s for s in bridge.end_supports where s.kind == 'pier'])
      en: Piers listed as end supports
      el: Μεσόβαθρα που δηλώνονται ως ακραίες στηρίξεις
    C: {value: "seat_formula(span_before + span_after, height)", unit: mm}
    gaps:
      value: "[l.gap for l in links where l.direction == 'x' and l.purpose == 'short-seat']"
      en: Gaps of the links that guard the seat
      el: Περιθώρια των συνδέσμων που διασφαλίζουν την έδραση
  require: seat_length >= min(concat([C], gaps))
  examples:
    - given:
        bridge.deck: {system: simple-spans, crossing_angle: 80 deg}
        bridge.end_supports: [{kind: abutment}]
        span_before: 22 m
        span_after: 28 m
        height: 9 m
        seat_length: 0.5 m
        links: []
      expect: {status: fail, C: 622.7 mm}
    - {change: {links: [{direction: x, purpose: short-seat, gap: 250 mm}]}, expect: {status: pass, utilisation: 0.5000}}
    - {change: {seat_length: ~}, expect: {status: incomplete}}
    - {change: {bridge.end_supports: [{kind: pier}]}, expect: {status: not-applicable}}
    - given:
        bridge.deck: {system: simple-spans, crossing_angle: 90 deg, length: 60 m}
        bridge.end_supports: [{kind: pier}]
        bridge.piers: [{id: P1, station: 20 m, height: 9 m, seat_length: 0.7 m, links: []}, {id: P2, station: 40 m}]
      expect: {status: pass, C: 590.0 mm}

- id: oamg-fb.pier-station
  clause: 4.1(4)
  title: {en: Position of a pier against the length of the deck, el: Θέση μεσοβάθρου έναντι του μήκους του φορέα}
  basis: text
  for: pier
  when:
    - if: given(station) and given(bridge.deck.length)
      else: {en: The position or the length of the deck is not stated., el: Δεν δηλώνεται η θέση ή το μήκος του φορέα.}
  require: station <= bridge.deck.length
  yes_no: true
  examples:
    - given: {station: 50 m, bridge.deck.length: 72 m}
      expect: {status: pass}
    - {change: {bridge.deck.length: 36 m}, expect: {status: fail}}

- id: oamg-fb.abutment-station
  clause: 4.1(4)
  title: {en: Position of an abutment against the length of the deck, el: Θέση ακροβάθρου έναντι του μήκους του φορέα}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. It must stand within 10 % of the deck's length from one of its ends.
    el: Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πρέπει να απέχει από ένα άκρο του φορέα το πολύ το 10 % του μήκους του.
  for: end_support
  only: kind == 'abutment'
  when:
    - if: given(station) and given(bridge.deck.length)
      else: {en: The position or the length of the deck is not stated., el: Δεν δηλώνεται η θέση ή το μήκος του φορέα.}
  let:
    e_max: 0.10 * bridge.deck.length
  require: min(station, abs(bridge.deck.length - station)) <= e_max
  yes_no: true
  examples:
    - given: {kind: abutment, station: 71 m, bridge.deck.length: 72 m}
      expect: {status: pass, e_max: 7.200 m}
    - {change: {bridge.deck.length: 55 m}, expect: {status: fail}}
