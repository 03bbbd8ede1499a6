- clause: 5.1.1
  treatment: checked
  rules: [concrete-scope, stated-material]
  en: Scope of the rules for concrete
  el: Πεδίο εφαρμογής των κανόνων για το σκυρόδεμα
- clause: 5.1.2
  treatment: checked
  rules: [system-classification, wall-proportions, column-proportions, walls-in-frame-system, system-by-resistance, wall-coupling]
  en: Kinds of member and of system
  el: Είδη μελών και στατικών συστημάτων
- {clause: 5.2.1, treatment: checked, rules: [low-ductility-class], en: Ductility classes, el: Κατηγορίες πλαστιμότητας}
- clause: 5.2.2.1
  treatment: checked
  rules: [inverted-pendulum, system-behaviour, large-wall-system, torsional-mode]
  en: Structural types
  el: Τύποι στατικών συστημάτων
- clause: 5.2.2.2
  treatment: checked
  rules: [behaviour-factor, overstrength-ratio, stated-wall-count, stated-wall-aspect, frame-bays]
  en: Behaviour factors
  el: Συντελεστές συμπεριφοράς
- {clause: 5.2.3.1, treatment: informative, en: How the design criteria are met, el: Τρόπος ικανοποίησης των κριτηρίων σχεδιασμού}
- {clause: 5.2.3.2, treatment: checked, rules: [member-forces, beam-flexure, beam-shear, column-flexure, wall-flexure], en: Local resistance, el: Τοπική αντοχή}
- {clause: 5.2.3.3, treatment: checked, rules: [strong-column], en: Capacity design, el: Ικανοτικός σχεδιασμός}
- {clause: 5.2.3.4, treatment: checked, rules: [curvature-ductility], en: Local ductility, el: Τοπική πλαστιμότητα}
- {clause: 5.2.3.5, treatment: informative, en: "Redundancy, which the behaviour factor reflects", el: "Υπερστατικότητα, την οποία αποτυπώνει ο συντελεστής συμπεριφοράς"}
- {clause: 5.2.3.6, treatment: judgement, rules: [secondary-concrete-members], en: Secondary members and resistances, el: Δευτερεύοντα μέλη και αντοχές}
- {clause: 5.2.3.7, treatment: informative, en: Measures against uncertainty that 5.4 to 5.6 provide, el: Μέτρα έναντι αβεβαιοτήτων που παρέχουν τα 5.4 έως 5.6}
- {clause: 5.2.4, treatment: checked, rules: [concrete-design-strength, steel-design-strength], en: Partial factors of the materials, el: Επιμέρους συντελεστές των υλικών}
- {clause: 5.3.1, treatment: checked, rules: [low-ductility-class, beam-shear], en: Design for DCL, el: Σχεδιασμός για ΚΠΧ}
- {clause: 5.3.2, treatment: checked, rules: [steel-class], en: Materials for DCL, el: Υλικά για ΚΠΧ}
- {clause: 5.3.3, treatment: checked, rules: [behaviour-factor], en: Behaviour factor for DCL, el: Συντελεστής συμπεριφοράς για ΚΠΧ}
- {clause: 5.4.1.1, treatment: checked, rules: [concrete-class, steel-class], en: "DCM: materials", el: "ΚΠΜ: υλικά"}
- {clause: 5.4.1.2.1, treatment: checked, rules: [beam-geometry], en: "DCM: geometry of beams", el: "ΚΠΜ: γεωμετρία δοκών"}
- {clause: 5.4.1.2.2, treatment: checked, rules: [column-slenderness], en: "DCM: geometry of columns", el: "ΚΠΜ: γεωμετρία υποστυλωμάτων"}
- clause: 5.4.1.2.3
  treatment: checked
  rules: [wall-thickness, wall-clear-height]
  en: "DCM: geometry of ductile walls"
  el: "ΚΠΜ: γεωμετρία πλάστιμων τοιχωμάτων"
- {clause: 5.4.1.2.4, treatment: checked, rules: [wall-thickness], en: "DCM: geometry of large walls", el: "ΚΠΜ: γεωμετρία μεγάλων τοιχωμάτων"}
- {clause: 5.4.1.2.5, treatment: judgement, rules: [discontinued-members], en: "DCM: beams under discontinued members", el: "ΚΠΜ: δοκοί κάτω από φυτευτά μέλη"}
- clause: 5.4.2.1
  treatment: checked
  rules: [member-forces, axial-force-sign, vertical-equilibrium, horizontal-equilibrium, load-in-members, overturning-equilibrium,
    rigid-basement, frame-equilibrium, beam-moment-sign, beam-combinations, column-combinations, wall-combinations, beam-statics,
    column-statics, column-load-path, column-among-peers, wall-statics, wall-moment-continuity,
    frame-shears, floor-equilibrium, slab-share, floor-load-path, both-senses, unlisted-members,
    joint-equilibrium, still-column, wall-among-peers, floor-beams-listed]
  en: "DCM: design forces"
  el: "ΚΠΜ: εντατικά μεγέθη σχεδιασμού"
- clause: 5.4.2.2
  treatment: checked
  rules: [beam-capacity-shear, beam-gravity-shear]
  en: "DCM: design shear of beams"
  el: "ΚΠΜ: τέμνουσα σχεδιασμού δοκών"
- clause: 5.4.2.3
  treatment: checked
  rules: [column-shear, column-height]
  en: "DCM: design shear of columns"
  el: "ΚΠΜ: τέμνουσα σχεδιασμού υποστυλωμάτων"
- {clause: 5.4.2.4, treatment: checked, rules: [wall-moment-envelope, wall-shear], en: "DCM: design forces of ductile walls", el: "ΚΠΜ: μεγέθη σχεδιασμού πλάστιμων τοιχωμάτων"}
- {clause: 5.4.2.5, treatment: checked, rules: [wall-shear, large-wall-axial-variation], en: "DCM: design forces of large walls", el: "ΚΠΜ: μεγέθη σχεδιασμού μεγάλων τοιχωμάτων"}
- clause: 5.4.3.1.1
  treatment: checked
  rules: [beam-flexure, beam-capacity-shear, beam-least-hoops]
  en: "DCM: resistance of beams"
  el: "ΚΠΜ: αντοχή δοκών"
- clause: 5.4.3.1.2
  treatment: checked
  rules: [beam-critical-length, beam-compression-steel, beam-maximum-steel, beam-minimum-steel, beam-hoops, first-hoop]
  en: "DCM: ductility of beams"
  el: "ΚΠΜ: πλαστιμότητα δοκών"
- clause: 5.4.3.2.1
  treatment: checked
  rules: [column-flexure, column-shear, column-axial-load, column-least-hoops]
  en: "DCM: resistance of columns"
  el: "ΚΠΜ: αντοχή υποστυλωμάτων"
- clause: 5.4.3.2.2
  treatment: checked
  rules: [column-steel-ratio, column-intermediate-bars, column-critical-length, column-confinement, column-hoops, column-tied-bars]
  en: "DCM: ductility of columns"
  el: "ΚΠΜ: πλαστιμότητα υποστυλωμάτων"
- clause: 5.4.3.3
  treatment: checked
  rules: [joint-hoops, column-intermediate-bars, joint-confinement]
  en: "DCM: joints"
  el: "ΚΠΜ: κόμβοι"
- {clause: 5.4.3.4.1, treatment: checked, rules: [wall-flexure, wall-shear, wall-axial-load], en: "DCM: resistance of ductile walls", el: "ΚΠΜ: αντοχή πλάστιμων τοιχωμάτων"}
- clause: 5.4.3.4.2
  treatment: checked
  rules: [wall-confinement, wall-boundary-length, wall-boundary-steel-ratio, wall-hoops, wall-boundary-thickness,
    wall-upper-steel, wall-web-bars, wall-least-hoops]
  en: "DCM: ductility of walls"
  el: "ΚΠΜ: πλαστιμότητα τοιχωμάτων"
- {clause: 5.4.3.5.1, treatment: checked, rules: [wall-flexure, large-wall-axial-variation], en: "DCM: large walls in bending", el: "ΚΠΜ: κάμψη μεγάλων τοιχωμάτων"}
- {clause: 5.4.3.5.2, treatment: checked, rules: [wall-shear, large-wall-ties], en: "DCM: large walls in shear", el: "ΚΠΜ: διάτμηση μεγάλων τοιχωμάτων"}
- {clause: 5.4.3.5.3, treatment: checked, rules: [large-wall-boundary, large-wall-ties], en: "DCM: details of large walls", el: "ΚΠΜ: διαμόρφωση μεγάλων τοιχωμάτων"}
- {clause: 5.5.1.1, treatment: checked, rules: [concrete-class, steel-class, steel-overstrength], en: "DCH: materials", el: "ΚΠΥ: υλικά"}
- {clause: 5.5.1.2.1, treatment: checked, rules: [beam-slenderness, beam-geometry], en: "DCH: geometry of beams", el: "ΚΠΥ: γεωμετρία δοκών"}
- {clause: 5.5.1.2.2, treatment: checked, rules: [column-least-size, column-slenderness], en: "DCH: geometry of columns", el: "ΚΠΥ: γεωμετρία υποστυλωμάτων"}
- {clause: 5.5.1.2.3, treatment: checked, rules: [wall-thickness, wall-openings, discontinued-members], en: "DCH: geometry of walls", el: "ΚΠΥ: γεωμετρία τοιχωμάτων"}
- {clause: 5.5.2.1, treatment: checked, rules: [beam-capacity-shear], en: "DCH: design shear of beams", el: "ΚΠΥ: τέμνουσα σχεδιασμού δοκών"}
- {clause: 5.5.2.2, treatment: checked, rules: [column-shear], en: "DCH: design shear of columns", el: "ΚΠΥ: τέμνουσα σχεδιασμού υποστυλωμάτων"}
- {clause: 5.5.2.3, treatment: checked, rules: [joint-shear-force], en: "DCH: design shear of joints", el: "ΚΠΥ: τέμνουσα σχεδιασμού κόμβων"}
- {clause: 5.5.2.4.1, treatment: checked, rules: [wall-moment-envelope, wall-shear-factor], en: "DCH: design forces of slender walls", el: "ΚΠΥ: μεγέθη σχεδιασμού λυγηρών τοιχωμάτων"}
- {clause: 5.5.2.4.2, treatment: checked, rules: [wall-shear-factor], en: "DCH: design forces of squat walls", el: "ΚΠΥ: μεγέθη σχεδιασμού κοντών τοιχωμάτων"}
- {clause: 5.5.3.1.1, treatment: checked, rules: [beam-flexure], en: "DCH: beams in bending", el: "ΚΠΥ: κάμψη δοκών"}
- {clause: 5.5.3.1.2, treatment: checked, rules: [beam-capacity-shear, beam-shear-reversal], en: "DCH: beams in shear", el: "ΚΠΥ: διάτμηση δοκών"}
- clause: 5.5.3.1.3
  treatment: checked
  rules: [beam-critical-length, beam-compression-steel, beam-maximum-steel, beam-minimum-steel, beam-continuous-bars, beam-hoops, first-hoop]
  en: "DCH: ductility of beams"
  el: "ΚΠΥ: πλαστιμότητα δοκών"
- {clause: 5.5.3.2.1, treatment: checked, rules: [column-flexure, column-shear, column-axial-load], en: "DCH: resistance of columns", el: "ΚΠΥ: αντοχή υποστυλωμάτων"}
- clause: 5.5.3.2.2
  treatment: checked
  rules: [column-steel-ratio, column-intermediate-bars, column-critical-length, column-confinement, column-hoops, column-tied-bars, column-base-steel]
  en: "DCH: ductility of columns"
  el: "ΚΠΥ: πλαστιμότητα υποστυλωμάτων"
- {clause: 5.5.3.3, treatment: checked, rules: [joint-crushing, joint-reinforcement, joint-hoops], en: "DCH: joints", el: "ΚΠΥ: κόμβοι"}
- {clause: 5.5.3.4.1, treatment: checked, rules: [wall-flexure, wall-axial-load], en: "DCH: walls in bending", el: "ΚΠΥ: κάμψη τοιχωμάτων"}
- {clause: 5.5.3.4.2, treatment: checked, rules: [wall-web-crushing], en: "DCH: diagonal compression of walls", el: "ΚΠΥ: διαγώνια θλίψη τοιχωμάτων"}
- {clause: 5.5.3.4.3, treatment: checked, rules: [wall-web-tension, wall-vertical-web-bars], en: "DCH: diagonal tension of walls", el: "ΚΠΥ: διαγώνιος εφελκυσμός τοιχωμάτων"}
- {clause: 5.5.3.4.4, treatment: checked, rules: [wall-sliding, squat-wall-inclined-bars], en: "DCH: sliding of walls", el: "ΚΠΥ: ολίσθηση τοιχωμάτων"}
- clause: 5.5.3.4.5
  treatment: checked
  rules: [wall-confinement, wall-boundary-length, wall-boundary-steel-ratio, wall-boundary-thickness, wall-hoops, wall-storey-above-critical, wall-upper-steel, wall-web-bars, wall-web-bar-size, wall-construction-joint]
  en: "DCH: ductility of walls"
  el: "ΚΠΥ: πλαστιμότητα τοιχωμάτων"
- {clause: 5.5.3.5, treatment: checked, rules: [coupling-beam, diagonal-coupling-beam, diagonal-cages], en: "DCH: coupling beams", el: "ΚΠΥ: δοκοί σύζευξης"}
- {clause: 5.6.1, treatment: checked, rules: [hoop-hooks], en: Hooks of hoops, el: Άγκιστρα συνδετήρων}
- {clause: 5.6.2.1, treatment: judgement, rules: [anchorage], en: Anchorage of column bars, el: Αγκύρωση ράβδων υποστυλωμάτων}
- {clause: 5.6.2.2, treatment: checked, rules: [interior-joint-bond, exterior-joint-bond, anchorage], en: Anchorage of beam bars, el: Αγκύρωση ράβδων δοκών}
- {clause: 5.6.3, treatment: checked, rules: [column-laps, anchorage], en: Splices, el: Ενώσεις ράβδων}
- {clause: "5.7", treatment: checked, rules: [secondary-concrete-members, beam-flexure, beam-shear, column-flexure, column-shear], en: Secondary seismic members, el: Δευτερεύοντα σεισμικά μέλη}
- {clause: 5.8.1, treatment: judgement, rules: [concrete-foundations], en: Members of the foundation, el: Στοιχεία θεμελίωσης}
- {clause: 5.8.2, treatment: checked, rules: [foundation-beam, concrete-foundations], en: Tie beams and foundation beams, el: Συνδετήριες δοκοί και πεδιλοδοκοί}
- {clause: 5.8.3, treatment: judgement, rules: [concrete-foundations], en: Joints of vertical members with the foundation, el: Κόμβοι κατακόρυφων μελών με τη θεμελίωση}
- {clause: 5.8.4, treatment: judgement, rules: [concrete-foundations], en: Piles and pile caps, el: Πάσσαλοι και κεφαλόδεσμοι}
- clause: 5.9
  treatment: checked
  rules: [column-critical-length, column-shear, infill-strut, infills-at-columns, corner-infills]
  en: Local effects of infills
  el: Τοπικές επιδράσεις των τοιχοπληρώσεων
- {clause: "5.10", treatment: checked, rules: [diaphragm-thickness, diaphragm-design], en: Concrete diaphragms, el: Διαφράγματα από σκυρόδεμα}
- {clause: 5.11.1, treatment: judgement, rules: [concrete-scope], en: "Precast structures: general (not computed)", el: "Προκατασκευή: γενικά (δεν υπολογίζεται)"}
- {clause: 5.11.2, treatment: judgement, rules: [concrete-scope], en: "Precast structures: connections (not computed)", el: "Προκατασκευή: συνδέσεις (δεν υπολογίζονται)"}
- {clause: 5.11.3, treatment: judgement, rules: [concrete-scope], en: "Precast structures: members (not computed)", el: "Προκατασκευή: μέλη (δεν υπολογίζονται)"}
