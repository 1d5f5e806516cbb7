package board

import (
	"cmp"
	"math/big"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// An Amount is a number of the objective, which under Big-M holds a multiple of M.
type Amount struct{ Plain, M engine.Rat }

// Sign returns the sign that a has for every M that is large enough.
func (a Amount) Sign() int { return cmp.Or(a.M.Sign(), a.Plain.Sign()) }

// Minus returns a − b.
func (a Amount) Minus(b Amount) Amount { return Amount{a.Plain.Sub(b.Plain), a.M.Sub(b.M)} }

// Abs returns |a|.
func (a Amount) Abs() Amount { return a.times(a.Sign()) }

func (a Amount) times(sign int) Amount {
	by := engine.Int(int64(sign))
	return Amount{a.Plain.Mul(by), a.M.Mul(by)}
}

// M writes the name of the large number.
func (p Formatter) M() rich.Text { return p.unused("M", "K") }

// Amount writes "3 − 2M".
func (p Formatter) Amount(a Amount) rich.Text {
	if a.M.IsZero() {
		return p.Number(a.Plain)
	}
	var plain rich.Text
	if !a.Plain.IsZero() {
		plain = p.Number(a.Plain)
	}
	multiple := p.Multiple(a.M, p.M())
	if m := a.M.Big(); p.Numbers == Fraction && !m.IsInt() { // 5M/2, as the books have it
		multiple = rich.Cat(p.Multiple(engine.FromBig(new(big.Rat).SetInt(m.Num())), p.M()), rich.Op("/"+m.Denom().String()))
	}
	return rich.Cat(plain, Sign(a.M, plain == nil), multiple)
}

// Value returns the objective's value.
func (p Formatter) Value() Amount {
	d := p.Step.Dictionary()
	return Amount{d.Objective().Constant(), d.Penalty().Constant()}
}

// reduced returns v's coefficient in the objective.
func (p Formatter) reduced(v engine.Var) Amount {
	d := p.Step.Dictionary()
	return Amount{d.Objective().Coef(v), d.Penalty().Coef(v)}
}

// FullCost is Cost, with its multiple of M.
func (p Formatter) FullCost(v engine.Var) Amount { return p.reduced(v).times(p.CostSign()) }

// posed returns v's cost in the phase's objective as it was posed.
func (p Formatter) posed(v engine.Var) Amount {
	a := Amount{Plain: engine.Coef(p.Step.Form().Objective.Terms, v)}
	if p.Step.Kind() >= engine.ArtificialsAdded {
		a.M = engine.Coef(p.Step.Standard().Penalty, v)
	}
	return a
}

// amountTerm is Term for an amount: "− 2M x", or "+ (3 − 2M)x".
func (p Formatter) amountTerm(a Amount, name rich.Text, first bool) Cell {
	switch {
	case a.M.IsZero():
		return p.Term(a.Plain, name, first)
	case a.Plain.IsZero():
		return p.Term(a.M, rich.Cat(p.M(), rich.Op(" "), name), first)
	}
	return p.Term(engine.Int(1), rich.Cat(p.Tuple(p.Amount(a)), name), first)
}

// sumOf writes constant + Σ coefficient · variable, over the columns.
func (p Formatter) sumOf(constant Amount, columns []engine.Var, coefficient func(engine.Var) Amount) rich.Text {
	var sum rich.Text
	if constant.Sign() != 0 {
		sum = p.Amount(constant)
	}
	terms := 0
	for _, v := range columns {
		term := p.amountTerm(coefficient(v), p.Var(v), sum == nil)
		if term.Text == nil {
			continue
		}
		if terms++; terms > mostTerms {
			return rich.Cat(sum, rich.Op(" + …"))
		}
		if term.Sign != "" {
			sum = rich.Cat(sum, rich.Op(" "+term.Sign+" "))
		}
		sum = rich.Cat(sum, term.Text)
	}
	if sum == nil {
		return p.Amount(constant)
	}
	return sum
}

// ObjectiveSum writes the objective row as a sum, whatever the view.
func (p Formatter) ObjectiveSum() rich.Text { return p.sumOf(p.Value(), p.Columns(), p.reduced) }

// PhaseObjectiveSum writes the phase's objective as it was posed.
func (p Formatter) PhaseObjectiveSum() rich.Text {
	all := make([]engine.Var, len(p.Step.Standard().Columns))
	for j := range all {
		all[j] = engine.Var(j)
	}
	return p.sumOf(Amount{Plain: p.Step.Form().Objective.Constant}, all, p.posed)
}
