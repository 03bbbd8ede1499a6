# The displacements of the analysis, held against the spectrum and against the forces.

- id: oamg-fb.response-period
  clause: 2.5.2(2)
  title: {en: Period of the model, el: Ιδιοπερίοδος του προσομοιώματος}
  basis: text
  note:
    en: For single piers it is the shortest of theirs.
    el: Για μεμονωμένα βάθρα λαμβάνεται η μικρότερη ιδιοπερίοδός τους.
  case: direction
  derive: response_period
  symbol: T
  unit: s
  value:
    - governing_period[direction] if not static_method
    - oscillator_period(total_effective_weight[direction], system_stiffness[direction]) if bridge.static_model[direction] == 'rigid-deck'
    - rayleigh_period[direction] if bridge.static_model[direction] == 'flexible-deck'
    - min(p.own_period[direction] for p in bridge.piers) otherwise
  examples:
    - given: {static_method: false, governing_period.x: 1.2 s}
      expect: {value: 1.200 s}
    - given: {static_method: true, bridge.static_model.x: rigid-deck, total_effective_weight.x: 9806.65 kN, system_stiffness.x: 100000 kN/m}
      expect: {value: 0.6283 s}
    - {change: {bridge.static_model.x: flexible-deck, rayleigh_period.x: 0.7 s}, expect: {value: 0.7000 s}}
    - change: {bridge.static_model.x: single-pier, bridge.piers: [{own_period.x: 0.9 s}, {own_period.x: 0.88 s}]}
      expect: {value: 0.8800 s}

- id: oamg-fb.deck-motion
  clause: 1.4.4(1)
  title: {en: Greatest seismic displacement of the deck at a support, el: Μέγιστη σεισμική μετακίνηση του φορέα σε στήριξη}
  basis: text
  note:
    en: Along the deck the piers' figures are used where there are any, since those of the bearings may be rounded up.
    el: >-
      Κατά μήκος χρησιμοποιούνται οι τιμές των μεσοβάθρων όπου υπάρχουν, επειδή οι τιμές των εφεδράνων μπορεί να έχουν στρογγυλευθεί προς τα
      πάνω.
  case: direction
  derive: deck_motion
  symbol: d_E0,max
  unit: mm
  let:
    d_p:
      value: "[abs(p.deck_displacement[direction]) for p in bridge.piers where given(p.deck_displacement[direction])]"
      en: At the piers
      el: Στα μεσόβαθρα
    d_a:
      value: "[b.slip[direction] for s in bridge.end_supports for b in s.bearings where s.kind == 'abutment']"
      en: At the abutments
      el: Στα ακρόβαθρα
  value:
    - max(d_p) if direction == 'x' and count(d_p) > 0
    - max(concat([0 mm], d_p, d_a)) otherwise
  examples:
    - given:
        bridge.piers: [{deck_displacement.x: -40 mm}, {height: 9 m}]
        bridge.end_supports: [{kind: abutment, bearings: [{slip.x: 45 mm}]}]
      expect: {value: 40.00 mm}
    - {change: {bridge.piers: []}, expect: {value: 45.00 mm}}

- id: oamg-fb.displacement-from-spectrum
  clause: 1.4.4(1)
  title: {en: Displacement of the deck against the spectrum, el: Μετακίνηση του φορέα έναντι του φάσματος}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Some support must move by 80 % of Rd·(T/2π)², less 2 mm. Along a straight deck in one
      piece it is 90 %. Across a deck that may bend between its supports, 50 % is enough.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Κάποια στήριξη πρέπει να μετακινείται κατά το 80 % του Rd·(T/2π)², μείον 2
      mm. Κατά μήκος ευθύγραμμου ενιαίου φορέα απαιτείται το 90 %. Εγκάρσια σε φορέα που μπορεί να κάμπτεται μεταξύ των στηρίξεων αρκεί το
      50 %.
  case: direction
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: all(not s.fixed_to_deck or (count(s.bearings) > 0 and all(b.moves.x for b in s.bearings)) for s in bridge.end_supports)
      else: {en: An abutment holds the deck., el: Ο φορέας συγκρατείται από ακρόβαθρο.}
    - if: at_piers or at_abutments
      else: {en: The deck's displacement is not given at its supports., el: Δεν δίνεται η μετακίνηση του φορέα στις στηρίξεις του.}
  let:
    at_piers:
      value: count(bridge.piers) > 0 and all(given(p.deck_displacement[direction]) for p in bridge.piers)
      en: It is given at each pier
      el: Δίνεται σε κάθε μεσόβαθρο
    at_abutments:
      value: direction == 'x' and one_body and any(s.kind == 'abutment' for s in bridge.end_supports)
      en: The bearings of an abutment show it
      el: Προκύπτει από τα εφέδρανα ακροβάθρου
    T: response_period[direction]
    S_d: {value: "design_acceleration(T, analysis.behaviour_factor[direction]) * (T / (2 * π))^2", unit: mm}
    k:
      - 0.90 if direction == 'x' and one_body and given(bridge.deck.straight) and bridge.deck.straight
      - 0.80 if direction == 'x' or (static_method and bridge.static_model.y != 'flexible-deck')
      - 0.50 otherwise
    d_min: {value: k * S_d - 2 mm, unit: mm}
  require: deck_motion[direction] >= d_min
  yes_no: true
  checks_action: true
  examples:
    - given:
        analysis: {method: response-spectrum, damping: 5 %, behaviour_factor: {x: 1, y: 1}}
        site.eak_soil: B
        ground_acceleration: 0.24 g
        response_period: {x: 0.6 s, y: 0.6 s}
        bridge.deck.straight: false
        bridge.end_supports: []
        bridge.piers: [{deck_displacement: {x: 30 mm, y: 30 mm}}]
      expect: {status: fail, S_d: 53.66 mm, d_min: 40.92 mm}
    - {change: {one_body: true, bridge.deck.straight: true}, expect: {status: fail, d_min: 46.29 mm}}
    - {change: {}, case: y, expect: {status: pass, d_min: 24.83 mm}}
    - change: {bridge.end_supports: [{kind: abutment, bearings: [{moves.x: true}]}]}
      case: x
      expect: {status: fail}
    - {change: {analysis.method: lateral-force, bridge.static_model.y: rigid-deck}, case: y, expect: {status: fail}}
    - change: {analysis.behaviour_factor.x: 3.5, response_period.x: 1.5988 s, bridge.piers: [{deck_displacement.x: 57.41 mm}]}
      expect: {status: pass}
    - change: {bridge.piers: [], one_body: true, bridge.end_supports: [{kind: abutment, deck_connection: bearings}], deck_motion.x: 50 mm}
      expect: {status: pass}

- id: oamg-fb.bending-displacement
  clause: 2.5.3(2)
  title: {en: Displacement of a pier's head by bending, el: Μετακίνηση της κεφαλής βάθρου λόγω κάμψης}
  basis: text
  note:
    en: The moment varies linearly from a fixed foot, and is at least that of a pier fixed at both ends.
    el: Η ροπή μεταβάλλεται γραμμικά από πακτωμένο πόδα και είναι τουλάχιστον ίση με του αμφίπακτου βάθρου.
  function: bending_displacement
  symbol: δ
  of: {V: kN, M: kN·m, H: m, EI: MN·m^2}
  value: (max(M, V * H / 2) * H^2 / 2 - V * H^3 / 6) / EI
  examples:
    - given: {V: 900 kN, M: 9000 kN·m, H: 10 m, EI: 5000 MN·m^2}
      expect: {value: 60.00 mm}
    - {change: {M: 0 kN·m}, expect: {value: 15.00 mm}}

- id: oamg-fb.displacement-from-forces
  clause: 1.4.4(1)
  title: {en: Displacement of the deck against the forces of the pier, el: Μετακίνηση του φορέα έναντι της έντασης του βάθρου}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The deck must move by 75 % of the pier's bending under its forces, with the rigidity of
      the model. A combination's moment is divided by 1.15, for its second-order part.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Ο φορέας πρέπει να μετακινείται κατά το 75 % της καμπτικής παραμόρφωσης του
      βάθρου υπό την έντασή του, με τη δυσκαμψία του προσομοιώματος. Η ροπή συνδυασμού διαιρείται με 1,15 λόγω του μέρους δευτέρας τάξεως.
  for: pier
  case: direction
  when:
    - if: kind == 'vertical'
      else: {en: The pier is not vertical., el: Το βάθρο δεν είναι κατακόρυφο.}
    - if: deck_connection != 'bearings'
      else: {en: The deck moves on this pier., el: Ο φορέας εδράζεται στο βάθρο με κινητά εφέδρανα.}
    - if: given(model_rigidity[direction]) and given(deck_displacement[direction])
      else: {en: The rigidity and the displacement are not both stated., el: Δεν δηλώνονται και η δυσκαμψία και η μετακίνηση.}
  let:
    M:
      - max(abs(h.effects.seismic[direction].moment[direction]) for h in hinges) if count(hinges) > 0 and by_action
      - max(concat([0 kN·m], [h.greatest_moment[direction] - abs(h.permanent_moment[direction]) for h in hinges])) / 1.15 otherwise
    by_action:
      value: given(bridge.results_by_action) and bridge.results_by_action
      en: Results are given for each action
      el: Δίνονται αποτελέσματα για κάθε δράση
    d_min: {value: "0.75 * bending_displacement(seismic_part_of_shear[direction], M, height, model_rigidity[direction])", unit: mm}
  require: abs(deck_displacement[direction]) >= d_min
  yes_no: true
  checks_action: true
  examples:
    - given:
        kind: vertical
        deck_connection: pinned
        height: 10 m
        model_rigidity.x: 5000 MN·m^2
        seismic_part_of_shear.x: 900 kN
        hinges: [{greatest_moment.x: 10350 kN·m}]
        deck_displacement.x: -30 mm
      expect: {status: fail, d_min: 45.00 mm}
    - {change: {hinges: []}, expect: {status: pass, d_min: 11.25 mm}}
    - change: {bridge.results_by_action: true, hinges: [{effects.seismic.x.moment.x: -6000 kN·m}]}
      expect: {status: pass, d_min: 22.50 mm}

- id: oamg-fb.deformation-from-forces
  clause: 2.5.3(2)
  title: {en: Deformation of a pier against its forces, el: Παραμόρφωση βάθρου έναντι της έντασής του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. It may pass the bending under its forces, with the rigidity of the model, by 25 % and an
      allowance for shear. More means that the forces are too small or the period too long. It may pass the deck's displacement by 5 %.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Επιτρέπεται να υπερβαίνει την καμπτική παραμόρφωση υπό την έντασή του, με τη
      δυσκαμψία του προσομοιώματος, κατά 25 % συν ένα περιθώριο για τη διάτμηση. Μεγαλύτερη τιμή σημαίνει πολύ μικρές δυνάμεις ή πολύ μεγάλη
      ιδιοπερίοδο. Επιτρέπεται να υπερβαίνει τη μετακίνηση του φορέα κατά 5 %.
  for: pier
  case: direction
  when:
    - if: kind == 'vertical'
      else: {en: The pier is not vertical., el: Το βάθρο δεν είναι κατακόρυφο.}
    - if: deck_connection != 'bearings'
      else: {en: The deck moves on this pier., el: Ο φορέας εδράζεται στο βάθρο με κινητά εφέδρανα.}
    - if: given(model_rigidity[direction]) and given(deformation[direction]) and given(deck_displacement[direction])
      else: {en: The rigidity and the displacements are not all stated., el: Δεν δηλώνονται η δυσκαμψία και όλες οι μετακινήσεις.}
  let:
    V: carried_shear[direction]
    M: {value: "if count(hinges) > 0 then max(h.greatest_moment[direction] for h in hinges) else V * height", unit: kN·m}
    δ_V:
      unit: mm
      value: V * height * depth[direction]^2 / model_rigidity[direction]
      en: Allowance for shear
      el: Περιθώριο για τη διάτμηση
    δ_max: {value: "1.25 * bending_displacement(V, M, height, model_rigidity[direction]) + δ_V", unit: mm}
    d_max: {value: "1.05 * abs(deck_displacement[direction])", unit: mm}
  require: abs(deformation[direction]) <= δ_max and abs(deformation[direction]) <= d_max
  yes_no: true
  checks_action: true
  examples:
    - given:
        kind: vertical
        deck_connection: pinned
        height: 10 m
        depth.x: 2 m
        model_rigidity.x: 5000 MN·m^2
        carried_shear.x: 900 kN
        hinges: []
        deformation.x: 62 mm
        deck_displacement.x: 70 mm
      expect: {status: pass, δ_max: 82.20 mm, d_max: 73.50 mm}
    - {change: {deck_displacement.x: 50 mm}, expect: {status: fail}}
    - {change: {hinges: [{greatest_moment.x: 4500 kN·m}]}, expect: {status: fail, δ_max: 25.95 mm}}
