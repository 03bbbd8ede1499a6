# The reader of a model asks for these by name, to form masses and seismic combinations from the designer's load cases.
- id: en1998-action.quasi-permanent-share
  clause: EN 1990 6.4.3.4
  title: {en: Share of the imposed load that acts with the earthquake, el: Ποσοστό του επιβαλλόμενου φορτίου που δρα μαζί με τον σεισμό}
  basis: text
  for: storey
  derive: quasi_permanent_share
  symbol: ψ_2
  value: quasi_permanent_factor(use_category)
  examples:
    - {given: {id: L1, use_category: C}, expect: {value: 0.60}}

- id: en1998-action.further-quasi-permanent-share
  clause: EN 1990 6.4.3.4
  title: {en: Share of a further load that acts with the earthquake, el: Ποσοστό πρόσθετου φορτίου που δρα μαζί με τον σεισμό}
  basis: text
  for: further_load
  derive: quasi_permanent_share
  symbol: ψ_2
  value: quasi_permanent_factor(category)
  examples:
    - {given: {storey: {id: L1}, category: E}, expect: {value: 0.80}}

- id: en1998-action.mass-share
  clause: 3.2.4(2)
  title: {en: Share of the imposed load that counts as mass, el: Ποσοστό του επιβαλλόμενου φορτίου που λογίζεται ως μάζα}
  basis: text
  for: storey
  derive: mass_share
  symbol: ψ_E
  value: occupancy_factor(use_category, occupancy) * quasi_permanent_factor(use_category)
  examples:
    - {given: {id: L1, use_category: C, occupancy: correlated}, expect: {value: 0.480}}

- id: en1998-action.further-mass-share
  clause: 3.2.4(2)
  title: {en: Share of a further load that counts as mass, el: Ποσοστό πρόσθετου φορτίου που λογίζεται ως μάζα}
  basis: text
  for: further_load
  derive: mass_share
  symbol: ψ_E
  value: occupancy_factor(category, storey.occupancy) * quasi_permanent_factor(category)
  examples:
    - {given: {storey: {id: L1, occupancy: independent}, category: A}, expect: {value: 0.150}}

- id: en1998-action.accompanying-share
  clause: 4.3.3.5.1(3)
  title: {en: Share of the accompanying horizontal component, el: Ποσοστό της συνοδεύουσας οριζόντιας συνιστώσας}
  basis: secondary
  derive: accompanying_share
  symbol: λ_E
  unit: "%"
  value: 30 %
  examples:
    - {given: {}, expect: {value: 30.0 %}}
