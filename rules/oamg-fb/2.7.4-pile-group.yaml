- id: oamg-fb.pile-group-width
  clause: 4.2.1(8)
  title: {en: Forces of piles that need a wide group, el: Δυνάμεις πασσάλων που προϋποθέτουν πλατιά ομάδα}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. Along the bridge, a square group with its piles four diameters apart must take 80 % of
      the pier's moment.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Κατά μήκος της γέφυρας, τετραγωνική ομάδα με πασσάλους ανά τέσσερις
      διαμέτρους πρέπει να αναλαμβάνει το 80 % της ροπής του βάθρου.
  for: pier
  when:
    - if: foundation.pile_count > 1 and count(hinges) > 0
      else: {en: The pier has no group of piles or no plastic hinge., el: Το βάθρο δεν έχει ομάδα πασσάλων ή πλαστική άρθρωση.}
    - if: M < M_min
      else: {en: A group of usual size balances the pier., el: Ομάδα συνήθους μεγέθους εξισορροπεί το βάθρο.}
  let:
    n: foundation.pile_count
    a: {value: 4 * max(piles.section.depth.x) * (ceil(sqrt(n)) - 1) / 2, unit: m}
    M: {value: "n * max(abs(p.seismic_moment.x) + a * abs(p.seismic_axial.x) for p in piles)", unit: kN·m}
    M_min: {value: "0.80 * min(h.greatest_moment.x - abs(h.permanent_moment.x) for h in hinges)", unit: kN·m}
  ask:
    en: >-
      These forces balance the pier's moment only if the piles stand unusually far apart. Do the drawings show that? If not, the forces of
      the piles are too low.
    el: >-
      Οι δυνάμεις αυτές εξισορροπούν τη ροπή του βάθρου μόνο αν οι πάσσαλοι απέχουν ασυνήθιστα πολύ. Το δείχνουν αυτό τα σχέδια; Αν όχι, οι
      δυνάμεις των πασσάλων είναι πολύ μικρές.
  examples:
    # 4 × (1000 + 2.4 × 1000) = 13 600 kN·m.
    - given:
        foundation.pile_count: 4
        hinges: [{greatest_moment.x: 20500 kN·m, permanent_moment.x: -500 kN·m}]
        piles: [{section.depth.x: 1.2 m, seismic_axial.x: 1000 kN, seismic_moment.x: 1000 kN·m}]
      expect: {status: review, M: 13600 kN·m, M_min: 16000 kN·m}
    - {change: {foundation.pile_count: 9}, expect: {status: not-applicable}}
    - {change: {foundation.pile_count: 2}, expect: {status: review}}
    - {change: {foundation.pile_count: 1}, expect: {status: not-applicable}}
