# The kind of thread, the fastener, its locking and its coating.

- id: FORM-thread
  each:
    FORM: [pipe, taper, round, trapezoidal, buttress]
    NEED: [pipe, high_pressure_fitting, dirt_and_shock, two_way_drive, one_way_drive]
    REASON:
      - "A shallow 55° thread does not cut through a pipe's wall. Its size in inches names the bore."
      - "A tapered thread wedges tight and seals without a gasket."
      - "A round thread has no sharp root to crack or clog, as hooks, wagon couplings and thin tubes need."
      - "Both flanks of a trapezoidal thread drive with little friction."
      - "The nearly square working flank has little friction, and the rounded root resists fatigue."
  when: "'NEED' in demands"
  offer: {thread_form: [FORM]}
  because: REASON
  source: lectures, section 14.1

- id: metric-thread-fastens
  offer: {thread_form: [metric]}
  because: A single-start, right-hand triangular thread is strong and has friction enough to stay tight.
  source: lectures, section 14.1

- id: obsolete-threads
  exclude: {thread_form: [square, inch]}
  because: A square thread is hard to make and has no standard, and inch threads are kept only for old machines.
  source: lectures, section 14.1

- id: only-metric-threads-are-sized
  advise: thread_form == 'metric'
  fails: the sizes and torques here are those of a metric thread; take a {thread_form} thread with no smaller a core,
    from its own standard
  because: The core decides the strength in tension, but friction and stripping depend on the profile.
  source: lectures, section 14.1
  status: added

- id: fine-pitch-stays-tight
  when: "'high_reliability' in demands"
  offer: {pitch_series: [fine]}
  because: A fine thread climbs less steeply, so it is harder to shake loose.
  source: lectures, section 14.2

- id: coarse-pitch-is-usual
  offer: {pitch_series: [coarse, fine]}
  because: A coarse thread forgives wear and errors of making, and it is stocked everywhere.
  source: lectures, section 14.2

- id: thread-by-WAY
  each:
    WAY: [tap_and_die, lathe, milling]
    NEED: [repair, small_batch, long_accurate_screw]
    REASON:
      - "Hand tools need no machine, and their low output does not matter in a repair."
      - "A lathe cuts any thread with no special tooling."
      - "Milling makes a large accurate thread faster than turning does."
  when: "'NEED' in demands"
  offer: {thread_making: [WAY]}
  because: REASON
  source: lectures, chapter 14

- id: rolled-thread
  offer: {thread_making: [rolling, lathe, tap_and_die, milling]}
  because: Rolling is the fastest way, and it hardens the root without cutting the grain.
  source: lectures, chapter 14

- id: roll-after-heat-treatment
  method: r50_54
  when: thread_making == 'rolling' and load_character != 'static' and duty == 'critical'
  offer: {thread_process: [heat_treated_then_rolled]}
  because: Rolling leaves the root in compression, and later heating would undo that gain in fatigue strength.
  source: r50_54, table 2.10

- id: roll-before-heat-treatment
  method: r50_54
  when: thread_making == 'rolling'
  offer:
    thread_process: [rolled_then_heat_treated, heat_treated_then_rolled, heat_treated_then_cut, cut_then_heat_treated]
  because: Stock bolts are rolled while the steel is soft, which spares the dies.
  source: r50_54, table 2.10
  status: added

- id: cut-after-heat-treatment
  method: r50_54
  when: thread_making != 'rolling'
  offer: {thread_process: [heat_treated_then_cut, cut_then_heat_treated]}
  because: A thread cut last is free of the scale and the soft skin that heat treatment leaves.
  source: r50_54, table 2.10

- id: stud-in-masonry
  when: base != 'metal'
  offer: {fastener: [stud]}
  because: An anchor is cast into the base, and the plate is held by its nut.
  source: r50_54, clause 2.4.3

- id: stud-for-frequent-opening
  when: "'thick_part' in demands and 'frequent_dismantling' in demands"
  offer: {fastener: [stud]}
  because: A stud stays in the housing, so that only a cheap nut wears when the joint is opened.
  source: lectures, chapter 14

- id: screw-for-a-thick-part
  when: "'thick_part' in demands"
  offer: {fastener: [screw, stud]}
  because: A through bolt would be very long, or would have no room for its nut.
  source: lectures, chapter 14

- id: bolt-and-nut
  offer: {fastener: [bolt, screw, stud]}
  because: A through bolt needs no tapped hole, and both it and its nut are easily replaced.
  source: lectures, chapter 14

- id: screws-wear-the-hole
  when: "'frequent_dismantling' in demands"
  exclude: {fastener: [screw]}
  because: Repeated screwing ruins the thread in the costly part.
  source: lectures, chapter 14

- id: washer-protects-the-face
  when: "'soft_surface' in demands or part_material == 'aluminium'"
  conclude: Put a plain washer under the nut or head that is turned.
  because: It spreads the pressure and keeps the turning face from scoring the part.
  source: lectures, chapter 14

- id: lock-a-round-nut
  when: "'round_nut' in demands"
  offer: {locking: [multi_tab_washer]}
  because: One tab sits in a groove of the screw, and another is bent into a slot of the nut.
  source: lectures, chapter 14

- id: lock-a-group
  when: "'close_group' in demands and (load_character != 'static' or 'vibration' in demands)"
  offer: {locking: [wire, tab_washer]}
  because: One wire or plate ties neighbouring heads together, so that each holds the next.
  source: lectures, chapter 14

- id: lock-positively
  when: (duty == 'critical' or 'high_reliability' in demands or load_character == 'dynamic')
    and (load_character != 'static' or 'vibration' in demands)
  offer: {locking: [cotter_pin, tab_washer, lock_plate]}
  because: A pin or a bent tab holds by its shape, and so does not depend on friction.
  source: lectures, chapter 14

- id: lock-by-friction
  when: load_character != 'static' or 'vibration' in demands
  offer: {locking: [spring_washer, jam_nut, slit_nut, set_screw, tight_thread, tab_washer, lock_plate, cotter_pin]}
  because: A spring washer is the cheapest lock. Its edges bite into the nut and the part.
  source: lectures, chapter 14

- id: lock-a-slack-nut
  when: load_case == 'untightened'
  offer: {locking: [cotter_pin, lock_plate]}
  because: With no preload there is no friction to keep the nut from turning.
  source: lectures, chapter 14
  status: added

- id: thread-locks-itself
  offer: {locking: [none, spring_washer, jam_nut, tab_washer, lock_plate, cotter_pin, wire]}
  because: Under a steady load the friction of a fastening thread is enough to hold it.
  source: lectures, formula 14.7

- id: shaking-undoes-a-nut
  when: load_character != 'static' or 'vibration' in demands
  exclude: {locking: [none]}
  because: Vibration takes the friction away for a moment at a time, and the nut creeps round.
  source: lectures, chapter 14

- id: a-screw-has-no-nut-to-lock
  when: fastener == 'screw'
  exclude: {locking: [cotter_pin, jam_nut, slit_nut]}
  because: These locks work on a nut, and a screw has none.
  source: lectures, chapter 14
  status: added

- id: tension-nut
  when: fastener != 'screw' and ('tension_nut' in demands or (duty == 'critical' and load_character != 'static'
    and load_case in ['untightened', 'preloaded_axial', 'combined']))
  offer: {nut_kind: [tension]}
  because: A nut that stretches with the bolt loads its turns evenly, which adds 20 to 30 % to the fatigue strength.
  source: lectures, chapter 14

- id: plain-nut
  when: fastener != 'screw'
  offer: {nut_kind: [plain, tension]}
  because: A standard nut is about as strong as its bolt.
  source: lectures, chapter 14

- id: coat-against-seizing
  method: r50_54
  when: "'may_seize' in demands or service_temperature > 300"
  offer: {coating: [oxide, copper, nickel]}
  because: A film between the flanks keeps clean metal from welding to clean metal.
  source: r50_54, clause 1.7

- id: coat-against-rust
  method: r50_54
  when: "'outdoors' in demands"
  offer: {coating: [zinc, cadmium, phosphate]}
  because: Zinc corrodes in place of the steel. Like any coating for a thread, it is softer than the bolt and yields
    without cracking.
  source: r50_54, section 2
  status: added

- id: no-coating
  method: r50_54
  offer: {coating: [none, zinc, phosphate, oxide, cadmium, tin, copper, nickel]}
  because: An oiled bolt in a dry room needs no protection.
  source: r50_54, table 2.5

- id: bare-threads-seize
  method: r50_54
  when: "'may_seize' in demands or service_temperature > 300"
  exclude: {coating: [none]}
  because: Bare threads that gall cannot be undone.
  source: r50_54, clause 1.7

- id: soft-coatings-melt
  method: r50_54
  when: service_temperature > 230
  exclude: {coating: [zinc, cadmium, tin]}
  because: Near their melting points these metals soak into stressed steel and crack it.
  source: handbook
  status: recalled

- id: slippery-lubricant
  method: r50_54
  when: coating == 'oxide'
  offer: {lubricant: [molybdenum_disulphide]}
  because: An oxide film has the highest friction of all, and only this lubricant brings it down.
  source: r50_54, table 2.5

- id: oil-the-thread
  method: r50_54
  offer: {lubricant: [oil, grease, molybdenum_disulphide, none]}
  because: Oil about halves the friction of a dry thread, and with it the twist in the bolt.
  source: r50_54, table 2.5

- id: preload-is-lost-in-service
  method: r50_54
  when: load_case not in ['untightened', 'shear_fitted'] and (load_character != 'static' or 'vibration' in demands)
  conclude: Expect some preload to be lost. Tighten and slacken two or three times before the final tightening.
  because: The faces bed in, the metal relaxes and nuts creep round. The preload factor allows for it, and bedding in
    beforehand lessens it.
  source: r50_54, clause 1.6
