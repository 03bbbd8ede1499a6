# Five storeys that twist about a wall at one end.
# An invented structure, analysed with OpenSees and combined by CQC. Its results agree with each other; it was never designed.
format: 1
codes: [en1998]
site: {zone: Z1, ground_type: C}
analysis:
  method: response-spectrum
  model: spatial
  diaphragms: rigid
  stiffness_ratio: 50 %
  importance_factor: 1.0
  behaviour_factor: {x: 3.0, y: 3.0}
  fundamental_period: {x: 0.675 s, y: 0.847 s}
  accidental_eccentricity: 5 %
  modal_combination: cqc
  component_combination: percentage
  accompanying_component: 30 %
  vertical_component: false
  second_order_effects: ignored
  stated_base_shear: {x: 1106 kN, y: 763 kN}
  modes: {file: modes.csv}
building:
  importance_class: II
  hazard_class: none
  material: concrete
  ductility_class: DCM
  system: {x: wall-equivalent-dual, y: uncoupled-walls}
  regular_in_plan: false
  regular_in_elevation: false
  non_structural_elements: brittle
  masonry_infills: none
  secondary_stiffness_ratio: 0 %
  storeys: {file: storeys.csv}
  further_loads: []
materials:
  concrete:
  - {id: C30, fck: 30 MPa}
  rebar:
  - {id: B500C, fyk: 500 MPa, ductility_class: C}
sections:
- id: C0.45x0.45
  shape: rectangle
  size: {x: 0.45 m, y: 0.45 m}
  concrete: C30
  rebar: B500C
  cover: 30 mm
  bars:
    diameter: 20 mm
    per_side: {x: 4, y: 4}
  hoops:
    kind: ties
    diameter: 10 mm
    spacing: 100 mm
    legs: {x: 4, y: 4}
members:
  beam_sections:
  - id: B0.3x0.6
    width: 0.3 m
    depth: 0.6 m
    flange_width: 1 m
    slab_bar_area: 0 mm^2
    concrete: C30
    rebar: B500C
    cover: 30 mm
    top: {count: 4, diameter: 16 mm, added_count: 0}
    bottom: {count: 4, diameter: 16 mm, added_count: 0}
    hoops: {diameter: 8 mm, spacing: 100 mm, legs: 2}
  wall_sections:
  - id: W5
    length: 5 m
    thickness: 300 mm
    concrete: C30
    rebar: B500C
    cover: 30 mm
    vertical: {diameter: 10 mm, spacing: 200 mm}
    horizontal: {diameter: 10 mm, spacing: 150 mm}
    boundary:
      length: 600 mm
      width: 300 mm
      bar_diameter: 20 mm
      bars: {along: 5, across: 3}
      hoop_diameter: 8 mm
      hoop_spacing: 100 mm
      legs: {along: 3, across: 5}
  - id: W3
    length: 3 m
    thickness: 300 mm
    concrete: C30
    rebar: B500C
    cover: 30 mm
    vertical: {diameter: 10 mm, spacing: 200 mm}
    horizontal: {diameter: 10 mm, spacing: 150 mm}
    boundary:
      length: 600 mm
      width: 300 mm
      bar_diameter: 20 mm
      bars: {along: 5, across: 3}
      hoop_diameter: 8 mm
      hoop_spacing: 100 mm
      legs: {along: 3, across: 5}
  walls:
  - {id: W0_1, direction: y}
  - {id: W1_1, direction: x}
  joints: {file: joints.csv}
  beams: {file: beams.csv}
  columns: {file: columns.csv}
  wall_segments: {file: wall-segments.csv}
  beam_forces: {file: beam-forces.csv}
  column_forces: {file: column-forces.csv}
  wall_forces: {file: wall-forces.csv}
