# The structural system that is claimed, against the members that are listed.
- id: en1998.greatest-wall-share
  clause: 5.1.2
  title: {en: Greatest share of the walls in the system claimed, el: Μέγιστο ποσοστό των τοιχωμάτων στο δηλωμένο σύστημα}
  basis: unconfirmed
  case: direction
  derive: greatest_wall_share
  symbol: η_max
  unit: "%"
  value:
    - 35 % if building.system[direction] in ['one-bay-frame', 'multi-bay-frame']
    - 50 % if building.system[direction] == 'frame-equivalent-dual'
    - 65 % if building.system[direction] == 'wall-equivalent-dual'
    - 100 % otherwise
  examples:
    - {given: {building.system.x: multi-bay-frame}, expect: {value: 35.0 %}}
    - {change: {building.system.x: frame-equivalent-dual}, expect: {value: 50.0 %}}
    - {change: {building.system.x: wall-equivalent-dual}, expect: {value: 65.0 %}}
    - {change: {building.system.x: coupled-walls}, expect: {value: 100.0 %}}

- id: en1998.least-wall-share
  clause: 5.1.2
  title: {en: Least share of the walls in the system claimed, el: Ελάχιστο ποσοστό των τοιχωμάτων στο δηλωμένο σύστημα}
  basis: unconfirmed
  case: direction
  derive: least_wall_share
  symbol: η_min
  unit: "%"
  value:
    - 65 % if building.system[direction] in ['coupled-walls', 'uncoupled-walls', 'large-lightly-reinforced-walls']
    - 50 % if building.system[direction] == 'wall-equivalent-dual'
    - 0 % otherwise
  examples:
    - {given: {building.system.x: uncoupled-walls}, expect: {value: 65.0 %}}
    - {change: {building.system.x: wall-equivalent-dual}, expect: {value: 50.0 %}}
    - {change: {building.system.x: multi-bay-frame}, expect: {value: 0.0 %}}

- id: en1998.walls-in-frame-system
  clause: 5.1.2, 5.2.2.2
  title: {en: Frames take the share that the system claims for them, el: Τα πλαίσια αναλαμβάνουν το ποσοστό που προϋποθέτει το σύστημα}
  basis: unconfirmed
  note:
    en: The shears of the analysis stand in for resistances, so the walls may pass their limit by 15 points before the claim fails.
    el: >-
      Οι τέμνουσες της ανάλυσης υποκαθιστούν τις αντοχές, οπότε η δήλωση απορρίπτεται μόνο αν τα τοιχώματα υπερβούν το όριό τους κατά 15
      μονάδες.
  case: direction
  checks_action: true
  when:
    - if: ductile_concrete
      else: {en: The building is not a concrete one of class DCM or DCH., el: Το κτίριο δεν είναι από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ.}
    - if: frames_govern[direction] or building.system[direction] == 'wall-equivalent-dual'
      else: {en: The system claimed has no frames., el: Το δηλωμένο σύστημα δεν έχει πλαίσια.}
    - if: not first(building.storeys).nearly_fixed
      else: {en: The lowest storey is taken as a basement., el: Ο κατώτατος όροφος θεωρείται υπόγειο.}
  yes_no: true
  require: wall_shear_share[direction] <= greatest_wall_share[direction] + 15 %
  examples:
    - given:
        ductile_concrete: true
        building.system.x: wall-equivalent-dual
        wall_shear_share.x: 72 %
        building.storeys: [{nearly_fixed: false}]
      expect: {status: pass, ratio: 0.900}
    - {change: {building.system.x: multi-bay-frame}, expect: {status: fail, ratio: 1.440}}
    - {change: {building.system.x: uncoupled-walls}, expect: {status: not-applicable}}

- id: en1998.system-by-resistance
  clause: 5.1.2
  title: {en: A system that the shears do not bear out, el: Σύστημα που δεν επιβεβαιώνεται από τις τέμνουσες}
  basis: unconfirmed
  case: direction
  when:
    - if: ductile_concrete
      else: {en: The building is not a concrete one of class DCM or DCH., el: Το κτίριο δεν είναι από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ.}
    - if: not (least_wall_share[direction] <= η_w <= greatest_wall_share[direction])
      else: {en: The walls' share of the shear suits the system., el: Το ποσοστό τέμνουσας των τοιχωμάτων αντιστοιχεί στο σύστημα.}
  let:
    η_w: {value: "wall_shear_share[direction]", unit: "%"}
  ask:
    en: >-
      By the shears of the analysis this is another system than the one claimed. Do the shear resistances at the base bear the claim out? It
      sets q, the walls' shear envelope and the checks of infills.
    el: >-
      Με βάση τις τέμνουσες της ανάλυσης το σύστημα είναι άλλο από το δηλωμένο. Επιβεβαιώνουν τη δήλωση οι διατμητικές αντοχές στη βάση; Από
      αυτήν εξαρτώνται ο q, η περιβάλλουσα τεμνουσών των τοιχωμάτων και οι έλεγχοι των τοιχοπληρώσεων.
  examples:
    - {given: {ductile_concrete: true, building.system.x: wall-equivalent-dual, wall_shear_share.x: 73 %}, expect: {status: review}}
    - {change: {wall_shear_share.x: 60 %}, expect: {status: not-applicable}}
    - {change: {wall_shear_share.x: 45 %}, expect: {status: review}}

- id: en1998.wall-coupling
  clause: 5.1.2
  title: {en: Walls claimed as coupled are coupled, el: Τα τοιχώματα που δηλώνονται συζευγμένα είναι συζευγμένα}
  basis: unconfirmed
  note:
    en: >-
      Coupling must take a quarter of the walls' base moment. A fifth is accepted, with their seismic axial forces at the edges of the plan.
    el: >-
      Η σύζευξη πρέπει να αναλαμβάνει το ένα τέταρτο της ροπής βάσης των τοιχωμάτων. Γίνεται δεκτό το ένα πέμπτο, με τις σεισμικές αξονικές
      τους δυνάμεις στα άκρα της κάτοψης.
  case: direction
  checks_action: true
  when:
    - if: ductile_concrete
      else: {en: The building is not a concrete one of class DCM or DCH., el: Το κτίριο δεν είναι από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ.}
    - if: building.system[direction] == 'coupled-walls'
      else: {en: Coupled walls are not claimed., el: Δεν δηλώνονται συζευγμένα τοιχώματα.}
  fails_if:
    - if: not any(b.direction == direction and b.role in ['coupling', 'diagonal-coupling'] for b in members.beams)
      because: {en: No beam of this direction is a coupling beam., el: Καμία δοκός της διεύθυνσης αυτής δεν είναι δοκός σύζευξης.}
  let:
    ΣM_w: sum(w.base.foot_moment for w in members.walls where w.direction == direction)
    M_N:
      value: sum((s.greatest_axial_force - s.least_axial_force) / 2 * s.storey.size[direction] / 2 for s in members.walls.base)
      unit: kN·m
  yes_no: true
  require: M_N >= 0.2 * (ΣM_w + M_N)
  examples:
    - given:
        ductile_concrete: true
        building.system.x: coupled-walls
        members.beams: [{direction: x, role: coupling}]
        members.walls:
          - {direction: x, base: {foot_moment: 6000 kN·m, greatest_axial_force: 1600 kN, least_axial_force: 800 kN, storey.size.x: 20 m}}
      expect: {status: pass, ratio: 0.500}
    - {change: {members.beams: [{direction: x, role: primary}, {direction: y, role: coupling}]}, expect: {status: fail}}
    - change:
        members.walls:
          - {direction: x, base: {foot_moment: 6000 kN·m, greatest_axial_force: 900 kN, least_axial_force: 800 kN, storey.size.x: 20 m}}
      expect: {status: fail, ratio: 2.600}

- id: en1998.large-wall-system
  clause: 5.2.2.1(3)
  title: {en: Conditions for a system of large lightly reinforced walls, el: Προϋποθέσεις συστήματος μεγάλων ελαφρά οπλισμένων τοιχωμάτων}
  basis: unconfirmed
  note:
    en: Where they are not met, the walls are ductile walls. The period of the analysis stands for that with a fixed base.
    el: Αν δεν πληρούνται, τα τοιχώματα είναι πλάστιμα. Η ιδιοπερίοδος της ανάλυσης υποκαθιστά εκείνη με πακτωμένη βάση.
  case: direction
  when:
    - if: ductile_concrete
      else: {en: The building is not a concrete one of class DCM or DCH., el: Το κτίριο δεν είναι από οπλισμένο σκυρόδεμα ΚΠΜ ή ΚΠΥ.}
    - if: building.system[direction] == 'large-lightly-reinforced-walls'
      else: {en: Large walls are not claimed., el: Δεν δηλώνονται μεγάλα τοιχώματα.}
  fails_if:
    - {if: count(large) == 0, because: {en: No wall is long enough., el: Κανένα τοίχωμα δεν έχει αρκετό μήκος.}}
    - if: count(large) == 1 and analysis.behaviour_factor[direction] > max(basic_behaviour_factor[direction] / 1.5, 1.5)
      because: {en: A single large wall needs q0 divided by 1.5., el: "Με ένα μόνο μεγάλο τοίχωμα ο q0 διαιρείται με 1,5."}
  let:
    large:
      value: "[w.base for w in members.walls where w.direction == direction and w.base.section.length >= min(4 m, 2 / 3 * w.height)]"
      en: Large walls
      el: Μεγάλα τοιχώματα
    η_N:
      value: sum(mean([s.least_axial_force, s.greatest_axial_force]) / s.storey.load_above for s in large)
      unit: "%"
      en: Their share of the gravity load
      el: Το ποσοστό τους στο φορτίο βαρύτητας
  yes_no: true
  require: η_N >= 20 % and analysis.fundamental_period[direction] <= 0.5 s
  examples:
    - given:
        ductile_concrete: true
        building.system.x: large-lightly-reinforced-walls
        basic_behaviour_factor.x: 3
        analysis: {behaviour_factor.x: 3, fundamental_period.x: 0.3 s}
        building.storeys: [{id: L1, load_above: 10000 kN}]
        members.walls:
          - {direction: x, height: 15 m, base: {storey: L1, section.length: 4 m, least_axial_force: 1400 kN, greatest_axial_force: 1600 kN}}
          - {direction: x, height: 3 m, base: {storey: L1, section.length: 2 m, least_axial_force: 1000 kN, greatest_axial_force: 1000 kN}}
          - {direction: x, height: 3 m, base: {storey: L1, section.length: 1.95 m, least_axial_force: 900 kN, greatest_axial_force: 900 kN}}
      expect: {status: pass, ratio: 0.800}
    - {change: {analysis.fundamental_period.x: 0.55 s}, expect: {status: fail, ratio: 1.100}}
    - {change: {building.storeys: [{id: L1, load_above: 25000 kN}]}, expect: {status: fail, ratio: 2.000}}
    - given:
        ductile_concrete: true
        building.system.x: large-lightly-reinforced-walls
        basic_behaviour_factor.x: 3
        analysis: {behaviour_factor.x: 2, fundamental_period.x: 0.3 s}
        members.walls:
          - direction: x
            height: 9 m
            base: {storey.load_above: 4000 kN, section.length: 6 m, least_axial_force: 1000 kN, greatest_axial_force: 1000 kN}
      expect: {status: pass, ratio: 0.800}
    - {change: {analysis.behaviour_factor.x: 2.1}, expect: {status: fail}}
    - {change: {analysis.behaviour_factor.x: 1.55, basic_behaviour_factor.x: 2}, expect: {status: fail}}
