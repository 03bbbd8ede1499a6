- id: oamg-fb.span-torsion
  clause: 3.1.6(1)
  title: {en: Torsion of a continuous deck with short spans, el: Στρέψη συνεχούς φορέα με μικρά ανοίγματα}
  basis: text
  note:
    en: The paragraph calls L the span. A continuous deck whose whole length does not make it wide is judged by its longest span.
    el: >-
      Η παράγραφος ορίζει ως L το άνοιγμα. Συνεχής φορέας που δεν είναι πλατύς ως προς το συνολικό του μήκος κρίνεται με το μεγαλύτερο
      άνοιγμά του.
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: static_method
      else: {en: The equivalent static method is not used., el: Δεν εφαρμόζεται η μέθοδος ισοδύναμης στατικής φόρτισης.}
    - if: bridge.deck.system == 'continuous' and count(bridge.piers) > 0
      else: {en: The deck is not continuous., el: Ο φορέας δεν είναι συνεχής.}
    - if: L_m < 2 * bridge.deck.width and L < 2 * bridge.deck.width <= bridge.deck.length
      else:
        en: The longest span does not decide whether the bridge is wide.
        el: Το μεγαλύτερο άνοιγμα δεν καθορίζει αν η γέφυρα είναι πλατιά.
  let:
    L_m: {value: bridge.deck.length / (count(bridge.piers) + 1), en: Mean span, el: Μέσο άνοιγμα}
    L: max(max(p.span_before, p.span_after) for p in bridge.piers)
    M_t: {value: static_force.y * (theoretical_eccentricity + 0.03 * L), unit: kN·m}
  require: abs(bridge.stated_torsion) >= 0.98 * M_t
  checks_action: true
  adjust: [bridge.stated_torsion]
  examples:
    - given:
        static_method: true
        bridge.deck: {system: continuous, length: 35 m, width: 9.9 m}
        bridge.piers: [{station: 15 m}]
        static_force.y: 2000 kN
        theoretical_eccentricity: 0.4 m
        bridge.stated_torsion: 2000 kN·m
      expect: {status: not-applicable}
    - {change: {bridge.deck.width: 17.4 m}, expect: {status: pass, utilisation: 0.9800}}
    - {change: {bridge.deck.width: 13 m, bridge.stated_torsion: 0 kN·m}, expect: {status: fail}}
    - {change: {bridge.deck.width: 8.5 m, bridge.piers: [{id: P1}]}, expect: {status: not-applicable, L_m: 17.5 m}}
