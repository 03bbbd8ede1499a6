# The site, the analysis and the building, as EN 1998-1 needs them up to its section 4.
site:
  nature: fact
  fields:
    national_values:
      type: text
      en: Set of national values
      el: Σύνολο εθνικών τιμών
      note: {en: "greek (used when none is named), recommended-type-1, recommended-type-2, or a set added with --rules.", el: "greek (ισχύει όταν δεν ορίζεται άλλο), recommended-type-1, recommended-type-2 ή σύνολο που προστέθηκε με --rules."}
    national_zone:
      type: text
      en: Seismic zone of another country
      el: Ζώνη σεισμικής επικινδυνότητας άλλης χώρας
      note: {en: "For an added set of national values whose zones are not Z1 to Z3.", el: "Για πρόσθετο σύνολο εθνικών τιμών με ζώνες άλλες από τις Ζ1 έως Ζ3."}
    reference_ground_acceleration:
      unit: g
      range: [0.005 g, 1.5 g]
      symbol: "a_gR,st"
      en: Reference peak ground acceleration
      el: Μέγιστη εδαφική επιτάχυνση αναφοράς
      note: {en: "Needed where the national values have no zones. Beside a zone, the larger value is used.", el: "Απαιτείται όταν οι εθνικές τιμές δεν έχουν ζώνες. Αν δίνεται και ζώνη, λαμβάνεται η μεγαλύτερη τιμή."}
    altitude: {unit: m, range: [-500 m, 5000 m], symbol: H_site, en: Altitude, el: Υψόμετρο}
    investigation:
      nature: claim
      en: Basis of the ground type
      el: Τεκμηρίωση της κατηγορίας εδάφους
      choice:
        site-investigation: {en: ground investigation, el: εδαφοτεχνική έρευνα}
        neighbouring-experience: {en: experience of neighbouring structures, el: εμπειρία από παρακείμενες κατασκευές}
    soil_layers: {list: soil_layer, ordered: true, en: "Soil layers, from the surface down", el: "Εδαφικές στρώσεις, από την επιφάνεια προς τα κάτω"}
    special_spectrum: {group: special_spectrum, en: Spectrum from the special study of ground S1 or S2, el: Φάσμα της ειδικής μελέτης για έδαφος S1 ή S2}
    topography: {group: topography, en: Topography, el: Τοπογραφία}
    strong_motion_duration: {unit: s, range: [1 s, 300 s], symbol: "T_s,site", en: Stationary duration from a study of the site, el: Διάρκεια στάσιμου μέρους από μελέτη της θέσης}

soil_layer:
  label: {en: Soil layer, el: Εδαφική στρώση}
  nature: fact
  fields:
    thickness: {unit: m, range: [0.01 m, 2000 m], symbol: h, en: Thickness, el: Πάχος}
    shear_wave_velocity: {unit: m/s, range: [20 m/s, 5000 m/s], symbol: v_s, en: Shear wave velocity, el: Ταχύτητα διατμητικών κυμάτων}
    blow_count: {type: number, range: [0.1, 500], symbol: N_SPT, en: SPT blows per 30 cm, el: Κρούσεις SPT ανά 30 cm}
    undrained_strength: {unit: kPa, range: [1 kPa, 5000 kPa], symbol: c_u, en: Undrained shear strength, el: Αστράγγιστη διατμητική αντοχή}
    soil:
      en: Kind of soil
      el: Είδος εδάφους
      choice:
        rock: {en: rock, el: βράχος}
        granular: {en: sand or gravel, el: άμμος ή χάλικες}
        stiff-clay: {en: firm or stiff clay or silt, el: στιφρή ή σκληρή άργιλος ή ιλύς}
        soft-clay: {en: soft clay or silt, el: μαλακή άργιλος ή ιλύς}
        sensitive-clay: {en: sensitive clay, el: ευαίσθητη άργιλος}
        liquefiable: {en: liquefiable soil, el: ρευστοποιήσιμο έδαφος}
    plasticity_index: {type: number, range: [0, 500], symbol: PI, en: Plasticity index, el: Δείκτης πλαστικότητας}

special_spectrum:
  label: {en: Spectrum of a special study, el: Φάσμα ειδικής μελέτης}
  nature: fact
  fields:
    soil_factor: {type: number, range: [0.5, 5], symbol: S_site, en: Soil factor, el: Συντελεστής εδάφους}
    plateau_start: {unit: s, range: [0.01 s, 2 s], symbol: "T_B,site", en: Start of the plateau, el: Αρχή του κλάδου σταθερής επιτάχυνσης}
    plateau_end: {unit: s, range: [0.1 s, 5 s], symbol: "T_C,site", en: End of the plateau, el: Τέλος του κλάδου σταθερής επιτάχυνσης}
    constant_displacement_start: {unit: s, range: [0.5 s, 10 s], symbol: "T_D,site", en: Start of constant displacement, el: Αρχή του κλάδου σταθερής μετακίνησης}

topography:
  label: {en: Topography, el: Τοπογραφία}
  nature: fact
  fields:
    kind:
      en: Relief
      el: Ανάγλυφο
      choice:
        flat: {en: flat ground, el: επίπεδο έδαφος}
        cliff: {en: isolated cliff or slope, el: μεμονωμένος αναβαθμός ή πρανές}
        ridge: {en: ridge with a narrow crest, el: ράχη με στενή στέψη}
    height: {unit: m, range: [0.5 m, 3000 m], symbol: H_T, en: Height of the cliff or ridge, el: Ύψος του αναβαθμού ή της ράχης}
    slope: {unit: deg, range: [0 deg, 90 deg], symbol: i, en: Mean slope, el: Μέση γωνία κλίσης}
    height_above_base: {unit: m, range: [0 m, 3000 m], symbol: z_T, en: Height of the site above its base, el: Ύψος της θέσης πάνω από τη βάση}
    loose_surface_layer: {type: flag, en: Loose surface layer, el: Χαλαρό επιφανειακό στρώμα}

analysis:
  nature: claim
  fields:
    model:
      en: Model
      el: Προσομοίωμα
      choice:
        spatial: {en: spatial, el: χωρικό}
        planar: {en: two planar models, el: δύο επίπεδα προσομοιώματα}
    planar_magnification: {type: number, range: [1, 3], symbol: f_pl, en: Factor on the effects from planar models, el: Συντελεστής προσαύξησης των μεγεθών των επίπεδων προσομοιωμάτων}
    stiffness_ratio: {unit: "%", range: [5 %, 100 %], symbol: k_cr, en: Largest stiffness used over the uncracked one, el: Μέγιστος λόγος της δυσκαμψίας της μελέτης προς την αρηγμάτωτη}
    stiffness_at_yield: {type: flag, en: Stiffness computed at first yield of the reinforcement, el: Δυσκαμψία υπολογισμένη στην έναρξη διαρροής του οπλισμού}
    diaphragms:
      en: Diaphragms in the model
      el: Διαφράγματα στο προσομοίωμα
      choice:
        rigid: {en: "rigid, by judgement", el: "άκαμπτα, κατ' εκτίμηση"}
        rigid-by-comparison: {en: "rigid, by comparison with a flexible model", el: "άκαμπτα, από σύγκριση με εύκαμπτο προσομοίωμα"}
        flexible: {en: with their own flexibility, el: με την πραγματική τους ευκαμψία}
    accidental_eccentricity:
      unit: "%"
      range: [0 %, 50 %]
      symbol: e_a
      en: Accidental eccentricity over the floor's size
      el: Τυχηματική εκκεντρότητα προς τη διάσταση του ορόφου
      note: {en: "The factor δ = 1 + 0.6 x/Le counts as 5 %, and 1 + 1.2 x/Le as 10 %.", el: "Ο συντελεστής δ = 1 + 0,6 x/Le ισοδυναμεί με 5 % και ο 1 + 1,2 x/Le με 10 %."}
    topographic_factor: {type: number, range: [1, 3], symbol: "S_T,st", en: Topographic amplification used, el: Συντελεστής τοπογραφικής ενίσχυσης της μελέτης}
    period_source:
      en: Source of the fundamental period
      el: Προέλευση της θεμελιώδους ιδιοπεριόδου
      choice:
        dynamics: {en: modal analysis or the Rayleigh method, el: ιδιομορφική ανάλυση ή μέθοδος Rayleigh}
        height: {en: formula of the height, el: σχέση του ύψους}
        wall-area: {en: formula of the height and the walls' area, el: σχέση του ύψους και της διατομής των τοιχωμάτων}
        top-displacement: {en: formula of the top displacement, el: σχέση της μετακίνησης κορυφής}
    gravity_top_displacement: {nature: result, by: [x, y], unit: mm, range: [0.01 mm, 20 m], symbol: d, en: Top displacement under the gravity loads applied horizontally, el: Μετακίνηση κορυφής υπό τα φορτία βαρύτητας ασκούμενα οριζόντια}
    modal_mass_unattainable: {type: flag, en: Torsional modes keep the modal mass from being reached, el: Οι στρεπτικές ιδιομορφές εμποδίζουν τη συγκέντρωση της δρώσας μάζας}
    component_combination:
      en: Combination of the horizontal components
      el: Συνδυασμός των οριζόντιων συνιστωσών
      choice:
        srss: {en: root of the sum of squares, el: ρίζα του αθροίσματος των τετραγώνων}
        percentage: {en: percentage rule, el: ποσοστιαίος συνδυασμός}
        none: {en: each acts alone, el: καθεμία δρα χωριστά}
    accompanying_component: {unit: "%", range: [0 %, 100 %], symbol: λ_c, en: Share of the accompanying component, el: Ποσοστό της συνοδεύουσας συνιστώσας}
    vertical_component: {type: flag, en: The vertical component is applied, el: Εφαρμόζεται η κατακόρυφη συνιστώσα}
    vertical_behaviour_study: {type: flag, en: A study supports the vertical behaviour factor, el: Ο κατακόρυφος συντελεστής συμπεριφοράς τεκμηριώνεται με μελέτη}
    time_history_result:
      en: Design values from the time histories
      el: Τιμές σχεδιασμού από τις χρονοϊστορίες
      choice:
        mean: {en: their mean, el: ο μέσος όρος}
        envelope: {en: the most unfavourable, el: η δυσμενέστερη}
    overstrength_ratio: {nature: result, by: [x, y], type: number, range: [1, 5], symbol: "α_u1,st", en: Ratio αu/α1 from a pushover analysis, el: Λόγος αu/α1 από ανελαστική στατική ανάλυση}
    second_order_effects:
      en: Second-order effects
      el: Φαινόμενα δευτέρας τάξεως
      choice:
        ignored: {en: ignored, el: αγνοούνται}
        amplified: {en: "effects multiplied by 1/(1 − θ)", el: "προσαύξηση με 1/(1 − θ)"}
        analysed: {en: second-order analysis, el: ανάλυση δευτέρας τάξεως, also: [analyzed]}

ground_motion:
  nature: fact
  fields:
    z: {type: motion, symbol: a_z, en: Vertical record, el: Κατακόρυφη καταγραφή}
    origin:
      en: Origin
      el: Προέλευση
      choice:
        recorded: {en: recorded, el: καταγραφή}
        simulated: {en: simulated, el: φυσική προσομοίωση}
        artificial: {en: artificial, el: τεχνητό}
    stationary_duration: {unit: s, range: [0.1 s, 300 s], symbol: "T_s,st", en: Duration of the stationary part, el: Διάρκεια του στάσιμου μέρους}

building:
  nature: fact
  fields:
    hazard_class:
      nature: claim
      en: Class for hazardous installations or contents (EN 1998-4)
      el: Κατηγορία εγκαταστάσεων ή υλικών υψηλού κινδύνου (EN 1998-4)
      choice:
        none: {en: none housed, el: δεν στεγάζονται}
        I: {en: I, el: I}
        II: {en: II, el: II}
        III: {en: III, el: III}
        IV: {en: IV, el: IV}
    wall_aspect_ratio: {by: [x, y], type: number, range: [0.05, 100], symbol: α_0, en: "Sum of the walls' heights over the sum of their lengths", el: Άθροισμα υψών των τοιχωμάτων προς το άθροισμα των μηκών τους}
    wall_count: {by: [x, y], type: integer, range: [0, 1000], symbol: n_w, en: Number of walls, el: Πλήθος τοιχωμάτων}
    primary_frames: {nature: claim, type: flag, en: Moment frames are among the primary members, el: Στα κύρια σεισμικά μέλη περιλαμβάνονται πλαίσια}
    effective_wall_area: {by: [x, y], unit: m^2, range: [0.01 m^2, 1000 m^2], symbol: A_c, en: Effective area of the walls in the first storey, el: Ενεργός διατομή των τοιχωμάτων του πρώτου ορόφου}
    non_structural_elements:
      nature: claim
      en: Non-structural elements
      el: Μη φέροντα στοιχεία
      choice:
        brittle: {en: brittle and attached to the structure, el: ψαθυρά και συνδεδεμένα με τον φορέα}
        ductile: {en: ductile, el: πλάστιμα}
        none: {en: "none, or free of the structure's deformation", el: δεν υπάρχουν ή δεν ακολουθούν τις παραμορφώσεις του φορέα}
    masonry_infills:
      nature: claim
      en: Masonry infills
      el: Τοιχοπληρώσεις
      choice:
        none: {en: none in contact with the frames, el: καμία σε επαφή με τα πλαίσια}
        uniform-in-plan: {en: evenly spread in plan, el: ομοιόμορφα κατανεμημένες σε κάτοψη}
        irregular-in-plan: {en: unevenly spread in plan, el: ανομοιόμορφα κατανεμημένες σε κάτοψη}
    secondary_stiffness_ratio: {nature: result, unit: "%", range: [0 %, 1000 %], symbol: k_sec, en: Lateral stiffness of the secondary members over that of the primary, el: Οριζόντια δυσκαμψία των δευτερευόντων μελών προς εκείνη των κύριων}
    longest_span: {unit: m, range: [0.5 m, 300 m], symbol: L_max, en: Longest span, el: Μέγιστο άνοιγμα}
    longest_cantilever: {unit: m, range: [0 m, 100 m], symbol: "L_c,max", en: Longest cantilever, el: Μέγιστος πρόβολος}
    prestressed_members: {type: flag, en: Has prestressed horizontal members, el: Έχει προεντεταμένα οριζόντια μέλη}
    beams_supporting_columns: {nature: claim, type: flag, en: Has beams that support columns, el: Έχει δοκούς που φέρουν φυτευτά υποστυλώματα}
    base_zone_shear_share: {nature: result, by: [x, y], unit: "%", range: [0 %, 1000 %], symbol: v_base, en: "Resistance of the base under the upper storeys, over the shear without the enlargement", el: "Αντοχή της βάσης μέσα στην προβολή των ανώτερων ορόφων, προς την τέμνουσα χωρίς τη διεύρυνση"}
    further_loads: {nature: claim, list: further_load, may_be_empty: true, en: Further variable loads, el: Πρόσθετα μεταβλητά φορτία}
    floor_outlines: {list: floor_outline, en: Floor outlines, el: Περιγράμματα ορόφων}
    vertical_members: {list: vertical_member, en: Positions and stiffness of the vertical members, el: Θέσεις και δυσκαμψίες των κατακόρυφων στοιχείων}
    foundation_type:
      en: Type of foundation
      el: Τύπος θεμελίωσης
      choice:
        isolated: {en: separate footings or pile caps, el: μεμονωμένα πέδιλα ή κεφαλόδεσμοι}
        continuous: {en: "raft, box or grid of foundation beams", el: "κοιτόστρωση, κιβώτιο ή εσχάρα πεδιλοδοκών"}
    tie_beams: {list: tie_beam, may_be_empty: true, en: Tie beams and tie zones of a slab, el: Συνδετήριες δοκοί και συνδετήριες ζώνες πλάκας}
    foundations: {list: foundation_element, en: Foundation elements, el: Στοιχεία θεμελίωσης}
    overturning_resistance: {nature: result, by: [x, y], unit: kN·m, range: [0 kN·m, 1e10 kN·m], symbol: M_stb, en: Design resistance to overturning, el: Αντίσταση σχεδιασμού σε ανατροπή}
    sliding_resistance: {nature: result, by: [x, y], unit: kN, range: [0 kN, 1e8 kN], symbol: F_Rd, en: Design resistance to sliding, el: Αντίσταση σχεδιασμού σε ολίσθηση}
    diaphragm_sections: {list: diaphragm_section, en: Critical sections of the diaphragms, el: Κρίσιμες τομές των διαφραγμάτων}
    neighbours: {nature: claim, list: neighbour, may_be_empty: true, en: Adjacent structures and property lines, el: Γειτονικές κατασκευές και όρια ιδιοκτησίας}
    appendages: {nature: claim, list: appendage, may_be_empty: true, en: Non-structural elements whose failure is a risk, el: Προσαρτήματα των οποίων η αστοχία είναι επικίνδυνη}

storey:
  nature: fact
  fields:
    size: {by: [x, y], unit: m, range: [0.5 m, 1000 m], symbol: L, en: Size in plan, el: Διάσταση κάτοψης}
    outline: {refers_to: floor_outline, en: Floor outline, el: Περίγραμμα ορόφου}
    permanent_load: {unit: kN, range: [1 kN, 1e7 kN], symbol: G_k, en: Permanent load, el: Μόνιμο φορτίο}
    imposed_load: {unit: kN, range: [0 kN, 1e7 kN], symbol: Q_k, en: Imposed load, el: Επιβαλλόμενο φορτίο}
    use_category: {choice: [A, B, C, D, E, F, G, H], en: Category of use (EN 1991-1-1), el: Κατηγορία χρήσης (EN 1991-1-1)}
    occupancy:
      nature: claim
      en: Occupancy
      el: Χρήση ορόφου
      choice:
        roof: {en: roof, el: δώμα}
        correlated: {en: correlated with other storeys, el: συσχετισμένη}
        independent: {en: independent, el: μη συσχετισμένη}
    eccentricity: {nature: result, by: [x, y], unit: m, range: [-500 m, 500 m], symbol: "e_0,st", en: Distance between the centres of stiffness and mass, el: Απόσταση των κέντρων δυσκαμψίας και μάζας}
    torsional_radius: {nature: result, by: [x, y], unit: m, range: [0.05 m, 1000 m], symbol: r_st, en: Torsional radius, el: Ακτίνα δυστρεψίας}
    mass_radius: {nature: result, unit: m, range: [0.1 m, 500 m], symbol: l_s, en: Radius of gyration of the floor's mass, el: Ακτίνα αδρανείας της μάζας του ορόφου}
    mass_centre: {by: [x, y], unit: m, range: [-1e4 m, 1e4 m], symbol: c_m, en: Centre of mass, el: Κέντρο μάζας}
    mode_shape: {nature: result, by: [x, y], type: number, range: [-1e6, 1e6], symbol: s, en: "Fundamental mode shape, where the storey forces follow it", el: "Θεμελιώδης ιδιομορφή, όταν οι δυνάμεις των ορόφων την ακολουθούν"}
    infill_resistance: {nature: result, by: [x, y], unit: kN, range: [0 kN, 1e7 kN], symbol: V_Rw, en: Shear resistance of the infills, el: Διατμητική αντοχή των τοιχοπληρώσεων}
    infill_magnification: {nature: claim, by: [x, y], type: number, range: [1, 10], symbol: η_st, en: Magnification used for the loss of infills, el: Προσαύξηση της μελέτης λόγω μείωσης των τοιχοπληρώσεων}
    unlisted_members:
      nature: claim
      type: flag
      en: "Braces, skew walls or other members that the tables cannot hold cross the storey"
      el: "Τον όροφο διασχίζουν διαγώνιοι σύνδεσμοι, λοξά τοιχώματα ή άλλα μέλη που δεν περιγράφονται στους πίνακες"
    rigid_floor_displacement: {nature: result, by: [x, y], unit: mm, range: [-5 m, 5 m], symbol: d_rig, en: Displacement of the critical point with a rigid diaphragm, el: Μετακίνηση του κρίσιμου σημείου με άκαμπτο διάφραγμα}
    flexible_floor_displacement: {nature: result, by: [x, y], unit: mm, range: [-5 m, 5 m], symbol: d_flex, en: Displacement of that point with a flexible diaphragm, el: Μετακίνηση του ίδιου σημείου με εύκαμπτο διάφραγμα}

further_load:
  label: {en: Further variable load, el: Πρόσθετο μεταβλητό φορτίο}
  named_by: [storey, category]
  nature: fact
  fields:
    storey: {refers_to: storey, inverse: further_loads, inverse_may_be_empty: true, required: true, en: Storey, el: Όροφος}
    category:
      en: Category of use or snow
      el: Κατηγορία χρήσης ή χιόνι
      choice:
        A: {en: A, el: A}
        B: {en: B, el: B}
        C: {en: C, el: C}
        D: {en: D, el: D}
        E: {en: E, el: E}
        F: {en: F, el: F}
        G: {en: G, el: G}
        H: {en: H, el: H}
        snow: {en: snow, el: χιόνι}
    load: {unit: kN, range: [0 kN, 1e7 kN], symbol: Q_k, en: Load, el: Φορτίο}

floor_outline:
  label: {en: Floor outline, el: Περίγραμμα ορόφου}
  fields:
    id: {type: id}
    corners: {list: outline_corner, ordered: true, en: "Corners, in order round the floor", el: "Κορυφές, με τη σειρά της περιμέτρου"}

outline_corner:
  label: {en: Corner, el: Κορυφή}
  nature: fact
  fields:
    x: {unit: m, range: [-1e4 m, 1e4 m], required: true, symbol: x, en: Coordinate x, el: Συντεταγμένη x}
    y: {unit: m, range: [-1e4 m, 1e4 m], required: true, symbol: y, en: Coordinate y, el: Συντεταγμένη y}

vertical_member:
  label: {en: Vertical member, el: Κατακόρυφο στοιχείο}
  named_by: [storey, name]
  nature: fact
  fields:
    storey: {refers_to: storey, inverse: vertical_members, required: true, en: Storey, el: Όροφος}
    name: {type: text, en: Name, el: Ονομασία}
    position: {by: [x, y], unit: m, range: [-1e4 m, 1e4 m], symbol: c, en: Position in plan, el: Θέση στην κάτοψη}
    second_moment: {by: [x, y], unit: m^4, range: [0 m^4, 1e5 m^4], symbol: I, en: Second moment of area that resists sway in this direction, el: Ροπή αδρανείας για μετάθεση κατά τη διεύθυνση αυτή}

tie_beam:
  label: {en: Tie beam, el: Συνδετήρια δοκός}
  nature: result
  fields:
    id: {type: id}
    mean_column_axial_force: {unit: kN, range: [-1e6 kN, 1e6 kN], symbol: N_Ed, en: Mean axial force of the connected vertical members, el: Μέση αξονική δύναμη των συνδεόμενων κατακόρυφων στοιχείων}
    axial_resistance: {unit: kN, range: [0 kN, 1e6 kN], symbol: N_Rd, en: "Axial resistance, the smaller of tension and compression", el: "Αξονική αντοχή, η μικρότερη σε εφελκυσμό και θλίψη"}
    height_above_footing: {nature: fact, unit: m, range: [0 m, 20 m], symbol: z_t, en: Height above the underside of the footings, el: Απόσταση από την κάτω επιφάνεια των πεδίλων}

foundation_element:
  label: {en: Foundation element, el: Στοιχείο θεμελίωσης}
  nature: result
  fields:
    id: {type: id}
    shared: {nature: claim, type: flag, en: Carries more than one vertical member, el: Φέρει περισσότερα από ένα κατακόρυφα στοιχεία}
    overstrength: {by: [x, y], type: number, range: [0.1, 100], symbol: Ω, en: Resistance over action effect of the governing dissipative zone, el: Λόγος αντοχής προς ένταση της καθοριστικής πλάστιμης περιοχής}
    gravity: {by: [x, y], group: foundation_effects, en: Effects of the non-seismic actions, el: Εντατικά μεγέθη των μη σεισμικών δράσεων}
    seismic: {by: [x, y], group: foundation_seismic_effects, en: Effects of the design seismic action, el: Εντατικά μεγέθη της σεισμικής δράσης σχεδιασμού}
    resistance: {by: [x, y], group: foundation_resistances, en: Design resistances under these effects together, el: Αντιστάσεις σχεδιασμού υπό την ταυτόχρονη δράση των μεγεθών αυτών}

foundation_effects:
  label: {en: Non-seismic effects, el: Μη σεισμικά εντατικά μεγέθη}
  nature: result
  fields:
    axial: {unit: kN, range: [-1e7 kN, 1e7 kN], symbol: N_G, en: Axial force, el: Αξονική δύναμη}
    shear: {unit: kN, range: [-1e7 kN, 1e7 kN], symbol: V_G, en: Shear, el: Τέμνουσα}
    moment: {unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], symbol: M_G, en: Moment, el: Ροπή}

foundation_seismic_effects:
  label: {en: Seismic effects, el: Σεισμικά εντατικά μεγέθη}
  nature: result
  fields:
    axial: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: N_E, en: Seismic axial force, el: Σεισμική αξονική δύναμη}
    shear: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: V_E, en: Seismic shear, el: Σεισμική τέμνουσα}
    moment: {unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], analysis_result: true, symbol: M_E, en: Seismic moment, el: Σεισμική ροπή}

foundation_resistances:
  label: {en: Resistances of a foundation, el: Αντιστάσεις θεμελίου}
  nature: result
  fields:
    axial: {unit: kN, range: [0 kN, 1e8 kN], symbol: N_Rd, en: Bearing resistance, el: Φέρουσα ικανότητα}
    shear: {unit: kN, range: [0 kN, 1e8 kN], symbol: V_Rd, en: Horizontal resistance, el: Οριζόντια αντίσταση}
    moment: {unit: kN·m, range: [0 kN·m, 1e9 kN·m], symbol: M_Rd, en: Moment resistance, el: Ροπή αντοχής}

diaphragm_section:
  label: {en: Section of a diaphragm, el: Τομή διαφράγματος}
  nature: result
  fields:
    id: {type: id}
    failure_mode:
      nature: claim
      en: Mode of failure
      el: Μορφή αστοχίας
      choice:
        brittle: {en: "brittle, such as shear in concrete", el: "ψαθυρή, όπως η διάτμηση σκυροδέματος"}
        ductile: {en: ductile, el: πλάστιμη}
    force: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: E_d, en: In-plane shear or chord force from the analysis, el: Τέμνουσα ή δύναμη πέλματος εντός επιπέδου από την ανάλυση}
    resistance: {unit: kN, range: [0 kN, 1e8 kN], symbol: R_d, en: Design resistance, el: Αντοχή σχεδιασμού}

neighbour:
  label: {en: Seismic joint, el: Αντισεισμικός αρμός}
  nature: fact
  fields:
    id: {type: id}
    kind:
      en: What lies across the gap
      el: Τι βρίσκεται απέναντι
      choice:
        property-line: {en: the property line, el: το όριο της ιδιοκτησίας}
        same-property: {en: a building or unit of the same property, el: κτίριο ή τμήμα της ίδιας ιδιοκτησίας}
    direction: {choice: [x, y], en: Direction across the gap, el: Διεύθυνση κάθετη στον αρμό}
    storey: {refers_to: storey, en: Highest storey that could be struck, el: Ανώτερος όροφος πιθανής κρούσης}
    gap: {unit: mm, range: [0 mm, 1000 m], symbol: Δ, en: Clear distance, el: Καθαρή απόσταση}
    displacement: {nature: result, unit: mm, range: [0 mm, 5 m], symbol: "d_s,n", en: Design displacement of the neighbour at that level, el: Μετακίνηση σχεδιασμού του γειτονικού κτιρίου στη στάθμη αυτή}
    floors_aligned: {type: flag, en: The floors are at the same levels, el: Οι πλάκες βρίσκονται στις ίδιες στάθμες}

appendage:
  label: {en: Non-structural element, el: Προσάρτημα}
  nature: fact
  fields:
    id: {type: id}
    kind:
      en: Kind
      el: Είδος
      note:
        en: Cantilevers are parapets, signs, and chimneys, masts or tanks free over more than half their height. Walls, facades, braced elements and anchorages are restrained.
        el: Πρόβολοι είναι τα στηθαία, οι πινακίδες και οι καπνοδόχοι, ιστοί ή δεξαμενές με ελεύθερο πάνω από το μισό ύψος. Τοίχοι, προσόψεις, αντιστηριγμένα στοιχεία και αγκυρώσεις είναι συγκρατούμενα.
      choice:
        cantilever: {en: cantilever, el: πρόβολος}
        restrained: {en: restrained, el: συγκρατούμενο}
    vital: {nature: claim, type: flag, en: "Serves life safety, or holds toxic or explosive substances", el: Εξυπηρετεί την ασφάλεια ζωής ή περιέχει τοξικές ή εκρηκτικές ουσίες}
    weight: {unit: kN, range: [0.001 kN, 1e5 kN], symbol: W_a, en: Weight, el: Βάρος}
    elevation: {unit: m, range: [0 m, 1000 m], symbol: z, en: Height above the level of the seismic action, el: Ύψος πάνω από τη στάθμη επιβολής της σεισμικής δράσης}
    period: {nature: result, unit: s, range: [0 s, 20 s], symbol: T_a, en: Own period, el: Ιδιοπερίοδος του στοιχείου}
    resistance: {nature: result, by: [x, y], unit: kN, range: [0 kN, 1e6 kN], symbol: "F_Rd,a", en: Horizontal resistance of the element and its fixings, el: Οριζόντια αντοχή του στοιχείου και των στηρίξεών του}
