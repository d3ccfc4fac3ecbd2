# Three cells on fixed feet under deep fill, by the proposals, with a scenario that cannot stand.
project: {structure_id: concrete-deep}
structure:
  type: concrete-box
  construction: cast-in-place
  cells: 3
  feet: fixed
  span: 4 ft
  rise: 4 ft
  top_slab: 8 in
  wall: 8 in
  interior_wall: 6 in
  haunch: 3 in
  concrete_strength: 3 ksi
  yield_strength: 60 ksi
  reinforcement:
    top_inside: {bar: 5, spacing: 8 in, cover: 1.5 in}
    top_outside: {bar: 5, spacing: 8 in, cover: 2 in}
    wall_inside: {bar: 4, spacing: 12 in, cover: 2 in}
    wall_outside: {bar: 4, spacing: 12 in, cover: 2 in}
    wall_corner: {bar: 5, spacing: 8 in, cover: 2 in}
    interior_wall: {bar: 4, spacing: 12 in, cover: 1.5 in}
site: {cover: 16 ft}
options: {provisions: nchrp-15-54}
vehicles: [HL-93 Tandem]
scenarios: [{name: Sound}, {name: Rusted through, section_loss: 90%}]
