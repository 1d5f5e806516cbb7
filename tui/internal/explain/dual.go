package explain

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// This file explains the dual simplex method, in which a negative basic variable
// leaves, and the dual ratio test chooses the variable that enters.

// dualRuleDescription says how a rule chooses the leaving variable.
func (e Explainer) dualRuleDescription(r engine.Rule) rich.Text {
	switch r {
	case engine.Bland:
		return say("in the dual method, the negative row with the lowest subscript leaves. It never cycles.")
	case engine.Hybrid:
		return say("in the dual method, Bland's rule while some {} is 0; elsewhere the most negative row leaves. It never cycles.",
			e.costNoun())
	}
	return say("in the dual method, the most negative row leaves.")
}

// whyDualLeaves says why x may leave.
func (e Explainer) whyDualLeaves(x engine.Var) rich.Text {
	negative := e.dict.Negative()
	value := e.Number(e.dict.Value(x))
	choice := e.Step.Choice().Leave
	switch {
	case len(negative) == 1:
		return say("only its value, {}, is negative", value)
	case choice != x:
		return say("any negative row may, though {} takes {}", e.ruleInForce(), e.Var(choice))
	case e.Step.RuleInForce() == engine.Bland:
		return say("of the negative {}, it has the lowest subscript", e.List(negative))
	}
	return say("its value, {}, is the most negative", value)
}

// whyDualEnters says why m.Enter may enter: it has the minimum dual ratio, and how any tie was broken.
func (e Explainer) whyDualEnters(m engine.Move) rich.Text {
	if tied := e.dict.DualBlocking(m.Leave); len(tied) > 1 {
		ratio, _ := e.dict.DualRatio(m)
		return say("{} tie at the smallest dual ratio, {}, and {}",
			e.List(tied), e.Number(ratio), either(tied[0] == m.Enter, "it has the lowest subscript", "any of them may enter"))
	}
	return say("its dual ratio, {}, is the smallest, so no {} turns {}", e.DualRatio(m), e.costNoun(), e.improvingSignWord())
}

// DualColumnEffect says what raising m.Enter would do to m.Leave, and gives its dual ratio.
func (e Explainer) DualColumnEffect(m engine.Move) rich.Text {
	enter, leave := e.enteringVar(m.Enter), e.leavingVar(m.Leave)
	rate := e.dict.Row(m.Leave).Coef(m.Enter)
	if rate.Sign() <= 0 {
		return say("As {} grows, {} {}, so it has no ratio.",
			enter, leave, either(rate.IsZero(), "stays as it is", "only falls further"))
	}
	return say("Each unit of {} raises {} by {}, and costs {} in {}: a dual ratio of {}.",
		enter, leave, e.Number(rate), e.Number(e.Cost(m.Enter).Abs()), e.ObjectiveName(), e.DualRatio(m))
}

// DualEnteringPrompt returns the paragraphs shown while the entering variable is chosen:
// a note if m.Leave is not the rule's choice, the effect of m.Enter, and the question.
func (e Explainer) DualEnteringPrompt(m engine.Move) []rich.Text {
	var legal rich.Text
	if choice := e.Step.Choice().Leave; choice != m.Leave {
		legal = say("{} is sound, as any negative row is, though {} takes {}.", e.Var(m.Leave), e.ruleInForce(), e.Var(choice))
	}
	question := say("Which variable should enter? It is the one that raises {} at the least cost.", e.Var(m.Leave))
	return []rich.Text{legal, e.DualColumnEffect(m), question.As(themes.Muted)}
}

// dualRefusal is Refusal for the faults of a dual pivot. It returns nil for any other fault.
func (e Explainer) dualRefusal(m engine.Move, j engine.Judgement) rich.Text {
	switch {
	case j.Fault == engine.NotNegative:
		return say("{} cannot leave: at {} it is feasible already. The dual method repairs a negative row.",
			e.Var(m.Leave), e.Number(j.Value))
	case j.Fault == engine.ZeroElement && e.Step.Task() == engine.Repair:
		return say("{} cannot enter: it has a 0 in the {} row, so it cannot raise it.", e.Var(m.Enter), e.Var(m.Leave))
	case j.Fault == engine.WrongWay:
		return say("{} cannot enter: {} falls as it grows, and pivoting there would make {}. Only a {} {} has a dual ratio.",
			e.Var(m.Enter), e.Var(m.Leave), e.equals(m.Enter, j.Value), e.dualRatioSignWord(), e.rowEntryNoun())
	case j.Fault == engine.NotLeast:
		// The reduced cost of j.Victim, which has the minimum ratio, would change sign.
		ratio, _ := e.dict.DualRatio(m)
		minimum, _ := e.dict.DualRatio(engine.Move{Enter: j.Victim, Leave: m.Leave})
		newCost := e.Number(board.WithSign(j.Value, e.CostSign())).As(themes.Bad)
		return say("{} cannot enter: its dual ratio is {}, but that of {} is {}. The {} of {} would turn to {}, and dual feasibility would be lost.",
			e.Var(m.Enter), e.Number(ratio), e.Var(j.Victim), e.Number(minimum), e.costNoun(), e.Var(j.Victim), newCost)
	}
	return nil
}

// NoDualStart says why the dual method cannot start, and what the run does instead.
func (e Explainer) NoDualStart() rich.Text {
	return rich.Sentences(
		say("The dual method cannot start: some variable would improve the objective, so the start is not dual feasible."),
		either(e.std.Auxiliary == nil,
			"The start is feasible, so the primal method goes on from it.",
			"So dual pivots first find a feasible start, with every cost set to 1 (Phase I), and the primal method goes on from there."))
}
