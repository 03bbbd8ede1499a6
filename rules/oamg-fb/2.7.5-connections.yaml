# How the deck is said to be connected to each support, held against the bearings and joints there.

- id: oamg-fb.pier-connection
  clause: 2.7.5(2)
  title: {en: Connection of a pier against its bearings, el: Σύνδεση μεσοβάθρου έναντι των εφεδράνων του}
  basis: text
  note:
    en: >-
      A monolithic pier has no bearing. A pinned one holds the deck in some direction, and one under movable bearings has no fixed bearing.
    el: >-
      Μονολιθικό βάθρο δεν έχει εφέδρανα. Το αρθρωτό συγκρατεί τον φορέα σε κάποια διεύθυνση, ενώ βάθρο με κινητά εφέδρανα δεν έχει σταθερό
      εφέδρανο.
  for: pier
  when:
    - if: count(bearings) > 0 or (deck_connection != 'monolithic' and missing(bridge.bearings))
      else: {en: "It is monolithic, and has no bearing.", el: Η στήριξη είναι μονολιθική και δεν έχει εφέδρανα.}
  let:
    holds:
      value: any(b.held.x or b.held.y for b in bearings) or held_by_link.x or held_by_link.y
      en: A bearing or link holds the deck
      el: Εφέδρανο ή σύνδεσμος συγκρατεί τον φορέα
  require: (deck_connection == 'pinned' and holds) or (deck_connection == 'bearings' and all(b.kind != 'fixed' for b in bearings))
  examples:
    - given: {deck_connection: pinned, links: [], bearings: [{kind: fixed}]}
      expect: {status: pass}
    - {change: {deck_connection: monolithic}, expect: {status: fail}}
    - {change: {deck_connection: monolithic, bearings: []}, expect: {status: not-applicable}}
    - {change: {deck_connection: bearings}, expect: {status: fail}}
    - {change: {bearings: [{kind: sliding, moves_along: both}]}, expect: {status: fail}}
    - {change: {deck_connection: bearings, bearings: [{kind: sliding, moves_along: both}]}, expect: {status: pass}}

- id: oamg-fb.support-connection
  clause: 2.7.5(2)
  title: {en: Connection of an end support against its bearings, el: Σύνδεση ακραίας στήριξης έναντι των εφεδράνων της}
  basis: text
  note:
    en: A monolithic support has no bearing. A pinned one holds the deck along its length, and a movable one does not.
    el: Μονολιθική στήριξη δεν έχει εφέδρανα. Η αρθρωτή συγκρατεί τον φορέα κατά μήκος, ενώ η κινητή όχι.
  for: end_support
  when:
    - if: count(bearings) > 0 or (deck_connection != 'monolithic' and missing(bridge.bearings))
      else: {en: "It is monolithic, and has no bearing.", el: Η στήριξη είναι μονολιθική και δεν έχει εφέδρανα.}
  let:
    holds:
      value: any(b.held.x for b in bearings) or any(l.direction == 'x' and l.purpose == 'no-gap' for l in links)
      en: A bearing or link holds the deck
      el: Εφέδρανο ή σύνδεσμος συγκρατεί τον φορέα
  require: (deck_connection == 'pinned' and holds) or (deck_connection == 'bearings' and not holds)
  examples:
    - given: {deck_connection: bearings, links: [], bearings: [{kind: sliding, moves_along: x}]}
      expect: {status: pass}
    - {change: {deck_connection: monolithic}, expect: {status: fail}}
    - {change: {deck_connection: monolithic, bearings: []}, expect: {status: not-applicable}}
    - {change: {deck_connection: pinned}, expect: {status: fail}}
    - {change: {links: [{direction: x, purpose: no-gap}]}, expect: {status: fail}}
    - {change: {deck_connection: pinned, bearings: [{kind: fixed}]}, expect: {status: pass}}

- id: oamg-fb.support-kind
  clause: 3.2.3(1)
  title: {en: Kind of end support against its wall, el: Είδος ακραίας στήριξης έναντι του τοίχου της}
  basis: text
  note:
    en: Only an abutment is checked for earth pressure, so a support with a wall and backfill must be one.
    el: Μόνο το ακρόβαθρο ελέγχεται σε ωθήσεις γαιών, άρα στήριξη με τοίχο και επίχωση πρέπει να δηλώνεται ως ακρόβαθρο.
  for: end_support
  only: needs_seismic_check and kind != 'abutment'
  require: not given(wall)
  examples:
    - given: {kind: pier}
      expect: {status: pass}
    - {change: {wall.height: 7 m}, expect: {status: fail}}
