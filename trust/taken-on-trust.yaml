# Results and claims that can improve a finding while nothing in the submission can contradict them, by pack.
# Reports print this list. docs/trust.md describes the entries and the sweep that keeps them true.

oamg-fb: []

# ----------------------------------------------------------------------------------------------------------------------

en1998: []

# ----------------------------------------------------------------------------------------------------------------------

fema356: []

aashto: []

assessment: []
