# The concrete beams, columns, walls and joints of a building, and the forces in them.
submission:
  fields:
    members: {group: members, en: Concrete members, el: Μέλη από οπλισμένο σκυρόδεμα}

members:
  label: {en: Concrete members, el: Μέλη από οπλισμένο σκυρόδεμα}
  nature: fact
  fields:
    hook_angle: {unit: deg, range: [45 deg, 225 deg], symbol: α_h, en: Angle of the hooks of hoops, el: Γωνία αγκίστρων συνδετήρων}
    hook_extension: {type: number, range: [1, 40], symbol: n_h, en: "Extension of the hooks, in hoop diameters", el: "Μήκος αγκίστρων, σε διαμέτρους συνδετήρα"}
    first_hoop_distance: {unit: mm, range: [5 mm, 1000 mm], symbol: s_0, en: Distance of a beam's first hoop from the support, el: Απόσταση του πρώτου συνδετήρα δοκού από τη στήριξη}
    slab_thickness:
      unit: mm
      range: [10 mm, 2000 mm]
      symbol: h_f
      en: Least thickness of the floor slabs
      el: Ελάχιστο πάχος πλακών
    beam_sections: {list: beam_section, may_be_empty: true, en: Beam sections, el: Διατομές δοκών}
    wall_sections: {list: wall_section, may_be_empty: true, en: Wall sections, el: Διατομές τοιχωμάτων}
    joints: {list: frame_joint, may_be_empty: true, en: Joints, el: Κόμβοι}
    beams: {list: beam, may_be_empty: true, en: Beams, el: Δοκοί}
    columns: {list: column, may_be_empty: true, en: Columns, el: Υποστυλώματα}
    walls: {list: shear_wall, may_be_empty: true, en: Walls, el: Τοιχώματα}
    wall_segments: {list: wall_segment, may_be_empty: true, en: "Walls, storey by storey", el: Τοιχώματα ανά όροφο}
    foundation_beams: {list: foundation_beam, may_be_empty: true, en: Sections of tie and foundation beams, el: Διατομές συνδετήριων δοκών και πεδιλοδοκών}
    beam_forces: {list: beam_force, en: Forces in beams, el: Εντατικά μεγέθη δοκών}
    column_forces: {list: column_force, en: Forces in columns, el: Εντατικά μεγέθη υποστυλωμάτων}
    wall_forces: {list: wall_force, en: Forces in walls, el: Εντατικά μεγέθη τοιχωμάτων}

rebar:
  nature: fact
  fields:
    upper_yield_strength: {unit: MPa, range: [150 MPa, 1300 MPa], symbol: "f_yk,0.95", en: "Actual yield strength, 95 % fractile", el: "Πραγματικό όριο διαρροής, ποσοστημόριο 95 %"}

beam_section:
  label: {en: Beam section, el: Διατομή δοκού}
  nature: fact
  fields:
    id: {type: id}
    width: {unit: mm, range: [0.1 m, 5 m], symbol: b_w, en: Width of the web, el: Πλάτος κορμού}
    depth: {unit: mm, range: [0.15 m, 5 m], symbol: h_w, en: Depth, el: Ύψος}
    flange_width:
      unit: mm
      range: [0.1 m, 10 m]
      symbol: b_eff
      en: Effective width of the flange
      el: Συνεργαζόμενο πλάτος
      note: {en: "Without a slab, give the width of the web.", el: "Χωρίς πλάκα, δώστε το πλάτος του κορμού."}
    slab_bar_area:
      unit: mm^2
      range: [0 mm^2, 50000 mm^2]
      symbol: "A_s,slab"
      en: Slab bars within the effective width
      el: Οπλισμός πλάκας εντός του συνεργαζόμενου πλάτους
      note: {en: Those parallel to the beam and anchored past the section., el: Όσος είναι παράλληλος προς τη δοκό και αγκυρώνεται πέρα από τη διατομή.}
    concrete: {refers_to: concrete, en: Concrete, el: Σκυρόδεμα}
    rebar: {refers_to: rebar, en: Steel of the bars and hoops, el: Χάλυβας ράβδων και συνδετήρων}
    cover: {unit: mm, range: [5 mm, 150 mm], symbol: c, en: Cover to the outside of the hoops, el: Επικάλυψη συνδετήρων}
    top: {group: beam_bars, en: Top bars, el: Άνω οπλισμός}
    bottom: {group: beam_bars, en: Bottom bars, el: Κάτω οπλισμός}
    hoops: {group: beam_hoops, en: Hoops, el: Συνδετήρες}

beam_bars:
  label: {en: Bars of one face, el: Οπλισμός μίας παρειάς}
  nature: fact
  fields:
    count: {type: integer, range: [1, 100], symbol: n, en: Main bars, el: Κύριες ράβδοι}
    diameter: {unit: mm, range: [5 mm, 50 mm], symbol: d_b, en: Diameter of the main bars, el: Διάμετρος κύριων ράβδων}
    added_count:
      type: integer
      range: [0, 100]
      symbol: n_a
      en: Added bars
      el: Πρόσθετες ράβδοι
      note: {en: They lie in one layer with the main bars. Give 0 if there are none., el: "Βρίσκονται στην ίδια στρώση με τις κύριες. Αν δεν υπάρχουν, δώστε 0."}
    added_diameter: {unit: mm, range: [5 mm, 50 mm], symbol: "d_b,a", en: Diameter of the added bars, el: Διάμετρος πρόσθετων ράβδων}

beam_hoops:
  label: {en: Hoops of a beam, el: Συνδετήρες δοκού}
  nature: fact
  fields:
    diameter: {unit: mm, range: [4 mm, 32 mm], symbol: d_bw, en: Hoop diameter, el: Διάμετρος συνδετήρων}
    spacing: {unit: mm, range: [20 mm, 1000 mm], symbol: s, en: Hoop spacing, el: Απόσταση συνδετήρων}
    legs: {type: integer, range: [2, 40], symbol: n_w, en: Vertical legs, el: Κατακόρυφα σκέλη}

wall_section:
  label: {en: Wall section, el: Διατομή τοιχώματος}
  nature: fact
  fields:
    id: {type: id}
    length: {unit: m, range: [0.4 m, 60 m], symbol: l_w, en: Length, el: Μήκος}
    thickness: {unit: mm, range: [0.08 m, 3 m], symbol: b_wo, en: Thickness of the web, el: Πάχος κορμού}
    concrete: {refers_to: concrete, en: Concrete, el: Σκυρόδεμα}
    rebar: {refers_to: rebar, en: Steel of the bars and hoops, el: Χάλυβας ράβδων και συνδετήρων}
    cover: {unit: mm, range: [5 mm, 150 mm], symbol: c, en: Cover to the outside of the hoops, el: Επικάλυψη συνδετήρων}
    vertical: {group: wall_mesh, en: Vertical web bars, el: Κατακόρυφος οπλισμός κορμού}
    horizontal: {group: wall_mesh, en: Horizontal web bars, el: Οριζόντιος οπλισμός κορμού}
    boundary: {group: wall_boundary, en: Boundary element at each end, el: Ακραίο στοιχείο σε κάθε άκρο}

wall_mesh:
  label: {en: Web bars on each of the two faces, el: Οπλισμός κορμού σε καθεμία από τις δύο παρειές}
  nature: fact
  fields:
    diameter: {unit: mm, range: [4 mm, 50 mm], symbol: d_b, en: Diameter of the web bars, el: Διάμετρος ράβδων κορμού}
    spacing: {unit: mm, range: [30 mm, 1000 mm], symbol: s, en: Spacing of the web bars, el: Απόσταση ράβδων κορμού}

wall_boundary:
  label: {en: Boundary element, el: Ακραίο στοιχείο}
  nature: fact
  fields:
    length:
      unit: mm
      range: [0.1 m, 15 m]
      symbol: l_c
      en: Length of the boundary element
      el: Μήκος ακραίου στοιχείου
      note: {en: Between the centre lines of its outermost hoop legs., el: Μεταξύ των αξόνων των ακραίων σκελών των συνδετήρων του.}
    width: {unit: mm, range: [0.08 m, 5 m], symbol: b_w, en: Thickness of the boundary element, el: Πάχος ακραίου στοιχείου}
    bar_diameter: {unit: mm, range: [5 mm, 50 mm], symbol: d_bL, en: Diameter of the vertical bars, el: Διάμετρος κατακόρυφων ράβδων}
    bars:
      by: {along: {en: along the wall, el: κατά μήκος, also: [l]}, across: {en: across the wall, el: εγκάρσια, also: [t]}}
      type: integer
      range: [2, 200]
      symbol: n
      en: Bars on each side
      el: Ράβδοι σε κάθε πλευρά
      note: {en: A corner bar counts on both of its sides., el: Η γωνιακή ράβδος μετρά και στις δύο πλευρές της.}
    hoop_diameter: {unit: mm, range: [4 mm, 32 mm], symbol: d_bw, en: Hoop diameter, el: Διάμετρος συνδετήρων}
    hoop_spacing: {unit: mm, range: [20 mm, 1000 mm], symbol: s, en: Hoop spacing, el: Απόσταση συνδετήρων}
    legs:
      by: {along: {en: along the wall, el: κατά μήκος, also: [l]}, across: {en: across the wall, el: εγκάρσια, also: [t]}}
      type: integer
      range: [2, 200]
      symbol: n_w
      en: Hoop legs
      el: Σκέλη συνδετήρων

frame_joint:
  label: {en: Joint, el: Κόμβος}
  folded_by: storey
  nature: fact
  fields:
    id: {type: id}
    storey:
      refers_to: storey
      required: true
      en: Storey
      el: Όροφος
      note: {en: "The storey below the joint; at the base, the lowest one.", el: "Ο όροφος κάτω από τον κόμβο· στη βάση, ο κατώτατος."}
    hoop_spacing:
      unit: mm
      range: [20 mm, 5000 mm]
      symbol: s_j
      en: Hoop spacing within the joint
      el: Απόσταση συνδετήρων μέσα στον κόμβο
      note: {en: The hoops are those of the column below., el: Οι συνδετήρες είναι εκείνοι του υποκείμενου υποστυλώματος.}
    anchorage_device:
      type: flag
      en: "Beam bars that end here have a stub, a plate or a long bend"
      el: "Οι ράβδοι δοκών που τερματίζουν εδώ έχουν προέκταση, πλάκα ή μακρύ καμπτόμενο σκέλος"

beam:
  label: {en: Beam, el: Δοκός}
  folded_by: storey
  nature: fact
  fields:
    id: {type: id}
    storey:
      refers_to: storey
      inverse: beams
      inverse_may_be_empty: true
      required: true
      en: Storey that it covers
      el: Όροφος στην οροφή του οποίου βρίσκεται
    role:
      nature: claim
      required: true
      en: Role
      el: Ρόλος
      choice:
        primary: {en: primary seismic beam, el: κύρια σεισμική δοκός}
        coupling: {en: coupling beam, el: δοκός σύζευξης}
        diagonal-coupling: {en: coupling beam with diagonal bars, el: δοκός σύζευξης με δισδιαγώνιο οπλισμό}
        secondary: {en: secondary seismic beam, el: δευτερεύουσα σεισμική δοκός}
    direction: {choice: [x, y], required: true, en: Direction, el: Διεύθυνση}
    start_joint:
      refers_to: frame_joint
      inverse: starting_beams
      inverse_may_be_empty: true
      required: true
      en: Joint at the start
      el: Κόμβος αρχής
      note:
        en: An end on a wall or on another beam has a joint too, with no columns.
        el: Κόμβο, χωρίς υποστυλώματα, έχει και το άκρο που εδράζεται σε τοίχωμα ή σε άλλη δοκό.
    end_joint: {refers_to: frame_joint, inverse: ending_beams, inverse_may_be_empty: true, required: true, en: Joint at the end, el: Κόμβος τέλους}
    start_section: {refers_to: beam_section, inverse: starting_beams, inverse_may_be_empty: true, required: true, en: Section at the start, el: Διατομή αρχής}
    middle_section: {refers_to: beam_section, inverse: spanning_beams, inverse_may_be_empty: true, required: true, en: Section in the span, el: Διατομή ανοίγματος}
    end_section: {refers_to: beam_section, inverse: ending_beams, inverse_may_be_empty: true, required: true, en: Section at the end, el: Διατομή τέλους}
    clear_span: {unit: m, range: [0.3 m, 50 m], symbol: l_cl, en: Clear span, el: Καθαρό άνοιγμα}
    confined_length: {unit: m, range: [0 m, 50 m], symbol: l_h, en: Length of the close hoops at each end, el: Μήκος πύκνωσης συνδετήρων σε κάθε άκρο}
    eccentricity: {unit: mm, range: [0 m, 3 m], symbol: e, en: Largest offset of its axis from a column's, el: Μέγιστη εκκεντρότητα του άξονά της ως προς υποστύλωμα}
    gravity_shear:
      nature: result
      by: {start: {en: start, el: αρχή, also: ["1"]}, end: {en: end, el: τέλος, also: ["2"]}}
      unit: kN
      range: [0 kN, 1e5 kN]
      symbol: V_0
      en: "Shear under G + ψ2·Q, as simply supported"
      el: "Τέμνουσα αμφιέρειστης υπό G + ψ2·Q"
    diagonal_bar_area:
      unit: mm^2
      range: [0 mm^2, 100000 mm^2]
      symbol: A_si
      en: Inclined bars in each of the two directions
      el: Δισδιαγώνιος οπλισμός ανά διεύθυνση
      note: {en: Needed only in DCH where the shear calls for them., el: "Χρειάζεται μόνο στην ΚΠΥ, όπου τον απαιτεί η τέμνουσα."}
    diagonal_bar_angle: {unit: deg, range: [1 deg, 89 deg], symbol: α, en: Angle of the inclined bars to the axis, el: Γωνία του δισδιαγώνιου οπλισμού ως προς τον άξονα}

column:
  label: {en: Column, el: Υποστύλωμα}
  folded_by: storey
  nature: fact
  fields:
    id: {type: id}
    storey: {refers_to: storey, inverse: columns, inverse_may_be_empty: true, required: true, en: Storey, el: Όροφος}
    role:
      nature: claim
      required: true
      en: Role
      el: Ρόλος
      choice:
        primary: {en: primary seismic column, el: κύριο σεισμικό υποστύλωμα}
        secondary: {en: secondary seismic column, el: δευτερεύον σεισμικό υποστύλωμα}
    bottom_joint: {refers_to: frame_joint, inverse: columns_above, inverse_may_be_empty: true, required: true, en: Joint at the foot, el: Κόμβος πόδα}
    top_joint: {refers_to: frame_joint, inverse: columns_below, inverse_may_be_empty: true, required: true, en: Joint at the head, el: Κόμβος κεφαλής}
    section: {refers_to: section, inverse: building_columns, inverse_may_be_empty: true, required: true, en: Section in the critical regions, el: Διατομή στις κρίσιμες περιοχές}
    clear_height:
      by: [x, y]
      unit: m
      range: [0.2 m, 30 m]
      symbol: l_cl
      en: Clear height
      el: Καθαρό ύψος
      note: {en: "Beside an infill of partial height, the free part.", el: "Δίπλα σε τοιχοπλήρωση μερικού ύψους, το ελεύθερο τμήμα."}
    confined_length: {unit: m, range: [0 m, 30 m], symbol: l_h, en: Length of the close hoops at each end, el: Μήκος πύκνωσης συνδετήρων σε κάθε άκρο}
    middle_hoop_spacing: {unit: mm, range: [20 mm, 1000 mm], symbol: s_m, en: Hoop spacing between the close hoops, el: Απόσταση συνδετήρων εκτός πύκνωσης}
    lap_hoop_spacing: {unit: mm, range: [20 mm, 1000 mm], symbol: s_l, en: Hoop spacing along the laps, el: Απόσταση συνδετήρων στις υπερκαλύψεις}
    lap_splices: {type: flag, en: Its bars are lapped, el: Οι ράβδοι του ενώνονται με υπερκάλυψη}
    infill:
      nature: claim
      en: Masonry or concrete infills in contact
      el: Τοιχοπληρώσεις σε επαφή
      choice:
        none: {en: none, el: καμία}
        both-sides: {en: "full height, on both sides", el: "σε όλο το ύψος, αμφίπλευρα"}
        one-side: {en: "full height, on one side", el: "σε όλο το ύψος, μονόπλευρα"}
        partial: {en: over part of the height, el: σε μέρος του ύψους}

shear_wall:
  label: {en: Wall, el: Τοίχωμα}
  nature: fact
  fields:
    id: {type: id}
    direction: {choice: [x, y], required: true, en: Direction of its length, el: Διεύθυνση του μήκους του}
    rough_joints: {type: flag, en: Its construction joints are roughened, el: Οι αρμοί διακοπής του είναι τραχείς}

wall_segment:
  label: {en: Wall, el: Τοίχωμα}
  folded_by: storey
  unique: [wall, storey]
  nature: fact
  fields:
    id: {type: id}
    wall:
      refers_to: shear_wall
      inverse: segments
      required: true
      en: Wall
      el: Τοίχωμα
      note:
        en: List its storeys from the foundation, or from the top of a rigid basement.
        el: Δώστε τους ορόφους του από τη θεμελίωση ή από την οροφή άκαμπτου υπογείου.
    storey: {refers_to: storey, inverse: wall_segments, inverse_may_be_empty: true, required: true, en: Storey, el: Όροφος}
    section: {refers_to: wall_section, inverse: segments, inverse_may_be_empty: true, required: true, en: Section, el: Διατομή}
    clear_height: {unit: m, range: [0.5 m, 30 m], symbol: h_s, en: Clear storey height, el: Καθαρό ύψος ορόφου}
    diagonal_bar_area:
      unit: mm^2
      range: [0 mm^2, 500000 mm^2]
      symbol: ΣA_si
      en: "Inclined bars at the foot, in both directions together"
      el: "Δισδιαγώνιος οπλισμός στον πόδα, και των δύο διευθύνσεων"
      note: {en: Needed only in DCH. Give 0 if there are none., el: "Χρειάζεται μόνο στην ΚΠΥ. Αν δεν υπάρχει, δώστε 0."}
    diagonal_bar_angle: {unit: deg, range: [1 deg, 89 deg], symbol: φ, en: Angle of the inclined bars to the horizontal, el: Γωνία του δισδιαγώνιου οπλισμού ως προς την οριζόντια}

foundation_beam:
  label: {en: Tie or foundation beam, el: Συνδετήρια δοκός ή πεδιλοδοκός}
  nature: fact
  fields:
    id: {type: id}
    width: {unit: mm, range: [0.1 m, 10 m], symbol: b_w, en: Width, el: Πλάτος}
    depth: {unit: mm, range: [0.1 m, 10 m], symbol: h_w, en: Depth, el: Ύψος}
    top: {group: beam_bars, en: Top bars along its whole length, el: Άνω οπλισμός σε όλο το μήκος}
    bottom: {group: beam_bars, en: Bottom bars along its whole length, el: Κάτω οπλισμός σε όλο το μήκος}

beam_force:
  label: {en: Forces in a beam, el: Εντατικά μεγέθη δοκού}
  named_by: [beam, combination, station]
  nature: fact
  fields:
    beam: {refers_to: beam, inverse: forces, required: true, en: Beam, el: Δοκός}
    combination: {type: text, en: Seismic combination, el: Σεισμικός συνδυασμός}
    station: {unit: m, range: [0 m, 60 m], required: true, symbol: x, en: Distance from the face of the first support, el: Απόσταση από την παρειά της πρώτης στήριξης}
    shear: {unit: kN, range: [-1e6 kN, 1e6 kN], analysis_result: true, symbol: V_Ed, en: Shear, el: Τέμνουσα}
    moment: {unit: kN·m, range: [-1e7 kN·m, 1e7 kN·m], analysis_result: true, symbol: M_Ed, en: "Moment, sagging positive", el: "Ροπή, θετική όταν εφελκύει το κάτω πέλμα"}

column_force:
  label: {en: Forces in a column, el: Εντατικά μεγέθη υποστυλώματος}
  named_by: [column, combination, station]
  nature: fact
  fields:
    column: {refers_to: column, inverse: forces, required: true, en: Column, el: Υποστύλωμα}
    combination: {type: text, en: Seismic combination, el: Σεισμικός συνδυασμός}
    station: {unit: m, range: [0 m, 60 m], required: true, symbol: z, en: Distance from the foot, el: Απόσταση από τον πόδα}
    axial_force: {unit: kN, range: [-1e6 kN, 1e6 kN], analysis_result: true, symbol: N_Ed, en: "Axial force, compression positive", el: "Αξονική δύναμη, θετική σε θλίψη"}
    shear: {by: [x, y], unit: kN, range: [-1e6 kN, 1e6 kN], analysis_result: true, symbol: V_Ed, en: Shear, el: Τέμνουσα}
    moment:
      by: [x, y]
      unit: kN·m
      range: [-1e7 kN·m, 1e7 kN·m]
      analysis_result: true
      symbol: M_Ed
      en: Moment
      el: Ροπή
      note: {en: "x is the moment that goes with the shear along x, so about y.", el: "x είναι η ροπή που συνοδεύει την τέμνουσα κατά x, δηλαδή περί τον y."}

wall_force:
  label: {en: Forces in a wall, el: Εντατικά μεγέθη τοιχώματος}
  named_by: [segment, combination, location]
  nature: fact
  fields:
    segment: {refers_to: wall_segment, inverse: forces, required: true, en: Wall and storey, el: Τοίχωμα και όροφος}
    combination: {type: text, en: Seismic combination, el: Σεισμικός συνδυασμός}
    location:
      required: true
      en: Location
      el: Θέση
      choice:
        bottom: {en: foot, el: πόδας, also: [Bottom]}
        top: {en: head, el: κεφαλή, also: [Top]}
    axial_force: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: N_Ed, en: "Axial force, compression positive", el: "Αξονική δύναμη, θετική σε θλίψη"}
    shear: {unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: V_Ed, en: Shear in its plane, el: Τέμνουσα εντός του επιπέδου του}
    moment: {unit: kN·m, range: [-1e8 kN·m, 1e8 kN·m], analysis_result: true, symbol: M_Ed, en: Moment in its plane, el: Ροπή εντός του επιπέδου του}
