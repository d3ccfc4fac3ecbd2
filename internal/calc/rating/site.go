package rating

import (
	"math"

	"ratereport/internal/calc/sheet"
	"ratereport/internal/cite"
	"ratereport/internal/culvert"
	"ratereport/internal/diagnostic"
	"ratereport/internal/units"
)

// Place is one depth of cover at which a structure is rated.
type Place uint8

// The places. The greatest cover is rated only when the input gives one.
const (
	LeastCover Place = iota
	GreatestCover
)

// Title is a section's title at this place.
func (p Place) Title(title string) string {
	if p == GreatestCover {
		return title + ", at the greatest cover"
	}
	return title
}

// Location names the place in a rating, where there is more than one.
func (j *Job) Location(p Place) string {
	switch {
	case !j.Site.MaxCover.Given:
		return ""
	case p == GreatestCover:
		return "greatest cover"
	}
	return "least cover"
}

var unitWeights = cite.LRFD.Table("3.5.1-1")

// RecordCover records the least cover H, the pavement's thickness t_p if any, and the soil's unit weight gamma_s.
func (j *Job) RecordCover(s *sheet.Sheet) {
	site := &j.Site
	if e := &site.Elevations; e.Given {
		Input(s, "EL_road", "Elevation of the road", units.Foot, e.Road)
		Input(s, "EL_crown", "Elevation of the crown", units.Foot, e.Crown)
		s.Let("H", "Cover, road surface to crown", units.Foot, cite.Geometry, "EL_road - EL_crown")
	} else {
		Input(s, "H", "Cover, road surface to crown", units.Foot, site.Cover)
	}
	if p := &site.Pavement; p.Type.Value == culvert.Rigid {
		Input(s, "t_p", "Thickness of rigid pavement", units.Foot, p.Thickness)
	} else if p.Given {
		Input(s, "t_p", "Thickness of flexible pavement", units.Foot, p.Thickness)
	}
	InputOr(s, "gamma_s", "Unit weight of soil", units.Pcf, site.SoilUnitWeight, unitWeights, 0.120)
}

// RecordFill records the depth of earth H_E and, if there is pavement, its unit weight gamma_p.
func (j *Job) RecordFill(s *sheet.Sheet) {
	const label = "Depth of earth that loads the crown"
	site := &j.Site
	switch e := &site.Elevations; {
	case e.High.Given:
		Input(s, "EL_high", "Highest ground over the crown", units.Foot, e.High)
		Input(s, "EL_low", "Lowest ground over the crown", units.Foot, e.Low)
		s.Assume("The earth load is that of the mean of the highest and lowest ground over the crown; any pavement's weight is added on top.")
		s.Let("H_E", label, units.Foot, cite.Assumed, "(EL_high + EL_low)/2 - EL_crown")
	case site.EarthDepth.Given:
		Input(s, "H_E", label, units.Foot, site.EarthDepth)
	case site.Pavement.Given:
		s.LetAtLeastZero("H_E", label, units.Foot, cite.Geometry, "H - t_p")
	default:
		s.Let("H_E", label, units.Foot, cite.Geometry, "H")
	}
	if p := &site.Pavement; p.Type.Value == culvert.Rigid {
		InputOr(s, "gamma_p", "Unit weight of pavement", units.Pcf, p.UnitWeight, cite.LRFD.At("C3.5.1"), 0.150)
	} else if p.Given {
		InputOr(s, "gamma_p", "Unit weight of pavement", units.Pcf, p.UnitWeight, unitWeights, 0.140)
	}
}

// Deepen redefines H, and H_E if there is one, for the greatest cover.
func (j *Job) Deepen(s *sheet.Sheet) {
	const label = "Depth of earth at the greatest cover"
	s.Use("H", Input(s, "H_max", "Greatest cover under traffic", units.Foot, j.Site.MaxCover))
	switch {
	case !s.Get("H_E").Defined():
	case j.Site.Pavement.Given:
		s.Use("H_E", s.Let("H_E.max", label, units.Foot, cite.Geometry, "max(H - t_p, H_E)"))
	default:
		s.Use("H_E", s.Let("H_E.max", label, units.Foot, cite.Geometry, "max(H, H_E)"))
	}
}

// DeadPressures records the unfactored pressures of earth, p_EV, and of any pavement, p_DW.
func (j *Job) DeadPressures(s *sheet.Sheet) {
	s.Let("p_EV", "Earth pressure at the crown", units.Ksf, cite.Statics, "gamma_s*H_E")
	if j.Site.Pavement.Given {
		s.Let("p_DW", "Pavement pressure at the crown", units.Ksf, cite.Statics, "gamma_p*t_p")
	}
}

// PavementFactor records k_p if the pavement reduces live load at this place, and reports whether it does.
// The user chose the factor for the least cover, so it is not carried deeper.
func (j *Job) PavementFactor(s *sheet.Sheet, place Place) bool {
	if !j.UsesPavementFactor() || place != LeastCover {
		return false
	}
	s.Assume("The engineer chose the pavement's reduction of live load from NCHRP WOD 268 Table C6A.10.10.3d-1. It applies at the least cover only.")
	Option(s, "k_p", "Share of live load left beneath the pavement", units.None, j.Settings.PavementFactor)
	return true
}

// UsesPavementFactor reports whether the pavement reduces live load.
func (j *Job) UsesPavementFactor() bool { return j.Proposed() && j.Settings.PavementFactor.Value != 1 }

// AdmitPavementFactor refuses a reduction greater than any that Table C6A.10.10.3d-1 gives.
func (j *Job) AdmitPavementFactor(faults *diagnostic.List) {
	if !j.UsesPavementFactor() {
		return
	}
	least, at := j.leastPavementFactor(), j.Options.PavementFactor
	if !at.Given {
		at = j.Agency.Options.PavementFactor
	}
	switch {
	case least == 1:
		faults.Addf(at.Place, "Table C6A.10.10.3d-1 gives no benefit for this pavement at this cover; remove it")
	case sheet.Compare(float64(j.Settings.PavementFactor.Value), least) < 0:
		faults.Addf(at.Place, "is below %.2f, the least that Table C6A.10.10.3d-1 gives for this pavement at this cover, on any subgrade; use that or more", least)
	}
}

// leastPavementFactor reads the table's most favourable column for the pavement. Between its thicknesses, and
// from the pavement's underside to the depth of no benefit, it goes in a straight line. It rounds down.
func (j *Job) leastPavementFactor() float64 {
	type row struct{ inches, factor, depth float64 }
	rows := []row{{4, 1, 6}, {8, 0.60, 6}, {16, 0.50, 7}}
	if j.Site.Pavement.Type.Value == culvert.Rigid {
		rows = []row{{4, 0.50, 5}, {8, 0.25, 6}, {16, 0.15, 8}}
	}
	cover, _ := j.Site.LeastCover()
	thickness := float64(j.Site.Pavement.Thickness.Value)
	inches := min(units.Inch.Of(thickness), 16)
	if sheet.Compare(inches, 4) < 0 {
		return 1
	}
	if inches > 8 {
		rows = rows[1:]
	}
	between := func(a, b, share float64) float64 { return a + (b-a)*min(max(share, 0), 1) }
	share := (inches - rows[0].inches) / (rows[1].inches - rows[0].inches)
	factor := between(between(rows[0].factor, rows[1].factor, share), 1, (float64(cover)-thickness)/between(rows[0].depth, rows[1].depth, share))
	return math.Floor(100*factor+1e-6) / 100
}
