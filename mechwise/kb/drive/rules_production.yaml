# The part that goes to a process plan, and the type of production that the yearly volume gives.

- id: shaft-to-be-made
  when: matches(manufacture, 'shaft*')
  set: {planned_kind: shaft, planned: "leading_number(after(manufacture, 'shaft'))"}
  because: A shaft is turned between centres, step by step, so it is planned as a row of outer surfaces.
  source: process_project

- id: wheel-to-be-made
  when: not matches(manufacture, 'shaft*')
  set: {planned_kind: wheel, planned: "leading_number(after(manufacture, 'stage'))"}
  because: A wheel is turned in a chuck and then located by its bore, so it is planned as a disc.
  source: process_project

- id: planned-shaft-is-designed
  when: given(manufacture) and planned_kind == 'shaft'
  refuse: planned >= len(layout) or (layout[planned] not in ['spur', 'helical', 'bevel', 'worm'] and
    layout[planned + 1] not in ['spur', 'helical', 'bevel', 'worm'])
  because: Only the shafts of the reducer are designed, so only they can be planned.
  source: process_project
  status: added

- id: planned-wheel-is-cylindrical
  when: given(manufacture) and planned_kind == 'wheel'
  refuse: layout[planned] not in ['spur', 'helical']
  because: The process plan knows the wheels of closed spur and helical stages, whose teeth are hobbed in steel.
  source: process_project
  status: added

# The route is structural and rests on the whole design, so it must wait until the drive's own structure is settled.
- id: design-comes-before-the-plan
  when: known(manufacture)
  set: {is_laid_out: "len(shaft[:].load_count) > 0"}
  because: A part can be planned only once the reducer that it belongs to is laid out.
  source: process_project

- id: process-plan
  when: is_laid_out
  use: process_plan
  as: plan
  with: {yearly_volume: yearly_volume}
  because: Each drive takes one such part, so the part is made in the drive's own numbers.
  source: process_project

# The type of production must rest only on sizes that it does not itself decide.
- id: type-of-production-by-the-part
  when: known(manufacture) and not given(production_type)
  set: {production_type: plan.first_production_type}
  because: The shop that makes this part in such numbers makes the wheels and the base in them too.
  source: process_project

- id: plan-keeps-the-stated-type
  when: given(production_type) and known(manufacture)
  set: {plan.first_production_type: production_type}
  because: The task states the type of production, so it need not be guessed.
  source: process_project

- id: weight-of-a-kilogram
  when: known(yearly_volume) and not known(manufacture)
  set: {gravity: 9.81}
  because: The shafts know their gears by weight, and the table of volumes goes by mass.
  source: statics

- id: heaviest-gear
  when: known(yearly_volume) and not known(manufacture) and len(shaft[:].whirling_weight) > 0
  set: {heaviest_gear_mass: "max(shaft[:].whirling_weight) / gravity"}
  because: With no part named, the heaviest gear stands for the drive, since it takes longest to make.
  source: process_handbook
  status: added

- id: production-of-the-drive
  when: known(yearly_volume) and not known(manufacture)
  use: production_type
  as: production
  with: {yearly_volume: yearly_volume, part_mass: heaviest_gear_mass}
  because: The mass of the main parts and their yearly volume tell the type of production.
  source: process_project

- id: type-of-production-by-the-volume
  when: known(yearly_volume) and not known(manufacture) and not given(production_type)
  set: {production_type: production.production_type}
  because: The volume decides whether dies and patterns repay themselves, for the wheels and the base alike.
  source: process_project

- id: density-of-steel
  when: known(manufacture)
  set: {steel_density: 0.00000785}
  because: All structural steels weigh about the same.
  source: handbook

# A shaft has four surfaces: the seats of its two loads, the journals, and the body between them.
