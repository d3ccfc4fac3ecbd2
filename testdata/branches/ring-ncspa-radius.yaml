# A top radius that is given but not required, on four lanes.
project: {structure_id: ring-ncspa-radius}
method: lrfr-ncspa
structure: {type: corrugated-pipe, shape: pipe-arch, material: aluminum, corrugation: 3x1, gage: 10, seam: double-rivet, span: 81 in, rise: 59 in, length: 60 ft, top_radius: 44 in}
site: {cover: 9 ft, roadway_width: 48 ft, pavement: {thickness: 6 in, type: flexible}}
vehicles: [HL-93, SU7, EV3]
