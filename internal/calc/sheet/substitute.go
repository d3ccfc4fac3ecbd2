package sheet

import (
	"math"
	"slices"
	"strconv"
	"strings"

	"ratereport/internal/units"
)

const (
	// exactDigits reproduces a value but for binary noise.
	exactDigits = 12
	// givenDigits is the most that a value can have and still count as typed, such as 0.15625.
	givenDigits = 7
)

// Worked is a step ready to typeset, with Bracket nodes in place and every Div meant as a stacked fraction.
type Worked struct {
	// Symbolic is nil when the step has no formula, or one of numbers only.
	Symbolic *Expr
	// Substituted has numbers for symbols. Its bare digits, keyed into a calculator, give Result.
	// It is nil when it would only repeat the result.
	Substituted *Expr
	// Result is the printed number, in the step's unit.
	Result string
	// Expects lists the symbols that an empirical formula takes in stated units.
	Expects []*Expr
}

// Worked prepares the step for display.
func (st *Step) Worked() Worked {
	w := Worked{Result: st.Result()}
	if st.Formula == nil {
		return w
	}
	st.Formula.Walk(func(e *Expr) {
		if e.Op != Symbol {
			return
		}
		if w.Symbolic == nil {
			w.Symbolic = bracketed(st.Formula, true)
		}
		if e.Unit != nil && !slices.ContainsFunc(w.Expects, func(seen *Expr) bool { return seen.Step == e.Step }) {
			w.Expects = append(w.Expects, e)
		}
	})
	if len(st.Formula.Args) > 0 {
		w.Substituted = bracketed(st.substitution(w.Result), true)
	}
	return w
}

// substitution uses the fewest digits with which a checker gets the printed result.
func (st *Step) substitution(result string) *Expr {
	unitFor, scale := st.calculatorUnits()
	for digits := units.Digits; ; digits++ {
		tree := st.Formula.mapLeaves(func(leaf *Expr) *Expr { return leaf.inDigits(unitFor(leaf), digits) })
		if !units.SameScale(scale, st.Unit.Scale) {
			tree = converted(tree, scale, st.Unit)
		}
		keyed := tree.fold(func(leaf *Expr) float64 { return leaf.value })
		if digits >= 17 || !math.IsNaN(keyed-keyed) && st.Unit.Number(st.Unit.From(keyed)) == result {
			markGoverning(tree)
			return tree
		}
	}
}

// inDigits is a leaf as a printed number. Its value is the bare number, not kips and feet.
func (e *Expr) inDigits(unit *units.Unit, digits int) *Expr {
	out := &Expr{Op: Number, Unit: unit, Step: e.Step, Text: e.Text}
	if e.Op == Symbol || unit != e.Unit || digits > exactDigits {
		v := unit.Of(e.leafBase())
		out.Text = units.Significant(v, max(digits, exactDigits))
		if given := e.Step == nil || e.Step.Formula == nil; !given || significantIn(out.Text) > givenDigits {
			out.Text = units.Significant(v, digits)
		}
	}
	if e.Op == Symbol && e.Unit != nil {
		out.Unit = units.None
	}
	out.value, _ = strconv.ParseFloat(out.Text, 64) // printed just above, or a parsed literal
	return out
}

func significantIn(number string) int {
	return len(strings.Trim(strings.ReplaceAll(number, ".", ""), "-0"))
}

func (e *Expr) leafBase() float64 {
	if e.Step != nil {
		return e.Step.Base
	}
	return e.value
}

func (e *Expr) leafUnit() *units.Unit {
	if e.Unit != nil {
		return e.Unit
	}
	return e.Step.Unit
}

// calculatorUnits picks a unit for each leaf such that plain arithmetic on the bare numbers is right:
// no sum mixes feet with inches. scale is the size of the unit that such arithmetic yields.
// Values keep their own units where that works, and change as little as possible otherwise.
func (st *Step) calculatorUnits() (unitFor func(*Expr) *units.Unit, scale float64) {
	if st.Empirical {
		return (*Expr).leafUnit, st.Unit.Scale
	}
	choices := unitChoices
	st.Formula.Walk(func(e *Expr) {
		if len(e.Args) == 0 && e.leafUnit() == units.Ksi {
			choices = stressChoices
		}
	})
	for _, choice := range choices {
		// Failing a choice that needs no conversion, the one with the smallest is taken.
		s, ok := scaleOf(st.Formula, choice)
		if off := func(s float64) float64 { return math.Abs(math.Log(s / st.Unit.Scale)) }; ok && (unitFor == nil || off(s) < off(scale)-1e-9) {
			unitFor, scale = choice, s
		}
	}
	return unitFor, scale
}

// Each list of choices ends with a coherent system, in which every sum is sound.
// A formula of stresses stays in inches, as engineers read them.
var (
	toFeet   = replacing(map[*units.Unit]*units.Unit{units.Percent: units.None, units.Inch: units.Foot, units.Pcf: units.Kcf, units.Psf: units.Ksf})
	toInches = replacing(map[*units.Unit]*units.Unit{units.Percent: units.None, units.Foot: units.Inch, units.Psi: units.Ksi})

	unitChoices   = []func(*Expr) *units.Unit{(*Expr).leafUnit, toFeet, toInches, coherentWith(units.Foot), coherentWith(units.Inch)}
	stressChoices = []func(*Expr) *units.Unit{(*Expr).leafUnit, toInches, coherentWith(units.Inch)}
)

func replacing(with map[*units.Unit]*units.Unit) func(*Expr) *units.Unit {
	return func(leaf *Expr) *units.Unit {
		if u, ok := with[leaf.leafUnit()]; ok {
			return u
		}
		return leaf.leafUnit()
	}
}

func coherentWith(length *units.Unit) func(*Expr) *units.Unit {
	return func(leaf *Expr) *units.Unit {
		own := leaf.leafUnit()
		if u := units.Coherent(own.Dim, length); !units.SameScale(u.Scale, own.Scale) {
			return u
		}
		return own
	}
}

// scaleOf is the size of the unit in which bare arithmetic yields e; ok is false if it would mix units.
func scaleOf(e *Expr, unitFor func(*Expr) *units.Unit) (scale float64, ok bool) {
	if len(e.Args) == 0 {
		return unitFor(e).Scale, true
	}
	scale, ok = scaleOf(e.Args[0], unitFor)
	for _, arg := range e.Args[1:] {
		other, otherOK := scaleOf(arg, unitFor)
		ok = ok && otherOK
		switch e.Op {
		case Mul, Div:
			scale = arithmetic(e.Op, scale, other)
		case Pow:
			ok = ok && units.SameScale(other, 1) && (arg.Op == Number || units.SameScale(scale, 1))
			scale = math.Pow(scale, arg.fold((*Expr).leafBase))
		default:
			ok = ok && units.SameScale(scale, other)
		}
	}
	if e.Op == Sqrt {
		scale = math.Sqrt(scale)
	}
	return scale, ok && (e.Op != Atan || units.SameScale(scale, 1))
}

// converted appends the factor that turns a result of the given scale into the step's unit.
func converted(tree *Expr, scale float64, to *units.Unit) *Expr {
	op, ratio := Mul, scale/to.Scale
	if ratio < 1 {
		op, ratio = Div, 1/ratio
	}
	factor := literal(ratio, &units.Unit{Symbol: conversionName(op, ratio, to), Scale: 1})
	factor.value, _ = strconv.ParseFloat(factor.Text, 64) // printed just above
	return node(op, tree, factor)
}

func conversionName(op Op, ratio float64, to *units.Unit) string {
	if to == units.Percent && op == Mul && units.SameScale(ratio, 100) {
		return "%"
	}
	for size, name := range map[float64]string{2: "kip/ton", 12: "in/ft", 144: "in²/ft²", 1000: "lb/kip", 1728: "in³/ft³"} {
		if units.SameScale(ratio, size) {
			return name
		}
	}
	return ""
}

// markGoverning flags the first candidate that each Min and Max takes.
func markGoverning(tree *Expr) {
	bare := func(leaf *Expr) float64 { return leaf.value }
	tree.Walk(func(e *Expr) {
		if e.Op != Min && e.Op != Max {
			return
		}
		taken := e.fold(bare)
		if i := slices.IndexFunc(e.Args, func(arg *Expr) bool { return arg.fold(bare) == taken }); i >= 0 {
			e.Args[i].Governs = true
		}
	})
}
