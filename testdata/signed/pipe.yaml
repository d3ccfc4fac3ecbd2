# An invented pipe, for tests.
version: 1
project:
  structure_id: TEST-SIGNED
  title: Load Rating of a Test Pipe
  calculated: {by: Test Author, date: 2024-10-17}
  checked: {by: Test Checker, date: 2024-10-22}
  engineer: {name: Test Signer, license: "00000", state: MA}
  status: final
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
vehicles:
  - SU4
