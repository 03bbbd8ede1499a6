# The effects stated for the foundations against the building that they carry. No code sets these margins.
- id: en1998.founded-members
  clause: 4.4.2.6
  title: {en: Columns and walls of the lowest storey, el: Υποστυλώματα και τοιχώματα του κατώτατου ορόφου}
  basis: unconfirmed
  derive: founded_members
  symbol: n_v
  value: count(first(building.storeys).crossing_columns) + count(first(building.storeys).wall_segments)
  examples:
    - given: {building.storeys: [{id: L1, crossing_columns: [{id: A}, {id: B}]}], members.wall_segments: [{storey: L1}]}
      expect: {value: 3}

- id: en1998.all-foundations-listed
  clause: 4.4.2.6
  title: {en: The listed foundations carry the whole building, el: Τα θεμέλια που δίνονται φέρουν ολόκληρο το κτίριο}
  basis: unconfirmed
  note:
    en: They do if the foundation is said to be continuous, or if there is one for each column and wall.
    el: Αυτό ισχύει αν η θεμελίωση δηλώνεται συνεχής ή αν δίνεται ένα για κάθε υποστύλωμα και τοίχωμα.
  derive: all_foundations_listed
  value: >-
    (given(building.foundation_type) and building.foundation_type == 'continuous') or (concrete_building and count(building.foundations) >=
    founded_members)
  examples:
    - given: {concrete_building: true, founded_members: 2, building: {foundation_type: isolated, foundations: [{id: F1}]}}
      expect: {value: false}
    - {change: {founded_members: 1}, expect: {value: true}}
    - {change: {building.foundation_type: continuous}, expect: {value: true}}

- id: en1998.foundation-equilibrium
  clause: 4.4.2.6
  title:
    en: The foundations carry the building's load, shear and moment
    el: Τα θεμέλια φέρουν το φορτίο, την τέμνουσα και τη ροπή του κτιρίου
  basis: unconfirmed
  note:
    en: >-
      The margin on the load and the shear is 10 %. Seismic axial forces are taken to act at the edge of the plan. A basement may pass shear
      and moment to the soil beside it.
    el: >-
      Το περιθώριο στο φορτίο και στην τέμνουσα είναι 10 %. Οι σεισμικές αξονικές δυνάμεις θεωρείται ότι δρουν στο άκρο της κάτοψης. Ένα
      υπόγειο μπορεί να μεταβιβάζει τέμνουσα και ροπή στο πλευρικό έδαφος.
  case: direction
  when:
    - {if: all_foundations_listed, else: {en: Only some of the foundations are listed., el: Δίνονται μόνο ορισμένα θεμέλια.}}
  let:
    lowest: {value: first(building.storeys), en: The lowest storey, el: Ο κατώτατος όροφος}
    ΣN_G: sum(abs(f.gravity[direction].axial) for f in building.foundations)
    ΣV_E: sum(abs(f.seismic[direction].shear) for f in building.foundations)
    ΣM_E: sum(abs(f.seismic[direction].moment) + abs(f.seismic[direction].axial) * lowest.size[direction] / 2 for f in building.foundations)
  yes_no: true
  require: >-
    ΣN_G >= 0.9 * lowest.load_above and (lowest.nearly_fixed or (ΣV_E >= 0.9 * abs(lowest.shear[direction]) and ΣM_E >=
    max(lowest.least_overturning[direction], modal_overturning[direction])))
  examples:
    - given:
        all_foundations_listed: true
        modal_overturning.x: 5000 kN·m
        building.storeys: [{nearly_fixed: false, load_above: 10000 kN, shear.x: 1000 kN, size.x: 20 m, least_overturning.x: 6000 kN·m}]
        building.foundations: [{gravity.x.axial: 12000 kN, seismic.x: {axial: -200 kN, shear: 1000 kN, moment: 8000 kN·m}}]
      expect: {status: pass, ratio: 0.900}
    - {change: {modal_overturning.x: 12000 kN·m}, expect: {status: fail, ratio: 1.200}}
    - change: {building.foundations: [{gravity.x.axial: 6000 kN, seismic.x: {axial: 0 kN, shear: 1000 kN, moment: 8000 kN·m}}]}
      expect: {status: fail, ratio: 1.500}
    - change: {building.foundations: [{gravity.x.axial: 12000 kN, seismic.x: {axial: 200 kN, shear: 1000 kN, moment: 2000 kN·m}}]}
      expect: {status: fail, ratio: 1.500}

- id: en1998.heaviest-footing
  clause: 4.4.2.6
  title: {en: Some foundation carries the heaviest column, el: Κάποιο θεμέλιο φέρει το βαρύτερο υποστύλωμα}
  basis: unconfirmed
  note:
    en: The margin of 25 % allows for load that tie beams spread.
    el: Το περιθώριο 25 % καλύπτει το φορτίο που κατανέμουν οι συνδετήριες δοκοί.
  case: direction
  when:
    - if: concrete_building and count(first(building.storeys).crossing_columns) > 0
      else: {en: The lowest storey has no concrete columns., el: Ο κατώτατος όροφος δεν έχει υποστυλώματα από σκυρόδεμα.}
  let:
    N_c: max(first(building.storeys).crossing_columns.gravity_force)
    N_F: max(abs(f.gravity[direction].axial) for f in building.foundations)
  yes_no: true
  require: N_F >= 0.75 * N_c
  examples:
    - given:
        concrete_building: true
        building.storeys: [{crossing_columns: [{gravity_force: 500 kN}, {gravity_force: 1200 kN}]}]
        building.foundations: [{gravity.x.axial: 600 kN}, {gravity.x.axial: 1500 kN}]
      expect: {status: pass, ratio: 0.600}
    - {change: {building.foundations: [{gravity.x.axial: 600 kN}]}, expect: {status: fail, ratio: 1.500}}

- id: en1998.unlisted-foundations
  clause: 4.4.2.6
  title: {en: Foundations that are not listed, el: Θεμέλια που δεν δίνονται}
  basis: unconfirmed
  when:
    - if: not all_foundations_listed
      else: {en: The listed foundations carry the whole building., el: Τα θεμέλια που δίνονται φέρουν ολόκληρο το κτίριο.}
  concerns: [building.foundations]
  ask:
    en: >-
      The foundations listed may not be all, so their forces were not added up against the building's. Do they include the critical ones,
      with the forces of the members that they carry?
    el: >-
      Τα θεμέλια που δίνονται μπορεί να μην είναι όλα, οπότε οι δυνάμεις τους δεν αθροίστηκαν έναντι εκείνων του κτιρίου. Περιλαμβάνουν τα
      κρίσιμα, με τις δυνάμεις των μελών που φέρουν;
  examples:
    - {given: {all_foundations_listed: false}, expect: {status: review}}
    - {change: {all_foundations_listed: true}, expect: {status: not-applicable}}

- id: en1998.continuous-foundation-listed
  clause: EN 1998-5 5.4.1.2
  title: {en: A continuous foundation carries several members, el: Η συνεχής θεμελίωση φέρει περισσότερα από ένα μέλη}
  basis: unconfirmed
  when:
    - if: given(building.foundation_type) and building.foundation_type == 'continuous'
      else: {en: The foundation is not said to be continuous., el: Η θεμελίωση δεν δηλώνεται συνεχής.}
    - if: any(given(f.shared) for f in building.foundations) or building.ductility_class != 'DCL'
      else: {en: No check reads which foundations are shared., el: Κανένας έλεγχος δεν χρησιμοποιεί το ποια θεμέλια είναι κοινά.}
  yes_no: true
  require: any(f.shared for f in building.foundations)
  examples:
    - {given: {building: {foundation_type: continuous, foundations: [{shared: true}, {shared: false}]}}, expect: {status: pass}}
    - {change: {building.foundations: [{shared: false}]}, expect: {status: fail}}
    - {change: {building.foundations: [{id: F}], building.ductility_class: DCL}, expect: {status: not-applicable}}

- id: en1998.tie-beam-loads
  clause: EN 1998-5 5.4.1.2
  title:
    en: The tie beams' axial forces agree with the columns
    el: Οι αξονικές δυνάμεις των συνδετήριων δοκών συμφωνούν με τα υποστυλώματα
  basis: unconfirmed
  note:
    en: No tie joins less than the lightest member, and some tie joins the heaviest column to another. The margin is 10 %.
    el: >-
      Καμία δοκός δεν συνδέει φορτίο μικρότερο από του ελαφρύτερου μέλους, και κάποια συνδέει το βαρύτερο υποστύλωμα με ένα άλλο. Το
      περιθώριο είναι 10 %.
  when:
    - if: concrete_building and ties_needed and not continuous_foundation and count(building.tie_beams) > 0 and count(N_G) > 0
      else:
        en: No tie beams are needed between concrete columns.
        el: Δεν απαιτούνται συνδετήριες δοκοί μεταξύ υποστυλωμάτων από σκυρόδεμα.
  let:
    N_G:
      value: first(building.storeys).crossing_columns.gravity_force
      en: Gravity forces of the columns
      el: Δυνάμεις βαρύτητας των υποστυλωμάτων
    N_t:
      value: "[abs(tie.mean_column_axial_force) for tie in building.tie_beams]"
      en: Forces stated for the ties
      el: Δηλωμένες δυνάμεις των συνδετήριων δοκών
    N_min: min(concat(N_G, first(building.storeys).wall_segments.greatest_axial_force))
  yes_no: true
  require: min(N_t) >= 0.9 * N_min and max(N_t) >= 0.9 * mean([N_min, max(N_G)])
  examples:
    - given:
        concrete_building: true
        ties_needed: true
        members.wall_segments: []
        building.storeys: [{crossing_columns: [{gravity_force: 500 kN}, {gravity_force: 1500 kN}]}]
        building.tie_beams: [{mean_column_axial_force: 750 kN}, {mean_column_axial_force: 1200 kN}]
      expect: {status: pass, ratio: 0.750}
    - change: {building.tie_beams: [{mean_column_axial_force: 300 kN}, {mean_column_axial_force: 1200 kN}]}
      expect: {status: fail, ratio: 1.500}
