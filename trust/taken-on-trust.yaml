# Results and claims that can improve a finding while nothing in the submission can contradict them, by pack.
# Reports print this list. docs/trust.md describes the entries and the sweep that keeps them true.

oamg-fb:
  - fields:
      - abutment_wall.horizontal_resistance
      - abutment_wall.overturning_resistance
      - pier_foundation.bearing_resistance
      - pier_foundation.horizontal_resistance
      - pile.tension_resistance
      - pile.bearing_resistance
    only: [raised]
    en: The submission holds neither the sizes of the foundations nor the strength of the soil.
    el: Η υποβολή δεν περιέχει τις διαστάσεις των θεμελίων ούτε την αντοχή του εδάφους.
  - fields:
      - abutment_stem.moment_resistance
      - abutment_stem.shear_resistance
      - protected_member.moment_resistance
      - protected_member.shear_resistance
    only: [raised]
    en: The submission holds no reinforcement of abutments, deck, caps or footings.
    el: Η υποβολή δεν περιέχει τον οπλισμό των ακροβάθρων, του φορέα, των δοκών έδρασης και των πεδίλων.
  - fields:
      - pier_steel.moment_resistance
      - pier_steel.shear_resistance
      - pier_steel.flange_class
      - pier_steel.web_class
      - bridge_link.resistance
      - link_slab.sagging_resistance
      - link_slab.hogging_resistance
      - link_slab.permanent_shear
      - link_slab.shear_resistance
    en: The submission holds no plates of steel piers, and no details of links or link slabs.
    el: Η υποβολή δεν περιέχει τα ελάσματα των χαλύβδινων βάθρων ούτε λεπτομέρειες των συνδέσμων και των πλακών συνέχειας.
  - fields: [abutment_stem.stated_moment, abutment_stem.stated_shear, frame_loads.translation, frame_loads.rotation]
    en: They come from the frame of a deck fixed to its abutments, which is not analysed again.
    el: Προέρχονται από το πλαίσιο φορέα συνδεδεμένου σταθερά με τα ακρόβαθρα, το οποίο δεν επιλύεται εκ νέου.
  - fields:
      - protected_member.permanent_moment
      - protected_member.seismic_moment
      - protected_member.permanent_shear
      - protected_member.seismic_shear
    only: [lowered]
    en: The place of each section is not given. Only the greatest forces of the deck, caps and footings are held against the piers.
    el: Η θέση κάθε διατομής δεν δίνεται. Μόνο οι μέγιστες εντάσεις φορέα, κεφαλόδεσμων και πεδίλων συγκρίνονται με τα βάθρα.
  - fields: [pile.permanent_moment, pile.permanent_shear, pile.seismic_moment]
    only: [lowered]
    en: >-
      They depend on the soil's springs and the layout of the piles, which are not given. Only a lower bound of the seismic moment is
      checked.
    el: >-
      Εξαρτώνται από τα ελατήρια του εδάφους και τη διάταξη των πασσάλων, που δεν δίνονται. Ελέγχεται μόνο ένα κάτω όριο της σεισμικής
      ροπής.
  - fields: [pile.seismic_axial, pile.seismic_shear]
    only: [singly]
    en: >-
      Neither the layout of the piles nor their number under an end support is given. A pier's shear bounds its piles' shears, but its moment
      bounds their axial forces only roughly.
    el: >-
      Δεν δίνεται η διάταξη των πασσάλων ούτε το πλήθος τους σε ακραία στήριξη. Η τέμνουσα μεσοβάθρου οριοθετεί τις τέμνουσες των πασσάλων
      του, ενώ η ροπή του οριοθετεί τις αξονικές δυνάμεις τους μόνο χονδρικά.
  - fields: [bearing.seismic_force, bearing.vertical_load]
    only: [singly]
    en: Only the sums over the supports are tested. A small support's share of the weight or of the force needs a model of the deck.
    el: Ελέγχονται μόνο τα αθροίσματα των στηρίξεων. Το μερίδιο μιας μικρής στήριξης στο βάρος ή στη δύναμη απαιτεί προσομοίωμα του φορέα.
  - fields: [movement.permanent, movement.thermal]
    only: [lowered]
    en: >-
      Prestress, creep and design temperatures are not given. Bearings and joints are held only against each other and a least temperature.
    el: >-
      Η προένταση, ο ερπυσμός και οι θερμοκρασίες σχεδιασμού δεν δίνονται. Εφέδρανα και αρμοί συγκρίνονται μόνο μεταξύ τους και με μια
      ελάχιστη θερμοκρασία.
  - fields:
      - spectrum_ordinate.acceleration
      - bridge.stated_mass
      - pier_water.stated_mass
      - construction_stage.stated_acceleration
      - hinge.capacity_axial_force
      - hinge_force.other_moment
      - hinge_force.stated_capacity_shear
      - abutment_wall.accepted_displacement
    only: [raised]
    en: A figure above the one required is accepted. It errs on the safe side.
    el: Τιμή μεγαλύτερη από την απαιτούμενη γίνεται δεκτή, επειδή είναι προς την πλευρά της ασφάλειας.
  - fields: [hinge_force.stated_moment_resistance, abutment_wall.behaviour_factor]
    only: [lowered]
    en: A figure below the one allowed is accepted. A steel pier's resistance is taken as stated.
    el: Τιμή μικρότερη από την επιτρεπόμενη γίνεται δεκτή. Η αντοχή χαλύβδινου βάθρου λαμβάνεται όπως δηλώνεται.
  - fields: [bridge.modal_forces, modal_force.moment, seismic_effect.shear]
    only: [emptied, lowered]
    en: They only test the combined forces, which are also held against equilibrium.
    el: Χρησιμεύουν μόνο στον έλεγχο των συνδυασμένων μεγεθών, τα οποία ελέγχονται και ως προς την ισορροπία.
  - fields: [pile.capacity_designed]
    only: ["false"]
    en: 4.2.1(8) lets the designer confine a pile instead, and that confinement is checked.
    el: Η 4.2.1(8) επιτρέπει εναλλακτικά την περίσφιγξη του πασσάλου, η οποία και ελέγχεται.

# ----------------------------------------------------------------------------------------------------------------------

en1998:
  - fields: [analysis.stiffness_ratio, analysis.accidental_eccentricity, analysis.diaphragms, storey.infill_magnification]
    en: These describe the designer's model, and the tables of results do not show them.
    el: Περιγράφουν το προσομοίωμα της μελέτης, και οι πίνακες αποτελεσμάτων δεν τα δείχνουν.
  - fields: [spectrum_ordinate.acceleration, storey.stated_mass]
    only: [raised]
    en: That the analysis used more than the code asks for is not tested. Its results are held against the code's spectrum and masses.
    el: >-
      Δεν ελέγχεται ότι η ανάλυση χρησιμοποίησε περισσότερο από όσο ζητά ο κανονισμός. Τα αποτελέσματά της συγκρίνονται με το φάσμα και τις
      μάζες του κανονισμού.
  - fields: [analysis.second_order_effects]
    only: [amplified, analysed]
    en: The reviewer is asked about this only where θ passes 0.1. Below that it decides nothing.
    el: Ο ελεγκτής ερωτάται σχετικά μόνο όταν το θ υπερβαίνει το 0,1. Κάτω από την τιμή αυτή δεν κρίνει τίποτα.
  - fields: [storey.eccentricity]
    en: Only the positions of the vertical members could test it, and they are optional.
    el: Μόνο οι θέσεις των κατακόρυφων στοιχείων θα μπορούσαν να την ελέγξουν, και είναι προαιρετικές.
  - fields: [storey.torsional_radius]
    only: [singly]
    en: The radii are held against the plan, the modes and the stiffness of all storeys together, which one storey changes too little.
    el: Οι ακτίνες συγκρίνονται με την κάτοψη, τις ιδιομορφές και τη δυσκαμψία όλων των ορόφων μαζί, τα οποία ένας όροφος επηρεάζει ελάχιστα.
  - fields: [beam_force.shear]
    only: [singly]
    en: Envelopes do not show whether one beam bends in single or double curvature, so the beams' shears are tested together.
    el: Οι περιβάλλουσες δεν δείχνουν αν μία δοκός κάμπτεται με απλή ή διπλή καμπυλότητα, οπότε οι τέμνουσες των δοκών ελέγχονται αθροιστικά.
  - fields: [storey.drift_ratio]
    only: [singly]
    en: Where walls act with frames, statics only bound one storey's drift. It is tested with the rest.
    el: >-
      Όπου τοιχώματα συνεργάζονται με πλαίσια, η στατική δίνει μόνο όρια για τη σχετική μετακίνηση ενός ορόφου.
      Ελέγχεται μαζί με τις υπόλοιπες.
  - fields: [column_force.moment]
    only: [raised]
    en: That columns' moments are larger than the analysis gave is not tested. The columns are checked for them.
    el: Δεν ελέγχεται αν οι ροπές των υποστυλωμάτων είναι μεγαλύτερες από της ανάλυσης. Τα υποστυλώματα ελέγχονται με αυτές.
  - fields: [storey.rigid_floor_displacement, storey.flexible_floor_displacement, building.base_zone_shear_share]
    en: They come from a further analysis, of which nothing else is submitted.
    el: Προέρχονται από πρόσθετη ανάλυση, από την οποία δεν υποβάλλεται τίποτε άλλο.
  - fields: [foundation_resistances.axial, foundation_resistances.shear, tie_beam.axial_resistance]
    en: The submission holds no soil strengths, and does not tie a foundation or a tie beam to its section.
    el: Η υποβολή δεν περιέχει αντοχές εδάφους, ούτε αντιστοιχίζει θεμέλιο ή συνδετήρια δοκό στη διατομή τους.
  - fields: [diaphragm_section.failure_mode, diaphragm_section.force, diaphragm_section.resistance]
    en: The submission gives neither the place of these sections nor the bars of the slabs.
    el: Η υποβολή δεν δίνει ούτε τη θέση των τομών αυτών ούτε τον οπλισμό των πλακών.
  - fields: [neighbour.displacement]
    en: The neighbour's own design is not submitted.
    el: Η μελέτη του γειτονικού κτιρίου δεν υποβάλλεται.
  - fields: [appendage.vital, appendage.period, appendage.resistance]
    en: The submission does not describe these elements or their fixings.
    el: Η υποβολή δεν περιγράφει τα στοιχεία αυτά ούτε τις στηρίξεις τους.
  - fields: [column.infill]
    only: [singly]
    en: The infills are held against each storey, but only the drawings show which column they touch.
    el: Οι τοιχοπληρώσεις αντιπαραβάλλονται ανά όροφο, αλλά μόνο τα σχέδια δείχνουν σε ποιο υποστύλωμα εφάπτονται.
  - fields: [column_force.axial_force]
    only: [singly]
    en: Axial forces are held against the storey's load and the column above, which one row changes too little.
    el: Οι αξονικές δυνάμεις συγκρίνονται με το φορτίο του ορόφου και με το υπερκείμενο υποστύλωμα, τα οποία μία γραμμή επηρεάζει ελάχιστα.
  - fields: [wall_force.axial_force]
    en: Only the sum of a storey's axial forces is tested. The walls' share of it would need their tributary areas.
    el: >-
      Ελέγχεται μόνο το άθροισμα των αξονικών δυνάμεων του ορόφου. Για το μερίδιο των τοιχωμάτων θα χρειάζονταν οι επιφάνειες επιρροής τους.

# ----------------------------------------------------------------------------------------------------------------------

fema356:
  - fields: [isolation.stated_design_displacement, isolation.stated_total_design_displacement, isolation.stated_substructure_shear,
      isolation.stated_superstructure_shear, isolated_component.design_force]
    only: [raised]
    en: Each is held against the least that the code asks. That the members were designed for it is not checked.
    el: Καθένα συγκρίνεται με το ελάχιστο που ζητεί ο κανονισμός. Δεν ελέγχεται ότι τα μέλη σχεδιάστηκαν πράγματι γι' αυτό.
  - fields: [isolator_type.displacement_capacity, stable_load.maximum]
    only: [raised]
    en: They are the maker's figures. The prototype tests must reach what the code asks; beyond that nothing confirms them.
    el: Είναι τιμές του κατασκευαστή. Οι δοκιμές πρωτοτύπων πρέπει να φθάνουν όσα ζητεί ο κανονισμός· πέρα από αυτά δεν επιβεβαιώνονται.
  - fields: [isolation.wind_base_shear]
    only: [lowered]
    en: The submission holds no wind data from which to work it out.
    el: Η υποβολή δεν περιέχει στοιχεία ανέμου από τα οποία να υπολογίζεται.
  - fields: [isolator_load.live, isolator_load.seismic]
    only: [singly]
    en: Only their sums are held against the weight and the overturning moment, and not each type's share.
    el: Με το βάρος και τη ροπή ανατροπής συγκρίνονται μόνο τα αθροίσματά τους και όχι το μερίδιο κάθε τύπου.
  - fields: [analysis.fixed_base_period, isolation.vertical_displacement, isolated_component.peak_acceleration,
      isolated_component.conventional_force]
    en: They need a model of the superstructure or of the component, which the submission does not hold.
    el: Απαιτούν προσομοίωμα της ανωδομής ή του προσαρτήματος, το οποίο δεν περιέχει η υποβολή.
  - fields: [isolation.eccentricity]
    en: Only the isolators' positions and the centre of mass can test it, where they are given.
    el: Ελέγχεται μόνο από τις θέσεις των μονωτήρων και το κέντρο μάζας, όπου δίνονται.
  - fields: [isolation.analysed_total_displacement, isolation.results_scale, ground_motion.isolator_displacement, restraint.force_demand,
      restraint.displacement_demand, restraint.added_vertical_load]
    en: The dynamic analysis is not run again. The code's formulas set a floor under the isolators' displacements only.
    el: Η δυναμική ανάλυση δεν επαναλαμβάνεται. Οι τύποι του κανονισμού θέτουν κάτω όριο μόνο στις μετακινήσεις των μονωτήρων.
  - fields: [isolation.modal_damping, isolation.orthogonal_share, isolation.added_viscous_damping]
    en: The settings are held against the code. That the analysis used them is not checked.
    el: Οι παράμετροι συγκρίνονται με τον κανονισμό. Δεν ελέγχεται ότι χρησιμοποιήθηκαν πράγματι στην ανάλυση.

aashto:
  - fields: [isolation.stated_substructure_shear, substructure.stated_design_force, isolator_type.stated_connection_force]
    only: [raised]
    en: Each is held against the least that the code asks. That the members were designed for it is not checked.
    el: Καθένα συγκρίνεται με το ελάχιστο που ζητεί ο κανονισμός. Δεν ελέγχεται ότι τα μέλη σχεδιάστηκαν πράγματι γι' αυτό.
  - fields: [isolator_type.displacement_capacity, isolator_type.vertical_capacity, stable_load.maximum]
    only: [raised]
    en: They are the maker's figures. The prototype tests must reach what the code asks; beyond that nothing confirms them.
    el: Είναι τιμές του κατασκευαστή. Οι δοκιμές πρωτοτύπων πρέπει να φθάνουν όσα ζητεί ο κανονισμός· πέρα από αυτά δεν επιβεβαιώνονται.
  - fields: [isolation.non_seismic_force, isolator_type.service_displacement, isolator_type.rotation, isolator_load.live,
      isolator_load.seismic]
    only: [lowered]
    en: They need the deck's geometry and its wind, traffic and thermal actions, which the submission does not hold.
    el: Απαιτούν τη γεωμετρία του φορέα και τις δράσεις ανέμου, κυκλοφορίας και θερμοκρασίας, τις οποίες δεν περιέχει η υποβολή.
  - fields: [isolation.non_seismic_displacement_limit]
    only: [raised]
    en: The guide leaves this limit to the engineer.
    el: Οι οδηγίες αφήνουν το όριο αυτό στην κρίση του μηχανικού.
  - fields: [isolation.orthogonal_share, isolation.modal_damping]
    en: The settings are held against the code. That the analysis used them is not checked.
    el: Οι παράμετροι συγκρίνονται με τον κανονισμό. Δεν ελέγχεται ότι χρησιμοποιήθηκαν πράγματι στην ανάλυση.
  - fields: [ground_motion.isolator_displacement]
    en: The time history is not run again. The guide's formula sets a floor under its displacement.
    el: Η ανάλυση χρονοϊστορίας δεν επαναλαμβάνεται. Ο τύπος των οδηγιών θέτει κάτω όριο στη μετατόπισή της.

assessment:
  - fields: [storey.stated_mass, storey.drift, plan_point.elastic_displacement]
    only: [singly]
    en: They are tested together, against the period and the roof's displacement. One wrong value can lie within the margin.
    el: >-
      Ελέγχονται στο σύνολό τους, έναντι της ιδιοπεριόδου και της μετακίνησης της οροφής. Μία λανθασμένη τιμή μπορεί να βρίσκεται εντός του
      περιθωρίου.
  - fields: [member_end.axial_force]
    en: The submission holds no tributary areas from which to work it out.
    el: Η υποβολή δεν περιέχει επιφάνειες επιρροής από τις οποίες να υπολογίζεται.
  - fields: [member_step.rotation]
    only: [singly]
    en: >-
      A column's rotation is held against its shear up to yield, and in the lowest storey against the drift. A single step, or a beam's
      rotation, needs the model.
    el: >-
      Η στροφή υποστυλώματος συγκρίνεται με την τέμνουσά του έως τη διαρροή και, στον κατώτατο όροφο, με τη σχετική μετακίνηση.
      Μεμονωμένο βήμα ή στροφή δοκού ελέγχεται μόνο με το
      προσομοίωμα.
  - fields: [assessment.methods, assessment.adopted_method]
    en: The designer may choose among the methods. Each one listed is recomputed.
    el: Ο μελετητής επιλέγει ελεύθερα μεταξύ των μεθόδων. Όσες δηλώνονται επανυπολογίζονται.
  - fields: [member_end.role]
    only: [primary]
    en: The designer chooses the secondary members, and the reviewer is asked about them.
    el: Τα δευτερεύοντα μέλη τα επιλέγει ο μελετητής, και ο ελεγκτής ερωτάται γι' αυτά.
  - fields: [pushover.displacement_capacity]
    only: [raised]
    en: A point later than the first member's limit is allowed if justified. The members are checked at the target in any case.
    el: Σημείο πέρα από το όριο του πρώτου μέλους επιτρέπεται, εφόσον αιτιολογείται. Τα μέλη ελέγχονται πάντως στη στοχευόμενη μετακίνηση.
  - fields: [pushover.stated_target, modal_pushover.stated_target]
    only: [raised]
    en: It is held against the recomputed target. That stated demands were read at it is not checked.
    el: >-
      Συγκρίνεται με τη στοχευόμενη μετακίνηση που επανυπολογίζεται. Δεν ελέγχεται ότι οι δηλωμένες απαιτήσεις ελήφθησαν πράγματι σε αυτήν.
  - fields: [member_end.yield_rotation, member_end.ultimate_rotation, member_end.yield_moment, member_end.shear_resistance]
    en: They are recomputed only for an end that has a section.
    el: Επανυπολογίζονται μόνο για άκρο μέλους με διατομή.
  - fields: [member_end.rotation_demand, member_end.shear_demand, storey.drift_demand, modal_storey_step.drift]
    en: The pushover is not run again, so statics and the roof's displacement bound them only roughly.
    el: Η ανελαστική ανάλυση δεν επαναλαμβάνεται, οπότε η ισορροπία και η μετακίνηση της οροφής τα οριοθετούν μόνο χονδρικά.
