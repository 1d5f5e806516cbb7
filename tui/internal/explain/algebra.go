package explain

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A RowAlgebra is the calculation that a pivot makes in one row.
type RowAlgebra struct {
	Row  engine.Var // the row's basic variable before the pivot; None is the objective
	Text rich.Text  // what is done to the row

	// Lines are the lines of the calculation, as cells: in a dictionary the two
	// sides of an equation, and in a tableau a label and then numbers.
	Lines [][]rich.Text
}

// The most rows and columns of a large pivot that are worked out.
const (
	maxAlgebraRows    = 30
	maxAlgebraColumns = 12
)

// A pivotAlgebra works one pivot out in the way of one view: by substitution in
// a dictionary, and by row operations in a tableau.
type pivotAlgebra interface {
	headings() []rich.Text                // of the cells of each line, or nil
	rows() []engine.Var                   // the basic variables, from the top
	pivotRow() RowAlgebra                 // the leaving variable's row
	otherRow(basic engine.Var) RowAlgebra // any other row; None is the objective
}

// Algebra works a pivot out: the pivot row, the other rows, and last the
// objective. The headings are those of a tableau's columns.
func (e Explainer) Algebra(m engine.Move) (headings []rich.Text, rows []RowAlgebra) {
	algebra := e.wording().pivotAlgebra(e, m)
	rows = []RowAlgebra{algebra.pivotRow()}
	basis := algebra.rows()
	for _, basic := range basis[:min(len(basis), maxAlgebraRows)] {
		if basic != m.Leave {
			rows = append(rows, algebra.otherRow(basic))
		}
	}

	objective := algebra.otherRow(engine.None)
	if !e.HasM() {
		return algebra.headings(), append(rows, objective)
	}

	// Under Big-M the objective is worked as two rows: its plain part and its multiples of M.
	objective.Text = rich.Sentences(say("First without {}:", e.M()), objective.Text)
	penalty := e.wording().pivotAlgebra(e.at(e.Step.PenaltyAlone()), m).otherRow(engine.None)
	penalty.Text = rich.Sentences(say("Then the multiples of {}:", e.M()), penalty.Text)
	return algebra.headings(), append(rows, objective, penalty)
}

// AlgebraPreface introduces [Explainer.Algebra] if that is worked in another
// view than the student's. Otherwise it returns nil.
func (e Explainer) AlgebraPreface(enter engine.Var) rich.Text {
	return e.wording().algebraPreface(e, enter)
}

// RowName names a basic variable's row, or the objective's if basic is None.
func (e Explainer) RowName(basic engine.Var) rich.Text {
	if basic == engine.None {
		return e.ObjectiveName()
	}
	return e.Var(basic)
}

// A pivot is a move with the dictionaries before and after it. Each
// pivotAlgebra is built on one.
type pivot struct {
	Explainer // at the step before the pivot
	engine.Move
	after  engine.Dictionary
	newRow engine.Form // the entering variable's row after the pivot
}

func newPivot(e Explainer, m engine.Move) pivot {
	after, _ := e.dict.Pivot(m)
	return pivot{Explainer: e, Move: m, after: after, newRow: after.Row(m.Enter)}
}

func (p pivot) rows() []engine.Var { return p.Rows() }

// unchangedRow is the calculation for a row that has a 0 in the entering column.
func (p pivot) unchangedRow(basic engine.Var) RowAlgebra {
	return RowAlgebra{
		Row:  basic,
		Text: say("The {} row has no {} in it, so it stays as it is.", p.RowName(basic), p.Var(p.Enter)),
	}
}

// rowOf returns a basic variable's row, or the objective if basic is None.
func rowOf(d engine.Dictionary, basic engine.Var) engine.Form {
	if basic == engine.None {
		return d.Objective()
	}
	return d.Row(basic)
}
