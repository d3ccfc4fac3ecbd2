version: 1
project: {structure_id: pipe-lrfr-riveted}
method: lrfr
agency: aashto
structure: {type: corrugated-pipe, shape: pipe-arch, material: steel, corrugation: 3x1,
  thickness: 0.168 in, span: 2 ft, rise: 1.2 ft, length: 40 ft, seam: double-rivet}
site:
  cover: 3 ft
  pavement: {thickness: 5 in, type: rigid}
  soil_unit_weight: 135 pcf
scenarios:
- {name: Now, section_loss: 0%, condition: poor}
options:
  seam_loss: {value: none, reason: test}
