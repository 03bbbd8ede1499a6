- id: en1998.analysis-drift
  clause: 4.3.4
  title: {en: Storey drift from the analysis, el: Σχετική μετακίνηση ορόφου από την ανάλυση}
  basis: secondary
  for: storey
  case: direction
  derive: analysis_drift
  symbol: d_re
  unit: mm
  value:
    - abs(drift[direction]) if not given(drift_ratio[direction])
    - abs(drift_ratio[direction]) * height if not given(drift[direction])
    - max(abs(drift[direction]), abs(drift_ratio[direction]) * height) otherwise
  examples:
    - {given: {height: 3 m, drift.x: -8 mm}, expect: {value: 8.000 mm}}
    - {change: {drift_ratio.x: 0.003}, expect: {value: 9.000 mm}}
    - {change: {drift_ratio.x: 0.002}, expect: {value: 8.000 mm}}
    - {change: {drift.x: ~, drift_ratio.x: -0.002}, expect: {value: 6.000 mm}}

- id: en1998.design-drift
  clause: 4.3.4
  title: {en: Design storey drift, el: Σχετική μετακίνηση σχεδιασμού του ορόφου}
  basis: secondary
  for: storey
  case: direction
  derive: design_drift
  symbol: d_r
  unit: mm
  value: analysis.behaviour_factor[direction] * analysis_drift[direction]
  examples:
    - {given: {analysis.behaviour_factor: {x: 3.9, y: 3}, drift: {x: 8 mm, y: 3 mm}}, expect: {value: 31.20 mm}}
    - {change: {height: 3 m}, case: y, expect: {value: 9.000 mm}}

- id: en1998.drift-sensitivity
  clause: 4.4.2.2(2)
  title: {en: Drift sensitivity coefficient, el: Συντελεστής ευαισθησίας σχετικής μετακίνησης}
  basis: secondary
  for: storey
  case: direction
  derive: drift_sensitivity
  symbol: θ
  let:
    P_tot: {value: gravity_load + sum(above.gravity_load for above in after(storey)), unit: kN}
  value: P_tot * design_drift[direction] / (abs(shear[direction]) * height)
  examples:
    - given: {building.storeys: [{id: L1, gravity_load: 981 kN, design_drift.x: 7.5 mm, shear.x: 600 kN, height: 3.5 m}, {id: L2, gravity_load: 981 kN, design_drift.x: 7.143 mm, shear.x: 500 kN, height: 3 m}, {id: L3, gravity_load: 784.8 kN, design_drift.x: 5 mm, shear.x: 300 kN, height: 3 m}]}
      source: "MemoriaCalc design notes, section 12.8"
      expect: {building.storeys.drift_sensitivity.x: [0.0098, 0.0084, 0.0044]}
    - given: {gravity_load: 5000 kN, design_drift.x: 10 mm, shear.x: 500 kN, height: 3 m}
      source: "norma-ntc tests (rafse/norma-ntc), the same formula in NTC 2018"
      expect: {value: 0.0333}
    - given: {gravity_load: 10000 kN, design_drift.x: 50 mm, shear.x: 1000 kN, height: 3 m}
      source: "norma-ntc tests (rafse/norma-ntc), the same formula in NTC 2018"
      expect: {value: 0.1667}

- id: en1998.sensitivity-limits
  clause: 4.4.2.2
  title: {en: Limits of the drift sensitivity, el: Όρια του συντελεστή ευαισθησίας}
  basis: secondary
  table: sensitivity_limits
  columns: [treatment, θ_max]
  rows:
    - [ignored, 0.1]
    - [amplified, 0.2]
    - [analysed, 0.3]

- id: en1998.second-order
  clause: 4.4.2.2
  title: {en: Second-order effects, el: Φαινόμενα δευτέρας τάξεως}
  basis: secondary
  for: storey
  case: direction
  require: drift_sensitivity[direction] <= sensitivity_limits[analysis.second_order_effects].θ_max
  examples:
    - {given: {gravity_load: 10000 kN, design_drift.x: 50 mm, shear.x: 1000 kN, height: 3 m, analysis.second_order_effects: ignored}, expect: {status: fail, utilisation: 1.667}}
    - {change: {analysis.second_order_effects: amplified}, expect: {status: pass, utilisation: 0.8333}}
    - {change: {analysis.second_order_effects: analysed}, expect: {status: pass, utilisation: 0.5556}}
    - {given: {gravity_load: 5000 kN, design_drift.x: 200 mm, shear.x: -800 kN, height: 3 m, analysis.second_order_effects: analysed}, expect: {status: fail, utilisation: 1.389}}

- id: en1998.second-order-amplification
  clause: 4.4.2.2(3)
  title: {en: Amplification for second-order effects, el: Προσαύξηση λόγω φαινομένων δευτέρας τάξεως}
  basis: secondary
  case: direction
  when:
    - {if: analysis.second_order_effects == 'amplified', else: {en: The design does not use the amplification., el: Η μελέτη δεν χρησιμοποιεί την προσαύξηση.}}
    - {if: "sensitivity_limits['ignored'].θ_max < θ_max <= sensitivity_limits['amplified'].θ_max", else: {en: θ lies outside the range of the amplification., el: Το θ βρίσκεται εκτός της περιοχής της προσαύξησης.}}
  let:
    θ_max: max(level.drift_sensitivity[direction] for level in building.storeys)
    f: 1 / (1 - θ_max)
  ask:
    en: Do the submitted member forces include the amplification, up to this factor in the most sensitive storey?
    el: Περιλαμβάνουν τα εντατικά μεγέθη της μελέτης την προσαύξηση, έως τον συντελεστή αυτόν στον πιο ευαίσθητο όροφο;
  examples:
    - {given: {analysis.second_order_effects: amplified, building.storeys: [{id: L1, drift_sensitivity.x: 0.15}]}, expect: {status: review, f: 1.176}}
    - {change: {building.storeys: [{id: L1, drift_sensitivity.x: 0.1}]}, expect: {status: not-applicable}}
    - {change: {building.storeys: [{id: L1, drift_sensitivity.x: 0.25}]}, expect: {status: not-applicable}}
    - {change: {analysis.second_order_effects: analysed}, expect: {status: not-applicable}}

- id: en1998.overturning
  clause: 4.4.2.4
  title: {en: Overturning, el: Ανατροπή}
  basis: text
  note:
    en: The moment is the sum of storey shears times heights, which for a modal analysis lies on the safe side. The resistance is taken as stated.
    el: Η ροπή είναι το άθροισμα των τεμνουσών επί τα ύψη των ορόφων, που για ιδιομορφική ανάλυση είναι υπέρ της ασφαλείας. Η αντίσταση λαμβάνεται από τη μελέτη.
  case: direction
  let:
    M_ov: {value: "sum(abs(level.shear[direction]) * level.height for level in building.storeys)", unit: kN·m}
  require: M_ov <= as_stated(building.overturning_resistance[direction])
  examples:
    - given: {building.storeys: [{id: L1, shear.x: -2000 kN, height: 4 m}, {id: L2, shear.x: 1200 kN, height: 3 m}], building.overturning_resistance.x: 20000 kN·m}
      expect: {status: pass, utilisation: 0.5800}
    - {change: {building.overturning_resistance.x: 10000 kN·m}, expect: {status: fail, utilisation: 1.160}}

- id: en1998.sliding
  clause: 4.4.2.4
  title: {en: Sliding, el: Ολίσθηση}
  basis: text
  case: direction
  require: abs(first(building.storeys).shear[direction]) <= as_stated(building.sliding_resistance[direction])
  examples:
    - given: {building.storeys: [{id: L1, shear.x: -2000 kN, height: 4 m}, {id: L2, shear.x: 1200 kN, height: 3 m}], building.sliding_resistance.x: 2500 kN}
      expect: {status: pass, utilisation: 0.8000}
    - {change: {building.sliding_resistance.x: 1600 kN}, expect: {status: fail, utilisation: 1.250}}

- id: en1998.diaphragm-resistance
  clause: 4.4.2.5
  title: {en: Resistance of a diaphragm, el: Αντοχή διαφράγματος}
  basis: unconfirmed
  note: {en: The recommended overstrength factors are used., el: Λαμβάνονται οι συνιστώμενοι συντελεστές υπεραντοχής.}
  for: diaphragm_section
  let:
    γ_d: if failure_mode == 'brittle' then 1.3 else 1.1
  require: γ_d * abs(force) <= as_stated(resistance)
  examples:
    - {given: {failure_mode: ductile, force: -500 kN, resistance: 600 kN}, expect: {status: pass, utilisation: 0.9167}}
    - {change: {failure_mode: brittle}, expect: {status: fail, utilisation: 1.083}}

- id: en1998.foundation-resistance
  clause: 4.4.2.6
  title: {en: Capacity design of a foundation, el: Ικανοτικός έλεγχος θεμελίου}
  basis: unconfirmed
  note:
    en: Both senses of the seismic action are covered by adding magnitudes. The effects need not exceed those of an elastic response. The resistances are taken as stated.
    el: Οι δύο φορές της σεισμικής δράσης καλύπτονται με άθροιση απόλυτων τιμών. Τα μεγέθη δεν χρειάζεται να υπερβαίνουν εκείνα της ελαστικής απόκρισης. Οι αντιστάσεις λαμβάνονται από τη μελέτη.
  for: foundation_element
  case: direction
  let:
    q: analysis.behaviour_factor[direction]
    α_Ω: foundation_overstrength_factor[direction] * max(overstrength[direction], 1)
    α_CD:
      - 1 if building.ductility_class == 'DCL'
      - min(α_Ω, q) if not shared
      - min(α_Ω, 1.4, q) if given(overstrength[direction])
      - min(1.4, q) otherwise
    N_Fd: {value: "abs(gravity[direction].axial) + α_CD * abs(seismic[direction].axial)", unit: kN}
    V_Fd: {value: "abs(gravity[direction].shear) + α_CD * abs(seismic[direction].shear)", unit: kN}
    M_Fd: {value: "abs(gravity[direction].moment) + α_CD * abs(seismic[direction].moment)", unit: kN·m}
  require: N_Fd <= resistance[direction].axial and V_Fd <= resistance[direction].shear and M_Fd <= resistance[direction].moment
  examples:
    - given: {building.ductility_class: DCM, analysis.behaviour_factor.x: 3, shared: false, overstrength.x: 1.5, gravity.x: {axial: 1000 kN, shear: -20 kN, moment: 50 kN·m}, seismic.x: {axial: -300 kN, shear: 100 kN, moment: 200 kN·m}, resistance.x: {axial: 2000 kN, shear: 400 kN, moment: 600 kN·m}}
      expect: {status: pass, utilisation: 0.7250, V_Fd: 170.0 kN, M_Fd: 350.0 kN·m}
    - {change: {analysis.behaviour_factor.x: 3.1}, expect: {status: pass, utilisation: 0.7700}}
    - {change: {overstrength.x: 5}, expect: {status: fail, utilisation: 1.083}}
    - {change: {overstrength.x: 0.8}, expect: {status: pass, utilisation: 0.6500}}
    - {change: {shared: true}, expect: {status: pass, utilisation: 0.7100}}
    - {change: {shared: true, overstrength.x: ~}, expect: {status: pass, utilisation: 0.7100}}
    - {change: {shared: true, overstrength.x: 1.2}, expect: {status: pass, utilisation: 0.6800}}
    - {change: {building.ductility_class: DCL}, expect: {status: pass, utilisation: 0.6500}}
    - {change: {resistance.x.shear: 100 kN}, expect: {status: fail, utilisation: 1.700}}

- id: en1998.separation
  clause: 4.4.2.7
  title: {en: Width of a seismic joint, el: Εύρος αντισεισμικού αρμού}
  basis: unconfirmed
  note:
    en: The displacement is the sum of the submitted drifts, so it includes torsion only as far as they do. A property line has no floors, and gets no reduction.
    el: Η μετακίνηση είναι το άθροισμα των σχετικών μετακινήσεων της μελέτης, άρα περιλαμβάνει τη στρέψη μόνο όσο εκείνες. Το όριο ιδιοκτησίας δεν έχει πλάκες και δεν δικαιολογεί μείωση.
  for: neighbour
  let:
    d_s: {value: "if direction == 'x' then analysis.behaviour_factor.x * storey.floor_displacement.x else analysis.behaviour_factor.y * storey.floor_displacement.y", unit: mm}
    k: if floors_aligned then 0.7 else 1
    Δ_min:
      - d_s if kind == 'property-line'
      - k * sqrt(d_s^2 + displacement^2) otherwise
  require: gap >= Δ_min
  examples:
    - given: {kind: property-line, direction: x, gap: 100 mm, storey.floor_displacement: {x: 20 mm, y: 40 mm}, analysis.behaviour_factor: {x: 3.9, y: 3}, displacement: 50 mm, floors_aligned: false}
      expect: {status: pass, utilisation: 0.7800}
    - {change: {direction: y}, expect: {status: fail, utilisation: 1.200}}
    - {change: {kind: same-property, direction: y}, expect: {status: fail, utilisation: 1.300}}
    - {change: {kind: same-property, direction: y, floors_aligned: true}, expect: {status: pass, utilisation: 0.9100}}

- id: en1998.drift-limits
  clause: 4.4.3.2
  title: {en: Limits of the storey drift, el: Όρια της σχετικής μετακίνησης ορόφου}
  basis: secondary
  table: drift_limits
  columns: [elements, γ_max]
  rows:
    - [brittle, 0.005]
    - [ductile, 0.0075]
    - [none, 0.010]

- id: en1998.damage-limitation
  clause: 4.4.3.2
  title: {en: Damage limitation, el: Περιορισμός βλαβών}
  basis: secondary
  for: storey
  case: direction
  let:
    d_lim: {value: "drift_limits[building.non_structural_elements].γ_max * height", unit: mm}
  require: damage_reduction_factor * design_drift[direction] <= d_lim
  examples:
    - given: {building.importance_class: II, design_drift.x: 15 mm, height: 3 m, building.non_structural_elements: brittle}
      source: "Public implementation notes on EN 1998-1 4.4.3.2"
      expect: {status: pass, utilisation: 0.5000, d_lim: 15.0 mm}
    - {change: {building.non_structural_elements: ductile}, source: "Public implementation notes on EN 1998-1 4.4.3.2", expect: {status: pass, utilisation: 0.3333, d_lim: 22.5 mm}}
    - {change: {building.non_structural_elements: none}, source: "Public implementation notes on EN 1998-1 4.4.3.2", expect: {status: pass, utilisation: 0.2500, d_lim: 30.0 mm}}
    - {change: {design_drift.x: 28 mm, height: 2.8 m}, expect: {status: pass, utilisation: 1.000}}
    - {change: {design_drift.x: 36 mm}, expect: {status: fail, utilisation: 1.200}}

- id: en1998.sensitivity-plot
  clause: 4.4.2.2
  title: {en: Drift sensitivity over the height, el: Συντελεστής ευαισθησίας καθ' ύψος}
  plot: en1998.second-order
  x: {en: Drift sensitivity θ, el: Συντελεστής ευαισθησίας θ}
  y: {unit: m, en: Height, el: Ύψος}
  let:
    z: {value: "[level.floor_level - side * level.height for level in building.storeys for side in [1, 0]]", en: Levels, el: Στάθμες}
  series:
    - {style: line, en: Along x, el: Κατά x, x: "[level.drift_sensitivity.x for level in building.storeys for side in [1, 0]]", y: z}
    - {style: line, en: Along y, el: Κατά y, x: "[level.drift_sensitivity.y for level in building.storeys for side in [1, 0]]", y: z}
    - {style: dashed, en: Limit, el: Όριο, x: "[sensitivity_limits[analysis.second_order_effects].θ_max for side in [1, 0]]", y: "[0 m, building_height]"}

- id: en1998.drift-plot
  clause: 4.4.3.2
  title: {en: Storey drift over the height, el: Σχετική μετακίνηση ορόφων καθ' ύψος}
  plot: en1998.damage-limitation
  x: {unit: "%", en: Drift ratio ν·dr/h, el: Ανηγμένη σχετική μετακίνηση ν·dr/h}
  y: {unit: m, en: Height, el: Ύψος}
  let:
    z: {value: "[level.floor_level - side * level.height for level in building.storeys for side in [1, 0]]", en: Levels, el: Στάθμες}
  series:
    - {style: line, en: Along x, el: Κατά x, x: "[damage_reduction_factor * level.design_drift.x / level.height for level in building.storeys for side in [1, 0]]", y: z}
    - {style: line, en: Along y, el: Κατά y, x: "[damage_reduction_factor * level.design_drift.y / level.height for level in building.storeys for side in [1, 0]]", y: z}
    - {style: dashed, en: Limit, el: Όριο, x: "[drift_limits[building.non_structural_elements].γ_max for side in [1, 0]]", y: "[0 m, building_height]"}
