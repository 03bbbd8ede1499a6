# Where a dynamic analysis gives more than the formula, the bearings and their supports are checked for that.
- id: aashto.governing-displacement
  clause: 7.3(c)
  title: {en: Governing displacement of the bearings, el: Κρίσιμη μετατόπιση των εφεδράνων}
  basis: text
  note:
    en: The largest displacement of a time history counts where it exceeds that of the formula.
    el: Η μέγιστη μετατόπιση της ανάλυσης χρονοϊστορίας λαμβάνεται όταν υπερβαίνει εκείνη του τύπου.
  derive: governing_displacement
  symbol: d_max
  unit: in
  value:
    - bearing_displacement if not given(analysis.ground_motions) or analysis.method != 'time-history'
    - max(bearing_displacement, max(analysis.ground_motions.isolator_displacement)) otherwise
  examples:
    - given:
        bearing_displacement: 5 in
        analysis.method: time-history
        analysis.ground_motions: [{id: A, isolator_displacement: 4 in}, {id: B, isolator_displacement: 8 in}]
      expect: {value: 8.00 in}
    - {change: {bearing_displacement: 9 in}, expect: {value: 9.00 in}}
    - {change: {analysis.method: single-mode}, expect: {value: 5.00 in}}

- id: aashto.analysed-strain
  clause: "14.6"
  title: {en: Total shear strain at the displacement of the analysis, el: Ολική διατμητική παραμόρφωση στη μετατόπιση της ανάλυσης}
  basis: text
  for: isolator_type
  when:
    - {if: is_rubber, else: {en: The isolator is not of rubber., el: Ο μονωτήρας δεν είναι ελαστομεταλλικός.}}
    - {if: "analysis.method in ['response-spectrum', 'time-history']", else: {en: The analysis is static., el: Η ανάλυση είναι στατική.}}
  fails_if:
    - if: d >= least_bonded_size
      because: {en: The displacement leaves no overlap of the bonded area.,
          el: Η μετατόπιση δεν αφήνει επικάλυψη της συγκολλημένης επιφάνειας.}
  let:
    d: isolation.stated_design_displacement
    ε_sc: compression_shear_strain(isolator_type, vertical_load.dead + vertical_load.seismic_live, d, least_bonded_size)
    ε_eq: d / rubber_thickness
  require: ε_sc + ε_eq + rotation_shear_strain <= 0.75 * elastomer.elongation_at_break
  examples:
    # S = 18.67, Ar = 439.8 in², so 0.400 + 0.970 + 0.507 against 4.125.
    - given:
        analysis.method: response-spectrum
        isolation.stated_design_displacement: 8 in
        kind: lead-rubber
        bonded_diameter: 28 in
        layer_thickness: 0.375 in
        layer_count: 22
        elastomer: {youngs_modulus: 400 psi, material_constant: 0.73, elongation_at_break: 550 %}
        rotation: 0.004 rad
        vertical_load: {dead: 300 kip, seismic_live: 20 kip}
      expect: {status: pass, utilisation: 0.455}
    - {change: {isolation.stated_design_displacement: 30 in}, expect: {status: fail}}
