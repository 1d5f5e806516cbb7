package engine

import (
	"context"
	"slices"
)

// In this file an equation is a Form f, read as f = 0.

// equationOf returns the constraint Σ aⱼxⱼ = b as the equation Σ aⱼxⱼ − b = 0.
func equationOf(c Constraint) Form { return newForm(c.Side().Neg(), c.Terms) }

// equations returns the rows of Ax = b.
func (std *Standard) equations() []Form {
	equations := make([]Form, len(std.Rows))
	for i, c := range std.Equations.Constraints {
		equations[i] = equationOf(c)
	}
	return equations
}

// eliminate is Gauss–Jordan elimination. It solves the equations for each of
// vars in turn, and stops at one that no remaining equation holds. It returns
// what those variables equal, and the equations that it has not used.
// It also stops if ctx is done.
func eliminate(ctx context.Context, equations []Form, vars []Var) (solved, rest []Form) {
	rest = slices.Clone(equations)
	for _, v := range vars {
		i := slices.IndexFunc(rest, func(f Form) bool { return f.Sign(v) != 0 })
		if i < 0 || ctx.Err() != nil {
			break
		}
		row := rest[i].solvedFor(v)
		rest = slices.Delete(rest, i, i+1)
		substituteAll(rest, v, row)
		substituteAll(solved, v, row)
		solved = append(solved, row)
	}
	return solved, rest
}

// dependentRows returns the first n equations that follow from those before
// them. There must be that many. It overwrites equations.
func dependentRows(equations []Form, n int) []int {
	var dependent []int
	for i := 0; len(dependent) < n; i++ {
		if v := equations[i].firstVar(); v == None {
			dependent = append(dependent, i)
		} else {
			substituteAll(equations[i+1:], v, equations[i].solvedFor(v))
		}
	}
	return dependent
}

// solveSystem solves a consistent system by Gaussian elimination, and writes the
// solution to unknowns. It overwrites equations.
func solveSystem(equations []Form, unknowns []Rat) {
	type solvedEquation struct {
		v      Var
		equals Form
	}

	// Eliminate with the shortest equation each time, which adds the fewest
	// terms to the others.
	var solved []solvedEquation
	for len(equations) > 0 {
		shortest := 0
		for i := range equations {
			if equations[i].size() < equations[shortest].size() {
				shortest = i
			}
		}
		f := equations[shortest]
		equations = slices.Delete(equations, shortest, shortest+1)
		if v := f.firstVar(); v != None {
			equals := f.solvedFor(v)
			substituteAll(equations, v, equals)
			solved = append(solved, solvedEquation{v: v, equals: equals})
		}
	}

	// Substitute back.
	for _, e := range slices.Backward(solved) {
		unknowns[e.v] = e.equals.Constant().Add(dot(e.equals.Terms(), unknowns))
	}
}
