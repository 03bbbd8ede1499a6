# The reviewer's decisions. Under 'answer' write accept or reject; accepting a deviation needs its reason under 'comment'.
# Put a comment in quotes. Give your name and the date once under 'reviewer', or in each decision.
# Leave 'inputs' as it is: it binds a decision to the data that it concerned, and the decision reopens if they change.
format: 1
reviewer:
  name: Example reviewer
  date: 2026-03-02
decisions:

  # 2.2 Non-structural elements
  # Does the study show that partitions, cladding, appendages, escape routes and safety systems meet the non-structural level of each objective?
  - rule: assessment.non-structural-elements
    inputs: a017c98e8ad744f6
    answer: accept
    comment: "An invented answer."

  # 3.2 Members in the model
  # Does the model give each member its secant stiffness to yield, and cut its strength where flexure or shear fails? Do the listed ends include the most critical ones?
  - rule: assessment.member-laws
    inputs: 2b8b062191eb783f
    answer: accept
    comment: "An invented answer."

  # EN 1998-3 A.3.2.2 Bars that the formulas assume
  # Are the bars of the listed sections ribbed, of ductile steel, and free of laps in the plastic hinge? Otherwise the recomputed rotations are too high.
  - rule: assessment.bar-details
    inputs: 44c168cc3e95a0f5
    answer: accept
    comment: "An invented answer."

  # 3.3 Placing of the limit states
  # Does each limit state stand on its curve no later than where the first primary member reaches it, in flexure or in shear, or is a later point justified?
  - rule: assessment.limit-state-choice
    inputs: 79fc1f26c9ac0293
    answer: accept
    comment: "An invented answer."

  # 3.3 Members classed as secondary
  # Are the secondary members few, and can the structure resist the earthquake without them?
  - rule: assessment.secondary-members
    inputs: 4f5368e24913a612
    answer: accept
    comment: "An invented answer."

  # ATC-40 8.2.2 Choice of the behaviour type
  # Does the stated type fit? Type A needs a new, well-detailed structure and short shaking; type B, such a structure and long shaking, or an average one and short shaking.
  - rule: assessment.behaviour-type
    inputs: 23cfc7846157793c
    answer: accept
    comment: "An invented answer."
