# What 5.4.3.2 and 5.5.3.2 ask of a column's section, whichever column has it.
- id: en1998.primary-column-section
  clause: 5.4.3.2
  title: {en: The section belongs to a primary column, el: Η διατομή ανήκει σε κύριο υποστύλωμα}
  basis: secondary
  for: section
  derive: in_primary_column
  value: any(c.role == 'primary' for c in building_columns)
  examples:
    - given: {building_columns: [{role: primary}]}
      expect: {value: true}
    - change: {building_columns: [{role: secondary}]}
      expect: {value: false}

- id: en1998.column-model
  clause: 5.4.3.2.1
  title: {en: Column section in bending, el: Διατομή υποστυλώματος σε κάμψη}
  basis: secondary
  for: section
  derive: column_model
  value: section_model(section, bending_materials(concrete, rebar))
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {"bending_resistance(value, 1000 kN, 0 deg)": 513.8 kN·m}

- id: en1998.balanced-axial-force
  clause: 5.4.2.3(3)
  title: {en: Axial force at the largest moment resistance, el: Αξονική δύναμη στη μέγιστη ροπή αντοχής}
  basis: secondary
  function: balanced_axial_force
  symbol: N_bal
  unit: kN
  of: {model: object section, θ: rad}
  let:
    ΔN: squash_load(model) / 1000
  value: solve(N -> bending_resistance(model, N + ΔN, θ) - bending_resistance(model, N - ΔN, θ), -tensile_resistance(model) / 2, 0.8 * squash_load(model))
  equivalent_mutants:
    "value: 2": Only brackets the search.
    "value: 0.8": Only brackets the search.
    "ΔN: 1000": Only the step of a finite difference.
  examples:
    - given: {model: "polygon_model(section_materials(17 MPa, 2 ‰, 3.5 ‰, 2, 500 MPa / 1.15, 200 GPa), [-0.2 m, 0.2 m, 0.2 m, -0.2 m], [-0.15 m, -0.15 m, 0.15 m, 0.15 m], [0.15 m, -0.15 m], [0 m, 0 m], [900 mm^2, 900 mm^2])", θ: 0 deg}
      expect: {value: 891.36 kN}
      within: 0.5 %

- id: en1998.column-balanced-force
  clause: 5.4.2.3(3)
  title: {en: Axial force at the largest moment resistance, el: Αξονική δύναμη στη μέγιστη ροπή αντοχής}
  basis: secondary
  for: section
  case: direction
  derive: balanced_force
  symbol: N_bal
  unit: kN
  value: balanced_axial_force(column_model, bending_angle[direction])
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 1970.2 kN}
      within: 0.5 %
    - case: y
      expect: {value: 1815.1 kN}
      within: 0.5 %

- id: en1998.bending-angle
  clause: 5.4.3.2.1
  title: {en: Direction of bending, el: Διεύθυνση κάμψης}
  basis: secondary
  case: direction
  derive: bending_angle
  symbol: θ
  unit: deg
  value: if direction == 'x' then 0 deg else π / 2
  examples:
    - given: {concrete_building: true}
      expect: {value: 0.000 deg}
    - case: y
      expect: {value: 90.00 deg}

- id: en1998.column-hoop-area
  clause: 5.4.3.2.1
  title: {en: Area of the hoop legs that resist shear, el: Εμβαδόν των σκελών που αναλαμβάνουν τέμνουσα}
  basis: unconfirmed
  note:
    en: A circular hoop counts as π/4 of two legs. Hollow columns are not covered.
    el: Ο κυκλικός συνδετήρας μετρά ως το π/4 δύο σκελών. Τα κοίλα υποστυλώματα δεν καλύπτονται.
  for: section
  case: direction
  derive: shear_leg_area
  symbol: A_sw
  unit: mm^2
  value:
    - hoops.legs[direction] * hoop_area if shape == 'rectangle'
    - π / 2 * hoop_area if shape == 'circle'
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 235.6 mm^2}
    - case: y
      expect: {value: 314.2 mm^2}
    - change: {shape: box}
      expect: {value: undefined}
    - given: {shape: circle, diameter: 600 mm, cover: 30 mm, bars: {diameter: 20 mm, count: 12}, hoops: {kind: circular, diameter: 10 mm, spacing: 100 mm}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 123.4 mm^2}

- id: en1998.column-effective-depth
  clause: 5.4.3.2.1
  title: {en: Effective depth, el: Στατικό ύψος}
  basis: secondary
  for: section
  case: direction
  derive: shear_depth
  symbol: d
  unit: mm
  value:
    - size[direction] - bar_inset if shape == 'rectangle'
    - diameter / 2 + (diameter - 2 * bar_inset) / π if shape == 'circle'
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 550.0 mm}
    - case: y
      expect: {value: 350.0 mm}
    - given: {shape: circle, diameter: 600 mm, cover: 30 mm, bars: {diameter: 20 mm, count: 12}, hoops: {kind: circular, diameter: 10 mm, spacing: 100 mm}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 459.2 mm}

- id: en1998.column-shear-width
  clause: 5.4.3.2.1
  title: {en: Width that resists shear, el: Πλάτος που αναλαμβάνει τέμνουσα}
  basis: unconfirmed
  note: {en: "Of a circle, the diameter of its core.", el: "Σε κυκλική διατομή, η διάμετρος του πυρήνα."}
  for: section
  case: direction
  derive: shear_width
  symbol: b_w
  unit: mm
  value:
    - size[across] if shape == 'rectangle'
    - core[across] if shape == 'circle'
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 400.0 mm}
    - case: y
      expect: {value: 600.0 mm}
    - given: {shape: circle, diameter: 600 mm, cover: 30 mm, bars: {diameter: 20 mm, count: 12}, hoops: {kind: circular, diameter: 10 mm, spacing: 100 mm}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 530.0 mm}

- id: en1998.column-tension-bars
  clause: 5.4.3.2.1
  title: {en: Area of the bars of the tension face, el: Εμβαδόν ράβδων εφελκυόμενης παρειάς}
  basis: unconfirmed
  note: {en: "Of a circle, a quarter of its bars.", el: "Σε κυκλική διατομή, το ένα τέταρτο των ράβδων."}
  for: section
  case: direction
  derive: face_bar_area
  symbol: A_sl
  unit: mm^2
  value:
    - bars.per_side[across] * bar_area if shape == 'rectangle'
    - steel_area / 4 if shape == 'circle'
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 942.5 mm^2}
    - case: y
      expect: {value: 1571 mm^2}
    - given: {shape: circle, diameter: 600 mm, cover: 30 mm, bars: {diameter: 20 mm, count: 12}, hoops: {kind: circular, diameter: 10 mm, spacing: 100 mm}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 942.5 mm^2}

- id: en1998.column-hoop-ratio
  clause: 5.4.3.2.2(8)
  title: {en: Mechanical volumetric ratio of the hoops, el: Μηχανικό ογκομετρικό ποσοστό συνδετήρων}
  basis: secondary
  for: section
  derive: mechanical_hoop_ratio
  symbol: ω_wd
  let:
    ρ_w:
      - (hoops.legs.x / core.y + hoops.legs.y / core.x) * hoop_area / hoops.spacing if shape == 'rectangle'
      - 4 * hoop_area / (core.x * hoops.spacing) if shape == 'circle'
  value: ρ_w * hoop_steel.fyd / concrete.fcd
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 0.2841}
    - given: {shape: circle, diameter: 600 mm, cover: 30 mm, bars: {diameter: 20 mm, count: 12}, hoops: {kind: circular, diameter: 10 mm, spacing: 100 mm}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 0.1289}

- id: en1998.column-hoop-effectiveness
  clause: 5.4.3.2.2(8)
  title: {en: Effectiveness of the confinement, el: Αποδοτικότητα της περίσφιγξης}
  basis: secondary
  for: section
  derive: confinement_effectiveness
  symbol: α
  let:
    Σb_x: tied_bar_squares(size.x - 2 * bar_inset, bars.per_side.x, hoops.legs.y)
    Σb_y: tied_bar_squares(size.y - 2 * bar_inset, bars.per_side.y, hoops.legs.x)
    α_s: max(1 - hoops.spacing / (2 * core.x), 0)
  value:
    - hoop_effectiveness(core.x, core.y, hoops.spacing, 2 * (Σb_x + Σb_y)) if shape == 'rectangle'
    - α_s if shape == 'circle' and hoops.kind == 'spiral'
    - α_s^2 if shape == 'circle'
  examples:
    - given: {shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 0.5652}
    - given: {shape: circle, diameter: 600 mm, cover: 30 mm, bars: {diameter: 20 mm, count: 12}, hoops: {kind: circular, diameter: 10 mm, spacing: 100 mm}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {value: 0.8202}
    - change: {hoops.kind: spiral}
      expect: {value: 0.9057}

- id: en1998.column-least-size
  clause: 5.5.1.2.2(1)
  title: {en: Least side of a column, el: Ελάχιστη πλευρά υποστυλώματος}
  basis: unconfirmed
  for: section
  only: in_primary_column
  when: high_ductility
  require: min(depth.x, depth.y) >= 250 mm
  examples:
    - given: {in_primary_column: true, high_ductility: true, shape: rectangle, size: {x: 600 mm, y: 300 mm}}
      expect: {status: pass, utilisation: 0.8333}
    - change: {size.y: 240 mm}
      expect: {status: fail, utilisation: 1.042}

- id: en1998.column-steel-ratio
  clause: 5.4.3.2.2(1), 5.5.3.2.2(1)
  title: {en: Longitudinal steel of a column, el: Διαμήκης οπλισμός υποστυλώματος}
  basis: secondary
  for: section
  only: in_primary_column
  when: ductile_concrete
  require: steel_ratio >= 1 % and steel_ratio <= 4 %
  examples:
    - given: {in_primary_column: true, ductile_concrete: true, steel_ratio: 1.3 %}
      expect: {status: pass, utilisation: 0.7692}
    - change: {steel_ratio: 0.9 %}
      expect: {status: fail, utilisation: 1.111}
    - change: {steel_ratio: 4.2 %}
      expect: {status: fail, utilisation: 1.050}

- id: en1998.column-intermediate-bars
  clause: 5.4.3.2.2(2), 5.4.3.3(3), 5.5.3.2.2(2)
  title: {en: A bar between the corners of each side, el: Ενδιάμεση ράβδος σε κάθε πλευρά}
  basis: unconfirmed
  for: section
  only: in_primary_column
  when: ductile_concrete and not round
  require: min(bars.per_side.x, bars.per_side.y) >= 3
  examples:
    - given: {in_primary_column: true, ductile_concrete: true, shape: rectangle, bars.per_side: {x: 5, y: 3}}
      expect: {status: pass, utilisation: 1.000}
    - change: {bars.per_side.y: 2}
      expect: {status: fail, utilisation: 1.500}
    - change: {shape: circle}
      expect: {status: not-applicable}

- id: en1998.column-hoops
  clause: 5.4.3.2.2(10), (11), 5.5.3.2.2(12)
  title: {en: Hoops in a column's critical region, el: Συνδετήρες στην κρίσιμη περιοχή υποστυλώματος}
  basis: secondary
  for: section
  only: in_primary_column
  when: ductile_concrete
  let:
    b_0: {value: "min(core.x, core.y)", unit: mm}
    s_max: confining_hoop_spacing(b_0, bars.diameter)
  require: hoops.spacing <= s_max and hoops.diameter >= confining_hoop_diameter(bars.diameter)
  adjust: [hoops.spacing, hoops.diameter]
  examples:
    - given: {in_primary_column: true, ductile_concrete: true, high_ductility: false, shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {status: pass, utilisation: 0.6250}
    - change: {hoops.spacing: 170 mm}
      expect: {status: fail, utilisation: 1.062}
    - change: {high_ductility: true, hoops.diameter: 6 mm}
      expect: {status: fail, utilisation: 1.333}

- id: en1998.column-tied-bars
  clause: 5.4.3.2.2(11), 5.5.3.2.2(12)
  title: {en: Distance between a column's tied bars, el: Απόσταση συγκρατούμενων ράβδων υποστυλώματος}
  basis: secondary
  for: section
  only: in_primary_column
  when: ductile_concrete and not round
  let:
    b_x: tied_bar_gap(size.x - 2 * bar_inset, bars.per_side.x, hoops.legs.y)
    b_y: tied_bar_gap(size.y - 2 * bar_inset, bars.per_side.y, hoops.legs.x)
  require: max(b_x, b_y) <= tied_bar_limit
  examples:
    - given: {in_primary_column: true, ductile_concrete: true, high_ductility: false, shape: rectangle, size: {x: 600 mm, y: 400 mm}, cover: 30 mm, bars: {diameter: 20 mm, per_side: {x: 5, y: 3}}, hoops: {kind: ties, diameter: 10 mm, spacing: 100 mm, legs: {x: 3, y: 4}}, concrete.fck: 30 MPa, rebar.fyk: 500 MPa}
      expect: {status: fail, utilisation: 1.250}
    - change: {hoops.legs.y: 5}
      expect: {status: pass, utilisation: 0.7500}
    - change: {hoops.legs: {x: 2, y: 5}}
      expect: {status: fail, utilisation: 1.500}
    - change: {shape: circle}
      expect: {status: not-applicable}

- id: en1998.hoop-steel
  clause: 5.4.3.2.2
  title: {en: Steel of the hoops, el: Χάλυβας των συνδετήρων}
  basis: secondary
  for: section
  derive: hoop_steel
  value: if given(hoop_rebar) then hoop_rebar else rebar
  examples:
    - {given: {rebar: {id: B500C, fyk: 500 MPa}}, expect: {value.fyk: 500 MPa}}
    - {change: {hoop_rebar: {id: S220, fyk: 220 MPa}}, expect: {value.fyk: 220 MPa}}
