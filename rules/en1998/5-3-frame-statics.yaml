# The beams of each direction together, against gravity and against the columns. No code sets these margins.
- id: en1998.framing-beams
  clause: 5.4.2.1
  title: {en: Primary beams between columns, el: Κύριες δοκοί μεταξύ υποστυλωμάτων}
  basis: unconfirmed
  case: direction
  derive: framing_beams
  value: "[b for b in members.beams where b.direction == direction and b.ductile and b.start_joint.has_column and b.end_joint.has_column]"
  examples:
    - given:
        members.joints: [{id: J, has_column: true}, {id: K, has_column: false}]
        members.beams:
          - {role: primary, direction: x, start_joint: J, end_joint: J}
          - {role: primary, direction: x, start_joint: J, end_joint: K}
      expect: {count(value): 1}

- id: en1998.beam-moment-sign
  clause: 5.4.2.1
  title: {en: Sagging is entered as positive, el: Η ροπή που εφελκύει το κάτω πέλμα δίνεται με θετικό πρόσημο}
  basis: unconfirmed
  note:
    en: Gravity makes the ends of a frame's beams hog. Their sagging peaks together may pass the hogging ones by 5 % at most.
    el: >-
      Η βαρύτητα προκαλεί αρνητικές ροπές στα άκρα των δοκών πλαισίου. Το άθροισμα των μέγιστων θετικών μπορεί να υπερβαίνει εκείνο των
      αρνητικών το πολύ κατά 5 %.
  case: direction
  when:
    - if: concrete_building and count(framing_beams[direction]) > 0
      else:
        en: No concrete beam spans between columns in this direction.
        el: Καμία δοκός από σκυρόδεμα δεν συνδέει υποστυλώματα στη διεύθυνση αυτή.
  let:
    ΣM_pos: sum(max(last(b.start_moments), 0) + max(last(b.end_moments), 0) for b in framing_beams[direction])
    ΣM_neg: sum(max(-first(b.start_moments), 0) + max(-first(b.end_moments), 0) for b in framing_beams[direction])
  yes_no: true
  require: ΣM_pos <= 1.05 * ΣM_neg
  examples:
    - given:
        concrete_building: true
        framing_beams: {x: [{start_moments: [-180 kN·m, 100 kN·m], end_moments: [-120 kN·m, -10 kN·m]}], y: []}
      expect: {status: pass, ratio: 0.3175}
    - change: {framing_beams.x: [{start_moments: [-100 kN·m, 180 kN·m], end_moments: [10 kN·m, 120 kN·m]}]}
      expect: {status: fail, ratio: 2.857}
    - {case: y, expect: {status: not-applicable}}

- id: en1998.frame-shears
  clause: 5.4.2.1
  title: {en: The beams' shears follow from their moments, el: Οι τέμνουσες των δοκών προκύπτουν από τις ροπές τους}
  basis: unconfirmed
  note:
    en: >-
      Sway bends most beams in double curvature, so their seismic shears times their spans must reach 60 % of their end moments together. Of
      shears given without signs, the largest counts.
    el: >-
      Η μετάθεση κάμπτει τις περισσότερες δοκούς με διπλή καμπυλότητα, οπότε οι σεισμικές τέμνουσες επί τα ανοίγματα πρέπει να φτάνουν το 60
      % του αθροίσματος των ροπών των άκρων. Από τέμνουσες χωρίς πρόσημο λαμβάνεται η μέγιστη.
  case: direction
  when:
    - if: concrete_building and count(framing_beams[direction]) > 0
      else:
        en: No concrete beam spans between columns in this direction.
        el: Καμία δοκός από σκυρόδεμα δεν συνδέει υποστυλώματα στη διεύθυνση αυτή.
  let:
    ΣVl:
      value: >-
        sum((if min(first(b.start_shears), first(b.end_shears)) < 0 then b.cyclic_shear else b.analysis_shear) * b.clear_span for b in
        framing_beams[direction])
      unit: kN·m
    ΣM_E: sum(b.cyclic_moments for b in framing_beams[direction])
  yes_no: true
  require: ΣVl >= 0.6 * ΣM_E
  examples:
    - given:
        concrete_building: true
        framing_beams.x: [{clear_span: 5 m, cyclic_moments: 300 kN·m, start_shears: [-110 kN, 10 kN], end_shears: [-10 kN, 110 kN]}]
      expect: {status: pass, ratio: 0.600}
    - change: {framing_beams.x: [{clear_span: 5 m, cyclic_moments: 300 kN·m, start_shears: [-55 kN, 5 kN], end_shears: [-5 kN, 55 kN]}]}
      expect: {status: fail, ratio: 1.200}
    - change:
        framing_beams.x:
          - {clear_span: 5 m, cyclic_moments: 300 kN·m, start_shears: [9 kN, 90 kN], end_shears: [9 kN, 90 kN], analysis_shear: 90 kN}
      expect: {status: pass, ratio: 0.400}

- id: en1998.frame-equilibrium
  clause: 5.4.2.1
  title: {en: The beams balance the sway of the columns, el: Οι δοκοί εξισορροπούν τη μετάθεση των υποστυλωμάτων}
  basis: unconfirmed
  note:
    en: >-
      The columns' seismic shears times their heights equal the moments at their bases and at the ends of the beams. The beams must show 55
      % of their part, which allows for the slabs and for peaks that do not act together. Where ductile frames govern, secondary beams count
      for nothing.
    el: >-
      Οι σεισμικές τέμνουσες των υποστυλωμάτων επί τα ύψη τους ισούνται με τις ροπές στις βάσεις τους και στα άκρα των δοκών. Οι δοκοί
      πρέπει να δείχνουν το 55 % του μεριδίου τους, ώστε να καλύπτονται οι πλάκες και τα μέγιστα που δεν δρουν ταυτόχρονα. Όπου κυριαρχούν
      πλάστιμα πλαίσια, οι δευτερεύουσες δοκοί δεν προσμετρώνται.
  case: direction
  when:
    - if: concrete_building and count(framing) > 0 and count(swaying) > 0
      else: {en: There are no concrete frames in this direction., el: Δεν υπάρχουν πλαίσια από σκυρόδεμα στη διεύθυνση αυτή.}
    - {if: ΣVh > 2 * ΣM_base, else: {en: The columns act mainly as cantilevers., el: Τα υποστυλώματα δρουν κυρίως ως πρόβολοι.}}
  let:
    ductile_frames: {value: "ductile_concrete and frames_govern[direction]", en: Ductile frames govern, el: Κυριαρχούν πλάστιμα πλαίσια}
    framing:
      value: "[b for b in members.beams where b.direction == direction and (b.role != 'secondary' or not ductile_frames)]"
      en: Beams
      el: Δοκοί
    swaying:
      value: >-
        [c for c in members.columns where c.role == 'primary' and not c.storey.nearly_fixed and (ductile_frames or
        c.top_joint.framed[direction])]
      en: Columns
      el: Υποστυλώματα
    ΣVh: {value: "sum(c.cyclic_shear[direction] * min(c.storey.height, c.clear_height[direction] + 1 m) for c in swaying)", unit: kN·m}
    ΣM_base: sum(c.foot_moment[direction] for c in swaying where c.at_base or c.bottom_joint.storey.nearly_fixed)
    h_c: mean(c.section.depth[direction] for c in swaying)
    ΣM_b:
      value: sum(b.cyclic_moments * (1 + h_c / b.clear_span) for b in framing)
      en: Beams' moments at the axes of the columns
      el: Ροπές των δοκών στους άξονες των υποστυλωμάτων
  yes_no: true
  require: ΣM_b >= 0.55 * (ΣVh - ΣM_base)
  examples:
    - given:
        concrete_building: true
        ductile_concrete: true
        frames_govern.x: true
        building.storeys: [{id: L1, height: 4 m, nearly_fixed: false}]
        members.columns:
          - storey: L1
            role: primary
            at_base: true
            clear_height.x: 2 m
            section.depth.x: 0.5 m
            cyclic_shear.x: 100 kN
            foot_moment.x: 148 kN·m
        members.beams:
          - {role: primary, direction: x, clear_span: 5 m, cyclic_moments: 130 kN·m}
          - {role: secondary, direction: x, clear_span: 5 m, cyclic_moments: 50 kN·m}
      expect: {status: pass, ratio: 0.5846}
    - change: {members.beams: [{role: primary, direction: x, clear_span: 5 m, cyclic_moments: 65 kN·m}]}
      expect: {status: fail, ratio: 1.169}
    - {change: {building.storeys: [{id: L1, height: 2.9 m, nearly_fixed: false}]}, expect: {status: not-applicable}}
