package validate

import (
	"ratereport/internal/catalog"
	"ratereport/internal/culvert"
	"ratereport/internal/units"
)

func (c *checker) checkConcrete(st *culvert.Structure) {
	r := &st.Reinforcement
	switch {
	case st.Feet.Given:
		const why = "a three-sided frame, which feet describes, has no bottom slab"
		for _, given := range []culvert.Origin{st.BottomSlab.Origin, r.BottomInside.Origin, r.BottomOutside.Origin, r.BottomCorner.Origin} {
			c.refuse(given, why)
		}
	case !st.BottomSlab.Given:
		c.missing(st.Origin, "bottom_slab", "give its thickness, or for a three-sided frame give feet: pinned or fixed")
	default:
		c.checkFace(r, "bottom_inside", &r.BottomInside, st.BottomSlab)
		c.checkFace(r, "bottom_outside", &r.BottomOutside, st.BottomSlab)
		c.checkBars(&r.BottomCorner, st.BottomSlab)
	}
	c.checkFace(r, "top_inside", &r.TopInside, st.TopSlab)
	c.checkFace(r, "top_outside", &r.TopOutside, st.TopSlab)
	c.checkBars(&r.TopCorner, st.TopSlab)
	c.checkFace(r, "wall_inside", &r.WallInside, st.Wall)
	c.checkFace(r, "wall_outside", &r.WallOutside, st.Wall)
	c.checkBars(&r.WallCorner, st.Wall)
	switch {
	case st.Cells.Given && !c.sound(st.Cells.Origin):
	case st.Cells.Or(1) == 1:
		c.refuse(st.InteriorWall.Origin, "a single cell has no interior wall")
		c.refuse(r.InteriorWall.Origin, "a single cell has no interior wall")
	case st.InteriorWall.Given:
		c.checkFace(r, "interior_wall", &r.InteriorWall, st.InteriorWall)
	default:
		c.checkFace(r, "interior_wall", &r.InteriorWall, st.Wall)
	}
}

// checkFace insists on a word for every face, so that a forgotten line is never rated as a face without steel.
func (c *checker) checkFace(r *culvert.Reinforcement, key string, bars *culvert.Bars, thickness culvert.Field[units.Length]) {
	if !bars.Given {
		c.missing(r.Origin, key, "give its bars, such as {bar: 5, spacing: 6 in, cover: 2 in}, or write none to rate that face as plain concrete")
	}
	c.checkBars(bars, thickness)
}

func (c *checker) checkBars(bars *culvert.Bars, thickness culvert.Field[units.Length]) {
	switch {
	case !c.sound(bars.Origin):
		return
	case bars.None.Given:
		for _, given := range []culvert.Origin{bars.Bar.Origin, bars.Spacing.Origin, bars.Area.Origin, bars.Cover.Origin} {
			c.refuse(given, "this face has no bars")
		}
		return
	case bars.Area.Given:
		c.refuse(bars.Spacing.Origin, "area already gives the amount of steel")
	case !bars.Bar.Given:
		c.missing(bars.Origin, "bar", "give bar and spacing, or area")
	case !bars.Spacing.Given:
		c.missing(bars.Origin, "spacing", "give the bars' spacing, such as 6 in, or their area")
	}
	depth := float64(bars.Cover.Value) + catalog.FindBar(bars.Bar.Value).Diameter/2
	if c.sound(bars.Cover.Origin, thickness.Origin) && depth > 0.6*float64(thickness.Value) {
		c.faultf(bars.Cover.Place, "puts the bars %s into a member %s thick, well past its middle; give the clear cover from this face",
			units.Inch.Short(depth), units.Inch.Short(float64(thickness.Value)))
	}
}
