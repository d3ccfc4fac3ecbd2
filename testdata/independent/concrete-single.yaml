version: 1
project: {structure_id: concrete-single}
method: lrfr
structure:
  type: concrete-box
  construction: cast-in-place
  cells: 1
  span: 8 ft
  rise: 4 ft
  top_slab: 8 in
  wall: 12 in
  concrete_strength: 3 ksi
  yield_strength: 60 ksi
  aggregate_size: 0.75 in
  bottom_slab: 8 in
  reinforcement:
    top_inside: {bar: 6, spacing: 6 in, cover: 1.5 in}
    top_outside: {bar: 5, spacing: 6 in, cover: 2 in}
    top_corner: {bar: 6, spacing: 9 in, cover: 2 in}
    wall_inside: {bar: 6, spacing: 6 in, cover: 2 in}
    wall_outside: {bar: 5, spacing: 9 in, cover: 1 in}
    bottom_inside: {bar: 7, spacing: 6 in, cover: 1 in}
    bottom_outside: {bar: 5, spacing: 9 in, cover: 2 in}
    bottom_corner: {bar: 6, spacing: 9 in, cover: 1.5 in}
site: {cover: 3 ft}
vehicles: [HL-93]
scenarios:
- {name: Now, section_loss: 20%, condition: poor}
