# The supports together must carry the seismic force.

- id: oamg-fb.mode-share-of-deck
  clause: 2.5.2(5)
  title: {en: Mass of the deck and piers in a mode, el: Μάζα φορέα και βάθρων σε μία ιδιομορφή}
  basis: text
  note:
    en: A model may also hold the mass of the foundations, which no pier carries. That mass is taken out of the shortest modes.
    el: >-
      Το προσομοίωμα μπορεί να περιέχει και τη μάζα των θεμελίων, την οποία δεν φέρει κανένα βάθρο. Η μάζα αυτή αφαιρείται από τις
      ιδιομορφές με τις μικρότερες ιδιοπεριόδους.
  for: mode
  case: direction
  derive: carried_mass
  symbol: M_i
  unit: t
  let:
    M_st: {value: "max(bridge.stated_mass[direction], total_mass[direction])", unit: t}
    M_l:
      unit: t
      value: M_st * sum(m.mass[direction] for m in analysis.modes where m.period > period)
      en: Mass in the longer modes
      el: Μάζα των ιδιομορφών με μεγαλύτερη ιδιοπερίοδο
  value: clamp(total_mass[direction] - M_l, 0 t, M_st * mass[direction])
  examples:
    - given:
        total_mass.x: 1000 t
        bridge.stated_mass.x: 1500 t
        analysis.modes: [{mode: 2, period: 0.2 s, mass.x: 35 %}, {mode: 1, period: 1 s, mass.x: 60 %}]
      expect: {value: 100.0 t}
    - {change: {bridge.stated_mass.x: 900 t}, expect: {value: 350.0 t}}

- id: oamg-fb.whole-bridge-model
  clause: 3.1.1(2)
  title: {en: The bridge is analysed as a whole, el: Η γέφυρα αναλύεται ως σύνολο}
  basis: text
  case: direction
  derive: analysed_whole
  value: analysis.method == 'response-spectrum' or (static_method and bridge.static_model[direction] != 'single-pier')
  examples:
    - given: {analysis.method: response-spectrum}
      expect: {value: true}
    - given: {analysis.method: lateral-force, bridge.static_model.x: rigid-deck}
      expect: {value: true}
    - {change: {bridge.static_model.x: single-pier}, expect: {value: false}}

- id: oamg-fb.force-on-supports
  clause: 2.6.2(1)
  title: {en: Seismic force that the supports must carry, el: Σεισμική δύναμη που πρέπει να φέρουν οι στηρίξεις}
  basis: text
  case: direction
  derive: force_on_supports
  symbol: F
  unit: kN
  let:
    q: analysis.behaviour_factor[direction]
    V_i:
      value: "[m.carried_mass[direction] * design_acceleration(m.period, q) / 1 kN for m in analysis.modes]"
      en: Shears of the modes, in kN
      el: Τέμνουσες των ιδιομορφών, σε kN
  value:
    - modal_sum(V_i, analysis.modes.period) * 1 kN if analysis.method == 'response-spectrum'
    - static_force[direction] if bridge.static_model[direction] == 'rigid-deck'
    - abs(sum(n.stated_force[direction] for n in bridge.deck_nodes)) otherwise
  examples:
    - given:
        analysis: {method: response-spectrum, damping: 5 %, modal_combination: srss, behaviour_factor.x: 2}
        analysis.modes: [{mode: 1, period: 0.5 s, carried_mass.x: 400 t}, {mode: 2, period: 0.2 s, carried_mass.x: 300 t}]
        site.eak_soil: B
        ground_acceleration: 0.24 g
      expect: {value: 1471 kN}
    - given: {analysis.method: lateral-force, bridge.static_model.x: rigid-deck, static_force.x: 900 kN}
      expect: {value: 900.0 kN}
    - change: {bridge.static_model.x: flexible-deck, bridge.deck_nodes: [{stated_force.x: -300 kN}, {stated_force.x: -400 kN}]}
      expect: {value: 700.0 kN}

- id: oamg-fb.end-support-shear
  clause: 2.6.2(1)
  title: {en: Seismic shear of an end support, el: Σεισμική τέμνουσα ακραίας στήριξης}
  basis: text
  note:
    en: Where it is not stated, it is the force in the bearings, without friction.
    el: Όπου δεν δηλώνεται, λαμβάνεται η δύναμη των εφεδράνων, χωρίς την τριβή.
  for: end_support
  case: direction
  derive: carried_shear
  symbol: V_i
  unit: kN
  value:
    - abs(seismic_shear[direction]) if given(seismic_shear[direction]) or held_by_link[direction]
    - sum(b.passed_force[direction] for b in bearings) if count(bearings) > 0
    - missing(bridge.bearings) otherwise
  examples:
    - given: {held_by_link.x: false, bearings: [{passed_force.x: 100 kN}, {passed_force.x: 150 kN}]}
      expect: {value: 250.0 kN}
    - {change: {seismic_shear.x: -300 kN}, expect: {value: 300.0 kN}}

- id: oamg-fb.sum-of-shears
  clause: 2.6.2(1)
  title: {en: Sum of the seismic shears of the supports, el: Άθροισμα των σεισμικών τεμνουσών των στηρίξεων}
  basis: text
  case: direction
  derive: sum_of_shears
  symbol: ΣV
  unit: kN
  value: sum(p.seismic_part_of_shear[direction] for p in bridge.piers) + sum(s.carried_shear[direction] for s in bridge.end_supports)
  examples:
    - given: {bridge.piers: [{seismic_part_of_shear.x: 900 kN}], bridge.end_supports: [{carried_shear.x: 50 kN}]}
      expect: {value: 950.0 kN}

- id: oamg-fb.shear-equilibrium
  clause: 2.6.2(1)
  title: {en: The supports carry the seismic force, el: Οι στηρίξεις φέρουν τη σεισμική δύναμη}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The shears of all piers and end supports must add up to 95 % of the force recomputed
      from the code's spectrum. Combining modes can only raise their sum. Each column of a pier counts only if it is listed.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Οι τέμνουσες όλων των μεσοβάθρων και των ακραίων στηρίξεων πρέπει να
      αθροίζονται στο 95 % της δύναμης που προκύπτει από το φάσμα του κανονισμού. Η επαλληλία των ιδιομορφών μόνο αυξάνει το άθροισμά τους.
      Κάθε στύλος ενός βάθρου μετρά μόνο αν έχει δηλωθεί.
  case: direction
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: analysed_whole[direction]
      else: {en: The bridge is not analysed as a whole., el: Η γέφυρα δεν αναλύεται ως σύνολο.}
    - if: all(given(s.seismic_shear[direction]) or s.deck_connection != 'monolithic' for s in bridge.end_supports)
      else:
        en: The forces of the frame are put to the reviewer under 3.2.4.
        el: Τα εντατικά μεγέθη του πλαισίου κρίνονται από τον ελεγκτή κατά την 3.2.4.
  let:
    V_min: 0.95 * force_on_supports[direction]
  require: sum_of_shears[direction] >= V_min
  yes_no: true
  checks_action: true
  examples:
    - given:
        analysed_whole.x: true
        bridge.end_supports: [{deck_connection: bearings}]
        force_on_supports.x: 4000 kN
        sum_of_shears.x: 3900 kN
      expect: {status: pass, V_min: 3800 kN}
    - {change: {sum_of_shears.x: 3000 kN}, expect: {status: fail}}
    - {change: {bridge.end_supports: [{deck_connection: monolithic}]}, expect: {status: not-applicable}}

- id: oamg-fb.peak-design-acceleration
  clause: 2.1(1)
  title: {en: Greatest ordinate of the design spectrum, el: Μέγιστη τεταγμένη του φάσματος σχεδιασμού}
  basis: text
  case: direction
  derive: peak_design_acceleration
  symbol: R_d,max
  unit: g
  value: max(ground_acceleration, design_acceleration(eak_corner_periods[site.eak_soil].T_2, analysis.behaviour_factor[direction]))
  examples:
    - given: {ground_acceleration: 0.24 g, site.eak_soil: B, analysis.damping: 5 %, analysis.behaviour_factor.x: 2}
      expect: {value: 0.3000 g}
    - {change: {analysis.behaviour_factor.x: 3.5}, expect: {value: 0.2400 g}}

- id: oamg-fb.stated-base-shear-carried
  clause: 2.6.2(1)
  title: {en: The supports carry the stated base shear, el: Οι στηρίξεις φέρουν τη δηλωμένη τέμνουσα βάσης}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. With the inertia of the masses that no support carries, their shears must reach 90 % of
      it.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Μαζί με την αδράνεια των μαζών που δεν φέρει καμία στήριξη, οι τέμνουσές
      τους πρέπει να φθάνουν το 90 % της.
  case: direction
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: analysed_whole[direction]
      else: {en: The bridge is not analysed as a whole., el: Η γέφυρα δεν αναλύεται ως σύνολο.}
    - if: given(analysis.stated_base_shear[direction]) and not any(s.fixed_to_deck for s in bridge.end_supports)
      else:
        en: No base shear is stated for the deck and piers alone.
        el: Δεν δηλώνεται τέμνουσα βάσης μόνο για τον φορέα και τα μεσόβαθρα.
  let:
    G_0:
      - max(bridge.stated_mass[direction] - total_mass[direction], 0 t) * g if analysis.method == 'response-spectrum'
      - sum(bridge.piers.weight) / 2 otherwise
    F_0: {value: "G_0 * peak_design_acceleration[direction] / g", unit: kN}
    V_min: 0.90 * abs(analysis.stated_base_shear[direction])
  require: sum_of_shears[direction] + F_0 >= V_min
  yes_no: true
  checks_action: true
  examples:
    - given:
        analysis.method: response-spectrum
        analysis.stated_base_shear.x: -5000 kN
        bridge.end_supports: []
        bridge.stated_mass.x: 1200 t
        total_mass.x: 1000 t
        peak_design_acceleration.x: 0.3 g
        sum_of_shears.x: 4000 kN
      expect: {status: pass, F_0: 588.4 kN, V_min: 4500 kN}
    - change: {analysis.method: lateral-force, bridge.static_model.x: rigid-deck, bridge.piers: [{weight: 1000 kN}]}
      expect: {status: fail, F_0: 150.0 kN}
