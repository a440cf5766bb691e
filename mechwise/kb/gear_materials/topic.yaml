title: Gear steels and allowable stresses
description: Pairs the steels and heat treatments of a pinion and a wheel, and finds the stresses that they allow.
methods: [guide, lectures]
rules: [rules_steels.yaml, rules_hardness.yaml, rules_stresses.yaml, rules_lectures.yaml, rules_measures.yaml]
goal: [allowable_contact_stress, pinion_allowable_bending_stress, wheel_allowable_bending_stress]
summary:
  - title: Pinion
    facts: [pinion_steel, pinion_treatment, pinion_hardness, pinion_rockwell_hardness, pinion_contact_life_factor,
            pinion_allowable_contact_stress, pinion_allowable_bending_stress]
  - title: Wheel
    facts: [wheel_steel, wheel_treatment, wheel_hardness, wheel_rockwell_hardness, wheel_contact_life_factor,
            wheel_allowable_contact_stress, wheel_allowable_bending_stress]
  - {title: Pair, facts: [contact_safety, bending_safety, allowable_contact_stress]}
shapes:
  - {step2.time_share: 0.5}
