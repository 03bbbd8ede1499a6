# The reviewer's decisions. Under 'answer' write accept or reject; accepting a deviation needs its reason under 'comment'.
# Put a comment in quotes. Give your name and the date once under 'reviewer', or in each decision.
# Leave 'inputs' as it is: it binds a decision to the data that it concerned, and the decision reopens if they change.
format: 1
reviewer:
  name: Example reviewer
  date: 2026-03-02
decisions:

  # 2.1(1) Horizontal design spectrum (y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.design-spectrum
    case: y
    inputs: fa257491527cae3d
    answer: accept
    comment: "An invented answer."

  # 2.1(1) Horizontal spectrum between its points (y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.spectrum-between-points
    case: y
    inputs: f1af0e2bc55a7f7f
    answer: accept
    comment: "An invented answer."

  # 2.2.2(2) Critical stages of construction
  # Has every stage of construction that an earthquake could endanger been verified?
  - rule: oamg-fb.construction-stages
    inputs: cd79b2bfa7a51695
    answer: accept
    comment: "An invented answer."

  # 2.4(4) Behaviour factor (y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.behaviour-factor
    case: y
    inputs: 923857fbff23fd8d
    answer: accept
    comment: "An invented answer."

  # 2.5.2(2) Fitness of the model
  # Does the model represent the stiffnesses, masses and supports well, and do any parts that were analysed separately really act independently?
  - rule: oamg-fb.structural-model
    inputs: cd79b2bfa7a51695
    answer: accept
    comment: "An invented answer."

  # 2.5.2(3) Model of the foundations and the soil
  # Are the foundation springs those of rapid cyclic loading, not the static values of DIN 4014, and, where the soil is uncertain, high for forces and low for displacements?
  - rule: oamg-fb.foundation-model
    inputs: cd79b2bfa7a51695
    answer: accept
    comment: "An invented answer."

  # 2.5.2(4) Mass of the modes considered (y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.modal-mass
    case: y
    inputs: 7ef7f3e1e7801623
    answer: accept
    comment: "An invented answer."

  # 2.5.2(5) Rule for combining the modes
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.modal-combination
    inputs: 239da802bdd553c9
    answer: accept
    comment: "An invented answer."

  # 2.5.3(2) Stiffness of the members without hinges
  # Does the model take a prestressed deck as uncracked, and reinforced members without hinges no softer than midway between uncracked and yielding?
  - rule: oamg-fb.elastic-member-stiffness
    inputs: cd79b2bfa7a51695
    answer: accept
    comment: "An invented answer."

  # 2.6.4 Stated capacity-design shear (P2-base x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.stated-capacity-shear
    subject: P2-base
    case: x
    inputs: f045251941d4c3c8
    answer: accept
    comment: "An invented answer."

  # 2.7.1 Stated moment resistance (P2-base x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.stated-moment-resistance
    subject: P2-base
    case: x
    inputs: 47a08ec8c5d83e2a
    answer: accept
    comment: "An invented answer."

  # 2.7.3.1 Flexure at a plastic hinge (P2-base x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.hinge-flexure
    subject: P2-base
    case: x
    inputs: 04ea6600a5e19fff
    answer: accept
    comment: "An invented answer."

  # 2.7.3.1 Flexure at a plastic hinge (P3-base y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.hinge-flexure
    subject: P3-base
    case: y
    inputs: aea828fc7ba953eb
    answer: accept
    comment: "An invented answer."

  # 2.7.3.4(1) Shear at a plastic hinge (P1-base x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.hinge-shear
    subject: P1-base
    case: x
    inputs: bead42a7d4b8df22
    answer: accept
    comment: "An invented answer."

  # 2.7.3.4(1) Shear at a plastic hinge (P1-base y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.hinge-shear
    subject: P1-base
    case: y
    inputs: 177f6b96cd0aaf76
    answer: accept
    comment: "An invented answer."

  # 2.7.3.4(1) Shear at a plastic hinge (P2-base y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.hinge-shear
    subject: P2-base
    case: y
    inputs: 79f29f4b1afd9f79
    answer: accept
    comment: "An invented answer."

  # 2.7.4(2) Suitability of the ground
  # Does the geotechnical report settle nearby faults, slope stability, liquefaction and shear densification, as EAK 2000 5.1 asks?
  - rule: oamg-fb.ground-conditions
    inputs: 0240d0a0b9f4f3fd
    answer: accept
    comment: "An invented answer."

  # 2.7.5(3) Movement capacity of a bearing (A2-left x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.bearing-movement
    subject: A2-left
    case: x
    inputs: fee835aafe988355
    answer: accept
    comment: "An invented answer."

  # 2.7.7(1) Movement capacity of a deck joint (J1 x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.joint-movement
    subject: J1
    case: x
    inputs: 1cb860b0c8320c04
    answer: accept
    comment: "An invented answer."

  # 2.7.7(2) Local damage at a joint (J1)
  # Do the details keep the damage local if the deck strikes the back wall or the next deck, with buffers between two decks?
  - rule: oamg-fb.joint-damage
    subject: J1
    inputs: b32b873fc3b3c0fe
    answer: accept
    comment: "An invented answer."

  # 4.1(1) Systems prone to brittle failure
  # Is the main support system free of brittle arrangements, such as columns standing on beams or members that work in torsion?
  - rule: oamg-fb.brittle-systems
    inputs: cd79b2bfa7a51695
    answer: accept
    comment: "An invented answer."

  # 4.1(2) Even yielding of the piers (x)
  # Do as many piers as is practical share the earthquake, and are these ratios close enough to each other and to 1?
  - rule: oamg-fb.even-yielding
    case: x
    inputs: 3f43ee11e854c562
    answer: accept
    comment: "An invented answer."

  # 4.1(2) Even yielding of the piers (y)
  # Do as many piers as is practical share the earthquake, and are these ratios close enough to each other and to 1?
  - rule: oamg-fb.even-yielding
    case: y
    inputs: e65c8096e35730de
    answer: accept
    comment: "An invented answer."

  # 4.1(4) Minimum seat length (A2)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.seat-length
    subject: A2
    inputs: d5795e3a75dae1a2
    answer: accept
    comment: "An invented answer."

  # 4.2.1(2) Confining reinforcement (P1-base)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.confinement
    subject: P1-base
    inputs: 519e7b1f18f2b394
    answer: accept
    comment: "An invented answer."

  # 4.2.1(2) Confining reinforcement (P2-base)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.confinement
    subject: P2-base
    inputs: 98dcedc8208922dd
    answer: accept
    comment: "An invented answer."

  # 4.2.1(6) Confined length (P2-base)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.confined-length
    subject: P2-base
    inputs: 9c4590e1c35f17eb
    answer: accept
    comment: "An invented answer."

  # 4.2.2(1) Hoop spacing against buckling of the bars (P2-base)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.bar-buckling-spacing
    subject: P2-base
    inputs: db8e09b49354a552
    answer: accept
    comment: "An invented answer."

  # 4.2.2(3) Restraint of the bars along straight faces (P2-base x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.bar-restraint
    subject: P2-base
    case: x
    inputs: b636eceef5ce6ac3
    answer: accept
    comment: "An invented answer."

  # 4.2.2(3) Restraint of the bars along straight faces (P2-base y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.bar-restraint
    subject: P2-base
    case: y
    inputs: 51627c4afd31ac59
    answer: accept
    comment: "An invented answer."

  # 4.2.2(4) Area of the legs against buckling (P2-base x)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.leg-area
    subject: P2-base
    case: x
    inputs: 6577159656c3cd82
    answer: accept
    comment: "An invented answer."

  # 4.2.2(4) Area of the legs against buckling (P2-base y)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.leg-area
    subject: P2-base
    case: y
    inputs: 407af0b831fceec9
    answer: accept
    comment: "An invented answer."

  # 4.2.4 Lap splices in a plastic hinge (P2-base)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.lap-splices
    subject: P2-base
    inputs: 349444b5537ddfdf
    answer: accept
    comment: "An invented answer."

  # 4.3(1) Slenderness of the walls of a hollow pier (P3)
  # Not met. Is the deviation accepted?
  - rule: oamg-fb.hollow-wall-slenderness
    subject: P3
    inputs: 33a15eef03b98440
    answer: accept
    comment: "An invented answer."

  # Γ.2.2(2) Sections that must stay elastic
  # Are the listed sections of the deck, caps and foundations the governing ones, also under the overstrength moments at the tops of monolithic piers?
  - rule: oamg-fb.elastic-sections
    inputs: 0000000000000000
    answer: accept
    comment: "An invented answer."
