# What decides a bridge's scope, its seismic action and its analysis (OAMG-FB chapters 1, 2 and 3.1).
bridge:
  nature: claim
  fields:
    structure:
      en: Kind of structure
      el: Είδος τεχνικού έργου
      choice:
        girder: {en: deck on piers and abutments, el: φορέας επί βάθρων}
        frame: {en: frame bridge, el: πλαισιωτή γέφυρα}
        culvert: {en: framed or vaulted culvert, el: πλαισιωτός ή θολωτός οχετός}
        arch: {en: arch bridge, el: τοξωτή γέφυρα}
        strutted: {en: bridge on struts or V-shaped piers, el: γέφυρα με σύστημα άντωσης ή βάθρα μορφής V}
        cable-stayed: {en: cable-stayed bridge, el: καλωδιωτή γέφυρα}
        suspension: {en: suspension bridge, el: κρεμαστή γέφυρα}
        tunnel: {en: tunnel, el: σήραγγα}
    seismically_isolated:
      type: flag
      en: Seismic isolation
      el: Σεισμική μόνωση
      note: {en: Plain elastomeric bearings do not count here., el: Τα κοινά ελαστομεταλλικά εφέδρανα δεν λογίζονται εδώ ως μόνωση.}
    crosses_active_fault: {type: flag, en: Crosses an active fault, el: Διασταυρώνει ενεργό ρήγμα}
    support_material:
      nature: fact
      en: Material of the supports that resist the earthquake
      el: Υλικό των στοιχείων σεισμικής στήριξης
      choice:
        reinforced-concrete: {en: reinforced concrete, el: οπλισμένο σκυρόδεμα}
        prestressed-concrete: {en: prestressed concrete, el: προεντεταμένο σκυρόδεμα}
        bolted-steel: {en: bolted steel, el: κοχλιωτός χάλυβας}
        welded-steel: {en: welded steel, el: συγκολλητός χάλυβας}
    hazard_study: {type: flag, en: The action rests on a seismological study, el: Η δράση βασίζεται σε σεισμολογική μελέτη}
    hazard: {group: bridge_hazard, en: Results of the seismological study, el: Αποτελέσματα σεισμολογικής μελέτης}
    construction_stages: {list: construction_stage, may_be_empty: true, en: Construction stages checked, el: Φάσεις κατασκευής που ελέγχθηκαν}
    stated_mass:
      nature: result
      by: [x, y]
      unit: t
      range: [1 t, 2e6 t]
      symbol: M_st
      en: Total mass of the model
      el: Συνολική μάζα του προσομοιώματος
    results_by_action:
      type: flag
      en: Results are given for each action separately
      el: Δίνονται αποτελέσματα χωριστά για κάθε δράση
      note: {en: "If true, every hinge has its effects, and the combinations are recomputed.", el: "Αν ναι, κάθε άρθρωση έχει τα μεγέθη της ανά δράση και οι συνδυασμοί επανυπολογίζονται."}
    direction_combination:
      en: Combination of the directions
      el: Χωρική επαλληλία
      choice:
        thirty-percent: {en: the 30 % rule, el: κανόνας του 30 %}
        srss: {en: SRSS, el: SRSS}
    modal_forces: {list: modal_force, may_be_empty: true, en: Moments at the hinges in each mode, el: Ιδιομορφικές ροπές στις αρθρώσεις}
    static_model:
      by: [x, y]
      en: Model of the equivalent static method
      el: Προσομοίωση της ισοδύναμης στατικής μεθόδου
      choice:
        rigid-deck: {en: rigid deck, el: στερεός φορέας}
        flexible-deck: {en: flexible deck, el: παραμορφώσιμος φορέας}
        single-pier: {en: single pier, el: μεμονωμένο βάθρο}
    deck_nodes: {list: deck_node, en: Nodes of the flexible deck model, el: Κόμβοι προσομοίωσης παραμορφώσιμου φορέα}
    stated_torsion: {nature: result, unit: kN·m, range: [-1e9 kN·m, 1e9 kN·m], symbol: "M_t,st", en: "Static torsional moment about the vertical axis, as stated", el: Στατική στρεπτική ροπή περί κατακόρυφο άξονα της μελέτης}

deck:
  nature: fact
  fields:
    system:
      en: Static system of the deck
      el: Στατικό σύστημα φορέα
      choice:
        single-span: {en: one span, el: ένα άνοιγμα}
        continuous: {en: continuous, el: συνεχής φορέας}
        simple-spans: {en: simply supported spans, el: αμφιέρειστα ανοίγματα}
    straight: {nature: claim, type: flag, en: Straight or nearly straight in plan, el: Ευθύγραμμος ή περίπου ευθύγραμμος σε κάτοψη}
    material:
      en: Material of the deck
      el: Υλικό φορέα
      choice:
        reinforced-concrete: {en: reinforced concrete, el: οπλισμένο σκυρόδεμα}
        prestressed-concrete: {en: prestressed concrete, el: προεντεταμένο σκυρόδεμα}
        steel: {en: steel, el: χάλυβας}
        composite: {en: composite, el: σύμμικτος}
    traffic_load: {unit: kN, range: [0 kN, 1e7 kN], symbol: Q_1k, en: Characteristic traffic load on the whole deck, el: Χαρακτηριστικό φορτίο κυκλοφορίας όλου του φορέα}
    plastic_hinges:
      nature: claim
      en: Plastic hinges intended in the deck
      el: Προβλεπόμενες πλαστικές αρθρώσεις στον φορέα
      choice:
        none: {en: none, el: καμία}
        link-slabs: {en: only in link slabs between precast spans, el: μόνο σε πλάκες συνέχειας προκατασκευασμένων ανοιγμάτων}
        elsewhere: {en: elsewhere in the deck, el: σε άλλες θέσεις του φορέα}

bridge_hazard:
  label: {en: Seismological study, el: Σεισμολογική μελέτη}
  nature: fact
  fields:
    design_life: {unit: yr, range: [1 yr, 1000 yr], symbol: t_d, en: Design life, el: Υπολογιστική διάρκεια ζωής}
    exceedance_probability: {unit: "%", range: [0.1 %, 90 %], symbol: p, en: Accepted probability of exceedance, el: Αποδεκτή πιθανότητα υπέρβασης}
    stated_return_period: {nature: result, unit: yr, range: [1 yr, 1e5 yr], symbol: "t_r,st", en: "Return period, as stated", el: Περίοδος επαναφοράς της μελέτης}
    peak_acceleration: {unit: g, range: [0.01 g, 2 g], symbol: A_h, en: Ground acceleration at that return period, el: Εδαφική επιτάχυνση για αυτή την περίοδο επαναφοράς}

construction_stage:
  label: {en: Construction stage, el: Φάση κατασκευής}
  nature: result
  fields:
    id: {type: id}
    action:
      nature: claim
      en: How the action was set
      el: Τρόπος καθορισμού της δράσης
      choice:
        share: {en: as a share of the design action, el: ως ποσοστό της δράσης σχεδιασμού}
        return-period: {en: "by a return period, from seismological data", el: "με περίοδο επαναφοράς, από σεισμολογικά στοιχεία"}
    stated_acceleration: {unit: g, range: [0.001 g, 2 g], symbol: A_c, en: Ground acceleration used for the stage, el: Εδαφική επιτάχυνση της φάσης}
    duration: {nature: fact, unit: yr, range: [0.01 yr, 30 yr], symbol: t_c, en: Duration of construction, el: Διάρκεια κατασκευής}
    stated_return_period: {unit: yr, range: [0.1 yr, 1e5 yr], symbol: "t_r,st", en: "Return period, as stated", el: Περίοδος επαναφοράς της μελέτης}

pier:
  nature: result
  fields:
    station: {nature: fact, unit: m, range: [0 m, 10000 m], symbol: x, en: Distance from the start of the deck, el: Απόσταση από την αρχή του φορέα}
    carried_weight:
      unit: kN
      range: [1 kN, 1e7 kN]
      symbol: "G_d,i"
      en: Weight of deck assigned to the pier
      el: Βάρος φορέα που αντιστοιχεί στο βάθρο
      note: {en: With its share of the traffic., el: Με το ποσοστό των φορτίων κυκλοφορίας.}
    model_rigidity: {by: [x, y], unit: MN·m^2, range: [1 MN·m^2, 1e9 MN·m^2], symbol: EI_st, en: Flexural rigidity in the model, el: Δυσκαμψία στο προσομοίωμα}
    model_stiffness:
      by: [x, y]
      unit: kN/m
      range: [0 kN/m, 1e10 kN/m]
      symbol: K
      en: Lateral stiffness at deck level
      el: Μεταφορική δυσκαμψία στη στάθμη του φορέα
      note: {en: "For the equivalent static method; foundation and bearings included, and 0 where the deck slides.", el: "Για την ισοδύναμη στατική μέθοδο· με τη θεμελίωση και τα εφέδρανα, και 0 όπου ο φορέας ολισθαίνει."}
    seismic_shear:
      by: [x, y]
      unit: kN
      range: [-1e7 kN, 1e7 kN]
      analysis_result: true
      symbol: V_E
      en: Seismic shear of the pier
      el: Σεισμική τέμνουσα βάθρου
      note: {en: Only for a pier without hinges., el: Μόνο για βάθρο χωρίς αρθρώσεις.}
    deformation: {by: [x, y], unit: mm, range: [-3 m, 3 m], analysis_result: true, symbol: d_i, en: "Seismic deformation of the pier itself, before multiplying by q", el: Σεισμική παραμόρφωση του ίδιου του βάθρου πριν από τον πολλαπλασιασμό επί q}
    deck_displacement: {by: [x, y], unit: mm, range: [-3 m, 3 m], analysis_result: true, symbol: d_E0, en: "Seismic displacement of the deck at the pier, before multiplying by q", el: Σεισμική μετακίνηση του φορέα στο βάθρο πριν από τον πολλαπλασιασμό επί q}
    water_depth:
      nature: fact
      unit: m
      range: [0 m, 300 m]
      symbol: h_w
      en: Submerged height
      el: Ύψος μέσα στο νερό
      note: {en: 0 for a pier on land., el: 0 για βάθρο στην ξηρά.}
    water: {group: pier_water, en: Water at the pier, el: Νερό στο βάθρο}

pier_water:
  label: {en: Water at a pier, el: Νερό στο βάθρο}
  nature: fact
  fields:
    outline:
      en: Outline under water
      el: Περίγραμμα μέσα στο νερό
      choice:
        section: {en: that of the section, el: της διατομής}
        ellipse: {en: ellipse, el: έλλειψη}
    semi_axis: {by: [x, y], unit: m, range: [0.1 m, 50 m], symbol: a, en: Semi-axis of the ellipse, el: Ημιάξονας της έλλειψης}
    flooded: {type: flag, en: The hollow pier fills with water, el: Το κοίλο βάθρο γεμίζει με νερό}
    stated_mass: {nature: result, by: [x, y], unit: t, range: [0 t, 1e6 t], symbol: "M_w,st", en: "Mass of water in the model, inside and outside", el: "Μάζα νερού στο προσομοίωμα, εσωτερική και εξωτερική"}

end_support:
  nature: result
  fields:
    station: {nature: fact, unit: m, range: [0 m, 10000 m], symbol: x, en: Distance from the start of the deck, el: Απόσταση από την αρχή του φορέα}
    carried_weight: {unit: kN, range: [0 kN, 1e7 kN], symbol: "G_d,i", en: Weight of deck assigned to the support, el: Βάρος φορέα που αντιστοιχεί στη στήριξη}
    model_stiffness: {by: [x, y], unit: kN/m, range: [0 kN/m, 1e10 kN/m], symbol: K, en: Lateral stiffness at deck level, el: Μεταφορική δυσκαμψία στη στάθμη του φορέα}
    seismic_shear: {by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: V_E, en: Seismic shear that the support takes from the deck, el: Σεισμική τέμνουσα που δέχεται η στήριξη από τον φορέα}
    deformation: {by: [x, y], unit: mm, range: [-3 m, 3 m], analysis_result: true, symbol: d_i, en: "Seismic deformation of the support itself, before multiplying by q", el: Σεισμική παραμόρφωση της ίδιας της στήριξης πριν από τον πολλαπλασιασμό επί q}
    deck_displacement: {by: [y], unit: mm, range: [-3 m, 3 m], analysis_result: true, symbol: d_E0, en: "Seismic displacement of the deck at the support, before multiplying by q", el: Σεισμική μετακίνηση του φορέα στη στήριξη πριν από τον πολλαπλασιασμό επί q}

hinge:
  fields:
    effects: {group: hinge_effects, en: Effects of each action, el: Εντατικά μεγέθη ανά δράση}

hinge_effects:
  label: {en: Effects of each action, el: Εντατικά μεγέθη ανά δράση}
  fields:
    permanent: {group: action_effect, en: "Permanent loads, prestress and quasi-permanent actions", el: "Μόνιμα φορτία, προένταση και οιονεί μόνιμες δράσεις"}
    traffic: {group: action_effect, en: Characteristic traffic load, el: Χαρακτηριστικό φορτίο κυκλοφορίας}
    imposed: {group: action_effect, en: Imposed deformations, el: Καταναγκασμοί}
    seismic: {by: [x, y, z], group: seismic_effect, en: Earthquake in one direction, el: Σεισμός κατά μία διεύθυνση}

action_effect:
  label: {en: Effect of an action, el: Εντατικά μεγέθη δράσης}
  nature: result
  fields:
    axial: {unit: kN, range: [-1e6 kN, 1e7 kN], symbol: N, en: "Axial force, compression positive", el: "Αξονική δύναμη, θετική η θλίψη"}
    moment: {by: [x, y], unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], symbol: M, en: Moment from bending along the axis, el: Ροπή από κάμψη κατά τον άξονα}
    shear: {by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], symbol: V, en: Shear force, el: Τέμνουσα δύναμη}

seismic_effect:
  label: {en: Effect of the earthquake, el: Σεισμικά εντατικά μεγέθη}
  nature: result
  fields:
    axial: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: N_E, en: Seismic axial force, el: Σεισμική αξονική δύναμη}
    moment: {by: [x, y], unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], analysis_result: true, symbol: M_E, en: Seismic moment from bending along the axis, el: Σεισμική ροπή από κάμψη κατά τον άξονα}
    shear: {by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: V_E, en: Seismic shear force, el: Σεισμική τέμνουσα δύναμη}

modal_force:
  label: {en: Modal moment, el: Ιδιομορφική ροπή}
  named_by: [hinge, mode]
  unique: [hinge, mode]
  nature: fact
  fields:
    hinge: {refers_to: hinge, inverse: modal_forces, inverse_may_be_empty: true, required: true, en: Hinge, el: Άρθρωση}
    mode: {type: integer, range: [1, 10000], required: true, symbol: i, en: Mode number, el: Αριθμός ιδιομορφής}
    moment:
      by: [x, y]
      unit: kN·m
      range: [-1e8 kN·m, 1e8 kN·m]
      analysis_result: true
      symbol: M_i
      en: Moment in the mode
      el: Ροπή της ιδιομορφής
      note: {en: "With its sign, for earthquake and bending along the same axis.", el: "Με το πρόσημό της, για σεισμό και κάμψη κατά τον ίδιο άξονα."}

deck_node:
  label: {en: Deck node, el: Κόμβος φορέα}
  nature: result
  fields:
    id: {type: id}
    weight: {nature: fact, unit: kN, range: [0.1 kN, 1e7 kN], symbol: G_i, en: Effective weight at the node, el: Ενεργό βάρος του κόμβου}
    displacement: {by: [x, y], unit: mm, range: [-50 m, 50 m], symbol: d_i, en: Displacement under the weights acting horizontally, el: Μετακίνηση υπό τα βάρη σε οριζόντια δράση}
    stated_force: {by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], symbol: "F_i,st", en: "Seismic force, as stated", el: Σεισμική δύναμη της μελέτης}

pier_steel:
  nature: fact
  fields:
    greatest_yield_strength: {unit: MPa, range: [150 MPa, 1500 MPa], symbol: "f_y,max", en: Greatest actual yield strength, el: Πραγματική μέγιστη τιμή του ορίου διαρροής}

pile:
  nature: fact
  fields:
    plastic_hinge:
      nature: claim
      en: Plastic hinge intended in the pile
      el: Προβλεπόμενη πλαστική άρθρωση στον πάσσαλο
      choice:
        none: {en: none, el: καμία}
        accessible: {en: in an accessible place, el: σε προσπελάσιμη θέση}
        inaccessible: {en: in a place out of reach, el: σε απρόσιτη θέση}
    raked: {type: flag, en: The pile is raked, el: Κεκλιμένος πάσσαλος}
