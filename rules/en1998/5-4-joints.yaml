# Joints: strong columns (4.4.2.3), hoops (5.4.3.3), DCH shear (5.5.2.3, 5.5.3.3) and bond (5.6.2.2).
- id: en1998.joint-has-column
  clause: 5.4.3.3
  title: {en: A primary column meets the joint, el: Στον κόμβο συντρέχει κύριο υποστύλωμα}
  basis: secondary
  for: frame_joint
  derive: has_column
  value: any(c.role == 'primary' for c in concat(columns_below, columns_above))
  examples:
    - given: {columns_below: [], columns_above: [{role: primary}]}
      expect: {value: true}
    - change: {columns_above: [{role: secondary}]}
      expect: {value: false}

- id: en1998.joint-beam-ends
  clause: 5.4.3.3
  title: {en: Sections of the primary beams at the joint, el: Διατομές των κύριων δοκών στον κόμβο}
  basis: secondary
  for: frame_joint
  case: direction
  derive: beam_ends
  value: >-
    concat([b.start_section for b in starting_beams where b.ductile and b.direction == direction],
    [b.end_section for b in ending_beams where b.ductile and b.direction == direction])
  examples:
    - given: {starting_beams: [{role: primary, direction: x, start_section.width: 300 mm}, {role: secondary, direction: y, start_section.width: 200 mm}], ending_beams: [{role: primary, direction: x, end_section.width: 250 mm}, {role: primary, direction: y, end_section.width: 350 mm}]}
      expect: {value.width: [300 mm, 250 mm]}
    - case: y
      expect: {value.width: [350 mm]}

- id: en1998.joint-is-framed
  clause: 5.4.3.3
  title: {en: Primary beams frame into the head of a primary column, el: Κύριες δοκοί συντρέχουν στην κεφαλή κύριου υποστυλώματος}
  basis: secondary
  for: frame_joint
  case: direction
  derive: framed
  value: count(beam_ends[direction]) > 0 and any(c.role == 'primary' for c in columns_below)
  examples:
    - given: {beam_ends.x: [{width: 300 mm}], columns_below: [{role: primary}]}
      expect: {value: true}
    - change: {beam_ends.x: []}
      expect: {value: false}
    - change: {columns_below: [{role: secondary}]}
      expect: {value: false}

- id: en1998.joint-column-width
  clause: 5.4.1.2.1
  title: {en: Largest size of the columns across the beams, el: Μέγιστη διάσταση των υποστυλωμάτων κάθετα στις δοκούς}
  basis: secondary
  for: frame_joint
  case: direction
  when: has_column
  derive: column_width
  symbol: b_c
  unit: mm
  value: max(c.section.depth[across] for c in concat(columns_below, columns_above))
  examples:
    - given: {has_column: true, columns_below: [{section.depth: {x: 600 mm, y: 400 mm}}], columns_above: [{section.depth: {x: 500 mm, y: 350 mm}}]}
      expect: {value: 400.0 mm}
    - case: y
      expect: {value: 600.0 mm}

- id: en1998.joint-hogging-sum
  clause: 4.4.2.3(4)
  title: {en: Sum of the beams' resistances to hogging, el: Άθροισμα αρνητικών ροπών αντοχής των δοκών}
  basis: secondary
  for: frame_joint
  case: direction
  derive: hogging_sum
  symbol: "ΣM_Rb,neg"
  unit: kN·m
  value: sum(s.hogging_resistance for s in beam_ends[direction])
  examples:
    - given: {beam_ends.x: [{hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}]}
      expect: {value: 560.0 kN·m}

- id: en1998.joint-sagging-sum
  clause: 4.4.2.3(4)
  title: {en: Sum of the beams' resistances to sagging, el: Άθροισμα θετικών ροπών αντοχής των δοκών}
  basis: secondary
  for: frame_joint
  case: direction
  derive: sagging_sum
  symbol: "ΣM_Rb,pos"
  unit: kN·m
  value: sum(s.sagging_resistance for s in beam_ends[direction])
  examples:
    - given: {beam_ends.x: [{hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}]}
      expect: {value: 320.0 kN·m}

- id: en1998.joint-beam-sum
  clause: 4.4.2.3(4)
  title: {en: "Sum of the beams' resistances, in the worse sense of sway", el: "Άθροισμα ροπών αντοχής των δοκών, για τη δυσμενέστερη φορά"}
  basis: secondary
  for: frame_joint
  case: direction
  derive: beam_sum
  symbol: ΣM_Rb
  unit: kN·m
  value:
    - 0 kN·m if count(beam_ends[direction]) == 0
    - >-
      max(max(s.hogging_resistance + sagging_sum[direction] - s.sagging_resistance,
      s.sagging_resistance + hogging_sum[direction] - s.hogging_resistance) for s in beam_ends[direction]) otherwise
  examples:
    - given: {beam_ends.x: [{hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}]}
      expect: {value: 450.0 kN·m}
    - change: {beam_ends.x: [{hogging_resistance: 150 kN·m, sagging_resistance: 200 kN·m}]}
      expect: {value: 200.0 kN·m}
    - change: {beam_ends.x: []}
      expect: {value: 0.000 kN·m}

- id: en1998.joint-column-sum
  clause: 5.4.2.2(2), 5.4.2.3(2)
  title: {en: Greatest sum of the columns' resistances, el: Μέγιστο άθροισμα ροπών αντοχής των υποστυλωμάτων}
  basis: secondary
  for: frame_joint
  case: direction
  derive: column_sum
  symbol: "ΣM_Rc,max"
  unit: kN·m
  value: sum(c.greatest_resistance[direction] for c in concat(columns_below, columns_above))
  examples:
    - given: {columns_below: [{role: primary, greatest_resistance.x: 450 kN·m, least_resistance.x: 380 kN·m}], columns_above: [{role: secondary, greatest_resistance.x: 400 kN·m, least_resistance.x: 330 kN·m}]}
      expect: {value: 850.0 kN·m}

- id: en1998.joint-least-column-sum
  clause: 4.4.2.3(4)
  title: {en: Least sum of the primary columns' resistances, el: Ελάχιστο άθροισμα ροπών αντοχής των κύριων υποστυλωμάτων}
  basis: secondary
  for: frame_joint
  case: direction
  derive: least_column_sum
  symbol: ΣM_Rc
  unit: kN·m
  value: sum(c.least_resistance[direction] for c in concat(columns_below, columns_above) where c.role == 'primary')
  examples:
    - given: {columns_below: [{role: primary, greatest_resistance.x: 450 kN·m, least_resistance.x: 380 kN·m}], columns_above: [{role: secondary, greatest_resistance.x: 400 kN·m, least_resistance.x: 330 kN·m}]}
      expect: {value: 380.0 kN·m}

- id: en1998.joint-column-demand
  clause: 4.4.2.3(4)
  title: {en: Resistance needed of the columns, el: Απαιτούμενη αντοχή των υποστυλωμάτων}
  basis: secondary
  for: frame_joint
  case: direction
  derive: column_demand
  symbol: "ΣM_Rc,req"
  unit: kN·m
  value: 1.3 * beam_sum[direction]
  examples:
    - given: {beam_ends.x: [{hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}]}
      expect: {value: 585.0 kN·m}

- id: en1998.joint-strong-columns
  clause: 5.5.3.2.2(7)
  title: {en: The columns are protected from hinging at the joint, el: Τα υποστυλώματα προστατεύονται από άρθρωση στον κόμβο}
  basis: secondary
  for: frame_joint
  case: direction
  derive: strong_columns
  value: count(beam_ends[direction]) > 0 and least_column_sum[direction] >= column_demand[direction]
  examples:
    - given: {beam_ends.x: [{hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}], least_column_sum.x: 600 kN·m}
      expect: {value: true}
    - change: {least_column_sum.x: 570 kN·m}
      expect: {value: false}
    - change: {beam_ends.x: []}
      expect: {value: false}

- id: en1998.strong-column
  clause: 4.4.2.3(4), 5.2.3.3(2)
  title: {en: "Strong columns, weak beams", el: Ικανοτικός έλεγχος κόμβου}
  basis: secondary
  note:
    en: The waiver for one column in four of a plane frame is not applied, since the submission does not name its frames.
    el: Η απαλλαγή ενός στα τέσσερα υποστυλώματα επίπεδου πλαισίου δεν εφαρμόζεται, επειδή η υποβολή δεν ορίζει τα πλαίσιά της.
  for: frame_joint
  case: direction
  only: framed[direction]
  when:
    - if: ductile_concrete
      else: {en: The building is not a concrete one of class DCM or DCH., el: Το κτίριο δεν είναι από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ.}
    - if: building.system[direction] in ['one-bay-frame', 'multi-bay-frame', 'frame-equivalent-dual'] or wall_shear_share[direction] <= 50 %
      else: {en: Walls carry more than half the shear in this direction., el: Τα τοιχώματα αναλαμβάνουν πάνω από τη μισή τέμνουσα σε αυτή τη διεύθυνση.}
    - if: count(columns_above) > 0
      else: {en: The joint is at the top level., el: Ο κόμβος βρίσκεται στην ανώτατη στάθμη.}
    - if: count(building.storeys) != 2 or any(c.axial_ratio > 0.3 for c in members.columns where position(c.storey) == 1)
      else: {en: "The building has two storeys, and no column of the lower has νd above 0.3.", el: "Το κτίριο είναι διώροφο και κανένα υποστύλωμα του κάτω ορόφου δεν έχει νd πάνω από 0,3."}
  require: least_column_sum[direction] >= column_demand[direction]
  examples:
    - given: {ductile_concrete: true, building.system.x: multi-bay-frame, building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}], beam_ends.x: [{hogging_resistance: 300 kN·m, sagging_resistance: 170 kN·m}, {hogging_resistance: 260 kN·m, sagging_resistance: 150 kN·m}], least_column_sum.x: 700 kN·m, columns_below: [{role: primary, storey: L1, axial_ratio: 0.3}], columns_above: [{role: primary, storey: L2, axial_ratio: 0.4}]}
      expect: {status: pass, utilisation: 0.8357}
    - change: {least_column_sum.x: 520 kN·m}
      expect: {status: fail, utilisation: 1.125}
    - change: {columns_above: []}
      expect: {status: not-applicable}
    - change: {building.system.x: wall-equivalent-dual, wall_shear_share.x: 51 %}
      expect: {status: not-applicable}
    - change: {building.system.x: wall-equivalent-dual, wall_shear_share.x: 45 %}
      expect: {status: pass, utilisation: 0.8357}
    - change: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}]}
      expect: {status: not-applicable}
    - change: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}], columns_below: [{role: primary, storey: L1, axial_ratio: 0.31}]}
      expect: {status: pass, utilisation: 0.8357}

- id: en1998.joint-hoops
  clause: 5.4.3.3(1), (2), 5.5.3.3
  title: {en: Hoops within a joint, el: Συνδετήρες μέσα στον κόμβο}
  basis: unconfirmed
  for: frame_joint
  only: framed.x or framed.y
  when: ductile_concrete
  over: c in columns_below
  let:
    s_c: confining_hoop_spacing(min(c.section.core.x, c.section.core.y), c.section.bars.diameter)
    s_max:
      - max(s_c, min(2 * s_c, 150 mm)) if not high_ductility and confined_by_beams(frame_joint, c.section)
      - s_c otherwise
  require: hoop_spacing <= s_max
  examples:
    - given: {ductile_concrete: true, high_ductility: false, framed: {x: true, y: true}, hoop_spacing: 140 mm, columns_below: [{section: {depth: {x: 400 mm, y: 400 mm}, core: {x: 330 mm, y: 330 mm}, bars.diameter: 14 mm}}], beam_ends.x: [{width: 300 mm}, {width: 300 mm}], beam_ends.y: [{width: 300 mm}, {width: 300 mm}]}
      expect: {status: pass, utilisation: 0.9333}
    - change: {beam_ends.y: [{width: 300 mm}]}
      expect: {status: fail, utilisation: 1.250}
    - change: {beam_ends.x: [{width: 300 mm}, {width: 250 mm}]}
      expect: {status: fail, utilisation: 1.250}
    - change: {beam_ends.y: [{width: 350 mm}, {width: 350 mm}]}
      expect: {status: pass, utilisation: 0.9333}
    - change: {columns_below: [{section: {depth: {x: 400 mm, y: 400 mm}, core: {x: 330 mm, y: 330 mm}, bars.diameter: 8 mm}}]}
      expect: {status: fail, utilisation: 1.094}
    - change: {columns_below: [{section: {depth: {x: 400 mm, y: 400 mm}, core: {x: 330 mm, y: 330 mm}, bars.diameter: 20 mm}}]}
      expect: {status: pass, utilisation: 0.8750}
    - change: {high_ductility: true}
      expect: {status: fail, utilisation: 1.667}

- id: en1998.joint-bond-limit
  clause: 5.6.2.2(2)
  title: {en: Largest beam bar that a joint anchors by bond, el: Μέγιστη διάμετρος ράβδου δοκού που αγκυρώνεται με συνάφεια στον κόμβο}
  basis: secondary
  note: {en: The DCH factors are not confirmed against a source., el: Οι συντελεστές της ΚΠΥ δεν έχουν επιβεβαιωθεί από πηγή.}
  function: bond_diameter
  symbol: "d_bL,lim"
  unit: mm
  of: {h_c: mm, ν_d: number, mix: concrete, steel: rebar}
  let:
    γ_Rd:
      - 1.2 if high_ductility
      - 1.0 otherwise
  value: 7.5 * mix.fctm / (γ_Rd * steel.fyd) * (1 + 0.8 * ν_d) * h_c
  examples:
    - given: {high_ductility: false, h_c: 500 mm, ν_d: 0.2, mix.fck: 30 MPa, steel.fyk: 500 MPa}
      expect: {value: 28.98 mm}
    - change: {high_ductility: true}
      expect: {value: 24.15 mm}

- id: en1998.joint-least-axial-ratio
  clause: 5.6.2.2(2)
  title: {en: Least normalised axial force on the joint, el: Ελάχιστη ανηγμένη αξονική δύναμη στον κόμβο}
  basis: secondary
  for: frame_joint
  when: has_column
  derive: least_axial_ratio
  symbol: "ν_d,min"
  value: min(c.least_axial_ratio for c in concat(columns_below, columns_above))
  examples:
    - given: {has_column: true, columns_below: [{least_axial_ratio: 0.2}], columns_above: [{least_axial_ratio: 0.15}]}
      expect: {value: 0.1500}

- id: en1998.joint-column
  clause: 5.5.3.3
  title: {en: Section of the column below the joint, el: Διατομή του υποστυλώματος κάτω από τον κόμβο}
  basis: secondary
  for: frame_joint
  when: count(columns_below) > 0
  derive: core_section
  value: min_by(c.section.area for c in columns_below).section
  examples:
    - given: {columns_below: [{section: {id: C50, area: 0.25 m^2}}]}
      expect: {value: C50}

- id: en1998.interior-joint-bond
  clause: 5.6.2.2(2)
  title: {en: Beam bars through an interior joint, el: Ράβδοι δοκών διαμέσου εσωτερικού κόμβου}
  basis: secondary
  for: frame_joint
  case: direction
  only: framed[direction] and count(beam_ends[direction]) > 1
  when: ductile_concrete
  over: s in beam_ends[direction]
  let:
    k_D:
      - 1 if high_ductility
      - 2 / 3 otherwise
    d_0: bond_diameter(core_section.depth[direction], least_axial_ratio, core_section.concrete, s.rebar)
    r_top: s.bottom.area / (s.bottom.area + s.steel_margin[direction] * s.width * s.effective_depth)
    r_bot: s.top_steel / (s.top_steel + s.steel_margin[direction] * s.flange_width * s.effective_depth)
  require: s.top.largest <= d_0 / (1 + 0.75 * k_D * r_top) and s.bottom.largest <= d_0 / (1 + 0.75 * k_D * r_bot)
  examples:
    - given: {ductile_concrete: true, high_ductility: false, framed.x: true, least_axial_ratio: 0.2, core_section: {depth.x: 450 mm, concrete.fck: 30 MPa}, beam_ends.x: [{width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 20 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}, {width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 16 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}]}
      expect: {status: pass, utilisation: 0.9556}
    - change: {high_ductility: true}
      expect: {status: fail, utilisation: 1.260}
    - change: {beam_ends.x: [{width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 16 mm, bottom: {area: 800 mm^2, largest: 25 mm}, rebar.fyk: 500 MPa}, {width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 16 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}]}
      expect: {status: fail, utilisation: 1.160}
    - change: {beam_ends.x: [{width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 16 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}]}
      expect: {status: not-applicable}

- id: en1998.exterior-joint-bond
  clause: 5.6.2.2(2), (3)
  title: {en: Beam bars anchored in an exterior joint, el: Ράβδοι δοκού που αγκυρώνονται σε εξωτερικό κόμβο}
  basis: secondary
  note:
    en: A larger bar needs a beam stub, an anchor plate, or a long bend with transverse bars inside it.
    el: Μεγαλύτερη ράβδος απαιτεί προέκταση της δοκού, πλάκα αγκύρωσης ή μακρύ καμπτόμενο σκέλος με εγκάρσιες ράβδους στο εσωτερικό του.
  for: frame_joint
  case: direction
  only: framed[direction] and count(beam_ends[direction]) == 1
  when: ductile_concrete
  over: s in beam_ends[direction]
  let:
    d_0: bond_diameter(core_section.depth[direction], least_axial_ratio, core_section.concrete, s.rebar)
  require: max(s.top.largest, s.bottom.largest) <= d_0 or anchorage_device
  examples:
    - given: {ductile_concrete: true, high_ductility: false, framed.x: true, least_axial_ratio: 0.2, core_section: {depth.x: 450 mm, concrete.fck: 30 MPa}, beam_ends.x: [{width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 20 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}]}
      expect: {status: pass, utilisation: 0.7668}
    - change: {beam_ends.x: [{width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 28 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}]}
      expect: {status: incomplete}
    - change: {beam_ends.x: [{width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 28 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}], anchorage_device: false}
      expect: {status: fail, utilisation: 1.074}
    - change: {beam_ends.x: [{width: 300 mm, flange_width: 600 mm, effective_depth: 550 mm, steel_margin.x: 0.5 %, top_steel: 1200 mm^2, top.largest: 28 mm, bottom: {area: 800 mm^2, largest: 16 mm}, rebar.fyk: 500 MPa}], anchorage_device: true}
      expect: {status: pass}
