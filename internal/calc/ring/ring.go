// Package ring rates corrugated pipe, pipe-arches, arches and long spans in ring compression.
package ring

import (
	"slices"

	"ratereport/internal/calc/rating"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/catalog"
	"ratereport/internal/cite"
	"ratereport/internal/culvert"
	"ratereport/internal/diagnostic"
	"ratereport/internal/units"
)

// Admit lists the reasons why these methods do not apply to a structure.
func Admit(j *rating.Job) (faults diagnostic.List) {
	cover, at := j.Site.LeastCover()
	required := j.Site.RequiredCover
	met := required.Given && sheet.Compare(cover, float64(required.Value)) >= 0
	if sheet.Compare(cover, 1) < 0 && !met {
		faults.Addf(at.Place, "the cover is %s, but ring compression methods need at least 1 ft; rate the structure by a special analysis "+
			"(type analysis-results), or enter a site.required_cover that you can justify and that this cover meets", units.Foot.Short(cover))
	}
	return faults
}

type method struct {
	*rating.Job
	wall catalog.Wall
	// unrecorded holds live loads already found, which no section loss changes.
	unrecorded map[loading][]rating.Loaded
}

type loading struct {
	place rating.Place
	span  float64
}

// New prepares the rating of an admitted structure.
func New(j *rating.Job) rating.Method {
	return &method{Job: j, wall: catalog.FindWall(&j.Structure), unrecorded: map[loading][]rating.Loaded{}}
}

// work is what one scenario's findings draw on.
type work struct {
	scenario   *culvert.Scenario
	topRadius  sheet.Value
	thinSeam   bool // thinner than the seam's table
	checks     []rating.Check
	permanent  sheet.Value // the greatest factored thrust of the permanent loads
	loads      []rating.Loaded
	cover      rating.CoverCheck
	negligible rating.Negligible
}

func (m *method) Rate(s *sheet.Sheet, sc *culvert.Scenario) rating.Outcome {
	w := &work{scenario: sc}
	s.Section("Structure and site")
	m.geometry(s, w)
	m.RecordCover(s)
	m.RecordFill(s)

	s.Section("Wall section")
	m.originalWall(s)
	loss := m.remainingWall(s, w)

	s.Section("Load factors")
	m.loadFactors(s)
	w.permanent = m.permanentThrust(s, rating.LeastCover)
	w.loads = m.liveThrust(s, rating.LeastCover)

	s.Section("Resistance")
	m.resistance(s, w)

	s.Section("Minimum cover")
	checks := slices.Concat(w.checks, m.minimumCover(s, w))
	ratings := m.RateLevels(s, rating.LeastCover, "T_L", w.loads, checks)
	w.negligible = m.TestNegligible(s, "S")

	if m.Site.MaxCover.Given {
		s.Section("Greatest cover")
		m.Deepen(s)
		w.permanent = m.permanentThrust(s, rating.GreatestCover)
		loads := m.liveThrust(s, rating.GreatestCover)
		ratings = rating.Merge(ratings, m.RateLevels(s, rating.GreatestCover, "T_L", loads, w.checks))
	}
	if w.negligible.Holds && w.permanent.Base > 0 {
		w.negligible.Reserve = m.reserve(s, w)
	}
	return rating.Outcome{Ratings: ratings, SectionLoss: loss, Details: func() rating.Details { return m.details(w) }}
}

// geometry records the span S, and the spans S_T for thrust and S_b for buckling.
func (m *method) geometry(s *sheet.Sheet, w *work) {
	st := &m.Structure
	span := rating.Input(s, "S", "Span", units.Foot, st.Span)
	s.Use("S_T", span)
	s.Use("S_b", span)
	rating.InputOr(s, "R", "Rise", units.Foot, st.Rise, cite.Geometry, span.Base)
	if st.Length.Given {
		rating.Input(s, "L", "Length of the barrel", units.Foot, st.Length)
	}
	if deflection := w.scenario.Deflection; deflection.Given {
		rating.Input(s, "delta", "Crown deflection, as a share of the span", units.Percent, deflection)
	}
	if !st.TopRadius.Given {
		return
	}
	if top := &st.TopRadius; top.Radius.Given {
		w.topRadius = rating.Input(s, "R_t", "Top radius", units.Foot, top.Radius)
	} else {
		rating.Input(s, "c", "Length of the straight edge", units.Inch, top.Chord)
		rating.Input(s, "M", "Mid-ordinate", units.Inch, top.MidOrdinate)
		w.topRadius = s.Let("R_t", "Top radius", units.Foot, cite.DS19.At("Appendix B.2"), "M/2 + c^2/(8*M)")
	}
	const greater = "max(S, 2*R_t)"
	switch {
	case st.Type.Value == culvert.LongSpan || st.Shape.Value == culvert.Ellipse:
		s.Assume("Twice the top radius stands for the span in thrust and buckling, unless the span itself is greater.")
		s.Use("S_b", s.Let("S_T", "Span for thrust and buckling", units.Foot, cite.DS19.At("II.A.3"), greater))
	case w.scenario.Distorted(st):
		s.Assume("Twice the top radius stands for the span in thrust, unless the span itself is greater. Buckling keeps the design span.")
		s.Let("S_T", "Span for thrust", units.Foot, cite.DS19.At("II.A.2"), greater)
	case !m.Is(culvert.LRFR):
		s.Let("S_T", "Span for thrust", units.Foot, cite.DS19.At("III.B"), greater)
	default:
		w.topRadius.Noting("Not used here: the structure is symmetrical and deflected no more than 5 %.")
	}
}

// reserve records the lowest capacity over the factored permanent thrust.
func (m *method) reserve(s *sheet.Sheet, w *work) sheet.Value {
	const label = "Capacity over factored permanent load"
	if m.Site.MaxCover.Given {
		s.Section("Permanent load alone, at the greatest cover")
	}
	if m.wall.SeamKind == culvert.Helical {
		return s.Let("CDR", label, units.Factor, cite.Definition, "min(C_y, C_b)/T_D")
	}
	return s.Let("CDR", label, units.Factor, cite.Definition, "min(C_y, C_b, C_s)/T_D")
}
