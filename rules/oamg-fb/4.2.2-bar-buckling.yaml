- id: oamg-fb.buckling-spacing
  clause: 4.2.2(2)
  title: {en: Largest hoop spacing against buckling, el: Μέγιστη απόσταση συνδετήρων έναντι λυγισμού}
  basis: corrected
  note:
    en: The formula for δ is printed as a chain of inequalities. Its value is held between 5 and 6.
    el: Η σχέση του δ είναι τυπωμένη ως αλυσίδα ανισοτήτων. Η τιμή του περιορίζεται μεταξύ 5 και 6.
  for: section
  derive: buckling_spacing
  symbol: s_max
  unit: mm
  let:
    δ: clamp(2.5 * rebar.strength_ratio + 2.25, 5, 6)
  value: δ * bars.diameter
  examples:
    - given: {rebar.strength_ratio: 1.15, bars.diameter: 32 mm}
      expect: {value: 164.0 mm}
    - change: {rebar.strength_ratio: 1.05}
      expect: {value: 160.0 mm}
    - change: {rebar.strength_ratio: 1.7}
      expect: {value: 192.0 mm}

- id: oamg-fb.bar-buckling-spacing
  clause: 4.2.2(1)
  title: {en: Hoop spacing against buckling of the bars, el: Απόσταση συνδετήρων έναντι λυγισμού των ράβδων}
  basis: text
  for: hinge
  only: not given(pier.steel)
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
  require: pier.section.hoops.spacing <= pier.section.buckling_spacing
  examples:
    - given: {pier.section: {rebar: {strength_ratio: 1.15}, bars: {diameter: 32 mm}, hoops: {spacing: 175 mm}}}
      expect: {status: fail, utilisation: 1.067}
    - change: {pier.section.hoops.spacing: 164 mm}
      expect: {status: pass, utilisation: 1.000}
    - change: {potential_only: true, analysis.behaviour_factor: {x: 1, y: 1}}
      expect: {status: not-applicable}

- id: oamg-fb.bars-per-leg
  clause: 4.2.2(3)
  title: {en: Bars that one leg holds, el: Ράβδοι που συγκρατεί ένα σκέλος}
  basis: text
  note:
    en: The legs are taken to be spread as evenly as the bars allow.
    el: Τα σκέλη θεωρούνται κατανεμημένα όσο πιο ομοιόμορφα επιτρέπουν οι ράβδοι.
  for: section
  case: direction
  derive: bars_per_leg
  symbol: n_t
  value:
    - hoops.bars_per_tie if shape == 'box'
    - ceil((bars.per_side[across] - 1) / (hoops.legs[direction] - 1)) otherwise
  equivalent_mutants: {"value: 1": Less than one bar is lost in the rounding up.}
  examples:
    - given: {shape: rectangle, bars.per_side: {x: 13, y: 19}, hoops.legs: {x: 10, y: 12}}
      expect: {value: 2.000}
    - change: {shape: rectangle}
      case: y
      expect: {value: 2.000}
    - change: {bars.per_side.y: 10}
      expect: {value: 1.000}
    - change: {bars.per_side.y: 101, hoops.legs.x: 2}
      expect: {value: 100.0}
    - given: {shape: box, hoops.bars_per_tie: 3}
      expect: {value: 3.000}

- id: oamg-fb.held-spacing
  clause: 4.2.2(3)
  title: {en: Distance between held bars, el: Απόσταση συγκρατούμενων ράβδων}
  basis: text
  for: section
  case: direction
  derive: held_spacing
  symbol: s_T
  unit: mm
  value: bars_per_leg[direction] * (size[across] - 2 * bar_inset) / (bars.per_side[across] - 1)
  examples:
    - given: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
      expect: {value: 271.6 mm}

- id: oamg-fb.bar-restraint
  clause: 4.2.2(3)
  title: {en: Restraint of the bars along straight faces, el: Συγκράτηση ράβδων σε ευθύγραμμες παρειές}
  basis: text
  for: hinge
  only: not given(pier.steel) and not pier.section.round and pier.section.hoops.kind == 'ties'
  case: direction
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
  require: pier.section.held_spacing[direction] <= 200 mm and pier.section.bars_per_leg[direction] <= 2
  adjust: ["pier.section.hoops.legs[direction]"]
  examples:
    - given: {pier.section: {shape: rectangle, hoops: {kind: ties}, held_spacing: {x: 150 mm}, bars_per_leg: {x: 1}}}
      expect: {status: pass, utilisation: 0.7500}
    - change: {pier.section.bars_per_leg.x: 3}
      expect: {status: fail, utilisation: 1.500}

- id: oamg-fb.hooks-allowed
  clause: 4.2.2(3)
  title: {en: The hooks of the ties are allowed, el: Οι γάντζοι των συνδέσμων είναι επιτρεπτοί}
  basis: text
  for: hinge
  derive: hooks_allowed
  value: pier.section.hoops.tie_ends in ['closed-hoops', 'both-135'] or (pier.section.hoops.tie_ends == 'alternating-90' and axial_ratio <= 0.30)
  examples:
    - given: {pier.section.hoops.tie_ends: alternating-90, axial_ratio: 0.30}
      expect: {value: true}
    - change: {axial_ratio: 0.305}
      expect: {value: false}
    - change: {pier.section.hoops.tie_ends: one-sided-90}
      expect: {value: false}
    - change: {pier.section.hoops.tie_ends: both-135, axial_ratio: 0.5}
      expect: {value: true}

- id: oamg-fb.tie-hooks
  clause: 4.2.2(3)
  title: {en: Hooks of the ties, el: Γάντζοι εγκάρσιων συνδέσμων}
  basis: text
  for: hinge
  only: not given(pier.steel) and not pier.section.round and pier.section.hoops.kind == 'ties'
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
  require: hooks_allowed
  examples:
    - given: {pier.section: {shape: box, hoops: {kind: ties, tie_ends: both-135}}}
      expect: {status: pass}
    - change: {pier.section.hoops.tie_ends: both-90}
      expect: {status: fail}

- id: oamg-fb.required-leg-area
  clause: 4.2.2(4)
  title: {en: Area that one leg needs, el: Απαιτούμενο εμβαδόν ενός σκέλους}
  basis: corrected
  note:
    en: (4.8) holds only in mm² and m, and is read as a minimum, with fyt in the denominator.
    el: Η (4.8) ισχύει μόνο σε mm² και m και διαβάζεται ως ελάχιστη τιμή, με το fyt στον παρονομαστή.
  for: section
  case: direction
  derive: required_leg_area
  symbol: A_t,req
  unit: mm^2
  let:
    ΣA_s: {value: "bars_per_leg[direction] * bar_area", unit: mm^2}
  value: ΣA_s * rebar.fyk / (1.6 * hoop_strength) * (hoops.spacing / 1 m)
  examples:
    - given: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
      expect: {value: 175.9 mm^2}
    - change: {hoops.rebar.fyk: 400 MPa}
      expect: {value: 219.9 mm^2}

- id: oamg-fb.leg-area
  clause: 4.2.2(4)
  title: {en: Area of the legs against buckling, el: Εμβαδόν σκελών έναντι λυγισμού}
  basis: text
  for: hinge
  only: not given(pier.steel) and not pier.section.round and pier.section.hoops.kind == 'ties'
  case: direction
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
  require: pier.section.hoop_area >= pier.section.required_leg_area[direction]
  adjust: [pier.section.hoops.spacing, pier.section.hoops.diameter]
  examples:
    - given: {pier.section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}}
      expect: {status: fail, utilisation: 1.556}
    - change: {pier.section.hoops.spacing: 100 mm}
      expect: {status: pass, utilisation: 0.8889}

- id: oamg-fb.spiral-ratio
  clause: 4.2.2(5)
  title: {en: Ratio of circular hoops, el: Ποσοστό κυκλικών συνδετήρων}
  basis: text
  for: section
  derive: spiral_ratio
  symbol: ρ_s
  unit: "%"
  value: 4 * hoop_area / (hoops.spacing * spiral_diameter)
  examples:
    - given: {hoops: {diameter: 14 mm, spacing: 125 mm}, spiral_diameter: 1.036 m}
      expect: {value: 0.4755 %}

- id: oamg-fb.least-spiral-ratio
  clause: 4.2.2(5)
  title: {en: Ratio of circular hoops that holds the bars, el: Ποσοστό κυκλικών συνδετήρων που συγκρατεί τις ράβδους}
  basis: text
  for: section
  derive: least_spiral_ratio
  symbol: ρ_min
  unit: "%"
  value: 0.0052 * spiral_diameter / bars.diameter * rebar.fyk / hoop_strength * steel_ratio
  examples:
    - given: {spiral_diameter: 1.036 m, bars.diameter: 25 mm, rebar.fyk: 500 MPa, steel_ratio: 2.43 %}
      expect: {value: 0.5236 %}

- id: oamg-fb.spiral-against-buckling
  clause: 4.2.2(5)
  title: {en: Circular hoops against buckling, el: Κυκλικοί συνδετήρες έναντι λυγισμού}
  basis: text
  for: hinge
  only: not given(pier.steel) and (pier.section.round or pier.section.hoops.kind != 'ties')
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
  require: pier.section.spiral_ratio >= pier.section.least_spiral_ratio
  adjust: [pier.section.hoops.spacing, pier.section.hoops.diameter]
  examples:
    - given: {pier.section: {shape: circle, diameter: 2.0 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, count: 48}, hoops: {kind: spiral, diameter: 16 mm, spacing: 55 mm}}}
      expect: {status: pass, utilisation: 0.4847}
    - change: {pier.section.hoops.spacing: 150 mm}
      expect: {status: fail, utilisation: 1.322}
    - change: {pier.section.hoops.spacing: 150 mm, pier.section.hoops.kind: ties}
      expect: {status: fail, utilisation: 1.322}
    - given:
        pier.section:
          {shape: rectangle, spiral_diameter: 1.2 m, steel_ratio: 1.5 %, rebar.fyk: 500 MPa, bars.diameter: 25 mm, hoops: {kind: spiral, diameter: 14 mm, spacing: 100 mm}}
      expect: {status: pass, utilisation: 0.7296}

- id: oamg-fb.bars-restrained
  clause: 4.3(3)
  title: {en: The bars are held as 4.2.2 requires, el: Οι ράβδοι συγκρατούνται κατά την 4.2.2}
  basis: text
  for: hinge
  derive: bars_restrained
  value: >-
    pier.section.hoops.spacing <= pier.section.buckling_spacing and hooks_allowed
    and max(pier.section.held_spacing.x, pier.section.held_spacing.y) <= 200 mm
    and max(pier.section.bars_per_leg.x, pier.section.bars_per_leg.y) <= 2
    and pier.section.hoop_area >= max(pier.section.required_leg_area.x, pier.section.required_leg_area.y)
  examples:
    - given: {hooks_allowed: true, pier.section: {hoops: {spacing: 100 mm}, buckling_spacing: 128 mm, held_spacing: {x: 150 mm, y: 200 mm}, bars_per_leg: {x: 1, y: 2}, hoop_area: 150 mm^2, required_leg_area: {x: 40 mm^2, y: 80 mm^2}}}
      expect: {value: true}
    - change: {pier.section.held_spacing.y: 205 mm}
      expect: {value: false}
    - change: {pier.section.bars_per_leg.y: 2.05}
      expect: {value: false}
    - change: {pier.section.hoops.spacing: 130 mm}
      expect: {value: false}
    - change: {pier.section.hoop_area: 70 mm^2}
      expect: {value: false}
    - change: {hooks_allowed: false}
      expect: {value: false}

- id: oamg-fb.potential-hinge-spacing
  clause: 4.2.2(6)
  title: {en: Hoop spacing at a potential hinge, el: Απόσταση συνδετήρων σε ενδεχόμενη πλαστική άρθρωση}
  basis: text
  for: hinge
  only: not given(pier.steel)
  when:
    - if: not yielding.x and not yielding.y
      else: {en: "With q above 1, 4.2.2(1) holds.", el: Για q μεγαλύτερο από 1 ισχύει η 4.2.2(1).}
    - if: r > 0.75
      else: {en: The moment stays within 75 % of the resistance., el: Η ροπή δεν υπερβαίνει το 75 % της αντοχής.}
  note:
    en: The resistance is a lower bound, usually within half a percent.
    el: Η αντοχή είναι κάτω όριο, με απόκλιση συνήθως έως μισό τοις εκατό.
  let:
    r:
      value: max(sqrt(row.moment^2 + row.other_moment^2) / bending_resistance_floor(pier.section.bridge_model, row.axial, moment_angle(bending_angle[row.direction], row.moment, row.other_moment)) for row in forces)
      en: Largest ratio of moment to resistance
      el: Μέγιστος λόγος ροπής προς αντοχή
  require: pier.section.hoops.spacing <= 2 * pier.section.buckling_spacing
  examples:
    - given: {analysis.behaviour_factor: {x: 1, y: 1}, pier.section: {shape: circle, diameter: 2.0 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, count: 48}, hoops: {kind: spiral, diameter: 16 mm, spacing: 55 mm}}, forces: [{direction: y, axial: 8300 kN, moment: 10235 kN·m, other_moment: 7676 kN·m}]}
      expect: {status: pass, utilisation: 0.1677}
    - change: {pier.section.hoops.spacing: 400 mm}
      expect: {status: fail, utilisation: 1.220}
    - change: {forces: [{direction: y, axial: 8300 kN, moment: 9966 kN·m, other_moment: 7474 kN·m}]}
      expect: {status: not-applicable}
    - change: {analysis.behaviour_factor.x: 1.5}
      expect: {status: not-applicable}
