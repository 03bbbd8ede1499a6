# The material that sets the damping, against the piers' own sections.
- id: oamg-fb.support-material
  clause: 2.1(1)
  title: {en: The supports' material against the piers, el: Υλικό των στηρίξεων έναντι των μεσοβάθρων}
  basis: secondary
  note:
    en: Where at least half of the piers have a steel section, the damping is that of steel. This share is not a figure of the code.
    el: >-
      Όταν τουλάχιστον τα μισά μεσόβαθρα έχουν χαλύβδινη διατομή, η απόσβεση είναι εκείνη του χάλυβα. Το ποσοστό δεν προέρχεται από τον
      κανονισμό.
  when:
    - if: given(bridge.piers) and any(given(p.steel) for p in bridge.piers)
      else: {en: No pier has a steel section., el: Κανένα μεσόβαθρο δεν έχει χαλύβδινη διατομή.}
  let:
    n_s: count(p for p in bridge.piers where given(p.steel))
    n_c: count(bridge.piers) - n_s
  require: bridge.support_material in ['bolted-steel', 'welded-steel'] or n_s < n_c
  yes_no: true
  checks_action: true
  examples:
    - given: {bridge.support_material: reinforced-concrete, bridge.piers: [{id: P1, steel: {fy: 355 MPa}}, {id: P2}]}
      expect: {status: fail}
    - {change: {bridge.support_material: welded-steel}, expect: {status: pass}}
    - {change: {bridge.piers: [{id: P1, steel: {fy: 355 MPa}}, {id: P2}, {id: P3}]}, expect: {status: pass}}
    - {change: {bridge.piers: [{id: P1}]}, expect: {status: not-applicable}}

- id: oamg-fb.mixed-supports
  clause: 2.1(1)
  title: {en: Steel piers among concrete supports, el: Χαλύβδινα μεσόβαθρα μεταξύ στηρίξεων από σκυρόδεμα}
  basis: secondary
  when:
    - if: given(bridge.piers) and any(given(p.steel) for p in bridge.piers)
      else: {en: No pier has a steel section., el: Κανένα μεσόβαθρο δεν έχει χαλύβδινη διατομή.}
    - if: bridge.support_material == 'reinforced-concrete'
      else: {en: The damping of reinforced concrete is not claimed., el: Δεν δηλώνεται η απόσβεση του οπλισμένου σκυροδέματος.}
  let:
    ζ: analysis.damping
  concerns: [bridge.support_material, bridge.piers]
  ask:
    en: >-
      Does the damping allow for the steel piers' share of the deformation? Stating concrete supports switches off the lower damping of
      steel.
    el: >-
      Λαμβάνει υπόψη η απόσβεση το μερίδιο των χαλύβδινων μεσοβάθρων στην παραμόρφωση; Με τη δήλωση στηρίξεων από σκυρόδεμα δεν εφαρμόζεται
      η μικρότερη απόσβεση του χάλυβα.
  examples:
    - given: {bridge.support_material: reinforced-concrete, bridge.piers: [{id: P1, steel: {fy: 355 MPa}}, {id: P2}, {id: P3}]}
      expect: {status: review}
    - {change: {bridge.support_material: bolted-steel}, expect: {status: not-applicable}}
