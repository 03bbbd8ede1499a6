# What the bridge and its supports are said to be, held against the rest of the submission.

- id: oamg-fb.culvert-claim
  clause: 3.1.2(3)
  title: {en: A culvert against its supports, el: Οχετός έναντι των στηρίξεών του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. A framed or vaulted culvert has no movable support, and no wall more than 25 % taller
      than itself.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πλαισιωτός ή θολωτός οχετός δεν έχει κινητή στήριξη ούτε τοίχωμα ψηλότερο
      από τον ίδιο κατά περισσότερο από 25 %.
  when:
    - if: buried_culvert
      else: {en: The structure is not said to be a buried culvert., el: Η κατασκευή δεν δηλώνεται ως επιχωμένος οχετός.}
  let:
    H_max: 1.25 * (bridge.culvert.clear_height + bridge.culvert.top_slab + bridge.culvert.bottom_slab)
  fails_if:
    - if: any(b.kind != 'fixed' for b in bridge.bearings) or any(s.deck_connection == 'bearings' for s in bridge.end_supports)
      because: {en: The deck rests on movable bearings., el: Ο φορέας εδράζεται σε κινητά εφέδρανα.}
  require: all(p.height <= H_max for p in bridge.piers)
  yes_no: true
  checks_action: true
  examples:
    - given:
        buried_culvert: true
        bridge.culvert: {clear_height: 4 m, top_slab: 0.4 m, bottom_slab: 0.4 m}
        bridge.piers: [{height: 4 m}]
        bridge.bearings: []
        bridge.end_supports: []
      expect: {status: pass, H_max: 6.000 m}
    - {change: {bridge.piers: [{height: 12 m}]}, expect: {status: fail}}
    - {change: {bridge.bearings: [{kind: sliding}]}, expect: {status: fail}}
    - {change: {bridge.end_supports: [{deck_connection: bearings}]}, expect: {status: fail}}

- id: oamg-fb.culvert-exemption
  clause: 3.1.2(3)
  title: {en: Exemption of a buried culvert, el: Απαλλαγή επιχωμένου οχετού}
  basis: text
  when:
    - if: buried_culvert
      else: {en: The structure is not said to be a buried culvert., el: Η κατασκευή δεν δηλώνεται ως επιχωμένος οχετός.}
  concerns: [bridge.culvert]
  ask:
    en: >-
      The claim of a buried culvert switches off every seismic check. Do the drawings show a framed or vaulted culvert under this depth of
      fill?
    el: >-
      Η δήλωση επιχωμένου οχετού απενεργοποιεί κάθε σεισμικό έλεγχο. Δείχνουν τα σχέδια πλαισιωτό ή θολωτό οχετό με αυτό το πάχος επίχωσης;
  examples:
    - given: {buried_culvert: true}
      expect: {status: review}
    - given: {buried_culvert: false}
      expect: {status: not-applicable}

- id: oamg-fb.struts-and-arches
  clause: 2.4(4)
  title: {en: Behaviour factor of a strutted or arch bridge, el: Συντελεστής συμπεριφοράς γέφυρας με αντηρίδες ή τόξα}
  basis: text
  note:
    en: If its struts or arches are not listed as piers, their share of the force is unknown, so their factor of Table 1 holds.
    el: >-
      Αν οι αντηρίδες ή τα τόξα δεν δηλώνονται ως βάθρα, το μερίδιό τους στη δύναμη είναι άγνωστο, οπότε ισχύει ο δικός τους συντελεστής του
      Πίνακα 1.
  case: direction
  when:
    - if: bridge.structure in ['strutted', 'arch']
      else: {en: The bridge has neither struts nor arches., el: Η γέφυρα δεν έχει αντηρίδες ούτε τόξα.}
    - if: all(p.kind == 'vertical' for p in bridge.piers)
      else: {en: They are listed as piers., el: Δηλώνονται ως βάθρα.}
  let:
    q_max: if bridge.structure == 'arch' then behaviour_factors['arch'].q else behaviour_factors['inclined'].q
  require: analysis.behaviour_factor[direction] <= q_max
  checks_action: true
  equivalent_mutants: {"q_max: ==": "Table 1 gives struts and arches the same factor."}
  examples:
    - given: {bridge.structure: strutted, bridge.piers: [{kind: vertical}], analysis.behaviour_factor.x: 3.5}
      expect: {status: fail, utilisation: 1.750}
    - {change: {bridge.structure: arch, analysis.behaviour_factor.x: 1.5}, expect: {status: pass, utilisation: 0.7500}}
    - {change: {bridge.piers: [{kind: inclined}]}, expect: {status: not-applicable}}

- id: oamg-fb.derived-deck-system
  clause: 3.1.2(1)
  title: {en: Static system of the deck, el: Στατικό σύστημα του φορέα}
  basis: text
  note:
    en: >-
      Where none is stated, a deck with no pier has one span. It is continuous if it is built into a pier, or if each seated end holds 95 %
      of its length.
    el: >-
      Αν δεν δηλώνεται, φορέας χωρίς μεσόβαθρα έχει ένα άνοιγμα. Είναι συνεχής όταν συνδέεται μονολιθικά με μεσόβαθρο ή όταν σε κάθε
      εδραζόμενο άκρο αντιστοιχεί το 95 % του μήκους του.
  derive: deck_system
  choice:
    single-span: {en: one span, el: ένα άνοιγμα}
    continuous: {en: continuous, el: συνεχής φορέας}
    simple-spans: {en: simply supported spans, el: αμφιέρειστα ανοίγματα}
    unstated: {en: not stated, el: δεν δηλώνεται}
  let:
    L_s:
      value: "[s.deck_length for s in bridge.end_supports where s.seated]"
      en: Lengths of deck at the seated ends
      el: Μήκη φορέα στα εδραζόμενα άκρα
    jointless:
      value: given(bridge.deck.length) and count(L_s) > 0 and min(L_s) >= 0.95 * bridge.deck.length
      en: No joint lies between the ends
      el: Δεν υπάρχει αρμός μεταξύ των άκρων
  value:
    - bridge.deck.system if given(bridge.deck.system)
    - "'single-span' if count(bridge.piers) == 0"
    - "'continuous' if any(p.deck_connection == 'monolithic' for p in bridge.piers) or jointless"
    - "'unstated' otherwise"
  examples:
    - given: {bridge.deck.length: 60 m, bridge.piers: [{deck_connection: pinned}], bridge.end_supports: [{deck_length: 60 m}]}
      expect: {value: continuous}
    - change: {bridge.piers: [{deck_connection: monolithic}], bridge.end_supports: [{deck_length: 30 m}]}
      expect: {value: continuous}
    - {change: {bridge.end_supports: [{deck_length: 58 m}]}, expect: {value: continuous}}
    - {change: {bridge.end_supports: [{deck_length: 56 m}]}, expect: {value: unstated}}
    - {change: {bridge.deck.length: ~}, expect: {value: unstated}}
    - {change: {bridge.piers: []}, expect: {value: single-span}}
    - {change: {bridge.deck.system: simple-spans}, expect: {value: simple-spans}}

- id: oamg-fb.deck-system
  clause: 3.1.2(1)
  title: {en: Static system of the deck against its piers, el: Στατικό σύστημα του φορέα έναντι των μεσοβάθρων του}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: deck_system in ['single-span', 'simple-spans']
      else: {en: "The deck is continuous, or its system is not stated.", el: Ο φορέας είναι συνεχής ή δεν δηλώνεται το σύστημά του.}
  fails_if:
    - if: deck_system == 'single-span' and any(p.kind == 'vertical' for p in bridge.piers)
      because:
        en: The deck is said to have one span, but it rests on piers.
        el: Δηλώνεται φορέας ενός ανοίγματος, αλλά αυτός στηρίζεται σε μεσόβαθρα.
  require: deck_system == 'single-span' or all(p.deck_connection != 'monolithic' for p in bridge.piers)
  examples:
    - given: {bridge.deck.system: simple-spans, bridge.piers: [{kind: vertical, deck_connection: pinned}]}
      expect: {status: pass}
    - {change: {bridge.deck.system: single-span}, expect: {status: fail}}
    - {change: {bridge.piers: [{kind: vertical, deck_connection: monolithic}]}, expect: {status: fail}}
