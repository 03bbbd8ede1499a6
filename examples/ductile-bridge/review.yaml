# An invented review of an invented bridge.
# The reviewer's decisions. Under 'answer' write accept or reject; accepting a deviation needs its reason under 'comment'.
# Put a comment in quotes. Give your name and the date once under 'reviewer', or in each decision.
# Leave 'inputs' as it is: it binds a decision to the data that it concerned, and the decision reopens if they change.
format: 1
reviewer:
  name: Example reviewer
  date: 2026-03-02
decisions:

  # 2.2.2(2) Critical stages of construction
  # Has every stage of construction that an earthquake could endanger been verified?
  - rule: oamg-fb.construction-stages
    inputs: 4aa7bd9c1e753a39
    answer: accept
    comment: "The deck is cast on falsework, span by span. The first span on its own governs, and is verified."

  # 2.5.2(2) Fitness of the model
  # Does the model represent the stiffnesses, masses and supports well, and do any parts that were analysed separately really act independently?
  - rule: oamg-fb.structural-model
    inputs: 4aa7bd9c1e753a39
    answer: accept
    comment: "One frame model holds the whole bridge, with four elements to a pier and eight to a span."

  # 2.5.2(3) Model of the foundations and the soil
  # Are the foundation springs those of rapid cyclic loading, not the static values of DIN 4014, and, where the soil is uncertain, high for forces and low for displacements?
  - rule: oamg-fb.foundation-model
    inputs: 4aa7bd9c1e753a39
    answer: accept
    comment: "The footing springs come from small-strain moduli; both bounds were run."

  # 2.5.3(2) Stiffness of the members without hinges
  # Does the model take a prestressed deck as uncracked, and reinforced members without hinges no softer than midway between uncracked and yielding?
  - rule: oamg-fb.elastic-member-stiffness
    inputs: 4aa7bd9c1e753a39
    answer: accept
    comment: "The box girder is uncracked in the model."

  # 2.7.4(2) Suitability of the ground
  # Does the geotechnical report settle nearby faults, slope stability, liquefaction and shear densification, as EAK 2000 5.1 asks?
  - rule: oamg-fb.ground-conditions
    inputs: 0240d0a0b9f4f3fd
    answer: accept
    comment: "Dense gravel without groundwater, on level ground, and no active fault nearby."

  # 2.7.7(2) Local damage at a joint (J1)
  # Do the details keep the damage local if the deck strikes the back wall or the next deck, with buffers between two decks?
  - rule: oamg-fb.joint-damage
    subject: J1
    inputs: 912d7b32fc1f2f7e
    answer: accept
    comment: "The top of the back wall is detailed to be knocked off and recast."

  # 2.7.7(2) Local damage at a joint (J2)
  # Do the details keep the damage local if the deck strikes the back wall or the next deck, with buffers between two decks?
  - rule: oamg-fb.joint-damage
    subject: J2
    inputs: ccc3aef40a73d14a
    answer: accept
    comment: "The top of the back wall is detailed to be knocked off and recast."

  # 4.1(1) Systems prone to brittle failure
  # Is the main support system free of brittle arrangements, such as columns standing on beams or members that work in torsion?
  - rule: oamg-fb.brittle-systems
    inputs: 4aa7bd9c1e753a39
    answer: accept
    comment: "The piers stand directly on their footings."

  # 4.1(2) Even yielding of the piers (x)
  # Do as many piers as is practical share the earthquake, and are these ratios close enough to each other and to 1?
  - rule: oamg-fb.even-yielding
    case: x
    inputs: c311e5b78f6f4c9f
    answer: accept
    comment: "All three piers yield, at similar ratios."

  # 4.1(2) Even yielding of the piers (y)
  # Do as many piers as is practical share the earthquake, and are these ratios close enough to each other and to 1?
  - rule: oamg-fb.even-yielding
    case: y
    inputs: e199be7c8940f71e
    answer: accept
    comment: "All three piers yield, at similar ratios."

  # Γ.2.2(2) Sections that must stay elastic
  # Are the listed sections of the deck, caps and foundations the governing ones, also under the overstrength moments at the tops of monolithic piers?
  - rule: oamg-fb.elastic-sections
    inputs: 8f02f71e53d76157
    answer: accept
    comment: "The listed sections are those beside the piers and at the faces of the columns, which govern."

  # 2.2.1(3) A bridge said to be of ordinary importance
  # The claim that the bridge is not especially important switches off the importance factor of 1.30. Has the owner classed it so, on this kind of route?
  - rule: oamg-fb.ordinary-bridge-claim
    inputs: 9037a683f386f3f9
    answer: accept
    comment: "The owner's brief lists it among the ordinary bridges of the motorway."

  # 2.4(6) Hinges said to be accessible
  # The claim that these hinges are accessible switches off the reduction of q to 60 %, and to 1.5 at most. Can each be inspected and repaired, also under ground or water?
  - rule: oamg-fb.hinge-access-claim
    inputs: 270686c8f675c970
    answer: accept
    comment: "The piers stand on dry land, under half a metre of fill."
