package board

import (
	"cmp"
	"slices"
	"strconv"
	"strings"
	"unicode/utf8"

	"golang.org/x/text/unicode/norm"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A Style is a notation with the limits of the medium.
type Style struct {
	Notation

	// OnScreen says that one step is seen at a time, in little room. A very
	// long number is then rounded, and marked so.
	OnScreen bool
}

// A Formatter writes the numbers, names and sums of one step in a style.
type Formatter struct {
	Style
	Step engine.Step
}

// At returns a formatter for a step.
func (s Style) At(step engine.Step) Formatter { return Formatter{s, step} }

// Var writes a variable of the standard form.
func (p Formatter) Var(v engine.Var) rich.Text {
	column := p.Step.Standard().Columns[v]
	if p.BarArtificials && column.Role == engine.Artificial {
		return rich.Var(barred(column.Name))
	}
	return rich.Var(column.Name)
}

// barred puts a bar on the first letter.
func barred(name string) string {
	_, size := utf8.DecodeRuneInString(name)
	return norm.NFC.String(name[:size] + "\u0304" + name[size:])
}

// Vars writes each of vars.
func (p Formatter) Vars(vars []engine.Var) []rich.Text {
	texts := make([]rich.Text, len(vars))
	for i, v := range vars {
		texts[i] = p.Var(v)
	}
	return texts
}

// List writes "x, y and s1".
func (p Formatter) List(vars []engine.Var) rich.Text { return rich.List(p.Vars(vars)...) }

// ObjectiveName writes the name of the objective that the step is working on.
func (p Formatter) ObjectiveName() rich.Text {
	if kind := p.Step.Kind(); p.Step.Phase() == 1 && kind >= engine.ArtificialsAdded {
		return p.unused(p.Auxiliary, "ζ", "aux")
	}
	return p.OriginalObjectiveName()
}

// OriginalObjectiveName writes the name of the problem's own objective.
func (p Formatter) OriginalObjectiveName() rich.Text {
	return p.unused(cmp.Or(p.Step.Standard().Problem.Objective.Name, p.Objective), "f", "obj")
}

// unused writes the first of names that no variable has.
func (p Formatter) unused(names ...string) rich.Text {
	std := p.Step.Standard()
	taken := func(name string) bool {
		return std.Lookup(name) != engine.None ||
			slices.ContainsFunc(std.Problem.Variables, func(v engine.Variable) bool { return v.Name == name })
	}
	for taken(names[0]) {
		names = append(names[1:], names[0]+"'")
	}
	return rich.Var(names[0])
}

// A Namer writes the variables of some list.
type Namer func(engine.Var) rich.Text

// NamesOf returns the namer for a problem's variables.
func NamesOf(p *engine.Problem) Namer {
	return func(v engine.Var) rich.Text { return rich.Var(p.Variables[v].Name) }
}

// Multiple writes |a| times a name: "x", "3x" or "3/2 x".
func (p Formatter) Multiple(a engine.Rat, name rich.Text) rich.Text {
	if a = a.Abs(); a.Equal(engine.Int(1)) {
		return name
	}
	written := p.Number(a)
	stem, _ := rich.SplitName(name[0].Text)
	// A space keeps 3/2 x from being read as 3/(2x), and 2 e1 from being read as twenty.
	if strings.ContainsAny(written[0].Text, "/e") || utf8.RuneCountInString(stem) > 2 || strings.EqualFold(stem, "e") {
		return rich.Cat(written, rich.Op(" "), name)
	}
	return rich.Cat(written, name)
}

// Sign writes the operator that adds a term with coefficient a to what stands
// before it, if anything does.
func Sign(a engine.Rat, first bool) rich.Text {
	switch {
	case a.Sign() < 0 && first:
		return rich.Op("−")
	case a.Sign() < 0:
		return rich.Op(" − ")
	case first:
		return nil
	}
	return rich.Op(" + ")
}

// mostTerms is the longest sum that a sentence spells out.
const mostTerms = 12

// Sum writes constant + terms, leaving out a constant of 0.
func (p Formatter) Sum(constant engine.Rat, terms []engine.Term, name Namer) rich.Text {
	var sum rich.Text
	if !constant.IsZero() || len(terms) == 0 {
		sum = p.Number(constant)
	}
	for i, t := range terms {
		if i == mostTerms {
			return rich.Cat(sum, rich.Op(" + …"))
		}
		sum = rich.Cat(sum, Sign(t.Coef, len(sum) == 0), p.Multiple(t.Coef, name(t.Var)))
	}
	return sum
}

// Form writes a row of the step's dictionary, with its terms in column order.
func (p Formatter) Form(f engine.Form) rich.Text {
	var terms []engine.Term
	for _, v := range p.Columns() {
		if a := f.Coef(v); !a.IsZero() {
			if terms = append(terms, engine.Term{Var: v, Coef: a}); len(terms) > mostTerms {
				break
			}
		}
	}
	return p.Sum(f.Constant(), terms, p.Var)
}

// Label writes the name of a constraint: its own, or else its number.
func Label(c engine.Constraint, index int) rich.Text {
	if number := strconv.Itoa(index + 1); c.Name == "" || c.Name == "c"+number {
		return rich.Plain("(" + number + ")")
	}
	return rich.Plain("(" + c.Name + ")")
}

// Within writes the statement that middle lies in an interval.
func (p Formatter) Within(middle rich.Text, i engine.Interval) rich.Text {
	switch i.Relation() {
	case engine.Free:
		return rich.Format("{} free", middle)
	case engine.Between:
		return rich.Format("{} ≤ {} ≤ {}", p.Number(i.Lower.Value), middle, p.Number(i.Upper.Value))
	}
	return rich.Cat(middle, rich.Op(" "+relation(i)+" "), p.Number(i.Side()))
}

// relation returns the sign that stands before i.Side.
func relation(i engine.Interval) string {
	return map[engine.Relation]string{engine.AtMost: "≤", engine.Between: "≤", engine.AtLeast: "≥", engine.Equal: "="}[i.Relation()]
}

// Parameter writes a letter for the distance along an edge.
func (p Formatter) Parameter() rich.Text { return p.unused("t", "θ", "λ") }
