title: Form of a wheel
description: Chooses the form and the blank of a cylindrical, bevel or worm wheel, and proportions its hub, disc and
  rim.
methods: [lectures]
rules: [rules_form.yaml, rules_sizes.yaml, rules_drawing.yaml]
goal: [form, blank]
summary:
  - title: Wheel
    facts: [form, blank, rim_joint, hub_diameter, hub_length, rim_thickness, center_ring_thickness, rim_bore,
            disc_thickness, hole_circle_diameter, hole_diameter, chamfer]
