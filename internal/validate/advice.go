package validate

import (
	"fmt"
	"strings"

	"ratereport/internal/keys"
)

// unknownKey reports a key that its group does not have, and returns the one probably meant.
func (c *checker) unknownKey(group *keys.Key, e entry, path string) *keys.Key {
	at := e.place
	at.Field = keys.Join(path, abridge(e.name))
	meant := group.Child(Nearest(e.name, c.names(group)))
	if home := homeOf(keys.Input(), e.name, ""); meant == nil && home != "" && e.value.text != "" {
		c.faultf(at, "is not a key here; it belongs at %s, so check its indentation", home)
	} else {
		c.faultf(at, "is not a key here; %s", strayAdvice(e, c.names(group)))
	}
	return meant
}

func strayAdvice(e entry, known []string) string {
	if meant := Nearest(e.name, known); meant != "" {
		return "did you mean " + meant + "?"
	}
	if e.value.inline && e.value.form == scalarNode && e.value.text == "" {
		return "inside { }, put text that holds a comma in quotes"
	}
	return "the keys are " + strings.Join(known, ", ")
}

// names lists a group's keys that apply to this input.
func (c *checker) names(group *keys.Key) []string {
	var names []string
	for _, child := range group.Children {
		if child.AppliesTo(c.family) && child.AppliesIn(c.method) {
			names = append(names, child.Name)
		}
	}
	return names
}

// homeOf finds the shallowest place in the format that has a key of this name.
func homeOf(group *keys.Key, name, path string) string {
	if group.Form == keys.List {
		group, path = group.Item, path+"[]"
	}
	if child := group.Child(name); child != nil {
		return keys.Join(path, child.Name)
	}
	home := ""
	for _, child := range group.Children {
		found := homeOf(child, name, keys.Join(path, child.Name))
		if found != "" && (home == "" || strings.Count(found, ".") < strings.Count(home, ".")) {
			home = found
		}
	}
	return home
}

// advice says what a key should hold.
func advice(key *keys.Key) string {
	switch {
	case key.Form != keys.Scalar:
	case key.Choices() != nil:
		return "write " + orList(key.Choices())
	case key.Quantity() != nil:
		return fmt.Sprintf("write %s such as %s", key.Quantity().Name, key.Quantity().Example)
	}
	if key.Doc == "" {
		return "write one value"
	}
	return "give it: " + strings.ToLower(key.Doc[:1]) + key.Doc[1:]
}

func orList[T ~string](words []T) string {
	text := ""
	for i, word := range words {
		if i == len(words)-1 && i > 0 {
			text += " or "
		} else if i > 0 {
			text += ", "
		}
		text += string(word)
	}
	return text
}

// abridge keeps a diagnostic to one readable line.
func abridge(text string) string {
	runes := []rune(strings.Join(strings.Fields(text), " "))
	if len(runes) > 60 {
		return string(runes[:60]) + "…"
	}
	return string(runes)
}

// didYouMean is the start of a piece of advice, or "".
func didYouMean(typed string, known []string) string {
	if meant := Nearest(typed, known); meant != "" {
		return "did you mean " + meant + "? If not, "
	}
	return ""
}

// Nearest returns the known word that typed is a slip of, or "".
func Nearest(typed string, known []string) string {
	a := keys.Fold(typed)
	if len(a) > 60 {
		return ""
	}
	best, least := "", 1+max(1, len(a)/3)
	for _, word := range known {
		if d := editDistance(a, keys.Fold(word)); d < least && d < len(a) {
			best, least = word, d
		}
	}
	return best
}

// editDistance counts insertions, deletions, changes and swaps of neighbours.
func editDistance(a, b string) int {
	d := make([][]int, len(a)+1)
	for i := range d {
		d[i] = make([]int, len(b)+1)
		for j := range d[i] {
			if i == 0 || j == 0 {
				d[i][j] = i + j
				continue
			}
			change := 1
			if a[i-1] == b[j-1] {
				change = 0
			}
			d[i][j] = min(d[i-1][j]+1, d[i][j-1]+1, d[i-1][j-1]+change)
			if i > 1 && j > 1 && a[i-1] == b[j-2] && a[i-2] == b[j-1] {
				d[i][j] = min(d[i][j], d[i-2][j-2]+1)
			}
		}
	}
	return d[len(a)][len(b)]
}
