# An old box with pinned corners and unreinforced faces, under shallow fill.
project: {structure_id: concrete-pinned}
structure:
  type: concrete-box
  construction: cast-in-place
  corners: pinned
  span: 8 ft
  rise: 5 ft
  top_slab: 11 in
  bottom_slab: 11 in
  wall: 9 in
  concrete_strength: 3 ksi
  yield_strength: 33 ksi
  reinforcement:
    top_inside: {bar: 7, spacing: 6 in, cover: 2 in}
    top_outside: none
    bottom_inside: {area: 1.1 in2/ft, cover: 2 in}
    bottom_outside: none
    wall_inside: {bar: 5, spacing: 9 in, cover: 2 in}
    wall_outside: none
site: {cover: 1 ft, max_cover: 3 ft, side_fill: uncompacted, pavement: {thickness: 4 in, type: flexible}}
options: {lane_load: on, tire_pressure: 80 psi}
vehicles: [HL-93, SU4]
