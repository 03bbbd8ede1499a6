# A three-span highway bridge on lead-rubber bearings, in US units. x runs along the deck.
# The project is invented, and its test records are simulated.
format: 1
project:
  name: Three-span overcrossing on lead-rubber bearings
  revision: A
codes: [aashto]

site:
  acceleration_coefficient: 0.3
  soil_profile: II

analysis:
  method: single-mode

isolation:
  essential_bridge: true
  regular_bridge: true
  supported_weight: 2400 kip
  maximum_credible_spectrum: false
  orthogonal_share: 30 %
  restraints: []
  clearance: 10 in
  non_seismic_force: 120 kip
  non_seismic_displacement_limit: 0.5 in

  stated_design_displacement: 5.1 in
  stated_total_design_displacement: 5.5 in
  stated_substructure_shear: 570 kip

  isolator_types:
    - id: pier
      kind: lead-rubber
      count: 8
      bonded_diameter: 24 in
      layer_thickness: 0.375 in
      layer_count: 18
      lead_diameter: 4.25 in
      reinforcement: steel
      lower_bound: {lead_yield_stress: 1150 psi, shear_modulus: 62 psi}
      upper_bound: {lead_yield_stress: 1500 psi, shear_modulus: 78 psi}
      elastomer: {youngs_modulus: 260 psi, material_constant: 0.8, elongation_at_break: 600 %}
      vertical_load: {dead: 220 kip, live: 80 kip, seismic: 30 kip, seismic_live: 0 kip}
      vertical_capacity: 1400 kip
      stable_vertical_load: {minimum: 140 kip, maximum: 300 kip}
      displacement_capacity: 9 in
      service_displacement: 0.5 in
      rotation: 0.003 rad
      production_stiffness: 10.8 kip/in
      production_loop_area: 205 kip·in
    - id: abutment
      kind: lead-rubber
      count: 8
      bonded_size: {x: 20 in, y: 22 in}
      layer_thickness: 0.375 in
      layer_count: 20
      lead_diameter: 2.75 in
      reinforcement: steel
      lower_bound: {lead_yield_stress: 1150 psi, shear_modulus: 62 psi}
      upper_bound: {lead_yield_stress: 1500 psi, shear_modulus: 78 psi}
      elastomer: {youngs_modulus: 260 psi, material_constant: 0.8, elongation_at_break: 600 %}
      vertical_load: {dead: 80 kip, live: 45 kip, seismic: 18 kip, seismic_live: 0 kip}
      vertical_capacity: 950 kip
      stable_vertical_load: {minimum: 40 kip, maximum: 120 kip}
      displacement_capacity: 9 in
      service_displacement: 1.1 in
      rotation: 0.005 rad
      production_stiffness: 6.8 kip/in
      production_loop_area: 109 kip·in

  substructures:
    - {id: A1, kind: abutment, isolator_type: abutment, isolator_count: 4, stated_design_force: 120 kip}
    - {id: P1, kind: multiple-column-bent, isolator_type: pier, isolator_count: 4, response_modification: 1.5, stated_design_force: 120 kip}
    - {id: P2, kind: multiple-column-bent, isolator_type: pier, isolator_count: 4, response_modification: 1.5, stated_design_force: 120 kip}
    - {id: A2, kind: abutment, isolator_type: abutment, isolator_count: 4, stated_design_force: 120 kip}

  prototype_tests:
    - {id: PT1-service, isolator_type: pier, specimen: PT1, kind: non-seismic, vertical_load: 220 kip, loops: {file: records/PT1-service.csv}}
    - {id: PT1-steps, isolator_type: pier, specimen: PT1, kind: increments, load_case: typical, vertical_load: 220 kip, loops: {file: records/PT1-steps.csv}}
    - {id: PT1-endurance, isolator_type: pier, specimen: PT1, kind: endurance, vertical_load: 220 kip, loops: {file: records/PT1-endurance.csv}}
    - {id: PT1-static-maximum, isolator_type: pier, specimen: PT1, kind: stability, load_case: maximum, vertical_load: 300 kip, held_displacement: 9 in, remained_stable: true}
    - {id: PT1-static-minimum, isolator_type: pier, specimen: PT1, kind: stability, load_case: minimum, vertical_load: 140 kip, held_displacement: 9 in, remained_stable: true}
    - {id: PT2-service, isolator_type: pier, specimen: PT2, kind: non-seismic, vertical_load: 220 kip, loops: {file: records/PT2-service.csv}}
    - {id: PT2-steps, isolator_type: pier, specimen: PT2, kind: increments, load_case: typical, vertical_load: 220 kip, loops: {file: records/PT2-steps.csv}}
    - {id: PT2-endurance, isolator_type: pier, specimen: PT2, kind: endurance, vertical_load: 220 kip, loops: {file: records/PT2-endurance.csv}}
    - {id: PT2-static-maximum, isolator_type: pier, specimen: PT2, kind: stability, load_case: maximum, vertical_load: 300 kip, held_displacement: 9 in, remained_stable: true}
    - {id: PT2-static-minimum, isolator_type: pier, specimen: PT2, kind: stability, load_case: minimum, vertical_load: 140 kip, held_displacement: 9 in, remained_stable: true}
    - {id: AT1-service, isolator_type: abutment, specimen: AT1, kind: non-seismic, vertical_load: 80 kip, loops: {file: records/AT1-service.csv}}
    - {id: AT1-steps, isolator_type: abutment, specimen: AT1, kind: increments, load_case: typical, vertical_load: 80 kip, loops: {file: records/AT1-steps.csv}}
    - {id: AT1-endurance, isolator_type: abutment, specimen: AT1, kind: endurance, vertical_load: 80 kip, loops: {file: records/AT1-endurance.csv}}
    - {id: AT1-static-maximum, isolator_type: abutment, specimen: AT1, kind: stability, load_case: maximum, vertical_load: 120 kip, held_displacement: 9 in, remained_stable: true}
    - {id: AT1-static-minimum, isolator_type: abutment, specimen: AT1, kind: stability, load_case: minimum, vertical_load: 40 kip, held_displacement: 9 in, remained_stable: true}
    - {id: AT2-service, isolator_type: abutment, specimen: AT2, kind: non-seismic, vertical_load: 80 kip, loops: {file: records/AT2-service.csv}}
    - {id: AT2-steps, isolator_type: abutment, specimen: AT2, kind: increments, load_case: typical, vertical_load: 80 kip, loops: {file: records/AT2-steps.csv}}
    - {id: AT2-endurance, isolator_type: abutment, specimen: AT2, kind: endurance, vertical_load: 80 kip, loops: {file: records/AT2-endurance.csv}}
    - {id: AT2-static-maximum, isolator_type: abutment, specimen: AT2, kind: stability, load_case: maximum, vertical_load: 120 kip, held_displacement: 9 in, remained_stable: true}
    - {id: AT2-static-minimum, isolator_type: abutment, specimen: AT2, kind: stability, load_case: minimum, vertical_load: 40 kip, held_displacement: 9 in, remained_stable: true}

  proof_tests: {file: proof-tests.csv}
  shear_tests:
    - {id: P-3, isolator_type: pier, vertical_load: 220 kip, loops: {file: records/P-3-shear.csv}}
    - {id: P-6, isolator_type: pier, vertical_load: 220 kip, loops: {file: records/P-6-shear.csv}}
    - {id: A-3, isolator_type: abutment, vertical_load: 80 kip, loops: {file: records/A-3-shear.csv}}
    - {id: A-6, isolator_type: abutment, vertical_load: 80 kip, loops: {file: records/A-6-shear.csv}}
