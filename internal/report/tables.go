package report

import (
	"fmt"
	"slices"
	"strings"

	"ratereport/internal/calc"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/narrative"
	"ratereport/internal/report/canvas"
)

func (w *writer) tables() []canvas.Row {
	rows := slices.Concat(w.heading(0, "Summary tables"),
		lead("A frame marks the governing factor of each level. A factor below 1.0 is white on black. Each value links to its step in Appendix A.", compact))
	for i, sc := range w.Scenarios {
		rows = append(rows, w.heading(1, w.scenarioTitle(i))...)
		var tables []canvas.Row
		for _, table := range sc.Tables() {
			tables = append(tables, ratingTable(table)...)
		}
		// A table that starts a page must still say which scenario it is for.
		continued := paragraph(canvas.Ellipsis(w.scenarioTitle(i), compact.Bold(), width-60)+", continued", compact.Bold().In(canvas.Navy))
		for _, row := range slices.Concat(tables, w.postingTable(sc)) {
			row.Heading = slices.Concat(continued, row.Heading)
			rows = append(rows, row)
		}
	}
	return slices.Concat(rows, w.heading(1, "National Bridge Inventory items"), w.inventoryItems())
}

func (w *writer) scenarioTitle(i int) string {
	sc := w.Scenarios[i]
	title := fmt.Sprintf("Scenario %d: %s", i+1, sc.Name)
	if loss := narrative.Loss(sc.SectionLoss); sc.SectionLoss > 0 && strings.ReplaceAll(loss, " ", "") != strings.ReplaceAll(sc.Name, " ", "") {
		title += " (" + loss + ")"
	}
	return title
}

var tableHead = canvas.Style{Size: 7.2}.Bold()

// ratingTable sets one level: limit states down and vehicles across, in factors and then in tons.
func ratingTable(t calc.Table) (rows []canvas.Row) {
	labelWidth := 66.0
	for _, mode := range t.Modes {
		labelWidth = min(170, max(labelWidth, compact.Width(mode.Label())+2*cellPad))
	}
	widths := make([]float64, len(t.Vehicles))
	for i, v := range t.Vehicles {
		for word := range strings.FieldsSeq(v.Name) {
			widths[i] = max(widths[i], min(64, max(tableHead.Width(word), tableHead.Width(v.Name)/3)+4))
		}
		for mode := range t.Modes {
			if r := t.Cells[mode][i]; r != nil {
				widths[i] = max(widths[i], 36, compact.Bold().Width(r.Tons.Step.Result())+5, compact.Bold().Width(r.RF.String())+10)
			}
		}
	}
	for i, b := range bands(widths, width-labelWidth, 58) {
		title := narrative.Sentence(string(t.Level))
		if i > 0 {
			title += ", continued"
		}
		head := canvas.Kept(vehicleHead(t, b, title, labelWidth))
		table := slices.Clone(head)
		for _, inTons := range []bool{false, true} {
			table = append(table, canvas.Kept(blockTitle(map[bool]string{false: "Rating factor", true: "Rating in tons"}[inTons], b, labelWidth))...)
			for mode := range t.Modes {
				row := ratingRow(t, mode, inTons, b, labelWidth)
				row.Keep, row.Heading = !inTons || mode < len(t.Modes)-1, head
				table = append(table, row)
			}
		}
		rows = slices.Concat(rows, table, []canvas.Row{canvas.Gap(9)})
	}
	return rows
}

func vehicleHead(t calc.Table, b band, title string, labelWidth float64) canvas.Row {
	titleStyle := compact.Bold().In(canvas.White)
	titles := canvas.Wrap(title, titleStyle, labelWidth-2*cellPad)
	names, height := make([][]string, len(b.widths)), float64(len(titles))*titleStyle.Leading()
	for i := range names {
		names[i] = canvas.Wrap(t.Vehicles[b.first+i].Name, tableHead, b.widths[i]-3)
		height = max(height, float64(len(names[i]))*tableHead.Leading())
	}
	return canvas.Drawing(height+6, func(c *canvas.Canvas, a canvas.Rect) {
		c.Fill(b.span(a, labelWidth), canvas.Navy)
		c.Lines(a.X+cellPad, a.Y+(a.H-float64(len(titles))*titleStyle.Leading())/2, titles, titleStyle)
		b.each(a, labelWidth, func(column int, area canvas.Rect) {
			lines := names[column-b.first]
			y := area.Y + (area.H-float64(len(lines))*tableHead.Leading())/2 + tableHead.Baseline()
			for i, line := range lines {
				c.Centered(area.X+area.W/2, y+float64(i)*tableHead.Leading(), line, tableHead.In(canvas.White))
			}
		})
	})
}

func blockTitle(title string, b band, labelWidth float64) canvas.Row {
	return canvas.Drawing(11, func(c *canvas.Canvas, a canvas.Rect) {
		c.Fill(b.span(a, labelWidth), canvas.Tint)
		c.Text(a.X+cellPad, a.Y+8, title, fine.Bold())
	})
}

func ratingRow(t calc.Table, mode int, inTons bool, b band, labelWidth float64) canvas.Row {
	label := canvas.Wrap(t.Modes[mode].Label(), compact, labelWidth-2*cellPad+0.1)
	return canvas.Drawing(float64(len(label))*compact.Leading()+2.6, func(c *canvas.Canvas, a canvas.Rect) {
		c.Lines(a.X+cellPad, a.Y+1.3, label, compact)
		underline(c, b.span(a, labelWidth), hairline)
		b.each(a, labelWidth, func(column int, area canvas.Rect) {
			r := t.Cells[mode][column]
			if r == nil {
				c.Centered(area.X+area.W/2, area.Y+1.3+compact.Baseline(), "—", compact)
			} else if inTons {
				drawValue(c, area, r.Tons, !r.Passes(), false)
			} else {
				drawValue(c, area, r.RF, !r.Passes(), r == t.Governing)
			}
		})
	})
}

func drawValue(c *canvas.Canvas, area canvas.Rect, v sheet.Value, failing, governs bool) {
	style := compact
	if failing || governs {
		style = style.Bold()
	}
	if failing {
		c.Fill(canvas.Rect{X: area.X + 2.4, Y: area.Y + 1.8, W: area.W - 4.8, H: area.H - 3.6}, canvas.Black)
		style.Ink = canvas.White
	}
	if governs {
		c.Frame(canvas.Rect{X: area.X + 0.8, Y: area.Y + 0.4, W: area.W - 1.6, H: area.H - 0.8}, canvas.Pen{Width: 1.1})
	}
	c.Centered(area.X+area.W/2, area.Y+1.3+style.Baseline(), v.Step.Result(), style)
	c.Link(area, v.Step.ID)
}
