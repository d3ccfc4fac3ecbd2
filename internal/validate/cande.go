package validate

import (
	"math"
	"regexp"
	"strconv"
	"strings"

	"ratereport/internal/culvert"
	"ratereport/internal/diagnostic"
	"ratereport/internal/textfile"
	"ratereport/internal/typeface"
	"ratereport/internal/units"
)

// A row of the summary is a criterion with its unit, the load step (in some versions), the node, then
// dead, live, capacity and the rating factor.
var (
	candeRow = regexp.MustCompile(`^\W*([A-Za-z][A-Za-z -]*?)\s*(?:\(([^)]{1,20})\))?\s+(?:\d+\s+)?(\d+)` + strings.Repeat(`\s+([-+]?\d*\.\d+(?:[Ee][-+]?\d+)?)`, 4) + `\s*$`)
	// candeEnd starts whatever follows the summary's rows.
	candeEnd = regexp.MustCompile(`DEFINITIONS AND RELATIONS|BOTTOM LINE|DIAGNOSTICS`)
)

// readCANDE reads the rating summary that the CANDE Tool Box prints. Each row must agree with its own
// printed factor, so that a layout this reader does not know is refused and not misread.
func (c *checker) readCANDE(file string, data []byte, of culvert.Demand) (rows []culvert.Demand) {
	text, err := textfile.Decode(data)
	at := diagnostic.Place{File: file, Line: 1, Column: 1}
	if err != nil {
		c.faultf(at, "%v", err)
		return nil
	}
	before, summaries, within := len(c.faults), 0, false
	for i, line := range strings.Split(text, "\n") {
		at.Line = i + 1
		switch {
		case strings.Contains(line, "DESIGN-CRITERION") && !within:
			if summaries++; summaries == 2 {
				c.faultf(at, "a second rating summary starts here; keep one vehicle's summary to a file")
			}
			within = true
		case candeEnd.MatchString(line):
			within = false
		case within && strings.ContainsAny(line, "0123456789"):
			if row, loaded := c.readCANDERow(at, line, of); loaded {
				rows = append(rows, row)
			}
		}
	}
	if len(rows) == 0 && len(c.faults) == before {
		c.faultf(of.File.Place, "%s holds no rating summary of the CANDE Tool Box with a live load; its table starts at a line with DESIGN-CRITERION", of.File.Value)
	}
	return rows
}

// readCANDERow reads one criterion. loaded is false for one that the live load does not touch, which has no factor.
func (c *checker) readCANDERow(at diagnostic.Place, line string, of culvert.Demand) (row culvert.Demand, loaded bool) {
	m := candeRow.FindStringSubmatch(line)
	if _, bad := typeface.Unprintable(strings.ReplaceAll(line, "\t", " ")); m == nil || bad || len(m[1]) > 60 {
		c.faultf(at, "this row of the summary cannot be read; it needs a criterion, a node, then dead, live, capacity and rating factor. Type the results in instead")
		return row, false
	}
	var n [4]float64
	for i := range n {
		n[i], _ = strconv.ParseFloat(m[4+i], 64) // the pattern admits only numbers, and the range is checked below
	}
	dead, live, capacity, printed := n[0], n[1], n[2], n[3]
	// Demands are printed to hundredths, which is all that the check can allow for.
	const half = 0.005
	switch {
	case dead < 0 || live < 0 || capacity <= 0 || max(dead, live, capacity) > 1e12:
		c.faultf(at, "a demand is negative or out of range; type the results in instead")
	case live == 0 && dead > capacity:
		c.faultf(at, "the permanent demand exceeds the capacity, with no live load to rate; the structure fails this criterion")
	case live == 0:
	case math.Abs((capacity-dead)/live-printed) > 2*half+(2*half+math.Abs(printed)*half)/live && printed < 10000 && (printed > 0 || dead < capacity):
		c.faultf(at, "(capacity − dead)/live is %.2f here, but the row prints %.2f, so its columns are not as expected; type the results in instead", (capacity-dead)/live, printed)
	default:
		row = of
		row.Criterion, row.Unit = culvert.Set(culvert.Text(m[1][:1]+strings.ToLower(m[1][1:]))), culvert.Set(culvert.Text(m[2]))
		row.Location = culvert.Set(culvert.Text("node " + m[3]))
		row.Dead, row.Live, row.Capacity = culvert.Set(units.Number(dead)), culvert.Set(units.Number(live)), culvert.Set(units.Number(capacity))
		return row, true
	}
	return row, false
}
