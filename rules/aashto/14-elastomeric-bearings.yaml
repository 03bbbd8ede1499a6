- id: aashto.steel-reinforcement
  clause: "14.1"
  title: {en: Steel reinforcement of the rubber, el: Χαλύβδινος οπλισμός του ελαστικού}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  require: reinforcement == 'steel'
  yes_no: true
  examples:
    - {given: {kind: lead-rubber, reinforcement: steel}, expect: {status: pass}}
    - {change: {reinforcement: fabric}, expect: {status: fail}}

- id: aashto.length-along-deck
  clause: "14.2"
  title: {en: Bonded size along the deck, el: Διάσταση του συγκολλημένου ελαστικού κατά μήκος του φορέα}
  basis: text
  for: isolator_type
  when: is_rubber
  derive: bonded_length
  symbol: B
  unit: in
  value: if given(bonded_size) then bonded_size.x else bonded_diameter
  examples:
    - {given: {kind: lead-rubber, bonded_diameter: 28 in}, expect: {value: 28.00 in}}
    - {given: {kind: lead-rubber, bonded_size: {x: 24 in, y: 20 in}}, expect: {value: 24.00 in}}

- id: aashto.least-bonded-size
  clause: "14.2"
  title: {en: Smaller bonded size, el: Μικρότερη διάσταση του συγκολλημένου ελαστικού}
  basis: text
  for: isolator_type
  when: is_rubber
  derive: least_bonded_size
  symbol: B_min
  unit: in
  value: if given(bonded_size) then min(bonded_size.x, bonded_size.y) else bonded_diameter
  examples:
    - {given: {kind: lead-rubber, bonded_diameter: 28 in}, expect: {value: 28.00 in}}
    - {given: {kind: lead-rubber, bonded_size: {x: 24 in, y: 20 in}}, expect: {value: 20.00 in}}

- id: aashto.compression-shear-strain
  clause: 14.3.1
  title: {en: Shear strain from compression, el: Διατμητική παραμόρφωση λόγω θλίψης}
  basis: text
  note: {en: A lead core is not deducted from the bonded area., el: Ο πυρήνας μολύβδου δεν αφαιρείται από την επιφάνεια του συγκολλημένου ελαστικού.}
  function: compression_shear_strain
  symbol: ε_sc
  of: {t: isolator_type, P: kip, Δ: in, B: in}
  let:
    A_r: t.bonded_area * (1 - Δ / B)
    ε_c: P / (A_r * t.elastomer.youngs_modulus * (1 + 2 * t.elastomer.material_constant * t.shape_factor^2))
  value: 6 * t.shape_factor * ε_c
  examples:
    - given: {t: {bonded_area: 600 in², shape_factor: 18, elastomer: {youngs_modulus: 400 psi, material_constant: 0.73}}, P: 390 kip, Δ: 7 in, B: 28 in}
      expect: {value: 0.4936}
    - change: {t: {bonded_area: 600 in², shape_factor: 2, elastomer: {youngs_modulus: 400 psi, material_constant: 0.73}}}
      expect: {value: 3.801}

- id: aashto.creep
  clause: 14.3.1
  title: {en: Creep of the rubber, el: Ερπυσμός του ελαστικού}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  let:
    Δ_c: {value: "compression_shear_strain(isolator_type, vertical_load.dead, 0 in, bonded_length) / (6 * shape_factor) * rubber_thickness", unit: in}
  ask:
    en: Do the long-term deflections add the compound's creep to this instantaneous one under dead load?
    el: Προσθέτουν οι μακροχρόνιες βυθίσεις τον ερπυσμό του ελαστικού σε αυτή τη στιγμιαία βύθιση του μόνιμου φορτίου;
  examples:
    - given: {kind: lead-rubber, bonded_diameter: 28 in, layer_thickness: 0.375 in, layer_count: 22, elastomer.youngs_modulus: 400 psi, elastomer.material_constant: 0.73, elastomer.elongation_at_break: 550 %, vertical_load.dead: 300 kip}
      expect: {status: review, Δ_c: 0.01971 in}

- id: aashto.rotation-shear-strain
  clause: 14.3.4
  title: {en: Shear strain from rotation, el: Διατμητική παραμόρφωση λόγω στροφής}
  basis: text
  for: isolator_type
  when: is_rubber
  derive: rotation_shear_strain
  symbol: ε_sr
  value: bonded_length^2 * abs(rotation) / (2 * layer_thickness * rubber_thickness)
  examples:
    - {given: {kind: lead-rubber, bonded_diameter: 28 in, layer_thickness: 0.375 in, layer_count: 22, elastomer.youngs_modulus: 400 psi, elastomer.material_constant: 0.73, elastomer.elongation_at_break: 550 %, rotation: -0.004 rad}, expect: {value: 0.5068}}

- id: aashto.service-strain
  clause: 14.5.1
  title: {en: Total shear strain in service, el: Ολική διατμητική παραμόρφωση σε λειτουργία}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  fails_if:
    - if: abs(service_displacement) >= bonded_length
      because: {en: The displacement leaves no overlap of the bonded area., el: Η μετατόπιση δεν αφήνει επικάλυψη της συγκολλημένης επιφάνειας.}
  let:
    ε_sc: compression_shear_strain(isolator_type, vertical_load.dead + vertical_load.live, abs(service_displacement), bonded_length)
    ε_sh: abs(service_displacement) / rubber_thickness
  require: ε_sc + ε_sh + rotation_shear_strain <= min(0.5 * elastomer.elongation_at_break, 5.0)
  adjust: [layer_count, bonded_diameter]
  examples:
    - given: {kind: lead-rubber, bonded_diameter: 28 in, layer_thickness: 0.375 in, layer_count: 22, elastomer.youngs_modulus: 400 psi, elastomer.material_constant: 0.73, elastomer.elongation_at_break: 550 %, rotation: 0.004 rad, service_displacement: -0.6 in, vertical_load: {dead: 300 kip, live: 90 kip}}
      expect: {status: pass, utilisation: 0.3400}
    - {change: {elastomer.elongation_at_break: 1200 %}, expect: {status: pass, utilisation: 0.1870}}
    - {change: {rotation: 0.02 rad}, expect: {status: fail}}
    - {change: {service_displacement: 30 in}, expect: {status: fail}}

- id: aashto.compression-strain
  clause: 14.5.2
  title: {en: Shear strain from compression in service, el: Διατμητική παραμόρφωση λόγω θλίψης σε λειτουργία}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  fails_if:
    - if: abs(service_displacement) >= bonded_length
      because: {en: The displacement leaves no overlap of the bonded area., el: Η μετατόπιση δεν αφήνει επικάλυψη της συγκολλημένης επιφάνειας.}
  let:
    ε_sc: compression_shear_strain(isolator_type, vertical_load.dead + vertical_load.live, abs(service_displacement), bonded_length)
  require: ε_sc <= 0.33 * elastomer.elongation_at_break
  adjust: [bonded_diameter]
  examples:
    - given: {kind: lead-rubber, bonded_diameter: 28 in, layer_thickness: 0.375 in, layer_count: 22, elastomer.youngs_modulus: 400 psi, elastomer.material_constant: 0.73, elastomer.elongation_at_break: 550 %, service_displacement: 0.6 in, vertical_load: {dead: 300 kip, live: 90 kip}}
      expect: {status: pass, utilisation: 0.1959}
    - {change: {vertical_load: {dead: 2000 kip, live: 90 kip}}, expect: {status: fail}}
    - {change: {service_displacement: 30 in}, expect: {status: fail}}

- id: aashto.seismic-strain
  clause: "14.6"
  title: {en: Total shear strain in the earthquake, el: Ολική διατμητική παραμόρφωση στον σεισμό}
  basis: text
  note: {en: A rectangular bearing is displaced along its shorter side., el: Το ορθογωνικό εφέδρανο μετατοπίζεται κατά τη μικρότερη πλευρά του.}
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  fails_if:
    - if: governing_displacement >= least_bonded_size
      because: {en: The displacement leaves no overlap of the bonded area., el: Η μετατόπιση δεν αφήνει επικάλυψη της συγκολλημένης επιφάνειας.}
  let:
    ε_sc: >-
      compression_shear_strain(isolator_type, vertical_load.dead + vertical_load.seismic_live, governing_displacement, least_bonded_size)
    ε_eq: governing_displacement / rubber_thickness
  require: ε_sc + ε_eq + rotation_shear_strain <= 0.75 * elastomer.elongation_at_break
  adjust: [layer_count, bonded_diameter]
  examples:
    - given: {kind: lead-rubber, bonded_diameter: 28 in, layer_thickness: 0.375 in, layer_count: 22, elastomer.youngs_modulus: 400 psi, elastomer.material_constant: 0.73, elastomer.elongation_at_break: 550 %, rotation: 0.004 rad, bearing_displacement: 8 in, vertical_load: {dead: 300 kip, seismic_live: 20 kip}}
      expect: {status: pass, utilisation: 0.4548}
    - {change: {bearing_displacement: 24 in}, expect: {status: fail}}
    - {change: {bearing_displacement: 30 in}, expect: {status: fail}}
    - change: {bonded_diameter: ~, bonded_size: {x: 24 in, y: 20 in}}
      expect: {utilisation: 0.5150}

- id: aashto.overturning-stability
  clause: "14.7"
  title: {en: Stability of a rubber bearing under factored loads, el: Ευστάθεια ελαστομεταλλικού εφεδράνου με προσαυξημένα φορτία}
  basis: text
  for: isolator_type
  when: [{if: "is_rubber", else: {en: "The isolator is not of rubber.", el: "Ο μονωτήρας δεν είναι ελαστομεταλλικός."}}]
  fails_if:
    - if: factored_minimum_load < stable_vertical_load.minimum
      because: {en: The minimum vertical load lies below the least stable one., el: Το ελάχιστο κατακόρυφο φορτίο είναι μικρότερο από το ελάχιστο φορτίο ευστάθειας.}
  require: factored_maximum_load <= stable_vertical_load.maximum
  examples:
    - {given: {kind: lead-rubber, vertical_load: {dead: 300 kip, seismic: 60 kip}, stable_vertical_load: {minimum: 100 kip, maximum: 500 kip}}, expect: {status: pass, utilisation: 0.8400}}
    - {change: {stable_vertical_load: {minimum: 200 kip, maximum: 500 kip}}, expect: {status: fail}}
    - {change: {stable_vertical_load: {minimum: 100 kip, maximum: 400 kip}}, expect: {status: fail}}
