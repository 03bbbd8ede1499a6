# A pier's moments, held against its shear and its height.

- id: oamg-fb.pier-own-inertia
  clause: 2.6.2(1)
  title: {en: Greatest inertia force of the pier itself, el: Μέγιστη αδρανειακή δύναμη του ίδιου του βάθρου}
  basis: text
  for: pier
  case: direction
  derive: own_inertia
  symbol: F_p
  unit: kN
  value: weight * peak_design_acceleration[direction] / g
  examples:
    - given: {weight: 800 kN, peak_design_acceleration.x: 0.3 g}
      expect: {value: 240.0 kN}

- id: oamg-fb.pier-mean-shear
  clause: 2.6.2(1)
  title: {en: Least mean shear over the height of a pier, el: Ελάχιστη μέση τέμνουσα καθ' ύψος του βάθρου}
  basis: text
  for: pier
  case: direction
  derive: mean_shear
  symbol: V_m
  unit: kN
  value: max(carried_shear[direction] - own_inertia[direction] / 2, 0 kN)
  examples:
    - given: {carried_shear.x: 2000 kN, own_inertia.x: 240 kN}
      expect: {value: 1880 kN}

- id: oamg-fb.hinge-greatest-moment
  clause: 2.6.2(1)
  title: {en: Greatest moment at a hinge, el: Μέγιστη ροπή στην άρθρωση}
  basis: text
  for: hinge
  case: direction
  derive: greatest_moment
  symbol: M_Ed,max
  unit: kN·m
  value: max(abs(row.moment) for row in forces where row.direction == direction)
  examples:
    - given: {forces: [{direction: x, moment: -900 kN·m}, {direction: y, moment: 2000 kN·m}]}
      expect: {value: 900.0 kN·m}

- id: oamg-fb.moments-carry-shear
  clause: 2.6.2(1)
  title: {en: Moments of a pier against its shear and height, el: Ροπές βάθρου έναντι της τέμνουσας και του ύψους του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The end moments must add up to 85 % of V·H. Across the deck, torsion of the deck may
      hold the head of a pier with one hinge, so 75 % is enough, or 40 % under several bearings.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Οι ροπές των άκρων πρέπει να αθροίζονται στο 85 % του V·H. Εγκάρσια, η
      στρέψη του φορέα μπορεί να συγκρατεί την κεφαλή βάθρου με μία άρθρωση, οπότε αρκεί το 75 %, ή το 40 % με περισσότερα από ένα εφέδρανα.
  for: pier
  case: direction
  when:
    - if: count(hinges) > 0
      else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}
    - if: kind == 'vertical'
      else: {en: The pier is not vertical., el: Το βάθρο δεν είναι κατακόρυφο.}
  let:
    k:
      - 0.85 if direction == 'x' or count(hinges) > 1
      - 0.40 if count(bearings) > 1
      - 0.75 otherwise
    ΣM: sum(h.greatest_moment[direction] for h in hinges)
    M_min: {value: "k * mean_shear[direction] * height", unit: kN·m}
  require: ΣM >= M_min
  yes_no: true
  checks_action: true
  examples:
    - given: {kind: vertical, height: 10 m, mean_shear.x: 1000 kN, hinges: [{greatest_moment.x: 8000 kN·m}]}
      expect: {status: fail, M_min: 8500 kN·m}
    - given: {kind: vertical, height: 10 m, mean_shear.y: 1000 kN, hinges: [{greatest_moment.y: 8000 kN·m}], bearings: [{kind: fixed}]}
      case: y
      expect: {status: pass, M_min: 7500 kN·m}
    - {change: {height: 7 m, mean_shear.y: 2818 kN, hinges: [{greatest_moment.y: 16350 kN·m}]}, expect: {status: pass}}
    - {change: {bearings: [{kind: fixed}, {kind: fixed}]}, expect: {status: pass, M_min: 4000 kN·m}}
    - {change: {hinges: [{greatest_moment.y: 6000 kN·m}, {greatest_moment.y: 3000 kN·m}]}, expect: {status: pass, M_min: 8500 kN·m}}

- id: oamg-fb.shear-carries-moments
  clause: 2.6.2(1)
  title: {en: Shear of a pier against its moments and height, el: Τέμνουσα βάθρου έναντι των ροπών και του ύψους του}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The seismic moments may pass V·H by 35 %, for second-order effects. Across the deck, the
      deck's mass may act 2.5 m above the pier.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Οι σεισμικές ροπές επιτρέπεται να υπερβαίνουν το V·H κατά 35 %, λόγω
      φαινομένων δευτέρας τάξεως. Εγκάρσια, η μάζα του φορέα μπορεί να δρα 2,5 m πάνω από το βάθρο.
  for: pier
  case: direction
  when:
    - if: count(hinges) > 0
      else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}
    - if: kind == 'vertical'
      else: {en: The pier is not vertical., el: Το βάθρο δεν είναι κατακόρυφο.}
    - if: deck_connection != 'bearings'
      else: {en: The deck moves on this pier., el: Ο φορέας εδράζεται στο βάθρο με κινητά εφέδρανα.}
  let:
    ΣM: sum(h.greatest_moment[direction] - abs(h.permanent_moment[direction]) for h in hinges where h.in_mechanism[direction])
    z: if direction == 'y' then height + 2.5 m else height
    M_max: {value: "1.35 * carried_shear[direction] * z", unit: kN·m}
  require: ΣM <= M_max
  yes_no: true
  checks_action: true
  examples:
    - given: {kind: vertical, deck_connection: pinned, height: 10 m, carried_shear.x: 1000 kN, hinges: [{greatest_moment.x: 15000 kN·m}]}
      expect: {status: fail, M_max: 13500 kN·m}
    - given: {kind: vertical, deck_connection: pinned, height: 10 m, carried_shear.y: 1000 kN, hinges: [{greatest_moment.y: 15000 kN·m}]}
      case: y
      expect: {status: pass, M_max: 16875 kN·m}

- id: oamg-fb.shear-along-the-pier
  clause: 2.6.2(1)
  title: {en: Shear at a hinge against the rest of its pier, el: Τέμνουσα στην άρθρωση έναντι του υπόλοιπου βάθρου}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. It must reach 90 % of the pier's greatest shear, less the pier's own inertia.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πρέπει να φθάνει το 90 % της μέγιστης τέμνουσας του βάθρου, μειωμένης κατά
      την αδράνεια του ίδιου του βάθρου.
  for: hinge
  case: direction
  when:
    - if: count(pier.hinges) > 1
      else: {en: The pier has one hinge., el: Το βάθρο έχει μία άρθρωση.}
  let:
    V: max(abs(f.shear) for f in forces where f.direction == direction)
    V_min: 0.90 * (pier.carried_shear[direction] - pier.own_inertia[direction])
  require: V >= V_min
  yes_no: true
  examples:
    - given:
        bridge.piers:
          - {own_inertia.x: 200 kN, hinges: [{forces: [{direction: x, shear: 800 kN}]}, {forces: [{direction: x, shear: -1600 kN}]}]}
      expect: {status: fail, V_min: 1260 kN}
    - change:
        bridge.piers:
          - {own_inertia.x: 200 kN, hinges: [{forces: [{direction: x, shear: 1500 kN}]}, {forces: [{direction: x, shear: 1600 kN}]}]}
      expect: {status: pass}
