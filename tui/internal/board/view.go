package board

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A View is one way to write a step. Every view shows the same dictionary, but
// each has its own layout, order of variables and signs. Views are comparable.
//
// To add a view, implement this interface in a new file and list it in [Views].
// The packages explain and drill then need a file for it too, and their tests
// fail until they have one.
type View interface {
	// String returns the view's name, as the user types it.
	String() string

	// Traits returns the properties of the layout that other packages depend on.
	Traits() Traits

	// GridView returns the view that shows the same numbers in rows and
	// columns. That is the view itself if its board is a grid.
	GridView() View

	// rows returns the basic variables, from the top.
	rows(f Formatter) []engine.Var

	// columns returns the variables that have a column, from the left.
	columns(f Formatter) []engine.Var

	// objectiveSigns returns the signs, +1 or −1, with which the view shows the
	// reduced costs c̄ⱼ and the value z₀ of the objective z = z₀ + Σ c̄ⱼxⱼ.
	objectiveSigns(row CostRow) (costs, value int)

	// layOut returns the board of a step that has a dictionary.
	layOut(s Scene) Board

	// fit draws as much of that board as the frame holds, and returns which part it drew.
	fit(s Scene, frame Frame) ([]rich.Line, Window)
}

// Traits are the properties of a view's layout that matter outside this package.
type Traits struct {
	// SolvedForBasic is set if a row reads basic = constant + terms. Otherwise
	// all its variables are on one side, so its coefficients have the opposite sign.
	SolvedForBasic bool

	// ComputesVectors is set if the view keeps no rows, and instead solves for
	// the multipliers y and the entering column d at each iteration.
	ComputesVectors bool

	// StacksNonbasic is set if the non-basic variables are listed one under
	// another, and not side by side.
	StacksNonbasic bool

	// StatesSolution is set if the board itself lists the basic solution.
	StatesSolution bool

	// Compressible is set if the board can use fewer lines without hiding a number.
	Compressible bool
}

// The views.
var (
	Dictionary View = dictionaryView{}
	Tableau    View = tableauView{}
	Revised    View = revisedView{}
)

// Views returns every view, the default first.
func Views() []View { return []View{Dictionary, Tableau, Revised} }

// Rows returns the basic variables, from the top.
func (f Formatter) Rows() []engine.Var { return f.View.rows(f) }

// Columns returns the variables that have a column in this view, from the left.
func (f Formatter) Columns() []engine.Var {
	if f.Step.Kind() == engine.Restored {
		// The original objective may still contain basic variables, so they need columns too.
		return allVariables(f.Step.Dictionary())
	}
	return f.View.columns(f)
}

// NonbasicColumns returns the non-basic variables, from the left.
func (f Formatter) NonbasicColumns() []engine.Var {
	return slices.DeleteFunc(slices.Clone(f.Columns()), f.Step.Dictionary().IsBasic)
}

// allVariables returns the basic and the non-basic variables, in subscript order.
func allVariables(d engine.Dictionary) []engine.Var {
	return inSubscriptOrder(slices.Concat(d.Nonbasic(), d.Basis()))
}

// inSubscriptOrder returns a sorted copy of vars.
func inSubscriptOrder(vars []engine.Var) []engine.Var { return slices.Sorted(slices.Values(vars)) }

// CostSign returns −1 if this view shows the reduced costs negated, and otherwise +1.
func (f Formatter) CostSign() int {
	costs, _ := f.View.objectiveSigns(f.CostRow)
	return costs
}

// CornerSign returns −1 if this view shows the objective's value negated, and otherwise +1.
func (f Formatter) CornerSign() int {
	_, value := f.View.objectiveSigns(f.CostRow)
	return value
}

// EntrySign returns −1 if this view shows the coefficients of the dictionary's
// rows negated, and otherwise +1.
func (f Formatter) EntrySign() int {
	if f.View.Traits().SolvedForBasic {
		return +1
	}
	return -1
}

// Cost returns v's number in the objective row, as this view shows it.
func (f Formatter) Cost(v engine.Var) engine.Rat {
	return WithSign(f.Step.Dictionary().Objective().Coef(v), f.CostSign())
}

// Corner returns the constant of the objective row, as this view shows it.
func (f Formatter) Corner() engine.Rat {
	return WithSign(f.Step.Dictionary().Objective().Constant(), f.CornerSign())
}

// Entry returns the number in row m.Leave and column m.Enter, as this view shows it.
func (f Formatter) Entry(m engine.Move) engine.Rat {
	if m.Enter == m.Leave {
		return engine.Int(1) // a basic variable's own unit column
	}
	return WithSign(f.Step.Dictionary().Row(m.Leave).Coef(m.Enter), f.EntrySign())
}

// WithSign returns x times a sign, which is −1, 0 or +1.
func WithSign(x engine.Rat, sign int) engine.Rat { return x.Mul(engine.Int(int64(sign))) }
