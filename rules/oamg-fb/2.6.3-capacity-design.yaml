# Capacity-design actions: 2.6.3, 2.6.4 and Annex Γ.
- id: oamg-fb.yielding
  clause: 4.1(2)
  title: {en: Plastic hinges are expected, el: Προβλέπεται σχηματισμός πλαστικών αρθρώσεων}
  basis: text
  case: direction
  derive: yielding
  value: analysis.behaviour_factor[direction] > 1
  examples:
    - given: {analysis.behaviour_factor: {x: 1.0, y: 1.02}}
      expect: {value: false}
    - change: {analysis.behaviour_factor.x: 1.0}
      case: y
      expect: {value: true}

- id: oamg-fb.ductile-direction
  clause: 2.7.3(1)
  title: {en: High ductility demand, el: Αυξημένες απαιτήσεις πλαστιμότητας}
  basis: corrected
  note:
    en: The paragraph says q ≥ 1.5 and its heading q > 1.5. The heading is followed.
    el: Η παράγραφος γράφει q ≥ 1,5 και ο τίτλος της q > 1,5. Ακολουθείται ο τίτλος.
  case: direction
  derive: ductile_along
  value: analysis.behaviour_factor[direction] > 1.5
  examples:
    - given: {analysis.behaviour_factor: {x: 1.5, y: 1.52}}
      expect: {value: false}
    - change: {analysis.behaviour_factor.x: 1.5}
      case: y
      expect: {value: true}

- id: oamg-fb.overstrength-factor
  clause: 2.6.3(1)
  title: {en: Overstrength factor, el: Συντελεστής υπεραντοχής}
  basis: text
  derive: overstrength_factor
  symbol: γ_o
  value: 1.40
  examples:
    - given: {}
      expect: {value: 1.400}

- id: oamg-fb.pier-depth
  clause: 2.4(4)
  title: {en: Depth of the pier's section, el: Ύψος διατομής βάθρου}
  basis: text
  for: pier
  case: direction
  derive: depth
  symbol: L_w
  unit: m
  value: if given(steel) then steel.depth[direction] else section.depth[direction]
  examples:
    - given: {section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}}}
      case: y
      expect: {value: 2.600 m}
    - given: {steel.depth: {x: 0.9 m, y: 1.2 m}}
      expect: {value: 0.900 m}

- id: oamg-fb.double-curvature
  clause: Γ.2.2(1)
  title: {en: The pier can yield at both ends, el: Το βάθρο μπορεί να διαρρεύσει και στα δύο άκρα}
  basis: text
  for: pier
  case: direction
  derive: double_curvature
  value: deck_connection == 'monolithic' and (direction == 'x' or transverse_frame)
  examples:
    - given: {deck_connection: monolithic, transverse_frame: false}
      expect: {value: true}
    - change: {transverse_frame: false}
      case: y
      expect: {value: false}
    - change: {transverse_frame: true}
      case: y
      expect: {value: true}
    - change: {deck_connection: pinned}
      expect: {value: false}

- id: oamg-fb.hinge-in-mechanism
  clause: Γ.1(1)
  title: {en: The hinge belongs to the plastic mechanism, el: Η άρθρωση ανήκει στον πλαστικό μηχανισμό}
  basis: text
  for: hinge
  case: direction
  derive: in_mechanism
  value: pier.deck_connection != 'monolithic' or pier.double_curvature[direction] or location == 'base'
  examples:
    - given: {pier.deck_connection: monolithic, pier.transverse_frame: false, location: top}
      expect: {value: true}
    - change: {location: top}
      case: y
      expect: {value: false}
    - change: {location: base}
      case: y
      expect: {value: true}
    - given: {pier.deck_connection: pinned}
      case: y
      expect: {value: true}

- id: oamg-fb.hinges-at-both-ends
  clause: Γ.2.2(1)
  title: {en: Hinges at both ends of a monolithic pier, el: Αρθρώσεις και στα δύο άκρα μονολιθικού βάθρου}
  basis: text
  note:
    en: Such a pier has a peak of moment at each end, so each end must be designed and detailed as a hinge.
    el: Το βάθρο αυτό έχει μέγιστο ροπής σε κάθε άκρο, οπότε κάθε άκρο πρέπει να ελέγχεται και να οπλίζεται ως άρθρωση.
  for: pier
  when:
    - if: deck_connection == 'monolithic' and count(hinges) > 0
      else: {en: "The pier is not built into the deck, or has no hinges.", el: Το βάθρο δεν είναι μονολιθικό με τον φορέα ή δεν έχει αρθρώσεις.}
  require: any(h.location == 'base' for h in hinges) and any(h.location == 'top' for h in hinges)
  examples:
    - given: {deck_connection: monolithic, hinges: [{location: base}, {location: top}]}
      expect: {status: pass}
    - change: {hinges: [{location: base}]}
      expect: {status: fail}
    - change: {hinges: [{location: top}]}
      expect: {status: fail}
    - change: {deck_connection: pinned}
      expect: {status: not-applicable}

- id: oamg-fb.permanent-moment
  clause: Γ.2.1(2)
  title: {en: Permanent moment at the hinge, el: Ροπή μόνιμων δράσεων στην άρθρωση}
  basis: text
  note:
    en: It is neglected in a pier that is pinned to the deck.
    el: Αμελείται σε βάθρο αρθρωτά συνδεδεμένο με τον φορέα.
  for: hinge
  case: direction
  derive: permanent_moment
  symbol: M_G
  unit: kN·m
  value: if pier.deck_connection == 'pinned' then 0 kN·m else effects.permanent.moment[direction]
  examples:
    - given: {pier.deck_connection: monolithic, effects.permanent.moment: {x: -900 kN·m, y: 50 kN·m}}
      expect: {value: -900.0 kN·m}
    - given: {pier.deck_connection: pinned}
      expect: {value: 0.000 kN·m}

- id: oamg-fb.permanent-shear
  clause: Γ.2.1(2)
  title: {en: Permanent shear at the hinge, el: Τέμνουσα μόνιμων δράσεων στην άρθρωση}
  basis: text
  note:
    en: It is neglected in a pier that is pinned to the deck.
    el: Αμελείται σε βάθρο αρθρωτά συνδεδεμένο με τον φορέα.
  for: hinge
  case: direction
  derive: permanent_shear
  symbol: V_G
  unit: kN
  value: if pier.deck_connection == 'pinned' then 0 kN else effects.permanent.shear[direction]
  examples:
    - given: {pier.deck_connection: monolithic, effects.permanent.shear: {x: -90 kN, y: 5 kN}}
      expect: {value: -90.0 kN}
    - given: {pier.deck_connection: pinned}
      expect: {value: 0.000 kN}

- id: oamg-fb.hinge-resistance
  clause: Γ.1(2)
  title: {en: Moment resistance of a hinge about one axis, el: Ροπή αντοχής άρθρωσης περί έναν άξονα}
  basis: text
  function: hinge_resistance
  symbol: M_Rd,h
  of: {row: hinge_force, P: pier, N: kN}
  value:
    - as_stated(row.stated_moment_resistance) if given(P.steel)
    - uniaxial_resistance(P.section.bridge_model, N, bending_angle[row.direction]) otherwise
  examples:
    - given: {row: {direction: y}, P: {section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}}, N: 10700 kN}
      expect: {value: 32.97 MN·m}
    - given: {row: {direction: y, stated_moment_resistance: 5000 kN·m}, P: {steel: {web_class: 1}}, N: 900 kN}
      expect: {value: 5000 kN·m}

- id: oamg-fb.elastic-shear
  clause: 2.6.3(2)
  title: {en: Shear of an elastic response, el: Τέμνουσα ελαστικής απόκρισης}
  basis: text
  function: elastic_shear
  symbol: V_el
  of: {row: hinge_force, H: hinge}
  let:
    V_G: H.permanent_shear[row.direction]
  value: abs(V_G + analysis.behaviour_factor[row.direction] * (row.shear - V_G))
  examples:
    - given: {row: {direction: y, shear: -900 kN}, H: {permanent_shear: {y: 100 kN}}, analysis.behaviour_factor: {x: 2, y: 3}}
      expect: {value: 2900 kN}

- id: oamg-fb.capacity-shear-formula
  clause: Γ.1(3)
  title: {en: Capacity-design shear, el: Ικανοτική τέμνουσα}
  basis: text
  note:
    en: A cantilever follows (Γ.1) to (Γ.3). A pier fixed at both ends follows (Γ.5), with the same section at each; its permanent end moments, over its height, equal its permanent shear. The rise is capped by 2.6.3(2).
    el: Για πρόβολο εφαρμόζονται οι (Γ.1) έως (Γ.3). Για αμφίπακτο βάθρο εφαρμόζεται η (Γ.5), με την ίδια διατομή στα δύο άκρα· οι μόνιμες ροπές των άκρων, διά του ύψους, ισούνται με τη μόνιμη τέμνουσα. Η αύξηση περιορίζεται κατά την 2.6.3(2).
  function: capacity_shear_of
  symbol: V_C
  of: {row: hinge_force, H: hinge, P: pier}
  let:
    q: analysis.behaviour_factor[row.direction]
    M_G: H.permanent_moment[row.direction]
    V_G: H.permanent_shear[row.direction]
    M_E: row.moment - M_G
    V_E: row.shear - V_G
    M_o: overstrength_factor * hinge_resistance(row, P, row.axial)
    ΔM_h: M_o - sign(M_E) * M_G
    N_2: {value: if H.location == 'base' then row.axial - P.weight else row.axial + P.weight, en: Axial force at the other end, el: Αξονική δύναμη στο άλλο άκρο}
    M_o2: {value: "overstrength_factor * hinge_resistance(row, P, N_2)", symbol: "M_o,2", en: Overstrength moment at the other end, el: Ροπή υπεραντοχής στο άλλο άκρο}
    ΔV_C:
      - min((M_o + M_o2) / P.height - sign(V_E) * V_G, q * abs(V_E)) if P.double_curvature[row.direction]
      - ΔM_h / abs(M_E) * abs(V_E) if ΔM_h < q * abs(M_E)
      - q * abs(V_E) otherwise
  value: abs(V_G + sign(V_E) * ΔV_C)
  examples:
    - given: {row: {direction: x, axial: 10700 kN, moment: -22900 kN·m, shear: -3050 kN}, H: {location: base, permanent_moment: {x: 2000 kN·m}, permanent_shear: {x: 300 kN}}, P: {section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}, height: 15 m, weight: 1700 kN, double_curvature: {x: false}}, analysis.behaviour_factor.x: 3}
      expect: {value: 4435 kN}
    - change: {analysis.behaviour_factor.x: 1.2}
      expect: {value: 3720 kN}
    - change: {P.double_curvature.x: true}
      expect: {value: 4343 kN}
    - change: {P.double_curvature.x: true, H.location: top}
      expect: {value: 4506 kN}
    - change: {P.double_curvature.x: true, analysis.behaviour_factor.x: 1.2}
      expect: {value: 3720 kN}

- id: oamg-fb.stated-capacity-shear
  clause: "2.6.4"
  title: {en: Stated capacity-design shear, el: Ικανοτική τέμνουσα της μελέτης}
  basis: text
  note:
    en: The stated figure may fall 2 % short, for rounding.
    el: Η τιμή της μελέτης επιτρέπεται να υπολείπεται κατά 2 %, για στρογγυλεύσεις.
  for: hinge
  case: direction
  when:
    - if: ductile_along[direction]
      else: {en: "With q up to 1.5, the shear follows 2.7.2.2.", el: "Για q έως 1,5 η τέμνουσα ορίζεται από την 2.7.2.2."}
    - if: in_mechanism[direction]
      else: {en: In this direction the hinge at the base limits the shear., el: Στη διεύθυνση αυτή την τέμνουσα περιορίζει η άρθρωση του πόδα.}
  over: row in forces where row.direction == direction
  let:
    V_C: capacity_shear_of(row, hinge, pier)
  require: abs(row.stated_capacity_shear) >= 0.98 * V_C
  adjust: [row.stated_capacity_shear]
  examples:
    - given: {pier.section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}, pier.deck_connection: pinned, analysis.behaviour_factor: {x: 3, y: 1.5}, forces: [{direction: x, axial: 10700 kN, moment: -22900 kN·m, shear: -3050 kN, stated_capacity_shear: -4500 kN}, {direction: y, axial: 10700 kN, moment: 900 kN·m, shear: 9000 kN, stated_capacity_shear: 1 kN}]}
      expect: {status: pass, utilisation: 0.9628}
    - change: {analysis.behaviour_factor.y: 1.5}
      case: y
      expect: {status: not-applicable}
    - change: {analysis.behaviour_factor.y: 2}
      case: y
      expect: {status: fail}
    - change: {forces: [{direction: x, axial: 10700 kN, moment: 5000 kN·m, shear: 700 kN, stated_capacity_shear: 1900 kN}]}
      expect: {status: fail, utilisation: 1.083}
    - change: {pier.deck_connection: monolithic}
      expect: {status: incomplete}

- id: oamg-fb.hinge-capacity-shear
  clause: "2.6.4"
  title: {en: Largest capacity-design shear at the hinge, el: Μέγιστη ικανοτική τέμνουσα στην άρθρωση}
  basis: text
  for: hinge
  case: direction
  derive: capacity_shear
  symbol: V_C
  unit: kN
  value: max(capacity_shear_of(row, hinge, pier) for row in forces where row.direction == direction)
  examples:
    - given: {pier.section: {shape: rectangle, size: {x: 1.8 m, y: 2.6 m}, concrete: {fck: 30 MPa}, rebar: {fyk: 500 MPa, strength_ratio: 1.15}, cover: 50 mm, bars: {diameter: 32 mm, per_side: {x: 13, y: 19}}, hoops: {kind: ties, diameter: 12 mm, spacing: 175 mm, legs: {x: 14, y: 10}}}, pier.deck_connection: pinned, analysis.behaviour_factor: {x: 3, y: 3}, forces: [{direction: x, axial: 10700 kN, moment: 5000 kN·m, shear: 700 kN}, {direction: y, axial: 10700 kN, moment: 900 kN·m, shear: 9000 kN}]}
      expect: {value: 2100 kN}

- id: oamg-fb.pier-capacity-shear
  clause: 2.6.3(3)
  title: {en: Capacity-design shear of the pier, el: Ικανοτική τέμνουσα βάθρου}
  basis: text
  note:
    en: A pier without hinges takes the elastic shear, and at least the capacity-design forces of its movable bearings.
    el: Βάθρο χωρίς αρθρώσεις δέχεται την ελαστική τέμνουσα και τουλάχιστον τις ικανοτικές δυνάμεις των κινητών εφεδράνων του.
  for: pier
  case: direction
  derive: capacity_shear
  symbol: V_C
  unit: kN
  let:
    V_el: analysis.behaviour_factor[direction] * abs(seismic_shear[direction])
  value:
    - max(h.capacity_shear[direction] for h in hinges where h.in_mechanism[direction]) if count(hinges) > 0
    - V_el if deck_connection != 'bearings'
    - max(sum(b.capacity_force[direction] for b in bearings), V_el) if count(bearings) > 0
    - missing(bridge.bearings) otherwise
  examples:
    - given: {hinges: [{capacity_shear: {x: 900 kN}, in_mechanism: {x: true}}, {capacity_shear: {x: 1500 kN}, in_mechanism: {x: false}}]}
      expect: {value: 900.0 kN}
    - given: {hinges: [], deck_connection: pinned, seismic_shear.x: -200 kN, analysis.behaviour_factor.x: 3}
      expect: {value: 600.0 kN}
    - change: {deck_connection: bearings, bearings: [{capacity_force: {x: 150 kN}}, {capacity_force: {x: 170 kN}}]}
      expect: {value: 600.0 kN}
    - change: {deck_connection: bearings, bearings: [{capacity_force: {x: 350 kN}}, {capacity_force: {x: 370 kN}}]}
      expect: {value: 720.0 kN}

- id: oamg-fb.pier-seismic-shear
  clause: Γ.2.1(2)
  title: {en: Seismic part of the pier's shear, el: Σεισμικό τμήμα της τέμνουσας του βάθρου}
  basis: text
  for: pier
  case: direction
  derive: seismic_part_of_shear
  symbol: V_E
  unit: kN
  value:
    - carried_shear[direction] if all(h.permanent_shear[direction] == 0 for h in hinges)
    - max(abs(row.shear - h.permanent_shear[direction]) for h in hinges for row in h.forces where row.direction == direction) otherwise
  examples:
    - given: {hinges: [{permanent_shear: {x: 100 kN}, forces: [{direction: x, shear: -900 kN}, {direction: y, shear: 5000 kN}]}]}
      expect: {value: 1000 kN}

- id: oamg-fb.pier-capacity-factor
  clause: Γ.2.1(1)
  title: {en: Capacity-design factor of the pier, el: Ικανοτικός συντελεστής βάθρου}
  basis: text
  for: pier
  case: direction
  derive: capacity_factor
  symbol: α_C
  let:
    q: analysis.behaviour_factor[direction]
    ΔV_C: max(h.capacity_shear[direction] - abs(h.permanent_shear[direction]) for h in hinges where h.in_mechanism[direction])
  value:
    - clamp(ΔV_C / seismic_part_of_shear[direction], 1, q) if yielding[direction] and count(hinges) > 0
    - q otherwise
  examples:
    - given: {analysis.behaviour_factor.x: 3, seismic_part_of_shear.x: 1000 kN, hinges: [{capacity_shear: {x: 1700 kN}, permanent_shear: {x: -100 kN}, in_mechanism: {x: true}}]}
      expect: {value: 1.600}
    - change: {seismic_part_of_shear.x: 2000 kN}
      expect: {value: 1.000}
    - change: {hinges: []}
      expect: {value: 3.000}

- id: oamg-fb.bridge-capacity-factor
  clause: Γ.2.1(2)
  title: {en: Capacity-design factor of the deck and abutments, el: Ικανοτικός συντελεστής φορέα και ακροβάθρων}
  basis: text
  case: direction
  derive: bridge_capacity_factor
  symbol: α_C
  let:
    ΣV_C: sum(p.capacity_factor[direction] * p.seismic_part_of_shear[direction] for p in bridge.piers where count(p.hinges) > 0)
    ΣV_E: sum(p.seismic_part_of_shear[direction] for p in bridge.piers where count(p.hinges) > 0)
  value:
    - ΣV_C / ΣV_E if yielding[direction] and any(count(p.hinges) > 0 for p in bridge.piers)
    - analysis.behaviour_factor[direction] otherwise
  examples:
    - given: {analysis.behaviour_factor.x: 3, bridge.piers: [{hinges: [{accessible: true}], capacity_factor: {x: 1.5}, seismic_part_of_shear: {x: 3000 kN}}, {hinges: [{accessible: true}], capacity_factor: {x: 2.5}, seismic_part_of_shear: {x: 1000 kN}}, {hinges: []}]}
      expect: {value: 1.750}
    - change: {bridge.piers: [{hinges: []}]}
      expect: {value: 3.000}

- id: oamg-fb.member-capacity-factor
  clause: Γ.1(4)
  title: {en: Capacity-design factor of the section, el: Ικανοτικός συντελεστής διατομής}
  basis: text
  for: protected_member
  derive: capacity_factor
  symbol: α_C
  value: if part == 'pier' then pier.capacity_factor[direction] else bridge_capacity_factor[direction]
  examples:
    - given: {part: pier, direction: y, pier: {capacity_factor: {x: 1.5, y: 1.8}}, bridge_capacity_factor: {x: 2, y: 2.2}}
      expect: {value: 1.800}
    - change: {part: deck}
      expect: {value: 2.200}

- id: oamg-fb.elastic-sections
  clause: Γ.2.2(2)
  title: {en: Sections that must stay elastic, el: Διατομές που πρέπει να παραμείνουν ελαστικές}
  basis: text
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
  concerns: [bridge.protected_members]
  ask:
    en: Are the listed sections of the deck, caps and foundations the governing ones, also under the overstrength moments at the tops of monolithic piers?
    el: Είναι οι διατομές φορέα, δοκών έδρασης και θεμελίων που δίνονται οι κρίσιμες, και υπό τις ροπές υπεραντοχής στις κεφαλές μονολιθικών βάθρων;
