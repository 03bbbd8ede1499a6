- id: oamg-fb.joint-moves
  clause: 2.7.7(1)
  title: {en: The joint moves in this direction, el: Ο αρμός κινείται στη διεύθυνση αυτή}
  basis: text
  for: joint
  case: direction
  derive: moves
  value:
    - true if direction == 'x' or given(displacement[direction]) or given(movement_capacity[direction])
    - all(b.moves[direction] for b in support.bearings) if count(support.bearings) > 0
    - support.deck_connection == 'bearings' and missing(bridge.bearings) otherwise
  examples:
    - given: {support: {bearings: [{moves: {y: true}}, {moves: {y: false}}]}}
      expect: {value: true}
    - change: {id: J1}
      case: y
      expect: {value: false}
    - change: {movement_capacity.y: 50 mm}
      case: y
      expect: {value: true}
    - given: {support: {bearings: [{moves: {y: true}}]}}
      case: y
      expect: {value: true}
    - {given: {support: {deck_connection: monolithic, bearings: []}}, case: y, expect: {value: false}}

- id: oamg-fb.joint-movement
  clause: 2.7.7(1)
  title: {en: Movement capacity of a deck joint, el: Ικανότητα μετακίνησης αρμού καταστρώματος}
  basis: text
  note:
    en: The share of 0.4 may be changed on technical and economic grounds.
    el: Ο συντελεστής 0,4 μπορεί να μεταβληθεί με τεχνικοοικονομική αιτιολόγηση.
  for: joint
  case: direction
  when:
    - if: moves[direction]
      else: {en: The deck is held in this direction., el: Ο φορέας συγκρατείται στη διεύθυνση αυτή.}
  let:
    d_Ed: {value: "total_displacement_of(displacement[direction].permanent, 0.4 * seismic_displacement[direction], displacement[direction].thermal)", symbol: d′_Ed}
  recommend: d_Ed <= movement_capacity[direction]
  examples:
    - given: {support: {kind: abutment}, analysis.behaviour_factor.x: 3, movement_capacity.x: 160 mm, displacement.x: {permanent: 45 mm, thermal: 50 mm, seismic: 49 mm}}
      expect: {status: pass, utilisation: 0.8050}
    - change: {movement_capacity.x: 120 mm}
      expect: {status: warning, utilisation: 1.073}

- id: oamg-fb.structural-gap
  clause: 2.7.7(2)
  title: {en: Gap between main members at a joint, el: Διάκενο μεταξύ κύριων μελών στον αρμό}
  basis: text
  for: joint
  case: direction
  when:
    - if: moves[direction]
      else: {en: The deck is held in this direction., el: Ο φορέας συγκρατείται στη διεύθυνση αυτή.}
  let:
    d_w:
      unit: mm
      value:
        - support.wall.accepted_displacement if direction == 'x' and support.wall_slides
        - 0 mm otherwise
      en: Sliding of the abutment that 3.2.3(1) accepts
      el: Ολίσθηση του ακροβάθρου που γίνεται αποδεκτή κατά την 3.2.3(1)
  require: total_displacement[direction] + d_w <= structural_gap[direction]
  examples:
    - given: {total_displacement.x: 200 mm, structural_gap.x: 250 mm, support.kind: pier}
      expect: {status: pass, utilisation: 0.8000}
    - change: {support.wall_slides: true, support.wall.accepted_displacement: 75 mm}
      expect: {status: fail, utilisation: 1.100}
    - change: {structural_gap.x: 160 mm}
      expect: {status: fail, utilisation: 1.250}

- id: oamg-fb.joint-damage
  clause: 2.7.7(2)
  title: {en: Local damage at a joint, el: Τοπικές βλάβες στον αρμό}
  basis: text
  for: joint
  ask:
    en: Do the details keep the damage local if the deck strikes the back wall or the next deck, with buffers between two decks?
    el: Περιορίζουν οι λεπτομέρειες σε τοπική έκταση τις βλάβες από πρόσκρουση του φορέα στο θωράκιο ή στον γειτονικό φορέα, με προσκρουστήρες μεταξύ δύο φορέων;

- id: oamg-fb.link-slab-shear
  clause: 2.7.7(3)
  title: {en: Shear of a link slab, el: Διάτμηση πλάκας συνέχειας}
  basis: text
  for: link_slab
  when:
    - if: needs_seismic_check and bridge.deck.plastic_hinges == 'link-slabs'
      else: {en: No link slab is meant to yield., el: Δεν προβλέπεται διαρροή πλάκας συνέχειας.}
  let:
    V_C: abs(permanent_shear) + overstrength_factor * (as_stated(sagging_resistance) + as_stated(hogging_resistance)) / length
  require: V_C <= as_stated(shear_resistance) / full_brittleness_factor
  adjust: [shear_resistance]
  examples:
    - given: {bridge.deck.plastic_hinges: link-slabs, length: 2 m, permanent_shear: -100 kN, sagging_resistance: 600 kN·m, hogging_resistance: 900 kN·m, shear_resistance: 1600 kN}
      expect: {status: pass, utilisation: 0.8984}
    - change: {length: 1.5 m}
      expect: {status: fail, utilisation: 1.172}
    - change: {bridge.deck.plastic_hinges: none}
      expect: {status: not-applicable}

- id: oamg-fb.link-slab-model
  clause: 2.7.7(3)
  title: {en: Link slabs in the model, el: Πλάκες συνέχειας στο προσομοίωμα}
  basis: text
  when:
    - if: needs_seismic_check and bridge.deck.plastic_hinges == 'link-slabs'
      else: {en: No link slab is meant to yield., el: Δεν προβλέπεται διαρροή πλάκας συνέχειας.}
  ask:
    en: Are the link slabs in the seismic model, with their eccentricity from the deck's axis?
    el: Περιλαμβάνονται οι πλάκες συνέχειας στο σεισμικό προσομοίωμα, με την εκκεντρότητά τους ως προς τον φορέα;
  examples:
    - given: {bridge.deck.plastic_hinges: link-slabs}
      expect: {status: review}
    - given: {bridge.deck.plastic_hinges: none}
      expect: {status: not-applicable}
