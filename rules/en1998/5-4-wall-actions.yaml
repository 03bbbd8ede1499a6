# The critical height of a wall and its design moments and shears: 5.4.2.4, 5.4.2.5 and 5.5.2.4.
- id: en1998.ductile-wall
  clause: 5.1.2
  title: {en: Ductile wall, el: Πλάστιμο τοίχωμα}
  basis: secondary
  for: shear_wall
  derive: ductile
  value: high_ductility or building.system[direction] != 'large-lightly-reinforced-walls'
  examples:
    - given: {high_ductility: false, direction: x, building.system: {x: large-lightly-reinforced-walls, y: uncoupled-walls}}
      expect: {value: false}
    - change: {direction: y}
      expect: {value: true}

- id: en1998.wall-base
  clause: 5.4.3.4.2(1)
  title: {en: Lowest storey of the wall, el: Κατώτατος όροφος του τοιχώματος}
  basis: secondary
  for: shear_wall
  derive: base
  value: min_by(position(s.storey) for s in segments)
  examples:
    - given: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}], segments: [{id: W3, storey: L3}, {id: W2, storey: L2}]}
      expect: {value: W2}

- id: en1998.wall-height
  clause: 5.4.3.4.2(1)
  title: {en: Height of the wall, el: Ύψος τοιχώματος}
  basis: secondary
  for: shear_wall
  derive: height
  symbol: h_w
  unit: m
  value: sum(s.storey.height for s in segments)
  examples:
    - given: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}], segments: [{id: W3, storey: L3}, {id: W2, storey: L2}]}
      expect: {value: 6.000 m}

- id: en1998.slender-wall
  clause: 5.4.2.4(4)
  title: {en: Slender wall, el: Λυγηρό τοίχωμα}
  basis: unconfirmed
  for: shear_wall
  derive: slender
  value: height / base.section.length > 2
  examples:
    - given: {height: 8.2 m, base.section.length: 4 m}
      expect: {value: true}
    - change: {height: 8 m}
      expect: {value: false}

- id: en1998.wall-critical-height
  clause: 5.4.3.4.2(1), 5.5.3.4.5(1)
  title: {en: Height of the wall's critical region, el: Ύψος κρίσιμης περιοχής τοιχώματος}
  basis: secondary
  for: shear_wall
  derive: critical_height
  symbol: h_cr
  unit: m
  let:
    h_max:
      - base.clear_height if count(building.storeys) <= 6
      - 2 * base.clear_height otherwise
  value: min(max(base.section.length, height / 6), 2 * base.section.length, h_max)
  examples:
    - given: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}, {id: L4, height: 3 m}, {id: L5, height: 3 m}, {id: L6, height: 3 m}], height: 18 m, base: {section.length: 6 m, clear_height: 2.8 m}}
      expect: {value: 2.800 m}
    - change: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}, {id: L4, height: 3 m}, {id: L5, height: 3 m}, {id: L6, height: 3 m}, {id: L7, height: 3 m}]}
      expect: {value: 5.600 m}
    - change: {base.section.length: 2 m, height: 15 m}
      expect: {value: 2.500 m}
    - change: {base.section.length: 1.2 m}
      expect: {value: 2.400 m}
    - given: {building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}, {id: L3, height: 3 m}, {id: L4, height: 3 m}, {id: L5, height: 3 m}, {id: L6, height: 3 m}, {id: L7, height: 3 m}, {id: L8, height: 3 m}, {id: L9, height: 3 m}], height: 28.5 m, base: {section.length: 6 m, clear_height: 4.12 m}}
      expect: {value: 6.00 m, h_max: 8.24 m}
      source: panagop/ihu_courses, walls_design.ipynb

- id: en1998.wall-level
  clause: 5.4.3.4.2(1)
  title: {en: Height of the storey's foot above the wall's base, el: Ύψος του πόδα του ορόφου από τη βάση του τοιχώματος}
  basis: secondary
  for: wall_segment
  derive: level
  symbol: z_0
  unit: m
  value: sum(s.storey.height for s in wall.segments where position(s.storey) < position(storey))
  examples:
    - given: {building.storeys: [{id: L1, height: 4 m}, {id: L2, height: 3 m}, {id: L3, height: 3.2 m}], members.wall_segments: [{id: A, wall: W, storey: L1}, {id: B, wall: W, storey: L2}, {id: C, wall: W, storey: L3}]}
      subject: C
      expect: {value: 7.000 m}
    - subject: A
      expect: {value: 0.000 m}

- id: en1998.wall-critical-storey
  clause: 5.4.3.4.2(1)
  title: {en: The storey reaches into the critical region of a ductile wall, el: Ο όροφος εισέρχεται στην κρίσιμη περιοχή πλάστιμου τοιχώματος}
  basis: secondary
  for: wall_segment
  derive: critical
  value: wall.ductile and level < wall.critical_height
  examples:
    - given: {level: 3 m, wall: {ductile: true, critical_height: 4 m}}
      expect: {value: true}
    - change: {level: 4 m}
      expect: {value: false}

- id: en1998.wall-forces-at-ends
  clause: 5.4.2.1
  title: {en: Forces are given at the foot and the head of the storey, el: Δίνονται εντατικά μεγέθη στον πόδα και στην κεφαλή του ορόφου}
  basis: secondary
  for: wall_segment
  derive: forces_at_both_ends
  value: (any(f.location == 'bottom' for f in forces) and any(f.location == 'top' for f in forces)) or missing(forces)
  examples:
    - given: {forces: [{location: bottom}, {location: top}]}
      expect: {value: true}
    - change: {forces: [{location: top}]}
      expect: {value: unknown}
    - change: {forces: [{location: bottom}]}
      expect: {value: unknown}

- id: en1998.wall-least-axial-force
  clause: 5.4.2.1
  title: {en: Least axial force, el: Ελάχιστη αξονική δύναμη}
  basis: secondary
  for: wall_segment
  derive: least_axial_force
  symbol: N_min
  unit: kN
  value: min(forces.axial_force)
  examples:
    - given: {forces: [{axial_force: 1800 kN, shear: -900 kN, moment: -7000 kN·m}, {axial_force: 2400 kN, shear: 850 kN, moment: 6500 kN·m}]}
      expect: {value: 1800 kN}

- id: en1998.wall-greatest-axial-force
  clause: 5.4.2.1
  title: {en: Greatest axial force, el: Μέγιστη αξονική δύναμη}
  basis: secondary
  for: wall_segment
  derive: greatest_axial_force
  symbol: N_max
  unit: kN
  value: max(forces.axial_force)
  examples:
    - given: {forces: [{axial_force: 1800 kN, shear: -900 kN, moment: -7000 kN·m}, {axial_force: 2400 kN, shear: 850 kN, moment: 6500 kN·m}]}
      expect: {value: 2400 kN}

- id: en1998.wall-axial-ratio
  clause: 5.4.3.4.1(2)
  title: {en: Normalised axial force, el: Ανηγμένη αξονική δύναμη}
  basis: secondary
  for: wall_segment
  derive: axial_ratio
  symbol: ν_d
  value: greatest_axial_force / (section.area * section.concrete.fcd)
  examples:
    - given: {greatest_axial_force: 2400 kN, section: {area: 1 m^2, concrete.fck: 30 MPa}}
      expect: {value: 0.1200}

- id: en1998.wall-analysis-shear
  clause: 5.4.2.1
  title: {en: Largest shear of the analysis, el: Μέγιστη τέμνουσα της ανάλυσης}
  basis: secondary
  for: wall_segment
  derive: analysis_shear
  symbol: "V_E,max"
  unit: kN
  value: max(abs(f.shear) for f in forces)
  examples:
    - given: {forces: [{axial_force: 1800 kN, shear: -900 kN, moment: -7000 kN·m}, {axial_force: 2400 kN, shear: 850 kN, moment: 6500 kN·m}]}
      expect: {value: 900.0 kN}

- id: en1998.wall-analysis-moment
  clause: 5.4.2.1
  title: {en: Largest moment of the analysis, el: Μέγιστη ροπή της ανάλυσης}
  basis: secondary
  for: wall_segment
  derive: analysis_moment
  symbol: "M_E,max"
  unit: kN·m
  value: max(abs(f.moment) for f in forces)
  examples:
    - given: {forces: [{axial_force: 1800 kN, shear: -900 kN, moment: -7000 kN·m}, {axial_force: 2400 kN, shear: 850 kN, moment: 6500 kN·m}]}
      expect: {value: 7000 kN·m}

- id: en1998.wall-base-demand
  clause: 5.4.3.4.2(2)
  title: {en: Largest ratio of moment to resistance at the wall's base, el: Μέγιστος λόγος ροπής προς αντοχή στη βάση του τοιχώματος}
  basis: secondary
  for: shear_wall
  when: ductile_concrete
  derive: base_demand
  symbol: r_M
  value: max(abs(f.moment) / max(moment_resistance_under(base.section.bending_model, f.axial_force, 0 deg), abs(f.moment)) for f in base.forces where f.location == 'bottom')
  examples:
    - given: {ductile_concrete: true, base: {section: {length: 4 m, thickness: 250 mm, cover: 30 mm, vertical: {diameter: 10 mm, spacing: 200 mm}, horizontal: {diameter: 10 mm, spacing: 150 mm}, boundary: {length: 700 mm, width: 350 mm, bar_diameter: 20 mm, bars: {along: 5, across: 3}, hoop_diameter: 10 mm, hoop_spacing: 100 mm, legs: {along: 2, across: 5}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, forces: [{location: bottom, axial_force: 1800 kN, moment: -7000 kN·m}, {location: bottom, axial_force: 2400 kN, moment: 7100 kN·m}, {location: top, axial_force: 1700 kN, moment: 7500 kN·m}]}}
      expect: {value: 0.6970}

- id: en1998.wall-base-overstrength
  clause: 5.5.2.4.1(7)
  title: {en: Greatest resistance over the largest moment at the wall's base, el: Μέγιστη αντοχή προς τη μέγιστη ροπή στη βάση του τοιχώματος}
  basis: unconfirmed
  for: shear_wall
  when: high_ductility
  derive: base_overstrength
  symbol: Ω
  let:
    N: clamp(base.section.balanced_force, base.least_axial_force, base.greatest_axial_force)
  value: moment_resistance_under(base.section.bending_model, N, 0 deg) / base.analysis_moment
  examples:
    - given: {high_ductility: true, base: {section: {length: 4 m, thickness: 250 mm, cover: 30 mm, vertical: {diameter: 10 mm, spacing: 200 mm}, horizontal: {diameter: 10 mm, spacing: 150 mm}, boundary: {length: 700 mm, width: 350 mm, bar_diameter: 20 mm, bars: {along: 5, across: 3}, hoop_diameter: 10 mm, hoop_spacing: 100 mm, legs: {along: 2, across: 5}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}, least_axial_force: 1800 kN, greatest_axial_force: 2400 kN, analysis_moment: 7000 kN·m}}
      expect: {value: 1.552}

- id: en1998.wall-shear-factor
  clause: 5.4.2.4(7), 5.4.2.5(2), 5.5.2.4.1(7), 5.5.2.4.2
  title: {en: Magnification of a wall's shear, el: Συντελεστής προσαύξησης τέμνουσας τοιχώματος}
  basis: unconfirmed
  note:
    en: The squat walls of DCM take the factor 1.5 too, and no DCH wall takes less than 1.
    el: Ο συντελεστής 1,5 εφαρμόζεται και στα κοντά τοιχώματα της ΚΠΜ, ενώ σε κανένα τοίχωμα ΚΠΥ δεν λαμβάνεται τιμή μικρότερη από 1.
  for: shear_wall
  derive: shear_factor
  symbol: ε
  let:
    q: analysis.behaviour_factor[direction]
    γΩ: {value: 1.2 * base_overstrength, symbol: Ω_d}
    r_S: elastic_spectrum(corner_period, design_ground_acceleration, 5 %) / elastic_spectrum(analysis.fundamental_period[direction], design_ground_acceleration, 5 %)
  value:
    - 1 if not ductile_concrete
    - (q + 1) / 2 if not ductile
    - 1.5 if not high_ductility
    - max(min(q * sqrt((γΩ / q)^2 + 0.1 * r_S^2), q), 1.5) if slender
    - max(min(γΩ, q), 1) otherwise
  examples:
    - given: {ductile_concrete: true, high_ductility: true, direction: x, ductile: true, slender: true, base_overstrength: 1.25, analysis: {behaviour_factor.x: 4.4, fundamental_period.x: 0.8 s}, site: {zone: Z2, ground_type: B}, building.importance_class: II}
      expect: {value: 2.684}
    - change: {base_overstrength: 4}
      expect: {value: 4.400}
    - change: {base_overstrength: 1, analysis.behaviour_factor.x: 1.6, analysis.fundamental_period.x: 0.5 s}
      expect: {value: 1.500}
    - change: {slender: false}
      expect: {value: 1.500}
    - change: {slender: false, base_overstrength: 0.7}
      expect: {value: 1.000}
    - change: {high_ductility: false}
      expect: {value: 1.500}
    - change: {high_ductility: false, ductile: false}
      expect: {value: 2.700}
    - change: {ductile_concrete: false}
      expect: {value: 1.000}

- id: en1998.wall-design-shear
  clause: 5.4.2.4(7), (8), 5.5.2.4
  title: {en: Design shear of a wall, el: Τέμνουσα σχεδιασμού τοιχώματος}
  basis: unconfirmed
  note:
    en: In a dual system, the shear of a slender wall falls above a third of its height no faster than along a line to half the base shear.
      A storey takes the largest value of that line over its height.
    el: Σε διπλό σύστημα, η τέμνουσα λυγηρού τοιχώματος μειώνεται πάνω από το ένα τρίτο του ύψους του το πολύ γραμμικά, έως το μισό της τέμνουσας βάσης.
      Κάθε όροφος λαμβάνει τη μέγιστη τιμή της γραμμής αυτής στο ύψος του.
  for: wall_segment
  derive: design_shear
  symbol: V_Ed
  unit: kN
  let:
    h_3: wall.height / 3
    V_3: max_by(s.level for s in wall.segments where s.level <= h_3).analysis_shear
    V_top: max(wall.base.analysis_shear / 2, max_by(s.level for s in wall.segments).analysis_shear)
    z:
      - level + storey.height if V_top > V_3
      - level otherwise
    V_env: V_3 + (V_top - V_3) * max(z - h_3, 0) / (wall.height - h_3)
  value:
    - >-
      wall.shear_factor * max(analysis_shear, V_env)
      if ductile_concrete and building.system[wall.direction] in ['frame-equivalent-dual', 'wall-equivalent-dual']
      and wall.slender and z > h_3
    - wall.shear_factor * analysis_shear otherwise
  examples:
    - given: {ductile_concrete: true, building.system.x: wall-equivalent-dual, members.walls: [{id: W, direction: x, slender: true, height: 13 m, shear_factor: 1.5, base: S1}], members.wall_segments: [{id: S1, wall: W, level: 0 m, analysis_shear: 1000 kN}, {id: S2, wall: W, level: 4 m, analysis_shear: 800 kN}, {id: S3, wall: W, level: 7 m, analysis_shear: 400 kN}, {id: S4, wall: W, level: 10 m, analysis_shear: 200 kN}]}
      subject: S3
      expect: {value: 1062 kN}
    - subject: S2
      expect: {value: 1200 kN}
    - change: {building.system.x: uncoupled-walls}
      expect: {value: 600.0 kN}
    - given:
        ductile_concrete: true
        building.system.x: wall-equivalent-dual
        members.walls: [{id: W, direction: x, slender: true, height: 13 m, shear_factor: 1.5, base: S1}]
        members.wall_segments:
          - {id: S1, wall: W, level: 0 m, analysis_shear: 2000 kN}
          - {id: S2, wall: W, level: 4 m, storey.height: 6 m, analysis_shear: 480 kN}
          - {id: S4, wall: W, level: 10 m, storey.height: 3 m, analysis_shear: 200 kN}
      subject: S4
      expect: {value: 1500 kN}
    - subject: S2
      expect: {value: 1230 kN}

- id: en1998.wall-moment-slope
  clause: 5.4.2.4(5)
  title: {en: Slope of the straight line that encloses the wall's moments, el: Κλίση της ευθείας που περιβάλλει τις ροπές του τοιχώματος}
  basis: unconfirmed
  for: shear_wall
  when: ductile_concrete
  derive: moment_slope
  symbol: m
  unit: kN
  value: >-
    min((base.analysis_moment - abs(f.moment)) / (s.level + (if f.location == 'top' then s.storey.height else 0 m))
    for s in segments for f in s.forces where s.level > 0 or f.location == 'top')
  examples:
    - given: {ductile_concrete: true, base.analysis_moment: 7000 kN·m, segments: [{level: 0 m, storey.height: 4 m, forces: [{location: bottom, moment: 7000 kN·m}, {location: top, moment: 3000 kN·m}]}, {level: 4 m, storey.height: 3 m, forces: [{location: bottom, moment: 4500 kN·m}, {location: top, moment: -2000 kN·m}]}]}
      expect: {value: 625.0 kN}
    - change: {segments: [{level: 0 m, storey.height: 4 m, forces: [{location: bottom, moment: 7000 kN·m}, {location: top, moment: 3000 kN·m}]}]}
      expect: {value: 1000 kN}
