- id: oamg-fb.bearing-moves
  clause: 2.7.5(3)
  title: {en: The bearing moves in this direction, el: Το εφέδρανο κινείται στη διεύθυνση αυτή}
  basis: text
  for: bearing
  case: direction
  derive: moves
  value: kind != 'fixed' and (given(displacement[direction]) or given(movement_capacity[direction]) or moves_along == 'both' or moves_along == direction)
  examples:
    - given: {kind: sliding, moves_along: x}
      expect: {value: true}
    - change: {moves_along: x}
      case: y
      expect: {value: false}
    - change: {moves_along: both}
      case: y
      expect: {value: true}
    - given: {kind: sliding, movement_capacity.x: 200 mm}
      expect: {value: true}
    - change: {kind: fixed}
      expect: {value: false}

- id: oamg-fb.movable-support
  clause: 2.7.5(3)
  title: {en: The bearings of a movable end let the deck move, el: Τα εφέδρανα κινητής ακραίας στήριξης επιτρέπουν τη μετακίνηση του φορέα}
  basis: text
  note:
    en: A bearing that is fixed along the deck makes the connection a pinned one, which brings the limit on q of Table 1 and the checks of 3.2.4.
    el: Εφέδρανο δεσμευμένο στη διαμήκη διεύθυνση καθιστά τη σύνδεση αρθρωτή, οπότε ισχύουν το όριο του q του Πίνακα 1 και οι έλεγχοι της 3.2.4.
  for: end_support
  when:
    - {if: "deck_connection == 'bearings'", else: {en: The deck is fixed to the support., el: Ο φορέας συνδέεται σταθερά με τη στήριξη.}}
  over: b in bearings
  require: b.moves.x
  examples:
    - given: {deck_connection: bearings, bearings: [{id: B1, kind: sliding, moves_along: both}, {id: B2, kind: sliding, moves_along: x}]}
      expect: {status: pass}
    - {change: {bearings: [{id: B1, kind: sliding, moves_along: both}, {id: B2, kind: fixed}]}, expect: {status: fail}}
    - {change: {bearings: []}, expect: {status: incomplete}}
    - {change: {deck_connection: pinned}, expect: {status: not-applicable}}

- id: oamg-fb.fixed-capacity-force
  clause: 2.7.5(2)
  title: {en: Capacity-design force of a bearing that holds the deck, el: Ικανοτική δύναμη εφεδράνου που συγκρατεί τον φορέα}
  basis: text
  note:
    en: Where no plastic hinge limits it, it is 1.25·q times the seismic force.
    el: Όπου δεν την περιορίζει πλαστική άρθρωση, είναι η σεισμική δύναμη επί 1,25·q.
  for: bearing
  case: direction
  derive: fixed_capacity_force
  symbol: F_C
  unit: kN
  let:
    α_q: 1.25 * analysis.behaviour_factor[direction]
    α_C:
      - α_q if not yielding[direction]
      - (if count(pier.hinges) > 0 then pier.capacity_factor[direction] else α_q) if given(pier)
      - missing(support) if not given(support)
      - bridge_capacity_factor[direction] if any(count(p.hinges) > 0 for p in bridge.piers)
      - α_q otherwise
  value: α_C * abs(seismic_force[direction])
  examples:
    - given: {kind: fixed, seismic_force.x: -400 kN, analysis.behaviour_factor.x: 3, pier: {hinges: [{accessible: true}], capacity_factor: {x: 1.6}}}
      expect: {value: 640.0 kN}
    - change: {pier: {hinges: []}}
      expect: {value: 1500 kN}
    - change: {analysis.behaviour_factor.x: 1}
      expect: {value: 500.0 kN}
    - given: {kind: fixed, seismic_force.x: -400 kN, analysis.behaviour_factor.x: 3, support: {kind: abutment}, bridge_capacity_factor.x: 1.8, bridge.piers: [{hinges: [{accessible: true}]}]}
      expect: {value: 720.0 kN}
    - change: {bridge.piers: [{hinges: []}]}
      expect: {value: 1500 kN}

- id: oamg-fb.bearing-capacity-force
  clause: 2.6.3(3)
  title: {en: Capacity-design force of the bearing, el: Ικανοτική δύναμη εφεδράνου}
  basis: text
  for: bearing
  case: direction
  derive: capacity_force
  symbol: F_C
  unit: kN
  value:
    - fixed_capacity_force[direction] if not moves[direction]
    - 1.30 * friction * vertical_load if kind == 'sliding'
    - 1.30 * stiffness * total_displacement[direction] otherwise
  examples:
    - given: {kind: sliding, moves_along: x, friction: 0.04, vertical_load: 2500 kN}
      expect: {value: 130.0 kN}
    - given: {kind: elastomeric, moves_along: both, stiffness: 2000 kN/m, total_displacement.x: 150 mm}
      expect: {value: 390.0 kN}
    - given: {kind: fixed, fixed_capacity_force.x: 640 kN}
      expect: {value: 640.0 kN}

- id: oamg-fb.bearing-linked
  clause: 2.7.6(3)
  title: {en: A seismic link acts beside the bearing, el: Παράλληλα με το εφέδρανο λειτουργεί σεισμικός σύνδεσμος}
  basis: text
  for: bearing
  case: direction
  derive: linked
  value: any(l.direction == direction and l.purpose != 'short-seat' and l.purpose != 'span-hinge' for l in (if given(pier) then pier.links else support.links))
  examples:
    - given: {pier: {links: [{direction: x, purpose: fixed-bearings}]}}
      expect: {value: true}
    - given: {support: {links: [{direction: y, purpose: fixed-bearings}, {direction: x, purpose: short-seat}]}}
      expect: {value: false}

- id: oamg-fb.fixed-bearing
  clause: 2.7.5(2)
  title: {en: Resistance of a bearing in a fixed direction, el: Αντοχή εφεδράνου σε δεσμευμένη διεύθυνση}
  basis: text
  note:
    en: Beside a seismic link that takes the capacity-design action, the bearing needs only the seismic force.
    el: Με παράλληλο σεισμικό σύνδεσμο που αναλαμβάνει την ικανοτική δράση, αρκεί ο έλεγχος του εφεδράνου με τη σεισμική δύναμη.
  for: bearing
  case: direction
  when:
    - if: not moves[direction]
      else: {en: The bearing moves in this direction., el: Το εφέδρανο κινείται στη διεύθυνση αυτή.}
  let:
    F_Ed:
      - abs(seismic_force[direction]) if linked[direction]
      - capacity_force[direction] otherwise
  require: F_Ed <= as_stated(force_resistance[direction])
  adjust: ["force_resistance[direction]"]
  examples:
    - given: {kind: fixed, linked.x: false, capacity_force.x: 600 kN, seismic_force.x: -400 kN, force_resistance.x: 500 kN}
      expect: {status: fail, utilisation: 1.200}
    - change: {linked.x: true}
      expect: {status: pass, utilisation: 0.8000}
    - given: {kind: sliding, moves_along: both}
      expect: {status: not-applicable}

- id: oamg-fb.bearing-movement
  clause: 2.7.5(3)
  title: {en: Movement capacity of a bearing, el: Ικανότητα μετακίνησης εφεδράνου}
  basis: text
  for: bearing
  case: direction
  when:
    - if: moves[direction]
      else: {en: The bearing is fixed in this direction., el: Το εφέδρανο είναι δεσμευμένο στη διεύθυνση αυτή.}
  require: total_displacement[direction] <= movement_capacity[direction]
  examples:
    - given: {kind: sliding, support: {kind: abutment}, analysis.behaviour_factor.x: 3, movement_capacity.x: 250 mm, displacement.x: {permanent: 45 mm, thermal: 50 mm, seismic: 49 mm}}
      expect: {status: pass, utilisation: 0.8680}
    - change: {movement_capacity.x: 200 mm}
      expect: {status: fail, utilisation: 1.085}
    - change: {moves_along: x}
      case: y
      expect: {status: not-applicable}

- id: oamg-fb.laminated-bearing
  clause: 2.7.5(4)
  title: {en: Steel plates in an elastomeric bearing, el: Χαλυβδόφυλλα ελαστομεταλλικού εφεδράνου}
  basis: text
  for: bearing
  only: kind == 'elastomeric'
  require: laminated
  examples:
    - given: {kind: elastomeric, laminated: true}
      expect: {status: pass}
    - change: {laminated: false}
      expect: {status: fail}

- id: oamg-fb.elastomeric-bearing-design
  clause: 2.7.5(5)
  title: {en: Design of elastomeric bearings, el: Σχεδιασμός ελαστομεταλλικών εφεδράνων}
  basis: text
  when:
    - if: needs_seismic_check and any(b.kind == 'elastomeric' for b in bridge.bearings)
      else: {en: There are no elastomeric bearings., el: Δεν υπάρχουν ελαστομεταλλικά εφέδρανα.}
  concerns: [bridge.bearings]
  ask:
    en: Do the properties and the strain checks of the elastomeric bearings follow 5.2.3 and 6.2 of the guidelines for isolated bridges?
    el: Ακολουθούν οι παράμετροι σχεδιασμού και οι έλεγχοι των ελαστομεταλλικών εφεδράνων τις 5.2.3 και 6.2 των Οδηγιών για γέφυρες με σεισμική μόνωση;
  examples:
    - given: {bridge.bearings: [{kind: elastomeric}]}
      expect: {status: review}
    - given: {bridge.bearings: [{kind: sliding}]}
      expect: {status: not-applicable}
