# Aluminum spiral rib over 48 in, with too little cover.
project: {structure_id: ring-large-aluminum-rib}
method: lfr
structure: {type: spiral-rib, shape: round, material: aluminum, area: 0.914 in2/ft, radius_of_gyration: 0.261 in, moment_of_inertia: 0.00519 in4/in, span: 60 in, length: 40 ft}
site: {cover: 1 ft, roadway_width: 14 ft, pavement: {thickness: 2 in, type: flexible}}
options: {depth_lookup: stepped}
vehicles: [HS20, Type 3, {name: Permit, class: permit, axles: [30 kip], contact_width: 8 ft}]
