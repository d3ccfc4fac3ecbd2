package frame

import (
	"sort"

	"gonum.org/v1/gonum/floats"
)

// Influence holds the influence lines of many responses along one straight path.
type Influence struct {
	x []float64
	// starts and ends hold, for each stretch between two positions, every response to a unit load at its
	// two ends. They differ across a position only where a line jumps, as shear does at its own section.
	starts, ends [][]float64
	// areas holds the area under each line up to each position.
	areas [][]float64
}

// NewInfluence takes ascending positions and each stretch's ordinates. Lines are straight along a stretch.
func NewInfluence(x []float64, starts, ends [][]float64) *Influence {
	l := &Influence{x, starts, ends, [][]float64{make([]float64, len(starts[0]))}}
	for i := range starts {
		area, half := append([]float64(nil), l.areas[i]...), (x[i+1]-x[i])/2
		floats.AddScaled(area, half, starts[i])
		floats.AddScaled(area, half, ends[i])
		l.areas = append(l.areas, area)
	}
	return l
}

// Responses is the number of lines.
func (l *Influence) Responses() int { return len(l.areas[0]) }

// AddUniform adds to responses those of a uniform load between two positions. responses stands for
// consecutive lines, beginning with first. What lies off the path is left out.
func (l *Influence) AddUniform(responses []float64, first int, intensity, from, to float64) {
	if to > l.x[0] && from < l.x[len(l.x)-1] {
		l.addArea(responses, first, intensity, to)
		l.addArea(responses, first, -intensity, from)
	}
}

func (l *Influence) addArea(responses []float64, first int, scale, upTo float64) {
	i := sort.SearchFloat64s(l.x, upTo) - 1
	if i < 0 {
		return
	}
	last := first + len(responses)
	floats.AddScaled(responses, scale, l.areas[i][first:last])
	if i < len(l.starts) {
		run := upTo - l.x[i]
		far := run * run / (2 * (l.x[i+1] - l.x[i]))
		floats.AddScaled(responses, scale*(run-far), l.starts[i][first:last])
		floats.AddScaled(responses, scale*far, l.ends[i][first:last])
	}
}

// Adverse lists the stretches over which a response has the given sign.
func (l *Influence) Adverse(response int, sign float64) (stretches [][2]float64) {
	for i := range l.starts {
		a, b, from, to := sign*l.starts[i][response], sign*l.ends[i][response], l.x[i], l.x[i+1]
		switch zero := from + (to-from)*a/(a-b); {
		case a <= 0 && b <= 0:
			continue
		case a < 0:
			from = zero
		case b < 0:
			to = zero
		}
		if last := len(stretches) - 1; last >= 0 && stretches[last][1] == from {
			stretches[last][1] = to
		} else {
			stretches = append(stretches, [2]float64{from, to})
		}
	}
	return stretches
}
