# An invented aluminum box, by LRFR, whose plate has corroded but whose ribs have not.
version: 1
project:
  structure_id: SAMPLE-ALBOX
  title: Load Rating of an Aluminum Box Culvert
method: lrfr
structure:
  type: metal-box
  material: aluminum
  corrugation: 9x2-1/2
  thickness: 0.200 in
  span: 16'-0"
  rise: 5'-6"
  crown_shell: {rib: type-VI, rib_spacing: 18 in}
  haunch_shell: {rib: type-VI, rib_spacing: 18 in}
site:
  cover: 2.5 ft
scenarios:
  - {name: As inspected, remaining_thickness: 0.180 in, loss_in: plate}
