title: Shaft seal
description: Chooses the seal where a shaft leaves its housing, with the size of a lip seal and what it needs of the
  shaft.
methods: [guide]
goal: [seal_type, rubbing_speed]
summary:
  - title: Seal
    facts: [seal_type, rubbing_speed, seal_size, seal_bore, outer_diameter, width, dust_lip, rubber, shaft_field,
            housing_field, shaft_roughness]
