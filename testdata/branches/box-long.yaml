# A metal box over 25 ft 5 in, with other wheel groups.
project: {structure_id: box-long}
structure: {type: metal-box, material: steel, corrugation: 15x5-1/2, thickness: 0.280 in, span: 27 ft, rise: 7 ft, crown_shell: {rib: none}, haunch_shell: {rib: none}}
site: {cover: 1.6 ft, max_cover: 4.5 ft, pavement: {thickness: 8 in, type: rigid}}
options: {provisions: nchrp-15-54, pavement_factor: 0.7}
vehicles: [HL-93, {name: Singles, class: legal, axles: [20 kip], wheels_per_group: 2}, {name: Trunnion, class: permit, axles: [30 kip, 30 kip], spacings: [4.5 ft], wheels_per_group: 8}]
scenarios: [{name: Plate worn through, section_loss: 60%, loss_in: plate}]
