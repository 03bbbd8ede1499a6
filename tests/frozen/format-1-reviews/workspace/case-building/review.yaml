# The reviewer's decisions. Under 'answer' write accept or reject; accepting a deviation needs its reason under 'comment'.
# Put a comment in quotes. Give your name and the date once under 'reviewer', or in each decision.
# Leave 'inputs' as it is: it binds a decision to the data that it concerned, and the decision reopens if they change.
format: 1
reviewer:
  name: Example reviewer
  date: 2026-03-02
decisions:

  # 2.2.4.1 Brittle failure and connections
  # Do the drawings detail the connections and the regions meant to yield so that no brittle failure or early mechanism can form?
  - rule: en1998.brittle-failure
    inputs: b9e65891af1d1fa2
    answer: accept
    comment: "An invented answer."

  # 2.2.4.2 Conception of the foundation
  # Is the foundation of one type, and stiff enough for the whole building to receive the same excitation, with a box or cellular form under structural walls?
  - rule: en1998.foundation-concept
    inputs: b9e65891af1d1fa2
    answer: accept
    comment: "An invented answer."

  # 2.2.4.3 Documents and quality plan
  # Do the documents specify the checks during construction and, for high seismicity or special importance, a formal quality plan for design, construction and use?
  - rule: en1998.quality-plan
    inputs: b9e65891af1d1fa2
    answer: accept
    comment: "An invented answer."

  # 3.1.1(3) Hazards of the site
  # Is the site shown to be free of ground rupture, unstable slopes, and settlement by liquefaction or densification?
  - rule: en1998.site-hazards
    inputs: 2ed5b3ded6c5b7da
    answer: accept
    comment: "An invented answer."

  # 3.1.2 Ground type
  # Not met. Is the deviation accepted?
  - rule: en1998.ground-type
    inputs: 1733dfbddd2ec9ae
    answer: accept
    comment: "An invented answer."

  # 3.2.2.5 Design spectrum (x)
  # Not met. Is the deviation accepted?
  - rule: en1998.design-spectrum
    case: x
    inputs: e1c2af36a4755336
    answer: accept
    comment: "An invented answer."

  # 3.2.2.5 Design spectrum (y)
  # Not met. Is the deviation accepted?
  - rule: en1998.design-spectrum
    case: y
    inputs: a1a8ff645e746319
    answer: accept
    comment: "An invented answer."

  # 3.2.2.5 Design spectrum between its points (x)
  # Not met. Is the deviation accepted?
  - rule: en1998.design-spectrum-between-points
    case: x
    inputs: 96b4b6d01e6f7f13
    answer: accept
    comment: "An invented answer."

  # 3.2.2.5 Design spectrum between its points (y)
  # Not met. Is the deviation accepted?
  - rule: en1998.design-spectrum-between-points
    case: y
    inputs: c170e735bee380e1
    answer: accept
    comment: "An invented answer."

  # 3.2.4, 4.2.4 Seismic mass (L3)
  # Not met. Is the deviation accepted?
  - rule: en1998.seismic-mass
    subject: L3
    inputs: 254409370814bedf
    answer: accept
    comment: "An invented answer."

  # 4.2.1 Conception of the structure
  # Do the seismic forces have clear, direct paths, through an evenly spread and redundant system that is strong and stiff in both directions and in torsion?
  - rule: en1998.conceptual-design
    inputs: b9e65891af1d1fa2
    answer: accept
    comment: "An invented answer."

  # 4.2.1.5 Diaphragm action
  # Are the floors stiff in their plane and well connected to the vertical members, also beside large openings, in long plans and where the vertical members change?
  - rule: en1998.diaphragm-action
    inputs: b9e65891af1d1fa2
    answer: accept
    comment: "An invented answer."

  # EN 1998-5 5.4.1.2 Axial force of a tie beam (TB2)
  # Not met. Is the deviation accepted?
  - rule: en1998.tie-beam
    subject: TB2
    inputs: 1b820c5be2b849ca
    answer: accept
    comment: "An invented answer."

  # EN 1998-5 5.4.1.2 Layout and anchorage of the ties
  # Do the foundations lie on one level, each tied in both directions, with the ties' bars fully anchored?
  - rule: en1998.tie-beam-layout
    inputs: 3db7da3ab06b7038
    answer: accept
    comment: "An invented answer."

  # 4.2.2 Design of the secondary members
  # Are the secondary members left out of the seismic resistance, able to carry their gravity loads at the design displacements with second-order effects, and without effect on the regularity?
  - rule: en1998.secondary-members
    inputs: ee8c57ec52c1ce71
    answer: accept
    comment: "An invented answer."

  # 4.2.3.2(2) Symmetry and stiffness of the floors
  # Are stiffness and mass roughly symmetrical about two axes, are the floors stiff in their plane despite any recesses or wings, and does nothing else spoil the regularity in plan?
  - rule: en1998.plan-symmetry
    inputs: 6d7205000c807157
    answer: accept
    comment: "An invented answer."

  # 4.2.3.2(6) Structural eccentricity (L4 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.plan-eccentricity
    subject: L4
    case: x
    inputs: fabd06086936c1e2
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(2) Continuity of the lateral system
  # Does every core, wall and frame run unbroken from the foundation to the top of its part of the building, and does nothing else spoil the regularity in elevation?
  - rule: en1998.vertical-continuity
    inputs: d02c635d1b09688a
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(3) Stiffness and mass over the height (x)
  # Do stiffness and mass stay constant or fall gradually towards the top, without abrupt change? The code sets no figure.
  - rule: en1998.gradual-change
    case: x
    inputs: 0e238734dc88861a
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(3) Stiffness and mass over the height (y)
  # Do stiffness and mass stay constant or fall gradually towards the top, without abrupt change? The code sets no figure.
  - rule: en1998.gradual-change
    case: y
    inputs: ebb89d7319b1e8d8
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(4) Strength of adjacent storeys
  # Is the ratio of actual to required resistance similar in adjacent storeys of the frames?
  - rule: en1998.storey-overstrength
    inputs: da55f38e1c60ed42
    answer: accept
    comment: "An invented answer."

  # 4.2.5 Importance class
  # Does the importance class match the building's use (I minor, II ordinary, III schools and assembly, IV vital to civil protection)?
  - rule: en1998.importance-class
    inputs: bb391a60d8f97d60
    answer: accept
    comment: "An invented answer."

  # 4.3.1 Adequacy of the model
  # Does the model represent the stiffness and mass, the joint regions, and, where they matter, the infills, other non-structural elements, nearby structures and the flexibility of the foundation?
  - rule: en1998.model-adequacy
    inputs: b9e65891af1d1fa2
    answer: accept
    comment: "An invented answer."

  # 4.3.3.2.2 Base shear (x)
  # Not met. Is the deviation accepted?
  - rule: en1998.base-shear
    case: x
    inputs: 9e6f236897f6fdbc
    answer: accept
    comment: "An invented answer."

  # 4.3.3.2.3 Storey shear of the lateral forces (L1 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.storey-shear
    subject: L1
    case: x
    inputs: ee3bba9f4ed0b03d
    answer: accept
    comment: "An invented answer."

  # 4.3.3.2.3 Storey shear of the lateral forces (L2 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.storey-shear
    subject: L2
    case: x
    inputs: 8ac395091a0f55fb
    answer: accept
    comment: "An invented answer."

  # 4.3.3.2.3 Storey shear of the lateral forces (L3 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.storey-shear
    subject: L3
    case: x
    inputs: ffe74686120cba35
    answer: accept
    comment: "An invented answer."

  # 4.3.3.2.3 Storey shear of the lateral forces (L4 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.storey-shear
    subject: L4
    case: x
    inputs: d633b686752fed7c
    answer: accept
    comment: "An invented answer."

  # 4.3.3.2.3 Storey shear of the lateral forces (L5 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.storey-shear
    subject: L5
    case: x
    inputs: d7cfa63a14c0ca77
    answer: accept
    comment: "An invented answer."

  # 4.3.5.1 Non-structural elements at risk
  # Is every non-structural element listed whose failure could harm people, the structure or a critical service, and has any very important or dangerous one its own analysis?
  - rule: en1998.appendage-list
    inputs: b9e65891af1d1fa2
    answer: accept
    comment: "An invented answer."

  # 4.4.2.2 Second-order effects (L2 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.second-order
    subject: L2
    case: x
    inputs: c7a7f1c2db9a30fe
    answer: accept
    comment: "An invented answer."

  # 4.4.3.2 Damage limitation (L2 x)
  # Not met. Is the deviation accepted?
  - rule: en1998.damage-limitation
    subject: L2
    case: x
    inputs: 34c0a656e9403d92
    answer: accept
    comment: "An invented answer."

  # 5.1.1 Kind of construction
  # Are all primary seismic members cast in place, with none prestressed and no flat slab among them?
  - rule: en1998.concrete-scope
    inputs: 142199595068db5e
    answer: accept
    comment: "An invented answer."

  # 5.2.2.1 Behaviour of the structural system
  # Does the structure act as the type claimed, in its number of bays and the coupling of its walls, and not as an inverted pendulum that yields at the base of one member or of untied columns?
  - rule: en1998.system-behaviour
    inputs: ce07f1eaff85fb00
    answer: accept
    comment: "An invented answer."

  # 5.2.2.2 Behaviour factor (x)
  # Not met. Is the deviation accepted?
  - rule: en1998.behaviour-factor
    case: x
    inputs: 52627c6c26b54380
    answer: accept
    comment: "An invented answer."

  # 5.6.2, 5.6.3, 5.4.1.1(2) Anchorage and splices on the drawings
  # Do the drawings show ribbed bars, anchorages and laps of the lengths that 5.6 asks for, no welded laps in critical regions, and only couplers tested under cyclic load?
  - rule: en1998.anchorage
    inputs: ce07f1eaff85fb00
    answer: accept
    comment: "An invented answer."

  # 5.8.1, 5.8.3, 5.8.4 Design of the foundation's members
  # Are the foundation's members, their joints and any piles designed for capacity forces or else detailed for ductility, with no stub column between a footing and its tie beams?
  - rule: en1998.concrete-foundations
    inputs: ce07f1eaff85fb00
    answer: accept
    comment: "An invented answer."
