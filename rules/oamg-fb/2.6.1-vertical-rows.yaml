# The rows of hinge forces must hold the vertical earthquake.

- id: oamg-fb.vertical-coefficient
  clause: 2.1(2)
  title: {en: Vertical seismic force over weight, el: Λόγος κατακόρυφης σεισμικής δύναμης προς βάρος}
  basis: text
  note:
    en: Without modes, it is the vertical acceleration of the ground.
    el: Χωρίς ιδιομορφές λαμβάνεται η κατακόρυφη επιτάχυνση του εδάφους.
  derive: vertical_coefficient
  symbol: ε_v
  value:
    - >-
      modal_sum([m.mass.z * vertical_acceleration(m.period) / g for m in analysis.modes], analysis.modes.period)
      if analysis.method == 'response-spectrum'
    - vertical_acceleration(0 s) / g otherwise
  examples:
    - given:
        analysis: {method: response-spectrum, damping: 5 %, modal_combination: srss}
        analysis.modes: [{mode: 1, period: 0.12 s, mass.z: 40 %}, {mode: 2, period: 0.06 s, mass.z: 30 %}]
        ground_acceleration: 0.24 g
      expect: {value: 0.3240}
    - {change: {analysis.method: lateral-force}, expect: {value: 0.2160}}

- id: oamg-fb.vertical-earthquake-in-rows
  clause: 2.6.1(1)
  title: {en: The axial forces hold the vertical earthquake, el: Οι αξονικές δυνάμεις περιέχουν τον κατακόρυφο σεισμό}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Over all piers with hinges, the axial force must swing by 60 % of what the vertical
      spectrum gives their load. A shortfall means that the third combination of (2.8) is missing or too small.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Στο σύνολο των βάθρων με αρθρώσεις, η αξονική δύναμη πρέπει να μεταβάλλεται
      κατά το 60 % όσου δίνει το κατακόρυφο φάσμα για το φορτίο τους. Αλλιώς ο τρίτος συνδυασμός της (2.8) λείπει ή είναι πολύ μικρός.
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: any(count(p.hinges) > 0 for p in bridge.piers)
      else: {en: No pier has a hinge., el: Κανένα βάθρο δεν έχει άρθρωση.}
  let:
    ΔN: sum(h.greatest_axial_force - h.gravity_load for p in bridge.piers for h in p.hinges)
    ΔN_min: 0.60 * vertical_coefficient * sum(h.gravity_load for p in bridge.piers for h in p.hinges)
  require: ΔN >= ΔN_min
  yes_no: true
  checks_action: true
  examples:
    - given: {vertical_coefficient: 0.4, bridge.piers: [{hinges: [{forces: [{axial: 14000 kN}, {axial: 6000 kN}]}]}]}
      expect: {status: pass, ΔN_min: 2400 kN}
    - {change: {bridge.piers: [{hinges: [{forces: [{axial: 11200 kN}, {axial: 8800 kN}]}]}]}, expect: {status: fail}}

- id: oamg-fb.vertical-leading-rows
  clause: 2.6.1(1)
  title: {en: A combination is led by the vertical earthquake, el: Υπάρχει συνδυασμός με κύρια δράση τον κατακόρυφο σεισμό}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Without vertical modes the size of the vertical earthquake is not known. The third
      combination of (2.8) then shows as a row with at most 60 % of the greatest seismic moment, or as a swing of the axial force beyond 30
      % of the vertical spectrum's peak. Otherwise rows are missing.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Χωρίς κατακόρυφες ιδιομορφές το μέγεθος του κατακόρυφου σεισμού δεν είναι
      γνωστό. Ο τρίτος συνδυασμός της (2.8) φαίνεται τότε ως γραμμή με το πολύ το 60 % της μέγιστης σεισμικής ροπής, ή ως μεταβολή της
      αξονικής δύναμης πέρα από το 30 % του μεγίστου του κατακόρυφου φάσματος. Αλλιώς λείπουν γραμμές.
  for: hinge
  when:
    - if: static_method
      else: {en: The equivalent static method is not used., el: Δεν εφαρμόζεται η ισοδύναμη στατική μέθοδος.}
    - if: not bridge.results_by_action
      else: {en: The combinations are recomputed from the separate actions., el: Οι συνδυασμοί επανυπολογίζονται από τις επιμέρους δράσεις.}
    - if: not directions_by_srss
      else: {en: The directions are not combined by the 30 % rule., el: Οι διευθύνσεις δεν συνδυάζονται με τον κανόνα του 30 %.}
  let:
    r:
      value: >-
        min(abs(f.moment - permanent_moment[f.direction]) / max(greatest_moment[f.direction], 1 kN·m) for f in forces)
      en: Least share of the greatest moment in a row
      el: Ελάχιστο ποσοστό της μέγιστης ροπής σε γραμμή
    ΔN: greatest_axial_force - gravity_load
    ΔN_30: 0.30 * vertical_acceleration(0.1 s) / g * gravity_load
  require: r <= 0.60 or ΔN >= ΔN_30 or missing(bridge.hinge_forces)
  yes_no: true
  checks_action: true
  equivalent_mutants: {"ΔN_30: 0.1 s": Any period on the plateau gives the peak., "r: 1 kN·m": Only keeps the divisor above zero.}
  examples:
    # 0.30 × 0.9 × 0.24 × 3.0 × 10 000 kN.
    - given:
        analysis: {method: lateral-force, damping: 5 %}
        bridge.results_by_action: false
        ground_acceleration: 0.24 g
        pier.deck_connection: pinned
        forces: [{direction: x, axial: 11500 kN, moment: 10000 kN·m}, {direction: x, axial: 8500 kN, moment: -6100 kN·m}]
      expect: {status: incomplete, ΔN_30: 1944 kN}
    - change: {forces: [{direction: x, axial: 11500 kN, moment: 10000 kN·m}, {direction: x, axial: 8500 kN, moment: -5900 kN·m}]}
      expect: {status: pass}
    - change: {forces: [{direction: x, axial: 14000 kN, moment: 10000 kN·m}, {direction: x, axial: 6000 kN, moment: 10000 kN·m}]}
      expect: {status: pass, ΔN_30: 1944 kN}
