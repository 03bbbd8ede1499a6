- {clause: "1", treatment: informative, en: The idea of performance-based design, el: Η αρχή του σχεδιασμού με στάθμες επιτελεστικότητας}
- {clause: "2.1", treatment: checked, rules: [return-period, important-return-period, tabulated-spectrum], en: Objectives and seismic actions, el: Στόχοι και σεισμικές δράσεις}
- {clause: "2.2", treatment: checked, rules: [storey-drift, non-structural-elements], en: Performance levels and their damage, el: Στάθμες επιτελεστικότητας και βλάβες}
- {clause: "2.3", treatment: checked, rules: [level-combination, objective-set], en: Combined levels, el: Συνδυασμένες στάθμες}
- {clause: "3.1", treatment: checked, rules: [load-patterns, curve-extent, curve-period, strength-loss, recorder-columns], en: The capacity curve, el: Η καμπύλη ικανότητας}
- clause: "3.2"
  treatment: checked
  rules:
    - chord-rotation
    - shear-after-yield
    - brittle-shear
    - stated-yield-rotation
    - stated-ultimate-rotation
    - rotation-order
    - stated-yield-moment
    - stated-shear-resistance
    - member-laws
    - bar-details
  en: Deformation and strength of members
  el: Παραμορφώσεις και αντοχές των μελών
- {clause: "3.3", treatment: checked, rules: [limit-state-on-curve, limit-state-point, limit-state-choice, secondary-members], en: Limit states of the structure, el: Στάθμες επιτελεστικότητας της κατασκευής}
- {clause: "4", treatment: checked, rules: [stated-target, stated-rotation-demand, stated-shear-demand, stated-drift-demand], en: Checking an objective, el: Έλεγχος στόχου}
- {clause: "5.1", treatment: informative, en: Ways to the target displacement, el: Τρόποι υπολογισμού της στοχευόμενης μετακίνησης}
- {clause: "5.2", treatment: checked, rules: [pattern-shape], en: The equivalent single-degree system, el: Το ισοδύναμο μονοβάθμιο σύστημα}
- {clause: "5.3", treatment: checked, rules: [capacity-spectrum-target, behaviour-type], en: Capacity spectrum method, el: Μέθοδος του φάσματος ικανότητας}
- {clause: "5.4", treatment: checked, rules: [n2-target, n2-variant-target], en: N2 method, el: Μέθοδος Ν2}
- {clause: "5.5", treatment: checked, rules: [coefficient-target, coefficient-variant-target, framing-type], en: Coefficient method, el: Μέθοδος των συντελεστών}
- {clause: "6.1", treatment: checked, rules: [senses, higher-modes, planar-response, stated-corrections], en: Higher modes and torsion, el: Ανώτερες ιδιομορφές και στρέψη}
- {clause: "6.2", treatment: checked, rules: [elastic-modal-mass], en: Extended N2, el: Επέκταση της μεθόδου Ν2}
- {clause: "6.3", treatment: checked, rules: [pushed-modal-mass, modal-curve-extent, stated-modal-target, modal-displacement, modal-recorder-columns], en: Modal pushover, el: Ιδιομορφική ανελαστική στατική ανάλυση}
- {clause: "6.4", treatment: checked, rules: [control-node, modal-control-node], en: The control node, el: Ο κόμβος αναφοράς}
