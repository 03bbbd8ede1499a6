# Claims that excuse a check and that nothing else in the submission can test. Each question names what it switched off.
- id: en1998.no-neighbours
  clause: 4.4.2.7
  title: {en: No adjacent structure or property line, el: Καμία γειτονική κατασκευή ή όριο ιδιοκτησίας}
  basis: unconfirmed
  when:
    - {if: count(building.neighbours) == 0, else: {en: Seismic joints are listed., el: Δίνονται αντισεισμικοί αρμοί.}}
  concerns: [building.storeys]
  ask:
    en: >-
      No neighbour is listed, so no seismic joint was checked. Does the site plan show the building well clear of every other structure and
      of the property lines?
    el: >-
      Δεν δίνεται γειτονική κατασκευή, οπότε δεν ελέγχθηκε κανένας αντισεισμικός αρμός. Δείχνει το τοπογραφικό ότι το κτίριο απέχει αρκετά
      από κάθε άλλη κατασκευή και από τα όρια της ιδιοκτησίας;
  examples:
    - {given: {building.neighbours: []}, expect: {status: review}}
    - {change: {building.neighbours: [{id: N1}]}, expect: {status: not-applicable}}

- id: en1998.low-property-line
  clause: 4.4.2.7
  title: {en: A property line checked below the top, el: Όριο ιδιοκτησίας που ελέγχεται χαμηλότερα από την κορυφή}
  basis: unconfirmed
  for: neighbour
  only: kind == 'property-line' and count(after(storey)) > 0
  ask:
    en: The distance to this property line was not checked for the storeys above the one named. Are they set back from it?
    el: Η απόσταση από το όριο αυτό δεν ελέγχθηκε για τους ορόφους πάνω από εκείνον που δηλώνεται. Βρίσκονται σε εσοχή ως προς αυτό;
  examples:
    - {given: {building.storeys: [{id: L1}, {id: L2}], kind: property-line, storey: L1}, expect: {status: review}}
    - {change: {storey: L2}, expect: {status: not-applicable}}

- id: en1998.tolerant-elements
  clause: 4.4.3.2(1)
  title: {en: Non-structural elements that tolerate drift, el: Μη φέροντα στοιχεία που ανέχονται τη μετακίνηση}
  basis: secondary
  when:
    - if: building.non_structural_elements != 'brittle'
      else: {en: The strictest limit on drift is used., el: Εφαρμόζεται το αυστηρότερο όριο σχετικής μετακίνησης.}
  ask:
    en: >-
      The limit on drift for brittle elements was not applied. Are all partitions, cladding and glazing ductile, or free of the structure's
      deformation, as claimed?
    el: >-
      Δεν εφαρμόστηκε το όριο σχετικής μετακίνησης για ψαθυρά στοιχεία. Είναι όλα τα διαχωριστικά, οι επενδύσεις και τα υαλοστάσια πλάστιμα
      ή ανεξάρτητα από τις παραμορφώσεις του φορέα, όπως δηλώνεται;
  examples:
    - {given: {building.non_structural_elements: ductile}, expect: {status: review}}
    - {change: {building.non_structural_elements: brittle}, expect: {status: not-applicable}}

- id: en1998.no-infills
  clause: 4.3.6.1
  title: {en: No masonry infills, el: Καμία τοιχοπλήρωση}
  basis: unconfirmed
  when:
    - if: building.masonry_infills == 'none'
      else: {en: The building is said to have infills., el: Δηλώνεται ότι το κτίριο έχει τοιχοπληρώσεις.}
  ask:
    en: >-
      No infills are declared, so soft storeys, torsion from infills and their effects on the columns were not checked. Do the architectural
      drawings show no masonry in contact with the frames?
    el: >-
      Δεν δηλώνονται τοιχοπληρώσεις, οπότε δεν ελέγχθηκαν μαλακοί όροφοι, στρέψη λόγω τοιχοπληρώσεων και οι επιδράσεις τους στα
      υποστυλώματα. Δείχνουν τα αρχιτεκτονικά σχέδια ότι καμία τοιχοποιία δεν εφάπτεται στα πλαίσια;
  examples:
    - {given: {building.masonry_infills: none}, expect: {status: review}}
    - {change: {building.masonry_infills: uniform-in-plan}, expect: {status: not-applicable}}

- id: en1998.second-order-analysis
  clause: 4.4.2.2(3), (4)
  title: {en: Second-order analysis, el: Ανάλυση δευτέρας τάξεως}
  basis: secondary
  when:
    - if: analysis.second_order_effects == 'analysed'
      else: {en: No second-order analysis is claimed., el: Δεν δηλώνεται ανάλυση δευτέρας τάξεως.}
    - if: θ_max > sensitivity_limits['ignored'].θ_max
      else: {en: Second-order effects may be ignored., el: Τα φαινόμενα δευτέρας τάξεως μπορούν να αγνοηθούν.}
  let:
    θ_max: max(max(level.drift_sensitivity.x, level.drift_sensitivity.y) for level in building.storeys)
  ask:
    en: >-
      The limits on θ for a first-order analysis were not applied. Do the submitted forces and drifts come from a second-order analysis, at
      the design displacements?
    el: >-
      Δεν εφαρμόστηκαν τα όρια του θ για ανάλυση πρώτης τάξεως. Προέρχονται τα εντατικά μεγέθη και οι μετακινήσεις από ανάλυση δευτέρας
      τάξεως, στις μετακινήσεις σχεδιασμού;
  examples:
    - given: {analysis.second_order_effects: analysed, building.storeys: [{drift_sensitivity: {x: 0.05, y: 0.25}}]}
      expect: {status: review}
    - {change: {building.storeys: [{drift_sensitivity: {x: 0.05, y: 0.09}}]}, expect: {status: not-applicable}}

- id: en1998.no-vertical-component
  clause: 4.3.3.5.2(1)
  title: {en: No member sensitive to the vertical component, el: Κανένα μέλος ευαίσθητο στην κατακόρυφη συνιστώσα}
  basis: unconfirmed
  when:
    - if: vertical_ground_acceleration > 0.25 g
      else:
        en: The vertical ground acceleration is too low to matter.
        el: Η κατακόρυφη εδαφική επιτάχυνση είναι αρκετά μικρή ώστε να αγνοηθεί.
    - {if: not analysis.vertical_component, else: {en: The vertical component is applied., el: Εφαρμόζεται η κατακόρυφη συνιστώσα.}}
  ask:
    en: >-
      The vertical component was left out, though it is strong here. Do the drawings show no span of 20 m, no cantilever over 5 m, no
      prestressed member and no beam that supports a column?
    el: >-
      Η κατακόρυφη συνιστώσα παραλείφθηκε, αν και εδώ είναι ισχυρή. Δείχνουν τα σχέδια ότι δεν υπάρχει άνοιγμα 20 m, πρόβολος άνω των 5 m,
      προεντεταμένο μέλος ή δοκός που φέρει υποστύλωμα;
  examples:
    - {given: {vertical_ground_acceleration: 0.26 g, analysis.vertical_component: false}, expect: {status: review}}
    - {change: {vertical_ground_acceleration: 0.25 g}, expect: {status: not-applicable}}

- id: en1998.magnified-planar-effects
  clause: 4.3.3.1(9)
  title: {en: Magnified effects of planar models, el: Προσαυξημένα μεγέθη επίπεδων προσομοιωμάτων}
  basis: unconfirmed
  when:
    - if: analysis.model == 'planar' and given(analysis.planar_magnification) and not plan_regularity
      else: {en: No magnification stands in for the condition on torsion., el: Καμία προσαύξηση δεν υποκαθιστά τη συνθήκη της στρέψης.}
  let:
    f_pl: analysis.planar_magnification
  ask:
    en: This factor can excuse the planar models from the condition on the torsional radius. Do the submitted forces and drifts include it?
    el: >-
      Ο συντελεστής αυτός μπορεί να απαλλάξει τα επίπεδα προσομοιώματα από τη συνθήκη της ακτίνας δυστρεψίας. Τον περιλαμβάνουν τα εντατικά
      μεγέθη και οι μετακινήσεις της μελέτης;
  examples:
    - {given: {analysis: {model: planar, planar_magnification: 1.25}, plan_regularity: false}, expect: {status: review}}
    - {change: {analysis.model: spatial}, expect: {status: not-applicable}}

- id: en1998.no-appendages
  clause: 4.3.5.1
  title: {en: No non-structural element whose failure is a risk, el: Κανένα προσάρτημα του οποίου η αστοχία είναι επικίνδυνη}
  basis: text
  when:
    - {if: count(building.appendages) == 0, else: {en: Non-structural elements are listed., el: Δίνονται προσαρτήματα.}}
  concerns: [building.storeys]
  ask:
    en: None is listed, so no parapet, chimney, tank or cladding was checked for its seismic force. Has the building none?
    el: >-
      Δεν δίνεται κανένα, οπότε δεν ελέγχθηκε για τη σεισμική του δύναμη κανένα στηθαίο, καπνοδόχος, δεξαμενή ή επένδυση. Πράγματι δεν έχει
      κανένα το κτίριο;
  examples:
    - {given: {building.appendages: []}, expect: {status: review}}
    - {change: {building.appendages: [{id: A1}]}, expect: {status: not-applicable}}

- id: en1998.independent-occupancy
  clause: 4.2.4(2)
  title: {en: Storeys occupied independently, el: Όροφοι με μη συσχετισμένη χρήση}
  basis: text
  when:
    - if: any((given(s.occupancy) or s.use_category in ['A', 'B', 'C']) and s.occupancy == 'independent' for s in building.storeys)
      else: {en: No storey is said to be occupied independently., el: Κανένας όροφος δεν δηλώνεται με μη συσχετισμένη χρήση.}
  concerns: [building.storeys.occupancy]
  ask:
    en: >-
      The imposed loads of some storeys enter the seismic mass with the lowest factor φ. Are those storeys really occupied independently of
      the others?
    el: >-
      Τα επιβαλλόμενα φορτία ορισμένων ορόφων συμμετέχουν στη σεισμική μάζα με τον μικρότερο συντελεστή φ. Χρησιμοποιούνται πράγματι οι
      όροφοι αυτοί ανεξάρτητα από τους υπόλοιπους;
  examples:
    - {given: {building.storeys: [{occupancy: independent}]}, expect: {status: review}}
    - {change: {building.storeys: [{occupancy: roof}]}, expect: {status: not-applicable}}

- id: en1998.squared-components
  clause: 4.3.3.5.1(2)
  title: {en: Components combined by the root of their squares, el: Συνιστώσες συνδυασμένες με τη ρίζα του αθροίσματος των τετραγώνων}
  basis: secondary
  when:
    - if: analysis.method != 'time-history' and analysis.component_combination == 'srss'
      else: {en: The components are not combined in this way., el: Οι συνιστώσες δεν συνδυάζονται με αυτόν τον τρόπο.}
  ask:
    en: >-
      The rows were not checked for an accompanying component. Does each force hold both horizontal components, with the forces that act
      together with it?
    el: >-
      Οι γραμμές δεν ελέγχθηκαν ως προς τη συνοδεύουσα συνιστώσα. Περιέχει κάθε εντατικό μέγεθος και τις δύο οριζόντιες συνιστώσες, μαζί με
      τα μεγέθη που δρουν ταυτόχρονα;
  examples:
    - {given: {analysis: {method: response-spectrum, component_combination: srss}}, expect: {status: review}}
    - {change: {analysis.component_combination: percentage}, expect: {status: not-applicable}}
