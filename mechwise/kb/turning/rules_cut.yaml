# The depth and then the feed. They are chosen before the speed, which costs the most tool life.

- id: stock-on-a-diameter
  when: work in ['outer_turning', 'boring']
  set: {side_stock: stock / 2}
  because: The tool takes its depth off both sides of a diameter.
  source: process_project

- id: stock-on-a-face
  when: work == 'facing'
  set: {side_stock: stock}
  because: A face loses just what the tool takes.
  source: process_project

- id: deepest-rough-cut
  when: stage == 'rough'
  set: {greatest_depth: 3 + 2 * (diameter > 20)}
  because: A roughing cut may be 5 mm deep, but only 3 mm on a part of up to 20 mm, which would bend away.
  source: process_handbook
  status: recalled

- id: deepest-finish-cut
  when: stage == 'finish'
  set: {greatest_depth: 1}
  because: A deeper cut bends the tool and the part too much to hold a size.
  source: process_project

- id: fewest-cuts
  when: not given(depth)
  offer: {cuts: {least: "max(1, side_stock / greatest_depth)", step: 1, take: 12}}
  because: Depth costs the least tool life, so the stock comes off in as few cuts as the tool and the motor allow.
  source: process_project

- id: one-cut
  assume: {cuts: 1}
  because: The pass is one cut of the stated depth.
  source: process_project

- id: depth-from-the-stock
  when: not given(depth)
  set: {depth: side_stock / cuts}
  because: The tool must take the greatest stock that a piece can bring, shared evenly among the cuts.
  source: process_project

- id: cut-leaves-a-part
  when: work == 'outer_turning' and given(depth)
  refuse: 2 * depth >= diameter
  because: The tool takes its depth off both sides, so a cut as deep as the radius leaves nothing.
  source: statics

- id: cuts-take-the-stock
  when: given(depth)
  advise: depth * cuts >= 0.9 * side_stock
  fails: cuts of {depth}, {cuts} in all, leave part of the {side_stock} that there is on a side
  because: The time covers only the stated cuts. Give their number, or leave the depth to the rules.
  source: process_project
  status: added

- id: cuts-stay-within-the-stock
  when: given(depth)
  require: depth * cuts <= 1.01 * side_stock
  fails: cuts of {depth} take more than the {side_stock} that there is on a side
  because: Deeper cuts would leave the part undersize, so the cutting data and the table of allowances must agree.
  source: process_project
  erratum: The project's depths of 3 and 0.8 mm take 7.6 mm off a blank that has 4.1 mm to give.

- id: band-of-depth
  when: stage == 'rough' and law == 'turning'
  look_up: {depth_band: depth_up_to}
  table: rough_feeds
  at_least: {depth_up_to: depth}
  hold: above
  because: A deeper cut bends the part more, so the table gives finer feeds for cuts of over 3 mm.
  source: process_handbook

- id: rough-feeds
  when: stage == 'rough' and law == 'turning'
  look_up: {least_feed: least, most_feed: most}
  table: rough_feeds
  where: {depth_up_to: depth_band}
  at_least: {diameter_up_to: diameter}
  hold: above
  because: In roughing the feed is as coarse as the stiffness of the part allows, and a thicker part allows more.
  source: process_handbook

- id: row-of-the-nose-radius
  when: stage == 'finish' and law == 'turning'
  look_up: {radius_row: nose_radius}
  table: finish_feeds
  at_most: {nose_radius: nose_radius}
  because: The next smaller radius in the table errs towards a finer finish.
  source: process_handbook

- id: finish-feed
  when: stage == 'finish' and law == 'turning'
  look_up: {most_feed: feed}
  table: finish_feeds
  where: {nose_radius: radius_row}
  at_most: {roughness: roughness}
  because: The nose leaves a thread of ridges, whose height grows with the square of the feed and falls with the radius.
  source: process_handbook

- id: finer-feeds-are-allowed
  when: stage == 'finish' and law == 'turning'
  set: {least_feed: 0.05}
  because: A finer feed only takes longer, down to where the edge rubs instead of cutting.
  source: process_handbook
  status: added

- id: feed-for-roughing
  when: stage == 'rough' and law == 'turning'
  offer: {feed: {table: lathe_feeds, column: feed, range: [least_feed, most_feed], default: least_feed, take: 1}}
  because: The low end of the range is safe when the stiffness of the set-up is not known.
  source: process_project

- id: feed-for-finishing
  when: stage == 'finish' and law == 'turning'
  offer: {feed: {table: lathe_feeds, column: feed, range: [least_feed, most_feed], default: most_feed, take: 1}}
  because: The coarsest step of the lathe that still gives the finish takes least time.
  source: process_project

- id: feed-for-plunging
  when: law != 'turning'
  offer: {feed: {range: [0.03, 0.25], default: 0.1}}
  because: A plunging tool cuts with its whole edge and its chip has little room, so the feed is fine.
  source: process_handbook
  status: recalled
