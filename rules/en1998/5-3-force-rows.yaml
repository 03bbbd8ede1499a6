# Whether every member has the combinations and both senses of the action that the others have.
- id: en1998.usual-column-rows
  clause: 5.4.2.1
  title: {en: Combinations at the foot of the median column, el: Συνδυασμοί στον πόδα του διάμεσου υποστυλώματος}
  basis: unconfirmed
  derive: usual_column_rows
  symbol: n_med
  let:
    ranked:
      value: sort_by(count(c.foot_rows) for c in members.columns where c.role == 'primary')
      en: Primary columns
      el: Κύρια υποστυλώματα
  value: count(ranked[floor(count(ranked) / 2) + 1].foot_rows)
  examples:
    - given:
        members.columns:
          - {role: primary, forces: [{station: 0 m}, {station: 0 m}]}
          - {role: primary, forces: [{station: 0 m}]}
          - {role: secondary, forces: [{station: 0 m}, {station: 0 m}, {station: 0 m}]}
      expect: {value: 2}

- id: en1998.column-combinations
  clause: 5.4.2.1, 4.3.3.5.1
  title: {en: Both ends of a column have every combination, el: Και τα δύο άκρα του υποστυλώματος έχουν όλους τους συνδυασμούς}
  basis: unconfirmed
  note:
    en: A column with fewer rows at an end than most columns have lacks a combination or a sign.
    el: Αν ένα υποστύλωμα έχει σε κάποιο άκρο λιγότερες γραμμές από τα περισσότερα, του λείπει συνδυασμός ή πρόσημο.
  for: column
  only: role == 'primary'
  when: concrete_building
  let:
    n: min(count(foot_rows), count(head_rows))
  yes_no: true
  require: n >= usual_column_rows or missing(forces)
  examples:
    - given: {concrete_building: true, role: primary, usual_column_rows: 1, forces: [{station: 0 m}, {station: 0 m}, {station: 3 m}]}
      expect: {status: pass}
    - {change: {usual_column_rows: 2}, expect: {status: incomplete}}

- id: en1998.usual-beam-rows
  clause: 5.4.2.1
  title: {en: Combinations at the start of the median beam, el: Συνδυασμοί στην αρχή της διάμεσης δοκού}
  basis: unconfirmed
  case: direction
  derive: usual_beam_rows
  symbol: n_med
  let:
    ranked:
      value: sort_by(count(b.start_rows) for b in members.beams where b.ductile and b.direction == direction)
      en: Primary beams
      el: Κύριες δοκοί
  value: count(ranked[floor(count(ranked) / 2) + 1].start_rows)
  examples:
    - given:
        members.beams:
          - {role: primary, direction: x, forces: [{station: 0 m}, {station: 0 m}]}
          - {role: primary, direction: x, forces: [{station: 0 m}]}
          - {role: primary, direction: y, forces: [{station: 0 m}, {station: 0 m}, {station: 0 m}]}
      expect: {value: 2}

- id: en1998.beam-combinations
  clause: 5.4.2.1, 4.3.3.5.1
  title: {en: Both ends of a beam have every combination, el: Και τα δύο άκρα της δοκού έχουν όλους τους συνδυασμούς}
  basis: unconfirmed
  note:
    en: Each end needs a row for each sense of the action, and as many rows as most beams of its direction have.
    el: Κάθε άκρο χρειάζεται μία γραμμή για κάθε φορά της δράσης και τόσες γραμμές όσες έχουν οι περισσότερες δοκοί της διεύθυνσής της.
  for: beam
  only: ductile
  when: concrete_building
  let:
    n: min(count(start_rows), count(end_rows))
  yes_no: true
  require: n >= max(usual_beam_rows[direction], 2) or missing(forces)
  examples:
    - given:
        concrete_building: true
        role: primary
        direction: x
        usual_beam_rows.x: 1
        forces: [{station: 0 m}, {station: 0 m}, {station: 4 m}, {station: 4 m}]
      expect: {status: pass}
    - {change: {usual_beam_rows.x: 3}, expect: {status: incomplete}}
    - {change: {forces: [{station: 0 m}, {station: 0 m}, {station: 4 m}]}, expect: {status: incomplete}}

- id: en1998.wall-combinations
  clause: 5.4.2.1, 4.3.3.5.1
  title: {en: Each storey of a wall has every combination, el: Κάθε όροφος του τοιχώματος έχει όλους τους συνδυασμούς}
  basis: unconfirmed
  note:
    en: The foot and the head each need as many rows as the foot of any storey of the same wall.
    el: Ο πόδας και η κεφαλή χρειάζονται τόσες γραμμές όσες έχει ο πόδας οποιουδήποτε ορόφου του ίδιου τοιχώματος.
  for: wall_segment
  when: concrete_building
  let:
    n: min(count(foot_rows), count(forces) - count(foot_rows))
    n_max: max(count(s.foot_rows) for s in wall.segments)
  yes_no: true
  require: n >= n_max or missing(forces)
  examples:
    - given:
        concrete_building: true
        members.walls: [{id: W}]
        members.wall_segments:
          - {id: S1, wall: W, forces: [{location: bottom}, {location: bottom}, {location: top}, {location: top}]}
          - {id: S2, wall: W, forces: [{location: bottom}, {location: top}, {location: top}]}
      subject: S1
      expect: {status: pass}
    - {subject: S2, expect: {status: incomplete}}

- id: en1998.wall-foot-rows
  clause: 5.4.2.1
  title: {en: Forces at the foot of a wall's storey, el: Εντατικά μεγέθη στον πόδα ορόφου τοιχώματος}
  basis: secondary
  for: wall_segment
  derive: foot_rows
  value: "[f for f in forces where f.location == 'bottom']"
  examples:
    - {given: {forces: [{location: bottom}, {location: top}, {location: bottom}]}, expect: {count(value): 2}}

- id: en1998.column-joint-moments
  clause: 4.3.3.5.1(3)
  title: {en: Share of both peak moments that one row holds together, el: Ποσοστό των δύο μέγιστων ροπών που συνυπάρχει σε μία γραμμή}
  basis: unconfirmed
  for: column
  derive: concurrent_share
  symbol: λ_row
  unit: "%"
  let:
    M_x: foot_moment.x
    M_y: foot_moment.y
  value:
    - max(min(abs(f.moment.x) / M_x, abs(f.moment.y) / M_y) for f in foot_rows) if min(M_x, M_y) > 0
    - 100 % otherwise
  examples:
    - given: {forces: [{station: 0 m, moment: {x: -200 kN·m, y: 30 kN·m}}, {station: 0 m, moment: {x: 70 kN·m, y: 100 kN·m}}]}
      expect: {value: 35.0 %}
    - {change: {forces: [{station: 0 m, moment: {x: 0 kN·m, y: 0 kN·m}}]}, expect: {value: 100.0 %}}

- id: en1998.concurrent-components
  clause: 4.3.3.5.1(3)
  title: {en: The columns' rows hold both components together, el: Οι γραμμές των υποστυλωμάτων περιέχουν ταυτόχρονα και τις δύο συνιστώσες}
  basis: unconfirmed
  note:
    en: The percentage rule puts its share of one peak moment beside the other. A storey's average may fall short by 5 points.
    el: >-
      Ο ποσοστιαίος συνδυασμός θέτει το ποσοστό του από τη μία μέγιστη ροπή δίπλα στην άλλη. Ο μέσος όρος του ορόφου μπορεί να υπολείπεται
      κατά 5 μονάδες.
  for: storey
  when:
    - if: concrete_building and count(columns) > 0
      else: {en: The storey has no concrete columns., el: Ο όροφος δεν έχει υποστυλώματα από σκυρόδεμα.}
    - if: analysis.method != 'time-history' and analysis.component_combination == 'percentage'
      else: {en: The percentage rule is not used., el: Δεν χρησιμοποιείται ο ποσοστιαίος συνδυασμός.}
  yes_no: true
  require: mean(columns.concurrent_share) >= analysis.accompanying_component - 5 %
  examples:
    - given:
        concrete_building: true
        id: L1
        analysis: {method: response-spectrum, component_combination: percentage, accompanying_component: 30 %}
        members.columns: [{storey: L1, concurrent_share: 30 %}, {storey: L1, concurrent_share: 50 %}]
      expect: {status: pass, ratio: 0.625}
    - {change: {members.columns: [{storey: L1, concurrent_share: 5 %}]}, expect: {status: fail, ratio: 5.00}}
    - {change: {analysis.component_combination: srss}, expect: {status: not-applicable}}
