# A pushover's storey shears, against the stiffer bound of the isolators.
- id: fema356.upper-bound-shear
  clause: 9.2.4.4.4
  title: {en: Storey shears below the upper bound's force, el: Τέμνουσες ορόφων μικρότερες από τη δύναμη του άνω ορίου}
  basis: text
  note:
    en: >-
      The storeys take their share, by weight, of the upper bound's force at the target displacement. The 20 % allowed is not a figure of
      the code.
    el: >-
      Οι όροφοι παραλαμβάνουν, κατά το βάρος τους, μερίδιο της δύναμης του άνω ορίου στη στοχευόμενη μετακίνηση. Η ανοχή 20 % δεν
      προέρχεται από τον κανονισμό.
  case: direction
  when:
    - {if: analysis.method == 'pushover', else: {en: The analysis is not a pushover., el: Δεν γίνεται ανελαστική στατική ανάλυση.}}
    - {if: V < V_min, else: {en: The shear agrees with the upper bound., el: Η τέμνουσα συμφωνεί με το άνω όριο.}}
  let:
    V: {value: "abs(first(building.storeys).shear[direction])", unit: kN}
    F: system_upper_force(design_target, design_load_variation)
    V_min: {value: 0.8 * F * sum(building.storeys.stated_mass) * g / isolation.supported_weight, unit: kN}
  ask:
    en: >-
      The lowest storey's shear is less than the isolators deliver with their upper-bound properties. Was the superstructure also checked
      under a pushover with those properties? If not, its forces are too low.
    el: >-
      Η τέμνουσα του κατώτατου ορόφου είναι μικρότερη από όση μεταφέρουν οι μονωτήρες με τις ιδιότητες του άνω ορίου. Ελέγχθηκε η ανωδομή και
      με ανελαστική στατική ανάλυση με τις ιδιότητες αυτές; Αν όχι, οι δυνάμεις της είναι πολύ μικρές.
  examples:
    # 0.8 × 10 × (100 + 1000 × 0.2) kN × 9807 / 12000.
    - given:
        analysis.method: pushover
        design_target: 200 mm
        isolation.supported_weight: 12000 kN
        building.storeys: [{id: L0, stated_mass: 1000 t, shear: {x: 1900 kN, y: -2500 kN}}]
        isolation.isolator_types:
          - id: A
            kind: lead-rubber
            count: 10
            upper_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}
      expect: {status: review, V_min: 1961 kN}
    - {change: {analysis.method: pushover}, case: y, expect: {status: not-applicable}}
