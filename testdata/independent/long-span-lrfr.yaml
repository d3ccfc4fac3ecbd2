version: 1
project: {structure_id: long-span-lrfr}
method: lrfr
agency: massdot
structure: {type: long-span, shape: pipe-arch, material: aluminum, corrugation: 9x2-1/2,
  thickness: 0.250 in, span: 3657.6000 mm, rise: 7.2 ft, length: 6.096000 m, top_radius: 7.2
    ft}
site: {cover: 609.6000 mm, required_cover: 2.5 ft, soil_unit_weight: 135 pcf}
scenarios:
- {name: Now, section_loss: 40%}
options:
  gamma_inventory: {value: 1.6, reason: test}
