# An abutment's sizes and founding, where the submission gives them twice.

- id: oamg-fb.wall-height
  clause: 3.2.1(2)
  title: {en: Height of a wall against the height of the support, el: Ύψος τοίχου έναντι του ύψους της στήριξης}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The fill reaches 95 % of the way to the bearings at least, and 4 m above them at most. A
      piled wall may be measured from deeper.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Η επίχωση φθάνει τουλάχιστον στο 95 % του ύψους των εφεδράνων και το πολύ 4
      m πάνω από αυτά. Τοίχος σε πασσάλους μπορεί να μετράται από βαθύτερη στάθμη.
  for: end_support
  only: kind == 'abutment'
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not fixed_to_deck or given(height)
      else: {en: The height of the support is not stated., el: Δεν δηλώνεται το ύψος της στήριξης.}
  let:
    H_min: 0.95 * height
    H_max: height + 4 m
  require: wall.height >= H_min and (wall.height <= H_max or wall.founded_on == 'piles')
  yes_no: true
  examples:
    - given: {kind: abutment, height: 5 m, wall: {height: 7.5 m, founded_on: soil}}
      expect: {status: pass, H_min: 4.750 m, H_max: 9.000 m}
    - {change: {wall.height: 4 m}, expect: {status: fail}}
    - {change: {wall.height: 10 m}, expect: {status: fail}}
    - {change: {wall.height: 10 m, wall.founded_on: piles}, expect: {status: pass}}

- id: oamg-fb.wall-length
  clause: 3.2.1(2)
  title: {en: Length of a wall against the width of the deck, el: Μήκος τοίχου έναντι του πλάτους του φορέα}
  basis: text
  note:
    en: A cross-check, with this audit's own margins. The wall must hold the fill over 70 % of the deck's width.
    el: Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Ο τοίχος πρέπει να συγκρατεί την επίχωση στο 70 % του πλάτους του φορέα.
  for: end_support
  only: kind == 'abutment'
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: given(bridge.deck.width)
      else: {en: The width of the deck is not stated., el: Δεν δηλώνεται το πλάτος του φορέα.}
  let:
    B_min: 0.70 * bridge.deck.width
  require: wall.length >= B_min
  yes_no: true
  examples:
    - given: {kind: abutment, bridge.deck.width: 13 m, wall.length: 13 m}
      expect: {status: pass, B_min: 9.100 m}
    - {change: {wall.length: 6.5 m}, expect: {status: fail}}

- id: oamg-fb.wall-parts
  clause: 3.2.1(2)
  title: {en: Stem and centroid against the whole abutment, el: Κορμός και κέντρο βάρους έναντι ολόκληρου του ακροβάθρου}
  basis: text
  note:
    en: >-
      A cross-check, with this audit's own margins. The stem is part of the wall, so it is no taller and no heavier, and it starts at most 3
      m above the foundation level of the support. The whole weight's moment about the base is at least 80 % of the stem's.
    el: >-
      Διασταύρωση στοιχείων, με περιθώρια του παρόντος ελέγχου. Ο κορμός είναι μέρος του τοίχου, άρα δεν είναι ψηλότερος ούτε βαρύτερος, και
      αρχίζει το πολύ 3 m πάνω από τη στάθμη έδρασης της στήριξης. Η ροπή του συνολικού βάρους ως προς τη βάση είναι τουλάχιστον το 80 % της
      ροπής του κορμού.
  for: end_support
  only: kind == 'abutment'
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not fixed_to_deck
      else: {en: The abutment is fixed to the deck., el: Το ακρόβαθρο συνδέεται σταθερά με τον φορέα.}
  let:
    h_min: {value: (if wall.founded_on == 'piles' then 0 m else wall.height - 3 m), unit: m}
    z_min: {value: 0.80 * wall.stem.weight / wall.weight * (wall.height - wall.stem.height / 2), unit: m}
  require: h_min <= wall.stem.height <= wall.height and wall.stem.weight <= wall.weight and wall.centroid_height >= z_min
  yes_no: true
  examples:
    - given:
        kind: abutment
        deck_connection: bearings
        wall: {founded_on: soil, height: 8 m, weight: 10000 kN, centroid_height: 3.5 m, stem: {height: 6 m, weight: 7000 kN}}
      expect: {status: pass, h_min: 5.000 m, z_min: 2.800 m}
    - {change: {wall.centroid_height: 2 m}, expect: {status: fail}}
    - {change: {wall.stem.height: 4 m}, expect: {status: fail}}
    - {change: {wall.weight: 5000 kN}, expect: {status: fail}}

- id: oamg-fb.wall-founding
  clause: 3.2.1(6)
  title: {en: Founding of a wall against its piles, el: Θεμελίωση τοίχου έναντι των πασσάλων του}
  basis: text
  note:
    en: A spread footing on soil earns the lowest earth pressure, which a wall on piles may not claim.
    el: Η επιφανειακή έδραση σε έδαφος δίνει τις μικρότερες ωθήσεις, τις οποίες δεν δικαιούται τοίχος σε πασσάλους.
  for: end_support
  only: kind == 'abutment'
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: wall.founded_on != 'piles'
      else: {en: The wall is said to stand on piles., el: Δηλώνεται ότι ο τοίχος εδράζεται σε πασσάλους.}
  require: not given(piles)
  examples:
    - given: {kind: abutment, wall.founded_on: soil}
      expect: {status: pass}
    - {change: {piles: [{raked: false}]}, expect: {status: fail}}

- id: oamg-fb.wall-movement-claim
  clause: 3.2.1(6)
  title: {en: Movement that lowers the earth pressure, el: Μετακίνηση που μειώνει τις ωθήσεις}
  basis: text
  for: end_support
  only: kind == 'abutment'
  when:
    - if: needs_seismic_check
      else: {en: A buried culvert needs no seismic check., el: Ο επιχωμένος οχετός δεν χρειάζεται έλεγχο σε σεισμό.}
    - if: not fixed_to_deck and (wall.founded_on != 'soil' or wall.anchored) and mobility != 'rigid'
      else: {en: The earth pressure does not rest on a stated movement., el: Οι ωθήσεις δεν στηρίζονται σε δηλωμένη μετακίνηση.}
  let:
    U: {value: wall.top_displacement, unit: mm}
  ask:
    en: This movement of the wall switches off the pressure on an immovable wall, of 3.2.1(5). Do the calculations bear it out?
    el: Η μετακίνηση αυτή του τοίχου απενεργοποιεί την ώθηση αμετακίνητου τοίχου της 3.2.1(5). Τεκμηριώνεται από τους υπολογισμούς;
  examples:
    - given: {kind: abutment, deck_connection: bearings, wall: {founded_on: piles, anchored: false, height: 6.5 m, top_displacement: 5 mm}}
      expect: {status: review}
    - {change: {wall.top_displacement: 2 mm}, expect: {status: not-applicable}}
    - {change: {wall.founded_on: soil}, expect: {status: not-applicable}}
