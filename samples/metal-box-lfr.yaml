# An invented steel box, by LFR.
version: 1
project:
  structure_id: SAMPLE-STBOX
  title: Load Rating of a Steel Box Culvert
method: lfr
structure:
  type: metal-box
  material: steel
  corrugation: 6x2
  thickness: 0.170 in
  span: 15'-0"
  rise: 4'-10"
  crown_shell: {rib: angle, rib_spacing: 24 in}
  haunch_shell: {rib: corrugated, rib_thickness: 0.170 in, rib_spacing: 24 in}
site:
  cover: 2 ft
  max_cover: 3 ft
scenarios:
  - {name: As inspected, section_loss: 10%, deflection: 1.5%}
