# The rows of hinge forces must hold each combination of (2.8), with its effects acting together.

- id: oamg-fb.leading-rows
  clause: 2.6.1(1)
  title:
    en: The leading moment acts with the other effects of its combination
    el: Η κύρια ροπή δρα μαζί με τα άλλα μεγέθη του συνδυασμού της
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Rows with 95 % of the leading moment and of the accompanying one must reach both
      extremes of that combination's axial force, within 2 %. The lesser parts of each moment may have either sign.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Γραμμές με το 95 % της κύριας και της συνοδευτικής ροπής πρέπει να φθάνουν
      και τις δύο ακραίες τιμές της αξονικής δύναμης του συνδυασμού, με ανοχή 2 %. Τα δευτερεύοντα μέρη κάθε ροπής μπορούν να έχουν
      οποιοδήποτε πρόσημο.
  for: hinge
  case: direction
  when:
    - if: bridge.results_by_action
      else: {en: No results are given for the separate actions., el: Δεν δίνονται αποτελέσματα για κάθε δράση χωριστά.}
    - if: bridge.direction_combination == 'thirty-percent'
      else: {en: The directions are not combined by the 30 % rule., el: Οι διευθύνσεις δεν συνδυάζονται με τον κανόνα του 30 %.}
  let:
    ψ: 0.30
    k: 0.95
    E_1:
      value: effects.seismic[direction]
      en: Leading earthquake
      el: Κύρια σεισμική δράση
    E_2:
      value: effects.seismic[across]
      en: Other horizontal earthquake
      el: Άλλη οριζόντια σεισμική δράση
    E_z:
      value: effects.seismic.z
      en: Vertical earthquake
      el: Κατακόρυφη σεισμική δράση
    M_G: effects.permanent.moment[direction] + traffic_factor * effects.traffic.moment[direction]
    M_1: k * (abs(E_1.moment[direction]) - ψ * (abs(E_2.moment[direction]) + abs(E_z.moment[direction])))
    M_2: k * (ψ * (abs(E_2.moment[across]) - abs(E_z.moment[across])) - abs(E_1.moment[across])) - standing_moment[across]
    N:
      value: "[f.axial for f in forces where f.direction == direction and abs(f.moment - M_G) >= M_1 and abs(f.other_moment) >= M_2]"
      en: Axial forces of the rows with both moments
      el: Αξονικές δυνάμεις των γραμμών με τις δύο ροπές
    N_E: abs(E_1.axial) + ψ * (abs(E_2.axial) + abs(E_z.axial))
    ΔN: N_E - 0.02 * (abs(standing_axial_force) + N_E)
  fails_if:
    - if: count(N) == 0
      because:
        en: No row has both the leading moment and the accompanying one.
        el: Καμία γραμμή δεν έχει μαζί την κύρια και τη συνοδευτική ροπή.
  require: min(N) <= standing_axial_force - ΔN and max(N) >= standing_axial_force + ΔN
  yes_no: true
  checks_action: true
  examples:
    - given:
        bridge: {results_by_action: true, direction_combination: thirty-percent, route: motorway}
        standing_axial_force: 10000 kN
        standing_moment.y: 50 kN·m
        effects.permanent.moment.x: 100 kN·m
        effects.traffic.moment.x: 0 kN·m
        effects.seismic.x: {axial: 100 kN, moment: {x: 10000 kN·m, y: 0 kN·m}}
        effects.seismic.y: {axial: 0 kN, moment: {x: 0 kN·m, y: 20000 kN·m}}
        effects.seismic.z: {axial: 3000 kN, moment: {x: 1000 kN·m, y: 0 kN·m}}
        forces:
          - {direction: x, axial: 11000 kN, moment: 10400 kN·m, other_moment: 6050 kN·m}
          - {direction: x, axial: 9000 kN, moment: -10200 kN·m, other_moment: -6050 kN·m}
      expect: {status: pass, M_1: 9215 kN·m, M_2: 5650 kN·m, ΔN: 780.0 kN}
    - change:
        forces:
          - {direction: x, axial: 11000 kN, moment: 10400 kN·m, other_moment: 6050 kN·m}
          - {direction: x, axial: 7000 kN, moment: 4100 kN·m, other_moment: 6050 kN·m}
      expect: {status: fail}
    - {change: {forces: [{direction: x, axial: 9000 kN, moment: 10400 kN·m, other_moment: 6050 kN·m}]}, expect: {status: fail}}
    - {change: {forces: [{direction: x, axial: 9000 kN, moment: 10400 kN·m, other_moment: 0 kN·m}]}, expect: {status: fail}}

- id: oamg-fb.directions-by-srss
  clause: 2.6.1(1)
  title: {en: The directions are said to be combined by SRSS, el: Δηλώνεται συνδυασμός των διευθύνσεων με SRSS}
  basis: text
  derive: directions_by_srss
  value: given(bridge.direction_combination) and bridge.direction_combination == 'srss'
  examples:
    - given: {bridge.direction_combination: srss}
      expect: {value: true}
    - given: {bridge.direction_combination: thirty-percent}
      expect: {value: false}

- id: oamg-fb.combined-rows
  clause: 2.6.1(1)
  title:
    en: The combined forces hold the three directions and both signs
    el: Τα συνδυασμένα μεγέθη περιέχουν τις τρεις διευθύνσεις και τα δύο πρόσημα
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Among the rows with 80 % of the greatest seismic moment and a quarter of the greatest
      about the other axis, one must lie on each side of the axial force without the earthquake, by 5 % of α times it. Otherwise rows are
      missing.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Από τις γραμμές με το 80 % της μέγιστης σεισμικής ροπής και το ένα τέταρτο
      της μέγιστης περί τον άλλο άξονα, πρέπει να υπάρχει μία σε κάθε πλευρά της αξονικής δύναμης χωρίς σεισμό, σε απόσταση 5 % του α επί τη
      δύναμη αυτή. Αλλιώς λείπουν γραμμές.
  for: hinge
  case: direction
  when:
    - if: not bridge.results_by_action
      else: {en: The combinations are recomputed from the separate actions., el: Οι συνδυασμοί επανυπολογίζονται από τις επιμέρους δράσεις.}
    - if: not directions_by_srss
      else: {en: The directions are not combined by the 30 % rule., el: Οι διευθύνσεις δεν συνδυάζονται με τον κανόνα του 30 %.}
  let:
    M_G: permanent_moment[direction]
    M_1: 0.80 * max(abs(f.moment - M_G) for f in forces where f.direction == direction)
    M_2: 0.25 * greatest_moment[across] - abs(permanent_moment[across])
    N:
      value: "[f.axial for f in forces where f.direction == direction and abs(f.moment - M_G) >= M_1 and abs(f.other_moment) >= M_2]"
      en: Axial forces of the rows with both moments
      el: Αξονικές δυνάμεις των γραμμών με τις δύο ροπές
    ΔN: 0.05 * ground_acceleration / g * abs(gravity_load)
  fails_if:
    - if: count(N) == 0
      because:
        en: No row has both the leading moment and the accompanying one.
        el: Καμία γραμμή δεν έχει μαζί την κύρια και τη συνοδευτική ροπή.
  require: (min(N) <= gravity_load - ΔN and max(N) >= gravity_load + ΔN) or missing(bridge.hinge_forces)
  yes_no: true
  checks_action: true
  examples:
    - given:
        bridge.results_by_action: false
        ground_acceleration: 0.24 g
        pier.deck_connection: pinned
        gravity_load: 10000 kN
        greatest_moment.y: 20000 kN·m
        forces:
          - {direction: x, axial: 11000 kN, moment: 10000 kN·m, other_moment: 6000 kN·m}
          - {direction: x, axial: 9000 kN, moment: -9500 kN·m, other_moment: -6000 kN·m}
      expect: {status: pass, M_1: 8000 kN·m, M_2: 5000 kN·m, ΔN: 120.0 kN}
    - {change: {gravity_load: 8500 kN}, expect: {status: incomplete}}
    - {change: {gravity_load: 11500 kN}, expect: {status: incomplete}}
    - {change: {greatest_moment.y: 30000 kN·m}, expect: {status: fail}}

- id: oamg-fb.srss-rows
  clause: 2.6.1(1)
  title: {en: Simultaneous effects under SRSS of the directions, el: Σύγχρονα μεγέθη με συνδυασμό των διευθύνσεων κατά SRSS}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: directions_by_srss
      else: {en: The directions are not said to be combined by SRSS., el: Δεν δηλώνεται συνδυασμός των διευθύνσεων με SRSS.}
  concerns: [bridge.hinge_forces]
  ask:
    en: >-
      SRSS of the directions switches off the checks of the other moment and the axial force that act with each leading moment. Do the rows
      cover their worst simultaneous values?
    el: >-
      Ο συνδυασμός των διευθύνσεων με SRSS απενεργοποιεί τους ελέγχους της άλλης ροπής και της αξονικής δύναμης που συνοδεύουν κάθε κύρια
      ροπή. Καλύπτουν οι γραμμές τις δυσμενέστερες σύγχρονες τιμές τους;
  examples:
    - given: {bridge.direction_combination: srss}
      expect: {status: review}
    - given: {bridge.direction_combination: thirty-percent}
      expect: {status: not-applicable}
