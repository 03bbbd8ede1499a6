# Further edits of the released isolation and assessment examples, in the form of faults.yaml.
- name: aashto-low-weight
  base: examples/isolated-bridge
  why: The bearings carry 8 × 220 + 8 × 80 = 2400 kip, and W is 2000 kip.
  set: {isolation.supported_weight: 2000 kip}
  finding: {rule: aashto.weight-equilibrium, status: fail}

- name: aashto-bearing-replaced
  base: examples/isolated-bridge
  why: '15.3.1: P-9 bulges and is rejected, and eight sound bearings remain.'
  finding: {rule: aashto.proof-test, subject: P-9, status: not-applicable}

- name: aashto-bearing-not-replaced
  base: examples/isolated-bridge
  why: '15.3.1: P-1 bulges, which leaves seven sound bearings for eight places.'
  finding: {rule: aashto.proof-test-count, subject: pier, status: fail}

- name: aashto-rubber-as-other
  base: examples/isolated-bridge
  why: A bearing with 18 layers and a lead core escapes sections 14 and 15.
  set: {isolation.isolator_types.0.kind: other}
  finding: {rule: aashto.kind-against-data, subject: pier, status: fail}

- name: aashto-one-shear-record
  base: examples/isolated-bridge
  why: '15.3.2: two bearings have one record.'
  set: {isolation.shear_tests.1.loops.file: records/P-3-shear.csv}
  finding: {rule: aashto.own-shear-record, subject: P-6, status: fail}

- name: aashto-multimode-displacement
  base: examples/isolated-bridge
  why: '14.6: at the 8 in of the analysis, 0.66 + 1.19 + 0.34 = 2.18 > 0.75 × 2.6.'
  set:
    analysis.method: response-spectrum
    isolation.stated_design_displacement: 8 in
    isolation.isolator_types.0.elastomer.elongation_at_break: 260 %
  finding: {rule: aashto.analysed-strain, subject: pier, status: fail}

- name: fema-no-overturning-load
  base: examples/isolated-building
  why: The loads give 77 700 / 7 = 11 100 kN·m along y, against about 6800 kN × 7.85 m.
  set: {isolation.isolator_types.0.vertical_load.seismic: 100 kN, isolation.isolator_types.1.vertical_load.seismic: 50 kN}
  finding: {rule: fema356.overturning-loads, case: y, status: fail}

- name: fema-weight-and-loads-lowered
  base: examples/isolated-building
  why: The storeys weigh 3467 t × g = 34 000 kN, and the weight and the isolators' loads are 27 200 kN.
  set:
    isolation.supported_weight: 27200 kN
    isolation.isolator_types.0.vertical_load.dead: 1120 kN
    isolation.isolator_types.1.vertical_load.dead: 1920 kN
  finding: {rule: fema356.storey-weights, status: fail}

- name: wall-kind-beam
  base: examples/pushover-assessment
  why: A 250 × 1200 mm member under 670 kN is no beam.
  set: {assessment.sections.0.kind: beam, assessment.sections.0.width: 250 mm, assessment.sections.0.depth: 1200 mm}
  finding: {rule: assessment.section-kind, subject: C2-L1-base-x, status: fail}

- name: shear-span-within-the-storey
  base: examples/pushover-assessment
  why: 3.2 m fits in the storey, but 215.8 kN × 3.2 m = 691 kN·m is twice My = 345 kN·m.
  set: {assessment.member_ends.2.shear_span: 3.2 m}
  finding: {rule: assessment.shear-span-moment, subject: C8-L1-base-y, case: SD-475, status: fail}

- name: one-curve-for-two-patterns
  base: examples/pushover-assessment
  why: The uniform pattern was never run.
  set: {assessment.pushovers.1.curve.file: push-plus-x-modal.csv}
  finding: {rule: assessment.own-curve, subject: +X-uniform, status: fail}

- name: fema-component-at-rest
  base: examples/isolated-building
  why: The sliders pass more than their friction, 0.05 g, so nothing above them peaks at 0.04 g.
  set: {isolation.components.0.peak_acceleration: 0.04 g}
  finding: {rule: fema356.component-acceleration, subject: air-handler, status: fail}

- name: one-curve-for-two-directions
  base: examples/pushover-assessment
  why: The periods are 0.697 s along x and 0.743 s along y.
  set: {assessment.pushovers.4.curve.file: push-plus-x-modal.csv}
  finding: {rule: assessment.curve-of-its-direction, subject: +X-modal, status: fail}

- name: beam-shear-span
  base: examples/pushover-assessment
  why: The push adds over 64 kN, and 64 kN × 6 m = 384 kN·m is twice My.
  set: {assessment.member_ends.4.shear_span: 6 m}
  finding: {rule: assessment.beam-shear-span, subject: B5-L1-left, status: fail}

- name: ground-storey-columns-left-out
  base: examples/pushover-assessment
  why: L1 sways twice as much as L2, and its column along y is said to be in L2.
  set: {assessment.member_ends.2.storey: L2}
  finding: {rule: assessment.swaying-storey-members, subject: +Y-modal, case: SD-475, status: incomplete}

- name: pushover-masses-understated
  base: examples/pushover-assessment
  why: With 60 % of the masses the curve's slope gives 0.77 of the stated period, and N2 a target that much lower.
  set:
    building.storeys.0.stated_mass: 174 t
    building.storeys.1.stated_mass: 168 t
    building.storeys.2.stated_mass: 168 t
    building.storeys.3.stated_mass: 144 t
  finding: {rule: assessment.stiff-curve, subject: +X-modal, status: review}

- name: column-shears-understated
  base: examples/pushover-assessment
  why: The column turns far past yield, which takes some 216 kN, and never carries more than 73 kN.
  finding: {rule: assessment.shear-for-rotation, subject: C2-L1-base-x, status: fail}

- name: isolated-storey-shears-halved
  base: examples/isolated-building
  why: With a friction of 0.075 the sliders deliver over 4400 kN at the target, and the lowest storey is said to carry 2650 kN.
  finding: {rule: fema356.upper-bound-shear, case: x, status: review}

- name: column-axial-forces-understated
  base: examples/pushover-assessment
  why: A column of the ground storey is said to carry an eightieth of the building's 10690 kN.
  set:
    assessment.member_ends.0.axial_force: 134 kN
    assessment.member_ends.1.axial_force: 98 kN
    assessment.member_ends.2.axial_force: 134 kN
    assessment.member_ends.3.axial_force: 98 kN
  finding: {rule: assessment.low-axial-force, subject: C2-L1-base-x, status: review}
