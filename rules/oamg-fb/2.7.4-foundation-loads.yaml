# The loads on a pier's footing or piles, held against the forces at its foot.

- id: oamg-fb.foundation-load
  clause: 2.7.4(1)
  title: {en: Permanent load on a foundation against its pier, el: Μόνιμο φορτίο θεμελίωσης έναντι του βάθρου της}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The footing, or all piles at the load of the governing one, must carry 85 % of the
      pier's axial force and the foundation's stated weight. The rest allows for traffic and buoyancy. They must also carry 95 % of the
      pier's axial force without traffic.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Το πέδιλο, ή όλοι οι πάσσαλοι με το φορτίο του δυσμενέστερου, πρέπει να
      φέρουν το 85 % της αξονικής δύναμης του βάθρου και του δηλωμένου βάρους της θεμελίωσης. Το υπόλοιπο καλύπτει την κυκλοφορία και την
      άνωση. Πρέπει επίσης να φέρουν το 95 % της αξονικής δύναμης του βάθρου χωρίς την κυκλοφορία.
  for: pier
  when:
    - if: kind == 'vertical'
      else: {en: The pier is not vertical., el: Το βάθρο δεν είναι κατακόρυφο.}
  let:
    N: max(foundation.pile_count, 1) * foundation.permanent_load
    N_1: 0.85 * (if given(foundation.weight) then gravity_load + foundation.weight else gravity_load)
    N_2: 0.95 * gravity_load * bridge.deck.weight / deck_seismic_weight
    N_min: max(N_1, N_2)
  fails_if:
    - if: foundation.pile_count == 0 and given(piles)
      because:
        en: The pier is said to stand on a footing, but piles are listed for it.
        el: Δηλώνεται ότι το βάθρο εδράζεται σε πέδιλο, αλλά δίνονται πάσσαλοι γι' αυτό.
  require: N >= N_min
  yes_no: true
  examples:
    - given:
        kind: vertical
        gravity_load: 10000 kN
        foundation: {pile_count: 0, permanent_load: 9000 kN}
        bridge.deck.weight: 24000 kN
        deck_seismic_weight: 25000 kN
      expect: {status: fail, N: 9000 kN, N_min: 9120 kN}
    - {change: {foundation: {pile_count: 4, permanent_load: 3000 kN, weight: 2000 kN}}, expect: {status: pass, N_min: 10200 kN}}
    - {change: {foundation.permanent_load: 12000 kN, piles: [{raked: false}]}, expect: {status: fail}}

- id: oamg-fb.foundation-vertical-load
  clause: 2.7.4(3)
  title: {en: Vertical seismic load on a foundation against its pier, el: Κατακόρυφο σεισμικό φορτίο θεμελίωσης έναντι του βάθρου της}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. It must reach 85 % of the pier's axial force under the vertical earthquake. Where that
      is not given, it must reach 40 % of what the vertical spectrum gives the pier's load.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Πρέπει να φθάνει το 85 % της αξονικής δύναμης του βάθρου υπό τον κατακόρυφο
      σεισμό. Όπου αυτή δεν δίνεται, πρέπει να φθάνει το 40 % όσου δίνει το κατακόρυφο φάσμα για το φορτίο του βάθρου.
  for: pier
  when:
    - if: kind == 'vertical'
      else: {en: The pier is not vertical., el: Το βάθρο δεν είναι κατακόρυφο.}
    - if: foundation.vertical_analysed
      else: {en: The load is taken from 2.7.4(3)., el: Το φορτίο λαμβάνεται κατά την 2.7.4(3).}
  let:
    N: max(foundation.pile_count, 1) * abs(foundation.vertical_seismic_load)
    N_min:
      - 0.85 * max(abs(h.effects.seismic.z.axial) for h in hinges) if count(hinges) > 0 and bridge.results_by_action
      - 0.40 * vertical_coefficient * gravity_load otherwise
  require: N >= N_min
  yes_no: true
  examples:
    - given:
        kind: vertical
        bridge.results_by_action: true
        hinges: [{effects.seismic.z.axial: 4000 kN}]
        foundation: {pile_count: 0, vertical_analysed: true, vertical_seismic_load: 2000 kN}
      expect: {status: fail, N: 2000 kN, N_min: 3400 kN}
    - {change: {hinges: [], vertical_coefficient: 0.4, gravity_load: 10000 kN}, expect: {status: pass, N_min: 1600 kN}}

- id: oamg-fb.piles-carry-shear
  clause: 4.2.1(8)
  title: {en: Shear in the piles against their pier, el: Τέμνουσα των πασσάλων έναντι του βάθρου τους}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. All piles at the shear of the governing one must take 75 % of the pier's. The rest
      allows for the soil against the cap.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Όλοι οι πάσσαλοι με την τέμνουσα του δυσμενέστερου πρέπει να αναλαμβάνουν το
      75 % της τέμνουσας του βάθρου. Το υπόλοιπο καλύπτει την αντίδραση του εδάφους στον κεφαλόδεσμο.
  for: pier
  case: direction
  when:
    - if: foundation.pile_count > 0
      else: {en: The pier stands on a footing., el: Το βάθρο εδράζεται σε πέδιλο.}
    - if: not any(p.raked for p in piles)
      else: {en: Raked piles take shear by their axial force., el: Οι κεκλιμένοι πάσσαλοι αναλαμβάνουν τέμνουσα με την αξονική τους δύναμη.}
  let:
    V: foundation.pile_count * max(abs(p.seismic_shear[direction]) for p in piles)
    V_min: 0.75 * seismic_part_of_shear[direction]
  require: V >= V_min
  yes_no: true
  examples:
    - given: {foundation.pile_count: 4, seismic_part_of_shear.x: 2000 kN, piles: [{raked: false, seismic_shear.x: -600 kN}]}
      expect: {status: pass, V_min: 1500 kN}
    - {change: {piles: [{raked: false, seismic_shear.x: 300 kN}]}, expect: {status: fail}}

- id: oamg-fb.piles-carry-moment
  clause: 4.2.1(8)
  title: {en: Moment on the piles against their pier, el: Ροπή των πασσάλων έναντι του βάθρου τους}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The layout of the piles is not given. With all but one of them at half the deck's width
      from the pier, they must take 80 % of its moment.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Η διάταξη των πασσάλων δεν δίνεται. Με όλους πλην ενός σε απόσταση μισού
      πλάτους φορέα από το βάθρο, πρέπει να αναλαμβάνουν το 80 % της ροπής του.
  for: pier
  case: direction
  when:
    - if: foundation.pile_count > 0
      else: {en: The pier stands on a footing., el: Το βάθρο εδράζεται σε πέδιλο.}
    - if: count(hinges) > 0
      else: {en: The pier has no plastic hinge., el: Το βάθρο δεν έχει πλαστική άρθρωση.}
    - if: given(bridge.deck.width)
      else: {en: The width of the deck is not stated., el: Δεν δηλώνεται το πλάτος του φορέα.}
  let:
    n: foundation.pile_count
    N: max(abs(p.seismic_axial[direction]) for p in piles)
    M: {value: "n * max(abs(p.seismic_moment[direction]) for p in piles) + (n - 1) * N * bridge.deck.width / 2", unit: kN·m}
    M_min: 0.80 * min(h.greatest_moment[direction] - abs(h.permanent_moment[direction]) for h in hinges)
  require: M >= M_min
  yes_no: true
  examples:
    - given:
        foundation.pile_count: 4
        bridge.deck.width: 10 m
        deck_connection: pinned
        hinges: [{greatest_moment.x: 20000 kN·m}]
        piles: [{seismic_axial.x: 3000 kN, seismic_moment.x: 1000 kN·m}]
      expect: {status: pass, M: 49000 kN·m, M_min: 16000 kN·m}
    - {change: {foundation.pile_count: 1}, expect: {status: fail}}

- id: oamg-fb.pile-loads-agree
  clause: 4.2.1(8)
  title:
    en: Axial forces of the governing pile, as given twice
    el: Αξονικές δυνάμεις του δυσμενέστερου πασσάλου, όπως δίνονται δύο φορές
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The loads on the soil and the forces in the listed piles must each reach 70 % of the
      other.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Τα φορτία στο έδαφος και οι δυνάμεις των δηλωμένων πασσάλων πρέπει να
      φθάνουν το καθένα το 70 % του άλλου.
  for: pier
  case: direction
  when:
    - if: foundation.pile_count > 0
      else: {en: The pier stands on a footing., el: Το βάθρο εδράζεται σε πέδιλο.}
  let:
    k: 0.70
    N_f: abs(foundation.seismic_load[direction])
    N_p: max(abs(p.seismic_axial[direction]) for p in piles)
  require: N_p >= k * N_f and N_f >= k * N_p and foundation.permanent_load >= k * max(piles.permanent_axial)
  yes_no: true
  examples:
    - given:
        foundation: {pile_count: 4, permanent_load: 2000 kN, seismic_load.x: 3900 kN}
        piles: [{permanent_axial: 2000 kN, seismic_axial.x: -3100 kN}]
      expect: {status: pass, k: 0.700}
    - {change: {foundation.seismic_load.x: 2000 kN}, expect: {status: fail}}
    - {change: {foundation.seismic_load.x: 6000 kN}, expect: {status: fail}}
    - {change: {foundation.permanent_load: 1000 kN}, expect: {status: fail}}

- id: oamg-fb.pile-moment-from-shear
  clause: 4.2.1(8)
  title: {en: Moment in a pile against its shear, el: Ροπή πασσάλου έναντι της τέμνουσάς του}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. The soil cannot take the shear with a lever arm under 0.6 diameters.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Το έδαφος δεν μπορεί να αναλάβει την τέμνουσα με μοχλοβραχίονα μικρότερο από
      0,6 διαμέτρους.
  for: pile
  case: direction
  let:
    M_min: {value: "0.6 * section.depth[direction] * abs(seismic_shear[direction])", unit: kN·m}
  require: abs(seismic_moment[direction]) >= M_min
  yes_no: true
  examples:
    - given: {section.depth.x: 1.2 m, seismic_shear.x: 500 kN, seismic_moment.x: -900 kN·m}
      expect: {status: pass, M_min: 360.0 kN·m}
    - {change: {seismic_moment.x: 200 kN·m}, expect: {status: fail}}
