package calc

import (
	"sync"

	"ratereport/internal/calc/rating"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/culvert"
)

// engine runs one structure's method, as often as a search or a chart needs.
type engine struct {
	job     *rating.Job
	method  rating.Method
	scratch *sheet.Sheet
}

var scratchSheets = sync.Pool{New: func() any { return sheet.Scratch() }}

func newEngine(in *culvert.Input) (*engine, error) {
	job := rating.NewJob(in)
	if err := admit(job); err != nil {
		return nil, err
	}
	return &engine{job, families[in.Family()].new(job), scratchSheets.Get().(*sheet.Sheet)}, nil
}

func (e *engine) release() { scratchSheets.Put(e.scratch) }

// fresh returns the scratch sheet, emptied.
func (e *engine) fresh() *sheet.Sheet {
	e.scratch.Reset()
	return e.scratch
}

// try rates a scenario without recording it.
func (e *engine) try(sc *culvert.Scenario) ([]rating.Rating, error) {
	s := e.fresh()
	outcome := e.method.Rate(s, sc)
	if err := s.Err(); err != nil {
		return nil, stopped(sc, err)
	}
	return outcome.Ratings, nil
}

// weakestAt is the lowest rating, other than of cover, with a scenario's conditions and another loss.
func (e *engine) weakestAt(sc *culvert.Scenario, loss float64) (*rating.Rating, error) {
	conditions := sc.AtLoss(loss)
	if searcher, ok := e.method.(rating.Searcher); ok {
		s := e.fresh()
		if weakest := searcher.Weakest(s, &conditions); s.Err() == nil {
			return weakest, nil
		}
		return nil, stopped(sc, s.Err())
	}
	ratings, err := e.try(&conditions)
	return rating.Lowest(ratings, rating.ByStrength), err
}

// variant is the present condition of a structure, rated with something changed.
type variant struct {
	ratings   []rating.Rating
	threshold *Threshold
}

// rateVariant rates a copy of the input after change. It fails if the copy is refused.
func rateVariant(in *culvert.Input, withThreshold bool, change func(*culvert.Input)) (v variant, err error) {
	changed := *in
	change(&changed)
	e, err := newEngine(&changed)
	if err != nil {
		return v, err
	}
	defer e.release()
	current := &changed.Scenarios[currentIndex(&changed)]
	if v.ratings, err = e.try(current); err == nil && withThreshold {
		v.threshold, err = e.threshold(current)
	}
	return v, err
}
