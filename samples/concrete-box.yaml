# An invented twin-cell box on springs.
version: 1
project:
  structure_id: SAMPLE-TWIN
  title: Load Rating of a Twin-Cell Concrete Box
method: lrfr
structure:
  type: concrete-box
  construction: cast-in-place
  cells: 2
  span: 10 ft
  rise: 7 ft
  top_slab: 11 in
  bottom_slab: 11 in
  wall: 10 in
  interior_wall: 8 in
  haunch: 6 in
  concrete_strength: 4 ksi
  yield_strength: 60 ksi
  aggregate_size: 3/4 in
  reinforcement:
    top_inside: {bar: 5, spacing: 6 in, cover: 1.5 in}
    top_outside: {bar: 6, spacing: 6 in, cover: 2 in}
    top_corner: {bar: 5, spacing: 8 in, cover: 2 in}
    bottom_inside: {bar: 5, spacing: 6 in, cover: 2 in}
    bottom_outside: {bar: 6, spacing: 6 in, cover: 3 in}
    bottom_corner: {bar: 5, spacing: 8 in, cover: 3 in}
    wall_inside: {bar: 4, spacing: 12 in, cover: 1.5 in}
    wall_outside: {bar: 5, spacing: 8 in, cover: 2 in}
    interior_wall: {bar: 4, spacing: 12 in, cover: 1.5 in}
site:
  cover: 3 ft
  pavement: {thickness: 6 in, type: flexible}
  subgrade_modulus: 115 pci
scenarios:
  - {name: As inspected, section_loss: 10%}
