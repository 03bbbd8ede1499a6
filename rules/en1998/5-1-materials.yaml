# 5.1 to 5.3: scope, ductility classes, design strengths and the materials allowed.
- id: en1998.concrete-building
  clause: 5.1.1
  title: {en: Concrete building, el: Κτίριο από οπλισμένο σκυρόδεμα}
  basis: secondary
  derive: concrete_building
  value: building.material == 'concrete'
  examples:
    - given: {building.material: concrete}
      expect: {value: true}
    - change: {building.material: steel}
      expect: {value: false}

- id: en1998.ductile-concrete
  clause: 5.2.1
  title: {en: Concrete building of class DCM or DCH, el: Κτίριο από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ}
  basis: secondary
  derive: ductile_concrete
  value: concrete_building and building.ductility_class != 'DCL'
  examples:
    - given: {building.material: concrete, building.ductility_class: DCH}
      expect: {value: true}
    - change: {building.ductility_class: DCM}
      expect: {value: true}
    - change: {building.ductility_class: DCL}
      expect: {value: false}
    - change: {building.material: steel}
      expect: {value: false}

- id: en1998.high-ductility
  clause: 5.2.1
  title: {en: Concrete building of class DCH, el: Κτίριο από οπλισμένο σκυρόδεμα ΚΠΥ}
  basis: secondary
  derive: high_ductility
  value: concrete_building and building.ductility_class == 'DCH'
  examples:
    - given: {building.material: concrete, building.ductility_class: DCH}
      expect: {value: true}
    - change: {building.ductility_class: DCM}
      expect: {value: false}
    - change: {building.ductility_class: DCL}
      expect: {value: false}
    - change: {building.material: steel}
      expect: {value: false}

- id: en1998.concrete-scope
  clause: 5.1.1
  title: {en: Kind of construction, el: Είδος κατασκευής}
  basis: secondary
  when: ductile_concrete
  ask:
    en: Are all primary seismic members cast in place, with none prestressed and no flat slab among them?
    el: Είναι όλα τα κύρια σεισμικά μέλη έγχυτα επί τόπου, χωρίς προένταση και χωρίς μυκητοειδείς πλάκες ανάμεσά τους;
  concerns: [building.ductility_class]
  examples:
    - given: {ductile_concrete: true}
      expect: {status: review}
    - change: {ductile_concrete: false}
      expect: {status: not-applicable}

- id: en1998.wall-shear-share
  clause: 5.1.2
  title: {en: Share of the walls in the shear at the base, el: Ποσοστό της τέμνουσας βάσης που αναλαμβάνουν τα τοιχώματα}
  basis: unconfirmed
  note:
    en: The code classifies by shear resistance. The largest shears of the analysis stand in for it.
    el: Ο κανονισμός κατατάσσει με βάση τη διατμητική αντοχή. Στη θέση της λαμβάνονται οι μέγιστες τέμνουσες της ανάλυσης.
  case: direction
  when: concrete_building
  derive: wall_shear_share
  symbol: η_w
  unit: "%"
  let:
    V_w: sum(s.analysis_shear for s in members.wall_segments where position(s.storey) == 1 and s.wall.direction == direction)
    V_c: sum(c.analysis_shear[direction] for c in members.columns where position(c.storey) == 1 and c.role == 'primary')
  value: V_w / (V_w + V_c)
  examples:
    - given: {concrete_building: true, building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}], members.wall_segments: [{storey: L1, wall.direction: x, analysis_shear: 900 kN}, {storey: L1, wall.direction: y, analysis_shear: 400 kN}, {storey: L2, wall.direction: x, analysis_shear: 700 kN}], members.columns: [{storey: L1, role: primary, analysis_shear: {x: 200 kN, y: 150 kN}}, {storey: L1, role: secondary, analysis_shear: {x: 30 kN, y: 20 kN}}, {storey: L2, role: primary, analysis_shear: {x: 90 kN, y: 80 kN}}]}
      expect: {value: 81.82 %}
    - case: y
      expect: {value: 72.73 %}

- id: en1998.system-classification
  clause: 5.1.2
  title: {en: Structural system against the walls' share of the shear, el: Στατικό σύστημα έναντι του ποσοστού τέμνουσας των τοιχωμάτων}
  basis: unconfirmed
  case: direction
  when:
    - if: ductile_concrete
      else: {en: The building is not a concrete one of class DCM or DCH., el: Το κτίριο δεν είναι από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ.}
    - if: not (building.system[direction] in ['torsionally-flexible', 'inverted-pendulum'])
      else: {en: This system is not defined by its walls., el: Το σύστημα αυτό δεν ορίζεται από τα τοιχώματά του.}
  yes_no: true
  recommend: least_wall_share[direction] <= wall_shear_share[direction] <= greatest_wall_share[direction]
  examples:
    - given: {ductile_concrete: true, building.system.x: multi-bay-frame, wall_shear_share.x: 36 %}
      expect: {status: warning}
    - change: {building.system.x: frame-equivalent-dual}
      expect: {status: pass}
    - change: {building.system.x: wall-equivalent-dual}
      expect: {status: warning}
    - change: {building.system.x: wall-equivalent-dual, wall_shear_share.x: 66 %}
      expect: {status: warning}
    - change: {building.system.x: inverted-pendulum}
      expect: {status: not-applicable}
    - change: {building.system.x: uncoupled-walls, wall_shear_share.x: 66 %}
      expect: {status: pass}

- id: en1998.low-ductility-class
  clause: 5.2.1(2), 5.3.1
  title: {en: Class DCL only in low seismicity, el: ΚΠΧ μόνο σε χαμηλή σεισμικότητα}
  basis: unconfirmed
  note:
    en: The code recommends this. A national annex may forbid the class outright.
    el: Ο κανονισμός το συνιστά. Το εθνικό προσάρτημα μπορεί να απαγορεύει εντελώς την κατηγορία.
  when: concrete_building and building.ductility_class == 'DCL'
  recommend: low_seismicity
  examples:
    - given: {concrete_building: true, building.ductility_class: DCL, low_seismicity: true}
      expect: {status: pass}
    - change: {low_seismicity: false}
      expect: {status: warning}
    - change: {building.ductility_class: DCM}
      expect: {status: not-applicable}

- id: en1998.concrete-factors
  clause: 5.2.4
  title: {en: Factors on the strength of concrete and steel, el: Συντελεστές αντοχής σκυροδέματος και χάλυβα}
  basis: secondary
  note:
    en: Those of the persistent design situation. α_cc enters the resistance to bending only, not shear or the normalised forces.
    el: Λαμβάνονται οι τιμές της μόνιμης κατάστασης σχεδιασμού. Ο α_cc υπεισέρχεται μόνο στην καμπτική αντοχή, όχι στη διάτμηση ή στα ανηγμένα μεγέθη.
  table: concrete_factors
  columns: [set, α_cc, γ_c, γ_s]
  rows:
    - [greek, 0.85, 1.5, 1.15]
    - [recommended-type-1, 1.0, 1.5, 1.15]
    - [recommended-type-2, 1.0, 1.5, 1.15]

- id: en1998.concrete-design-strength
  clause: 5.2.4
  title: {en: Design compressive strength, el: Θλιπτική αντοχή σχεδιασμού}
  basis: secondary
  for: concrete
  derive: fcd
  symbol: f_cd
  unit: MPa
  value: fck / concrete_factors[national_set].γ_c
  examples:
    - given: {fck: 25 MPa, national_set: greek}
      expect: {value: 16.67 MPa}
    - change: {national_set: recommended-type-1}
      expect: {value: 16.67 MPa}
    - change: {national_set: recommended-type-2}
      expect: {value: 16.67 MPa}

- id: en1998.concrete-tensile-strength
  clause: EN 1992-1-1 3.1.3
  title: {en: Mean tensile strength, el: Μέση εφελκυστική αντοχή}
  basis: secondary
  for: concrete
  derive: fctm
  symbol: f_ctm
  unit: MPa
  value:
    - 0.30 MPa * (fck / 1 MPa)^(2/3) if fck <= 50 MPa
    - 2.12 MPa * ln(1 + (fck + 8 MPa) / 10 MPa) otherwise
  examples:
    - given: {fck: 30 MPa}
      expect: {value: 2.896 MPa}
    - change: {fck: 50 MPa}
      expect: {value: 4.072 MPa}
    - change: {fck: 52 MPa}
      expect: {value: 4.125 MPa}

- id: en1998.concrete-design-tensile-strength
  clause: EN 1992-1-1 3.1.6
  title: {en: Design tensile strength, el: Εφελκυστική αντοχή σχεδιασμού}
  basis: secondary
  for: concrete
  derive: fctd
  symbol: f_ctd
  unit: MPa
  value: 0.7 * fctm / concrete_factors[national_set].γ_c
  examples:
    - given: {fck: 30 MPa}
      expect: {value: 1.352 MPa}

- id: en1998.steel-design-strength
  clause: 5.2.4
  title: {en: Design yield strength, el: Όριο διαρροής σχεδιασμού}
  basis: secondary
  for: rebar
  derive: fyd
  symbol: f_yd
  unit: MPa
  value: fyk / concrete_factors[national_set].γ_s
  examples:
    - given: {fyk: 500 MPa, national_set: greek}
      expect: {value: 434.8 MPa}
    - change: {national_set: recommended-type-1}
      expect: {value: 434.8 MPa}
    - change: {national_set: recommended-type-2}
      expect: {value: 434.8 MPa}

- id: en1998.steel-yield-strain
  clause: EN 1992-1-1 3.2.7
  title: {en: Design yield strain, el: Παραμόρφωση διαρροής σχεδιασμού}
  basis: secondary
  for: rebar
  derive: design_yield_strain
  symbol: "ε_sy,d"
  unit: "‰"
  value: fyd / 200 GPa
  examples:
    - given: {fyk: 500 MPa}
      expect: {value: 2.174 ‰}

- id: en1998.bending-materials
  clause: EN 1992-1-1 3.1.7
  title: {en: Stress-strain laws for bending, el: Νόμοι τάσεων-παραμορφώσεων για κάμψη}
  basis: secondary
  function: bending_materials
  of: {mix: concrete, steel: rebar}
  let:
    k: max(90 MPa - mix.fck, 0) / 100 MPa
    ε_cu:
      - 3.5 ‰ if mix.fck <= 50 MPa
      - 2.6 ‰ + 35 ‰ * k^4 otherwise
    ε_c2: min(2.0 ‰ + 0.085 ‰ * (max(mix.fck - 50 MPa, 0) / 1 MPa)^0.53, ε_cu)
    n:
      - 2 if mix.fck <= 50 MPa
      - 1.4 + 23.4 * k^4 otherwise
    f_c: concrete_factors[national_set].α_cc * mix.fcd
    E_s: steel.fyd / steel.design_yield_strain
  value: section_materials(f_c, ε_c2, ε_cu, n, steel.fyd, E_s)
  examples:
    - given: {mix.fck: 30 MPa, steel.fyk: 500 MPa, national_set: greek}
      expect: {f_c: 17.00 MPa, ε_c2: 2.000 ‰, ε_cu: 3.500 ‰, n: 2.000, E_s: 200000 MPa}
    - change: {mix.fck: 52 MPa}
      expect: {f_c: 29.47 MPa, ε_c2: 2.123 ‰, ε_cu: 3.330 ‰, n: 1.888, E_s: 200000 MPa}
    - change: {mix.fck: 90 MPa}
      expect: {f_c: 51.00 MPa, ε_c2: 2.600 ‰, ε_cu: 2.600 ‰, n: 1.400, E_s: 200000 MPa}
    - change: {national_set: recommended-type-1}
      expect: {f_c: 20.00 MPa, ε_c2: 2.000 ‰, ε_cu: 3.500 ‰, n: 2.000, E_s: 200000 MPa}
    - change: {national_set: recommended-type-2}
      expect: {f_c: 20.00 MPa, ε_c2: 2.000 ‰, ε_cu: 3.500 ‰, n: 2.000, E_s: 200000 MPa}

- id: en1998.curvature-ductility
  clause: 5.2.3.4(3), (4)
  title: {en: Curvature ductility factor, el: Δείκτης πλαστιμότητας καμπυλοτήτων}
  basis: secondary
  function: curvature_ductility
  symbol: μ_φ
  of: {q_0: number, T_1: s, steel: rebar}
  let:
    μ_0:
      - 2 * q_0 - 1 if T_1 >= corner_period
      - 1 + 2 * (q_0 - 1) * corner_period / T_1 otherwise
  value:
    - max(μ_0, 1) if steel.ductility_class == 'C'
    - 1.5 * max(μ_0, 1) otherwise
  examples:
    - given: {q_0: 3.9, T_1: 0.8 s, corner_period: 0.5 s, steel.ductility_class: C}
      expect: {value: 6.800}
    - change: {T_1: 0.4 s}
      expect: {value: 8.250}
    - change: {steel.ductility_class: B}
      expect: {value: 10.20}
    - change: {q_0: 0.8}
      expect: {value: 1.000}
    - change: {q_0: 0.8, steel.ductility_class: B}
      expect: {value: 1.500}

- id: en1998.concrete-class
  clause: 5.4.1.1(1), 5.5.1.1(1)
  title: {en: Least concrete class, el: Ελάχιστη κατηγορία σκυροδέματος}
  basis: unconfirmed
  when: ductile_concrete
  over: >-
    mix in distinct(concat(
    [s.concrete for s in members.beam_sections where s.in_primary_beam],
    [c.section.concrete for c in members.columns where c.role == 'primary'],
    [w.section.concrete for w in members.wall_segments]))
  let:
    f_min:
      - 20 MPa if high_ductility
      - 16 MPa otherwise
  require: mix.fck >= f_min
  examples:
    - given: {ductile_concrete: true, high_ductility: false, members.beam_sections: [{in_primary_beam: true, concrete.fck: 25 MPa}], members.columns: [{role: primary, section.concrete.fck: 18 MPa}, {role: secondary, section.concrete.fck: 12 MPa}], members.wall_segments: [{section.concrete.fck: 30 MPa}]}
      expect: {status: pass, utilisation: 0.8889}
    - change: {high_ductility: true}
      expect: {status: fail, utilisation: 1.111}

- id: en1998.steel-class
  clause: 5.3.2, 5.4.1.1(3), 5.5.1.1(3)
  title: {en: Ductility class of the reinforcement, el: Κατηγορία ολκιμότητας του οπλισμού}
  basis: secondary
  when: concrete_building
  over: >-
    steel in distinct(concat(
    [s.rebar for s in members.beam_sections where s.in_primary_beam],
    [c.section.rebar for c in members.columns where c.role == 'primary'],
    [w.section.rebar for w in members.wall_segments]))
  require: steel.ductility_class == 'C' or (steel.ductility_class == 'B' and not high_ductility)
  examples:
    - given: {concrete_building: true, high_ductility: false, members.beam_sections: [{in_primary_beam: true, rebar.ductility_class: C}], members.columns: [{role: primary, section.rebar.ductility_class: B}, {role: secondary, section.rebar.ductility_class: A}], members.wall_segments: [{section.rebar.ductility_class: C}]}
      expect: {status: pass}
    - change: {high_ductility: true}
      expect: {status: fail}
    - change: {high_ductility: true, members.columns: [{role: primary, section.rebar.ductility_class: C}]}
      expect: {status: pass}
    - change: {members.columns: [{role: primary, section.rebar.ductility_class: A}]}
      expect: {status: fail}

- id: en1998.steel-overstrength
  clause: 5.5.1.1(3)
  title: {en: Actual yield strength of the reinforcement, el: Πραγματικό όριο διαρροής του οπλισμού}
  basis: unconfirmed
  when: high_ductility
  over: >-
    steel in distinct(concat(
    [s.rebar for s in members.beam_sections where s.in_primary_beam],
    [c.section.rebar for c in members.columns where c.role == 'primary'],
    [w.section.rebar for w in members.wall_segments]))
  require: steel.upper_yield_strength <= 1.25 * steel.fyk
  examples:
    - given: {high_ductility: true, members.beam_sections: [{in_primary_beam: true, rebar: {fyk: 500 MPa, upper_yield_strength: 590 MPa}}], members.columns: [{role: primary, section.rebar: {fyk: 500 MPa, upper_yield_strength: 610 MPa}}, {role: secondary, section.rebar: {fyk: 500 MPa, upper_yield_strength: 700 MPa}}], members.wall_segments: [{section.rebar: {fyk: 500 MPa, upper_yield_strength: 580 MPa}}]}
      expect: {status: pass, utilisation: 0.9760}
    - change: {members.columns: [{role: primary, section.rebar: {fyk: 500 MPa, upper_yield_strength: 640 MPa}}]}
      expect: {status: fail, utilisation: 1.024}
