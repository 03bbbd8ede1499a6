# The stiffnesses and the period of the model, held against the members and the results.

- id: oamg-fb.concrete-modulus
  clause: 2.5.3(1)
  title: {en: Modulus of the concrete, el: Μέτρο ελαστικότητας σκυροδέματος}
  basis: unconfirmed
  note:
    en: Recalled from DIN-FB 102.
    el: Από μνήμης, κατά το DIN-FB 102.
  for: section
  derive: bridge_concrete_modulus
  symbol: E_c
  unit: GPa
  value: 9500 MPa * ((concrete.fck + 8 MPa) / 1 MPa)^(1/3)
  examples:
    - given: {concrete.fck: 30 MPa}
      expect: {value: 31.94 GPa}

- id: oamg-fb.least-rigidity
  clause: 2.5.3(2)
  title: {en: Rigidity in the model against the section, el: Δυσκαμψία του προσομοιώματος έναντι της διατομής}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Too soft a pier lowers the forces. It must have half the rigidity of Annex Δ, or without
      hinges 15 % of the uncracked one.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Υπερβολικά εύκαμπτο βάθρο μειώνει τις δυνάμεις. Πρέπει να έχει τη μισή
      δυσκαμψία του Παραρτήματος Δ ή, χωρίς αρθρώσεις, το 15 % της δυσκαμψίας σταδίου I.
  for: pier
  only: not given(steel)
  case: direction
  when:
    - if: given(model_rigidity[direction])
      else: {en: No rigidity is stated., el: Δεν δηλώνεται δυσκαμψία.}
  let:
    EI_min:
      unit: MN·m^2
      value:
        - 0.50 * effective_rigidity[direction] if count(hinges) > 0
        - 0.15 * section.bridge_concrete_modulus * section.second_moment[direction] otherwise
  require: model_rigidity[direction] >= EI_min
  yes_no: true
  checks_action: true
  examples:
    - given: {model_rigidity.x: 3500 MN·m^2, hinges: [{accessible: true}], effective_rigidity.x: 6000 MN·m^2}
      expect: {status: pass, EI_min: 3000 MN·m^2}
    - change: {hinges: [], section: {bridge_concrete_modulus: 30 GPa, second_moment.x: 1 m^4}}
      expect: {status: fail, EI_min: 4500 MN·m^2}

- id: oamg-fb.pier-model-stiffness
  clause: 3.1.3(2)
  title: {en: Stiffness of a pier against its force and displacement, el: Δυσκαμψία βάθρου έναντι της δύναμης και της μετακίνησής του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The stiffness times the deck's displacement must reach 75 % of the force that the pier
      takes from the deck.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Η δυσκαμψία επί τη μετακίνηση του φορέα πρέπει να φθάνει το 75 % της δύναμης
      που δέχεται το βάθρο από τον φορέα.
  for: pier
  case: direction
  when:
    - if: static_method
      else: {en: The equivalent static method is not used., el: Δεν εφαρμόζεται η μέθοδος ισοδύναμης στατικής φόρτισης.}
    - if: given(model_stiffness[direction]) and given(deck_displacement[direction])
      else: {en: The stiffness and the displacement are not both stated., el: Δεν δηλώνονται και η δυσκαμψία και η μετακίνηση.}
  let:
    V:
      - sum(b.passed_force[direction] for b in bearings) if deck_connection == 'bearings'
      - seismic_part_of_shear[direction] - own_inertia[direction] otherwise
    F_min: 0.75 * V
    F: {value: "model_stiffness[direction] * abs(deck_displacement[direction])", unit: kN}
  require: F >= F_min
  yes_no: true
  checks_action: true
  examples:
    - given:
        static_method: true
        deck_connection: pinned
        model_stiffness.x: 20000 kN/m
        deck_displacement.x: 50 mm
        seismic_part_of_shear.x: 2200 kN
        own_inertia.x: 200 kN
      expect: {status: fail, F_min: 1500 kN}
    - {change: {deck_connection: bearings, bearings: [{passed_force.x: 1000 kN}]}, expect: {status: pass, F_min: 750.0 kN}}

- id: oamg-fb.abutment-model-stiffness
  clause: 3.1.3(2)
  title: {en: Stiffness of an abutment against its bearings, el: Δυσκαμψία ακροβάθρου έναντι των εφεδράνων του}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. It must reach 70 % of the stiffness of its elastomeric bearings.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πρέπει να φθάνει το 70 % της δυσκαμψίας των ελαστομεταλλικών εφεδράνων του.
  for: end_support
  only: kind == 'abutment'
  case: direction
  when:
    - if: static_method
      else: {en: The equivalent static method is not used., el: Δεν εφαρμόζεται η μέθοδος ισοδύναμης στατικής φόρτισης.}
    - if: given(model_stiffness[direction])
      else: {en: No stiffness is stated., el: Δεν δηλώνεται δυσκαμψία.}
  let:
    K_min: {value: 0.70 * sum(b.stiffness for b in bearings where b.kind == 'elastomeric'), unit: kN/m}
  fails_if:
    - if: model_stiffness[direction] == 0 and (deck_connection == 'monolithic' or any(b.held[direction] for b in bearings))
      because:
        en: The abutment holds the deck, but has no stiffness in the model.
        el: Το ακρόβαθρο συγκρατεί τον φορέα, αλλά δεν έχει δυσκαμψία στο προσομοίωμα.
  require: model_stiffness[direction] >= K_min
  yes_no: true
  checks_action: true
  examples:
    - given:
        static_method: true
        kind: abutment
        deck_connection: bearings
        model_stiffness.x: 3900 kN/m
        bearings: [{kind: elastomeric, stiffness: 4000 kN/m}]
      expect: {status: pass, K_min: 2800 kN/m}
    - {change: {model_stiffness.x: 2000 kN/m}, expect: {status: fail}}
    - {change: {model_stiffness.x: 0 kN/m, bearings: [{kind: fixed}]}, expect: {status: fail}}
    - {change: {model_stiffness.x: 0 kN/m, bearings: [{kind: sliding, moves_along: both}]}, expect: {status: pass}}

- id: oamg-fb.stated-period
  clause: 3.1.3(2)
  title: {en: Stated period against stiffness and mass, el: Δηλωμένη ιδιοπερίοδος έναντι της δυσκαμψίας και της μάζας}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. It may differ by a factor of 1.2 from the period that the model's own weights and
      stiffnesses give.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Επιτρέπεται να διαφέρει κατά λόγο 1,2 από την ιδιοπερίοδο που δίνουν τα βάρη
      και οι δυσκαμψίες του ίδιου του προσομοιώματος.
  case: direction
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: static_method
      else: {en: The equivalent static method is not used., el: Δεν εφαρμόζεται η μέθοδος ισοδύναμης στατικής φόρτισης.}
  let:
    k: 1.2
  require: response_period[direction] / k <= analysis.fundamental_period[direction] <= k * response_period[direction]
  yes_no: true
  checks_action: true
  examples:
    - given: {static_method: true, response_period.x: 1 s, analysis.fundamental_period.x: 1.1 s}
      expect: {status: pass, k: 1.200}
    - {change: {analysis.fundamental_period.x: 1.3 s}, expect: {status: fail}}
    - {change: {analysis.fundamental_period.x: 0.8 s}, expect: {status: fail}}
