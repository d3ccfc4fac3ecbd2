package sheet

import (
	"strconv"
	"strings"

	"ratereport/internal/units"
)

var opText = map[Op]string{
	Add: " + ", Sub: " - ", Mul: " * ", Div: " / ", Pow: "^", Neg: "-",
	Sqrt: "sqrt", Abs: "abs", Min: "min", Max: "max", Atan: "atan", Bracket: "",
}

// FunctionName is the printed name of Min, Max or Atan.
func (op Op) FunctionName() string { return opText[op] }

// String is the expression on one line.
func (e *Expr) String() string {
	var b strings.Builder
	bracketed(e, false).write(&b)
	return b.String()
}

func (e *Expr) write(b *strings.Builder) {
	switch e.Op {
	case Number:
		b.WriteString(e.Unit.Label(e.Text))
	case Symbol:
		b.WriteString(e.Text)
	case Neg:
		b.WriteString(opText[Neg])
		e.Args[0].write(b)
	case Add, Sub, Mul, Div, Pow:
		e.Args[0].write(b)
		b.WriteString(opText[e.Op])
		e.Args[1].write(b)
	default:
		b.WriteString(opText[e.Op] + "(")
		for i, arg := range e.Args {
			if i > 0 {
				b.WriteString(", ")
			}
			arg.write(b)
		}
		b.WriteString(")")
	}
}

// Replay is the step as arithmetic over numbers and the {id}s of earlier steps, all in kips and feet.
// It is empty for a step without a formula, and for one that needs more than arithmetic.
func (st *Step) Replay() string {
	if st.Formula == nil {
		return ""
	}
	arithmeticOnly := true
	st.Formula.Walk(func(e *Expr) { arithmeticOnly = arithmeticOnly && e.Op != Atan })
	if !arithmeticOnly {
		return ""
	}
	tree := st.Formula.mapLeaves(func(leaf *Expr) *Expr {
		if leaf.Op == Number {
			return bareNumber(leaf.value)
		}
		id := &Expr{Op: Symbol, Text: "{" + leaf.Step.ID + "}"}
		if leaf.Unit != nil && leaf.Unit.Scale != 1 {
			return node(Div, id, bareNumber(leaf.Unit.Scale))
		}
		return id
	})
	if st.Empirical && st.Unit.Scale != 1 {
		tree = node(Mul, tree, bareNumber(st.Unit.Scale))
	}
	// Tools disagree on what -x^2 means, so the export leaves no doubt.
	tree.Walk(func(e *Expr) {
		if e.Op == Neg && e.Args[0].Op == Pow {
			e.Args[0] = node(Bracket, e.Args[0])
		}
	})
	return tree.String()
}

func bareNumber(v float64) *Expr {
	return &Expr{Op: Number, Text: strconv.FormatFloat(v, 'f', -1, 64), Unit: units.None}
}

var greek = map[string]string{
	"alpha": "α", "beta": "β", "gamma": "γ", "delta": "δ", "Delta": "Δ", "epsilon": "ε", "eta": "η", "theta": "θ",
	"lambda": "λ", "mu": "μ", "pi": "π", "rho": "ρ", "sigma": "σ", "Sigma": "Σ", "phi": "φ", "omega": "ω",
}

// SplitSymbol gives a symbol's printed base and subscript: "γ" and "LL,inv" for gamma_LL.inv.
func SplitSymbol(symbol string) (base, subscript string) {
	base, subscript, _ = strings.Cut(symbol, "_")
	name := strings.TrimRight(base, "'")
	primes := strings.Repeat("′", len(base)-len(name))
	if letter, ok := greek[name]; ok {
		name = letter
	}
	return name + primes, strings.ReplaceAll(subscript, ".", ",")
}
