# The forces in the bearings, held against the shears of their supports.

- id: oamg-fb.bearing-held
  clause: 2.7.5(2)
  title: {en: The bearing holds the deck, el: Το εφέδρανο συγκρατεί τον φορέα}
  basis: text
  note:
    en: A guided bearing holds it across its guide, whatever play is stated there.
    el: Το οδηγούμενο εφέδρανο τον συγκρατεί εγκάρσια στον οδηγό του, όποιο διάκενο κι αν δηλώνεται εκεί.
  for: bearing
  case: direction
  derive: held
  value: not moves[direction] or (given(moves_along) and moves_along == across)
  examples:
    - given: {kind: sliding, moves_along: y, movement_capacity.x: 2 mm}
      expect: {value: true}
    - {change: {moves_along: both}, expect: {value: false}}

- id: oamg-fb.bearing-passed-force
  clause: 2.7.5(2)
  title: {en: "Seismic force in a bearing, without friction", el: "Σεισμική δύναμη εφεδράνου, χωρίς την τριβή"}
  basis: text
  for: bearing
  case: direction
  derive: passed_force
  symbol: F_E
  unit: kN
  value:
    - abs(seismic_force[direction]) if held[direction]
    - stiffness * slip[direction] if kind == 'elastomeric'
    - 0 kN otherwise
  examples:
    - given: {kind: fixed, seismic_force.x: -900 kN}
      expect: {value: 900.0 kN}
    - given: {kind: elastomeric, stiffness: 2000 kN/m, displacement.x.seismic: 70 mm}
      expect: {value: 140.0 kN}
    - {change: {kind: sliding}, expect: {value: 0.000 kN}}

- id: oamg-fb.guided-bearing
  clause: 2.7.5(2)
  title: {en: Force on the guide of a bearing with play, el: Δύναμη στον οδηγό εφεδράνου με διάκενο}
  basis: text
  note:
    en: A stated play does not free the bearing across its guide. It is checked there as a fixed bearing.
    el: Το δηλωμένο διάκενο δεν ελευθερώνει το εφέδρανο εγκάρσια στον οδηγό του. Στη διεύθυνση αυτή ελέγχεται ως σταθερό.
  for: bearing
  only: kind != 'fixed'
  case: direction
  when:
    - if: moves[direction] and held[direction]
      else: {en: No play is stated across a guide., el: Δεν δηλώνεται διάκενο εγκάρσια σε οδηγό.}
  let:
    F_Ed: if linked[direction] then abs(seismic_force[direction]) else fixed_capacity_force[direction]
  require: F_Ed <= as_stated(force_resistance[direction])
  examples:
    - given:
        kind: sliding
        moves_along: y
        movement_capacity.x: 2 mm
        linked.x: false
        seismic_force.x: 400 kN
        fixed_capacity_force.x: 800 kN
        force_resistance.x: 500 kN
      expect: {status: fail, utilisation: 1.600}
    - {change: {linked.x: true}, expect: {status: pass, utilisation: 0.8000}}
    - {change: {moves_along: both}, expect: {status: not-applicable}}

- id: oamg-fb.pier-bearing-forces
  clause: 2.7.5(2)
  title: {en: Forces in the bearings against the shear of the pier, el: Δυνάμεις εφεδράνων έναντι της τέμνουσας του μεσοβάθρου}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The bearings must pass 90 % of the shear that the pier's own inertia does not explain,
      and the pier must take 70 % of their force. Along the deck fixed bearings may form a couple, so the second test leaves them out.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Τα εφέδρανα πρέπει να μεταφέρουν το 90 % της τέμνουσας που δεν οφείλεται
      στην αδράνεια του ίδιου του βάθρου, και το βάθρο να δέχεται το 70 % της δύναμής τους. Κατά μήκος τα σταθερά εφέδρανα μπορεί να
      σχηματίζουν ζεύγος, γι' αυτό εξαιρούνται από τη δεύτερη σύγκριση.
  for: pier
  case: direction
  when:
    - if: any(b.held[direction] or b.kind == 'elastomeric' for b in bearings) and not held_by_link[direction]
      else: {en: No bearing takes the earthquake here., el: Κανένα εφέδρανο δεν αναλαμβάνει εδώ τον σεισμό.}
  let:
    F: sum(b.passed_force[direction] for b in bearings)
    F_min: 0.90 * (seismic_part_of_shear[direction] - own_inertia[direction])
    V_min: 0.70 * sum(b.passed_force[direction] for b in bearings where direction == 'y' or not b.held[direction])
  require: F >= F_min and carried_shear[direction] >= V_min
  yes_no: true
  checks_action: true
  examples:
    - given:
        links: []
        carried_shear.x: 1100 kN
        seismic_part_of_shear.x: 1100 kN
        own_inertia.x: 100 kN
        bearings: [{kind: fixed, passed_force.x: 2000 kN}]
      expect: {status: pass, F_min: 900.0 kN}
    - {change: {bearings: [{kind: fixed, passed_force.x: 500 kN}]}, expect: {status: fail}}
    - {change: {bearings: [{kind: elastomeric, moves_along: both, passed_force.x: 2000 kN}]}, expect: {status: fail, V_min: 1400 kN}}

- id: oamg-fb.support-bearing-forces
  clause: 2.7.5(2)
  title: {en: Forces in the bearings against the shear of the end support, el: Δυνάμεις εφεδράνων έναντι της τέμνουσας της ακραίας στήριξης}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. With their friction, the bearings must pass 85 % of the stated shear, and that shear
      must reach 70 % of their force. Along the deck fixed bearings may form a couple, so the second test leaves them out.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Μαζί με την τριβή τους, τα εφέδρανα πρέπει να μεταφέρουν το 85 % της
      δηλωμένης τέμνουσας, και η τέμνουσα αυτή να φθάνει το 70 % της δύναμής τους. Κατά μήκος τα σταθερά εφέδρανα μπορεί να σχηματίζουν
      ζεύγος, γι' αυτό εξαιρούνται από τη δεύτερη σύγκριση.
  for: end_support
  case: direction
  when:
    - if: given(seismic_shear[direction])
      else: {en: No shear is stated for the support., el: Δεν δηλώνεται τέμνουσα για τη στήριξη.}
    - if: count(bearings) > 0 and not held_by_link[direction]
      else: {en: No bearing takes the earthquake here., el: Κανένα εφέδρανο δεν αναλαμβάνει εδώ τον σεισμό.}
  let:
    V: abs(seismic_shear[direction])
    F: sum(b.passed_force[direction] for b in bearings)
    F_μ: sum(b.friction * b.vertical_load for b in bearings where b.kind == 'sliding' and not b.held[direction])
    F_min: 0.85 * V
    V_min: 0.70 * sum(b.passed_force[direction] for b in bearings where direction == 'y' or not b.held[direction])
  require: (F >= F_min or F + F_μ >= F_min) and V >= V_min
  yes_no: true
  checks_action: true
  examples:
    - given: {links: [], seismic_shear.x: -100 kN, bearings: [{kind: fixed, passed_force.x: 300 kN}]}
      expect: {status: pass, F_min: 85.00 kN}
    - {change: {bearings: [{kind: elastomeric, moves_along: both, passed_force.x: 300 kN}]}, expect: {status: fail, V_min: 210.0 kN}}
    - {change: {bearings: [{kind: sliding, moves_along: both, friction: 0.03, vertical_load: 3000 kN}]}, expect: {status: pass}}
    - {change: {bearings: [{kind: sliding, moves_along: both, friction: 0.03, vertical_load: 1000 kN}]}, expect: {status: fail}}
