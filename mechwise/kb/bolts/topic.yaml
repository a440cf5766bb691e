title: Bolted joint
description: Chooses the thread, fastener, material and locking of one bolt or a group, finds the preload and the wrench
  torque, and checks strength, stripping, creep, fatigue, impact and vibration.
methods: [r50_54, lectures]
rules:
  - rules_service.yaml
  - rules_choice.yaml
  - rules_material.yaml
  - rules_temperature.yaml
  - rules_loads.yaml
  - rules_pattern.yaml
  - rules_sharing.yaml
  - rules_face.yaml
  - rules_margins.yaml
  - rules_thread.yaml
  - rules_sizing.yaml
  - rules_fitted.yaml
  - rules_row.yaml
  - rules_compliance.yaml
  - rules_base.yaml
  - rules_dynamics.yaml
  - rules_preload.yaml
  - rules_clamping.yaml
  - rules_torque.yaml
  - rules_strength.yaml
  - rules_heat.yaml
  - rules_stripping.yaml
  - rules_cycles.yaml
  - rules_endurance.yaml
  - rules_fatigue.yaml
goal: [load_case, thread, fastener, locking, material, preload, wrench_torque]
parts:
  bolt: {label: bolt, count: numbered(bolt)}
  place: {label: place in the row, count: row_count}
  regime: {label: regime, count: numbered(regime)}
summary:
  - title: Fastener
    facts: [load_case, bolt_count, fastener, thread, property_class, material, coating, lubricant, locking, nut_kind,
            nut_height, engaged_length, shank_diameter, hole_diameter]
  - title: Load and preload
    facts: [bolt_load, impact_force, load_share, preload_for_tightness, preload_for_closure, preload_for_slip,
            thermal_force, preload, design_load, tightening, wrench_torque]
  - title: Strength
    facts: [required_minor_diameter, required_shank_diameter, equivalent_stress, shear_stress, crushing_stress,
            yield_safety, ultimate_safety, amplitude_safety, opening_margin, slip_margin, base_pressure]
shapes:
  - {load_case: untightened, load_character: variable}
  - {load_case: tightened, service_temperature: 80}
  - {load_case: preloaded_axial, bolt3.x: 0, service_temperature: 80}
  - {load_case: combined, bolt3.x: 0, base: concrete}
  - {load_case: combined, bolt3.x: 0, load_character: variable}
  - {load_case: shear_clearance, bolt3.x: 0}
  - {load_case: shear_fitted, bolt3.x: 0}
