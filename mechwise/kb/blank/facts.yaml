part_mass:
  label: mass of the part
  symbol: q
  unit: kg
  valid: 0.001 <= value <= 1e4
  ask: What does the finished part weigh?
yearly_volume:
  label: yearly volume
  symbol: N
  type: integer
  valid: 1 <= value <= 1e8
  ask: How many pieces are made in a year?
production_type:
  label: type of production
  options: [single_piece, small_batch, medium_batch, large_batch, mass]
  ask: What is the type of production?
material: {label: material, listed_in: [part_materials, material], ask: "What is the part made of?"}
metal: {label: kind of metal, listed_in: [part_materials, metal]}
density: {label: density, symbol: ρ, unit: kg/m^3, valid: 500 <= value <= 25000}
shape:
  label: shape of the part
  options:
    shaft: long with a straight axis
    lever: long with a bent axis
    disc: round in plan
    block: square or polygonal in plan
    fork: with arms
    mostly_unmachined: mostly left unmachined
    unformed_hollows: with hollows that a die cannot form
    housing: complex housing
  ask: What shape has the part?
largest_diameter:
  label: largest diameter of the part
  symbol: D
  unit: mm
  valid: 1 <= value <= 5000
  ask: What is the diameter of the smallest cylinder that holds the part?
overall_length: {label: length of the part, symbol: L, unit: mm, valid: 1 <= value <= 2e4, ask: "How long is the part?"}
has_hollows: {label: the part has holes or recesses, type: boolean}
unavailable:
  label: processes that the plant lacks
  type: list
  options: &processes [rolled_bar, free_forging, open_die_forging, closed_die_forging, sand_casting,
                       permanent_mould_casting, pressure_casting, investment_casting]
is_cast: {label: the blank is cast, type: boolean}
repays_tooling: {label: the volume repays a die or a permanent mould, type: boolean}
candidate.process: {label: feasible process, options: *processes}
shortlist: {label: feasible processes, type: list, options: *processes}
variant_count: {label: number of variants, type: integer, valid: 1 <= value <= 50, structural: true, tolerance: 0}

NAME_price:
  each:
    NAME: [bar, free_forging, die_forging, sand_casting, permanent_mould_casting, pressure_casting, investment_casting]
    WORDS: [rolled bar, free forgings, plain carbon-steel die forgings of 2.5 to 4 kg,
            plain grey-iron sand castings of 1 to 3 kg, plain permanent-mould castings, plain pressure castings,
            plain investment castings]
  label: price of a tonne of WORDS
  valid: 0 < value <= 1e12
  ask: What does a tonne of WORDS cost?
scrap_price:
  label: price of a tonne of chips
  symbol: S_scrap
  valid: 0 <= value <= 1e12
  ask: What does a tonne of chips sell for?
removal_cost: {label: cost of cutting a kilogram of stock away, symbol: c_r, valid: 0 <= value <= 1e12}
bar_diameter: {label: diameter of the bar, symbol: D_bar, unit: mm, valid: 1 <= value <= 1000, tolerance: 0}
end_stock: {label: length for facing and cutting off, symbol: Δl, unit: mm, valid: 0 <= value <= 200}
solid_mass: {label: mass of the cylinder that holds the forging, symbol: Q_s, unit: kg}

variant.process: {label: process, options: *processes, ask: "How is this blank made?"}
variant.family: {label: family of the process, options: [stock, die_forging, casting]}
variant.group: {label: group of the material in the tables, type: text}
variant.mass_ratio: {label: mass of the blank over that of the part, symbol: "K_r{k}", valid: 1 < value <= 20}
variant.estimated_mass: {label: estimated mass of the blank, symbol: "Q'{k}", unit: kg}
variant.mass:
  label: mass of the blank
  symbol: Q{k}
  unit: kg
  valid: 0 < value <= 1e5
  ask: What does this blank weigh?
variant.utilisation: {label: metal utilisation, symbol: "K_u{k}"}
variant.base_price: {label: base price of a tonne, symbol: "C{k}", valid: 0 < value <= 1e12}
variant.accuracy: {label: accuracy of the blank, options: [normal, raised, high]}
variant.complexity_group: {label: complexity group, type: integer, valid: 1 <= value <= 5, tolerance: 0}
variant.usual_volume: {label: volume up to which the base price holds, symbol: "N_1{k}"}
variant.large_volume: {label: volume above which castings are cheapest, symbol: "N_2{k}"}
variant.volume_group: {label: volume group, type: integer, valid: 1 <= value <= 3, tolerance: 0}
variant.NAME_factor:
  each: {NAME: [accuracy, complexity, mass, material, volume], INDEX: [t, c, v, m, p]}
  label: NAME factor
  symbol: k_INDEX
  valid: 0.1 <= value <= 10
variant.cost_factor: {label: product of the cost factors, symbol: "k{k}", valid: 0.01 <= value <= 100}
variant.gross_cost: {label: price of the blank, symbol: "S'{k}"}
variant.scrap_credit: {label: value of the chips, symbol: "S_w{k}"}
variant.cutting_off_cost: {label: cost of cutting the blank off, symbol: "S_c{k}", valid: value >= 0}
variant.cost: {label: cost of the blank, symbol: "S{k}", tolerance: 0.005}
variant.machining_cost: {label: machining cost that depends on the blank, symbol: "S_m{k}", valid: value >= 0}
variant.total_cost: {label: cost with that machining, symbol: "S_Σ{k}", tolerance: 0.005}
variant.contending_mass: {label: mass of a blank that is among the cheapest, symbol: "Q*{k}", unit: kg}
variant.best_number: {label: number of the best variant, symbol: "n{k}", type: integer}

least_cost: {label: least cost, symbol: S_min, tolerance: 0.005}
next_cost: {label: cost of the next cheapest variant, symbol: S_next, tolerance: 0.005}
chosen_variant: {label: chosen variant, type: integer, valid: value >= 1, tolerance: 0}
process: {label: process of the chosen blank, options: *processes}
mass: {label: mass of the chosen blank, symbol: Q, unit: kg}
cost: {label: cost of the chosen blank, symbol: S}
yearly_saving: {label: yearly saving, symbol: E}
