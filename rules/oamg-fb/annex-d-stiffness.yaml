- id: oamg-fb.yield-curvature
  clause: Δ.3(2)
  title: {en: Yield curvature, el: Καμπυλότητα διαρροής}
  basis: text
  for: section
  case: direction
  derive: yield_curvature
  symbol: Φ_y
  unit: 1/m
  let:
    ε_sy: design_yield_strength / steel_modulus
    d: depth[direction] - bar_inset
  value:
    - 2.4 * ε_sy / d if round
    - 2.1 * ε_sy / d otherwise
  examples:
    - given: {shape: circle, diameter: 2.0 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, count: 48}, hoops: {kind: spiral, diameter: 16 mm, spacing: 55 mm}}
      expect: {"value * 1 m": 0.002720}
    - given: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
      case: y
      expect: {"value * 1 m": 0.001810}

- id: oamg-fb.effective-rigidity
  clause: Δ.3(1)
  title: {en: "Effective flexural rigidity, by method 2", el: Ενεργός δυσκαμψία κατά τη μέθοδο 2}
  basis: text
  note:
    en: As 2.5.3(2) asks, the largest value over the range of axial force, sampled at its ends and middle.
    el: Όπως ζητά η 2.5.3(2), η μεγαλύτερη τιμή στο πεδίο διακύμανσης της αξονικής δύναμης, από τα άκρα και το μέσο του.
  for: pier
  case: direction
  derive: effective_rigidity
  symbol: EJ_eff
  unit: MN·m^2
  let:
    N_min: min(h.least_axial_force for h in hinges)
    N_max: max(h.greatest_axial_force for h in hinges)
    M_Rd: max(uniaxial_resistance(section.bridge_model, N, bending_angle[direction]) for N in [N_min, (N_min + N_max) / 2, N_max])
  value: 1.20 * M_Rd / section.yield_curvature[direction]
  examples:
    - given: {section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}, hinges: [{forces: [{direction: x, axial: 10700 kN}, {direction: x, axial: 9000 kN}]}]}
      expect: {value: 10732 MN·m^2}
    - change: {hinges: [{forces: [{axial: 0 kN}, {axial: 70000 kN}]}]}
      expect: {value: 13757 MN·m^2}

- id: oamg-fb.cracked-rigidity
  clause: Δ.2(1)
  title: {en: "Effective flexural rigidity, by method 1", el: Ενεργός δυσκαμψία κατά τη μέθοδο 1}
  basis: unconfirmed
  note:
    en: From an analysis of the section with design strengths, at the largest axial force. The modulus of the concrete is recalled from DIN-FB 102.
    el: Από ανάλυση της διατομής με τις αντοχές σχεδιασμού, για τη μέγιστη αξονική δύναμη. Το μέτρο ελαστικότητας του σκυροδέματος αποδίδεται από μνήμης στο DIN-FB 102.
  for: pier
  case: direction
  when: yielding[direction] and count(hinges) > 0 and not given(steel)
  derive: cracked_rigidity
  symbol: EJ_eff
  unit: MN·m^2
  show: true
  let:
    E_c: {value: section.bridge_concrete_modulus, unit: GPa}
    N: max(h.greatest_axial_force for h in hinges)
    M_y: first_yield(section.bridge_model, N, bending_angle[direction]).M_y
    C_y: {value: "first_yield(section.bridge_model, N, bending_angle[direction]).C_y", unit: 1/m}
    J_cr: {value: M_y / (E_c * C_y), unit: m^4}
    J_eff: {value: "0.08 * section.second_moment[direction] + J_cr", unit: m^4}
  value: E_c * J_eff
  examples:
    - given: {section: {shape: circle, diameter: 2.0 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, count: 48}, hoops: {kind: spiral, diameter: 16 mm, spacing: 55 mm}}, analysis.behaviour_factor.x: 3, hinges: [{greatest_axial_force: 8300 kN}]}
      expect: {value: 8734 MN·m^2}

- id: oamg-fb.displacement-correction
  clause: Δ.3(3)
  title: {en: Factor on the displacements of a model that is too stiff, el: Συντελεστής διόρθωσης μετακινήσεων υπερβολικά δύσκαμπτου προσομοιώματος}
  basis: text
  for: pier
  case: direction
  when: yielding[direction] and count(hinges) > 0 and not given(steel)
  derive: displacement_correction
  symbol: k_d
  show: true
  value: max(model_rigidity[direction] / effective_rigidity[direction], 1)
  examples:
    - given: {analysis.behaviour_factor.x: 3, hinges: [{accessible: true}], model_rigidity.x: 12000 MN·m^2, effective_rigidity.x: 10000 MN·m^2}
      expect: {value: 1.200}
    - change: {model_rigidity.x: 9000 MN·m^2}
      expect: {value: 1.000}
