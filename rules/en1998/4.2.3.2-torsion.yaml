# The stated radii of each floor against its plan and against the modes. No code sets these margins.
- id: en1998.outline-radius
  clause: 4.2.3.2(6)
  title: {en: Radius of gyration of the outline's area, el: Ακτίνα αδρανείας της επιφάνειας του περιγράμματος}
  basis: text
  for: floor_outline
  derive: area_radius
  symbol: l_A
  unit: m
  let:
    x: {value: "concat(corners.x, [first(corners).x])", en: "Coordinates x, closed", el: "Συντεταγμένες x, κλειστό πολύγωνο"}
    y: {value: "concat(corners.y, [first(corners).y])", en: "Coordinates y, closed", el: "Συντεταγμένες y, κλειστό πολύγωνο"}
    sides: {value: "range(1, count(corners))", en: Sides, el: Πλευρές}
    a: {value: "[x[i] * y[i + 1] - x[i + 1] * y[i] for i in sides]", en: Cross products, el: Εξωτερικά γινόμενα}
    x_c: sum(a[i] * (x[i] + x[i + 1]) for i in sides) / (3 * sum(a))
    y_c: sum(a[i] * (y[i] + y[i + 1]) for i in sides) / (3 * sum(a))
    J_0: sum(a[i] * (x[i]^2 + x[i] * x[i + 1] + x[i + 1]^2 + y[i]^2 + y[i] * y[i + 1] + y[i + 1]^2) for i in sides) / (6 * sum(a))
  value: sqrt(J_0 - x_c^2 - y_c^2)
  examples:
    - {given: {corners: [{x: 2 m, y: 1 m}, {x: 26 m, y: 1 m}, {x: 26 m, y: 19 m}, {x: 2 m, y: 19 m}]}, expect: {value: 8.660 m}}
    - {change: {corners: [{x: 0 m, y: 0 m}, {x: 0 m, y: 18 m}, {x: 24 m, y: 0 m}]}, expect: {value: 7.071 m}}

- id: en1998.plan-radius
  clause: 4.2.3.2(6)
  title: {en: Radius of gyration of a mass spread evenly over the floor, el: Ακτίνα αδρανείας μάζας ομοιόμορφα κατανεμημένης στον όροφο}
  basis: text
  for: storey
  derive: plan_radius
  symbol: l_plan
  unit: m
  value:
    - outline.area_radius if given(outline)
    - sqrt((size.x^2 + size.y^2) / 12) otherwise
  examples:
    - {given: {size: {x: 24 m, y: 18 m}}, expect: {value: 8.660 m}}
    - {change: {outline.area_radius: 7 m}, expect: {value: 7.000 m}}

- id: en1998.stated-mass-radius
  clause: 4.2.3.2(6), 5.2.2.1(4)
  title: {en: The radius of the floor's mass agrees with its plan, el: Η ακτίνα αδρανείας της μάζας συμφωνεί με την κάτοψη}
  basis: unconfirmed
  note:
    en: >-
      An uneven mass may lower the radius by 30 %. Without an outline, the shape of the floor may lower it further, to 55 % of a
      rectangle's.
    el: >-
      Ανομοιόμορφη μάζα μπορεί να μειώσει την ακτίνα κατά 30 %. Χωρίς περίγραμμα, το σχήμα του ορόφου μπορεί να τη μειώσει περισσότερο, έως
      το 55 % εκείνης του ορθογωνίου.
  for: storey
  only: given(mass_radius)
  let:
    k: if given(outline) then 0.7 else 0.55
  yes_no: true
  require: mass_radius >= k * plan_radius
  examples:
    - {given: {mass_radius: 6 m, plan_radius: 10 m}, expect: {status: pass, ratio: 0.9167}}
    - {change: {outline.id: typical}, expect: {status: fail, ratio: 1.167}}

- id: en1998.concentrated-mass
  clause: 4.2.3.2(6), 5.2.2.1(4)
  title: {en: Mass gathered towards the centre of a floor, el: Μάζα συγκεντρωμένη προς το κέντρο του ορόφου}
  basis: unconfirmed
  for: storey
  only: given(mass_radius) and l_s < 0.9 * l_plan
  let:
    l_s: mass_radius
    l_plan: plan_radius
  ask:
    en: >-
      The stated radius is over 10 % below that of a mass spread evenly over the plan. Is the mass really so gathered? The radius decides
      whether the building is torsionally flexible, and so its regularity and q.
    el: >-
      Η δηλωμένη ακτίνα είναι πάνω από 10 % μικρότερη από εκείνη μάζας ομοιόμορφα κατανεμημένης στην κάτοψη. Είναι πράγματι τόσο
      συγκεντρωμένη η μάζα; Η ακτίνα κρίνει αν το κτίριο είναι στρεπτικά εύκαμπτο, άρα την κανονικότητά του και τον q.
  examples:
    - {given: {mass_radius: 8.9 m, plan_radius: 10 m}, expect: {status: review}}
    - {change: {mass_radius: 9.1 m}, expect: {status: not-applicable}}

- id: en1998.torsional-radii-in-plan
  clause: 4.2.3.2(6), 5.2.2.1(4)
  title: {en: The torsional radii are possible within the plan, el: Οι ακτίνες δυστρεψίας είναι εφικτές μέσα στην κάτοψη}
  basis: unconfirmed
  note:
    en: >-
      The radii are greatest with every member on the edge of the largest floor. A further quarter of the torsional stiffness is allowed for
      closed cores.
    el: >-
      Οι ακτίνες γίνονται μέγιστες όταν όλα τα μέλη βρίσκονται στην περίμετρο του μεγαλύτερου ορόφου. Για κλειστούς πυρήνες επιτρέπεται
      επιπλέον ένα τέταρτο της δυστρεψίας.
  for: storey
  only: not given(vertical_members) and given(torsional_radius.x) and given(torsional_radius.y)
  let:
    a_x: max(building.storeys.size.x) / 2
    a_y: max(building.storeys.size.y) / 2
    k_θ:
      value: 1 / ((a_x / torsional_radius.x)^2 + (a_y / torsional_radius.y)^2)
      en: Stated torsional stiffness over the greatest possible
      el: Δηλωμένη δυστρεψία προς τη μέγιστη δυνατή
  yes_no: true
  require: k_θ <= 1.25
  examples:
    - {given: {size: {x: 24 m, y: 16 m}, torsional_radius: {x: 10 m, y: 10 m}}, expect: {status: pass, ratio: 0.3846}}
    - {change: {torsional_radius: {x: 20 m, y: 20 m}}, expect: {status: fail, ratio: 1.538}}

- id: en1998.torsional-radii-ratio
  clause: 4.2.3.2(6)
  title: {en: Torsional radii at odds with the storeys' stiffness, el: Ακτίνες δυστρεψίας ασύμβατες με τη δυσκαμψία των ορόφων}
  basis: unconfirmed
  when:
    - if: not (analysis.method in ['time-history', 'pushover'])
      else: {en: The analysis is not linear., el: Η ανάλυση δεν είναι γραμμική.}
    - if: not given(building.vertical_members) and (building.regular_in_plan or sets_q)
      else: {en: Nothing rests on stated torsional radii., el: Τίποτα δεν στηρίζεται σε δηλωμένες ακτίνες δυστρεψίας.}
    - if: max(ρ_r / ρ_K, ρ_K / ρ_r) > 1.6
      else: {en: The radii agree with the stiffness., el: Οι ακτίνες συμφωνούν με τη δυσκαμψία.}
  let:
    sets_q:
      value: ductile_concrete and governing_system.x not in ['torsionally-flexible', 'inverted-pendulum']
      en: The behaviour factor rests on the radii
      el: Ο συντελεστής συμπεριφοράς εξαρτάται από τις ακτίνες
    ρ_r: exp(mean(ln(s.torsional_radius.y / s.torsional_radius.x) for s in building.storeys))
    ρ_K: exp(mean(ln(sqrt(abs(s.shear.y / s.shear.x) * s.analysis_drift.x / s.analysis_drift.y)) for s in building.storeys))
  ask:
    en: >-
      The radii share one torsional stiffness, so their ratio should be the root of the ratio of the lateral stiffnesses, and it is far from
      that. Does the way they were worked out explain it? They decide the regularity in plan and q.
    el: >-
      Οι ακτίνες έχουν κοινή δυστρεψία, οπότε ο λόγος τους θα έπρεπε να είναι η ρίζα του λόγου των οριζόντιων δυσκαμψιών, από την οποία
      απέχει πολύ. Εξηγείται αυτό από τον τρόπο υπολογισμού τους; Από αυτές κρίνονται η κανονικότητα σε κάτοψη και το q.
  examples:
    - given:
        analysis.method: response-spectrum
        building.regular_in_plan: true
        ductile_concrete: true
        governing_system.x: torsionally-flexible
        building.storeys: [{torsional_radius: {x: 10 m, y: 31 m}, shear: {x: 1000 kN, y: 2000 kN}, drift: {x: 4 mm, y: 2 mm}}]
      expect: {status: not-applicable}
    - change: {building.storeys: [{torsional_radius: {x: 10 m, y: 33 m}, shear: {x: 1000 kN, y: 2000 kN}, drift: {x: 4 mm, y: 2 mm}}]}
      expect: {status: review, ρ_r: 3.300, ρ_K: 2.000}

- id: en1998.torsional-mode
  clause: 5.2.2.1(4)
  title: {en: A long mode that moves little mass, el: Ιδιομορφή μεγάλης περιόδου με μικρή δρώσα μάζα}
  basis: unconfirmed
  when:
    - if: ductile_concrete and analysis.method == 'response-spectrum'
      else:
        en: There is no modal analysis of a ductile concrete building.
        el: Δεν υπάρχει ιδιομορφική ανάλυση πλάστιμου κτιρίου από σκυρόδεμα.
    - if: count(T_θ) > 0
      else: {en: The longest modes are translations., el: Οι ιδιομορφές με τις μεγαλύτερες περιόδους είναι μεταφορικές.}
    - if: governing_system.x != 'torsionally-flexible'
      else: {en: The building counts as torsionally flexible., el: Το κτίριο θεωρείται στρεπτικά εύκαμπτο.}
  let:
    T_x: max_by(each.mass.x for each in analysis.modes).period
    T_y: max_by(each.mass.y for each in analysis.modes).period
    T_min: max(1.05 * min(T_x, T_y), 0.5 * max(T_x, T_y))
    T_θ:
      value: "[each.period for each in analysis.modes where each.period > T_min and each.mass.x + each.mass.y < 25 %]"
      unit: s
      en: Periods of such modes
      el: Ιδιοπερίοδοι των ιδιομορφών αυτών
  ask:
    en: >-
      A mode that moves little mass is longer than a fundamental one. If it twists the building, the stated torsional radii are too large
      and q must be that of a torsionally flexible system. Is it a local mode instead?
    el: >-
      Μια ιδιομορφή με μικρή δρώσα μάζα έχει μεγαλύτερη περίοδο από θεμελιώδη. Αν είναι στρεπτική, οι δηλωμένες ακτίνες δυστρεψίας είναι
      υπερβολικές και ο q πρέπει να είναι εκείνος στρεπτικά εύκαμπτου συστήματος. Πρόκειται αντιθέτως για τοπική ιδιομορφή;
  examples:
    - given:
        ductile_concrete: true
        governing_system.x: multi-bay-frame
        analysis.method: response-spectrum
        analysis.modes:
          - {period: 0.8 s, mass: {x: 70 %, y: 0 %}}
          - {period: 0.7 s, mass: {x: 14 %, y: 10 %}}
          - {period: 0.6 s, mass: {x: 0 %, y: 70 %}}
      expect: {status: review, T_min: 0.630 s}
    - change:
        analysis.modes:
          - {period: 0.8 s, mass: {x: 70 %, y: 0 %}}
          - {period: 0.7 s, mass: {x: 16 %, y: 10 %}}
          - {period: 0.3 s, mass: {x: 0 %, y: 70 %}}
      expect: {status: not-applicable, T_min: 0.400 s}
