package calc

import (
	"math"

	"ratereport/internal/calc/rating"
	"ratereport/internal/culvert"
	"ratereport/internal/units"
)

// ThresholdStatus says how a search for the threshold ended.
type ThresholdStatus string

// The ends of a search.
const (
	Found       ThresholdStatus = "found"
	FailsIntact ThresholdStatus = "fails-intact"
	NeverFails  ThresholdStatus = "never-fails"
)

// Threshold is the section loss at which the lowest factor, other than of cover, reaches 1.
type Threshold struct {
	Status      ThresholdStatus
	SectionLoss float64
	// Rating is the lowest one at that loss.
	Rating *rating.Rating
}

const (
	greatestLoss  = 0.9999
	lossTolerance = 1e-8
)

// String is the threshold in a sentence.
func (t *Threshold) String() string {
	switch t.Status {
	case FailsIntact:
		return "none (the intact structure fails)"
	case NeverFails:
		return "above 99.99 %"
	default:
		return units.Percent.Format(t.SectionLoss)
	}
}

// ratedLoss is the loss at which a scenario that finds the threshold is rated: the next whole percent.
func (t *Threshold) ratedLoss() float64 {
	if t.Status == FailsIntact {
		return 0
	}
	return min(greatestLoss, (math.Floor(100*t.SectionLoss)+1)/100)
}

func (e *engine) findThresholds(r *Result) (err error) {
	in := e.job.Input
	if in.Family() == culvert.Analyses {
		return nil
	}
	current := &in.Scenarios[currentIndex(in)]
	if r.CurrentThreshold, err = e.threshold(current); err != nil {
		return err
	}
	r.Threshold = r.CurrentThreshold
	for i := range in.Scenarios {
		if sc := &in.Scenarios[i]; sc.Find.Given && !sc.SameButForLoss(current) {
			r.Threshold, err = e.threshold(sc)
		}
	}
	return err
}

// threshold closes on the root by false position with the Illinois rule. More loss never raises a
// factor, but the curve has corners and level stretches, so a slow bracket is halved instead.
func (e *engine) threshold(sc *culvert.Scenario) (*Threshold, error) {
	passing, err := e.weakestAt(sc, 0)
	if err != nil || !passing.Passes() {
		return &Threshold{Status: FailsIntact, Rating: passing}, err
	}
	failing, err := e.weakestAt(sc, greatestLoss)
	if err != nil || failing.Passes() {
		return &Threshold{Status: NeverFails, SectionLoss: greatestLoss, Rating: failing}, err
	}
	low, high := 0.0, greatestLoss
	above, below := passing.RF.Base-1, failing.RF.Base-1
	for step, lastPassed, width := 1, false, high; high-low > lossTolerance; step++ {
		loss := (low*below - high*above) / (below - above)
		if step%4 == 0 {
			if high-low > width/4 {
				loss = (low + high) / 2
			}
			width = high - low
		}
		// Staying just inside the bracket lets it close from both sides.
		loss = min(max(loss, low+lossTolerance/2), high-lossTolerance/2)
		r, err := e.weakestAt(sc, loss)
		if err != nil {
			return nil, err
		}
		if r.Passes() {
			low, above = loss, r.RF.Base-1
			if lastPassed {
				below /= 2
			}
		} else {
			high, below, failing = loss, r.RF.Base-1, r
			if !lastPassed && step > 1 {
				above /= 2
			}
		}
		lastPassed = r.Passes()
	}
	return &Threshold{Status: Found, SectionLoss: low, Rating: failing}, nil
}
