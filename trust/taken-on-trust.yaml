# Results and claims that can improve a finding while nothing in the submission can contradict them, by pack.
# Reports print this list. docs/trust.md describes the entries and the sweep that keeps them true.

oamg-fb: []

# ----------------------------------------------------------------------------------------------------------------------

en1998: []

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
    en: A column's rotation is held against its shear up to yield. A single step, or a beam's rotation, needs the model.
    el: >-
      Η στροφή υποστυλώματος συγκρίνεται με την τέμνουσά του έως τη διαρροή. Μεμονωμένο βήμα ή στροφή δοκού ελέγχεται μόνο με το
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
