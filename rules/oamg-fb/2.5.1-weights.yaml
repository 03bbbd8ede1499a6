# The weights of the deck and piers, held against the axial forces and the sections.

- id: oamg-fb.hinge-gravity-force
  clause: 2.6.2(1)
  title: {en: Axial force without the earthquake, el: Αξονική δύναμη χωρίς σεισμό}
  basis: text
  note:
    en: The earthquake acts in both senses, so it lies midway between the extremes.
    el: Ο σεισμός δρα και κατά τις δύο φορές, άρα η δύναμη βρίσκεται στο μέσο των ακραίων τιμών.
  for: hinge
  derive: gravity_load
  symbol: N_G
  unit: kN
  value: (greatest_axial_force + least_axial_force) / 2
  examples:
    - given: {forces: [{axial: 9000 kN}, {axial: 3000 kN}, {axial: 8000 kN}]}
      expect: {value: 6000 kN}

- id: oamg-fb.pier-gravity-force
  clause: 2.6.2(1)
  title: {en: Axial force at the foot of a pier without the earthquake, el: Αξονική δύναμη στον πόδα του βάθρου χωρίς σεισμό}
  basis: text
  for: pier
  derive: gravity_load
  symbol: N_G
  unit: kN
  value: if count(hinges) > 0 then max(hinges.gravity_load) else base_axial_force
  examples:
    - given: {hinges: [{gravity_load: 6000 kN}]}
      expect: {value: 6000 kN}
    - given: {hinges: [], carried_weight: 3000 kN, weight: 500 kN}
      expect: {value: 3500 kN}

- id: oamg-fb.least-share-of-piers
  clause: 2.5.1(1)
  title: {en: Least share of the deck's weight on the piers, el: Ελάχιστο ποσοστό του βάρους του φορέα στα μεσόβαθρα}
  basis: text
  note:
    en: The abutments carry at most half of each end span, and so at most half of the deck. 15 % is allowed for uneven weight.
    el: >-
      Τα ακρόβαθρα φέρουν το πολύ το μισό κάθε ακραίου ανοίγματος, άρα το πολύ τον μισό φορέα. Δίνεται περιθώριο 15 % για ανομοιόμορφο
      βάρος.
  derive: least_share_of_piers
  symbol: k_p
  let:
    k:
      - 0 if count(bridge.piers) == 0
      - >-
        (1 + (max(bridge.piers.station) - min(bridge.piers.station)) / bridge.deck.length) / 2
        if given(bridge.deck.length) and all(given(p.station) for p in bridge.piers)
      - 1 / 2 otherwise
  value: 0.85 * k
  examples:
    - given: {bridge.deck.length: 100 m, bridge.piers: [{station: 30 m}, {station: 70 m}]}
      expect: {value: 0.5950}
    - {change: {bridge.piers: [{height: 9 m}]}, expect: {value: 0.4250}}
    - {change: {bridge.piers: []}, expect: {value: 0.000}}

- id: oamg-fb.weight-equilibrium
  clause: 2.5.1(1)
  title: {en: The supports carry the weight of the deck, el: Οι στηρίξεις φέρουν το βάρος του φορέα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Where every bearing of the abutments has its load, all supports must carry 96 % of the
      permanent weight; otherwise the piers must carry their least share. They may not carry over 110 % of the seismic weight, with the
      bearings' loads halved, since these may include the earthquake.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Όπου δίνεται το φορτίο κάθε εφεδράνου των ακροβάθρων, όλες οι στηρίξεις
      πρέπει να φέρουν το 96 % του μόνιμου βάρους· αλλιώς τα μεσόβαθρα πρέπει να φέρουν το ελάχιστο ποσοστό τους. Δεν επιτρέπεται να φέρουν
      πάνω από το 110 % του σεισμικού βάρους, με τα φορτία των εφεδράνων στο μισό, επειδή αυτά μπορεί να περιέχουν τον σεισμό.
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: all(p.kind == 'vertical' for p in bridge.piers) and all(s.kind == 'abutment' for s in bridge.end_supports)
      else:
        en: The deck does not rest on vertical piers and abutments alone.
        el: Ο φορέας δεν στηρίζεται μόνο σε κατακόρυφα μεσόβαθρα και ακρόβαθρα.
    - if: ends_known or count(bridge.piers) > 0
      else: {en: No support's load is given., el: Δεν δίνεται το φορτίο καμίας στήριξης.}
  let:
    ends_known:
      value: all(count(s.bearings) > 0 and all(given(b.vertical_load) for b in s.bearings) for s in bridge.end_supports)
      en: The loads on the abutments are given
      el: Δίνονται τα φορτία των ακροβάθρων
    N_p: sum(p.gravity_load - p.weight for p in bridge.piers)
    N_a: if ends_known then sum(b.vertical_load for s in bridge.end_supports for b in s.bearings) else 0 kN
    N_min: (if ends_known then 0.96 else least_share_of_piers) * bridge.deck.weight
    N_max: 1.10 * deck_seismic_weight + N_a / 2
  require: N_min <= N_p + N_a <= N_max
  yes_no: true
  checks_action: true
  examples:
    - given:
        bridge.deck.weight: 10000 kN
        deck_seismic_weight: 10400 kN
        bridge.piers: [{kind: vertical, gravity_load: 7000 kN, weight: 500 kN}]
        bridge.end_supports: [{kind: abutment, bearings: [{vertical_load: 3800 kN}]}]
      expect: {status: pass, N_min: 9600 kN, N_max: 13340 kN}
    - {change: {bridge.piers: [{kind: vertical, gravity_load: 5000 kN, weight: 500 kN}]}, expect: {status: fail}}
    - {change: {bridge.piers: [{kind: vertical, gravity_load: 11000 kN, weight: 500 kN}]}, expect: {status: fail}}
    - {change: {bridge.end_supports: [{kind: abutment, bearings: []}]}, expect: {status: pass, N_min: 4250 kN}}
    - {change: {bridge.end_supports: [{kind: abutment, bearings: []}], bridge.piers: []}, expect: {status: not-applicable}}

- id: oamg-fb.traffic-on-piers
  clause: 2.5.1(1)
  title: {en: Traffic on the piers against the traffic on the deck, el: Φορτίο κυκλοφορίας στα μεσόβαθρα έναντι του φορέα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The piers must carry their least share of it. Each may be loaded for its own worst case,
      so together they may carry 150 %.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Τα μεσόβαθρα πρέπει να φέρουν το ελάχιστο ποσοστό τους. Το καθένα μπορεί να
      φορτίζεται με τη δική του δυσμενέστερη διάταξη, άρα μαζί επιτρέπεται να φέρουν το 150 %.
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: bridge.results_by_action
      else: {en: No results are given for the separate actions., el: Δεν δίνονται αποτελέσματα για κάθε δράση χωριστά.}
    - if: count(bridge.piers) > 0 and all(p.kind == 'vertical' and count(p.hinges) > 0 for p in bridge.piers)
      else:
        en: Not every pier is vertical and has its effects.
        el: Δεν είναι όλα τα μεσόβαθρα κατακόρυφα και με δηλωμένα εντατικά μεγέθη.
  let:
    N_Q: sum(max(p.hinges.effects.traffic.axial) for p in bridge.piers)
    N_max: 1.50 * bridge.deck.traffic_load
  require: least_share_of_piers * bridge.deck.traffic_load <= N_Q <= N_max
  yes_no: true
  checks_action: true
  examples:
    - given:
        bridge.results_by_action: true
        bridge.deck.traffic_load: 3000 kN
        bridge.piers: [{kind: vertical, hinges: [{effects.traffic.axial: 2000 kN}]}]
      expect: {status: pass, N_max: 4500 kN}
    - {change: {bridge.deck.traffic_load: 1000 kN}, expect: {status: fail}}
    - {change: {bridge.deck.traffic_load: 6000 kN}, expect: {status: fail}}
