version: 1
project: {structure_id: ring-permit-max-cover}
method: lrfr-ncspa
agency: massdot
structure: {type: corrugated-pipe, shape: pipe-arch, material: steel, corrugation: 3x1,
  thickness: 0.079 in, span: 10 ft, rise: 6 ft, length: 20 ft, seam: double-rivet,
  top_radius: 6 ft}
site:
  cover: 1.5 ft
  roadway_width: 60 ft
  pavement: {thickness: 5 in, type: rigid}
  max_cover: 609.6000 mm
scenarios:
- {name: Now, section_loss: 40%, deflection: 5%}
vehicles:
- HL-93
- name: X
  class: permit
  axles: [45 kip, 38 kip, 9 kip, 11 kip, 34 kip]
  spacings: [3.5 ft, 6 ft, 4.5 ft, 4 ft]
  load_factor: 1.25
- NRL
- EV3
options:
  gyration_loss: {value: proportional, reason: test}
