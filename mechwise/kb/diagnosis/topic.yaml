title: Diagnosis of failures
description: Goes from what is seen or heard to the likely cause, the criterion to check and the remedies.
rules:
  - rules_elements.yaml
  - rules_gears.yaml
  - rules_belts_and_chains.yaml
  - rules_shafts_and_bearings.yaml
  - rules_keys_and_couplings.yaml
  - rules_joints.yaml
  - rules_other_parts.yaml
goal: [cause, criterion, remedy]
summary:
  - {title: Found, facts: [symptom, element]}
  - {title: Diagnosis, facts: [cause, criterion, remedy]}
