# A wall's forces against statics. No code sets these margins.
- id: en1998.wall-foot-moment
  clause: 5.4.2.1
  title: {en: Largest moment at the foot of a wall's storey, el: Μέγιστη ροπή στον πόδα ορόφου τοιχώματος}
  basis: secondary
  for: wall_segment
  derive: foot_moment
  symbol: M_foot
  unit: kN·m
  value: max(abs(f.moment) for f in foot_rows)
  examples:
    - {given: {forces: [{location: bottom, moment: -900 kN·m}, {location: top, moment: 950 kN·m}]}, expect: {value: 900 kN·m}}

- id: en1998.wall-head-moment
  clause: 5.4.2.1
  title: {en: Largest moment at the head of a wall's storey, el: Μέγιστη ροπή στην κεφαλή ορόφου τοιχώματος}
  basis: secondary
  for: wall_segment
  derive: head_moment
  symbol: M_head
  unit: kN·m
  value: max(abs(f.moment) for f in forces where f.location == 'top')
  examples:
    - {given: {forces: [{location: bottom, moment: 900 kN·m}, {location: top, moment: -450 kN·m}]}, expect: {value: 450 kN·m}}

- id: en1998.storey-flange-force
  clause: 5.4.2.1
  title: {en: Range of the axial forces of the walls across the direction, el: Εύρος των αξονικών δυνάμεων των εγκάρσιων τοιχωμάτων}
  basis: unconfirmed
  for: storey
  case: direction
  derive: flange_force
  symbol: ΣΔN
  unit: kN
  value: sum(s.greatest_axial_force - s.least_axial_force for s in wall_segments where s.wall.direction != direction)
  examples:
    - given: {id: L1, members.wall_segments: [{storey: L1, wall.direction: y, greatest_axial_force: 900 kN, least_axial_force: 500 kN}]}
      expect: {value: 400 kN}
    - {case: y, expect: {value: 0 kN}}

- id: en1998.wall-flange-moment
  clause: 5.4.2.1
  title: {en: Moment that flanges could pass to a wall, el: Ροπή που θα μπορούσαν να μεταβιβάσουν πέλματα στο τοίχωμα}
  basis: unconfirmed
  note:
    en: Any wall across the direction may be a flange of the same core, and pass the range of its axial force to an edge.
    el: Κάθε εγκάρσιο τοίχωμα μπορεί να είναι πέλμα του ίδιου πυρήνα και να μεταβιβάζει στην ακμή το εύρος της αξονικής του δύναμης.
  for: wall_segment
  derive: flange_moment
  symbol: M_fl
  unit: kN·m
  value: storey.flange_force[wall.direction] * section.length / 2
  examples:
    - given:
        building.storeys: [{id: L1}]
        members.wall_segments:
          - {id: S1, storey: L1, wall.direction: x, section.length: 4 m, greatest_axial_force: 900 kN, least_axial_force: 800 kN}
          - {id: S2, storey: L1, wall.direction: y, greatest_axial_force: 900 kN, least_axial_force: 300 kN}
      subject: S1
      expect: {value: 1200 kN·m}

- id: en1998.wall-statics
  clause: 5.4.2.1
  title: {en: A wall's moments agree with its shear, el: Οι ροπές του τοιχώματος συμφωνούν με την τέμνουσά του}
  basis: unconfirmed
  note:
    en: >-
      The shear times the height must lie between the difference and the sum of the end moments, within 20 %. A wall longer than twice its
      storey's height also takes load along its edges, and only the difference is checked.
    el: >-
      Η τέμνουσα επί το ύψος πρέπει να βρίσκεται μεταξύ της διαφοράς και του αθροίσματος των ροπών των άκρων, με ανοχή 20 %. Τοίχωμα
      μακρύτερο από το διπλάσιο του ύψους ορόφου φορτίζεται και κατά μήκος των ακμών του, οπότε ελέγχεται μόνο η διαφορά.
  for: wall_segment
  when: concrete_building and forces_at_both_ends and not storey.nearly_fixed
  let:
    h:
      - 0 m if section.length > 2 * storey.height
      - min(free_height, storey.height) otherwise
    ΣM: foot_moment + head_moment
    ΔM: abs(foot_moment - head_moment)
  yes_no: true
  require: 0.8 * analysis_shear * h <= ΣM + flange_moment and 0.8 * ΔM <= analysis_shear * max(free_height, storey.height) + flange_moment
  examples:
    - given:
        concrete_building: true
        forces_at_both_ends: true
        storey: {height: 4 m, nearly_fixed: false}
        clear_height: 3.5 m
        section.length: 8 m
        foot_moment: 7000 kN·m
        head_moment: 3000 kN·m
        analysis_shear: 1000 kN
        flange_moment: 0 kN·m
      expect: {status: pass, ratio: 0.800}
    - {change: {analysis_shear: 500 kN, flange_moment: 500 kN·m}, expect: {status: fail, ratio: 1.280}}
    - {change: {foot_moment: 700 kN·m, head_moment: 300 kN·m}, expect: {status: fail, ratio: 2.800}}
    - {change: {foot_moment: 700 kN·m, head_moment: 300 kN·m, section.length: 8.2 m}, expect: {status: pass, ratio: 0.080}}

- id: en1998.wall-moment-continuity
  clause: 5.4.2.1
  title: {en: A wall's moment runs on through the floor, el: Η ροπή του τοιχώματος συνεχίζεται μέσα από την πλάκα}
  basis: unconfirmed
  note:
    en: The slab alone may take a fifth of the wall's largest moment.
    el: Η πλάκα μόνη της μπορεί να αναλάβει το ένα πέμπτο της μέγιστης ροπής του τοιχώματος.
  for: wall_segment
  only: count(upper) > 0
  when:
    - if: concrete_building and section.length >= storey.height and section.length == first(upper).section.length
      else: {en: "The wall is short, or changes its length here.", el: Το τοίχωμα έχει μικρό μήκος ή αλλάζει μήκος στη θέση αυτή.}
    - if: not storey.beams_on_walls[wall.direction] and not storey.nearly_fixed
      else:
        en: Beams or a basement may restrain the wall at this floor.
        el: Δοκοί ή υπόγειο μπορεί να συγκρατούν το τοίχωμα στη στάθμη αυτή.
  let:
    upper:
      value: "[s for s in wall.segments where position(s.storey) == position(storey) + 1]"
      en: The wall's next storey
      el: Ο επόμενος όροφος του τοιχώματος
    ΔM: abs(head_moment - first(upper).foot_moment)
  yes_no: true
  require: ΔM <= 0.2 * max(wall.segments.analysis_moment) + flange_moment
  examples:
    - given:
        concrete_building: true
        building.storeys: [{id: L1, height: 3 m, nearly_fixed: false, beams_on_walls.x: false}, {id: L2}]
        members.walls: [{id: W, direction: x}]
        members.wall_segments:
          - {id: S1, wall: W, storey: L1, section.length: 4 m, head_moment: 3000 kN·m, analysis_moment: 7000 kN·m, flange_moment: 100 kN·m}
          - {id: S2, wall: W, storey: L2, section.length: 4 m, foot_moment: 3300 kN·m, analysis_moment: 3300 kN·m}
      subject: S1
      expect: {status: pass, ratio: 0.200}
    - change:
        members.wall_segments:
          - {id: S1, wall: W, storey: L1, section.length: 4 m, head_moment: 1500 kN·m, analysis_moment: 3500 kN·m, flange_moment: 0 kN·m}
          - {id: S2, wall: W, storey: L2, section.length: 4 m, foot_moment: 3300 kN·m, analysis_moment: 3300 kN·m}
      expect: {status: fail, ratio: 2.571}

- id: en1998.beams-on-walls
  clause: 5.4.2.1
  title: {en: Some beam of the floor ends without a column, el: Κάποια δοκός του ορόφου καταλήγει σε κόμβο χωρίς υποστύλωμα}
  basis: unconfirmed
  for: storey
  case: direction
  derive: beams_on_walls
  value: any(not (b.start_joint.has_column and b.end_joint.has_column) for b in beams where b.direction == direction)
  examples:
    - given: {id: L1, members.beams: [{storey: L1, direction: x, start_joint.has_column: true, end_joint.has_column: false}]}
      expect: {value: true}
    - {case: y, expect: {value: false}}
