# The load case and the conditions of service, and what each method cannot take.

- id: bolts-only-pulled-apart
  when: (given(axial_load) or given(pressure) or given(moment_x) or given(moment_y))
    and not (given(shear_force_x) or given(shear_force_y) or given(in_plane_torque))
  offer: {load_case: [preloaded_axial]}
  because: Bolts that hold parts together against a pull are tightened first, so that the joint never opens.
  source: lectures, formula 14.18

- id: bolts-pulled-and-sheared
  when: (given(axial_load) or given(pressure) or given(moment_x) or given(moment_y))
    and (given(shear_force_x) or given(shear_force_y) or given(in_plane_torque))
  offer: {load_case: [combined]}
  because: A bracket must neither open nor slip, and either condition can set the preload.
  source: lectures, formulas 15.11 and 15.12

- id: fitted-bolts-are-surer
  when: >-
    'high_reliability' in demands and (given(shear_force_x) or given(shear_force_y) or given(in_plane_torque))
    and not (given(axial_load) or given(pressure) or given(moment_x) or given(moment_y))
  offer: {load_case: [shear_fitted]}
  because: A shank that fills its hole carries the load whatever becomes of the preload and the friction.
  source: lectures, section 14.9

- id: clearance-bolts-are-cheaper
  when: (given(shear_force_x) or given(shear_force_y) or given(in_plane_torque))
    and not (given(axial_load) or given(pressure) or given(moment_x) or given(moment_y))
  offer: {load_case: [shear_clearance, shear_fitted]}
  because: Drilled holes cost less than reamed ones, so friction is tried first. Fitted bolts serve where it needs too
    large a bolt.
  source: r50_54, clause 3.1.1

- id: stated-load-case
  when: given(load_case)
  offer: {load_case: [untightened, tightened, preloaded_axial, shear_clearance, shear_fitted, combined]}
  because: The designer knows how the joint is made, and any of the load cases can be calculated.
  source: lectures, chapter 14
  status: added

- id: no-special-demands
  assume: {demands: []}
  because: Most bolts join two accessible parts indoors and are seldom undone.
  source: lectures, chapter 14

- id: load-is-static
  assume: {load_character: static}
  because: Nothing is said of a load that changes. One that does needs more preload and a fatigue check.
  source: r50_54, clause 1.1

- id: metal-on-metal
  assume: {base: metal, part_material: steel, seal: none}
  because: Most joints clamp steel directly on steel.
  source: r50_54, clause 2.4.2

- id: room-temperature
  assume: {service_temperature: 20}
  because: Most joints work at about the temperature at which they were tightened.
  source: r50_54, clause 1.3

- id: temperature-differs
  set: {temperature_differs: service_temperature != 20}
  because: Bolts are tightened at 20 °C. At any other temperature their strength and their preload are not the same.
  source: r50_54, formula 2.22

- id: ordinary-duty
  assume: {duty: ordinary}
  because: The failure of most joints stops a machine but endangers nobody.
  source: r50_54, clause 2.3.10.5

- id: critical-joints-are-measured
  method: [r50_54, lectures]
  when: duty == 'critical'
  offer: {tightening: [controlled, uncontrolled]}
  because: A torque-limiting wrench keeps a fitter from leaving the bolt slack or stretching it.
  source: lectures, chapter 14

- id: tightened-by-feel
  method: r50_54
  offer: {tightening: [uncontrolled, controlled]}
  because: Unless the drawing demands a torque, a fitter tightens by feel, and the bolt must allow for the scatter.
  source: r50_54, clause 2.3.10.5
  status: added

- id: tightened-to-a-torque
  method: lectures
  offer: {tightening: [controlled, uncontrolled]}
  because: The allowable stresses of the course leave no room for overtightening, so they presume a torque wrench.
  source: lectures, table 14.1
  status: added

- id: course-has-no-dynamics
  method: lectures
  refuse: load_character == 'dynamic'
  because: The course has no method for impact or fast vibration. Use the method r50_54.
  source: lectures, chapter 14
  status: added

- id: course-has-no-temperature
  method: lectures
  refuse: service_temperature > 100 or service_temperature <= -55
  because: The allowable stresses of the course hold near room temperature only. Use the method r50_54.
  source: lectures, chapter 14
  status: added

- id: dynamics-need-a-clamped-metal-joint
  method: r50_54
  refuse: load_character == 'dynamic' and (load_case in ['untightened', 'tightened'] or base != 'metal')
  because: The dynamic method covers a loaded metal joint that is preloaded or has fitted bolts.
  source: r50_54, clause 5.3.2
  status: added

- id: masonry-takes-anchor-bolts
  refuse: base != 'metal' and load_case not in ['preloaded_axial', 'combined']
  because: A plate on concrete or brickwork is calculated under the load case preloaded_axial or combined.
  source: r50_54, clause 2.4.3
  status: added

- id: shear-would-be-ignored
  when: load_case in ['untightened', 'tightened', 'preloaded_axial']
  refuse: (given(shear_force_x) and shear_force_x != 0) or (given(shear_force_y) and shear_force_y != 0)
    or (given(in_plane_torque) and in_plane_torque != 0)
  because: This load case takes no load in the plane of the joint. Use combined, shear_clearance or shear_fitted.
  source: r50_54, clause 4.1
  status: added

- id: pull-would-be-ignored
  when: load_case in ['tightened', 'shear_fitted']
  refuse: (given(axial_load) and axial_load > 0) or (given(moment_x) and moment_x != 0)
    or (given(moment_y) and moment_y != 0) or given(pressure)
  because: This load case takes no load that pulls the bolts. Use preloaded_axial or combined.
  source: r50_54, clause 4.1
  status: added

- id: rigid-part-on-single-joints
  method: r50_54
  when: load_case in ['preloaded_axial', 'combined']
  conclude: The parts are taken as rigid and flat. Use identical bolts and tighten them equally.
  because: A flange that bends pries on its bolts, and a bolt tightened more than the rest takes their load.
  source: r50_54, clause 2.1.2

- id: thin-flange-pries
  method: r50_54
  when: "'thin_flange' in demands"
  advise: given(extra_compliance)
  fails: the flange is thin, and its bending is not allowed for; thicken it or give extra_compliance
  because: Thin feet and flanges bend between the body and the bolts, and to ignore that often gives large errors.
  source: r50_54, clauses 2.1.2 and 5.1.3

- id: stepped-seats
  method: r50_54
  when: "'stepped_seats' in demands"
  conclude: Take this result as a first estimate, and check the part as a rigid body in three dimensions.
  because: Bolts seated at different heights do not share the load as those of one flat plate do.
  source: r50_54, clauses 4.2 and 5.1.5

- id: flexible-body
  method: r50_54
  when: "'flexible_body' in demands"
  conclude: Find the load on each bolt from an elastic model of the body, and give the greatest as bolt_load.
  because: A body that deforms sends its load to the nearest bolts, so one force and one moment do not describe it.
  source: r50_54, clauses 5.1.6 and 5.1.7

- id: gearbox-base
  method: r50_54
  when: "'gearbox_base' in demands"
  conclude: Treat the whole gearbox as a rigid body, loaded by the forces and torques on its outer shaft ends.
  because: The forces in the mesh balance inside the housing and do not reach the foundation.
  source: r50_54, clause 5.1.9

- id: gearbox-flange
  method: r50_54
  when: "'gearbox_flange' in demands"
  conclude: Treat the housing as a rigid base, and load the cover with the forces of the bearings.
  because: This is an approximation, since the flange bolts and the foundation bolts really act on each other.
  source: r50_54, clauses 5.1.8 and 5.1.9

- id: delayed-fracture
  method: r50_54
  when: "'broke_at_rest' in demands"
  conclude: Suspect delayed brittle fracture, and look into the steel, its hardness and its plating.
  because: The preload alone can crack a hard bolt some time after it was tightened.
  source: r50_54, section 1
