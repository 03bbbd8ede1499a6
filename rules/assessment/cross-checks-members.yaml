# A member's results against its own strength and stiffness, and against the structure's displacement.
- id: assessment.own-pushovers
  clause: "4"
  title: {en: Pushovers in the member's direction, el: Αναλύσεις στη διεύθυνση του μέλους}
  basis: text
  for: member_end
  derive: own_pushovers
  value: "[p for p in assessment.pushovers where p.direction == direction]"
  examples:
    - given: {direction: y, assessment.pushovers: [{id: X, direction: x}, {id: Y, direction: y}, {id: Z, direction: y}]}
      expect: {count(value): 2}

- id: assessment.shear-span-moment
  clause: EN 1998-3 A.3.2.2
  title: {en: Shear times shear span against the yield moment, el: Τέμνουσα επί μήκος διάτμησης έναντι της ροπής διαρροής}
  basis: secondary
  note:
    en: >-
      The shear span is the end's moment over its shear, so it must fit at least one pushover. The 40 % allowed for hardening and for
      changes of axial force is not a figure of the code. A beam's shear holds gravity, and is left out.
    el: >-
      Το μήκος διάτμησης είναι ο λόγος ροπής προς τέμνουσα στο άκρο, οπότε πρέπει να συμφωνεί με μία τουλάχιστον ανάλυση. Η ανοχή 40 % για
      κράτυνση και μεταβολή της αξονικής δύναμης δεν προέρχεται από τον κανονισμό. Οι δοκοί εξαιρούνται, επειδή η τέμνουσά τους περιέχει τα
      φορτία βαρύτητας.
  for: member_end
  only: given(section) and section.kind != 'beam'
  case: objective
  let:
    V:
      - min(pushed_shear(member_end, p, p.target[objective]) for p in own_pushovers) if given(steps)
      - abs(shear_demand[objective]) otherwise
    M_max: 1.4 * flexural_strength
  require: V * shear_span <= M_max
  yes_no: true
  examples:
    - given:
        assessment.objectives: [{id: SD}]
        assessment.pushovers:
          - id: X
            direction: x
            target.SD: 100 mm
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
        assessment.member_ends: [{id: C1, direction: x, section: {kind: column}, shear_span: 2 m, flexural_strength: 300 kN·m}]
        assessment.member_steps:
          - {member_end: C1, pushover: X, step: 0, shear: 0 kN}
          - {member_end: C1, pushover: X, step: 2, shear: 400 kN}
      expect: {status: pass, V: 200 kN, M_max: 420 kN·m}
    - change:
        assessment.member_steps: ~
        assessment.member_ends: [{id: C1, section: {kind: wall}, shear_span: 4 m, flexural_strength: 300 kN·m, shear_demand: {SD: -200 kN}}]
      expect: {status: fail}

- id: assessment.shear-at-rotation
  clause: EN 1998-3 A.3.2.4
  title: {en: A column's shear against its chord rotation, el: Τέμνουσα υποστυλώματος έναντι της γωνίας στροφής χορδής}
  basis: secondary
  note:
    en: >-
      With the secant stiffness to yield, a shear needs a rotation in proportion. A smaller one is wrong, or comes from too stiff a model.
      The stiffness may be 60 % higher, and the shear more by 5 % of the yield shear; these are not figures of the code.
    el: >-
      Με την τέμνουσα δυσκαμψία διαρροής, κάθε τέμνουσα απαιτεί ανάλογη στροφή. Μικρότερη στροφή είναι λανθασμένη ή προέρχεται από
      υπερβολικά δύσκαμπτο προσομοίωμα. Επιτρέπεται δυσκαμψία μεγαλύτερη κατά 60 % και τέμνουσα μεγαλύτερη κατά το 5 % της τέμνουσας
      διαρροής· οι τιμές δεν προέρχονται από τον κανονισμό.
  for: member_end
  only: given(section) and section.kind == 'column'
  case: objective
  let:
    K_θ: 1.6 * yield_shear / rotation_at_yield
    p: >-
      min_by(pushed_shear(member_end, q, q.target[objective]) - K_θ * pushed_rotation(member_end, q, q.target[objective]) for q in
      own_pushovers)
    V: if given(steps) then pushed_shear(member_end, p, p.target[objective]) else abs(shear_demand[objective])
    θ: if given(steps) then pushed_rotation(member_end, p, p.target[objective]) else abs(rotation_demand[objective])
    V_max: K_θ * θ + 0.05 * yield_shear
  require: V <= V_max
  yes_no: true
  examples:
    - given:
        assessment.objectives: [{id: SD}]
        assessment.pushovers:
          - id: X
            direction: x
            target.SD: 100 mm
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
        assessment.member_ends: [{id: C1, direction: x, section: {kind: column}, yield_shear: 200 kN, rotation_at_yield: 0.01 rad}]
        assessment.member_steps:
          - {member_end: C1, pushover: X, step: 0, rotation: 0 rad, shear: 0 kN}
          - {member_end: C1, pushover: X, step: 2, rotation: 0.01 rad, shear: 200 kN}
      expect: {status: pass, V: 100 kN, V_max: 170.0 kN}
    - change:
        assessment.member_steps:
          - {member_end: C1, pushover: X, step: 0, rotation: 0 rad, shear: 0 kN}
          - {member_end: C1, pushover: X, step: 2, rotation: 0.004 rad, shear: 200 kN}
      expect: {status: fail, V_max: 74.0 kN}

- id: assessment.rotation-against-sway
  clause: "4"
  title: {en: The members' rotations against the building's sway, el: Γωνίες στροφής των μελών έναντι της μετάθεσης του κτιρίου}
  basis: unconfirmed
  note:
    en: >-
      The roof moves only as the members deform, so the most critical end turns by at least 30 % of the roof's drift ratio. No code sets
      this margin; it allows for walls and for footings that rock.
    el: >-
      Η οροφή μετακινείται μόνο όσο παραμορφώνονται τα μέλη, οπότε το κρισιμότερο άκρο στρέφεται τουλάχιστον κατά το 30 % της ανηγμένης
      μετακίνησής της. Το περιθώριο δεν προέρχεται από κανονισμό· καλύπτει τοιχώματα και στροφή των θεμελίων.
  case: objective
  when: [{if: not assesses_bridge, else: {en: The structure is a bridge., el: Ο φορέας είναι γέφυρα.}}]
  let:
    θ_max: max(member.target_rotation[objective] for member in assessment.member_ends)
    θ_min: 0.3 * min(p.target[objective] for p in assessment.pushovers) / sum(building.storeys.height)
  require: θ_max >= θ_min
  yes_no: true
  examples:
    - given:
        assessment.objectives: [{id: SD}]
        assessment.pushovers: [{id: X, target.SD: 100 mm}]
        building.storeys: [{id: L1, height: 4 m}, {id: L2, height: 6 m}]
        assessment.member_ends: [{id: C1, rotation_demand: {SD: 0.001 rad}}, {id: C2, rotation_demand: {SD: 0.008 rad}}]
      expect: {status: pass, θ_min: 0.00300}
    - {change: {assessment.member_ends: [{id: C1, rotation_demand: {SD: 0.002 rad}}]}, expect: {status: fail}}

- id: assessment.beam-shear-span
  clause: EN 1998-3 A.3.2.2
  title: {en: A beam's seismic shear times its shear span, el: Σεισμική τέμνουσα δοκού επί το μήκος διάτμησής της}
  basis: secondary
  note:
    en: >-
      The shear that the push adds to gravity is limited by the moments at the two ends. The 60 % allowed over the stronger face, for
      hardening and the slab, is not a figure of the code.
    el: >-
      Η τέμνουσα που προσθέτει η οριζόντια φόρτιση περιορίζεται από τις ροπές των δύο άκρων. Η ανοχή 60 % επί της ισχυρότερης παρειάς, για
      κράτυνση και συμμετοχή της πλάκας, δεν προέρχεται από τον κανονισμό.
  for: member_end
  only: given(section) and section.kind == 'beam' and given(steps)
  let:
    V_G: {value: "min_by(r.step for r in steps).shear", unit: kN}
    ΔV: {value: max(abs(r.shear - V_G) for r in steps), unit: kN}
    M_max: 1.6 * flexural_strength * max(1, section.compression_ratio / section.tension_ratio)
  require: ΔV * shear_span <= M_max
  yes_no: true
  examples:
    - given:
        assessment.pushovers: [{id: X}]
        assessment.member_ends:
          - {id: B1, section: {kind: beam, tension_ratio: 0.008, compression_ratio: 0.004}, shear_span: 2.5 m, flexural_strength: 200 kN·m}
        assessment.member_steps:
          - {member_end: B1, pushover: X, step: 0, shear: 60 kN}
          - {member_end: B1, pushover: X, step: 2, shear: 140 kN}
      expect: {status: pass, ΔV: 80 kN, M_max: 320 kN·m}
    - change:
        assessment.member_ends:
          - {id: B1, section: {kind: beam, tension_ratio: 0.004, compression_ratio: 0.005}, shear_span: 6 m, flexural_strength: 200 kN·m}
      expect: {status: fail, M_max: 400 kN·m}
