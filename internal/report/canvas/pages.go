package canvas

import (
	"bytes"
	"fmt"

	"github.com/johnfercher/maroto/v2/pkg/components/page"
	"github.com/johnfercher/maroto/v2/pkg/core/entity"
	"github.com/johnfercher/maroto/v2/pkg/props"
)

// Letter is the size of a US Letter page.
var Letter = Point{612, 792}

// Part is a run of pages with one frame.
type Part struct {
	Size Point
	// Body is where the rows flow.
	Body Rect
	Rows []Row
	// Frame draws what surrounds the body on each page.
	Frame func(c *Canvas, at Position)
}

// Position is a page's number within its part and within the document, each from 1.
type Position struct{ Sheet, Sheets, Page, Pages int }

// Target is a height on a page, which is counted from 0.
type Target struct {
	Page int
	Y    float64
}

// Link is an area of a page that leads to a target.
type Link struct {
	Page int
	Area Rect
	To   Target
}

// Document is drawn pages. Its links are not yet in the PDF.
type Document struct {
	PDF     []byte
	Sizes   []Point
	Links   []Link
	Anchors map[string]Target
}

// Draw lays out every part before it draws any, so that page numbers are known in one pass.
func (c *Canvas) Draw(parts []Part) (*Document, error) {
	layouts, total := make([][][]Row, len(parts)), 0
	c.pageOf = map[string]int{}
	for i, part := range parts {
		var err error
		if layouts[i], err = paginate(part.Rows, part.Body.H); err != nil {
			return nil, err
		}
		for _, rows := range layouts[i] {
			for _, r := range rows {
				if r.Anchor != "" {
					c.pageOf[r.Anchor] = total
				}
			}
			total++
		}
	}
	doc := &Document{Anchors: c.anchors}
	for i, part := range parts {
		for sheet, rows := range layouts[i] {
			c.addPage(part.Size)
			doc.Sizes = append(doc.Sizes, part.Size)
			part.Frame(c, Position{sheet + 1, len(layouts[i]), c.page + 1, total})
			c.drawRows(rows, part.Body)
		}
	}
	for _, link := range c.links {
		target, ok := c.anchors[link.anchor]
		if !ok {
			return nil, fmt.Errorf("a link leads to %s, which is on no page", link.anchor)
		}
		doc.Links = append(doc.Links, Link{link.page, link.area, target})
	}
	var out bytes.Buffer
	err := c.pdf.Output(&out)
	doc.PDF = out.Bytes()
	return doc, err
}

var marotoConfig = &entity.Config{MaxGridSize: 1, DefaultFont: &props.Font{Family: "sans"}}

func (c *Canvas) drawRows(rows []Row, body Rect) {
	p, y := page.New(), body.Y
	for _, r := range rows {
		if r.Anchor != "" {
			c.Anchor(r.Anchor, y)
		}
		y += r.Height()
		p.Add(r.Row)
	}
	p.SetConfig(marotoConfig)
	p.Render(provider{canvas: c}, entity.Cell{X: body.X, Y: body.Y, Width: body.W, Height: body.H})
}

// paginate fills pages of the given height. Rows that are kept together move to a new page together,
// unless they would not fit on one.
func paginate(rows []Row, height float64) ([][]Row, error) {
	var pages [][]Row
	var current []Row
	used := 0.0
	add := func(r Row) { current, used = append(current, r), used+r.Height() }
	for i, r := range rows {
		need := r.Height()
		if i == 0 || !rows[i-1].Keep {
			if group := groupHeight(rows[i:]); group <= height {
				need = group
			}
		}
		if r.gap && !r.Keep && used+need > height {
			continue
		}
		if len(current) > 0 && used+need > height+0.01 {
			pages, current, used = append(pages, current), nil, 0
			for _, heading := range r.Heading {
				heading.Anchor = ""
				add(heading)
			}
		}
		if r.gap && len(current) == 0 {
			continue
		}
		if add(r); used > height+0.01 {
			return nil, fmt.Errorf("a row %.0f pt high does not fit on a page", r.Height())
		}
	}
	if len(current) > 0 || len(pages) == 0 {
		pages = append(pages, current)
	}
	return pages, nil
}

func groupHeight(rows []Row) (height float64) {
	for _, r := range rows {
		if height += r.Height(); !r.Keep {
			break
		}
	}
	return height
}
