# Piers without plastic hinges: under movable bearings, or strong enough for the elastic forces.
- id: oamg-fb.elastic-pier-axial-force
  clause: 2.6.3(3)
  title: {en: Axial force at the base of the pier, el: Αξονική δύναμη στον πόδα του βάθρου}
  basis: text
  for: pier
  derive: base_axial_force
  symbol: N
  unit: kN
  value: carried_weight + weight
  examples:
    - {given: {carried_weight: 9500 kN, weight: 1200 kN}, expect: {value: 10700 kN}}

- id: oamg-fb.elastic-pier-moment
  clause: 2.6.3(3)
  title: {en: Moment of a pier without hinges, el: Ροπή βάθρου χωρίς πλαστικές αρθρώσεις}
  basis: text
  note:
    en: >-
      The capacity-design shear acts at the top, and the second-order moment follows (2.10). Under movable bearings with q up to 1.5,
      2.7.2.1 does not multiply the shear of the analysis by q.
    el: >-
      Η ικανοτική τέμνουσα δρα στην κεφαλή και η ροπή δευτέρας τάξεως ακολουθεί τη (2.10). Με κινητά εφέδρανα και q έως 1,5, η 2.7.2.1 δεν
      πολλαπλασιάζει την τέμνουσα της ανάλυσης επί q.
  for: pier
  case: direction
  derive: elastic_moment
  symbol: M_1
  unit: kN·m
  let:
    d_E0: {value: "if deck_connection == 'bearings' then deformation[direction] else deck_displacement[direction]", unit: mm}
    d_E1: {value: "(1 + analysis.behaviour_factor[direction]) / 2 * abs(d_E0)", unit: mm}
    V:
      - capacity_shear[direction] if deck_connection != 'bearings' or ductile_along[direction] or count(bearings) == 0
      - max(sum(b.capacity_force[direction] for b in bearings), abs(seismic_shear[direction])) otherwise
    M: {value: "V * height + base_axial_force * d_E1", unit: kN·m}
  value: if double_curvature[direction] then M / 2 else M
  examples:
    - given:
        analysis.behaviour_factor.x: 3
        deck_connection: bearings
        height: 10 m
        base_axial_force: 10700 kN
        capacity_shear.x: 2500 kN
        deformation.x: -40 mm
        deck_displacement.x: 60 mm
      expect: {value: 25856 kN·m}
    - {change: {deck_connection: monolithic}, expect: {value: 13142 kN·m}}
    - change: {analysis.behaviour_factor.x: 1.5, seismic_shear.x: 400 kN, bearings: [{capacity_force.x: 120 kN}]}
      expect: {value: 4535 kN·m}

- id: oamg-fb.elastic-pier-other-moment
  clause: 2.6.1(1)
  title: {en: Moment of a pier without hinges about its other axis, el: Σύγχρονη ροπή βάθρου χωρίς αρθρώσεις περί τον άλλο άξονα}
  basis: text
  for: pier
  case: direction
  derive: elastic_other_moment
  symbol: M_2
  unit: kN·m
  value: 0.30 * abs(seismic_shear[across]) * height
  examples:
    - {given: {height: 10 m, seismic_shear.y: -2000 kN}, expect: {value: 6000 kN·m}}

- id: oamg-fb.elastic-pier-resistance
  clause: 2.7.1(1)
  title: {en: Moment resistance of a pier without hinges, el: Ροπή αντοχής βάθρου χωρίς πλαστικές αρθρώσεις}
  basis: text
  for: pier
  case: direction
  derive: elastic_resistance
  symbol: M_Rd
  unit: kN·m
  let:
    θ: {value: "moment_angle(bending_angle[direction], elastic_moment[direction], elastic_other_moment[direction])", unit: deg}
  value:
    - as_stated(steel.moment_resistance[direction]) if given(steel)
    - bending_resistance(section.bridge_model, base_axial_force, θ) otherwise
  examples:
    - given:
        section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
        base_axial_force: 10700 kN
        elastic_moment.x: 25000 kN·m
        elastic_other_moment.x: 6000 kN·m
      expect: {value: 23623 kN·m}
      within: 0.05 %
    - {given: {steel.moment_resistance: {x: 9000 kN·m, y: 14000 kN·m}}, case: y, expect: {value: 14000 kN·m}}

- id: oamg-fb.elastic-pier-flexure
  clause: 2.6.3(3)
  title: {en: Flexure of a pier without hinges, el: Κάμψη βάθρου χωρίς πλαστικές αρθρώσεις}
  basis: text
  for: pier
  case: direction
  when:
    - if: count(hinges) == 0
      else: {en: The pier is checked at its hinges., el: Το βάθρο ελέγχεται στις αρθρώσεις του.}
  let:
    M_C: sqrt(elastic_moment[direction]^2 + elastic_other_moment[direction]^2)
  fails_if:
    - if: not given(steel) and not carries(section, base_axial_force)
      because: {en: The section cannot carry the axial force., el: Η διατομή δεν μπορεί να παραλάβει την αξονική δύναμη.}
  require: M_C <= elastic_resistance[direction]
  adjust: [section.bars.diameter]
  examples:
    - given:
        section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
        analysis.behaviour_factor.x: 3
        hinges: []
        deck_connection: bearings
        height: 10 m
        weight: 1200 kN
        carried_weight: 9500 kN
        capacity_shear.x: 2500 kN
        seismic_shear.y: 2000 kN
        deformation.x: 40 mm
        deck_displacement.x: 60 mm
      expect: {status: fail, utilisation: 1.124}
    - {change: {deck_connection: monolithic}, expect: {status: pass, utilisation: 0.603}}
    - {change: {steel.moment_resistance.x: 30000 kN·m}, expect: {status: pass, utilisation: 0.8848}}
    - {change: {carried_weight: 120000 kN}, expect: {status: fail}}
    - {change: {hinges: [{accessible: true}]}, expect: {status: not-applicable}}

- id: oamg-fb.elastic-pier-shear
  clause: "2.6.4"
  title: {en: Shear of a pier without hinges, el: Διάτμηση βάθρου χωρίς πλαστικές αρθρώσεις}
  basis: text
  for: pier
  case: direction
  when:
    - if: count(hinges) == 0
      else: {en: The pier is checked at its hinges., el: Το βάθρο ελέγχεται στις αρθρώσεις του.}
  let:
    V_Rd:
      - as_stated(steel.shear_resistance[direction]) if given(steel)
      - truss_resistance(section, section.shear_steel[direction], section.hoops.spacing, section.web_width[direction], section.shear_depth[direction], strut_limit(weight)) otherwise
  require: capacity_shear[direction] <= V_Rd / full_brittleness_factor
  adjust: [section.hoops.spacing, section.hoops.diameter]
  examples:
    - given:
        section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa}, cover: 50 mm, bars: {diameter: 32 mm}, hoops: {kind: ties, diameter: 12 mm, spacing: 250 mm, legs: {x: 10, y: 7}}}
        hinges: []
        weight: 900 kN
        capacity_shear.x: 4000 kN
      expect: {status: pass, utilisation: 0.9373}
    - {change: {capacity_shear.x: 4400 kN}, expect: {status: fail}}
    - {change: {steel.shear_resistance.x: 4000 kN}, expect: {status: fail, utilisation: 1.250}}

- id: oamg-fb.elastic-pier-hoop-spacing
  clause: 4.2.2(6)
  title: {en: Hoop spacing in a highly stressed pier without hinges, el: Απόσταση συνδετήρων σε έντονα καταπονούμενο βάθρο χωρίς αρθρώσεις}
  basis: text
  note:
    en: Its section of greatest moment is a potential hinge, unless the capacity design of a ductile bridge protects it.
    el: Η διατομή μέγιστης ροπής του είναι ενδεχόμενη άρθρωση, εκτός αν την προστατεύει ο ικανοτικός σχεδιασμός πλάστιμης γέφυρας.
  for: pier
  only: not given(steel)
  case: direction
  when:
    - if: count(hinges) == 0
      else: {en: The pier is checked at its hinges., el: Το βάθρο ελέγχεται στις αρθρώσεις του.}
    - if: not ductile_along[direction]
      else: {en: Capacity design keeps the pier elastic., el: Ο ικανοτικός σχεδιασμός κρατά το βάθρο ελαστικό.}
    - if: M_Ed > 0.75 * elastic_resistance[direction]
      else: {en: The moment stays within 75 % of the resistance., el: Η ροπή δεν υπερβαίνει το 75 % της αντοχής.}
  let:
    M_Ed: sqrt(elastic_moment[direction]^2 + elastic_other_moment[direction]^2)
  require: section.hoops.spacing <= 2 * section.buckling_spacing
  examples:
    - given:
        section: {buckling_spacing: 164 mm, hoops.spacing: 400 mm}
        analysis.behaviour_factor.x: 1
        hinges: []
        elastic_moment.x: 6080 kN·m
        elastic_other_moment.x: 4560 kN·m
        elastic_resistance.x: 10000 kN·m
      expect: {status: fail, M_Ed: 7600 kN·m, utilisation: 1.220}
    - {change: {section.hoops.spacing: 200 mm}, expect: {status: pass}}
    - {change: {elastic_resistance.x: 10200 kN·m}, expect: {status: not-applicable}}
    - {change: {analysis.behaviour_factor.x: 3}, expect: {status: not-applicable}}
