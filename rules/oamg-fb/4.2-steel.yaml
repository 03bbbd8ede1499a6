# The steel of a pier away from its hinges, and of piles.

- id: oamg-fb.main-bar-grade
  clause: 4.2(1)
  title: {en: Grade of the main bars, el: Ποιότητα χάλυβα του διαμήκους οπλισμού}
  basis: text
  for: section
  derive: main_grade
  value: 400 MPa <= rebar.fyk <= 500 MPa
  examples:
    - given: {rebar.fyk: 400 MPa}
      expect: {value: true}
    - given: {rebar.fyk: 500 MPa}
      expect: {value: true}
    - given: {rebar.fyk: 510 MPa}
      expect: {value: false}
    - given: {rebar.fyk: 390 MPa}
      expect: {value: false}

- id: oamg-fb.shaft-steel
  clause: 1.4.1(1)
  title: {en: Steel of a pier away from its hinges, el: Χάλυβας βάθρου εκτός των αρθρώσεων}
  basis: text
  note:
    en: Class C is asked of the whole member in which a hinge may form, and S400 or S500 of all its main bars by 4.2(1).
    el: >-
      Η κατηγορία C απαιτείται σε ολόκληρο το στοιχείο όπου μπορεί να σχηματιστεί άρθρωση, και S400 ή S500 σε όλο τον διαμήκη οπλισμό του
      κατά την 4.2(1).
  for: pier
  only: not given(steel)
  when:
    - if: count(hinges) > 0
      else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}
  require: shaft_section.main_grade and (not ductile or shaft_section.class_c)
  examples:
    - given: {hinges: [{accessible: true}], ductile: true, shaft_section.rebar: {fyk: 500 MPa, ductility_class: B}}
      expect: {status: fail}
    - {change: {ductile: false}, expect: {status: pass}}
    - {change: {ductile: false, shaft_section.rebar.fyk: 600 MPa}, expect: {status: fail}}
    - {change: {shaft_section.rebar.ductility_class: C}, expect: {status: pass}}

- id: oamg-fb.pile-steel
  clause: 1.4.1(1)
  title: {en: Steel of a pile, el: Χάλυβας πασσάλου}
  basis: text
  note:
    en: Its main bars must be S400 or S500, by 4.2(1). In a ductile bridge, a pile that capacity design does not protect needs class C.
    el: >-
      Ο διαμήκης οπλισμός του πρέπει να είναι S400 ή S500, κατά την 4.2(1). Σε πλάστιμη γέφυρα, πάσσαλος που δεν προστατεύεται με ικανοτικό
      σχεδιασμό απαιτεί κατηγορία C.
  for: pile
  let:
    exposed:
      value: ductile and (plastic_hinge != 'none' or not capacity_designed)
      en: A hinge may form in it
      el: Μπορεί να σχηματιστεί άρθρωση σε αυτόν
  require: section.main_grade and lower_section.main_grade and (not exposed or section.class_c)
  examples:
    - given:
        ductile: true
        plastic_hinge: none
        capacity_designed: true
        section.rebar: {fyk: 500 MPa, ductility_class: B}
        lower_section.rebar.fyk: 500 MPa
      expect: {status: pass}
    - {change: {capacity_designed: false}, expect: {status: fail}}
    - {change: {lower_section.rebar.fyk: 600 MPa}, expect: {status: fail}}

- id: oamg-fb.class-c-section
  clause: 1.4.1(1)
  title: {en: The bars and hoops are of class C, el: Οι ράβδοι και οι συνδετήρες είναι κατηγορίας C}
  basis: text
  for: section
  derive: class_c
  value: rebar.ductility_class == 'C' and (not given(hoops.rebar) or hoops.rebar.ductility_class == 'C' or hoops.rebar.mild_hoop_steel)
  examples:
    - given: {rebar.ductility_class: C}
      expect: {value: true}
    - {change: {hoops.rebar: {ductility_class: B, mild_hoop_steel: false}}, expect: {value: false}}

- id: oamg-fb.stated-anchorage
  clause: 4.2.1(7)
  title: {en: Stated anchorage length against the bars, el: Δηλωμένο μήκος αγκύρωσης έναντι των ράβδων}
  basis: unconfirmed
  note:
    en: >-
      A cross-check, with this audit's own margins. DIN-FB 102 was not at hand. The basic length is recalled from EN 1992-1-1, for good bond
      and a bar at yield. With hooks and rounding, 65 % of it is the least that can be required.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Το DIN-FB 102 δεν ήταν διαθέσιμο. Το βασικό μήκος λαμβάνεται από μνήμης κατά
      το EN 1992-1-1, για ευνοϊκή συνάφεια και ράβδο σε διαρροή. Με άγκιστρα και στρογγύλευση, το απαιτούμενο δεν μπορεί να είναι μικρότερο
      από το 65 % του.
  for: hinge
  only: not given(pier.steel)
  when:
    - if: probable
      else:
        en: The design is elastic, and the hinge is only a potential one.
        el: Ο σχεδιασμός είναι ελαστικός και η άρθρωση είναι μόνο ενδεχόμενη.
  let:
    f_ctm: 0.30 MPa * (pier.section.concrete.fck / 1 MPa)^(2/3)
    f_bd: 2.25 * 0.7 * f_ctm / 1.5
    l_min: {value: 0.65 * pier.section.bars.diameter / 4 * pier.section.design_yield_strength / f_bd, unit: m}
  require: stated_anchorage_length >= l_min
  yes_no: true
  examples:
    - given: {pier.section: {concrete.fck: 27 MPa, rebar.fyk: 460 MPa, bars.diameter: 28 mm}, stated_anchorage_length: 1 m}
      expect: {status: pass, f_bd: 2.835 MPa, l_min: 0.6420 m}
    - {change: {stated_anchorage_length: 0.5 m}, expect: {status: fail}}
