# An invented three-sided frame under shallow fill, by the proposals of NCHRP 15-54.
version: 1
project:
  structure_id: SAMPLE-FRAME
  title: Load Rating of a Three-Sided Concrete Frame
method: lrfr
structure:
  type: concrete-box
  construction: precast
  feet: pinned
  span: 16 ft
  rise: 6 ft
  top_slab: 14 in
  wall: 12 in
  haunch: 12 in
  concrete_strength: 5 ksi
  yield_strength: 60 ksi
  aggregate_size: 3/4 in
  performing_well: yes
  reinforcement:
    top_inside: {bar: 7, spacing: 6 in, cover: 1.5 in}
    top_outside: {bar: 4, spacing: 12 in, cover: 2 in}
    top_corner: {bar: 7, spacing: 6 in, cover: 2 in}
    wall_inside: {bar: 4, spacing: 12 in, cover: 1.5 in}
    wall_outside: {bar: 7, spacing: 6 in, cover: 2 in}
site:
  cover: 1.5 ft
options:
  provisions: {value: nchrp-15-54, reason: To compare with the current rules}
  fill_known: {value: yes, reason: The fill was cored}
vehicles: [HL-93, Type 3, SU7, EV3]
