# Piles: 4.2.1(8), with their part of 2.7, 4.2.2 and 4.2.5.
- id: oamg-fb.governing-pile
  clause: 4.2.1(8)
  title: {en: The governing pile of the foundation is described, el: Περιγράφεται ο δυσμενέστερος πάσσαλος της θεμελίωσης}
  basis: text
  note:
    en: One of the piles listed for the pier must carry the load stated for its governing pile, less 2 % for rounding.
    el: Ένας από τους πασσάλους που δίνονται για το βάθρο πρέπει να φέρει το φορτίο του δυσμενέστερου πασσάλου του, με ανοχή 2 % για στρογγυλεύσεις.
  for: pier
  when:
    - if: foundation.pile_count > 0
      else: {en: The pier stands on a footing., el: Το βάθρο εδράζεται σε πέδιλο.}
  require: max(p.permanent_axial for p in piles) >= 0.98 * foundation.permanent_load
  examples:
    - given: {foundation: {pile_count: 4, permanent_load: 3000 kN}, piles: [{permanent_axial: 3000 kN}]}
      expect: {status: pass, utilisation: 0.9800}
    - change: {piles: [{permanent_axial: 2000 kN}]}
      expect: {status: fail, utilisation: 1.470}
    - change: {piles: []}
      expect: {status: incomplete}
    - change: {foundation.pile_count: 0}
      expect: {status: not-applicable}

- id: oamg-fb.pile-capacity-factor
  clause: 4.2.1(8)
  title: {en: Capacity-design factor of the pile, el: Ικανοτικός συντελεστής πασσάλου}
  basis: text
  for: pile
  case: direction
  derive: capacity_factor
  symbol: α_C
  value:
    - pier.capacity_factor[direction] if given(pier)
    - bridge_capacity_factor[direction] if given(support)
    - missing(pier) otherwise
  examples:
    - given: {pier: {capacity_factor: {x: 1.6}}}
      expect: {value: 1.600}
    - given: {support: {kind: abutment}, bridge_capacity_factor.x: 1.9}
      expect: {value: 1.900}

- id: oamg-fb.pile-may-yield
  clause: 4.2.1(8)
  title: {en: The pile is not protected by a plastic hinge above it, el: Ο πάσσαλος δεν προστατεύεται από υπερκείμενη πλαστική άρθρωση}
  basis: text
  note:
    en: So it is without a capacity design, and where the capacity-design actions are the elastic ones.
    el: Αυτό ισχύει χωρίς ικανοτικό έλεγχο, καθώς και όταν οι ικανοτικές δράσεις είναι οι ελαστικές.
  for: pile
  derive: may_yield
  value: plastic_hinge != 'none' or not capacity_designed or capacity_factor.x >= analysis.behaviour_factor.x or capacity_factor.y >= analysis.behaviour_factor.y
  examples:
    - given: {plastic_hinge: none, capacity_designed: true, capacity_factor: {x: 1.6, y: 1.7}, analysis.behaviour_factor: {x: 3, y: 3}}
      expect: {value: false}
    - change: {capacity_designed: false}
      expect: {value: true}
    - change: {plastic_hinge: accessible}
      expect: {value: true}
    - change: {capacity_factor.y: 3}
      expect: {value: true}

- id: oamg-fb.pile-axial-ratio
  clause: 4.2.1(2)
  title: {en: Normalised axial force of the pile, el: Ανηγμένη αξονική δύναμη πασσάλου}
  basis: text
  for: pile
  derive: axial_ratio
  symbol: η_k
  let:
    N_c: permanent_axial + max(capacity_factor.x * abs(seismic_axial.x), capacity_factor.y * abs(seismic_axial.y))
  value: N_c / (section.concrete.fck * section.area)
  examples:
    - given: {permanent_axial: 3000 kN, seismic_axial: {x: 1000 kN, y: -2000 kN}, capacity_factor: {x: 2, y: 1.5}, section: {area: 1 m^2, concrete: {fck: 30 MPa}}}
      expect: {value: 0.2000}

- id: oamg-fb.pile-flexure
  clause: 2.7.3.2(1)
  title: {en: Flexure of a pile, el: Κάμψη πασσάλου}
  basis: text
  note:
    en: A pile that is not capacity-designed is checked for the seismic combination.
    el: Πάσσαλος χωρίς ικανοτικό σχεδιασμό ελέγχεται με τον σεισμικό συνδυασμό.
  for: pile
  case: direction
  let:
    α: if capacity_designed then capacity_factor[direction] else 1
    N_min: permanent_axial - α * abs(seismic_axial[direction])
    N_max: permanent_axial + α * abs(seismic_axial[direction])
    M_Ed: abs(permanent_moment[direction]) + α * abs(seismic_moment[direction])
    M_Rd: min(uniaxial_resistance(section.bridge_model, N_min, bending_angle[direction]), uniaxial_resistance(section.bridge_model, N_max, bending_angle[direction]))
  fails_if:
    - if: not carries(section, N_min) or not carries(section, N_max)
      because: {en: The section cannot carry the axial force., el: Η διατομή δεν μπορεί να παραλάβει την αξονική δύναμη.}
  require: M_Ed <= M_Rd
  adjust: [section.bars.diameter]
  examples:
    - given: {section: {shape: circle, diameter: 1.2 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 75 mm, bars: {diameter: 25 mm, count: 28}, hoops: {kind: spiral, diameter: 14 mm, spacing: 65 mm}}, capacity_designed: true, capacity_factor.x: 1.5, permanent_axial: 3000 kN, seismic_axial.x: -2000 kN, permanent_moment.x: -100 kN·m, seismic_moment.x: 2000 kN·m}
      expect: {status: fail, utilisation: 1.189}
    - change: {capacity_designed: false}
      expect: {status: pass, utilisation: 0.7206}
    - change: {seismic_axial.x: 7000 kN}
      expect: {status: fail}

- id: oamg-fb.pile-shear
  clause: 4.2.1(8)
  title: {en: Shear of a pile, el: Διάτμηση πασσάλου}
  basis: text
  note:
    en: A pile that may yield takes the shear of its own overstrength, at most the elastic one, on its confined core. With q up to 1.5 the shear is the elastic one.
    el: Πάσσαλος που μπορεί να διαρρεύσει ελέγχεται στον περισφιγμένο πυρήνα με την τέμνουσα της δικής του υπεραντοχής, το πολύ την ελαστική. Για q έως 1,5 λαμβάνεται η ελαστική τέμνουσα.
  for: pile
  case: direction
  let:
    q: analysis.behaviour_factor[direction]
    N_E: abs(seismic_axial[direction])
    M_o: overstrength_factor * uniaxial_resistance(section.bridge_model, permanent_axial + N_E, bending_angle[direction])
    α:
      - q if not ductile_along[direction]
      - capacity_factor[direction] if not may_yield
      - min((M_o + abs(permanent_moment[direction])) / abs(seismic_moment[direction]), q) otherwise
    V_C: abs(permanent_shear[direction]) + α * abs(seismic_shear[direction])
    γ_Bd: brittleness_factor(abs(permanent_shear[direction]) + q * abs(seismic_shear[direction]), V_C)
    V_Rd:
      - section.confined_shear_resistance[direction] if may_yield and ductile_along[direction]
      - truss_resistance(section, section.shear_steel[direction], section.hoops.spacing, section.web_width[direction], section.shear_depth[direction], strut_limit(permanent_axial - α * N_E)) otherwise
  require: V_C <= V_Rd / γ_Bd
  adjust: [section.hoops.spacing, section.hoops.diameter]
  examples:
    - given: {section: {shape: circle, diameter: 1.2 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 75 mm, bars: {diameter: 25 mm, count: 28}, hoops: {kind: spiral, diameter: 14 mm, spacing: 65 mm}}, may_yield: false, analysis.behaviour_factor.x: 3, capacity_factor.x: 1.5, permanent_axial: 3000 kN, seismic_axial.x: 1000 kN, permanent_moment.x: 100 kN·m, seismic_moment.x: 2500 kN·m, permanent_shear.x: -50 kN, seismic_shear.x: 700 kN}
      expect: {status: pass, utilisation: 0.4707}
    - change: {may_yield: true}
      expect: {status: fail, utilisation: 1.227}
    - change: {analysis.behaviour_factor.x: 1.5}
      expect: {status: pass, utilisation: 0.5884}

- id: oamg-fb.pile-confinement
  clause: 4.2.1(8)
  title: {en: Confinement at the head of a pile, el: Περίσφιγξη κεφαλής πασσάλου}
  basis: text
  for: pile
  when:
    - if: may_yield
      else: {en: Capacity design keeps the pile elastic., el: Ο ικανοτικός σχεδιασμός κρατά τον πάσσαλο ελαστικό.}
    - if: calls_for_confinement(axial_ratio)
      else: {en: With ηk below 0.08 no confinement is needed., el: "Για ηk μικρότερο από 0,08 δεν απαιτείται περίσφιγξη."}
  let:
    ω: min(section.mechanical_confinement.x, section.mechanical_confinement.y)
    ω_req: required_confinement(section, axial_ratio)
  require: ω >= ω_req
  adjust: [section.hoops.spacing, section.hoops.diameter]
  examples:
    - given: {section: {shape: circle, diameter: 1.2 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 75 mm, bars: {diameter: 25 mm, count: 28}, hoops: {kind: spiral, diameter: 14 mm, spacing: 65 mm}}, may_yield: true, axial_ratio: 0.15}
      expect: {status: pass, utilisation: 0.9055}
    - change: {section.hoops.spacing: 100 mm}
      expect: {status: fail, utilisation: 1.393}
    - change: {may_yield: false}
      expect: {status: not-applicable}

- id: oamg-fb.pile-confining-hoops
  clause: 4.2.1(8)
  title: {en: Spacing and size of the confining hoops of a pile, el: Απόσταση και διάμετρος συνδετήρων περίσφιγξης πασσάλου}
  basis: text
  note: {en: The limits are those of 4.2.1(5)., el: Τα όρια είναι της 4.2.1(5).}
  for: pile
  when:
    - if: may_yield
      else: {en: Capacity design keeps the pile elastic., el: Ο ικανοτικός σχεδιασμός κρατά τον πάσσαλο ελαστικό.}
    - if: calls_for_confinement(axial_ratio)
      else: {en: With ηk below 0.08 no confinement is needed., el: "Για ηk μικρότερο από 0,08 δεν απαιτείται περίσφιγξη."}
  require: section.hoops.spacing <= section.least_core / 5 and section.hoops.diameter >= 10 mm
  examples:
    - given: {section: {shape: circle, diameter: 0.6 m, cover: 75 mm, hoops: {diameter: 14 mm, spacing: 80 mm}}, may_yield: true, axial_ratio: 0.15}
      expect: {status: pass, utilisation: 0.9174}
    - {change: {section.hoops.spacing: 100 mm}, expect: {status: fail, utilisation: 1.147}}
    - {change: {section.hoops.diameter: 8 mm}, expect: {status: fail, utilisation: 1.250}}
    - {change: {may_yield: false}, expect: {status: not-applicable}}

- id: oamg-fb.pile-confined-length
  clause: 4.2.1(8)
  title: {en: Confined length below the pile cap, el: Μήκος περίσφιγξης κάτω από τον κεφαλόδεσμο}
  basis: text
  for: pile
  when:
    - if: may_yield
      else: {en: Capacity design keeps the pile elastic., el: Ο ικανοτικός σχεδιασμός κρατά τον πάσσαλο ελαστικό.}
  let:
    D: max(section.depth.x, section.depth.y)
  require: confined_length >= 2 * D
  examples:
    - given: {may_yield: true, section: {shape: circle, diameter: 1.2 m}, confined_length: 3 m}
      expect: {status: pass, utilisation: 0.8000}
    - change: {confined_length: 2 m}
      expect: {status: fail, utilisation: 1.200}

- id: oamg-fb.pile-interface
  clause: 4.2.1(8)
  title: {en: Pile at an interface of soil layers, el: Πάσσαλος σε διεπιφάνεια εδαφικών στρώσεων}
  basis: text
  for: pile_interface
  when:
    - if: pile.may_yield
      else: {en: Capacity design keeps the pile elastic., el: Ο ικανοτικός σχεδιασμός κρατά τον πάσσαλο ελαστικό.}
    - if: max(modulus_above / modulus_below, modulus_below / modulus_above) > 5
      else: {en: The shear moduli differ by a factor of 5 at most., el: Ο λόγος των μέτρων διάτμησης δεν υπερβαίνει το 5.}
    - if: not free_toe
      else: {en: The bearing layer does not fix the pile., el: Η στρώση έδρασης δεν πακτώνει τον πάσσαλο.}
  let:
    D: max(section.depth.x, section.depth.y)
    ω: min(section.mechanical_confinement.x, section.mechanical_confinement.y)
    ω_req: required_confinement(section, pile.axial_ratio)
    M_Rd: uniaxial_resistance(section.bridge_model, pile.permanent_axial, bending_angle.x)
    M_head: {value: "uniaxial_resistance(pile.section.bridge_model, pile.permanent_axial, bending_angle.x)", symbol: "M_Rd,h", en: Resistance at the head, el: Αντοχή στην κεφαλή}
  require: confined_length >= 2 * D and M_Rd >= M_head and (ω >= ω_req or not calls_for_confinement(pile.axial_ratio))
  examples:
    - given: {section: {shape: circle, diameter: 1.2 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 75 mm, bars: {diameter: 25 mm, count: 28}, hoops: {kind: spiral, diameter: 14 mm, spacing: 65 mm}}, pile.section: {shape: circle, diameter: 1.2 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 75 mm, bars: {diameter: 25 mm, count: 20}, hoops: {kind: spiral, diameter: 14 mm, spacing: 65 mm}}, pile.may_yield: true, pile.axial_ratio: 0.15, pile.permanent_axial: 3000 kN, modulus_above: 20 MPa, modulus_below: 102 MPa, free_toe: false, confined_length: 2.5 m}
      expect: {status: pass, utilisation: 0.9600}
    - change: {pile.section.bars.count: 32}
      expect: {status: fail}
    - change: {section.hoops.spacing: 100 mm}
      expect: {status: fail}
    - change: {modulus_below: 100 MPa}
      expect: {status: not-applicable}
    - change: {free_toe: true}
      expect: {status: not-applicable}

- id: oamg-fb.pile-bar-buckling
  clause: 4.2.2(6)
  title: {en: Buckling of the bars of a pile, el: Λυγισμός ράβδων πασσάλου}
  basis: text
  note:
    en: Where q is above 1 the head of an unprotected pile is a probable hinge, and 4.2.2(1) and (4.9) hold.
    el: Για q μεγαλύτερο από 1 η κεφαλή μη προστατευμένου πασσάλου είναι πιθανή άρθρωση και ισχύουν η 4.2.2(1) και η (4.9).
  for: pile
  case: direction
  when:
    - if: may_yield
      else: {en: Capacity design keeps the pile elastic., el: Ο ικανοτικός σχεδιασμός κρατά τον πάσσαλο ελαστικό.}
    - if: yielding[direction] or M_Ed > 0.75 * M_Rd
      else: {en: The moment stays within 75 % of the resistance., el: Η ροπή δεν υπερβαίνει το 75 % της αντοχής.}
  let:
    M_Ed: abs(permanent_moment[direction]) + abs(seismic_moment[direction])
    M_Rd: min(uniaxial_resistance(section.bridge_model, N, bending_angle[direction]) for N in [permanent_axial - seismic_axial[direction], permanent_axial + seismic_axial[direction]])
    s_max: if yielding[direction] then section.buckling_spacing else 2 * section.buckling_spacing
  require: >-
    if yielding[direction] and section.round
    then section.hoops.spacing <= s_max and section.spiral_ratio >= section.least_spiral_ratio
    else section.hoops.spacing <= s_max
  examples:
    - given: {section: {shape: circle, diameter: 1.2 m, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 75 mm, bars: {diameter: 25 mm, count: 28}, hoops: {kind: spiral, diameter: 14 mm, spacing: 65 mm}}, may_yield: true, analysis.behaviour_factor.x: 1, permanent_axial: 3000 kN, seismic_axial.x: 2000 kN, permanent_moment.x: 0 kN·m, seismic_moment.x: 2215 kN·m}
      expect: {status: pass, utilisation: 0.2537}
    - change: {seismic_moment.x: 2157 kN·m}
      expect: {status: not-applicable}
    - change: {analysis.behaviour_factor.x: 1.5, section.hoops.spacing: 150 mm}
      expect: {status: fail, utilisation: 1.171}
    - change: {analysis.behaviour_factor.x: 1.5, section.hoops.spacing: 125 mm, section.bars.count: 56}
      expect: {status: fail, utilisation: 1.102}

- id: oamg-fb.pile-minimum-reinforcement
  clause: 4.2.5(2)
  title: {en: Minimum reinforcement of a pile, el: Ελάχιστος οπλισμός πασσάλου}
  basis: text
  for: pile
  let:
    D: max(section.depth.x, section.depth.y)
    ρ_top: {value: 1 %, symbol: "ρ_min,1"}
    ρ_low: {value: if head_bars_depth >= 6 * D then 0.5 % else ρ_top, symbol: "ρ_min,2"}
  require: section.steel_ratio >= ρ_top and lower_section.steel_ratio >= ρ_low
  adjust: [section.bars.diameter, lower_section.bars.diameter, head_bars_depth]
  examples:
    - given: {section: {shape: circle, diameter: 1.2 m, steel_ratio: 1.25 %}, lower_section: {steel_ratio: 0.8 %}, head_bars_depth: 7.2 m}
      expect: {status: pass, utilisation: 0.8000}
    - change: {head_bars_depth: 7.1 m}
      expect: {status: fail, utilisation: 1.250}
    - change: {lower_section.steel_ratio: 0.4 %}
      expect: {status: fail, utilisation: 1.250}
