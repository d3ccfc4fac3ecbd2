package figure

import (
	"ratereport/internal/culvert"
	"ratereport/internal/report/canvas"
)

// box is a concrete box's dimensions in feet, from the middle of its underside, y upward.
type box struct {
	cells                                           int
	span, rise, top, bottom, wall, interior, haunch float64
	width, height                                   float64
}

func newBox(st *culvert.Structure) box {
	b := box{
		cells: st.Cells.Or(1), span: float64(st.Span.Value), rise: float64(st.Rise.Value), top: float64(st.TopSlab.Value),
		bottom: float64(st.BottomSlab.Value), wall: float64(st.Wall.Value), interior: float64(st.InteriorWall.Or(st.Wall.Value)),
		haunch: float64(st.Haunch.Value),
	}
	b.width = float64(b.cells)*(b.span+b.interior) - b.interior + 2*b.wall
	b.height = b.bottom + b.rise + b.top
	return b
}

func (b box) cellLeft(cell int) float64 {
	return -b.width/2 + b.wall + float64(cell)*(b.span+b.interior)
}

func (b box) draw(c *canvas.Canvas, origin point, scale float64) {
	half, edge := b.width/2, canvas.Pen{Width: 0.8, Ink: canvas.Navy}
	outside := []point{at(-half, 0), at(-half, b.height), at(half, b.height), at(half, 0)}
	c.Polygon(mapped(outside, origin, scale), canvas.Shade, edge)
	for cell := range b.cells {
		left, floor, h := b.cellLeft(cell), b.bottom, b.haunch
		right, roof, low := left+b.span, floor+b.rise, b.haunch
		if b.bottom == 0 {
			floor, low = -1/scale, 0
		}
		opening := mapped([]point{
			at(left+low, floor), at(left, floor+low), at(left, roof-h), at(left+h, roof),
			at(right-h, roof), at(right, roof-h), at(right, floor+low), at(right-low, floor),
		}, origin, scale)
		if b.bottom == 0 {
			c.Polygon(opening, canvas.White, noPen)
			c.Path(opening, edge)
		} else {
			c.Polygon(opening, canvas.White, edge)
		}
	}
}
