version: 1
project: {structure_id: metal-box-wide}
method: lfr
agency: aashto
structure: {type: metal-box, material: aluminum, span: 30 ft, rise: 6 ft, crown_moment: 41
    kip-ft/ft, haunch_moment: 42 kip-ft/ft}
site: {cover: 5 ft}
scenarios:
- {name: Now, section_loss: 10%}
vehicles:
- HS20
- name: X
  class: legal
  axles: [19 kip, 44 kip]
  spacings: [6 ft]
  wheels_per_group: 8
- NRL
- EV3
