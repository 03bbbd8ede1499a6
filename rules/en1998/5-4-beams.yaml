# Beams, one by one: 5.4.1.2.1, 5.4.2.2 and 5.4.3.1, with their DCH counterparts.
- id: en1998.ductile-beam
  clause: 5.4.3.1
  title: {en: Primary beam that yields in bending, el: Κύρια δοκός που διαρρέει σε κάμψη}
  basis: secondary
  for: beam
  derive: ductile
  value: role in ['primary', 'coupling'] and not (given(cantilever) and cantilever)
  examples:
    - given: {role: coupling}
      expect: {value: true}
    - change: {cantilever: true}
      expect: {value: false}
    - change: {cantilever: false}
      expect: {value: true}
    - change: {role: diagonal-coupling}
      expect: {value: false}
    - change: {role: secondary}
      expect: {value: false}

- id: en1998.beam-forces-at-ends
  clause: 5.4.2.1
  title: {en: Forces are given at both ends of the beam, el: Δίνονται εντατικά μεγέθη και στα δύο άκρα της δοκού}
  basis: secondary
  for: beam
  derive: forces_at_both_ends
  let:
    x_1: first(outer_stations)
    x_2: last(outer_stations)
  value: (x_2 - x_1 >= 0.95 * clear_span and x_1 <= clear_span / 4) or missing(forces)
  examples:
    - given: {clear_span: 6 m, forces: [{station: 0.1 m}, {station: 5.85 m}]}
      expect: {value: true}
    - change: {forces: [{station: 0.2 m}, {station: 5.85 m}]}
      expect: {value: unknown}
    - change: {forces: [{station: 1.5 m}, {station: 7.5 m}]}
      expect: {value: true}
    - change: {forces: [{station: 1.55 m}, {station: 7.55 m}]}
      expect: {value: unknown}

- id: en1998.beam-hogs-in-span
  clause: 5.4.3.1.2(5)
  title: {en: The middle half of the beam hogs, el: Το μεσαίο μισό της δοκού δέχεται αρνητική ροπή}
  basis: secondary
  for: beam
  derive: hogs_in_span
  value: any(f.moment < 0 for f in forces where abs(f.station - clear_span / 2) < clear_span / 4)
  examples:
    - given: {clear_span: 6 m, forces: [{station: 0 m, moment: -200 kN·m}, {station: 3 m, moment: 80 kN·m}]}
      expect: {value: false}
    - change: {forces: [{station: 1.55 m, moment: -20 kN·m}]}
      expect: {value: true}
    - change: {forces: [{station: 4.45 m, moment: -20 kN·m}]}
      expect: {value: true}

- id: en1998.beam-analysis-shear
  clause: 5.4.2.1
  title: {en: Largest shear of the analysis, el: Μέγιστη τέμνουσα της ανάλυσης}
  basis: secondary
  for: beam
  derive: analysis_shear
  symbol: "V_E,max"
  unit: kN
  value: max(max(forces.shear), -min(forces.shear))
  examples:
    - given: {forces: [{shear: 90 kN}, {shear: -140 kN}]}
      expect: {value: 140.0 kN}

- id: en1998.beam-geometry
  clause: 5.4.1.2.1, 5.5.1.2.1
  title: {en: Width and eccentricity of a beam at its columns, el: Πλάτος και εκκεντρότητα δοκού ως προς τα υποστυλώματά της}
  basis: secondary
  note: {en: The limit on the eccentricity is not confirmed against a source., el: Το όριο της εκκεντρότητας δεν έχει επιβεβαιωθεί από πηγή.}
  for: beam
  only: ductile and (start_joint.has_column or end_joint.has_column)
  when: ductile_concrete
  let:
    b_c: min(j.column_width[direction] for j in [start_joint, end_joint] where j.has_column)
    b_w: max(start_section.width, end_section.width)
    h_w: min(start_section.depth, end_section.depth)
  require: b_w <= min(b_c + h_w, 2 * b_c) and eccentricity <= b_c / 4
  examples:
    - given: {ductile_concrete: true, role: primary, direction: y, eccentricity: 0 mm, start_joint: {has_column: true, column_width.y: 400 mm}, end_joint.has_column: false, start_section: {width: 700 mm, depth: 500 mm}, end_section: {width: 300 mm, depth: 600 mm}}
      expect: {status: pass, utilisation: 0.8750}
    - change: {eccentricity: 125 mm}
      expect: {status: fail, utilisation: 1.250}
    - change: {start_joint.column_width.y: 600 mm}
      expect: {status: pass, utilisation: 0.6364}

- id: en1998.beam-flexure
  clause: 5.4.3.1.1, 5.5.3.1.1
  title: {en: Beam in bending, el: Κάμψη δοκού}
  basis: secondary
  note:
    en: Each end section holds over a quarter of the span, and the span section between them. The axial force is taken as zero.
    el: Κάθε ακραία διατομή ισχύει στο ένα τέταρτο του ανοίγματος και η διατομή ανοίγματος ανάμεσά τους. Η αξονική δύναμη λαμβάνεται μηδενική.
  for: beam
  only: role != 'diagonal-coupling'
  when: concrete_building and forces_at_both_ends
  over: row in forces
  let:
    M_Rd:
      - start_section.hogging_resistance if row.moment < 0 and row.station <= clear_span / 4
      - end_section.hogging_resistance if row.moment < 0 and row.station >= 3 * clear_span / 4
      - middle_section.hogging_resistance if row.moment < 0
      - start_section.sagging_resistance if row.station <= clear_span / 4
      - end_section.sagging_resistance if row.station >= 3 * clear_span / 4
      - middle_section.sagging_resistance otherwise
  require: abs(row.moment) <= M_Rd
  examples:
    - given: {concrete_building: true, role: primary, clear_span: 6 m, forces_at_both_ends: true, start_section: {hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, middle_section: {hogging_resistance: 110 kN·m, sagging_resistance: 210 kN·m}, end_section: {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}, forces: [{station: 0 m, moment: -280 kN·m}, {station: 6 m, moment: 90 kN·m}]}
      expect: {status: pass, utilisation: 0.9333}
    - change: {forces: [{station: 1.5 m, moment: -200 kN·m}]}
      expect: {status: pass, utilisation: 0.6667}
    - change: {forces: [{station: 3 m, moment: -200 kN·m}]}
      expect: {status: fail, utilisation: 1.818}
    - change: {forces: [{station: 4.4 m, moment: -200 kN·m}]}
      expect: {status: fail, utilisation: 1.818}
    - change: {forces: [{station: 4.5 m, moment: -200 kN·m}]}
      expect: {status: pass, utilisation: 0.7692}
    - change: {forces: [{station: 1.5 m, moment: 160 kN·m}]}
      expect: {status: pass, utilisation: 0.9412}
    - change: {forces: [{station: 3 m, moment: 160 kN·m}]}
      expect: {status: pass, utilisation: 0.7619}
    - change: {forces: [{station: 4.4 m, moment: 160 kN·m}]}
      expect: {status: pass, utilisation: 0.7619}
    - change: {forces: [{station: 4.5 m, moment: 160 kN·m}]}
      expect: {status: fail, utilisation: 1.067}
    - change: {forces: ~}
      expect: {status: incomplete}
    - change: {role: diagonal-coupling}
      expect: {status: not-applicable}

- id: en1998.beam-sway-shear
  clause: 5.4.2.2, 5.5.2.1
  title: {en: Shear from hinges at both ends of a beam, el: Τέμνουσα από αρθρώσεις στα δύο άκρα δοκού}
  basis: unconfirmed
  note: {en: The factors γ_Rd are not confirmed against a source., el: Οι συντελεστές γ_Rd δεν έχουν επιβεβαιωθεί από πηγή.}
  function: sway_shear
  symbol: ΔV
  unit: kN
  of: {M_neg: kN·m, M_pos: kN·m, l_cl: m}
  let:
    γ_Rd:
      - 1.2 if high_ductility
      - 1.0 otherwise
  value: γ_Rd * (M_neg + M_pos) / l_cl
  examples:
    - given: {high_ductility: false, M_neg: 300 kN·m, M_pos: 150 kN·m, l_cl: 5 m}
      expect: {value: 90.00 kN}
    - change: {high_ductility: true}
      expect: {value: 108.0 kN}

- id: en1998.beam-start-sway-shear
  clause: 5.4.2.2, 5.5.2.1
  title: {en: Capacity shear with the start hogging, el: Ικανοτική τέμνουσα με αρνητική ροπή στην αρχή}
  basis: secondary
  for: beam
  when: ductile_concrete and ductile
  derive: start_sway_shear
  symbol: ΔV_1
  unit: kN
  let:
    ΣM_1: {value: "start_section.hogging_resistance + start_joint.sagging_sum[direction] - start_section.sagging_resistance", symbol: "ΣM_Rb,1"}
    ΣM_2: {value: "end_section.sagging_resistance + end_joint.hogging_sum[direction] - end_section.hogging_resistance", symbol: "ΣM_Rb,2"}
    M_1: capacity_moment(start_section.hogging_resistance, ΣM_1, start_joint.column_sum[direction])
    M_2: capacity_moment(end_section.sagging_resistance, ΣM_2, end_joint.column_sum[direction])
  value: sway_shear(M_1, M_2, clear_span)
  examples:
    - given: {ductile_concrete: true, high_ductility: false, role: primary, direction: x, clear_span: 5 m, start_section: {hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, end_section: {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}, start_joint: {hogging_sum.x: 520 kN·m, sagging_sum.x: 310 kN·m, column_sum.x: 350 kN·m}, end_joint: {hogging_sum.x: 260 kN·m, sagging_sum.x: 150 kN·m, column_sum.x: 200 kN·m}}
      expect: {value: 77.73 kN}

- id: en1998.beam-end-sway-shear
  clause: 5.4.2.2, 5.5.2.1
  title: {en: Capacity shear with the end hogging, el: Ικανοτική τέμνουσα με αρνητική ροπή στο τέλος}
  basis: secondary
  for: beam
  when: ductile_concrete and ductile
  derive: end_sway_shear
  symbol: ΔV_2
  unit: kN
  let:
    ΣM_1: {value: "start_section.sagging_resistance + start_joint.hogging_sum[direction] - start_section.hogging_resistance", symbol: "ΣM_Rb,1"}
    ΣM_2: {value: "end_section.hogging_resistance + end_joint.sagging_sum[direction] - end_section.sagging_resistance", symbol: "ΣM_Rb,2"}
    M_1: capacity_moment(start_section.sagging_resistance, ΣM_1, start_joint.column_sum[direction])
    M_2: capacity_moment(end_section.hogging_resistance, ΣM_2, end_joint.column_sum[direction])
  value: sway_shear(M_2, M_1, clear_span)
  examples:
    - given: {ductile_concrete: true, high_ductility: false, role: primary, direction: x, clear_span: 5 m, start_section: {hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, end_section: {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}, start_joint: {hogging_sum.x: 520 kN·m, sagging_sum.x: 310 kN·m, column_sum.x: 350 kN·m}, end_joint: {hogging_sum.x: 260 kN·m, sagging_sum.x: 150 kN·m, column_sum.x: 200 kN·m}}
      expect: {value: 70.51 kN}

- id: en1998.beam-capacity-shear
  clause: 5.4.2.2, 5.5.2.1, 5.5.3.1.2
  title: {en: Beam under its capacity shear, el: Δοκός υπό την ικανοτική τέμνουσα}
  basis: secondary
  note:
    en: The span section takes the larger end shear, since the submission does not say how the load is spread. The hoops take all the shear, even beside inclined bars.
    el: Η διατομή ανοίγματος ελέγχεται με τη μεγαλύτερη τέμνουσα άκρου, αφού η κατανομή του φορτίου δεν δίνεται. Οι συνδετήρες αναλαμβάνουν όλη την τέμνουσα, ακόμη και όταν υπάρχει δισδιαγώνιος οπλισμός.
  for: beam
  only: ductile
  when: ductile_concrete
  let:
    V_1: {value: gravity_shear.start + start_sway_shear, symbol: "V_Ed,1"}
    V_2: {value: gravity_shear.end + end_sway_shear, symbol: "V_Ed,2"}
  require: >-
    V_1 <= start_section.critical_shear_resistance and V_2 <= end_section.critical_shear_resistance
    and max(V_1, V_2) <= middle_section.shear_resistance
  examples:
    - given: {ductile_concrete: true, role: primary, gravity_shear: {start: 80 kN, end: 85 kN}, start_sway_shear: 90 kN, end_sway_shear: 100 kN, start_section.critical_shear_resistance: 300 kN, end_section.critical_shear_resistance: 320 kN, middle_section.shear_resistance: 220 kN}
      expect: {status: pass, utilisation: 0.8409}
    - change: {start_section.critical_shear_resistance: 160 kN}
      expect: {status: fail, utilisation: 1.062}
    - change: {end_section.critical_shear_resistance: 160 kN}
      expect: {status: fail, utilisation: 1.156}

- id: en1998.beam-shear
  clause: 5.2.3.2, 5.3.1
  title: {en: Beam under the shear of the analysis, el: Δοκός υπό την τέμνουσα της ανάλυσης}
  basis: secondary
  for: beam
  only: role != 'diagonal-coupling'
  when: concrete_building and forces_at_both_ends
  over: row in forces
  let:
    V_Rd:
      - start_section.shear_resistance if row.station <= confined_length
      - end_section.shear_resistance if row.station >= clear_span - confined_length
      - middle_section.shear_resistance otherwise
  require: abs(row.shear) <= V_Rd
  examples:
    - given: {concrete_building: true, role: secondary, clear_span: 6 m, confined_length: 0.6 m, forces_at_both_ends: true, start_section: {shear_resistance: 300 kN}, middle_section: {shear_resistance: 180 kN}, end_section: {shear_resistance: 280 kN}, forces: [{station: 0 m, shear: -200 kN}]}
      expect: {status: pass, utilisation: 0.6667}
    - change: {forces: [{station: 1 m, shear: 200 kN}]}
      expect: {status: fail, utilisation: 1.111}
    - change: {forces: [{station: 6 m, shear: 200 kN}]}
      expect: {status: pass, utilisation: 0.7143}

- id: en1998.beam-critical-length
  clause: 5.4.3.1.2(1), 5.5.3.1.3(1)
  title: {en: Length of a beam's critical regions, el: Μήκος κρίσιμων περιοχών δοκού}
  basis: secondary
  for: beam
  only: ductile
  when: ductile_concrete
  let:
    h_w: max(start_section.depth, end_section.depth)
    l_cr:
      - 1.5 * h_w if high_ductility
      - h_w otherwise
  require: confined_length >= min(l_cr, clear_span / 2)
  examples:
    - given: {ductile_concrete: true, high_ductility: false, role: primary, clear_span: 5 m, confined_length: 0.7 m, start_section.depth: 600 mm, end_section.depth: 500 mm}
      expect: {status: pass, utilisation: 0.8571}
    - change: {high_ductility: true}
      expect: {status: fail, utilisation: 1.286}
    - change: {high_ductility: true, clear_span: 1.3 m}
      expect: {status: pass, utilisation: 0.9286}
    - change: {start_section.depth: 1200 mm}
      expect: {status: fail, l_cr: 1.20 m}
      source: panagop/ihu_courses, beams_shear_reinforcement.ipynb

- id: en1998.beam-maximum-steel
  clause: 5.4.3.1.2(4), 5.5.3.1.3(4)
  title: {en: Most tension steel at a beam's end, el: Μέγιστος εφελκυόμενος οπλισμός στο άκρο δοκού}
  basis: secondary
  note:
    en: The ratios refer to the width of the compressed face, so to the flange under sagging.
    el: Τα ποσοστά ανάγονται στο πλάτος της θλιβόμενης παρειάς, δηλαδή στο συνεργαζόμενο πλάτος υπό θετική ροπή.
  for: beam
  only: ductile
  when: ductile_concrete
  over: s in [start_section, end_section]
  let:
    A_top: {value: "s.bottom.area + s.steel_margin[direction] * s.width * s.effective_depth", symbol: "A_top,max", unit: mm^2}
    A_bottom: {value: "s.top_steel + s.steel_margin[direction] * s.flange_width * s.effective_depth", symbol: "A_bot,max", unit: mm^2}
  require: s.top_steel <= A_top and s.bottom.area <= A_bottom
  examples:
    - given: {ductile_concrete: true, role: primary, direction: x, start_section: {width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, bottom.area: 800 mm^2}, end_section: {width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 900 mm^2, bottom.area: 800 mm^2}}
      expect: {status: pass, utilisation: 0.7385}
    - change: {end_section: {width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1900 mm^2, bottom.area: 950 mm^2}}
      expect: {status: fail, utilisation: 1.070}
    - change: {end_section: {width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 600 mm^2, bottom.area: 2400 mm^2}}
      expect: {status: fail, utilisation: 1.067}
