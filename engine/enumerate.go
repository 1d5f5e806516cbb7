package engine

import (
	"context"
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
	return std.BasicSolutionsContext(context.Background(), most)
}

// BasicSolutionsContext is BasicSolutions, but returns nil for both if ctx is done first.
func (std *Standard) BasicSolutionsContext(ctx context.Context, most int) ([]BasicSolution, *big.Int) {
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
	first, consistent := anyBasis(ctx, equations, columns)
	switch {
	case ctx.Err() != nil:
		return nil, nil
	case !consistent:
		return nil, new(big.Int)
	}
	rank := len(first.basis)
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
			all = append(all, std.basicSolution(first, slices.Clone(chosen)))
			return
		}
		for k := 0; k+missing <= len(from) && ctx.Err() == nil; k++ {
			extend(append(chosen, from[k]), from[k+1:])
		}
	}
	extend(nil, columns)
	if ctx.Err() != nil {
		return nil, nil
	}
	return all, count
}

func binomial(n, k int) *big.Int { return new(big.Int).Binomial(int64(n), int64(k)) }

// anyBasis solves the equations for as many of vars as it can, and reports whether
// they have a solution. The dictionary has no objective. It takes the last variables
// first, since solving for a slack variable changes no other equation.
func anyBasis(ctx context.Context, equations []Form, vars []Var) (d Dictionary, consistent bool) {
	var rows []Form
	for _, v := range slices.Backward(vars) {
		var solved []Form
		solved, equations = eliminate(ctx, equations, []Var{v})
		if solved == nil {
			d.nonbasic = append(d.nonbasic, v)
			continue
		}
		substituteAll(rows, v, solved[0])
		rows = append(rows, solved[0])
		d.basis = append(d.basis, v)
	}
	d.rows = newRows(rows)
	isContradiction := func(f Form) bool { return f.Sign(constantTerm) != 0 }
	return d, !slices.ContainsFunc(equations, isContradiction)
}

// basicSolution pivots from d to a basis, which is in subscript order. That takes
// few pivots: there are few choices only if there are few rows, or few columns.
func (std *Standard) basicSolution(d Dictionary, basis []Var) BasicSolution {
	isWanted := std.setOf(basis)
	d = d.clone()
	for _, enter := range slices.Clone(d.nonbasic) {
		if !isWanted[enter] {
			continue
		}
		leave := d.unwantedRowWith(enter, isWanted)
		if leave == None {
			return BasicSolution{Basis: basis, Singular: true} // its column depends on the other wanted ones
		}
		d.pivot(Move{Enter: enter, Leave: leave})
	}
	b := BasicSolution{Basis: basis}
	for _, v := range basis {
		b.Values = append(b.Values, d.Value(v))
	}
	b.Point = stepAt(std, d).Point()
	b.Objective = std.Problem.Objective.Value(b.Point)
	return b
}

// unwantedRowWith returns a basic variable that is not wanted and whose row holds v, or None.
func (d *Dictionary) unwantedRowWith(v Var, isWanted []bool) Var {
	for i, basic := range d.basis {
		if !isWanted[basic] && d.row(i).Sign(v) != 0 {
			return basic
		}
	}
	return None
}
