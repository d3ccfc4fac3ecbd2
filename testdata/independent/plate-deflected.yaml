version: 1
project: {structure_id: plate-deflected}
method: lrfr
agency: aashto
structure: {type: structural-plate, shape: arch, material: steel, corrugation: 6x2,
  thickness: 0.218 in, span: 3048.0000 mm, rise: 6 ft, length: 80 ft, top_radius: 2.438400
    m}
site:
  cover: 1 ft
  pavement: {thickness: 5 in, type: rigid}
scenarios:
- {name: Now, section_loss: 10%, deflection: 8%, buckling_reduction: 0.7, condition: good}
options:
  lldf: {value: 1.4, reason: test}
  tire_pressure: {value: 100 psi, reason: test}
