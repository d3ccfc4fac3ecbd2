package report

import (
	"ratereport/internal/calc/sheet"
	"ratereport/internal/report/canvas"
)

func (w *writer) exhibit(e sheet.Exhibit) []canvas.Row { return nil }
