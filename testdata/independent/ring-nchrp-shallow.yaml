version: 1
project: {structure_id: ring-nchrp-shallow}
method: lrfr
agency: massdot
structure: {type: long-span, shape: pipe-arch, material: steel, corrugation: 6x2,
  thickness: 0.280 in, span: 10 ft, rise: 6 ft, length: 20 ft, bolts_per_foot: 4,
  top_radius: 1.371600 m}
site:
  cover: 1.5 ft
  required_cover: 2.5 ft
  pavement: {thickness: 5 in, type: flexible}
  max_cover: 11.5 ft
scenarios:
- {name: Now, section_loss: 40%}
options:
  provisions: {value: nchrp-15-54, reason: test}
