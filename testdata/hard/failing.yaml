# A culvert that must close, with a scenario in which it cannot carry its own fill.
project: {structure_id: FAILING}
method: lrfr-ncspa
structure: {type: corrugated-pipe, shape: pipe-arch, material: aluminum, corrugation: 2-2/3x1/2, gage: 16, seam: single-rivet, span: 71 in, rise: 47 in, length: 30 ft}
site: {cover: 1.1 ft, roadway_width: 18 ft, adtt: 3000, pavement: {thickness: 4 in, type: flexible}}
scenarios:
  - {name: As inspected, section_loss: 45%, condition: poor}
  - {name: Nearly gone, section_loss: 96%}
  - {name: First failing loss, find: threshold}
