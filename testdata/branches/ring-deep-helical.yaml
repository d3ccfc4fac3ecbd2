# Live load is negligible, under both sets of rules.
project: {structure_id: ring-deep-helical}
structure: {type: spiral-rib, shape: round, material: aluminum, thickness: 0.105 in, area: 0.914 in2/ft, radius_of_gyration: 0.261 in, span: 42 in, temper: H34}
site: {cover: 14 ft, max_cover: 16 ft, adtt: 200}
options: {provisions: nchrp-15-54, legal_factor: adtt}
vehicles: [Type 3]
