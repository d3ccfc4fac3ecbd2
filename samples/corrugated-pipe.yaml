# An invented pipe, by LRFR, with legal load factors from its truck traffic.
version: 1
project:
  structure_id: SAMPLE-PIPE
  title: Load Rating of a Riveted Steel Pipe
method: lrfr
structure:
  type: corrugated-pipe
  shape: round
  material: steel
  corrugation: 3x1
  gage: 12
  seam: double-rivet
  span: 84 in
  length: 64 ft
site:
  cover: 3.5 ft
  max_cover: 9 ft
  pavement: {thickness: 6 in, type: flexible}
  adtt: 2200
options:
  legal_factor: {value: adtt, reason: The owner rates all its structures by truck traffic}
scenarios:
  - {name: As inspected, section_loss: 15%, condition: fair}
  - {name: First failing loss, find: threshold, condition: fair}
