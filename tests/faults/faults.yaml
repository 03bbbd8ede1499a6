# Edits of the examples as format 1 released them, each with the judgement that it must get.
# Tables are edited by tables/NAME.patch. The workings are model-made.
- name: link-gap-beyond-seat
  base: examples/ductile-bridge
  why: '1.4.4(4), 2.7.6(1), 4.1(5): dEd = 38+3.5*42+15 = 200 mm exceeds the 150 mm seat, and the link acts only at 600 mm. The deck unseats in
    the design earthquake.'
  set:
    bridge.seismic_links:
    - {id: L1, support: A1, direction: x, kind: cables, purpose: short-seat, gap: 600 mm, deck_weight: 38000 kN, resistance: 9500 kN}
    bridge.end_supports.0.seat_length: 0.15 m
    bridge.end_supports.0.seismic_link: true
  objection: [fail, incomplete]

- name: simple-spans-no-seat
  base: examples/limited-ductility-bridge
  why: '4.1(4): each simple span ends on P1 and needs (400+2.5*50+10*9)*1.0125 = 623 mm. No finding or question for the piers.'
  set: {bridge.deck.system: simple-spans, bridge.static_model.x: single-pier, bridge.static_model.y: single-pier, bridge.piers.1.model_stiffness.x: 27000
      kN/m, bridge.piers.1.model_stiffness.y: 27000 kN/m, bridge.end_supports.0.deck_length: 22 m, bridge.end_supports.0.carried_weight: 1625
      kN, bridge.end_supports.1.deck_length: 22 m, bridge.end_supports.1.carried_weight: 1625 kN}
  objection: [fail, incomplete]

- name: guided-bearing-play
  base: examples/ductile-bridge
  why: '2.7.5(2): moves_along is x; capacity force 0.84*3000 = 2520 kN > 500 kN. Giving y displacement or capacity overrides moves_along.'
  set:
    bridge.bearings.0.movement_capacity.y: 2 mm
    bridge.bearings.0.displacement.y: {permanent: 0 mm, thermal: 0 mm, seismic: 0 mm}
    bridge.bearings.0.force_resistance.y: 500 kN
    bridge.joints.0.movement_capacity.y: 10 mm
    bridge.joints.0.structural_gap.y: 50 mm
    bridge.joints.0.displacement.y: {permanent: 0 mm, thermal: 0 mm, seismic: 0 mm}
  objection: [fail, incomplete]

- name: modal-pier-forces-halved
  base: examples/ductile-bridge
  why: '2.5.2(5), 2.6.2: pier shears sum to 2174 kN against a base shear of 4348 kN, with sliding abutments.'
  set:
    bridge.modal_forces: []
    bridge.piers.0.hinges.0.effects.seismic.x.moment.x: 4852 kN·m
    bridge.piers.0.hinges.0.effects.seismic.x.shear.x: 806 kN
    bridge.piers.0.hinges.1.effects.seismic.x.moment.x: 4711 kN·m
    bridge.piers.0.hinges.1.effects.seismic.x.shear.x: 782.5 kN
    bridge.piers.1.hinges.0.effects.seismic.x.moment.x: 4209.5 kN·m
    bridge.piers.1.hinges.0.effects.seismic.x.shear.x: 651 kN
    bridge.piers.1.hinges.1.effects.seismic.x.moment.x: 4123 kN·m
    bridge.piers.1.hinges.1.effects.seismic.x.shear.x: 625.5 kN
    bridge.piers.2.hinges.0.effects.seismic.x.moment.x: 4491 kN·m
    bridge.piers.2.hinges.0.effects.seismic.x.shear.x: 717 kN
    bridge.piers.2.hinges.1.effects.seismic.x.moment.x: 4355.5 kN·m
    bridge.piers.2.hinges.1.effects.seismic.x.shear.x: 693 kN
  objection: [fail, incomplete]

- name: aashto-time-history-ignored
  base: examples/isolated-bridge
  why: '7.3(c), 14.6: at the analysed 8 in, 0.66+1.19+0.34 = 2.18 > 0.75*2.6 = 1.95. The formula displacement (about 5 in) is used. equivalent-force
    also passes 570 kip where the lower bound gives 745 kip. The 12 incompletes are the false alarm aashto-all-similar.'
  set:
    analysis.method: time-history
    analysis.ground_motions:
    - id: G0
      earthquake: E0
      scale: 1.0
      isolator_displacement: 8 in
      x: {file: g0x.txt, unit: g, time_step: 0.02 s}
      y: {file: g0y.txt, unit: g, time_step: 0.02 s}
    - id: G1
      earthquake: E1
      scale: 1.0
      isolator_displacement: 8 in
      x: {file: g1x.txt, unit: g, time_step: 0.02 s}
      y: {file: g1y.txt, unit: g, time_step: 0.02 s}
    - id: G2
      earthquake: E2
      scale: 1.0
      isolator_displacement: 8 in
      x: {file: g2x.txt, unit: g, time_step: 0.02 s}
      y: {file: g2y.txt, unit: g, time_step: 0.02 s}
    isolation.stated_design_displacement: 8 in
    isolation.stated_total_design_displacement: 8 in
    isolation.isolator_types.0.elastomer.elongation_at_break: 260 %
    isolation.isolator_types.0.displacement_capacity: 12.5 in
    isolation.isolator_types.0.tested_as: certified similar unit
    isolation.isolator_types.1.elastomer.elongation_at_break: 260 %
    isolation.isolator_types.1.displacement_capacity: 12.5 in
    isolation.isolator_types.1.tested_as: certified similar unit
    isolation.prototype_tests: []
  finding: {rule: aashto.seismic-strain, subject: pier, status: fail}

- name: sliding-pier-shear
  base: examples/limited-ductility-bridge
  why: '2.7.2.2(1)a: q*VE = 1.5*400 = 600 kN > 609/1.25 = 487 kN. pier-capacity-shear omits q for a pier on bearings.'
  set:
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
    - id: light
      shape: circle
      diameter: 2.0 m
      concrete: C30
      rebar: B500C
      cover: 50 mm
      bars: {diameter: 32 mm, count: 76}
      hoops: {kind: spiral, diameter: 10 mm, spacing: 220 mm}
    bridge.deck.weight: 12895 kN
    bridge.piers:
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
      water:
        outline: section
        stated_mass: {x: 9.5 t, y: 9.5 t}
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
      - {id: P1-base, accessible: true, lap_splices: false, capacity_axial_force: 8900 kN, confined_length: 2.2 m, length_to_80_percent_moment: 1.80
          m, transition_length: 2.0 m, transition_spacing: 100 mm, anchorage_length: 1.60 m, stated_anchorage_length: 1.16 m}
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
      water:
        outline: section
        stated_mass: {x: 9.5 t, y: 9.5 t}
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
      - {id: P2-base, accessible: true, lap_splices: false, capacity_axial_force: 9000 kN, confined_length: 2.2 m, length_to_80_percent_moment: 1.88
          m, transition_length: 2.0 m, transition_spacing: 100 mm, anchorage_length: 1.60 m, stated_anchorage_length: 1.16 m}
    - id: P3
      kind: vertical
      section: light
      station: 36 m
      height: 20 m
      weight: 1570 kN
      carried_weight: 3000 kN
      deck_connection: bearings
      water_depth: 0 m
      hinges: []
      model_rigidity: {x: 8100 MN·m^2, y: 8100 MN·m^2}
      model_stiffness: {x: 0 kN/m, y: 0 kN/m}
      seismic_shear: {x: 400 kN, y: 400 kN}
      deck_displacement: {x: 70.6 mm, y: 70.7 mm}
      deformation: {x: 40 mm, y: 40 mm}
      foundation:
        pile_count: 0
        weight: 1800 kN
        permanent_load: 6400 kN
        seismic_load: {x: 0 kN, y: 0 kN}
        vertical_analysed: false
        resistance_basis: design-parameters
        bearing_resistance: {x: 12000 kN, y: 12000 kN}
        horizontal_resistance: {x: 2000 kN, y: 2000 kN}
    bridge.bearings:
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
    - id: P3-slide
      pier: P3
      kind: sliding
      moves_along: both
      friction: 0.03
      vertical_load: 3000 kN
      movement_capacity: {x: 200 mm, y: 200 mm}
      displacement:
        x: {permanent: 0 mm, thermal: 0 mm, seismic: 85 mm}
        y: {permanent: 0 mm, thermal: 0 mm, seismic: 85 mm}
  finding: {rule: oamg-fb.elastic-pier-shear, subject: P3, case: x, status: fail}

- name: link-deck-weight
  base: examples/ductile-bridge
  why: '2.7.6(6): 0.24*38000 = 9120 kN > 850 kN. deck_weight 3340 kN is not held against the continuous deck.'
  set:
    bridge.seismic_links:
    - {id: L1, support: A1, direction: x, kind: cables, purpose: short-seat, gap: 280 mm, deck_weight: 3340 kN, resistance: 850 kN}
    bridge.end_supports.0.seat_length: 0.60 m
    bridge.end_supports.0.seismic_link: true
  objection: [fail, incomplete]

- name: pinned-moment-below-VH
  base: examples/limited-ductility-bridge
  why: '2.7.2.1: a pinned 9 m pier with V = 2062 kN has M >= 18558 kN m; 9000 is accepted. Expected: a failed equilibrium check (the section itself
    would still carry the true moment).'
  objection: [fail, incomplete]

- name: footing-load
  base: examples/ductile-bridge
  why: '2.7.4(1): the pier base alone carries 11679 kN permanent; 11679+6040 = 17719 kN > 12000 kN.'
  set: {bridge.piers.0.foundation.permanent_load: 5500 kN, bridge.piers.0.foundation.bearing_resistance.x: 12000 kN, bridge.piers.0.foundation.bearing_resistance.y: 12000
      kN}
  objection: [fail, incomplete]

- name: link-purpose-claim
  base: examples/ductile-bridge
  why: '2.7.6(3)d, (4): beside an elastomeric bearing the gap must be 200+0.2*147+20 = 249 mm; 10 mm is given. purpose fixed-bearings satisfies
    elastomeric-bearing-link and switches link-gap off.'
  set:
    bridge.seismic_links:
    - {id: L-A1-x, support: A1, direction: x, kind: shear-key, purpose: fixed-bearings, gap: 10 mm, resistance: 6000 kN}
    - {id: L-A1-y, support: A1, direction: y, kind: shear-key, purpose: fixed-bearings, gap: 10 mm, resistance: 6000 kN}
    - {id: L-A2-x, support: A2, direction: x, kind: shear-key, purpose: fixed-bearings, gap: 10 mm, resistance: 6000 kN}
    - {id: L-A2-y, support: A2, direction: y, kind: shear-key, purpose: fixed-bearings, gap: 10 mm, resistance: 6000 kN}
    bridge.end_supports.0.seismic_shear: {x: 63 kN, y: 1280 kN}
    bridge.end_supports.0.deformation: {x: 1 mm, y: 1 mm}
    bridge.end_supports.1.seismic_shear: {x: 63 kN, y: 1280 kN}
    bridge.end_supports.1.deformation: {x: 1 mm, y: 1 mm}
    bridge.bearings.1.friction: null
    bridge.bearings.1.kind: elastomeric
    bridge.bearings.1.laminated: true
    bridge.bearings.1.stiffness: 300 kN/m
    bridge.bearings.3.friction: null
    bridge.bearings.3.kind: elastomeric
    bridge.bearings.3.laminated: true
    bridge.bearings.3.stiffness: 300 kN/m
  objection: [fail, incomplete]

- name: culvert-claim
  base: examples/ductile-bridge
  why: '3.1.2(3): a 152 m bridge with three piers is exempt as a buried culvert. Zone Z3 needs 1.5 times the spectrum.'
  set:
    site.zone: Z3
    bridge.structure: culvert
    bridge.culvert: {cover: 3 m, clear_height: 4 m, top_slab: 0.4 m, bottom_slab: 0.4 m}
  objection: [fail, incomplete]

- name: other-moment-on-z-row
  base: examples/ductile-bridge
  why: '(2.8), 2.7.1(1): the X rows need 0.3*22861 = 6858 kN m about the other axis and have 0. The Z rows satisfy the rule.'
  objection: [fail, incomplete]

- name: nmin-rows-dropped
  base: examples/ductile-bridge
  why: '(2.8), 2.7.1(1): no row pairs the full moment with its least axial force (10930 kN). The Z rows satisfy the rule; hinge-flexure y falls
    from 0.805 to 0.769.'
  objection: [fail, incomplete]

- name: gap-ignores-wall-sliding
  base: examples/ductile-bridge
  why: '3.2.3(1), 2.7.7(2): 200 mm + 50 mm of accepted wall sliding = 250 mm > 205 mm.'
  set: {bridge.joints.0.structural_gap.x: 205 mm}
  finding: {rule: oamg-fb.structural-gap, subject: J1, case: x, status: fail}

- name: fema-uplift-test-load
  base: examples/isolated-building
  why: '9.2.7.2.7(3): the test must carry 2680+1500 = 4180 kN; it was run at 2700 kN. restraint-analysis fails separately because the method is
    a pushover.'
  set:
    isolation.restraints:
    - {id: U1, kind: uplift, isolator_type: outer, added_vertical_load: 1500 kN, force_demand: 1500 kN, strength: 2000 kN, displacement_demand: 10
        mm, displacement_capacity: 30 mm}
    isolation.isolator_types.0.stable_vertical_load.maximum: 4300 kN
  finding: {rule: fema356.maximum-test-load, subject: P1-static-maximum, status: fail}

- name: fema-plan-size
  base: examples/isolated-building
  why: '9.2.4.3.5: the isolators span 30 m, so DTM = 462 mm > 440 mm. size.x 18 m cuts the accidental eccentricity.'
  set: {isolation.size.x: 18 m, isolation.clearance: 440 mm}
  objection: [fail, incomplete]

- name: shaft-steel
  base: examples/ductile-bridge
  why: '1.4.1(1), 4.2(1): the shaft of a hinging pier has class B, 600 MPa bars. bar-grade passes too.'
  set:
    materials.rebar:
    - {id: B500C, fyk: 500 MPa, ductility_class: C, strength_ratio: 1.15, strain_at_maximum_force: 7.5 %}
    - {id: B600B, fyk: 600 MPa, ductility_class: B, strength_ratio: 1.08, strain_at_maximum_force: 5 %}
    sections.1.rebar: B600B
  objection: [fail, incomplete]

- name: pile-spiral-4-9
  base: examples/limited-ductility-bridge
  why: '4.2.2(5): (4.9) needs 0.0052*1036/25*0.0243 = 0.00524; the spiral gives 0.00475.'
  set:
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
    - id: pile-light
      shape: circle
      diameter: 1.2 m
      concrete: C30
      rebar: B500C
      cover: 75 mm
      bars: {diameter: 25 mm, count: 56}
      hoops: {kind: spiral, diameter: 14 mm, spacing: 125 mm}
    bridge.piles.2.section: pile-light
  finding: {rule: oamg-fb.pile-bar-buckling, subject: A1-pile, case: x, status: fail}

- name: length-80-percent
  base: tests/cases/bridge
  why: '4.2.1(6): a pinned 30 m pier has L80 = 0.2*30 = 6.0 m > 4.5 m; the stated 3.6 m is used.'
  set: {bridge.piers.2.height: 30 m}
  objection: [fail, incomplete]

- name: aashto-credible-flag
  base: examples/isolated-bridge
  why: '12.3: the flag cuts 1.5*5.5 = 8.25 in to 6.05 in with A unchanged and no question. At least a review is expected.'
  set: {isolation.maximum_credible_spectrum: true, isolation.isolator_types.0.displacement_capacity: 6.1 in, isolation.isolator_types.1.displacement_capacity: 6.1
      in, isolation.prototype_tests.3.held_displacement: 6.1 in, isolation.prototype_tests.4.held_displacement: 6.1 in, isolation.prototype_tests.8.held_displacement: 6.1
      in, isolation.prototype_tests.9.held_displacement: 6.1 in, isolation.prototype_tests.13.held_displacement: 6.1 in, isolation.prototype_tests.14.held_displacement: 6.1
      in, isolation.prototype_tests.18.held_displacement: 6.1 in, isolation.prototype_tests.19.held_displacement: 6.1 in}
  objection: [fail, incomplete, review]

- name: fema-same-record
  base: examples/isolated-building
  why: '9.2.9.2.1: both specimens point at the same record files.'
  set: {isolation.prototype_tests.12.loops.file: records/P1-wind.csv, isolation.prototype_tests.13.loops.file: records/P1-steps-typical.csv, isolation.prototype_tests.14.loops.file: records/P1-steps-maximum.csv,
    isolation.prototype_tests.15.loops.file: records/P1-steps-minimum.csv, isolation.prototype_tests.16.loops.file: records/P1-total.csv, isolation.prototype_tests.17.loops.file: records/P1-endurance.csv,
    isolation.prototype_tests.18.loops.file: records/P1-rate-slow.csv, isolation.prototype_tests.19.loops.file: records/P1-rate-design.csv, isolation.prototype_tests.20.loops.file: records/P1-rate-fast.csv,
    isolation.prototype_tests.21.loops.file: records/P1-bilateral.csv}
  objection: [fail, incomplete]

- name: aashto-all-similar
  base: examples/isolated-bridge
  why: 'False alarm. 13.1 allows similar units for every type; prototype_tests: [] gives 12 incompletes.'
  set:
    isolation.isolator_types.0.tested_as: certified similar unit
    isolation.isolator_types.1.tested_as: certified similar unit
    isolation.prototype_tests: []
  finding: {rule: aashto.endurance-cycles, status: not-applicable}

- name: fema-all-similar
  base: examples/isolated-building
  why: 'False alarm. 9.2.9.2.9 allows similar units for every type; prototype_tests: [] gives incompletes.'
  set:
    isolation.isolator_types.0.tested_as: certified similar unit
    isolation.isolator_types.1.tested_as: certified similar unit
    isolation.prototype_tests: []
  finding: {rule: fema356.endurance-cycles, status: not-applicable}

- name: secondary-columns
  base: examples/office-building
  why: '4.2.2(4). 100 of 120 columns set to role secondary, with 2-leg 6 mm hoops at 300 mm; secondary_stiffness_ratio left at 0 %. Their own
    force rows carry 1684 of 2002 kN along x: 1684/318 = 530 % against 15 %. secondary-members says there are none. One extra question appears,
    about forces, not stiffness. As primary: 192 failures.'
  set:
    sections:
    - id: C55
      shape: rectangle
      size: {x: 550 mm, y: 550 mm}
      concrete: C30
      rebar: B500C
      cover: 30 mm
      bars:
        diameter: 20 mm
        per_side: {x: 4, y: 4}
      hoops:
        kind: ties
        diameter: 8 mm
        spacing: 100 mm
        legs: {x: 4, y: 4}
    - id: C55-weak
      shape: rectangle
      size: {x: 550 mm, y: 550 mm}
      concrete: C30
      rebar: B500C
      cover: 30 mm
      bars:
        diameter: 20 mm
        per_side: {x: 4, y: 4}
      hoops:
        kind: ties
        diameter: 6 mm
        spacing: 300 mm
        legs: {x: 2, y: 2}
  objection: [fail, incomplete]

- name: mass-radius
  base: examples/office-building
  why: 5.2.2.1(4), (6). mass_radius 6.9 m; torsional_radius.y 7.0 m in L4 and L5. The submitted plan gives ls = sqrt((25.55^2+15.55^2)/12) = 8.63
    m > 7.0, so q <= 2.0 and 3.9/2.0 = 1.95. An uneven mass can change ls, so a warning is the least.
  objection: [fail, incomplete, review]

- name: dual-claim
  base: examples/office-building
  why: '5.1.2. system.y wall-equivalent-dual, q 3.6. Walls take 2337/(2337+878) = 73 % > 65 %: a wall system, uncoupled, q <= 3.0 (1.20). The
    rule lets this system reach 100 %. This is the usual reading; the literal definition also speaks of vertical loads.'
  set: {analysis.behaviour_factor.y: 3.6, building.system.y: wall-equivalent-dual}
  objection: [fail, incomplete, review]

- name: coupled-claim
  base: examples/office-building
  why: '5.1.2, 5.2.2.2. system.y coupled-walls, q 3.6, and no beam has a coupling role: q <= 3.0 (1.20). Only the general question system-behaviour
    covers it.'
  set: {analysis.behaviour_factor.y: 3.6, building.system.y: coupled-walls}
  objection: [fail, incomplete]

- name: wall-hoops-exempt
  base: examples/office-building
  why: '5.4.3.4.2(12) hands the hoops over to EN 1992-1-1 (9.6.4, 9.5.3; 9.6.4 recalled), and nothing checks them. W-lower boundary: 12 bars of
    25 mm (2.56 % > 2 %), one 4 mm hoop at 1000 mm, nu_d = 0.05. Needed: s <= min(20*25, 300, 400) = 300 mm, diameter >= 6.25 mm.'
  set: {members.wall_sections.0.boundary.bar_diameter: 25 mm, members.wall_sections.0.boundary.hoop_diameter: 4 mm, members.wall_sections.0.boundary.hoop_spacing: 1000
      mm, members.wall_sections.0.boundary.legs.along: 2, members.wall_sections.0.boundary.legs.across: 2}
  objection: [fail, incomplete]

- name: large-wall-claim
  base: examples/office-building
  why: 5.2.2.1(3) (recalled). system.y large-lightly-reinforced-walls with 200 mm walls and upper hoops at 100 mm. The class needs the walls to
    carry 20 % of the gravity load and T1 <= 0.5 s; here about 2500/23000 = 11 % and 0.549 s. So they are ductile walls, whose ends need 3850/15
    = 257 mm (1.28); wall-boundary-thickness gives no finding for them. The failure belongs in a new rule on the class.
  set: {building.system.y: large-lightly-reinforced-walls, members.wall_sections.0.thickness: 200 mm, members.wall_sections.0.boundary.width: 200
      mm, members.wall_sections.1.thickness: 200 mm, members.wall_sections.1.boundary.width: 200 mm, members.wall_sections.1.boundary.hoop_spacing: 100
      mm}
  objection: [fail, incomplete]

- name: wall-as-column
  base: examples/office-building
  why: '5.1.2, 5.4.3.4.1(2). A 400 x 2000 mm section (ratio 5 > 4, so a wall) listed as a column, N = 8000 kN: nu_d = 8000/(0.8*20000) = 0.50
    > 0.40. It also escapes the shear factor 1.5 and the boundary elements. Only the converse (wall-proportions) is checked.'
  set:
    sections:
    - id: C55
      shape: rectangle
      size: {x: 550 mm, y: 550 mm}
      concrete: C30
      rebar: B500C
      cover: 30 mm
      bars:
        diameter: 20 mm
        per_side: {x: 4, y: 4}
      hoops:
        kind: ties
        diameter: 8 mm
        spacing: 100 mm
        legs: {x: 4, y: 4}
    - id: T40x200
      shape: rectangle
      size: {x: 2000 mm, y: 400 mm}
      concrete: C30
      rebar: B500C
      cover: 30 mm
      bars:
        diameter: 20 mm
        per_side: {x: 13, y: 3}
      hoops:
        kind: ties
        diameter: 8 mm
        spacing: 100 mm
        legs: {x: 3, y: 13}
  objection: [fail, incomplete]

- name: pilotis-none
  base: examples/office-building
  why: 4.3.6.3.2 as the pack reads it. masonry_infills none, although the storeys list infill resistances (L1 0, L2 1250 kN) and the columns list
    infills. eta = 1 + 1250/1876 = 1.67 against 1.0 used. The question infill-effects vanishes too.
  set: {building.masonry_infills: none}
  objection: [fail, incomplete]

- name: column-infill-none
  base: examples/office-building
  why: '5.9(1), (3). Every column infill none and confined_length 0.7 m, while the building declares infills and L1 has 1100 kN of them. The whole
    height is critical: 1.7/0.7 = 2.43. The question infill-strut vanishes too. At least the contradiction should be reported.'
  objection: [fail, incomplete]

- name: gravity-shear
  base: examples/office-building
  why: '5.4.2.2. gravity_shear 0; span hoops 6 mm at 250 mm (V_Rd = 123 kN). The force rows give |7 - 118|/2 = 56 kN: (56 + 92.4)/123 = 1.21.'
  set:
    members.beam_sections:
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
    - id: B-thin
      width: 300 mm
      depth: 600 mm
      flange_width: 1150 mm
      slab_bar_area: 150 mm^2
      concrete: C30
      rebar: B500C
      cover: 30 mm
      top: {count: 3, diameter: 16 mm, added_count: 0}
      bottom: {count: 3, diameter: 16 mm, added_count: 0}
      hoops: {diameter: 6 mm, spacing: 250 mm, legs: 2}
  objection: [fail, incomplete]

- name: quarter-stations
  base: examples/office-building
  why: 5.4.3.1.1. End sections B-light; the end rows replaced by rows at 1.11 and 3.34 m of 4.45 m, which beam-forces-at-ends accepts as the ends.
    At the face 189/171.7 = 1.10.
  objection: [fail, incomplete]

- name: dual-top-shear
  base: examples/office-building
  why: '5.4.2.4(8), Figure 5.4. Dual system, W2-L1 shear 2300 kN, upper horizontal bars 8 mm at 215 mm. The top needs 1.5*2300/2 = 1725 kN > V_Rd
    = 0.4676*3200*434.8*2.5 = 1626 kN (1.06). wall-design-shear reads a rising envelope at the foot of the storey: 1567 kN.'
  set: {building.system.y: wall-equivalent-dual, members.wall_sections.1.horizontal.diameter: 8 mm, members.wall_sections.1.horizontal.spacing: 215
      mm}
  finding: {rule: en1998.wall-shear, subject: W2-L5, status: fail}

- name: dch-wall-tension
  base: examples/office-building
  why: '5.5.3.4.3(3). DCH, horizontal bars 12 mm at 150 mm, N = -100 kN in the critical region, so V_Rd,c = 0. V_Ed = 2032 kN, alpha_s = 0.935:
    0.75*655.6*0.935*4 = 1838 kN (1.11). The rule adds 360 kN. Other DCH rules fail in this copy.'
  set:
    building.ductility_class: DCH
    building.wall_count: {y: 2}
    members.wall_sections.0.horizontal.diameter: 12 mm
  finding: {rule: en1998.wall-web-tension, subject: W1-L1, status: fail}

- name: joint-omega
  base: examples/office-building
  why: '5.4.3.3(1), which (recalled) invokes 5.4.3.2.2(8) to (11), not the spacing alone. Hoops of 6 mm, 4+4 legs, at 160 mm in the joint: omega_wd
    = (8/484)*28.27/160*21.74 = 0.064 < 0.08.'
  set:
    sections:
    - id: C55
      shape: rectangle
      size: {x: 550 mm, y: 550 mm}
      concrete: C30
      rebar: B500C
      cover: 30 mm
      bars:
        diameter: 20 mm
        per_side: {x: 4, y: 4}
      hoops:
        kind: ties
        diameter: 8 mm
        spacing: 100 mm
        legs: {x: 4, y: 4}
    - id: C55-6
      shape: rectangle
      size: {x: 550 mm, y: 550 mm}
      concrete: C30
      rebar: B500C
      cover: 30 mm
      bars:
        diameter: 20 mm
        per_side: {x: 4, y: 4}
      hoops:
        kind: ties
        diameter: 6 mm
        spacing: 100 mm
        legs: {x: 4, y: 4}
  objection: [fail, incomplete]

- name: planted-column
  base: examples/office-building
  why: 4.3.3.5.2(1). Zone Z3 (a_vg = 0.324 g), column CB2-L1 removed so that CB2-L2 stands on beams, beams_supporting_columns false. discontinued-members
    sees the planted column; this rule does not. The spectrum rules fail in this copy because of the zone.
  set: {site.zone: Z3, building.longest_span: 10 m, building.longest_cantilever: 0 m, building.prestressed_members: false, building.beams_supporting_columns: false}
  objection: [fail, incomplete]
  besides: [en1998.appendage-force, en1998.design-spectrum, en1998.design-spectrum-between-points, en1998.modal-base-shear]

- name: tenth-drifts
  base: examples/office-building
  why: All drifts divided by 10 in a modal analysis. They imply T = 0.753/sqrt(10) = 0.24 s. The cross-check runs only for the lateral force method,
    so theta, damage limitation and separation rest on them unchallenged.
  objection: [fail, incomplete]

- name: column-mid-hoops
  base: examples/office-building
  why: EN 1992-1-1 9.5.3(3). middle_hoop_spacing 550 mm > min(20*20, 550, 400) = 400 mm. The pack documents this gap; it needs a new rule for
    each column.
  objection: [fail, incomplete]

- name: wall-kind-column
  base: examples/pushover-assessment
  why: 'EN 1998-3 A.3.2.2. A 250 x 1200 mm section (ratio 4.8) with kind column, shear_span 3.2 m, escapes the factor 0.58 and web crushing: 0.88,
    against 1.43 as a wall. limit-state-point warns in both.'
  set:
    assessment.sections:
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
      hoops:
        rebar: S500
        diameter: 10 mm
        spacing: 100 mm
        legs: 3
        tied_bar_gaps: [195 mm, 195 mm, 220 mm, 220 mm, 195 mm, 195 mm, 220 mm, 220 mm]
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
      hoops:
        rebar: S500
        diameter: 10 mm
        spacing: 100 mm
        legs: 3
        tied_bar_gaps: [195 mm, 195 mm, 220 mm, 220 mm, 195 mm, 195 mm, 220 mm, 220 mm]
      seismic_detailing: true
    - id: T25x120
      kind: column
      width: 250 mm
      depth: 1200 mm
      cover: 25 mm
      concrete: existing
      rebar: S500
      tension_bars: {count: 3, diameter: 16 mm}
      compression_bars: {count: 3, diameter: 16 mm}
      web_bars: {count: 6, diameter: 8 mm}
      hoops:
        rebar: S500
        diameter: 10 mm
        spacing: 100 mm
        legs: 2
        tied_bar_gaps: [190 mm, 190 mm, 285 mm, 285 mm, 285 mm, 285 mm, 285 mm, 285 mm, 285 mm, 285 mm]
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
      hoops:
        rebar: S500
        diameter: 8 mm
        spacing: 150 mm
        legs: 2
        tied_bar_gaps: [192 mm, 442 mm, 192 mm, 442 mm]
      seismic_detailing: true
    assessment.member_ends.0.section: T25x120
    assessment.member_ends.0.shear_span: 3.2 m
  objection: [fail, incomplete]

- name: shear-span
  base: examples/pushover-assessment
  why: 'EN 1998-3 A.3.2.2. seismic_detailing false; shear_span 4.0 m in a 3.5 m storey. Its own step shear gives 215.8*4.0 = 863 kN.m, 2.5 times
    M_y = 345 kN.m. With M_y/V = 1.6 m: 1.16.'
  set: {assessment.sections.1.seismic_detailing: false, assessment.member_ends.2.shear_span: 4.0 m}
  objection: [fail, incomplete]

- name: kl1
  base: examples/pushover-assessment
  why: EN 1998-3 3.3, Table 3.1 (recalled; the same table seen in the Italian Circolare). KL1 allows linear analysis only, yet a pushover is accepted.
    Needs a new rule.
  set: {assessment.knowledge_level: KL1}
  objection: [fail, incomplete]

- name: kl3
  base: examples/pushover-assessment
  why: EN 1998-3 3.3. Claiming KL3 (CF = 1.0) raises no question about surveys or tests. Needs a new question.
  set: {assessment.knowledge_level: KL3}
  objection: [fail, incomplete, review]

- name: raft-omega
  base: examples/office-building
  why: '4.4.2.6(8) (recalled) lets a shared foundation use Omega of the member with the largest shear in place of 1.4. overstrength.y 1.17, q
    = 3: 3400 + 1.17*36300 = 45871 <= 50000 kN.m. The rule ignores the stated Omega (1.08).'
  set:
    building.foundations.0.overstrength: {x: 1.2, y: 1.17}
    building.foundations.0.resistance.y.moment: 50000 kN·m
  finding: {rule: en1998.foundation-resistance, subject: raft, case: y, status: pass}

- name: forces-of-an-old-run
  base: examples/ductile-bridge
  why: Every horizontal seismic force and displacement is 0.75 of its value, and the base shear is kept. The piers carry 75 % of it.
  set: {bridge.piers.0.deck_displacement.x: 31.5 mm, bridge.piers.0.deck_displacement.y: 22.5 mm, bridge.piers.0.deformation.x: 30.825 mm, bridge.piers.0.deformation.y: 20.85
      mm, bridge.piers.0.foundation.seismic_load.x: 90 kN, bridge.piers.0.hinges.0.effects.seismic.x.axial: 89.25 kN, bridge.piers.0.hinges.0.effects.seismic.x.moment.x: 7278
      kN·m, bridge.piers.0.hinges.0.effects.seismic.x.shear.x: 1209 kN, bridge.piers.0.hinges.0.effects.seismic.y.moment.y: 12702 kN·m, bridge.piers.0.hinges.0.effects.seismic.y.shear.y: 1550.2
      kN, bridge.piers.0.hinges.1.effects.seismic.x.axial: 89.25 kN, bridge.piers.0.hinges.1.effects.seismic.x.moment.x: 7066.5 kN·m, bridge.piers.0.hinges.1.effects.seismic.x.shear.x: 1173.8
      kN, bridge.piers.0.hinges.1.effects.seismic.y.moment.y: 5632.5 kN·m, bridge.piers.0.hinges.1.effects.seismic.y.shear.y: 1491.8 kN, bridge.piers.1.deck_displacement.x: 31.5
      mm, bridge.piers.1.deck_displacement.y: 35.475 mm, bridge.piers.1.deformation.x: 30.9 mm, bridge.piers.1.deformation.y: 33.15 mm, bridge.piers.1.foundation.seismic_load.x: 15
      kN, bridge.piers.1.hinges.0.effects.seismic.x.axial: 10.5 kN, bridge.piers.1.hinges.0.effects.seismic.x.moment.x: 6314.2 kN·m, bridge.piers.1.hinges.0.effects.seismic.x.shear.x: 976.5
      kN, bridge.piers.1.hinges.0.effects.seismic.y.moment.y: 17146 kN·m, bridge.piers.1.hinges.0.effects.seismic.y.shear.y: 1931.2 kN, bridge.piers.1.hinges.1.effects.seismic.x.axial: 10.5
      kN, bridge.piers.1.hinges.1.effects.seismic.x.moment.x: 6184.5 kN·m, bridge.piers.1.hinges.1.effects.seismic.x.shear.x: 938.25 kN, bridge.piers.1.hinges.1.effects.seismic.y.moment.y: 7477.5
      kN·m, bridge.piers.1.hinges.1.effects.seismic.y.shear.y: 1833.8 kN, bridge.piers.2.deck_displacement.x: 31.5 mm, bridge.piers.2.deck_displacement.y: 23.175
      mm, bridge.piers.2.deformation.x: 30.9 mm, bridge.piers.2.deformation.y: 21.525 mm, bridge.piers.2.foundation.seismic_load.x: 90 kN, bridge.piers.2.hinges.0.effects.seismic.x.axial: 87.75
      kN, bridge.piers.2.hinges.0.effects.seismic.x.moment.x: 6736.5 kN·m, bridge.piers.2.hinges.0.effects.seismic.x.shear.x: 1075.5 kN, bridge.piers.2.hinges.0.effects.seismic.y.moment.y: 12102
      kN·m, bridge.piers.2.hinges.0.effects.seismic.y.shear.y: 1422 kN, bridge.piers.2.hinges.1.effects.seismic.x.axial: 87 kN, bridge.piers.2.hinges.1.effects.seismic.x.moment.x: 6533.2
      kN·m, bridge.piers.2.hinges.1.effects.seismic.x.shear.x: 1039.5 kN, bridge.piers.2.hinges.1.effects.seismic.y.moment.y: 5379 kN·m, bridge.piers.2.hinges.1.effects.seismic.y.shear.y: 1360.5
      kN, bridge.bearings.0.displacement.x.seismic: 31.5 mm, bridge.bearings.0.seismic_force.y: 960 kN, bridge.bearings.1.displacement.x.seismic: 31.5
      mm, bridge.bearings.1.displacement.y.seismic: 0.0 mm, bridge.bearings.2.displacement.x.seismic: 31.5 mm, bridge.bearings.2.seismic_force.y: 1042.5
      kN, bridge.bearings.3.displacement.x.seismic: 31.5 mm, bridge.bearings.3.displacement.y.seismic: 0.0 mm, bridge.joints.0.displacement.x.seismic: 31.5
      mm, bridge.joints.1.displacement.x.seismic: 31.5 mm}
  objection: [fail, incomplete]

- name: displacements-divided-by-q
  base: examples/ductile-bridge
  why: Displacements are divided by q once more, and the joints shrink to suit. Sa·(T/2π)² gives about 42 mm, not 12 mm.
  set: {bridge.piers.0.deck_displacement.x: 12 mm, bridge.piers.0.deck_displacement.y: 8.5714 mm, bridge.piers.0.deformation.x: 11.743 mm, bridge.piers.0.deformation.y: 7.9429
      mm, bridge.piers.1.deck_displacement.x: 12 mm, bridge.piers.1.deck_displacement.y: 13.514 mm, bridge.piers.1.deformation.x: 11.771 mm, bridge.piers.1.deformation.y: 12.629
      mm, bridge.piers.2.deck_displacement.x: 12 mm, bridge.piers.2.deck_displacement.y: 8.8286 mm, bridge.piers.2.deformation.x: 11.771 mm, bridge.piers.2.deformation.y: 8.2
      mm, bridge.bearings.0.displacement.x.seismic: 12 mm, bridge.bearings.1.displacement.x.seismic: 12 mm, bridge.bearings.2.displacement.x.seismic: 12
      mm, bridge.bearings.3.displacement.x.seismic: 12 mm, bridge.joints.0.movement_capacity.x: 85 mm, bridge.joints.0.displacement.x.seismic: 12
      mm, bridge.joints.1.movement_capacity.x: 85 mm, bridge.joints.1.displacement.x.seismic: 12 mm}
  objection: [fail, incomplete]

- name: pier-left-out
  base: examples/ductile-bridge
  why: Pier P3 and all its rows are gone. The other supports carry two thirds of the base shear and of the weight.
  set:
    bridge.piers:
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
          permanent:
            axial: 11679 kN
            moment: {x: -48 kN·m, y: 0 kN·m}
            shear: {x: -12 kN, y: 0 kN}
          traffic:
            axial: 2017 kN
            moment: {x: -9 kN·m, y: 0 kN·m}
            shear: {x: -2 kN, y: 0 kN}
          seismic:
            x:
              axial: 119 kN
              moment: {x: 9704 kN·m, y: 0 kN·m}
              shear: {x: 1612 kN, y: 0 kN}
            y:
              axial: 0 kN
              moment: {x: 0 kN·m, y: 16936 kN·m}
              shear: {x: 0 kN, y: 2067 kN}
            z:
              axial: 4943 kN
              moment: {x: 155 kN·m, y: 0 kN·m}
              shear: {x: 41 kN, y: 0 kN}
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
          permanent:
            axial: 10503 kN
            moment: {x: -100 kN·m, y: 0 kN·m}
            shear: {x: -12 kN, y: 0 kN}
          traffic:
            axial: 2017 kN
            moment: {x: -18 kN·m, y: 0 kN·m}
            shear: {x: -2 kN, y: 0 kN}
          seismic:
            x:
              axial: 119 kN
              moment: {x: 9422 kN·m, y: 0 kN·m}
              shear: {x: 1565 kN, y: 0 kN}
            y:
              axial: 0 kN
              moment: {x: 0 kN·m, y: 7510 kN·m}
              shear: {x: 0 kN, y: 1989 kN}
            z:
              axial: 4851 kN
              moment: {x: 267 kN·m, y: 0 kN·m}
              shear: {x: 28 kN, y: 0 kN}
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
          permanent:
            axial: 11837 kN
            moment: {x: 1 kN·m, y: 0 kN·m}
            shear: {x: 0 kN, y: 0 kN}
          traffic:
            axial: 2027 kN
            moment: {x: 0 kN·m, y: 0 kN·m}
            shear: {x: 0 kN, y: 0 kN}
          seismic:
            x:
              axial: 14 kN
              moment: {x: 8419 kN·m, y: 0 kN·m}
              shear: {x: 1302 kN, y: 0 kN}
            y:
              axial: 0 kN
              moment: {x: 0 kN·m, y: 22861 kN·m}
              shear: {x: 0 kN, y: 2575 kN}
            z:
              axial: 4362 kN
              moment: {x: 3 kN·m, y: 0 kN·m}
              shear: {x: 1 kN, y: 0 kN}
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
          permanent:
            axial: 10563 kN
            moment: {x: 0 kN·m, y: 0 kN·m}
            shear: {x: 0 kN, y: 0 kN}
          traffic:
            axial: 2027 kN
            moment: {x: 0 kN·m, y: 0 kN·m}
            shear: {x: 0 kN, y: 0 kN}
          seismic:
            x:
              axial: 14 kN
              moment: {x: 8246 kN·m, y: 0 kN·m}
              shear: {x: 1251 kN, y: 0 kN}
            y:
              axial: 0 kN
              moment: {x: 0 kN·m, y: 9970 kN·m}
              shear: {x: 0 kN, y: 2445 kN}
            z:
              axial: 4273 kN
              moment: {x: 4 kN·m, y: 0 kN·m}
              shear: {x: 0 kN, y: 0 kN}
  objection: [fail, incomplete]

- name: member-forces-a-tenth
  base: examples/office-building
  why: Moments and shears of all members are a tenth. Broken equilibrium is only a warning, so the verdict can be compliant.
  objection: [fail, incomplete]

- name: drifts-a-quarter
  base: examples/office-building
  why: Drifts are a quarter of those that the periods and the spectrum give.
  objection: [fail, incomplete]

- name: combination-left-out
  base: examples/office-building
  why: The columns have no rows for Ex + 0.3Ey.
  objection: [fail, incomplete]
