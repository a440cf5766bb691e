# How easily the part on the drawing can be made.

- id: plain-part
  assume: {features: []}
  because: The part has only turned surfaces.
  source: process_project

- id: every-surface-has-a-dimension
  advise: "'missing_dimension' not in features"
  fails: the drawing leaves a surface without a dimension
  because: A surface with no size can be neither planned nor inspected.
  source: process_project

- id: hole-is-formed-in-the-blank
  when: "'through_hole' in features"
  conclude: For a part with a through hole, prefer die forging, pressing or powder metallurgy to free forging.
  because: A die forms a hole at once, while a smith makes one only with trouble.
  source: process_project

- id: keyway-in-a-bore-is-laborious
  when: "'internal_keyway' in features"
  conclude: The keyway in the bore adds labour. Broach it where the volume pays for the broach.
  because: No turning or milling cutter can reach it.
  source: process_project

- id: recesses-are-slow
  when: "'face_recess' in features"
  conclude: Keep the recesses in the faces only if the saving of mass is needed.
  because: Plunging a tool into a face is slow.
  source: process_project

- id: teeth-waste-metal
  when: "'teeth' in features"
  conclude: Teeth cut from the solid waste metal. In large volumes, consider forming them in the blank.
  because: All that fills the gaps between the teeth becomes chips.
  source: process_project

- id: part-is-easy-to-make
  when: len(features) > 0 and 'missing_dimension' not in features
  conclude: Apart from the points that are noted, the part is easy to make.
  because: Its other surfaces are open to the tool and allow high cutting speeds.
  source: process_project

- id: blacken-the-part
  when: "'protective_finish' in features"
  conclude: After machining, blacken the part chemically and oil it.
  because: The oxide film looks well and gives light protection, and it is too thin to change a fit.
  source: process_project
