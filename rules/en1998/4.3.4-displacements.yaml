# The storeys' drifts and shears against the periods and the spectrum, for every method. No code sets these margins.
- id: en1998.modal-action-share
  clause: 4.3.3.3.2
  title: {en: Share of the code's action that the analysis applied, el: Ποσοστό της δράσης του κανονισμού που εφάρμοσε η ανάλυση}
  basis: unconfirmed
  note:
    en: A base shear that is too low fails its own check. The other results are held against the action that it shows.
    el: Η ανεπαρκής τέμνουσα βάσης αποτυγχάνει στον δικό της έλεγχο. Τα υπόλοιπα αποτελέσματα συγκρίνονται με τη δράση που αυτή δείχνει.
  case: direction
  when: analysis.method == 'response-spectrum'
  derive: applied_action
  symbol: k_F
  let:
    V_k:
      value: >-
        [each.mass[direction] * total_mass * design_spectrum(each.period, analysis.behaviour_factor[direction]) for each in analysis.modes]
      unit: kN
      en: Base shears of the modes
      el: Τέμνουσες βάσης των ιδιομορφών
    F_b: complete_quadratic_combination(V_k, analysis.modes.period, 5 %)
  value: min(abs(analysis.stated_base_shear[direction]) / F_b, 1)
  examples:
    - given:
        design_ground_acceleration: 2 m/s^2
        soil_factor: 1.2
        plateau_start: 0.15 s
        corner_period: 0.5 s
        displacement_corner_period: 2 s
        total_mass: 1000 t
        analysis: {method: response-spectrum, behaviour_factor.x: 3, stated_base_shear.x: -600 kN}
        analysis.modes: [{period: 0.5 s, mass.x: 40 %}, {period: 0.45 s, mass.x: 40 %}]
      expect: {value: 0.4370}
    - {change: {analysis.stated_base_shear.x: 2000 kN}, expect: {value: 1.000}}

- id: en1998.modal-displacement
  clause: 4.3.4
  title: {en: The drifts agree with the modes and the spectrum, el: Οι μετακινήσεις συμφωνούν με τις ιδιομορφές και το φάσμα}
  basis: unconfirmed
  note:
    en: >-
      Each mode moves the building's centre of mass by its share of the mass times its spectral displacement, without the spectrum's lower
      bound. The drifts must give 90 % of that.
    el: >-
      Κάθε ιδιομορφή μετακινεί το κέντρο μάζας του κτιρίου κατά το ποσοστό της δρώσας μάζας της επί τη φασματική της μετακίνηση, χωρίς το
      κάτω όριο του φάσματος. Οι σχετικές μετακινήσεις πρέπει να δίνουν το 90 % αυτής.
  case: direction
  checks_action: true
  when:
    - {if: analysis.method == 'response-spectrum', else: {en: The analysis is not modal., el: Η ανάλυση δεν είναι ιδιομορφική.}}
    - {if: not given(isolation), else: {en: The building is isolated., el: Το κτίριο είναι σεισμικά μονωμένο.}}
  let:
    q: analysis.behaviour_factor[direction]
    d_k:
      value: >-
        [each.mass[direction] * (each.period / (2 * π))^2 * min(design_spectrum(each.period, q), elastic_spectrum(each.period,
        design_ground_acceleration, 5 %) / q) for each in analysis.modes]
      unit: mm
      en: Displacements of the modes
      el: Μετακινήσεις των ιδιομορφών
    d_modes: {value: "applied_action[direction] * sqrt(sum(d^2 for d in d_k))", unit: mm}
    d_mean: {value: "sum(level.seismic_mass * level.floor_displacement[direction] for level in building.storeys) / total_mass", unit: mm}
  yes_no: true
  require: d_mean >= 0.9 * d_modes
  examples:
    - given:
        design_ground_acceleration: 2 m/s^2
        soil_factor: 1.2
        plateau_start: 0.15 s
        corner_period: 0.5 s
        displacement_corner_period: 2 s
        applied_action.x: 1
        analysis: {method: response-spectrum, behaviour_factor.x: 3, modes: [{period: 1 s, mass.x: 50 %}, {period: 0.8 s, mass.x: 40 %}]}
        building.storeys: [{stated_mass: 600 t, drift.x: 12 mm}, {stated_mass: 400 t, drift.x: 10 mm}]
      expect: {status: pass, d_modes: 15.04 mm, ratio: 0.8458}
    - {change: {building.storeys: [{stated_mass: 1000 t, drift.x: 4 mm}]}, expect: {status: fail, ratio: 3.383}}
    - {change: {applied_action.x: 0.5}, expect: {status: pass, ratio: 0.4229}}
    - {change: {analysis.modes: [{period: 3 s, mass.x: 90 %}]}, expect: {status: fail, d_modes: 45.59 mm}}

- id: en1998.nonlinear-displacement
  clause: 4.3.4
  title:
    en: The drifts of a non-linear analysis agree with the spectrum
    el: Οι μετακινήσεις της μη γραμμικής ανάλυσης συμφωνούν με το φάσμα
  basis: unconfirmed
  note:
    en: >-
      A yielding building moves about as far as an elastic one, and its top further than the spectral displacement. Two thirds of that is
      accepted.
    el: >-
      Κτίριο που διαρρέει μετακινείται περίπου όσο το ελαστικό, και η κορυφή του περισσότερο από τη φασματική μετακίνηση. Γίνονται δεκτά τα
      δύο τρίτα της.
  case: direction
  checks_action: true
  when:
    - {if: "analysis.method in ['time-history', 'pushover']", else: {en: The analysis is linear., el: Η ανάλυση είναι γραμμική.}}
    - {if: not given(isolation), else: {en: The building is isolated., el: Το κτίριο είναι σεισμικά μονωμένο.}}
  let:
    T: analysis.fundamental_period[direction]
    ζ: if given(analysis.damping) then analysis.damping else 5 %
    S_De: {value: "elastic_spectrum(T, design_ground_acceleration, ζ) * (T / (2 * π))^2", unit: mm}
    d_top: {value: "sum(level.design_drift[direction] for level in building.storeys)", unit: mm}
  yes_no: true
  require: d_top >= 2 / 3 * S_De
  examples:
    - given:
        design_ground_acceleration: 2 m/s^2
        soil_factor: 1.2
        plateau_start: 0.15 s
        corner_period: 0.5 s
        displacement_corner_period: 2 s
        analysis: {method: pushover, behaviour_factor.x: 1, fundamental_period.x: 1 s}
        building.storeys: [{drift.x: 50 mm}, {drift.x: 40 mm}]
      expect: {status: pass, S_De: 75.99 mm, ratio: 0.5629}
    - {change: {building.storeys: [{drift.x: 25 mm}]}, expect: {status: fail, ratio: 2.026}}
    - {change: {analysis.damping: 15 %}, expect: {status: pass, S_De: 53.73 mm}}

- id: en1998.base-shear-in-storey
  clause: 4.3.3.2.2, 4.3.3.4
  title: {en: The lowest storey carries the stated base shear, el: Ο κατώτατος όροφος φέρει την τέμνουσα βάσης της μελέτης}
  basis: unconfirmed
  note: {en: The margin of 15 % allows for mass at the level of the base., el: Το περιθώριο 15 % καλύπτει μάζα στη στάθμη της βάσης.}
  case: direction
  when:
    - if: analysis.method != 'response-spectrum'
      else: {en: A modal analysis is checked under 4.3.3.3.2., el: Η ιδιομορφική ανάλυση ελέγχεται στο 4.3.3.3.2.}
    - if: lateral_force_method or given(analysis.stated_base_shear[direction])
      else: {en: No base shear is stated., el: Δεν δηλώνεται τέμνουσα βάσης.}
  yes_no: true
  require: abs(first(building.storeys).shear[direction]) >= 0.85 * abs(analysis.stated_base_shear[direction])
  examples:
    - given: {analysis: {method: pushover, stated_base_shear.x: -2000 kN}, building.storeys: [{shear.x: 2000 kN}, {shear.x: 900 kN}]}
      expect: {status: pass, ratio: 0.850}
    - {change: {analysis.stated_base_shear.x: 4000 kN}, expect: {status: fail, ratio: 1.700}}
    - {case: y, expect: {status: not-applicable}}
