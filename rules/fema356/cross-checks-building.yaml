# The building's sizes, weights and results, where the submission gives them twice.
- id: fema356.plan-size
  clause: 9.2.4.3.5
  title: {en: The plan holds the isolators, el: Η κάτοψη περικλείει τους μονωτήρες}
  basis: text
  note: {en: 2 % is allowed for rounding., el: Επιτρέπεται απόκλιση 2 % για στρογγύλευση.}
  case: direction
  when: [{if: given(isolation.isolators), else: {en: The isolators' positions are not given., el: Δεν δίνονται οι θέσεις των μονωτήρων.}}]
  let:
    L_min: 0.98 * (max(isolation.isolators.position[direction]) - min(isolation.isolators.position[direction]))
  require: isolation.size[direction] >= L_min
  yes_no: true
  examples:
    - given: {isolation.size.x: 30 m, isolation.isolators: [{id: I1, position: {x: -5 m}}, {id: I2, position: {x: 25 m}}]}
      expect: {status: pass, L_min: 29.4 m}
    - {change: {isolation.size.x: 18 m}, expect: {status: fail}}

- id: fema356.building-height
  clause: 9.2.3.3.2
  title: {en: The height against the storeys, el: Ύψος του κτιρίου έναντι των ορόφων}
  basis: text
  note:
    en: The height may leave out the lowest level, which can lie below ground. It may be 2 % less for rounding, and 20 % more for a roof.
    el: >-
      Το ύψος μπορεί να μην περιλαμβάνει την κατώτατη στάθμη, που ίσως είναι υπόγεια. Επιτρέπεται να υπολείπεται 2 % για στρογγύλευση και να
      υπερβαίνει 20 % για στέγη.
  when:
    - if: given(building.height) or analysis.method in ['lateral-force', 'single-mode']
      else: {en: The height is given by the storeys alone., el: Το ύψος δίνεται μόνο από τους ορόφους.}
  let:
    Σh: sum(building.storeys.height)
    H_min: 0.98 * (Σh - first(building.storeys).height)
    H_max: 1.2 * Σh
  require: H_min <= building.height <= H_max
  yes_no: true
  examples:
    - given: {building.height: 20 m, building.storeys: [{id: L0, height: 1 m}, {id: L1, height: 20 m}]}
      expect: {status: pass, H_min: 19.6 m, H_max: 25.2 m}
    - {change: {building.height: 19 m}, expect: {status: fail}}
    - {change: {building.height: 26 m}, expect: {status: fail}}

- id: fema356.storey-weights
  clause: 9.2.4.3.2
  title: {en: The seismic weight against the storeys' masses, el: Σεισμικό βάρος έναντι των μαζών των ορόφων}
  basis: text
  note:
    en: >-
      The weight may be 5 % less than the storeys'. It may be more by one and a half times the heaviest storey, where the slab on the
      isolators is not listed. These are not figures of the code.
    el: >-
      Το βάρος επιτρέπεται να υπολείπεται 5 % από εκείνο των ορόφων. Επιτρέπεται να το υπερβαίνει κατά μιάμιση φορά τον βαρύτερο όροφο, όταν
      δεν δηλώνεται η πλάκα πάνω στους μονωτήρες. Οι τιμές δεν προέρχονται από τον κανονισμό.
  let:
    W_st: sum(building.storeys.stated_mass) * g
    W_min: 0.95 * W_st
    W_max: W_st + 1.5 * max(building.storeys.stated_mass) * g
  require: W_min <= isolation.supported_weight <= W_max
  yes_no: true
  examples:
    - given: {isolation.supported_weight: 9800 kN, building.storeys: [{id: L0, stated_mass: 600 t}, {id: L1, stated_mass: 400 t}]}
      expect: {status: pass, W_min: 9316 kN, W_max: 18633 kN}
    - {change: {isolation.supported_weight: 9000 kN}, expect: {status: fail}}
    - {change: {isolation.supported_weight: 19600 kN}, expect: {status: fail}}

- id: fema356.lowest-storey-shear
  clause: 9.2.4.4.4
  title: {en: The lowest storey's shear against the isolators' force, el: Τέμνουσα του κατώτατου ορόφου έναντι της δύναμης των μονωτήρων}
  basis: text
  note:
    en: >-
      The storeys take their share, by weight, of the lower bound's force at the target displacement. The 20 % allowed is not a figure of
      the code.
    el: >-
      Οι όροφοι παραλαμβάνουν, κατά το βάρος τους, μερίδιο της δύναμης του κάτω ορίου στη στοχευόμενη μετακίνηση. Η ανοχή 20 % δεν
      προέρχεται από τον κανονισμό.
  case: direction
  when: [{if: analysis.method == 'pushover', else: {en: The analysis is not a pushover., el: Δεν γίνεται ανελαστική στατική ανάλυση.}}]
  let:
    F: system_lower_force(design_target, design_load_variation)
    V_min: 0.8 * F * sum(building.storeys.stated_mass) * g / isolation.supported_weight
  require: abs(first(building.storeys).shear[direction]) >= V_min
  yes_no: true
  examples:
    # 0.8 × 10 × (100 + 1000 × 0.2) kN × 9807 / 12000.
    - given:
        analysis.method: pushover
        design_target: 200 mm
        isolation.supported_weight: 12000 kN
        building.storeys: [{id: L0, stated_mass: 1000 t, shear: {x: -2500 kN, y: 1900 kN}}]
        isolation.isolator_types:
          - id: A
            kind: lead-rubber
            count: 10
            lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}
      expect: {status: pass, V_min: 1961 kN}
    - {change: {analysis.method: pushover}, case: y, expect: {status: fail}}

- id: fema356.stated-displacement-room
  clause: 9.2.7.3.2
  title: {en: Room for the displacements that the design states, el: Επάρκεια για τις μετατοπίσεις που δηλώνει η μελέτη}
  basis: text
  note:
    en: Where the design states more than the formulas give, the isolators and the gap must take that too. 2 % is allowed for rounding.
    el: >-
      Αν η μελέτη δηλώνει περισσότερο από όσο δίνουν οι τύποι, οι μονωτήρες και το διάκενο πρέπει να επαρκούν και γι' αυτό. Επιτρέπεται
      απόκλιση 2 % για στρογγύλευση.
  when:
    - if: stability_displacement == total_maximum_displacement
      else: {en: A restraint limits the displacement., el: Η μετατόπιση περιορίζεται από σύστημα συγκράτησης.}
  let:
    D_st: >-
      max(isolation.stated_design_displacement, isolation.stated_total_design_displacement, isolation.stated_maximum_displacement,
      isolation.stated_total_maximum_displacement)
    D_free: 1.02 * min(isolation.clearance, min(isolation.isolator_types.displacement_capacity))
  require: D_st <= D_free
  yes_no: true
  examples:
    - given:
        total_maximum_displacement: 450 mm
        isolation.stated_design_displacement: 180 mm
        isolation.stated_total_design_displacement: 230 mm
        isolation.stated_maximum_displacement: 385 mm
        isolation.stated_total_maximum_displacement: 465 mm
        isolation.clearance: 550 mm
        isolation.isolator_types: [{id: A, displacement_capacity: 500 mm}]
      expect: {status: pass, D_free: 510 mm}
    - {change: {isolation.stated_total_maximum_displacement: 520 mm}, expect: {status: fail}}
    - {change: {stability_displacement: 400 mm}, expect: {status: not-applicable}}

- id: fema356.time-history-displacement
  clause: 9.2.5.2.2
  title: {en: The largest displacement against the time history's other results,
      el: Μέγιστη μετατόπιση έναντι των λοιπών αποτελεσμάτων της χρονοϊστορίας}
  basis: text
  note:
    en: >-
      It is no less than that of the centre of mass, nor than the pairs' own where they are given. Their largest counts, or their mean from
      seven pairs up, by 3.3.4 from memory. 2 % is allowed for rounding.
    el: >-
      Δεν υπολείπεται της μετατόπισης του κέντρου μάζας, ούτε εκείνων των ζευγών, όπου δίνονται. Λαμβάνεται η μέγιστη από αυτές, ή η μέση
      για επτά ζεύγη και άνω, κατά την 3.3.4 από μνήμης. Επιτρέπεται απόκλιση 2 % για στρογγύλευση.
  when: [{if: analysis.method == 'time-history', else: {en: The analysis is not a time history., el: Δεν γίνεται ανάλυση χρονοϊστορίας.}}]
  let:
    D_i: "[m.isolator_displacement for m in analysis.ground_motions where given(m.isolator_displacement)]"
    D_th: if count(D_i) >= 7 then mean(D_i) else max(concat([0 mm], D_i))
    D_min: 0.98 * max(isolation.analysed_displacement.maximum, D_th)
  require: isolation.analysed_total_displacement.maximum >= D_min
  yes_no: true
  examples:
    - given:
        analysis.method: time-history
        isolation.analysed_displacement.maximum: 400 mm
        isolation.analysed_total_displacement.maximum: 450 mm
        analysis.ground_motions: [{id: A}]
      expect: {status: pass, D_min: 392 mm}
    - change: {analysis.ground_motions: [{id: A, isolator_displacement: 300 mm}, {id: B, isolator_displacement: 500 mm}]}
      expect: {status: fail, D_min: 490 mm}
    - change: {analysis.ground_motions: [{isolator_displacement: 400 mm}, {isolator_displacement: 400 mm}, {isolator_displacement: 400 mm},
        {isolator_displacement: 400 mm}, {isolator_displacement: 400 mm}, {isolator_displacement: 400 mm}, {isolator_displacement: 540 mm}]}
      expect: {status: pass, D_th: 420 mm}
