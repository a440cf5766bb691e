# The design torque and the kind of coupling.

- id: no-special-demands
  assume: {demands: []}
  because: An ordinary drive has shafts that are aligned only as well as mounting allows, and asks nothing special.
  source: lectures, section 13.1

- id: torque-from-the-power
  when: given(power)
  set: {torque: torque_of_power()}
  because: Torque is power over angular speed.
  source: statics

- id: one-direction
  assume: {reversing: false}
  because: Most drives run one way.
  source: lectures, section 13.1

- id: reversals-are-shocks
  when: reversing
  assume: {load: heavy}
  because: Each reversal takes up the backlash with a blow.
  source: lectures, chapter 13

- id: uneven-load
  when: not reversing
  assume: {load: uneven}
  because: Even a calm machine loads its coupling above the nominal torque when it starts.
  source: lectures, chapter 13

- id: service-factor
  when: not given(service_factor) or given(load)
  offer: {service_factor: {table: coupling_service_factors, where: {load: load}, between: [least, most]}}
  because: The factor covers the peaks that the nominal torque does not show. The middle of its range suits an average
    machine.
  source: lectures, chapter 13

- id: design-torque
  set: {design_torque: service_factor * torque}
  because: A coupling is sized for the peak torque.
  source: lectures, chapter 13

- id: two-shafts
  when: known(other_shaft_diameter)
  set:
    larger_shaft: max(shaft_diameter, other_shaft_diameter)
    smaller_shaft: min(shaft_diameter, other_shaft_diameter)
  because: Both halves are of one size, which must take the thicker shaft.
  source: handbook

- id: like-shafts
  otherwise: true
  set: {larger_shaft: shaft_diameter, smaller_shaft: shaft_diameter}
  because: With one diameter stated, both shafts are taken to have it.
  source: handbook

- id: purpose-of-the-kind
  when: given(kind) and not given(purpose)
  look_up: {purpose: purpose}
  table: coupling_kinds
  where: {kind: kind}
  because: Couplings are classed by whether, and at whose bidding, they part the shafts.
  source: lectures, section 13.1

- id: shafts-stay-joined
  assume: {purpose: join}
  because: Most couplings only join two shafts, and are undone when the machine is taken apart.
  source: lectures, section 13.1

- id: joint-for-shafts-at-an-angle
  when: purpose == 'join' and angular_misalignment > 1.5
  offer: {kind: [universal_joint]}
  because: Only a universal joint works at a designed angle. The other couplings absorb no more than errors of mounting.
  source: lectures, section 13.3

- id: elastic-against-resonance
  when: purpose == 'join' and 'avoid_resonance' in demands
  offer: {kind: [pin_and_bush, spring]}
  because: A soft link moves the drive's natural frequency away from its speed, and keeps vibration from passing.
  source: lectures, section 13.4

- id: sleeve-for-coaxial-shafts
  when: purpose == 'join' and 'coaxial_shafts' in demands and 'shaft_can_slide' in demands and larger_shaft <= 50
  offer: {kind: [sleeve]}
  because: A sleeve is the simplest and slimmest coupling, but a shaft must be moved endwise to put it on.
  source: lectures, section 13.2

- id: flanges-for-coaxial-shafts
  when: purpose == 'join' and 'coaxial_shafts' in demands
  offer: {kind: [flange]}
  because: Flanges suit any diameter, and each half can be fitted to its shaft beforehand.
  source: lectures, section 13.2

- id: stiff-compensating-coupling
  when: purpose == 'join' and 'no_damping' in demands
  offer: {kind: [oldham, gear]}
  because: Where nothing need be damped, sliding steel parts absorb the misalignment and are smaller than rubber ones.
  source: lectures, section 13.3

- id: compensating-coupling-is-usual
  when: purpose == 'join'
  offer: {kind: [pin_and_bush, gear]}
  because: Shafts are never quite in line. The standard pin-and-bush coupling absorbs that, softens shocks and is easily
    repaired; a gear coupling takes more torque and more misalignment.
  source: lectures, sections 13.3 and 13.4

- id: any-joining-kind-on-request
  when: purpose == 'join' and given(kind)
  offer: {kind: [sleeve, flange, oldham, spring, universal_joint]}
  because: Each of these joins two shafts for good, where their alignment allows it.
  source: lectures, section 13.1

- id: friction-for-quiet-slip
  when: purpose == 'protect' and 'quiet_slip' in demands
  offer: {kind: [friction_safety]}
  because: Discs slip smoothly and grip again by themselves.
  source: lectures, section 13.5

- id: shear-pin-is-simplest
  when: purpose == 'protect'
  offer: {kind: [shear_pin, jaw_safety, friction_safety]}
  because: A pin that shears is the simplest guard against a rare overload. Jaws and discs break nothing, but cost more.
  source: lectures, section 13.5

- id: jaws-are-simplest
  when: purpose == 'switch'
  offer: {kind: [jaw_clutch, disc_clutch]}
  because: Jaws are small and never slip. Discs take up the torque gradually, so they can be engaged on the run.
  source: lectures, section 13.6

- id: freewheel-for-one-way
  when: purpose == 'one_way'
  offer: {kind: [freewheel]}
  because: Rollers wedge and release by themselves, and are handier than springs or shoes for the purpose.
  source: lectures, section 13.7

- id: rigid-kinds-absorb-nothing
  when: axial_misalignment > 0 or radial_misalignment > 0 or angular_misalignment > 0
  exclude: {kind: [sleeve, flange]}
  because: A rigid coupling forces misaligned shafts into line, which bends them and overloads their bearings.
  source: lectures, section 13.2

- id: stiff-kinds-damp-nothing
  when: "'avoid_resonance' in demands"
  exclude: {kind: [sleeve, flange, oldham, gear]}
  because: Steel bearing on steel passes every vibration on.
  source: lectures, section 13.4

- id: sleeves-are-for-thin-shafts
  when: kind == 'sleeve'
  advise: larger_shaft <= 50
  because: A heavier shaft is hard to move endwise, so flanges are used.
  source: lectures, section 13.2

- id: oldham-takes-little-misalignment
  when: radial_misalignment > 0.04 * shaft_diameter or angular_misalignment > 0.5
  exclude: {kind: [oldham]}
  because: Beyond 0.04 of the shaft's diameter, or half a degree, the sliding tongues wear quickly.
  source: lectures, section 13.3

- id: bushes-take-little-misalignment
  when: axial_misalignment > 5 or radial_misalignment > 0.6 or angular_misalignment > 1
  exclude: {kind: [pin_and_bush]}
  because: Thin rubber bushes absorb at most 5 mm endwise, 0.6 mm sideways and 1°.
  source: lectures, section 13.4
  erratum: The book swaps the names of the axial and the angular limit, and says that elastic couplings absorb any
    misalignment.

- id: bushes-are-for-medium-torque
  when: torque > 15000 or larger_shaft > 150
  exclude: {kind: [pin_and_bush]}
  because: Rubber bears so little pressure that beyond 15 kN·m, or a shaft of 150 mm, the coupling grows too large.
  source: lectures, section 13.4

- id: teeth-take-a-small-angle
  when: angular_misalignment > 1.5
  exclude: {kind: [gear, spring]}
  because: At a larger angle the working parts bear on their edges and jam.
  source: handbook
  status: recalled

- id: sheared-pin-stops-the-machine
  when: "'instant_reset' in demands"
  exclude: {kind: [shear_pin]}
  because: The machine stands until a new pin is fitted.
  source: lectures, section 13.5

- id: slipping-jaws-hammer
  when: "'quiet_slip' in demands"
  exclude: {kind: [jaw_safety]}
  because: Jaws that ride over each other knock at every tooth.
  source: lectures, section 13.5

- id: only-a-clutch-engages
  when: "'engage_under_load' in demands or 'frequent_engagement' in demands"
  advise: purpose == 'switch'
  because: Only a clutch is engaged on command. Give the purpose as switch if the shafts must part and join at work.
  source: lectures, section 13.6
  status: added

- id: jaws-cannot-engage-on-the-run
  when: engagement_speed > 1 or 'engage_under_load' in demands
  exclude: {kind: [jaw_clutch]}
  because: Jaws take up the whole torque at once. Above 1 m/s, or under load, the blow breaks them.
  source: lectures, section 13.6
  erratum: The book gives an allowable stress for engaging at high speed, though it limits the speed to 1 m/s.

- id: joint-angle-is-possible
  when: kind == 'universal_joint'
  require: angular_misalignment <= 40
  because: At a larger angle the forks foul each other.
  source: lectures, section 13.3

- id: joint-angle-is-usual
  when: kind == 'universal_joint'
  advise: angular_misalignment <= 30
  because: The larger the angle, the more unevenly the driven shaft turns.
  source: lectures, section 13.3

- id: joint-from-a-catalogue
  when: kind == 'universal_joint'
  conclude: Take a universal joint rated for {design_torque} from its maker's catalogue. Its strength is not checked
    here.
  because: The lectures give no method for the cross and its bearings.
  source: lectures, section 13.3

- id: clutch-needs-coaxial-shafts
  when: purpose != 'join' and (known(radial_misalignment) or known(angular_misalignment))
  require: not (known(radial_misalignment) and radial_misalignment > 0)
    and not (known(angular_misalignment) and angular_misalignment > 0)
  fails: the shafts are out of line; add a compensating coupling, or put both halves on one shaft
  because: Safety couplings, clutches and freewheels absorb no misalignment.
  source: lectures, sections 13.5 and 13.6

- id: align-the-shafts
  when: purpose != 'join' or kind in ['sleeve', 'flange']
  conclude: Align the shafts accurately beforehand, or centre one half on the other.
  because: This kind absorbs no misalignment.
  source: lectures, sections 13.2, 13.5 and 13.6
