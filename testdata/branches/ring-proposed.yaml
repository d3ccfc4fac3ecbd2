# The proposals on a shallow, paved pipe with typed properties.
project: {structure_id: ring-proposed}
structure: {type: structural-plate, shape: arch, material: steel, corrugation: 6x2, thickness: 0.138 in, span: 22 ft, rise: 8 ft, area: 2.2 in2/ft, radius_of_gyration: 0.68 in}
site: {cover: 1.5 ft, earth_depth: 1.2 ft, max_cover: 14 ft, pavement: {thickness: 8 in, type: rigid}}
options: {provisions: nchrp-15-54, fill_known: yes, pavement_factor: 0.6, legal_factor: adtt, tire_pressure: 100 psi, cover_rating: on}
vehicles: [HL-93, SU7, EV2, {name: Trailer, class: permit, axles: [40 kip, 40 kip], spacings: [5 ft], contact_width: 9 ft}, {name: Wide, class: legal, axles: [20 kip], wheel_spacing: 8 ft, load_factor: 1.6}]
scenarios: [{name: Worn, section_loss: 12%}]
