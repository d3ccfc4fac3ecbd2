# Thirty feet of cover.
project: {structure_id: DEEP}
structure:
  type: structural-plate
  shape: round
  material: steel
  corrugation: 6x2
  gage: 3
  span: 6 ft
  length: 60 ft
site: {cover: 30 ft, pavement: {thickness: 9 in, type: rigid}}
