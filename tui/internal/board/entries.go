package board

import (
	"slices"

	"pivot/engine"
)

// The engine keeps every step as a dictionary. The methods in this file give its
// rows, columns and numbers in the order and with the signs of the view.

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
	isBasic := make([]bool, len(f.Step.Standard().Columns))
	for _, v := range f.Step.Dictionary().Basis() {
		isBasic[v] = true
	}
	return slices.DeleteFunc(slices.Clone(f.Columns()), func(v engine.Var) bool { return isBasic[v] })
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

// ObjectiveConstantSign returns −1 if this view shows the objective's value negated, and otherwise +1.
func (f Formatter) ObjectiveConstantSign() int {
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

// ObjectiveConstant returns the constant of the objective row, as this view shows it.
func (f Formatter) ObjectiveConstant() engine.Rat {
	return WithSign(f.Step.Dictionary().Objective().Constant(), f.ObjectiveConstantSign())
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
