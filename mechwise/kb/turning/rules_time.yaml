# The main time of the pass, and the piece time.

- id: approach-and-overrun
  offer:
    approach: {range: [0, 6], default: 3}
    overrun: {range: [0, 6], default: 2}
  because: The feed is engaged before the tool touches, and runs on until the edge is clear.
  source: process_project

- id: travel
  set: {travel: length + approach + overrun}
  because: The tool moves at the working feed over all three lengths.
  source: process_project

- id: main-time
  set: {feed_rate: feed_rate(), main_time: main_time()}
  because: The tool advances by one feed in each revolution, and covers its travel once for each cut.
  source: process_project

- id: pass-has-its-own-clamping
  assume: {same_clamping: false}
  because: The part is loaded for this pass.
  source: process_project

- id: part-is-already-loaded
  when: same_clamping
  set: {setting_time: 0, clamping_time: 0}
  because: The part is loaded once for all the passes of a clamping.
  source: process_project

- id: handling-of-a-light-part
  assume: {setting_time: 0.46, clamping_time: 0.024, control_time: 0.025, measuring_time: 0.15}
  because: These are the norms for a part of a few kilograms in a power chuck. A shop's own norms should replace them.
  source: process_project

- id: auxiliary-time
  set: {auxiliary_time: setting_time + clamping_time + cuts * control_time + measuring_time}
  because: The machine waits while the part is loaded and measured, and while the tool is brought up for each cut.
  source: process_project

- id: operative-time
  set: {operative_time: main_time + auxiliary_time}
  because: Cutting and handling recur with every piece.
  source: process_project

- id: only-pass
  assume: {other_operative_time: 0}
  because: The operation is taken to have this one pass.
  source: process_project
  erratum: The project times the passes on one surface, and calls that the time of the whole operation.

- id: shares-for-service-and-rest
  assume: {service_share: 6, rest_share: 4}
  because: Changing tools, clearing chips and resting take a steady share of a shift.
  source: process_project

- id: piece-time
  set: {piece_time: piece_time()}
  because: Each piece bears its share of the time in which the machine is tended and the worker rests.
  source: process_project

- id: share-of-the-set-up
  set: {calculation_time: calculation_time()}
  because: The machine is set up once for a batch, so a small batch makes each piece dear.
  source: process_handbook
  status: recalled
