# One member's forces, or its absence, against its neighbours. The sums over a storey are too coarse to show these.

- id: en1998.joint-column-sway
  clause: 5.4.2.1
  title: {en: Seismic moment of the columns at a joint, el: Σεισμική ροπή των υποστυλωμάτων σε κόμβο}
  basis: unconfirmed
  for: frame_joint
  case: direction
  derive: column_sway
  symbol: ΣM_c
  unit: kN·m
  value: abs(sum(last(c.sway_moments[direction]) for c in columns_below) + sum(first(c.sway_moments[direction]) for c in columns_above))
  examples:
    - given: {columns_below: [{sway_moments.x: [200 kN·m, -20 kN·m]}], columns_above: [{sway_moments.x: [70 kN·m, 80 kN·m]}]}
      expect: {value: 50.0 kN·m}

- id: en1998.joint-beam-sway
  clause: 5.4.2.1
  title: {en: Seismic moment of the beams at a joint, el: Σεισμική ροπή των δοκών σε κόμβο}
  basis: unconfirmed
  for: frame_joint
  case: direction
  derive: beam_sway
  symbol: ΣM_b
  unit: kN·m
  let:
    ΔM_1: sum(last(b.start_moments) - first(b.start_moments) for b in starting_beams where b.direction == direction)
    ΔM_2: sum(last(b.end_moments) - first(b.end_moments) for b in ending_beams where b.direction == direction)
  value: (ΔM_1 + ΔM_2) / 2
  examples:
    - given:
        starting_beams: [{direction: x, start_moments: [-150 kN·m, 50 kN·m]}, {direction: y, start_moments: [-90 kN·m, 0 kN·m]}]
        ending_beams: [{direction: x, end_moments: [-100 kN·m, 20 kN·m]}, {direction: y, end_moments: [-70 kN·m, 0 kN·m]}]
      expect: {value: 160.0 kN·m}

- id: en1998.joint-gravity-moment
  clause: 5.4.2.1
  title: {en: Gravity moment that the beams put on a joint, el: Ροπή βαρύτητας που ασκούν οι δοκοί σε κόμβο}
  basis: unconfirmed
  for: frame_joint
  case: direction
  derive: gravity_moment
  symbol: ΔM_G
  unit: kN·m
  let:
    M_1: sum(mean(b.start_moments) for b in starting_beams where b.direction == direction)
    M_2: sum(mean(b.end_moments) for b in ending_beams where b.direction == direction)
  value: abs(M_1 - M_2)
  examples:
    - given:
        starting_beams: [{direction: x, start_moments: [-150 kN·m, 50 kN·m]}, {direction: y, start_moments: [-90 kN·m, 0 kN·m]}]
        ending_beams: [{direction: x, end_moments: [-100 kN·m, 20 kN·m]}, {direction: y, end_moments: [-60 kN·m, 0 kN·m]}]
      expect: {value: 10.0 kN·m}

- id: en1998.joint-unbalanced
  clause: 5.4.2.1
  title: {en: The seismic moments at a joint do not balance, el: Οι σεισμικές ροπές σε κόμβο δεν ισορροπούν}
  basis: unconfirmed
  note:
    en: >-
      The beams give under 60 % of the columns' moments, or the columns under 50 % of the beams', by over 20 kN·m. The beams are credited
      with their gravity moment, which a column's envelope may hold in both senses. No code sets these margins.
    el: >-
      Οι δοκοί δίνουν κάτω από το 60 % των ροπών των υποστυλωμάτων ή τα υποστυλώματα κάτω από το 50 % των ροπών των δοκών, με διαφορά άνω
      των 20 kN·m. Στις δοκούς προσμετράται η ροπή βαρύτητάς τους, την οποία η περιβάλλουσα υποστυλώματος μπορεί να περιέχει και με τις δύο
      φορές. Τα περιθώρια δεν προέρχονται από κανονισμό.
  for: frame_joint
  case: direction
  derive: unbalanced
  let:
    M_c: column_sway[direction]
    M_b: beam_sway[direction]
  value: (M_b + gravity_moment[direction] < 0.6 * M_c or M_c < 0.5 * M_b) and abs(M_c - M_b) > 20 kN·m
  examples:
    - {given: {column_sway.x: 100 kN·m, beam_sway.x: 49 kN·m, gravity_moment.x: 10 kN·m}, expect: {value: true}}
    - {change: {beam_sway.x: 51 kN·m}, expect: {value: false}}
    - {change: {beam_sway.x: 196 kN·m}, expect: {value: false}}
    - {change: {beam_sway.x: 204 kN·m}, expect: {value: true}}
    - {given: {column_sway.x: 20.5 kN·m, beam_sway.x: 0 kN·m, gravity_moment.x: 0 kN·m}, expect: {value: true}}
    - {change: {column_sway.x: 19.5 kN·m}, expect: {value: false}}

- id: en1998.joint-equilibrium
  clause: 5.4.2.1
  title: {en: Joints whose seismic moments do not balance, el: Κόμβοι των οποίων οι σεισμικές ροπές δεν ισορροπούν}
  basis: unconfirmed
  for: storey
  case: direction
  only: concrete_building and not nearly_fixed and not has_unlisted_members and count(loose) > 0
  let:
    loose:
      value: "[c.top_joint for c in columns where c.role == 'primary' and c.top_joint.unbalanced[direction]]"
      en: Joints out of balance
      el: Κόμβοι χωρίς ισορροπία
  ask:
    en: >-
      At these joints the seismic moments of the beams and of the columns are far apart. Does a slab, a wall or a skew beam take the
      difference? If not, a member is left out or its forces are too low.
    el: >-
      Στους κόμβους αυτούς οι σεισμικές ροπές των δοκών και των υποστυλωμάτων διαφέρουν πολύ. Παραλαμβάνει τη διαφορά πλάκα, τοίχωμα ή λοξή
      δοκός; Αν όχι, λείπει μέλος ή τα εντατικά του μεγέθη είναι πολύ μικρά.
  examples:
    - given:
        concrete_building: true
        id: L1
        nearly_fixed: false
        members.joints: [{id: J, unbalanced.x: true}, {id: K, unbalanced.x: false}]
        members.columns: [{storey: L1, role: primary, top_joint: J}, {storey: L1, role: primary, top_joint: K}]
      expect: {status: review, count(loose): 1}

- id: en1998.wall-among-peers
  clause: 5.4.2.1
  title: {en: A wall that takes much less than its like, el: Τοίχωμα που αναλαμβάνει πολύ λιγότερο από τα όμοιά του}
  basis: unconfirmed
  note:
    en: >-
      Its base moment is under 60 % of that of a parallel wall that starts in the same storey and is no longer, thicker or taller. No code
      sets this margin.
    el: >-
      Η ροπή στη βάση του είναι κάτω από το 60 % εκείνης παράλληλου τοιχώματος που αρχίζει στον ίδιο όροφο και δεν έχει μεγαλύτερο μήκος,
      πάχος ή ύψος. Το περιθώριο δεν προέρχεται από κανονισμό.
  for: shear_wall
  only: concrete_building and M < 0.6 * M_peer
  let:
    peers:
      value: >-
        [w for w in members.walls where w.direction == direction and w.base.storey == base.storey and w.height <= height
        and w.base.section.length <= base.section.length and w.base.section.thickness <= base.section.thickness]
      en: Walls that are no stiffer
      el: Τοιχώματα χωρίς μεγαλύτερη δυσκαμψία
    M: {value: base.foot_moment, unit: kN·m}
    M_peer: {value: max(peers.base.foot_moment), unit: kN·m}
  ask:
    en: >-
      The floors move parallel walls together, yet this one takes much less than another that is no stiffer. Does torsion, a flange or its
      foundation explain that? If not, its forces are too low.
    el: >-
      Οι πλάκες μετακινούν μαζί τα παράλληλα τοιχώματα, όμως αυτό αναλαμβάνει πολύ λιγότερο από άλλο που δεν είναι πιο δύσκαμπτο. Εξηγείται
      αυτό από στρέψη, πέλμα ή τη θεμελίωσή του; Αν όχι, τα εντατικά του μεγέθη είναι πολύ μικρά.
  examples:
    - given:
        concrete_building: true
        building.storeys: [{id: L1}]
        members.walls:
          - {id: W1, direction: y, height: 12 m, base: {storey: L1, foot_moment: 590 kN·m, section: {length: 4 m, thickness: 0.3 m}}}
          - {id: W2, direction: y, height: 9 m, base: {storey: L1, foot_moment: 1000 kN·m, section: {length: 3 m, thickness: 0.25 m}}}
          - {id: W3, direction: y, height: 12 m, base: {storey: L1, foot_moment: 3000 kN·m, section: {length: 6 m, thickness: 0.3 m}}}
      subject: W1
      expect: {status: review, M_peer: 1000 kN·m}
    - change:
        members.walls:
          - {id: W1, direction: y, height: 9 m, base: {storey: L1, foot_moment: 610 kN·m, section: {length: 4 m, thickness: 0.3 m}}}
          - {id: W2, direction: y, height: 9 m, base: {storey: L1, foot_moment: 1000 kN·m, section: {length: 4 m, thickness: 0.3 m}}}
      expect: {status: not-applicable}

- id: en1998.floor-beams-listed
  clause: 5.4.2.1
  title: {en: The beams that hold a floor's columns are listed, el: Δίνονται οι δοκοί που συγκρατούν τα υποστυλώματα της στάθμης}
  basis: unconfirmed
  note:
    en: >-
      A floor lacks beams in this direction, though other floors have them, every column's clear height leaves over 0.45 m for one, and
      most of its joints are out of balance.
    el: >-
      Η στάθμη δεν έχει δοκούς στη διεύθυνση αυτή, ενώ άλλες στάθμες έχουν, το καθαρό ύψος κάθε υποστυλώματος αφήνει πάνω από 0,45 m για
      δοκό και οι περισσότεροι κόμβοι της δεν ισορροπούν.
  for: storey
  case: direction
  only: >-
    concrete_building and not any(b.direction == direction for b in beams) and any(b.direction == direction for b in members.beams)
    and not nearly_fixed and not has_unlisted_members and all(height - c.clear_height[direction] > 0.45 m for c in columns)
  let:
    n: {value: "count(c for c in columns where c.top_joint.unbalanced[direction])", en: Joints out of balance, el: Κόμβοι χωρίς ισορροπία}
  yes_no: true
  require: 2 * n <= count(columns) or missing(members.beams)
  examples:
    - given:
        concrete_building: true
        building.storeys: [{id: L1, height: 3 m, nearly_fixed: false}, {id: L2}]
        members.joints: [{id: J, unbalanced.x: true}, {id: K, unbalanced.x: false}]
        members.beams: [{storey: L2, direction: x}, {storey: L1, direction: y}]
        members.columns: [{storey: L1, top_joint: J, clear_height.x: 2.54 m}, {storey: L1, top_joint: K, clear_height.x: 2.4 m}]
      subject: L1
      expect: {status: pass, n: 1}
    - change: {members.joints: [{id: J, unbalanced.x: true}, {id: K, unbalanced.x: true}]}
      expect: {status: incomplete}
    - change: {members.beams: [{storey: L2, direction: x}]}
      expect: {status: pass}
