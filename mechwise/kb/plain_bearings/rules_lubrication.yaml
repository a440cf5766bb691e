# The way of lubrication, and the liner that goes with it.

- id: specific-load
  when: radial_load > 0 and speed > 10000
  set: {specific_load: pressure(length=diameter)}
  because: Whether a load is light is judged on a bearing as long as it is wide.
  source: lectures, formula 9.2

- id: air-for-a-light-fast-shaft
  when: speed > 10000 and specific_load <= 0.05 and not given(viscosity) and 'water' not in demands
  offer: {lubrication: [aerodynamic]}
  because: At such a speed even air is viscous enough to lift a light load, here up to 0.05 MPa, and it makes almost no
    heat.
  source: lectures, section 9.3

- id: air-where-oil-would-burn
  when: radial_load > 0 and 'too_hot_for_oil' in demands
  offer: {lubrication: [aerostatic]}
  because: Compressed air floats the journal at any speed, and heat does not spoil it.
  source: lectures, section 9.3

- id: oil-would-burn
  when: "'too_hot_for_oil' in demands"
  exclude: {lubrication: [mixed, hydrodynamic, hydrostatic]}
  because: Overheated oil thins and cokes, and the journal seizes.
  source: lectures, section 9.2
  erratum: The book says that overheating and seizure reduce wear. They increase it.

- id: film-is-wanted
  when: radial_load > 0 and ('no_wear' in demands or 'high_reliability' in demands or given(viscosity))
  offer: {lubrication: [hydrodynamic]}
  because: A journal that runs off-centre drags oil into the narrowing gap, and floats on the pressure without touching.
  source: lectures, section 9.3

- id: ordinary-oiling-first
  when: radial_load > 0
  offer: {lubrication: [mixed, hydrodynamic]}
  because: Ordinary oiling is cheapest, and serves while the liner stands the rubbing. Beyond that the journal must
    float on a film, which needs a wedge-shaped gap, a steady supply of oil and enough speed.
  source: lectures, sections 9.3 and 9.5

- id: pump-floats-a-slow-journal
  when: radial_load > 0 and 'no_wear' in demands
  offer: {lubrication: [hydrostatic]}
  because: A slow, heavily loaded journal cannot build its own film, so a pump must lift it.
  source: lectures, section 9.3

- id: touching-surfaces-wear
  when: "'no_wear' in demands"
  exclude: {lubrication: [mixed]}
  because: In mixed friction the peaks of the surfaces touch, and wear.
  source: lectures, section 9.3

- id: no-film-is-built
  when: "'short_runs' in demands or 'frequent_starts' in demands"
  exclude: {lubrication: [hydrodynamic, aerodynamic]}
  because: The film collapses at every stop and under every jolt, so it cannot be counted on.
  source: lectures, section 9.5

- id: no-oil-for-a-film
  when: "'no_reoiling' in demands or 'water' in demands"
  exclude: {lubrication: [hydrodynamic, hydrostatic]}
  because: An oil film lasts only as long as oil is fed to it without a break.
  source: lectures, section 9.3

- id: too-fast-to-rub
  when: sliding_speed > 12 and not given(allowable_speed)
  exclude: {lubrication: [mixed]}
  because: No liner in the table stands rubbing at more than 12 m/s.
  source: lectures, table 9.1

- id: film-is-calculated
  advise: lubrication in ['mixed', 'hydrodynamic']
  fails: the {lubrication} is not calculated here
  because: The book names hydrostatic and air bearings, and leaves their design to special literature.
  source: lectures, section 9.3

# Liner

- id: plastic-runs-in-water
  when: "'water' in demands"
  exclude: {liner: [bronze, brass, cast_iron, babbitt, sintered]}
  because: Water is too thin to keep metals from seizing, but it lubricates plastic well.
  source: lectures, section 9.4

- id: pores-hold-the-oil
  when: "'no_reoiling' in demands and 'water' not in demands"
  exclude: {liner: [bronze, brass, cast_iron, babbitt, kapron]}
  because: Only a porous liner stores its own oil, and gives it out as it warms.
  source: lectures, section 9.4

- id: babbitt-slides-best
  when: radial_load > 0 and ('best_sliding' in demands or lubrication == 'hydrodynamic')
  offer: {liner: [babbitt]}
  because: Babbitt runs in best and spares the journal when the film breaks at a start or a stop.
  source: lectures, section 9.4

- id: cheap-liners
  when: radial_load > 0 and 'low_cost' in demands
  offer: {liner: [cast_iron, brass]}
  because: Cast iron serves a slow shaft, and brass a lighter load than bronze does, and both cost less.
  source: lectures, section 9.4

- id: bronze-is-usual
  when: radial_load > 0
  offer: {liner: [bronze, babbitt, brass, cast_iron, sintered, kapron]}
  because: A liner must run in, slide easily, conduct heat and hold oil, and it should wear before the dearer journal
    does. Bronze does all this well enough for general duty.
  source: lectures, section 9.4

- id: babbitt-needs-a-shell
  when: liner == 'babbitt'
  conclude: Cast the babbitt 1 to 10 mm thick on a stronger shell.
  because: It is costly, and too soft to stand by itself.
  source: lectures, section 9.4
