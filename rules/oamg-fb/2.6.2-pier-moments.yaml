# What rests on the shape of a pier's moments, held against them.

- id: oamg-fb.transverse-frame
  clause: 2.6.2(1)
  title:
    en: Double curvature across the deck against the end moments
    el: Διπλή καμπυλότητα στην εγκάρσια διεύθυνση έναντι των ροπών των άκρων
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The head of a frame's column must take half the moment of its foot or more, and that of
      a cantilever 80 % or less.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Η κεφαλή στύλου πλαισίου πρέπει να δέχεται τουλάχιστον τη μισή ροπή του
      ποδός του, ενώ η κεφαλή προβόλου το πολύ το 80 %.
  for: pier
  when:
    - if: deck_connection == 'monolithic' and count(hinges) > 1
      else: {en: The pier has no hinge at its head., el: Το βάθρο δεν έχει άρθρωση στην κεφαλή.}
  let:
    M_t: max(h.greatest_moment.y for h in hinges where h.location == 'top')
    M_b: max(h.greatest_moment.y for h in hinges where h.location == 'base')
    M_lim: (if transverse_frame then 0.50 else 0.80) * M_b
  require: (transverse_frame and M_t >= M_lim) or (not transverse_frame and M_t <= M_lim)
  yes_no: true
  examples:
    - given:
        deck_connection: monolithic
        transverse_frame: false
        hinges: [{location: base, greatest_moment.y: 1000 kN·m}, {location: top, greatest_moment.y: 400 kN·m}]
      expect: {status: pass, M_lim: 800.0 kN·m}
    - {change: {transverse_frame: true}, expect: {status: fail, M_lim: 500.0 kN·m}}
    - {change: {hinges: [{location: base}]}, expect: {status: not-applicable}}

- id: oamg-fb.fifth-of-shear-span
  clause: 4.2.1(6)
  title: {en: Length to 80 % of the moment by statics, el: Μήκος έως το 80 % της ροπής από την ισορροπία}
  basis: text
  note:
    en: >-
      The moment falls by a fifth over a fifth of the shear span. That is M/V in a monolithic pier, and otherwise the height, less the
      effect of the pier's own inertia.
    el: >-
      Η ροπή μειώνεται κατά το ένα πέμπτο στο ένα πέμπτο του μήκους διάτμησης. Αυτό είναι M/V σε μονολιθικό βάθρο, αλλιώς το ύψος μειωμένο
      λόγω της αδράνειας του ίδιου του βάθρου.
  for: hinge
  case: direction
  derive: fifth_of_shear_span
  symbol: L_s/5
  unit: m
  let:
    V: pier.carried_shear[direction]
    L_s:
      - 0 m if not in_mechanism[direction] or V == 0
      - pier.height * pier.mean_shear[direction] / V if direction == 'x' and count(pier.hinges) == 1
      - min(greatest_moment[direction] / V, pier.height) otherwise
  value: L_s / 5
  examples:
    - given: {pier: {height: 30 m, deck_connection: pinned, carried_shear.x: 1000 kN, mean_shear.x: 800 kN}}
      expect: {value: 4.800 m}
    - given: {greatest_moment.y: 6000 kN·m, pier: {height: 12 m, deck_connection: pinned, carried_shear.y: 1000 kN}}
      case: y
      expect: {value: 1.200 m}

- id: oamg-fb.moment-fall-length
  clause: 4.2.1(6)
  title: {en: Length over which the moment falls to 80 %, el: Μήκος έως το 80 % της μέγιστης ροπής}
  basis: text
  for: hinge
  derive: moment_fall_length
  symbol: L_0.8
  unit: m
  value: if given(length_to_80_percent_moment) then length_to_80_percent_moment else max(fifth_of_shear_span.x, fifth_of_shear_span.y)
  examples:
    - given: {fifth_of_shear_span: {x: 1.2 m, y: 1.7 m}}
      expect: {value: 1.700 m}
    - {change: {length_to_80_percent_moment: 2.4 m}, expect: {value: 2.400 m}}

- id: oamg-fb.length-to-80-percent
  clause: 4.2.1(6)
  title: {en: Length to 80 % of the moment against the shear span, el: Μήκος έως το 80 % της ροπής έναντι του μήκους διάτμησης}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. A stated length may be 15 % shorter than statics gives.
    el: Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Το δηλωμένο μήκος επιτρέπεται να υπολείπεται 15 % από όσο δίνει η ισορροπία.
  for: hinge
  only: not given(pier.steel)
  case: direction
  when:
    - if: probable and fifth_of_shear_span[direction] > 0
      else: {en: No hinge forms here in this direction., el: Στη διεύθυνση αυτή δεν σχηματίζεται εδώ άρθρωση.}
  let:
    L_min: 0.85 * fifth_of_shear_span[direction]
  require: moment_fall_length >= L_min
  yes_no: true
  examples:
    - given: {length_to_80_percent_moment: 3.6 m, fifth_of_shear_span.x: 4.8 m}
      expect: {status: fail, L_min: 4.080 m}
    - {change: {length_to_80_percent_moment: 4.2 m}, expect: {status: pass}}

- id: oamg-fb.deck-moment-at-piers
  clause: Γ.2.2(2)
  title: {en: Seismic moment of the deck against the heads of its piers, el: Σεισμική ροπή του φορέα έναντι των κεφαλών των βάθρων}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The deck on the two sides of a monolithic pier shares the moment at its head, so some
      section must take 40 % of the greatest.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Ο φορέας εκατέρωθεν μονολιθικού βάθρου μοιράζεται τη ροπή της κεφαλής του,
      άρα κάποια διατομή πρέπει να δέχεται το 40 % της μεγαλύτερης.
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: count(heads) > 0 and count(listed) > 0
      else:
        en: No section of the deck is listed beside the head of a monolithic pier.
        el: Δεν δηλώνεται διατομή του φορέα δίπλα στην κεφαλή μονολιθικού βάθρου.
  let:
    heads:
      value: "[h for p in bridge.piers for h in p.hinges where p.deck_connection == 'monolithic' and h.location == 'top']"
      en: Hinges under the deck
      el: Αρθρώσεις κάτω από τον φορέα
    listed:
      value: "[m for m in bridge.protected_members where m.part == 'deck' and m.direction == 'x']"
      en: Sections of the deck
      el: Διατομές του φορέα
    M_min: 0.40 * max(h.greatest_moment.x - abs(h.permanent_moment.x) for h in heads)
  require: max(abs(m.seismic_moment) for m in listed) >= M_min
  yes_no: true
  examples:
    - given:
        bridge.piers:
          - {deck_connection: monolithic, hinges: [{location: top, greatest_moment.x: 1100 kN·m, permanent_moment.x: -100 kN·m}]}
        bridge.protected_members: [{part: deck, direction: x, seismic_moment: -600 kN·m}]
      expect: {status: pass, M_min: 400.0 kN·m}
    - {change: {bridge.protected_members: [{part: deck, direction: x, seismic_moment: 300 kN·m}]}, expect: {status: fail}}
