package board

import (
	"pivot/engine"
	"pivot/tui/internal/rich"
)

// Value returns the objective's value at the basic solution.
func (f Formatter) Value() Amount {
	dict := f.Step.Dictionary()
	return Amount{Plain: dict.Objective().Constant(), M: dict.Penalty().Constant()}
}

// reducedCost returns c̄ⱼ, the coefficient of v in z = z₀ + Σ c̄ⱼxⱼ.
func (f Formatter) reducedCost(v engine.Var) Amount {
	dict := f.Step.Dictionary()
	return Amount{Plain: dict.Objective().Coef(v), M: dict.Penalty().Coef(v)}
}

// FullCost is [Formatter.Cost] with its multiple of M.
func (f Formatter) FullCost(v engine.Var) Amount { return f.reducedCost(v).withSign(f.CostSign()) }

// phaseCost returns cⱼ, the cost of v in the phase's objective before any substitution.
func (f Formatter) phaseCost(v engine.Var) Amount {
	cost := Amount{Plain: engine.Coef(f.Step.Form().Objective.Terms, v)}
	if f.Step.Kind() >= engine.ArtificialsAdded {
		cost.M = engine.Coef(f.Step.Standard().Penalty, v)
	}
	return cost
}

func (f Formatter) phaseCostText(v engine.Var) rich.Text { return f.Amount(f.phaseCost(v)) }

// ObjectiveSum writes the objective row as the sum z₀ + Σ c̄ⱼxⱼ, whatever the view.
func (f Formatter) ObjectiveSum() rich.Text {
	return f.amountSum(f.Value(), f.Columns(), f.reducedCost)
}

// PhaseObjectiveSum writes the phase's objective before any substitution.
func (f Formatter) PhaseObjectiveSum() rich.Text {
	constant := Amount{Plain: f.Step.Form().Objective.Constant}
	return f.amountSum(constant, firstVars(len(f.Step.Standard().Columns)), f.phaseCost)
}

// firstVars returns the variables 0 to n − 1.
func firstVars(n int) []engine.Var {
	vars := make([]engine.Var, n)
	for j := range vars {
		vars[j] = engine.Var(j)
	}
	return vars
}
