# An invented river bridge of limited ductility (q = 1.5), designed by the equivalent static method: a continuous deck of
# 22 + 28 + 22 m, pinned to two piers, on elastomeric bearings at its abutment walls, and founded on piles throughout.
# The resistances of the soil, the deck and the abutments are assumed. It has no review file, so its questions stay open.
# x runs along the deck, y across it. Compression is positive.
format: 1
project:
  name: Γέφυρα Τ2 – three-span river bridge
  revision: A
codes: [oamg-fb]

site:
  zone: Z2
  eak_soil: Γ

materials:
  concrete:
    - {id: C30, fck: 30 MPa}
  rebar:
    - {id: B500C, fyk: 500 MPa, ductility_class: C, strength_ratio: 1.15, strain_at_maximum_force: 7.5 %}

sections:
  - id: pier-base
    shape: circle
    diameter: 2.0 m
    concrete: C30
    rebar: B500C
    cover: 50 mm
    bars: {diameter: 32 mm, count: 76}
    hoops: {kind: spiral, diameter: 18 mm, spacing: 60 mm}
  - id: pier-shaft
    shape: circle
    diameter: 2.0 m
    concrete: C30
    rebar: B500C
    cover: 50 mm
    bars: {diameter: 32 mm, count: 76}
    hoops: {kind: spiral, diameter: 18 mm, spacing: 100 mm}
  - id: pile-head
    shape: circle
    diameter: 1.2 m
    concrete: C30
    rebar: B500C
    cover: 75 mm
    bars: {diameter: 25 mm, count: 36}
    hoops: {kind: spiral, diameter: 16 mm, spacing: 80 mm}
  - id: pile-shaft
    shape: circle
    diameter: 1.2 m
    concrete: C30
    rebar: B500C
    cover: 75 mm
    bars: {diameter: 25 mm, count: 18}
    hoops: {kind: spiral, diameter: 12 mm, spacing: 200 mm}

analysis:
  method: lateral-force
  damping: 5 %
  importance_factor: 0.85
  behaviour_factor: {x: 1.5, y: 1.5, z: 1.0}
  fundamental_period: {x: 0.98 s, y: 0.98 s}
  stated_base_shear: {x: 4464 kN, y: 4464 kN}

bridge:
  structure: girder
  route: provincial-road
  especially_important: false
  seismically_isolated: false
  crosses_active_fault: false
  hazard_study: false
  support_material: reinforced-concrete
  deck:
    system: continuous
    material: prestressed-concrete
    length: 72 m
    width: 11 m
    crossing_angle: 80 deg
    straight: true
    weight: 13680 kN
    traffic_load: 3024 kN
    plastic_hinges: none
  construction_stages: []
  static_model: {x: rigid-deck, y: rigid-deck}
  results_by_action: false
  hinge_forces: {file: hinge-forces.csv}    # the seismic combinations, second order included
  seismic_links: []
  protected_members:
    - {id: P1-cap, part: pier, pier: P1, direction: x, permanent_moment: 3800 kN·m, seismic_moment: 5900 kN·m, moment_resistance: 14000 kN·m,
       permanent_shear: 3300 kN, seismic_shear: 5200 kN, shear_resistance: 15000 kN}
    - {id: deck-in-plan, part: deck, direction: y, permanent_moment: 0 kN·m, seismic_moment: 2800 kN·m, moment_resistance: 48000 kN·m,
       permanent_shear: 0 kN, seismic_shear: 1090 kN, shear_resistance: 4200 kN}

  piers:                                    # displacements are the analysis's, before multiplying by q
    - id: P1
      kind: vertical
      section: pier-base
      shaft_section: pier-shaft
      station: 22 m
      height: 9 m
      weight: 707 kN
      carried_weight: 5520 kN
      deck_connection: pinned
      water_depth: 3 m
      water: {outline: section, stated_mass: {x: 9.5 t, y: 9.5 t}}
      model_rigidity: {x: 8100 MN·m^2, y: 8100 MN·m^2}
      model_stiffness: {x: 29200 kN/m, y: 29200 kN/m}
      deck_displacement: {x: 70.6 mm, y: 68.6 mm}
      deformation: {x: 61.9 mm, y: 60.1 mm}
      foundation:
        pile_count: 4
        weight: 1843 kN
        permanent_load: 2020 kN
        seismic_load: {x: 3910 kN, y: 3800 kN}
        vertical_analysed: false
        resistance_basis: din-4014
        bearing_resistance: {x: 11500 kN, y: 11500 kN}
        horizontal_resistance: {x: 4400 kN, y: 4400 kN}
      hinges:
        - id: P1-base
          accessible: true
          lap_splices: false
          capacity_axial_force: 8900 kN
          confined_length: 2.2 m
          length_to_80_percent_moment: 1.80 m
          transition_length: 2.0 m
          transition_spacing: 100 mm
          anchorage_length: 1.60 m
          stated_anchorage_length: 1.16 m
    - id: P2
      kind: vertical
      section: pier-base
      shaft_section: pier-shaft
      station: 50 m
      height: 9.4 m
      weight: 738 kN
      carried_weight: 5520 kN
      deck_connection: pinned
      water_depth: 3 m
      water: {outline: section, stated_mass: {x: 9.5 t, y: 9.5 t}}
      model_rigidity: {x: 8100 MN·m^2, y: 8100 MN·m^2}
      model_stiffness: {x: 26000 kN/m, y: 26000 kN/m}
      deck_displacement: {x: 70.6 mm, y: 72.8 mm}
      deformation: {x: 62.8 mm, y: 64.7 mm}
      foundation:
        pile_count: 4
        weight: 1843 kN
        permanent_load: 2030 kN
        seismic_load: {x: 3620 kN, y: 3730 kN}
        vertical_analysed: false
        resistance_basis: din-4014
        bearing_resistance: {x: 11500 kN, y: 11500 kN}
        horizontal_resistance: {x: 4400 kN, y: 4400 kN}
      hinges:
        - id: P2-base
          accessible: true
          lap_splices: false
          capacity_axial_force: 9000 kN
          confined_length: 2.2 m
          length_to_80_percent_moment: 1.88 m
          transition_length: 2.0 m
          transition_spacing: 100 mm
          anchorage_length: 1.60 m
          stated_anchorage_length: 1.16 m

  end_supports:
    - id: A1
      kind: abutment
      station: 0 m
      height: 4.8 m
      deck_length: 72 m
      seat_length: 1.00 m
      seismic_link: false
      deck_connection: bearings
      approach_slab: anchored
      model_stiffness: {x: 4000 kN/m, y: 4000 kN/m}
      seismic_shear: {x: 283 kN, y: 261 kN}
      deck_displacement: {y: 65.4 mm}
      deformation: {x: 1 mm, y: 0.5 mm}
      wall:
        height: 6.5 m
        length: 11 m
        founded_on: piles
        anchored: false
        top_displacement: 5 mm
        backfill: {unit_weight: 20 kN/m^3, friction_angle: 33 deg, slope: 0 deg}
        weight: 7100 kN
        centroid_height: 2.9 m
        horizontal_resistance: 6800 kN
        overturning_resistance: 26000 kN·m
        stem: {height: 5.0 m, weight: 4700 kN, moment_resistance: 11200 kN·m, shear_resistance: 5600 kN}
    - id: A2
      kind: abutment
      station: 72 m
      height: 4.8 m
      deck_length: 72 m
      seat_length: 1.00 m
      seismic_link: false
      deck_connection: bearings
      approach_slab: anchored
      model_stiffness: {x: 4000 kN/m, y: 4000 kN/m}
      seismic_shear: {x: 283 kN, y: 304 kN}
      deck_displacement: {y: 76.1 mm}
      deformation: {x: 1 mm, y: 0.5 mm}
      wall:
        height: 6.5 m
        length: 11 m
        founded_on: piles
        anchored: false
        top_displacement: 5 mm
        backfill: {unit_weight: 20 kN/m^3, friction_angle: 33 deg, slope: 0 deg}
        weight: 7100 kN
        centroid_height: 2.9 m
        horizontal_resistance: 6800 kN
        overturning_resistance: 26000 kN·m
        stem: {height: 5.0 m, weight: 4700 kN, moment_resistance: 11200 kN·m, shear_resistance: 5600 kN}

  piles:
    - id: P1-pile
      pier: P1
      section: pile-head
      lower_section: pile-shaft
      head_bars_depth: 8 m
      confined_length: 2.5 m
      raked: false
      plastic_hinge: none
      capacity_designed: true
      permanent_axial: 2020 kN
      permanent_moment: {x: 0 kN·m, y: 0 kN·m}
      permanent_shear: {x: 0 kN, y: 0 kN}
      seismic_axial: {x: 3130 kN, y: 3040 kN}
      seismic_moment: {x: 1210 kN·m, y: 1180 kN·m}
      seismic_shear: {x: 640 kN, y: 620 kN}
      interfaces:
        - {id: P1-sand-on-marl, modulus_above: 70 MPa, modulus_below: 240 MPa}
    - id: P2-pile
      pier: P2
      section: pile-head
      lower_section: pile-shaft
      head_bars_depth: 8 m
      confined_length: 2.5 m
      raked: false
      plastic_hinge: none
      capacity_designed: true
      permanent_axial: 2030 kN
      permanent_moment: {x: 0 kN·m, y: 0 kN·m}
      permanent_shear: {x: 0 kN, y: 0 kN}
      seismic_axial: {x: 2900 kN, y: 2990 kN}
      seismic_moment: {x: 1100 kN·m, y: 1130 kN·m}
      seismic_shear: {x: 580 kN, y: 600 kN}
      interfaces:
        - {id: P2-sand-on-marl, modulus_above: 70 MPa, modulus_below: 240 MPa}
    - id: A1-pile
      support: A1
      section: pile-head
      lower_section: pile-shaft
      head_bars_depth: 8 m
      confined_length: 2.5 m
      raked: false
      plastic_hinge: none
      capacity_designed: true
      permanent_axial: 1100 kN
      permanent_moment: {x: 430 kN·m, y: 0 kN·m}
      permanent_shear: {x: 270 kN, y: 0 kN}
      seismic_axial: {x: 540 kN, y: 440 kN}
      seismic_moment: {x: 640 kN·m, y: 350 kN·m}
      seismic_shear: {x: 400 kN, y: 220 kN}
      interfaces:
        - {id: A1-sand-on-marl, modulus_above: 70 MPa, modulus_below: 240 MPa}
    - id: A2-pile
      support: A2
      section: pile-head
      lower_section: pile-shaft
      head_bars_depth: 8 m
      confined_length: 2.5 m
      raked: false
      plastic_hinge: none
      capacity_designed: true
      permanent_axial: 1100 kN
      permanent_moment: {x: 430 kN·m, y: 0 kN·m}
      permanent_shear: {x: 270 kN, y: 0 kN}
      seismic_axial: {x: 540 kN, y: 460 kN}
      seismic_moment: {x: 640 kN·m, y: 360 kN·m}
      seismic_shear: {x: 400 kN, y: 220 kN}
      interfaces:
        - {id: A2-sand-on-marl, modulus_above: 70 MPa, modulus_below: 240 MPa}

  bearings:
    - id: P1-fixed
      pier: P1
      kind: fixed
      seismic_force: {x: 2070 kN, y: 2010 kN}
      force_resistance: {x: 3600 kN, y: 3600 kN}
    - id: P2-fixed
      pier: P2
      kind: fixed
      seismic_force: {x: 1840 kN, y: 1900 kN}
      force_resistance: {x: 3600 kN, y: 3600 kN}
    - id: A1-left
      support: A1
      kind: elastomeric
      laminated: true
      moves_along: both
      stiffness: 2000 kN/m
      movement_capacity: {x: 200 mm, y: 200 mm}
      displacement:
        x: {permanent: 14 mm, thermal: 12 mm, seismic: 71 mm}
        y: {permanent: 0 mm, thermal: 0 mm, seismic: 65 mm}
    - id: A1-right
      support: A1
      kind: elastomeric
      laminated: true
      moves_along: both
      stiffness: 2000 kN/m
      movement_capacity: {x: 200 mm, y: 200 mm}
      displacement:
        x: {permanent: 14 mm, thermal: 12 mm, seismic: 71 mm}
        y: {permanent: 0 mm, thermal: 0 mm, seismic: 65 mm}
    - id: A2-left
      support: A2
      kind: elastomeric
      laminated: true
      moves_along: both
      stiffness: 2000 kN/m
      movement_capacity: {x: 200 mm, y: 200 mm}
      displacement:
        x: {permanent: 14 mm, thermal: 12 mm, seismic: 71 mm}
        y: {permanent: 0 mm, thermal: 0 mm, seismic: 76 mm}
    - id: A2-right
      support: A2
      kind: elastomeric
      laminated: true
      moves_along: both
      stiffness: 2000 kN/m
      movement_capacity: {x: 200 mm, y: 200 mm}
      displacement:
        x: {permanent: 14 mm, thermal: 12 mm, seismic: 71 mm}
        y: {permanent: 0 mm, thermal: 0 mm, seismic: 76 mm}

  joints:
    - id: J1
      support: A1
      movement_capacity: {x: 80 mm, y: 80 mm}
      structural_gap: {x: 200 mm, y: 200 mm}
      displacement:
        x: {permanent: 14 mm, thermal: 12 mm, seismic: 71 mm}
        y: {permanent: 0 mm, thermal: 0 mm, seismic: 65 mm}
    - id: J2
      support: A2
      movement_capacity: {x: 80 mm, y: 80 mm}
      structural_gap: {x: 200 mm, y: 200 mm}
      displacement:
        x: {permanent: 14 mm, thermal: 12 mm, seismic: 71 mm}
        y: {permanent: 0 mm, thermal: 0 mm, seismic: 76 mm}
