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
    inputs: a5e8ed5fa224ebd3
    answer: accept
    comment: "An invented answer."

  # EN 1998-1 4.3.3.4.2.2 Two load patterns in each sense (x)
  # Not met. Is the deviation accepted?
  - rule: assessment.load-patterns
    case: x
    inputs: 12aff7029fca2bb9
    answer: accept
    comment: "An invented answer."

  # EN 1998-1 4.3.3.4.2.2 Two load patterns in each sense (y)
  # Not met. Is the deviation accepted?
  - rule: assessment.load-patterns
    case: y
    inputs: 12aff7029fca2bb9
    answer: accept
    comment: "An invented answer."

  # KAN.EPE. Chord rotation (C3-L1-base SD-475)
  # Not met. Is the deviation accepted?
  - rule: assessment.chord-rotation
    subject: C3-L1-base
    case: SD-475
    inputs: 4b290e1490a62a54
    answer: accept
    comment: "An invented answer."

  # 3.2 Members in the model
  # Does the model give each member its secant stiffness to yield, and cut its strength where flexure or shear fails? Do the listed ends include the most critical ones?
  - rule: assessment.member-laws
    inputs: ca2fda6db74b3a9f
    answer: accept
    comment: "An invented answer."

  # 3.3 Placing of the limit states
  # Does each limit state stand on its curve no later than where the first primary member reaches it, in flexure or in shear, or is a later point justified?
  - rule: assessment.limit-state-choice
    inputs: 73fb8712ed1457dc
    answer: accept
    comment: "An invented answer."

  # 3.3 Members classed as secondary
  # Are the secondary members few, and can the structure resist the earthquake without them?
  - rule: assessment.secondary-members
    inputs: ca210489b2efd02a
    answer: accept
    comment: "An invented answer."

  # ATC-40 8.2.2 Choice of the behaviour type
  # Does the stated type fit? Type A needs a new, well-detailed structure and short shaking; type B, such a structure and long shaking, or an average one and short shaking.
  - rule: assessment.behaviour-type
    inputs: 23cfc7846157793c
    answer: accept
    comment: "An invented answer."

  # EN 1998-1 Annex B Target displacement by the N2 method (+X DL-225)
  # Not met. Is the deviation accepted?
  - rule: assessment.n2-target
    subject: "+X"
    case: DL-225
    inputs: a10497e80b93c73c
    answer: accept
    comment: "An invented answer."

  # FEMA 356 3.3.3.3 Target displacement by the coefficient method (+X DL-225)
  # Not met. Is the deviation accepted?
  - rule: assessment.coefficient-target
    subject: "+X"
    case: DL-225
    inputs: bfef0ef9b2b1b561
    answer: accept
    comment: "An invented answer."

  # 6.1 Both senses of the direction (x)
  # Not met. Is the deviation accepted?
  - rule: assessment.senses
    case: x
    inputs: 12aff7029fca2bb9
    answer: accept
    comment: "An invented answer."

  # 6.1 Both senses of the direction (y)
  # Not met. Is the deviation accepted?
  - rule: assessment.senses
    case: y
    inputs: 12aff7029fca2bb9
    answer: accept
    comment: "An invented answer."
