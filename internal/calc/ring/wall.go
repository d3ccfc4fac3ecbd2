package ring

import (
	"ratereport/internal/calc/rating"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/catalog"
	"ratereport/internal/cite"
	"ratereport/internal/culvert"
	"ratereport/internal/units"
)

// originalWall records the wall as built: each property as the user typed it, or from the catalogue.
func (m *method) originalWall(s *sheet.Sheet) {
	st, alloy, section := &m.Structure, m.wall.Alloy, m.wall.Section
	if section == nil {
		section = &catalog.Section{}
	}
	if st.Thickness.Given || st.Gage.Given {
		rating.InputOr(s, "t_0", "Original thickness", units.Inch, st.Thickness, section.Ref, section.Thickness)
	}
	rating.InputOr(s, "A_0", "Original wall area", units.In2PerFt, st.Area, section.Ref, section.Area)
	rating.InputOr(s, "r_0", "Original radius of gyration", units.Inch, st.RadiusOfGyration, section.Ref, section.Gyration)
	rating.InputOr(s, "F_y", "Yield strength", units.Ksi, st.YieldStrength, alloy.Ref, alloy.Yield).Noting(temperNotes[alloy.Temper])
	rating.InputOr(s, "F_u", "Tensile strength", units.Ksi, st.TensileStrength, alloy.Ref, alloy.Tensile)
	rating.InputOr(s, "E_m", "Modulus of elasticity", units.Ksi, st.Modulus, alloy.Ref, alloy.Modulus)

	switch seam := m.wall.Seam; {
	case m.wall.SeamKind == culvert.Helical:
		s.Say("Helical pipe has no longitudinal seam to check.")
	case st.SeamStrength.Given:
		rating.Input(s, "SS_0", "Original seam strength", units.Klf, st.SeamStrength)
	default:
		strength := s.Given("SS_0", "Original seam strength", units.Klf, seam.Ref, m.wall.SeamStrength)
		if s.Recording() && seam.Kind == culvert.Bolted {
			strength.Noting(units.None.Short(seam.BoltsPerFoot) + " " + string(seam.BoltMetal) + " bolts a foot.")
		}
	}
}

var temperNotes = map[culvert.Temper]string{culvert.H32: "Temper H32.", culvert.H34: "Temper H34."}

// remainingWall records the area A, radius of gyration r and seam strength SS after loss, and returns the loss.
func (m *method) remainingWall(s *sheet.Sheet, w *work) float64 {
	reduction := cite.DS19.At("II.B.1.a")
	s.Assume("The section loss is uniform around the wall and along the rated length.")
	loss := rating.Remaining(s, w.scenario, "Share of the thickness that remains", cite.Definition)
	s.Let("A", "Remaining wall area", units.In2PerFt, reduction, "rho*A_0")
	if m.Settings.GyrationLoss.Value == culvert.GyrationProportional {
		s.Assume("The radius of gyration shrinks in proportion to the thickness.")
		s.Let("r", "Remaining radius of gyration", units.Inch, cite.Assumed, "rho*r_0")
	} else {
		s.Assume("The radius of gyration is unchanged by loss, since area and moment of inertia fall together.")
		s.Use("r", s.Get("r_0"))
	}
	if m.wall.SeamKind != culvert.Helical {
		s.Use("SS", s.Get("SS_0"))
		if loss > 0 {
			m.remainingSeam(s, w)
		}
	}
	return loss
}

func (m *method) remainingSeam(s *sheet.Sheet, w *work) {
	const label = "Remaining seam strength"
	seam := m.wall.Seam
	if m.Settings.SeamLoss.Value == culvert.SeamUnreduced {
		s.Assume("The seam keeps its full strength as the wall thins.")
		return
	}
	if m.Structure.SeamStrength.Given || seam.BoltsPerFoot >= 6 {
		s.Assume("The seam's strength falls in proportion to the thickness, since no table gives it for thinner walls.")
		s.Let("SS", label, units.Klf, cite.Assumed, "rho*SS_0")
		return
	}
	// A gage that was typed as 0.138 in is tabled as 0.140 in, and must read its own row when intact.
	if tabled := m.wall.Section; sheet.Compare(tabled.Thickness, s.Get("t_0").Base) != 0 {
		s.Given("t_tab", "This gage's thickness in the tables", units.Inch, tabled.Ref, tabled.Thickness)
		s.Use("t", s.Let("t_s", "Thickness at which the seam table is read", units.Inch, cite.Definition, "rho*t_tab"))
	} else if !w.scenario.RemainingThickness.Given {
		s.Let("t", "Remaining thickness", units.Inch, cite.Definition, "rho*t_0")
	}
	if w.thinSeam = sheet.Compare(s.Get("t").Base, seam.Thicknesses[0]) < 0; w.thinSeam {
		s.Assume("Below the thinnest tabled gage, the seam's strength falls in proportion to the thickness.")
		s.Given("t_min", "Thinnest tabled gage", units.Inch, seam.Ref, seam.Thicknesses[0])
		s.Given("SS_min", "Its seam strength", units.Klf, seam.Ref, seam.Strengths[0])
		s.Let("SS", label, units.Klf, cite.Assumed, "t/t_min*SS_min")
		return
	}
	s.Interpolate("SS", label, units.Klf, cite.DS19.At("II.B.2.c"), "t", sheet.Rows(seam.Thicknesses, seam.Strengths))
}
