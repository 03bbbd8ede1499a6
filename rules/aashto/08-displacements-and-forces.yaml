- id: aashto.deck-torsion
  clause: "8"
  title: {en: Torsion factor of the real layout, el: Συντελεστής στρέψης της πραγματικής διάταξης}
  basis: text
  when: given(isolation.isolators)
  derive: deck_torsion
  symbol: τ
  value: max(real_torsion('x', bearing_displacement, 0, 0 m, 0 m), real_torsion('y', bearing_displacement, 0, 0 m, 0 m))
  examples:
    - given:
        bearing_displacement: 200 mm
        isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]
        isolation.centre_of_mass: {x: 12 m, y: 4.2 m}
        isolation.isolators: [{id: I1, isolator_type: A, position: {x: 0 m, y: 0 m}}, {id: I2, isolator_type: A, position: {x: 20 m, y: 10 m}}]
      expect: {value: 1.160}

- id: aashto.total-displacement
  clause: "8"
  title: {en: Total design displacement, el: Συνολική μετατόπιση σχεδιασμού}
  basis: text
  note:
    en: The stated total grows in proportion where the stated design displacement falls short of the derived one.
    el: Η συνολική μετατόπιση της μελέτης αυξάνεται αναλογικά όταν η μετατόπιση σχεδιασμού της υπολείπεται της υπολογιζόμενης.
  derive: total_bearing_displacement
  symbol: D_T
  unit: in
  show: true
  let:
    D_st: as_stated(isolation.stated_total_design_displacement) * max(bearing_displacement / isolation.stated_design_displacement, 1)
  value:
    - max(D_st, deck_torsion * bearing_displacement, governing_displacement) if given(isolation.isolators)
    - max(D_st, governing_displacement) otherwise
  examples:
    - {given: {bearing_displacement: 9 in, isolation.stated_design_displacement: 7.2 in, isolation.stated_total_design_displacement: 8.4 in}, expect: {value: 10.50 in}}
    - {change: {bearing_displacement: 7 in}, expect: {value: 8.400 in}}
    - {change: {isolation.stated_total_design_displacement: 6 in}, expect: {value: 9.000 in}}
    - {change: {isolation.isolators: [{id: I1, isolator_type: {kind: lead-rubber}}], deck_torsion: 1.3}, expect: {value: 11.70 in}}

- id: aashto.isolator-positions
  clause: "8"
  title: {en: Every isolator has a position, el: Κάθε μονωτήρας έχει θέση}
  basis: text
  for: isolator_type
  when: [{if: given(isolation.isolators), else: {en: "No positions are given, so the torsion is as stated.", el: "Δεν δίνονται θέσεις, οπότε η στρέψη λαμβάνεται κατά τη μελέτη."}}]
  require: placed_count == count
  yes_no: true
  examples:
    - {given: {isolation.isolator_types: [{id: A, count: 1}], isolation.isolators: [{id: I1, isolator_type: A}]}, subject: A, expect: {status: pass}}
    - {change: {isolation.isolator_types: [{id: A, count: 2}]}, subject: A, expect: {status: fail}}

- id: aashto.clearance
  clause: "8"
  title: {en: Clearance for the earthquake, el: Ελεύθερο διάκενο για τον σεισμό}
  basis: text
  require: isolation.clearance >= total_bearing_displacement
  examples:
    - {given: {isolation.clearance: 12 in, total_bearing_displacement: 9 in}, expect: {status: pass, utilisation: 0.7500}}
    - {change: {isolation.clearance: 8 in}, expect: {status: fail}}

- id: aashto.restraint-clearance
  clause: "8"
  title: {en: Free travel before a restraint engages, el: Ελεύθερη διαδρομή έως την ενεργοποίηση της συγκράτησης}
  basis: text
  note: {en: The guide provides for no such restraint. It counts as an obstacle., el: Οι οδηγίες δεν προβλέπουν τέτοια συγκράτηση. Λογίζεται ως εμπόδιο.}
  for: restraint
  only: kind == 'displacement'
  require: engages_at >= total_bearing_displacement
  examples:
    - {given: {kind: displacement, engages_at: 12 in, total_bearing_displacement: 9 in}, expect: {status: pass, utilisation: 0.7500}}
    - {change: {engages_at: 6 in}, expect: {status: fail, utilisation: 1.500}}

- id: aashto.service-clearance
  clause: "8"
  title: {en: Clearance for non-seismic loads, el: Ελεύθερο διάκενο για τα μη σεισμικά φορτία}
  basis: text
  note:
    en: The lower bound must carry the force within what the largest service displacement leaves of the gap.
    el: Το κάτω όριο πρέπει να αναλαμβάνει τη δύναμη μέσα σε ό,τι απομένει από το διάκενο μετά τη μέγιστη μετατόπιση λειτουργίας.
  let:
    s_free: max(isolation.clearance - max(abs(t.service_displacement) for t in isolation.isolator_types), 0)
  require: abs(isolation.non_seismic_force) <= service_resistance(s_free)
  adjust: [isolation.clearance]
  examples:
    - given: {isolation.non_seismic_force: 1500 kN, isolation.clearance: 230 mm, isolation.restraints: [], isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}, service_displacement: -30 mm}]}
      expect: {status: pass, utilisation: 0.5000}
    - {change: {isolation.clearance: 50 mm}, expect: {status: fail, utilisation: 1.250}}

- id: aashto.bearing-force
  clause: "9"
  title: {en: Seismic force of one bearing, el: Σεισμική δύναμη ενός εφεδράνου}
  basis: text
  for: isolator_type
  derive: bearing_force
  symbol: F_A
  unit: kip
  value: max(lower_force(isolator_type, governing_displacement, 0), upper_force(isolator_type, upper_displacement, 0))
  examples:
    - {given: {kind: lead-rubber, bearing_displacement: 200 mm, upper_displacement: 170 mm, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}, expect: {value: 334.0 kN}}
    - {change: {upper_displacement: 100 mm}, expect: {value: 300.0 kN}}

- id: aashto.connection-force
  clause: "9"
  title: {en: Force on the connections in category A, el: Δύναμη στις συνδέσεις για την κατηγορία A}
  basis: text
  for: isolator_type
  when: [{if: "category_group == 'A'", else: {en: The category is not A., el: Η κατηγορία δεν είναι A.}}]
  require: abs(stated_connection_force) >= 0.98 * bearing_force
  adjust: [stated_connection_force]
  examples:
    - {given: {category_group: A, bearing_force: 40 kip, stated_connection_force: 50 kip}, expect: {status: pass, utilisation: 0.7840}}
    - {change: {stated_connection_force: 30 kip}, expect: {status: fail}}
    - {change: {category_group: B}, expect: {status: not-applicable}}

- id: aashto.substructure-activation
  clause: 10, 11
  title: {en: Substructure force against the isolators' yield, el: Δύναμη βάθρου έναντι της διαρροής των μονωτήρων}
  basis: text
  note: {en: The strength of sacrificial restraints is added to the isolators' yield or static friction., el: Η αντοχή των συστημάτων συγκράτησης που αστοχούν προστίθεται στη διαρροή ή στη στατική τριβή των μονωτήρων.}
  for: substructure
  when: [{if: "category_group != 'A'", else: {en: "The category is A.", el: "Η κατηγορία είναι A."}}]
  let:
    R_r: sum(r.strength for r in isolation.restraints where r.kind == 'sacrificial' and r.substructure.id == id)
    F_y: isolator_count * activation_force(isolator_type, 0) + R_r
  require: abs(stated_design_force) >= 0.98 * F_y
  adjust: [stated_design_force]
  examples:
    - given:
        category_group: C-or-D
        isolation.isolator_types: [{id: A, kind: lead-rubber, count: 10, lower_bound: {characteristic_strength: 100 kN, post_yield_stiffness: 1000 kN/m, yield_displacement: 20 mm}, upper_bound: {characteristic_strength: 130 kN, post_yield_stiffness: 1200 kN/m, yield_displacement: 25 mm}}]
        isolation.substructures: [{id: P1, isolator_type: A, isolator_count: 5, stated_design_force: 1000 kN}, {id: P2}]
        isolation.restraints: [{kind: sacrificial, strength: 500 kN, substructure: P2}]
      subject: P1
      expect: {status: pass, utilisation: 0.7840}
    - {change: {isolation.restraints: [{kind: sacrificial, strength: 500 kN, substructure: P1}]}, subject: P1, expect: {status: fail, utilisation: 1.274}}

- id: aashto.substructure-force
  clause: 10, 11
  title: {en: Design force of a substructure, el: Δύναμη σχεδιασμού βάθρου}
  basis: unconfirmed
  note:
    en: "By 4.7 and 4.8 of the Standard Specifications, from memory: the elastic force over R, and unreduced for an abutment. The substructure's own inertia is not included."
    el: "Κατά τις 4.7 και 4.8 των Standard Specifications, από μνήμης: η ελαστική δύναμη διά R, και χωρίς μείωση στο ακρόβαθρο. Η αδράνεια του ίδιου του βάθρου δεν περιλαμβάνεται."
  for: substructure
  when: [{if: "category_group != 'A'", else: {en: "The category is A.", el: "Η κατηγορία είναι A."}}]
  let:
    F_el: isolator_count * isolator_type.bearing_force
    F_d: if kind == 'abutment' then F_el else F_el / response_modification
  require: abs(stated_design_force) >= 0.98 * F_d
  adjust: [stated_design_force]
  examples:
    - given: {category_group: B, kind: single-column, response_modification: 1.5, isolator_count: 6, isolator_type: {bearing_force: 75 kip}, stated_design_force: 400 kip}
      expect: {status: pass, utilisation: 0.7350}
    - {change: {kind: abutment}, expect: {status: fail, utilisation: 1.103}}

- id: aashto.supported-isolators
  clause: 10, 11
  title: {en: Every isolator stands on a substructure, el: Κάθε μονωτήρας εδράζεται σε βάθρο}
  basis: text
  for: isolator_type
  when: [{if: "category_group != 'A'", else: {en: "The category is A.", el: "Η κατηγορία είναι A."}}]
  let:
    n_s: sum(s.isolator_count for s in isolation.substructures where s.isolator_type.id == id)
  require: n_s == count
  yes_no: true
  examples:
    - given:
        category_group: C-or-D
        isolation.isolator_types: [{id: A, count: 10}, {id: B, count: 4}]
        isolation.substructures: [{id: P1, isolator_type: A, isolator_count: 10}, {id: A1, isolator_type: B, isolator_count: 2}]
      subject: A
      expect: {status: pass}
    - {change: {}, subject: B, expect: {status: fail}}

- id: aashto.substructure-design
  clause: 10, 11
  title: {en: "Design of members, connections and foundations", el: "Σχεδιασμός μελών, συνδέσεων και θεμελίων"}
  basis: text
  when: [{if: "category_group != 'A'", else: {en: "The category is A.", el: "Η κατηγορία είναι A."}}]
  ask:
    en: Are the piers, connections and foundations designed by 4.7 (category B) or 4.8 (C and D) of the Standard Specifications?
    el: Έχουν σχεδιαστεί τα βάθρα, οι συνδέσεις και τα θεμέλια κατά την 4.7 (κατηγορία B) ή την 4.8 (C και D) των Standard Specifications;
  examples:
    - {given: {category_group: B}, expect: {status: review}}
    - {change: {category_group: A}, expect: {status: not-applicable}}
