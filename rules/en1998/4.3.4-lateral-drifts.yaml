# The drifts of the lateral force method against its period and its shape. No code sets these margins.
- id: en1998.period-of-drifts
  clause: 4.3.3.2.2(2)
  title:
    en: Period by the Rayleigh quotient of the shears and drifts
    el: Ιδιοπερίοδος από το πηλίκο Rayleigh των τεμνουσών και των μετακινήσεων
  basis: secondary
  case: direction
  when: lateral_force_method
  derive: period_of_drifts
  symbol: T_R
  unit: s
  let:
    Σmd: sum(level.seismic_mass * level.floor_displacement[direction]^2 for level in building.storeys)
    ΣVd: sum(abs(level.shear[direction]) * level.analysis_drift[direction] for level in building.storeys)
  value: 2 * π * sqrt(Σmd / ΣVd)
  examples:
    - given:
        analysis.method: lateral-force
        building.storeys: [{shear.x: 2000 kN, drift.x: 10 mm, stated_mass: 500 t}, {shear.x: 1100 kN, drift.x: 6 mm, stated_mass: 400 t}]
      expect: {value: 0.4756 s}

- id: en1998.period-against-drifts
  clause: 4.3.3.2.2(2), 4.3.4
  title: {en: The period and the drifts belong to one structure, el: Η ιδιοπερίοδος και οι μετακινήσεις ανήκουν στον ίδιο φορέα}
  basis: unconfirmed
  note:
    en: The margin of 15 % allows for coupling with torsion. Beyond it, the period is too long or the drifts too small.
    el: >-
      Το περιθώριο 15 % καλύπτει τη σύζευξη με τη στρέψη. Πέρα από αυτό, η ιδιοπερίοδος είναι υπερβολικά μεγάλη ή οι μετακινήσεις υπερβολικά
      μικρές.
  case: direction
  checks_action: true
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
    - if: analysis.period_source == 'dynamics'
      else: {en: The period comes from a formula of the code., el: Η ιδιοπερίοδος προκύπτει από σχέση του κανονισμού.}
  yes_no: true
  require: analysis.fundamental_period[direction] <= 1.15 * period_of_drifts[direction]
  examples:
    - given: {analysis: {method: lateral-force, period_source: dynamics, fundamental_period.x: 0.46 s}, period_of_drifts.x: 0.5 s}
      expect: {status: pass, ratio: 0.800}
    - {change: {period_of_drifts.x: 0.25 s}, expect: {status: fail, ratio: 1.600}}

- id: en1998.stiffer-than-formula
  clause: 4.3.3.2.2(3), 4.3.4
  title: {en: Drifts far below those of the estimated period, el: Μετακινήσεις πολύ μικρότερες από εκείνες της εκτιμώμενης ιδιοπεριόδου}
  basis: unconfirmed
  case: direction
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
    - if: analysis.period_source != 'dynamics'
      else: {en: The period comes from structural dynamics., el: Η ιδιοπερίοδος προκύπτει από δυναμική ανάλυση.}
    - {if: T_R < T_min, else: {en: The drifts agree with the period., el: Οι μετακινήσεις συμφωνούν με την ιδιοπερίοδο.}}
  let:
    T_R: period_of_drifts[direction]
    T_min: 0.8 * analysis.fundamental_period[direction]
  ask:
    en: >-
      The drifts imply a much shorter period than the formula gave. Is the building really so stiff, and does the base shear cover that
      period? The checks of θ, of damage and of the joints rest on these drifts.
    el: >-
      Οι μετακινήσεις αντιστοιχούν σε ιδιοπερίοδο πολύ μικρότερη από εκείνη της σχέσης. Είναι πράγματι τόσο δύσκαμπτο το κτίριο, και
      καλύπτει η τέμνουσα βάσης την ιδιοπερίοδο αυτή; Οι έλεγχοι του θ, των βλαβών και των αρμών στηρίζονται στις μετακινήσεις αυτές.
  examples:
    - given: {analysis: {method: lateral-force, period_source: height, fundamental_period.x: 0.6 s}, period_of_drifts.x: 0.47 s}
      expect: {status: review}
    - {change: {period_of_drifts.x: 0.49 s}, expect: {status: not-applicable}}

- id: en1998.stated-mode-shape
  clause: 4.3.3.2.3(2)
  title: {en: The stated mode shape agrees with the displacements, el: Η δηλωμένη ιδιομορφή συμφωνεί με τις μετακινήσεις}
  basis: unconfirmed
  note:
    en: The resultant of the storey forces may lie 10 % lower than the displaced shape puts it.
    el: Η συνισταμένη των δυνάμεων των ορόφων μπορεί να βρίσκεται 10 % χαμηλότερα από όσο προκύπτει από την παραμορφωμένη γραμμή.
  case: direction
  checks_action: true
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
    - if: any(given(level.mode_shape[direction]) for level in building.storeys)
      else: {en: The forces grow in proportion to the height., el: Οι δυνάμεις αυξάνουν αναλογικά με το ύψος.}
  let:
    z_s: >-
      sum(s.seismic_mass * s.mode_shape[direction] * s.floor_level for s in building.storeys) / sum(s.seismic_mass * s.mode_shape[direction]
      for s in building.storeys)
    z_d: >-
      sum(s.seismic_mass * s.floor_displacement[direction] * s.floor_level for s in building.storeys) / sum(s.seismic_mass *
      s.floor_displacement[direction] for s in building.storeys)
  yes_no: true
  require: z_s >= 0.9 * z_d
  examples:
    - given:
        analysis.method: lateral-force
        building.storeys:
          - {height: 3 m, stated_mass: 100 t, drift.x: 5 mm, mode_shape.x: 0.5}
          - {height: 3 m, stated_mass: 100 t, drift.x: 5 mm, mode_shape.x: 1}
      expect: {status: pass, ratio: 0.900}
    - change:
        building.storeys:
          - {height: 3 m, stated_mass: 100 t, drift.x: 5 mm, mode_shape.x: 1}
          - {height: 3 m, stated_mass: 100 t, drift.x: 5 mm, mode_shape.x: 0.5}
      expect: {status: fail, ratio: 1.125}

- id: en1998.stated-wall-area
  clause: 4.3.3.2.2(4)
  title: {en: The walls' effective area agrees with their sections, el: Η ενεργός διατομή των τοιχωμάτων συμφωνεί με τις διατομές τους}
  basis: unconfirmed
  note:
    en: >-
      Too small an area lengthens the period. The formula has been printed with the square on either bracket, and the smaller result counts,
      less 10 %.
    el: >-
      Υπερβολικά μικρή διατομή αυξάνει την ιδιοπερίοδο. Η σχέση έχει τυπωθεί με το τετράγωνο πότε στη μία και πότε στην άλλη παρένθεση·
      λαμβάνεται το μικρότερο αποτέλεσμα, μειωμένο κατά 10 %.
  case: direction
  checks_action: true
  when:
    - {if: lateral_force_method, else: {en: The lateral force method is not used., el: Δεν χρησιμοποιείται η μέθοδος οριζόντιας φόρτισης.}}
    - if: concrete_building and analysis.period_source == 'wall-area'
      else:
        en: The period does not come from concrete walls' area.
        el: Η ιδιοπερίοδος δεν προκύπτει από τη διατομή τοιχωμάτων σκυροδέματος.
  let:
    lowest:
      value: "[w.base.section for w in members.walls where w.direction == direction]"
      en: Sections at the base
      el: Διατομές στη βάση
    r: {value: "[min(s.length / building_height, 0.9) for s in lowest]", en: Lengths over the height, el: Μήκη προς το ύψος}
    A_c: sum(lowest[i].area * min((0.2 + r[i])^2, 0.2 + r[i]^2) for i in range(1, count(lowest)))
  yes_no: true
  require: building.effective_wall_area[direction] >= 0.9 * A_c
  examples:
    - given:
        concrete_building: true
        analysis: {method: lateral-force, period_source: wall-area}
        building_height: 10 m
        building.effective_wall_area.x: 3.28 m^2
        members.walls: [{direction: x, base.section: {length: 3 m, area: 1 m^2}}, {direction: x, base.section: {length: 12 m, area: 3 m^2}}]
      expect: {status: pass, A_c: 3.280 m^2, ratio: 0.900}
    - {change: {building.effective_wall_area.x: 1.64 m^2}, expect: {status: fail, ratio: 1.800}}
