# An invented four-storey concrete frame with a tall ground storey, assessed by extended N2.
# The results come from a simple storey-spring model with P-Δ. A real submission lists every critical member end.
format: 1
project:
  name: Αποτίμηση τετραώροφου κτιρίου – assessment of a four-storey frame
  revision: A
codes: [assessment]

site:
  zone: Z2
  ground_type: B

building:
  importance_class: II
  material: concrete
  system: {x: multi-bay-frame, y: multi-bay-frame}
  storeys:                                  # the drifts are those of the elastic modal analysis
    - {id: L1, height: 3.5 m, stated_mass: 290 t, drift: {x: 33.4 mm, y: 33.5 mm}}
    - {id: L2, height: 3.0 m, stated_mass: 280 t, drift: {x: 20.4 mm, y: 22.9 mm}}
    - {id: L3, height: 3.0 m, stated_mass: 280 t, drift: {x: 15.9 mm, y: 18.0 mm}}
    - {id: L4, height: 3.0 m, stated_mass: 240 t, drift: {x: 8.8 mm, y: 10.1 mm}}

analysis:
  modes:
    - {mode: 1, period: 0.743 s, mass: {x: 0.0 %, y: 91.1 %}}
    - {mode: 2, period: 0.697 s, mass: {x: 92.1 %, y: 0.0 %}}
    - {mode: 3, period: 0.263 s, mass: {x: 0.0 %, y: 7.4 %}}
    - {mode: 4, period: 0.244 s, mass: {x: 6.7 %, y: 0.0 %}}
    - {mode: 5, period: 0.171 s, mass: {x: 0.0 %, y: 1.3 %}}
    - {mode: 6, period: 0.157 s, mass: {x: 1.0 %, y: 0.0 %}}

materials:
  concrete:
    - {id: existing, mean_strength: 24 MPa, measured_modulus: 28.5 GPa}
  rebar:
    - {id: S500, mean_strength: 550 MPa}

assessment:
  methods: [n2, coefficient, capacity-spectrum]
  adopted_method: n2
  framing_type: 1
  behaviour_type: B
  knowledge_level: KL2
  higher_modes: extended-n2
  elastic_roof_displacement: {x: 77.4 mm, y: 83.1 mm}
  objectives:
    - {id: IO-72, limit_state: immediate-occupancy, non_structural_level: damage-limitation, return_period: 72 yr}
    - {id: SD-475, limit_state: significant-damage, non_structural_level: significant-damage, return_period: 475 yr}
  pushovers:
    - id: +X-modal
      direction: x
      sense: positive
      load_pattern: modal
      shape: [0.429, 0.692, 0.893, 1]
      elastic_period: 0.697 s
      curve: {file: push-plus-x-modal.csv}
      displacement_capacity: {immediate-occupancy: 63 mm, significant-damage: 93 mm}
      stated_target: {IO-72: 41.9 mm, SD-475: 78.6 mm}
    - id: +X-uniform
      direction: x
      sense: positive
      load_pattern: uniform
      shape: [1, 1, 1, 1]
      elastic_period: 0.697 s
      curve: {file: push-plus-x-uniform.csv}
      displacement_capacity: {immediate-occupancy: 57 mm, significant-damage: 87 mm}
      stated_target: {IO-72: 37.1 mm, SD-475: 69.6 mm}
    - id: -X-modal
      direction: x
      sense: negative
      load_pattern: modal
      shape: [0.429, 0.692, 0.893, 1]
      elastic_period: 0.697 s
      curve: {file: push-minus-x-modal.csv}
      displacement_capacity: {immediate-occupancy: 63 mm, significant-damage: 93 mm}
      stated_target: {IO-72: 42.5 mm, SD-475: 79.8 mm}
    - id: -X-uniform
      direction: x
      sense: negative
      load_pattern: uniform
      shape: [1, 1, 1, 1]
      elastic_period: 0.697 s
      curve: {file: push-minus-x-uniform.csv}
      displacement_capacity: {immediate-occupancy: 57 mm, significant-damage: 87 mm}
      stated_target: {IO-72: 37.7 mm, SD-475: 70.7 mm}
    - id: +Y-modal
      direction: y
      sense: positive
      load_pattern: modal
      shape: [0.4, 0.676, 0.888, 1]
      elastic_period: 0.743 s
      curve: {file: push-plus-y-modal.csv}
      displacement_capacity: {immediate-occupancy: 64 mm, significant-damage: 96 mm}
      stated_target: {IO-72: 44.9 mm, SD-475: 84.2 mm}
    - id: +Y-uniform
      direction: y
      sense: positive
      load_pattern: uniform
      shape: [1, 1, 1, 1]
      elastic_period: 0.743 s
      curve: {file: push-plus-y-uniform.csv}
      displacement_capacity: {immediate-occupancy: 57 mm, significant-damage: 89 mm}
      stated_target: {IO-72: 39.6 mm, SD-475: 74.3 mm}
    - id: -Y-modal
      direction: y
      sense: negative
      load_pattern: modal
      shape: [0.4, 0.676, 0.888, 1]
      elastic_period: 0.743 s
      curve: {file: push-minus-y-modal.csv}
      displacement_capacity: {immediate-occupancy: 64 mm, significant-damage: 96 mm}
      stated_target: {IO-72: 45.6 mm, SD-475: 85.5 mm}
    - id: -Y-uniform
      direction: y
      sense: negative
      load_pattern: uniform
      shape: [1, 1, 1, 1]
      elastic_period: 0.743 s
      curve: {file: push-minus-y-uniform.csv}
      displacement_capacity: {immediate-occupancy: 57 mm, significant-damage: 89 mm}
      stated_target: {IO-72: 40.2 mm, SD-475: 75.5 mm}
  plan_points:
    - {id: north, elastic_displacement: {x: 83.6 mm, y: 83.1 mm}}
    - {id: east, elastic_displacement: {x: 77.4 mm, y: 93.1 mm}}
  sections:
    - id: C45x50-x
      kind: column
      width: 450 mm
      depth: 500 mm
      cover: 25 mm
      concrete: existing
      rebar: S500
      tension_bars: {count: 3, diameter: 20 mm}
      compression_bars: {count: 3, diameter: 20 mm}
      web_bars: {count: 2, diameter: 20 mm}
      hoops: {rebar: S500, diameter: 10 mm, spacing: 100 mm, legs: 3, tied_bar_gaps: [195 mm, 195 mm, 220 mm, 220 mm, 195 mm, 195 mm, 220 mm, 220 mm]}
      seismic_detailing: true
    - id: C45x50-y
      kind: column
      width: 500 mm
      depth: 450 mm
      cover: 25 mm
      concrete: existing
      rebar: S500
      tension_bars: {count: 3, diameter: 20 mm}
      compression_bars: {count: 3, diameter: 20 mm}
      web_bars: {count: 2, diameter: 20 mm}
      hoops: {rebar: S500, diameter: 10 mm, spacing: 100 mm, legs: 3, tied_bar_gaps: [195 mm, 195 mm, 220 mm, 220 mm, 195 mm, 195 mm, 220 mm, 220 mm]}
      seismic_detailing: true
    - id: B25x50
      kind: beam
      width: 250 mm
      depth: 500 mm
      cover: 25 mm
      concrete: existing
      rebar: S500
      tension_bars: {count: 4, diameter: 16 mm}
      compression_bars: {count: 3, diameter: 16 mm}
      web_bars: {count: 0}
      hoops: {rebar: S500, diameter: 8 mm, spacing: 150 mm, legs: 2, tied_bar_gaps: [192 mm, 442 mm, 192 mm, 442 mm]}
      seismic_detailing: true
  member_ends:
    - {id: C2-L1-base-x, role: primary, storey: L1, direction: x, plan_point: north, section: C45x50-x, shear_span: 1.6 m, axial_force: 670 kN}
    - {id: C2-L2-top-x, role: primary, storey: L2, direction: x, plan_point: north, section: C45x50-x, shear_span: 1.35 m, axial_force: 490 kN}
    - {id: C8-L1-base-y, role: primary, storey: L1, direction: y, plan_point: east, section: C45x50-y, shear_span: 1.6 m, axial_force: 670 kN}
    - {id: C8-L2-top-y, role: primary, storey: L2, direction: y, plan_point: east, section: C45x50-y, shear_span: 1.35 m, axial_force: 490 kN}
    - {id: B5-L1-left, role: secondary, storey: L1, direction: x, plan_point: north, section: B25x50, shear_span: 2.2 m, axial_force: 0 kN}
  member_steps: {file: member-steps.csv}
  storey_steps: {file: storey-steps.csv}
  plan_point_steps: {file: plan-point-steps.csv}
