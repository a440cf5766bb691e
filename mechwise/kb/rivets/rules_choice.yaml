# The class of the seam, and the kind, head and metal of its rivets.

- id: no-special-demands
  assume: {demands: []}
  because: Both sides of the seam can be reached, and the heads may stand proud.
  source: lectures, section 16.2

- id: steel-plates
  assume: {material: steel}
  because: Riveted structures are mostly of the mild steels Ст2 and Ст3.
  source: lectures, section 16.3

- id: part-of-a-structure
  assume: {service: structure}
  because: Most seams have only to carry a load, and hold no fluid.
  source: lectures, section 16.2

- id: strong-seam
  when: service == 'structure'
  set: {seam_class: strong}
  because: In a truss, a bridge or an airframe only strength matters.
  source: lectures, section 16.2

- id: strong-and-tight-seam
  when: service == 'pressure_vessel'
  set: {seam_class: strong_and_tight}
  because: The pressure both loads the seam and seeks a way through it.
  source: lectures, section 16.2

- id: tight-seam
  when: service == 'tank'
  set: {seam_class: tight}
  because: The load is small, and the seam has mainly not to leak.
  source: lectures, section 16.2

- id: blind-rivets
  when: "'one_side_access' in demands"
  offer: {rivet_kind: [blind]}
  because: A pulled mandrel or a small charge forms the far head where no tool can reach.
  source: lectures, section 16.2

- id: no-room-to-close
  when: "'one_side_access' in demands"
  exclude: {rivet_kind: [solid, tubular, eyelet]}
  because: These rivets are closed between two tools, one on each side.
  source: lectures, section 16.2

- id: eyelets
  when: "'soft_material' in demands"
  offer: {rivet_kind: [eyelet]}
  because: A thin eyelet closes under a force too small to crush leather, cloth or card.
  source: lectures, section 16.2

- id: tubular-rivets
  when: "'light_load' in demands or 'plastic_part' in demands"
  offer: {rivet_kind: [tubular]}
  because: A hollow end is flared without swelling the shank, so it does not split a plastic part.
  source: lectures, section 16.2

- id: solid-rivets
  offer: {rivet_kind: [solid]}
  because: A solid rivet is stamped cheaply from wire, and is the strongest.
  source: lectures, section 16.2

- id: formulas-suit-the-rivet
  advise: rivet_kind == 'solid'
  fails: the stresses are those of a solid rivet, so check the load on a {rivet_kind} one against its maker's rating
  because: A hollow shank has much less metal in shear.
  source: lectures, section 16.3
  status: added

- id: head-must-not-show
  when: "'flush_surface' in demands"
  exclude: {head: [round, flat, truncated_cone, half_countersunk]}
  because: Only a countersunk head lies wholly below the surface.
  source: lectures, section 16.2

- id: round-head-is-usual
  offer: {head: [round, flat, truncated_cone, half_countersunk, countersunk]}
  because: A head that stands on the plate is the easiest to form, and needs no countersink that would weaken the plate.
  source: lectures, section 16.2

- id: rivets-like-the-plates
  offer: {rivet_material: {default: material}}
  because: The rivet must be ductile enough to close, and of the plates' own metal, so that the two expand and corrode
    alike.
  source: lectures, section 16.2

- id: no-galvanic-pair
  when: given(rivet_material)
  require: rivet_material == material
  fails: "{rivet_material} rivets in {material} plates form a galvanic pair"
  because: In the damp, unlike metals in contact make a cell that eats one of them away.
  source: lectures, section 16.2
