package board

import (
	"strings"
	"unicode/utf8"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// maxTerms is the most terms of a sum that are written out before "+ …".
const maxTerms = 12

// Multiple writes |a| times a name: "x", "3x" or "3/2 x".
func (f Formatter) Multiple(a engine.Rat, name rich.Text) rich.Text {
	a = a.Abs()
	if a.Equal(engine.Int(1)) {
		return name
	}
	number := f.Number(a)
	stem, _ := rich.SplitName(name[0].Text)
	// A space keeps 3/2 x from being read as 3/(2x), and 2 e1 from being read as
	// twenty. A name that is a word gets one too.
	if strings.ContainsAny(number[0].Text, "/e") || strings.EqualFold(stem, "e") || utf8.RuneCountInString(stem) > 2 {
		return rich.Concat(number, rich.Op(" "), name)
	}
	return rich.Concat(number, name)
}

// Sign writes the operator before a term with coefficient a: " + " or " − ", or
// for the first term of a sum, nothing or "−".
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

// Term returns the cell for a times a name, which is empty if a is zero. The sign
// of a row's first term is part of its text; any other's is set apart.
func (f Formatter) Term(a engine.Rat, name rich.Text, first bool) Cell {
	switch {
	case a.IsZero():
		return Cell{}
	case first:
		return Cell{Text: rich.Concat(Sign(a, true), f.Multiple(a, name))}
	case a.Sign() < 0:
		return Cell{Sign: "−", Text: f.Multiple(a, name)}
	}
	return Cell{Sign: "+", Text: f.Multiple(a, name)}
}

// Sum writes constant + terms, leaving out a constant of 0.
func (f Formatter) Sum(constant engine.Rat, terms []engine.Term, name Namer) rich.Text {
	var sum rich.Text
	if !constant.IsZero() || len(terms) == 0 {
		sum = f.Number(constant)
	}
	for i, t := range terms {
		if i == maxTerms {
			return rich.Concat(sum, rich.Op(" + …"))
		}
		sum = rich.Concat(sum, Sign(t.Coef, len(sum) == 0), f.Multiple(t.Coef, name(t.Var)))
	}
	return sum
}

// Form writes a row of the step's dictionary as a sum, in the order of the columns.
func (f Formatter) Form(row engine.Form) rich.Text {
	var terms []engine.Term
	for _, v := range f.Columns() {
		if a := row.Coef(v); !a.IsZero() {
			terms = append(terms, engine.Term{Var: v, Coef: a})
		}
		if len(terms) > maxTerms {
			break // Sum would not write the rest
		}
	}
	return f.Sum(row.Constant(), terms, f.Var)
}

// Within writes that an expression lies in an interval: "x ≥ 0", "1 ≤ x ≤ 5" or "x free".
func (f Formatter) Within(expression rich.Text, i engine.Interval) rich.Text {
	switch i.Relation() {
	case engine.Free:
		return rich.Format("{} free", expression)
	case engine.Between:
		return rich.Format("{} ≤ {} ≤ {}", f.Number(i.Lower.Value), expression, f.Number(i.Upper.Value))
	}
	return rich.Concat(expression, rich.Op(" "+relationSymbol(i)+" "), f.Number(i.Side()))
}

// relationSymbol returns the symbol that stands before i.Side, or "" if i is free.
func relationSymbol(i engine.Interval) string {
	switch i.Relation() {
	case engine.AtMost, engine.Between:
		return "≤"
	case engine.AtLeast:
		return "≥"
	case engine.Equal:
		return "="
	}
	return ""
}

// allNonNegative writes "x, y ≥ 0", and shortens a long list to "x₁, x₂, x₃, …, x₂₀ ≥ 0".
func (f Formatter) allNonNegative(names []rich.Text) rich.Text {
	if len(names) > maxTerms {
		names = append(names[:3], rich.Op("…"), names[len(names)-1])
	}
	return f.Within(commaList(names), engine.NonNegative())
}
