// Package concretebox rates reinforced concrete boxes and three-sided frames by LRFR, as a plane frame one foot wide.
//
// The frame is analyzed once for each depth of cover, since no loss of steel changes it. Each scenario then
// searches the sections for the least multiple of live load that each member can carry.
package concretebox

import (
	"ratereport/internal/calc/rating"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/culvert"
	"ratereport/internal/diagnostic"
	"ratereport/internal/units"
)

// Admit lists the reasons why a frame analysis with these rules does not apply.
func Admit(j *rating.Job) (faults diagnostic.List) {
	st := &j.Structure
	check := func(clear culvert.Field[units.Length], haunches float64, thickest units.Length) {
		// The sections for shear lie about one depth inside each haunch, and must not pass each other.
		if free := float64(clear.Value) - haunches*float64(st.Haunch.Value); free < 2*float64(thickest) {
			faults.Addf(clear.Place, "leaves %s between the haunches, less than twice the member's depth of %s, where beam theory does not hold; "+
				"check the dimensions, or rate the structure by a special analysis (type analysis-results)", units.Foot.Short(max(0, free)), units.Inch.Short(float64(thickest)))
		}
	}
	check(st.Span, 2, max(st.TopSlab.Value, st.BottomSlab.Value))
	haunches := 2.0
	if st.Feet.Given {
		haunches = 1
	}
	check(st.Rise, haunches, max(st.Wall.Value, st.InteriorWall.Value))
	return faults
}

type method struct {
	*rating.Job
	// refinement divides the mesh and the vehicles' step; tests raise it to show convergence.
	refinement int
	box        *box
	// unitLoads holds the solution for a unit load at each node of the top slab.
	unitLoads []*solved
	analyses  [2]*analysis
	// lastWeakest is where the previous search ended, which is the best place to start the next.
	lastWeakest [2]*candidate
}

// New prepares the rating of an admitted structure.
func New(j *rating.Job) rating.Method { return Refined(j, 1) }

// Refined is New with the mesh and the vehicles' step divided by refinement.
func Refined(j *rating.Job, refinement int) rating.Method {
	return &method{Job: j, refinement: refinement}
}

// pass is one scenario being rated at one place.
type pass struct {
	*method
	s        *sheet.Sheet
	scenario *culvert.Scenario
	place    rating.Place
	layers   []layerValues
	analysis *analysis
	// forces holds the recorded forces of each tabled section.
	forces  map[*section]*sectionValues
	weights []sheet.Value
	// unloadedFails remembers which checks fail under permanent load alone.
	unloadedFails map[unloaded]bool
}

func (m *method) Rate(s *sheet.Sheet, sc *culvert.Scenario) rating.Outcome {
	var ratings []rating.Rating
	var winners []*winner
	var negligible rating.Negligible
	loss := m.eachPlace(s, sc, func(p *pass) {
		found := p.searchAll()
		rated := p.record(found)
		if p.place == rating.LeastCover {
			negligible = m.TestNegligible(s, "B_i")
		}
		if last := p.place == rating.GreatestCover || !m.Site.MaxCover.Given; last && negligible.Holds {
			negligible.Reserve = p.recordReserve()
		}
		ratings, winners = rating.Merge(ratings, rated), append(winners, found...)
	})
	return rating.Outcome{Ratings: ratings, SectionLoss: loss, Details: func() rating.Details {
		var findings rating.Findings
		negligible.Report(&findings, m.Job, string(sc.Name.Value))
		return m.details(string(sc.Name.Value), ratings, winners, findings)
	}}
}

// Weakest finds only the lowest rating, which is much quicker, as every other search is cut short.
func (m *method) Weakest(s *sheet.Sheet, sc *culvert.Scenario) *rating.Rating {
	var ratings []rating.Rating
	m.eachPlace(s, sc, func(p *pass) {
		if w := p.searchWeakest(); w != nil {
			ratings = append(ratings, p.record([]*winner{w})...)
		}
	})
	return rating.Lowest(ratings, nil)
}

// eachPlace records what a scenario's places share, then each place's loads, and calls rate there.
func (m *method) eachPlace(s *sheet.Sheet, sc *culvert.Scenario, rate func(*pass)) (loss float64) {
	p := &pass{method: m, s: s, scenario: sc}
	p.recordStructure()
	loss = p.recordReinforcement()
	p.recordFactors()
	for _, p.place = range []rating.Place{rating.LeastCover, rating.GreatestCover} {
		if p.place == rating.GreatestCover {
			if !m.Site.MaxCover.Given {
				break
			}
			s.Section("Greatest cover")
			m.Deepen(s)
		}
		p.recordPermanentLoads()
		p.recordLiveLoadRules()
		if m.analyses[p.place] == nil && s.Err() == nil {
			m.analyses[p.place] = p.analyze()
		}
		if p.analysis = m.analyses[p.place]; s.Err() == nil {
			rate(p)
		}
	}
	return loss
}
