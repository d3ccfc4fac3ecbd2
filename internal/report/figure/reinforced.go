package figure

import (
	"fmt"
	"strconv"

	"ratereport/internal/culvert"
	"ratereport/internal/report/canvas"
	"ratereport/internal/units"
)

// barLayer is one layer of bars as a line in feet, and where along it its number goes.
type barLayer struct {
	name     string
	bars     *culvert.Bars
	from, to point
	// side is the direction in which the number stands clear of the concrete.
	side point
}

func (b box) layers(r *culvert.Reinforcement) []barLayer {
	half, reach := b.width/2, b.wall+b.haunch+b.span/6
	slab := func(name string, bars *culvert.Bars, y, up, from, to float64) barLayer {
		y -= up * float64(bars.Cover.Value)
		return barLayer{name, bars, at(from, y), at(to, y), at(0, up)}
	}
	wall := func(name string, bars *culvert.Bars, x, right, from, to float64) barLayer {
		x -= right * float64(bars.Cover.Value)
		return barLayer{name, bars, at(x, from), at(x, to), at(right, 0)}
	}
	inset := b.wall / 4
	outsideFrom := func(corner *culvert.Bars) float64 {
		if corner.Given {
			return -half + reach + inset
		}
		return -half + inset
	}
	wallEnd := inset
	if r.WallCorner.Given {
		wallEnd = b.top + b.haunch + b.rise/6
	}
	return []barLayer{
		slab("Top slab, outside", &r.TopOutside, b.height, 1, outsideFrom(&r.TopCorner), -outsideFrom(&r.TopCorner)),
		slab("Top slab, corner", &r.TopCorner, b.height, 1, -half+inset, -half+reach),
		slab("Top slab, inside", &r.TopInside, b.height-b.top, -1, -half+inset, half-inset),
		slab("Bottom slab, inside", &r.BottomInside, b.bottom, 1, -half+inset, half-inset),
		slab("Bottom slab, outside", &r.BottomOutside, 0, -1, outsideFrom(&r.BottomCorner), -outsideFrom(&r.BottomCorner)),
		slab("Bottom slab, corner", &r.BottomCorner, 0, -1, -half+inset, -half+reach),
		wall("Wall, outside", &r.WallOutside, -half, -1, min(wallEnd, inset+100*b.bottom), b.height-wallEnd),
		wall("Wall, corner", &r.WallCorner, -half, -1, b.height-wallEnd+inset, b.height-inset),
		wall("Wall, inside", &r.WallInside, -half+b.wall, 1, inset, b.height-inset),
		wall("Interior wall, each face", &r.InteriorWall, b.cellLeft(0)+b.span, -1, inset, b.height-inset),
	}
}

func describeBars(bars *culvert.Bars) string {
	cover := ", " + units.Inch.Short(float64(bars.Cover.Value)) + " clear"
	switch {
	case bars.None.Given:
		return "none"
	case bars.Area.Given:
		return units.In2PerFt.Short(float64(bars.Area.Value)) + cover
	}
	return fmt.Sprintf("#%d at %s%s", bars.Bar.Value, units.Inch.Short(float64(bars.Spacing.Value)), cover)
}

// Reinforced draws a concrete box with its bars, numbered to a key beneath.
func Reinforced(st *culvert.Structure, width float64) canvas.Row {
	const margin, keyLine = 24.0, 11.0
	b := newBox(st)
	var layers []barLayer
	for _, l := range b.layers(&st.Reinforcement) {
		if l.bars.Given {
			layers = append(layers, l)
		}
	}
	scale := min((width-2*margin)/b.width, 170/b.height)
	keyRows := (len(layers) + 1) / 2
	return canvas.Drawing(b.height*scale+2*margin+float64(keyRows)*keyLine+2, func(c *canvas.Canvas, area canvas.Rect) {
		origin := at(area.X+area.W/2, area.Y+margin+b.height*scale)
		b.draw(c, origin, scale)
		for i, l := range layers {
			b.drawLayer(c, l, origin, scale)
			// Numbers stand within the first cell, clear of any interior wall.
			spot := at(min((l.from.X+l.to.X)/2, b.cellLeft(0)+b.span/2), (l.from.Y+l.to.Y)/2)
			if l.side.X != 0 {
				spot.X = l.from.X
			}
			from := mapped([]point{spot}, origin, scale)[0]
			out := float64(l.bars.Cover.Value)*scale + 12
			to := at(from.X+l.side.X*out, from.Y-l.side.Y*out)
			c.Line(from.X, from.Y, to.X, to.Y, hair)
			numbered(c, to, i+1)

			key := at(area.X+6+float64(i/keyRows)*area.W/2, origin.Y+margin+6+float64(i%keyRows)*keyLine)
			numbered(c, key, i+1)
			c.Text(key.X+9, key.Y+2.6, l.name+": "+describeBars(l.bars), label)
		}
	})
}

// drawLayer draws a layer wherever it repeats: on both sides, at both ends of a wall, and in every interior wall.
func (b box) drawLayer(c *canvas.Canvas, l barLayer, origin point, scale float64) {
	if l.bars.None.Given {
		return
	}
	lines := [][]point{{l.from, l.to}}
	if l.name == "Wall, corner" && b.bottom > 0 {
		lines = append(lines, []point{at(l.from.X, b.height-l.from.Y), at(l.to.X, b.height-l.to.Y)})
	}
	for cell := 1; l.name == "Interior wall, each face" && cell < b.cells-1; cell++ {
		shift := float64(cell) * (b.span + b.interior)
		lines = append(lines, []point{at(l.from.X+shift, l.from.Y), at(l.to.X+shift, l.to.Y)})
	}
	for _, line := range lines {
		for _, mirror := range []float64{1, -1} {
			c.Path(mapped([]point{at(mirror*line[0].X, line[0].Y), at(mirror*line[1].X, line[1].Y)}, origin, scale), canvas.Pen{Width: 1})
		}
	}
}

func numbered(c *canvas.Canvas, p point, n int) {
	c.Circle(p.X, p.Y, 4.8, canvas.White, thin)
	c.Centered(p.X, p.Y+2.3, strconv.Itoa(n), small)
}
