- {clause: "1", treatment: checked, rules: [model-contradiction, model-override], en: The submission against its model, el: Η υποβολή έναντι του προσομοιώματός της}
- clause: "2"
  treatment: judgement
  rules: [model-placeholder-bars, model-loads, model-omission, model-unchecked-members, model-estimate]
  en: What the model leaves open
  el: Όσα αφήνει ανοικτά το προσομοίωμα
