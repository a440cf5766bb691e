force:
  label: force on the joint
  symbol: F
  unit: N
  valid: 0 <= value <= 1e9
  ask: What force does the joint carry?
bending_moment: {label: bending moment, symbol: M, unit: N*m, valid: 0 <= value <= 1e8}
bending_plane:
  label: plane of bending
  options: {out_of_plane: across the thickness, in_plane: in the plane of the plate}
  ask: Does the moment bend the plate across its thickness, or in its own plane?
joint:
  label: how the parts meet
  options: {end_to_end: end to end, lap: lapped, corner: at a corner, tee: as a tee}
  ask: How do the parts meet?
section: {label: part that is welded on, options: {plate: plate, angle: angle section, round_bar: round bar}}
thickness:
  label: thickness of the thinner part
  symbol: δ
  unit: mm
  valid: 0.1 <= value <= 500
  ask: How thick is the thinner part?
width: {label: width of the part, symbol: b, unit: mm, valid: 1 <= value <= 1e5, optional: true, tolerance: 0}
diameter:
  label: diameter of the bar
  symbol: d
  unit: mm
  valid: 1 <= value <= 1000
  ask: What is the diameter of the bars?
centroid_distance:
  label: distance of the centroid from the heel
  symbol: e_1
  unit: mm
  valid: 0 < value <= 500
  optional: true
material:
  label: parent metal
  options: [low_carbon_steel, medium_carbon_steel, high_carbon_steel, cast_iron, non_ferrous]
  ask: What are the parts made of?
demands:
  label: special demands on the joint
  type: list
  options: [mass_production, awkward_seams, leak_tight, variable_load, vibration_or_shock, unlike_steels]
allowable_parent_stress:
  label: allowable tension of the parent metal
  symbol: "[σ]_p"
  unit: MPa
  valid: 1 <= value <= 2000
  ask: What tensile stress may the parent metal carry?

process:
  label: welding process
  options:
    manual_arc: manual arc
    automatic_arc: automatic arc
    gas: gas
    resistance_butt: resistance butt
    friction: friction
    spot: spot
    roller_seam: roller seam
  ask: Which welding process?
seam: {label: seam, options: {butt: butt weld, fillet: fillet weld, contact: resistance weld between the sheets}}
edge_preparation:
  label: edge preparation
  options: {square: none, single_bevel: "bevel from one side, 30° on each edge", double_bevel: bevel from both sides}

allowable_stress: {label: allowable stress of the butt weld, symbol: "[σ']", unit: MPa, valid: 1 <= value <= 2000}
required_width: {label: width needed, symbol: b_req, unit: mm}
tensile_stress: {label: tensile stress, symbol: σ_t, unit: MPa}
bending_stress: {label: bending stress, symbol: σ_b, unit: MPa}
normal_stress: {label: stress beside the weld, symbol: σ, unit: MPa}

allowable_shear_stress:
  label: allowable shear stress of the weld
  symbol: "[τ']"
  unit: MPa
  valid: 1 <= value <= 2000
leg: {label: leg of the fillet, symbol: k, unit: mm, valid: 0.1 <= value <= 500, tolerance: 0}
required_length: {label: length of weld needed, symbol: L_req, unit: mm}
shortest_run: {label: shortest sound run of weld, symbol: l_min, unit: mm}
end_length: {label: length of the end weld, symbol: l_1, unit: mm, valid: 0 <= value <= 1e5}
side_length: {label: length of each side weld, symbol: l, unit: mm, valid: 0 <= value <= 1e5}
heel_share: {label: share of the force at the heel, symbol: α, valid: 0.5 <= value < 1}
heel_length: {label: length of the weld at the heel, symbol: l_h, unit: mm, valid: 0 < value <= 1e5}
toe_length: {label: length of the weld at the toe, symbol: l_t, unit: mm, valid: 0 < value <= 1e5}
total_length: {label: total length of weld, symbol: L, unit: mm, valid: 0 < value <= 1e6}
shear_stress: {label: shear stress in the throat, symbol: τ, unit: MPa}
