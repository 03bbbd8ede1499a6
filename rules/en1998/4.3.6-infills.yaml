# Infills are stated for the building, for its storeys and for its columns. The three must agree.
- id: en1998.storey-has-infills
  clause: 4.3.6
  title: {en: An infill resistance is stated for the storey, el: Δηλώνεται αντοχή τοιχοπληρώσεων για τον όροφο}
  basis: secondary
  for: storey
  derive: infilled
  value: (given(infill_resistance.x) and infill_resistance.x > 0) or (given(infill_resistance.y) and infill_resistance.y > 0)
  examples:
    - {given: {infill_resistance: {x: 0 kN, y: 0 kN}}, expect: {value: false}}
    - {change: {infill_resistance.x: 900 kN}, expect: {value: true}}
    - {change: {infill_resistance: {y: 900 kN}}, expect: {value: true}}

- id: en1998.absent-infills
  clause: 4.3.6.1
  title: {en: Infills said to be absent are absent, el: Οι τοιχοπληρώσεις που δηλώνεται ότι δεν υπάρχουν δεν υπάρχουν}
  basis: secondary
  when:
    - if: building.masonry_infills == 'none'
      else: {en: The building is said to have infills., el: Δηλώνεται ότι το κτίριο έχει τοιχοπληρώσεις.}
  let:
    n_s:
      value: count([level for level in building.storeys where level.infilled])
      en: Storeys with an infill resistance
      el: Όροφοι με αντοχή τοιχοπληρώσεων
    n_c:
      value: if given(members.columns) then count([c for c in members.columns where given(c.infill) and c.infill != 'none']) else 0
      en: Columns beside infills
      el: Υποστυλώματα σε επαφή με τοιχοπληρώσεις
  yes_no: true
  require: n_s + n_c == 0
  examples:
    - {given: {building: {masonry_infills: none, storeys: [{infilled: false}]}, members.columns: [{infill: none}]}, expect: {status: pass}}
    - {change: {building.storeys: [{infilled: true}]}, expect: {status: fail}}
    - {change: {members.columns: [{infill: partial}]}, expect: {status: fail}}

- id: en1998.infills-at-columns
  clause: 5.9
  title: {en: The infills touch some column, el: Οι τοιχοπληρώσεις εφάπτονται σε κάποιο υποστύλωμα}
  basis: unconfirmed
  note:
    en: The building's infills must show at some column, and so must those of each storey with an infill resistance.
    el: Οι τοιχοπληρώσεις του κτιρίου πρέπει να εμφανίζονται σε κάποιο υποστύλωμα, όπως και εκείνες κάθε ορόφου με αντοχή τοιχοπληρώσεων.
  when:
    - if: ductile_concrete and building.masonry_infills != 'none' and any(c.role == 'primary' for c in members.columns)
      else: {en: There are no ductile concrete frames with infills., el: Δεν υπάρχουν πλάστιμα τοιχοπληρωμένα πλαίσια από σκυρόδεμα.}
  let:
    bare:
      value: "[s for s in building.storeys where s.infilled and count(s.columns) > 0 and all(c.infill == 'none' for c in s.columns)]"
      en: Infilled storeys whose columns are all free
      el: Τοιχοπληρωμένοι όροφοι με όλα τα υποστυλώματα ελεύθερα
  yes_no: true
  require: any(c.infill != 'none' for c in members.columns) and count(bare) == 0
  examples:
    - given:
        ductile_concrete: true
        building: {masonry_infills: uniform-in-plan, storeys: [{id: L1, infilled: false}, {id: L2, infilled: true}]}
        members.columns: [{storey: L1, role: primary, infill: none}, {storey: L2, role: primary, infill: one-side}]
      expect: {status: pass}
    - {change: {building.storeys: [{id: L1, infilled: true}, {id: L2, infilled: true}]}, expect: {status: fail}}
    - {change: {members.columns: [{storey: L1, role: primary, infill: none}]}, expect: {status: fail}}

- id: en1998.infill-resistance-listed
  clause: 4.3.6.3.2
  title: {en: Infills beside the columns have a resistance, el: Οι τοιχοπληρώσεις δίπλα στα υποστυλώματα έχουν αντοχή}
  basis: unconfirmed
  note:
    en: A storey's infills stated as nothing would hide a soft storey below it.
    el: Μηδενική δηλωμένη αντοχή των τοιχοπληρώσεων ενός ορόφου θα έκρυβε μαλακό όροφο κάτω από αυτόν.
  for: storey
  only: ductile_concrete and given(infill_resistance.x) and given(infill_resistance.y)
  yes_no: true
  require: infilled or not any(c.infill == 'both-sides' for c in columns where c.role == 'primary')
  examples:
    - given:
        ductile_concrete: true
        id: L1
        infill_resistance: {x: 0 kN, y: 0 kN}
        members.columns: [{storey: L1, role: primary, infill: both-sides}]
      expect: {status: fail}
    - {change: {infill_resistance.y: 800 kN}, expect: {status: pass}}

- id: en1998.brittle-infills
  clause: 4.4.3.2(1)
  title: {en: Masonry infills count as brittle elements, el: Οι τοιχοπληρώσεις λογίζονται ως ψαθυρά στοιχεία}
  basis: secondary
  when:
    - if: building.non_structural_elements != 'brittle'
      else: {en: The strictest limit on drift is used., el: Εφαρμόζεται το αυστηρότερο όριο σχετικής μετακίνησης.}
  yes_no: true
  require: building.masonry_infills == 'none'
  examples:
    - {given: {building: {non_structural_elements: ductile, masonry_infills: none}}, expect: {status: pass}}
    - {change: {building.masonry_infills: uniform-in-plan}, expect: {status: fail}}

- id: en1998.corner-infills
  clause: 5.9(3)
  title: {en: A corner column has no infills on both sides, el: Γωνιακό υποστύλωμα δεν έχει τοιχοπληρώσεις εκατέρωθεν}
  basis: unconfirmed
  note:
    en: One beam of each direction marks a corner. Infills on one side make the whole height critical.
    el: Μία δοκός σε κάθε διεύθυνση δηλώνει γωνία. Τοιχοπλήρωση από τη μία πλευρά καθιστά κρίσιμο όλο το ύψος.
  for: column
  only: >-
    ductile_concrete and role == 'primary' and infill == 'both-sides' and count(top_joint.beam_ends.x) == 1 and
    count(top_joint.beam_ends.y) == 1
  yes_no: true
  require: 2 * confined_length >= max(clear_height.x, clear_height.y)
  examples:
    - given:
        ductile_concrete: true
        role: primary
        infill: both-sides
        top_joint.beam_ends: {x: [{width: 300 mm}], y: [{width: 300 mm}]}
        clear_height: {x: 2.6 m, y: 2.4 m}
        confined_length: 0.65 m
      expect: {status: fail, ratio: 2.000}
    - {change: {confined_length: 1.3 m}, expect: {status: pass}}
