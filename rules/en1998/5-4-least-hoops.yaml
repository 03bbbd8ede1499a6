# The hoops that EN 1992-1-1 asks for wherever section 5 asks for no more, and the amount within a joint.
- id: en1998.column-least-hoops
  clause: EN 1992-1-1 9.5.3
  title: {en: Hoops along the whole of a column, el: Συνδετήρες σε όλο το ύψος του υποστυλώματος}
  basis: unconfirmed
  note: {en: "The recommended values, for every set of national values.", el: "Οι συνιστώμενες τιμές, για κάθε σύνολο εθνικών τιμών."}
  for: column
  when: concrete_building
  let:
    s:
      - section.hoops.spacing if 2 * confined_length >= max(clear_height.x, clear_height.y)
      - max(section.hoops.spacing, middle_hoop_spacing) otherwise
    s_max: {value: "min(20 * section.bars.diameter, section.depth.x, section.depth.y, 400 mm)", unit: mm}
  require: s <= s_max and section.hoops.diameter >= max(6 mm, section.bars.diameter / 4)
  adjust: [middle_hoop_spacing]
  examples:
    - given:
        concrete_building: true
        confined_length: 1.45 m
        clear_height: {x: 3 m, y: 2.8 m}
        middle_hoop_spacing: 550 mm
        section: {depth: {x: 0.55 m, y: 0.5 m}, bars.diameter: 22 mm, hoops: {diameter: 8 mm, spacing: 100 mm}}
      expect: {status: fail, utilisation: 1.375}
    - {change: {section.bars.diameter: 16 mm}, expect: {status: fail, utilisation: 1.719}}
    - {change: {confined_length: 1.5 m}, expect: {status: pass, utilisation: 0.750}}
    - {change: {confined_length: 1.5 m, section.bars.diameter: 28 mm}, expect: {status: pass, utilisation: 0.875}}

- id: en1998.beam-least-hoops
  clause: EN 1992-1-1 9.2.2
  title: {en: Least hoops of a beam, el: Ελάχιστοι συνδετήρες δοκού}
  basis: unconfirmed
  note: {en: "The recommended values, for every set of national values.", el: "Οι συνιστώμενες τιμές, για κάθε σύνολο εθνικών τιμών."}
  for: beam_section
  only: in_primary_beam
  when: concrete_building
  let:
    ρ_w: {value: hoops.legs * bar_area_of(hoops.diameter) / (hoops.spacing * width), unit: "%"}
    ρ_min: {value: 0.08 MPa * sqrt(concrete.fck / 1 MPa) / rebar.fyk, unit: "%"}
  require: ρ_w >= ρ_min and hoops.spacing <= 0.75 * effective_depth
  adjust: [hoops.spacing]
  examples:
    - given:
        concrete_building: true
        in_primary_beam: true
        width: 300 mm
        effective_depth: 550 mm
        concrete.fck: 25 MPa
        rebar.fyk: 500 MPa
        hoops: {legs: 2, diameter: 8 mm, spacing: 200 mm}
      expect: {status: pass, utilisation: 0.4848}
    - {change: {hoops.diameter: 6 mm, hoops.spacing: 250 mm}, expect: {status: fail, utilisation: 1.061}}

- id: en1998.wall-least-hoops
  clause: 5.4.3.4.2(12), EN 1992-1-1 9.6.4
  title: {en: Hoops round the heavily reinforced end of a wall, el: Συνδετήρες σε ισχυρά οπλισμένο άκρο τοιχώματος}
  basis: unconfirmed
  note:
    en: Bars of more than 2 % of the boundary element need the hoops of a column, even where no confinement is asked for.
    el: Οπλισμός πάνω από το 2 % του ακραίου στοιχείου απαιτεί συνδετήρες υποστυλώματος, ακόμη και όπου δεν ζητείται περίσφιγξη.
  for: wall_section
  only: count(segments) > 0
  when: concrete_building and ρ > 2 %
  let:
    ρ: {value: boundary_steel / (boundary_extent * boundary.width), unit: "%"}
    s_max: {value: "min(20 * boundary.bar_diameter, boundary.width, 400 mm)", unit: mm}
  require: boundary.hoop_spacing <= s_max and boundary.hoop_diameter >= max(6 mm, boundary.bar_diameter / 4)
  adjust: [boundary.hoop_spacing, boundary.hoop_diameter]
  examples:
    - given:
        concrete_building: true
        segments: [{id: S1}]
        boundary_steel: 8200 mm^2
        boundary_extent: 800 mm
        boundary: {width: 500 mm, bar_diameter: 22 mm, hoop_diameter: 8 mm, hoop_spacing: 200 mm}
      expect: {status: pass, utilisation: 0.750}
    - {change: {boundary.hoop_spacing: 500 mm}, expect: {status: fail, utilisation: 1.250}}
    - {change: {boundary.hoop_spacing: 500 mm, boundary.bar_diameter: 16 mm}, expect: {status: fail, utilisation: 1.5625}}
    - {change: {boundary.hoop_diameter: 6 mm, boundary.bar_diameter: 30 mm}, expect: {status: fail, utilisation: 1.250}}
    - {change: {boundary_steel: 7900 mm^2}, expect: {status: not-applicable}}

- id: en1998.joint-confinement
  clause: 5.4.3.3(1), (2), 5.5.3.3
  title: {en: Amount of the hoops within a joint, el: Ποσότητα συνδετήρων μέσα στον κόμβο}
  basis: unconfirmed
  note:
    en: It is the least of a column's critical region. Wide beams on all four sides of a DCM joint halve it.
    el: Είναι η ελάχιστη της κρίσιμης περιοχής υποστυλώματος. Πλατιές δοκοί και στις τέσσερις πλευρές κόμβου ΚΠΜ τη μειώνουν στο μισό.
  for: frame_joint
  only: framed.x or framed.y
  when: ductile_concrete
  over: c in columns_below
  let:
    ω_wd: c.section.mechanical_hoop_ratio * c.section.hoops.spacing / hoop_spacing
    ω_min: if not high_ductility and confined_by_beams(frame_joint, c.section) then 0.04 else 0.08
  require: ω_wd >= ω_min
  adjust: [hoop_spacing]
  examples:
    - given:
        ductile_concrete: true
        high_ductility: false
        framed: {x: true, y: true}
        hoop_spacing: 160 mm
        columns_below: [{section: {depth: {x: 400 mm, y: 400 mm}, mechanical_hoop_ratio: 0.1, hoops.spacing: 100 mm}}]
        beam_ends: {x: [{width: 300 mm}, {width: 300 mm}], y: [{width: 300 mm}, {width: 300 mm}]}
      expect: {status: pass, utilisation: 0.640}
    - {change: {beam_ends.y: [{width: 300 mm}]}, expect: {status: fail, utilisation: 1.280}}
    - {change: {high_ductility: true}, expect: {status: fail, utilisation: 1.280}}

- id: en1998.joint-confined-by-beams
  clause: 5.4.3.3(2)
  title: {en: Wide beams frame into all four sides, el: Πλατιές δοκοί συντρέχουν και στις τέσσερις πλευρές}
  basis: secondary
  function: confined_by_beams
  of: {j: frame_joint, core: section}
  value: >-
    count([s for s in j.beam_ends.x where s.width >= 0.75 * core.depth.y]) >= 2 and count([s for s in j.beam_ends.y where s.width >= 0.75 *
    core.depth.x]) >= 2
  examples:
    - given:
        core: {depth: {x: 400 mm, y: 480 mm}}
        j: {beam_ends: {x: [{width: 370 mm}, {width: 370 mm}], y: [{width: 310 mm}, {width: 310 mm}]}}
      expect: {value: true}
    - {change: {core: {depth: {x: 420 mm, y: 480 mm}}}, expect: {value: false}}
    - {change: {core: {depth: {x: 400 mm, y: 500 mm}}}, expect: {value: false}}
