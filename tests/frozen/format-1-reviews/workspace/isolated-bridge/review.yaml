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
    inputs: 4285f66716a39ca9
    answer: accept
    comment: "An invented answer."

  # 7 Regularity of the bridge
  # Is the bridge regular, with no abrupt change of mass, stiffness or geometry along it?
  - rule: aashto.regularity
    inputs: 5526bc16f4414740
    answer: accept
    comment: "An invented answer."

  # 10, 11 Design of members, connections and foundations
  # Are the piers, connections and foundations designed by 4.7 (category B) or 4.8 (C and D) of the Standard Specifications?
  - rule: aashto.substructure-design
    inputs: 1d566703d711bffb
    answer: accept
    comment: "An invented answer."

  # 13.2(a) The specimens represent the isolators (abutment)
  # Were the specimens full size, tested with any elastic restraint, and kept out of the works?
  - rule: aashto.specimens-representative
    subject: abutment
    inputs: d7ca2dd701a94afc
    answer: accept
    comment: "An invented answer."

  # 13.2(a) The specimens represent the isolators (pier)
  # Were the specimens full size, tested with any elastic restraint, and kept out of the works?
  - rule: aashto.specimens-representative
    subject: pier
    inputs: 2340983a94320c9e
    answer: accept
    comment: "An invented answer."

  # 14.3.1 Creep of the rubber (abutment)
  # Do the long-term deflections add the compound's creep to this instantaneous one under dead load?
  - rule: aashto.creep
    subject: abutment
    inputs: 27f11a61106c1031
    answer: accept
    comment: "An invented answer."

  # 14.3.1 Creep of the rubber (pier)
  # Do the long-term deflections add the compound's creep to this instantaneous one under dead load?
  - rule: aashto.creep
    subject: pier
    inputs: a2d5e602f5149270
    answer: accept
    comment: "An invented answer."

  # 15.2 Manufacture of the bearings (abutment)
  # Do the bearings meet articles 25.3 to 25.6 and the Level II acceptance criteria, and were those for the shear tests picked at random?
  - rule: aashto.manufacture
    subject: abutment
    inputs: a1a0be46e0d136e3
    answer: accept
    comment: "An invented answer."

  # 15.2 Manufacture of the bearings (pier)
  # Do the bearings meet articles 25.3 to 25.6 and the Level II acceptance criteria, and were those for the shear tests picked at random?
  - rule: aashto.manufacture
    subject: pier
    inputs: c9bc63fa2604c262
    answer: accept
    comment: "An invented answer."
