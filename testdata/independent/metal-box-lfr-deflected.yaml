version: 1
project: {structure_id: metal-box-lfr-deflected}
method: lfr
agency: odot
structure:
  type: metal-box
  material: aluminum
  span: 15 ft
  rise: 6 ft
  corrugation: 9x2-1/2
  thickness: 0.175 in
  crown_shell: {rib: type-IV, rib_spacing: 27 in}
  haunch_shell: {rib: type-IV, rib_spacing: 18 in}
site: {cover: 2.5 ft}
scenarios:
- {name: Now, section_loss: 10%, deflection: 3%}
options:
  gamma_ev: {value: 1.4, reason: test}
