# Four storeys of frames, with two braces along x that the tables cannot hold.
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
  fundamental_period: {x: 0.472 s, y: 0.811 s}
  accidental_eccentricity: 5 %
  modal_combination: cqc
  component_combination: percentage
  accompanying_component: 30 %
  vertical_component: false
  second_order_effects: ignored
  stated_base_shear: {x: 1062 kN, y: 798 kN}
  modes: {file: modes.csv}
building:
  importance_class: II
  hazard_class: none
  material: concrete
  ductility_class: DCM
  system: {x: multi-bay-frame, y: multi-bay-frame}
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
  wall_sections: []
  walls: []
  joints: {file: joints.csv}
  beams: {file: beams.csv}
  columns: {file: columns.csv}
  wall_segments: []
  beam_forces: {file: beam-forces.csv}
  column_forces: {file: column-forces.csv}
