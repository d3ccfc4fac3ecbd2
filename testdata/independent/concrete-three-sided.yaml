version: 1
project: {structure_id: concrete-three-sided}
method: lrfr
structure:
  type: concrete-box
  construction: cast-in-place
  cells: 1
  span: 12 ft
  rise: 4 ft
  top_slab: 14 in
  wall: 8 in
  concrete_strength: 5 ksi
  yield_strength: 40 ksi
  haunch: 8 in
  feet: pinned
  reinforcement:
    top_inside: {bar: 6, spacing: 6 in, cover: 2 in}
    top_outside: {bar: 5, spacing: 9 in, cover: 1.5 in}
    top_corner: {bar: 6, spacing: 9 in, cover: 1.5 in}
    wall_inside: {bar: 6, spacing: 6 in, cover: 1 in}
    wall_outside: {bar: 5, spacing: 6 in, cover: 1 in}
site: {cover: 0.5 ft}
vehicles: [HL-93]
scenarios:
- {name: Now, section_loss: 0%, condition: good}
