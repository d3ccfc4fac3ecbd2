package concretebox

import (
	"cmp"
	"fmt"
	"math"
	"slices"
	"strings"

	"ratereport/internal/calc/frame"
	"ratereport/internal/calc/rating"
	"ratereport/internal/culvert"
)

// box is the centreline frame, with its origin at the bottom of the left wall.
type box struct {
	*frame.Frame
	width, height float64
	spans         []*span
	top, bottom   []*span // left to right
	walls         []*span
	// sections are the nodes of the left half, by member; rated are those that are checked.
	sections, rated []*section
	// linear is set when a linear pressure, not springs or feet, holds the frame up.
	linear bool
}

// span is a slab between two walls, or a wall between two slabs. It runs rightward or upward.
type span struct {
	member rating.Member
	number int // of the cell, or of the wall from the left, from 1
	start  rating.Point
	length float64
	// faces are the distances from each end to the face of the member met there; haunches are their legs.
	faces, haunches [2]float64
	thickness       float64
	// corner marks an end at an exterior corner, and pinned one that carries no moment.
	corner, pinned [2]bool
	// rate is how much of the length lies in the left half of the box.
	rate float64

	stations []float64
	nodes    []int
	first    int // its first element
}

func (sp *span) isWall() bool {
	return sp.member == rating.ExteriorWall || sp.member == rating.InteriorWall
}

func (sp *span) at(distance float64) rating.Point {
	if sp.isWall() {
		return rating.Point{X: sp.start.X, Y: sp.start.Y + distance}
	}
	return rating.Point{X: sp.start.X + distance, Y: sp.start.Y}
}

func (sp *span) title() string {
	if sp.member == rating.ExteriorWall {
		return "exterior wall"
	}
	if sp.isWall() {
		return fmt.Sprintf("interior wall %d", sp.number-1)
	}
	return fmt.Sprintf("%s of cell %d", sp.member.Name(), sp.number)
}

// section is a node within a span.
type section struct {
	span *span
	node int // along the span
	// where is "" for a node that is not rated.
	where          string
	flexure, shear bool
	// always marks the sections that are tabled even when they govern nothing.
	always bool
	// faces are the layers in tension under positive and negative moment.
	faces [2]layerID
	tag   string
}

func (sec *section) distance() float64 { return sec.span.stations[sec.node] }

// name is short enough for a table: the tag tells the member.
func (sec *section) name() string {
	_, place, _ := strings.Cut(sec.where, ", ")
	return sec.tag + ", " + place
}

// elementsPerSpan also gives the bottom slab more than the ten springs a cell that are called for.
const elementsPerSpan = 24

// buildBox meshes the frame. It needs the layers, since the sections for shear lie d_v from each haunch.
func (p *pass) buildBox() (*box, error) {
	st := &p.Structure
	b := layOut(st)
	b.linear = !st.Feet.Given && !p.Site.SubgradeModulus.Given
	counts := map[rating.Member]int{}
	for _, sp := range b.spans {
		for _, sec := range p.divide(sp) {
			b.sections = append(b.sections, sec)
			if sec.where != "" {
				counts[sp.member]++
				sec.tag = fmt.Sprint(map[rating.Member]string{rating.TopSlab: "T", rating.BottomSlab: "B", rating.ExteriorWall: "W", rating.InteriorWall: "I"}[sp.member], counts[sp.member])
				b.rated = append(b.rated, sec)
			}
		}
	}
	model := &frame.Model{Modulus: p.s.Get("E_c").Base}
	b.number(model)
	b.connect(model, p.Settings.HaunchStiffness.Value)
	b.support(model, st, float64(p.Site.SubgradeModulus.Value))
	var err error
	b.Frame, err = model.Factor()
	return b, err
}

func layOut(st *culvert.Structure) *box {
	cells, haunch, pinned := st.Cells.Or(1), float64(st.Haunch.Value), st.Corners.Value == culvert.PinnedCorners
	top, bottom := float64(st.TopSlab.Value), float64(st.BottomSlab.Value)
	b := &box{height: float64(st.Rise.Value) + (top+bottom)/2}
	for i := range cells + 1 {
		wall := &span{
			member: rating.InteriorWall, number: i + 1, length: b.height, thickness: float64(st.InteriorWall.Or(st.Wall.Value)),
			faces: [2]float64{bottom / 2, top / 2}, haunches: [2]float64{haunch, haunch}, pinned: [2]bool{pinned && !st.Feet.Given, pinned},
		}
		if i == 0 || i == cells {
			wall.member, wall.thickness, wall.corner = rating.ExteriorWall, float64(st.Wall.Value), [2]bool{!st.Feet.Given, true}
		}
		if st.Feet.Given {
			wall.haunches[0] = 0
		}
		if 2*i <= cells {
			wall.rate = b.height
		}
		if i > 0 {
			left := b.walls[i-1]
			slab := span{
				number: i, length: float64(st.Span.Value) + (left.thickness+wall.thickness)/2, corner: [2]bool{i == 1, i == cells},
				faces: [2]float64{left.thickness / 2, wall.thickness / 2}, haunches: [2]float64{haunch, haunch},
			}
			slab.rate = slab.length * min(1, max(0, float64(cells)/2-float64(i-1)))
			upper, lower := slab, slab
			upper.member, upper.thickness, upper.start = rating.TopSlab, top, rating.Point{X: b.width, Y: b.height}
			lower.member, lower.thickness, lower.start = rating.BottomSlab, bottom, rating.Point{X: b.width}
			if b.top = append(b.top, &upper); !st.Feet.Given {
				b.bottom = append(b.bottom, &lower)
			}
			b.width += slab.length
		}
		wall.start.X = b.width
		b.walls = append(b.walls, wall)
	}
	b.spans = slices.Concat(b.top, b.bottom, b.walls)
	return b
}

// mark is a place in a span that must be a node.
type mark struct {
	at float64
	section
}

// divide sets a span's stations, and returns a section for each inner one in the left half of the box.
func (p *pass) divide(sp *span) (sections []*section) {
	// Marks nearer than this share a node, so that no element is short enough to spoil the equations.
	const close = 0.02
	marks := p.marks(sp)
	slices.SortStableFunc(marks, func(a, b mark) int { return cmp.Compare(a.at, b.at) })
	sp.stations = []float64{0}
	byNode := map[int]*section{}
	for _, m := range append(marks, mark{at: sp.length}) {
		from := sp.stations[len(sp.stations)-1]
		if gap := m.at - from; gap > close {
			pieces := p.refinement * int(math.Ceil(gap/sp.length*elementsPerSpan-1e-6))
			for i := 1; i <= pieces; i++ {
				sp.stations = append(sp.stations, from+gap*float64(i)/float64(pieces))
			}
		}
		node := len(sp.stations) - 1
		if sec := byNode[node]; sec != nil && sec.where != "" {
			sec.flexure, sec.shear, sec.always = sec.flexure || m.flexure, sec.shear || m.shear, sec.always || m.always
		} else {
			byNode[node] = &m.section
		}
	}
	for node, at := range sp.stations {
		if sec := cmp.Or(byNode[node], &section{}); sp.rate > 0 && at <= sp.rate+close {
			sec.span, sec.node = sp, node
			sections = append(sections, sec)
		}
	}
	return sections
}

func (p *pass) marks(sp *span) (marks []mark) {
	inside, outside, corner := interiorWall, interiorWall, interiorWall
	if first, ok := map[rating.Member]layerID{rating.TopSlab: topInside, rating.BottomSlab: bottomInside, rating.ExteriorWall: wallInside}[sp.member]; ok {
		inside, outside, corner = first, first+1, first+2
	}
	ends, of := [2]string{"left", "right"}, "span"
	if sp.isWall() {
		ends, of = [2]string{"bottom", "top"}, "height"
	}
	var tips [2]float64
	for end, inward := range [2]float64{1, -1} {
		faces := [2]layerID{inside, outside}
		if sp.corner[end] {
			faces[1] = corner
		}
		face := float64(end)*sp.length + inward*sp.faces[end]
		tips[end] = face + inward*sp.haunches[end]
		edge := ends[end] + " haunch"
		if sp.haunches[end] == 0 {
			edge = ends[end] + " end"
		}
		// The lesser depth puts the section nearer the support, where shear is greater.
		depth := min(p.layers[faces[0]].shearDepth.Base, p.layers[faces[1]].shearDepth.Base)
		marks = append(marks,
			mark{tips[end], section{where: sp.title() + ", " + edge, flexure: true, always: true, faces: faces}},
			mark{tips[end] + inward*depth, section{where: sp.title() + ", dv from " + edge, shear: true, always: true, faces: faces}},
			mark{at: face})
	}
	clear := sp.length - sp.faces[0] - sp.faces[1]
	for percent := 30; percent <= 70; percent += 5 {
		if at := sp.faces[0] + clear*float64(percent)/100; at > tips[0] && at < tips[1] {
			where := fmt.Sprintf("%s, 0.%d of %s", sp.title(), percent, of)
			marks = append(marks, mark{at, section{where: where, flexure: true, always: percent == 50, faces: [2]layerID{inside, outside}}})
		}
	}
	return marks
}

// number makes the nodes in order of their distance from the top left corner along the frame,
// which keeps the equations' band narrow.
func (b *box) number(model *frame.Model) {
	type key [2]int64
	keyOf := func(at rating.Point) key { return key{int64(math.Round(at.X * 1e3)), int64(math.Round(at.Y * 1e3))} }
	type place struct {
		span *span
		node int
	}
	shared := map[key][]place{}
	for _, sp := range b.spans {
		sp.nodes = make([]int, len(sp.stations))
		for i, at := range sp.stations {
			shared[keyOf(sp.at(at))] = append(shared[keyOf(sp.at(at))], place{sp, i})
		}
	}
	start := keyOf(b.top[0].start)
	seen := map[key]bool{start: true}
	for queue := []key{start}; len(queue) > 0; queue = queue[1:] {
		places := shared[queue[0]]
		at := places[0].span.at(places[0].span.stations[places[0].node])
		for _, pl := range places {
			pl.span.nodes[pl.node] = len(model.Nodes)
			for _, next := range []int{max(pl.node-1, 0), min(pl.node+1, len(pl.span.stations)-1)} {
				if k := keyOf(pl.span.at(pl.span.stations[next])); !seen[k] {
					seen[k], queue = true, append(queue, k)
				}
			}
		}
		model.Nodes = append(model.Nodes, frame.Node{X: at.X, Y: at.Y})
	}
}

func (b *box) connect(model *frame.Model, stiffHaunches bool) {
	for _, sp := range b.spans {
		depth := func(at float64) float64 {
			if !stiffHaunches {
				return sp.thickness
			}
			within := func(end int, from float64) float64 {
				return min(max(sp.faces[end]+sp.haunches[end]-from, 0), sp.haunches[end])
			}
			return sp.thickness + within(0, at) + within(1, sp.length-at)
		}
		sp.first = len(model.Members)
		for i, last := 0, len(sp.stations)-2; i <= last; i++ {
			model.Members = append(model.Members, frame.Member{
				Nodes: [2]int{sp.nodes[i], sp.nodes[i+1]}, Depth: [2]float64{depth(sp.stations[i]), depth(sp.stations[i+1])},
				Pinned: [2]bool{i == 0 && sp.pinned[0], i == last && sp.pinned[1]},
			})
		}
	}
}

func (b *box) support(model *frame.Model, st *culvert.Structure, subgrade float64) {
	foot := func(wall *span) *frame.Node { return &model.Nodes[wall.nodes[0]] }
	foot(b.walls[0]).Held[frame.X] = true
	switch {
	case st.Feet.Given:
		for _, wall := range b.walls {
			foot(wall).Held = [3]bool{true, true, st.Feet.Value == culvert.FixedFeet}
		}
	case b.linear:
		// These only steady the model: each load is balanced, and the equilibrium check shows that they carry nothing.
		foot(b.walls[0]).Held[frame.Y], foot(b.walls[len(b.walls)-1]).Held[frame.Y] = true, true
	default:
		for _, slab := range b.bottom {
			for i := range len(slab.stations) - 1 {
				half := subgrade * (slab.stations[i+1] - slab.stations[i]) / 2
				model.Nodes[slab.nodes[i]].Spring[frame.Y] += half
				model.Nodes[slab.nodes[i+1]].Spring[frame.Y] += half
			}
		}
	}
	if st.Corners.Value == culvert.PinnedCorners && st.Feet.Value != culvert.FixedFeet {
		model.Nodes[b.top[0].nodes[0]].Held[frame.X] = true // the fill keeps it from swaying
	}
}
