package table

import (
	"errors"
	"fmt"
	"reflect"
	"regexp"
	"slices"
	"strconv"
	"strings"
	"sync"
	"time"

	"github.com/xuri/excelize/v2"

	"ratereport/internal/culvert"
	"ratereport/internal/keys"
	"ratereport/internal/units"
	"ratereport/internal/validate"
)

// Column is one column of a table.
type Column struct {
	Heading string

	target
	unit string
}

// Used reports whether the column fills a key.
func (c *Column) Used() bool { return c.key != nil }

// Carried reports whether the summary repeats the column: all that fill no key, and those that describe the site.
func (c *Column) Carried() bool {
	return c.Heading != "" && (c.key == nil || c.path[0] == "project" && c.key.Name != "structure_id")
}

// target is a key that a column can fill.
type target struct {
	path []string
	key  *keys.Key
}

// targets maps each folded ending of a key's path to that key. Where several keys end alike, the one
// nearest the top has the ending, so "Cover" is the site's and "Pavement thickness" the pavement's.
var targets = sync.OnceValue(func() map[string]target {
	found, tied := map[string]target{}, map[string]int{}
	offer := func(t target, path []string) {
		for from := range path {
			ending := keys.Fold(strings.Join(path[from:], ""))
			if from == len(path)-1 && tooGeneral(t.path) {
				continue
			}
			if other, taken := found[ending]; !taken || len(t.path) < len(other.path) {
				found[ending] = t
			} else if len(t.path) == len(other.path) {
				tied[ending] = len(t.path)
			}
		}
	}
	var visit func(k *keys.Key, path []string)
	visit = func(k *keys.Key, path []string) {
		for _, child := range k.Children {
			at := append(slices.Clone(path), child.Name)
			switch {
			case child.Form == keys.Scalar && child.Name != "find" && child.Name != "current", child.Name == "vehicles":
				offer(target{at, child}, at)
			case child.Name == "scenarios":
				visit(child.Item, at)
			case child.Form == keys.Group:
				if visit(child, at); child.Short != nil {
					offer(target{append(slices.Clone(at), child.Short.Name), child.Short}, at)
				}
			}
		}
	}
	visit(keys.Input(), nil)
	for ending, depth := range tied {
		if len(found[ending].path) == depth {
			delete(found, ending)
		}
	}
	found["id"], found["scenario"] = found["structureid"], found["scenariosname"]
	return found
})

// tooGeneral is true of a key whose last part alone would claim an owner's own column, such as State or Notes.
func tooGeneral(path []string) bool {
	last := path[len(path)-1]
	return path[0] == "project" && len(path) > 2 && last != "condition_rating" || last == "status" || last == "name" || last == "version"
}

var (
	bracketed = regexp.MustCompile(`^(.*?)\s*[(\[]([^)\]]*)[)\]]\s*\*?$`)
	lastWord  = regexp.MustCompile(`^(.*?)[\s,_]*(%|[\s,_][^\s,_]+)$`)
	listIndex = regexp.MustCompile(`(?i)^(scenarios?)(\[0\]|\.0)?\.`)
)

// readHeading finds the key that a heading names, and the unit that it gives.
func readHeading(heading string) Column {
	c := Column{Heading: strings.Join(strings.Fields(heading), " ")}
	name := listIndex.ReplaceAllString(c.Heading, "scenarios.")
	if m := bracketed.FindStringSubmatch(name); m != nil {
		name, c.unit = m[1], strings.TrimSpace(m[2])
	} else if m := lastWord.FindStringSubmatch(name); m != nil && units.IsUnit(strings.Trim(m[2], " ,_")) {
		name, c.unit = m[1], strings.Trim(m[2], " ,_")
	}
	for _, spelling := range []string{name, strings.TrimSuffix(strings.TrimSpace(name), " in"), c.Heading} {
		if c.target = targets()[keys.Fold(spelling)]; c.key != nil {
			if spelling == c.Heading && c.key.Unit != units.Percent {
				c.unit = ""
			}
			return c
		}
	}
	return c
}

// Hint names a key that the heading of an unused column resembles, or is "".
func (c *Column) Hint() string {
	if c.Used() {
		return ""
	}
	name := c.Heading
	if m := bracketed.FindStringSubmatch(name); m != nil {
		name = m[1]
	}
	var known []string
	for _, t := range targets() {
		if t.path[0] != "project" {
			known = append(known, t.key.Name)
		}
	}
	slices.Sort(known)
	return validate.Nearest(name, slices.Compact(known))
}

func (c *Column) measured() bool {
	return c.key != nil && c.key.Form == keys.Scalar && c.key.Quantity() != nil && c.key.Type != reflect.TypeFor[units.Number]()
}

func (c *Column) numeric() bool {
	return c.key != nil && c.key.Form == keys.Scalar && (c.key.Quantity() != nil || c.key.Type.Kind() == reflect.Int || c.key.Type == reflect.TypeFor[culvert.LegalFactor]())
}

// checkUnit refuses a heading whose unit the key cannot take.
func (c *Column) checkUnit() error {
	if c.unit == "" || !c.measured() {
		return nil
	}
	if _, err := c.key.Quantity().Parse("1 " + c.unit); err != nil {
		return fmt.Errorf("the heading %q gives the unit %q, but this needs %s such as %s", c.Heading, c.unit, c.key.Quantity().Name, c.key.Quantity().Example)
	}
	return nil
}

var (
	bareNumber     = regexp.MustCompile(`^[-+−]?[\d.,/ ½¼¾⅓⅔⅛⅜⅝⅞-]+([eE][-+]?\d+)?$`)
	groupedByPoint = regexp.MustCompile(`^-?[1-9]\d{0,2}(\.\d{3})+(,\d+)?\b`)
)

// read gives a cell's text as an input file would have it.
func (c *Column) read(v value, decimalComma bool) (string, error) {
	switch {
	case v.fault != "":
		return v.text, errors.New(v.fault)
	case c.key.Type == reflect.TypeFor[culvert.Date]():
		if serial, err := strconv.ParseFloat(v.number, 64); err == nil && serial < 100_000 {
			date, err := excelize.ExcelDateToTime(serial, false)
			return date.Format(time.DateOnly), err
		}
		return v.text, nil
	case !c.numeric():
		return v.text, nil
	}
	text := v.text
	switch {
	case v.number != "" && v.isDate:
		return text, fmt.Errorf("the spreadsheet has turned this into the date %s; format the cell as text or a number and type it again", v.text)
	case v.number != "":
		text = v.number
	case decimalComma && groupedByPoint.MatchString(text) && strings.Contains(text, ","):
		text = strings.Replace(strings.ReplaceAll(text, ".", ""), ",", ".", 1)
	case decimalComma && groupedByPoint.MatchString(text):
		return text, fmt.Errorf("%s is unclear in a table with decimal commas; write it without the point, or with a comma", text)
	case decimalComma && !strings.Contains(text, "."):
		text = strings.Replace(text, ",", ".", 1)
	}
	if c.unit != "" && c.measured() && bareNumber.MatchString(text) {
		text += " " + c.unit
	}
	return text, nil
}
