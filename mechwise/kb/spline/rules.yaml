- id: no-special-demands
  assume: {demands: []}
  because: Most hubs sit still on their shaft and turn one way under a calm load.
  source: lectures, section 12.3

- id: hub-is-not-hardened
  assume: {hub_hardness: 250}
  because: An ordinary hub is of normalised or improved steel, which a broach still cuts.
  source: lectures, section 12.3
  status: added

# Profile and size

- id: size-names-the-spline
  when: given(size)
  look_up: {series: series, major_diameter: major, shaft_diameter: major}
  table: straight_splines
  where: {size: size}
  because: The size gives the number of splines and the two diameters, and the shaft is turned to the larger one.
  source: gost1139

- id: seat-is-the-major-diameter
  when: given(major_diameter) and not given(size) and not given(shaft_diameter)
  set: {shaft_diameter: major_diameter}
  because: Splines are cut into a shaft that has been turned to their outside.
  source: lectures, section 12.3
  status: added

- id: involute-for-large-or-light-shafts
  when: shaft_diameter > 125 or 'aircraft' in demands or given(module)
  offer: {profile: [involute]}
  because: Involute splines are cut like gear teeth, in any diameter, and their rounded roots weaken the shaft less than
    square ones.
  source: lectures, section 12.3

- id: straight-sides-are-usual
  offer: {profile: [straight, involute]}
  because: Straight-sided splines are standard and the most widely used, and their broaches are cheaper.
  source: lectures, section 12.3

- id: no-straight-spline-so-small
  when: shaft_diameter < 14
  exclude: {profile: [straight]}
  because: The smallest standard straight-sided spline is 14 mm across.
  source: gost1139

- id: series-of-a-given-diameter
  when: profile == 'straight' and given(major_diameter) and not given(minor_diameter) and not given(spline_count)
  offer: {series: {table: straight_splines, column: series, where: {major: major_diameter}}}
  because: Each series has its own major diameters, and the lightest that has this one cuts least into the shaft.
  source: gost1139

- id: series-of-given-diameters
  when: profile == 'straight' and given(major_diameter) and given(minor_diameter) and not given(spline_count)
  offer: {series: {table: straight_splines, column: series, where: {major: major_diameter, minor: minor_diameter}}}
  because: The two diameters fix the height of the splines, by which the series differ.
  source: gost1139

- id: series-of-a-given-count
  when: profile == 'straight' and given(major_diameter) and given(spline_count)
  offer: {series: {table: straight_splines, column: series, where: {major: major_diameter, count: spline_count}}}
  because: On one diameter the heavier series have more splines.
  source: gost1139

- id: lightest-series-first
  when: profile == 'straight' and not given(major_diameter)
  offer: {series: [light, medium, heavy]}
  because: A heavier series has taller or more splines and carries more, but it cuts deeper into the shaft.
  source: lectures, section 12.3

- id: largest-size-on-the-seat
  when: profile == 'straight'
  offer:
    major_diameter:
      table: straight_splines
      column: major
      where: {series: series}
      default: shaft_diameter
      most: shaft_diameter
      take: 1
  revise: [series]
  because: The splines are cut into the seat, so the largest size that it holds leaves the strongest shaft.
  source: gost1139

- id: straight-dimensions
  when: profile == 'straight'
  look_up: {size: size, spline_count: count, minor_diameter: minor, spline_width: width, chamfer: chamfer}
  table: straight_splines
  where: {series: series, major: major_diameter}
  because: The standard fixes the whole section, so that one broach serves every hub of a size.
  source: gost1139

- id: involute-diameter
  when: profile == 'involute' and shaft_diameter >= 20
  offer: {major_diameter: {default: "floor(shaft_diameter, 5)"}}
  because: Involute splines are made to round diameters, in the steps of bearing bores.
  source: handbook, after GOST 6033-80
  status: recalled

- id: small-involute-diameter
  when: profile == 'involute' and shaft_diameter < 20
  offer: {major_diameter: {default: floor(shaft_diameter)}}
  because: The smallest involute splines are made to whole millimetres.
  source: handbook, after GOST 6033-80
  status: recalled

- id: splines-fit-the-seat
  when: given(major_diameter) or given(size)
  require: major_diameter <= shaft_diameter
  because: Splines are cut into the shaft, and cannot stand above it.
  source: gost1139
  status: added

- id: little-of-the-seat-is-lost
  when: profile == 'straight'
  advise: major_diameter >= 0.9 * shaft_diameter
  revise: [series]
  because: A seat that is turned down far to reach a standard size becomes the weak place of the shaft.
  source: statics
  status: added

- id: module
  when: profile == 'involute'
  offer: {module: {table: spline_modules, column: module, default: major_diameter / 20, take: 3}}
  because: Some twenty teeth are fine enough to spare the shaft, and coarse enough to bear on after the chamfers.
  source: handbook, after GOST 6033-80
  status: recalled

- id: involute-dimensions
  when: profile == 'involute'
  set: {spline_count: involute_count(), minor_diameter: involute_root_diameter()}
  because: The teeth have a 30° profile and are about one module high, with a tenth of a module of clearance at the
    root.
  source: lectures, section 12.3; handbook, after GOST 6033-80
  status: recalled

- id: enough-teeth
  when: profile == 'involute'
  require: spline_count >= 6
  revise: [smaller module]
  because: Fewer teeth cannot be generated without undercutting them.
  source: handbook, after GOST 6033-80
  status: recalled

- id: confirm-the-tooth-count
  when: profile == 'involute' and not given(spline_count)
  conclude: Take the number of teeth for the drawing from GOST 6033. It may be one more than the {spline_count} used
    here.
  because: The standard shifts the profile to suit each diameter, and its table is not held here.
  source: handbook, after GOST 6033-80
  status: added

# Centring

- id: flanks-under-shock
  when: profile == 'straight' and ('shock_load' in demands or 'reversing_load' in demands)
  offer: {centring: [flanks]}
  because: Fitted flanks leave little backlash to hammer out, though they take special machines to grind.
  source: lectures, section 12.3

- id: major-diameter-of-a-soft-hub
  when: profile == 'straight' and hub_hardness <= 350
  offer: {centring: [major_diameter, minor_diameter]}
  because: A broach sizes the hub's grooves and the shaft is ground outside, which is the cheapest accurate fit.
  source: lectures, section 12.3

- id: minor-diameter-of-a-hard-hub
  when: profile == 'straight' and hub_hardness > 350
  offer: {centring: [minor_diameter]}
  because: The bore of the hub and the roots of the shaft can both be ground after hardening.
  source: lectures, section 12.3

- id: hard-hub-cannot-be-broached
  when: hub_hardness > 350
  exclude: {centring: [major_diameter]}
  because: Hardening distorts the grooves, and neither a broach nor a wheel can then true their bottoms.
  source: lectures, section 12.3

- id: flanks-centre-poorly
  when: profile == 'straight' and 'accurate_running' in demands
  exclude: {centring: [flanks]}
  because: Only a fitted diameter keeps the hub closely coaxial with the shaft.
  source: lectures, section 12.3

- id: accuracy-against-backlash
  when: profile == 'straight' and 'accurate_running' in demands
    and ('shock_load' in demands or 'reversing_load' in demands)
  conclude: Accuracy was put before backlash. Give the flanks a close fit too, or use involute splines.
  because: Shocks call for centring on the flanks and accuracy for a diameter, and the book does not rank the two.
  source: lectures, section 12.3
  status: added

- id: involute-on-its-diameter
  when: profile == 'involute' and 'accurate_running' in demands
  offer: {centring: [major_diameter]}
  because: A ground outside diameter runs truer than cut flanks.
  source: lectures, section 12.3

- id: involute-on-its-flanks
  when: profile == 'involute'
  offer: {centring: [flanks, major_diameter]}
  because: Sloping flanks centre the hub by themselves as the torque comes on.
  source: lectures, section 12.3

# Crushing

- id: straight-bearing-face
  when: profile == 'straight'
  set: {mean_diameter: straight_mean_diameter(), bearing_height: straight_height()}
  because: The force acts half-way up the splines, on what the chamfers of the shaft and the hub leave of their sides.
  source: lectures, section 12.4
  erratum: The book calls the height and the length "inner". They are the working ones.

- id: involute-bearing-face
  when: profile == 'involute'
  set: {mean_diameter: pitch_diameter(), bearing_height: module}
  because: The teeth touch about their pitch circle, over a height of one module.
  source: lectures, section 12.4

- id: load-sharing
  offer: {load_sharing_factor: {range: [0.7, 0.8], default: 0.75}}
  because: Errors of pitch keep about a quarter of the splines from bearing.
  source: handbook; lectures, section 12.4
  status: recalled

- id: allowable-stress-of-a-fixed-hub
  when: "'sliding_hub' not in demands and 'shock_load' not in demands and hub_hardness <= 350"
  offer: {allowable_crushing_stress: {range: [50, 150], default: 100}}
  because: The range runs from soft faces under shock to hard ones under a calm load. The middle suits ordinary service.
  source: lectures, section 12.4

- id: allowable-stress-of-a-hard-hub
  when: "'sliding_hub' not in demands and 'shock_load' not in demands and hub_hardness > 350"
  offer: {allowable_crushing_stress: {range: [50, 150], default: 130}}
  because: Hardened faces under a calm load fret little, so they take the upper part of the range.
  source: lectures, section 12.4

- id: allowable-stress-under-shock
  when: "'sliding_hub' not in demands and 'shock_load' in demands"
  offer: {allowable_crushing_stress: {range: [50, 150], default: 65}}
  because: Shocks raise the real torque well above the nominal one, so the lower part of the range is taken.
  source: lectures, section 12.4

- id: allowable-stress-of-a-sliding-hub
  when: "'sliding_hub' in demands"
  offer: {allowable_crushing_stress: {range: [10, 20], default: 15}}
  because: A hub that slides under load wears and seizes long before it crushes.
  source: lectures, section 12.4

- id: required-length
  set: {required_length: required_length()}
  because: The sides of the splines that bear must together take the force 2T/d_m without crushing.
  source: lectures, section 12.4

- id: length-of-the-hub
  when: known(hub_length)
  offer: {spline_length: {default: hub_length}}
  because: The broach runs through the whole hub, so all of its length bears.
  source: lectures, section 12.4

- id: length-by-the-torque
  otherwise: true
  offer:
    spline_length: {table: normal_sizes, column: size, least: "max(required_length, 0.5 * major_diameter)", take: 1}
  revise: [series]
  because: The hub is as short as the torque allows, but not under half its bore, or it would rock on the shaft.
  source: lectures, section 12.4; gost6636
  status: added

- id: splines-lie-in-the-hub
  when: given(spline_length)
  require: spline_length <= hub_length
  because: What stands out of the hub carries nothing.
  source: lectures, section 12.4

- id: hub-is-not-too-long
  when: not known(hub_length)
  advise: spline_length <= 1.5 * major_diameter
  revise: [series]
  because: The shaft twists inside a long hub, and the far end of the splines carries little.
  source: handbook
  status: recalled

- id: crushing-stress
  set: {crushing_stress: crushing_stress(), allowable_torque: allowable_torque()}
  because: The force 2T/d_m is spread over the sides of the splines that bear.
  source: lectures, section 12.4

- id: splines-do-not-crush
  main: true
  require: crushing_stress <= allowable_crushing_stress
  revise: [series]
  because: Splines fail by crushing and by fretting wear, and a low crushing stress guards against both. A longer hub, a
    heavier series or harder faces would carry more.
  source: lectures, section 12.4
