- id: oamg-fb.ductile
  clause: 1.4.1(1)
  title: {en: Designed for ductile behaviour, el: Σχεδιασμός για πλάστιμη συμπεριφορά}
  basis: text
  derive: ductile
  value: analysis.behaviour_factor.x > 1.5 or analysis.behaviour_factor.y > 1.5
  examples:
    - given: {analysis.behaviour_factor.x: 1.5, analysis.behaviour_factor.y: 1.5}
      expect: {value: false}
    - {change: {analysis.behaviour_factor.x: 1.51}, expect: {value: true}}
    - {change: {analysis.behaviour_factor.y: 1.51}, expect: {value: true}}

- id: oamg-fb.hinge-steel-class
  clause: 1.4.1(1)
  title: {en: Class C reinforcement in ductile members, el: Οπλισμός κατηγορίας C στα πλάστιμα στοιχεία}
  basis: text
  for: pier
  only: not given(steel)
  when:
    - {if: ductile, else: {en: "The bridge is not designed with q above 1.5.", el: "Η γέφυρα δεν σχεδιάζεται με q μεγαλύτερο από 1,5."}}
    - {if: count(hinges) > 0, else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}}
  require: section.class_c
  examples:
    - given: {ductile: true, hinges: [{id: H1}], section.rebar.ductility_class: C}
      expect: {status: pass}
    - {change: {section.rebar.ductility_class: B}, expect: {status: fail}}
    - {change: {section.rebar.ductility_class: B, ductile: false}, expect: {status: not-applicable}}
    - {change: {section.rebar.ductility_class: B, hinges: []}, expect: {status: not-applicable}}
    - {change: {section.hoops.rebar: {fyk: 500 MPa, ductility_class: B}}, expect: {status: fail}}
    - {change: {section.hoops.rebar: {fyk: 500 MPa, ductility_class: C}}, expect: {status: pass}}
    - {change: {section.hoops.rebar: {mild_hoop_steel: true}}, expect: {status: pass}}

- id: oamg-fb.steel-classes
  clause: 1.4.1(1)
  title: {en: "Table C.1: least properties of reinforcement", el: "Πίνακας C.1: ελάχιστες ιδιότητες οπλισμού"}
  basis: text
  table: steel_classes
  columns: [class, k_min, ε_min]
  rows:
    - [A, 1.05, 2.5 %]
    - [B, 1.08, 5.0 %]
    - [C, 1.15, 7.5 %]

- id: oamg-fb.mild-hoop-steel
  clause: 4.2(1)
  title: {en: Plain S220 steel that serves only as hoops, el: Λείος χάλυβας S220 μόνο για συνδετήρες}
  basis: text
  for: rebar
  derive: mild_hoop_steel
  value: 220 MPa <= fyk < 400 MPa and not any(s.rebar.id == id for s in sections)
  examples:
    - given: {materials.rebar: [{id: plain, fyk: 220 MPa}, {id: ribbed, fyk: 500 MPa}], sections: [{id: S1, rebar: ribbed}]}
      subject: plain
      expect: {value: true}
    - {change: {sections: [{id: S1, rebar: plain}]}, subject: plain, expect: {value: false}}
    - {change: {materials.rebar: [{id: plain, fyk: 400 MPa}, {id: ribbed, fyk: 500 MPa}]}, subject: plain, expect: {value: false}}
    - {change: {materials.rebar: [{id: plain, fyk: 300 MPa}, {id: ribbed, fyk: 500 MPa}]}, subject: plain, expect: {value: true}}

- id: oamg-fb.steel-properties
  clause: 1.4.1(1)
  title: {en: Properties of the reinforcement for its class, el: Ιδιότητες του οπλισμού για την κατηγορία του}
  basis: text
  note:
    en: Bendability, weld shear and mass tolerance are matters of the product's certificate, and are not checked.
    el: Η καμψιμότητα, η διατμητική αντοχή και η απόκλιση μάζας αφορούν την πιστοποίηση του προϊόντος και δεν ελέγχονται.
  for: rebar
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
    - {if: not mild_hoop_steel, else: {en: 4.2(1) allows plain S220 steel for hoops., el: Η 4.2(1) επιτρέπει λείο χάλυβα S220 για συνδετήρες.}}
  let:
    k_min: steel_classes[ductility_class].k_min
    ε_min: {value: "steel_classes[ductility_class].ε_min", unit: "%"}
  fails_if:
    - if: ductility_class == 'C' and strength_ratio >= 1.35
      because: {en: The strength ratio of class C steel must stay below 1.35., el: "Ο λόγος αντοχών χάλυβα κατηγορίας C πρέπει να είναι μικρότερος από 1,35."}
  require: 400 MPa <= fyk <= 600 MPa and strength_ratio >= k_min and strain_at_maximum_force >= ε_min
  examples:
    - given: {ductility_class: C, fyk: 500 MPa, strength_ratio: 1.34, strain_at_maximum_force: 9 %}
      expect: {status: pass, k_min: 1.150, ε_min: 7.50 %, utilisation: 0.8582}
    - {change: {strength_ratio: 1.35}, expect: {status: fail}}
    - {change: {strain_at_maximum_force: 6 %}, expect: {status: fail, utilisation: 1.250}}
    - {change: {fyk: 220 MPa, mild_hoop_steel: false}, expect: {status: fail, utilisation: 1.818}}
    - {change: {fyk: 220 MPa, mild_hoop_steel: true}, expect: {status: not-applicable}}
    - {change: {fyk: 670 MPa}, expect: {status: fail, utilisation: 1.117}}
    - {change: {ductility_class: B, strength_ratio: 1.4}, expect: {status: pass, k_min: 1.080, ε_min: 5.00 %}}
    - {change: {ductility_class: A}, expect: {status: pass, k_min: 1.050, ε_min: 2.50 %}}

- id: oamg-fb.steel-class
  clause: 1.4.1(2)
  title: {en: Reinforcement of class B at least, el: Οπλισμός τουλάχιστον κατηγορίας B}
  basis: text
  for: rebar
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
    - {if: not mild_hoop_steel, else: {en: 4.2(1) allows plain S220 steel for hoops., el: Η 4.2(1) επιτρέπει λείο χάλυβα S220 για συνδετήρες.}}
  require: ductility_class in ['B', 'C']
  examples:
    - {given: {ductility_class: B, fyk: 500 MPa}, expect: {status: pass}}
    - {given: {ductility_class: A, fyk: 500 MPa}, expect: {status: fail}}

- id: oamg-fb.steel-overstrength
  clause: 1.4.1(3)
  title: {en: Greatest yield strength of structural steel, el: Μέγιστο όριο διαρροής δομικού χάλυβα}
  basis: text
  for: pier
  only: given(steel)
  when:
    - {if: count(hinges) > 0, else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}}
  require: steel.greatest_yield_strength / steel.fy <= 1.1 * overstrength_factor
  examples:
    - given: {hinges: [{id: H1}], steel.fy: 355 MPa, steel.greatest_yield_strength: 480 MPa}
      expect: {status: pass, utilisation: 0.8780}
    - {change: {steel.fy: 235 MPa}, expect: {status: fail, utilisation: 1.3263}}
    - {change: {hinges: []}, expect: {status: not-applicable}}

- id: oamg-fb.steel-on-drawings
  clause: 1.4.1(3)
  title: {en: The limit on yield strength is on the drawings, el: Αναγραφή του μέγιστου ορίου διαρροής στα σχέδια}
  basis: text
  for: pier
  only: given(steel)
  when:
    - {if: count(hinges) > 0, else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}}
  ask:
    en: Do the drawings state the greatest yield strength allowed for this pier's steel?
    el: Αναγράφεται στα σχέδια το μέγιστο επιτρεπόμενο όριο διαρροής του χάλυβα του βάθρου;
  examples:
    - given: {hinges: [{id: H1}], steel.fy: 355 MPa}
      expect: {status: review}
    - {change: {hinges: []}, expect: {status: not-applicable}}

- id: oamg-fb.steel-toughness
  clause: 1.4.1(4)
  title: {en: Toughness of steel members, el: Αντοχή χαλύβδινων στοιχείων σε κρούση}
  basis: text
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
    - if: >-
        bridge.deck.material in ['steel', 'composite'] or bridge.support_material in ['bolted-steel', 'welded-steel']
        or any(given(p.steel) for p in bridge.piers)
      else: {en: The bridge has no structural steel., el: Η γέφυρα δεν έχει φέροντα στοιχεία από δομικό χάλυβα.}
  ask:
    en: Was the steel's toughness verified at the lowest temperature of the seismic design situation?
    el: Ελέγχθηκε η αντοχή του χάλυβα σε κρούση στην ελάχιστη θερμοκρασία σεισμικού σχεδιασμού;
  examples:
    - given: {bridge.deck.material: prestressed-concrete, bridge.support_material: reinforced-concrete, bridge.piers: []}
      expect: {status: not-applicable}
    - {change: {bridge.piers: [{steel.fy: 355 MPa}]}, expect: {status: review}}
    - {change: {bridge.deck.material: composite}, expect: {status: review}}
    - {change: {bridge.support_material: welded-steel}, expect: {status: review}}

- id: oamg-fb.relative-displacement
  clause: 1.4.4(2)
  title: {en: Relative displacement of two independent parts, el: Σχετική μετακίνηση δύο ανεξάρτητων τμημάτων}
  basis: text
  function: relative_displacement
  symbol: d_E12
  of: {d_E1: mm, d_E2: mm}
  value: sqrt(d_E1^2 + d_E2^2)
  examples:
    - {given: {d_E1: 90 mm, d_E2: -120 mm}, expect: {value: 150.0 mm}}

- id: oamg-fb.bearing-seismic-displacement
  clause: 1.4.4(1)
  title: {en: Design seismic displacement of the bearing, el: Υπολογιστική σεισμική μετακίνηση εφεδράνου}
  basis: text
  for: bearing
  case: direction
  derive: seismic_displacement
  symbol: d_E
  unit: mm
  let:
    q: analysis.behaviour_factor[direction]
  value:
    - q * abs(displacement[direction].seismic) if given(pier) or support.kind == 'abutment'
    - relative_displacement(q * displacement[direction].seismic, q * displacement[direction].seismic_of_other_part) otherwise
  examples:
    - given: {analysis.behaviour_factor.x: 3, support.kind: abutment, displacement.x.seismic: -30 mm}
      expect: {value: 90.0 mm}
    - {change: {support.kind: span-hinge, displacement.x.seismic_of_other_part: 40 mm}, expect: {value: 150.0 mm}}
    - given: {analysis.behaviour_factor.y: 2, pier: {id: P1}, displacement.y.seismic: 30 mm}
      case: y
      expect: {value: 60.0 mm}

- id: oamg-fb.joint-seismic-displacement
  clause: 1.4.4(1)
  title: {en: Design seismic displacement of the joint, el: Υπολογιστική σεισμική μετακίνηση αρμού}
  basis: text
  for: joint
  case: direction
  derive: seismic_displacement
  symbol: d_E
  unit: mm
  let:
    q: analysis.behaviour_factor[direction]
  value:
    - q * abs(displacement[direction].seismic) if support.kind == 'abutment'
    - relative_displacement(q * displacement[direction].seismic, q * displacement[direction].seismic_of_other_part) otherwise
  examples:
    - given: {analysis.behaviour_factor.x: 3, support.kind: abutment, displacement.x.seismic: -30 mm}
      expect: {value: 90.0 mm}
    - {change: {support.kind: pier, displacement.x.seismic_of_other_part: 40 mm}, expect: {value: 150.0 mm}}

- id: oamg-fb.total-displacement
  clause: 1.4.4(3)
  title: {en: Total displacement, el: Συνολική μετακίνηση}
  basis: text
  function: total_displacement_of
  symbol: d_Ed
  of: {d_G: mm, d_E: mm, d_T: mm}
  let:
    ψ_2T: 0.50
  value: abs(d_G) + abs(d_E) + ψ_2T * abs(d_T)
  examples:
    - {given: {d_G: -45 mm, d_E: 147 mm, d_T: -50 mm}, expect: {value: 217.0 mm}}
    - source: "Cerema, Ponts en zone sismique (2015), annex 1, p. 256, as transcribed in public validation files: the bearing on an abutment"
      given: {d_G: 0.00049 * 17.81 m, d_E: 1.5 * 0.07156 m, d_T: 0.00042 * 17.81 m}
      expect: {value: 0.120 m}

- id: oamg-fb.bearing-total-displacement
  clause: 1.4.4(3)
  title: {en: Total displacement of the bearing, el: Συνολική μετακίνηση εφεδράνου}
  basis: text
  for: bearing
  case: direction
  derive: total_displacement
  symbol: d_Ed
  unit: mm
  value: total_displacement_of(displacement[direction].permanent, seismic_displacement[direction], displacement[direction].thermal)
  examples:
    - given: {displacement.x.permanent: 45 mm, displacement.x.thermal: 50 mm, seismic_displacement.x: 147 mm}
      expect: {value: 217.0 mm}

- id: oamg-fb.joint-total-displacement
  clause: 1.4.4(3)
  title: {en: Total displacement of the joint, el: Συνολική μετακίνηση αρμού}
  basis: text
  for: joint
  case: direction
  derive: total_displacement
  symbol: d_Ed
  unit: mm
  value: total_displacement_of(displacement[direction].permanent, seismic_displacement[direction], displacement[direction].thermal)
  examples:
    - given: {displacement.x.permanent: 45 mm, displacement.x.thermal: 50 mm, seismic_displacement.x: 147 mm}
      expect: {value: 217.0 mm}

- id: oamg-fb.supports-submitted
  clause: 1.4.4(4)
  title: {en: Every support of the deck is submitted, el: Έχουν υποβληθεί όλες οι στηρίξεις του φορέα}
  basis: text
  note:
    en: An empty list would otherwise leave the seats, bearings, joints and piles unchecked. A pinned connection is entered as a fixed bearing.
    el: Αλλιώς ένας κενός κατάλογος θα άφηνε χωρίς έλεγχο τις εδράσεις, τα εφέδρανα, τους αρμούς και τους πασσάλους. Η αρθρωτή σύνδεση δηλώνεται ως σταθερό εφέδρανο.
  when:
    - {if: needs_seismic_check, else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}}
  let:
    ends:
      value: count(bridge.end_supports) > 1 or missing(bridge.end_supports)
      en: Both ends of the deck are described
      el: Περιγράφονται και τα δύο άκρα του φορέα
    seated:
      value: >-
        all(count(s.bearings) > 0 or s.deck_connection == 'monolithic' for s in bridge.end_supports)
        and all(count(p.bearings) > 0 or p.deck_connection == 'monolithic' for p in bridge.piers)
        or missing(bridge.bearings)
      en: Each support that is not monolithic has its bearings
      el: Κάθε μη μονολιθική στήριξη έχει τα εφέδρανά της
    jointed:
      value: all(count(s.joints) > 0 or s.deck_connection != 'bearings' for s in bridge.end_supports) or missing(bridge.joints)
      en: Each movable end has its joint
      el: Κάθε κινητό άκρο έχει τον αρμό του
    placed:
      value: all(given(b.pier) or given(b.support) or missing(b.support) for b in bridge.bearings)
      en: Each bearing names what carries it
      el: Για κάθε εφέδρανο δηλώνεται η στήριξή του
    piled:
      value: all(count(s.piles) > 0 for s in bridge.end_supports where s.kind == 'abutment' and s.wall.founded_on == 'piles')
      en: Each abutment on piles has its governing pile
      el: Για κάθε ακρόβαθρο σε πασσάλους δίνεται ο δυσμενέστερος πάσσαλος
  fails_if:
    - if: any(given(b.pier) and given(b.support) for b in bridge.bearings)
      because: {en: A bearing is placed on both a pier and an end support., el: Ένα εφέδρανο δηλώνεται και σε μεσόβαθρο και σε ακραία στήριξη.}
    - if: count(bridge.piers) == 0 and bridge.deck.system != 'single-span'
      because: {en: "The deck has several spans, but the submission says that there are no piers.", el: "Ο φορέας έχει πολλά ανοίγματα, αλλά η υποβολή δηλώνει ότι δεν υπάρχουν μεσόβαθρα."}
  require: ends and seated and placed and jointed and piled
  examples:
    - given:
        bridge.deck.system: continuous
        bridge.piers: [{id: P1, deck_connection: bearings}, {id: P2, deck_connection: monolithic}]
        bridge.end_supports: [{id: A1, kind: pier, deck_connection: bearings}, {id: A2, kind: abutment, deck_connection: monolithic, wall.founded_on: piles}]
        bridge.piles: [{id: F1, support: A2}]
        bridge.bearings: [{id: B1, support: A1}, {id: B2, pier: P1}]
        bridge.joints: [{id: J1, support: A1}]
      expect: {status: pass}
    - {change: {bridge.end_supports: [{id: A1, kind: pier, deck_connection: bearings}], bridge.piles: []}, expect: {status: incomplete}}
    - {change: {bridge.bearings: [{id: B1, support: A1}]}, expect: {status: incomplete}}
    - {change: {bridge.bearings: [{id: B2, pier: P1}]}, expect: {status: incomplete}}
    - {change: {bridge.joints: []}, expect: {status: incomplete}}
    - {change: {bridge.piers: [], bridge.bearings: [{id: B1, support: A1}]}, expect: {status: fail}}
    - {change: {bridge.piers: [], bridge.bearings: [{id: B1, support: A1}], bridge.deck.system: single-span}, expect: {status: pass}}
    - {change: {bridge.piles: []}, expect: {status: incomplete}}
    - {change: {bridge.piers: [{id: P1, deck_connection: bearings}, {id: P2, deck_connection: pinned}]}, expect: {status: incomplete}}
    - {change: {bridge.bearings: [{id: B1, support: A1}, {id: B2, pier: P1}, {id: B3}]}, expect: {status: incomplete}}
    - {change: {bridge.bearings: [{id: B1, support: A1, pier: P1}]}, expect: {status: fail}}
