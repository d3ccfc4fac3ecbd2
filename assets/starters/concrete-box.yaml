method: lrfr
agency: aashto              # aashto, massdot, mdot, odot, or the path of your own profile

structure:
  type: concrete-box
  construction: precast     # precast or cast-in-place
  cells: 1                  # 1 to 4
  span: 10 ft               # clear, of one cell
  rise: 6 ft
  top_slab: 11 in
  bottom_slab: 11 in        # for a three-sided frame, feet: pinned or fixed in its place
  wall: 10 in
  haunch: 10 in
  concrete_strength: 5 ksi
  yield_strength: 60 ksi
  aggregate_size: 3/4 in
  reinforcement:            # bar and spacing, or area; cover is clear cover
    top_inside: {bar: 6, spacing: 6 in, cover: 1 in}
    top_outside: {bar: 4, spacing: 6 in, cover: 2 in}
    top_corner: {bar: 5, spacing: 6 in, cover: 2 in}
    bottom_inside: {bar: 6, spacing: 6 in, cover: 1 in}
    bottom_outside: {bar: 4, spacing: 6 in, cover: 1 in}
    bottom_corner: {bar: 5, spacing: 6 in, cover: 1 in}
    wall_inside: {bar: 4, spacing: 8 in, cover: 1 in}
    wall_outside: {bar: 5, spacing: 6 in, cover: 1 in}
    # interior_wall: {bar: 4, spacing: 12 in, cover: 1.5 in}

site:
  cover: 3 ft               # road surface to the top of the slab, the least under traffic
  # pavement: {thickness: 4 in, type: flexible}
  # subgrade_modulus: 115 pci   # sets the bottom slab on springs
