# Weights and forces of abutments, their piles and the caps of piers that are low for what they carry.
- id: oamg-fb.light-abutment
  clause: 3.2.1(2)
  title: {en: An abutment that is light for its sizes, el: Ακρόβαθρο ελαφρύ για τις διαστάσεις του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The wall, and its stem, weigh as much as a block of fill 0.45 times as wide as it is
      high. The wall counts to 1.5 m below the stem at most.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Ο τοίχος, όπως και ο κορμός του, ζυγίζει όσο πρίσμα επίχωσης με πλάτος 0,45
      του ύψους του. Ο τοίχος λογίζεται το πολύ έως 1,5 m κάτω από τον κορμό.
  for: end_support
  only: kind == 'abutment'
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not fixed_to_deck
      else: {en: The abutment is fixed to the deck., el: Το ακρόβαθρο συνδέεται σταθερά με τον φορέα.}
    - if: W < W_min or W_s < W_smin
      else: {en: The weights are usual for these sizes., el: Τα βάρη είναι συνήθη για τις διαστάσεις αυτές.}
  let:
    k: {value: 0.45 * wall.backfill.unit_weight * wall.length, unit: kN/m^2}
    W: {value: wall.weight, unit: kN}
    W_min: {value: "k * min(wall.height, wall.stem.height + 1.5 m)^2", unit: kN}
    W_s: {value: wall.stem.weight, unit: kN}
    W_smin: {value: k * wall.stem.height^2, unit: kN, symbol: "W_s,min"}
  ask:
    en: >-
      The abutment or its stem is light for its height and length, which lowers its inertia force. Do the drawings bear out the weights, with
      the fill on the heel included?
    el: >-
      Το ακρόβαθρο ή ο κορμός του έχει μικρό βάρος για το ύψος και το μήκος του, πράγμα που μειώνει την αδρανειακή δύναμη. Επιβεβαιώνονται τα
      βάρη από τα σχέδια, μαζί με την επίχωση πάνω στο πέδιλο;
  examples:
    # 0.45 × 20 × 10 = 90 kN/m², times 7.5² and 6².
    - given:
        kind: abutment
        deck_connection: bearings
        wall: {height: 9 m, length: 10 m, weight: 5000 kN, backfill.unit_weight: 20 kN/m^3, stem: {height: 6 m, weight: 4000 kN}}
      expect: {status: review, W_min: 5062.5 kN, W_smin: 3240 kN}
    - {change: {wall.weight: 5100 kN}, expect: {status: not-applicable}}
    - {change: {wall.weight: 5100 kN, wall.stem.weight: 3200 kN}, expect: {status: review}}

- id: oamg-fb.abutment-pile-forces
  clause: 4.2.1(8)
  title: {en: Forces of piles that are low for their abutment, el: Δυνάμεις πασσάλων μικρές για το ακρόβαθρό τους}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Piles 2.5 diameters apart, under a cap as wide as the wall is high, must take 80 % of the
      wall's weight, and of its inertia force with the seismic increment of the thrust.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πάσσαλοι ανά 2,5 διαμέτρους, κάτω από κεφαλόδεσμο με πλάτος ίσο με το ύψος του
      τοίχου, πρέπει να αναλαμβάνουν το 80 % του βάρους του, καθώς και της αδρανειακής του δύναμης μαζί με τη σεισμική επαύξηση της ώθησης.
  for: end_support
  only: kind == 'abutment'
  when:
    - if: needs_seismic_check and not fixed_to_deck and given(piles) and count(piles) > 0
      else: {en: It is not a free-standing abutment with listed piles., el: Δεν είναι ελεύθερο ακρόβαθρο με δηλωμένους πασσάλους.}
    - if: all(given(p.seismic_shear.x) and given(p.permanent_axial) for p in piles)
      else: {en: The forces of the piles are not given., el: Δεν δίνονται οι δυνάμεις των πασσάλων.}
    - if: V < V_min or N < N_min
      else: {en: A group that fits under the wall balances it., el: Ομάδα που χωρά κάτω από τον τοίχο τον εξισορροπεί.}
  let:
    s: {value: 2.5 * min(piles.section.depth.x), unit: m}
    n: (wall.length / s + 1) * (wall.height / s + 1)
    V: {value: n * max(abs(p.seismic_shear.x) for p in piles), unit: kN}
    V_min: {value: 0.80 * (seismic_coefficient * wall.weight + thrust_increment), unit: kN}
    N: {value: n * max(piles.permanent_axial), unit: kN}
    N_min: {value: 0.80 * wall.weight, unit: kN}
  ask:
    en: >-
      As many piles as fit under the wall would not balance it with these forces. Do anchors, raked piles or the soil take the rest? If not,
      the forces of the piles are too low.
    el: >-
      Όσοι πάσσαλοι χωρούν κάτω από τον τοίχο δεν τον εξισορροπούν με τις δυνάμεις αυτές. Αναλαμβάνουν το υπόλοιπο αγκυρώσεις, κεκλιμένοι
      πάσσαλοι ή το έδαφος; Αν όχι, οι δυνάμεις των πασσάλων είναι πολύ μικρές.
  examples:
    # (10 / 2.5 + 1) × (5 / 2.5 + 1) = 15 piles.
    - given:
        kind: abutment
        deck_connection: bearings
        seismic_coefficient: 0.2
        thrust_increment: 1000 kN
        wall: {height: 5 m, length: 10 m, weight: 5000 kN}
        piles: [{section.depth.x: 1 m, seismic_shear.x: -100 kN, permanent_axial: 300 kN}]
      expect: {status: review, V: 1500 kN, V_min: 1600 kN, N: 4500 kN, N_min: 4000 kN}
    - {change: {piles: [{section.depth.x: 1 m, seismic_shear.x: 110 kN, permanent_axial: 300 kN}]}, expect: {status: not-applicable}}
    - {change: {piles: [{section.depth.x: 1 m, seismic_shear.x: 110 kN, permanent_axial: 250 kN}]}, expect: {status: review}}

- id: oamg-fb.cap-forces
  clause: 2.6.2
  title: {en: Forces of a cap or footing that are low for its pier, el: Εντάσεις κεφαλόδεσμου ή πεδίλου μικρές για το βάθρο του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Of the sections listed for a pier and a direction, one takes a tenth of the pier's seismic
      moment, and one a shear of half that moment over the pier's height.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Από τις διατομές που δηλώνονται για ένα βάθρο και μία διεύθυνση, κάποια
      αναλαμβάνει το ένα δέκατο της σεισμικής ροπής του, και κάποια τέμνουσα ίση με το μισό της ροπής αυτής διά το ύψος του.
  for: pier
  case: direction
  when:
    - if: given(bridge.protected_members) and count(listed) > 0 and count(hinges) > 0
      else: {en: No cap or footing is listed for a pier with hinges., el: Δεν δηλώνεται κεφαλόδεσμος ή πέδιλο βάθρου με πλαστικές αρθρώσεις.}
    - if: M < M_min or V < V_min
      else: {en: The forces are usual for the pier., el: Οι εντάσεις είναι συνήθεις για το βάθρο.}
  let:
    listed:
      value: >-
        [m for m in bridge.protected_members where given(m.pier) and m.pier == pier and given(m.direction) and m.direction == direction
        and m.part == 'pier']
      en: Sections listed for the pier
      el: Διατομές που δηλώνονται για το βάθρο
    M_p: {value: "max(h.greatest_moment[direction] - abs(h.permanent_moment[direction]) for h in hinges)", unit: kN·m}
    M: {value: max(abs(m.seismic_moment) for m in listed), unit: kN·m}
    M_min: {value: 0.10 * M_p, unit: kN·m}
    V: {value: max(abs(m.seismic_shear) for m in listed), unit: kN}
    V_min: {value: 0.50 * M_p / height, unit: kN}
  ask:
    en: >-
      These forces are too low to pass the pier's moment to the ground. Do the sections lie where that moment does not act, and is the
      foundation verified elsewhere?
    el: >-
      Οι εντάσεις αυτές δεν επαρκούν για να μεταφέρουν τη ροπή του βάθρου στο έδαφος. Βρίσκονται οι διατομές εκεί όπου δεν δρα η ροπή αυτή,
      και ελέγχεται αλλού η θεμελίωση;
  examples:
    - given:
        id: P1
        height: 10 m
        hinges: [{greatest_moment.x: 20500 kN·m, permanent_moment.x: -500 kN·m}]
        bridge.protected_members: [{part: pier, pier: P1, direction: x, seismic_moment: 1900 kN·m, seismic_shear: 1100 kN}]
      expect: {status: review, M_min: 2000 kN·m, V_min: 1000 kN}
    - change: {bridge.protected_members: [{part: pier, pier: P1, direction: x, seismic_moment: -2100 kN·m, seismic_shear: 1100 kN}]}
      expect: {status: not-applicable}
    - change: {bridge.protected_members: [{part: pier, pier: P1, direction: x, seismic_moment: 2100 kN·m, seismic_shear: 900 kN}]}
      expect: {status: review}
    - {change: {bridge.protected_members: []}, expect: {status: not-applicable}}
