# Model 1 of NCHRP Web-Only Document 268, Appendix D.
version: 1
project:
  structure_id: NCHRP-M1
structure:
  type: concrete-box
  construction: precast
  span: 25 ft
  rise: 7.5 ft
  top_slab: 14 in
  bottom_slab: 14 in
  wall: 12 in
  haunch: 12 in
  concrete_strength: 5 ksi
  yield_strength: 60 ksi
  reinforcement:
    top_inside: {bar: 8, spacing: 5 in, cover: 2 in}
    top_outside: {bar: 4, spacing: 12 in, cover: 2 in}
    top_corner: {bar: 6, spacing: 4 in, cover: 2 in}
    bottom_inside: {bar: 8, spacing: 5 in, cover: 2.5 in}
    bottom_outside: {bar: 6, spacing: 12 in, cover: 2 in}
    bottom_corner: {bar: 6, spacing: 4 in, cover: 2 in}
    wall_inside: {bar: 4, spacing: 10 in, cover: 2 in}
    wall_outside: {bar: 6, spacing: 4 in, cover: 2 in}
site:
  cover: 2 ft
options:
  haunch_stiffness: {value: off, reason: As in Model 3}
  member_thrust: {value: off, reason: As in Model 3}
vehicles:
  - HL-93
