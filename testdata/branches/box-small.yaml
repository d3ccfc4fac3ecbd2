# A small metal box by LFR, not deflected.
project: {structure_id: box-small}
method: lfr
structure: {type: metal-box, material: aluminum, span: 8.5 ft, rise: 3 ft, crown_moment: 8 kip-ft/ft, haunch_moment: 6 kip-ft/ft}
site: {cover: 3.6 ft}
vehicles: [HS20]
