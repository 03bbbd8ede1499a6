# A performance-based assessment: its objectives, its capacity curves and the members that it checks.
submission:
  fields:
    assessment: {group: assessment, en: Assessment, el: Αποτίμηση}

assessment:
  label: {en: Assessment, el: Αποτίμηση}
  nature: claim
  fields:
    methods:
      many: true
      en: Methods for the target displacement
      el: Μέθοδοι υπολογισμού της στοχευόμενης μετακίνησης
      choice:
        n2: {en: N2 (EN 1998-1 Annex B), el: Ν2 (Παράρτημα Β του EN 1998-1)}
        n2-variant: {en: N2 with the stated options, el: Ν2 με τις επιλογές της μελέτης}
        coefficient: {en: coefficient method, el: μέθοδος των συντελεστών}
        coefficient-variant: {en: coefficient method with the stated options, el: μέθοδος των συντελεστών με τις επιλογές της μελέτης}
        capacity-spectrum: {en: capacity spectrum (ATC-40), el: φάσμα ικανότητας (ATC-40)}
    adopted_method:
      en: Method behind the stated targets
      el: Μέθοδος των στοχευόμενων μετακινήσεων της μελέτης
      note: {en: Needed only when several methods are listed., el: Χρειάζεται μόνο όταν δηλώνονται περισσότερες από μία μέθοδοι.}
      choice:
        n2: {en: N2 (EN 1998-1 Annex B), el: Ν2 (Παράρτημα Β του EN 1998-1)}
        n2-variant: {en: N2 with the stated options, el: Ν2 με τις επιλογές της μελέτης}
        coefficient: {en: coefficient method, el: μέθοδος των συντελεστών}
        coefficient-variant: {en: coefficient method with the stated options, el: μέθοδος των συντελεστών με τις επιλογές της μελέτης}
        capacity-spectrum: {en: capacity spectrum (ATC-40), el: φάσμα ικανότητας (ATC-40)}
    n2_variant: {group: n2_variant, en: Options of the N2 method, el: Επιλογές της μεθόδου Ν2}
    coefficient_variant: {group: coefficient_variant, en: Options of the coefficient method, el: Επιλογές της μεθόδου των συντελεστών}
    framing_type:
      type: integer
      range: [1, 2]
      symbol: n_type
      en: Framing type for C2
      el: Τύπος κτιρίου για τον C2
      note:
        en: 1 if ordinary frames, braced frames, partly restrained frames or plain masonry carry over 30 % of a storey's shear; otherwise 2.
        el: 1 αν συνήθη πλαίσια, πλαίσια με συνδέσμους ή με ημιάκαμπτες συνδέσεις ή άοπλη τοιχοποιία φέρουν πάνω από το 30 % της τέμνουσας ορόφου· αλλιώς 2.
    behaviour_type:
      en: Structural behaviour type (ATC-40)
      el: Τύπος συμπεριφοράς (ATC-40)
      choice:
        A: {en: A, el: A, also: [Α]}
        B: {en: B, el: B, also: [Β]}
        C: {en: C, el: C}
    spectrum_code:
      en: Code of the elastic spectrum
      el: Κανονισμός του ελαστικού φάσματος
      note:
        en: The pack works with EN 1998-1 unless this names EAK 2000, or an objective has a spectrum of its own.
        el: Εφαρμόζεται ο EN 1998-1, εκτός αν εδώ δηλωθεί ο ΕΑΚ 2000 ή αν ο στόχος έχει δικό του φάσμα.
      choice:
        en1998: {en: EN 1998-1, el: EN 1998-1}
        eak2000: {en: EAK 2000, el: ΕΑΚ 2000}
    higher_modes:
      en: Treatment of higher modes and torsion
      el: Αντιμετώπιση ανώτερων ιδιομορφών και στρέψης
      choice:
        none: {en: none, el: καμία}
        extended-n2: {en: extended N2, el: επέκταση της μεθόδου Ν2}
        modal-pushover: {en: modal pushover, el: ιδιομορφική ανελαστική στατική ανάλυση}
    elastic_roof_displacement:
      nature: result
      by: [x, y]
      unit: mm
      range: [0.01 mm, 10 m]
      symbol: Δ_el
      en: Elastic displacement of the roof's centre of mass
      el: Ελαστική μετακίνηση του κέντρου μάζας της κορυφής
      note:
        en: For extended N2. From the same modal analysis as the storeys' drifts and the plan points' displacements.
        el: Για την επέκταση της Ν2. Από την ίδια φασματική ανάλυση με τις σχετικές μετακινήσεις των ορόφων και τις μετακινήσεις των θέσεων της κάτοψης.
    knowledge_level:
      en: Knowledge level
      el: Στάθμη αξιοπιστίας δεδομένων
      choice:
        KL1: {en: limited, el: περιορισμένη, also: [limited]}
        KL2: {en: normal, el: κανονική, also: [normal]}
        KL3: {en: full, el: πλήρης, also: [full]}
    objectives: {list: objective, en: Performance objectives, el: Στόχοι σεισμικής ικανότητας}
    deck_masses: {list: deck_mass, ordered: true, en: "Masses of a bridge's deck, in order along it", el: "Μάζες του φορέα γέφυρας, κατά μήκος του"}
    pushovers: {list: pushover, en: Pushover analyses, el: Ανελαστικές στατικές αναλύσεις}
    modal_pushovers: {list: modal_pushover, en: Pushover analyses by mode, el: Ανελαστικές στατικές αναλύσεις ανά ιδιομορφή}
    plan_points: {list: plan_point, en: Points of the plan, el: Θέσεις της κάτοψης}
    sections: {list: existing_section, en: Sections of the members, el: Διατομές των μελών}
    member_ends: {list: member_end, en: Member ends, el: Άκρα μελών}
    member_steps: {list: member_step, en: "Member results, step by step", el: Αποτελέσματα μελών ανά βήμα}
    storey_steps: {list: storey_step, en: "Storey drifts, step by step", el: Σχετικές μετακινήσεις ορόφων ανά βήμα}
    plan_point_steps: {list: plan_point_step, en: "Roof displacements, step by step", el: Μετακινήσεις της κορυφής ανά βήμα}
    modal_storey_steps: {list: modal_storey_step, en: "Storey drifts of each mode, step by step", el: Σχετικές μετακινήσεις ορόφων ανά ιδιομορφή και βήμα}

n2_variant:
  label: {en: Options of the N2 method, el: Επιλογές της μεθόδου Ν2}
  nature: claim
  fields:
    idealisation:
      en: Bilinear idealisation
      el: Διγραμμικοποίηση
      choice:
        mechanism: {en: yield at the plastic mechanism, el: διαρροή στον πλαστικό μηχανισμό}
        secant: {en: secant at 60 % of yield, el: τέμνουσα δυσκαμψία στο 60 % της διαρροής}
    transition_period:
      en: Transition period T0
      el: Περίοδος μετάβασης T0
      choice:
        corner: {en: the corner period, el: η χαρακτηριστική περίοδος του φάσματος}
        ductility: {en: a function of the ductility, el: συνάρτηση της πλαστιμότητας}
    iterated: {type: flag, en: Idealised up to the target by iteration, el: Διγραμμικοποίηση έως τη στοχευόμενη μετακίνηση με επαναλήψεις}

coefficient_variant:
  label: {en: Options of the coefficient method, el: Επιλογές της μεθόδου των συντελεστών}
  nature: claim
  fields:
    roof_factor:
      en: Source of C0
      el: Προέλευση του C0
      choice:
        participation: {en: participation factor, el: συντελεστής συμμετοχής}
        shear-building: {en: "table, shear building", el: "πίνακας, διατμητικό κτίριο"}
        other-building: {en: "table, other building", el: "πίνακας, λοιπά κτίρια"}
    mass_factor:
      en: Source of Cm
      el: Προέλευση του Cm
      choice:
        table: {en: table, el: πίνακας}
        modal-mass: {en: effective mass ratio, el: ποσοστό δρώσας μάζας}
    hysteresis_factor:
      en: Source of C2
      el: Προέλευση του C2
      choice:
        table: {en: table, el: πίνακας}
        unity: {en: taken as 1, el: ίσος με 1}

objective:
  label: {en: Objective, el: Στόχος}
  nature: fact
  fields:
    id: {type: id}
    limit_state:
      nature: claim
      en: Limit state of the structure
      el: Στάθμη επιτελεστικότητας φέροντος οργανισμού
      choice:
        immediate-occupancy: {en: immediate occupancy, el: άμεση χρήση, also: [IO]}
        damage-limitation: {en: damage limitation, el: περιορισμός βλαβών, also: [DL]}
        significant-damage: {en: significant damage, el: σημαντικές βλάβες, also: [SD, life-safety]}
        near-collapse: {en: near collapse, el: οιονεί κατάρρευση, also: [NC]}
    non_structural_level:
      nature: claim
      en: Level of the non-structural elements
      el: Στάθμη επιτελεστικότητας μη φερόντων στοιχείων
      choice:
        damage-limitation: {en: damage limitation, el: περιορισμός βλαβών, also: [DL]}
        significant-damage: {en: significant damage, el: σημαντικές βλάβες, also: [SD, life-safety]}
        near-collapse: {en: near collapse, el: οιονεί κατάρρευση, also: [NC]}
    return_period: {nature: claim, unit: yr, range: [5 yr, 20000 yr], symbol: T_R, en: Return period, el: Περίοδος επανάληψης}
    spectrum:
      list: objective_ordinate
      en: Elastic spectrum of this objective
      el: Ελαστικό φάσμα του στόχου
      note:
        en: In place of the code's, for 5 % damping, with importance and return period included.
        el: Αντί του φάσματος του κανονισμού, για απόσβεση 5 %, μαζί με τη σπουδαιότητα και την περίοδο επανάληψης.
    plateau_end: {unit: s, range: [0.15 s, 4 s], symbol: T_C, en: End of that spectrum's plateau, el: Τέλος του οριζόντιου κλάδου του φάσματος}

objective_ordinate:
  label: {en: Spectrum ordinate, el: Τεταγμένη φάσματος}
  named_by: [period]
  unique: [period]
  nature: fact
  fields:
    period: {unit: s, range: [0 s, 100 s], required: true, symbol: T, en: Period, el: Περίοδος}
    acceleration: {unit: g, range: [0.00001 g, 10 g], symbol: S_e, en: Elastic spectral acceleration, el: Ελαστική φασματική επιτάχυνση}

deck_mass:
  label: {en: Deck node, el: Κόμβος φορέα}
  nature: fact
  fields:
    id: {type: id}
    station: {unit: m, range: [-10000 m, 10000 m], symbol: x, en: Distance along the bridge, el: Απόσταση κατά μήκος της γέφυρας}
    mass: {unit: t, range: [0.1 t, 1e6 t], symbol: m, en: Mass, el: Μάζα}
    over_pier: {type: flag, en: It lies over a pier, el: Βρίσκεται πάνω από βάθρο}

pushover:
  label: {en: Pushover, el: Ανελαστική ανάλυση}
  nature: fact
  fields:
    id: {type: id}
    direction: {choice: [x, y], en: Direction, el: Διεύθυνση}
    sense:
      en: Sense of the push
      el: Φορά της φόρτισης
      choice:
        positive: {en: positive, el: θετική, also: ["+"]}
        negative: {en: negative, el: αρνητική, also: ["-"]}
    load_pattern:
      nature: claim
      en: Lateral load pattern
      el: Κατανομή των οριζόντιων φορτίων
      choice:
        uniform: {en: uniform, el: ομοιόμορφη}
        triangular: {en: triangular, el: τριγωνική}
        modal: {en: modal, el: ιδιομορφική}
    shape:
      nature: result
      type: number
      many: true
      range: [-1e6, 1e6]
      symbol: φ
      en: Displacement shape
      el: Κατανομή μετακινήσεων
      note:
        en: One ordinate for each storey from the lowest up, or for each deck node, to any scale.
        el: Μία τεταγμένη για κάθε όροφο από κάτω προς τα πάνω, ή για κάθε κόμβο του φορέα, σε οποιαδήποτε κλίμακα.
    control_node: {nature: claim, refers_to: deck_mass, en: Control node of a bridge, el: Κόμβος αναφοράς γέφυρας}
    most_rotated_pier: {nature: result, refers_to: deck_mass, en: Node over the pier with the largest plastic rotation, el: Κόμβος πάνω από το βάθρο με τη μέγιστη πλαστική στροφή}
    elastic_period: {nature: result, unit: s, range: [0.02 s, 20 s], symbol: T_i, en: Elastic fundamental period, el: Ελαστική θεμελιώδης ιδιοπερίοδος}
    curve: {list: curve_point, ordered: true, en: Capacity curve, el: Καμπύλη ικανότητας}
    unexplained_reactions:
      type: integer
      range: [2, 2000]
      symbol: n_R
      en: Recorder columns added up as shears
      el: Στήλες του αρχείου καταγραφής που αθροίστηκαν ως τέμνουσες
      note:
        en: Leave it blank. It is filled in when the curve comes from a recorder of several columns with no per_node.
        el: Αφήστε το κενό. Συμπληρώνεται όταν η καμπύλη προέρχεται από αρχείο καταγραφής με πολλές στήλες χωρίς per_node.
    displacement_capacity:
      nature: result
      by:
        immediate-occupancy: {en: immediate occupancy, el: άμεση χρήση, also: [IO]}
        damage-limitation: {en: damage limitation, el: περιορισμός βλαβών, also: [DL]}
        significant-damage: {en: significant damage, el: σημαντικές βλάβες, also: [SD]}
        near-collapse: {en: near collapse, el: οιονεί κατάρρευση, also: [NC]}
      unit: mm
      range: [-20 m, 20 m]
      symbol: d_C
      en: Displacement at the limit state
      el: Μετακίνηση στη στάθμη επιτελεστικότητας
      note: {en: Measured from where the push starts., el: Μετρημένη από την αρχή της οριζόντιας φόρτισης.}
    stated_target: {nature: result, by: objective, unit: mm, range: [-20 m, 20 m], symbol: "d_t,st", en: "Target displacement, as stated", el: Στοχευόμενη μετακίνηση της μελέτης}

# The ranges of results by step are open, because an analysis often ends in a diverged step.
curve_point:
  label: {en: Point of a capacity curve, el: Σημείο καμπύλης ικανότητας}
  nature: result
  fields:
    step:
      nature: fact
      type: integer
      range: [0, 10000000]
      symbol: k
      en: Step
      el: Βήμα
      note: {en: Needed only with results that are given step by step., el: Χρειάζεται μόνο όταν δίνονται αποτελέσματα ανά βήμα.}
    displacement: {unit: mm, range: [-1e300 m, 1e300 m], symbol: d, en: Displacement of the control node, el: Μετακίνηση του κόμβου αναφοράς}
    base_shear: {unit: kN, range: [-1e300 kN, 1e300 kN], symbol: V_b, en: Base shear, el: Τέμνουσα βάσης}

modal_pushover:
  label: {en: Pushover of one mode, el: Ανελαστική ανάλυση μίας ιδιομορφής}
  unique: [direction, mode]
  nature: fact
  fields:
    id: {type: id}
    direction: {choice: [x, y], en: Direction of the earthquake, el: Διεύθυνση της σεισμικής διέγερσης}
    mode:
      type: integer
      range: [1, 10000]
      symbol: i
      en: Mode number
      el: Αριθμός ιδιομορφής
      note: {en: Its period and effective mass are those of the analysis's modes., el: Η ιδιοπερίοδος και η δρώσα μάζα της λαμβάνονται από τις ιδιομορφές της ανάλυσης.}
    shape: {nature: result, type: number, many: true, range: [-1e6, 1e6], symbol: φ, en: Mode shape in that direction, el: Ιδιομορφή στη διεύθυνση αυτή}
    control_node: {nature: claim, refers_to: deck_mass, en: Control node of a bridge, el: Κόμβος αναφοράς γέφυρας}
    most_rotated_pier: {nature: result, refers_to: deck_mass, en: Node over the pier with the largest plastic rotation, el: Κόμβος πάνω από το βάθρο με τη μέγιστη πλαστική στροφή}
    unexplained_reactions:
      type: integer
      range: [2, 2000]
      symbol: n_R
      en: Recorder columns added up as shears
      el: Στήλες του αρχείου καταγραφής που αθροίστηκαν ως τέμνουσες
      note:
        en: Leave it blank. It is filled in when the curve comes from a recorder of several columns with no per_node.
        el: Αφήστε το κενό. Συμπληρώνεται όταν η καμπύλη προέρχεται από αρχείο καταγραφής με πολλές στήλες χωρίς per_node.
    curve:
      list: curve_point
      ordered: true
      en: Capacity curve
      el: Καμπύλη ικανότητας
      note: {en: Its displacements have the same sign convention as the mode's drifts., el: Οι μετακινήσεις της έχουν την ίδια προσήμανση με τις σχετικές μετακινήσεις της ιδιομορφής.}
    stated_target: {nature: result, by: objective, unit: mm, range: [-20 m, 20 m], symbol: "d_t,st", en: "Target displacement, as stated", el: Στοχευόμενη μετακίνηση της μελέτης}

plan_point:
  label: {en: Point of the plan, el: Θέση της κάτοψης}
  nature: result
  fields:
    id: {type: id}
    elastic_displacement: {by: [x, y], unit: mm, range: [-10 m, 10 m], symbol: Δ_j, en: Elastic displacement of the roof at the point, el: Ελαστική μετακίνηση της κορυφής στη θέση αυτή}

storey:
  nature: result
  fields:
    drift_demand:
      by: objective
      unit: mm
      range: [-5 m, 5 m]
      analysis_result: true
      symbol: "δ_st"
      en: "Largest storey drift at the target, as stated"
      el: Μέγιστη σχετική μετακίνηση ορόφου στη στοχευόμενη μετακίνηση κατά τη μελέτη

concrete:
  nature: fact
  fields:
    mean_strength: {unit: MPa, range: [4 MPa, 130 MPa], symbol: f_cm, en: Mean strength in place, el: Μέση επιτόπου θλιπτική αντοχή}
    measured_modulus: {unit: GPa, range: [5 GPa, 60 GPa], symbol: E_c, en: Modulus of elasticity in place, el: Επιτόπου μέτρο ελαστικότητας}

rebar:
  nature: fact
  fields:
    mean_strength: {unit: MPa, range: [150 MPa, 1000 MPa], symbol: f_ym, en: Mean yield strength in place, el: Μέσο επιτόπου όριο διαρροής}

existing_section:
  label: {en: Rectangular section bent one way, el: Ορθογωνική διατομή για μία φορά κάμψης}
  nature: fact
  fields:
    id: {type: id}
    kind:
      nature: claim
      en: Kind of member
      el: Είδος μέλους
      choice:
        beam: {en: beam, el: δοκός}
        column: {en: column, el: υποστύλωμα}
        wall: {en: wall, el: τοίχωμα}
    width: {unit: mm, range: [0.08 m, 10 m], symbol: b, en: Width, el: Πλάτος}
    depth: {unit: mm, range: [0.15 m, 30 m], symbol: h, en: Depth in the plane of bending, el: Ύψος στο επίπεδο της κάμψης}
    cover: {unit: mm, range: [0 mm, 150 mm], symbol: c, en: Cover to the outside of the hoops, el: Επικάλυψη συνδετήρων}
    concrete: {refers_to: concrete, en: Concrete, el: Σκυρόδεμα}
    rebar: {refers_to: rebar, en: Steel of the bars, el: Χάλυβας των διαμήκων ράβδων}
    tension_bars: {group: existing_bars, en: Bars in tension, el: Εφελκυόμενος οπλισμός}
    compression_bars: {group: existing_bars, en: Bars in compression, el: Θλιβόμενος οπλισμός}
    web_bars: {group: existing_bars, en: Bars between the two faces, el: Ενδιάμεσος οπλισμός}
    hoops: {group: existing_hoops, en: Hoops, el: Συνδετήρες}
    seismic_detailing:
      nature: claim
      type: flag
      en: Detailed for earthquakes
      el: Με αντισεισμική διαμόρφωση
      note: {en: Hoops closed with 135° hooks., el: Συνδετήρες κλειστοί με άγκιστρα 135°.}

existing_bars:
  label: {en: Bars, el: Ράβδοι}
  nature: fact
  fields:
    count: {type: integer, range: [0, 500], symbol: n, en: Number of bars, el: Πλήθος ράβδων}
    diameter: {unit: mm, range: [5 mm, 50 mm], symbol: d_b, en: Bar diameter, el: Διάμετρος ράβδων}

existing_hoops:
  label: {en: Hoops, el: Συνδετήρες}
  nature: fact
  fields:
    rebar: {refers_to: rebar, en: Steel of the hoops, el: Χάλυβας συνδετήρων}
    diameter: {unit: mm, range: [4 mm, 32 mm], symbol: d_w, en: Hoop diameter, el: Διάμετρος συνδετήρων}
    spacing: {unit: mm, range: [20 mm, 1000 mm], symbol: s, en: Hoop spacing, el: Απόσταση συνδετήρων}
    legs: {type: integer, range: [1, 100], symbol: n_w, en: Legs along the shear force, el: Σκέλη κατά τη διεύθυνση της τέμνουσας}
    tied_bar_gaps:
      unit: mm
      many: true
      range: [20 mm, 30 m]
      symbol: b_i
      en: Distances between tied bars around the core
      el: Αποστάσεις των συγκρατούμενων ράβδων στην περίμετρο του πυρήνα
      note: {en: Needed only with seismic detailing., el: Χρειάζονται μόνο με αντισεισμική διαμόρφωση.}

member_end:
  label: {en: Member end, el: Άκρο μέλους}
  folded_by: storey
  nature: result
  fields:
    id: {type: id}
    role:
      nature: claim
      en: Role
      el: Ρόλος
      choice:
        primary: {en: primary, el: πρωτεύον}
        secondary: {en: secondary, el: δευτερεύον}
    storey: {nature: fact, refers_to: storey, en: Storey, el: Όροφος}
    direction: {nature: fact, choice: [x, y], en: Direction of the pushes that bend it, el: Διεύθυνση των φορτίσεων που το κάμπτουν}
    plan_point: {nature: fact, refers_to: plan_point, en: Point of the plan, el: Θέση στην κάτοψη}
    section: {nature: fact, refers_to: existing_section, en: Section, el: Διατομή}
    shear_span: {unit: m, range: [0.1 m, 100 m], symbol: L_V, en: Shear span, el: Μήκος διάτμησης}
    axial_force: {unit: kN, range: [-1e5 kN, 1e6 kN], symbol: N, en: "Axial force, compression positive", el: "Αξονική δύναμη, θετική η θλίψη"}
    yield_rotation: {unit: rad, range: [0.0001 rad, 0.1 rad], symbol: "θ_y,st", en: "Chord rotation at yield, as stated", el: Γωνία στροφής χορδής στη διαρροή κατά τη μελέτη}
    ultimate_rotation: {unit: rad, range: [0.0001 rad, 0.3 rad], symbol: "θ_u,st", en: "Mean chord rotation at failure, as stated", el: Μέση γωνία στροφής χορδής στην αστοχία κατά τη μελέτη}
    yield_moment: {unit: kN·m, range: [0.1 kN·m, 1e7 kN·m], symbol: "M_y,st", en: "Yield moment, as stated", el: Ροπή διαρροής της μελέτης}
    shear_resistance:
      by:
        initial: {en: up to yield, el: έως τη διαρροή, also: ["0"]}
        degraded: {en: at six times the yield rotation, el: στο εξαπλάσιο της στροφής διαρροής, also: ["6"]}
      unit: kN
      range: [0.1 kN, 1e6 kN]
      symbol: "V_R,st"
      en: "Shear resistance, as stated"
      el: Αντοχή σε τέμνουσα της μελέτης
    rotation_demand: {by: objective, unit: rad, range: [-0.5 rad, 0.5 rad], analysis_result: true, symbol: "θ_E,st", en: "Chord rotation at the target, as stated", el: Γωνία στροφής χορδής στη στοχευόμενη μετακίνηση κατά τη μελέτη}
    shear_demand: {by: objective, unit: kN, range: [-1e6 kN, 1e6 kN], analysis_result: true, symbol: "V_E,st", en: "Shear at the target, as stated", el: Τέμνουσα στη στοχευόμενη μετακίνηση κατά τη μελέτη}

member_step:
  label: {en: Result of a member end at one step, el: Αποτέλεσμα άκρου μέλους σε ένα βήμα}
  named_by: [member_end, pushover, step]
  unique: [member_end, pushover, step]
  nature: fact
  fields:
    member_end: {refers_to: member_end, inverse: steps, required: true, en: Member end, el: Άκρο μέλους}
    pushover: {refers_to: pushover, required: true, en: Pushover, el: Ανελαστική ανάλυση}
    step: {type: integer, range: [0, 10000000], required: true, symbol: k, en: Step, el: Βήμα}
    rotation: {nature: result, unit: rad, range: [-1e300 rad, 1e300 rad], symbol: θ, en: Chord rotation, el: Γωνία στροφής χορδής}
    shear: {nature: result, unit: kN, range: [-1e300 kN, 1e300 kN], symbol: V, en: Shear, el: Τέμνουσα}

storey_step:
  label: {en: Drift of a storey at one step, el: Σχετική μετακίνηση ορόφου σε ένα βήμα}
  named_by: [storey, pushover, step]
  unique: [storey, pushover, step]
  nature: fact
  fields:
    storey: {refers_to: storey, inverse: steps, required: true, en: Storey, el: Όροφος}
    pushover: {refers_to: pushover, required: true, en: Pushover, el: Ανελαστική ανάλυση}
    step: {type: integer, range: [0, 10000000], required: true, symbol: k, en: Step, el: Βήμα}
    drift: {nature: result, unit: mm, range: [-1e300 m, 1e300 m], symbol: δ, en: Drift at the centre of mass, el: Σχετική μετακίνηση στο κέντρο μάζας}

plan_point_step:
  label: {en: Displacement of a point at one step, el: Μετακίνηση θέσης σε ένα βήμα}
  named_by: [plan_point, pushover, step]
  unique: [plan_point, pushover, step]
  nature: fact
  fields:
    plan_point: {refers_to: plan_point, inverse: steps, required: true, en: Point of the plan, el: Θέση της κάτοψης}
    pushover: {refers_to: pushover, required: true, en: Pushover, el: Ανελαστική ανάλυση}
    step: {type: integer, range: [0, 10000000], required: true, symbol: k, en: Step, el: Βήμα}
    displacement: {nature: result, unit: mm, range: [-1e300 m, 1e300 m], symbol: Δ, en: Displacement of the roof at the point, el: Μετακίνηση της κορυφής στη θέση αυτή}

modal_storey_step:
  label: {en: Drift of a storey at one step of a mode, el: Σχετική μετακίνηση ορόφου σε ένα βήμα ιδιομορφής}
  named_by: [storey, modal_pushover, step]
  unique: [storey, modal_pushover, step]
  nature: fact
  fields:
    storey: {refers_to: storey, inverse: modal_steps, required: true, en: Storey, el: Όροφος}
    modal_pushover: {refers_to: modal_pushover, required: true, en: Pushover of the mode, el: Ανελαστική ανάλυση της ιδιομορφής}
    step: {type: integer, range: [0, 10000000], required: true, symbol: k, en: Step, el: Βήμα}
    drift:
      nature: result
      unit: mm
      range: [-1e300 m, 1e300 m]
      symbol: δ
      en: Drift at the centre of mass
      el: Σχετική μετακίνηση στο κέντρο μάζας
      note: {en: "With its sign, and with the step at which gravity acts alone.", el: "Με το πρόσημό της, και με το βήμα όπου δρουν μόνο τα φορτία βαρύτητας."}
