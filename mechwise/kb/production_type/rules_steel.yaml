# The choice of the steel, and how to treat it.

- id: carbon-of-a-steel
  require: carbon_content <= 2.14
  because: With more carbon an iron alloy is cast iron, which cannot be forged.
  source: process_project

- id: carbon-of-a-practical-steel
  advise: carbon_content <= 1.7
  because: More carbon makes a steel too hard and brittle to use.
  source: process_project

- id: no-demands-on-the-material
  assume: {service: []}
  because: The part works indoors under a steady, moderate load.
  source: process_project

- id: steel-for-a-hard-case
  when: "'hard_case' in service"
  offer: {steel: [20Х, 15Х]}
  because: Carburised to 1 to 1.5 mm and quenched in oil, a low-carbon chromium steel gives a small, simple part a
    stronger case and core than a carbon steel does, though the core is less ductile.
  source: process_project

- id: steel-for-dynamic-loads
  when: "'dynamic_load' in service"
  offer: {steel: [40ХФА]}
  because: A tenth or two of a per cent of vanadium refines the grain and toughens the steel. It hardens no deeper.
  source: process_project

- id: steel-for-deep-hardening
  when: "'deep_hardening' in service"
  offer: {steel: [40ХР, 35ХР, 40ХН]}
  because: A trace of boron lets a bar of 30 to 45 mm harden through in water, and one of 20 to 30 mm in oil. Nickel
    acts alike, at a higher price.
  source: process_project

- id: steel-for-strength
  when: "'high_strength' in service"
  offer: {steel: [40Х]}
  because: Chromium adds strength and hardness cheaply, at a small loss of ductility. Quenched and tempered, this is the
    usual steel for loaded shafts, gears and bolts.
  source: process_project; gost4543

- id: substitutes-for-40x
  when: "'high_strength' in service or 'no_40x_in_stock' in service"
  offer: {steel: [45Х, 38ХА, 40ХН, 40ХС, 40ХФ, 40ХР]}
  because: These steels stand in for 40Х, since they reach its strength by the same treatment.
  source: process_project

- id: steel-is-not-in-stock
  when: "'no_40x_in_stock' in service"
  exclude: {steel: [40Х]}
  because: The plan cannot rest on a steel that is not to be had.
  source: process_project

- id: boron-is-brittle-in-the-cold
  when: "'cold_service' in service"
  exclude: {steel: [35ХР, 40ХР]}
  because: Boron raises the temperature at which a steel turns brittle.
  source: process_project

- id: low-chromium-steel-rusts
  advise: "'rust_proof' not in service"
  fails: none of these steels is rust-proof
  because: One per cent of chromium does not passivate a steel. That takes a special grade with up to 30 %.
  source: process_project

- id: thick-section-does-not-harden-through
  when: "'thick_section' in service and steel in ['15Х', '20Х', '35Х', '38ХА', '40Х', '45Х']"
  conclude: Do not count on the core of a thick section of {steel} being hardened.
  because: Chromium alone gives only a modest hardenability.
  source: process_project

- id: cool-fast-after-tempering
  when: steel in ['35Х', '38ХА', '40Х', '45Х']
  conclude: Cool {steel} fast after high tempering, and a massive part in water.
  because: A chromium steel that cools slowly from tempering turns brittle.
  source: process_project

- id: watch-the-carburising
  when: steel in ['15Х', '20Х']
  conclude: When carburising {steel}, guard against overheating and keep the carbon of the surface in check.
  because: The grain of a chromium steel coarsens when it is overheated, and its surface takes up carbon eagerly.
  source: process_project

- id: welding-of-40x
  when: steel == '40Х' and 'welded' in service
  conclude: Weld 40Х by manual arc or electroslag, with preheating and a heat treatment afterwards.
  because: The metal beside the seam hardens and cracks.
  source: process_project

- id: forging-of-40x
  when: steel == '40Х' and 'forged' in service
  conclude: Forge 40Х from 1250 °C down to 800 °C, cool sections up to 350 mm in air, and inspect for flakes.
  because: This steel is prone to flakes, which are inner cracks caused by hydrogen.
  source: process_project

- id: tools-for-40x
  when: steel == '40Х'
  conclude: Machine 40Х with titanium-tungsten carbide.
  because: It cuts readily, and titanium carbide resists the wear of a long steel chip.
  source: process_project
