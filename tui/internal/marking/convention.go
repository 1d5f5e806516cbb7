package marking

import (
	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
)

// objectiveSigns holds the choices of sign that a notation leaves to the student.
type objectiveSigns struct {
	phaseOneNegated  bool // Phase I maximizes minus the sum of the artificial variables
	originalNegated  bool // the original objective is negated
	cjZjValueNegated bool // a row cj − zj ends in −z, and not in z
}

// A convention converts between the numbers of a row and those that a student
// writes for it, which depend on the notation:
//
//	written = offset + sign·number
type convention struct {
	entrySign    engine.Rat // ±1, for the columns of variables
	constantSign engine.Rat // ±1, for the constant
	offset       row        // for the columns of variables; nil means zeros
}

// signOf returns −1 if negative is true, and 1 otherwise.
func signOf(negative bool) engine.Rat {
	if negative {
		return one.Neg()
	}
	return one
}

func (c convention) offsetAndSign(column engine.Var) (offset, sign engine.Rat) {
	if column == engine.None {
		return engine.Rat{}, c.constantSign
	}
	if c.offset != nil {
		offset = c.offset.at(column)
	}
	return offset, c.entrySign
}

// toWritten returns what a student writes for the number x in a column.
func (c convention) toWritten(column engine.Var, x engine.Rat) engine.Rat {
	offset, sign := c.offsetAndSign(column)
	return offset.Add(sign.Mul(x))
}

// fromWritten is the inverse of toWritten.
func (c convention) fromWritten(column engine.Var, written engine.Rat) engine.Rat {
	offset, sign := c.offsetAndSign(column)
	return written.Sub(offset).Mul(sign)
}

// toRow returns the row that a written row stands for.
func (c convention) toRow(written writtenRow) row {
	r := make(row, len(written.numbers))
	for i, n := range written.numbers {
		r[i] = c.fromWritten(engine.Var(i-1), n.Value)
	}
	return r
}

// conventionOf returns the convention of a row of the current step.
func (m *marker) conventionOf(r writtenRow) convention {
	if !isObjective(r.key) {
		return m.constraintConvention(r.key)
	}
	// The objective's row is z − Σ c̄ⱼxⱼ = z₀. Each case says what is written.
	var negateEntries, negateConstant bool
	switch costRow := m.plan.Notation.CostRow; {
	case !m.step.isTableau: // z = z₀ + Σ c̄ⱼxⱼ, or −z = −z₀ − Σ c̄ⱼxⱼ
		negateEntries = !r.Negated
		negateConstant = r.Negated
	case r.Label == problems.CjZj: // c̄ⱼ and ±z₀
		negateEntries = true
		negateConstant = m.signs.cjZjValueNegated
	case r.Label == problems.ZjCj: // −c̄ⱼ and z₀
	case r.Negated, costRow == board.ReducedCosts: // c̄ⱼ and −z₀
		negateEntries = true
		negateConstant = true
	case costRow == board.CjZj: // c̄ⱼ and z₀
		negateEntries = true
	}
	sign := m.objectiveSign(r.key)
	return convention{entrySign: signOf(negateEntries).Mul(sign), constantSign: signOf(negateConstant).Mul(sign)}
}

// constraintConvention returns the convention of a basic variable's row.
func (m *marker) constraintConvention(basic engine.Var) convention {
	if m.step.isTableau {
		return convention{entrySign: one, constantSign: one}
	}
	// A dictionary moves every term to the right-hand side, except for the basic
	// variable. The offset turns its coefficient there from −1 into 0.
	offset := m.zeroRow()
	offset.set(basic, one)
	return convention{entrySign: one.Neg(), constantSign: one, offset: offset}
}

// zjConvention returns the convention that writes an objective as zⱼ = cⱼ − c̄ⱼ.
func (m *marker) zjConvention(objective engine.Var) convention {
	sign := m.objectiveSign(objective)
	return convention{entrySign: sign, constantSign: sign, offset: m.stated[objective].times(sign.Neg())}
}

// objectiveSign returns −1 if the student has negated an objective, and 1 otherwise.
func (m *marker) objectiveSign(objective engine.Var) engine.Rat {
	return signOf(objective == originalObjective && m.signs.originalNegated ||
		objective == phaseOneObjective && m.signs.phaseOneNegated)
}
