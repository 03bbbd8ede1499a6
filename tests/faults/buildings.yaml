# More edits of the released office building, each pinned to the rule that must catch it.
- name: storey-loads-understated
  base: examples/office-building
  why: The slab and members of L2 weigh some 2700 kN, and its permanent load is said to be 2550 kN.
  finding: {rule: en1998.light-floor, subject: L2, status: review}

- name: storey-loads-below-own-weight
  base: examples/office-building
  why: The members of L2 and half its slab weigh some 1970 kN, and its permanent load is said to be 1488 kN.
  finding: {rule: en1998.own-weight, subject: L2, status: fail}

- name: imposed-loads-left-out
  base: examples/office-building
  why: An office floor of 397 m² has no imposed load.
  finding: {rule: en1998.low-imposed-load, subject: L2, status: review}
