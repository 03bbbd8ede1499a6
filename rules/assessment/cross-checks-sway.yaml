# The members that are listed, against the sway of their storeys.
- id: assessment.stepped-storeys
  clause: "4"
  title: {en: Every storey has results by step, el: Όλοι οι όροφοι έχουν αποτελέσματα ανά βήμα}
  basis: text
  for: pushover
  derive: has_storey_steps
  value: given(assessment.storey_steps) and all(given(s.steps) and pushover in s.steps.pushover for s in building.storeys)
  examples:
    - given:
        assessment.pushovers: [{id: X}]
        building.storeys: [{id: L1}]
        assessment.storey_steps: [{storey: L1, pushover: X, step: 0}]
      expect: {value: true}
    - {change: {building.storeys: [{id: L1}, {id: L2}]}, expect: {value: false}}

- id: assessment.base-rotation
  clause: EN 1998-3 A.3.2.2
  title: {en: Rotations in the lowest storey against its drift, el: Γωνίες στροφής του κατώτατου ορόφου έναντι της σχετικής μετακίνησής του}
  basis: secondary
  note:
    en: >-
      The foot of a column or wall turns as its storey sways, so the most critical one reaches 60 % of the drift ratio. No code sets this
      margin; it allows for footings that turn. A shortfall means that the rotations are wrong, or that the feet are not listed.
    el: >-
      Ο πόδας υποστυλώματος ή τοιχώματος στρέφεται όσο μετατίθεται ο όροφός του, οπότε ο κρισιμότερος φθάνει το 60 % της ανηγμένης σχετικής
      μετακίνησης. Το περιθώριο δεν προέρχεται από κανονισμό· καλύπτει τη στροφή των θεμελίων. Υστέρηση σημαίνει ότι οι γωνίες είναι
      λανθασμένες ή ότι δεν δηλώνονται οι πόδες.
  for: pushover
  case: objective
  when:
    - if: has_storey_steps
      else: {en: Not every storey has results by step., el: Δεν δίνονται αποτελέσματα ανά βήμα για όλους τους ορόφους.}
    - if: count(feet) > 0
      else:
        en: No column or wall of the lowest storey has results by step.
        el: Κανένα υποστύλωμα ή τοίχωμα του κατώτατου ορόφου δεν έχει αποτελέσματα ανά βήμα.
  let:
    lowest: {value: first(building.storeys), en: Lowest storey, el: Κατώτατος όροφος}
    feet:
      value: >-
        [m for m in assessment.member_ends where given(m.steps) and given(m.section) and given(m.storey) and m.storey == lowest
        and m.section.kind != 'beam' and m.direction == direction]
      en: Its columns and walls
      el: Τα υποστυλώματα και τα τοιχώματά του
    θ_max: {value: "max(pushed_rotation(m, pushover, target[objective]) for m in feet)", unit: rad}
    θ_min: {value: "0.6 * pushed_drift(lowest, pushover, objective) / lowest.height", unit: rad}
  require: θ_max >= θ_min
  yes_no: true
  examples:
    # Half way to step 2 the drift is 60 mm, and 0.6 × 60 / 3000 = 0.012.
    - given:
        assessment.objectives: [{id: SD}]
        building.storeys: [{id: L1, height: 3 m}]
        assessment.pushovers:
          - id: X
            direction: x
            target.SD: 100 mm
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
        assessment.storey_steps: [{storey: L1, pushover: X, step: 0, drift: 0 mm}, {storey: L1, pushover: X, step: 2, drift: 120 mm}]
        assessment.member_ends: [{id: C1, storey: L1, direction: x, section: {kind: column}}]
        assessment.member_steps:
          - {member_end: C1, pushover: X, step: 0, rotation: 0 rad}
          - {member_end: C1, pushover: X, step: 2, rotation: 0.04 rad}
      subject: X
      expect: {status: pass, θ_max: 0.0200, θ_min: 0.0120}
    - change:
        assessment.member_steps:
          - {member_end: C1, pushover: X, step: 0, rotation: 0 rad}
          - {member_end: C1, pushover: X, step: 2, rotation: 0.02 rad}
      expect: {status: fail}
    - {change: {assessment.member_ends: [{id: C1, storey: L1, direction: x, section: {kind: beam}}]}, expect: {status: not-applicable}}

- id: assessment.swaying-storey-members
  clause: "4"
  title: {en: Members are listed where the building sways, el: Δηλώνονται μέλη εκεί όπου μετατίθεται το κτίριο}
  basis: unconfirmed
  note:
    en: >-
      In the lowest storey that reaches 70 % of the greatest drift ratio, or below it, some column or wall must be checked in this
      direction. No code sets this share.
    el: >-
      Στον κατώτατο όροφο που φθάνει το 70 % της μέγιστης ανηγμένης σχετικής μετακίνησης, ή κάτω από αυτόν, πρέπει να ελέγχεται κάποιο
      υποστύλωμα ή τοίχωμα στη διεύθυνση αυτή. Το ποσοστό δεν προέρχεται από κανονισμό.
  for: pushover
  case: objective
  when:
    - if: has_storey_steps
      else: {en: Not every storey has results by step., el: Δεν δίνονται αποτελέσματα ανά βήμα για όλους τους ορόφους.}
    - if: all(given(m.storey) and given(m.direction) for m in assessment.member_ends)
      else: {en: Not every member end names its storey and direction., el: Δεν δηλώνουν όλα τα άκρα μελών τον όροφο και τη διεύθυνσή τους.}
  let:
    γ_max: max(pushed_drift(s, pushover, objective) / s.height for s in building.storeys)
    n_s:
      value: min(position(s) for s in building.storeys where pushed_drift(s, pushover, objective) / s.height >= 0.7 * γ_max)
      en: That storey, counted from the lowest
      el: Ο όροφος αυτός, με αρίθμηση από κάτω
    listed:
      value: >-
        any(m.direction == direction and position(m.storey) <= n_s and (not given(m.section) or m.section.kind != 'beam')
        for m in assessment.member_ends)
      en: A column or wall is listed there
      el: Δηλώνεται εκεί υποστύλωμα ή τοίχωμα
  require: listed or missing(assessment.member_ends)
  yes_no: true
  examples:
    - given:
        assessment.objectives: [{id: SD}]
        building.storeys: [{id: L1, height: 3 m}, {id: L2, height: 3 m}]
        assessment.pushovers:
          - id: X
            direction: x
            target.SD: 100 mm
            curve:
              - {step: 0, displacement: 0 mm, base_shear: 0 kN}
              - {step: 1, displacement: 10 mm, base_shear: 600 kN}
              - {step: 2, displacement: 200 mm, base_shear: 600 kN}
        assessment.storey_steps:
          - {storey: L1, pushover: X, step: 0, drift: 0 mm}
          - {storey: L1, pushover: X, step: 2, drift: 71 mm}
          - {storey: L2, pushover: X, step: 0, drift: 0 mm}
          - {storey: L2, pushover: X, step: 2, drift: 100 mm}
        assessment.member_ends: [{id: C1, storey: L1, direction: x, section: {kind: column}}]
      subject: X
      expect: {status: pass, n_s: 1}
    - {change: {assessment.member_ends: [{id: C2, storey: L2, direction: x}]}, expect: {status: incomplete}}
