# What the checks of a bridge's members, foundations, bearings and details read (OAMG-FB 2.6.3 to 2.7, and chapter 4).
bridge:
  nature: fact
  fields:
    protected_members:
      list: protected_member
      en: Sections that must stay elastic
      el: Διατομές που πρέπει να παραμείνουν ελαστικές
      note: {en: "The governing sections of the deck, pier caps, footings and pile caps.", el: "Οι κρίσιμες διατομές φορέα, δοκών έδρασης, πεδίλων και κεφαλοδέσμων."}
    piles: {list: pile, may_be_empty: true, en: "Piles, the governing one of each foundation", el: "Πάσσαλοι, ο δυσμενέστερος κάθε θεμελίωσης"}
    seismic_links: {list: bridge_link, may_be_empty: true, en: Seismic links, el: Σεισμικοί σύνδεσμοι}
    link_slabs: {list: link_slab, en: Link slabs, el: Πλάκες συνέχειας}
    near_major_fault: {nature: claim, type: flag, en: Within 5 km of an active fault of magnitude 6.5 or more, el: "Έως 5 km από ενεργό ρήγμα μεγέθους τουλάχιστον 6,5"}

section_hoops:
  nature: fact
  fields:
    rebar: {refers_to: rebar, en: "Steel of the hoops, if not that of the bars", el: "Χάλυβας συνδετήρων, αν διαφέρει από των ράβδων"}
    tie_ends:
      en: Ends of the inner legs
      el: Άκρα εσωτερικών σκελών
      choice:
        closed-hoops: {en: closed hoops only, el: μόνο κλειστοί συνδετήρες}
        both-135: {en: 135° hooks at both ends, el: γάντζοι 135° στα δύο άκρα}
        alternating-90: {en: "135° and 90° hooks, alternating", el: "γάντζοι 135° και 90°, εναλλάξ"}
        one-sided-90: {en: "135° and 90° hooks, not alternating", el: "γάντζοι 135° και 90°, χωρίς εναλλαγή"}
        both-90: {en: 90° hooks at both ends, el: γάντζοι 90° στα δύο άκρα}
    bars_per_tie:
      type: integer
      range: [1, 100]
      symbol: n_t
      en: Outer bars for each tie through the wall
      el: Εξωτερικές ράβδοι ανά εγκάρσιο σύνδεσμο του τοιχώματος
      note: {en: "For a box: 1 if every bar is tied, 2 if every second one.", el: "Για κιβώτιο: 1 αν συγκρατείται κάθε ράβδος, 2 αν κάθε δεύτερη."}
    spiral_diameter: {unit: m, range: [0.1 m, 30 m], symbol: D_s, en: Diameter of each interlocking spiral, el: Διάμετρος κάθε επικαλυπτόμενης σπείρας}
    spiral_centres: {unit: m, range: [0.01 m, 30 m], symbol: a_s, en: Distance between the centres of the spirals, el: Απόσταση κέντρων των σπειρών}

pier:
  nature: fact
  fields:
    shaft_section:
      refers_to: section
      en: Section away from the hinges
      el: Διατομή μακριά από τις αρθρώσεις
      note: {en: It begins where the transition length ends. It may be the section of the hinges., el: Αρχίζει στο τέλος του μήκους μετάβασης. Μπορεί να είναι η ίδια με των αρθρώσεων.}
    transverse_frame:
      nature: claim
      type: flag
      en: Bends in double curvature across the deck
      el: Κάμπτεται με διπλή καμπυλότητα στην εγκάρσια διεύθυνση
      note: {en: "Read only for a monolithic pier: true for a column of a portal frame.", el: "Μόνο για μονολιθικό βάθρο: ναι για στύλο πλαισίου."}
    seat_length:
      unit: m
      range: [0 m, 10 m]
      symbol: C_prov
      en: Seat length provided
      el: Διατιθέμενο μήκος έδρασης
      note: {en: "Only under simple spans: the shorter of the two seats.", el: "Μόνο σε αμφιέρειστα ανοίγματα: η μικρότερη από τις δύο εδράσεις."}
    steel: {group: pier_steel, en: "Steel section, in place of a concrete one", el: "Χαλύβδινη διατομή, αντί διατομής σκυροδέματος"}
    foundation: {group: pier_foundation, en: Foundation, el: Θεμελίωση}

pier_steel:
  label: {en: Steel section, el: Χαλύβδινη διατομή}
  nature: fact
  fields:
    fy: {unit: MPa, range: [150 MPa, 1000 MPa], symbol: f_y, en: Nominal yield strength, el: Ονομαστικό όριο διαρροής}
    depth: {by: [x, y], unit: m, range: [0.1 m, 50 m], symbol: h, en: Outer size, el: Εξωτερική διάσταση}
    flange_class: {nature: claim, type: integer, range: [1, 4], symbol: class_f, en: Class of the flanges, el: Κατηγορία πελμάτων}
    web_class: {nature: claim, type: integer, range: [1, 4], symbol: class_w, en: Class of the webs, el: Κατηγορία κορμών}
    shear_resistance: {nature: result, by: [x, y], unit: kN, range: [0 kN, 1e7 kN], symbol: "V_Rd,st", en: "Shear resistance, as stated", el: Τέμνουσα αντοχής της μελέτης}
    moment_resistance:
      nature: result
      by: [x, y]
      unit: kN·m
      range: [0 kN·m, 1e8 kN·m]
      symbol: "M_Rd,st"
      en: "Moment resistance, as stated"
      el: Ροπή αντοχής της μελέτης
      note: {en: "Only for a pier without hinges; under its axial force.", el: "Μόνο για βάθρο χωρίς αρθρώσεις· υπό την αξονική του δύναμη."}

pier_foundation:
  label: {en: Foundation, el: Θεμελίωση}
  nature: result
  fields:
    pile_count: {nature: fact, type: integer, range: [0, 1000], symbol: n_p, en: "Number of piles, 0 for a footing", el: "Πλήθος πασσάλων, 0 για πέδιλο"}
    weight: {nature: fact, unit: kN, range: [0 kN, 1e7 kN], symbol: G_f, en: Weight of the foundation and the soil on it, el: Βάρος θεμελίου και επικαθήμενων γαιών}
    permanent_load: {unit: kN, range: [0 kN, 1e7 kN], symbol: N_G, en: "Permanent load on the footing, or on the governing pile", el: Μόνιμο φορτίο του πεδίλου ή του δυσμενέστερου πασσάλου}
    seismic_load: {by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: N_E, en: Change of that load under the horizontal earthquake, el: Μεταβολή του φορτίου υπό τον οριζόντιο σεισμό}
    vertical_analysed: {nature: claim, type: flag, en: The vertical earthquake was analysed, el: Έγινε ανάλυση για την κατακόρυφη συνιστώσα}
    vertical_seismic_load: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: "N_E,z", en: Change of that load under the vertical earthquake, el: Μεταβολή του φορτίου υπό τον κατακόρυφο σεισμό}
    resistance_basis:
      nature: claim
      en: Basis of the bearing resistance
      el: Τρόπος υπολογισμού της φέρουσας ικανότητας
      choice:
        din-4014: {en: the soil descriptions of DIN 4014, el: χαρακτηρισμός εδάφους κατά DIN 4014}
        design-parameters: {en: design values of the soil parameters, el: εδαφικές παράμετροι σχεδιασμού}
    bearing_resistance:
      by: [x, y]
      unit: kN
      range: [0 kN, 1e8 kN]
      symbol: "R_N,st"
      en: "Bearing resistance of the footing or of one pile, as stated"
      el: Φέρουσα ικανότητα του πεδίλου ή ενός πασσάλου κατά τη μελέτη
      note: {en: "For a footing, at the eccentricity and inclination of the capacity-design actions.", el: "Για πέδιλο, με την εκκεντρότητα και την κλίση των ικανοτικών δράσεων."}
    horizontal_resistance: {by: [x, y], unit: kN, range: [0 kN, 1e8 kN], symbol: "R_H,st", en: "Horizontal resistance of the whole foundation, as stated", el: Οριζόντια αντοχή όλης της θεμελίωσης κατά τη μελέτη}

hinge:
  nature: fact
  fields:
    location:
      en: End of the pier
      el: Άκρο του βάθρου
      note: {en: Read only for a monolithic pier., el: Μόνο για μονολιθικό βάθρο.}
      choice:
        base: {en: base, el: πόδας}
        top: {en: top, el: κεφαλή}
    potential_only:
      nature: claim
      type: flag
      en: Only a potential hinge of an elastic design
      el: Μόνο ενδεχόμενη άρθρωση ελαστικού σχεδιασμού
      note: {en: "Counts only where q = 1. A hinge that is not so marked is detailed as a probable one.", el: "Ισχύει μόνο για q = 1. Άρθρωση χωρίς αυτή τη σήμανση οπλίζεται ως πιθανή."}
    transition_length: {unit: m, range: [0 m, 300 m], symbol: L_tr, en: Transition length beyond the confined length, el: Μήκος μετάβασης πέρα από το μήκος περίσφιγξης}
    transition_spacing:
      unit: mm
      range: [20 mm, 1000 mm]
      symbol: s_tr
      en: Hoop spacing in the transition length
      el: Απόσταση συνδετήρων στο μήκος μετάβασης
      note: {en: The bars and hoops are otherwise those of the hinge., el: Κατά τα λοιπά οι ράβδοι και οι συνδετήρες είναι όπως στην άρθρωση.}
    anchorage_length: {unit: m, range: [0.05 m, 20 m], symbol: "l_b,prov", en: Anchorage of the bars in the adjoining member, el: Μήκος αγκύρωσης των ράβδων στο γειτονικό στοιχείο}
    stated_anchorage_length: {nature: result, unit: m, range: [0.05 m, 20 m], symbol: "l_b,net", en: "Anchorage that DIN-FB 102 requires, as stated", el: Απαιτούμενο μήκος αγκύρωσης κατά DIN-FB 102 της μελέτης}

protected_member:
  label: {en: Section that must stay elastic, el: Διατομή που πρέπει να παραμείνει ελαστική}
  nature: result
  fields:
    id: {type: id}
    part:
      nature: fact
      en: Part of the bridge
      el: Τμήμα της γέφυρας
      choice:
        deck: {en: deck, el: φορέας}
        abutment: {en: abutment, el: ακρόβαθρο}
        pier: {en: cap or foundation of a pier, el: δοκός έδρασης ή θεμέλιο μεσοβάθρου}
    pier: {nature: fact, refers_to: pier, en: Pier, el: Μεσόβαθρο}
    direction: {nature: fact, choice: [x, y], en: Direction of the leading seismic action, el: Διεύθυνση της κύριας σεισμικής δράσης}
    permanent_moment: {unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], symbol: M_G, en: Moment without the earthquake, el: Ροπή χωρίς σεισμό}
    seismic_moment: {unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], analysis_result: true, symbol: M_E, en: Seismic moment, el: Σεισμική ροπή}
    moment_resistance: {unit: kN·m, range: [0 kN·m, 1e8 kN·m], symbol: "M_Rd,st", en: "Moment resistance, as stated", el: Ροπή αντοχής της μελέτης}
    permanent_shear: {unit: kN, range: [-1e7 kN, 1e7 kN], symbol: V_G, en: Shear without the earthquake, el: Τέμνουσα χωρίς σεισμό}
    seismic_shear: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: V_E, en: Seismic shear, el: Σεισμική τέμνουσα}
    shear_resistance: {unit: kN, range: [0 kN, 1e7 kN], symbol: "V_Rd,st", en: "Shear resistance before γBd, as stated", el: Τέμνουσα αντοχής της μελέτης πριν από τον γBd}

pile:
  label: {en: Pile, el: Πάσσαλος}
  nature: fact
  fields:
    id: {type: id}
    pier: {refers_to: pier, inverse: piles, en: Pier that it carries, el: Μεσόβαθρο που φέρει}
    support: {refers_to: end_support, inverse: piles, en: End support that it carries, el: Ακραία στήριξη που φέρει}
    section: {refers_to: section, en: Section at the head, el: Διατομή κεφαλής}
    lower_section: {refers_to: section, en: Section at depth, el: Διατομή σε βάθος}
    head_bars_depth:
      unit: m
      range: [0 m, 150 m]
      symbol: z_1
      en: Depth that the bars of the head reach
      el: Βάθος έως το οποίο φθάνει ο οπλισμός της κεφαλής
      note: {en: Below the top of the first layer that can resist horizontal load., el: Από την άνω επιφάνεια της πρώτης στρώσης που παραλαμβάνει οριζόντια φορτία.}
    confined_length: {unit: m, range: [0 m, 150 m], symbol: "L_h,prov", en: Confined length below the pile cap, el: Μήκος περίσφιγξης κάτω από τον κεφαλόδεσμο}
    capacity_designed: {nature: claim, type: flag, en: Designed for the capacity-design actions, el: Σχεδιάστηκε με τις ικανοτικές δράσεις}
    permanent_axial: {nature: result, unit: kN, range: [-1e6 kN, 1e6 kN], symbol: N_G, en: "Permanent axial force, compression positive", el: "Μόνιμη αξονική δύναμη, θετική η θλίψη"}
    permanent_moment: {nature: result, by: [x, y], unit: kN·m, range: [-1e7 kN·m, 1e7 kN·m], symbol: M_G, en: Permanent moment, el: Μόνιμη ροπή}
    permanent_shear: {nature: result, by: [x, y], unit: kN, range: [-1e6 kN, 1e6 kN], symbol: V_G, en: Permanent shear, el: Μόνιμη τέμνουσα}
    seismic_axial: {by: [x, y], unit: kN, range: [-1e6 kN, 1e6 kN], analysis_result: true, symbol: N_E, en: Seismic axial force, el: Σεισμική αξονική δύναμη}
    seismic_moment: {by: [x, y], unit: kN·m, range: [-1e7 kN·m, 1e7 kN·m], analysis_result: true, symbol: M_E, en: "Largest seismic moment, as a resultant", el: Μέγιστη συνισταμένη σεισμική ροπή}
    seismic_shear: {by: [x, y], unit: kN, range: [-1e6 kN, 1e6 kN], analysis_result: true, symbol: V_E, en: Largest seismic shear, el: Μέγιστη σεισμική τέμνουσα}
    tension_resistance:
      nature: result
      unit: kN
      range: [0 kN, 1e6 kN]
      symbol: "R_t,st"
      en: "Design resistance to pull-out, as stated"
      el: Αντοχή σχεδιασμού σε εξόλκευση κατά τη μελέτη
      note: {en: Without it the reviewer is asked about a pile in tension., el: Χωρίς αυτήν ερωτάται ο ελεγκτής για εφελκυόμενο πάσσαλο.}
    bearing_resistance:
      nature: result
      unit: kN
      range: [0 kN, 1e6 kN]
      symbol: "R_N,st"
      en: "Design bearing resistance, as stated"
      el: Φέρουσα ικανότητα σχεδιασμού κατά τη μελέτη
      note:
        en: Only under an end support, and after dividing by ν of 2.7.4(1). Without it the reviewer is asked.
        el: Μόνο σε ακραία στήριξη και μετά τη διαίρεση με το ν της 2.7.4(1). Χωρίς αυτήν ερωτάται ο ελεγκτής.
    interfaces: {list: pile_interface, may_be_empty: true, en: Interfaces of soil layers that it crosses, el: Διεπιφάνειες εδαφικών στρώσεων που διαπερνά}

pile_interface:
  label: {en: Interface of soil layers, el: Διεπιφάνεια εδαφικών στρώσεων}
  nature: fact
  fields:
    id: {type: id}
    modulus_above: {unit: MPa, range: [0.1 MPa, 1e5 MPa], symbol: G_1, en: Shear modulus above, el: Μέτρο διάτμησης άνω στρώσης}
    modulus_below: {unit: MPa, range: [0.1 MPa, 1e5 MPa], symbol: G_2, en: Shear modulus below, el: Μέτρο διάτμησης κάτω στρώσης}
    free_toe: {type: flag, en: "Bearing layer of an end-bearing pile, which does not fix it fully", el: "Στρώση έδρασης εδραζόμενου πασσάλου, χωρίς πλήρη πάκτωση"}
    section: {refers_to: section, en: Section of the pile there, el: Διατομή του πασσάλου στη θέση αυτή}
    confined_length: {unit: m, range: [0 m, 150 m], symbol: "L_h,prov", en: "Confined length on each side, the shorter one", el: "Μήκος περίσφιγξης εκατέρωθεν, το μικρότερο"}

bearing:
  nature: fact
  fields:
    moves_along:
      en: Directions in which it moves
      el: Διευθύνσεις στις οποίες κινείται
      note: {en: For a sliding or elastomeric bearing., el: Για εφέδρανο ολίσθησης ή ελαστομεταλλικό.}
      choice:
        both: {en: x and y, el: x και y}
        x: {en: x only, el: μόνο x}
        y: {en: y only, el: μόνο y}
    friction: {type: number, range: [0.001, 0.5], symbol: μ, en: Design coefficient of friction, el: Υπολογιστικός συντελεστής τριβής}
    vertical_load: {nature: result, unit: kN, range: [0 kN, 1e6 kN], symbol: N_b, en: Vertical load in the seismic combination, el: Κατακόρυφο φορτίο στον σεισμικό συνδυασμό}
    stiffness: {unit: kN/m, range: [1 kN/m, 1e7 kN/m], symbol: K_b, en: Shear stiffness of an elastomeric bearing, el: Διατμητική δυσκαμψία ελαστομεταλλικού εφεδράνου}
    laminated: {type: flag, en: Laminated with bonded steel plates, el: Με ενσωματωμένα χαλυβδόφυλλα}
    seismic_force: {by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: F_E, en: Seismic force in a direction in which it is fixed, el: Σεισμική δύναμη σε δεσμευμένη διεύθυνση}
    force_resistance: {by: [x, y], unit: kN, range: [0 kN, 1e7 kN], symbol: "F_Rd,st", en: "Horizontal resistance, as stated", el: Οριζόντια αντοχή της μελέτης}

bridge_link:
  label: {en: Seismic link, el: Σεισμικός σύνδεσμος}
  nature: fact
  fields:
    id: {type: id}
    support: {refers_to: end_support, inverse: links, inverse_may_be_empty: true, en: End support, el: Ακραία στήριξη}
    pier: {refers_to: pier, inverse: links, inverse_may_be_empty: true, en: Pier, el: Μεσόβαθρο}
    direction: {choice: [x, y], en: Direction in which it acts, el: Διεύθυνση λειτουργίας}
    kind:
      en: Kind of link
      el: Είδος συνδέσμου
      choice:
        shear-key: {en: shear key, el: διατμητικός τόρμος}
        buffer: {en: buffer, el: προσκρουστήρας}
        damper: {en: damper, el: αποσβεστήρας}
        bolts: {en: linkage bolts, el: κοχλίες σύνδεσης}
        cables: {en: cables, el: καλώδια}
        friction: {en: friction connection, el: σύνδεση τριβής}
    purpose:
      nature: claim
      en: Purpose
      el: Σκοπός
      choice:
        short-seat: {en: guards a short seat, el: ασφάλιση μικρού μήκους έδρασης}
        span-hinge: {en: joins the deck at a hinge within a span, el: σύνδεση του φορέα σε άρθρωση ανοίγματος}
        fixed-bearings: {en: backs up fixed bearings, el: παράλληλα με σταθερά εφέδρανα}
        elastomeric-bearings: {en: backs up elastomeric bearings, el: παράλληλα με ελαστομεταλλικά εφέδρανα}
        no-gap: {en: "takes all horizontal forces, without a gap", el: "ανάληψη όλων των οριζόντιων δυνάμεων, χωρίς περιθώριο"}
        limited-gap: {en: "acts in the earthquake, after a small gap", el: "ενεργοποίηση στον σεισμό, με περιορισμένο περιθώριο"}
    gap: {unit: mm, range: [0 mm, 5 m], symbol: s_l, en: Free movement before it acts, el: Περιθώριο μετακίνησης}
    resistance: {nature: result, unit: kN, range: [0 kN, 1e7 kN], symbol: "F_Rd,st", en: "Resistance of all the links of this support and direction, as stated", el: Αντοχή του συνόλου των συνδέσμων της στήριξης στη διεύθυνση αυτή}
    deck_weight:
      nature: result
      unit: kN
      range: [1 kN, 1e7 kN]
      symbol: Q_1
      en: Weight of the part of the deck that it holds
      el: Βάρος του τμήματος φορέα που συγκρατεί
      note: {en: Not needed for a deck in one piece., el: Δεν χρειάζεται σε ενιαίο φορέα.}
    other_deck_weight: {nature: result, unit: kN, range: [1 kN, 1e7 kN], symbol: Q_2, en: Weight of the part on the other side of the hinge, el: Βάρος του τμήματος στην άλλη πλευρά της άρθρωσης}

end_support:
  nature: fact
  fields:
    distance_to_fixity:
      unit: m
      range: [0 m, 10000 m]
      symbol: L_eff
      en: Distance to where the deck is fully connected to the piers
      el: Απόσταση έως τη θέση πλήρους σύνδεσης φορέα και βάθρων
      note: {en: "Read past 250 m of deck. For a group of fixed piers, to its centre.", el: "Για φορέα άνω των 250 m. Για ομάδα σταθερών βάθρων, έως το κέντρο της."}

joint:
  nature: fact
  fields:
    structural_gap: {by: [x, y], unit: mm, range: [0 mm, 5 m], symbol: d_gap, en: Clear gap before main members collide, el: Διάκενο έως την πρόσκρουση κύριων μελών}

link_slab:
  label: {en: Link slab, el: Πλάκα συνέχειας}
  nature: result
  fields:
    id: {type: id}
    length: {nature: fact, unit: m, range: [0.1 m, 20 m], symbol: l, en: Length between its hinges, el: Μήκος μεταξύ των αρθρώσεών της}
    sagging_resistance: {unit: kN·m, range: [0 kN·m, 1e7 kN·m], symbol: "M_Rd,1", en: "Sagging moment resistance, as stated", el: Θετική ροπή αντοχής της μελέτης}
    hogging_resistance: {unit: kN·m, range: [0 kN·m, 1e7 kN·m], symbol: "M_Rd,2", en: "Hogging moment resistance, as stated", el: Αρνητική ροπή αντοχής της μελέτης}
    permanent_shear: {unit: kN, range: [-1e6 kN, 1e6 kN], symbol: V_G, en: Shear without the earthquake, el: Τέμνουσα χωρίς σεισμό}
    shear_resistance: {unit: kN, range: [0 kN, 1e7 kN], symbol: "V_Rd,st", en: "Shear resistance before γBd, as stated", el: Τέμνουσα αντοχής της μελέτης πριν από τον γBd}
