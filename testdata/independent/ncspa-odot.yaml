version: 1
project: {structure_id: ncspa-odot}
method: lrfr-ncspa
agency: odot
structure: {type: structural-plate, shape: ellipse, material: aluminum, corrugation: 9x2-1/2,
  thickness: 0.225 in, span: 4572.0000 mm, rise: 2743.2000 mm, length: 80 ft, top_radius: 2.057400
    m}
site: {cover: 1.55 ft, roadway_width: 10 ft, max_cover: 2.05 ft, soil_unit_weight: 135
    pcf}
scenarios:
- {name: Now, section_loss: 40%, missing_bolts: 10%, condition: good}
vehicles:
- HL-93
- name: X
  class: permit
  axles: [32 kip, 12 kip]
  spacings: [3.5 ft]
  contact_width: 9 ft
- NRL
- EV3
options:
  eta_ev: {value: 1.1, reason: test}
