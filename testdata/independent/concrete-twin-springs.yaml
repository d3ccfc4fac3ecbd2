version: 1
project: {structure_id: concrete-twin-springs}
method: lrfr
structure:
  type: concrete-box
  construction: precast
  cells: 2
  span: 8 ft
  rise: 6 ft
  top_slab: 8 in
  wall: 12 in
  concrete_strength: 3 ksi
  yield_strength: 40 ksi
  haunch: 6 in
  aggregate_size: 0.75 in
  bottom_slab: 8 in
  reinforcement:
    top_inside: {bar: 7, spacing: 6 in, cover: 2 in}
    top_outside: {bar: 6, spacing: 6 in, cover: 1 in}
    top_corner: {bar: 6, spacing: 6 in, cover: 2 in}
    wall_inside: {bar: 6, spacing: 6 in, cover: 1.5 in}
    wall_outside: {bar: 6, spacing: 6 in, cover: 2 in}
    bottom_inside: {bar: 7, spacing: 6 in, cover: 1 in}
    bottom_outside: {bar: 5, spacing: 9 in, cover: 1 in}
    bottom_corner: {bar: 6, spacing: 6 in, cover: 1 in}
    interior_wall: {bar: 5, spacing: 6 in, cover: 2 in}
site: {cover: 3 ft, subgrade_modulus: 115 pci}
vehicles: [H20, Type 3]
scenarios:
- {name: Now, section_loss: 0%, condition: good}
