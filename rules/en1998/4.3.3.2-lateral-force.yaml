- id: en1998.lateral-force-method
  clause: 4.3.3.2
  title: {en: The analysis is by lateral forces, el: Η ανάλυση γίνεται με τη μέθοδο οριζόντιας φόρτισης}
  basis: text
  derive: lateral_force_method
  value: analysis.method in ['lateral-force', 'single-mode']
  examples:
    - {given: {analysis.method: lateral-force}, expect: {value: true}}
    - {given: {analysis.method: response-spectrum}, expect: {value: false}}

- id: en1998.lateral-force-period
  clause: 4.3.3.2.1
  title: {en: Period for the lateral force method, el: Ιδιοπερίοδος για τη μέθοδο οριζόντιας φόρτισης}
  basis: text
  case: direction
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
  require: analysis.fundamental_period[direction] <= min(4 * corner_period, 2 s)
  examples:
    - {given: {analysis.method: lateral-force, site.ground_type: A, analysis.fundamental_period.x: 1.2 s}, expect: {status: pass, utilisation: 0.7500}}
    - {change: {analysis.fundamental_period.x: 1.8 s}, expect: {status: fail, utilisation: 1.125}}
    - {change: {site.ground_type: D, analysis.fundamental_period.x: 2.2 s}, expect: {status: fail, utilisation: 1.100}}
    - {change: {analysis.method: response-spectrum}, expect: {status: not-applicable}}

- id: en1998.lateral-force-regularity
  clause: 4.3.3.2.1
  title: {en: Regularity for the lateral force method, el: Κανονικότητα για τη μέθοδο οριζόντιας φόρτισης}
  basis: text
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
  yes_no: true
  require: elevation_regularity
  examples:
    - {given: {analysis.method: lateral-force, elevation_regularity: true}, expect: {status: pass}}
    - {change: {elevation_regularity: false}, expect: {status: fail}}
    - {change: {analysis.method: response-spectrum}, expect: {status: not-applicable}}

- id: en1998.lateral-base-shear
  clause: 4.3.3.2.2(1)
  title: {en: Base shear of the lateral force method, el: Τέμνουσα βάσης της μεθόδου οριζόντιας φόρτισης}
  basis: secondary
  case: direction
  when: lateral_force_method
  derive: lateral_base_shear
  symbol: F_b
  unit: kN
  let:
    S_d: {value: "design_spectrum(analysis.fundamental_period[direction], analysis.behaviour_factor[direction])", unit: g}
    λ: if analysis.fundamental_period[direction] <= 2 * corner_period and count(building.storeys) > 2 then 0.85 else 1
  value: S_d * total_mass * λ
  examples:
    - given: {analysis.method: lateral-force, site.zone: Z2, site.ground_type: B, building.importance_class: II, analysis.behaviour_factor: {x: 3.9, y: 3}, analysis.fundamental_period.x: 1 s, total_mass: 2000 t, building.storeys: [{id: L1}, {id: L2}, {id: L3}]}
      expect: {value: 1539 kN}
    - {change: {analysis.fundamental_period.x: 1.02 s}, expect: {value: 1775 kN}}
    - {change: {building.storeys: [{id: L1}, {id: L2}]}, expect: {value: 1810 kN}}
    - given: {analysis.method: lateral-force, site.national_values: recommended-type-1, design_ground_acceleration: 2.4525 m/s^2, site.ground_type: B, analysis.behaviour_factor.x: 3, analysis.fundamental_period.x: 0.92 s, total_mass: 2362 t, building.storeys: [{id: L1}, {id: L2}, {id: L3}, {id: L4}, {id: L5}, {id: L6}]}
      within: 0.07 %
      source: "JRC report EUR 25204 EN (2012), pp. 29 and 49, as transcribed in a public test file"
      expect: {value: 2676 kN}

- id: en1998.base-shear
  clause: 4.3.3.2.2
  title: {en: Base shear, el: Τέμνουσα βάσης}
  basis: secondary
  case: direction
  checks_action: true
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
  require: abs(analysis.stated_base_shear[direction]) >= 0.98 * lateral_base_shear[direction]
  examples:
    - {given: {analysis.method: lateral-force, lateral_base_shear.x: 3000 kN, analysis.stated_base_shear.x: -3000 kN}, expect: {status: pass, utilisation: 0.9800}}
    - {change: {analysis.stated_base_shear.x: 2450 kN}, expect: {status: fail, utilisation: 1.200}}
    - {change: {analysis.method: response-spectrum}, expect: {status: not-applicable}}

- id: en1998.period-formula
  clause: 4.3.3.2.2(3)
  title: {en: Fundamental period from a formula, el: Θεμελιώδης ιδιοπερίοδος από προσεγγιστική σχέση}
  basis: secondary
  note:
    en: The formulas of the walls' area and of the top displacement are unconfirmed.
    el: Οι σχέσεις της διατομής των τοιχωμάτων και της μετακίνησης κορυφής δεν έχουν επιβεβαιωθεί.
  case: direction
  checks_action: true
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
    - {if: analysis.period_source != 'dynamics', else: {en: The period comes from structural dynamics., el: Η ιδιοπερίοδος προκύπτει από δυναμικό υπολογισμό.}}
  fails_if:
    - if: analysis.period_source != 'top-displacement' and building_height > 40 m
      because: {en: The formula of the height holds up to 40 m., el: Η σχέση του ύψους ισχύει έως τα 40 m.}
  let:
    C_t:
      - 0.075 / sqrt(building.effective_wall_area[direction] / 1 m^2) if analysis.period_source == 'wall-area'
      - 0.085 if building.material == 'steel' and building.system[direction] in ['one-bay-frame', 'multi-bay-frame']
      - 0.075 if building.material == 'concrete' and building.system[direction] in ['one-bay-frame', 'multi-bay-frame']
      - 0.075 if building.material == 'steel' and building.system[direction] == 'eccentric-bracing'
      - 0.050 otherwise
    T_est:
      - 2 s * sqrt(analysis.gravity_top_displacement[direction] / 1 m) if analysis.period_source == 'top-displacement'
      - C_t * (building_height / 1 m)^0.75 * 1 s otherwise
  require: analysis.fundamental_period[direction] <= 1.02 * T_est
  examples:
    - given: {analysis.method: lateral-force, analysis.period_source: height, building_height: 16 m, building.material: concrete, building.system: {x: multi-bay-frame, y: uncoupled-walls}, analysis.fundamental_period.x: 0.6 s}
      expect: {status: pass, utilisation: 0.9804}
    - {change: {building.material: steel}, expect: {status: pass, utilisation: 0.8651}}
    - {change: {building.material: steel, building.system: {x: eccentric-bracing, y: uncoupled-walls}}, expect: {status: pass, utilisation: 0.9804}}
    - {change: {building.system: {x: coupled-walls, y: uncoupled-walls}}, expect: {status: fail, utilisation: 1.471}}
    - {change: {analysis.period_source: wall-area, building.effective_wall_area.x: 2 m^2}, expect: {status: fail, utilisation: 1.386}}
    - {change: {analysis.period_source: top-displacement, analysis.gravity_top_displacement.x: 160 mm, building_height: 50 m}, expect: {status: pass, utilisation: 0.7353}}
    - {change: {building_height: 40 m}, expect: {status: pass}}
    - {change: {building_height: 41 m}, expect: {status: fail}}
    - {change: {analysis.period_source: dynamics}, expect: {status: not-applicable}}

- id: en1998.floor-displacement
  clause: 4.3.4
  title: {en: Displacement of the floor from the analysis, el: Μετακίνηση της πλάκας από την ανάλυση}
  basis: secondary
  for: storey
  case: direction
  derive: floor_displacement
  symbol: d_e
  unit: mm
  value: sum(below.analysis_drift[direction] for below in before(storey)) + analysis_drift[direction]
  examples:
    - given: {building.storeys: [{id: L1, shear.x: 1 kN, drift.x: 10 mm, stated_mass: 1 t}, {id: L2, shear.x: 1 kN, drift.x: -5 mm, stated_mass: 1 t}, {id: L3, shear.x: 1 kN, drift.x: 4 mm, stated_mass: 1 t}]}
      subject: L2
      expect: {value: 15.00 mm}

- id: en1998.rayleigh-period
  clause: 4.3.3.2.2(2)
  title: {en: Fundamental period against the storey drifts, el: Θεμελιώδης ιδιοπερίοδος και μετακινήσεις των ορόφων}
  basis: corrected
  note:
    en: The code asks for no such comparison, so it only warns. The Rayleigh quotient of the submitted shears and drifts estimates the period; a longer stated one lowers the base shear.
    el: Ο κανονισμός δεν ζητά τη σύγκριση αυτή, οπότε δίνει μόνο προειδοποίηση. Το πηλίκο Rayleigh των τεμνουσών και των μετακινήσεων της μελέτης εκτιμά την ιδιοπερίοδο· μεγαλύτερη δηλωμένη τιμή μειώνει την τέμνουσα βάσης.
  case: direction
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
    - {if: analysis.period_source == 'dynamics', else: {en: The period comes from a formula of the code., el: Η ιδιοπερίοδος προκύπτει από σχέση του κανονισμού.}}
  recommend: analysis.fundamental_period[direction] <= 1.02 * period_of_drifts[direction]
  examples:
    - given: {analysis.method: lateral-force, analysis.period_source: dynamics, analysis.fundamental_period.x: 0.47 s, building.storeys: [{id: L1, shear.x: 2000 kN, drift.x: 10 mm, stated_mass: 500 t}, {id: L2, shear.x: 1100 kN, drift.x: 6 mm, stated_mass: 400 t}]}
      expect: {status: pass, utilisation: 0.9689}
    - {change: {analysis.fundamental_period.x: 0.6 s}, expect: {status: warning, utilisation: 1.237}}
    - {change: {analysis.period_source: height}, expect: {status: not-applicable}}

- id: en1998.force-shape
  clause: 4.3.3.2.3
  title: {en: Ordinate that shapes the storey forces, el: Τεταγμένη κατανομής των δυνάμεων των ορόφων}
  basis: secondary
  for: storey
  case: direction
  when: lateral_force_method
  derive: force_shape
  symbol: s
  value:
    - mode_shape[direction] if any(given(level.mode_shape[direction]) for level in building.storeys)
    - floor_level / building_height otherwise
  examples:
    - {given: {analysis.method: lateral-force, building.storeys: [{id: L1, height: 4 m}, {id: L2, height: 6 m}]}, subject: L1, expect: {value: 0.4000}}
    - {change: {building.storeys: [{id: L1, mode_shape.x: 0.55}, {id: L2, mode_shape.x: 1}]}, expect: {value: 0.5500}}

- id: en1998.storey-force
  clause: 4.3.3.2.3
  title: {en: Horizontal force on the floor, el: Οριζόντια δύναμη στην πλάκα}
  basis: secondary
  for: storey
  case: direction
  when: lateral_force_method
  derive: storey_force
  symbol: F
  unit: kN
  value: lateral_base_shear[direction] * force_shape[direction] * seismic_mass / sum(level.force_shape[direction] * level.seismic_mass for level in building.storeys)
  examples:
    - given: {analysis.method: lateral-force, lateral_base_shear: {x: 2676 kN, y: 3621 kN}, building.storeys: [{id: L1, height: 4 m, stated_mass: 408 t}, {id: L2, height: 3 m, stated_mass: 396 t}, {id: L3, height: 3 m, stated_mass: 396 t}, {id: L4, height: 3 m, stated_mass: 396 t}, {id: L5, height: 3 m, stated_mass: 396 t}, {id: L6, height: 3 m, stated_mass: 372 t}]}
      within: 0.4 %
      source: "JRC report EUR 25204 EN (2012), pp. 29 and 49, as transcribed in a public test file"
      expect: {building.storeys.storey_force.x: [162 kN, 276 kN, 394 kN, 512 kN, 630 kN, 703 kN], building.storeys.storey_force.y: [220 kN, 373 kN, 533 kN, 692 kN, 852 kN, 951 kN]}

- id: en1998.storey-shear
  clause: 4.3.3.2.3
  title: {en: Storey shear of the lateral forces, el: Τέμνουσα ορόφου από τις οριζόντιες δυνάμεις}
  basis: secondary
  for: storey
  case: direction
  checks_action: true
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
  let:
    V_req: {value: "storey_force[direction] + sum(above.storey_force[direction] for above in after(storey))", unit: kN}
  require: abs(shear[direction]) >= 0.98 * V_req
  examples:
    - given: {analysis.method: lateral-force, building.storeys: [{id: L1, storey_force.x: 200 kN}, {id: L2, storey_force.x: 400 kN, shear.x: -1000 kN}, {id: L3, storey_force.x: 600 kN}]}
      subject: L2
      expect: {status: pass, utilisation: 0.9800}
    - change: {building.storeys: [{id: L1, storey_force.x: 200 kN}, {id: L2, storey_force.x: 400 kN, shear.x: 700 kN}, {id: L3, storey_force.x: 600 kN}]}
      expect: {status: fail, utilisation: 1.400}
    - {change: {analysis.method: response-spectrum}, expect: {status: not-applicable}}
