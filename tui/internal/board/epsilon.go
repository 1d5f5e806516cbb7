package board

import (
	"slices"
	"strconv"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// The lexicographic rule adds εᵢ to the constant of row i, where 1 ≫ ε₁ ≫ ε₂ ≫ …,
// so that no two ratios are equal. This file writes those terms.

// maxEpsilons is the most ε terms that a grid has a column for.
const maxEpsilons = 8

// epsilonTerms returns the ε terms of a row, each divided by divisor. The Var of
// a term is the index of its ε. It stops at one more than a sum would write out.
func (f Formatter) epsilonTerms(basic engine.Var, divisor engine.Rat) []engine.Term {
	dict := f.Step.Dictionary()
	row := dict.Row(basic)
	var terms []engine.Term
	for i := 0; i < dict.Epsilons() && len(terms) <= maxTerms; i++ {
		if a := row.Epsilon(i); !a.IsZero() {
			terms = append(terms, engine.Term{Var: engine.Var(i), Coef: a.Quo(divisor)})
		}
	}
	return terms
}

// epsilonName is the [Namer] for the terms that epsilonTerms returns.
func epsilonName(i engine.Var) rich.Text { return rich.Var("ε" + strconv.Itoa(int(i)+1)) }

// PerturbedRatio writes a row's ratio with its ε terms: "4 + 1/2 ε₁".
func (f Formatter) PerturbedRatio(m engine.Move) rich.Text {
	ratio, _ := f.Step.Dictionary().Ratio(m)
	return f.Sum(ratio, f.epsilonTerms(m.Leave, f.Entry(m).Abs()), epsilonName)
}

// showsEpsilons reports whether each row is written with its ε terms.
func (s Scene) showsEpsilons() bool {
	n := s.Step.Dictionary().Epsilons()
	return 0 < n && n <= maxEpsilons && !s.compact
}

// addEpsilons inserts a column of ε terms after the column of constants.
func (s Scene) addEpsilons(g *Grid, constantsColumn int) {
	if !s.showsEpsilons() {
		return
	}
	at := constantsColumn + 1
	g.Columns = slices.Insert(g.Columns, at, plainColumn(Left))
	for i, row := range g.Rows {
		c := Cell{Role: themes.Degenerate}
		if row.Var != engine.None {
			for _, t := range s.epsilonTerms(row.Var, engine.Int(1)) {
				c.Text = rich.Concat(c.Text, Sign(t.Coef, false), s.Multiple(t.Coef, epsilonName(t.Var)))
			}
			c.Text[0].Text = c.Text[0].Text[1:] // drop the space before the first sign: the column has a margin
		}
		g.Rows[i].Cells = slices.Insert(row.Cells, at, c)
	}
}
