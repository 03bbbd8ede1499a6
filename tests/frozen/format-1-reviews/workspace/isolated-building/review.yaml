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
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.2.2.2 Effects within the bounds of a slider (inner)
  # Do the two bounds cover contact pressure, velocity, bilateral displacement, temperature, contamination and ageing?
  - rule: fema356.slider-property-effects
    subject: inner
    inputs: 16a44dca39bd8bd4
    answer: accept
    comment: "An invented answer."

  # 9.2.2.2.2 Effects within the bounds of a slider (outer)
  # Do the two bounds cover contact pressure, velocity, bilateral displacement, temperature, contamination and ageing?
  - rule: fema356.slider-property-effects
    subject: outer
    inputs: c4432820ae8ca99c
    answer: accept
    comment: "An invented answer."

  # 9.2.2.4.2 Model of the isolation system
  # Does the model place each isolator, and give torsion, overturning and uplift, P-Δ moments and the effects of load and rate, with nonlinear elements where linear ones are not allowed?
  - rule: fema356.isolation-model
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.3.2 Ground shaking of the two earthquakes
  # Do these accelerations follow 1.6 for the site and its class, with BSE-2 as the maximum earthquake?
  - rule: fema356.hazard-levels
    inputs: ff43312d8f77a28d
    answer: accept
    comment: "An invented answer."

  # 9.2.5 Model of a nonlinear procedure
  # Is the model three-dimensional, with the isolators' hysteresis modelled directly, and was it run with both bounds?
  - rule: fema356.nonlinear-model
    inputs: 29acea5db141e788
    answer: accept
    comment: "An invented answer."

  # 9.2.5.3 Acceptance of the members
  # Do the members meet the criteria of 3.4.3.2 for the forces and deformations of the analysis?
  - rule: fema356.member-acceptance
    inputs: 29acea5db141e788
    answer: accept
    comment: "An invented answer."

  # 9.2.6.2.2 Nothing hinders the movement
  # Is every stair, lift, pipe and cladding that crosses the isolation plane listed, and detailed so as not to hold the building?
  - rule: fema356.free-movement
    inputs: c4501cc67ba8c9da
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.1 Environmental conditions
  # Does the design allow for ageing, creep, fatigue, service temperatures, moisture and harmful substances?
  - rule: fema356.environment
    inputs: 61ca4c8a030f66b6
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.8 Inspection and replacement
  # Can every part of the isolation system be reached, inspected and replaced?
  - rule: fema356.access
    inputs: 61ca4c8a030f66b6
    answer: accept
    comment: "An invented answer."

  # 9.2.7.2.9 Quality control of manufacture
  # Has the design engineer set a programme of quality tests for the isolators that will be built in?
  - rule: fema356.quality-control
    inputs: 61ca4c8a030f66b6
    answer: accept
    comment: "An invented answer."

  # 9.2.7.3.1 Diaphragm above the isolators
  # Does a continuous, stiff diaphragm above the isolators have the strength and ductility to carry the forces from one part of the building to another?
  - rule: fema356.diaphragm
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.8.1 Independent review
  # Has an independent team, experienced in seismic analysis and in isolation, reviewed the design and its test programmes?
  - rule: fema356.independent-review
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(1) Review of the site's criteria
  # Did the independent review cover the site's spectra, records and other criteria of the project?
  - rule: fema356.review-of-criteria
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(2) Review of the preliminary design
  # Did the independent review cover the preliminary total displacements and lateral force?
  - rule: fema356.review-of-preliminary-design
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(3) Review of the prototype tests
  # Did the independent review cover the testing of the prototypes?
  - rule: fema356.review-of-prototype-tests
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(4) Review of the final design
  # Did the independent review cover the final design and its analyses?
  - rule: fema356.review-of-final-design
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.8.2(5) Review of quality control
  # Did the independent review cover the quality tests of the isolators?
  - rule: fema356.review-of-quality-control
    inputs: e76cb3bdc3dcaf08
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.1 The specimens represent the isolators (outer)
  # Were the specimens full size (or, for rate and bilateral tests, scaled but made alike), tested with any wind restraint, and kept out of the works unless the design engineer approved?
  - rule: fema356.specimens-representative
    subject: outer
    inputs: 9b66772ca0971540
    answer: accept
    comment: "An invented answer."

  # 9.2.9.2.9 Tests of a similar unit (inner)
  # Is the tested unit alike in size, type, materials, manufacture and quality control, do its tests support these bounds, and did the review team approve the exemption?
  - rule: fema356.similar-unit
    subject: inner
    inputs: ed9c346cf4dfa800
    answer: accept
    comment: "An invented answer."
