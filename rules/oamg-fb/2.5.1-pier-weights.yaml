# Each pier's weights, held against its section and its axial forces.

- id: oamg-fb.pier-weight
  clause: 2.5.1(1)
  title: {en: Weight of a pier against its size, el: Βάρος βάθρου έναντι των διαστάσεών του}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. It must reach 75 % of the lighter section over the whole height, at 25 kN/m³.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πρέπει να φθάνει το 75 % της ελαφρύτερης διατομής σε όλο το ύψος, με 25
      kN/m³.
  for: pier
  only: not given(steel)
  let:
    A: if given(shaft_section) then min(section.area, shaft_section.area) else section.area
    G_min: {value: 0.75 * 25 kN/m^3 * A * height, unit: kN}
  require: weight >= G_min
  yes_no: true
  examples:
    - given: {section.area: 4 m^2, height: 10 m, weight: 700 kN}
      expect: {status: fail, G_min: 750.0 kN}
    - {change: {shaft_section.area: 3 m^2}, expect: {status: pass, G_min: 562.5 kN}}

- id: oamg-fb.axial-force-down-the-pier
  clause: 2.5.1(1)
  title: {en: Axial force at the foot of a pier against its head, el: Αξονική δύναμη στον πόδα του βάθρου έναντι της κεφαλής}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. It must grow by half the pier's weight at least, less 2 % of the force.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πρέπει να αυξάνεται τουλάχιστον κατά το μισό βάρος του βάθρου, μείον το 2 %
      της δύναμης.
  for: pier
  when:
    - if: deck_connection == 'monolithic' and count(hinges) > 1
      else: {en: The pier has no hinge at its head., el: Το βάθρο δεν έχει άρθρωση στην κεφαλή.}
  let:
    N_b: max(h.gravity_load for h in hinges where h.location == 'base')
    N_min: 0.98 * max(h.gravity_load for h in hinges where h.location == 'top') + weight / 2
  require: N_b >= N_min
  yes_no: true
  examples:
    - given:
        deck_connection: monolithic
        weight: 1000 kN
        hinges: [{location: base, gravity_load: 9000 kN}, {location: top, gravity_load: 8000 kN}]
      expect: {status: pass, N_min: 8340 kN}
    - {change: {hinges: [{location: top, gravity_load: 9000 kN}, {location: base, gravity_load: 8000 kN}]}, expect: {status: fail}}
    - {change: {hinges: [{location: base}]}, expect: {status: not-applicable}}

- id: oamg-fb.carried-weight
  clause: 2.5.1(1)
  title: {en: Weight assigned to a pier against its axial force, el: Βάρος που αντιστοιχεί στο βάθρο έναντι της αξονικής του δύναμης}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Each must reach 70 % of the other. In the model of single piers, 3.1.5(2) may assign
      more.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Το καθένα πρέπει να φθάνει το 70 % του άλλου. Στην προσομοίωση μεμονωμένου
      βάθρου η 3.1.5(2) επιτρέπει μεγαλύτερο βάρος.
  for: pier
  when:
    - if: count(hinges) > 0
      else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}
    - if: kind == 'vertical'
      else: {en: The pier is not vertical., el: Το βάθρο δεν είναι κατακόρυφο.}
    - if: given(carried_weight)
      else: {en: No weight is assigned to the pier., el: Δεν δηλώνεται βάρος που αντιστοιχεί στο βάθρο.}
  let:
    k: 0.70
    N: gravity_load - weight
  require: carried_weight >= k * N and (N >= k * carried_weight or not (analysed_whole.x and analysed_whole.y))
  yes_no: true
  examples:
    - given:
        kind: vertical
        hinges: [{gravity_load: 5500 kN}]
        weight: 500 kN
        carried_weight: 5100 kN
        analysis.method: response-spectrum
      expect: {status: pass, k: 0.700}
    - {change: {carried_weight: 3000 kN}, expect: {status: fail}}
    - {change: {carried_weight: 8000 kN}, expect: {status: fail}}
    - {change: {carried_weight: 8000 kN, analysed_whole.x: false}, expect: {status: pass}}

- id: oamg-fb.water-on-land
  clause: 2.5.1(2)
  title: {en: Mass of water at a pier said to stand on land, el: Μάζα νερού σε βάθρο που δηλώνεται στην ξηρά}
  basis: text
  note:
    en: A pier whose model carries a mass of water is submerged, and that mass must be checked against its depth.
    el: Βάθρο του οποίου το προσομοίωμα φέρει μάζα νερού είναι βυθισμένο, και η μάζα αυτή πρέπει να ελέγχεται με βάση το βάθος.
  for: pier
  only: given(water.stated_mass.x) and water.stated_mass.x > 0
  require: water_depth > 0
  yes_no: true
  examples:
    - given: {water.stated_mass.x: 9 t, water_depth: 3 m}
      expect: {status: pass}
    - {change: {water_depth: 0 m}, expect: {status: fail}}
