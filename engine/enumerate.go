package engine

import (
	"math/big"
	"slices"
)

// A BasicSolution is what one choice of basic variables gives.
type BasicSolution struct {
	Basis     []Var // in subscript order
	Singular  bool  // the columns are dependent: there is no solution, and the rest is empty
	Values    []Rat // in the order of Basis
	Point     []Rat // in the problem's own variables
	Objective Rat
}

// IsFeasible reports whether there is a solution, and no variable in it is negative.
func (b BasicSolution) IsFeasible() bool {
	return !b.Singular && !slices.ContainsFunc(b.Values, func(x Rat) bool { return x.Sign() < 0 })
}

// IsDegenerate reports whether a basic variable is zero.
func (b BasicSolution) IsDegenerate() bool { return slices.ContainsFunc(b.Values, Rat.IsZero) }

// BasicSolutions tries every choice of basic variables, leaving the artificial
// ones out. It also returns how many choices there are, and tries none if that
// is more than most. Equations that contradict each other have no choices.
func (std *Standard) BasicSolutions(most int) ([]BasicSolution, *big.Int) {
	var columns []Var
	for v := range Var(len(std.Columns)) {
		if !std.isArtificial(v) {
			columns = append(columns, v)
		}
	}

	// Give up early on a problem that is too large even to find its rank.
	equations := std.equations()
	count := binomial(len(columns), min(len(equations), len(columns)))
	if len(equations) > most || !count.IsInt64() {
		return nil, count
	}

	// A basis has as many variables as there are independent equations.
	for i, f := range equations {
		equations[i] = f.without(std.isArtificial)
	}
	rank, consistent := rankOf(equations, columns)
	if !consistent {
		return nil, new(big.Int)
	}
	count = binomial(len(columns), rank)
	if count.Cmp(big.NewInt(int64(most))) > 0 {
		return nil, count
	}

	// Try the subsets of that size, in lexicographic order.
	var all []BasicSolution
	var extend func(chosen, from []Var)
	extend = func(chosen, from []Var) {
		missing := rank - len(chosen)
		if missing == 0 {
			all = append(all, std.basicSolution(equations, chosen))
			return
		}
		for k := 0; k+missing <= len(from); k++ {
			extend(append(slices.Clip(chosen), from[k]), from[k+1:])
		}
	}
	extend(nil, columns)
	return all, count
}

func binomial(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }

// basicSolution solves the equations for one choice of basic variables.
func (std *Standard) basicSolution(equations []Form, basis []Var) BasicSolution {
	rows, _ := eliminate(equations, basis)
	if len(rows) < len(basis) {
		return BasicSolution{Basis: basis, Singular: true}
	}
	b := BasicSolution{Basis: basis}
	for _, row := range rows {
		b.Values = append(b.Values, row.Constant())
	}
	b.Point = stepAt(std, Dictionary{basis: basis, rows: newRows(rows)}).Point()
	b.Objective = std.Problem.Objective.Value(b.Point)
	return b
}
