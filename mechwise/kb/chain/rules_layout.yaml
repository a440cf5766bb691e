# Links, centre distance, safety against breaking, and the sprockets.

- id: long-centres-for-long-life
  when: "'long_life' in demands"
  offer: {center_distance_pitches: {range: [30, 50], default: 50}}
  because: In a longer chain each hinge comes round to the sprockets less often.
  source: lectures, formula 7.13

- id: usual-centres
  otherwise: true
  offer: {center_distance_pitches: {range: [30, 50], default: 40}}
  because: A shorter chain wears quickly, and a longer one sags and whips.
  source: lectures, formula 7.13

- id: distance-as-asked
  when: given(center_distance)
  set: {trial_center_distance: center_distance}
  because: The chain is made up for the distance that the machine has.
  source: lectures, section 7.4

- id: trial-center-distance
  when: not given(center_distance)
  set: {trial_center_distance: center_distance_pitches * pitch}
  because: The distance is first taken roughly, since the chain must have a whole number of links.
  source: lectures, formula 7.13

- id: trial-links
  set: {trial_links: trial_links()}
  because: The chain has two straight strands and lies on about half of each sprocket.
  source: lectures, formula 7.14

- id: even-links
  offer: {links: {default: trial_links, step: 2, take: 12}}
  because: Inner and outer links come in pairs.
  source: lectures, section 7.4

- id: links-are-even
  advise: links % 2 == 0
  fails: a chain of {links} links needs a cranked connecting link
  because: The bent plates of a cranked link are weaker than the rest of the chain.
  source: lectures, section 7.3

- id: free-links
  set: {free_links: free_links()}
  because: The links that are not on the sprockets span the distance between them.
  source: lectures, formula 7.4

- id: center-distance
  set: {center_distance: center_distance()}
  revise: [larger links]
  because: The shafts are set to suit the whole number of links, so this distance is not rounded.
  source: lectures, formula 7.4

- id: pitch-diameter-of-the-SPROCKET-sprocket
  each: &sprockets {SPROCKET: [driving, driven]}
  set: {SPROCKET_diameter: pitch_diameter(SPROCKET_teeth)}
  because: The pins lie at the corners of a polygon whose side is the pitch.
  source: lectures, formula 7.1
  erratum: The book's example rounds the sine to three places, which makes its diameters 0.5 to 1.4 mm too large.

- id: tip-diameter-of-the-SPROCKET-sprocket
  each: *sprockets
  set: {SPROCKET_tip_diameter: tip_diameter(SPROCKET_teeth)}
  because: The teeth stand high enough to hold a worn chain, and low enough to let the rollers in.
  source: lectures, formula 7.2

- id: root-diameter-of-the-SPROCKET-sprocket
  each: *sprockets
  set: {SPROCKET_root_diameter: root_diameter(SPROCKET_diameter)}
  because: The seat is a little larger than the roller, whose centre must lie on the pitch circle.
  source: handbook
  status: recalled
  erratum:
    note: The book's formula 7.3 leaves the root so high that the roller could not reach the pitch circle.
    printed: printed_root_diameter(SPROCKET_diameter)

- id: tip-gap
  set: {tip_gap: tip_gap()}
  because: The sprockets come closest on the line of centres.
  source: statics

- id: sprockets-clear
  require: tip_gap >= 30
  revise: [larger links]
  because: The teeth must not touch, even when a shaft is moved in to put the chain on.
  source: handbook
  status: recalled

- id: mounting-distance
  set: {mounting_distance: mounting_distance()}
  because: The slack strand needs a slight sag, or the chain would load its hinges and bearings for nothing.
  source: lectures, formula 7.15

- id: chain-length
  set: {chain_length: links * pitch}
  because: Chain is ordered by its length.
  source: lectures, formula 7.16

- id: impacts
  set: {impact_frequency: impact_frequency(), allowable_impacts: allowable_impacts()}
  because: A link is jolted four times on each round, and a heavier link stands fewer jolts.
  source: handbook
  status: recalled

- id: impacts-are-few
  advise: impact_frequency <= allowable_impacts
  because: Frequent impacts crack the rollers. A longer chain or a finer pitch helps.
  source: handbook
  status: recalled

- id: sag-factor
  look_up: {sag_factor: factor}
  table: chain_sag_factors
  interpolate: {slope: slope}
  because: A level strand pulls with several times its weight, and a hanging one with its weight alone.
  source: handbook

- id: added-tensions
  set: {sag_force: sag_force(), centrifugal_force: centrifugal_force()}
  because: The chain's own mass adds to the pull, by hanging between the sprockets and by swinging round them.
  source: handbook
  status: recalled

- id: breaking-safety
  set: {breaking_safety: breaking_safety()}
  because: The breaking load is set against the greatest pull in the tight strand.
  source: handbook
  status: recalled

- id: required-safety
  look_up: {required_safety: safety}
  table: chain_safeties
  where: {pitch: "max(pitch, 12.7)"}
  interpolate: {speed: driving_speed}
  hold: both
  because: The plates tire under a load that comes and goes on every round, so the margin is wide and grows with speed.
  source: textbook_table

- id: chain-does-not-break
  main: true
  require: breaking_safety >= required_safety
  revise: [larger pitch, larger strands]
  because: A slow, heavily loaded chain may break its plates before its hinges wear.
  source: textbook_table

- id: shaft-load-of-a-level-drive
  when: slope <= 45
  set: {shaft_load_factor: 1.15}
  because: The sag of both strands adds to the useful pull.
  source: textbook_table

- id: shaft-load-of-a-steep-drive
  when: slope > 45
  set: {shaft_load_factor: 1.05}
  because: A steep chain hardly sags, so it adds little to the useful pull.
  source: textbook_table

- id: shaft-load
  set: {shaft_load: shaft_load_factor * tangential_force}
  because: A chain needs no pretension, so it loads its shafts far less than a belt. The load acts along the line of
    centres.
  source: textbook_table

- id: tooth-width-for-one-strand
  when: strands == 1
  set: {tooth_width: tooth_width(0.93)}
  because: The tooth must pass freely between the inner plates.
  source: handbook
  status: recalled

- id: tooth-width-for-several-strands
  when: strands > 1
  set: {tooth_width: tooth_width(0.9)}
  because: Several rows of teeth need more side play, to allow for errors in their spacing.
  source: handbook
  status: recalled

- id: strand-spacing
  when: strands > 1
  look_up: {strand_spacing: strand_spacing}
  table: roller_chains
  where: {pitch: pitch, strands: strands}
  because: The rows of teeth are spaced as the strands are.
  source: gost13568

- id: rim-of-one-row
  when: strands == 1
  set: {sprocket_width: tooth_width}
  because: A single strand needs one row of teeth.
  source: statics

- id: rim-of-several-rows
  when: strands > 1
  set: {sprocket_width: sprocket_width()}
  because: The rim carries one row of teeth for each strand.
  source: statics
