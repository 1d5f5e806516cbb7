package engine

import (
	"slices"

	"pivot/engine/internal/linear"
)

// A Move names a pivot: the variable that enters the basis and the one that leaves.
type Move struct {
	Enter, Leave Var
}

var noMove = Move{Enter: None, Leave: None}

// Pivot solves the leaving variable's row for the entering variable and
// substitutes the result everywhere else; the two change places. Any non-zero
// element will do, whatever the simplex method would say. Pivot reports false
// if the move names no such element.
func (d Dictionary) Pivot(m Move) (Dictionary, bool) {
	if !d.IsNonbasic(m.Enter) || d.Row(m.Leave).Sign(m.Enter) == 0 {
		return d, false
	}
	next := d.clone()
	next.pivot(m)
	return next, true
}

// pivot exchanges the entering variable xₑ and the leaving variable xᵣ. The
// pivot element aᵣₑ must not be 0.
func (d *Dictionary) pivot(m Move) {
	row := d.rowIndex(m.Leave)
	column := slices.Index(d.nonbasic, m.Enter)
	enter, leave := linear.Var(m.Enter), linear.Var(m.Leave)

	// Solve the leaving row for the entering variable. With j ≠ e,
	//
	//	xᵣ = bᵣ + aᵣₑxₑ + Σ aᵣⱼxⱼ   gives   xₑ = (xᵣ − bᵣ − Σ aᵣⱼxⱼ) / aᵣₑ
	solved := d.rows.Solve(row, enter, leave)

	// Substitute that for xₑ in every other row, and in the objective:
	//
	//	xᵢ = bᵢ + aᵢₑ·(solved) + Σ aᵢⱼxⱼ
	//	z  = z₀ +  cₑ·(solved) + Σ  cⱼxⱼ
	d.rows = d.rows.Substitute(row, enter, solved, &d.objective.linear, &d.penalty.linear)

	// xₑ takes the row of xᵣ, and xᵣ takes the column of xₑ.
	d.basis[row] = m.Enter
	d.nonbasic[column] = m.Leave
}
