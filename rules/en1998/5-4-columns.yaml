# Columns, one by one: 5.4.1.2.2, 5.4.2.3 and 5.4.3.2, with their DCH counterparts.
- id: en1998.column-forces-at-ends
  clause: 5.4.2.1
  title: {en: Forces are given at both ends of the column, el: Δίνονται εντατικά μεγέθη και στα δύο άκρα του υποστυλώματος}
  basis: secondary
  for: column
  derive: forces_at_both_ends
  value: last(outer_stations) - first(outer_stations) >= 0.9 * min(clear_height.x, clear_height.y) or missing(forces)
  examples:
    - given: {clear_height: {x: 3 m, y: 3.2 m}, forces: [{station: 0 m}, {station: 2.75 m}]}
      expect: {value: true}
    - change: {forces: [{station: 0 m}, {station: 2.65 m}]}
      expect: {value: unknown}

- id: en1998.column-least-axial-force
  clause: 5.4.2.1
  title: {en: Least axial force, el: Ελάχιστη αξονική δύναμη}
  basis: secondary
  for: column
  derive: least_axial_force
  symbol: N_min
  unit: kN
  value: min(forces.axial_force)
  examples:
    - given: {forces: [{axial_force: 900 kN, shear: {x: -120 kN, y: 30 kN}}, {axial_force: 1500 kN, shear: {x: 100 kN, y: 70 kN}}]}
      expect: {value: 900.0 kN}

- id: en1998.column-greatest-axial-force
  clause: 5.4.2.1
  title: {en: Greatest axial force, el: Μέγιστη αξονική δύναμη}
  basis: secondary
  for: column
  derive: greatest_axial_force
  symbol: N_max
  unit: kN
  value: max(forces.axial_force)
  examples:
    - given: {forces: [{axial_force: 900 kN, shear: {x: -120 kN, y: 30 kN}}, {axial_force: 1500 kN, shear: {x: 100 kN, y: 70 kN}}]}
      expect: {value: 1500 kN}

- id: en1998.column-analysis-shear
  clause: 5.4.2.1
  title: {en: Largest shear of the analysis, el: Μέγιστη τέμνουσα της ανάλυσης}
  basis: secondary
  for: column
  case: direction
  derive: analysis_shear
  symbol: "V_E,max"
  unit: kN
  value: max(abs(f.shear[direction]) for f in forces)
  examples:
    - given: {forces: [{axial_force: 900 kN, shear: {x: -120 kN, y: 30 kN}}, {axial_force: 1500 kN, shear: {x: 100 kN, y: 70 kN}}]}
      expect: {value: 120.0 kN}
    - case: y
      expect: {value: 70.00 kN}

- id: en1998.column-axial-ratio
  clause: 5.4.3.2.1(3)
  title: {en: Normalised axial force, el: Ανηγμένη αξονική δύναμη}
  basis: secondary
  for: column
  derive: axial_ratio
  symbol: ν_d
  value: greatest_axial_force / (section.area * section.concrete.fcd)
  examples:
    - given: {greatest_axial_force: 1500 kN, section: {area: 0.24 m^2, concrete.fck: 30 MPa}}
      expect: {value: 0.3125}

- id: en1998.column-least-axial-ratio
  clause: 5.6.2.2(2)
  title: {en: Least normalised axial force, el: Ελάχιστη ανηγμένη αξονική δύναμη}
  basis: secondary
  for: column
  derive: least_axial_ratio
  symbol: "ν_d,min"
  value: least_axial_force / (section.area * section.concrete.fcd)
  examples:
    - given: {least_axial_force: 900 kN, section: {area: 0.24 m^2, concrete.fck: 30 MPa}}
      expect: {value: 0.1875}

- id: en1998.resistance-or-zero
  clause: 5.4.3.2.1
  title: {en: Moment resistance under an axial force, el: Ροπή αντοχής υπό αξονική δύναμη}
  basis: secondary
  note: {en: It is zero where the axial force alone exhausts the section., el: Είναι μηδενική όπου η αξονική δύναμη εξαντλεί μόνη της τη διατομή.}
  function: moment_resistance_under
  symbol: M_Rd
  unit: kN·m
  of: {model: object section, N: kN, θ: rad}
  value:
    - bending_resistance(model, N, θ) if -tensile_resistance(model) < N < squash_load(model)
    - 0 kN·m otherwise
  examples:
    - given: {model: "polygon_model(section_materials(17 MPa, 2 ‰, 3.5 ‰, 2, 500 MPa / 1.15, 200 GPa), [-0.2 m, 0.2 m, 0.2 m, -0.2 m], [-0.15 m, -0.15 m, 0.15 m, 0.15 m], [0.15 m, -0.15 m], [0 m, 0 m], [900 mm^2, 900 mm^2])", N: 500 kN, θ: 0 deg}
      expect: {value: 191.5 kN·m}
    - change: {N: -800 kN}
      expect: {value: 0.000 kN·m}
    - change: {N: 3000 kN}
      expect: {value: 0.000 kN·m}

- id: en1998.column-least-resistance
  clause: 4.4.2.3(4)
  title: {en: Least moment resistance over the axial forces, el: Ελάχιστη ροπή αντοχής στο εύρος των αξονικών δυνάμεων}
  basis: secondary
  for: column
  case: direction
  derive: least_resistance
  symbol: "M_Rc,min"
  unit: kN·m
  value: >-
    min(moment_resistance_under(section.column_model, least_axial_force, bending_angle[direction]),
    moment_resistance_under(section.column_model, greatest_axial_force, bending_angle[direction]))
  examples:
    - given: {section: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, least_axial_force: 900 kN, greatest_axial_force: 1500 kN}
      expect: {value: 505.5 kN·m}
    - case: y
      expect: {value: 365.1 kN·m}
    - change: {greatest_axial_force: 3300 kN}
      expect: {value: 436.7 kN·m}

- id: en1998.column-greatest-resistance
  clause: 5.4.2.3(3)
  title: {en: Greatest moment resistance over the axial forces, el: Μέγιστη ροπή αντοχής στο εύρος των αξονικών δυνάμεων}
  basis: secondary
  for: column
  case: direction
  derive: greatest_resistance
  symbol: "M_Rc,max"
  unit: kN·m
  let:
    N: clamp(section.balanced_force[direction], least_axial_force, greatest_axial_force)
  value: moment_resistance_under(section.column_model, N, bending_angle[direction])
  examples:
    - given: {section: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, least_axial_force: 500 kN, greatest_axial_force: 900 kN}
      expect: {value: 505.51 kN·m}
      within: 0.1 %
    - case: y
      expect: {value: 365.07 kN·m}
      within: 0.1 %
    - change: {greatest_axial_force: 3000 kN}
      expect: {value: 542.17 kN·m}
      within: 0.1 %

- id: en1998.column-at-base
  clause: 5.4.3.2.2(6)
  title: {en: No column stands below it, el: Δεν υπάρχει υποστύλωμα από κάτω του}
  basis: secondary
  for: column
  derive: at_base
  value: count(bottom_joint.columns_below) == 0
  examples:
    - given: {bottom_joint.columns_below: []}
      expect: {value: true}
    - change: {bottom_joint.columns_below: [{role: primary}]}
      expect: {value: false}

- id: en1998.column-critical-length-needed
  clause: 5.4.3.2.2(4), (5), 5.5.3.2.2(4), (5), (13), 5.9
  title: {en: Length to be confined at each end, el: Απαιτούμενο μήκος περίσφιγξης σε κάθε άκρο}
  basis: secondary
  note:
    en: Half the clear height means that the whole column is critical. The cases of infills and of the two lowest DCH storeys are not confirmed against a source.
    el: Το μισό καθαρό ύψος σημαίνει ότι όλο το υποστύλωμα είναι κρίσιμο. Οι περιπτώσεις των τοιχοπληρώσεων και των δύο κατώτερων ορόφων στην ΚΠΥ δεν έχουν επιβεβαιωθεί από πηγή.
  for: column
  when: ductile_concrete
  derive: critical_length
  symbol: l_cr
  unit: m
  let:
    h_c: max(section.depth.x, section.depth.y)
    l_cl: max(clear_height.x, clear_height.y)
    l_0:
      - max(1.5 * h_c, l_cl / 6, 0.60 m) if high_ductility
      - max(h_c, l_cl / 6, 0.45 m) otherwise
  value:
    - l_cl / 2 if min(clear_height.x, clear_height.y) / h_c < 3
    - l_cl / 2 if infill in ['one-side', 'partial'] or (infill == 'both-sides' and position(storey) == 1)
    - min(1.5 * l_0, l_cl / 2) if high_ductility and position(storey) <= 2
    - min(l_0, l_cl / 2) otherwise
  examples:
    - given: {ductile_concrete: true, high_ductility: false, building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}], storey: L3, infill: none, section.depth: {x: 600 mm, y: 400 mm}, clear_height: {x: 2.6 m, y: 2.5 m}}
      expect: {value: 0.6000 m}
    - change: {section.depth: {x: 300 mm, y: 300 mm}}
      expect: {value: 0.4500 m}
    - change: {clear_height: {x: 5.4 m, y: 5.4 m}}
      expect: {value: 0.9000 m}
    - change: {clear_height.y: 1.85 m}
      expect: {value: 0.6000 m}
    - change: {clear_height.y: 1.75 m}
      expect: {value: 1.300 m}
    - change: {infill: partial}
      expect: {value: 1.300 m}
    - change: {infill: both-sides}
      expect: {value: 0.6000 m}
    - change: {infill: both-sides, storey: L1}
      expect: {value: 1.300 m}
    - change: {storey: L1}
      expect: {value: 0.6000 m}
    - change: {high_ductility: true}
      expect: {value: 0.9000 m}
    - change: {high_ductility: true, section.depth: {x: 300 mm, y: 300 mm}}
      expect: {value: 0.6000 m}
    - change: {high_ductility: true, section.depth: {x: 300 mm, y: 300 mm}, clear_height: {x: 5.4 m, y: 5.4 m}}
      expect: {value: 0.9000 m}
    - change: {high_ductility: true, storey: L2, section.depth: {x: 300 mm, y: 300 mm}}
      expect: {value: 0.9000 m}
    - change: {high_ductility: true, storey: L2}
      expect: {value: 1.300 m}
    - change: {section.depth: {x: 250 mm, y: 250 mm}, clear_height: {x: 0.8 m, y: 0.8 m}}
      expect: {value: 0.4000 m}
    - change: {section.depth: {x: 1000 mm, y: 400 mm}, clear_height: {x: 5.3 m, y: 5.3 m}}
      expect: {value: 1.00 m}
      source: panagop/ihu_courses, columns_shear_reinforcement.ipynb

- id: en1998.column-slenderness
  clause: 5.4.1.2.2, 5.5.1.2.2(2)
  title: {en: Size of a column in a storey sensitive to drift, el: Διάσταση υποστυλώματος σε όροφο ευαίσθητο σε μετάθεση}
  basis: unconfirmed
  for: column
  case: direction
  only: role == 'primary' and storey.drift_sensitivity[direction] > 0.1
  when: ductile_concrete
  let:
    M: max(abs(f.moment[direction]) for f in forces)
    l_v:
      - max(M / analysis_shear[direction], clear_height[direction] / 2) if M < analysis_shear[direction] * clear_height[direction]
      - clear_height[direction] otherwise
  require: section.depth[direction] >= l_v / 10
  examples:
    - given: {ductile_concrete: true, role: primary, storey.drift_sensitivity.x: 0.102, section.depth.x: 400 mm, clear_height.x: 5 m, analysis_shear.x: 60 kN, forces: [{moment.x: -200 kN·m}, {moment.x: 100 kN·m}]}
      expect: {status: pass, utilisation: 0.8333}
    - change: {analysis_shear.x: 30 kN}
      expect: {status: fail, utilisation: 1.250}
    - change: {analysis_shear.x: 90 kN}
      expect: {status: pass, utilisation: 0.6250}
    - change: {storey.drift_sensitivity.x: 0.1}
      expect: {status: not-applicable}

- id: en1998.column-axial-load
  clause: 5.4.3.2.1(3), 5.5.3.2.1(3)
  title: {en: Axial load of a column, el: Αξονικό φορτίο υποστυλώματος}
  basis: secondary
  for: column
  only: role == 'primary'
  when: ductile_concrete and forces_at_both_ends
  let:
    ν_max:
      - 0.55 if high_ductility
      - 0.65 otherwise
  require: max(axial_ratio, 0) <= ν_max
  examples:
    - given: {ductile_concrete: true, high_ductility: false, role: primary, forces_at_both_ends: true, axial_ratio: 0.6}
      expect: {status: pass, utilisation: 0.9231}
    - change: {high_ductility: true}
      expect: {status: fail, utilisation: 1.091}

- id: en1998.column-flexure
  clause: 5.4.3.2.1, 5.5.3.2.1
  title: {en: Column in biaxial bending, el: Διαξονική κάμψη υποστυλώματος}
  basis: secondary
  note:
    en: The resultant moment is held against the resistance in its own direction, under the same row's axial force.
    el: Η συνισταμένη ροπή συγκρίνεται με την αντοχή κατά τη δική της διεύθυνση, υπό την αξονική δύναμη της ίδιας γραμμής.
  for: column
  when: concrete_building and forces_at_both_ends
  over: row in forces
  bound: M_Ed / bending_resistance_floor(section.column_model, row.axial_force, θ)
  let:
    M_Ed: sqrt(row.moment.x^2 + row.moment.y^2)
    θ: {value: "atan2(abs(row.moment.y), abs(row.moment.x))", unit: deg}
    M_Rd: moment_resistance_under(section.column_model, row.axial_force, θ)
  require: M_Ed <= M_Rd
  examples:
    - given: {concrete_building: true, forces_at_both_ends: true, section: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, forces: [{axial_force: 1500 kN, moment: {x: 200 kN·m, y: 60 kN·m}}, {axial_force: 600 kN, moment: {x: -260 kN·m, y: 140 kN·m}}, {axial_force: 900 kN, moment: {x: 100 kN·m, y: -90 kN·m}}]}
      expect: {status: pass, utilisation: 0.76687}
      within: 0.05 %
    - change: {forces: [{axial_force: 600 kN, moment: {x: 150 kN·m, y: 320 kN·m}}]}
      expect: {status: fail, utilisation: 1.0534}
      within: 0.05 %
    - change: {forces: [{axial_force: 7000 kN, moment: {x: 0 kN·m, y: 0 kN·m}}]}
      expect: {status: fail}
      within: 0.05 %

- id: en1998.column-capacity-shear
  clause: 5.4.2.3, 5.5.2.2
  title: {en: Capacity shear of a column, el: Ικανοτική τέμνουσα υποστυλώματος}
  basis: unconfirmed
  note: {en: The factors γ_Rd are not confirmed against a source., el: Οι συντελεστές γ_Rd δεν έχουν επιβεβαιωθεί από πηγή.}
  for: column
  case: direction
  when: ductile_concrete and role == 'primary'
  derive: capacity_shear
  symbol: V_CD
  unit: kN
  let:
    γ_Rd:
      - 1.3 if high_ductility
      - 1.1 otherwise
    M_1:
      - greatest_resistance[direction] if at_base or infill == 'partial'
      - capacity_moment(greatest_resistance[direction], bottom_joint.column_sum[direction], bottom_joint.beam_sum[direction]) otherwise
    M_2:
      - greatest_resistance[direction] if infill == 'partial'
      - capacity_moment(greatest_resistance[direction], top_joint.column_sum[direction], top_joint.beam_sum[direction]) otherwise
  value: γ_Rd * (M_1 + M_2) / clear_height[direction]
  examples:
    - given: {ductile_concrete: true, high_ductility: false, role: primary, at_base: false, infill: none, clear_height.x: 2.6 m, greatest_resistance.x: 450 kN·m, bottom_joint: {column_sum.x: 900 kN·m, beam_sum.x: 600 kN·m}, top_joint: {column_sum.x: 800 kN·m, beam_sum.x: 500 kN·m}}
      expect: {value: 245.9 kN}
    - change: {high_ductility: true}
      expect: {value: 290.6 kN}
    - change: {at_base: true}
      expect: {value: 309.4 kN}
    - change: {infill: partial}
      expect: {value: 380.8 kN}
    - change: {high_ductility: true, at_base: true, greatest_resistance.x: 300 kN·m, clear_height.x: 4 m, top_joint.beam_sum.x: 800 kN·m}
      expect: {value: 195.00 kN}
      source: rafse/norma-ntc, test_seismic_design.py

- id: en1998.column-shear
  clause: 5.4.2.3, 5.4.3.2.1, 5.5.2.2
  title: {en: Column in shear, el: Διάτμηση υποστυλώματος}
  basis: secondary
  note:
    en: The widest hoop spacing along the column counts. Secondary columns, and those of class DCL, take the shear of the analysis.
    el: Λαμβάνεται η μεγαλύτερη απόσταση συνδετήρων καθ' ύψος. Τα δευτερεύοντα υποστυλώματα και εκείνα της ΚΠΧ ελέγχονται με την τέμνουσα της ανάλυσης.
  for: column
  case: direction
  when: concrete_building and forces_at_both_ends
  let:
    V_Ed:
      - max(capacity_shear[direction], analysis_shear[direction]) if ductile_concrete and role == 'primary'
      - analysis_shear[direction] otherwise
    s:
      - section.hoops.spacing if 2 * confined_length >= max(clear_height.x, clear_height.y)
      - max(section.hoops.spacing, middle_hoop_spacing) otherwise
    z: 0.9 * section.shear_depth[direction]
    V_s: {value: "truss_resistance(section.shear_width[direction], z, section.shear_leg_area[direction], s, section.concrete, section.hoop_steel)", symbol: "V_Rd,s"}
    V_c:
      value: concrete_shear_resistance(section.shear_width[direction], section.shear_depth[direction], section.face_bar_area[direction], least_axial_force / section.area, section.concrete)
      symbol: "V_Rd,c"
  require: V_Ed <= max(V_s, V_c)
  examples:
    - given: {concrete_building: true, ductile_concrete: true, role: primary, forces_at_both_ends: true, section: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, clear_height: {x: 2.6 m, y: 2.6 m}, confined_length: 1.27 m, middle_hoop_spacing: 250 mm, least_axial_force: 900 kN, capacity_shear: {x: 350 kN, y: 260 kN}, analysis_shear: {x: 120 kN, y: 70 kN}}
      expect: {status: pass, utilisation: 0.6902}
    - case: y
      expect: {status: pass, utilisation: 0.6043}
    - change: {confined_length: 1.3 m}
      expect: {status: pass, utilisation: 0.3905}
    - change: {middle_hoop_spacing: 900 mm}
      expect: {status: fail, utilisation: 1.570}
    - change: {role: secondary}
      expect: {status: pass, utilisation: 0.2366}

- id: en1998.column-critical-length
  clause: 5.4.3.2.2(4), (5), 5.5.3.2.2(4), (5)
  title: {en: Length of a column's critical regions, el: Μήκος κρίσιμων περιοχών υποστυλώματος}
  basis: secondary
  for: column
  only: role == 'primary'
  when: ductile_concrete
  require: confined_length >= critical_length
  examples:
    - given: {ductile_concrete: true, role: primary, critical_length: 0.6 m, confined_length: 0.7 m}
      expect: {status: pass, utilisation: 0.8571}
    - change: {confined_length: 0.5 m}
      expect: {status: fail, utilisation: 1.200}

- id: en1998.column-confinement
  clause: 5.4.3.2.2(8), (9), (12), 5.5.3.2.2(6) to (10)
  title: {en: Confinement of a column, el: Περίσφιγξη υποστυλώματος}
  basis: secondary
  note:
    en: Above the base of a DCH column, 2/3 of q0 counts where both its joints have strong columns. That, the least ratios and the exemption are not confirmed against a source.
    el: Πάνω από τη βάση υποστυλώματος ΚΠΥ λαμβάνονται τα 2/3 του q0, όταν και στους δύο κόμβους του τα υποστυλώματα είναι ισχυρότερα. Αυτό, τα ελάχιστα ποσοστά και η εξαίρεση δεν έχουν επιβεβαιωθεί από πηγή.
  for: column
  only: role == 'primary' and (at_base or high_ductility)
  case: direction
  when:
    - if: ductile_concrete
      else: {en: The building is not a concrete one of class DCM or DCH., el: Το κτίριο δεν είναι από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ.}
    - if: high_ductility or axial_ratio > 0.2 or analysis.behaviour_factor[direction] > 2
      else: {en: "With νd at most 0.2 and q at most 2, the hoops of EN 1992-1-1 suffice.", el: "Με νd έως 0,2 και q έως 2 αρκούν οι συνδετήρες του EN 1992-1-1."}
  let:
    q_0:
      - 2 / 3 * basic_behaviour_factor[direction] if not at_base and bottom_joint.strong_columns[direction] and top_joint.strong_columns[direction]
      - basic_behaviour_factor[direction] otherwise
    μ_φ: curvature_ductility(q_0, analysis.fundamental_period[direction], section.rebar)
    αω_req: required_confinement(μ_φ, axial_ratio, section.depth[across], section.core[across], section.rebar)
    ω_min:
      - 0.12 if high_ductility and at_base
      - 0.08 otherwise
  require: section.confinement_effectiveness * section.mechanical_hoop_ratio >= αω_req and section.mechanical_hoop_ratio >= ω_min
  adjust: [section.hoops.spacing]
  examples:
    - given: {ductile_concrete: true, high_ductility: false, role: primary, at_base: true, axial_ratio: 0.35, basic_behaviour_factor.x: 3.9, analysis: {behaviour_factor.x: 3.9, fundamental_period.x: 0.8 s}, corner_period: 0.5 s, bottom_joint.strong_columns.x: true, top_joint.strong_columns.x: true, section: {depth.y: 400 mm, core.y: 330 mm, confinement_effectiveness: 0.6, mechanical_hoop_ratio: 0.28, rebar: {fyk: 500 MPa, ductility_class: C}}}
      expect: {status: pass, utilisation: 0.9116, ω_min: 0.08000}
    - change: {axial_ratio: 0.5}
      expect: {status: fail, utilisation: 1.392, ω_min: 0.08000}
    - change: {high_ductility: true}
      expect: {status: pass, utilisation: 0.9116, ω_min: 0.1200}
    - change: {high_ductility: true, at_base: false}
      expect: {status: pass, utilisation: 0.4834, ω_min: 0.08000}
    - change: {high_ductility: true, at_base: false, top_joint.strong_columns.x: false}
      expect: {status: pass, utilisation: 0.9116, ω_min: 0.08000}
    - change: {axial_ratio: 0.2, analysis.behaviour_factor.x: 2}
      expect: {status: not-applicable}
    - change: {axial_ratio: 0.205, analysis.behaviour_factor.x: 2}
      expect: {status: pass, utilisation: 0.4476, ω_min: 0.08000}
    - change: {axial_ratio: 0.1, analysis.behaviour_factor.x: 2.05}
      expect: {status: pass, utilisation: 0.2857, ω_min: 0.08000}

- id: en1998.column-base-steel
  clause: 5.5.3.2.2(14)
  title: {en: Steel at the base of a column, el: Οπλισμός στη βάση υποστυλώματος}
  basis: unconfirmed
  note:
    en: A column has one section, so the steel at the head of the storey is read from the column above.
    el: Κάθε υποστύλωμα έχει μία διατομή, οπότε ο οπλισμός στην κορυφή του ορόφου λαμβάνεται από το υπερκείμενο υποστύλωμα.
  for: column
  only: high_ductility and role == 'primary' and at_base and count(top_joint.columns_above) > 0
  recommend: section.steel_area >= max(c.section.steel_area for c in top_joint.columns_above)
  examples:
    - given: {high_ductility: true, role: primary, at_base: true, section.steel_area: 4000 mm^2, top_joint.columns_above: [{section.steel_area: 3770 mm^2}]}
      expect: {status: pass, utilisation: 0.9425}
    - change: {section.steel_area: 3000 mm^2}
      expect: {status: warning, utilisation: 1.257}
