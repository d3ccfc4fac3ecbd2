// Package diagnostic describes what is wrong with a user's file, and where.
package diagnostic

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Place is a field in a file. Line and Column count from 1, and are 0 when unknown.
type Place struct {
	File         string
	Line, Column int
	Field        string // such as "structure.span"
}

// Diagnostic is one fault. Its message says what is wrong and what would be right.
type Diagnostic struct {
	Place
	Message string
}

// String is "file:line:column: field: message".
func (d Diagnostic) String() string {
	text := fmt.Sprintf("%s:%d:%d: ", d.File, max(d.Line, 1), max(d.Column, 1))
	if d.Field != "" {
		text += d.Field + ": "
	}
	return text + d.Message
}

// List is every fault found in one pass. It is an error when it is not empty.
type List []Diagnostic

// Addf adds a fault, unless the same one is already listed.
func (l *List) Addf(at Place, format string, args ...any) {
	if d := (Diagnostic{at, fmt.Sprintf(format, args...)}); len(*l) <= most && !slices.Contains(*l, d) {
		*l = append(*l, d)
	}
}

// most keeps a file of nonsense from flooding the terminal.
const most = 200

// Err returns the faults in file order, or nil if there are none.
func (l List) Err() error {
	if len(l) == 0 {
		return nil
	}
	slices.SortStableFunc(l, func(a, b Diagnostic) int {
		return cmp.Or(cmp.Compare(a.File, b.File), cmp.Compare(a.Line, b.Line), cmp.Compare(a.Column, b.Column))
	})
	return l
}

// Join merges errors that are Lists into one. If any is not a List, it returns that one.
func Join(errs ...error) error {
	var all List
	for _, err := range errs {
		list, ok := errors.AsType[List](err)
		if err != nil && !ok {
			return err
		}
		all = append(all, list...)
	}
	return all.Err()
}

func (l List) Error() string {
	lines := make([]string, len(l))
	for i, d := range l {
		lines[i] = d.String()
	}
	if len(l) > most {
		lines = append(lines, "too many faults to list; mend these first")
	}
	return strings.Join(lines, "\n")
}
