# Claims that switch a check off and that nothing in a submission can test.

- id: oamg-fb.ordinary-bridge-claim
  clause: 2.2.1(3)
  title: {en: A bridge said to be of ordinary importance, el: Γέφυρα που δηλώνεται ως συνήθους σπουδαιότητας}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not bridge.especially_important
      else: {en: The bridge is said to be especially important., el: Η γέφυρα δηλώνεται ως ιδιαίτερα σημαντική.}
  let:
    γ_I: required_importance_factor
  concerns: [bridge.route]
  ask:
    en: >-
      The claim that the bridge is not especially important switches off the importance factor of 1.30. Has the owner classed it so, on this
      kind of route?
    el: >-
      Η δήλωση ότι η γέφυρα δεν είναι ιδιαίτερα σημαντική απενεργοποιεί τον συντελεστή σπουδαιότητας 1,30. Την έχει κατατάξει έτσι ο Κύριος
      του Έργου, σε αυτή την κατηγορία οδού;
  examples:
    - given: {bridge.especially_important: false, bridge.route: rural-road}
      expect: {status: review, γ_I: 0.85}
    - {change: {bridge.especially_important: true}, expect: {status: not-applicable}}

- id: oamg-fb.hinge-access-claim
  clause: 2.4(6)
  title: {en: Hinges said to be accessible, el: Αρθρώσεις που δηλώνονται προσπελάσιμες}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: (yielding.x or yielding.y) and count(reachable) > 0
      else:
        en: The behaviour factor does not rest on access to a hinge.
        el: Ο συντελεστής συμπεριφοράς δεν στηρίζεται στην προσπελασιμότητα άρθρωσης.
  let:
    reachable:
      value: "[h for p in bridge.piers for h in p.hinges where h.accessible]"
      en: Hinges said to be accessible
      el: Αρθρώσεις που δηλώνονται προσπελάσιμες
  concerns: [bridge.piers.water_depth]
  ask:
    en: >-
      The claim that these hinges are accessible switches off the reduction of q to 60 %, and to 1.5 at most. Can each be inspected and
      repaired, also under ground or water?
    el: >-
      Η δήλωση ότι οι αρθρώσεις αυτές είναι προσπελάσιμες απενεργοποιεί τη μείωση του q στο 60 % και το πολύ σε 1,5. Μπορεί καθεμία να
      ελεγχθεί και να επισκευαστεί, ακόμη και μέσα στο έδαφος ή στο νερό;
  examples:
    - given: {analysis.behaviour_factor: {x: 3, y: 1}, bridge.piers: [{hinges: [{accessible: true}]}]}
      expect: {status: review}
    - {change: {bridge.piers: [{hinges: [{accessible: false}]}]}, expect: {status: not-applicable}}

- id: oamg-fb.shared-support-claim
  clause: 3.2.3(1)
  title: {en: An end of the deck that is not on an abutment, el: Άκρο του φορέα που δεν εδράζεται σε ακρόβαθρο}
  basis: text
  for: end_support
  only: needs_seismic_check and kind != 'abutment'
  ask:
    en: >-
      The claim that this support is not an abutment switches off its earth pressures and the checks of its body and foundation. Does it
      hold no fill, and is what carries it verified, here or in another submission?
    el: >-
      Η δήλωση ότι η στήριξη αυτή δεν είναι ακρόβαθρο απενεργοποιεί τις ωθήσεις γαιών και τους ελέγχους του κορμού και της θεμελίωσής της.
      Είναι βέβαιο ότι δεν συγκρατεί επίχωση και ότι το στοιχείο που τη φέρει ελέγχεται, εδώ ή σε άλλη υποβολή;
  examples:
    - given: {kind: pier}
      expect: {status: review}

- id: oamg-fb.free-toe-claim
  clause: 4.2.1(8)
  title: {en: A bearing layer said not to fix the pile, el: Στρώση έδρασης που δηλώνεται ότι δεν πακτώνει τον πάσσαλο}
  basis: text
  for: pile_interface
  when:
    - if: given(free_toe) and free_toe and pile.may_yield
      else: {en: No check is switched off at this interface., el: Κανένας έλεγχος δεν απενεργοποιείται στη διεπιφάνεια αυτή.}
  ask:
    en: >-
      This claim switches off the confinement and the bending resistance of the pile at the interface. Is this the bearing layer, and does
      it leave the toe free to rotate?
    el: >-
      Η δήλωση αυτή απενεργοποιεί την περίσφιγξη και την καμπτική αντοχή του πασσάλου στη διεπιφάνεια. Πρόκειται για τη στρώση έδρασης, και
      αφήνει αυτή την αιχμή ελεύθερη να στραφεί;
  examples:
    - given: {free_toe: true, pile.may_yield: true}
      expect: {status: review}
    - {change: {free_toe: false}, expect: {status: not-applicable}}

- id: oamg-fb.pile-resistance-claim
  clause: 2.7.4(1)
  title:
    en: Resistance of piles said to come from design parameters
    el: Φέρουσα ικανότητα πασσάλων που δηλώνεται από παραμέτρους σχεδιασμού
  basis: text
  for: pier
  when:
    - if: foundation.pile_count > 0 and foundation.resistance_basis == 'design-parameters'
      else:
        en: No pile is spared the safety factor of DIN 4014.
        el: Κανένας πάσσαλος δεν απαλλάσσεται από τον συντελεστή ασφαλείας του DIN 4014.
  concerns: [foundation]
  ask:
    en: >-
      This claim switches off the safety factor of 1.30 on the piles' resistance. Does the geotechnical report work it out from soil
      parameters divided by partial factors?
    el: >-
      Η δήλωση αυτή απενεργοποιεί τον συντελεστή ασφαλείας 1,30 στη φέρουσα ικανότητα των πασσάλων. Την υπολογίζει η γεωτεχνική μελέτη από
      εδαφικές παραμέτρους διαιρεμένες με μερικούς συντελεστές ασφαλείας;
  examples:
    - given: {foundation: {pile_count: 4, resistance_basis: design-parameters}}
      expect: {status: review}
    - {change: {foundation.pile_count: 0}, expect: {status: not-applicable}}

- id: oamg-fb.bearing-energy-reading
  clause: 2.4(8)
  title: {en: Supports that count in (2.4), el: Στηρίξεις που μετρούν στη (2.4)}
  basis: text
  case: direction
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: ductile_along[direction] and any(b.kind == 'elastomeric' and not b.held[direction] for p in bridge.piers for b in p.bearings)
      else:
        en: No pier of a ductile design has elastomeric bearings.
        el: Κανένα μεσόβαθρο πλάστιμου σχεδιασμού δεν έχει ελαστομεταλλικά εφέδρανα.
  let:
    r_b: bearing_energy_ratio[direction]
  concerns: [bridge.bearings]
  ask:
    en: >-
      This ratio is summed over every support. Read to the letter, (2.4) sums only over those with elastomeric bearings, which gives more.
      Do the other piers take the earthquake, so that q above 1.5 is justified?
    el: >-
      Ο λόγος αυτός αθροίζεται σε όλες τις στηρίξεις. Κατά γράμμα, η (2.4) αθροίζει μόνο όσες έχουν ελαστομεταλλικά εφέδρανα, πράγμα που
      δίνει μεγαλύτερη τιμή. Αναλαμβάνουν τον σεισμό τα υπόλοιπα βάθρα, ώστε να δικαιολογείται q μεγαλύτερο από 1,5;
  examples:
    - given:
        analysis.behaviour_factor.x: 3
        bearing_energy_ratio.x: 0.1
        bridge.piers: [{bearings: [{kind: elastomeric, moves_along: both}]}]
      expect: {status: review}
    - {change: {analysis.behaviour_factor.x: 1.5}, expect: {status: not-applicable}}

- id: oamg-fb.far-from-fault-claim
  clause: 4.1(4)
  title: {en: A long deck said to be far from a major fault, el: Μακρύς φορέας που δηλώνεται μακριά από μεγάλο ρήγμα}
  basis: secondary
  when:
    - if: given(bridge.near_major_fault) and not bridge.near_major_fault and any(s.seated and s.deck_length > 250 m for s in bridge.end_supports)
      else: {en: No seat rests on this claim., el: Καμία έδραση δεν στηρίζεται στη δήλωση αυτή.}
  concerns: [bridge.near_major_fault]
  ask:
    en: >-
      This claim switches off the doubling of the ground's displacement in the seat length. Is there no known active fault of magnitude 6.5
      or more within 5 km?
    el: >-
      Η δήλωση αυτή απενεργοποιεί τον διπλασιασμό της εδαφικής μετακίνησης στο μήκος έδρασης. Επιβεβαιώνεται ότι δεν υπάρχει γνωστό ενεργό
      ρήγμα μεγέθους τουλάχιστον 6,5 σε απόσταση έως 5 km;
  examples:
    - given: {bridge.near_major_fault: false, bridge.end_supports: [{deck_length: 251 m}]}
      expect: {status: review}
    - {change: {bridge.end_supports: [{deck_length: 250 m}]}, expect: {status: not-applicable}}

- id: oamg-fb.potential-hinge-claim
  clause: 4.2.2(6)
  title: {en: A hinge said to be only a potential one, el: Άρθρωση που δηλώνεται μόνο ως ενδεχόμενη}
  basis: text
  for: hinge
  only: given(potential_only) and not probable
  concerns: [potential_only]
  ask:
    en: >-
      This claim switches off the confinement, splice and anchorage checks of the hinge. Is the bridge designed to stay elastic, so that no
      hinge is expected here?
    el: >-
      Η δήλωση αυτή απενεργοποιεί τους ελέγχους περίσφιγξης, ματίσεων και αγκύρωσης της άρθρωσης. Σχεδιάζεται η γέφυρα ώστε να παραμένει
      ελαστική και να μην αναμένεται εδώ άρθρωση;
  examples:
    - given: {potential_only: true, analysis.behaviour_factor: {x: 1, y: 1}}
      expect: {status: review}
