version: 1
project: {structure_id: spiral-rib-lfr}
method: lfr
agency: massdot
structure: {type: spiral-rib, shape: pipe-arch, material: steel, corrugation: 3/4x3/4x7-1/2,
  thickness: 0.109 in, span: 4 ft, rise: 2.4 ft, length: 6.096000 m}
site: {cover: 457.2000 mm, roadway_width: 14630.4000 mm}
scenarios:
- {name: Now, section_loss: 0%}
options:
  depth_lookup: {value: exact, reason: test}
