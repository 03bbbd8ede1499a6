# The class and the geometry of a member, against its other data.
- id: assessment.section-kind
  clause: EN 1998-1 5.1.2
  title: {en: The kind of member against its section and load, el: Είδος του μέλους έναντι της διατομής και του φορτίου του}
  basis: unconfirmed
  note:
    en: >-
      By the recalled definitions, a vertical member over four times as deep as wide is a wall, and a beam has a normalised axial force of
      at most 0.1. A beam with a wall's proportions may have 0.02, which is not a figure of the code.
    el: >-
      Κατά τους ορισμούς, από μνήμης, κατακόρυφο μέλος με λόγο πλευρών άνω του τέσσερα είναι τοίχωμα, και η δοκός έχει ανηγμένη αξονική
      δύναμη έως 0,1. Σε δοκό με αναλογίες τοιχώματος επιτρέπεται 0,02, τιμή που δεν προέρχεται από τον κανονισμό.
  for: member_end
  only: given(section) and section.kind != 'wall'
  let:
    h_max: 4 * section.width
    ν: axial_force / (section.width * section.depth * section.concrete.mean_strength)
    ν_max: if section.depth > h_max then 0.02 else 0.1
  require:
    - section.depth <= h_max if section.kind == 'column'
    - ν <= ν_max otherwise
  yes_no: true
  examples:
    - given: {axial_force: 600 kN, section: {kind: column, width: 250 mm, depth: 1000 mm, concrete: {mean_strength: 25 MPa}}}
      expect: {status: pass}
    - {change: {section.depth: 1020 mm}, expect: {status: fail}}
    - {change: {axial_force: 2000 kN}, expect: {status: pass}}
    - {change: {section.kind: beam}, expect: {status: pass, ν: 0.0960, ν_max: 0.100}}
    - {change: {section.kind: beam, section.depth: 1200 mm}, expect: {status: fail, ν_max: 0.0200}}

- id: assessment.tied-bar-gaps
  clause: EN 1998-3 A.3.2.2
  title: {en: The gaps between tied bars go round the core, el: Οι αποστάσεις των συγκρατούμενων ράβδων περιβάλλουν τον πυρήνα}
  basis: secondary
  note:
    en: A gap left out would raise the confinement. The 10 % allowed for clear distances and rounding is not a figure of the code.
    el: >-
      Η παράλειψη μιας απόστασης θα αύξανε την περίσφιγξη. Η ανοχή 10 % για καθαρές αποστάσεις και στρογγύλευση δεν προέρχεται από τον
      κανονισμό.
  for: existing_section
  when: [{if: given(assessment.sections), else: {en: No section is recomputed., el: Δεν επανυπολογίζονται διατομές.}}]
  let:
    c_b: cover + hoops.diameter + tension_bars.diameter / 2
    u_min: 0.9 * 2 * (width + depth - 4 * c_b)
    n_b: tension_bars.count + compression_bars.count + web_bars.count
  require: not seismic_detailing or (sum(hoops.tied_bar_gaps) >= u_min and count(hoops.tied_bar_gaps) <= n_b)
  yes_no: true
  examples:
    - given:
        seismic_detailing: true
        width: 300 mm
        depth: 500 mm
        cover: 30 mm
        tension_bars: {count: 2, diameter: 20 mm}
        compression_bars: {count: 3}
        web_bars: {count: 0}
        hoops: {diameter: 10 mm, tied_bar_gaps: [200 mm, 400 mm, 200 mm, 400 mm]}
      expect: {status: pass, u_min: 1080 mm}
    - {change: {hoops.tied_bar_gaps: [200 mm, 400 mm, 200 mm]}, expect: {status: fail}}
    - {change: {hoops.tied_bar_gaps: [200 mm, 200 mm, 200 mm, 200 mm, 200 mm, 200 mm]}, expect: {status: fail}}

- id: assessment.shear-span-length
  clause: EN 1998-3 A.3.2.2
  title: {en: The shear span fits in the building, el: Το μήκος διάτμησης χωρά στο κτίριο}
  basis: secondary
  note:
    en: A column's is at most its storey's height, as in a cantilever; a wall's at most the height from its storey up.
    el: Στο υποστύλωμα φθάνει το πολύ το ύψος του ορόφου, όπως στον πρόβολο· στο τοίχωμα, το ύψος από τον όροφό του και πάνω.
  for: member_end
  only: given(section) and given(storey) and section.kind != 'beam'
  let:
    L_max: if section.kind == 'wall' then storey.height + sum(s.height for s in after(storey)) else storey.height
  require: shear_span <= L_max
  yes_no: true
  examples:
    - given: {building.storeys: [{id: L1, height: 3.5 m}, {id: L2, height: 3 m}], storey: L1, section: {kind: wall}, shear_span: 4 m}
      expect: {status: pass, L_max: 6.50 m}
    - {change: {section.kind: column}, expect: {status: fail, L_max: 3.50 m}}
