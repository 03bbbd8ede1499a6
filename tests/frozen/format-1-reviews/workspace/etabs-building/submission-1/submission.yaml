# The office building, with its analysis results read from a workbook laid out as ETABS exports it.
# The project is invented, and so is the workbook.
format: 1
project:
  name: Πενταώροφο κτίριο γραφείων – five-storey office building, from ETABS
  revision: A
codes: [en1998]

site:
  zone: Z1
  altitude: 85 m
  ground_type: C
  investigation: site-investigation
  soil_layers:                              # from the surface down
    - {thickness: 4 m, shear_wave_velocity: 190 m/s, soil: stiff-clay}
    - {thickness: 11 m, shear_wave_velocity: 280 m/s, soil: granular}
    - {thickness: 20 m, shear_wave_velocity: 430 m/s, soil: stiff-clay}

analysis:
  method: response-spectrum
  model: spatial
  diaphragms: rigid
  stiffness_ratio: 50 %
  importance_factor: 1.0
  behaviour_factor: {x: 3.9, y: 3.0}
  fundamental_period: {x: 0.753 s, y: 0.549 s}
  accidental_eccentricity: 5 %
  modal_combination: cqc
  component_combination: percentage
  accompanying_component: 30 %
  vertical_component: false
  second_order_effects: ignored
  stated_base_shear: {file: results.xlsx, table: Base Reactions, case: {x: EX, y: EY}}
  modes: {file: results.xlsx, table: Modal Participating Mass Ratios}
  design_spectrum: {file: spectrum.csv}

building:
  importance_class: II
  hazard_class: none
  material: concrete
  ductility_class: DCM
  system: {x: multi-bay-frame, y: uncoupled-walls}
  wall_aspect_ratio: {y: 4.2}
  regular_in_plan: true
  regular_in_elevation: true
  non_structural_elements: brittle
  masonry_infills: uniform-in-plan
  secondary_stiffness_ratio: 0 %
  storeys:                                  # the tables are joined by storey
    - {file: results.xlsx, table: Story Data}
    - {file: results.xlsx, table: Mass Summary by Story}
    - {file: results.xlsx, table: Story Drifts, case: {x: EX, y: EY}}
    - {file: results.xlsx, table: Story Forces, case: {x: EX, y: EY}}
    - {file: storeys.csv}
  further_loads:
    - {storey: L3, category: E, load: 200 kN}   # an archive
  floor_outlines:
    - id: typical                           # the slab stops at the beam in the middle bay
      corners:
        - {x: -0.275 m, y: -0.275 m}
        - {x: 25.275 m, y: -0.275 m}
        - {x: 25.275 m, y: 15.275 m}
        - {x: 14.725 m, y: 15.275 m}
        - {x: 14.725 m, y: 15.15 m}
        - {x: 10.275 m, y: 15.15 m}
        - {x: 10.275 m, y: 15.275 m}
        - {x: -0.275 m, y: 15.275 m}

  foundation_type: continuous               # a raft, 0.9 m thick
  overturning_resistance: {x: 255000 kN·m, y: 158000 kN·m}
  sliding_resistance: {x: 11500 kN, y: 11500 kN}
  foundations:
    - id: raft
      shared: true
      gravity:
        x: {axial: 32600 kN, shear: 0 kN, moment: 6700 kN·m}
        y: {axial: 32600 kN, shear: 0 kN, moment: 3400 kN·m}
      seismic:
        x: {axial: 0 kN, shear: 1876 kN, moment: 23800 kN·m}
        y: {axial: 0 kN, shear: 2705 kN, moment: 36300 kN·m}
      resistance:
        x: {axial: 96000 kN, shear: 11500 kN, moment: 255000 kN·m}
        y: {axial: 88000 kN, shear: 11500 kN, moment: 158000 kN·m}
  diaphragm_sections:
    - {id: L5-wall-1, failure_mode: brittle, force: 330 kN, resistance: 640 kN}
    - {id: L5-wall-2, failure_mode: brittle, force: 385 kN, resistance: 640 kN}
    - {id: L5-chord, failure_mode: ductile, force: 125 kN, resistance: 350 kN}
  neighbours:
    - {id: east-boundary, kind: property-line, direction: x, storey: L5, gap: 100 mm}
    - {id: canteen, kind: same-property, direction: y, storey: L1, gap: 50 mm, displacement: 18 mm, floors_aligned: true}
  appendages:
    - {id: roof-parapet, kind: cantilever, vital: false, weight: 3.8 kN, elevation: 16.8 m, period: 0.05 s, resistance: {x: 4.5 kN, y: 4.5 kN}}
    - {id: fire-water-tank, kind: restrained, vital: true, weight: 45 kN, elevation: 16.8 m, period: 0.12 s, resistance: {x: 38 kN, y: 32 kN}}

materials:
  concrete:
    - {id: C30, fck: 30 MPa}
  rebar:
    - {id: B500C, fyk: 500 MPa, ductility_class: C}

sections:
  - id: C55
    shape: rectangle
    size: {x: 550 mm, y: 550 mm}
    concrete: C30
    rebar: B500C
    cover: 30 mm                            # to the outside of the hoops
    bars: {diameter: 20 mm, per_side: {x: 4, y: 4}}
    hoops: {kind: ties, diameter: 8 mm, spacing: 100 mm, legs: {x: 4, y: 4}}

members:                                    # grid lines A to F along x, and 1 to 4 along y
  hook_angle: 135 deg
  hook_extension: 10
  first_hoop_distance: 50 mm
  slab_thickness: 150 mm
  beam_sections:
    - id: B-heavy
      width: 300 mm
      depth: 600 mm
      flange_width: 1150 mm
      slab_bar_area: 150 mm^2
      concrete: C30
      rebar: B500C
      cover: 30 mm
      top: {count: 3, diameter: 16 mm, added_count: 1, added_diameter: 16 mm}
      bottom: {count: 4, diameter: 16 mm, added_count: 0}
      hoops: {diameter: 8 mm, spacing: 120 mm, legs: 2}
    - id: B-light
      width: 300 mm
      depth: 600 mm
      flange_width: 1150 mm
      slab_bar_area: 150 mm^2
      concrete: C30
      rebar: B500C
      cover: 30 mm
      top: {count: 3, diameter: 16 mm, added_count: 0}
      bottom: {count: 3, diameter: 16 mm, added_count: 0}
      hoops: {diameter: 8 mm, spacing: 120 mm, legs: 2}
    - id: B-span
      width: 300 mm
      depth: 600 mm
      flange_width: 1150 mm
      slab_bar_area: 150 mm^2
      concrete: C30
      rebar: B500C
      cover: 30 mm
      top: {count: 3, diameter: 16 mm, added_count: 0}
      bottom: {count: 3, diameter: 16 mm, added_count: 0}
      hoops: {diameter: 8 mm, spacing: 200 mm, legs: 2}
  wall_sections:
    - id: W-lower
      length: 4.0 m
      thickness: 300 mm
      concrete: C30
      rebar: B500C
      cover: 30 mm
      vertical: {diameter: 10 mm, spacing: 200 mm}
      horizontal: {diameter: 10 mm, spacing: 150 mm}
      boundary:
        length: 700 mm
        width: 300 mm
        bar_diameter: 22 mm
        bars: {along: 5, across: 3}
        hoop_diameter: 8 mm
        hoop_spacing: 100 mm
        legs: {along: 3, across: 5}
    - id: W-upper
      length: 4.0 m
      thickness: 300 mm
      concrete: C30
      rebar: B500C
      cover: 30 mm
      vertical: {diameter: 10 mm, spacing: 200 mm}
      horizontal: {diameter: 10 mm, spacing: 200 mm}
      boundary:
        length: 700 mm
        width: 300 mm
        bar_diameter: 18 mm
        bars: {along: 5, across: 3}
        hoop_diameter: 8 mm
        hoop_spacing: 200 mm
        legs: {along: 3, across: 5}
  joints: {file: joints.csv}
  beams: {file: beams.csv}
  columns: {file: columns.csv}
  walls:
    - {id: W1, direction: y}
    - {id: W2, direction: y}
  wall_segments: {file: wall-segments.csv}
  foundation_beams: []
  beam_forces: {file: results.xlsx, table: Element Forces - Beams, case: E}
  column_forces: {file: results.xlsx, table: Element Forces - Columns, case: [Ex+0.3Ey, 0.3Ex+Ey]}
  wall_forces: {file: results.xlsx, table: Pier Forces, case: 0.3Ex+Ey}
