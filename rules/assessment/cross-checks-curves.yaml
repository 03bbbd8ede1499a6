# A pushover against the masses, the modes and the other pushovers.
- id: assessment.period-agreement
  clause: "3.1"
  title: {en: The period against the curve's slope and the masses, el: Ιδιοπερίοδος έναντι της κλίσης της καμπύλης και των μαζών}
  basis: unconfirmed
  note:
    en: No code sets the margin of 35 %. It allows for a load pattern that is not the mode's, and not for half the mass or twice the force.
    el: >-
      Το περιθώριο 35 % δεν προέρχεται από κανονισμό. Καλύπτει κατανομή φορτίων διαφορετική από την ιδιομορφική, όχι όμως μισή μάζα ή
      διπλάσια δύναμη.
  for: pushover
  let:
    T_K: 2 * π * sqrt(equivalent_mass / curve_outline(capacity_curve).K_i)
    T_min: T_K / 1.35
    T_max: 1.35 * T_K
  require: T_min <= elastic_period <= T_max
  yes_no: true
  examples:
    # 2π·√(215 t / 60 000 kN/m) = 0.3761 s.
    - given:
        equivalent_mass: 215 t
        elastic_period: 0.4 s
        curve:
          - {step: 0, displacement: 0 mm, base_shear: 0 kN}
          - {step: 1, displacement: 10 mm, base_shear: 600 kN}
          - {step: 2, displacement: 200 mm, base_shear: 600 kN}
      expect: {status: pass, T_min: 0.279 s, T_max: 0.508 s}
    - {change: {elastic_period: 0.25 s}, expect: {status: fail}}

- id: assessment.period-against-modes
  clause: "3.1"
  title: {en: The period against the modal analysis, el: Ιδιοπερίοδος έναντι της ιδιομορφικής ανάλυσης}
  basis: unconfirmed
  note:
    en: The period may be 20 % shorter than that of the mode with most mass in the direction. No code sets this margin.
    el: >-
      Η ιδιοπερίοδος επιτρέπεται να είναι 20 % μικρότερη από εκείνη της ιδιομορφής με τη μεγαλύτερη μάζα στη διεύθυνση. Το περιθώριο δεν
      προέρχεται από κανονισμό.
  for: pushover
  when:
    - if: given(analysis.modes) and any(given(m.mass[direction]) and given(m.period) for m in analysis.modes)
      else: {en: No modes are given., el: Δεν δίνονται ιδιομορφές.}
  let:
    T_min: 0.8 * max_by(m.mass[direction] for m in analysis.modes where given(m.mass[direction])).period
  require: elastic_period >= T_min
  yes_no: true
  examples:
    - given:
        direction: x
        elastic_period: 0.6 s
        analysis.modes: [{mode: 1, period: 0.9 s, mass: {x: 2 %}}, {mode: 2, period: 0.7 s, mass: {x: 85 %}}]
      expect: {status: pass, T_min: 0.560 s}
    - {change: {elastic_period: 0.5 s}, expect: {status: fail}}

- id: assessment.shape-against-drifts
  clause: EN 1998-1 B.2
  title: {en: The shape against the elastic drifts, el: Το σχήμα μετακινήσεων έναντι των ελαστικών σχετικών μετακινήσεων}
  basis: unconfirmed
  note:
    en: >-
      A flatter shape lowers the participation factor, and the target with it. It may be 12 % below that of the elastic drifts; no code sets
      this margin.
    el: >-
      Πιο ομοιόμορφο σχήμα μειώνει τον συντελεστή συμμετοχής, άρα και τη στοχευόμενη μετακίνηση. Επιτρέπεται να υπολείπεται 12 % από εκείνον
      των ελαστικών σχετικών μετακινήσεων· το περιθώριο δεν προέρχεται από κανονισμό.
  for: pushover
  when:
    - if: not assesses_bridge and all(given(s.drift[direction]) or given(s.drift_ratio[direction]) for s in building.storeys)
      else: {en: The storeys' elastic drifts are not given., el: Δεν δίνονται οι ελαστικές σχετικές μετακινήσεις των ορόφων.}
    - {if: load_pattern != 'uniform', else: {en: The pattern is uniform., el: Η κατανομή είναι ομοιόμορφη.}}
  let:
    Δ: sum(s.modal_analysis_drift[direction] for s in building.storeys)
    φ: "[1 - sum(above.modal_analysis_drift[direction] / Δ for above in after(s)) for s in building.storeys]"
    Γ_min: 0.88 * shape_mass(φ) / shape_mass([ordinate^2 for ordinate in φ])
  require: participation >= Γ_min
  yes_no: true
  examples:
    # The drifts give φ = 0.5, 1 and Γ = 1.5 / 1.25.
    - given:
        direction: x
        load_pattern: modal
        shape: [0.6, 1]
        building.storeys: [{id: L1, stated_mass: 100 t, drift: {x: 20 mm}}, {id: L2, stated_mass: 100 t, drift: {x: 20 mm}}]
      expect: {status: pass, Γ_min: 1.056}
    - {change: {shape: [1, 1]}, expect: {status: fail}}

- id: assessment.own-curve
  clause: EN 1998-1 4.3.3.4.2.2
  title: {en: Each load pattern has its own curve, el: Κάθε κατανομή φορτίων έχει δική της καμπύλη}
  basis: secondary
  note:
    en: Two patterns on several masses never give the same sums of displacements and of shears.
    el: Δύο κατανομές σε περισσότερες από μία μάζες δεν δίνουν ποτέ τα ίδια αθροίσματα μετακινήσεων και τεμνουσών.
  for: pushover
  when:
    - {if: count(lumped_masses) > 1, else: {en: There is one mass., el: Υπάρχει μία μόνο μάζα.}}
    - {if: load_pattern == 'uniform', else: {en: The pattern is not uniform., el: Η κατανομή δεν είναι ομοιόμορφη.}}
  let:
    Σd: sum(abs(point.displacement) for point in curve)
    ΣV: sum(abs(point.base_shear) for point in curve)
    n_same: >-
      count(p for p in assessment.pushovers where p.load_pattern != 'uniform' and sum(abs(point.displacement) for point in p.curve) == Σd
      and sum(abs(point.base_shear) for point in p.curve) == ΣV)
  require: n_same == 0
  yes_no: true
  examples:
    - given:
        building.storeys: [{id: L1, stated_mass: 100 t}, {id: L2, stated_mass: 100 t}]
        assessment.pushovers:
          - {id: U, load_pattern: uniform, curve: [{displacement: 10 mm, base_shear: 600 kN}]}
          - {id: M, load_pattern: modal, curve: [{displacement: 10 mm, base_shear: 500 kN}]}
      subject: U
      expect: {status: pass}
    - change:
        assessment.pushovers:
          - {id: U, load_pattern: uniform, curve: [{displacement: 10 mm, base_shear: 600 kN}]}
          - {id: M, load_pattern: modal, curve: [{displacement: -10 mm, base_shear: 600 kN}]}
      expect: {status: fail}

- id: assessment.curve-of-its-direction
  clause: "3.1"
  title: {en: Each direction has its own curve, el: Κάθε διεύθυνση έχει δική της καμπύλη}
  basis: unconfirmed
  note:
    en: Two directions can share a curve only if their periods agree. The 2 % allowed for rounding is not a figure of a code.
    el: Δύο διευθύνσεις έχουν κοινή καμπύλη μόνο αν συμφωνούν οι ιδιοπερίοδοί τους. Η ανοχή 2 % για στρογγύλευση δεν προέρχεται από κανονισμό.
  for: pushover
  let:
    Σd: sum(abs(point.displacement) for point in curve)
    ΣV: sum(abs(point.base_shear) for point in curve)
    n_same: >-
      count(p for p in assessment.pushovers where p.direction != direction and p.elastic_period > 1.02 * elastic_period
      and sum(abs(point.displacement) for point in p.curve) == Σd and sum(abs(point.base_shear) for point in p.curve) == ΣV)
  require: n_same == 0
  yes_no: true
  examples:
    - given:
        assessment.pushovers:
          - {id: X, direction: x, elastic_period: 0.50 s, curve: [{displacement: 10 mm, base_shear: 600 kN}]}
          - {id: Y, direction: y, elastic_period: 0.52 s, curve: [{displacement: 10 mm, base_shear: 600 kN}]}
      subject: X
      expect: {status: fail}
    - change:
        assessment.pushovers:
          - {id: X, direction: x, elastic_period: 0.50 s, curve: [{displacement: 10 mm, base_shear: 600 kN}]}
          - {id: Y, direction: y, elastic_period: 0.50 s, curve: [{displacement: 10 mm, base_shear: 600 kN}]}
      expect: {status: pass}
