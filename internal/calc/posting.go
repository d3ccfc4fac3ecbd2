package calc

import (
	"slices"

	"ratereport/internal/calc/rating"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/catalog"
	"ratereport/internal/cite"
	"ratereport/internal/culvert"
	"ratereport/internal/units"
)

// ClosureLimit is the least weight, 3 tons, for which a structure stays open.
const ClosureLimit = 6.0

// LegalLevel is the level at which a job judges legal loads.
func LegalLevel(job *rating.Job) culvert.Level {
	if job.Is(culvert.LFR) || job.Agency.RatesAllAsDesign() {
		return culvert.Operating
	}
	return culvert.LegalLevel
}

// PostingLevel is the level whose factors set the posted weights.
func PostingLevel(job *rating.Job) culvert.Level { return job.Agency.Posting.Level.Or(LegalLevel(job)) }

// UnratedPostingVehicles lists the vehicles that the agency posts on but the input left out.
func (sc *Scenario) UnratedPostingVehicles(job *rating.Job) []string {
	var names []string
	for _, name := range job.Agency.Posting.Vehicles {
		if !slices.ContainsFunc(sc.Signed, func(p Posting) bool { return named(p.Vehicle, name) }) {
			names = append(names, string(name.Value))
		}
	}
	return names
}

func named(v *culvert.Vehicle, name culvert.Field[culvert.Text]) bool {
	return catalog.Fold(v.Name) == catalog.Fold(string(name.Value))
}

func onSign(job *rating.Job, v *culvert.Vehicle) bool {
	listed := job.Agency.Posting.Vehicles
	if len(listed) == 0 {
		return v.Class.IsLegal()
	}
	return slices.ContainsFunc(listed, func(name culvert.Field[culvert.Text]) bool { return named(v, name) })
}

// post finds the lowest legal rating, and records a weight limit for each posting vehicle below 1.
func (sc *Scenario) post(s *sheet.Sheet, job *rating.Job) {
	legalLevel := LegalLevel(job)
	sc.Legal = rating.Lowest(sc.Ratings, func(r *rating.Rating) bool { return r.Vehicle.Class.IsLegal() && r.Level == legalLevel })
	for i := range job.Vehicles {
		if v := &job.Vehicles[i]; onSign(job, v) {
			if lowest := sc.Lowest(v, PostingLevel(job)); lowest != nil {
				sc.Signed = append(sc.Signed, Posting{Rating: lowest})
			}
		}
	}
	var repeat *sheet.Repeat
	for i := range sc.Signed {
		p := &sc.Signed[i]
		if p.Passes() {
			continue
		}
		if repeat == nil {
			s.Section("Posting")
			repeat = s.Repeat("Vehicle")
		}
		s.Case(repeat, p.Vehicle.Name, func() { p.Limit = limit(s, job, p.Rating) })
	}
}

func limit(s *sheet.Sheet, job *rating.Job, r *rating.Rating) sheet.Value {
	const label = "Safe posting load"
	rule := job.Agency.Posting.Rule
	rating.Weight(s, r.Vehicle)
	s.Use("RF", r.RF)
	switch {
	case rule.Value == culvert.ProportionalPosting:
		s.Assume("Under this agency's profile, a posting load is the gross weight times the rating factor.")
		return s.Let("W_p", label, units.Ton, cite.By("Agency profile "+string(job.Agency.Name.Value)), "W*RF")
	case job.Is(culvert.LFR):
		s.Assume("A posting load is the gross weight times the rating factor.")
		return s.Let("W_p", label, units.Ton, cite.Assumed, "W*RF")
	}
	return s.LetAtLeastZero("W_p", label, units.Ton, cite.MBE.Eq("6A.8.3-1"), "W*(RF - 0.3)/0.7")
}

// NeedsClosure reports whether any posted weight is below 3 tons.
func (sc *Scenario) NeedsClosure() bool {
	return slices.ContainsFunc(sc.Posted(), func(p Posting) bool { return p.Limit.Base < ClosureLimit })
}

// PostingNeed is what a rating asks of the owner. The words are a public format.
type PostingNeed string

// The needs.
const (
	NoPosting PostingNeed = "none"
	// PostingUnsettled means that the vehicles which decide it were not rated, or that the cover is short and not rated.
	PostingUnsettled PostingNeed = "unsettled"
	// Restriction is for a legal load that fails though the agency's signs do not show it.
	Restriction     PostingNeed = "restrict"
	PostingRequired PostingNeed = "required"
	Closure         PostingNeed = "close"
)

// Restricts reports whether some legal traffic must be kept off.
func (n PostingNeed) Restricts() bool { return n != NoPosting && n != PostingUnsettled }

// PostingNeed says in a word what the scenario asks of the owner.
func (sc *Scenario) PostingNeed(job *rating.Job) PostingNeed {
	switch {
	case sc.NeedsClosure():
		return Closure
	case len(sc.Posted()) > 0:
		return PostingRequired
	case sc.Legal != nil && !sc.Legal.Passes():
		return Restriction
	case len(sc.Signed) == 0, len(sc.UnratedPostingVehicles(job)) > 0, sc.CoverShortAndUnrated():
		return PostingUnsettled
	}
	return NoPosting
}

// CoverShortAndUnrated reports whether the cover is below its minimum though no rating shows it.
func (sc *Scenario) CoverShortAndUnrated() bool {
	return sc.Cover != nil && sc.Cover.Short && !sc.Cover.Rated
}
