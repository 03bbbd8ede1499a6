# The least storey shears and overturning moment that the fundamental mode alone gives. No code sets these margins.
- id: en1998.fundamental-acceleration
  clause: 4.3.3.3.2
  title: {en: Base shear of the fundamental mode over the mass, el: Τέμνουσα βάσης της θεμελιώδους ιδιομορφής προς τη μάζα}
  basis: unconfirmed
  case: direction
  when: analysis.method == 'response-spectrum'
  derive: fundamental_acceleration
  symbol: a_1
  unit: g
  let:
    lowest:
      value: max_by(each.mass[direction] * each.period * each.period for each in analysis.modes)
      en: The mode that displaces most
      el: Η ιδιομορφή με τη μεγαλύτερη μετακίνηση
    S_d: {value: "design_spectrum(lowest.period, analysis.behaviour_factor[direction])", unit: g}
  value: applied_action[direction] * lowest.mass[direction] * S_d
  examples:
    - given:
        design_ground_acceleration: 2 m/s^2
        soil_factor: 1.2
        plateau_start: 0.15 s
        corner_period: 0.5 s
        displacement_corner_period: 2 s
        applied_action.x: 0.9
        analysis: {method: response-spectrum, behaviour_factor.x: 3, modes: [{period: 1 s, mass.x: 80 %}, {period: 0.3 s, mass.x: 15 %}]}
      expect: {value: 0.720 m/s^2}

- id: en1998.modal-storey-shear
  clause: 4.3.3.3.2
  title: {en: A storey's shear agrees with the fundamental mode, el: Η τέμνουσα του ορόφου συμφωνεί με τη θεμελιώδη ιδιομορφή}
  basis: unconfirmed
  note:
    en: >-
      The fundamental mode grows with height, so a storey takes at least the share of its base shear that the mass above has of the whole.
      The margin is 10 %.
    el: >-
      Η θεμελιώδης ιδιομορφή αυξάνει καθ' ύψος, οπότε ο όροφος αναλαμβάνει τουλάχιστον τόσο ποσοστό της τέμνουσας βάσης της όσο είναι το
      ποσοστό της υπερκείμενης μάζας. Το περιθώριο είναι 10 %.
  for: storey
  case: direction
  checks_action: true
  when:
    - {if: analysis.method == 'response-spectrum', else: {en: The analysis is not modal., el: Η ανάλυση δεν είναι ιδιομορφική.}}
  let:
    m: {value: seismic_mass + sum(above.seismic_mass for above in after(storey)), unit: t}
    V_1: {value: "m * fundamental_acceleration[direction]", unit: kN}
  yes_no: true
  require: abs(shear[direction]) >= 0.9 * V_1
  examples:
    - given:
        analysis.method: response-spectrum
        fundamental_acceleration.x: 0.8 m/s^2
        building.storeys: [{id: L1, stated_mass: 600 t, shear.x: -900 kN}, {id: L2, stated_mass: 400 t, shear.x: 240 kN}]
      subject: L1
      expect: {status: pass, ratio: 0.800}
    - {subject: L2, expect: {status: fail, ratio: 1.200}}

- id: en1998.modal-overturning
  clause: 4.4.2.4
  title: {en: Least overturning moment of the fundamental mode, el: Ελάχιστη ροπή ανατροπής της θεμελιώδους ιδιομορφής}
  basis: unconfirmed
  note:
    en: Its forces follow the masses and the displacements. The margin is 15 %.
    el: Οι δυνάμεις της ακολουθούν τις μάζες και τις μετακινήσεις. Το περιθώριο είναι 15 %.
  case: direction
  derive: modal_overturning
  symbol: M_ov,1
  unit: kN·m
  let:
    Σmd: sum(s.seismic_mass * s.floor_displacement[direction] for s in building.storeys)
    z: sum(s.seismic_mass * s.floor_displacement[direction] * s.floor_level for s in building.storeys) / Σmd
  value:
    - 0.85 * total_mass * fundamental_acceleration[direction] * z if analysis.method == 'response-spectrum'
    - 0 kN·m otherwise
  examples:
    - given:
        analysis.method: response-spectrum
        fundamental_acceleration.x: 1 m/s^2
        building.storeys: [{id: L1, height: 4 m, stated_mass: 600 t, drift.x: 4 mm}, {id: L2, height: 3 m, stated_mass: 400 t, drift.x: 2 mm}]
      expect: {value: 4675 kN·m}
    - {change: {analysis.method: lateral-force}, expect: {value: 0 kN·m}}
