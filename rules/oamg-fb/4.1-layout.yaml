- id: oamg-fb.brittle-systems
  clause: 4.1(1)
  title: {en: Systems prone to brittle failure, el: Συστήματα επιρρεπή σε ψαθυρή αστοχία}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
  ask:
    en: Is the main support system free of brittle arrangements, such as columns standing on beams or members that work in torsion?
    el: Είναι το κύριο σύστημα στήριξης απαλλαγμένο από ψαθυρές διατάξεις, όπως φυτευτά υποστυλώματα ή στοιχεία που λειτουργούν σε στρέψη;

- id: oamg-fb.flexural-demand
  clause: 4.1(2)
  title: {en: Seismic moment over resistance, el: Λόγος σεισμικής ροπής προς αντοχή}
  basis: text
  function: flexural_demand
  symbol: r
  of: {H: hinge, along: direction}
  value: max(abs(row.moment) / hinge_resistance(row, H.pier, row.axial) for row in H.forces where row.direction == along)
  examples:
    - given: {along: x, H: {pier.section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}, forces: [{direction: x, axial: 10700 kN, moment: -20000 kN·m}, {direction: y, axial: 10700 kN, moment: 90000 kN·m}]}}
      expect: {value: 0.8436}

- id: oamg-fb.even-yielding
  clause: 4.1(2)
  title: {en: Even yielding of the piers, el: Συγχρονισμός της διαρροής των βάθρων}
  basis: text
  case: direction
  when:
    - if: needs_seismic_check and yielding[direction] and any(count(p.hinges) > 0 for p in bridge.piers)
      else: {en: No pier is meant to yield in this direction., el: Στη διεύθυνση αυτή δεν προβλέπεται διαρροή βάθρου.}
  let:
    r_min:
      value: 1 / max(flexural_demand(h, direction) for p in bridge.piers for h in p.hinges where h.in_mechanism[direction])
      en: Least ratio of resistance to seismic moment
      el: Ελάχιστος λόγος αντοχής προς σεισμική ροπή
    r_max:
      value: 1 / min(flexural_demand(h, direction) for p in bridge.piers for h in p.hinges where h.in_mechanism[direction])
      en: Greatest ratio of resistance to seismic moment
      el: Μέγιστος λόγος αντοχής προς σεισμική ροπή
  ask:
    en: Do as many piers as is practical share the earthquake, and are these ratios close enough to each other and to 1?
    el: Κατανέμεται ο σεισμός σε όσο το δυνατόν περισσότερα βάθρα και είναι οι λόγοι αυτοί αρκετά κοντά μεταξύ τους και στο 1;
  examples:
    - given: {analysis.behaviour_factor.x: 3, bridge.piers: [{section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}, deck_connection: pinned, hinges: [{forces: [{direction: x, axial: 10700 kN, moment: 20000 kN·m}]}, {forces: [{direction: x, axial: 10700 kN, moment: 10000 kN·m}]}]}]}
      expect: {status: review, r_min: 1.185, r_max: 2.371}
    - change: {bridge.piers: [{hinges: []}]}
      expect: {status: not-applicable}

- id: oamg-fb.axial-ratio
  clause: 4.2.1(2)
  title: {en: Normalised axial force, el: Ανηγμένη αξονική δύναμη}
  basis: text
  for: hinge
  derive: axial_ratio
  symbol: η_k
  value: max(capacity_axial_force / (pier.section.concrete.fck * pier.section.area), 0)
  examples:
    - given: {capacity_axial_force: 11200 kN, pier.section: {shape: circle, diameter: 2 m, concrete: {fck: 30 MPa}}}
      expect: {value: 0.1188}
    - change: {capacity_axial_force: -500 kN}
      expect: {value: 0.0000}

- id: oamg-fb.pier-axial-ratio
  clause: 4.2.5(1)
  title: {en: Largest normalised axial force of the pier, el: Μέγιστη ανηγμένη αξονική δύναμη βάθρου}
  basis: text
  for: pier
  derive: axial_ratio
  symbol: η_k
  value:
    - max(h.axial_ratio for h in hinges) if count(hinges) > 0
    - base_axial_force / (section.concrete.fck * section.area) otherwise
  examples:
    - given: {hinges: [{axial_ratio: 0.1}, {axial_ratio: 0.2}]}
      expect: {value: 0.2000}
    - given: {hinges: [], carried_weight: 8000 kN, weight: 1000 kN, section: {area: 2 m^2, concrete: {fck: 30 MPa}}}
      expect: {value: 0.1500}

- id: oamg-fb.hinge-axial-load
  clause: 4.1(3)
  title: {en: Axial load at a plastic hinge, el: Αξονική δύναμη στην πλαστική άρθρωση}
  basis: text
  for: hinge
  only: not given(pier.steel)
  require: axial_ratio <= 0.60
  adjust: [capacity_axial_force]
  examples:
    - given: {axial_ratio: 0.45}
      expect: {status: pass, utilisation: 0.7500}
    - given: {axial_ratio: 0.61}
      expect: {status: fail, utilisation: 1.017}

- id: oamg-fb.capacity-axial-force
  clause: 4.2.1(2)
  title: {en: Stated capacity-design axial force, el: Ικανοτική αξονική δύναμη της μελέτης}
  basis: text
  note:
    en: It sets ηk, and cannot be less than the axial force of any seismic combination. It may fall 2 % short, for rounding.
    el: Καθορίζει το ηk και δεν μπορεί να είναι μικρότερη από την αξονική δύναμη κανενός σεισμικού συνδυασμού. Επιτρέπεται να υπολείπεται κατά 2 %, για στρογγυλεύσεις.
  for: hinge
  only: not given(pier.steel)
  when:
    - if: greatest_axial_force > 0
      else: {en: The hinge is never in compression., el: Η άρθρωση δεν θλίβεται ποτέ.}
  require: capacity_axial_force >= 0.98 * greatest_axial_force
  examples:
    - given: {capacity_axial_force: 11200 kN, forces: [{axial: 10900 kN}, {axial: 8300 kN}]}
      expect: {status: pass, utilisation: 0.9537}
    - change: {capacity_axial_force: 9000 kN}
      expect: {status: fail, utilisation: 1.187}

- id: oamg-fb.greatest-axial-force
  clause: 2.6.2(1)
  title: {en: Largest axial force of the seismic combinations, el: Μέγιστη αξονική δύναμη των σεισμικών συνδυασμών}
  basis: text
  for: hinge
  derive: greatest_axial_force
  symbol: N_Ed,max
  unit: kN
  value: max(row.axial for row in forces)
  examples:
    - given: {forces: [{axial: 900 kN}, {axial: -1300 kN}]}
      expect: {value: 900.0 kN}

- id: oamg-fb.least-axial-force
  clause: 2.6.2(1)
  title: {en: Least axial force of the seismic combinations, el: Ελάχιστη αξονική δύναμη των σεισμικών συνδυασμών}
  basis: text
  for: hinge
  derive: least_axial_force
  symbol: N_Ed,min
  unit: kN
  value: min(row.axial for row in forces)
  examples:
    - given: {forces: [{axial: 900 kN}, {axial: -1300 kN}]}
      expect: {value: -1300 kN}

- id: oamg-fb.hinge-access
  clause: 4.1(3)
  title: {en: Access to a plastic hinge, el: Προσπελασιμότητα πλαστικής άρθρωσης}
  basis: text
  for: hinge
  when:
    - if: probable
      else: {en: "The design is elastic, and the hinge is only a potential one.", el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.}
  recommend: accessible
  examples:
    - given: {accessible: true}
      expect: {status: pass}
    - given: {accessible: false}
      expect: {status: warning}

- id: oamg-fb.long-deck-ground
  clause: 4.1(4)
  title: {en: Ground parameters of EN 1998, el: Παράμετροι εδάφους κατά EN 1998}
  basis: secondary
  table: long_deck_ground
  columns: [ground, S, T_C, T_D, L_g]
  rows:
    - [A, 1.00, 0.40 s, 2.5 s, 600 m]
    - [B, 1.20, 0.50 s, 2.5 s, 500 m]
    - [C, 1.15, 0.60 s, 2.5 s, 400 m]
    - [D, 1.35, 0.80 s, 2.5 s, 300 m]
    - [E, 1.40, 0.50 s, 2.5 s, 500 m]

- id: oamg-fb.long-deck-seat
  clause: 4.1(4)
  title: {en: Seat length by EN 1998-2 6.6.4, el: Μήκος έδρασης κατά EN 1998-2 6.6.4}
  basis: secondary
  for: end_support
  derive: long_deck_seat
  symbol: l_ov
  unit: mm
  let:
    d_g: {value: "0.025 * ground_acceleration * long_deck_ground[site.ground_type].S * long_deck_ground[site.ground_type].T_C * long_deck_ground[site.ground_type].T_D", unit: mm}
    d_eg0: {value: "2 * d_g * min(distance_to_fixity / long_deck_ground[site.ground_type].L_g, 1)", unit: mm, symbol: "d_eg,0"}
    d_eg: {value: if bridge.near_major_fault then 2 * d_eg0 else d_eg0, unit: mm}
    s: {value: "if seismic_link then max(l.gap for l in links where l.direction == 'x') else 0 mm", unit: mm}
    d_Ed: {value: "if deck_connection == 'pinned' then 0 mm else max(b.total_displacement.x for b in bearings)", unit: mm}
    d_es: {value: d_Ed + s, unit: mm}
  value: 400 mm + d_eg + d_es
  examples:
    - given: {site.ground_type: A, ground_acceleration: 0.24 g, distance_to_fixity: 200 m, bridge.near_major_fault: false, seismic_link: false, deck_connection: bearings, bearings: [{total_displacement: {x: 300 mm}}]}
      expect: {value: 739.2 mm}
    - change: {site.ground_type: B}
      expect: {value: 770.6 mm}
    - change: {site.ground_type: C}
      expect: {value: 801.5 mm}
    - change: {site.ground_type: D}
      expect: {value: 911.8 mm}
    - change: {site.ground_type: E}
      expect: {value: 782.4 mm}
    - change: {distance_to_fixity: 700 m, bridge.near_major_fault: true}
      expect: {value: 935.4 mm}
    - change: {seismic_link: true, links: [{direction: x, gap: 100 mm}, {direction: y, gap: 500 mm}]}
      expect: {value: 839.2 mm}
    - change: {deck_connection: pinned}
      expect: {value: 439.2 mm}

- id: oamg-fb.seat-formula
  clause: 4.1(4)
  title: {en: Seat length by (4.1), el: Μήκος έδρασης κατά την (4.1)}
  basis: text
  function: seat_formula
  symbol: C
  of: {L: m, H: m}
  let:
    s: {value: 90 deg - bridge.deck.crossing_angle, unit: deg}
  value: (400 mm + 0.0025 * L + 0.010 * H) * (1 + (s / 1 deg)^2 / 8000)
  examples:
    - given: {L: 250 m, H: 9 m, bridge.deck.crossing_angle: 60 deg}
      expect: {value: 1240 mm}

- id: oamg-fb.required-seat
  clause: 4.1(4)
  title: {en: Seat length required, el: Απαιτούμενο μήκος έδρασης}
  basis: text
  for: end_support
  derive: required_seat
  symbol: C
  unit: mm
  value:
    - seat_formula(deck_length, height) if deck_length <= 250 m
    - long_deck_seat otherwise
  examples:
    - given: {deck_length: 250 m, height: 9 m, bridge.deck.crossing_angle: 60 deg, long_deck_seat: 900 mm}
      expect: {value: 1240 mm}
    - change: {deck_length: 251 m}
      expect: {value: 900.0 mm}

- id: oamg-fb.seated
  clause: 4.1(4)
  title: {en: The deck rests on a seat, el: Ο φορέας εδράζεται στη στήριξη}
  basis: text
  for: end_support
  derive: seated
  value: not given(deck_connection) or deck_connection != 'monolithic'
  examples:
    - given: {deck_connection: bearings}
      expect: {value: true}
    - given: {deck_connection: monolithic}
      expect: {value: false}

- id: oamg-fb.seat-length
  clause: 4.1(4)
  title: {en: Minimum seat length, el: Ελάχιστο μήκος έδρασης}
  basis: text
  for: end_support
  when:
    - if: seated
      else: {en: The deck is built into the support., el: Ο φορέας συνδέεται μονολιθικά με τη στήριξη.}
    - if: not (seismic_link and seat_length < required_seat)
      else: {en: "The seat is short, and a seismic link guards it: see 4.1(5) and 2.7.6.", el: "Το μήκος έδρασης είναι μικρό και ασφαλίζεται με σεισμικό σύνδεσμο: βλ. 4.1(5) και 2.7.6."}
  require: seat_length >= required_seat
  examples:
    - given: {deck_length: 140 m, height: 7 m, seat_length: 0.9 m, seismic_link: false, bridge.deck.crossing_angle: 75 deg}
      expect: {status: pass, utilisation: 0.9367}
    - change: {seat_length: 0.8 m}
      expect: {status: fail, utilisation: 1.054}
    - change: {seismic_link: true}
      expect: {status: pass}
    - change: {seat_length: 0.8 m, seismic_link: true}
      expect: {status: not-applicable}
    - change: {deck_connection: monolithic}
      expect: {status: not-applicable}
    - change: {deck_length: 300 m}
      expect: {status: incomplete}

- id: oamg-fb.seat-link
  clause: 4.1(5)
  title: {en: Seismic link at a short seat or a hinge within a span, el: Σεισμικός σύνδεσμος σε μικρό μήκος έδρασης ή άρθρωση ανοίγματος}
  basis: text
  note:
    en: Its gap and resistance are checked under 2.7.6. A short seat without a link fails 4.1(4).
    el: Το περιθώριο και η αντοχή του ελέγχονται στην 2.7.6. Μικρό μήκος έδρασης χωρίς σύνδεσμο δεν ικανοποιεί την 4.1(4).
  for: end_support
  when:
    - if: seated
      else: {en: The deck is built into the support., el: Ο φορέας συνδέεται μονολιθικά με τη στήριξη.}
    - if: kind == 'span-hinge' or (seismic_link and seat_length < required_seat)
      else: {en: The seat does not rely on a link., el: Η έδραση δεν στηρίζεται σε σύνδεσμο.}
  require: seismic_link and any(l.direction == 'x' and (l.purpose == 'short-seat' or (l.purpose == 'span-hinge' and kind == 'span-hinge')) for l in links)
  examples:
    - given: {kind: abutment, seismic_link: true, seat_length: 0.6 m, required_seat: 0.8 m, links: [{direction: x, purpose: short-seat}]}
      expect: {status: pass}
    - change: {links: [{direction: y, purpose: short-seat}]}
      expect: {status: fail}
    - change: {links: [{direction: x, purpose: span-hinge}]}
      expect: {status: fail}
    - change: {kind: span-hinge, links: [{direction: x, purpose: span-hinge}]}
      expect: {status: pass}
    - change: {seat_length: 0.9 m}
      expect: {status: not-applicable}
    - change: {kind: span-hinge, seismic_link: false, seat_length: 0.9 m}
      expect: {status: fail}
