shape:
  label: shape of the part
  options: {shaft: shaft, disc: disc or bush}
  ask: Is the part a shaft, or a short disc or bush?
features:
  label: features of the part
  type: list
  options: [through_hole, internal_keyway, keyway, flat, cross_hole, thread, splines, teeth, face_recess,
            missing_dimension, protective_finish]
  ask: What does the part have besides its turned surfaces?
is_hardened: {label: the part is hardened, type: boolean, ask: "Is the part hardened?"}
in_batches: {label: the volume repays special tools and gauges, type: boolean}
holding: {label: workholding on the lathe, options: {chuck: self-centring chuck, centres: between centres}}
setups: {label: set-ups on the lathe, type: integer, valid: 1 <= value <= 10}

surface_count:
  label: number of surfaces
  type: integer
  valid: 1 <= value <= 40
  structural: true
  ask: How many turned surfaces has the part?
surface.kind:
  label: kind of surface
  options: {outer: outer cylinder, hole: hole, face: face}
  structural: true
  ask: What kind of surface is it?
surface.size:
  label: nominal size
  symbol: d{k}
  unit: mm
  valid: 0.5 <= value <= 2000
  ask: What is its diameter? For a face, give its distance from the opposite face.
surface.grade:
  label: tolerance grade
  symbol: IT{k}
  type: integer
  valid: 5 <= value <= 18
  ask: Which tolerance grade must it hold?
surface.roughness:
  label: roughness
  symbol: Ra{k}
  unit: um
  valid: 0.01 <= value <= 100
  ask: What roughness Ra must it have?
surface.is_drilled: {label: the hole is too small to bore, type: boolean}
surface.last_pass:
  label: last pass
  options: &passes [rough_turning, finish_turning, preliminary_grinding, finish_grinding, rough_facing, finish_facing,
                    face_grinding, drilling, core_drilling, reaming, rough_boring, finish_boring, broaching,
                    internal_grinding]
surface.passes: {label: passes, type: list, options: *passes, structural: true}
surface.gauge: {label: gauge, options: [micrometer, snap_gauge, plug_gauge, template, bore_gauge, caliper]}

place.operation: {label: operation at this place of the route, symbol: "Op{k}", listed_in: [machining_operations, kind]}
operations: {label: operations, type: list, listed_in: [machining_operations, kind], structural: true}
operation.number: {label: number on the route sheet, type: integer}
operation.kind: {label: kind of operation, listed_in: [machining_operations, kind]}
operation.is_machining: {label: it is done on a machine tool, type: boolean}
operation.machine: {label: machine, listed_in: [piece_time_factors, machine]}
operation.workholding: {label: workholding, options: [chuck, centres, v_block, mandrel, face_plate]}
