- id: en1998.inverted-pendulum
  clause: 5.2.2.1
  title: {en: Mass in the upper third of the height, el: Μάζα στο ανώτερο τρίτο του ύψους}
  basis: corrected
  note:
    en: Half of the mass in the upper third makes an inverted pendulum. Lumped masses would class every low building as one, so each is spread over its own storey.
    el: Η μισή μάζα στο ανώτερο τρίτο ορίζει ανεστραμμένο εκκρεμές. Με συγκεντρωμένες μάζες κάθε χαμηλό κτίριο θα κατατασσόταν έτσι, οπότε καθεμία κατανέμεται στο ύψος του ορόφου της.
  checks_action: true
  when: >-
    building.material == 'concrete' and building.ductility_class != 'DCL'
    and not (building.system.x == 'inverted-pendulum' and building.system.y == 'inverted-pendulum')
  let:
    m_top: {value: "sum(level.seismic_mass * clamp((level.floor_level - 2 / 3 * building_height) / level.height, 0, 1) for level in building.storeys)", unit: t}
  require: m_top < 0.5 * total_mass
  examples:
    - given: {building.material: concrete, building.ductility_class: DCM, building.system: {x: multi-bay-frame, y: uncoupled-walls}, building.storeys: [{id: L1, height: 3 m, stated_mass: 300 t}, {id: L2, height: 3 m, stated_mass: 300 t}, {id: L3, height: 3 m, stated_mass: 300 t}, {id: L4, height: 3 m, stated_mass: 300 t}]}
      expect: {status: pass, utilisation: 0.6667}
    - change: {building.storeys: [{id: L1, height: 3 m, stated_mass: 300 t}, {id: L2, height: 3 m, stated_mass: 300 t}, {id: L3, height: 3 m, stated_mass: 300 t}, {id: L4, height: 3 m, stated_mass: 900 t}]}
      expect: {status: fail, utilisation: 1.111}
    - {change: {building.storeys: [{id: L1, height: 3 m, stated_mass: 300 t}]}, expect: {status: pass, utilisation: 0.6667}}
    - {change: {building.ductility_class: DCL}, expect: {status: not-applicable}}
    - {change: {building.system: {x: inverted-pendulum, y: inverted-pendulum}}, expect: {status: not-applicable}}
    - {change: {building.system: {x: inverted-pendulum, y: uncoupled-walls}}, expect: {status: pass}}
    - {change: {building.material: steel}, expect: {status: not-applicable}}

- id: en1998.system-behaviour
  clause: 5.2.2.1
  title: {en: Behaviour of the structural system, el: Λειτουργία του στατικού συστήματος}
  basis: secondary
  when:
    - {if: building.material == 'concrete', else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - {if: building.ductility_class != 'DCL', else: {en: For DCL the system does not affect q., el: Στην ΚΠΧ το σύστημα δεν επηρεάζει τον q.}}
  ask:
    en: Does the structure act as the type claimed, in its number of bays and the coupling of its walls, and not as an inverted pendulum that yields at the base of one member or of untied columns?
    el: Λειτουργεί ο φορέας όπως ο τύπος που δηλώνεται, ως προς τα ανοίγματα και τη σύζευξη των τοιχωμάτων, και όχι ως ανεστραμμένο εκκρεμές που διαρρέει στη βάση ενός μέλους ή ασύνδετων υποστυλωμάτων;
  examples:
    - {given: {building.material: concrete, building.ductility_class: DCM}, expect: {status: review}}
    - {change: {building.ductility_class: DCL}, expect: {status: not-applicable}}
    - {change: {building.material: steel}, expect: {status: not-applicable}}

# overstrength says whether the value is multiplied by αu/α1.
- id: en1998.basic-behaviour-factors
  clause: 5.2.2.2(2)
  title: {en: Basic values of the behaviour factor, el: Βασικές τιμές του συντελεστή συμπεριφοράς}
  basis: secondary
  table: basic_behaviour_factors
  columns: [system, class, q_0, overstrength]
  keys: 2
  rows:
    - [one-bay-frame, DCM, 3.0, counted]
    - [one-bay-frame, DCH, 4.5, counted]
    - [multi-bay-frame, DCM, 3.0, counted]
    - [multi-bay-frame, DCH, 4.5, counted]
    - [frame-equivalent-dual, DCM, 3.0, counted]
    - [frame-equivalent-dual, DCH, 4.5, counted]
    - [wall-equivalent-dual, DCM, 3.0, counted]
    - [wall-equivalent-dual, DCH, 4.5, counted]
    - [coupled-walls, DCM, 3.0, counted]
    - [coupled-walls, DCH, 4.5, counted]
    - [uncoupled-walls, DCM, 3.0, ignored]
    - [uncoupled-walls, DCH, 4.0, counted]
    - [large-lightly-reinforced-walls, DCM, 3.0, ignored]
    - [torsionally-flexible, DCM, 2.0, ignored]
    - [torsionally-flexible, DCH, 3.0, ignored]
    - [inverted-pendulum, DCM, 1.5, ignored]
    - [inverted-pendulum, DCH, 2.0, ignored]

- id: en1998.governing-system
  clause: 5.2.2.1(6)
  title: {en: Structural system that sets the behaviour factor, el: Στατικό σύστημα που καθορίζει τον συντελεστή συμπεριφοράς}
  basis: secondary
  case: direction
  derive: governing_system
  choice: building.system.x
  value:
    - building.system[direction] if building.system[direction] in ['inverted-pendulum', 'torsionally-flexible']
    - "'torsionally-flexible' if not torsionally_stiff or building.system[across] == 'torsionally-flexible'"
    - building.system[direction] otherwise
  examples:
    - {given: {building.system: {x: multi-bay-frame, y: uncoupled-walls}, torsionally_stiff: true}, expect: {value: multi-bay-frame}}
    - {change: {torsionally_stiff: false}, expect: {value: torsionally-flexible}}
    - {change: {building.system: {x: multi-bay-frame, y: torsionally-flexible}}, expect: {value: torsionally-flexible}}
    - {change: {building.system: {x: inverted-pendulum, y: uncoupled-walls}, torsionally_stiff: false}, expect: {value: inverted-pendulum}}

- id: en1998.system-overstrength
  clause: 5.2.2.2(5)
  title: {en: Overstrength ratio αu/α1, el: Λόγος υπεραντοχής αu/α1}
  basis: secondary
  case: direction
  derive: system_overstrength
  symbol: α_u1
  let:
    n_w:
      - building.wall_count[direction] if given(building.wall_count[direction]) or not given(members.walls)
      - listed_wall_count[direction] otherwise
    α_reg:
      - 1.1 if frames_govern[direction] and count(building.storeys) == 1
      - 1.2 if building.system[direction] == 'one-bay-frame'
      - 1.3 if frames_govern[direction]
      - 1.2 if building.system[direction] != 'uncoupled-walls'
      - 1.1 if n_w > 2
      - 1.0 otherwise
  value:
    - min(as_stated(analysis.overstrength_ratio[direction]), 1.5) if given(analysis.overstrength_ratio[direction])
    - α_reg if plan_regularity
    - (1 + α_reg) / 2 otherwise
  examples:
    - {given: {building.system: {x: multi-bay-frame, y: uncoupled-walls}, plan_regularity: true, building.storeys: [{id: L1}, {id: L2}]}, expect: {value: 1.300}}
    - {change: {building.storeys: [{id: L1}]}, expect: {value: 1.100}}
    - {change: {plan_regularity: false}, expect: {value: 1.150}}
    - {change: {building.system: {x: one-bay-frame, y: uncoupled-walls}}, expect: {value: 1.200}}
    - {change: {building.system: {x: frame-equivalent-dual, y: uncoupled-walls}}, expect: {value: 1.300}}
    - {change: {building.system: {x: wall-equivalent-dual, y: uncoupled-walls}}, expect: {value: 1.200}}
    - {change: {building.system: {x: coupled-walls, y: uncoupled-walls}}, expect: {value: 1.200}}
    - {change: {building.system: {x: uncoupled-walls, y: uncoupled-walls}, building.wall_count.x: 2}, expect: {value: 1.000}}
    - {change: {building.system: {x: uncoupled-walls, y: uncoupled-walls}, building.wall_count.x: 3}, expect: {value: 1.100}}
    - {change: {analysis.overstrength_ratio.x: 1.42}, expect: {value: 1.420}}
    - {change: {analysis.overstrength_ratio.x: 1.8}, expect: {value: 1.500}}

- id: en1998.basic-behaviour-factor
  clause: 5.2.2.2(2)
  title: {en: Basic value of the behaviour factor, el: Βασική τιμή του συντελεστή συμπεριφοράς}
  basis: secondary
  case: direction
  derive: basic_behaviour_factor
  symbol: q_0
  let:
    q_tab: basic_behaviour_factors[governing_system[direction], building.ductility_class].q_0
  value:
    - 1.5 if building.ductility_class == 'DCL'
    - q_tab * system_overstrength[direction] if basic_behaviour_factors[governing_system[direction], building.ductility_class].overstrength == 'counted'
    - q_tab otherwise
  examples:
    - {given: {building.ductility_class: DCL, system_overstrength.x: 1.2}, expect: {value: 1.500}}
    - {change: {governing_system.x: one-bay-frame, building.ductility_class: DCM}, expect: {value: 3.600}}
    - {change: {governing_system.x: one-bay-frame, building.ductility_class: DCH}, expect: {value: 5.400}}
    - {change: {governing_system.x: multi-bay-frame, building.ductility_class: DCM}, expect: {value: 3.600}}
    - {change: {governing_system.x: multi-bay-frame, building.ductility_class: DCH}, expect: {value: 5.400}}
    - {change: {governing_system.x: frame-equivalent-dual, building.ductility_class: DCM}, expect: {value: 3.600}}
    - {change: {governing_system.x: frame-equivalent-dual, building.ductility_class: DCH}, expect: {value: 5.400}}
    - {change: {governing_system.x: wall-equivalent-dual, building.ductility_class: DCM}, expect: {value: 3.600}}
    - {change: {governing_system.x: wall-equivalent-dual, building.ductility_class: DCH}, expect: {value: 5.400}}
    - {change: {governing_system.x: coupled-walls, building.ductility_class: DCM}, expect: {value: 3.600}}
    - {change: {governing_system.x: coupled-walls, building.ductility_class: DCH}, expect: {value: 5.400}}
    - {change: {governing_system.x: uncoupled-walls, building.ductility_class: DCM}, expect: {value: 3.000}}
    - {change: {governing_system.x: uncoupled-walls, building.ductility_class: DCH}, expect: {value: 4.800}}
    - {change: {governing_system.x: large-lightly-reinforced-walls, building.ductility_class: DCM}, expect: {value: 3.000}}
    - {change: {governing_system.x: large-lightly-reinforced-walls, building.ductility_class: DCH}, expect: {value: undefined}}
    - {change: {governing_system.x: torsionally-flexible, building.ductility_class: DCM}, expect: {value: 2.000}}
    - {change: {governing_system.x: torsionally-flexible, building.ductility_class: DCH}, expect: {value: 3.000}}
    - {change: {governing_system.x: inverted-pendulum, building.ductility_class: DCM}, expect: {value: 1.500}}
    - {change: {governing_system.x: inverted-pendulum, building.ductility_class: DCH}, expect: {value: 2.000}}

- id: en1998.allowed-behaviour-factor
  clause: 5.2.2.2(1)
  title: {en: Largest behaviour factor allowed, el: Μέγιστος επιτρεπόμενος συντελεστής συμπεριφοράς}
  basis: secondary
  case: direction
  derive: allowed_behaviour_factor
  symbol: q_max
  let:
    k_R: {value: if elevation_regularity then 1 else 0.8, en: Reduction for irregularity in elevation, el: Μείωση λόγω μη κανονικότητας καθ' ύψος}
    k_w:
      - 1 if frames_govern[direction] or building.system[direction] == 'inverted-pendulum'
      - clamp((1 + wall_aspect[direction]) / 3, 0.5, 1) otherwise
  value:
    - basic_behaviour_factor[direction] if building.ductility_class == 'DCL'
    - max(k_R * basic_behaviour_factor[direction] * k_w, 1.5) otherwise
  examples:
    - given: {basic_behaviour_factor.x: 3.9, elevation_regularity: false, frames_govern.x: true, building.ductility_class: DCM}
      expect: {value: 3.120}

- id: en1998.behaviour-factor
  clause: 5.2.2.2
  title: {en: Behaviour factor, el: Συντελεστής συμπεριφοράς}
  basis: secondary
  case: direction
  checks_action: true
  when:
    - {if: "building.material == 'concrete'", else: {en: Only the behaviour factors of concrete buildings are covered., el: Καλύπτονται μόνο οι συντελεστές συμπεριφοράς των κτιρίων από σκυρόδεμα.}}
  fails_if:
    - if: building.system[direction] == 'large-lightly-reinforced-walls' and building.ductility_class == 'DCH'
      because: {en: Large lightly reinforced walls cannot be designed for DCH., el: Τα μεγάλα ελαφρά οπλισμένα τοιχώματα δεν σχεδιάζονται για ΚΠΥ.}
  require: analysis.behaviour_factor[direction] <= allowed_behaviour_factor[direction]
  examples:
    - given: {building.material: concrete, building.ductility_class: DCM, building.system: {x: multi-bay-frame, y: uncoupled-walls}, analysis.behaviour_factor: {x: 3.9, y: 3}, building.wall_aspect_ratio.y: 4.2, building.regular_in_plan: true, building.regular_in_elevation: true, building.storeys: [{id: L1, size: {x: 30 m, y: 16 m}, eccentricity: {x: 1 m, y: 0.5 m}, torsional_radius: {x: 11 m, y: 10 m}, mass_radius: 9.8 m}, {id: L2, size: {x: 30 m, y: 16 m}, eccentricity: {x: 1 m, y: 0.5 m}, torsional_radius: {x: 11 m, y: 10 m}, mass_radius: 9.8 m}]}
      expect: {status: pass, utilisation: 1.000}
    - change: {building.storeys: [{id: L1, size: {x: 30 m, y: 16 m}, eccentricity: {x: 1 m, y: 0.5 m}, torsional_radius: {x: 11 m, y: 10 m}, mass_radius: 9.8 m}, {id: L2, size: {x: 30 m, y: 16 m}, eccentricity: {x: 3.7 m, y: 0.5 m}, torsional_radius: {x: 11 m, y: 10 m}, mass_radius: 9.8 m}]}
      expect: {status: fail, utilisation: 1.130}
    - {change: {building.regular_in_elevation: false}, expect: {status: fail, utilisation: 1.250}}
    - change: {building.storeys: [{id: L1, size: {x: 30 m, y: 16 m}, eccentricity: {x: 1 m, y: 0.5 m}, torsional_radius: {x: 11 m, y: 10 m}, mass_radius: 9.8 m}, {id: L2, size: {x: 30 m, y: 16 m}, eccentricity: {x: 1 m, y: 0.5 m}, torsional_radius: {x: 11 m, y: 9 m}, mass_radius: 9.8 m}], building.regular_in_plan: false}
      expect: {status: fail, utilisation: 1.950}
    - {change: {building.ductility_class: DCH}, expect: {status: pass, utilisation: 0.6667}}
    - {change: {building.ductility_class: DCL, building.regular_in_elevation: false}, expect: {status: fail, utilisation: 2.600}}
    - {change: {building.material: concrete}, case: y, expect: {status: pass, utilisation: 1.000}}
    - {change: {building.wall_aspect_ratio.y: 1.4}, case: y, expect: {status: fail, utilisation: 1.250}}
    - {change: {building.wall_aspect_ratio.y: 0.2, building.ductility_class: DCH, building.wall_count.y: 2}, case: y, expect: {status: fail, utilisation: 1.500}}
    - {change: {building.wall_aspect_ratio.y: 0.2, building.regular_in_elevation: false}, case: y, expect: {status: fail, utilisation: 2.000}}
    - {change: {building.system: {x: inverted-pendulum, y: uncoupled-walls}, building.ductility_class: DCH}, expect: {status: fail, utilisation: 1.950}}
    - {change: {building.system: {x: large-lightly-reinforced-walls, y: uncoupled-walls}, building.ductility_class: DCH}, expect: {status: fail}}
    - {change: {building.system: {x: large-lightly-reinforced-walls, y: uncoupled-walls}, building.wall_aspect_ratio.x: 1.1}, expect: {status: fail, utilisation: 1.857}}
    - {change: {building.material: steel}, expect: {status: not-applicable}}

- id: en1998.overstrength-ratio
  clause: 5.2.2.2(7)
  title: {en: Overstrength ratio from a pushover analysis, el: Λόγος υπεραντοχής από ανελαστική στατική ανάλυση}
  basis: secondary
  case: direction
  when:
    - {if: "building.material == 'concrete' and given(analysis.overstrength_ratio[direction])", else: {en: The code's own ratio is used., el: Λαμβάνεται ο λόγος του κανονισμού.}}
  let:
    α_u1: system_overstrength[direction]
  ask:
    en: Does a pushover analysis of the whole structure confirm this ratio αu/α1?
    el: Επιβεβαιώνει ανελαστική στατική ανάλυση όλου του φορέα αυτόν τον λόγο αu/α1;
  examples:
    - {given: {building.material: concrete, analysis.overstrength_ratio.x: 1.4}, expect: {status: review}}
    - {change: {analysis.overstrength_ratio.x: ~}, expect: {status: not-applicable}}
