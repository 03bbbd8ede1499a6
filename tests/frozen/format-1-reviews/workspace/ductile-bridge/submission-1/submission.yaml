# An invented motorway bridge that meets OAMG-FB: a prestressed box girder of 34 + 42 + 42 + 34 m, monolithic with three
# ductile piers on footings, sliding on its abutments. Its results come from a frame model of the bridge; the last mode
# and the resistances of the soil, the deck and the abutments are assumed.
# x runs along the deck, y across it. Compression is positive.
format: 1
project:
  name: Γέφυρα Τ7 – four-span motorway bridge
  revision: B
codes: [oamg-fb]

site:
  zone: Z2
  eak_soil: B

materials:
  concrete:
    - {id: C30, fck: 30 MPa}
  rebar:
    - {id: B500C, fyk: 500 MPa, ductility_class: C, strength_ratio: 1.15, strain_at_maximum_force: 7.5 %}

sections:
  - id: hinge
    shape: rectangle
    size: {x: 1.4 m, y: 2.8 m}
    concrete: C30
    rebar: B500C
    cover: 50 mm
    bars: {diameter: 28 mm, per_side: {x: 12, y: 23}}
    hoops: {kind: ties, diameter: 14 mm, spacing: 125 mm, legs: {x: 23, y: 12}, tie_ends: both-135}
  - id: shaft
    shape: rectangle
    size: {x: 1.4 m, y: 2.8 m}
    concrete: C30
    rebar: B500C
    cover: 50 mm
    bars: {diameter: 28 mm, per_side: {x: 12, y: 23}}
    hoops: {kind: ties, diameter: 14 mm, spacing: 200 mm, legs: {x: 12, y: 6}}

analysis:
  method: response-spectrum
  damping: 5 %
  importance_factor: 1.0
  behaviour_factor: {x: 3.5, y: 2.0, z: 1.0}
  modal_combination: cqc
  modes: {file: modes.csv}
  design_spectrum: {file: spectrum.csv}
  stated_base_shear: {x: 4348 kN, y: 8912 kN}

bridge:
  structure: girder
  route: motorway
  especially_important: false
  seismically_isolated: false
  crosses_active_fault: false
  hazard_study: false
  support_material: reinforced-concrete
  deck:
    system: continuous
    material: prestressed-concrete
    length: 152 m
    width: 13 m
    crossing_angle: 90 deg
    straight: true
    weight: 38000 kN
    traffic_load: 7296 kN
    plastic_hinges: none
  construction_stages:
    - {id: first-span-cast, action: share, stated_acceleration: 0.12 g}
  stated_mass: {x: 4398 t, y: 4398 t}
  direction_combination: thirty-percent
  results_by_action: true                   # each hinge has its effects, so the combinations are recomputed
  hinge_forces: {file: hinge-forces.csv}    # the seismic combinations, second order included
  modal_forces: {file: modal-forces.csv}
  protected_members: {file: protected-members.csv}
  piles: []
  seismic_links: []

  piers:                                    # displacements are the analysis's, before multiplying by q
    - id: P1
      kind: vertical
      section: hinge
      shaft_section: shaft
      height: 12 m
      weight: 1176 kN
      deck_connection: monolithic
      transverse_frame: false
      water_depth: 0 m
      model_rigidity: {x: 5800 MN·m^2, y: 22500 MN·m^2}
      deck_displacement: {x: 42.0 mm, y: 30.0 mm}
      deformation: {x: 41.1 mm, y: 27.8 mm}
      foundation:
        pile_count: 0
        permanent_load: 17130 kN
        seismic_load: {x: 120 kN, y: 0 kN}
        vertical_analysed: true
        vertical_seismic_load: 6040 kN
        resistance_basis: design-parameters
        bearing_resistance: {x: 31000 kN, y: 27500 kN}
        horizontal_resistance: {x: 7200 kN, y: 7200 kN}
      hinges:
        - id: P1-base
          location: base
          accessible: true
          lap_splices: false
          capacity_axial_force: 17200 kN
          confined_length: 3.0 m
          length_to_80_percent_moment: 2.40 m
          transition_length: 2.8 m
          transition_spacing: 200 mm
          anchorage_length: 1.50 m
          stated_anchorage_length: 1.02 m
          effects:
            permanent: {axial: 11679 kN, moment: {x: -48 kN·m, y: 0 kN·m}, shear: {x: -12 kN, y: 0 kN}}
            traffic: {axial: 2017 kN, moment: {x: -9 kN·m, y: 0 kN·m}, shear: {x: -2 kN, y: 0 kN}}
            seismic:
              x: {axial: 119 kN, moment: {x: 9704 kN·m, y: 0 kN·m}, shear: {x: 1612 kN, y: 0 kN}}
              y: {axial: 0 kN, moment: {x: 0 kN·m, y: 16936 kN·m}, shear: {x: 0 kN, y: 2067 kN}}
              z: {axial: 4943 kN, moment: {x: 155 kN·m, y: 0 kN·m}, shear: {x: 41 kN, y: 0 kN}}
        - id: P1-top
          location: top
          accessible: true
          lap_splices: false
          capacity_axial_force: 16000 kN
          confined_length: 3.0 m
          length_to_80_percent_moment: 1.20 m
          transition_length: 2.8 m
          transition_spacing: 200 mm
          anchorage_length: 1.50 m
          stated_anchorage_length: 1.02 m
          effects:
            permanent: {axial: 10503 kN, moment: {x: -100 kN·m, y: 0 kN·m}, shear: {x: -12 kN, y: 0 kN}}
            traffic: {axial: 2017 kN, moment: {x: -18 kN·m, y: 0 kN·m}, shear: {x: -2 kN, y: 0 kN}}
            seismic:
              x: {axial: 119 kN, moment: {x: 9422 kN·m, y: 0 kN·m}, shear: {x: 1565 kN, y: 0 kN}}
              y: {axial: 0 kN, moment: {x: 0 kN·m, y: 7510 kN·m}, shear: {x: 0 kN, y: 1989 kN}}
              z: {axial: 4851 kN, moment: {x: 267 kN·m, y: 0 kN·m}, shear: {x: 28 kN, y: 0 kN}}
    - id: P2
      kind: vertical
      section: hinge
      shaft_section: shaft
      height: 13 m
      weight: 1274 kN
      deck_connection: monolithic
      transverse_frame: false
      water_depth: 0 m
      model_rigidity: {x: 5800 MN·m^2, y: 22500 MN·m^2}
      deck_displacement: {x: 42.0 mm, y: 47.3 mm}
      deformation: {x: 41.2 mm, y: 44.2 mm}
      foundation:
        pile_count: 0
        permanent_load: 17290 kN
        seismic_load: {x: 20 kN, y: 0 kN}
        vertical_analysed: true
        vertical_seismic_load: 5460 kN
        resistance_basis: design-parameters
        bearing_resistance: {x: 31000 kN, y: 27500 kN}
        horizontal_resistance: {x: 7200 kN, y: 7200 kN}
      hinges:
        - id: P2-base
          location: base
          accessible: true
          lap_splices: false
          capacity_axial_force: 16700 kN
          confined_length: 3.0 m
          length_to_80_percent_moment: 2.60 m
          transition_length: 2.8 m
          transition_spacing: 200 mm
          anchorage_length: 1.50 m
          stated_anchorage_length: 1.02 m
          effects:
            permanent: {axial: 11837 kN, moment: {x: 1 kN·m, y: 0 kN·m}, shear: {x: 0 kN, y: 0 kN}}
            traffic: {axial: 2027 kN, moment: {x: 0 kN·m, y: 0 kN·m}, shear: {x: 0 kN, y: 0 kN}}
            seismic:
              x: {axial: 14 kN, moment: {x: 8419 kN·m, y: 0 kN·m}, shear: {x: 1302 kN, y: 0 kN}}
              y: {axial: 0 kN, moment: {x: 0 kN·m, y: 22861 kN·m}, shear: {x: 0 kN, y: 2575 kN}}
              z: {axial: 4362 kN, moment: {x: 3 kN·m, y: 0 kN·m}, shear: {x: 1 kN, y: 0 kN}}
        - id: P2-top
          location: top
          accessible: true
          lap_splices: false
          capacity_axial_force: 15300 kN
          confined_length: 3.0 m
          length_to_80_percent_moment: 1.30 m
          transition_length: 2.8 m
          transition_spacing: 200 mm
          anchorage_length: 1.50 m
          stated_anchorage_length: 1.02 m
          effects:
            permanent: {axial: 10563 kN, moment: {x: 0 kN·m, y: 0 kN·m}, shear: {x: 0 kN, y: 0 kN}}
            traffic: {axial: 2027 kN, moment: {x: 0 kN·m, y: 0 kN·m}, shear: {x: 0 kN, y: 0 kN}}
            seismic:
              x: {axial: 14 kN, moment: {x: 8246 kN·m, y: 0 kN·m}, shear: {x: 1251 kN, y: 0 kN}}
              y: {axial: 0 kN, moment: {x: 0 kN·m, y: 9970 kN·m}, shear: {x: 0 kN, y: 2445 kN}}
              z: {axial: 4273 kN, moment: {x: 4 kN·m, y: 0 kN·m}, shear: {x: 0 kN, y: 0 kN}}
    - id: P3
      kind: vertical
      section: hinge
      shaft_section: shaft
      height: 12.5 m
      weight: 1225 kN
      deck_connection: monolithic
      transverse_frame: false
      water_depth: 0 m
      model_rigidity: {x: 5800 MN·m^2, y: 22500 MN·m^2}
      deck_displacement: {x: 42.0 mm, y: 30.9 mm}
      deformation: {x: 41.2 mm, y: 28.7 mm}
      foundation:
        pile_count: 0
        permanent_load: 17180 kN
        seismic_load: {x: 120 kN, y: 0 kN}
        vertical_analysed: true
        vertical_seismic_load: 6030 kN
        resistance_basis: design-parameters
        bearing_resistance: {x: 31000 kN, y: 27500 kN}
        horizontal_resistance: {x: 7200 kN, y: 7200 kN}
      hinges:
        - id: P3-base
          location: base
          accessible: true
          lap_splices: false
          capacity_axial_force: 17300 kN
          confined_length: 3.0 m
          length_to_80_percent_moment: 2.50 m
          transition_length: 2.8 m
          transition_spacing: 200 mm
          anchorage_length: 1.50 m
          stated_anchorage_length: 1.02 m
          effects:
            permanent: {axial: 11727 kN, moment: {x: 51 kN·m, y: 0 kN·m}, shear: {x: 12 kN, y: 0 kN}}
            traffic: {axial: 2017 kN, moment: {x: 9 kN·m, y: 0 kN·m}, shear: {x: 2 kN, y: 0 kN}}
            seismic:
              x: {axial: 117 kN, moment: {x: 8982 kN·m, y: 0 kN·m}, shear: {x: 1434 kN, y: 0 kN}}
              y: {axial: 0 kN, moment: {x: 0 kN·m, y: 16136 kN·m}, shear: {x: 0 kN, y: 1896 kN}}
              z: {axial: 4936 kN, moment: {x: 150 kN·m, y: 0 kN·m}, shear: {x: 39 kN, y: 0 kN}}
        - id: P3-top
          location: top
          accessible: true
          lap_splices: false
          capacity_axial_force: 15900 kN
          confined_length: 3.0 m
          length_to_80_percent_moment: 1.25 m
          transition_length: 2.8 m
          transition_spacing: 200 mm
          anchorage_length: 1.50 m
          stated_anchorage_length: 1.02 m
          effects:
            permanent: {axial: 10502 kN, moment: {x: 102 kN·m, y: 0 kN·m}, shear: {x: 12 kN, y: 0 kN}}
            traffic: {axial: 2017 kN, moment: {x: 18 kN·m, y: 0 kN·m}, shear: {x: 2 kN, y: 0 kN}}
            seismic:
              x: {axial: 116 kN, moment: {x: 8711 kN·m, y: 0 kN·m}, shear: {x: 1386 kN, y: 0 kN}}
              y: {axial: 0 kN, moment: {x: 0 kN·m, y: 7172 kN·m}, shear: {x: 0 kN, y: 1814 kN}}
              z: {axial: 4839 kN, moment: {x: 251 kN·m, y: 0 kN·m}, shear: {x: 24 kN, y: 0 kN}}

  end_supports:
    - id: A1
      kind: abutment
      height: 4.9 m
      deck_length: 152 m
      seat_length: 1.20 m
      seismic_link: false
      deck_connection: bearings
      approach_slab: anchored
      wall:
        height: 7.5 m
        length: 13 m
        founded_on: soil
        anchored: false
        behaviour_factor: 1.5
        accepted_displacement: 50 mm
        backfill: {unit_weight: 20 kN/m^3, friction_angle: 35 deg, wall_friction_angle: 0 deg, slope: 0 deg}
        weight: 11008 kN
        centroid_height: 3.42 m
        horizontal_resistance: 7600 kN
        overturning_resistance: 28800 kN·m
        stem: {height: 6.0 m, weight: 7839 kN, moment_resistance: 14800 kN·m, shear_resistance: 6900 kN}
    - id: A2
      kind: abutment
      height: 5.9 m
      deck_length: 152 m
      seat_length: 1.20 m
      seismic_link: false
      deck_connection: bearings
      approach_slab: anchored
      wall:
        height: 8.5 m
        length: 13 m
        founded_on: soil
        anchored: false
        behaviour_factor: 1.5
        accepted_displacement: 50 mm
        backfill: {unit_weight: 20 kN/m^3, friction_angle: 35 deg, wall_friction_angle: 0 deg, slope: 0 deg}
        weight: 12314 kN
        centroid_height: 3.91 m
        horizontal_resistance: 8300 kN
        overturning_resistance: 31400 kN·m
        stem: {height: 7.0 m, weight: 9146 kN, moment_resistance: 19500 kN·m, shear_resistance: 8200 kN}

  bearings:
    - id: A1-guided
      support: A1
      kind: sliding
      moves_along: x
      friction: 0.03
      vertical_load: 1670 kN
      movement_capacity: {x: 300 mm}
      displacement:
        x: {permanent: 38 mm, thermal: 30 mm, seismic: 42 mm}
      seismic_force: {y: 1280 kN}
      force_resistance: {y: 3000 kN}
    - id: A1-free
      support: A1
      kind: sliding
      moves_along: both
      friction: 0.03
      vertical_load: 1670 kN
      movement_capacity: {x: 300 mm, y: 25 mm}
      displacement:
        x: {permanent: 38 mm, thermal: 30 mm, seismic: 42 mm}
        y: {permanent: 3 mm, thermal: 2 mm, seismic: 0 mm}
    - id: A2-guided
      support: A2
      kind: sliding
      moves_along: x
      friction: 0.03
      vertical_load: 1670 kN
      movement_capacity: {x: 300 mm}
      displacement:
        x: {permanent: 38 mm, thermal: 30 mm, seismic: 42 mm}
      seismic_force: {y: 1390 kN}
      force_resistance: {y: 3250 kN}
    - id: A2-free
      support: A2
      kind: sliding
      moves_along: both
      friction: 0.03
      vertical_load: 1670 kN
      movement_capacity: {x: 300 mm, y: 25 mm}
      displacement:
        x: {permanent: 38 mm, thermal: 30 mm, seismic: 42 mm}
        y: {permanent: 3 mm, thermal: 2 mm, seismic: 0 mm}

  joints:
    - id: J1
      support: A1
      movement_capacity: {x: 140 mm}
      structural_gap: {x: 300 mm}
      displacement:
        x: {permanent: 38 mm, thermal: 30 mm, seismic: 42 mm}
    - id: J2
      support: A2
      movement_capacity: {x: 140 mm}
      structural_gap: {x: 300 mm}
      displacement:
        x: {permanent: 38 mm, thermal: 30 mm, seismic: 42 mm}
