# A four-storey clinic on curved sliders, analysed by the nonlinear static procedure.
# The project is invented, and its test records are simulated.
format: 1
project:
  name: Κλινική σε εφέδρανα ολίσθησης – clinic on curved sliders
  revision: A
codes: [fema356]

site:
  site_class: C
  hazard:
    design: {sxs: 0.8 g, sx1: 0.36 g}
    maximum: {sxs: 1.2 g, sx1: 0.54 g}

analysis:
  method: pushover
  fixed_base_period: 0.55 s

building:
  storeys: {file: storeys.csv}              # L0 is the slab on the isolators

isolation:
  supported_weight: 34000 kN
  size: {x: 30 m, y: 18 m}
  centre_of_mass: {x: 15.4 m, y: 9.2 m}
  isolators: {file: isolators.csv}
  restraints: []
  clearance: 550 mm
  wind_base_shear: 620 kN
  wind_drift_limit: 8 mm
  fire_rating: {isolators: 2 h, columns: 1.5 h}
  vertical_displacement: 40 mm

  stated_design_displacement: 180 mm
  stated_maximum_displacement: 385 mm
  stated_total_design_displacement: 230 mm
  stated_total_maximum_displacement: 465 mm
  stated_substructure_shear: 5300 kN
  stated_superstructure_shear: 5300 kN
  analysed_displacement: {design: 174 mm, maximum: 379 mm}
  superstructure: {model: linear, deformation_controlled_ratio: 0.92, force_controlled_ratio: 0.81}

  isolator_types:
    - id: outer
      kind: curved-slider
      count: 14
      curvature_radius: 3.0 m
      lower_bound: {friction: 0.05}
      upper_bound: {friction: 0.075}
      breakaway_friction: 0.09
      displacement_capacity: 500 mm
      vertical_load: {dead: 1400 kN, live: 300 kN, seismic: 700 kN}
      stable_vertical_load: {minimum: 400 kN, maximum: 2700 kN}
      rate_dependent: false
      bilateral_dependent: false
    - id: inner
      kind: curved-slider
      count: 6
      curvature_radius: 3.0 m
      lower_bound: {friction: 0.05}
      upper_bound: {friction: 0.075}
      breakaway_friction: 0.09
      displacement_capacity: 500 mm
      vertical_load: {dead: 2400 kN, live: 600 kN, seismic: 350 kN}
      stable_vertical_load: {minimum: 500 kN, maximum: 4400 kN}
      tested_as: The maker's earlier prototypes of the same size and liner, test report T-114
      rate_dependent: false

  components:
    - {id: air-handler, location: above, weight: 45 kN, peak_acceleration: 0.42 g, design_force: 24 kN}
    - {id: water-tank, location: above, conventional_force: 58 kN, design_force: 65 kN}
    - {id: gas-main, location: crossing, movement_capacity: {horizontal: 600 mm, vertical: 150 mm}}
    - {id: entrance-stair, location: crossing, movement_capacity: {horizontal: 550 mm, vertical: 120 mm}}

  prototype_tests:
    - {id: P1-wind, isolator_type: outer, specimen: P1, kind: wind, vertical_load: 1550 kN, loops: {file: records/P1-wind.csv}}
    - {id: P1-steps-typical, isolator_type: outer, specimen: P1, kind: increments, load_case: typical, vertical_load: 1550 kN, loops: {file: records/P1-steps-typical.csv}}
    - {id: P1-steps-maximum, isolator_type: outer, specimen: P1, kind: increments, load_case: maximum, vertical_load: 2530 kN, loops: {file: records/P1-steps-maximum.csv}}
    - {id: P1-steps-minimum, isolator_type: outer, specimen: P1, kind: increments, load_case: minimum, vertical_load: 420 kN, loops: {file: records/P1-steps-minimum.csv}}
    - {id: P1-total, isolator_type: outer, specimen: P1, kind: total-maximum, vertical_load: 1550 kN, loops: {file: records/P1-total.csv}}
    - {id: P1-endurance, isolator_type: outer, specimen: P1, kind: endurance, vertical_load: 1550 kN, loops: {file: records/P1-endurance.csv}}
    - {id: P1-rate-slow, isolator_type: outer, specimen: P1, kind: rate, vertical_load: 1550 kN, frequency: 0.036 Hz, loops: {file: records/P1-rate-slow.csv}}
    - {id: P1-rate-design, isolator_type: outer, specimen: P1, kind: rate, vertical_load: 1550 kN, frequency: 0.359 Hz, loops: {file: records/P1-rate-design.csv}}
    - {id: P1-rate-fast, isolator_type: outer, specimen: P1, kind: rate, vertical_load: 1550 kN, frequency: 0.717 Hz, loops: {file: records/P1-rate-fast.csv}}
    - {id: P1-bilateral, isolator_type: outer, specimen: P1, kind: bilateral, vertical_load: 1550 kN, transverse_displacement: 180 mm, loops: {file: records/P1-bilateral.csv}}
    - {id: P1-static-maximum, isolator_type: outer, specimen: P1, kind: stability, load_case: maximum, vertical_load: 2700 kN, held_displacement: 500 mm, remained_stable: true}
    - {id: P1-static-minimum, isolator_type: outer, specimen: P1, kind: stability, load_case: minimum, vertical_load: 400 kN, held_displacement: 500 mm, remained_stable: true}
    - {id: P2-wind, isolator_type: outer, specimen: P2, kind: wind, vertical_load: 1550 kN, loops: {file: records/P2-wind.csv}}
    - {id: P2-steps-typical, isolator_type: outer, specimen: P2, kind: increments, load_case: typical, vertical_load: 1550 kN, loops: {file: records/P2-steps-typical.csv}}
    - {id: P2-steps-maximum, isolator_type: outer, specimen: P2, kind: increments, load_case: maximum, vertical_load: 2530 kN, loops: {file: records/P2-steps-maximum.csv}}
    - {id: P2-steps-minimum, isolator_type: outer, specimen: P2, kind: increments, load_case: minimum, vertical_load: 420 kN, loops: {file: records/P2-steps-minimum.csv}}
    - {id: P2-total, isolator_type: outer, specimen: P2, kind: total-maximum, vertical_load: 1550 kN, loops: {file: records/P2-total.csv}}
    - {id: P2-endurance, isolator_type: outer, specimen: P2, kind: endurance, vertical_load: 1550 kN, loops: {file: records/P2-endurance.csv}}
    - {id: P2-rate-slow, isolator_type: outer, specimen: P2, kind: rate, vertical_load: 1550 kN, frequency: 0.036 Hz, loops: {file: records/P2-rate-slow.csv}}
    - {id: P2-rate-design, isolator_type: outer, specimen: P2, kind: rate, vertical_load: 1550 kN, frequency: 0.359 Hz, loops: {file: records/P2-rate-design.csv}}
    - {id: P2-rate-fast, isolator_type: outer, specimen: P2, kind: rate, vertical_load: 1550 kN, frequency: 0.717 Hz, loops: {file: records/P2-rate-fast.csv}}
    - {id: P2-bilateral, isolator_type: outer, specimen: P2, kind: bilateral, vertical_load: 1550 kN, transverse_displacement: 180 mm, loops: {file: records/P2-bilateral.csv}}
    - {id: P2-static-maximum, isolator_type: outer, specimen: P2, kind: stability, load_case: maximum, vertical_load: 2700 kN, held_displacement: 500 mm, remained_stable: true}
    - {id: P2-static-minimum, isolator_type: outer, specimen: P2, kind: stability, load_case: minimum, vertical_load: 400 kN, held_displacement: 500 mm, remained_stable: true}
