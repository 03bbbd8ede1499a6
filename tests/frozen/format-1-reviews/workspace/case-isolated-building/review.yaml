# The reviewer's decisions. Under 'answer' write accept or reject; accepting a deviation needs its reason under 'comment'.
# Put a comment in quotes. Give your name and the date once under 'reviewer', or in each decision.
# Leave 'inputs' as it is: it binds a decision to the data that it concerned, and the decision reopens if they change.
format: 1
reviewer:
  name: Example reviewer
  date: 2026-03-02
decisions:

  # 9.2.1 Coefficients of chapter 3
  # Does the analysis leave out the modifiers C0, C1, C2, C3 and J, taking each as one?
  - rule: fema356.displacement-coefficients
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.2.2.1 Effects within the bounds of a rubber bearing (LRB-A)
  # Do the two bounds cover axial load, bilateral displacement, scragging, temperature and ageing?
  - rule: fema356.rubber-property-effects
    subject: LRB-A
    inputs: 88c16ca82f1206a2
    answer: accept
    comment: "An invented answer."

  # 9.2.2.2.1 Effects within the bounds of a rubber bearing (LRB-B)
  # Do the two bounds cover axial load, bilateral displacement, scragging, temperature and ageing?
  - rule: fema356.rubber-property-effects
    subject: LRB-B
    inputs: c55bcd9bbde65602
    answer: accept
    comment: "An invented answer."

  # 9.2.2.4.2 Model of the isolation system
  # Does the model place each isolator, and give torsion, overturning and uplift, P-Δ moments and the effects of load and rate, with nonlinear elements where linear ones are not allowed?
  - rule: fema356.isolation-model
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.2.4.3 Stiffness of the isolators for member forces
  # Were the members' forces found with the isolators at their maximum effective stiffness?
  - rule: fema356.pseudo-elastic-stiffness
    inputs: d4368e8f2e17a58e
    answer: accept
    comment: "An invented answer."

  # 9.2.3.1.1 Stability at the total maximum displacement (LRB-B)
  # Not met. Is the deviation accepted?
  - rule: fema356.displacement-capacity
    subject: LRB-B
    inputs: 55b748ea35fe6da2
    answer: accept
    comment: "An invented answer."

  # 9.2.3.1.2 Regularity of the superstructure
  # Is the structure above the isolators regular by 2.4.1.1?
  - rule: fema356.regularity
    inputs: fd81918606db5cd3
    answer: accept
    comment: "An invented answer."

  # 9.2.3.2 Ground shaking of the two earthquakes
  # Do these accelerations follow 1.6 for the site and its class, with BSE-2 as the maximum earthquake?
  - rule: fema356.hazard-levels
    inputs: b1dc4381d25fa359
    answer: accept
    comment: "An invented answer."

  # 9.2.3.3.2 Lateral forces without a spectrum analysis
  # Not met. Is the deviation accepted?
  - rule: fema356.lateral-force-procedure
    inputs: 23aef50be6e3ff72
    answer: accept
    comment: "An invented answer."

  # 9.2.4.3.1 Stated design displacement
  # Not met. Is the deviation accepted?
  - rule: fema356.design-displacement
    inputs: 89d1439ed70c1300
    answer: accept
    comment: "An invented answer."

  # 9.2.4.4 Force on the superstructure
  # Not met. Is the deviation accepted?
  - rule: fema356.superstructure-shear
    inputs: d90e2ca07205cfad
    answer: accept
    comment: "An invented answer."

  # 9.2.6.2.2 Nothing hinders the movement
  # Is every stair, lift, pipe and cladding that crosses the isolation plane listed, and detailed so as not to hold the building?
  - rule: fema356.free-movement
    inputs: 0000000000000000
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.1 Environmental conditions
  # Does the design allow for ageing, creep, fatigue, service temperatures, moisture and harmful substances?
  - rule: fema356.environment
    inputs: fdce46a8b5edade0
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.6 Stability under the maximum vertical load (LRB-B)
  # Not met. Is the deviation accepted?
  - rule: fema356.vertical-stability
    subject: LRB-B
    inputs: 2b3f998c4a6ba7b2
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.6 Stability under the minimum vertical load (LRB-B)
  # Not met. Is the deviation accepted?
  - rule: fema356.minimum-vertical-load
    subject: LRB-B
    inputs: a08479b894a79db5
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.7 Local uplift (LRB-B)
  # The isolator lifts or goes into tension. Is it shown that this overstresses or destabilises neither it nor any other member?
  - rule: fema356.local-uplift
    subject: LRB-B
    inputs: 8493c56e9bfae8f1
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.8 Inspection and replacement
  # Can every part of the isolation system be reached, inspected and replaced?
  - rule: fema356.access
    inputs: fdce46a8b5edade0
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.9 Quality control of manufacture
  # Has the design engineer set a programme of quality tests for the isolators that will be built in?
  - rule: fema356.quality-control
    inputs: fdce46a8b5edade0
    answer: accept
    comment: "An invented answer."

  # 9.2.7.3.1 Diaphragm above the isolators
  # Does a continuous, stiff diaphragm above the isolators have the strength and ductility to carry the forces from one part of the building to another?
  - rule: fema356.diaphragm
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.7.3.2 Separation from fixed obstacles
  # Not met. Is the deviation accepted?
  - rule: fema356.separation
    inputs: 6da5347c38bd1f44
    answer: accept
    comment: "An invented answer."

  # 9.2.8.1 Independent review
  # Has an independent team, experienced in seismic analysis and in isolation, reviewed the design and its test programmes?
  - rule: fema356.independent-review
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(1) Review of the site's criteria
  # Did the independent review cover the site's spectra, records and other criteria of the project?
  - rule: fema356.review-of-criteria
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(2) Review of the preliminary design
  # Did the independent review cover the preliminary total displacements and lateral force?
  - rule: fema356.review-of-preliminary-design
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(3) Review of the prototype tests
  # Did the independent review cover the testing of the prototypes?
  - rule: fema356.review-of-prototype-tests
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(4) Review of the final design
  # Did the independent review cover the final design and its analyses?
  - rule: fema356.review-of-final-design
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(5) Review of quality control
  # Did the independent review cover the quality tests of the isolators?
  - rule: fema356.review-of-quality-control
    inputs: 19b11786fab449c7
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.1 The specimens represent the isolators (LRB-A)
  # Were the specimens full size (or, for rate and bilateral tests, scaled but made alike), tested with any wind restraint, and kept out of the works unless the design engineer approved?
  - rule: fema356.specimens-representative
    subject: LRB-A
    inputs: d66980937a019cfe
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.1 The specimens represent the isolators (LRB-B)
  # Were the specimens full size (or, for rate and bilateral tests, scaled but made alike), tested with any wind restraint, and kept out of the works unless the design engineer approved?
  - rule: fema356.specimens-representative
    subject: LRB-B
    inputs: 2764c6153bec10e2
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.3 Both specimens went through the whole sequence (LRB-A)
  # Not met. Is the deviation accepted?
  - rule: fema356.test-sequence
    subject: LRB-A
    inputs: 3418aef95ec101fa
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.3(2) Three cycles at each step of displacement (LRB-A)
  # Not met. Is the deviation accepted?
  - rule: fema356.increment-steps
    subject: LRB-A
    inputs: a1907461ee8c00da
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.3(4) Number of cycles of the endurance test (A-2-endurance)
  # Not met. Is the deviation accepted?
  - rule: fema356.endurance-cycles
    subject: A-2-endurance
    inputs: 78871de0aea7b98a
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.4 The steps repeated under the two extreme loads (LRB-A)
  # Not met. Is the deviation accepted?
  - rule: fema356.extreme-load-steps
    subject: LRB-A
    inputs: 5b3f3d0b7f185a72
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.7 Static tests under both extreme loads (LRB-A)
  # Not met. Is the deviation accepted?
  - rule: fema356.stability-tests
    subject: LRB-A
    inputs: edc777a2ef4d5b92
    answer: accept
    comment: "An invented answer."

  # 9.2.9.4(4) Loss of damping in the endurance test (A-2-endurance)
  # Not met. Is the deviation accepted?
  - rule: fema356.endurance-damping
    subject: A-2-endurance
    inputs: 5f53b98c180a025c
    answer: accept
    comment: "An invented answer."

  # 9.2.9.4(6) Tested stiffness and damping within the design's bounds (A-2-endurance)
  # Not met. Is the deviation accepted?
  - rule: fema356.within-bounds
    subject: A-2-endurance
    inputs: 924fc4430c89b313
    answer: accept
    comment: "An invented answer."
