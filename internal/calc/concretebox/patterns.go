package concretebox

import (
	"fmt"
	"math"
	"slices"
	"strings"

	"ratereport/internal/calc/frame"
	"ratereport/internal/calc/liveload"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/culvert"
)

// patch is a run of touching axles as a uniform pressure, from the pattern's first axle.
type patch struct {
	run                liveload.Run
	from, to, pressure float64
}

// pattern is consecutive axles of a vehicle as they load the top slab.
type pattern struct {
	axles   liveload.Run
	patches []patch
}

// placing is a pattern on the frame. Its first axle is at x, and the others trail to the right, or to the left if mirrored.
type placing struct {
	*pattern
	x        float64
	mirrored bool
}

func (pl placing) extent(p patch) (from, to float64) {
	if pl.mirrored {
		return pl.x - p.to, pl.x - p.from
	}
	return pl.x + p.from, pl.x + p.to
}

// key is the same for patterns that load the slab alike.
func (p *pattern) key() string {
	var key strings.Builder
	for _, patch := range p.patches {
		fmt.Fprintf(&key, "%.6f %.6f %.9f;", patch.from, patch.to, patch.pressure)
	}
	return key.String()
}

// patternsOf lists the distinct ways in which a vehicle's axles can stand on the frame.
func (p *pass) patternsOf(v *culvert.Vehicle) (patterns []*pattern) {
	reach, seen := p.s.Get("l_1").Base, map[string]bool{}
	for _, variant := range p.variants(v, p.box.width+reach) {
		for _, axles := range liveload.Runs(variant, math.Inf(1), math.Inf(1)) {
			touching := !slices.ContainsFunc(axles.Spacings(), func(gap float64) bool { return sheet.Compare(gap, reach) > 0 })
			// Groups that are never on the frame together are tried apart.
			if !touching && innerLength(axles, reach) > p.box.width+reach {
				continue
			}
			if pat := p.patternOf(axles, reach); !seen[pat.key()] {
				seen[pat.key()], patterns = true, append(patterns, pat)
			}
		}
	}
	return patterns
}

// innerLength is the distance between the first group of touching axles and the last.
func innerLength(axles liveload.Run, reach float64) (length float64) {
	gaps := axles.Spacings()
	for len(gaps) > 0 && gaps[0] <= reach {
		gaps = gaps[1:]
	}
	for len(gaps) > 0 && gaps[len(gaps)-1] <= reach {
		gaps = gaps[:len(gaps)-1]
	}
	for _, gap := range gaps {
		length += gap
	}
	return length
}

// variants is the vehicle with its variable spacing, if it has one, at each step that fits the frame.
func (p *pass) variants(v *culvert.Vehicle, longest float64) []*culvert.Vehicle {
	variants, step := []*culvert.Vehicle{v}, 1/float64(p.refinement)
	for i, most := range v.Longest {
		for spacing := v.Spacings[i] + step; spacing <= min(most, longest)+1e-9; spacing += step {
			variant := *v
			variant.Spacings = slices.Clone(v.Spacings)
			variant.Spacings[i] = spacing
			variants = append(variants, &variant)
		}
	}
	return variants
}

func (p *pass) patternOf(axles liveload.Run, reach float64) *pattern {
	pat, offset, spacings := &pattern{axles: axles}, 0.0, axles.Vehicle.Spacings
	for first := axles.First; first <= axles.Last; {
		run := liveload.Run{Vehicle: axles.Vehicle, First: first, Last: first}
		for run.Last < axles.Last && sheet.Compare(spacings[run.Last], reach) <= 0 {
			run.Last++
		}
		p.s.Trial(func() {
			length, pressure := p.recordPatch(run)
			pat.patches = append(pat.patches, patch{run, offset - reach/2, offset - reach/2 + length, pressure})
		})
		if first = run.Last + 1; first <= axles.Last {
			offset += run.Length() + spacings[run.Last]
		}
	}
	return pat
}

// stepsPerSpan sets how finely a pattern is moved.
const stepsPerSpan = 48

func (p *pass) step() float64 { return p.box.top[0].length / stepsPerSpan / float64(p.refinement) }

// sweep moves a pattern across the frame both ways, and gives visit every response at each placing.
// Shear peaks sharply as a patch's edge reaches its section, so those placings are always among them.
func (p *pass) sweep(pat *pattern, lines *frame.Influence, visit func(placing, []float64)) {
	step := p.step()
	edges := []float64{0, p.box.width}
	for _, sec := range p.box.rated {
		if sec.shear && !sec.span.isWall() {
			edges = append(edges, sec.span.at(sec.distance()).X)
		}
	}
	responses := make([]float64, lines.Responses())
	try := func(pl placing) {
		clear(responses)
		for _, patch := range pl.patches {
			from, to := pl.extent(patch)
			lines.AddUniform(responses, 0, patch.pressure, from, to)
		}
		visit(pl, responses)
	}
	first, last := pat.patches[0], pat.patches[len(pat.patches)-1]
	for _, mirrored := range []bool{false, true} {
		// Placings in which the first or the last patch is off the frame belong to a shorter pattern.
		from, to := -first.to, p.box.width-last.from
		if mirrored {
			from, to = p.box.width-to, p.box.width-from
		}
		for x := from; x <= to; x += step {
			try(placing{pat, x, mirrored})
		}
		for _, patch := range pat.patches {
			near, far := placing{pat, 0, mirrored}.extent(patch)
			for _, edge := range edges {
				try(placing{pat, edge - near, mirrored})
				try(placing{pat, edge - far, mirrored})
			}
		}
		if len(pat.patches) == 1 {
			break
		}
	}
}
