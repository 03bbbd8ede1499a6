# The overstrength and the resistances that are stated for the foundations, against the members and the weight.
- id: en1998.foundation-overstrength-factor
  clause: 4.4.2.6(4)
  title: {en: Overstrength factor of the foundations, el: Συντελεστής υπεραντοχής των θεμελίων}
  basis: unconfirmed
  case: direction
  derive: foundation_overstrength_factor
  symbol: γ_Rd
  value: if analysis.behaviour_factor[direction] <= 3 then 1 else 1.2
  examples:
    - {given: {analysis.behaviour_factor.x: 3}, expect: {value: 1.00}}
    - {change: {analysis.behaviour_factor.x: 3.1}, expect: {value: 1.20}}

- id: en1998.column-base-overstrength
  clause: 4.4.2.6(5)
  title: {en: Least overstrength at the foot of a column, el: Ελάχιστη υπεραντοχή στον πόδα υποστυλώματος}
  basis: unconfirmed
  note:
    en: The resistance about one axis is reduced by 30 % for the moment about the other.
    el: Η αντοχή περί τον ένα άξονα μειώνεται κατά 30 % λόγω της ροπής περί τον άλλο.
  for: column
  case: direction
  when: at_base
  derive: base_overstrength
  symbol: Ω_c
  value: 0.7 * least_resistance[direction] / foot_moment[direction]
  examples:
    - {given: {at_base: true, least_resistance.x: 500 kN·m, foot_moment.x: 200 kN·m}, expect: {value: 1.750}}

- id: en1998.least-base-overstrength
  clause: 4.4.2.6(5), (8)
  title: {en: Least overstrength that a foundation can have, el: Ελάχιστη υπεραντοχή που μπορεί να έχει ένα θεμέλιο}
  basis: unconfirmed
  case: direction
  derive: least_base_overstrength
  symbol: Ω_min
  let:
    walls: {value: "[w for w in members.walls where w.direction == direction]", en: Walls, el: Τοιχώματα}
    columns: {value: "[c for c in members.columns where c.at_base and c.role == 'primary']", en: Columns, el: Υποστυλώματα}
    V_min:
      - max(concat(walls.base.analysis_shear, [c.analysis_shear[direction] for c in columns])) if count(building.foundations) == 1
      - 0 kN otherwise
    Ω_w:
      value: "[1 / w.base_demand for w in walls where w.base.analysis_shear >= V_min]"
      en: Overstrengths of the walls
      el: Υπεραντοχές των τοιχωμάτων
    Ω_c:
      value: "[c.base_overstrength[direction] for c in columns where c.analysis_shear[direction] >= V_min]"
      en: Overstrengths of the columns
      el: Υπεραντοχές των υποστυλωμάτων
  value: min(concat(Ω_w, Ω_c))
  examples:
    - given:
        building.foundations: [{id: F1}]
        members.walls: [{direction: x, base_demand: 0.8, base.analysis_shear: 1200 kN}]
        members.columns: [{role: primary, at_base: true, analysis_shear.x: 90 kN, base_overstrength.x: 1.1}]
      expect: {value: 1.250}
    - {change: {building.foundations: [{id: F1}, {id: F2}]}, expect: {value: 1.100}}

- id: en1998.stated-overstrength
  clause: 4.4.2.6(5), (8)
  title: {en: A foundation's overstrength agrees with the members, el: Η υπεραντοχή του θεμελίου συμφωνεί με τα μέλη}
  basis: unconfirmed
  note:
    en: >-
      A foundation is not tied to its members by name, so the least overstrength of any counts. If it is the only foundation, the member
      with the largest shear counts. The margin is 5 %.
    el: >-
      Το θεμέλιο δεν συνδέεται ονομαστικά με τα μέλη του, οπότε λαμβάνεται η μικρότερη υπεραντοχή οποιουδήποτε. Αν είναι το μοναδικό
      θεμέλιο, λαμβάνεται το μέλος με τη μέγιστη τέμνουσα. Το περιθώριο είναι 5 %.
  for: foundation_element
  case: direction
  when:
    - if: ductile_concrete and given(overstrength[direction]) and foundation_overstrength_factor[direction] * Ω < α_max
      else: {en: No stated overstrength lowers the design forces., el: Καμία δηλωμένη υπεραντοχή δεν μειώνει τις δυνάμεις σχεδιασμού.}
  let:
    Ω: max(overstrength[direction], 1)
    α_max: if shared then min(1.4, analysis.behaviour_factor[direction]) else analysis.behaviour_factor[direction]
  yes_no: true
  require: Ω >= 0.95 * min(least_base_overstrength[direction], α_max / foundation_overstrength_factor[direction])
  examples:
    - given:
        ductile_concrete: true
        analysis.behaviour_factor.x: 3
        building.foundations: [{id: F1, shared: true, overstrength.x: 1.25}]
        members.walls: [{direction: x, base_demand: 0.8, base.analysis_shear: 1200 kN}]
        members.columns: [{role: primary, at_base: true, analysis_shear.x: 90 kN, base_overstrength.x: 1.1}]
      expect: {status: pass, ratio: 0.950}
    - {change: {building.foundations: [{id: F1, shared: true, overstrength.x: 0.5}]}, expect: {status: fail, ratio: 1.188}}
    - {change: {building.foundations: [{id: F1, shared: true, overstrength.x: 1.41}]}, expect: {status: not-applicable}}
    - change: {building.foundations: [{id: F1, shared: false, overstrength.x: 1.5}, {id: F2}]}
      subject: F1
      expect: {status: pass, ratio: 0.6967}
    - change:
        building.foundations: [{id: F1, shared: false, overstrength.x: 1.5}, {id: F2}]
        members.columns: [{role: primary, at_base: true, analysis_shear.x: 90 kN, base_overstrength.x: 2}]
      expect: {status: pass, ratio: 0.7917}

- id: en1998.stability-beyond-weight
  clause: 4.4.2.4
  title:
    en: Resistance to overturning or sliding beyond what weight gives
    el: Αντίσταση σε ανατροπή ή ολίσθηση πέρα από όση δίνει το βάρος
  basis: unconfirmed
  case: direction
  when:
    - if: building.overturning_resistance[direction] > M_W or building.sliding_resistance[direction] > F_W
      else: {en: The weight can give the stated resistances., el: Το βάρος μπορεί να δώσει τις δηλωμένες αντιστάσεις.}
  let:
    W: max(sum(abs(f.gravity[direction].axial) for f in building.foundations), first(building.storeys).load_above)
    M_W: {value: "W * first(building.storeys).size[direction] / 2", unit: kN·m}
    F_W: {value: 0.7 * W, en: Friction at 35°, el: Τριβή με γωνία 35°}
  ask:
    en: >-
      A stated resistance is more than the building's weight can give. Do piles, anchors, a wider foundation or the soil beside it provide
      the rest? The checks of overturning and sliding rest on it.
    el: >-
      Μια δηλωμένη αντίσταση υπερβαίνει όση μπορεί να δώσει το βάρος του κτιρίου. Παρέχουν το υπόλοιπο πάσσαλοι, αγκύρια, ευρύτερη θεμελίωση
      ή το πλευρικό έδαφος; Οι έλεγχοι ανατροπής και ολίσθησης στηρίζονται σε αυτήν.
  examples:
    - given:
        building.storeys: [{load_above: 9000 kN, size.x: 20 m}]
        building.foundations: [{gravity.x.axial: 10000 kN}]
        building.overturning_resistance.x: 99000 kN·m
        building.sliding_resistance.x: 6900 kN
      expect: {status: not-applicable}
    - {change: {building.overturning_resistance.x: 101000 kN·m}, expect: {status: review}}
    - {change: {building.sliding_resistance.x: 7100 kN}, expect: {status: review}}
