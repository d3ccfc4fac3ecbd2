# The two deeper bands of impact, under MassDOT.
project: {structure_id: ring-lfr-impact}
method: lfr
agency: massdot
structure: {type: corrugated-pipe, shape: round, material: steel, corrugation: 2-2/3x1/2, gage: 16, seam: single-rivet, span: 60 in, length: 60 ft}
site: {cover: 2.5 ft, max_cover: 4 ft, roadway_width: 22 ft}
scenarios: [{name: Thin, section_loss: 60%}]
