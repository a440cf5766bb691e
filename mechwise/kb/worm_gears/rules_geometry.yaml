# The remaining sizes of the thread and of the rim.

- id: thread
  set:
    pitch: pitch()
    lead: lead()
  because: The axial pitch of the thread is the wheel's circular pitch, and each start advances by as many pitches as
    there are starts.
  source: mudrov, section 5.1

- id: length-of-a-flat-thread
  when: starts <= 2
  set: {least_worm_length: "threaded_length(11, 0.06)"}
  because: The thread must reach every tooth that can touch it, and a larger wheel brings more of them near.
  source: mudrov, section 5.1; lectures, formula 5.3
  erratum:
    note: The guide prints 0.67 for 0.06, which makes the thread nearly three times too long.
    printed: threaded_length(11, 0.67)

- id: length-of-a-steep-thread
  when: starts > 2
  set: {least_worm_length: "threaded_length(12.5, 0.09)"}
  because: The thread must reach every tooth that can touch it, and a steep one meets them over a longer stretch.
  source: mudrov, section 5.1

- id: worm-length
  offer:
    worm_length:
      range: [ceil(least_worm_length), ceil(least_worm_length + 6 * module)]
      step: 1
      default: least_worm_length
      take: 1
  because: The length is rounded up. A few modules more give a grinding wheel its run-out, and anything beyond that
    carries no load.
  source: mudrov, section 5.1
  status: added

- id: thread-is-long-enough
  when: given(worm_length)
  require: worm_length >= 0.99 * least_worm_length
  because: A shorter thread leaves fewer teeth in mesh than the stress formulas count on.
  source: mudrov, section 5.1

- id: proportions-of-the-rim
  look_up: {rim_allowance: rim_allowance, width_share: width_share}
  table: worm_starts
  at_least: {starts: starts}
  because: The teeth for a steep thread come to a point at the edges of the rim, so that rim is kept narrower and lower.
  source: mudrov, table 20

- id: outline-of-the-rim
  set:
    wheel_outside_diameter: outside_diameter()
    greatest_face_width: greatest_face_width()
  because: The rim is hollowed to wrap about 100° of the worm, so its edges stand above the tips of the mid-plane.
  source: mudrov, table 20

- id: face-width
  offer:
    face_width:
      range: [floor(0.9 * greatest_face_width), floor(greatest_face_width)]
      step: 1
      default: greatest_face_width
      take: 1
  because: The stress formulas count on the full wrap, so the greatest width is taken, rounded down.
  source: mudrov, table 20

- id: face-is-not-too-wide
  when: given(face_width)
  require: face_width <= 1.01 * greatest_face_width
  because: Beyond this width the teeth end in thin points that carry nothing and break off.
  source: mudrov, table 20

- id: making-and-fitting
  when: center_distance > 0
  conclude: Cut the wheel with a hob that copies the Archimedean worm, and shim it until the worm's axis lies in its
    mid-plane.
  because: Only a copy of the worm generates the mating flank, and a small offset moves the contact to the edge of the
    teeth.
  source: lectures, chapter 5
