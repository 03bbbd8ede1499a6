- id: aashto.damping-factors
  clause: Table 2
  title: {en: Damping coefficient, el: Συντελεστής απόσβεσης}
  basis: corrected
  note: {en: The translation gives this table the title of Table 1., el: Η μετάφραση δίνει στον πίνακα αυτόν τον τίτλο του Πίνακα 1.}
  table: damping_factors
  columns: [β, B]
  rows:
    - [2 %, 0.8]
    - [5 %, 1.0]
    - [10 %, 1.2]
    - [20 %, 1.5]
    - [30 %, 1.7]

- id: aashto.damping-factor
  clause: 7.1.1
  title: {en: Damping coefficient, el: Συντελεστής απόσβεσης}
  basis: text
  function: damping_factor
  symbol: B
  of: {β: "%"}
  value: interpolate_held(β, damping_factors.β, damping_factors.B)
  examples:
    - {given: {β: 0 %}, expect: {value: 0.8000}}
    - {given: {β: 3 %}, expect: {value: 0.8667}}
    - {given: {β: 7 %}, expect: {value: 1.080}}
    - {given: {β: 15 %}, expect: {value: 1.350}}
    - {given: {β: 25 %}, expect: {value: 1.600}}
    - {given: {β: 40 %}, expect: {value: 1.700}}

- id: aashto.displacement-formula
  clause: 7.1.1
  title: {en: Displacement for a period and a damping, el: Μετατόπιση για δεδομένη περίοδο και απόσβεση}
  basis: text
  function: displacement_for
  symbol: d
  unit: in
  of: {T_e: s, B: number}
  value: 10 in * acceleration * site_coefficient * (T_e / 1 s) / B
  examples:
    - {given: {T_e: 2 s, B: 1.25, site.acceleration_coefficient: 0.4, site.soil_profile: II}, expect: {value: 9.600 in}}

- id: aashto.next-lower-displacement
  clause: 7.1.1
  title: {en: One round of the iteration with the lower bound, el: Ένα βήμα της επαναληπτικής διαδικασίας με το κάτω όριο}
  basis: text
  note:
    en: Period and loop area come from the lower bound, and the stiffness in the damping from the upper bound. The substructure is rigid.
    el: Η περίοδος και το εμβαδόν βρόχου προκύπτουν από το κάτω όριο και η δυσκαμψία στην απόσβεση από το άνω. Η υποδομή θεωρείται άκαμπτη.
  function: next_lower_displacement
  symbol: d_next
  of: {d: in}
  let:
    T_e: effective_period(system_lower_force(d, 0) / d)
    β: effective_damping(system_lower_loop_area(d, 0), system_upper_force(d, 0) / d, d)
  value: displacement_for(T_e, damping_factor(β))
  examples:
    - given: {d: 200 mm, acceleration: 0.4, site_coefficient: 1.5, isolation.supported_weight: 20000 kN, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}
      expect: {value: 258.8 mm}

- id: aashto.converged-lower-displacement
  clause: 7.1.1
  title: {en: Displacement at which the iteration ends with the lower bound, el: Μετατόπιση σύγκλισης της επαναληπτικής διαδικασίας με το κάτω όριο}
  basis: text
  derive: converged_displacement
  symbol: d_it
  unit: in
  value: fixed_point(d -> next_lower_displacement(d), 4 in)
  equivalent_mutants: {"value: 4 in": The iteration ends at the same point from any start.}
  examples:
    - {given: {acceleration: 0.4, site_coefficient: 1.5, isolation.supported_weight: 20000 kN, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 294.6 mm}}

- id: aashto.next-upper-displacement
  clause: 7.1.1
  title: {en: One round of the iteration with the upper bound, el: Ένα βήμα της επαναληπτικής διαδικασίας με το άνω όριο}
  basis: text
  note:
    en: The upper bound serves throughout.
    el: Το άνω όριο χρησιμοποιείται παντού.
  function: next_upper_displacement
  symbol: d_next
  of: {d: in}
  let:
    T_e: effective_period(system_upper_force(d, 0) / d)
    β: effective_damping(system_upper_loop_area(d, 0), system_upper_force(d, 0) / d, d)
  value: displacement_for(T_e, damping_factor(β))
  examples:
    - given: {d: 200 mm, acceleration: 0.4, site_coefficient: 1.5, isolation.supported_weight: 20000 kN, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}
      expect: {value: 213.8 mm}

- id: aashto.converged-upper-displacement
  clause: 7.1.1
  title: {en: Displacement at which the iteration ends with the upper bound, el: Μετατόπιση σύγκλισης της επαναληπτικής διαδικασίας με το άνω όριο}
  basis: text
  derive: upper_displacement
  symbol: d_u
  unit: in
  value: fixed_point(d -> next_upper_displacement(d), 4 in)
  equivalent_mutants: {"value: 4 in": The iteration ends at the same point from any start.}
  examples:
    - {given: {acceleration: 0.4, site_coefficient: 1.5, isolation.supported_weight: 20000 kN, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 222.5 mm}}

- id: aashto.lower-system-stiffness
  clause: 7.1.1
  title: {en: Minimum effective stiffness of the system, el: Ελάχιστη ενεργός δυσκαμψία του συστήματος}
  basis: text
  derive: lower_system_stiffness
  symbol: k_min
  unit: kip/in
  value: system_lower_force(converged_displacement, 0) / converged_displacement
  examples:
    - {given: {converged_displacement: 200 mm, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 15000 kN/m}}

- id: aashto.upper-system-stiffness
  clause: 7.1.1
  title: {en: Maximum effective stiffness of the system, el: Μέγιστη ενεργός δυσκαμψία του συστήματος}
  basis: text
  derive: upper_system_stiffness
  symbol: k_max
  unit: kip/in
  value: system_upper_force(converged_displacement, 0) / converged_displacement
  examples:
    - {given: {converged_displacement: 200 mm, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 18500 kN/m}}

- id: aashto.system-period
  clause: 7.1.1
  title: {en: Period of the isolated bridge, el: Περίοδος της μονωμένης γέφυρας}
  basis: text
  derive: system_period
  symbol: T_e
  show: true
  value: effective_period(lower_system_stiffness)
  examples:
    - given: {lower_system_stiffness: 8.51 kip/in, isolation.supported_weight: 450 kip}
      expect: {value: 2.32 s}
      within: 0.5 %
      source: IsoVis demonstration report on a fictitious hospital (arithmetic only)

- id: aashto.system-damping
  clause: 13.3.2(b)
  title: {en: Effective damping of the system, el: Ενεργός απόσβεση του συστήματος}
  basis: text
  derive: system_damping
  symbol: β
  unit: "%"
  show: true
  value: effective_damping(system_lower_loop_area(converged_displacement, 0), upper_system_stiffness, converged_displacement)
  examples:
    - {given: {converged_displacement: 200 mm, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 15.49 %}}

- id: aashto.bearing-displacement
  clause: 7.1.1
  title: {en: Design displacement, el: Μετατόπιση σχεδιασμού}
  basis: text
  note: {en: "It equals the displacement at which its period and damping were taken, which confirms the iteration.", el: "Ισούται με τη μετατόπιση στην οποία υπολογίστηκαν η περίοδος και η απόσβεσή της, πράγμα που επιβεβαιώνει τη σύγκλιση."}
  derive: bearing_displacement
  symbol: d_i
  unit: in
  show: true
  value: displacement_for(system_period, damping_factor(system_damping))
  examples:
    - {given: {acceleration: 0.3, site_coefficient: 1.5, isolation.supported_weight: 20000 kN, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 190.9 mm}}

- id: aashto.design-displacement
  clause: 7.1.1
  title: {en: Stated design displacement, el: Μετατόπιση σχεδιασμού της μελέτης}
  basis: text
  require: isolation.stated_design_displacement >= 0.98 * bearing_displacement
  examples:
    - {given: {bearing_displacement: 8 in, isolation.stated_design_displacement: 8 in}, expect: {status: pass, utilisation: 0.9800}}
    - {change: {isolation.stated_design_displacement: 7.2 in}, expect: {status: fail}}

- id: aashto.seismic-coefficient
  clause: 7.1.1
  title: {en: Elastic seismic response coefficient, el: Συντελεστής ελαστικής σεισμικής απόκρισης}
  basis: text
  note: {en: "Each bound is taken at its own displacement, and the larger force governs.", el: "Κάθε όριο λαμβάνεται στη δική του μετατόπιση και ισχύει η μεγαλύτερη δύναμη."}
  derive: seismic_coefficient
  symbol: C_s
  show: true
  let:
    F_min: system_lower_force(governing_displacement, 0)
    F_max: system_upper_force(upper_displacement, 0)
  value: max(F_min, F_max) / isolation.supported_weight
  examples:
    - {given: {bearing_displacement: 200 mm, upper_displacement: 170 mm, isolation.supported_weight: 20000 kN, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 0.1670}}
    - {change: {upper_displacement: 100 mm}, expect: {value: 0.1500}}

- id: aashto.equivalent-force
  clause: 7.1.1
  title: {en: Statically equivalent seismic force, el: Στατικά ισοδύναμη σεισμική δύναμη}
  basis: text
  let:
    F: seismic_coefficient * isolation.supported_weight
  require: abs(isolation.stated_substructure_shear) >= 0.98 * F
  adjust: [isolation.stated_substructure_shear]
  examples:
    - {given: {seismic_coefficient: 0.25, isolation.supported_weight: 4800 kip, isolation.stated_substructure_shear: 1500 kip}, expect: {status: pass, utilisation: 0.7840}}
    - {change: {isolation.stated_substructure_shear: -1100 kip}, expect: {status: fail}}

- id: aashto.supported-weight
  clause: 7.1.1
  title: {en: Seismic weight against the isolators' dead loads, el: Σεισμικό βάρος έναντι των μόνιμων φορτίων των μονωτήρων}
  basis: text
  note: {en: A warning may only mean that a type's load is its largest and not its mean., el: Η προειδοποίηση μπορεί να σημαίνει απλώς ότι το φορτίο ενός τύπου είναι το μέγιστο και όχι το μέσο.}
  recommend: isolation.supported_weight >= 0.98 * isolators_dead_load
  examples:
    - {given: {isolation.supported_weight: 4800 kip, isolators_dead_load: 4800 kip}, expect: {status: pass, utilisation: 0.9800}}
    - {change: {isolators_dead_load: 5200 kip}, expect: {status: warning}}

- id: aashto.slider-loads
  clause: 7.1.1
  title: {en: Loads of the sliders against the seismic weight, el: Φορτία των εφεδράνων ολίσθησης έναντι του σεισμικού βάρους}
  basis: text
  note:
    en: A slider's friction and stiffness are derived from its load, so the loads must add up to the weight. The 5 % allowed is not a figure of the code.
    el: Η τριβή και η δυσκαμψία εφεδράνου ολίσθησης προκύπτουν από το φορτίο του, οπότε τα φορτία πρέπει να αθροίζονται στο βάρος. Η ανοχή 5 % δεν είναι τιμή του κανονισμού.
  when: [{if: any(t.follows_load for t in isolation.isolator_types), else: {en: No bound is derived from a slider's load., el: Κανένα όριο δεν προκύπτει από φορτίο εφεδράνου ολίσθησης.}}]
  require: abs(isolators_dead_load - isolation.supported_weight) <= 5 % * isolation.supported_weight
  yes_no: true
  examples:
    - given: {isolation.supported_weight: 20000 kN, isolation.isolator_types: [{id: A, follows_load: true}], isolators_dead_load: 19000 kN}
      expect: {status: pass}
    - {change: {isolators_dead_load: 21020 kN}, expect: {status: fail}}
    - {change: {isolation.isolator_types: [{id: A, follows_load: false}]}, expect: {status: not-applicable}}

- id: aashto.property-bounds
  clause: 7.1.1
  title: {en: Lower and upper bounds, el: Κάτω και άνω όρια ιδιοτήτων}
  basis: text
  for: isolator_type
  require: bounds_in_order
  yes_no: true
  examples:
    - {given: {bounds_in_order: true}, expect: {status: pass}}
    - {given: {bounds_in_order: false}, expect: {status: fail}}

- id: aashto.orthogonal-forces
  clause: 7.1.2
  title: {en: Combination of the two directions, el: Συνδυασμός των δύο διευθύνσεων}
  basis: unconfirmed
  note: {en: "The share is that of 4.4 of the Standard Specifications, from memory.", el: "Το ποσοστό είναι της 4.4 των Standard Specifications, από μνήμης."}
  when: [{if: "analysis.method != 'time-history'", else: {en: "The analysis is a time history.", el: "Γίνεται ανάλυση χρονοϊστορίας."}}]
  require: isolation.orthogonal_share >= 30 %
  examples:
    - {given: {analysis.method: single-mode, isolation.orthogonal_share: 30 %}, expect: {status: pass, utilisation: 1.000}}
    - {change: {isolation.orthogonal_share: 20 %}, expect: {status: fail}}

- id: aashto.bounds-plot
  clause: 7.1.1
  title: {en: Force and displacement of the isolation system, el: Δύναμη και μετατόπιση του συστήματος μόνωσης}
  plot: aashto.design-displacement
  x: {unit: in, en: Displacement, el: Μετατόπιση}
  y: {unit: kip, en: Force, el: Δύναμη}
  let:
    D: sort_by(d for d in concat([0 in, 1.25 * bearing_displacement], isolation.isolator_types.lower_yield, isolation.isolator_types.upper_yield))
  series:
    - {style: line, en: Lower bound, el: Κάτω όριο, x: D, y: "[system_lower_force(d, 0) for d in D]"}
    - {style: dashed, en: Upper bound, el: Άνω όριο, x: D, y: "[system_upper_force(d, 0) for d in D]"}
    - style: points
      en: Design points
      el: Σημεία σχεδιασμού
      x: "[bearing_displacement, upper_displacement]"
      y: "[system_lower_force(bearing_displacement, 0), system_upper_force(upper_displacement, 0)]"
