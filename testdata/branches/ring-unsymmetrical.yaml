# An unsymmetrical plate with eight bolts a foot, by LRFR, under a required cover.
project: {structure_id: ring-unsymmetrical}
structure: {type: structural-plate, shape: round, material: steel, corrugation: 6x2, thickness: 0.318 in, bolts_per_foot: 8, span: 20 ft, top_radius: 12 ft, unsymmetrical: yes}
site: {cover: 0.9 ft, required_cover: 0.75 ft, adtt: 6000}
options: {legal_factor: adtt, lane_load: off}
vehicles: [HL-93, SU4]
scenarios: [{name: Leaning, section_loss: 20%, buckling_reduction: 0.7, missing_bolts: 5%}]
