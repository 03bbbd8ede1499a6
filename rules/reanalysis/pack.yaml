id: reanalysis
title: {en: The structural model, el: Το προσομοίωμα}
edition: {en: CodeCheck's own checks, el: Έλεγχοι του ίδιου του CodeCheck}
notice:
  en: These checks belong to no code. Their margins are CodeCheck's own.
  el: Οι έλεγχοι αυτοί δεν ανήκουν σε κανονισμό. Τα περιθώριά τους είναι του CodeCheck.
