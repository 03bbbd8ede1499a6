- {clause: "4.1", treatment: informative, en: Scope of the rules for buildings, el: Πεδίο εφαρμογής των κανόνων για κτίρια}
- {clause: 4.2.1.1 to 4.2.1.4, treatment: judgement, rules: [conceptual-design], en: "Simplicity, uniformity, and resistance in both directions and in torsion", el: "Απλότητα, ομοιομορφία και αντοχή στις δύο διευθύνσεις και σε στρέψη"}
- {clause: "4.2.1.5", treatment: judgement, rules: [diaphragm-action], en: Diaphragm action, el: Διαφραγματική λειτουργία}
- {clause: "4.2.1.6", treatment: judgement, rules: [foundation-concept], en: Adequate foundation, el: Επαρκής θεμελίωση}
- clause: EN 1998-5 5.4.1.2
  treatment: checked
  rules: [foundation-ties, tie-beam, tie-beam-level, tie-beam-layout, tie-beam-loads, continuous-foundation-listed]
  en: Ties between foundations
  el: Συνδέσεις των θεμελίων
- clause: 4.2.2
  treatment: checked
  rules: [secondary-stiffness, secondary-members, secondary-shear]
  en: Primary and secondary members
  el: Κύρια και δευτερεύοντα μέλη
- {clause: "4.2.3.1", treatment: checked, rules: [planar-model, lateral-force-regularity, behaviour-factor], en: What follows from regularity, el: Συνέπειες της κανονικότητας}
- {clause: "4.2.3.2(1), (2), (4)", treatment: judgement, rules: [plan-symmetry], en: Symmetry in plan and stiffness of the floors, el: Συμμετρία σε κάτοψη και δυσκαμψία των πλακών}
- {clause: 4.2.3.2(3), treatment: checked, rules: [plan-compactness, outline-size], en: Compact plan, el: Συμπαγής κάτοψη}
- {clause: 4.2.3.2(5), treatment: checked, rules: [plan-slenderness], en: Slenderness in plan, el: Λυγηρότητα σε κάτοψη}
- clause: 4.2.3.2(6)
  treatment: checked
  rules: [plan-eccentricity, torsional-radius, stated-mass-radius, concentrated-mass, torsional-radii-in-plan, torsional-radii-ratio]
  en: Eccentricity and torsional radius
  el: Εκκεντρότητα και ακτίνα δυστρεψίας
- {clause: "4.2.3.2(7), (9)", treatment: checked, rules: [stated-torsional-radius, stated-eccentricity, flexural-members], en: Centre of stiffness and radii from the vertical members, el: Κέντρο δυσκαμψίας και ακτίνες από τα κατακόρυφα στοιχεία}
- {clause: 4.2.3.2(8), treatment: referred, to: EAK 2000 3.3.3, en: Centre of stiffness of a multi-storey building, el: Κέντρο δυσκαμψίας πολυώροφου κτιρίου}
- clause: 4.2.3.3(1), (2)
  treatment: checked
  rules: [vertical-continuity, unbroken-columns, unbroken-walls]
  en: Continuity over the height
  el: Συνέχεια καθ' ύψος
- {clause: 4.2.3.3(3), treatment: judgement, rules: [gradual-change], en: Stiffness and mass over the height, el: Δυσκαμψία και μάζα καθ' ύψος}
- {clause: 4.2.3.3(4), treatment: judgement, rules: [storey-overstrength], en: Strength of adjacent storeys, el: Αντοχή διαδοχικών ορόφων}
- {clause: 4.2.3.3(5), treatment: checked, rules: [setback, total-setback, base-zone-shear], en: Set-backs, el: Εσοχές καθ' ύψος}
- {clause: "4.2.4", treatment: checked, rules: [seismic-mass, roof-occupancy, snow-mass, independent-occupancy], en: Combination factors of the variable loads, el: Συντελεστές συνδυασμού των μεταβλητών φορτίων}
- {clause: "4.2.5", treatment: checked, rules: [importance-factor, importance-class], en: Importance classes, el: Κατηγορίες σπουδαιότητας}
- {clause: EN 1998-4 2.1.4, treatment: checked, rules: [hazard-importance-factor], en: Importance of hazardous installations, el: Σπουδαιότητα εγκαταστάσεων υψηλού κινδύνου}
- {clause: "4.3.1(1) to (3), (8) to (10)", treatment: judgement, rules: [model-adequacy], en: The model, el: Το προσομοίωμα}
- {clause: 4.3.1(4), treatment: checked, rules: [rigid-diaphragm, assumed-rigid-diaphragm], en: Rigid diaphragms, el: Άκαμπτα διαφράγματα}
- {clause: 4.3.1(5), treatment: checked, rules: [planar-model], en: Planar models, el: Επίπεδα προσομοιώματα}
- {clause: "4.3.1(6), (7)", treatment: checked, rules: [cracked-stiffness, stiffness-at-yield], en: Cracked stiffness, el: Ρηγματωμένη δυσκαμψία}
- {clause: "4.3.2", treatment: checked, rules: [accidental-eccentricity], en: Accidental eccentricity, el: Τυχηματική εκκεντρότητα}
- {clause: "4.3.3.1(1) to (6), (11)", treatment: informative, en: Methods of analysis, el: Μέθοδοι ανάλυσης}
- {clause: 4.3.3.1(7), treatment: checked, rules: [planar-model], en: Planar models of a building regular in plan, el: Επίπεδα προσομοιώματα κτιρίου κανονικού σε κάτοψη}
- {clause: 4.3.3.1(8), treatment: checked, rules: [planar-model, planar-model-torsion, planar-model-partitions], en: Planar models of other low buildings, el: Επίπεδα προσομοιώματα άλλων χαμηλών κτιρίων}
- clause: 4.3.3.1(9), (10)
  treatment: checked
  rules: [planar-model, planar-model-torsion, magnified-planar-effects]
  en: Magnified planar models or a spatial one
  el: Επίπεδα προσομοιώματα με προσαύξηση ή χωρικό
- {clause: "4.3.3.2.1", treatment: checked, rules: [lateral-force-period, lateral-force-regularity], en: Range of the lateral force method, el: Πεδίο εφαρμογής της μεθόδου οριζόντιας φόρτισης}
- clause: 4.3.3.2.2
  treatment: checked
  rules: [base-shear, rayleigh-period, period-formula, period-against-drifts, stiffer-than-formula, stated-wall-area, base-shear-in-storey]
  en: Base shear and fundamental period
  el: Τέμνουσα βάσης και θεμελιώδης ιδιοπερίοδος
- clause: 4.3.3.2.3
  treatment: checked
  rules: [storey-shear, stated-mode-shape]
  en: Forces over the height
  el: Κατανομή των δυνάμεων καθ' ύψος
- {clause: "4.3.3.2.4", treatment: checked, rules: [accidental-eccentricity, planar-model-eccentricity], en: Torsion in the lateral force method, el: Στρέψη στη μέθοδο οριζόντιας φόρτισης}
- {clause: "4.3.3.3.1", treatment: checked, rules: [modal-mass, mode-count, unattainable-modal-mass, modal-period], en: Modes to include, el: Ιδιομορφές που λαμβάνονται υπόψη}
- clause: 4.3.3.3.2
  treatment: checked
  rules: [modal-combination, modal-base-shear, lowest-storey-shear, modal-storey-shear]
  en: Combination of the modes
  el: Επαλληλία των ιδιομορφών
- {clause: "4.3.3.3.3", treatment: checked, rules: [accidental-eccentricity, planar-model-eccentricity], en: Torsion in the modal analysis, el: Στρέψη στην ιδιομορφική ανάλυση}
- {clause: "4.3.3.4.1", treatment: judgement, rules: [nonlinear-model], en: Non-linear methods, el: Μη γραμμικές μέθοδοι}
- {clause: "4.3.3.4.2", treatment: judgement, rules: [pushover-analysis], en: Pushover analysis, el: Ανελαστική στατική ανάλυση}
- {clause: "4.3.3.4.3", treatment: checked, rules: [time-history-mean], en: Non-linear time histories, el: Μη γραμμικές χρονοϊστορίες}
- clause: 4.3.3.5.1
  treatment: checked
  rules: [component-combination, accompanying-component, stated-primary-frames, concurrent-components, squared-components]
  en: Horizontal components
  el: Οριζόντιες συνιστώσες
- clause: 4.3.3.5.2
  treatment: checked
  rules: [vertical-component, stated-planted-columns, stated-longest-span, no-vertical-component]
  en: Vertical component
  el: Κατακόρυφη συνιστώσα
- clause: 4.3.4
  treatment: checked
  rules: [second-order, damage-limitation, separation, modal-displacement, nonlinear-displacement, drift-against-stiffness,
    drift-among-storeys, stiff-storey]
  en: Design displacements, q times those of the analysis
  el: Μετακινήσεις σχεδιασμού, q φορές εκείνες της ανάλυσης
- {clause: "4.3.5.1", treatment: judgement, rules: [appendage-list, no-appendages], en: Non-structural elements, el: Προσαρτήματα}
- {clause: 4.3.5.2, treatment: checked, rules: [appendage-force], en: Force on a non-structural element, el: Δύναμη σε προσάρτημα}
- {clause: "4.3.5.3, 4.3.5.4", treatment: checked, rules: [appendage-force], en: Importance and behaviour factors of non-structural elements, el: Συντελεστές σπουδαιότητας και συμπεριφοράς των προσαρτημάτων}
- clause: 4.3.6.1, 4.3.6.2, 4.3.6.4
  treatment: checked
  rules: [infill-effects, absent-infills, no-infills]
  en: Frames with masonry infills
  el: Τοιχοπληρωμένα πλαίσια
- {clause: "4.3.6.3.1", treatment: checked, rules: [infill-eccentricity], en: Infills irregular in plan, el: Τοιχοπληρώσεις μη κανονικές σε κάτοψη}
- clause: 4.3.6.3.2
  treatment: checked
  rules: [infill-magnification, infill-resistance-listed]
  en: Infills irregular in elevation
  el: Τοιχοπληρώσεις μη κανονικές καθ' ύψος
- {clause: "4.4.1, 4.4.2.1", treatment: informative, en: The verifications required, el: Οι απαιτούμενοι έλεγχοι}
- {clause: 4.4.2.2(1), treatment: checked, rules: [beam-flexure, column-flexure, wall-flexure], en: Resistance of the members, el: Αντοχή των μελών}
- clause: 4.4.2.2
  treatment: checked
  rules: [second-order, second-order-amplification, second-order-analysis]
  en: Second-order effects
  el: Φαινόμενα δευτέρας τάξεως
- {clause: 4.4.2.3, treatment: checked, rules: [strong-column], en: Global and local ductility, el: Γενική και τοπική πλαστιμότητα}
- {clause: 4.4.2.4, treatment: checked, rules: [overturning, sliding, stability-beyond-weight], en: Equilibrium, el: Ισορροπία}
- {clause: "4.4.2.5", treatment: checked, rules: [diaphragm-resistance], en: Resistance of the diaphragms, el: Αντοχή των διαφραγμάτων}
- clause: 4.4.2.6
  treatment: checked
  rules: [foundation-resistance, foundation-equilibrium, heaviest-footing, stated-overstrength, unlisted-foundations]
  en: Resistance of the foundations
  el: Αντοχή των θεμελιώσεων
- {clause: 4.4.2.7, treatment: checked, rules: [separation, no-neighbours, low-property-line], en: Seismic joints, el: Αντισεισμικοί αρμοί}
- {clause: "4.4.3.1", treatment: informative, en: The requirement of damage limitation, el: Η απαίτηση περιορισμού βλαβών}
- clause: 4.4.3.2
  treatment: checked
  rules: [damage-limitation, storey-height, brittle-infills, tolerant-elements]
  en: Limits of storey drift
  el: Όρια σχετικής μετακίνησης ορόφων
