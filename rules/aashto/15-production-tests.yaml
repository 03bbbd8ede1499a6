- id: aashto.manufacture
  clause: "15.2"
  title: {en: Manufacture of the bearings, el: Κατασκευή των εφεδράνων}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  ask:
    en: Do the bearings meet articles 25.3 to 25.6 and the Level II acceptance criteria, and were those for the shear tests picked at random?
    el: Πληρούν τα εφέδρανα τα άρθρα 25.3 έως 25.6 και τα κριτήρια αποδοχής Επιπέδου II, και επιλέχθηκαν τυχαία όσα δοκιμάστηκαν σε διάτμηση;

- id: aashto.proof-test-count
  clause: 15.3.1
  title: {en: Every bearing has a compression test, el: Κάθε εφέδρανο δοκιμάστηκε σε θλίψη}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  require: count(p for p in proof_tests where not p.irregular_bulging) >= count
  examples:
    - {given: {kind: lead-rubber, count: 2, proof_tests: [{irregular_bulging: false}, {irregular_bulging: false}]}, expect: {status: pass, utilisation: 1.000}}
    - {change: {proof_tests: [{irregular_bulging: false}, {irregular_bulging: true}]}, expect: {status: fail}}

- id: aashto.proof-test
  clause: 15.3.1
  title: {en: Compression test of a bearing, el: Δοκιμή θλίψης εφεδράνου}
  basis: text
  for: proof_test
  when:
    - if: not irregular_bulging
      else:
        en: The bearing is rejected for its bulging, and another must be tested in its place.
        el: Το εφέδρανο απορρίπτεται λόγω της διόγκωσής του, και στη θέση του πρέπει να δοκιμαστεί άλλο.
  let:
    N: 1.5 * (isolator_type.vertical_load.dead + isolator_type.vertical_load.live)
  require: vertical_load >= 0.98 * N and duration >= 12 h
  examples:
    - {given: {irregular_bulging: false, vertical_load: 600 kip, duration: 15 h, isolator_type: {vertical_load: {dead: 300 kip, live: 90 kip}}}, expect: {status: pass, utilisation: 0.9555}}
    - {change: {duration: 10 h}, expect: {status: fail, utilisation: 1.200}}
    - {change: {irregular_bulging: true}, expect: {status: not-applicable}}

- id: aashto.shear-test-count
  clause: 15.3.2
  title: {en: Share of the bearings tested in shear, el: Ποσοστό των εφεδράνων που δοκιμάστηκαν σε διάτμηση}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  require: count(shear_tests) >= 20 % * count
  examples:
    - {given: {kind: lead-rubber, count: 8, shear_tests: [{id: B1}, {id: B2}]}, expect: {status: pass, utilisation: 0.8000}}
    - {change: {count: 12}, expect: {status: fail}}

- id: aashto.shear-test-load
  clause: 15.3.2
  title: {en: Vertical load of a shear test, el: Κατακόρυφο φορτίο δοκιμής διάτμησης}
  basis: text
  note: {en: The text gives no tolerance; 5 % is allowed., el: Το κείμενο δεν ορίζει ανοχή· επιτρέπεται 5 %.}
  for: shear_test
  require: abs(vertical_load - isolator_type.vertical_load.dead) <= 5 % * isolator_type.vertical_load.dead
  yes_no: true
  examples:
    - {given: {vertical_load: 314.5 kip, isolator_type: {vertical_load: {dead: 300 kip}}}, expect: {status: pass}}
    - {change: {vertical_load: 284.5 kip}, expect: {status: fail}}

- id: aashto.production-amplitude
  clause: 15.3.2
  title: {en: Amplitude of a shear test, el: Εύρος δοκιμής διάτμησης}
  basis: text
  for: isolator_type
  when: is_rubber
  derive: production_amplitude
  symbol: Δ_50
  unit: in
  value: 50 % * rubber_thickness
  examples:
    - {given: {kind: lead-rubber, rubber_thickness: 8 in}, expect: {value: 4.000 in}}

- id: aashto.shear-test-cycles
  clause: 15.3.2
  title: {en: Cycles of a shear test, el: Κύκλοι δοκιμής διάτμησης}
  basis: text
  for: shear_test
  let:
    n: count(c for c in cycles where c.amplitude >= 0.98 * isolator_type.production_amplitude)
  require: n >= 5
  examples:
    - {given: {isolator_type: {production_amplitude: 100 mm}, cycles: [{amplitude: 98 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}, {amplitude: 100 mm}]}, expect: {status: pass, utilisation: 1.000}}
    - {change: {isolator_type: {production_amplitude: 101 mm}}, expect: {status: fail}}

- id: aashto.shear-test-deviation
  clause: 15.3.2
  title: {en: Deviation of a shear test from the design, el: Απόκλιση της δοκιμής διάτμησης από τη μελέτη}
  basis: text
  note: {en: The results are the mean effective stiffness and the mean loop area., el: Ως αποτελέσματα λαμβάνονται η μέση ενεργός δυσκαμψία και το μέσο εμβαδόν βρόχου.}
  for: shear_test
  derive: deviation
  symbol: δ
  unit: "%"
  let:
    δ_k: {value: abs(mean(cycles.extreme_stiffness) / isolator_type.production_stiffness - 1), unit: "%"}
    δ_E: {value: abs(mean(cycles.area) / isolator_type.production_loop_area - 1), unit: "%"}
  value: max(δ_k, δ_E)
  examples:
    - given: {isolator_type: {production_stiffness: 2000 kN/m, production_loop_area: 40 kN·m}, cycles: [{extreme_stiffness: 2150 kN/m, area: 38 kN·m}, {extreme_stiffness: 2050 kN/m, area: 36 kN·m}]}
      expect: {δ_k: 5.000 %, value: 7.500 %}

- id: aashto.shear-test-result
  clause: 15.3.2
  title: {en: Result of a shear test, el: Αποτέλεσμα δοκιμής διάτμησης}
  basis: text
  for: shear_test
  when: [{if: not given(engineer_approval), else: {en: The engineer's approval is offered in its place., el: Υποβάλλεται στη θέση του έγκριση του Μηχανικού.}}]
  require: deviation <= 10 %
  examples:
    - {given: {deviation: 7.5 %}, expect: {status: pass, utilisation: 0.7500}}
    - {given: {deviation: 12 %}, expect: {status: fail}}

- id: aashto.shear-test-approval
  clause: 15.3.2
  title: {en: Approval of a result outside the range, el: Έγκριση αποτελέσματος εκτός ορίων}
  basis: text
  for: shear_test
  only: given(engineer_approval)
  let:
    δ: {value: deviation, unit: "%"}
  ask:
    en: Does the engineer's approval name this bearing and accept this deviation?
    el: Αναφέρει η έγκριση του Μηχανικού το εφέδρανο αυτό και αποδέχεται αυτή την απόκλιση;

- id: aashto.production-values
  clause: 15.3.2
  title: {en: Values for the shear tests lie within the bounds, el: Οι τιμές των δοκιμών διάτμησης βρίσκονται μέσα στα όρια}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  let:
    Δ: production_amplitude
    k_min: lower_force(isolator_type, Δ, 0) / Δ
    k_max: upper_force(isolator_type, Δ, 0) / Δ
    E_min: lower_loop_area(isolator_type, Δ, 0)
  require: 0.98 * k_min <= production_stiffness <= 1.02 * k_max and production_loop_area >= 0.98 * E_min
  examples:
    - given: {kind: lead-rubber, production_amplitude: 100 mm, production_stiffness: 2000 kN/m, production_loop_area: 40 kN·m, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}
      expect: {status: pass, utilisation: 0.9800}
    - {change: {production_stiffness: 2800 kN/m}, expect: {status: fail, utilisation: 1.098}}
    - {change: {production_loop_area: 28 kN·m}, expect: {status: fail, utilisation: 1.120}}
