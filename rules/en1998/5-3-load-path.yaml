# The gravity load that the beams bring to each joint, against the column under it. No code sets these margins.
- id: en1998.joint-lost-load
  clause: 5.4.2.1
  title: {en: Load that a joint's beams bring and no column takes, el: Φορτίο που φέρνουν οι δοκοί στον κόμβο και δεν αναλαμβάνει υποστύλωμα}
  basis: unconfirmed
  note:
    en: It is what remains beyond a third of half the beams' loads, and 5 % of the column above.
    el: Είναι ό,τι απομένει πέρα από το ένα τρίτο του μισού φορτίου των δοκών και το 5 % του υπερκείμενου υποστυλώματος.
  for: frame_joint
  derive: lost_load
  symbol: ΔN
  unit: kN
  let:
    R_1: sum(min(sign(mean(b.start_shears) - mean(b.end_shears)) * mean(b.start_shears), b.carried_load) for b in starting_beams)
    R_2: sum(min(sign(mean(b.end_shears) - mean(b.start_shears)) * mean(b.end_shears), b.carried_load) for b in ending_beams)
    W: (sum(starting_beams.carried_load) + sum(ending_beams.carried_load)) / 2
  value: R_1 + R_2 - W / 3 + 0.95 * sum(columns_above.gravity_force) - sum(columns_below.gravity_force)
  examples:
    - given:
        id: J
        members.beams:
          - {start_joint: J, start_shears: [-120 kN, 0 kN], end_shears: [-20 kN, 100 kN]}
          - {end_joint: J, start_shears: [0 kN, 60 kN], end_shears: [-100 kN, 0 kN]}
        members.columns: [{top_joint: J, gravity_force: 400 kN}, {bottom_joint: J, gravity_force: 380 kN}]
      expect: {value: 41.0 kN}

- id: en1998.floor-load-path
  clause: 5.4.2.1
  title: {en: Beams whose load reaches no column, el: Δοκοί των οποίων το φορτίο δεν φτάνει σε υποστύλωμα}
  basis: unconfirmed
  for: storey
  only: concrete_building and count(beams) > 0 and not has_unlisted_members and not nearly_fixed and count(loose) > 0
  let:
    ends: {value: "distinct(concat(beams.start_joint, beams.end_joint))", en: Joints of the beams, el: Κόμβοι των δοκών}
    loose:
      value: >-
        [j for j in ends where (count(j.columns_below) > 0 or count(concat(j.starting_beams, j.ending_beams)) > 2) and j.lost_load > 10 kN]
      en: Joints that lose load
      el: Κόμβοι όπου χάνεται φορτίο
  ask:
    en: >-
      At these joints the beams bring more gravity load than a column takes down. Does a wall stand under each? If not, a column is left out
      or its axial force is too low.
    el: >-
      Στους κόμβους αυτούς οι δοκοί φέρνουν μεγαλύτερο φορτίο βαρύτητας από όσο παραλαμβάνει υποστύλωμα. Υπάρχει τοίχωμα κάτω από τον καθένα;
      Αν όχι, λείπει υποστύλωμα ή η αξονική του δύναμη είναι πολύ μικρή.
  examples:
    - given:
        concrete_building: true
        id: L1
        nearly_fixed: false
        members.joints: [{id: J, lost_load: 10.3 kN}, {id: K, lost_load: 50 kN}, {id: M, lost_load: 50 kN}, {id: N, lost_load: 9.8 kN}]
        members.columns: [{top_joint: J}, {top_joint: N}]
        members.beams:
          - {storey: L1, start_joint: J, end_joint: K}
          - {storey: L1, start_joint: K, end_joint: M}
          - {storey: L1, start_joint: K, end_joint: N}
          - {storey: L1, start_joint: M, end_joint: N}
      expect: {status: review, count(loose): 2}
