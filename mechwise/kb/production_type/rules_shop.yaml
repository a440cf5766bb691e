# What the type means for the shop: its takt, its batches and its layout.

- id: takt
  set: {takt: takt()}
  because: To meet the volume, a piece must leave the line this often.
  source: axle_project

- id: seriality
  when: len(operation[:].piece_time) > 0
  set: {seriality: "seriality(takt, operation[:].piece_time)"}
  because: It tells how many jobs like this one a machine has time for.
  source: axle_project

- id: launch-period
  when: production_type in ['small_batch', 'medium_batch', 'large_batch']
  offer: {launch_period: {options: [3, 6, 12, 24], default: 12}}
  because: Rare launches save settings but tie up stock.
  source: axle_project

- id: working-days
  assume: {working_days: 250}
  because: A week of five days, less the holidays, leaves about this many in a year.
  source: process_handbook
  status: recalled

- id: launch-batch
  set: {batch_size: batch_size()}
  because: One launch must cover the demand until the next.
  source: axle_project

- id: fill-the-idle-machines
  when: total_operations > 1.05 * total_workplaces
  conclude: Fill the spare time of the machines with similar operations on other parts.
  because: An idle machine costs as much as a working one.
  source: process_project

- id: shop-by-product
  when: production_type in ['large_batch', 'mass']
  conclude: Lay the shop out by product, with the machining and the assembly of a unit together.
  because: The machines serve one product, so they can stand in the order of its operations.
  source: process_project

- id: shop-by-process
  when: production_type in ['single_piece', 'small_batch', 'medium_batch']
  conclude: Lay the shops out by process, with machining and assembly apart.
  because: Each machine is shared by many parts.
  source: process_project

- id: changing-range-needs-batches
  when: changing_range
  advise: production_type != 'mass'
  fails: the volume calls for mass production, but the range of products changes often
  because: A dedicated line takes long to start up, so a changing range is better made in medium or large batches.
  source: process_project
