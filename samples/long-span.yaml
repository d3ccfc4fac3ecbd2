# An invented long span, under an owner's own agency profile.
version: 1
project:
  structure_id: SAMPLE-LONG
  title: Load Rating of an Aluminum Long-Span Ellipse
method: lrfr
agency: profiles/county.yaml
structure:
  type: long-span
  shape: ellipse
  material: aluminum
  corrugation: 9x2-1/2
  thickness: 0.200 in
  bolt_material: steel
  span: 20'-0"
  rise: 13'-0"
  top_radius: 13'-4"
  length: 80 ft
site:
  cover: 4 ft
  required_cover: 3 ft
