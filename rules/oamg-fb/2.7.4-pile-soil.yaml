# The soil around piles in tension, and under the piles of an end support.

- id: oamg-fb.pile-axial-swing
  clause: 2.7.4(3)
  title: {en: Seismic change of a pile's load on the soil, el: Σεισμική μεταβολή του φορτίου πασσάλου στο έδαφος}
  basis: text
  note:
    en: >-
      The horizontal earthquake acts at its capacity-design value, and is combined with the vertical one by 2.6.1. Under an end support the
      deck's share of the load is not given, so all of it counts as deck.
    el: >-
      Ο οριζόντιος σεισμός δρα με την ικανοτική του τιμή και συνδυάζεται με τον κατακόρυφο κατά την 2.6.1. Σε ακραία στήριξη δεν δίνεται το
      μέρος του φορτίου που οφείλεται στον φορέα, οπότε λαμβάνεται όλο ως δράση του φορέα.
  for: pile
  derive: axial_swing
  symbol: ΔN
  unit: kN
  let:
    N_C: max(capacity_factor.x * abs(seismic_axial.x), capacity_factor.y * abs(seismic_axial.y))
    N_z: if given(pier) then pier.vertical_soil_load else 0.9 * ground_acceleration / g * 2.5 * abs(permanent_axial)
  value: max(N_C + 0.30 * N_z, 0.30 * N_C + N_z)
  examples:
    - given: {capacity_factor: {x: 1.5, y: 1.2}, seismic_axial: {x: -2000 kN, y: 2100 kN}, pier.vertical_soil_load: 1000 kN}
      expect: {value: 3300 kN}
    - given: {capacity_factor: {x: 1, y: 1}, seismic_axial: {x: 200 kN, y: 100 kN}, permanent_axial: 1000 kN, ground_acceleration: 0.24 g}
      expect: {value: 600.0 kN}

- id: oamg-fb.pile-tension
  clause: 2.7.4(1)
  title: {en: Pull-out of a pile, el: Εξόλκευση πασσάλου}
  basis: text
  for: pile
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: N_t > 0
      else: {en: The pile stays in compression., el: Ο πάσσαλος παραμένει θλιβόμενος.}
    - if: given(tension_resistance)
      else: {en: "No resistance is stated, so the reviewer is asked.", el: "Δεν δηλώνεται αντοχή, οπότε ερωτάται ο ελεγκτής."}
  let:
    N_t: axial_swing - permanent_axial
  require: N_t <= as_stated(tension_resistance)
  adjust: [tension_resistance]
  examples:
    - given: {axial_swing: 3000 kN, permanent_axial: 2000 kN, tension_resistance: 1250 kN}
      expect: {status: pass, utilisation: 0.8000}
    - {change: {tension_resistance: 800 kN}, expect: {status: fail}}
    - {change: {permanent_axial: 3100 kN}, expect: {status: not-applicable}}

- id: oamg-fb.pile-tension-by-review
  clause: 2.7.4(1)
  title: {en: Pull-out of a pile without a stated resistance, el: Εξόλκευση πασσάλου χωρίς δηλωμένη αντοχή}
  basis: text
  for: pile
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: N_t > 0
      else: {en: The pile stays in compression., el: Ο πάσσαλος παραμένει θλιβόμενος.}
    - if: not given(tension_resistance)
      else: {en: The stated resistance is checked., el: Ελέγχεται η δηλωμένη αντοχή.}
  let:
    N_t: axial_swing - permanent_axial
  ask:
    en: >-
      The pile is pulled by this force, and the submission gives no resistance to it. Do the calculations show that the soil holds the pile?
    el: >-
      Ο πάσσαλος εφελκύεται με τη δύναμη αυτή και η υποβολή δεν δίνει αντίστοιχη αντοχή. Προκύπτει από τους υπολογισμούς ότι το έδαφος
      συγκρατεί τον πάσσαλο;
  examples:
    - given: {axial_swing: 3000 kN, permanent_axial: 2000 kN}
      expect: {status: review, N_t: 1000 kN}
    - {change: {tension_resistance: 800 kN}, expect: {status: not-applicable}}

- id: oamg-fb.support-pile-bearing
  clause: 2.7.4(1)
  title: {en: Soil under a pile of an end support, el: Έδαφος κάτω από πάσσαλο ακραίας στήριξης}
  basis: text
  for: pile
  only: not given(pier)
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: given(bearing_resistance)
      else: {en: "No resistance is stated, so the reviewer is asked.", el: "Δεν δηλώνεται αντοχή, οπότε ερωτάται ο ελεγκτής."}
  require: permanent_axial + axial_swing <= as_stated(bearing_resistance)
  adjust: [bearing_resistance]
  examples:
    - given: {axial_swing: 600 kN, permanent_axial: 1000 kN, bearing_resistance: 2000 kN}
      expect: {status: pass, utilisation: 0.8000}
    - {change: {bearing_resistance: 1500 kN}, expect: {status: fail}}

- id: oamg-fb.support-pile-by-review
  clause: 2.7.4(1)
  title: {en: Soil under a pile without a stated resistance, el: Έδαφος κάτω από πάσσαλο χωρίς δηλωμένη αντοχή}
  basis: text
  for: pile
  only: not given(pier)
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not given(bearing_resistance)
      else: {en: The stated resistance is checked., el: Ελέγχεται η δηλωμένη αντοχή.}
  let:
    N_Ed: permanent_axial + axial_swing
  ask:
    en: The submission gives no bearing resistance for this pile. Do the calculations show that the soil carries this load?
    el: Η υποβολή δεν δίνει φέρουσα ικανότητα για τον πάσσαλο αυτό. Προκύπτει από τους υπολογισμούς ότι το έδαφος φέρει το φορτίο αυτό;
  examples:
    - given: {axial_swing: 600 kN, permanent_axial: 1000 kN}
      expect: {status: review, N_Ed: 1600 kN}
    - {change: {bearing_resistance: 1500 kN}, expect: {status: not-applicable}}
