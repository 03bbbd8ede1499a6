- id: en1998.conceptual-design
  clause: 4.2.1
  title: {en: Conception of the structure, el: Μόρφωση του φορέα}
  basis: text
  ask:
    en: Do the seismic forces have clear, direct paths, through an evenly spread and redundant system that is strong and stiff in both directions and in torsion?
    el: Έχουν οι σεισμικές δυνάμεις σαφείς και άμεσες διαδρομές, μέσα από ομοιόμορφο και υπερστατικό σύστημα με αντοχή και δυσκαμψία στις δύο διευθύνσεις και σε στρέψη;

- id: en1998.diaphragm-action
  clause: 4.2.1.5
  title: {en: Diaphragm action, el: Διαφραγματική λειτουργία}
  basis: text
  ask:
    en: Are the floors stiff in their plane and well connected to the vertical members, also beside large openings, in long plans and where the vertical members change?
    el: Είναι οι πλάκες δύσκαμπτες στο επίπεδό τους και καλά συνδεδεμένες με τα κατακόρυφα στοιχεία, ακόμη και δίπλα σε μεγάλα ανοίγματα, σε επιμήκεις κατόψεις και όπου αλλάζουν τα κατακόρυφα στοιχεία;

- id: en1998.secondary-stiffness
  clause: 4.2.2(4)
  title: {en: Stiffness of the secondary members, el: Δυσκαμψία των δευτερευόντων μελών}
  basis: text
  require: building.secondary_stiffness_ratio <= 15 %
  examples:
    - {given: {building.secondary_stiffness_ratio: 8 %}, expect: {status: pass, utilisation: 0.5333}}
    - {change: {building.secondary_stiffness_ratio: 15 %}, expect: {status: pass, utilisation: 1.000}}
    - {change: {building.secondary_stiffness_ratio: 18 %}, expect: {status: fail, utilisation: 1.200}}

- id: en1998.secondary-members
  clause: 4.2.2
  title: {en: Design of the secondary members, el: Σχεδιασμός των δευτερευόντων μελών}
  basis: text
  when:
    - {if: building.secondary_stiffness_ratio > 0 or secondary_columns_listed, else: {en: There are no secondary members., el: Δεν υπάρχουν δευτερεύοντα μέλη.}}
  ask:
    en: Are the secondary members left out of the seismic resistance, able to carry their gravity loads at the design displacements with second-order effects, and without effect on the regularity?
    el: Αγνοούνται τα δευτερεύοντα μέλη στη σεισμική αντοχή, φέρουν τα φορτία βαρύτητας υπό τις μετακινήσεις σχεδιασμού με τα φαινόμενα δευτέρας τάξεως και αφήνουν αμετάβλητη την κανονικότητα;
  examples:
    - {given: {building.secondary_stiffness_ratio: 8 %}, expect: {status: review}}
    - {change: {building.secondary_stiffness_ratio: 0 %}, expect: {status: not-applicable}}

- id: en1998.importance-factor
  clause: 4.2.5
  title: {en: Importance factor, el: Συντελεστής σπουδαιότητας}
  basis: text
  checks_action: true
  require: analysis.importance_factor >= class_importance_factor
  examples:
    - {given: {building.importance_class: III, analysis.importance_factor: 1.2}, expect: {status: pass, utilisation: 1.000}}
    - {change: {analysis.importance_factor: 1.0}, expect: {status: fail, utilisation: 1.200}}

- id: en1998.hazard-importance-factor
  clause: EN 1998-4 2.1.4
  title: {en: Importance factor for hazardous contents, el: Συντελεστής σπουδαιότητας για υλικά υψηλού κινδύνου}
  basis: text
  checks_action: true
  when:
    - {if: "building.hazard_class != 'none'", else: {en: The building houses nothing hazardous., el: Το κτίριο δεν στεγάζει εγκαταστάσεις ή υλικά υψηλού κινδύνου.}}
  require: analysis.importance_factor >= hazard_importance_factor
  examples:
    - {given: {building.hazard_class: IV, analysis.importance_factor: 1.6}, expect: {status: pass, utilisation: 1.000}}
    - {change: {analysis.importance_factor: 1.4}, expect: {status: fail, utilisation: 1.143}}
    - {change: {building.hazard_class: none}, expect: {status: not-applicable}}

- id: en1998.importance-class
  clause: 4.2.5
  title: {en: Importance class, el: Κατηγορία σπουδαιότητας}
  basis: text
  when:
    - {if: "building.importance_class != 'IV'", else: {en: The highest class is used., el: Χρησιμοποιείται η ανώτατη κατηγορία.}}
  let:
    γ_I: class_importance_factor
  concerns: [project, building.importance_class]
  ask:
    en: "Does the importance class match the building's use (I minor, II ordinary, III schools and assembly, IV vital to civil protection)?"
    el: "Αντιστοιχεί η κατηγορία σπουδαιότητας στη χρήση του κτιρίου (I δευτερεύουσα, II συνήθης, III σχολεία και χώροι συνάθροισης, IV ζωτική για την πολιτική προστασία);"
  examples:
    - {given: {building.importance_class: II}, expect: {status: review}}
    - {change: {building.importance_class: IV}, expect: {status: not-applicable}}
