# The stock between the limit sizes, and the nominal size of the blank.

- id: stock-of-the-first-pass
  when: surface != 'hole'
  set:
    pass1.least_stock: stock_between(blank.min_size, pass1.min_size)
    pass1.max_allowance: stock_between(blank.max_size, pass1.max_size)
  because: The machine yields under the cut, so the smallest blank gives the smallest piece and the largest the largest.
  source: process_project

- id: stock-of-a-later-pass
  for: pass[2:]
  when: surface != 'hole'
  set:
    pass.least_stock: stock_between(pass[k-1].min_size, pass.min_size)
    pass.max_allowance: stock_between(pass[k-1].max_size, pass.max_size)
  because: The machine yields under the cut, so the smallest piece stays the smallest and the largest the largest.
  source: process_project

- id: stock-of-the-first-pass-in-a-hole
  when: surface == 'hole'
  set:
    pass1.least_stock: stock_between(pass1.max_size, blank.max_size)
    pass1.max_allowance: stock_between(pass1.min_size, blank.min_size)
  because: The tool yields under the cut, so the widest hole stays the widest and the narrowest the narrowest.
  source: process_handbook

- id: stock-of-a-later-pass-in-a-hole
  for: pass[2:]
  when: surface == 'hole'
  set:
    pass.least_stock: stock_between(pass.max_size, pass[k-1].max_size)
    pass.max_allowance: stock_between(pass.min_size, pass[k-1].min_size)
  because: The tool yields under the cut, so the widest hole stays the widest and the narrowest the narrowest.
  source: process_handbook

- id: pass-gets-its-minimum
  for: pass
  when: given(pass[:].min_size) or given(blank.min_size) or given(pass[:].max_size) or given(blank.max_size)
  require: pass.least_stock >= pass.min_allowance - 1
  fails: the sizes leave {pass.least_stock}, and the pass needs {pass.min_allowance}
  because: With less stock, patches of the old surface remain. Sizes are written to a micrometre, so that much is let
    pass.
  source: process_project
  status: added
  erratum: The project checks only that the spread of the allowances equals the difference of the tolerances. That holds
    for any sizes at all, and it misses three passes with too little stock.

- id: hole-tools-need-a-hole
  for: pass
  when: (k <= len(passes) or given(pass.process))
    and matches(pass.process, '*boring', '*reaming', '*core_drilling', 'broaching', 'internal_grinding')
  advise: surface == 'hole'
  fails: "{pass.process} is a pass for a hole"
  because: The roughness and the accuracy that the table lists for a pass hold only on the kind of surface that it cuts.
  source: process_handbook
  status: added

- id: passes-grow-finer
  for: pass[2:]
  advise: pass.tolerance <= pass[k-1].tolerance
  because: A pass that is coarser than the one before it throws that one's accuracy away.
  source: process_project
  status: added

- id: total-least-stock
  set: {total_min_allowance: "sum(pass[:].least_stock)"}
  because: All the passes together take this much off the blank that has least stock.
  source: process_project

- id: total-greatest-stock
  set: {total_max_allowance: "sum(pass[:].max_allowance)"}
  because: All the passes together take this much off the blank that has most stock.
  source: process_project

- id: tolerance-of-the-blank-is-even
  assume: {blank.lower_deviation: blank.tolerance / 2}
  because: The tolerance of a blank is usually laid out to both sides of its nominal size.
  source: process_project

- id: nominal-allowance
  when: surface != 'hole'
  set: {nominal_allowance: "nominal_allowance(total_min_allowance, blank.lower_deviation, lower_deviation)"}
  because: The least stock lies between the lower limits, and the two lower deviations lead from those to the nominal
    sizes.
  source: process_project

- id: nominal-allowance-of-a-hole
  when: surface == 'hole'
  set: {nominal_allowance: "nominal_hole_allowance(total_min_allowance, blank.tolerance, blank.lower_deviation)"}
  because: The least stock lies between the upper limits, and the two upper deviations lead from those to the nominal
    sizes.
  source: process_handbook

- id: nominal-size-of-the-blank
  when: surface != 'hole'
  set: {blank.nominal_size: "larger_by(size, nominal_allowance)"}
  because: A blank is drawn and ordered by its nominal size, which differs from that of the part by the nominal
    allowance.
  source: process_project

- id: nominal-hole-of-the-blank
  when: surface == 'hole'
  set: {blank.nominal_size: "smaller_by(size, nominal_allowance)"}
  because: A blank is drawn and ordered by its nominal size, which differs from that of the part by the nominal
    allowance.
  source: process_handbook

- id: round-towards-more-stock
  conclude: On the operation sheets, round each size to the last decimal of its tolerance, always towards more stock.
  because: Rounding the other way takes away part of the minimum allowance.
  source: process_handbook
  status: recalled
