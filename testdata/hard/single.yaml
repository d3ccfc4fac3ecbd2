# One vehicle and one scenario.
project: {structure_id: SINGLE}
structure:
  type: structural-plate
  shape: round
  material: steel
  corrugation: 6x2
  gage: 10
  span: 10 ft
  length: 60 ft
site: {cover: 4 ft}
vehicles: [SU4]
