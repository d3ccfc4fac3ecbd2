package table

import (
	"errors"
	"io"
	"regexp"
	"slices"
	"strings"

	"ratereport/internal/diagnostic"
	"ratereport/internal/units"
)

// How many rows are read ahead to find the headings and the way that numbers are written.
const titleRows, sampleRows = 50, 250

var errNoHeadings = errors.New("no row of headings was found; the table needs a column named Structure ID, and others such as Span (ft) and Cover (ft)")

// readAhead reads the first rows that hold anything.
func readAhead(next func() (record, error)) (records []record, err error) {
	for len(records) < sampleRows {
		r, err := next()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			return nil, err
		}
		if !r.blank() {
			records = append(records, r)
		}
	}
	return records, nil
}

// findHeadings returns the index of the row that names the most keys, the structure's id among them, and how many.
func findHeadings(records []record) (index, score int) {
	for i, r := range records[:min(len(records), titleRows)] {
		named, hasID := 0, false
		for _, cell := range r.cells {
			if key := readHeading(cell.text).key; key != nil {
				named, hasID = named+1, hasID || key.Name == "structure_id"
			}
		}
		if hasID && named > score {
			index, score = i, named
		}
	}
	return index, score
}

// newSheet finds a table's headings among its first rows.
func newSheet(name string, next func() (record, error)) (*Sheet, error) {
	records, err := readAhead(next)
	if err != nil {
		return nil, err
	}
	index, score := findHeadings(records)
	if score == 0 {
		return nil, errNoHeadings
	}
	s := &Sheet{Name: name, next: next, headings: records[index], ahead: records[index+1:]}
	for _, cell := range s.headings.cells {
		s.Columns = append(s.Columns, readHeading(cell.text))
	}
	for len(s.Columns) > 0 && s.Columns[len(s.Columns)-1].Heading == "" {
		s.Columns = s.Columns[:len(s.Columns)-1]
	}
	s.takeUnitRow()
	s.findDecimalComma()
	return s, s.checkColumns()
}

// takeUnitRow reads a row of units beneath the headings.
func (s *Sheet) takeUnitRow() {
	unitOf := func(v value) string { return strings.Trim(v.text, "()[] ") }
	if len(s.ahead) == 0 || slices.ContainsFunc(s.ahead[0].cells, func(v value) bool { return v.text != "" && v.text != "-" && !units.IsUnit(unitOf(v)) }) {
		return
	}
	for i, cell := range s.ahead[0].cells[:min(len(s.Columns), len(s.ahead[0].cells))] {
		if units.IsUnit(unitOf(cell)) {
			s.Columns[i].unit = unitOf(cell)
		}
	}
	s.ahead = s.ahead[1:]
}

// These forms cannot be groups of thousands.
var (
	surelyComma = regexp.MustCompile(`^-?(0,\d+|\d+,(\d{1,2}|\d{4,}))(\D|$)`)
	surelyPoint = regexp.MustCompile(`^-?(0?\.\d+|\d+\.(\d{1,2}|\d{4,}))(\D|$)`)
)

func (s *Sheet) findDecimalComma() {
	for _, r := range s.ahead {
		for i, cell := range r.cells[:min(len(r.cells), len(s.Columns))] {
			if !s.Columns[i].numeric() || cell.number != "" {
				continue
			}
			if surelyPoint.MatchString(cell.text) {
				s.decimalComma = false
				return
			}
			s.decimalComma = s.decimalComma || surelyComma.MatchString(cell.text)
		}
	}
}

func (s *Sheet) checkColumns() error {
	var faults diagnostic.List
	for i := range s.Columns {
		c := &s.Columns[i]
		at := diagnostic.Place{File: s.Name, Line: s.headings.number, Column: i + 1, Field: strings.Join(c.path, ".")}
		if first := slices.IndexFunc(s.Columns, func(o Column) bool { return slices.Equal(o.path, c.path) }); c.Used() && first < i {
			faults.Addf(at, "the headings %q and %q both name it; rename or remove one", s.Columns[first].Heading, c.Heading)
		}
		if err := c.checkUnit(); err != nil {
			faults.Addf(at, "%v", err)
		}
	}
	return faults.Err()
}
