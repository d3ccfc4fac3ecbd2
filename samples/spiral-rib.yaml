# An invented pipe, by the LRFR method of the Ohio and Michigan spreadsheets, with trucks from a file.
version: 1
project:
  structure_id: SAMPLE-RIB
  title: Load Rating of a Spiral Rib Pipe
method: lrfr-ncspa
agency: mdot
structure:
  type: spiral-rib
  shape: round
  material: steel
  corrugation: 3/4x3/4x7-1/2
  gage: 12
  span: 60 in
  length: 52 ft
site:
  cover: 2.8 ft
  roadway_width: 36 ft
vehicles:
  - HL-93
  - file: profiles/trucks.yaml
