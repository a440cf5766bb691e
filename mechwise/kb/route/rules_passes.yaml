# Each surface gets the shortest chain of passes whose last one holds its grade and its roughness.

- id: surfaces-of-the-task
  when: numbered(surface) > 0
  set: {surface_count: numbered(surface)}
  because: The surfaces are those that the task numbers.
  source: process_project

- id: plain-soft-part
  assume: {features: [], is_hardened: false, in_batches: false}
  because: The part is taken to have only turned surfaces, to stay soft, and to be made with universal tools.
  source: process_project

- id: small-hole-is-drilled
  for: surface
  when: surface.kind == 'hole'
  set: {surface.is_drilled: surface.size <= 20}
  because: A boring bar that would enter a hole of 20 mm is too slender to cut true.
  source: process_handbook
  status: recalled

- id: passes-of-an-outer-surface
  for: surface
  when: surface.kind == 'outer'
  offer: {surface.last_pass: [rough_turning, finish_turning, preliminary_grinding, finish_grinding]}
  because: Every further pass costs time, so the chain ends with the first one that meets the drawing.
  source: process_project

- id: passes-of-a-face
  for: surface
  when: surface.kind == 'face'
  offer: {surface.last_pass: [rough_facing, finish_facing, face_grinding]}
  because: Every further pass costs time, so the chain ends with the first one that meets the drawing.
  source: process_project

- id: passes-of-a-drilled-hole
  for: surface
  when: surface.kind == 'hole' and surface.is_drilled
  offer: {surface.last_pass: [drilling, core_drilling, reaming]}
  because: A small hole is sized by its tools, and the chain ends with the first one that meets the drawing.
  source: process_handbook
  status: recalled

- id: passes-of-a-bored-hole
  for: surface
  when: surface.kind == 'hole' and not surface.is_drilled
  offer: {surface.last_pass: [rough_boring, finish_boring, broaching, internal_grinding]}
  because: Boring keeps the hole true to the turned surfaces, and the chain ends with the first pass that meets the
    drawing.
  source: process_project

- id: ROUGH-is-coarse
  for: surface
  each:
    ROUGH: [rough_turning, rough_facing, rough_boring, drilling]
    CASE: [surface.kind == 'outer', surface.kind == 'face', not surface.is_drilled, surface.is_drilled]
  when: CASE and (surface.grade < 12 or surface.roughness < 12.5)
  exclude: {surface.last_pass: [ROUGH]}
  because: A roughing cut or a drill holds about IT12 and leaves Ra 12.5.
  source: process_handbook
  status: recalled

- id: FINISH-has-its-limit
  for: surface
  each: {KIND: [outer, face, hole], FINISH: [finish_turning, finish_facing, finish_boring]}
  when: surface.kind == 'KIND' and (surface.grade < 9 or surface.roughness < 1.6)
  exclude: {surface.last_pass: [FINISH]}
  because: An ordinary lathe holds IT9 and leaves Ra 1.6 at best.
  source: process_project

- id: fine-hole-is-reamed
  for: surface
  when: surface.kind == 'hole' and (surface.grade < 10 or surface.roughness < 3.2)
  exclude: {surface.last_pass: [core_drilling]}
  because: A core drill holds IT10 and leaves Ra 3.2. A finer hole is reamed.
  source: process_handbook
  status: recalled
  erratum: The project only drills a hole of 6H9.

- id: one-grinding-has-its-limit
  for: surface
  when: surface.kind == 'outer' and (surface.grade < 7 or surface.roughness < 1.25)
  exclude: {surface.last_pass: [preliminary_grinding]}
  because: The wheel that takes off the turning marks holds IT7 and leaves Ra 1.25. A light second grinding does better.
  source: process_project

- id: broach-has-its-limits
  for: surface
  when: surface.kind == 'hole'
    and (not in_batches or surface.size > 100 or surface.grade < 7 or surface.roughness < 0.8)
  exclude: {surface.last_pass: [broaching]}
  because: A broach is a dear tool for one size. It pays only in batches, is made up to about 100 mm, and holds IT7 and
    Ra 0.8.
  source: process_handbook
  status: recalled

- id: hardening-spoils-CUT
  for: surface
  each: {KIND: [outer, face, hole, hole], CUT: [finish_turning, finish_facing, finish_boring, broaching]}
  when: surface.kind == 'KIND' and is_hardened and surface.grade <= 9
  exclude: {surface.last_pass: [CUT]}
  because: Hardening distorts the part by more than such a tolerance, and afterwards only a wheel will cut it.
  source: process_handbook
  status: recalled

- id: grinding-is-fine-enough
  for: surface
  advise: surface.grade >= 6 and surface.roughness >= 0.32
  fails: IT{surface.grade} with Ra {surface.roughness} is finer than this route gives
  because: Beyond IT6 and Ra 0.32 a surface must be lapped, honed or superfinished as well.
  source: process_handbook
  status: recalled

- id: face-grinding-is-fine-enough
  for: surface
  when: surface.last_pass == 'face_grinding'
  advise: surface.grade >= 7
  because: A face that is ground with the side of the wheel holds IT7. A finer one must be lapped as well.
  source: process_handbook
  status: recalled

- id: reamer-is-fine-enough
  for: surface
  when: surface.last_pass == 'reaming'
  advise: surface.grade >= 7 and surface.roughness >= 0.8 and not is_hardened
  fails: reaming will not give this hole of IT{surface.grade} with Ra {surface.roughness}, which must be lapped or honed
    at the end
  because: A reamer holds IT7 and Ra 0.8, and it must cut before any hardening.
  source: process_handbook
  status: recalled

- id: chain-that-ends-with-LAST
  for: surface
  each:
    LAST: [rough_turning, rough_facing, rough_boring, drilling]
  when: surface.last_pass == 'LAST'
  set: {surface.passes: [LAST]}
  because: One pass gives all that this surface needs.
  source: process_project

- id: chain-that-ends-with-LAST
  for: surface
  each:
    FIRST: [rough_turning, rough_facing, rough_boring, drilling]
    LAST: [finish_turning, finish_facing, finish_boring, core_drilling]
  when: surface.last_pass == 'LAST'
  set: {surface.passes: [FIRST, LAST]}
  because: A finishing cut holds its size only if roughing has left it a thin, even layer.
  source: process_project

- id: chain-that-ends-with-LAST
  for: surface
  each:
    FIRST: [rough_turning, rough_facing, rough_boring, rough_boring, drilling]
    SECOND: [finish_turning, finish_facing, finish_boring, finish_boring, core_drilling]
    LAST: [preliminary_grinding, face_grinding, broaching, internal_grinding, reaming]
  when: surface.last_pass == 'LAST'
  set: {surface.passes: [FIRST, SECOND, LAST]}
  because: A wheel, a broach or a reamer takes only tenths of a millimetre, so two cuts bring the surface close first.
  source: process_project

- id: chain-that-ends-with-finish-grinding
  for: surface
  when: surface.last_pass == 'finish_grinding'
  set: {surface.passes: [rough_turning, finish_turning, preliminary_grinding, finish_grinding]}
  because: "Each pass gains one to three grades: IT12 from the blank, then IT9, IT7 and at last IT6."
  source: process_project

- id: micrometer-for-ground-sizes
  for: surface
  when: surface.last_pass in ['preliminary_grinding', 'finish_grinding']
  set: {surface.gauge: micrometer}
  because: The grinder must know how much is left to take off, which a fixed gauge does not tell.
  source: process_project

- id: GAUGE-for-batches
  for: surface
  each: {KIND: [outer, hole, face], GAUGE: [snap_gauge, plug_gauge, template]}
  otherwise: true
  when: in_batches and surface.kind == 'KIND'
  set: {surface.gauge: GAUGE}
  because: A fixed gauge gives its verdict in a second, with nothing to read.
  source: process_project

- id: GAUGE-for-a-few-pieces
  for: surface
  each: {KINDS: ["'outer', 'face'", "'hole'"], GAUGE: [caliper, bore_gauge]}
  otherwise: true
  when: not in_batches and surface.kind in [KINDS]
  set: {surface.gauge: GAUGE}
  because: A few pieces do not repay a gauge for one size.
  source: process_handbook
  status: recalled
