# Shear in the joints of class DCH.
- id: en1998.joint-bar-force
  clause: 5.5.2.3
  title: {en: Force of the beam bars on the joint, el: Δύναμη των ράβδων των δοκών στον κόμβο}
  basis: unconfirmed
  for: frame_joint
  case: direction
  when: high_ductility and framed[direction]
  derive: bar_force
  symbol: F_s
  unit: kN
  let:
    F_top: sum(s.top_steel * s.rebar.fyd for s in beam_ends[direction])
    F_bot: sum(s.bottom.area * s.rebar.fyd for s in beam_ends[direction])
    F_max: max(max(F_bot + (s.top_steel - s.bottom.area) * s.rebar.fyd, F_top - (s.top_steel - s.bottom.area) * s.rebar.fyd) for s in beam_ends[direction])
  value: 1.2 * F_max
  examples:
    - given: {high_ductility: true, framed.x: true, beam_ends.x: [{top_steel: 1200 mm^2, bottom.area: 800 mm^2, rebar.fyk: 500 MPa}, {top_steel: 1000 mm^2, bottom.area: 700 mm^2, rebar.fyk: 500 MPa}]}
      expect: {value: 991.3 kN}
    - change: {beam_ends.x: [{top_steel: 1200 mm^2, bottom.area: 800 mm^2, rebar.fyk: 500 MPa}]}
      expect: {value: 626.1 kN}

- id: en1998.joint-shear-force
  clause: 5.5.2.3
  title: {en: Horizontal shear in the joint, el: Οριζόντια τέμνουσα κόμβου}
  basis: unconfirmed
  note:
    en: The shear of the column above is its peak in the sense of sway that gives less.
    el: Ως τέμνουσα του υπερκείμενου υποστυλώματος λαμβάνεται η μέγιστη της φοράς που δίνει τη μικρότερη τιμή.
  for: frame_joint
  case: direction
  when: high_ductility and framed[direction]
  derive: horizontal_shear
  symbol: V_jhd
  unit: kN
  let:
    V_C: sum(max(min(max(f.shear[direction] for f in c.forces), -min(f.shear[direction] for f in c.forces)), 0) for c in columns_above)
  value: max(bar_force[direction] - V_C, 0)
  examples:
    - given: {high_ductility: true, framed.x: true, bar_force.x: 900 kN, columns_above: [{forces: [{shear.x: 130 kN}, {shear.x: -100 kN}]}]}
      expect: {value: 800.0 kN}
    - change: {columns_above: []}
      expect: {value: 900.0 kN}
    - change: {columns_above: [{forces: [{shear.x: 130 kN}]}]}
      expect: {value: 900.0 kN}

- id: en1998.joint-width
  clause: 5.5.3.3(2)
  title: {en: Effective width of the joint, el: Ενεργό πλάτος κόμβου}
  basis: unconfirmed
  for: frame_joint
  case: direction
  when: high_ductility and framed[direction]
  derive: effective_width
  symbol: b_j
  unit: mm
  let:
    b_w: min(s.width for s in beam_ends[direction])
    b_c: core_section.shear_width[direction]
  value: min(max(b_c, b_w), min(b_c, b_w) + 0.5 * core_section.depth[direction])
  examples:
    - given: {high_ductility: true, framed.x: true, beam_ends.x: [{width: 300 mm}], core_section: {shear_width.x: 700 mm, depth.x: 500 mm}}
      expect: {value: 550.0 mm}
    - change: {core_section.shear_width.x: 400 mm}
      expect: {value: 400.0 mm}
    - change: {core_section.shear_width.x: 250 mm}
      expect: {value: 300.0 mm}

- id: en1998.joint-depth
  clause: 5.5.3.3(2)
  title: {en: Distance between the column's outer bars, el: Απόσταση των ακραίων ράβδων του υποστυλώματος}
  basis: unconfirmed
  for: frame_joint
  case: direction
  when: high_ductility and framed[direction]
  derive: core_depth
  symbol: h_jc
  unit: mm
  value: 2 * core_section.shear_depth[direction] - core_section.depth[direction]
  examples:
    - given: {high_ductility: true, framed.x: true, core_section: {shear_depth.x: 450 mm, depth.x: 500 mm}}
      expect: {value: 400.0 mm}

- id: en1998.joint-height
  clause: 5.5.3.3(3)
  title: {en: Distance between the beam's top and bottom bars, el: Απόσταση άνω και κάτω οπλισμού της δοκού}
  basis: unconfirmed
  for: frame_joint
  case: direction
  when: high_ductility and framed[direction]
  derive: core_height
  symbol: h_jw
  unit: mm
  value: min(2 * s.effective_depth - s.depth for s in beam_ends[direction])
  examples:
    - given: {high_ductility: true, framed.x: true, beam_ends.x: [{depth: 600 mm, effective_depth: 550 mm}]}
      expect: {value: 500.0 mm}

- id: en1998.joint-crushing
  clause: 5.5.3.3(2)
  title: {en: Diagonal compression in a joint, el: Διαγώνια θλίψη κόμβου}
  basis: unconfirmed
  for: frame_joint
  case: direction
  only: high_ductility and framed[direction]
  let:
    η: 0.6 * (1 - core_section.concrete.fck / 250 MPa)
    ν_d: sum(max(c.axial_ratio, 0) for c in columns_above)
    k:
      - 0.8 if count(beam_ends[direction]) == 1
      - 1 otherwise
    V_Rd: k * η * core_section.concrete.fcd * sqrt(max(1 - ν_d / η, 0)) * effective_width[direction] * core_depth[direction]
  require: horizontal_shear[direction] <= V_Rd
  examples:
    - given: {high_ductility: true, framed.x: true, horizontal_shear.x: 800 kN, effective_width.x: 400 mm, core_depth.x: 400 mm, core_height.x: 500 mm, core_section: {concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, beam_ends.x: [{top_steel: 1200 mm^2, bottom.area: 800 mm^2, rebar.fyk: 500 MPa}, {top_steel: 1000 mm^2, bottom.area: 700 mm^2, rebar.fyk: 500 MPa}], columns_above: [{axial_ratio: 0.35}]}
      expect: {status: pass, utilisation: 0.8155}
    - change: {beam_ends.x: [{top_steel: 1200 mm^2, bottom.area: 800 mm^2, rebar.fyk: 500 MPa}]}
      expect: {status: fail, utilisation: 1.019}
    - change: {columns_above: [{axial_ratio: 0.54}]}
      expect: {status: fail}

- id: en1998.joint-hoop-area-needed
  clause: 5.5.3.3(3), (4)
  title: {en: Area of hoops needed in the joint, el: Απαιτούμενο εμβαδόν συνδετήρων κόμβου}
  basis: unconfirmed
  note:
    en: The lesser of the code's two alternatives. In the second, an exterior joint takes the force of the beam's bottom bars.
    el: Λαμβάνεται η μικρότερη από τις δύο εναλλακτικές του κανονισμού. Στη δεύτερη, ο εξωτερικός κόμβος δέχεται τη δύναμη του κάτω οπλισμού της δοκού.
  for: frame_joint
  case: direction
  when: high_ductility and framed[direction]
  derive: hoop_area_needed
  symbol: "A_sh,req"
  unit: mm^2
  let:
    ν_d: sum(c.least_axial_ratio for c in columns_above)
    v_j: horizontal_shear[direction] / (effective_width[direction] * core_depth[direction])
    f_t: core_section.concrete.fctd + ν_d * core_section.concrete.fcd
    F_1: max(v_j^2 / f_t - core_section.concrete.fctd, 0) * effective_width[direction] * core_height[direction]
    F_2:
      - bar_force[direction] * (1 - 0.8 * ν_d) if count(beam_ends[direction]) > 1
      - 1.2 * sum(s.bottom.area * s.rebar.fyd for s in beam_ends[direction]) * (1 - 0.8 * min(c.least_axial_ratio for c in columns_below)) otherwise
  value:
    - min(F_1, F_2) / core_section.hoop_steel.fyd if f_t > 0
    - F_2 / core_section.hoop_steel.fyd otherwise
  examples:
    - given: {high_ductility: true, framed.x: true, horizontal_shear.x: 800 kN, effective_width.x: 400 mm, core_depth.x: 400 mm, core_height.x: 500 mm, core_section: {concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, beam_ends.x: [{top_steel: 1200 mm^2, bottom.area: 800 mm^2, rebar.fyk: 500 MPa}, {top_steel: 1000 mm^2, bottom.area: 700 mm^2, rebar.fyk: 500 MPa}], columns_above: [{least_axial_ratio: 0.25}], columns_below: [{least_axial_ratio: 0.15}]}
      expect: {value: 1189 mm^2, F_2: 793.0 kN}
    - change: {beam_ends.x: [{top_steel: 1200 mm^2, bottom.area: 800 mm^2, rebar.fyk: 500 MPa}]}
      expect: {value: 844.8 mm^2, F_2: 367.3 kN}
    - change: {columns_above: [{least_axial_ratio: -0.1}]}
      expect: {value: 2462 mm^2, F_2: 1071 kN}

- id: en1998.joint-reinforcement
  clause: 5.5.3.3(3) to (6)
  title: {en: Shear reinforcement of a joint, el: Οπλισμός διάτμησης κόμβου}
  basis: unconfirmed
  note: {en: "Of a circular column, half the bars count as intermediate.", el: "Σε κυκλικό υποστύλωμα, ενδιάμεσες θεωρούνται οι μισές ράβδοι."}
  for: frame_joint
  case: direction
  only: high_ductility and framed[direction]
  let:
    A_sh: {value: "core_section.shear_leg_area[direction] * core_height[direction] / hoop_spacing", unit: mm^2}
    A_sv: {value: "core_section.steel_area - 2 * core_section.face_bar_area[direction]", unit: mm^2, symbol: "A_sv,i"}
  require: A_sh >= hoop_area_needed[direction] and A_sv >= 2 / 3 * hoop_area_needed[direction] * core_depth[direction] / core_height[direction]
  adjust: [hoop_spacing]
  examples:
    - given: {high_ductility: true, framed.x: true, hoop_area_needed.x: 1200 mm^2, hoop_spacing: 100 mm, core_depth.x: 400 mm, core_height.x: 500 mm, core_section: {shear_leg_area.x: 314 mm^2, steel_area: 3800 mm^2, face_bar_area.x: 950 mm^2}}
      expect: {status: pass, utilisation: 0.7643}
    - change: {hoop_spacing: 150 mm}
      expect: {status: fail, utilisation: 1.146}
    - change: {core_section.steel_area: 2500 mm^2}
      expect: {status: fail, utilisation: 1.067}
