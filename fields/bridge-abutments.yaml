# Abutment walls, their backfill, and culverts (OAMG-FB 3.1.2 and 3.2). Forces are for the wall's whole length.
bridge:
  fields:
    culvert: {group: culvert, en: Culvert, el: Οχετός}

culvert:
  label: {en: Culvert, el: Οχετός}
  nature: fact
  fields:
    cover: {unit: m, range: [0 m, 100 m], symbol: h_f, en: Depth of fill over the culvert, el: Πάχος επίχωσης}
    clear_height: {unit: m, range: [0.3 m, 30 m], symbol: h_0, en: Clear height, el: Ελεύθερο ύψος}
    top_slab: {unit: m, range: [0.05 m, 5 m], symbol: t_top, en: Thickness of the top slab, el: Πάχος άνω πλάκας}
    bottom_slab: {unit: m, range: [0 m, 5 m], symbol: t_bot, en: "Thickness of the bottom slab, 0 without one", el: "Πάχος κάτω πλάκας, 0 αν δεν υπάρχει"}

end_support:
  nature: fact
  fields:
    approach_slab:
      en: Approach slab
      el: Πλάκα πρόσβασης
      choice:
        anchored: {en: anchored to the abutment, el: αγκυρωμένη στο ακρόβαθρο}
        unanchored: {en: not anchored, el: χωρίς αγκύρωση}
        none: {en: none, el: δεν προβλέπεται}
    wall: {group: abutment_wall, en: Abutment wall, el: Τοίχος ακροβάθρου}

abutment_wall:
  label: {en: Abutment wall, el: Τοίχος ακροβάθρου}
  nature: fact
  fields:
    height:
      unit: m
      range: [0.5 m, 50 m]
      symbol: H_w
      en: Height of the wall
      el: Ύψος τοίχου
      note: {en: "From the underside of the foundation, or from the point of fixity of a piled wall, to the top of the fill.", el: "Από την έδραση του θεμελίου, ή το θεωρητικό σημείο πάκτωσης πασσαλοτοίχου, έως τη στέψη της επίχωσης."}
    length: {unit: m, range: [0.5 m, 200 m], symbol: B_w, en: Length of the wall, el: Μήκος τοίχου}
    founded_on:
      en: Founded on
      el: Έδραση
      choice:
        soil: {en: "soil, by a spread footing", el: επιφανειακή σε έδαφος}
        rock: {en: rock, el: σε βράχο}
        piles: {en: piles, el: σε πασσάλους}
    anchored: {type: flag, en: The wall has ground anchors, el: Ο τοίχος έχει αγκυρώσεις}
    top_displacement:
      nature: result
      unit: mm
      range: [0 mm, 2 m]
      symbol: U
      en: Displacement of the top of the wall
      el: Μετακίνηση στη στέψη του τοίχου
      note: {en: "Under the pressure at rest and the increment of 3.2.1(4).", el: "Υπό την ώθηση ηρεμίας και την επαύξηση της 3.2.1(4)."}
    behaviour_factor: {nature: claim, type: number, range: [0.5, 4], symbol: q_w, en: Behaviour factor of the wall, el: Συντελεστής συμπεριφοράς τοίχου}
    accepted_displacement: {nature: claim, unit: mm, range: [0 mm, 1 m], symbol: d_w, en: Sliding that the design accepts, el: Αποδεκτή ολίσθηση}
    backfill: {group: backfill, en: Backfill, el: Επίχωση}
    weight: {unit: kN, range: [1 kN, 1e6 kN], symbol: W, en: Weight of the abutment and the fill on it, el: Βάρος ακροβάθρου και υπερκείμενης επίχωσης}
    centroid_height: {unit: m, range: [0.1 m, 50 m], symbol: z_W, en: Height of that weight's centroid, el: Ύψος του κέντρου αυτού του βάρους}
    horizontal_resistance: {nature: result, unit: kN, range: [0 kN, 1e7 kN], symbol: H_Rd, en: Horizontal design resistance of the foundation, el: Οριζόντια αντοχή σχεδιασμού της θεμελίωσης}
    overturning_resistance:
      nature: result
      unit: kN·m
      range: [0 kN·m, 1e8 kN·m]
      symbol: "M_Rd,f"
      en: Design resistance of the foundation to overturning
      el: Αντοχή σχεδιασμού της θεμελίωσης σε ανατροπή
      note: {en: "The moment of horizontal forces about the base that it can take, with the vertical loads acting.", el: "Η ροπή των οριζόντιων δυνάμεων ως προς τη βάση που μπορεί να αναληφθεί, με τα κατακόρυφα φορτία παρόντα."}
    stem: {group: abutment_stem, en: Stem, el: Κορμός}
    embedded_height: {unit: m, range: [0 m, 50 m], symbol: H_e, en: Mean height of the wall within natural ground, el: Μέσο ύψος του τοίχου μέσα στο φυσικό έδαφος}
    frame_loads: {group: frame_loads, en: Earth loads on an abutment fixed to the deck, el: Ωθήσεις σε ακρόβαθρο σταθερά συνδεδεμένο με τον φορέα}

backfill:
  label: {en: Backfill, el: Επίχωση}
  nature: fact
  fields:
    unit_weight: {unit: kN/m^3, range: [3 kN/m^3, 30 kN/m^3], symbol: γ, en: Unit weight, el: Μοναδιαίο βάρος}
    friction_angle: {unit: deg, range: [10 deg, 55 deg], symbol: φ_d, en: Design angle of friction, el: Γωνία τριβής σχεδιασμού}
    wall_friction_angle: {unit: deg, range: [0 deg, 40 deg], symbol: δ, en: Angle of friction on the wall, el: Γωνία τριβής τοίχου και εδάφους}
    slope: {unit: deg, range: [-30 deg, 45 deg], symbol: β, en: Slope of the surface, el: Κλίση της επιφάνειας}
    modulus: {unit: MPa, range: [1 MPa, 2000 MPa], symbol: E_s, en: Constrained modulus, el: Μέτρο συμπίεσης}

abutment_stem:
  label: {en: Stem of an abutment, el: Κορμός ακροβάθρου}
  nature: result
  fields:
    height: {nature: fact, unit: m, range: [0.3 m, 50 m], symbol: h_s, en: Height from the foot of the stem to the top of the fill, el: Ύψος από τον πόδα του κορμού έως τη στέψη της επίχωσης}
    weight: {nature: fact, unit: kN, range: [1 kN, 1e6 kN], symbol: W_s, en: Weight of the stem and of the fill that moves with it, el: Βάρος κορμού και επίχωσης που κινείται μαζί του}
    moment_resistance: {unit: kN·m, range: [0 kN·m, 1e8 kN·m], symbol: M_Rd, en: Design moment resistance of the stem, el: Ροπή αντοχής σχεδιασμού του κορμού}
    shear_resistance: {unit: kN, range: [0 kN, 1e7 kN], symbol: V_Rd, en: "Design shear resistance of the stem, before dividing by γBd", el: Διατμητική αντοχή σχεδιασμού του κορμού πριν από τη διαίρεση με γBd}
    stated_moment: {unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], analysis_result: true, symbol: "M_Ed,st", en: "Largest moment in a stem fixed to the deck, as stated", el: Μέγιστη ροπή κορμού σταθερά συνδεδεμένου με τον φορέα κατά τη μελέτη}
    stated_shear:
      unit: kN
      range: [-1e7 kN, 1e7 kN]
      analysis_result: true
      symbol: "V_Ed,st"
      en: "Largest shear in a stem fixed to the deck, as stated"
      el: Μέγιστη τέμνουσα κορμού σταθερά συνδεδεμένου με τον φορέα κατά τη μελέτη
      note: {en: With its seismic part multiplied by q., el: Με το σεισμικό της μέρος πολλαπλασιασμένο επί q.}

frame_loads:
  label: {en: Earth loads on a fixed abutment, el: Ωθήσεις σε σταθερά συνδεδεμένο ακρόβαθρο}
  nature: result
  fields:
    stated_thrust_at_rest: {unit: kN, range: [0 kN, 1e7 kN], symbol: "P_0,st", en: "Thrust at rest, as stated", el: Ώθηση ηρεμίας της μελέτης}
    stated_increment_in_phase: {unit: kN, range: [0 kN, 1e7 kN], symbol: "ΔP_α,st", en: "Seismic increment in phase, as stated", el: Ομόφορη μεταβολή ώθησης της μελέτης}
    stated_increment_opposed: {unit: kN, range: [0 kN, 1e7 kN], symbol: "ΔP_β,st", en: "Seismic increment in opposed senses, as stated", el: Αντίθετη μεταβολή ώθησης της μελέτης}
    translation: {unit: mm, range: [0 mm, 1 m], analysis_result: true, symbol: U, en: Translation of the wall towards the fill, el: Μετάθεση του τοίχου προς το επίχωμα}
    rotation: {unit: rad, range: [0 rad, 0.2 rad], analysis_result: true, symbol: θ, en: Rotation about the base towards the fill, el: Στροφή περί τη βάση προς το επίχωμα}
    stated_reaction: {unit: kN, range: [0 kN, 1e7 kN], analysis_result: true, symbol: "P_F,st", en: "Reaction of the fill, as stated", el: Αντίδραση επίχωσης της μελέτης}
