package units

import (
	"errors"
	"fmt"
	"math"
	"regexp"
	"strconv"
	"strings"
)

// Parse reads a quantity as an engineer types it, such as 15'-0", 7/32" or 1,500 psf.
func Parse[Q Quantity](text string) (Q, error) {
	var q Q
	v, err := q.Kind().Parse(text)
	return Q(v), err
}

// Parse reads a quantity of this kind and returns it in kips and feet.
func (k *Kind) Parse(text string) (float64, error) {
	typed := strings.TrimSpace(text)
	rest, sign := cutSign(foldTypography(typed))
	number, unit := cutNumber(rest)
	if number == "" {
		return 0, fmt.Errorf("%q is not %s; write it like %s", typed, k.Name, k.Example)
	}
	var v float64
	var err error
	if inches, ok := cutFeetMark(unit); ok && k == lengths {
		v, err = feetAndInches(number, inches)
	} else {
		v, err = k.scaled(typed, number, foldUnit(unit))
	}
	if err == nil && (math.IsInf(v, 0) || math.IsNaN(v)) {
		err = fmt.Errorf("%q is too large", typed)
	}
	if err != nil || v == 0 {
		return 0, err
	}
	return sign * v, nil
}

// IsUnit reports whether text spells a unit of any kind of quantity.
func IsUnit(text string) bool { return kindOf(foldUnit(foldTypography(text))) != nil }

func kindOf(unit string) *Kind {
	for _, k := range kinds {
		if _, ok := k.scales[unit]; ok {
			return k
		}
	}
	return nil
}

func (k *Kind) scaled(typed, number, unit string) (float64, error) {
	scale, ok := k.scales[unit]
	switch {
	case ok:
		v, err := parseNumber(number, unit)
		return v * scale, err
	case unit == "" && k == shares:
		return 0, fmt.Errorf("%q has no %% sign, so it could be a fraction or a percentage; write it like %s", typed, k.Example)
	case unit == "":
		return 0, fmt.Errorf("%q has no unit; write it like %s", typed, k.Example)
	case kindOf(unit) != nil:
		return 0, fmt.Errorf("%q is %s, but this needs %s such as %s", typed, kindOf(unit).Name, k.Name, k.Example)
	}
	return 0, fmt.Errorf("%q does not end in a unit that is known for %s; write it like %s", typed, k.Name, k.Example)
}

var typography = strings.NewReplacer(
	"’’", `"`, "′′", `"`, "''", `"`, "’", "'", "‘", "'", "′", "'", "´", "'", "”", `"`, "“", `"`, "″", `"`,
	"–", "-", "—", "-", "−", "-", "‐", "-", "‑", "-", "⁄", "/", "²", "2", "³", "3", "⁴", "4", "％", "%",
	"\u00a0", " ", "\u202f", " ", "\u2009", " ", "\t", " ",
	"½", " 1/2", "¼", " 1/4", "¾", " 3/4", "⅓", " 1/3", "⅔", " 2/3", "⅛", " 1/8", "⅜", " 3/8", "⅝", " 5/8", "⅞", " 7/8",
)

// foldTypography undoes what Word does to typed numbers.
func foldTypography(text string) string {
	return strings.TrimSpace(typography.Replace(strings.ToLower(text)))
}

func cutSign(text string) (rest string, sign float64) {
	if rest, ok := strings.CutPrefix(text, "-"); ok {
		return strings.TrimSpace(rest), -1
	}
	return strings.TrimPrefix(text, "+"), 1
}

// cutNumber splits text after its leading number, which may be mixed (1 1/2) or have an exponent.
func cutNumber(text string) (number, rest string) {
	end := 0
	for i := 0; i < len(text); i++ {
		c := text[i]
		if c >= '0' && c <= '9' {
			end = i + 1
		} else if !strings.ContainsRune(".,/ -+", rune(c)) && (c != 'e' || end != i || i == 0) {
			break
		}
	}
	if end > 0 && end < len(text) && text[end] == '.' && !strings.Contains(text[:end], ".") {
		return text[:end], strings.TrimSpace(text[end+1:])
	}
	return text[:end], strings.TrimSpace(text[end:])
}

// cutFeetMark returns what follows the feet in 15'-6" or 15 ft 6 in.
func cutFeetMark(unit string) (inches string, ok bool) {
	for _, mark := range [...]string{"'", "ft.", "ft", "feet", "foot"} {
		if rest, found := strings.CutPrefix(unit, mark); found {
			rest = strings.TrimLeft(rest, " -,")
			// "ft2" is an area, not two inches.
			return rest, rest != "" && (rest[0] >= '0' && rest[0] <= '9' || rest[0] == '.') && (mark == "'" || unit != mark+rest || len(rest) > 1)
		}
	}
	return "", false
}

func feetAndInches(feetText, rest string) (float64, error) {
	inchText, unit := cutNumber(rest)
	if foldUnit(unit) != "in" {
		return 0, errors.New(`the inches after the feet need their mark; write it like 15'-6" or 15 ft 6 in`)
	}
	feet, err := parseNumber(feetText, "ft")
	if err != nil {
		return 0, err
	}
	inches, err := parseNumber(inchText, "in")
	if err == nil && inches >= 12 {
		err = fmt.Errorf(`%s inches after the feet is a foot or more; write it like 15'-6"`, inchText)
	}
	return feet + inches*inch, err
}

var (
	plainNumber = regexp.MustCompile(`^(\d+\.?\d*|\.\d+)(e[-+]?\d{1,3})?$`)
	fraction    = regexp.MustCompile(`^(?:(\d+)[ -]+)?(\d+) ?/ ?(\d+)$`)
	thousands   = regexp.MustCompile(`^[1-9]\d{0,2}([, ]\d{3})+(\.\d+)?$`)
)

func parseNumber(text, unit string) (float64, error) {
	decimal := text
	if strings.ContainsAny(text, "/, ") {
		if m := fraction.FindStringSubmatch(text); m != nil {
			return parseFraction(text, m[1], m[2], m[3])
		}
		decimal = strings.Replace(text, ",", ".", 1)
		if thousands.MatchString(text) {
			grouped := strings.NewReplacer(",", "", " ", "").Replace(text)
			if plainNumber.MatchString(decimal) && commaIsAmbiguous[unit] {
				return 0, fmt.Errorf("%s could mean %s or %s; write the one that you mean", text, grouped, decimal)
			}
			decimal = grouped
		}
	}
	v, err := strconv.ParseFloat(decimal, 64)
	if err != nil || !plainNumber.MatchString(decimal) {
		return 0, fmt.Errorf("%q is not a number; write it like 1.5, 1 1/2 or 1,500", text)
	}
	return v, nil
}

// commaIsAmbiguous lists units in which 4,572 is as likely a decimal as a count of thousands.
var commaIsAmbiguous = map[string]bool{
	"m": true, "ft": true, "in": true, "kip": true, "ton": true, "%": true, "in2/ft": true, "klf": true, "kip/ft": true,
}

func parseFraction(text, whole, numerator, denominator string) (float64, error) {
	// The pattern admits digits only, and an absent whole part reads as zero.
	w, _ := strconv.ParseFloat(whole, 64)
	n, _ := strconv.ParseFloat(numerator, 64)
	d, _ := strconv.ParseFloat(denominator, 64)
	switch {
	case d == 0:
		return 0, fmt.Errorf("%s divides by zero", text)
	case n >= d && (whole != "" || len(numerator) > 1):
		return 0, fmt.Errorf("%s is not a proper fraction; put a space after the whole number, as in 1 1/2", text)
	}
	return w + n/d, nil
}

var unitWords = map[string]string{
	"'": "ft", "feet": "ft", "foot": "ft", `"`: "in", "inch": "in", "inches": "in",
	"meter": "m", "meters": "m", "metre": "m", "metres": "m", "millimeter": "mm", "millimeters": "mm",
	"millimetre": "mm", "millimetres": "mm", "k": "kip", "kips": "kip", "lbs": "lb", "lbf": "lb", "pound": "lb",
	"pounds": "lb", "tons": "ton", "tonnes": "tonne", "percent": "%", "pct": "%", "per": "/",
}

var unitPunctuation = strings.NewReplacer(".", "", "^", "", "-", " ", "·", " ", "⋅", " ", "*", " ", "/", " / ")

// foldUnit reduces the spellings of a unit to one, such as "kip ft/ft" for "k-ft / ft.".
func foldUnit(unit string) string {
	if word, ok := unitWords[unit]; ok {
		return word
	}
	words := strings.Fields(unitPunctuation.Replace(unit))
	for i, w := range words {
		if word, ok := unitWords[w]; ok {
			words[i] = word
		}
	}
	folded := strings.ReplaceAll(strings.Join(words, " "), " / ", "/")
	return strings.Replace(folded, "sq in", "in2", 1)
}
