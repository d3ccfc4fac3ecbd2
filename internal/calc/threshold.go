package calc

import (
	"cmp"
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

// threshold relies on more loss never raising a factor.
func (e *engine) threshold(sc *culvert.Scenario) (*Threshold, error) {
	passing, err := e.weakestAt(sc, 0)
	if err != nil || !passing.Passes() {
		return &Threshold{Status: FailsIntact, Rating: passing}, err
	}
	failing, err := e.weakestAt(sc, greatestLoss)
	if err != nil || failing.Passes() {
		return &Threshold{Status: NeverFails, SectionLoss: greatestLoss, Rating: failing}, err
	}
	loss := rating.Crossing(rating.Sample{Value: max(0, passing.RF.Base-1)}, rating.Sample{At: greatestLoss, Value: failing.RF.Base - 1}, lossTolerance, func(loss float64) float64 {
		r, stop := e.weakestAt(sc, loss)
		if err = cmp.Or(err, stop); stop != nil {
			return -1
		}
		if r.RF.Base < 1 {
			failing = r
		}
		return r.RF.Base - 1
	})
	return &Threshold{Status: Found, SectionLoss: loss, Rating: failing}, err
}
