version: 1
project: {structure_id: lfr-mdot-stepped}
method: lfr
agency: mdot
structure: {type: corrugated-pipe, shape: pipe-arch, material: aluminum, corrugation: 2-2/3x1/2,
  thickness: 0.075 in, span: 4 ft, rise: 2.4 ft, length: 20 ft, seam: double-rivet}
site: {cover: 4.632960 m, roadway_width: 6.096000 m}
scenarios:
- {name: Now, section_loss: 25%}
options:
  seam_loss: {value: none, reason: test}
  gyration_loss: {value: proportional, reason: test}
  lldf: {value: 1.4, reason: test}
