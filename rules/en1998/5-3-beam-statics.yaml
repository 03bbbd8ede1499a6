# Beams' forces against statics, against their stated loads and against the columns. No code sets these margins.
- id: en1998.beam-cyclic-moments
  clause: 5.4.2.1
  title: {en: "Seismic parts of a beam's two end moments, added", el: Άθροισμα των σεισμικών μερών των ροπών στα δύο άκρα δοκού}
  basis: unconfirmed
  for: beam
  derive: cyclic_moments
  symbol: ΣM_E
  unit: kN·m
  value: (last(start_moments) - first(start_moments) + last(end_moments) - first(end_moments)) / 2
  examples:
    - {given: {start_moments: [-180 kN·m, 100 kN·m], end_moments: [-160 kN·m, 80 kN·m]}, expect: {value: 260 kN·m}}

- id: en1998.beam-cyclic-shear
  clause: 5.4.2.1
  title: {en: "Seismic part of a beam's shear, half its range", el: "Σεισμικό μέρος της τέμνουσας δοκού, το μισό του εύρους της"}
  basis: unconfirmed
  for: beam
  derive: cyclic_shear
  symbol: V_E
  unit: kN
  value: min(last(start_shears) - first(start_shears), last(end_shears) - first(end_shears)) / 2
  examples:
    - {given: {start_shears: [-120 kN, 20 kN], end_shears: [-10 kN, 110 kN]}, expect: {value: 60.0 kN}}

- id: en1998.beam-carried-load
  clause: 5.4.2.1
  title: {en: Gravity load that a beam's shears show, el: Φορτίο βαρύτητας που προκύπτει από τις τέμνουσες της δοκού}
  basis: unconfirmed
  for: beam
  derive: carried_load
  symbol: W
  unit: kN
  value: abs(mean(end_shears) - mean(start_shears))
  examples:
    - {given: {start_shears: [-120 kN, 10 kN], end_shears: [-20 kN, 110 kN]}, expect: {value: 100 kN}}

- id: en1998.beam-statics
  clause: 5.4.2.1
  title: {en: A beam's moments agree with its shear, el: Οι ροπές της δοκού συμφωνούν με την τέμνουσά της}
  basis: unconfirmed
  note:
    en: >-
      The seismic end moments must reach 80 % of the seismic shear times the span, less 2 kN·m for rounding. A tenth of the load, or three
      tenths under the vertical component, may swing at each end without sway.
    el: >-
      Οι σεισμικές ροπές των άκρων πρέπει να φτάνουν το 80 % της σεισμικής τέμνουσας επί το άνοιγμα, με ανοχή στρογγύλευσης 2 kN·m. Το ένα
      δέκατο του φορτίου, ή τα τρία δέκατα με την κατακόρυφη συνιστώσα, μπορεί να μεταβάλλεται σε κάθε άκρο χωρίς μετάθεση.
  for: beam
  only: role != 'secondary'
  when: concrete_building and forces_at_both_ends
  let:
    V_z:
      - 0.3 * carried_load if given(analysis.vertical_component) and analysis.vertical_component
      - 0.1 * carried_load otherwise
  yes_no: true
  require: 0.8 * max(cyclic_shear - V_z, 0) * clear_span <= cyclic_moments + 2 kN·m
  examples:
    - given:
        concrete_building: true
        role: primary
        forces_at_both_ends: true
        clear_span: 5 m
        start_shears: [-120 kN, 20 kN]
        end_shears: [-10 kN, 110 kN]
        cyclic_moments: 298 kN·m
      expect: {status: pass, ratio: 0.6667}
    - {change: {cyclic_moments: 30 kN·m}, expect: {status: fail, ratio: 6.250}}
    - {change: {analysis.vertical_component: true}, expect: {status: pass, ratio: 0.4000}}

- id: en1998.beam-gravity-shear
  clause: 5.4.2.2
  title: {en: A beam's gravity shear agrees with its forces, el: Η τέμνουσα βαρύτητας της δοκού συμφωνεί με τα εντατικά της μεγέθη}
  basis: unconfirmed
  note:
    en: >-
      The stated shears must reach 85 % of those that the forces show, together and at each end, less 2 kN for rounding. The largest shear
      of the forces must reach half their mean.
    el: >-
      Οι δηλωμένες τέμνουσες πρέπει να φτάνουν το 85 % εκείνων που προκύπτουν από τα εντατικά μεγέθη, αθροιστικά και σε κάθε άκρο, με ανοχή
      στρογγύλευσης 2 kN. Η μέγιστη τέμνουσα της ανάλυσης πρέπει να φτάνει το μισό του μέσου όρου τους.
  for: beam
  only: ductile
  when: ductile_concrete and forces_at_both_ends
  let:
    V_M:
      value: abs(mean(start_moments) - mean(end_moments)) / clear_span
      unit: kN
      en: Shear from continuity
      el: Τέμνουσα λόγω συνέχειας
    V_1: {value: "clamp(abs(mean(start_shears)) - V_M, 0 kN, carried_load)", symbol: "V_G,1"}
    V_2: {value: "clamp(abs(mean(end_shears)) - V_M, 0 kN, carried_load)", symbol: "V_G,2"}
    ΣV_0: gravity_shear.start + gravity_shear.end
    k: {value: 0.85, en: Least share accepted, el: Ελάχιστο αποδεκτό ποσοστό}
    δV: {value: 2 kN, en: Allowance for rounding, el: Ανοχή στρογγύλευσης}
  yes_no: true
  require: >-
    k * carried_load <= ΣV_0 + δV and k * V_1 <= gravity_shear.start + δV and k * V_2 <= gravity_shear.end + δV and ΣV_0 / 4 <=
    analysis_shear + δV
  examples:
    - given:
        ductile_concrete: true
        role: primary
        forces_at_both_ends: true
        clear_span: 5 m
        start_shears: [-120 kN, 0 kN]
        end_shears: [-20 kN, 100 kN]
        start_moments: [-200 kN·m, 60 kN·m]
        end_moments: [-150 kN·m, 110 kN·m]
        analysis_shear: 120 kN
        gravity_shear: {start: 50 kN, end: 50 kN}
      expect: {status: pass, ratio: 0.8333}
    - {change: {gravity_shear: {start: 0 kN, end: 100 kN}}, expect: {status: fail, ratio: 21.25}}
    - {change: {gravity_shear: {start: 100 kN, end: 8 kN}}, expect: {status: fail, ratio: 2.550}}
    - {change: {gravity_shear: {start: 305 kN, end: 305 kN}}, expect: {status: fail, ratio: 1.250}}
