package ring

import (
	"ratereport/internal/calc/rating"
	"ratereport/internal/catalog"
	"ratereport/internal/units"
)

func (m *method) details(w *work) rating.Details {
	var f rating.Findings
	name := string(w.scenario.Name.Value)
	for _, check := range w.checks {
		f.CheckPermanent(name, check.State.Name(), check.Capacity, w.permanent)
	}
	if w.thinSeam {
		f.Addf(rating.OutsideTable, "In “%s” the wall is thinner than %s, the thinnest gage with a tabled seam strength. The seam is taken to weaken in proportion to thickness below that.",
			name, units.Inch.Short(m.wall.Seam.Thicknesses[0]))
	}
	st := &m.Structure
	if section := m.wall.Section; section != nil && section.Standing == catalog.Unconfirmed && (!st.Area.Given || !st.RadiusOfGyration.Given) {
		f.Addf(rating.OutsideTable, "The section properties of %s %s are unconfirmed: no source was opened for them. Check A = %s and r = %s, or type them in.",
			section.Corrugation, section.Metal, units.In2PerFt.Short(section.Area), units.Inch.Short(section.Gyration))
	}
	if seam := m.wall.Seam; seam != nil && seam.Standing == catalog.Unconfirmed && !st.SeamStrength.Given {
		f.Addf(rating.OutsideTable, "The %s seam strength of %s %s is unconfirmed: no source was opened for it. Check %s, or type it in.",
			seam.Kind, seam.Corrugation, seam.Metal, units.Klf.Short(m.wall.SeamStrength))
	}
	w.negligible.Report(&f, m.Job, name)
	return rating.Details{Findings: f, Cover: &w.cover, TopRadius: w.topRadius.Base, Spreads: m.Spreads(w.loads)}
}
