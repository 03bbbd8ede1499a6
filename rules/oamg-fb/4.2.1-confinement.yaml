- id: oamg-fb.bar-grade
  clause: 4.2(1)
  title: {en: Grade of the longitudinal bars, el: Ποιότητα χάλυβα διαμήκους οπλισμού}
  basis: text
  for: pier
  only: not given(steel)
  require: 400 MPa <= section.rebar.fyk <= 500 MPa
  yes_no: true
  examples:
    - given: {section.rebar.fyk: 500 MPa}
      expect: {status: pass}
    - given: {section.rebar.fyk: 400 MPa}
      expect: {status: pass}
    - given: {section.rebar.fyk: 390 MPa}
      expect: {status: fail}
    - given: {section.rebar.fyk: 510 MPa}
      expect: {status: fail}

- id: oamg-fb.probable-hinge
  clause: 4.2.1(1)
  title: {en: A plastic hinge is probable, el: Πιθανή πλαστική άρθρωση}
  basis: text
  for: hinge
  derive: probable
  value: not (given(potential_only) and potential_only) or yielding.x or yielding.y
  examples:
    - given: {potential_only: true, analysis.behaviour_factor: {x: 1, y: 1}}
      expect: {value: false}
    - change: {analysis.behaviour_factor.y: 1.5}
      expect: {value: true}
    - change: {potential_only: ~}
      expect: {value: true}

- id: oamg-fb.compressed-hinge
  clause: 4.2.1(1)
  title: {en: The axial force calls for confinement, el: Η αξονική δύναμη επιβάλλει περίσφιγξη}
  basis: text
  function: calls_for_confinement
  of: {η_k: number}
  value: η_k >= 0.08
  examples:
    - given: {η_k: 0.08}
      expect: {value: true}
    - given: {η_k: 0.079}
      expect: {value: false}

- id: oamg-fb.exempt-box
  clause: 4.3(3)
  title: {en: A box that needs no confinement, el: Κιβωτιοειδής διατομή που απαλλάσσεται από περίσφιγξη}
  basis: text
  for: hinge
  derive: exempt_box
  value: pier.section.shape == 'box' and axial_ratio <= 0.20 and bars_restrained
  examples:
    - given: {pier.section.shape: box, axial_ratio: 0.20, bars_restrained: true}
      expect: {value: true}
    - change: {axial_ratio: 0.205}
      expect: {value: false}
    - change: {bars_restrained: false}
      expect: {value: false}
    - change: {pier.section.shape: hollow-circle}
      expect: {value: false}

- id: oamg-fb.needs-confinement
  clause: 4.2.1(1)
  title: {en: The hinge needs confinement, el: Η άρθρωση χρειάζεται περίσφιγξη}
  basis: text
  for: hinge
  derive: needs_confinement
  value: probable and calls_for_confinement(axial_ratio) and not exempt_box
  examples:
    - given: {pier.section.shape: circle, axial_ratio: 0.1}
      expect: {value: true}
    - change: {axial_ratio: 0.05}
      expect: {value: false}

- id: oamg-fb.spiral-diameter
  clause: 4.2.1(4)
  title: {en: Diameter of the spiral, el: Διάμετρος σπείρας}
  basis: text
  for: section
  derive: spiral_diameter
  symbol: D_s
  unit: m
  value: if round then core.x else hoops.spiral_diameter
  examples:
    - given: {shape: circle, diameter: 2 m, cover: 50 mm, hoops.diameter: 16 mm}
      expect: {value: 1.884 m}
    - given: {shape: rectangle, hoops.spiral_diameter: 1.2 m}
      expect: {value: 1.200 m}

- id: oamg-fb.hoop-ratio
  clause: 4.2.1(4)
  title: {en: Ratio of transverse reinforcement, el: Γεωμετρικό ποσοστό εγκάρσιου οπλισμού}
  basis: text
  note:
    en: In a box the lesser ratio counts, that of the hoops along the walls or that of the ties through them. In a hollow circle only the outer hoop counts.
    el: Σε κιβώτιο λαμβάνεται το μικρότερο ποσοστό, των συνδετήρων κατά μήκος των τοιχωμάτων ή των συνδέσμων εγκάρσια σε αυτά. Σε κοίλη κυκλική διατομή λαμβάνεται μόνο ο εξωτερικός συνδετήρας.
  for: section
  case: direction
  derive: hoop_ratio
  symbol: ρ_s
  unit: "%"
  value:
    - 4 * hoop_area / (hoops.spacing * spiral_diameter) if hoops.kind != 'ties'
    - hoops.legs[direction] * hoop_area / (hoops.spacing * core[across]) if shape != 'box'
    - min(hoops.legs[direction] / (2 * wall_core), 1 / held_spacing[direction]) * hoop_area / hoops.spacing otherwise
  examples:
    - given: {shape: circle, diameter: 2.0 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, count: 48}, hoops: {kind: spiral, diameter: 16 mm, spacing: 55 mm}}
      expect: {value: 0.7762 %}
    - given: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
      expect: {value: 0.3637 %}
    - given: {shape: box, size: {x: 2.4 m, y: 4.2 m}, wall: 0.38 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 25 mm, per_side: {x: 14, y: 24}, inner_per_side: {x: 8, y: 16}}, hoops: {kind: ties, diameter: 14 mm, spacing: 120 mm, legs: {x: 4, y: 4}, bars_per_tie: 1}}
      expect: {value: 0.7291 %}
    - change: {hoops.legs.x: 2}
      expect: {value: 0.4823 %}

- id: oamg-fb.mechanical-confinement
  clause: 4.2.1(3)
  title: {en: Mechanical ratio of confining reinforcement, el: Μηχανικό ποσοστό οπλισμού περίσφιγξης}
  basis: text
  for: section
  case: direction
  derive: mechanical_confinement
  symbol: ω
  value: design_steel_strength(hoop_strength) / design_concrete_strength * hoop_ratio[direction]
  examples:
    - given: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
      case: y
      expect: {value: 0.08323}

- id: oamg-fb.required-confinement
  clause: 4.2.1(2)
  title: {en: Confinement required, el: Απαιτούμενο μηχανικό ποσοστό περίσφιγξης}
  basis: corrected
  note:
    en: (4.2) and (4.3) are printed as chains of inequalities. The larger of the formula and its floor is required, and (4.3) holds for circular hoops too.
    el: Οι (4.2) και (4.3) είναι τυπωμένες ως αλυσίδες ανισοτήτων. Απαιτείται η μεγαλύτερη από την τιμή της σχέσης και το κατώτατο όριο, και η (4.3) ισχύει και για κυκλικούς συνδετήρες.
  function: required_confinement
  symbol: ω_req
  of: {S: section, η_k: number}
  value:
    - max(0.5 * S.area / S.core_area * η_k - 0.07, 0.12) if S.hoops.kind == 'ties'
    - max(0.7 * S.area / S.core_area * η_k - 0.10, 0.18) otherwise
  examples:
    - given: {S: {area: 3.3 m^2, core_area: 3 m^2, hoops: {kind: ties}}, η_k: 0.5}
      expect: {value: 0.2050}
    - change: {η_k: 0.2}
      expect: {value: 0.1200}
    - change: {S.hoops.kind: spiral}
      expect: {value: 0.2850}
    - change: {S.hoops.kind: circular, η_k: 0.2}
      expect: {value: 0.1800}

- id: oamg-fb.provided-confinement
  clause: 4.2.3(1)
  title: {en: "Confinement provided, in the worse direction", el: Διατιθέμενο μηχανικό ποσοστό περίσφιγξης στη δυσμενέστερη διεύθυνση}
  basis: text
  note:
    en: A wall designed with q up to 1.5 along its length needs no confinement in that direction.
    el: Τοιχοειδές βάθρο με q έως 1,5 στην επιμήκη διεύθυνση δεν χρειάζεται περίσφιγξη στη διεύθυνση αυτή.
  for: pier
  derive: provided_confinement
  symbol: ω
  value:
    - section.mechanical_confinement.x if wall_like and section.size.y > section.size.x and not ductile_along.y
    - section.mechanical_confinement.y if wall_like and section.size.x > section.size.y and not ductile_along.x
    - min(section.mechanical_confinement.x, section.mechanical_confinement.y) otherwise
  examples:
    - given: {wall_like: true, section: {size: {x: 1 m, y: 6 m}, mechanical_confinement: {x: 0.15, y: 0.05}}, analysis.behaviour_factor: {x: 3, y: 1.5}}
      expect: {value: 0.1500}
    - change: {analysis.behaviour_factor.y: 2}
      expect: {value: 0.0500}
    - change: {wall_like: false}
      expect: {value: 0.0500}
    - given: {wall_like: true, section: {size: {x: 6 m, y: 1 m}, mechanical_confinement: {x: 0.04, y: 0.14}}, analysis.behaviour_factor: {x: 1.5, y: 3}}
      expect: {value: 0.1400}

- id: oamg-fb.confinement
  clause: 4.2.1(2)
  title: {en: Confining reinforcement, el: Οπλισμός περίσφιγξης}
  basis: text
  for: hinge
  only: not given(pier.steel)
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
    - if: calls_for_confinement(axial_ratio)
      else: {en: "With ηk below 0.08, 4.2.6 holds.", el: "Για ηk μικρότερο από 0,08 ισχύει η 4.2.6."}
    - if: not exempt_box
      else: {en: "A box with ηk up to 0.20 whose bars are held against buckling is exempt, by 4.3(3).", el: "Κιβωτιοειδής διατομή με ηk έως 0,20 και ράβδους εξασφαλισμένες έναντι λυγισμού απαλλάσσεται, κατά την 4.3(3)."}
  let:
    ω_req: required_confinement(pier.section, axial_ratio)
  require: pier.provided_confinement >= ω_req
  adjust: [pier.section.hoops.spacing, pier.section.hoops.diameter]
  examples:
    - given: {pier.section: {shape: circle, diameter: 2.0 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, count: 48}, hoops: {kind: spiral, diameter: 16 mm, spacing: 55 mm}}, capacity_axial_force: 11200 kN}
      expect: {status: fail, utilisation: 1.067}
    - change: {pier.section.hoops.spacing: 50 mm}
      expect: {status: pass, utilisation: 0.9698}
    - change: {capacity_axial_force: 7000 kN}
      expect: {status: not-applicable}
    - given: {pier.section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}, pier.height: 7.5 m, capacity_axial_force: 56160 kN}
      expect: {status: fail, utilisation: 1.934}
    - given: {pier.section: {shape: box, size: {x: 2.4 m, y: 4.2 m}, wall: 0.38 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 25 mm, per_side: {x: 14, y: 24}, inner_per_side: {x: 8, y: 16}}, hoops: {kind: ties, diameter: 14 mm, spacing: 120 mm, legs: {x: 4, y: 4}, bars_per_tie: 1}}, pier.section.hoops.tie_ends: both-135, capacity_axial_force: 12600 kN}
      expect: {status: not-applicable}

- id: oamg-fb.spiral-overlap
  clause: 4.2.1(4)
  title: {en: Overlap of interlocking spirals, el: Επικάλυψη σπειρών}
  basis: text
  for: pier
  only: not given(steel) and not section.round and section.hoops.kind != 'ties'
  require: section.hoops.spiral_centres <= 0.6 * section.hoops.spiral_diameter
  examples:
    - given: {section: {shape: rectangle, hoops: {kind: spiral, spiral_diameter: 1.5 m, spiral_centres: 0.8 m}}}
      expect: {status: pass, utilisation: 0.8889}
    - change: {section.hoops.spiral_centres: 1 m}
      expect: {status: fail, utilisation: 1.111}

- id: oamg-fb.least-core
  clause: 4.2.1(5)
  title: {en: Least size of the confined section, el: Ελάχιστη διάσταση περισφιγμένης διατομής}
  basis: text
  note:
    en: For a hollow section, that of its outline.
    el: Για κοίλη διατομή, της εξωτερικής περιμέτρου.
  for: section
  derive: least_core
  symbol: b_min
  unit: m
  value:
    - min(core.x, core.y) if shape in ['circle', 'rectangle']
    - min(depth.x, depth.y) otherwise
  examples:
    - given: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
      expect: {value: 1.688 m}
    - given: {shape: box, size: {x: 4.2 m, y: 2.4 m}}
      expect: {value: 2.400 m}

- id: oamg-fb.confining-hoops
  clause: 4.2.1(5)
  title: {en: Spacing and size of confining hoops, el: Απόσταση και διάμετρος συνδετήρων περίσφιγξης}
  basis: text
  for: hinge
  only: not given(pier.steel)
  when:
    - if: needs_confinement
      else: {en: The hinge needs no confinement., el: Η άρθρωση δεν χρειάζεται περίσφιγξη.}
  require: pier.section.hoops.spacing <= pier.section.least_core / 5 and pier.section.hoops.diameter >= 10 mm
  examples:
    - given: {needs_confinement: true, pier.section: {least_core: 0.8 m, hoops: {spacing: 150 mm, diameter: 12 mm}}}
      expect: {status: pass, utilisation: 0.9375}
    - change: {pier.section.hoops.diameter: 8 mm}
      expect: {status: fail, utilisation: 1.250}

- id: oamg-fb.leg-spacing
  clause: 4.2.1(5)
  title: {en: Distance between hoop legs, el: Απόσταση σκελών συνδετήρων}
  basis: text
  note:
    en: The legs of a solid section are taken as evenly spaced.
    el: Τα σκέλη συμπαγούς διατομής θεωρούνται ισαπέχοντα.
  for: section
  case: direction
  derive: leg_spacing
  symbol: c
  unit: mm
  value:
    - held_spacing[direction] if shape == 'box'
    - core[across] / (hoops.legs[direction] - 1) otherwise
  examples:
    - given: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}
      expect: {value: 191.4 mm}
    - given: {shape: box, held_spacing.x: 176 mm}
      expect: {value: 176.0 mm}

- id: oamg-fb.confining-legs
  clause: 4.2.1(5)
  title: {en: Distance between confining legs, el: Απόσταση σκελών περίσφιγξης}
  basis: text
  for: hinge
  only: not given(pier.steel) and pier.section.hoops.kind == 'ties'
  when:
    - if: needs_confinement
      else: {en: The hinge needs no confinement., el: Η άρθρωση δεν χρειάζεται περίσφιγξη.}
  let:
    c:
      - pier.section.leg_spacing.x if pier.wall_like and pier.section.size.y > pier.section.size.x and not ductile_along.y
      - pier.section.leg_spacing.y if pier.wall_like and pier.section.size.x > pier.section.size.y and not ductile_along.x
      - max(pier.section.leg_spacing.x, pier.section.leg_spacing.y) otherwise
    c_max: min(pier.section.least_core / 3, 200 mm)
  require: c <= c_max
  adjust: [pier.section.hoops.legs.x, pier.section.hoops.legs.y]
  examples:
    - given: {needs_confinement: true, pier.wall_like: false, pier.section: {size: {x: 1 m, y: 6 m}, least_core: 0.9 m, leg_spacing: {x: 180 mm, y: 220 mm}, hoops: {kind: ties}}, analysis.behaviour_factor: {x: 1.5, y: 1.5}}
      expect: {status: fail, utilisation: 1.100}
    - change: {pier.wall_like: true}
      expect: {status: pass, utilisation: 0.9000}
    - change: {pier.wall_like: true, pier.section.size: {x: 6 m, y: 1 m}, pier.section.leg_spacing.x: 400 mm}
      expect: {status: fail, utilisation: 1.100}
    - change: {pier.section.least_core: 0.45 m}
      expect: {status: fail, utilisation: 1.467}

- id: oamg-fb.required-confined-length
  clause: 4.2.1(6)
  title: {en: Confined length required, el: Απαιτούμενο μήκος περίσφιγξης}
  basis: text
  for: hinge
  derive: required_confined_length
  symbol: L_h
  unit: m
  let:
    L_0: max(pier.section.depth.x, pier.section.depth.y, moment_fall_length)
  value:
    - 1.5 * L_0 if axial_ratio > 0.30
    - L_0 otherwise
  examples:
    - given: {pier.section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}}, length_to_80_percent_moment: 1.5 m, axial_ratio: 0.30}
      expect: {value: 2.600 m}
    - change: {length_to_80_percent_moment: 3 m, axial_ratio: 0.305}
      expect: {value: 4.500 m}

- id: oamg-fb.confined-length
  clause: 4.2.1(6)
  title: {en: Confined length, el: Μήκος περίσφιγξης}
  basis: text
  note:
    en: A box that 4.3(3) exempts from confinement must still hold its bars over this length.
    el: Κιβωτιοειδής διατομή που απαλλάσσεται κατά την 4.3(3) πρέπει και πάλι να συγκρατεί τις ράβδους της στο μήκος αυτό.
  for: hinge
  only: not given(pier.steel)
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
    - if: calls_for_confinement(axial_ratio)
      else: {en: "With ηk below 0.08, 4.2.6 holds.", el: "Για ηk μικρότερο από 0,08 ισχύει η 4.2.6."}
  require: confined_length >= required_confined_length
  examples:
    - given: {pier.section: {shape: circle, diameter: 2 m}, length_to_80_percent_moment: 1.3 m, axial_ratio: 0.12, confined_length: 2.5 m}
      expect: {status: pass, utilisation: 0.8000}
    - change: {axial_ratio: 0.35}
      expect: {status: fail, utilisation: 1.200}
    - change: {axial_ratio: 0.05}
      expect: {status: not-applicable}

- id: oamg-fb.confinement-transition
  clause: 4.2.1(7)
  title: {en: Hoops beyond the confined length, el: Συνδετήρες πέρα από το μήκος περίσφιγξης}
  basis: text
  note:
    en: Within twice the required confined length, the weakest zone must have half the confinement that the hinge needs.
    el: Έως το διπλάσιο του απαιτούμενου μήκους περίσφιγξης, η ασθενέστερη ζώνη πρέπει να έχει το μισό της απαιτούμενης περίσφιγξης.
  for: hinge
  only: not given(pier.steel)
  when:
    - if: needs_confinement
      else: {en: The hinge needs no confinement., el: Η άρθρωση δεν χρειάζεται περίσφιγξη.}
  let:
    L_2: min(2 * required_confined_length, pier.height)
    ω_tr:
      - pier.provided_confinement * pier.section.hoops.spacing / transition_spacing if transition_length > 0
      - pier.provided_confinement otherwise
    ω:
      - pier.provided_confinement if confined_length >= L_2
      - ω_tr if confined_length + transition_length >= L_2
      - min(ω_tr, pier.shaft_section.mechanical_confinement.x, pier.shaft_section.mechanical_confinement.y) otherwise
    ω_req: required_confinement(pier.section, axial_ratio)
  require: ω >= 0.50 * ω_req
  adjust: [transition_spacing, transition_length]
  examples:
    - given: {needs_confinement: true, axial_ratio: 0.1, required_confined_length: 2 m, confined_length: 2 m, transition_length: 2 m, transition_spacing: 200 mm, pier.height: 9 m, pier.provided_confinement: 0.14, pier.section: {area: 3.3 m^2, core_area: 3 m^2, hoops: {kind: ties, spacing: 100 mm}}, pier.shaft_section: {mechanical_confinement: {x: 0.05, y: 0.04}}}
      expect: {status: pass, utilisation: 0.8571}
    - change: {transition_length: 1.9 m}
      expect: {status: fail, utilisation: 1.500}
    - change: {transition_length: 0 m, transition_spacing: ~}
      expect: {status: fail, utilisation: 1.500}
    - change: {confined_length: 4 m}
      expect: {status: pass, utilisation: 0.4286}

- id: oamg-fb.hinge-anchorage
  clause: 4.2.1(7)
  title: {en: Anchorage of the bars of a hinge, el: Αγκύρωση των ράβδων της άρθρωσης}
  basis: text
  for: hinge
  only: not given(pier.steel)
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
  require: anchorage_length >= 1.25 * as_stated(stated_anchorage_length)
  examples:
    - given: {anchorage_length: 1.6 m, stated_anchorage_length: 1.2 m}
      expect: {status: pass, utilisation: 0.9375}
    - change: {anchorage_length: 1.2 m}
      expect: {status: fail, utilisation: 1.250}
