# A bridge: its deck, piers, hinges and supports. x runs along the deck and y across it. Compression is positive.
submission:
  fields:
    bridge: {group: bridge, en: Bridge, el: Γέφυρα}

bridge:
  label: {en: Bridge, el: Γέφυρα}
  nature: fact
  fields:
    route:
      en: Route carried
      el: Κατηγορία οδού
      choice:
        motorway: {en: motorway, el: αυτοκινητόδρομος}
        national-road: {en: national road, el: εθνική οδός}
        railway: {en: railway, el: σιδηρόδρομος}
        provincial-road: {en: provincial road, el: επαρχιακή οδός}
        rural-road: {en: rural road, el: αγροτική οδός}
    especially_important: {nature: claim, type: flag, en: Especially important bridge, el: Ιδιαίτερα σημαντική γέφυρα}
    deck: {group: deck, en: Deck, el: Φορέας ανωδομής}
    piers: {list: pier, may_be_empty: true, en: Piers, el: Μεσόβαθρα}
    hinge_forces: {list: hinge_force, en: Forces at the hinges, el: Εντατικά μεγέθη στις πλαστικές αρθρώσεις}
    end_supports: {list: end_support, may_be_empty: true, en: End supports, el: Ακραίες στηρίξεις}
    bearings: {list: bearing, may_be_empty: true, en: Bearings, el: Εφέδρανα}
    joints: {list: joint, may_be_empty: true, en: Deck joints, el: Αρμοί καταστρώματος}

deck:
  label: {en: Deck, el: Φορέας ανωδομής}
  nature: fact
  fields:
    length: {unit: m, range: [1 m, 10000 m], symbol: L, en: Length of the deck, el: Μήκος φορέα}
    width: {unit: m, range: [1 m, 200 m], symbol: B, en: Width of the deck, el: Πλάτος φορέα}
    weight:
      unit: kN
      range: [10 kN, 1e7 kN]
      symbol: G_d
      en: Permanent weight of the deck
      el: Μόνιμο βάρος φορέα
      note: {en: "Self-weight and added permanent loads, without traffic.", el: "Ίδιο βάρος και πρόσθετα μόνιμα φορτία, χωρίς φορτία κυκλοφορίας."}
    crossing_angle:
      unit: deg
      range: [10 deg, 90 deg]
      symbol: φ
      en: Crossing angle
      el: Γωνία διασταύρωσης
      note: {en: 90° for a bridge without skew., el: 90° για ορθή γέφυρα.}

pier:
  label: {en: Pier, el: Μεσόβαθρο}
  nature: fact
  fields:
    id: {type: id}
    kind:
      en: Kind of support
      el: Είδος στοιχείου στήριξης
      choice:
        vertical: {en: vertical pier, el: κατακόρυφο βάθρο, also: [wall]}
        inclined: {en: inclined strut or V-shaped pier, el: κεκλιμένη αντηρίδα ή βάθρο μορφής V, also: [v-shaped, strut]}
        arch: {en: arch, el: τόξο}
    section: {refers_to: section, en: Section, el: Διατομή}
    height: {unit: m, range: [0.5 m, 300 m], symbol: H, en: Height of the pier, el: Ύψος βάθρου}
    weight: {unit: kN, range: [1 kN, 1e6 kN], symbol: G_p, en: Weight of the pier, el: Βάρος βάθρου}
    deck_connection:
      en: Connection to the deck
      el: Σύνδεση με τον φορέα
      choice:
        pinned: {en: pinned, el: αρθρωτή}
        monolithic: {en: monolithic, el: μονολιθική}
        bearings: {en: movable bearings, el: μέσω κινητών εφεδράνων}
    hinges:
      list: hinge
      may_be_empty: true
      en: Plastic hinges
      el: Πλαστικές αρθρώσεις
      note: {en: "The intended hinges; where q ≤ 1.5, the sections of greatest moment.", el: "Οι προβλεπόμενες αρθρώσεις· για q ≤ 1,5, οι διατομές μέγιστης ροπής."}

hinge:
  label: {en: Plastic hinge, el: Πλαστική άρθρωση}
  nature: fact
  fields:
    id: {type: id}
    accessible: {nature: claim, type: flag, en: Accessible for inspection and repair, el: Προσπελάσιμη για έλεγχο και επισκευή}
    lap_splices: {type: flag, en: Lap splices in the hinge region, el: Ενώσεις με παράθεση στην περιοχή της άρθρωσης}
    capacity_axial_force: {nature: result, unit: kN, range: [-1e6 kN, 1e7 kN], symbol: N_c, en: Largest capacity-design axial force, el: Μέγιστη αξονική δύναμη ικανοτικού σχεδιασμού}
    confined_length: {unit: m, range: [0 m, 300 m], symbol: "L_h,prov", en: Confined length provided, el: Διατιθέμενο μήκος περίσφιγξης}
    length_to_80_percent_moment:
      nature: result
      unit: m
      range: [0.01 m, 150 m]
      symbol: L_80
      en: Length over which the moment falls to 80 %
      el: Μήκος έως το 80 % της μέγιστης ροπής
      note: {en: Without it a fifth of the shear span is taken., el: Χωρίς αυτό λαμβάνεται το ένα πέμπτο του μήκους διάτμησης.}

hinge_force:
  label: {en: Forces at a hinge, el: Εντατικά μεγέθη άρθρωσης}
  named_by: [hinge, direction, combination]
  nature: result
  fields:
    hinge: {nature: fact, refers_to: hinge, inverse: forces, required: true, en: Hinge, el: Άρθρωση}
    direction: {nature: fact, choice: [x, y], required: true, en: Direction of the leading seismic action, el: Διεύθυνση της κύριας σεισμικής δράσης}
    combination: {nature: fact, type: text, en: Combination, el: Συνδυασμός}
    axial: {unit: kN, range: [-1e6 kN, 1e7 kN], analysis_result: true, symbol: N_Ed, en: "Axial force, compression positive", el: "Αξονική δύναμη, θετική η θλίψη"}
    moment:
      unit: kN·m
      range: [-1e8 kN·m, 1e8 kN·m]
      analysis_result: true
      symbol: M_Ed
      en: Moment
      el: Ροπή κάμψης
      note: {en: "Of the seismic combination, second order included, from bending in the row's direction.", el: "Του σεισμικού συνδυασμού, με τα μεγέθη δευτέρας τάξεως, για κάμψη κατά τη διεύθυνση της γραμμής."}
    other_moment: {unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], analysis_result: true, symbol: "M_Ed,2", en: Simultaneous moment about the other axis, el: Σύγχρονη ροπή περί τον άλλο άξονα}
    shear: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: V_Ed, en: Shear force, el: Τέμνουσα δύναμη}
    stated_moment_resistance: {unit: kN·m, range: [0 kN·m, 1e8 kN·m], symbol: "M_Rd,st", en: "Moment resistance, as stated", el: Ροπή αντοχής της μελέτης}
    stated_capacity_shear: {unit: kN, range: [-1e7 kN, 1e7 kN], symbol: "V_C,st", en: "Capacity-design shear, as stated", el: Ικανοτική τέμνουσα της μελέτης}

end_support:
  label: {en: End support, el: Ακραία στήριξη}
  nature: fact
  fields:
    id: {type: id}
    kind:
      en: Kind of end support
      el: Είδος ακραίας στήριξης
      choice:
        abutment: {en: abutment, el: ακρόβαθρο}
        pier: {en: pier under a deck joint, el: μεσόβαθρο κάτω από αρμό}
        span-hinge: {en: hinge within a span, el: άρθρωση ανοίγματος (Gerber), also: [gerber]}
    height:
      unit: m
      range: [0.5 m, 300 m]
      symbol: H
      en: Height of the support
      el: Ύψος στήριξης
      note: {en: "From the bearing level to the foundation level; for a hinge within a span, the mean height of the nearest fixed piers.", el: "Από τη στάθμη στήριξης του φορέα έως τη στάθμη έδρασης· σε άρθρωση ανοίγματος, το μέσο ύψος των πλησιέστερων σταθερά συνδεδεμένων βάθρων."}
    deck_length:
      unit: m
      range: [1 m, 10000 m]
      symbol: L
      en: Length of deck up to the next joints
      el: Μήκος φορέα έως τους επόμενους αρμούς
      note: {en: "At an intermediate joint, the sum of the lengths on both sides.", el: "Σε ενδιάμεσο αρμό, το άθροισμα των μηκών εκατέρωθεν."}
    seat_length: {unit: m, range: [0 m, 10 m], symbol: C_prov, en: Seat length provided, el: Διατιθέμενο μήκος έδρασης}
    seismic_link: {nature: claim, type: flag, en: Seismic link provided, el: Προβλέπεται σεισμικός σύνδεσμος}
    deck_connection:
      en: Connection to the deck
      el: Σύνδεση με τον φορέα
      choice:
        pinned: {en: pinned, el: στερεά άρθρωση}
        monolithic: {en: monolithic, el: μονολιθική}
        bearings: {en: movable bearings, el: μέσω κινητών εφεδράνων}

bearing:
  label: {en: Bearing, el: Εφέδρανο}
  nature: fact
  fields:
    id: {type: id}
    support: {refers_to: end_support, inverse: bearings, inverse_may_be_empty: true, en: End support that carries it, el: Ακραία στήριξη που το φέρει}
    pier: {refers_to: pier, inverse: bearings, inverse_may_be_empty: true, en: Pier that carries it, el: Μεσόβαθρο που το φέρει}
    kind:
      en: Kind of bearing
      el: Είδος εφεδράνου
      choice:
        sliding: {en: sliding, el: ολίσθησης}
        elastomeric: {en: elastomeric, el: ελαστομεταλλικό}
        fixed: {en: fixed, el: σταθερό}
    movement_capacity: {by: [x, y], unit: mm, range: [0 mm, 5 m], symbol: d_Rd, en: Movement capacity, el: Ικανότητα μετακίνησης}
    displacement: {by: [x, y], group: movement, en: Displacement, el: Μετακίνηση}

joint:
  label: {en: Deck joint, el: Αρμός καταστρώματος}
  nature: fact
  fields:
    id: {type: id}
    support: {refers_to: end_support, inverse: joints, inverse_may_be_empty: true, en: End support, el: Ακραία στήριξη}
    movement_capacity: {by: [x, y], unit: mm, range: [0 mm, 5 m], symbol: d_Rd, en: Movement capacity, el: Ικανότητα μετακίνησης}
    displacement: {by: [x, y], group: movement, en: Displacement, el: Μετακίνηση}

movement:
  label: {en: Displacement, el: Μετακίνηση}
  nature: result
  fields:
    permanent: {unit: mm, range: [-3 m, 3 m], symbol: d_G, en: Displacement from permanent and long-term actions, el: Μετακίνηση από μόνιμες και χρόνιες δράσεις}
    thermal: {unit: mm, range: [-3 m, 3 m], symbol: d_T, en: Thermal displacement, el: Μετακίνηση από θερμικές δράσεις}
    seismic: {unit: mm, range: [-3 m, 3 m], analysis_result: true, symbol: d_E0, en: "Seismic displacement, before multiplying by q", el: Σεισμική μετακίνηση πριν από τον πολλαπλασιασμό επί q}
    seismic_of_other_part:
      unit: mm
      range: [-3 m, 3 m]
      analysis_result: true
      symbol: "d_E0,2"
      en: "Seismic displacement of the adjoining part, before multiplying by q"
      el: Σεισμική μετακίνηση του γειτονικού τμήματος πριν από τον πολλαπλασιασμό επί q
      note: {en: "Only at a joint between two independent parts of the deck; 0 if the first figure is already their relative displacement.", el: "Μόνο σε αρμό μεταξύ δύο ανεξάρτητων τμημάτων του φορέα· 0 αν η πρώτη τιμή είναι ήδη η σχετική τους μετακίνηση."}
