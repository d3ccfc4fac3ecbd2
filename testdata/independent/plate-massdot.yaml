version: 1
project: {structure_id: plate-massdot}
method: lrfr
agency: massdot
structure: {type: structural-plate, shape: pipe-arch, material: steel, corrugation: 6x2,
  thickness: 0.218 in, span: 15 ft, rise: 9 ft, length: 20 ft}
site: {cover: 0.914400 m}
scenarios:
- {name: Now, section_loss: 10%}
options:
  gamma_inventory: {value: 1.6, reason: test}
