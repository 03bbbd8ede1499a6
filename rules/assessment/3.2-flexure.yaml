- id: assessment.steel-yield-depth
  clause: KAN.EPE. 7A
  title: {en: Relative depth of the compression zone when the bars yield, el: Ανηγμένο ύψος θλιβόμενης ζώνης στη διαρροή του οπλισμού}
  basis: secondary
  function: steel_yield_depth
  symbol: ξ_s
  of: {s: existing_section, N: kN, f_y: MPa}
  let:
    α_e: 200 GPa / s.concrete.measured_modulus
    n: N / (s.width * s.effective_depth * f_y)
    A: s.total_ratio + n
    B: s.tension_ratio + s.compression_ratio * s.compression_depth_ratio + 0.5 * s.web_ratio * (1 + s.compression_depth_ratio) + n
  value: sqrt(α_e^2 * A^2 + 2 * α_e * B) - α_e * A
  examples:
    - given:
        s:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
        N: 299.77 kN
        f_y: 500 MPa
      expect: {value: 0.29078}

- id: assessment.concrete-yield-depth
  clause: KAN.EPE. 7A
  title: {en: Relative depth of the compression zone when the concrete softens, el: Ανηγμένο ύψος θλιβόμενης ζώνης στη μη γραμμικότητα του σκυροδέματος}
  basis: secondary
  function: concrete_yield_depth
  symbol: ξ_c
  of: {s: existing_section, N: kN, f_c: MPa}
  let:
    α_e: 200 GPa / s.concrete.measured_modulus
    A: s.total_ratio - N / (1.8 * α_e * s.width * s.effective_depth * f_c)
    B: s.tension_ratio + s.compression_ratio * s.compression_depth_ratio + 0.5 * s.web_ratio * (1 + s.compression_depth_ratio)
  value: sqrt(α_e^2 * A^2 + 2 * α_e * B) - α_e * A
  examples:
    - given:
        s:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
        N: 299.77 kN
        f_c: 16 MPa
      expect: {value: 0.28500}

- id: assessment.yield-curvature
  clause: KAN.EPE. 7A
  title: {en: Curvature at yield, el: Καμπυλότητα διαρροής}
  basis: secondary
  function: existing_yield_curvature
  symbol: φ_y
  of: {s: existing_section, N: kN, f_c: MPa, f_y: MPa}
  let:
    ξ_s: steel_yield_depth(s, N, f_y)
    ξ_c: concrete_yield_depth(s, N, f_c)
  value: min(f_y / (200 GPa * (1 - ξ_s) * s.effective_depth), 1.8 * f_c / (s.concrete.measured_modulus * ξ_c * s.effective_depth))
  examples:
    - source: "panagop/ihu_courses, M-θ for notes (columns).ipynb"
      given:
        s:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
        N: 299.77 kN
        f_c: 16 MPa
        f_y: 500 MPa
      expect: {value: 0.00875 1/m}
    - {change: {N: 1500 kN}, expect: {value: 0.004951 1/m}}
    - source: "panagop/streng_jupyters, codes/greek/kanepe_rect.ipynb"
      given:
        s:
          kind: beam
          width: 250 mm
          depth: 600 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 5, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 0}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 200 mm, legs: 2}
          seismic_detailing: true
          confinement_effectiveness: 0.02801
        N: 0 kN
        f_c: 16 MPa
        f_y: 500 MPa
      expect: {value: 0.006382 1/m}

- id: assessment.mean-yield-curvature
  clause: KAN.EPE. 7A
  title: {en: Curvature at yield for the mean strengths, el: Καμπυλότητα διαρροής με τις μέσες αντοχές}
  basis: secondary
  for: member_end
  derive: mean_yield_curvature
  symbol: φ_ym
  value: existing_yield_curvature(section, axial_force, section.concrete.mean_strength, section.rebar.mean_strength)
  examples:
    - given:
        role: secondary
        shear_span: 1.7 m
        axial_force: 299.77 kN
        section:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
      expect: {value: 0.008747 1/m}

- id: assessment.yield-depth-ratio
  clause: KAN.EPE. 7A
  title: {en: Relative depth of the compression zone at yield, el: Ανηγμένο ύψος θλιβόμενης ζώνης στη διαρροή}
  basis: secondary
  for: member_end
  derive: yield_depth_ratio
  symbol: ξ_y
  let:
    ξ_s: steel_yield_depth(section, axial_force, section.rebar.mean_strength)
    φ_s: {value: section.rebar.mean_strength / (200 GPa * (1 - ξ_s) * section.effective_depth), en: Curvature when the bars yield, el: Καμπυλότητα στη διαρροή του οπλισμού}
  value:
    - ξ_s if φ_s <= mean_yield_curvature
    - concrete_yield_depth(section, axial_force, section.concrete.mean_strength) otherwise
  examples:
    - given:
        role: secondary
        shear_span: 1.7 m
        axial_force: 299.77 kN
        section:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
      expect: {value: 0.2908, φ_s: 0.008747 1/m}
    - {change: {axial_force: 1500 kN}, expect: {value: 0.5706}}

- id: assessment.yield-moment
  clause: KAN.EPE. 7A
  title: {en: Yield moment, el: Ροπή διαρροής}
  basis: secondary
  note:
    en: It sets the shear that flexure can deliver, so the mean strengths are not reduced.
    el: Καθορίζει την τέμνουσα που μπορεί να αναπτυχθεί λόγω κάμψης, γι' αυτό οι μέσες αντοχές δεν μειώνονται.
  for: member_end
  derive: flexural_strength
  symbol: M_y
  unit: kN·m
  let:
    ξ_y: yield_depth_ratio
    δ_2: section.compression_depth_ratio
    E_con: {value: section.concrete.measured_modulus * ξ_y^2 / 2 * (0.5 * (1 + δ_2) - ξ_y / 3), unit: MPa, en: Term of the concrete, el: Όρος του σκυροδέματος}
    E_bar:
      value: 200 GPa / 2 * ((1 - ξ_y) * section.tension_ratio + (ξ_y - δ_2) * section.compression_ratio + section.web_ratio / 6 * (1 - δ_2)) * (1 - δ_2)
      unit: MPa
      en: Term of the bars
      el: Όρος του οπλισμού
  value:
    - section.width * section.effective_depth^3 * mean_yield_curvature * (E_con + E_bar) if given(section)
    - as_stated(yield_moment) otherwise
  examples:
    - given:
        role: secondary
        shear_span: 1.7 m
        axial_force: 299.77 kN
        section:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
      expect: {value: 221.16 kN·m}
    - {given: {yield_moment: 200 kN·m}, expect: {value: 200.0 kN·m}}

- id: assessment.cracking-shear
  clause: EN 1992-1-1 6.2.2
  title: {en: Shear at diagonal cracking, el: Τέμνουσα λοξής ρηγμάτωσης}
  basis: secondary
  for: member_end
  derive: cracking_shear
  symbol: V_Rc
  unit: kN
  let:
    f_c: section.concrete.mean_strength
    k: min(2, 1 + sqrt(200 mm / section.effective_depth))
    v_c: max(0.18 * k * (100 * min(section.tension_ratio, 0.02) * f_c / 1 MPa)^(1/3), 0.035 * k^1.5 * sqrt(f_c / 1 MPa)) * 1 MPa
    σ_c: min(axial_force / (section.width * section.depth), 0.2 * f_c)
  value: (v_c + 0.15 * σ_c) * section.width * section.effective_depth
  examples:
    - given:
        role: secondary
        shear_span: 1.7 m
        axial_force: 299.77 kN
        section:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
      expect: {value: 145.3 kN}
    - given: {axial_force: 900 kN, section: {width: 300 mm, depth: 200 mm, effective_depth: 160 mm, tension_ratio: 0.03, concrete: {mean_strength: 20 MPa}}}
      expect: {value: 87.90 kN}
    - given: {axial_force: 0 kN, section: {width: 300 mm, depth: 850 mm, effective_depth: 800 mm, tension_ratio: 0.0003, concrete: {mean_strength: 25 MPa}}}
      expect: {value: 77.16 kN}

- id: assessment.yield-rotation
  clause: EN 1998-3 A.3.2.4
  title: {en: Chord rotation at yield, el: Γωνία στροφής χορδής στη διαρροή}
  basis: secondary
  note:
    en: Strengths are the means over the confidence factor. The shear term of walls is recalled.
    el: Οι αντοχές είναι οι μέσες, διαιρεμένες με τον συντελεστή εμπιστοσύνης. Ο διατμητικός όρος των τοιχωμάτων αποδίδεται από μνήμης.
  for: member_end
  derive: rotation_at_yield
  symbol: θ_y
  unit: rad
  let:
    f_c: section.concrete.mean_strength / confidence_factor
    f_y: section.rebar.mean_strength / confidence_factor
    φ_y: existing_yield_curvature(section, axial_force, f_c, f_y)
    a_V: if cracking_shear < flexural_strength / shear_span then 1 else 0
    θ_fl: {value: φ_y * (shear_span + a_V * section.lever_arm) / 3, unit: rad, en: From flexure, el: Λόγω κάμψης}
    θ_sh: {value: if section.kind == 'wall' then 0.0013 else 0.0014 * (1 + 1.5 * section.depth / shear_span), unit: rad, en: From shear, el: Λόγω διάτμησης}
    θ_slip: {value: φ_y * section.tension_bars.diameter * (f_y / 1 MPa) / (8 * sqrt(f_c / 1 MPa)), unit: rad, en: From slip of the bars, el: Λόγω ολίσθησης των ράβδων}
  value:
    - θ_fl + θ_sh + θ_slip if given(section)
    - as_stated(yield_rotation) otherwise
  examples:
    - source: "panagop/ihu_courses, M-θ for notes (columns).ipynb"
      given:
        assessment.knowledge_level: KL3
        role: secondary
        shear_span: 1.7 m
        axial_force: 299.77 kN
        section:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
      expect: {value: 0.0094 rad}
    - {change: {assessment.knowledge_level: KL1}, expect: {value: 0.007312 rad}}
    - source: "panagop/streng_jupyters, codes/greek/kanepe_rect.ipynb"
      given:
        assessment.knowledge_level: KL3
        role: secondary
        shear_span: 2.525 m
        axial_force: 0 kN
        section:
          kind: beam
          width: 250 mm
          depth: 600 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 5, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 0}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 200 mm, legs: 2}
          seismic_detailing: true
          confinement_effectiveness: 0.02801
      expect: {value: 0.01014 rad}
    - given:
        assessment.knowledge_level: KL2
        role: primary
        shear_span: 3 m
        axial_force: 600 kN
        section:
          kind: wall
          width: 250 mm
          depth: 2000 mm
          cover: 30 mm
          concrete: {mean_strength: 20 MPa, measured_modulus: 27 GPa}
          rebar: {mean_strength: 420 MPa}
          tension_bars: {count: 6, diameter: 16 mm}
          compression_bars: {count: 6, diameter: 16 mm}
          web_bars: {count: 12, diameter: 16 mm}
          hoops: {rebar: {mean_strength: 260 MPa}, diameter: 8 mm, spacing: 200 mm, legs: 2}
          seismic_detailing: false
      expect: {value: 0.003393 rad}
    - {given: {yield_rotation: 0.007 rad}, expect: {value: 0.007000 rad}}

- id: assessment.ultimate-rotation
  clause: EN 1998-3 A.3.2.2
  title: {en: Mean chord rotation at failure, el: Μέση γωνία στροφής χορδής στην αστοχία}
  basis: secondary
  note:
    en: It is the mean value, since each limit state applies its own safety factor. Strengths are the means over the confidence factor. Axial tension and diagonal bars are given no credit.
    el: Είναι η μέση τιμή, γιατί κάθε στάθμη εφαρμόζει τον δικό της συντελεστή ασφαλείας. Οι αντοχές είναι οι μέσες, διαιρεμένες με τον συντελεστή εμπιστοσύνης. Η ευμενής επιρροή αξονικού εφελκυσμού και δισδιαγώνιου οπλισμού αγνοείται.
  for: member_end
  derive: rotation_at_failure
  symbol: θ_u
  unit: rad
  let:
    f_c: section.concrete.mean_strength / confidence_factor
    f_y: section.rebar.mean_strength / confidence_factor
    f_yw: section.hoops.rebar.mean_strength / confidence_factor
    ν: max(0, axial_force) / (section.width * section.depth * f_c)
    ω_1: max(0.01, (section.tension_ratio + section.web_ratio) * f_y / f_c)
    ω_2: max(0.01, section.compression_ratio * f_y / f_c)
    θ_um:
      value: 0.016 * 0.3^ν * (ω_2 / ω_1 * f_c / 1 MPa)^0.225 * min(9, shear_span / section.depth)^0.35 * 25^(section.confinement_effectiveness * section.hoop_ratio * f_yw / f_c)
      unit: rad
  value:
    - section.rotation_reduction * θ_um if given(section)
    - as_stated(ultimate_rotation) otherwise
  examples:
    - source: "panagop/ihu_courses, M-θ for notes (columns).ipynb"
      given:
        assessment.knowledge_level: KL3
        role: secondary
        shear_span: 1.7 m
        axial_force: 299.77 kN
        section:
          kind: column
          width: 450 mm
          depth: 450 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 3, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 2, diameter: 18 mm}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3, tied_bar_gaps: [191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm, 191 mm]}
          seismic_detailing: true
      expect: {value: 0.0433 rad}
    - {change: {assessment.knowledge_level: KL1, shear_span: 5 m}, expect: {value: 0.052756 rad}}
    - source: "panagop/streng_jupyters, codes/greek/kanepe_rect.ipynb"
      given:
        assessment.knowledge_level: KL3
        role: secondary
        shear_span: 2.525 m
        axial_force: 0 kN
        section:
          kind: beam
          width: 250 mm
          depth: 600 mm
          cover: 30 mm
          concrete: {mean_strength: 16 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 5, diameter: 18 mm}
          compression_bars: {count: 3, diameter: 18 mm}
          web_bars: {count: 0}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 200 mm, legs: 2}
          seismic_detailing: true
          confinement_effectiveness: 0.02801
      expect: {value: 0.04426 rad}
    - given:
        assessment.knowledge_level: KL2
        role: primary
        shear_span: 3 m
        axial_force: 600 kN
        section:
          kind: wall
          width: 250 mm
          depth: 2000 mm
          cover: 30 mm
          concrete: {mean_strength: 20 MPa, measured_modulus: 27 GPa}
          rebar: {mean_strength: 420 MPa}
          tension_bars: {count: 6, diameter: 16 mm}
          compression_bars: {count: 6, diameter: 16 mm}
          web_bars: {count: 12, diameter: 16 mm}
          hoops: {rebar: {mean_strength: 260 MPa}, diameter: 8 mm, spacing: 200 mm, legs: 2}
          seismic_detailing: false
      expect: {value: 0.01202 rad}
    - given:
        assessment.knowledge_level: KL3
        role: secondary
        shear_span: 3 m
        axial_force: 0 kN
        section:
          kind: beam
          width: 1000 mm
          depth: 1000 mm
          cover: 30 mm
          concrete: {mean_strength: 30 MPa, measured_modulus: 25.3 GPa}
          rebar: {mean_strength: 500 MPa}
          tension_bars: {count: 2, diameter: 8 mm}
          compression_bars: {count: 2, diameter: 8 mm}
          web_bars: {count: 0}
          hoops: {rebar: {mean_strength: 500 MPa}, diameter: 8 mm, spacing: 120 mm, legs: 3}
          seismic_detailing: false
      expect: {value: 0.04210 rad, ω_1: 0.01000, ω_2: 0.01000}
    - {given: {ultimate_rotation: 0.03 rad}, expect: {value: 0.03000 rad}}

- id: assessment.rotation-reduction
  clause: EN 1998-3 A.3.2.2
  title: {en: Reduction of the rotation for walls and old detailing, el: Μείωση της στροφής για τοιχώματα και παλαιού τύπου διαμόρφωση}
  basis: unconfirmed
  for: existing_section
  derive: rotation_reduction
  symbol: k_θ
  value: (if kind == 'wall' then 0.58 else 1) / (if seismic_detailing then 1 else 1.2)
  examples:
    - {given: {kind: wall, seismic_detailing: true}, expect: {value: 0.5800}}
    - {given: {kind: beam, seismic_detailing: false}, expect: {value: 0.8333}}

- id: assessment.rotation-limit
  clause: KAN.EPE.
  title: {en: Chord rotation allowed at the limit state, el: Επιτρεπόμενη γωνία στροφής χορδής στη στάθμη επιτελεστικότητας}
  basis: corrected
  note:
    en: The notes give the limits of significant damage only. Those of damage limitation and near collapse are recalled.
    el: Οι σημειώσεις δίνουν μόνο τα όρια των σημαντικών βλαβών. Τα όρια του περιορισμού βλαβών και της οιονεί κατάρρευσης αποδίδονται από μνήμης.
  for: member_end
  case: objective
  derive: rotation_limit
  symbol: θ_d
  unit: rad
  let:
    γ_Rd: 1.5
  value:
    - rotation_at_yield if objective.limit_state in ['immediate-occupancy', 'damage-limitation']
    - 0.5 * (rotation_at_yield + rotation_at_failure) / γ_Rd if objective.limit_state == 'significant-damage' and role == 'primary'
    - rotation_at_failure / γ_Rd otherwise
  examples:
    - given: {assessment.objectives: [{id: O, limit_state: significant-damage}], role: primary, yield_rotation: 0.006 rad, ultimate_rotation: 0.03 rad}
      expect: {value: 0.01200 rad}
    - {change: {role: secondary}, expect: {value: 0.02000 rad}}
    - {change: {assessment.objectives: [{id: O, limit_state: near-collapse}]}, expect: {value: 0.02000 rad}}
    - {change: {assessment.objectives: [{id: O, limit_state: damage-limitation}]}, expect: {value: 0.006000 rad}}

- id: assessment.chord-rotation
  clause: KAN.EPE.
  title: {en: Chord rotation, el: Γωνία στροφής χορδής}
  basis: text
  for: member_end
  case: objective
  require: target_rotation[objective] <= rotation_limit[objective]
  examples:
    - given: {assessment.objectives: [{id: SD, limit_state: significant-damage}], role: primary, yield_rotation: 0.0072 rad, ultimate_rotation: 0.034 rad, rotation_demand: {SD: -0.0151 rad}}
      expect: {status: fail, utilisation: 1.0995}
    - {change: {role: secondary}, expect: {status: pass, utilisation: 0.6662}}
    - {change: {rotation_demand: ~}, expect: {status: incomplete}}

- id: assessment.stated-yield-rotation
  clause: EN 1998-3 A.3.2.4
  title: {en: Stated chord rotation at yield, el: Γωνία στροφής διαρροής της μελέτης}
  basis: text
  for: member_end
  only: given(section) and given(yield_rotation)
  require: yield_rotation <= 1.02 * rotation_at_yield
  examples:
    - {given: {section: {kind: beam}, rotation_at_yield: 0.01 rad, yield_rotation: 0.0101 rad}, expect: {status: pass, utilisation: 0.9902}}
    - {change: {yield_rotation: 0.011 rad}, expect: {status: fail}}

- id: assessment.stated-ultimate-rotation
  clause: EN 1998-3 A.3.2.2
  title: {en: Stated chord rotation at failure, el: Γωνία στροφής αστοχίας της μελέτης}
  basis: text
  for: member_end
  only: given(section) and given(ultimate_rotation)
  require: ultimate_rotation <= 1.02 * rotation_at_failure
  examples:
    - {given: {section: {kind: beam}, rotation_at_failure: 0.04 rad, ultimate_rotation: 0.0404 rad}, expect: {status: pass, utilisation: 0.9902}}
    - {change: {ultimate_rotation: 0.045 rad}, expect: {status: fail}}

- id: assessment.rotation-order
  clause: "3.2"
  title: {en: The stated rotation at yield comes before that at failure, el: Η γωνία στροφής διαρροής της μελέτης προηγείται εκείνης της αστοχίας}
  basis: text
  for: member_end
  only: not given(section)
  yes_no: true
  require: yield_rotation <= ultimate_rotation
  examples:
    - {given: {yield_rotation: 0.007 rad, ultimate_rotation: 0.03 rad}, expect: {status: pass}}
    - {change: {yield_rotation: 0.07 rad}, expect: {status: fail}}

- id: assessment.stated-yield-moment
  clause: KAN.EPE. 7A
  title: {en: Stated yield moment, el: Ροπή διαρροής της μελέτης}
  basis: text
  note:
    en: Section analyses differ by a few percent on the yield moment, so a difference is a warning.
    el: Οι μέθοδοι ανάλυσης διατομής διαφέρουν κατά λίγες εκατοστιαίες μονάδες στη ροπή διαρροής, γι' αυτό η διαφορά αποτελεί προειδοποίηση.
  for: member_end
  only: given(section) and given(yield_moment)
  recommend: yield_moment <= 1.02 * flexural_strength
  examples:
    - {given: {section: {kind: beam}, flexural_strength: 200 kN·m, yield_moment: 202 kN·m}, expect: {status: pass, utilisation: 0.9902}}
    - {change: {yield_moment: 230 kN·m}, expect: {status: warning}}

- id: assessment.member-laws
  clause: "3.2"
  title: {en: Members in the model, el: Τα μέλη στο προσομοίωμα}
  basis: text
  concerns: [assessment.member_ends]
  ask:
    en: Does the model give each member its secant stiffness to yield, and cut its strength where flexure or shear fails? Do the listed ends include the most critical ones?
    el: Έχει κάθε μέλος στο προσομοίωμα την τέμνουσα δυσκαμψία διαρροής, και μειώνεται η αντοχή του όταν αστοχεί σε κάμψη ή διάτμηση; Περιλαμβάνονται τα κρισιμότερα άκρα σε όσα δηλώθηκαν;

- id: assessment.bar-details
  clause: EN 1998-3 A.3.2.2
  title: {en: Bars that the formulas assume, el: Οπλισμοί που προϋποθέτουν οι σχέσεις}
  basis: unconfirmed
  when:
    - if: any(given(member.section) for member in assessment.member_ends)
      else: {en: No rotation is recomputed from a section., el: Καμία γωνία στροφής δεν υπολογίζεται από διατομή.}
  concerns: [assessment.sections]
  ask:
    en: Are the bars of the listed sections ribbed, of ductile steel, and free of laps in the plastic hinge? Otherwise the recomputed rotations are too high.
    el: Είναι οι ράβδοι των δηλωμένων διατομών με νευρώσεις, από όλκιμο χάλυβα και χωρίς ματίσεις στην πλαστική άρθρωση; Διαφορετικά οι υπολογισμένες γωνίες στροφής είναι υπερεκτιμημένες.
  examples:
    - {given: {assessment.member_ends: [{id: C1, section: {kind: column}}]}, expect: {status: review}}
    - {given: {assessment.member_ends: [{id: C1}]}, expect: {status: not-applicable}}
    - {given: {building.material: concrete}, expect: {status: incomplete, missing: [member_ends]}}

- id: assessment.secondary-members
  clause: "3.3"
  title: {en: Members classed as secondary, el: Μέλη που χαρακτηρίζονται δευτερεύοντα}
  basis: text
  when:
    - if: any(member.role == 'secondary' for member in assessment.member_ends)
      else: {en: Every member is primary., el: Όλα τα μέλη είναι πρωτεύοντα.}
  concerns: [assessment.member_ends]
  ask:
    en: >-
      Are the secondary members few, and can the structure resist the earthquake without them? The class raises their limit of rotation at
      significant damage, and switches off the safety factors on their shear resistance.
    el: >-
      Είναι λίγα τα δευτερεύοντα μέλη, και μπορεί η κατασκευή να παραλάβει τον σεισμό χωρίς αυτά; Ο χαρακτηρισμός αυξάνει το όριο της γωνίας
      στροφής τους στις σημαντικές βλάβες και καταργεί τους συντελεστές ασφαλείας στη διατμητική τους αντοχή.
  examples:
    - {given: {assessment.member_ends: [{id: B1, role: secondary}]}, expect: {status: review}}
    - {given: {assessment.member_ends: [{id: B1, role: primary}]}, expect: {status: not-applicable}}
