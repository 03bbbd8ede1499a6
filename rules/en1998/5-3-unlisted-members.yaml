# Storeys whose tables hold only some of the members: basements, and those said to have braces or the like.
- id: en1998.nearly-fixed-storey
  clause: 4.3.1
  title: {en: "The storey barely sways, as a basement", el: "Ο όροφος μετατίθεται ελάχιστα, όπως ένα υπόγειο"}
  basis: unconfirmed
  note:
    en: In both directions its drift ratio, and that of every storey below, is under a quarter of the building's largest.
    el: >-
      Και στις δύο διευθύνσεις η ανηγμένη σχετική μετακίνησή του, όπως και κάθε υποκείμενου ορόφου, είναι κάτω από το ένα τέταρτο της
      μέγιστης του κτιρίου.
  for: storey
  derive: nearly_fixed
  let:
    lower: {value: "concat(before(storey), [storey])", en: This storey and those below, el: Ο όροφος και οι υποκείμενοι}
    r_x: max(s.analysis_drift.x / s.height for s in lower) / max(s.analysis_drift.x / s.height for s in building.storeys)
    r_y: max(s.analysis_drift.y / s.height for s in lower) / max(s.analysis_drift.y / s.height for s in building.storeys)
  value: count(after(storey)) > 0 and max(r_x, r_y) < 0.25
  examples:
    - given: {building.storeys: [{id: B1, height: 3 m, drift: {x: 0.2 mm, y: 1.45 mm}}, {id: L1, height: 4 m, drift: {x: 8 mm, y: 8 mm}}]}
      subject: B1
      expect: {value: true}
    - {subject: L1, expect: {value: false}}
    - change: {building.storeys: [{id: B1, height: 3 m, drift: {x: 0.2 mm, y: 1.55 mm}}, {id: L1, height: 4 m, drift: {x: 8 mm, y: 8 mm}}]}
      subject: B1
      expect: {value: false}

- id: en1998.unlisted-basement
  clause: 5.4.2.1
  title: {en: A basement whose walls are not listed, el: Υπόγειο του οποίου τα τοιχώματα δεν δίνονται}
  basis: unconfirmed
  for: storey
  derive: unlisted_basement
  value: (carried_shear.x < shear_to_carry.x or carried_shear.y < shear_to_carry.y) and nearly_fixed
  examples:
    - {given: {nearly_fixed: true, carried_shear: {x: 950 kN, y: 950 kN}, shear_to_carry: {x: 900 kN, y: 900 kN}}, expect: {value: false}}
    - {change: {carried_shear.y: 100 kN}, expect: {value: true}}
    - {change: {carried_shear.y: 100 kN, nearly_fixed: false}, expect: {value: false}}

- id: en1998.rigid-basement
  clause: 5.4.2.1, 5.8.1
  title: {en: Storey taken as a rigid basement, el: Όροφος που θεωρείται άκαμπτο υπόγειο}
  basis: unconfirmed
  for: storey
  only: concrete_building and unlisted_basement
  ask:
    en: >-
      This storey barely sways and its listed members do not carry its shear, so its equilibrium and stiffness were not checked, nor the
      walls' share of the base shear. Is it a basement whose perimeter walls carry the rest, and were they verified?
    el: >-
      Ο όροφος μετατίθεται ελάχιστα και τα μέλη που δίνονται δεν φέρουν την τέμνουσά του, οπότε δεν ελέγχθηκαν η ισορροπία και η δυσκαμψία
      του ούτε το ποσοστό των τοιχωμάτων στην τέμνουσα βάσης. Είναι υπόγειο του οποίου τα περιμετρικά τοιχώματα φέρουν το υπόλοιπο, και
      έχουν αυτά ελεγχθεί;
  examples:
    - {given: {concrete_building: true, unlisted_basement: true}, expect: {status: review}}

- id: en1998.storey-has-unlisted-members
  clause: 5.4.2.1
  title: {en: The storey is said to have members that are not listed, el: Δηλώνεται ότι ο όροφος έχει μέλη που δεν δίνονται}
  basis: unconfirmed
  for: storey
  derive: has_unlisted_members
  value: given(unlisted_members) and unlisted_members
  examples:
    - {given: {unlisted_members: true}, expect: {value: true}}
    - {change: {unlisted_members: ~}, expect: {value: false}}

- id: en1998.storey-is-wholly-listed
  clause: 5.4.2.1
  title: {en: The tables hold all the members of the storey, el: Οι πίνακες περιέχουν όλα τα μέλη του ορόφου}
  basis: unconfirmed
  for: storey
  derive: wholly_listed
  value: not has_unlisted_members and not unlisted_basement
  examples:
    - {given: {unlisted_members: false, unlisted_basement: false}, expect: {value: true}}
    - {change: {unlisted_members: true}, expect: {value: false}}
    - {change: {unlisted_basement: true}, expect: {value: false}}

- id: en1998.unlisted-members
  clause: 5.4.2.1
  title: {en: Members that the tables cannot hold, el: Μέλη που δεν περιγράφονται στους πίνακες}
  basis: unconfirmed
  for: storey
  only: concrete_building and has_unlisted_members
  let:
    η_x: {value: carried_shear.x / abs(shear.x), unit: "%", en: Listed share of the shear along x, el: Μερίδιο των μελών που δίνονται κατά x}
    η_y: {value: carried_shear.y / abs(shear.y), unit: "%", en: Listed share of the shear along y, el: Μερίδιο των μελών που δίνονται κατά y}
  concerns: [unlisted_members]
  ask:
    en: >-
      The storey's shear, load, overturning moment and drift were not held against its members, since some are said to be left out. Do those
      carry the rest, and were they verified by other means?
    el: >-
      Η τέμνουσα, το φορτίο, η ροπή ανατροπής και η μετακίνηση του ορόφου δεν αντιπαραβλήθηκαν με τα μέλη του, επειδή δηλώνεται ότι ορισμένα
      παραλείπονται. Φέρουν αυτά το υπόλοιπο, και έχουν ελεγχθεί με άλλον τρόπο;
  examples:
    - given: {concrete_building: true, unlisted_members: true, carried_shear: {x: 400 kN, y: 900 kN}, shear: {x: -1000 kN, y: 1200 kN}}
      expect: {status: review, η_x: 40.0 %, η_y: 75.0 %}
