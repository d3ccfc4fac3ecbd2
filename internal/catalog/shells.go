package catalog

import (
	"math"

	"ratereport/internal/culvert"
	"ratereport/internal/units"
)

// Shell is the plastic moment of one kind of metal box shell at each plate thickness, thinnest first.
type Shell struct {
	Metal                    culvert.Metal
	Corrugation              culvert.Corrugation
	Rib                      culvert.Rib
	RibThickness, RibSpacing float64 // 0 where the rib has none
	Thicknesses, Moments     []float64
	Provenance
}

// Shells lists the metal box shells.
var Shells = table("box-shells.csv", func(r row) Shell {
	return Shell{
		culvert.Metal(r["metal"]), culvert.Corrugation(r["corrugation"]), culvert.Rib(r["rib"]),
		r.number("rib_thickness", units.Inch), r.number("rib_spacing", units.Inch),
		r.numbers("thicknesses", units.Inch), r.numbers("moments", units.KipFtPerFt), r.provenance(),
	}
})

// FindShell looks up one part of a metal box. It returns the table's row, or nil, and the index of
// the plate's thickness in that row, or -1.
func FindShell(st *culvert.Structure, part *culvert.Shell) (shell *Shell, plate int) {
	shells := Shells()
	for i := range shells {
		s := &shells[i]
		if s.Metal != st.Material.Value || s.Corrugation != st.Corrugation.Value || s.Rib != part.Rib.Value ||
			!SameThickness(s.RibThickness, float64(part.RibThickness.Value)) ||
			math.Abs(s.RibSpacing-float64(part.RibSpacing.Value)) > units.Inch.From(0.1) {
			continue
		}
		for plate, t := range s.Thicknesses {
			if SameThickness(t, float64(part.Thickness.Or(st.Thickness.Value))) {
				return s, plate
			}
		}
		return s, -1
	}
	return nil, -1
}
