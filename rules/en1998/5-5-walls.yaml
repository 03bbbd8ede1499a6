# What 5.5.3.4 adds for walls of class DCH.
- id: en1998.wall-web-crushing
  clause: 5.5.3.4.2
  title: {en: Diagonal compression in a wall's web, el: Διαγώνια θλίψη κορμού τοιχώματος}
  basis: unconfirmed
  for: wall_segment
  only: high_ductility
  when: forces_at_both_ends
  let:
    V_45: strut_resistance(section.thickness, section.lever_arm, 1, section.concrete)
    V_Rd:
      - 0.4 * V_45 if critical
      - V_45 otherwise
  require: design_shear <= V_Rd
  examples:
    - given: {high_ductility: true, forces_at_both_ends: true, critical: false, design_shear: 2000 kN, section: {length: 4 m, thickness: 250 mm, concrete.fck: 30 MPa}}
      expect: {status: pass, utilisation: 0.4735}
    - change: {critical: true}
      expect: {status: fail, utilisation: 1.184}

- id: en1998.wall-shear-ratio
  clause: 5.5.3.4.3(1)
  title: {en: Shear ratio, el: Λόγος διάτμησης}
  basis: unconfirmed
  for: wall_segment
  when: high_ductility
  derive: shear_ratio
  symbol: α_s
  value: analysis_moment / (design_shear * section.length)
  examples:
    - given: {high_ductility: true, analysis_moment: 7000 kN·m, design_shear: 2000 kN, section.length: 4 m}
      expect: {value: 0.8750}

- id: en1998.wall-web-tension
  clause: 5.5.3.4.3(2), (3)
  title: {en: Diagonal tension in a wall's web, el: Διαγώνιος εφελκυσμός κορμού τοιχώματος}
  basis: unconfirmed
  for: wall_segment
  only: high_ductility
  when: forces_at_both_ends
  let:
    f_h: {value: section.horizontal.area_per_length * section.rebar.fyd, unit: kN/m}
    V_c:
      - 0 kN if least_axial_force < 0 and critical
      - concrete_shear otherwise
    V_Rd:
      - f_h * section.lever_arm if shear_ratio >= 2
      - V_c + 0.75 * f_h * shear_ratio * section.length otherwise
  require: design_shear <= V_Rd
  adjust: [section.horizontal.spacing]
  examples:
    - given: {high_ductility: true, forces_at_both_ends: true, critical: true, least_axial_force: 500 kN, design_shear: 1600 kN, concrete_shear: 700 kN, shear_ratio: 0.9, section: {length: 4 m, horizontal.area_per_length: 1000 mm^2/m, vertical.area_per_length: 600 mm^2/m, rebar.fyk: 500 MPa}}
      expect: {status: pass, utilisation: 0.8538}
    - change: {shear_ratio: 2}
      expect: {status: fail, utilisation: 1.150}
    - change: {least_axial_force: -100 kN}
      expect: {status: fail, utilisation: 1.363}
    - change: {least_axial_force: -100 kN, critical: false}
      expect: {status: pass, utilisation: 0.8538}

- id: en1998.wall-vertical-web-bars
  clause: 5.5.3.4.3(3)
  title: {en: Vertical web bars of a wall with a low shear ratio, el: Κατακόρυφος οπλισμός κορμού τοιχώματος με μικρό λόγο διάτμησης}
  basis: unconfirmed
  for: wall_segment
  only: high_ductility
  when: shear_ratio < 2
  let:
    F_h: section.horizontal.area_per_length * section.rebar.fyd * section.lever_arm
    F_v: section.vertical.area_per_length * section.rebar.fyd * section.lever_arm
  require: F_h <= F_v + least_axial_force
  examples:
    - given: {high_ductility: true, shear_ratio: 1.2, least_axial_force: 900 kN, section: {length: 4 m, horizontal.area_per_length: 1000 mm^2/m, vertical.area_per_length: 600 mm^2/m, rebar.fyk: 500 MPa}}
      expect: {status: pass, utilisation: 0.8020}
    - change: {least_axial_force: 200 kN}
      expect: {status: fail, utilisation: 1.345}
    - change: {shear_ratio: 2}
      expect: {status: not-applicable}

- id: en1998.wall-inclined-bars
  clause: 5.5.3.4.4(2)
  title: {en: Sliding resistance of the inclined bars, el: Αντίσταση του δισδιαγώνιου οπλισμού σε ολίσθηση}
  basis: unconfirmed
  for: wall_segment
  when: high_ductility
  derive: inclined_resistance
  symbol: V_id
  unit: kN
  value:
    - 0 kN if diagonal_bar_area == 0
    - diagonal_bar_area * section.rebar.fyd * cos(diagonal_bar_angle) otherwise
  examples:
    - given: {high_ductility: true, diagonal_bar_area: 2500 mm^2, diagonal_bar_angle: 45 deg, section.rebar.fyk: 500 MPa}
      expect: {value: 768.6 kN}
    - change: {diagonal_bar_area: 0 mm^2, diagonal_bar_angle: ~}
      expect: {value: 0.000 kN}

- id: en1998.wall-sliding
  clause: 5.5.3.4.4(1), (2)
  title: {en: Sliding of a wall in its critical region, el: Ολίσθηση τοιχώματος στην κρίσιμη περιοχή}
  basis: unconfirmed
  note:
    en: The depth of the compression zone comes from a rectangular stress block, with the web's bars yielding and the two boundary elements in balance.
    el: Το ύψος της θλιβόμενης ζώνης προκύπτει από ορθογωνικό διάγραμμα τάσεων, με τον οπλισμό κορμού σε διαρροή και τα δύο ακραία στοιχεία σε ισορροπία.
  for: wall_segment
  only: high_ductility and critical
  when: forces_at_both_ends
  over: row in forces where row.location == 'bottom'
  let:
    V_Ed: wall.shear_factor * abs(row.shear)
    F_s: section.web_steel * section.rebar.fyd
    F_c: section.length * section.thickness * section.concrete.fcd
    ξ: clamp((row.axial_force + F_s) / (0.8 * concrete_factors[national_set].α_cc * F_c + 2 * F_s), 0, 1)
    μ_f:
      - 0.7 if wall.rough_joints
      - 0.6 otherwise
    η: 0.6 * (1 - section.concrete.fck / 250 MPa)
    V_dd: min(1.3 * section.web_steel * sqrt(section.concrete.fcd * section.rebar.fyd), 0.25 * F_s)
    V_fd: min(μ_f * ((F_s + row.axial_force) * ξ + abs(row.moment) / section.lever_arm), 0.5 * η * ξ * F_c)
  require: V_Ed <= V_dd + inclined_resistance + V_fd
  examples:
    - given: {high_ductility: true, forces_at_both_ends: true, critical: true, wall: {shear_factor: 2.5, rough_joints: false}, inclined_resistance: 400 kN, section: {length: 4 m, thickness: 250 mm, web_steel: 2000 mm^2, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, forces: [{location: bottom, axial_force: 3000 kN, shear: -600 kN, moment: 2000 kN·m}]}
      expect: {status: pass, utilisation: 0.9505}
    - change: {wall.rough_joints: true}
      expect: {status: pass, utilisation: 0.8630}
    - change: {forces: [{location: bottom, axial_force: 1000 kN, shear: -600 kN, moment: 7000 kN·m}]}
      expect: {status: fail, utilisation: 1.190}
    - change: {section.concrete.fck: 20 MPa}
      expect: {status: pass, utilisation: 0.8313}
    - change: {forces: [{location: bottom, axial_force: 16000 kN, shear: -600 kN, moment: 2000 kN·m}]}
      expect: {status: pass, utilisation: 0.2543}

- id: en1998.squat-wall-inclined-bars
  clause: 5.5.3.4.4(3)
  title: {en: Inclined bars of a squat wall, el: Δισδιαγώνιος οπλισμός κοντού τοιχώματος}
  basis: unconfirmed
  for: wall_segment
  only: high_ductility and not wall.slender
  let:
    V_min:
      - design_shear / 2 if level == 0
      - design_shear / 4 otherwise
  require: inclined_resistance >= V_min
  examples:
    - given: {high_ductility: true, wall.slender: false, level: 0 m, design_shear: 2000 kN, inclined_resistance: 800 kN}
      expect: {status: fail, utilisation: 1.250}
    - change: {level: 3 m}
      expect: {status: pass, utilisation: 0.6250}

- id: en1998.wall-storey-above-critical
  clause: 5.5.3.4.5(11)
  title: {en: Confinement of the storey above the critical region, el: Περίσφιγξη του ορόφου πάνω από την κρίσιμη περιοχή}
  basis: unconfirmed
  for: wall_segment
  only: high_ductility and not critical
  when: any(s.critical for s in wall.segments where position(s.storey) == position(storey) - 1)
  let:
    ω_cr: max(max(s.confinement_needed / s.section.confinement_effectiveness, 0.12) for s in wall.segments where s.critical)
  require: section.mechanical_hoop_ratio >= ω_cr / 2
  examples:
    - given: {high_ductility: true, building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}], storey: L2, critical: false, section.mechanical_hoop_ratio: 0.1, wall.id: W, wall.segments: [{storey: L1, critical: true, confinement_needed: 0.02, section.confinement_effectiveness: 0.4}]}
      expect: {status: pass, utilisation: 0.6000}
    - change: {wall.segments: [{storey: L1, critical: true, confinement_needed: 0.1, section.confinement_effectiveness: 0.4}]}
      expect: {status: fail, utilisation: 1.250}
    - change: {storey: L3}
      expect: {status: not-applicable}

- id: en1998.wall-construction-joint
  clause: 5.5.3.4.5(16)
  title: {en: Steel across a wall's construction joints, el: Οπλισμός στους αρμούς διακοπής τοιχώματος}
  basis: unconfirmed
  for: wall_segment
  only: high_ductility
  let:
    ρ: {value: (section.web_steel + 2 * section.boundary_steel) / section.area, unit: "%"}
    f_ctd: section.concrete.fctd
    f_yd: section.rebar.fyd
    ρ_min: {value: "max((1.3 * f_ctd - least_axial_force / section.area) / (f_yd * (1 + 1.5 * sqrt(f_ctd / f_yd))), 0.25 %)", unit: "%"}
  require: ρ >= ρ_min
  examples:
    - given: {high_ductility: true, least_axial_force: 2000 kN, section: {area: 1 m^2, web_steel: 1400 mm^2, boundary_steel: 800 mm^2, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}}
      expect: {status: pass, utilisation: 0.8333}
    - change: {least_axial_force: 100 kN}
      expect: {status: fail, utilisation: 1.172}

- id: en1998.wall-openings
  clause: 5.5.1.2.3, 5.5.3.4.5(14)
  title: {en: Openings and cross-ties of walls, el: Ανοίγματα και εγκάρσιοι σύνδεσμοι τοιχωμάτων}
  basis: unconfirmed
  when: high_ductility and count(members.walls) > 0
  ask:
    en: Are the walls free of irregular openings that the analysis ignores, and do cross-ties join the two meshes of each web?
    el: Είναι τα τοιχώματα χωρίς ακανόνιστα ανοίγματα που αγνοεί η ανάλυση, και συνδέονται οι δύο εσχάρες κάθε κορμού με εγκάρσιους συνδέσμους;
  examples:
    - given: {high_ductility: true, members.walls: [{id: W1}]}
      expect: {status: review}
    - change: {members.walls: []}
      expect: {status: not-applicable}
