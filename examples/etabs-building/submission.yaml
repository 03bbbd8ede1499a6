# An invented building of three storeys, audited from its model. This file types only what no model holds.
# model.e2k and results.xlsx are laid out as ETABS exports them, but ETABS wrote neither. The results come from an OpenSees 3.8
# analysis of the same building, with each wall as a wide column, the modes combined by CQC and static accidental torsion added.
# The figures of the foundation, the diaphragm and the parapet are invented.
format: 1
project:
  name: Τριώροφη πολυκατοικία – three-storey block of flats, from ETABS
  revision: A
codes: [en1998]

model:
  file: model.e2k
  results: results.xlsx
  seismic_cases: {x: EX, y: EY}
  beam_bars: {file: beam-bars.csv}
  every:                                    # for all items of a type; an item's own value wins
    storey: {use_category: A, occupancy: correlated}
    column: {confined_length: 0.6 m, middle_hoop_spacing: 200 mm, lap_splices: true, lap_hoop_spacing: 80 mm, infill: none}
    joint: {hoop_spacing: 100 mm}

site:
  zone: Z1
  altitude: 120 m
  ground_type: B
  investigation: site-investigation
  soil_layers:                              # from the surface down
    - {thickness: 6 m, shear_wave_velocity: 320 m/s, soil: stiff-clay}
    - {thickness: 26 m, shear_wave_velocity: 520 m/s, soil: granular}

analysis:
  importance_factor: 1.0
  behaviour_factor: {x: 3.9, y: 3.0}
  vertical_component: false

building:
  importance_class: II
  hazard_class: none
  ductility_class: DCM
  system: {x: multi-bay-frame, y: uncoupled-walls}
  regular_in_plan: true
  regular_in_elevation: true
  non_structural_elements: brittle
  masonry_infills: none                     # the façades and partitions are of boards
  secondary_stiffness_ratio: 0 %
  foundation_type: continuous               # a raft, 16 m × 11 m × 0.6 m
  overturning_resistance: {x: 48000 kN·m, y: 33000 kN·m}
  sliding_resistance: {x: 3400 kN, y: 3400 kN}
  foundations:
    - id: raft
      shared: true
      gravity:
        x: {axial: 8010 kN, shear: 0 kN, moment: 0 kN·m}
        y: {axial: 8010 kN, shear: 0 kN, moment: 0 kN·m}
      seismic:
        x: {axial: 0 kN, shear: 428 kN, moment: 3255 kN·m}
        y: {axial: 0 kN, shear: 680 kN, moment: 5390 kN·m}
      resistance:
        x: {axial: 35000 kN, shear: 3400 kN, moment: 48000 kN·m}
        y: {axial: 32000 kN, shear: 3400 kN, moment: 33000 kN·m}
  diaphragm_sections:
    - {id: roof-at-walls, failure_mode: brittle, force: 170 kN, resistance: 420 kN}
  neighbours:
    - {id: east-boundary, kind: property-line, direction: x, storey: L3, gap: 2.5 m}
  appendages:
    - {id: roof-parapet, kind: cantilever, vital: false, weight: 3.5 kN, elevation: 9.4 m, period: 0.05 s, resistance: {x: 4.5 kN, y: 4.5 kN}}

materials:
  rebar: [{id: B500C, ductility_class: C}]

members:
  hook_angle: 135 deg
  hook_extension: 10
  first_hoop_distance: 50 mm
  foundation_beams: []
  wall_sections:
    - id: T25                               # the model's name for the panels' section
      rebar: B500C
      cover: 30 mm
      vertical: {diameter: 10 mm, spacing: 200 mm}
      horizontal: {diameter: 10 mm, spacing: 200 mm}
      boundary:
        length: 500 mm
        width: 250 mm
        bar_diameter: 16 mm
        bars: {along: 4, across: 2}
        hoop_diameter: 8 mm
        hoop_spacing: 80 mm
        legs: {along: 2, across: 4}
