package table

import (
	"bufio"
	"encoding/csv"
	"errors"
	"fmt"
	"io"
	"os"
	"strings"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/unicode"

	"ratereport/internal/textfile"
)

// maxRecordBytes stops a quote that is never closed from drawing the whole file into memory.
const maxRecordBytes = 1 << 20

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

// lineReader turns lone carriage returns into line feeds, drops an old editor's Ctrl-Z, and fails once
// it has given its budget of bytes.
type lineReader struct {
	*bufio.Reader
	budget int
}

func (l *lineReader) Read(p []byte) (int, error) {
	if l.budget < 0 {
		return 0, errors.New("a row is over 1 MiB long; look for a quote that is never closed")
	}
	n, err := l.Reader.Read(p)
	l.budget -= n
	for i, c := range p[:n] {
		if c != '\r' && c != 0x1a {
			continue
		}
		following := p[i+1 : n]
		if len(following) == 0 {
			following, _ = l.Peek(1) // empty at the end of the file
		}
		if len(following) == 0 || following[0] != '\n' {
			p[i] = '\n'
		}
	}
	return n, err
}

func csvRecords(file *os.File, enc encoding.Encoding, separator rune) func() (record, error) {
	text := fromStart(file)
	if enc != unicode.UTF8 {
		text = enc.NewDecoder().Reader(text)
	}
	lines := &lineReader{Reader: bufio.NewReader(text)}
	reader := csv.NewReader(lines)
	// Quotes are lazy because 15'-0" is seldom quoted.
	reader.Comma, reader.FieldsPerRecord, reader.LazyQuotes, reader.ReuseRecord = separator, -1, true, true
	reader.TrimLeadingSpace = separator != '\t'
	line := 0
	return func() (record, error) {
		lines.budget = maxRecordBytes
		fields, err := reader.Read()
		if errors.Is(err, io.EOF) {
			return record{}, err
		} else if err != nil {
			return record{}, fmt.Errorf("after line %d: %w", line, err)
		}
		line, _ = reader.FieldPos(0)
		r := record{number: line, cells: make([]value, len(fields))}
		for i, field := range fields {
			r.cells[i].text = unwrapText(strings.TrimSpace(field))
			if _, rest, breaks := strings.Cut(field, "\n"); breaks && strings.Count(rest, string(separator)) >= max(len(fields)-1, 3) {
				r.fault = fmt.Sprintf("a quote in column %d is not closed, and has swallowed the %d lines below; close it", i+1, strings.Count(strings.TrimSpace(field), "\n"))
			}
		}
		return r, nil
	}
}

// unwrapText reads ="0012", by which a CSV file keeps Excel from dropping leading zeros.
func unwrapText(field string) string {
	if inner, ok := strings.CutPrefix(field, `="`); ok && strings.IndexByte(inner, '"') == len(inner)-1 && inner != "" {
		return inner[:len(inner)-1]
	}
	return field
}
