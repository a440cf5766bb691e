# A first guess of the type of production, from the mass of the part and the yearly volume.

- id: volumes-by-mass
  look_up:
    single_piece_volume: single_piece
    small_batch_volume: small_batch
    medium_batch_volume: medium_batch
    large_batch_volume: large_batch
  table: production_volumes
  at_least: {mass_up_to: part_mass}
  because: A heavier part takes longer to make, so fewer pieces fill the machines.
  source: process_handbook

- id: first-guess-is-single-piece
  when: yearly_volume <= single_piece_volume
  set: {first_production_type: single_piece}
  because: So few pieces repay no tooling of their own, and are made on universal machines.
  source: process_handbook
  status: recalled

- id: first-guess-is-small-batch
  when: single_piece_volume < yearly_volume <= small_batch_volume
  set: {first_production_type: small_batch}
  because: This many pieces of such a mass are made in short runs, between which the machines do other work.
  source: process_handbook
  status: recalled

- id: first-guess-is-medium-batch
  when: yearly_volume > single_piece_volume and small_batch_volume < yearly_volume <= medium_batch_volume
  set: {first_production_type: medium_batch}
  because: This many pieces of such a mass are made in runs that come back regularly and repay some tooling.
  source: process_handbook
  status: recalled

- id: first-guess-is-large-batch
  when: yearly_volume > single_piece_volume and yearly_volume > small_batch_volume
    and medium_batch_volume < yearly_volume <= large_batch_volume
  set: {first_production_type: large_batch}
  because: This many pieces of such a mass keep a machine on one job for a good part of the year.
  source: process_handbook
  status: recalled

- id: first-guess-is-mass
  otherwise: true
  set: {first_production_type: mass}
  because: Beyond the largest batches, every machine can stay on one operation all year.
  source: process_handbook
  status: recalled
