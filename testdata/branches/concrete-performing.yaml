# A box that is performing well under shallow fill, whose top slab is in negative moment at its shear section.
version: 1
project: {structure_id: concrete-performing}
method: lrfr
structure:
  type: concrete-box
  construction: precast
  cells: 2
  performing_well: yes
  span: 14 ft
  rise: 4 ft
  top_slab: 8 in
  wall: 8 in
  concrete_strength: 3 ksi
  yield_strength: 60 ksi
  aggregate_size: 0.75 in
  bottom_slab: 8 in
  reinforcement:
    interior_wall: {bar: 4, spacing: 12 in, cover: 1.5 in}
    top_inside: {bar: 9, spacing: 6 in, cover: 1.5 in}
    top_outside: {bar: 4, spacing: 9 in, cover: 1 in}
    top_corner: {bar: 6, spacing: 9 in, cover: 2 in}
    wall_inside: {bar: 5, spacing: 6 in, cover: 1.5 in}
    wall_outside: {bar: 7, spacing: 6 in, cover: 1 in}
    bottom_inside: {bar: 6, spacing: 6 in, cover: 1.5 in}
    bottom_outside: {bar: 5, spacing: 6 in, cover: 1 in}
    bottom_corner: {bar: 7, spacing: 9 in, cover: 1 in}
site: {cover: 1.9 ft}
options: {provisions: nchrp-15-54}
vehicles: [EV2]
scenarios:
- {name: Now}
