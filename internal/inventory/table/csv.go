package table

import (
	"errors"
	"io"
	"os"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"ratereport/internal/textfile"
)

func openCSV(path, _, _ string) (book *Book, err error) {
	file, _, err := textfile.Open(path)
	if err != nil {
		return nil, err
	}
	defer func() {
		if err != nil {
			_ = file.Close() // it was only read
		}
	}()
	enc, err := textfile.Encoding(fromStart(file))
	if err != nil {
		return nil, err
	}
	// The separator is the one under which the most headings are found.
	separator, best := ',', 0
	for _, candidate := range ",;\t|" {
		records, _ := readAhead(csvRecords(file, enc, candidate)) // a wrong separator may well fail
		if _, score := findHeadings(records); score > best {
			separator, best = candidate, score
		}
	}
	rows, err := countRows(file, enc, separator)
	if err != nil {
		return nil, err
	}
	sheet, err := newSheet(path, csvRecords(file, enc, separator))
	return &Book{Sheets: []*Sheet{sheet}, Rows: rows, Closer: file}, err
}

func fromStart(file *os.File) io.Reader { return io.NewSectionReader(file, 0, 1<<62) }

// countRows refuses an overlong table before any of it is rated.
func countRows(file *os.File, enc encoding.Encoding, separator rune) (rows int, err error) {
	next, headings := csvRecords(file, enc, separator), -1
	var first []record
	for rows-headings-1 <= MaxRows {
		r, err := next()
		if errors.Is(err, io.EOF) {
			return rows - 1 - max(headings, 0), nil
		} else if err != nil {
			return 0, err
		}
		if r.blank() {
			continue
		}
		if rows++; rows <= titleRows {
			first = append(first, r)
		} else if headings < 0 {
			headings, _ = findHeadings(first)
		}
	}
	return 0, ErrTooLong
}

func csvRecords(file *os.File, enc encoding.Encoding, separator rune) func() (record, error) {
	text := fromStart(file)
	if enc != unicode.UTF8 {
		text = enc.NewDecoder().Reader(text)
	}
	return newSplitter(text, separator).next
}
