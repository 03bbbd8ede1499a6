- id: aashto.non-seismic-displacement
  clause: "12.1"
  title: {en: Displacement under non-seismic forces, el: Μετατόπιση από μη σεισμικές δυνάμεις}
  basis: text
  require: abs(isolation.non_seismic_force) <= service_resistance(isolation.non_seismic_displacement_limit)
  examples:
    - {given: {isolation.non_seismic_force: 450 kN, isolation.non_seismic_displacement_limit: 10 mm, isolation.restraints: [], isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {status: pass, utilisation: 0.7500}}
    - {change: {isolation.non_seismic_force: -700 kN}, expect: {status: fail}}

- id: aashto.force-gain
  clause: "12.2"
  title: {en: Rise of force over the second half of the travel, el: Αύξηση της δύναμης στο δεύτερο μισό της διαδρομής}
  basis: text
  derive: force_gain
  symbol: ΔF
  unit: kip
  value: system_lower_force(bearing_displacement, 0) - system_lower_force(50 % * bearing_displacement, 0)
  examples:
    - {given: {bearing_displacement: 220 mm, isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]}, expect: {value: 1100 kN}}
    - given:
        bearing_displacement: 7.13 in
        isolation.isolator_types: [{id: A, kind: curved-slider, count: 1, curvature_radius: 152 in, vertical_load: {dead: 450 kip}, lower_bound: {friction: 0.0879, yield_displacement: 0.04 in}}]
      expect: {value: 10.56 kip}
      within: 0.1 %
      source: IsoVis demonstration report on a fictitious hospital (arithmetic only)

- id: aashto.least-force-gain
  clause: "12.2"
  title: {en: Least rise of force, el: Ελάχιστη αύξηση της δύναμης}
  basis: text
  derive: least_force_gain
  symbol: ΔF_min
  unit: kip
  value: 0.025 * isolation.supported_weight
  examples:
    - {given: {isolation.supported_weight: 4800 kip}, expect: {value: 120.0 kip}}

- id: aashto.has-restoring-force
  clause: "12.2"
  title: {en: The system has a restoring force, el: Το σύστημα διαθέτει δύναμη επαναφοράς}
  basis: text
  derive: has_restoring_force
  value: force_gain >= least_force_gain
  examples:
    - {given: {force_gain: 121 kip, least_force_gain: 120 kip}, expect: {value: true}}
    - {change: {force_gain: 119 kip}, expect: {value: false}}

- id: aashto.exception-displacement
  clause: "12.2"
  title: {en: Travel needed without a restoring force, el: Απαιτούμενη διαδρομή χωρίς δύναμη επαναφοράς}
  basis: corrected
  note:
    en: The text joins the two displacements with "or" and omits the site coefficient; the larger is taken, with the coefficient.
    el: Το κείμενο συνδέει τις δύο μετατοπίσεις με «ή» και παραλείπει τον συντελεστή θέσης· λαμβάνεται η μεγαλύτερη, με τον συντελεστή.
  derive: exception_displacement
  symbol: D_req
  unit: in
  value: max(3.0 * governing_displacement, 36 in * acceleration * site_coefficient)
  examples:
    - {given: {bearing_displacement: 8 in, acceleration: 0.4, site_coefficient: 1.5}, expect: {value: 24.00 in}}
    - {change: {site_coefficient: 2}, expect: {value: 28.80 in}}

- id: aashto.travel-without-restoring
  clause: "12.2"
  title: {en: The travel suffices without a restoring force, el: Η διαδρομή επαρκεί χωρίς δύναμη επαναφοράς}
  basis: text
  derive: has_spare_travel
  value: min(isolation.isolator_types.displacement_capacity) >= exception_displacement
  examples:
    - given: {exception_displacement: 24 in, isolation.isolator_types: [{id: A, displacement_capacity: 25 in}, {id: B, displacement_capacity: 30 in}]}
      expect: {value: true}
    - {change: {exception_displacement: 28 in}, expect: {value: false}}

- id: aashto.restoring-force
  clause: "12.2"
  title: {en: Lateral restoring force, el: Οριζόντια δύναμη επαναφοράς}
  basis: text
  require: force_gain >= least_force_gain or has_spare_travel
  examples:
    - {given: {force_gain: 480 kip, least_force_gain: 120 kip, has_spare_travel: true}, expect: {status: pass, utilisation: 0.2500}}
    - {change: {force_gain: 100 kip, has_spare_travel: false}, expect: {status: fail, utilisation: 1.200}}
    - {change: {force_gain: 0 kip}, expect: {status: pass}}

- id: aashto.exception-clearance
  clause: "12.2"
  title: {en: Clearance without a restoring force, el: Διάκενο χωρίς δύναμη επαναφοράς}
  basis: text
  note: {en: The isolators can travel only as far as the gap allows., el: Οι μονωτήρες μετακινούνται μόνο όσο επιτρέπει το διάκενο.}
  when: [{if: not has_restoring_force, else: {en: The system has a restoring force., el: Το σύστημα διαθέτει δύναμη επαναφοράς.}}]
  require: isolation.clearance >= exception_displacement
  examples:
    - given: {has_restoring_force: false, exception_displacement: 900 mm, isolation.clearance: 1 m}
      expect: {status: pass, utilisation: 0.9000}
    - {change: {isolation.clearance: 800 mm}, expect: {status: fail, utilisation: 1.125}}
    - {change: {has_restoring_force: true}, expect: {status: not-applicable}}

- id: aashto.vertical-safety
  clause: "12.3"
  title: {en: Safety under vertical load when not displaced, el: Ασφάλεια σε κατακόρυφο φορτίο χωρίς οριζόντια μετατόπιση}
  basis: text
  for: isolator_type
  require: 3 * (vertical_load.dead + vertical_load.live) <= vertical_capacity
  examples:
    - {given: {vertical_load: {dead: 300 kip, live: 90 kip}, vertical_capacity: 1500 kip}, expect: {status: pass, utilisation: 0.7800}}
    - {change: {vertical_capacity: 1100 kip}, expect: {status: fail}}

- id: aashto.stable-displacement
  clause: "12.3"
  title: {en: Displacement at which the isolators must be stable, el: Μετατόπιση στην οποία οι μονωτήρες πρέπει να είναι ευσταθείς}
  basis: text
  derive: stable_displacement
  symbol: D_stab
  unit: in
  value:
    - 1.1 * total_bearing_displacement if has_restoring_force and isolation.maximum_credible_spectrum
    - 1.5 * total_bearing_displacement if has_restoring_force
    - 2.2 * governing_displacement if isolation.maximum_credible_spectrum
    - 3.0 * governing_displacement otherwise
  examples:
    - {given: {total_bearing_displacement: 10 in, bearing_displacement: 8 in, has_restoring_force: true, isolation.maximum_credible_spectrum: false}, expect: {value: 15.00 in}}
    - {change: {isolation.maximum_credible_spectrum: true}, expect: {value: 11.00 in}}
    - {change: {has_restoring_force: false}, expect: {value: 24.00 in}}
    - {change: {has_restoring_force: false, isolation.maximum_credible_spectrum: true}, expect: {value: 17.60 in}}

- id: aashto.displacement-capacity
  clause: "12.3"
  title: {en: Stability when displaced, el: Ευστάθεια σε οριζόντια μετατόπιση}
  basis: text
  for: isolator_type
  require: stable_displacement <= displacement_capacity
  examples:
    - {given: {stable_displacement: 15 in, displacement_capacity: 16 in}, expect: {status: pass, utilisation: 0.9375}}
    - {change: {displacement_capacity: 11 in}, expect: {status: fail}}

- id: aashto.vertical-stability
  clause: "12.3"
  title: {en: Stability under the maximum vertical load, el: Ευστάθεια με το μέγιστο κατακόρυφο φορτίο}
  basis: text
  for: isolator_type
  require: vertical_load.dead + vertical_load.seismic <= stable_vertical_load.maximum
  examples:
    - {given: {vertical_load: {dead: 300 kip, seismic: 60 kip}, stable_vertical_load.maximum: 450 kip}, expect: {status: pass, utilisation: 0.8000}}
    - {change: {stable_vertical_load.maximum: 350 kip}, expect: {status: fail}}

- id: aashto.minimum-vertical-load
  clause: "12.3"
  title: {en: Stability under the minimum vertical load, el: Ευστάθεια με το ελάχιστο κατακόρυφο φορτίο}
  basis: text
  for: isolator_type
  require: vertical_load.dead - vertical_load.seismic >= stable_vertical_load.minimum
  yes_no: true
  examples:
    - {given: {vertical_load: {dead: 100 kip, seismic: 60 kip}, stable_vertical_load.minimum: 0 kip}, expect: {status: pass}}
    - {change: {vertical_load: {dead: 100 kip, seismic: 110 kip}}, expect: {status: fail}}
