package concretebox

import (
	"cmp"
	"math"
	"slices"

	"ratereport/internal/calc/frame"
	"ratereport/internal/calc/rating"
)

// reversal stands for the placings of one vehicle that may put one face of a shear section in tension.
// Shear capacity jumps where the moment changes sign, so the worst placing may be one that only just
// stretches the weaker face, and which is the greatest by no fixed measure.
type reversal struct {
	// candidate has no placing; its live forces are the lane load's.
	candidate
	face int
	// index is the section's place among the lines.
	index int
	lines *frame.Influence
	front front
}

// toward is the sign of a moment that stretches a face.
func toward(face int) float64 { return float64(1 - 2*face) }

// front gathers the placings that no other passes in both shear and moment toward a face. It is in falling order of shear.
type front []extreme

func (f *front) offer(pl placing, forces frame.Forces, sense, bending float64) {
	shear := sense * forces.Shear
	if shear <= 0 {
		return
	}
	from, _ := slices.BinarySearchFunc(*f, shear, func(e extreme, shear float64) int { return cmp.Compare(shear, e.value) })
	if from > 0 && bending*(*f)[from-1].forces.Moment >= bending*forces.Moment {
		return
	}
	to := from
	for to < len(*f) && bending*(*f)[to].forces.Moment <= bending*forces.Moment {
		to++
	}
	*f = slices.Replace(*f, from, to, extreme{shear, pl, forces})
}

// reversalMeasures has one measure for each face and sense of each shear section whose faces differ.
func (p *pass) reversalMeasures() (all []measure) {
	for i, sec := range p.box.rated {
		for _, sense := range [2]float64{1, -1} {
			for face := 0; face < 2 && sec.shear && sec.faces[0] != sec.faces[1]; face++ {
				all = append(all, measure{i, rating.Shear, sense, toward(face) * slightBlend / sec.span.thickness, sense, 0})
			}
		}
	}
	return all
}

// worst picks the placing that brings the most shear while the face is in tension, at up to a multiple.
// It also returns the greatest multiple at which that holds, which is 0 if there is none.
func (p *pass) worst(r *reversal, multiple float64) (c candidate, reached float64) {
	c = r.candidate
	permanent, others := p.combine(&c)
	bent, most := toward(r.face)*permanent.Moment, 0.0
	consider := func(pl placing, vehicle frame.Forces) {
		live := add(others, 1, vehicle)
		upTo, bending := multiple, toward(r.face)*live.Moment
		if bent+multiple*bending <= 0 {
			if bent <= 0 {
				return
			}
			upTo = -bent / bending
		}
		if shear := upTo * c.effect(live); shear > most {
			most, reached, c.placing, c.live = shear, upTo, pl, add(vehicle, 1, r.live)
		}
	}
	for _, e := range r.front {
		consider(e.placing, e.forces)
	}
	// The change of sign lies between two steps of the vehicle.
	for shift, finest := p.step()/2, p.step()/200; reached > 0 && shift > finest; shift /= 2 {
		for _, x := range [2]float64{c.x - shift, c.x + shift} {
			pl := placing{c.pattern, x, c.mirrored}
			consider(pl, pl.forcesAt(r.lines, r.index))
		}
	}
	return c, reached
}

// belowOnFace returns the least multiple below limit at which shear fails with the face in tension, or nil.
func (p *pass) belowOnFace(r *reversal, limit float64) *winner {
	var failing candidate
	margin := func(multiple float64) float64 {
		c, reached := p.worst(r, multiple)
		left := 1.0
		if reached > 0 {
			p.try(&c, func(t trial) { left = t.margin(reached, r.face) })
		}
		if left < 0 {
			failing = c
		}
		return left
	}
	fails := rating.Sample{At: limit, Value: margin(limit)}
	if fails.Value >= 0 {
		return nil
	}
	rating.Crossing(rating.Sample{Value: math.Abs(fails.Value)}, fails, 1e-4*min(limit, 10), margin)
	return p.below(&failing, limit)
}

func (pl placing) forcesAt(lines *frame.Influence, section int) frame.Forces {
	var responses [3]float64
	for _, patch := range pl.patches {
		from, to := pl.extent(patch)
		lines.AddUniform(responses[:], 3*section, patch.pressure, from, to)
	}
	return forcesOf(responses[:], 0)
}
