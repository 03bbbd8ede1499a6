# What FEMA 356 asks of an isolated building, besides the isolators.
site:
  nature: fact
  fields:
    site_class: {choice: [A, B, C, D, E, F], en: Site class (FEMA 356), el: Τύπος εδαφικού σχηματισμού (FEMA 356)}
    hazard: {group: spectral_hazard, en: Spectral accelerations of the site, el: Φασματικές επιταχύνσεις της θέσης}

spectral_hazard:
  label: {en: Spectral accelerations of the site, el: Φασματικές επιταχύνσεις της θέσης}
  fields:
    design: {group: design_hazard, en: Design earthquake, el: Σεισμός σχεδιασμού}
    maximum: {group: maximum_hazard, en: Maximum considered earthquake (BSE-2), el: Μέγιστος εξεταζόμενος σεισμός (BSE-2)}

design_hazard:
  label: {en: Design earthquake, el: Σεισμός σχεδιασμού}
  nature: fact
  fields:
    sxs: {unit: g, range: [0.01 g, 5 g], symbol: "S_XS,D", en: Short-period acceleration of the design earthquake, el: Φασματική επιτάχυνση μικρών περιόδων του σεισμού σχεδιασμού}
    sx1: {unit: g, range: [0.01 g, 5 g], symbol: "S_X1,D", en: One-second acceleration of the design earthquake, el: Φασματική επιτάχυνση στο 1 s του σεισμού σχεδιασμού}

maximum_hazard:
  label: {en: Maximum considered earthquake, el: Μέγιστος εξεταζόμενος σεισμός}
  nature: fact
  fields:
    sxs: {unit: g, range: [0.01 g, 5 g], symbol: "S_XS,M", en: Short-period acceleration of BSE-2, el: Φασματική επιτάχυνση μικρών περιόδων του σεισμού BSE-2}
    sx1: {unit: g, range: [0.01 g, 5 g], symbol: "S_X1,M", en: One-second acceleration of BSE-2, el: Φασματική επιτάχυνση στο 1 s του σεισμού BSE-2}
    s1: {unit: g, range: [0.01 g, 5 g], symbol: S_1, en: "Mapped one-second acceleration of BSE-2, for site class E", el: "Φασματική επιτάχυνση χάρτη στο 1 s του σεισμού BSE-2, για έδαφος τύπου E"}

analysis:
  nature: result
  fields:
    fixed_base_period: {unit: s, range: [0.01 s, 20 s], symbol: T_e, en: Period of the superstructure on a fixed base, el: Ιδιοπερίοδος της πακτωμένης στη βάση ανωδομής}
    maximum_spectrum: {list: spectrum_ordinate, en: BSE-2 spectrum used, el: Φάσμα του σεισμού BSE-2 της μελέτης}

storey:
  nature: result
  fields:
    isolated_mode_shape: {by: [x, y], type: number, range: [0.000001, 1e6], symbol: φ, en: Ordinate of the isolated mode, el: Τεταγμένη της μονωμένης ιδιομορφής}

isolation:
  nature: result
  fields:
    size: {nature: fact, by: [x, y], unit: m, range: [1 m, 2 km], symbol: L, en: Size of the plan, el: Διάσταση της κάτοψης}
    eccentricity:
      by: [x, y]
      unit: m
      range: [-500 m, 500 m]
      symbol: e_0
      en: Actual eccentricity
      el: Πραγματική εκκεντρότητα
      note: {en: "Offset of the centre of mass from that of stiffness, along x and along y, without the accidental part.", el: "Απόσταση του κέντρου μάζας από το κέντρο δυσκαμψίας κατά x και κατά y, χωρίς την τυχηματική."}
    wind_base_shear: {unit: kN, range: [-1e7 kN, 1e7 kN], symbol: V_w, en: Base shear under the design wind, el: Τέμνουσα βάσης για τον άνεμο σχεδιασμού}
    wind_drift_limit: {nature: fact, unit: mm, range: [0.1 mm, 200 mm], symbol: δ_w, en: Storey drift that the wind code allows, el: Σχετική μετακίνηση ορόφου που επιτρέπει ο κανονισμός ανέμου}
    stated_maximum_displacement: {unit: mm, range: [0.1 mm, 5 m], symbol: "D_M,st", en: "Maximum displacement, as stated", el: Μέγιστη μετατόπιση της μελέτης}
    stated_total_maximum_displacement: {unit: mm, range: [0.1 mm, 5 m], symbol: "D_TM,st", en: "Total maximum displacement, as stated", el: Συνολική μέγιστη μετατόπιση της μελέτης}
    stated_superstructure_shear: {unit: kN, range: [-1e8 kN, 1e8 kN], symbol: "V_s,st", en: "Force on the superstructure, as stated", el: Δύναμη της μελέτης για την ανωδομή}
    analysed_displacement:
      by: {design: {en: design earthquake, el: σεισμός σχεδιασμού, also: [D]}, maximum: {en: BSE-2, el: σεισμός BSE-2, also: [M]}}
      unit: mm
      range: [0.1 mm, 5 m]
      analysis_result: true
      symbol: D_an
      en: Displacement at the centre of mass in a nonlinear analysis
      el: Μετατόπιση του κέντρου μάζας στη μη γραμμική ανάλυση
      note: {en: "The smaller of the two directions, before any scaling.", el: "Η μικρότερη από τις δύο διευθύνσεις, πριν από κάθε αναλογική τροποποίηση."}
    analysed_total_displacement:
      by: {design: {en: design earthquake, el: σεισμός σχεδιασμού, also: [D]}, maximum: {en: BSE-2, el: σεισμός BSE-2, also: [M]}}
      unit: mm
      range: [0.1 mm, 5 m]
      analysis_result: true
      symbol: "D_T,an"
      en: Largest isolator displacement in the analysis
      el: Μέγιστη μετατόπιση μονωτήρα στην ανάλυση
      note: {en: "With torsion and both components, before any scaling.", el: "Με τη στρέψη και τις δύο συνιστώσες, πριν από κάθε αναλογική τροποποίηση."}
    results_scale: {nature: claim, type: number, range: [0.1, 10], symbol: f_r, en: Factor applied to the results of a dynamic analysis, el: Συντελεστής αναλογικής τροποποίησης των αποτελεσμάτων της δυναμικής ανάλυσης}
    added_viscous_damping: {nature: claim, unit: "%", range: [0 %, 50 %], symbol: ζ_add, en: Viscous damping added to the isolators in a time history, el: Πρόσθετη ιξώδης απόσβεση των μονωτήρων στην ανάλυση χρονοϊστορίας}
    vertical_displacement: {unit: mm, range: [0 mm, 1 m], analysis_result: true, symbol: "D_v,st", en: Vertical movement at the total maximum displacement, el: Κατακόρυφη μετατόπιση στη συνολική μέγιστη μετατόπιση}
    fire_rating:
      nature: fact
      by: {isolators: {en: isolation system, el: σύστημα μόνωσης, also: [iso]}, columns: {en: required of columns and walls, el: απαιτούμενη για υποστυλώματα και τοιχώματα, also: [req]}}
      unit: h
      range: [0 h, 12 h]
      symbol: t_fi
      en: Fire resistance
      el: Πυραντίσταση
    superstructure: {group: isolated_superstructure, en: Superstructure, el: Ανωδομή}
    components:
      nature: claim
      list: isolated_component
      may_be_empty: true
      en: Non-structural components
      el: Μη φέροντα στοιχεία
      note: {en: "Those at, above or across the isolation plane.", el: "Όσα βρίσκονται στο επίπεδο μόνωσης ή πάνω από αυτό, ή το διασχίζουν."}

isolated_superstructure:
  label: {en: Superstructure, el: Ανωδομή}
  nature: result
  fields:
    model:
      nature: claim
      en: Model of the superstructure
      el: Προσομοίωμα της ανωδομής
      choice:
        linear: {en: linear, el: γραμμικό}
        nonlinear: {en: nonlinear, el: μη γραμμικό}
    largest_m_factor: {nature: claim, type: number, range: [0.5, 20], symbol: m, en: Largest m factor used, el: Μέγιστος συντελεστής m της μελέτης}
    deformation_controlled_ratio: {type: number, range: [0, 50], analysis_result: true, symbol: DCR_d, en: "Largest demand over capacity of a deformation-controlled action, with m = 1", el: "Μέγιστος λόγος απαίτησης προς ικανότητα δράσης ελεγχόμενης από παραμορφώσεις, με m = 1"}
    force_controlled_ratio: {type: number, range: [0, 50], analysis_result: true, symbol: DCR_f, en: Largest demand over capacity of a force-controlled action, el: Μέγιστος λόγος απαίτησης προς ικανότητα δράσης ελεγχόμενης από δυνάμεις}

isolated_component:
  label: {en: Non-structural component, el: Μη φέρον στοιχείο}
  nature: fact
  fields:
    id: {type: id}
    location:
      required: true
      en: Location
      el: Θέση
      choice:
        above: {en: at or above the isolation plane, el: στο επίπεδο μόνωσης ή πάνω από αυτό}
        crossing: {en: across the isolation plane, el: διασχίζει το επίπεδο μόνωσης}
    weight: {unit: kN, range: [0 kN, 1e5 kN], symbol: W_p, en: Weight, el: Βάρος}
    peak_acceleration: {unit: g, range: [0 g, 20 g], analysis_result: true, symbol: a_p, en: Peak acceleration of the component, el: Μέγιστη επιτάχυνση του στοιχείου}
    conventional_force: {nature: result, unit: kN, range: [0 kN, 1e6 kN], symbol: "F_p,11", en: "Force by chapter 11, in place of the dynamic response", el: "Δύναμη κατά το Κεφάλαιο 11, αντί της δυναμικής απόκρισης"}
    design_force: {nature: result, unit: kN, range: [0 kN, 1e6 kN], symbol: "F_p,st", en: Force designed for, el: Δύναμη σχεδιασμού της μελέτης}
    movement_capacity:
      by: {horizontal: {en: horizontal, el: οριζόντια, also: [h]}, vertical: {en: vertical, el: κατακόρυφη, also: [v]}}
      unit: mm
      range: [0 mm, 5 m]
      symbol: D_cap
      en: Movement that it can take
      el: Μετατόπιση που μπορεί να παραλάβει

restraint:
  nature: fact
  fields:
    engages_at: {unit: mm, range: [0 mm, 5 m], symbol: D_r, en: Displacement at which it engages, el: Μετατόπιση ενεργοποίησης}
    displacement_capacity: {unit: mm, range: [0.1 mm, 5 m], symbol: "D_r,cap", en: Largest displacement that it allows or can follow, el: Μέγιστη μετατόπιση που επιτρέπει ή μπορεί να ακολουθήσει}
    force_demand: {unit: kN, range: [0 kN, 1e7 kN], analysis_result: true, symbol: "F_r,M", en: Force on it under BSE-2, el: Δύναμη για τον σεισμό BSE-2}
    displacement_demand: {unit: mm, range: [0 mm, 5 m], analysis_result: true, symbol: "D_r,M", en: Displacement at it under BSE-2, el: Μετατόπιση για τον σεισμό BSE-2}
    early_engagement_analysis: {nature: claim, type: text, en: Analysis that justifies an early engagement, el: Ανάλυση που τεκμηριώνει την πρώιμη ενεργοποίηση}
    isolator_type: {refers_to: isolator_type, en: Isolator type that an uplift restraint holds down, el: Τύπος μονωτήρα που συγκρατείται έναντι ανύψωσης}
    added_vertical_load: {nature: result, unit: kN, range: [0 kN, 1e6 kN], symbol: Q_r, en: Load that an uplift restraint adds to one isolator, el: Φορτίο που προσθέτει η συγκράτηση έναντι ανύψωσης σε έναν μονωτήρα}
