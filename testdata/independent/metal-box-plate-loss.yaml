version: 1
project: {structure_id: metal-box-plate-loss}
method: lrfr
agency: odot
structure:
  type: metal-box
  material: steel
  span: 10 ft
  rise: 6 ft
  corrugation: 6x2
  thickness: 0.188 in
  crown_shell: {rib: angle, rib_spacing: 18 in}
  haunch_shell: {rib: angle, rib_spacing: 18 in}
site: {cover: 2 ft, max_cover: 5 ft}
scenarios:
- {name: Now, section_loss: 40%, loss_in: plate, condition: fair}
