# A seismically isolated structure: the system, its isolators and its restraints. Compression is positive.
submission:
  fields:
    isolation: {group: isolation, en: Seismic isolation, el: Σεισμική μόνωση}

ground_motion:
  nature: fact
  fields:
    earthquake: {type: text, en: Earthquake recorded, el: Σεισμικό γεγονός της καταγραφής}
    maximum_scale: {type: number, range: [0.001, 1000], symbol: f_M, en: Scale factor for BSE-2, el: Συντελεστής κλίμακας για τον σεισμό BSE-2}
    isolator_displacement: {unit: mm, range: [0 mm, 5 m], analysis_result: true, symbol: D_th, en: Largest isolator displacement under this pair, el: Μέγιστη μετατόπιση μονωτήρα για αυτό το ζεύγος}

isolation:
  label: {en: Isolation system, el: Σύστημα σεισμικής μόνωσης}
  nature: result
  fields:
    supported_weight: {unit: kN, range: [10 kN, 1e8 kN], symbol: W, en: Seismic weight above the isolators, el: Σεισμικό βάρος πάνω από τους μονωτήρες}
    clearance: {nature: fact, unit: mm, range: [0 mm, 5 m], symbol: s, en: Least gap to a fixed obstacle, el: Ελάχιστο διάκενο από σταθερό εμπόδιο}
    stated_design_displacement: {unit: mm, range: [0.1 mm, 5 m], symbol: "D_D,st", en: "Design displacement, as stated", el: Μετατόπιση σχεδιασμού της μελέτης}
    stated_total_design_displacement: {unit: mm, range: [0.1 mm, 5 m], symbol: "D_T,st", en: "Total design displacement, as stated", el: Συνολική μετατόπιση σχεδιασμού της μελέτης}
    stated_substructure_shear: {unit: kN, range: [-1e8 kN, 1e8 kN], symbol: "V_b,st", en: "Force on the isolators and below them, as stated", el: Δύναμη της μελέτης για τους μονωτήρες και την υποδομή}
    modal_damping:
      nature: claim
      by: {design: {en: design earthquake, el: σεισμός σχεδιασμού, also: [D]}, maximum: {en: BSE-2, el: σεισμός BSE-2, also: [M]}}
      unit: "%"
      range: [0 %, 100 %]
      symbol: ζ
      en: Damping given to the isolated modes
      el: Απόσβεση των μονωμένων ιδιομορφών στην ανάλυση
    orthogonal_share: {nature: claim, unit: "%", range: [0 %, 100 %], symbol: λ, en: Share of the action across that is combined with the whole action along, el: Ποσοστό της εγκάρσιας δράσης που συνδυάζεται με την πλήρη κύρια δράση}
    isolator_types: {list: isolator_type, en: Isolator types, el: Τύποι μονωτήρων}
    isolators:
      list: isolator
      en: Positions of the isolators
      el: Θέσεις των μονωτήρων
      note: {en: "Optional. With the centre of mass they give the real torsion.", el: "Προαιρετικές. Μαζί με το κέντρο μάζας δίνουν την πραγματική στρέψη."}
    centre_of_mass: {by: [x, y], unit: m, range: [-10 km, 10 km], symbol: c_m, en: Centre of the supported mass, el: Κέντρο της φερόμενης μάζας}
    restraints:
      nature: fact
      list: restraint
      may_be_empty: true
      en: Restraints
      el: Συστήματα συγκράτησης
      note: {en: "Devices apart from the isolators. Write [] if there are none.", el: "Διατάξεις χωριστές από τους μονωτήρες. Αν δεν υπάρχουν, γράψτε []."}

isolator_type:
  label: {en: Isolator type, el: Τύπος μονωτήρα}
  nature: fact
  fields:
    id: {type: id}
    kind:
      en: Kind of isolator
      el: Είδος μονωτήρα
      choice:
        low-damping-rubber: {en: low-damping rubber, el: ελαστομεταλλικό εφέδρανο χαμηλής απόσβεσης, also: [RB, LDR]}
        high-damping-rubber: {en: high-damping rubber, el: ελαστομεταλλικό εφέδρανο υψηλής απόσβεσης, also: [HDR]}
        lead-rubber: {en: lead-rubber, el: ελαστομεταλλικό εφέδρανο με πυρήνα μολύβδου, also: [LRB]}
        flat-slider: {en: flat slider, el: εφέδρανο ολίσθησης με επίπεδη επιφάνεια}
        curved-slider: {en: curved slider, el: εφέδρανο ολίσθησης με σφαιρική επιφάνεια, also: [FPS, friction-pendulum]}
        conical-slider: {en: conical slider or roller, el: εφέδρανο ολίσθησης ή κύλισης με κωνική επιφάνεια, also: [BNC]}
        other: {en: neither rubber nor sliding, el: ούτε ελαστομεταλλικός ούτε ολίσθησης}
    count: {type: integer, range: [1, 10000], symbol: n, en: Number of isolators, el: Πλήθος μονωτήρων}
    lower_bound:
      group: isolator_bound
      en: Lower-bound properties
      el: Κάτω όριο ιδιοτήτων
      note: {en: "Either the three bilinear properties, or the materials from which they follow.", el: "Είτε οι τρεις ιδιότητες του διγραμμικού νόμου είτε τα υλικά από τα οποία προκύπτουν."}
    upper_bound: {group: isolator_bound, en: Upper-bound properties, el: Άνω όριο ιδιοτήτων}
    bounds_from_tests:
      nature: claim
      type: flag
      en: The bounds are those of the prototype tests
      el: Τα όρια ιδιοτήτων λαμβάνονται από τις δοκιμές προτύπων
      note: {en: "In place of lower_bound and upper_bound. Test records hold no ageing or temperature effects.", el: "Αντί των lower_bound και upper_bound. Οι καταγραφές των δοκιμών δεν περιέχουν γήρανση ούτε θερμοκρασιακές επιδράσεις."}
    displacement_capacity: {nature: result, unit: mm, range: [1 mm, 5 m], symbol: D_cap, en: Displacement up to which the isolator is stable, el: Μετατόπιση έως την οποία ο μονωτήρας είναι ευσταθής}
    vertical_load:
      group: isolator_load
      en: Vertical loads on one isolator
      el: Κατακόρυφα φορτία ενός μονωτήρα
      note: {en: "Isolators whose loads differ much are entered as separate types.", el: "Μονωτήρες με πολύ διαφορετικά φορτία δηλώνονται ως χωριστοί τύποι."}
    stable_vertical_load: {group: stable_load, en: Stable loads at the displacement capacity, el: Φορτία ευστάθειας στη μετατόπιση ικανότητας}
    bonded_diameter: {unit: mm, range: [50 mm, 3 m], symbol: B, en: Bonded diameter of a round bearing, el: Διάμετρος συγκολλημένου ελαστικού κυκλικού εφεδράνου}
    bonded_size: {by: [x, y], unit: mm, range: [50 mm, 3 m], symbol: B, en: Bonded size of a rectangular bearing, el: Διάσταση συγκολλημένου ελαστικού ορθογωνικού εφεδράνου}
    layer_thickness: {unit: mm, range: [1 mm, 100 mm], symbol: t_i, en: Thickness of a rubber layer, el: Πάχος στρώσης ελαστικού}
    layer_count: {type: integer, range: [1, 200], symbol: n_t, en: Number of rubber layers, el: Πλήθος στρώσεων ελαστικού}
    lead_diameter: {unit: mm, range: [5 mm, 1 m], symbol: d_p, en: Diameter of the lead core, el: Διάμετρος πυρήνα μολύβδου}
    reference_strain: {unit: "%", range: [10 %, 400 %], symbol: γ_ref, en: Shear strain at which the rubber's modulus and damping hold, el: Διατμητική παραμόρφωση στην οποία ισχύουν το μέτρο διάτμησης και η απόσβεση του ελαστικού}
    curvature_radius: {unit: m, range: [0.2 m, 50 m], symbol: R, en: Effective radius of the sliding surface, el: Ενεργός ακτίνα καμπυλότητας της επιφάνειας ολίσθησης}
    surface_slope: {unit: deg, range: [0.1 deg, 30 deg], symbol: α, en: Slope of the conical surface, el: Κλίση της κωνικής επιφάνειας}
    contact_area: {unit: mm², range: [100 mm², 10 m²], symbol: A_c, en: Contact area of the slider, el: Επιφάνεια επαφής του ολισθητήρα}
    sliding_velocity: {nature: result, unit: mm/s, range: [0.1 mm/s, 5 m/s], symbol: v, en: Sliding velocity of the design, el: Ταχύτητα ολίσθησης σχεδιασμού}
    breakaway_friction: {type: number, range: [0, 0.5], symbol: μ_B, en: "Static friction coefficient, upper bound", el: "Συντελεστής στατικής τριβής, άνω όριο"}

isolator_bound:
  label: {en: Bound of an isolator's properties, el: Όριο ιδιοτήτων μονωτήρα}
  nature: result
  fields:
    characteristic_strength: {unit: kN, range: [0 kN, 1e5 kN], symbol: Q, en: Characteristic strength, el: Χαρακτηριστική αντοχή}
    post_yield_stiffness: {unit: kN/m, range: [0 kN/m, 1e6 kN/m], symbol: k_p, en: Post-yield stiffness, el: Δυσκαμψία μετά τη διαρροή}
    yield_displacement: {unit: mm, range: [0 mm, 300 mm], symbol: D_y, en: Yield displacement, el: Μετατόπιση διαρροής}
    lead_yield_stress: {unit: MPa, range: [2 MPa, 30 MPa], symbol: σ_YL, en: Shear yield stress of the lead, el: Διατμητική τάση διαρροής του μολύβδου}
    shear_modulus: {unit: MPa, range: [0.1 MPa, 5 MPa], symbol: G, en: Tangent shear modulus of the rubber, el: Εφαπτομενικό μέτρο διάτμησης του ελαστικού}
    effective_shear_modulus: {unit: MPa, range: [0.1 MPa, 5 MPa], symbol: G_eff, en: "Effective shear modulus, in place of the tangent one", el: "Ενεργό μέτρο διάτμησης, αντί του εφαπτομενικού"}
    effective_damping: {unit: "%", range: [0 %, 30 %], symbol: β_eff, en: Effective damping of the rubber, el: Ενεργός απόσβεση του ελαστικού}
    friction: {type: number, range: [0, 0.5], symbol: f_max, en: Friction coefficient at high velocity, el: Συντελεστής τριβής σε μεγάλη ταχύτητα}
    friction_by_pressure: {group: friction_by_pressure, en: "Friction as it falls with pressure, in place of one coefficient", el: "Τριβή ως συνάρτηση της πίεσης, αντί ενός συντελεστή"}
    friction_by_velocity: {group: friction_by_velocity, en: Friction as it rises with velocity, el: Τριβή ως συνάρτηση της ταχύτητας}

friction_by_pressure:
  label: {en: Friction and pressure, el: Τριβή και πίεση}
  nature: result
  fields:
    at_low_pressure: {type: number, range: [0, 0.5], symbol: f_max0, en: Coefficient at low pressure, el: Συντελεστής σε χαμηλή πίεση}
    at_high_pressure: {type: number, range: [0, 0.5], symbol: f_maxp, en: Coefficient at high pressure, el: Συντελεστής σε υψηλή πίεση}
    transition: {unit: 1/MPa, range: [0.0001 1/MPa, 1 1/MPa], symbol: ε, en: Pressure parameter, el: Παράμετρος πίεσης}

friction_by_velocity:
  label: {en: Friction and velocity, el: Τριβή και ταχύτητα}
  nature: result
  fields:
    at_low_velocity: {type: number, range: [0, 0.5], symbol: f_min, en: Coefficient at low velocity, el: Συντελεστής σε μικρή ταχύτητα}
    transition: {unit: s/m, range: [0.1 s/m, 1000 s/m], symbol: a, en: Velocity parameter, el: Παράμετρος ταχύτητας}

isolator_load:
  label: {en: Vertical loads on an isolator, el: Κατακόρυφα φορτία μονωτήρα}
  nature: result
  fields:
    dead: {unit: kN, range: [0 kN, 1e6 kN], symbol: Q_D, en: Dead load, el: Μόνιμο φορτίο}
    live: {unit: kN, range: [0 kN, 1e6 kN], symbol: Q_L, en: Live load, el: Κινητό φορτίο}
    seismic: {unit: kN, range: [0 kN, 1e6 kN], analysis_result: true, symbol: Q_E, en: "Seismic load, by magnitude (under BSE-2 for a building)", el: "Σεισμικό φορτίο κατ' απόλυτη τιμή (σε κτίριο, για τον σεισμό BSE-2)"}

stable_load:
  label: {en: Stable vertical loads, el: Κατακόρυφα φορτία ευστάθειας}
  nature: result
  fields:
    minimum: {unit: kN, range: [-1e6 kN, 1e6 kN], symbol: N_min, en: Least stable load (tension is negative), el: Ελάχιστο φορτίο ευστάθειας (ο εφελκυσμός αρνητικός)}
    maximum: {unit: kN, range: [0 kN, 1e6 kN], symbol: N_max, en: Largest stable load, el: Μέγιστο φορτίο ευστάθειας}

isolator:
  label: {en: Isolator, el: Μονωτήρας}
  nature: fact
  fields:
    id: {type: id}
    isolator_type: {refers_to: isolator_type, required: true, en: Isolator type, el: Τύπος μονωτήρα}
    position: {by: [x, y], unit: m, range: [-10 km, 10 km], symbol: p, en: Position in plan, el: Θέση στην κάτοψη}

restraint:
  label: {en: Restraint, el: Σύστημα συγκράτησης}
  nature: fact
  fields:
    id: {type: id}
    kind:
      required: true
      en: Kind of restraint
      el: Είδος συγκράτησης
      choice:
        sacrificial: {en: "against wind and service loads, breaking in an earthquake", el: "έναντι ανέμου και φορτίων λειτουργίας, που αστοχεί στον σεισμό", also: [wind]}
        displacement: {en: against large displacements, el: έναντι μεγάλων μετατοπίσεων}
        uplift: {en: against uplift, el: έναντι ανύψωσης}
    strength: {unit: kN, range: [0 kN, 1e7 kN], symbol: R_u, en: Ultimate strength, el: Οριακή αντοχή}
    stiffness: {unit: kN/m, range: [1 kN/m, 1e9 kN/m], symbol: k_r, en: Stiffness until it breaks, el: Δυσκαμψία έως την αστοχία}
