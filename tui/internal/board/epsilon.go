package board

import (
	"slices"
	"strconv"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// epsilons returns the ε terms of a row, each divided by a number.
func (p Formatter) epsilons(basic engine.Var, divisor engine.Rat) (terms []engine.Term) {
	d := p.Step.Dictionary()
	row := d.Row(basic)
	for i := 0; i < d.Epsilons() && len(terms) <= mostTerms; i++ {
		if a := row.Epsilon(i); !a.IsZero() {
			terms = append(terms, engine.Term{Var: engine.Var(i), Coef: a.Quo(divisor)})
		}
	}
	return terms
}

func epsilon(i engine.Var) rich.Text { return rich.Var("ε" + strconv.Itoa(int(i)+1)) }

// PerturbedRatio writes a row's ratio with its ε terms.
func (p Formatter) PerturbedRatio(m engine.Move) rich.Text {
	ratio, _ := p.Step.Dictionary().Ratio(m)
	return p.Sum(ratio, p.epsilons(m.Leave, p.Entry(m).Abs()), epsilon)
}

// addEpsilons sets the lexicographic rule's ε terms after the constants, which
// are in column at.
func (s Scene) addEpsilons(g *Grid, at int) {
	if n := s.Step.Dictionary().Epsilons(); n == 0 || n > mostMatrixRows || s.flat {
		return
	}
	g.Columns = slices.Insert(g.Columns, at+1, column(Left))
	for i, row := range g.Rows {
		c := Cell{Role: themes.Degenerate}
		if row.Var != engine.None {
			for _, t := range s.epsilons(row.Var, engine.Int(1)) {
				c.Text = rich.Cat(c.Text, Sign(t.Coef, false), s.Multiple(t.Coef, epsilon(t.Var)))
			}
			c.Text[0].Text = c.Text[0].Text[1:] // the column has a space before it already
		}
		g.Rows[i].Cells = slices.Insert(row.Cells, at+1, c)
	}
}
