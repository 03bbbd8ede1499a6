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
    inputs: 0643dead0fd1692e
    answer: accept
    comment: "An invented answer."

  # 2.2.4.2 Conception of the foundation
  # Is the foundation of one type, and stiff enough for the whole building to receive the same excitation, with a box or cellular form under structural walls?
  - rule: en1998.foundation-concept
    inputs: 0643dead0fd1692e
    answer: accept
    comment: "An invented answer."

  # 2.2.4.3 Documents and quality plan
  # Do the documents specify the checks during construction and, for high seismicity or special importance, a formal quality plan for design, construction and use?
  - rule: en1998.quality-plan
    inputs: 0643dead0fd1692e
    answer: accept
    comment: "An invented answer."

  # 3.1.1(3) Hazards of the site
  # Is the site shown to be free of ground rupture, unstable slopes, and settlement by liquefaction or densification?
  - rule: en1998.site-hazards
    inputs: d39c592d9056d612
    answer: accept
    comment: "An invented answer."

  # 3.2.4(2) Loads of the storeys
  # Do the loads agree with the drawings and the use of each storey, with finishes, infills, plant and storage included?
  - rule: en1998.storey-loads
    inputs: 96b75ce340ad5dd5
    answer: accept
    comment: "An invented answer."

  # 4.2.1 Conception of the structure
  # Do the seismic forces have clear, direct paths, through an evenly spread and redundant system that is strong and stiff in both directions and in torsion?
  - rule: en1998.conceptual-design
    inputs: 0643dead0fd1692e
    answer: accept
    comment: "An invented answer."

  # 4.2.1.5 Diaphragm action
  # Are the floors stiff in their plane and well connected to the vertical members, also beside large openings, in long plans and where the vertical members change?
  - rule: en1998.diaphragm-action
    inputs: 0643dead0fd1692e
    answer: accept
    comment: "An invented answer."

  # 4.2.3.2(2) Symmetry and stiffness of the floors
  # Are stiffness and mass roughly symmetrical about two axes, are the floors stiff in their plane despite any recesses or wings, and does nothing else spoil the regularity in plan?
  - rule: en1998.plan-symmetry
    inputs: b9cf8b1b6d34bae3
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(2) Continuity of the lateral system
  # Does every core, wall and frame run unbroken from the foundation to the top of its part of the building, and does nothing else spoil the regularity in elevation?
  - rule: en1998.vertical-continuity
    inputs: 1c89e9787bbdb216
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(3) Stiffness and mass over the height (x)
  # Do stiffness and mass stay constant or fall gradually towards the top, without abrupt change? The code sets no figure.
  - rule: en1998.gradual-change
    case: x
    inputs: dd2233d460f5b0c4
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(3) Stiffness and mass over the height (y)
  # Do stiffness and mass stay constant or fall gradually towards the top, without abrupt change? The code sets no figure.
  - rule: en1998.gradual-change
    case: y
    inputs: 74e2328092a15906
    answer: accept
    comment: "An invented answer."

  # 4.2.3.3(4) Strength of adjacent storeys
  # Is the ratio of actual to required resistance similar in adjacent storeys of the frames?
  - rule: en1998.storey-overstrength
    inputs: 26b379a97d1536ce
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
    inputs: 0643dead0fd1692e
    answer: accept
    comment: "An invented answer."

  # 4.3.1(4) Diaphragms taken as rigid without a comparison
  # Are the floors plainly so stiff in their plane that no comparison with a flexible model is needed?
  - rule: en1998.assumed-rigid-diaphragm
    inputs: 777d950b53ebf42f
    answer: accept
    comment: "An invented answer."

  # 4.3.5.1 Non-structural elements at risk
  # Is every non-structural element listed whose failure could harm people, the structure or a critical service, and has any very important or dangerous one its own analysis?
  - rule: en1998.appendage-list
    inputs: 0643dead0fd1692e
    answer: accept
    comment: "An invented answer."

  # 4.3.6 Effects of the infills
  # Are strongly one-sided infills in the model, are the columns checked for the infills' thrust, and are slender or perforated panels held against falling out?
  - rule: en1998.infill-effects
    inputs: 64055fb582335ba5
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
    inputs: 1a657806603a448c
    answer: accept
    comment: "An invented answer."

  # 5.4.2.1, 5.2.3.2 Completeness of the members and their forces
  # Do the tables hold every member and every seismic combination, with second-order effects, and with each sign of the axial force paired with the moments?
  - rule: en1998.member-forces
    inputs: 0bc30f3afbbbf2cc
    answer: accept
    comment: "An invented answer."

  # 5.6.2, 5.6.3, 5.4.1.1(2) Anchorage and splices on the drawings
  # Do the drawings show ribbed bars, anchorages and laps of the lengths that 5.6 asks for, no welded laps in critical regions, and only couplers tested under cyclic load?
  - rule: en1998.anchorage
    inputs: 1a657806603a448c
    answer: accept
    comment: "An invented answer."

  # 5.8.1, 5.8.3, 5.8.4 Design of the foundation's members
  # Are the foundation's members, their joints and any piles designed for capacity forces or else detailed for ductility, with no stub column between a footing and its tie beams?
  - rule: en1998.concrete-foundations
    inputs: 1a657806603a448c
    answer: accept
    comment: "An invented answer."

  # 5.9(4) Columns against the strut of an infill
  # Is the length of each column that an infill's diagonal strut bears on verified in shear for the strut's force?
  - rule: en1998.infill-strut
    inputs: 61553336bee51322
    answer: accept
    comment: "An invented answer."
