version: 1
project: {structure_id: concrete-nchrp}
method: lrfr
structure:
  type: concrete-box
  construction: precast
  cells: 1
  span: 6 ft
  rise: 8 ft
  top_slab: 8 in
  wall: 12 in
  concrete_strength: 3 ksi
  yield_strength: 60 ksi
  haunch: 6 in
  aggregate_size: 0.75 in
  bottom_slab: 8 in
  reinforcement:
    top_inside: {bar: 7, spacing: 9 in, cover: 1 in}
    top_outside: {bar: 5, spacing: 6 in, cover: 2 in}
    top_corner: {bar: 7, spacing: 9 in, cover: 1.5 in}
    wall_inside: {bar: 6, spacing: 6 in, cover: 1.5 in}
    wall_outside: {bar: 7, spacing: 6 in, cover: 1.5 in}
    bottom_inside: {bar: 6, spacing: 6 in, cover: 2 in}
    bottom_outside: {bar: 5, spacing: 6 in, cover: 1 in}
    bottom_corner: {bar: 7, spacing: 9 in, cover: 1.5 in}
  performing_well: true
site: {cover: 1 ft}
vehicles: [HL-93]
scenarios:
- {name: Now, section_loss: 0%, condition: poor}
options:
  provisions: {value: nchrp-15-54, reason: test}
