# The reviewer's decisions. Under 'answer' write accept or reject; accepting a deviation needs its reason under 'comment'.
# Put a comment in quotes. Give your name and the date once under 'reviewer', or in each decision.
# Leave 'inputs' as it is: it binds a decision to the data that it concerned, and the decision reopens if they change.
format: 1
reviewer:
  name: Example reviewer
  date: 2026-03-02
decisions:

  # 3 Data of the site
  # Are the acceleration coefficient and the soil profile those that the Standard Specifications give for this site?
  - rule: aashto.site-data
    inputs: b0b7c2782717a350
    answer: accept
    comment: "An invented answer."

  # 7 Regularity of the bridge
  # Is the bridge regular, with no abrupt change of mass, stiffness or geometry along it?
  - rule: aashto.regularity
    inputs: a7b7377f1569d1c2
    answer: accept
    comment: "An invented answer."

  # 7.1.1 Stated design displacement
  # Not met. Is the deviation accepted?
  - rule: aashto.design-displacement
    inputs: 54d9617ed51dca78
    answer: accept
    comment: "An invented answer."

  # 8 Clearance for the earthquake
  # Not met. Is the deviation accepted?
  - rule: aashto.clearance
    inputs: 799168cc1709e2e5
    answer: accept
    comment: "An invented answer."

  # 10, 11 Design of members, connections and foundations
  # Are the piers, connections and foundations designed by 4.7 (category B) or 4.8 (C and D) of the Standard Specifications?
  - rule: aashto.substructure-design
    inputs: 6fe6e26bf83a4a7d
    answer: accept
    comment: "An invented answer."

  # 12.3 Stability when displaced (abutment)
  # Not met. Is the deviation accepted?
  - rule: aashto.displacement-capacity
    subject: abutment
    inputs: f9e80e61d9f0f673
    answer: accept
    comment: "An invented answer."

  # 13.2(a) The specimens represent the isolators (abutment)
  # Were the specimens full size, tested with any elastic restraint, and kept out of the works?
  - rule: aashto.specimens-representative
    subject: abutment
    inputs: 08ef273b0d5cf8d7
    answer: accept
    comment: "An invented answer."

  # 13.2(a) The specimens represent the isolators (pier)
  # Were the specimens full size, tested with any elastic restraint, and kept out of the works?
  - rule: aashto.specimens-representative
    subject: pier
    inputs: 2a4834ec478ece3f
    answer: accept
    comment: "An invented answer."

  # 14.3.1 Creep of the rubber (abutment)
  # Do the long-term deflections add the compound's creep to this instantaneous one under dead load?
  - rule: aashto.creep
    subject: abutment
    inputs: 2430b9f8f305d3f6
    answer: accept
    comment: "An invented answer."

  # 14.3.1 Creep of the rubber (pier)
  # Do the long-term deflections add the compound's creep to this instantaneous one under dead load?
  - rule: aashto.creep
    subject: pier
    inputs: fddf3726dbe98b8c
    answer: accept
    comment: "An invented answer."

  # 15.2 Manufacture of the bearings (abutment)
  # Do the bearings meet articles 25.3 to 25.6 and the Level II acceptance criteria, and were those for the shear tests picked at random?
  - rule: aashto.manufacture
    subject: abutment
    inputs: d2c5b7aaec84e4be
    answer: accept
    comment: "An invented answer."

  # 15.2 Manufacture of the bearings (pier)
  # Do the bearings meet articles 25.3 to 25.6 and the Level II acceptance criteria, and were those for the shear tests picked at random?
  - rule: aashto.manufacture
    subject: pier
    inputs: d0c400abd9618403
    answer: accept
    comment: "An invented answer."
