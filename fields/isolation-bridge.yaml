# What the AASHTO guide asks of an isolated bridge, besides the isolators. x runs along the deck.
site:
  nature: fact
  fields:
    acceleration_coefficient: {type: number, range: [0.01, 1.5], symbol: A_map, en: Acceleration coefficient of the map, el: Συντελεστής επιτάχυνσης του χάρτη}
    soil_profile:
      en: Soil profile (AASHTO)
      el: Τύπος εδαφικού σχηματισμού (AASHTO)
      choice:
        I: {en: I, el: I, also: ["1"]}
        II: {en: II, el: II, also: ["2"]}
        III: {en: III, el: III, also: ["3"]}

isolation:
  nature: claim
  fields:
    essential_bridge: {type: flag, en: Essential bridge (importance class I), el: Γέφυρα ζωτικής σημασίας (κατηγορία σπουδαιότητας I)}
    regular_bridge: {type: flag, en: "Regular bridge, as claimed", el: Κανονική γέφυρα κατά τη μελέτη}
    maximum_credible_spectrum: {type: flag, en: The design rests on a maximum credible spectrum, el: Ο σχεδιασμός βασίζεται στο μέγιστο πιθανό φάσμα}
    non_seismic_force: {nature: result, unit: kN, range: [-1e7 kN, 1e7 kN], symbol: V_ns, en: "Largest lateral force from wind, braking and centrifugal loads", el: "Μέγιστη οριζόντια δύναμη από άνεμο, τροχοπέδηση και φυγόκεντρα φορτία"}
    non_seismic_displacement_limit: {unit: mm, range: [0.1 mm, 1 m], symbol: δ_ns, en: Displacement that the engineer accepts under that force, el: Μετατόπιση που αποδέχεται ο Μηχανικός για τη δύναμη αυτή}
    substructures: {nature: fact, list: substructure, may_be_empty: true, en: Piers and abutments, el: Μεσόβαθρα και ακρόβαθρα}

isolator_type:
  nature: fact
  fields:
    elastomer: {group: elastomer, en: Elastomer, el: Ελαστικό}
    reinforcement:
      en: Reinforcement of the rubber
      el: Οπλισμός του ελαστικού
      choice:
        steel: {en: bonded steel plates, el: συγκολλημένα χαλύβδινα ελάσματα}
        fabric: {en: fabric, el: ίνες}
    service_displacement: {nature: result, unit: mm, range: [-1 m, 1 m], symbol: Δ_s, en: "Displacement along x from temperature, creep, shrinkage and prestress", el: "Μετατόπιση κατά x από θερμοκρασία, ερπυσμό, συστολή ξηράνσεως και προένταση"}
    rotation: {nature: result, unit: rad, range: [-0.1 rad, 0.1 rad], symbol: θ, en: Imposed rotation about y, el: Επιβαλλόμενη στροφή περί τον άξονα y}
    vertical_capacity: {nature: result, unit: kN, range: [0 kN, 1e7 kN], symbol: N_u, en: Ultimate vertical load when not displaced, el: Οριακό κατακόρυφο φορτίο χωρίς οριζόντια μετατόπιση}
    stated_connection_force: {nature: result, unit: kN, range: [-1e6 kN, 1e6 kN], symbol: "F_A,st", en: "Force on the connections of one bearing, as stated", el: Δύναμη της μελέτης για τις συνδέσεις ενός εφεδράνου}

isolator_load:
  nature: result
  fields:
    seismic_live: {unit: kN, range: [0 kN, 1e6 kN], symbol: Q_LE, en: Live load present in the earthquake, el: Σεισμικό κινητό φορτίο}

elastomer:
  label: {en: Elastomer, el: Ελαστικό}
  nature: fact
  fields:
    youngs_modulus: {unit: MPa, range: [0.3 MPa, 30 MPa], symbol: E, en: Young's modulus of the elastomer, el: Μέτρο ελαστικότητας του ελαστικού}
    material_constant: {type: number, range: [0.3, 1], symbol: k, en: Material constant, el: Σταθερά του υλικού}
    elongation_at_break: {unit: "%", range: [100 %, 1500 %], symbol: ε_u, en: Least elongation at break, el: Ελάχιστη επιμήκυνση θραύσης}

substructure:
  label: {en: Pier or abutment, el: Βάθρο}
  nature: fact
  fields:
    id: {type: id}
    kind:
      en: Kind of substructure
      el: Είδος βάθρου
      choice:
        abutment: {en: abutment, el: ακρόβαθρο}
        wall-pier: {en: wall-type pier, el: τοιχοειδές βάθρο}
        single-column: {en: single column, el: μονόστυλο βάθρο}
        multiple-column-bent: {en: multiple-column bent, el: πολύστυλο βάθρο}
        concrete-pile-bent: {en: bent of vertical concrete piles, el: βάθρο κατακόρυφων πασσάλων σκυροδέματος}
        raked-concrete-pile-bent: {en: concrete pile bent with raked piles, el: βάθρο πασσάλων σκυροδέματος με κεκλιμένους πασσάλους}
        steel-pile-bent: {en: bent of vertical steel or composite piles, el: βάθρο κατακόρυφων χαλύβδινων ή σύμμικτων πασσάλων}
        raked-steel-pile-bent: {en: steel or composite pile bent with raked piles, el: βάθρο χαλύβδινων ή σύμμικτων πασσάλων με κεκλιμένους πασσάλους}
    isolator_type: {refers_to: isolator_type, en: Type of the isolators on it, el: Τύπος των μονωτήρων του}
    isolator_count: {type: integer, range: [1, 1000], symbol: n_s, en: Number of isolators on it, el: Πλήθος των μονωτήρων του}
    response_modification: {nature: claim, type: number, range: [0.5, 10], symbol: R, en: Response modification factor used, el: Συντελεστής τροποποίησης απόκρισης της μελέτης}
    stated_design_force: {nature: result, unit: kN, range: [-1e7 kN, 1e7 kN], symbol: "V_d,st", en: "Design force at the isolators' level, as stated", el: Δύναμη σχεδιασμού της μελέτης στη στάθμη των μονωτήρων}

restraint:
  nature: fact
  fields:
    substructure: {refers_to: substructure, en: Pier or abutment on which it stands, el: Βάθρο στο οποίο βρίσκεται}
