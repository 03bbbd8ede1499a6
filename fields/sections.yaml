# Materials and reinforced concrete sections, which several packs share.
submission:
  fields:
    materials: {group: materials, en: Materials, el: Υλικά}
    sections: {list: section, en: Sections, el: Διατομές}

materials:
  label: {en: Materials, el: Υλικά}
  fields:
    concrete: {list: concrete, en: Concrete classes, el: Κατηγορίες σκυροδέματος}
    rebar: {list: rebar, en: Reinforcing steels, el: Χάλυβες οπλισμού}

concrete:
  label: {en: Concrete, el: Σκυρόδεμα}
  nature: fact
  fields:
    id: {type: id}
    fck: {unit: MPa, range: [4 MPa, 120 MPa], symbol: f_ck, en: Characteristic cylinder strength, el: Χαρακτηριστική θλιπτική αντοχή κυλίνδρου}

rebar:
  label: {en: Reinforcing steel, el: Χάλυβας οπλισμού}
  nature: fact
  fields:
    id: {type: id}
    fyk: {unit: MPa, range: [150 MPa, 1000 MPa], symbol: f_yk, en: Characteristic yield strength, el: Χαρακτηριστικό όριο διαρροής}
    ductility_class:
      en: Ductility class of the steel
      el: Κατηγορία ολκιμότητας χάλυβα
      choice:
        A: {en: A, el: A, also: [Α]}
        B: {en: B, el: B, also: [Β]}
        C: {en: C, el: C}
    strength_ratio: {type: number, range: [1, 2], symbol: k, en: Tensile strength over yield strength, el: Λόγος εφελκυστικής αντοχής προς όριο διαρροής}
    strain_at_maximum_force: {unit: "%", range: [0.5 %, 40 %], symbol: ε_uk, en: Characteristic strain at maximum force, el: Χαρακτηριστική παραμόρφωση στη μέγιστη δύναμη}

section:
  label: {en: Section, el: Διατομή}
  nature: fact
  fields:
    id: {type: id}
    shape:
      en: Shape
      el: Σχήμα
      choice:
        circle: {en: circle, el: κυκλική}
        hollow-circle: {en: hollow circle, el: κοίλη κυκλική}
        rectangle: {en: rectangle, el: ορθογωνική}
        box: {en: box, el: κιβωτιοειδής}
    diameter: {unit: m, range: [0.1 m, 30 m], symbol: D, en: Outer diameter, el: Εξωτερική διάμετρος}
    size: {by: [x, y], unit: m, range: [0.1 m, 50 m], symbol: h, en: Outer size, el: Εξωτερική διάσταση}
    wall: {unit: m, range: [0.05 m, 5 m], symbol: t, en: Wall thickness, el: Πάχος τοιχώματος}
    concrete: {refers_to: concrete, en: Concrete, el: Σκυρόδεμα}
    rebar: {refers_to: rebar, en: Steel of the bars and hoops, el: Χάλυβας ράβδων και συνδετήρων}
    cover: {unit: mm, range: [5 mm, 300 mm], symbol: c, en: Cover to the outside of the hoops, el: Επικάλυψη συνδετήρων}
    bars: {group: section_bars, en: Longitudinal bars, el: Διαμήκης οπλισμός}
    hoops: {group: section_hoops, en: Hoops, el: Συνδετήρες}

section_bars:
  label: {en: Longitudinal bars, el: Διαμήκης οπλισμός}
  nature: fact
  fields:
    diameter: {unit: mm, range: [5 mm, 80 mm], symbol: d_sl, en: Bar diameter, el: Διάμετρος διαμήκων ράβδων}
    count: {type: integer, range: [4, 2000], symbol: n, en: Bars of the outer ring, el: Ράβδοι εξωτερικού δακτυλίου}
    inner_count: {type: integer, range: [0, 2000], symbol: n_in, en: Bars of the inner ring, el: Ράβδοι εσωτερικού δακτυλίου}
    per_side:
      by: [x, y]
      type: integer
      range: [2, 1000]
      symbol: n
      en: Bars on each side parallel to the axis
      el: Ράβδοι σε κάθε πλευρά παράλληλη προς τον άξονα
      note: {en: A corner bar counts on both of its sides., el: Η γωνιακή ράβδος μετρά και στις δύο πλευρές της.}
    inner_per_side:
      by: [x, y]
      type: integer
      range: [0, 1000]
      symbol: n_in
      en: Bars on each inner side parallel to the axis
      el: Ράβδοι σε κάθε εσωτερική πλευρά παράλληλη προς τον άξονα
      note:
        en: The inner ring has the cover and hoops of the outer one. Give 0 in both directions if there is none.
        el: Η εσωτερική σειρά έχει την επικάλυψη και τους συνδετήρες της εξωτερικής. Αν δεν υπάρχει, δώστε 0 και στις δύο διευθύνσεις.

section_hoops:
  label: {en: Hoops, el: Συνδετήρες}
  nature: fact
  fields:
    kind:
      en: Kind of hoops
      el: Είδος συνδετήρων
      choice:
        spiral: {en: spiral, el: σπειροειδείς}
        circular: {en: circular hoops, el: κυκλικοί, also: [hoops]}
        ties: {en: rectangular hoops and ties, el: ορθογωνικοί και μονοσκελείς}
    diameter: {unit: mm, range: [4 mm, 50 mm], symbol: d_w, en: Hoop diameter, el: Διάμετρος συνδετήρων}
    spacing: {unit: mm, range: [20 mm, 1000 mm], symbol: s, en: Hoop spacing, el: Απόσταση συνδετήρων}
    legs: {by: [x, y], type: integer, range: [2, 1000], symbol: n_w, en: Legs parallel to the axis, el: Σκέλη παράλληλα προς τον άξονα}
