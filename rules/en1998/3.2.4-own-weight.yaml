# A storey's loads, against the weight of its listed members and the area of its floor.
- id: en1998.frame-weight
  clause: 3.2.4(2)
  title: {en: Own weight of the storey's listed members, el: Ίδιο βάρος των δηλωμένων μελών του ορόφου}
  basis: unconfirmed
  note:
    en: >-
      Beams count below the slab. Half of the columns and walls below the floor count, and as much again at most from above it. A member
      without sizes is left out, which lowers the weight.
    el: >-
      Οι δοκοί λογίζονται κάτω από την πλάκα. Από τα υποστυλώματα και τα τοιχώματα λογίζεται το μισό του ορόφου και το πολύ άλλο τόσο από
      τον υπερκείμενο. Μέλος χωρίς διαστάσεις παραλείπεται, πράγμα που μειώνει το βάρος.
  for: storey
  derive: frame_weight
  symbol: G_m
  unit: kN
  let:
    h_f: if given(members.slab_thickness) then members.slab_thickness else 0 m
    V_b:
      - >-
        sum(b.middle_section.width * max(b.middle_section.depth - h_f, 0 m) * b.clear_span for b in beams
        where given(b.middle_section.width) and given(b.middle_section.depth) and given(b.clear_span)) if given(beams)
      - 0 m^3 otherwise
    V_up: {value: "sum(s.upright_volume for s in after(storey) where position(s) == position(storey) + 1)", unit: m^3}
  value: 25 kN/m^3 * (V_b + (upright_volume + min(upright_volume, V_up)) / 2)
  examples:
    # 25 × (0.3 × 0.4 × 5 + (8 + 4) / 2).
    - given:
        members.slab_thickness: 200 mm
        building.storeys: [{id: L1, upright_volume: 8 m^3}, {id: L2, upright_volume: 4 m^3}, {id: L3, upright_volume: 1 m^3}]
        members.beams: [{storey: L1, clear_span: 5 m, middle_section: {width: 300 mm, depth: 600 mm}}]
      subject: L1
      expect: {value: 165.0 kN}
    - {change: {members.slab_thickness: ~}, expect: {value: 172.5 kN}}

- id: en1998.upright-volume
  clause: 3.2.4(2)
  title: {en: Volume of the storey's listed columns and walls, el: Όγκος των δηλωμένων υποστυλωμάτων και τοιχωμάτων του ορόφου}
  basis: unconfirmed
  for: storey
  derive: upright_volume
  symbol: V_v
  unit: m^3
  let:
    V_c:
      - >-
        sum(c.section.area * min(c.clear_height.x, c.clear_height.y) for c in columns
        where given(c.section.area) and given(c.clear_height.x) and given(c.clear_height.y)) if given(columns)
      - 0 m^3 otherwise
    V_w:
      - >-
        sum(w.section.length * w.section.thickness * w.clear_height for w in wall_segments
        where given(w.section.length) and given(w.section.thickness) and given(w.clear_height)) if given(wall_segments)
      - 0 m^3 otherwise
  value: V_c + V_w
  examples:
    - given:
        id: L1
        members.columns:
          - {storey: L1, section: {shape: rectangle, size: {x: 0.5 m, y: 0.5 m}}, clear_height: {x: 3 m, y: 2.8 m}}
          - {storey: L1, section: {shape: rectangle}, clear_height: {x: 3 m, y: 2.8 m}}
        members.wall_segments: [{storey: L1, section: {length: 4 m, thickness: 0.3 m}, clear_height: 3 m}]
      expect: {value: 4.300 m^3}
    - {given: {id: L1}, expect: {value: 0.000 m^3}}

- id: en1998.loaded-area
  clause: 3.2.4(2)
  title: {en: Area of the floor that is taken as loaded, el: Εμβαδόν του ορόφου που θεωρείται φορτισμένο}
  basis: unconfirmed
  note:
    en: Without an outline, three quarters of the plan's rectangle are taken. Without that too, no area is counted.
    el: Χωρίς περίγραμμα λαμβάνονται τα τρία τέταρτα του ορθογωνίου της κάτοψης. Αν λείπει και αυτό, δεν λογίζεται εμβαδόν.
  for: storey
  derive: loaded_area
  symbol: A_f
  unit: m^2
  value:
    - >-
      outline_areas(outline.corners.x, outline.corners.y).floor
      if given(outline.corners) and all(given(c.x) and given(c.y) for c in outline.corners)
    - 0.75 * size.x * size.y if given(size.x) and given(size.y)
    - 0 m^2 otherwise
  examples:
    - {given: {size: {x: 20 m, y: 10 m}}, expect: {value: 150.0 m^2}}
    - {change: {outline.corners: [{x: 0 m, y: 0 m}, {x: 20 m, y: 0 m}, {x: 0 m, y: 10 m}]}, expect: {value: 100.0 m^2}}
    - {given: {id: L1}, expect: {value: 0.0 m^2}}

- id: en1998.own-weight
  clause: 3.2.4(2)
  title: {en: Permanent load against the own weight of the storey, el: Μόνιμο φορτίο έναντι του ίδιου βάρους του ορόφου}
  basis: unconfirmed
  note:
    en: >-
      The load must reach 90 % of the listed members and half of the slab, at 25 kN/m³. The margins allow for openings, ribs and lighter
      concrete; no code sets them.
    el: >-
      Το φορτίο πρέπει να φθάνει το 90 % των δηλωμένων μελών και της μισής πλάκας, με 25 kN/m³. Τα περιθώρια καλύπτουν οπές, νευρώσεις και
      ελαφρότερο σκυρόδεμα· δεν προέρχονται από κανονισμό.
  for: storey
  when:
    - if: given(permanent_load)
      else: {en: No permanent load is given., el: Δεν δίνεται μόνιμο φορτίο.}
  let:
    G_s: {value: if given(members.slab_thickness) then 25 kN/m^3 * members.slab_thickness * loaded_area else 0 kN, unit: kN}
    G_min: {value: 0.9 * (frame_weight + G_s / 2), unit: kN}
  require: permanent_load >= G_min
  yes_no: true
  examples:
    - given: {permanent_load: 1900 kN, frame_weight: 1000 kN, loaded_area: 400 m^2, members.slab_thickness: 200 mm}
      expect: {status: pass, G_min: 1800 kN}
    - {change: {permanent_load: 1700 kN}, expect: {status: fail}}
    - {change: {members.slab_thickness: ~}, expect: {status: pass, G_min: 900.0 kN}}

- id: en1998.light-floor
  clause: 3.2.4(2)
  title: {en: A permanent load that leaves nothing for finishes, el: Μόνιμο φορτίο που δεν αφήνει περιθώριο για επιστρώσεις}
  basis: unconfirmed
  note:
    en: The listed members and a solid slab are weighed at 25 kN/m³, with 0.5 kN/m² for finishes. No code sets this allowance.
    el: Τα δηλωμένα μέλη και η συμπαγής πλάκα λογίζονται με 25 kN/m³, και οι επιστρώσεις με 0,5 kN/m², τιμή που δεν προέρχεται από κανονισμό.
  for: storey
  when:
    - if: given(permanent_load) and given(members.slab_thickness)
      else: {en: The permanent load or the slab's thickness is not given., el: Δεν δίνεται το μόνιμο φορτίο ή το πάχος της πλάκας.}
    - if: G < G_min
      else: {en: The load covers the structure and its finishes., el: Το φορτίο καλύπτει τον φορέα και τις επιστρώσεις.}
  let:
    G: {value: permanent_load, unit: kN}
    G_min: {value: frame_weight + (25 kN/m^3 * members.slab_thickness + 0.5 kN/m^2) * loaded_area, unit: kN}
  ask:
    en: >-
      The permanent load is less than the listed members, a solid slab and light finishes weigh. Do openings, ribs or lightweight concrete
      explain it? If not, the masses and all seismic forces are too low.
    el: >-
      Το μόνιμο φορτίο υπολείπεται του βάρους των δηλωμένων μελών, συμπαγούς πλάκας και ελαφρών επιστρώσεων. Εξηγείται αυτό από οπές,
      νευρώσεις ή ελαφροσκυρόδεμα; Αν όχι, οι μάζες και όλες οι σεισμικές δυνάμεις είναι πολύ μικρές.
  examples:
    - given: {permanent_load: 3100 kN, frame_weight: 1000 kN, loaded_area: 400 m^2, members.slab_thickness: 200 mm}
      expect: {status: review, G_min: 3200 kN}
    - {change: {permanent_load: 3300 kN}, expect: {status: not-applicable}}

- id: en1998.low-imposed-load
  clause: 3.2.4(2)
  title: {en: A floor in use with little imposed load, el: Όροφος σε χρήση με μικρό επιβαλλόμενο φορτίο}
  basis: unconfirmed
  note:
    en: The limit of 1 kN/m² is this audit's own. It lies below the loads usual for any floor in use.
    el: Το όριο του 1 kN/m² είναι του παρόντος ελέγχου. Υπολείπεται των συνήθων φορτίων κάθε ορόφου σε χρήση.
  for: storey
  when:
    - if: given(imposed_load) and given(use_category) and use_category != 'H' and count(after(storey)) > 0
      else: {en: "It is a roof, or its imposed load or use is not given.", el: Είναι δώμα ή δεν δίνεται το επιβαλλόμενο φορτίο ή η χρήση του.}
    - if: Q < Q_min or Q <= 0
      else: {en: The imposed load reaches the limit., el: Το επιβαλλόμενο φορτίο φθάνει το όριο.}
  let:
    Q: {value: imposed_load, unit: kN}
    Q_min: {value: 1 kN/m^2 * loaded_area, unit: kN}
  ask:
    en: >-
      The imposed load is less than a floor in use carries. Is the rest counted in the permanent or further loads? If not, the seismic mass
      is too low.
    el: >-
      Το επιβαλλόμενο φορτίο είναι μικρότερο από εκείνο ενός ορόφου σε χρήση. Περιλαμβάνεται το υπόλοιπο στα μόνιμα ή στα πρόσθετα φορτία; Αν
      όχι, η σεισμική μάζα είναι πολύ μικρή.
  examples:
    - given: {building.storeys: [{id: L1, imposed_load: 390 kN, use_category: B, loaded_area: 400 m^2}, {id: L2}]}
      subject: L1
      expect: {status: review, Q_min: 400.0 kN}
    - change: {building.storeys: [{id: L1, imposed_load: 410 kN, use_category: B, loaded_area: 400 m^2}, {id: L2}]}
      expect: {status: not-applicable}
    - {change: {building.storeys: [{id: L1, imposed_load: 0 kN, use_category: B}, {id: L2}]}, expect: {status: review}}
    - {change: {building.storeys: [{id: L1, imposed_load: 0 kN, use_category: H}, {id: L2}]}, expect: {status: not-applicable}}
    - {change: {building.storeys: [{id: L1, imposed_load: 0 kN, use_category: B}]}, expect: {status: not-applicable}}
