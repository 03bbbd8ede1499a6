# The members of each storey against its loads, its shear and its overturning moment. No code sets these margins.
- id: en1998.axial-force-sign
  clause: 5.4.2.1
  title: {en: Compression is entered as positive, el: Η θλίψη δίνεται με θετικό πρόσημο}
  basis: unconfirmed
  note:
    en: >-
      A storey cannot hang in tension as a whole. Many programs print compression as negative, which would pass every limit on the axial
      load.
    el: >-
      Ένας όροφος δεν μπορεί να εφελκύεται στο σύνολό του. Πολλά προγράμματα δίνουν τη θλίψη αρνητική, οπότε θα ικανοποιούνταν κάθε όριο του
      αξονικού φορτίου.
  for: storey
  checks_action: true
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
  require: carried_load > 0
  examples:
    - {given: {concrete_building: true, carried_load: 2900 kN}, expect: {status: pass}}
    - {change: {carried_load: -2900 kN}, expect: {status: fail}}

- id: en1998.vertical-equilibrium
  clause: 5.4.2.1
  title: {en: The members carry the gravity load, el: Τα μέλη φέρουν το φορτίο βαρύτητας}
  basis: unconfirmed
  note:
    en: >-
      Each member counts with the middle of its range of axial force. The margin of 15 % allows for weight that is lumped at a floor but
      rests on the one below. A shortfall means members left out, a slip of unit, or forces without the gravity loads.
    el: >-
      Κάθε μέλος λαμβάνεται με το μέσο του εύρους της αξονικής του δύναμης. Το περιθώριο 15 % καλύπτει βάρη που συγκεντρώνονται σε μία
      στάθμη αλλά εδράζονται στην υποκείμενη. Έλλειμμα σημαίνει μέλη που παραλείφθηκαν,
      λάθος μονάδων ή εντατικά μεγέθη χωρίς τα φορτία βαρύτητας.
  for: storey
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - {if: wholly_listed, else: {en: Not all the storey's members are listed., el: Δεν δίνονται όλα τα μέλη του ορόφου.}}
  let:
    N_w:
      value: sum(w.base.greatest_axial_force for w in members.walls where position(w.base.storey) > position(storey))
      en: Walls founded above the storey
      el: Τοιχώματα θεμελιωμένα πάνω από τον όροφο
    ΣN_G: mean([least_carried_load, carried_load])
  yes_no: true
  require: ΣN_G + N_w >= 0.85 * load_above
  examples:
    - given:
        concrete_building: true
        building.storeys:
          - {id: L1, load_above: 3000 kN, least_carried_load: 2500 kN, carried_load: 3500 kN, unlisted_basement: false}
          - {id: L2, load_above: 1000 kN, least_carried_load: 300 kN, carried_load: 900 kN, unlisted_basement: false}
        members.walls: [{base: {storey: L2, greatest_axial_force: 400 kN}}]
      subject: L1
      expect: {status: pass, ratio: 0.7500}
    - {subject: L2, expect: {status: fail, ratio: 1.417}}

- id: en1998.load-in-members
  clause: 5.4.2.1, 3.2.4
  title: {en: The storeys' loads account for the axial forces, el: Τα φορτία των ορόφων δικαιολογούν τις αξονικές δυνάμεις}
  basis: unconfirmed
  note:
    en: >-
      The least axial forces together may pass the gravity load by 10 %. More means that the seismic masses lack load, or that the rows of
      least compression are left out.
    el: >-
      Το άθροισμα των ελάχιστων αξονικών δυνάμεων μπορεί να υπερβαίνει το φορτίο βαρύτητας κατά 10 %. Μεγαλύτερη υπέρβαση σημαίνει ότι
      λείπει φορτίο από τις σεισμικές μάζες ή ότι λείπουν οι γραμμές της ελάχιστης θλίψης.
  for: storey
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
  yes_no: true
  require: max(least_carried_load, 0) <= 1.1 * load_above
  examples:
    - given:
        concrete_building: true
        id: L1
        load_above: 3000 kN
        crossing_columns: [{least_axial_force: 700 kN}]
        members.wall_segments: [{storey: L1, least_axial_force: 2000 kN}]
      expect: {status: pass, ratio: 0.8182}
    - {change: {load_above: 2000 kN}, expect: {status: fail, ratio: 1.227}}

- id: en1998.horizontal-equilibrium
  clause: 5.4.2.1
  title: {en: The members carry the storey shear, el: Τα μέλη φέρουν την τέμνουσα του ορόφου}
  basis: unconfirmed
  note:
    en: >-
      A shortfall means forces from a lighter action, swapped axes, or members or combinations left out. Where braces or the like carry it,
      the storey must say unlisted_members.
    el: >-
      Έλλειμμα σημαίνει εντατικά μεγέθη από μικρότερη δράση, εναλλαγμένους άξονες ή μέλη και συνδυασμούς που παραλείφθηκαν. Αν το φέρουν
      διαγώνιοι σύνδεσμοι ή παρόμοια μέλη, ο όροφος πρέπει να δηλώνει unlisted_members.
  for: storey
  case: direction
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - {if: wholly_listed, else: {en: Not all the storey's members are listed., el: Δεν δίνονται όλα τα μέλη του ορόφου.}}
  yes_no: true
  require: carried_shear[direction] >= shear_to_carry[direction]
  examples:
    - given:
        concrete_building: true
        unlisted_basement: false
        carried_shear: {x: 1200 kN, y: 450 kN}
        shear_to_carry: {x: 900 kN, y: 900 kN}
      expect: {status: pass, ratio: 0.7500}
    - {case: y, expect: {status: fail, ratio: 2.000}}
    - {change: {unlisted_basement: true}, expect: {status: not-applicable}}

- id: en1998.least-overturning-moment
  clause: 4.4.2.4
  title: {en: Least overturning moment that the storey shears imply, el: Ελάχιστη ροπή ανατροπής που συνεπάγονται οι τέμνουσες των ορόφων}
  basis: unconfirmed
  note:
    en: >-
      The peak shears of a dynamic analysis do not act together. 85 % of their moment counts in a static analysis, 60 % in a modal one and
      35 % in a time history.
    el: >-
      Οι μέγιστες τέμνουσες δυναμικής ανάλυσης δεν δρουν ταυτόχρονα. Λαμβάνεται το 85 % της ροπής τους σε στατική ανάλυση, το 60 % σε
      ιδιομορφική και το 35 % σε χρονοϊστορία.
  for: storey
  case: direction
  derive: least_overturning
  symbol: M_ov,min
  unit: kN·m
  let:
    k:
      - 0.35 if analysis.method == 'time-history'
      - 0.6 if analysis.method == 'response-spectrum'
      - 0.85 otherwise
  value: k * sum(abs(level.shear[direction]) * level.height for level in concat([storey], after(storey)))
  examples:
    - given:
        analysis.method: lateral-force
        building.storeys: [{id: L1, height: 4 m, shear.x: -1000 kN}, {id: L2, height: 3 m, shear.x: 600 kN}]
      subject: L1
      expect: {value: 4930 kN·m}
    - {change: {analysis.method: response-spectrum}, expect: {value: 3480 kN·m}}
    - {change: {analysis.method: time-history}, expect: {value: 2030 kN·m}}

- id: en1998.overturning-equilibrium
  clause: 5.4.2.1
  title: {en: The members carry the overturning moment, el: Τα μέλη φέρουν τη ροπή ανατροπής}
  basis: unconfirmed
  note:
    en: >-
      Half the range of each axial force is taken to act at the edge of the plan. A shortfall means axial forces without their seismic part,
      or one sense of the action left out.
    el: >-
      Το μισό του εύρους κάθε αξονικής δύναμης θεωρείται ότι δρα στο άκρο της κάτοψης. Έλλειμμα σημαίνει αξονικές δυνάμεις χωρίς το σεισμικό
      τους μέρος ή παράλειψη της μίας φοράς της δράσης.
  for: storey
  case: direction
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - {if: wholly_listed, else: {en: Not all the storey's members are listed., el: Δεν δίνονται όλα τα μέλη του ορόφου.}}
  let:
    ΣM_c: sum(c.foot_moment[direction] for c in crossing_columns)
    ΣM_w: sum(w.foot_moment for w in wall_segments where w.wall.direction == direction)
    ΣΔN_c: sum(c.greatest_axial_force - c.least_axial_force for c in crossing_columns)
    ΣΔN_w: sum(w.greatest_axial_force - w.least_axial_force for w in wall_segments)
    M_N: {value: "(ΣΔN_c + ΣΔN_w) / 2 * size[direction] / 2", unit: kN·m}
  yes_no: true
  require: ΣM_c + ΣM_w + M_N >= least_overturning[direction]
  examples:
    - given:
        concrete_building: true
        id: L1
        unlisted_basement: false
        size.x: 20 m
        least_overturning.x: 4000 kN·m
        crossing_columns: [{foot_moment.x: 500 kN·m, greatest_axial_force: 900 kN, least_axial_force: 500 kN}]
        members.wall_segments:
          - {storey: L1, wall.direction: x, foot_moment: 2000 kN·m, greatest_axial_force: 1000 kN, least_axial_force: 900 kN}
      expect: {status: pass, ratio: 0.800}
    - {change: {members.wall_segments: []}, expect: {status: fail, ratio: 1.600}}
