# An abutment under movable bearings, pushed towards the bridge. The resistances are the designer's.
- id: oamg-fb.abutment-deck-force
  clause: 3.2.3(1)
  title: {en: Force of the deck on the abutment, el: Δύναμη του φορέα στο ακρόβαθρο}
  basis: text
  for: end_support
  derive: deck_force
  symbol: F_b
  unit: kN
  let:
    F_imp:
      unit: kN
      value: >-
        sum(b.stiffness * total_displacement_of(b.displacement.x.permanent, 0 mm, b.displacement.x.thermal) for b in bearings
        where b.kind == 'elastomeric')
      en: Force from imposed deformations, by 2.6.2(2)
      el: Δύναμη από καταναγκασμούς, κατά την 2.6.2(2)
  value:
    - missing(bridge.bearings) if count(bearings) == 0
    - abs(seismic_shear.x) + F_imp if imposed_deformations_count.x
    - sum(b.capacity_force.x for b in bearings) otherwise
  examples:
    - given: {imposed_deformations_count.x: false, bearings: [{id: B1, capacity_force.x: 90 kN}, {id: B2, capacity_force.x: 110 kN}]}
      expect: {value: 200.0 kN}
    - change:
        imposed_deformations_count.x: true
        seismic_shear.x: -800 kN
        bearings: [{kind: elastomeric, stiffness: 5000 kN/m, displacement.x: {permanent: 20 mm, thermal: -16 mm}}]
      expect: {value: 940.0 kN}

- id: oamg-fb.abutment-sliding
  clause: 3.2.3(1)
  title: {en: Horizontal force on the abutment's foundation, el: Οριζόντια δύναμη στη θεμελίωση του ακροβάθρου}
  basis: text
  for: end_support
  only: kind == 'abutment'
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
    - {if: not fixed_to_deck, else: {en: The abutment is fixed to the deck., el: Το ακρόβαθρο συνδέεται σταθερά με τον φορέα.}}
  let:
    H_Ed: {value: static_thrust + thrust_increment + seismic_coefficient * wall.weight + deck_force, unit: kN}
  require: H_Ed <= wall.horizontal_resistance
  examples:
    - given:
        kind: abutment
        deck_connection: bearings
        ground_acceleration: 0.24 g
        deck_force: 200 kN
        wall:
          {height: 8 m, length: 12 m, founded_on: soil, anchored: false, behaviour_factor: 1.5, weight: 9000 kN, horizontal_resistance: 6000 kN,
           backfill: {unit_weight: 20 kN/m^3, friction_angle: 35 deg, wall_friction_angle: 0 deg, slope: 0 deg}}
      expect: {status: pass, utilisation: 0.7668}
    - change: {wall.founded_on: rock, wall.top_displacement: 2 mm}
      expect: {status: fail, utilisation: 1.5536}
    - {change: {deck_connection: monolithic}, expect: {status: not-applicable}}

- id: oamg-fb.abutment-overturning
  clause: 3.2.3(1)
  title: {en: Overturning moment on the abutment's foundation, el: Ροπή ανατροπής στη θεμελίωση του ακροβάθρου}
  basis: corrected
  note:
    en: Figures 3.1 and 3.2 are missing from one copy; the other puts the increment at H/2 and at 0.58·H. The Mononobe-Okabe increment is put at H/2, as in EN 1998-5.
    el: Τα Σχήματα 3.1 και 3.2 λείπουν από το ένα αντίγραφο· το άλλο τοποθετεί την επαύξηση στο H/2 και στο 0,58·H. Η επαύξηση Mononobe-Okabe τοποθετείται στο H/2, όπως στον EN 1998-5.
  for: end_support
  only: kind == 'abutment'
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
    - {if: not fixed_to_deck, else: {en: The abutment is fixed to the deck., el: Το ακρόβαθρο συνδέεται σταθερά με τον φορέα.}}
  let:
    z_ΔP:
      - 0.58 * wall.height if mobility == 'rigid'
      - wall.height / 2 otherwise
    M_Ed:
      unit: kN·m
      value: static_thrust * wall.height / 3 + thrust_increment * z_ΔP + seismic_coefficient * wall.weight * wall.centroid_height + deck_force * height
  require: M_Ed <= wall.overturning_resistance
  examples:
    - given:
        {kind: abutment, deck_connection: bearings, height: 7 m, mobility: limited, static_thrust: 3000 kN, thrust_increment: 2000 kN, seismic_coefficient: 0.2,
         deck_force: 200 kN, wall: {height: 9 m, weight: 9000 kN, centroid_height: 4 m, overturning_resistance: 28000 kN·m}}
      expect: {status: pass, utilisation: 0.9500}
    - {change: {mobility: rigid}, expect: {status: fail, M_Ed: 28040 kN·m}}

- id: oamg-fb.stem-pressure
  clause: 3.2.3(2)
  title: {en: Seismic earth pressure on the stem at a depth, el: Σεισμική ώθηση στον κορμό σε ορισμένο βάθος}
  basis: corrected
  note:
    en: The increment is uniform, but on an immovable wall falls from 1.5 to 0.5 times its mean (Figure 3.2). With qw above 1 the stem takes 30 % more; one copy prints aw for qw.
    el: Η επαύξηση είναι ομοιόμορφη, αλλά σε αμετακίνητο τοίχο μειώνεται από 1,5 σε 0,5 της μέσης τιμής της (Σχήμα 3.2). Για qw πάνω από 1 ο κορμός δέχεται 30 % επιπλέον· ένα αντίγραφο τυπώνει aw αντί qw.
  function: stem_increment
  symbol: Δp
  of: {support: end_support, y: m}
  let:
    Δp_m: {value: support.thrust_increment / support.wall.height, unit: kN/m}
  value:
    - Δp_m * (1.5 - y / support.wall.height) if support.mobility == 'rigid'
    - 1.30 * Δp_m if support.mobility == 'yielding' and support.wall.behaviour_factor > 1
    - Δp_m otherwise
  examples:
    - given: {support: {mobility: rigid, thrust_increment: 2400 kN, wall.height: 8 m}, y: 6 m}
      expect: {value: 225.0 kN/m}
    - given: {support: {mobility: yielding, thrust_increment: 2400 kN, wall: {height: 8 m, behaviour_factor: 1.02}}, y: 6 m}
      expect: {value: 390.0 kN/m}
    - given: {support: {mobility: yielding, thrust_increment: 2400 kN, wall: {height: 8 m, behaviour_factor: 1}}, y: 6 m}
      expect: {value: 300.0 kN/m}

- id: oamg-fb.abutment-stem-moment
  clause: 3.2.3(2)
  title: {en: Flexure of the abutment's stem, el: Κάμψη του κορμού του ακροβάθρου}
  basis: text
  note:
    en: For a stem fixed to the deck, the moment is that of the designer's frame analysis.
    el: Για κορμό σταθερά συνδεδεμένο με τον φορέα, η ροπή είναι εκείνη της πλαισιακής ανάλυσης της μελέτης.
  for: end_support
  only: kind == 'abutment'
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
  let:
    h: wall.stem.height
    M_P: {value: static_thrust * (h / wall.height)^2 * h / 3, unit: kN·m}
    M_ΔP: {value: "(2 * stem_increment(end_support, 0 m) + stem_increment(end_support, h)) * h^2 / 6", unit: kN·m}
    M_W: {value: seismic_coefficient * wall.stem.weight * h / 2, unit: kN·m}
    M_b: {value: "deck_force * max(height - (wall.height - h), 0 m)", unit: kN·m}
    M_Ed:
      unit: kN·m
      value:
        - abs(as_stated(wall.stem.stated_moment)) if fixed_to_deck
        - M_P + M_ΔP + M_W + M_b otherwise
  require: M_Ed <= wall.stem.moment_resistance
  examples:
    - given:
        {kind: abutment, deck_connection: bearings, height: 6.5 m, mobility: yielding, static_thrust: 3200 kN, thrust_increment: 2400 kN, seismic_coefficient: 0.2,
         deck_force: 200 kN, wall: {height: 8 m, behaviour_factor: 1.5, stem: {height: 6 m, weight: 2000 kN, moment_resistance: 13000 kN·m}}}
      expect: {status: pass, M_Ed: 12720 kN·m}
    - {change: {mobility: rigid, wall.stem.moment_resistance: 12000 kN·m}, expect: {status: fail, M_Ed: 12450 kN·m}}
    - {change: {deck_connection: monolithic, wall.stem.stated_moment: -6500 kN·m}, expect: {status: pass, utilisation: 0.5000}}

- id: oamg-fb.abutment-stem-shear
  clause: 3.2.3(2)
  title: {en: Shear in the abutment's stem, el: Διάτμηση του κορμού του ακροβάθρου}
  basis: text
  note:
    en: The resistance is divided by γBd1 of 2.7.2.2. For a stem fixed to the deck, the shear is that of the designer's frame analysis.
    el: Η αντοχή διαιρείται με τον γBd1 της 2.7.2.2. Για κορμό σταθερά συνδεδεμένο με τον φορέα, η τέμνουσα είναι εκείνη της πλαισιακής ανάλυσης της μελέτης.
  for: end_support
  only: kind == 'abutment'
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
  let:
    h: wall.stem.height
    V_P: {value: static_thrust * (h / wall.height)^2, unit: kN}
    V_ΔP: {value: "(stem_increment(end_support, 0 m) + stem_increment(end_support, h)) * h / 2", unit: kN}
    V_Ed:
      unit: kN
      value:
        - abs(as_stated(wall.stem.stated_shear)) if fixed_to_deck
        - V_P + V_ΔP + seismic_coefficient * wall.stem.weight + deck_force otherwise
    γ_Bd1: 1.25
  require: V_Ed <= wall.stem.shear_resistance / γ_Bd1
  adjust: [wall.stem.shear_resistance]
  examples:
    - given:
        {kind: abutment, deck_connection: bearings, mobility: rigid, static_thrust: 3200 kN, thrust_increment: 2400 kN, seismic_coefficient: 0.2,
         deck_force: 200 kN, wall: {height: 8 m, behaviour_factor: 1.5, stem: {height: 6 m, weight: 2000 kN, shear_resistance: 5800 kN}}}
      expect: {status: pass, utilisation: 0.9537}
    - {change: {mobility: yielding}, expect: {status: fail, V_Ed: 4740 kN}}
    - {change: {deck_connection: monolithic, wall.stem.stated_shear: -2320 kN}, expect: {status: pass, utilisation: 0.5000}}

- id: oamg-fb.wall-slides
  clause: 3.2.3(1)
  title: {en: The abutment can slide, el: Το ακρόβαθρο μπορεί να ολισθήσει}
  basis: text
  for: end_support
  derive: wall_slides
  value: kind == 'abutment' and not fixed_to_deck and wall.founded_on == 'soil' and not wall.anchored
  examples:
    - given: {kind: abutment, deck_connection: bearings, wall: {founded_on: soil, anchored: false}}
      expect: {value: true}
    - {change: {wall.founded_on: piles}, expect: {value: false}}

- id: oamg-fb.bearing-wall-movement
  clause: 3.2.3(1)
  title: {en: The bearing allows for the sliding of its abutment, el: Το εφέδρανο καλύπτει την ολίσθηση του ακροβάθρου}
  basis: text
  for: bearing
  only: not given(pier) and support.kind == 'abutment' and kind != 'fixed'
  when:
    - if: support.wall.founded_on == 'soil' and not support.wall.anchored
      else: {en: The abutment cannot slide., el: Το ακρόβαθρο δεν μπορεί να ολισθήσει.}
    - if: support.wall.accepted_displacement > 0 mm
      else: {en: The abutment is not designed to slide., el: Το ακρόβαθρο δεν σχεδιάζεται να ολισθήσει.}
  require: total_displacement.x + support.wall.accepted_displacement <= movement_capacity.x
  examples:
    - given:
        kind: sliding
        support: {kind: abutment, wall: {founded_on: soil, anchored: false, accepted_displacement: 50 mm}}
        total_displacement.x: 220 mm
        movement_capacity.x: 300 mm
      expect: {status: pass, utilisation: 0.9000}
    - {change: {movement_capacity.x: 250 mm}, expect: {status: fail, utilisation: 1.080}}
    - {change: {support.wall.accepted_displacement: 0 mm}, expect: {status: not-applicable}}
    - {change: {support.wall.founded_on: piles}, expect: {status: not-applicable}}

- id: oamg-fb.approach-slab
  clause: 3.2.5(1)
  title: {en: Approach slab, el: Πλάκα πρόσβασης}
  basis: text
  for: end_support
  only: kind == 'abutment'
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
  require: approach_slab != 'none'
  examples:
    - {given: {kind: abutment, approach_slab: unanchored}, expect: {status: pass}}
    - {given: {kind: abutment, approach_slab: none}, expect: {status: fail}}

- id: oamg-fb.approach-slab-anchorage
  clause: 3.2.5(2)
  title: {en: Anchorage of the approach slab, el: Αγκύρωση της πλάκας πρόσβασης}
  basis: text
  for: end_support
  only: kind == 'abutment'
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
    - {if: "approach_slab != 'none'", else: {en: There is no approach slab., el: Δεν υπάρχει πλάκα πρόσβασης.}}
  require: approach_slab == 'anchored'
  examples:
    - {given: {kind: abutment, approach_slab: anchored}, expect: {status: pass}}
    - {given: {kind: abutment, approach_slab: unanchored}, expect: {status: fail}}
    - {given: {kind: abutment, approach_slab: none}, expect: {status: not-applicable}}
