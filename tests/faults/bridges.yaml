# More edits of the released bridges, each pinned to the rule that must catch it.
- name: deck-length-shortened
  base: examples/ductile-bridge
  why: The seat is sized for 40 m of a continuous deck of 152 m.
  set:
    bridge.end_supports.0.deck_length: 40 m
    bridge.end_supports.0.seat_length: 0.60 m
  finding: {rule: oamg-fb.deck-length-at-support, status: fail}
- name: deck-weight-understated
  base: examples/ductile-bridge
  why: The supports carry 39460 kN of a deck said to weigh 28000 kN.
  set:
    bridge.deck.weight: 28000 kN
  finding: {rule: oamg-fb.weight-equilibrium, status: fail}
- name: traffic-left-out-of-mass
  base: examples/ductile-bridge
  why: The piers carry 6061 kN of traffic, and the deck is said to have none.
  set:
    bridge.deck.traffic_load: 0 kN
  finding: {rule: oamg-fb.traffic-on-piers, status: fail}
- name: pier-said-taller
  base: examples/ductile-bridge
  why: A pier of 20 m would need end moments of 32000 kN·m together, and has 20500.
  set:
    bridge.piers.0.height: 20 m
  finding: {rule: oamg-fb.moments-carry-shear, status: fail}
- name: pier-said-lighter
  base: examples/ductile-bridge
  why: 12 m of a section of 3.92 m² weigh 1176 kN.
  set:
    bridge.piers.0.weight: 500 kN
  finding: {rule: oamg-fb.pier-weight, status: fail}
- name: bearing-moves-less-than-deck
  base: examples/ductile-bridge
  why: The deck moves by 42 mm along its whole length.
  set:
    bridge.bearings.1.displacement.x.seismic: 20 mm
  finding: {rule: oamg-fb.abutment-bearings-follow-deck, status: fail}
- name: joint-moves-less-than-bearings
  base: examples/ductile-bridge
  why: The bearings below the joint move by 42 mm.
  set:
    bridge.joints.1.displacement.x.seismic: 20 mm
  finding: {rule: oamg-fb.joint-follows-bearings, status: fail}
- name: guides-carry-nothing
  base: examples/ductile-bridge
  why: Without the abutments the piers carry 6538 kN of 8912 kN across the deck.
  set:
    bridge.bearings.0.seismic_force.y: 100 kN
    bridge.bearings.2.seismic_force.y: 100 kN
  finding: {rule: oamg-fb.shear-equilibrium, status: fail}
- name: sliding-abutment-takes-shear
  base: examples/ductile-bridge
  why: Friction passes 0.03 * 3340 = 100 kN.
  set:
    bridge.end_supports.0.seismic_shear: {x: 2000 kN}
  finding: {rule: oamg-fb.support-bearing-forces, status: fail}
- name: vertical-soil-load-left-out
  base: examples/ductile-bridge
  why: The foot of the pier takes 4943 kN from the vertical earthquake.
  set:
    bridge.piers.0.foundation.vertical_seismic_load: 0 kN
  finding: {rule: oamg-fb.foundation-vertical-load, status: fail}
- name: abutment-said-monolithic
  base: examples/ductile-bridge
  why: It has sliding bearings, and the claim would switch off its seat.
  set:
    bridge.end_supports.0.deck_connection: monolithic
  finding: {rule: oamg-fb.support-connection, status: fail}
- name: abutment-said-pier
  base: examples/ductile-bridge
  why: It has a wall and backfill, and the claim would switch off the earth pressure.
  set:
    bridge.end_supports.0.kind: pier
  finding: {rule: oamg-fb.support-kind, status: fail}
- name: wall-lower-than-bearings
  base: examples/ductile-bridge
  why: The bearings stand 5.9 m above the foundation.
  set:
    bridge.end_supports.1.wall.height: 4.5 m
  finding: {rule: oamg-fb.wall-height, status: fail}
- name: strutted-at-full-q
  base: examples/ductile-bridge
  why: Table 1 gives struts q = 2.
  set:
    bridge.structure: strutted
  finding: {rule: oamg-fb.struts-and-arches, status: fail}
- name: fixed-bearing-below-pier
  base: examples/limited-ductility-bridge
  why: The pier takes 2062 kN, of which 240 kN at most are its own inertia.
  set:
    bridge.bearings.0.seismic_force.x: 1200 kN
  finding: {rule: oamg-fb.pier-bearing-forces, status: fail}
- name: piles-below-pier
  base: examples/limited-ductility-bridge
  why: Four piles at 300 kN do not carry 2062 kN.
  set:
    bridge.piles.0.seismic_shear.x: 300 kN
  finding: {rule: oamg-fb.piles-carry-shear, status: fail}
- name: piled-wall-said-spread
  base: examples/limited-ductility-bridge
  why: A pile is listed under it, and the claim would lower the earth pressure.
  set:
    bridge.end_supports.0.wall.founded_on: soil
  finding: {rule: oamg-fb.wall-founding, status: fail}
- name: static-model-too-soft
  base: examples/limited-ductility-bridge
  why: 12000 kN/m * 70.6 mm = 847 kN, against a shear of 2062 kN.
  set:
    bridge.piers.0.model_stiffness.x: 12000 kN/m
  finding: {rule: oamg-fb.pier-model-stiffness, status: fail}
- name: pile-pulled-out
  base: examples/limited-ductility-bridge
  why: 1.5 * 3130 - 2020 = 2675 kN of tension, before the vertical earthquake.
  set:
    bridge.piles.0.tension_resistance: 2500 kN
  finding: {rule: oamg-fb.pile-tension, status: fail}
- name: abutment-pile-overloaded
  base: examples/limited-ductility-bridge
  why: 1100 + 1.5 * 540 = 1910 kN, before the vertical earthquake.
  set:
    bridge.piles.2.bearing_resistance: 1800 kN
  finding: {rule: oamg-fb.support-pile-bearing, status: fail}
- name: short-spans-without-torsion
  base: examples/limited-ductility-bridge
  why: "3.1.6(1): the longest span of 28 m is under twice a width of 15 m."
  set:
    bridge.deck.width: 15 m
    bridge.stated_torsion: 0 kN·m
  finding: {rule: oamg-fb.span-torsion, status: fail}
- name: simple-span-seat-short
  base: examples/limited-ductility-bridge
  why: "4.1(4): (400 + 2.5 * 50 + 10 * 9) * 1.0125 = 623 mm."
  set:
    bridge.deck.system: simple-spans
    bridge.piers.0.seat_length: 0.55 m
  finding: {rule: oamg-fb.pier-seat-length, status: fail}
- name: displacements-three-quarters
  base: examples/ductile-bridge
  why: The deck moves as one, by Rd·(T/2π)² = 42 mm, and 31.5 mm is given throughout.
  set:
    bridge.piers.0.deck_displacement.x: 31.5 mm
    bridge.piers.0.deformation.x: 30.9 mm
    bridge.piers.1.deck_displacement.x: 31.5 mm
    bridge.piers.1.deformation.x: 30.9 mm
    bridge.piers.2.deck_displacement.x: 31.5 mm
    bridge.piers.2.deformation.x: 30.9 mm
  finding: {rule: oamg-fb.displacement-from-spectrum, case: x, status: fail}
- name: footing-just-below-pier
  base: examples/ductile-bridge
  why: The foot of the pier alone carries 11679 kN of permanent load.
  set:
    bridge.piers.0.foundation.permanent_load: 10800 kN
  finding: {rule: oamg-fb.foundation-load, subject: P1, status: fail}
- name: vertical-combination-left-out
  base: examples/limited-ductility-bridge
  why: "(2.8): no row of P1 is led by the vertical earthquake."
  finding: {rule: oamg-fb.vertical-leading-rows, subject: P1-base, status: incomplete}
- name: length-80-percent-derived
  base: tests/cases/bridge
  why: "4.2.1(6): a pinned pier of 30 m needs about 0.2 * 30 = 6.0 m, less the effect of its own inertia, and has 4.5 m."
  set:
    bridge.piers.2.height: 30 m
    bridge.piers.2.hinges.0.length_to_80_percent_moment: null
  finding: {rule: oamg-fb.confined-length, subject: P3-base, status: fail}
- name: bearings-move-a-third
  base: tests/cases/bridge
  why: "T = 1.05 s and q = 3 give 0.138 g * (T/2π)² = 38 mm, in a submission that names neither its deck's system nor its connections."
  set:
    bridge.bearings.0.displacement.x.seismic: 16 mm
    bridge.bearings.1.displacement.x.seismic: 16 mm
    bridge.joints.0.displacement.x.seismic: 16 mm
  finding: {rule: oamg-fb.displacement-from-spectrum, case: x, status: fail}
- name: transverse-displacements-understated
  base: examples/ductile-bridge
  why: 16936 kN·m and 2067 kN bend the 12 m pier by (16936·72 − 2067·288)/22.5e6 = 27.7 mm, and the deck is said to move by 18 mm.
  set:
    bridge.piers.0.deck_displacement.y: 18 mm
    bridge.piers.0.deformation.y: 16.7 mm
  finding: {rule: oamg-fb.displacement-from-forces, subject: P1, case: y, status: fail}
- name: river-pier-said-on-land
  base: examples/limited-ductility-bridge
  why: The model carries 9.5 t of water on a pier said to stand in none.
  set:
    bridge.piers.0.water_depth: 0 m
  finding: {rule: oamg-fb.water-on-land, subject: P1, status: fail}
- name: pile-axial-forces-understated
  base: examples/limited-ductility-bridge
  why: Four piles 4.8 m apart give 4·(1210 + 2.4·940) = 13900 kN·m, under a pier of over 18500 kN·m.
  set:
    bridge.piers.0.foundation.seismic_load.x: 1170 kN
    bridge.piles.0.seismic_axial.x: 940 kN
  finding: {rule: oamg-fb.pile-group-width, subject: P1, status: review}
- name: lengths-disagree-on-a-deck-of-unstated-length
  base: examples/ductile-bridge
  why: The two ends of one deck are said to hold 40 m and 152 m.
  set:
    bridge.deck.length: null
    bridge.end_supports.0.deck_length: 40 m
  finding: {rule: oamg-fb.deck-length-at-support, subject: A1, status: fail}
- name: abutment-weights-halved
  base: examples/ductile-bridge
  why: A wall 7.5 m high and 13 m long weighs, with its fill, as much as a block of fill only 2.8 m wide.
  set:
    bridge.end_supports.0.wall.weight: 5504 kN
    bridge.end_supports.0.wall.stem.weight: 3920 kN
  finding: {rule: oamg-fb.light-abutment, subject: A1, status: review}
- name: abutment-pile-forces-understated
  base: examples/limited-ductility-bridge
  why: At 40 kN each, over fifty piles would have to stand under a wall 11 m long.
  set:
    bridge.piles.2.seismic_axial: {x: 54 kN, y: 44 kN}
    bridge.piles.2.seismic_moment: {x: 64 kN·m, y: 35 kN·m}
    bridge.piles.2.seismic_shear: {x: 40 kN, y: 22 kN}
  finding: {rule: oamg-fb.abutment-pile-forces, subject: A1, status: review}
- name: pier-cap-forces-understated
  base: examples/limited-ductility-bridge
  why: The cap is said to take 590 kN·m under a pier that brings it some 19000 kN·m.
  set:
    bridge.protected_members.0.seismic_moment: 590 kN·m
    bridge.protected_members.0.seismic_shear: 520 kN
  finding: {rule: oamg-fb.cap-forces, subject: P1, case: x, status: review}
