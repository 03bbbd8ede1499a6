# What the beams of each floor pass to its columns, as moment. No code sets these margins.
- id: en1998.beam-sway-stiffness
  clause: 5.4.2.1
  title: {en: Second moment of a beam over its span, el: Ροπή αδρανείας της δοκού προς το άνοιγμά της}
  basis: unconfirmed
  for: beam
  derive: sway_stiffness
  symbol: k_b
  unit: m^3
  value: middle_section.width * middle_section.depth^3 / 12 / clear_span
  examples:
    - {given: {clear_span: 5 m, middle_section: {width: 300 mm, depth: 600 mm}}, expect: {value: 0.001080 m^3}}

- id: en1998.joint-beam-stiffness
  clause: 5.4.2.1
  title: {en: Stiffness of the beams at a joint, el: Δυσκαμψία των δοκών ενός κόμβου}
  basis: unconfirmed
  for: frame_joint
  case: direction
  derive: beam_stiffness
  symbol: Σk_b
  unit: m^3
  value: sum(b.sway_stiffness for b in concat(starting_beams, ending_beams) where b.direction == direction)
  examples:
    - given:
        id: J
        members.beams: [{start_joint: J, direction: x, sway_stiffness: 0.001 m^3}, {end_joint: J, direction: y, sway_stiffness: 0.002 m^3}]
      expect: {value: 0.00100 m^3}

- id: en1998.column-sway-moments
  clause: 5.4.2.1
  title: {en: Seismic moments that a column puts on its foot and its head, el: Σεισμικές ροπές που ασκεί το υποστύλωμα στον πόδα και στην κεφαλή}
  basis: unconfirmed
  note:
    en: The smaller one follows from the larger and the shear. It is negative in single curvature.
    el: Η μικρότερη προκύπτει από τη μεγαλύτερη και την τέμνουσα. Είναι αρνητική σε απλή καμπυλότητα.
  for: column
  case: direction
  derive: sway_moments
  symbol: M_E
  unit: kN·m
  let:
    M_1: (max(f.moment[direction] for f in foot_rows) - min(f.moment[direction] for f in foot_rows)) / 2
    M_2: (max(f.moment[direction] for f in head_rows) - min(f.moment[direction] for f in head_rows)) / 2
    Vl: {value: "cyclic_shear[direction] * (last(outer_stations) - first(outer_stations))", unit: kN·m}
  value:
    - "[M_1, Vl - M_1] if M_1 >= M_2"
    - "[Vl - M_2, M_2] otherwise"
  examples:
    - given:
        outer_stations: [0.2 m, 3.2 m]
        cyclic_shear.x: 50 kN
        foot_rows: [{moment.x: 210 kN·m}, {moment.x: -190 kN·m}]
        head_rows: [{moment.x: 70 kN·m}, {moment.x: -30 kN·m}]
      expect: {first(value): 200.0 kN·m, last(value): -50.0 kN·m}
    - change: {foot_rows: [{moment.x: 10 kN·m}, {moment.x: -10 kN·m}], cyclic_shear.x: 19 kN}
      expect: {first(value): 7.0 kN·m, last(value): 50.0 kN·m}

- id: en1998.floor-sway-moment
  clause: 5.4.2.1
  title: {en: Seismic moment that the columns put on a floor's beams, el: Σεισμική ροπή που ασκούν τα υποστυλώματα στις δοκούς μιας στάθμης}
  basis: unconfirmed
  for: storey
  case: direction
  derive: floor_sway_moment
  symbol: ΣM_c
  unit: kN·m
  let:
    held: {value: "[c for c in columns where c.top_joint.framed[direction]]", en: Columns that beams hold, el: Υποστυλώματα με δοκούς}
  value: sum(last(c.sway_moments[direction]) + sum(first(a.sway_moments[direction]) for a in c.top_joint.columns_above) for c in held)
  examples:
    - given:
        id: L1
        members.joints: [{id: J, framed.x: true}, {id: K, framed.x: false}]
        members.columns:
          - {storey: L1, top_joint: J, sway_moments.x: [200 kN·m, 90 kN·m]}
          - {storey: L1, top_joint: K, sway_moments.x: [200 kN·m, 30 kN·m]}
          - {bottom_joint: J, sway_moments.x: [70 kN·m, 80 kN·m]}
      expect: {value: 160 kN·m}

- id: en1998.floor-beam-moment
  clause: 5.4.2.1
  title: {en: Seismic moments of a floor's beams at the axes of the columns, el: Σεισμικές ροπές των δοκών μιας στάθμης στους άξονες των στύλων}
  basis: unconfirmed
  for: storey
  case: direction
  derive: floor_beam_moment
  symbol: ΣM_b
  unit: kN·m
  let:
    h_c: mean(c.section.depth[direction] for c in columns)
  value: sum(b.cyclic_moments * (1 + h_c / b.clear_span) for b in beams where b.direction == direction)
  examples:
    - given:
        id: L1
        members.columns: [{storey: L1, section.depth.x: 0.5 m}]
        members.beams: [{storey: L1, direction: x, clear_span: 5 m, cyclic_moments: 200 kN·m}, {storey: L1, direction: y}]
      expect: {value: 220.0 kN·m}

- id: en1998.floor-equilibrium
  clause: 5.4.2.1
  title: {en: A floor's beams balance its columns, el: Οι δοκοί της στάθμης εξισορροπούν τα υποστυλώματά της}
  basis: unconfirmed
  note:
    en: >-
      The beams must show two thirds of the moments at the faces of the columns. Beside a thick slab they need three quarters of their share
      of the stiffness, with the slab half a span wide.
    el: >-
      Οι δοκοί πρέπει να δείχνουν τα δύο τρίτα των ροπών στις παρειές των υποστυλωμάτων. Με παχιά πλάκα αρκούν τα τρία τέταρτα του μεριδίου
      τους στη δυσκαμψία, με πλάτος πλάκας το μισό άνοιγμα.
  for: storey
  case: direction
  only: concrete_building and floor_sway_moment[direction] > 0 and not nearly_fixed
  let:
    K_b: {value: "sum(b.sway_stiffness for b in beams where b.direction == direction)", unit: m^3}
    K_s: {value: "sum(members.slab_thickness^3 / 24 for b in beams where b.direction == direction)", unit: m^3}
    k:
      - min(2 / 3, 0.75 * K_b / (K_b + K_s)) if given(members.slab_thickness)
      - 2 / 3 otherwise
  yes_no: true
  require: floor_beam_moment[direction] >= k * floor_sway_moment[direction]
  examples:
    - given: {concrete_building: true, nearly_fixed: false, floor_sway_moment.x: 900 kN·m, floor_beam_moment.x: 1000 kN·m}
      expect: {status: pass, ratio: 0.600}
    - {change: {floor_beam_moment.x: 500 kN·m}, expect: {status: fail}}
    - change: {id: L1, members: {slab_thickness: 200 mm, beams: [{storey: L1, direction: x, sway_stiffness: 0.0005 m^3}]}}
      expect: {status: pass, k: 0.4500}
    - change: {id: L1, members: {slab_thickness: 100 mm, beams: [{storey: L1, direction: x, sway_stiffness: 0.0005 m^3}]}}
      expect: {status: pass, k: 0.6667}

- id: en1998.slab-share
  clause: 5.4.2.1
  title: {en: Seismic moments left to the slab, el: Σεισμικές ροπές που αφήνονται στην πλάκα}
  basis: unconfirmed
  for: storey
  case: direction
  only: concrete_building and floor_sway_moment[direction] > 0 and not nearly_fixed and η_b < 90 %
  let:
    η_b: {value: "floor_beam_moment[direction] / floor_sway_moment[direction]", unit: "%"}
  ask:
    en: The beams of this floor balance only part of its columns' seismic moments. Does the slab carry the rest, and was it designed for that?
    el: >-
      Οι δοκοί της στάθμης εξισορροπούν μέρος μόνο των σεισμικών ροπών των υποστυλωμάτων της. Φέρει η πλάκα το υπόλοιπο, και έχει
      διαστασιολογηθεί γι' αυτό;
  examples:
    - given: {concrete_building: true, nearly_fixed: false, floor_sway_moment.x: 1000 kN·m, floor_beam_moment.x: 890 kN·m}
      expect: {status: review, η_b: 89.0 %}
    - {change: {floor_beam_moment.x: 910 kN·m}, expect: {status: not-applicable}}
