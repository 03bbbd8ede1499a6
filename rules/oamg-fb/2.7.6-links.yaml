- id: oamg-fb.link-kind
  clause: 2.7.6(2)
  title: {en: Kind of seismic link, el: Είδος σεισμικού συνδέσμου}
  basis: text
  for: bridge_link
  require: kind != 'friction'
  examples:
    - given: {kind: shear-key}
      expect: {status: pass}
    - given: {kind: friction}
      expect: {status: fail}

- id: oamg-fb.elastomeric-bearing-link
  clause: 2.7.6(3)
  title: {en: Seismic link beside an elastomeric bearing, el: Σεισμικός σύνδεσμος παράλληλα με ελαστομεταλλικό εφέδρανο}
  basis: text
  for: bearing
  only: kind == 'elastomeric'
  case: direction
  when:
    - if: ductile_along[direction]
      else: {en: "With q up to 1.5, the design does not rely on 2.4(8).", el: "Για q έως 1,5 η μελέτη δεν στηρίζεται στην 2.4(8)."}
  require: linked[direction]
  examples:
    - given: {kind: elastomeric, analysis.behaviour_factor.x: 3, pier: {links: [{direction: x, purpose: elastomeric-bearings}]}}
      expect: {status: pass}
    - change: {pier: {links: []}}
      expect: {status: fail}
    - change: {analysis.behaviour_factor.x: 1.5}
      expect: {status: not-applicable}

- id: oamg-fb.bearing-link-displacement
  clause: 2.7.6(4)
  title: {en: Displacement that a link must leave free, el: Μετακίνηση που πρέπει να αφήνει ελεύθερη ο σύνδεσμος}
  basis: corrected
  note:
    en: The paragraph cites 2.7.3(12), which does not exist. Its 20 % on the seismic displacement of elastomeric bearings is kept.
    el: Η παράγραφος παραπέμπει στην ανύπαρκτη 2.7.3(12). Διατηρείται η αύξηση κατά 20 % της σεισμικής μετακίνησης των ελαστομεταλλικών εφεδράνων.
  for: bearing
  case: direction
  derive: link_displacement
  symbol: d_Ed
  unit: mm
  value:
    - total_displacement[direction] + 0.20 * seismic_displacement[direction] if kind == 'elastomeric'
    - total_displacement[direction] otherwise
  examples:
    - given: {kind: elastomeric, total_displacement.x: 200 mm, seismic_displacement.x: 150 mm}
      expect: {value: 230.0 mm}
    - change: {kind: sliding}
      expect: {value: 200.0 mm}

- id: oamg-fb.link-gap
  clause: 2.7.6(4)
  title: {en: Gap of a seismic link, el: Περιθώριο μετακίνησης σεισμικού συνδέσμου}
  basis: text
  for: bridge_link
  when:
    - if: purpose in ['short-seat', 'span-hinge', 'elastomeric-bearings']
      else: {en: The link is meant to act in the design earthquake., el: Ο σύνδεσμος προορίζεται να ενεργοποιείται στον σεισμό σχεδιασμού.}
  let:
    d_Ed: max(b.link_displacement[direction] for b in (if given(pier) then pier.bearings else support.bearings))
  require: gap >= d_Ed + 20 mm
  examples:
    - given: {purpose: short-seat, direction: y, gap: 250 mm, support: {bearings: [{link_displacement: {y: 200 mm}}, {link_displacement: {y: 180 mm}}]}}
      expect: {status: pass, utilisation: 0.8800}
    - given: {purpose: elastomeric-bearings, direction: x, gap: 200 mm, pier: {bearings: [{link_displacement: {x: 190 mm}}]}}
      expect: {status: fail, utilisation: 1.050}
    - change: {purpose: no-gap}
      expect: {status: not-applicable}

- id: oamg-fb.link-resistance
  clause: 2.7.6(5)
  title: {en: Resistance of a seismic link, el: Αντοχή σεισμικού συνδέσμου}
  basis: corrected
  note:
    en: Case (γ) is missing from 2.7.6(5), and is given the capacity-design action too. In 2.7.6(6) the force is read as γI·α·Q. At an abutment the action is the larger of the bearings' capacity-design forces and its own shear by (Γ.4).
    el: Η περίπτωση (γ) λείπει από την 2.7.6(5) και ελέγχεται επίσης με την ικανοτική δράση. Στην 2.7.6(6) η δύναμη διαβάζεται ως γI·α·Q. Σε ακρόβαθρο λαμβάνεται η μεγαλύτερη από τις ικανοτικές δυνάμεις των εφεδράνων και την τέμνουσά του κατά τη (Γ.4).
  for: bridge_link
  let:
    F_Ed:
      - ground_acceleration / g * held_weight if purpose == 'short-seat'
      - ground_acceleration / g * min(deck_weight, other_deck_weight) if purpose == 'span-hinge'
      - max(sum(b.capacity_force[direction] for b in pier.bearings), pier.capacity_shear[direction]) if given(pier) and purpose == 'fixed-bearings'
      - pier.capacity_shear[direction] if given(pier)
      - max(sum(b.capacity_force[direction] for b in support.bearings), bridge_capacity_factor[direction] * abs(support.seismic_shear[direction])) otherwise
  require: F_Ed <= as_stated(resistance)
  adjust: [resistance]
  examples:
    - given: {purpose: short-seat, direction: x, ground_acceleration: 0.24 g, deck_weight: 10000 kN, other_deck_weight: 6000 kN, resistance: 2000 kN}
      expect: {status: fail, utilisation: 1.200}
    - change: {purpose: span-hinge}
      expect: {status: pass, utilisation: 0.7200}
    - change: {purpose: fixed-bearings, pier: {capacity_shear: {x: 1900 kN}, bearings: [{capacity_force: {x: 2375 kN}}]}}
      expect: {status: fail, utilisation: 1.188}
    - change: {purpose: elastomeric-bearings, pier: {capacity_shear: {x: 1900 kN}}}
      expect: {status: pass, utilisation: 0.9500}
    - change: {purpose: no-gap, bridge_capacity_factor.x: 1.5, support: {seismic_shear: {x: -1000 kN}, bearings: [{capacity_force: {x: 300 kN}}]}}
      expect: {status: pass, utilisation: 0.7500}

- id: oamg-fb.link-without-gap
  clause: 2.7.6(7)
  title: {en: Seismic link without a gap, el: Σεισμικός σύνδεσμος χωρίς περιθώριο}
  basis: text
  for: bridge_link
  only: purpose == 'no-gap'
  ask:
    en: Can the link be built accurately enough, and does it leave the deck free to rotate about the horizontal axes?
    el: Εξασφαλίζεται η απαιτούμενη κατασκευαστική ακρίβεια του συνδέσμου και η ελεύθερη στροφή του φορέα περί τους οριζόντιους άξονες;
  examples:
    - given: {purpose: no-gap}
      expect: {status: review}

- id: oamg-fb.link-with-limited-gap
  clause: 2.7.6(8)
  title: {en: Seismic link with a limited gap, el: Σεισμικός σύνδεσμος με περιορισμένο περιθώριο}
  basis: text
  for: bridge_link
  only: purpose == 'limited-gap'
  ask:
    en: Has the owner approved the link? Does the analysis cover its non-linear action, uneven closing and tolerances, and is the impact cushioned?
    el: Έχει εγκρίνει τον σύνδεσμο ο Κύριος του Έργου; Καλύπτει η ανάλυση τη μη γραμμική λειτουργία, τη μη σύγχρονη ενεργοποίηση και τις ανοχές, και έχουν ληφθεί μέτρα κατά της κρούσης;
  examples:
    - given: {purpose: limited-gap}
      expect: {status: review}
