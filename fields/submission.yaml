# The top of a submission, and the parts that several packs share. A pack's own file adds to these types.
submission:
  label: {en: Structure, el: Φορέας}
  nature: fact
  fields:
    format: {type: integer, range: [1, 1], required: true, en: Format version, el: Έκδοση μορφής αρχείου}
    project: {group: project, en: Project, el: Έργο}
    codes: {type: text, many: true, required: true, en: Codes to check against, el: Κανονισμοί ελέγχου}
    site: {group: site, en: Site, el: Θέση έργου}
    analysis: {group: analysis, en: Analysis, el: Ανάλυση}
    building: {group: building, en: Building, el: Κτίριο}

project:
  label: {en: Project, el: Έργο}
  nature: fact
  fields:
    name: {type: text, en: Name, el: Τίτλος}
    revision: {type: text, en: Revision, el: Αναθεώρηση}
    designer: {type: text, en: Designer, el: Μελετητής}
    owner: {type: text, en: Owner, el: Κύριος του Έργου}

site:
  label: {en: Site, el: Θέση έργου}
  nature: fact
  fields:
    zone:
      en: Seismic zone
      el: Ζώνη σεισμικής επικινδυνότητας
      choice:
        Z1: {en: Z1, el: Ζ1, also: [I, "1"]}
        Z2: {en: Z2, el: Ζ2, also: [II, "2"]}
        Z3: {en: Z3, el: Ζ3, also: [III, "3"]}
    eak_soil:
      en: Soil category (EAK 2000)
      el: Κατηγορία εδάφους (ΕΑΚ 2000)
      choice:
        A: {en: A, el: Α}
        B: {en: B, el: Β}
        Γ: {en: Γ, el: Γ, also: [C, G, gamma]}
        Δ: {en: Δ, el: Δ, also: [D, delta]}
        X: {en: X, el: Χ}
    ground_type:
      nature: claim
      en: Ground type (EN 1998-1), as stated
      el: Κατηγορία εδάφους (EN 1998-1) κατά τη μελέτη
      choice: [A, B, C, D, E, S1, S2]

analysis:
  label: {en: Analysis, el: Ανάλυση}
  nature: claim
  fields:
    method:
      en: Method of analysis
      el: Μέθοδος ανάλυσης
      choice:
        response-spectrum: {en: response spectrum, el: φασματική μέθοδος, also: [multi-mode]}
        lateral-force: {en: lateral force, el: ισοδύναμη στατική φόρτιση, also: [equivalent-static]}
        single-mode: {en: single mode, el: φασματική μέθοδος μίας ιδιομορφής}
        time-history: {en: time history, el: ανάλυση χρονοϊστορίας}
        pushover: {en: pushover, el: ανελαστική στατική ανάλυση}
    damping: {unit: "%", range: [0.5 %, 50 %], symbol: ζ, en: Viscous damping, el: Ιξώδης απόσβεση}
    importance_factor: {type: number, range: [0.3, 3], symbol: "γ_I,st", en: Importance factor used, el: Συντελεστής σπουδαιότητας της μελέτης}
    behaviour_factor: {by: [x, y, z], type: number, range: [1, 10], symbol: q, en: Behaviour factor used, el: Συντελεστής συμπεριφοράς της μελέτης}
    fundamental_period: {nature: result, by: [x, y], unit: s, range: [0.005 s, 20 s], symbol: T_1, en: Fundamental period, el: Θεμελιώδης ιδιοπερίοδος}
    stated_base_shear: {nature: result, by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], symbol: "V_b,st", en: "Base shear, as stated", el: Τέμνουσα βάσης της μελέτης}
    modal_combination:
      en: Modal combination
      el: Επαλληλία ιδιομορφών
      choice:
        srss: {en: SRSS, el: SRSS}
        cqc: {en: CQC, el: CQC}
    modes: {list: mode, en: Modes, el: Ιδιομορφές}
    design_spectrum: {list: spectrum_ordinate, en: Design spectrum used, el: Φάσμα σχεδιασμού της μελέτης}
    ground_motions: {list: ground_motion, en: Ground motions, el: Επιταχυνσιογραφήματα}

mode:
  label: {en: Mode, el: Ιδιομορφή}
  named_by: [mode]
  unique: [mode]
  nature: result
  fields:
    mode: {nature: fact, type: integer, range: [1, 10000], symbol: i, en: Mode number, el: Αριθμός ιδιομορφής}
    period: {unit: s, range: [0.00001 s, 60 s], symbol: T, en: Period, el: Ιδιοπερίοδος}
    mass: {by: [x, y, z], unit: "%", range: [0 %, 100 %], total_at_most: 101 %, symbol: m_eff, en: Effective modal mass ratio, el: Ποσοστό δρώσας ιδιομορφικής μάζας}

spectrum_ordinate:
  label: {en: Spectrum ordinate, el: Τεταγμένη φάσματος}
  named_by: [period]
  unique: [period]
  nature: fact
  fields:
    period: {unit: s, range: [0 s, 100 s], symbol: T, en: Period, el: Περίοδος}
    acceleration: {nature: result, by: [x, y, z], unit: g, range: [0 g, 10 g], symbol: "S_st", en: Spectral acceleration used, el: Φασματική επιτάχυνση της μελέτης}

ground_motion:
  label: {en: Ground motion, el: Σεισμική διέγερση}
  nature: fact
  fields:
    id: {type: id}
    scale: {type: number, range: [0.001, 1000], symbol: f, en: Scale factor, el: Συντελεστής κλίμακας}
    x: {type: motion, symbol: a_x, en: Record along x, el: Καταγραφή κατά x}
    y: {type: motion, symbol: a_y, en: Record along y, el: Καταγραφή κατά y}

building:
  label: {en: Building, el: Κτίριο}
  nature: claim
  fields:
    importance_class:
      en: Importance class
      el: Κατηγορία σπουδαιότητας
      choice:
        I: {en: I, el: I, also: [Σ1, "1"]}
        II: {en: II, el: II, also: [Σ2, "2"]}
        III: {en: III, el: III, also: [Σ3, "3"]}
        IV: {en: IV, el: IV, also: [Σ4, "4"]}
    material:
      nature: fact
      en: Material
      el: Υλικό
      choice:
        concrete: {en: concrete, el: οπλισμένο σκυρόδεμα}
        steel: {en: steel, el: χάλυβας}
        composite: {en: composite, el: σύμμικτη κατασκευή}
        timber: {en: timber, el: ξύλο}
        masonry: {en: masonry, el: τοιχοποιία}
    ductility_class:
      en: Ductility class
      el: Κατηγορία πλαστιμότητας
      choice:
        DCL: {en: DCL, el: ΚΠΧ}
        DCM: {en: DCM, el: ΚΠΜ}
        DCH: {en: DCH, el: ΚΠΥ}
    system:
      by: [x, y]
      en: Structural system
      el: Στατικό σύστημα
      choice:
        one-bay-frame: {en: one-bay frame, el: πλαίσιο ενός ανοίγματος}
        multi-bay-frame: {en: multi-bay frame, el: πλαίσιο πολλών ανοιγμάτων}
        frame-equivalent-dual: {en: "dual, equivalent to a frame", el: "διπλό, ισοδύναμο προς πλαισιωτό"}
        wall-equivalent-dual: {en: "dual, equivalent to walls", el: "διπλό, ισοδύναμο προς τοιχωματικό"}
        coupled-walls: {en: coupled walls, el: συζευγμένα τοιχώματα}
        uncoupled-walls: {en: uncoupled walls, el: ασύζευκτα τοιχώματα}
        large-lightly-reinforced-walls: {en: large lightly reinforced walls, el: μεγάλα ελαφρά οπλισμένα τοιχώματα}
        torsionally-flexible: {en: torsionally flexible, el: στρεπτικά εύκαμπτο}
        inverted-pendulum: {en: inverted pendulum, el: ανεστραμμένο εκκρεμές}
        concentric-bracing: {en: concentric bracing, el: σύνδεσμοι χωρίς εκκεντρότητα}
        eccentric-bracing: {en: eccentric bracing, el: έκκεντροι σύνδεσμοι}
    height: {nature: fact, unit: m, range: [1 m, 1000 m], symbol: H, en: Height of the building, el: Ύψος κτιρίου}
    regular_in_plan: {type: flag, en: "Regular in plan, as claimed", el: Κανονικό σε κάτοψη κατά τη μελέτη}
    regular_in_elevation: {type: flag, en: "Regular in elevation, as claimed", el: Κανονικό καθ' ύψος κατά τη μελέτη}
    storeys: {list: storey, ordered: true, en: "Storeys, from the lowest up", el: "Όροφοι, από κάτω προς τα πάνω"}

storey:
  label: {en: Storey, el: Όροφος}
  nature: result
  fields:
    id: {type: id}
    height: {nature: fact, unit: m, range: [0.1 m, 30 m], symbol: h, en: Storey height, el: Ύψος ορόφου}
    stated_mass: {unit: t, range: [0.1 t, 1e6 t], symbol: m_st, en: "Seismic mass, as stated", el: Σεισμική μάζα της μελέτης}
    drift: {by: [x, y], unit: mm, range: [-2 m, 2 m], analysis_result: true, symbol: d_re, en: "Storey drift, before multiplying by q", el: Σχετική μετακίνηση ορόφου πριν από τον πολλαπλασιασμό επί q}
    drift_ratio: {by: [x, y], type: number, range: [-0.5, 0.5], analysis_result: true, symbol: γ_e, en: "Drift ratio, before multiplying by q", el: Ανηγμένη σχετική μετακίνηση ορόφου πριν από τον πολλαπλασιασμό επί q}
    shear: {by: [x, y], unit: kN, range: [-1e7 kN, 1e7 kN], analysis_result: true, symbol: V_tot, en: Storey shear, el: Τέμνουσα ορόφου}
