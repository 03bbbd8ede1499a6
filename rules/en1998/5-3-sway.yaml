# The part of the shears that reverses with the action, for the storey and column by column. No code sets these margins.
- id: en1998.column-reversing-shear
  clause: 5.4.2.1
  title: {en: Shear of a column that is given in both senses, el: Τέμνουσα υποστυλώματος που δίνεται και στις δύο φορές}
  basis: unconfirmed
  note:
    en: A table without signs gives the largest shear twice, once with each axial force.
    el: Πίνακας χωρίς πρόσημα δίνει τη μέγιστη τέμνουσα δύο φορές, μία με κάθε αξονική δύναμη.
  for: column
  case: direction
  derive: reversing_shear
  symbol: V_rev
  unit: kN
  let:
    V: {value: "[f.shear[direction] for f in foot_rows]", unit: kN, en: Shears at the foot, el: Τέμνουσες στον πόδα}
  value: reversing_part(V, analysis_shear[direction])
  examples:
    - given: {analysis_shear.x: 120 kN, foot_rows: [{shear.x: 120 kN}, {shear.x: -80 kN}]}
      expect: {value: 100 kN}

- id: en1998.reversing-part
  clause: 5.4.2.1
  title: {en: Part of a force that is given in both senses, el: Μέρος μιας δύναμης που δίνεται και στις δύο φορές}
  basis: unconfirmed
  function: reversing_part
  symbol: V_rev
  of: {V: list of kN, V_max: kN}
  value:
    - V_max if (min(V) >= 0 or max(V) <= 0) and count([one for one in V where abs(one) >= V_max]) > 1
    - (max(V) - min(V)) / 2 otherwise
  examples:
    - {given: {V: "[100 kN, 100 kN, 0 kN]", V_max: 100 kN}, expect: {value: 100 kN}}
    - {given: {V: "[100 kN, 100 kN, -60 kN]", V_max: 100 kN}, expect: {value: 80.0 kN}}
    - {given: {V: "[-100 kN, -100 kN, 0 kN]", V_max: 100 kN}, expect: {value: 100 kN}}
    - {given: {V: "[100 kN, 30 kN]", V_max: 100 kN}, expect: {value: 35.0 kN}}

- id: en1998.both-senses
  clause: 5.4.2.1, 4.3.3.5.1
  title: {en: The rows hold both senses of the action, el: Οι γραμμές περιέχουν και τις δύο φορές της δράσης}
  basis: unconfirmed
  note:
    en: >-
      Gravity adds to the largest shears but not to their range, so half the ranges must carry the storey shear too. In a non-linear
      analysis one sense may be weaker, and three quarters are accepted.
    el: >-
      Η βαρύτητα αυξάνει τις μέγιστες τέμνουσες αλλά όχι το εύρος τους, οπότε και τα μισά των ευρών πρέπει να φέρουν την τέμνουσα του ορόφου.
      Σε μη γραμμική ανάλυση η μία φορά μπορεί να είναι ασθενέστερη, και γίνονται δεκτά τα τρία τέταρτα.
  for: storey
  case: direction
  when:
    - {if: concrete_building, else: {en: The building is not of concrete., el: Το κτίριο δεν είναι από σκυρόδεμα.}}
    - if: wholly_listed and carried_shear[direction] >= shear_to_carry[direction]
      else: {en: The listed members do not carry the storey shear., el: Τα μέλη που δίνονται δεν φέρουν την τέμνουσα του ορόφου.}
  let:
    ΣV_c: sum(c.reversing_shear[direction] for c in crossing_columns)
    ΣV_w: sum(reversing_part(w.foot_rows.shear, max(w.foot_rows.shear)) for w in wall_segments where w.wall.direction == direction)
    k: if analysis.method in ['time-history', 'pushover'] then 0.75 else 1
  yes_no: true
  require: ΣV_c + ΣV_w >= k * shear_to_carry[direction] or missing(members.column_forces)
  examples:
    - given:
        concrete_building: true
        analysis.method: response-spectrum
        id: L1
        wholly_listed: true
        carried_shear.x: 1100 kN
        shear_to_carry.x: 950 kN
        crossing_columns: [{reversing_shear.x: 300 kN}]
        members.wall_segments: [{storey: L1, wall.direction: x, foot_rows: [{shear: 750 kN}, {shear: -650 kN}]}]
      expect: {status: pass, ΣV_w: 700 kN, k: 1.000}
    - {change: {crossing_columns: [{reversing_shear.x: 100 kN}]}, expect: {status: incomplete}}
    - {change: {crossing_columns: [{reversing_shear.x: 100 kN}], analysis.method: time-history}, expect: {status: pass, k: 0.750}}
    - {change: {carried_shear.x: 900 kN}, expect: {status: not-applicable}}

- id: en1998.median-column
  clause: 5.4.2.1
  title: {en: The storey's median column by its shear, el: Το διάμεσο υποστύλωμα του ορόφου ως προς την τέμνουσα}
  basis: unconfirmed
  for: storey
  case: direction
  derive: median_column
  let:
    ranked:
      value: sort_by(c.reversing_shear[direction] for c in columns where c.role == 'primary')
      en: Primary columns
      el: Κύρια υποστυλώματα
  value: ranked[ceil(count(ranked) / 2)]
  examples:
    - given:
        id: L1
        members.columns:
          - {storey: L1, role: primary, reversing_shear.x: 300 kN}
          - {storey: L1, role: primary, reversing_shear.x: 10 kN}
          - {storey: L1, role: primary, reversing_shear.x: 90 kN}
      expect: {value.reversing_shear.x: 90 kN}
  equivalent_mutants:
    "value: 2": Among few columns the same one is picked.

- id: en1998.column-sway-share
  clause: 5.4.2.1
  title:
    en: A column's seismic shear over the median column's
    el: Σεισμική τέμνουσα του υποστυλώματος προς εκείνη του διάμεσου
  basis: unconfirmed
  note:
    en: >-
      The median's shear is scaled down for a softer column or softer beams. A column over twice as stiff may act as a wall, and is not
      compared.
    el: >-
      Η τέμνουσα του διάμεσου μειώνεται για πιο εύκαμπτο υποστύλωμα ή πιο εύκαμπτες δοκούς. Υποστύλωμα με υπερδιπλάσια δυσκαμψία μπορεί να δρα
      ως τοίχωμα και δεν συγκρίνεται.
  for: column
  case: direction
  derive: sway_share
  symbol: r_V
  let:
    peer: {value: "storey.median_column[direction]", en: The median column, el: Το διάμεσο υποστύλωμα}
    k_c: >-
      section.second_moment[direction] / peer.section.second_moment[direction] * (peer.clear_height[direction] / clear_height[direction])^3
    K_b: top_joint.beam_stiffness[direction]
    k_b: K_b / max(K_b, peer.top_joint.beam_stiffness[direction])
    V_med: min(k_c, k_b) * peer.reversing_shear[direction]
  value:
    - reversing_shear[direction] / V_med if k_c <= 2 and V_med > 0
    - 1 otherwise
  examples:
    - given:
        storey.median_column.x:
          {section.second_moment.x: 0.004 m^4, clear_height.x: 3 m, reversing_shear.x: 100 kN, top_joint.beam_stiffness.x: 0.002 m^3}
        section.second_moment.x: 0.008 m^4
        clear_height.x: 3 m
        top_joint.beam_stiffness.x: 0.003 m^3
        reversing_shear.x: 30 kN
      expect: {value: 0.300}
    - {change: {clear_height.x: 6 m}, expect: {value: 1.200}}
    - {change: {top_joint.beam_stiffness.x: 0.001 m^3}, expect: {value: 0.600}}
    - {change: {section.second_moment.x: 0.0082 m^4}, expect: {value: 1.000}}

- id: en1998.column-among-peers
  clause: 5.4.2.1
  title: {en: A column sways with its storey, el: Το υποστύλωμα ακολουθεί τη μετάθεση του ορόφου του}
  basis: unconfirmed
  note:
    en: >-
      A floor moves its frames together, so a column that beams hold must take a fifth of the median's shear. Beside a wall or a brace it
      may stay nearly still.
    el: >-
      Η πλάκα μετακινεί μαζί τα πλαίσιά της, οπότε υποστύλωμα που συγκρατείται από δοκούς πρέπει να αναλαμβάνει το ένα πέμπτο της τέμνουσας
      του διάμεσου. Δίπλα σε τοίχωμα ή διαγώνιο σύνδεσμο μπορεί να μένει σχεδόν ακίνητο.
  for: column
  case: direction
  only: concrete_building and role == 'primary' and storey.frames_alone[direction] and top_joint.framed[direction]
  yes_no: true
  require: sway_share[direction] >= 0.2
  examples:
    - given: {concrete_building: true, role: primary, top_joint.framed.x: true, storey.frames_alone.x: true, sway_share.x: 0.25}
      expect: {status: pass, ratio: 0.800}
    - {change: {sway_share.x: 0.1}, expect: {status: fail}}

- id: en1998.storey-of-frames
  clause: 5.4.2.1
  title: {en: Frames alone resist the storey's sway, el: Στη μετάθεση του ορόφου ανθίστανται μόνο πλαίσια}
  basis: unconfirmed
  for: storey
  case: direction
  derive: frames_alone
  value: not nearly_fixed and not has_unlisted_members and not any(w.wall.direction == direction for w in wall_segments)
  examples:
    - {given: {id: L1, nearly_fixed: false, members.wall_segments: [{storey: L1, wall.direction: y}]}, expect: {value: true}}
    - {case: y, expect: {value: false}}

- id: en1998.still-column
  clause: 5.4.2.1
  title: {en: A column that hardly sways beside walls, el: Υποστύλωμα που σχεδόν δεν μετατίθεται δίπλα σε τοιχώματα}
  basis: unconfirmed
  for: column
  case: direction
  only: >-
    concrete_building and role == 'primary' and not storey.frames_alone[direction] and not storey.nearly_fixed
    and top_joint.framed[direction] and η < 20 %
  let:
    η: {value: "sway_share[direction]", unit: "%"}
  ask:
    en: This column takes under a fifth of the median's shear. Does a wall or a brace beside it hold it still? If not, its forces are too low.
    el: >-
      Το υποστύλωμα αναλαμβάνει κάτω από το ένα πέμπτο της τέμνουσας του διάμεσου. Το συγκρατεί γειτονικό τοίχωμα ή διαγώνιος σύνδεσμος; Αν
      όχι, τα εντατικά του μεγέθη είναι πολύ μικρά.
  examples:
    - given:
        concrete_building: true
        role: primary
        top_joint.framed.x: true
        storey: {frames_alone.x: false, nearly_fixed: false}
        sway_share.x: 0.195
      expect: {status: review, η: 19.5 %}
    - {change: {sway_share.x: 0.205}, expect: {status: not-applicable}}
