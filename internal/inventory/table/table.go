// Package table reads an inventory's rows from CSV or XLSX, as people keep them, without holding them all.
package table

import (
	"errors"
	"fmt"
	"io"
	"path/filepath"
	"slices"
	"strings"

	"ratereport/internal/diagnostic"
	"ratereport/internal/validate"
)

// MaxRows is the longest inventory.
const MaxRows = 1_000_000

// ErrTooLong is the error for an inventory above MaxRows.
var ErrTooLong = errors.New("it has more than the limit of 1,000,000 rows; split it")

// record is one row as a file holds it.
type record struct {
	number int // from 1
	cells  []value
	// fault is set if the row cannot be trusted as a whole.
	fault string
}

// value is one cell.
type value struct {
	// text is the cell as it is shown. number is its full value with any unit, where a spreadsheet holds more than it shows.
	text, number string
	isDate       bool
	fault        string
}

func (r *record) blank() bool {
	return r.fault == "" && !slices.ContainsFunc(r.cells, func(v value) bool { return v.text != "" || v.fault != "" })
}

// Sheet is one table of culverts.
type Sheet struct {
	// Name is how diagnostics name it: the file, with the sheet if there are several.
	Name    string
	Columns []Column

	// next returns io.EOF after the last record. ahead holds those read while looking for the headings.
	next     func() (record, error)
	ahead    []record
	headings record
	// decimalComma is set when the table writes 1,5 for one and a half.
	decimalComma bool
}

// Book is a file's tables.
type Book struct {
	Sheets []*Sheet
	// Rows is about how many there are, for a progress bar.
	Rows int
	// Skipped names the sheets that hold no inventory.
	Skipped []string
	io.Closer
}

// Open reads a file as far as its headings. If only is not empty, it names the one sheet to read.
// Temporary files go in tempDir.
func Open(path, only, tempDir string) (*Book, error) {
	open := openCSV
	switch extension := strings.ToLower(filepath.Ext(path)); {
	case extension == ".xlsx" || extension == ".xlsm":
		open = openXLSX
	case extension == ".xls" || extension == ".ods" || extension == ".xlsb" || extension == ".numbers":
		return nil, fmt.Errorf("%s: save it as .xlsx or .csv first", path)
	case extension == ".yaml" || extension == ".yml":
		return nil, fmt.Errorf("%s: batch takes a table or a folder; rate one input with build or rate", path)
	case only != "":
		return nil, fmt.Errorf("%s: a CSV file has no sheets; leave out --sheet", path)
	}
	book, err := open(path, only, tempDir)
	if _, located := errors.AsType[diagnostic.List](err); err != nil && !located {
		err = fmt.Errorf("%s: %w", path, err)
	}
	return book, err
}

// Row is one culvert.
type Row struct {
	diagnostic.Place
	// ID is the structure's id as typed, which names the row even if it is refused.
	ID string
	// Cells are the values that fill keys, and Texts every column's text.
	Cells  []validate.Cell
	Texts  []string
	Faults diagnostic.List
}

// Next returns the next row that holds anything, or io.EOF.
func (s *Sheet) Next() (*Row, error) {
	for {
		var r record
		if len(s.ahead) > 0 {
			r, s.ahead = s.ahead[0], s.ahead[1:]
		} else if next, err := s.next(); err != nil {
			return nil, err
		} else {
			r = next
		}
		// A printed table repeats its headings on each page.
		if !r.blank() && !slices.Equal(r.cells, s.headings.cells) {
			return s.row(r), nil
		}
	}
}

func (s *Sheet) row(r record) *Row {
	row := &Row{Place: diagnostic.Place{File: s.Name, Line: r.number, Column: 1}, Texts: make([]string, len(s.Columns))}
	if r.fault != "" {
		row.Faults.Addf(row.Place, "%s", r.fault)
	}
	for i, v := range r.cells {
		at := diagnostic.Place{File: s.Name, Line: r.number, Column: i + 1}
		if i >= len(s.Columns) {
			if v.text != "" {
				row.Faults.Addf(at, "%.40q lies beyond the last heading, so the row's cells may have slipped; in a CSV file, put a value that holds the separator in quotes", v.text)
				break
			}
			continue
		}
		column := &s.Columns[i]
		if row.Texts[i] = v.text; column.key == nil || v.text == "" && v.fault == "" {
			continue
		}
		if column.key.Name == "structure_id" {
			row.ID = v.text
		}
		text, err := column.read(v, s.decimalComma)
		if at.Field = strings.Join(column.path, "."); err != nil {
			row.Faults.Addf(at, "%v", err)
		}
		row.Cells = append(row.Cells, validate.Cell{Path: column.path, Text: text, Place: at})
	}
	return row
}
