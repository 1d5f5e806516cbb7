package explain

import (
	"strings"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// raising is the sign that a column shows, in the leaving row, if it may enter.
func (v Explainer) raising() rich.Text { return signWord(v.EntrySign()) }

// rowEntry names a number in the leaving row.
func (v Explainer) rowEntry() rich.Text { return v.wording().terms().rowEntry }

func (v Explainer) dualRuleIdea(r engine.Rule) rich.Text {
	switch r {
	case engine.Bland:
		return say("in the dual method, the negative row with the lowest subscript leaves. It never cycles.")
	case engine.Hybrid:
		return say("in the dual method, Bland's rule while some {} is 0; elsewhere the most negative row leaves. It never cycles.", v.cost())
	}
	return say("in the dual method, the most negative row leaves.")
}

func (v Explainer) whyDualLeaves(x engine.Var) rich.Text {
	negative, value := v.dict.Negative(), v.Number(v.dict.Value(x))
	switch choice := v.Step.Choice().Leave; {
	case len(negative) == 1:
		return say("only its value, {}, is negative", value)
	case choice != x:
		return say("any negative row may, though {} takes {}", v.ruleName(), v.Var(choice))
	case v.Step.RuleInForce() == engine.Bland:
		return say("of the negative {}, it has the lowest subscript", v.List(negative))
	}
	return say("its value, {}, is the most negative", value)
}

func (v Explainer) whyDualEnters(m engine.Move) rich.Text {
	if tied := v.dict.DualBlocking(m.Leave); len(tied) > 1 {
		ratio, _ := v.dict.DualRatio(m)
		return say("{} tie at the smallest dual ratio, {}, and {}", v.List(tied), v.Number(ratio), either(tied[0] == m.Enter, "it has the lowest subscript", "any of them may enter"))
	}
	return say("its dual ratio, {}, is the smallest, so no {} turns {}", v.DualRatio(m), v.cost(), v.improving())
}

// DualColumnEffect says what raising m.Enter would do to the leaving row, and gives its dual ratio.
func (v Explainer) DualColumnEffect(m engine.Move) rich.Text {
	enter, leave := v.Var(m.Enter).As(themes.Entering), v.Var(m.Leave).As(themes.Leaving)
	rate := v.dict.Row(m.Leave).Coef(m.Enter)
	if rate.Sign() <= 0 {
		return say("As {} grows, {} {}, so it has no ratio.", enter, leave, either(rate.IsZero(), "stays as it is", "only falls further"))
	}
	return say("Each unit of {} raises {} by {}, and costs {} in {}: a dual ratio of {}.",
		enter, leave, v.Number(rate), v.Number(v.Cost(m.Enter).Abs()), v.ObjectiveName(), v.DualRatio(m))
}

// ColumnEffect says what one variable would do for the leaving row, and asks for the entering one.
func (v Explainer) ColumnEffect(m engine.Move) []rich.Text {
	does := v.DualColumnEffect(m)
	choice := v.Step.Choice().Leave
	return []rich.Text{
		when(choice != m.Leave, say("{} is sound, as any negative row is, though {} takes {}.", v.Var(m.Leave), v.ruleName(), v.Var(choice))), does,
		say("Which variable should enter? It is the one that raises {} at the least cost.", v.Var(m.Leave)).As(themes.Muted),
	}
}

// dualRefusal says why a dual move breaks the method, if the fault is its own.
func (v Explainer) dualRefusal(m engine.Move, j engine.Judgement) rich.Text {
	switch {
	case j.Fault == engine.NotNegative:
		return say("{} cannot leave: at {} it is feasible already. The dual method repairs a negative row.", v.Var(m.Leave), v.Number(j.Value))
	case j.Fault == engine.ZeroElement && v.Step.Task() == engine.Repair:
		return say("{} cannot enter: it has a 0 in the {} row, so it cannot raise it.", v.Var(m.Enter), v.Var(m.Leave))
	case j.Fault == engine.WrongWay:
		return say("{} cannot enter: {} falls as it grows, and pivoting there would make {}. Only a {} {} has a dual ratio.",
			v.Var(m.Enter), v.Var(m.Leave), v.is(m.Enter, j.Value), v.raising(), v.rowEntry())
	case j.Fault == engine.NotLeast:
		mine, _ := v.dict.DualRatio(m)
		least, _ := v.dict.DualRatio(engine.Move{Enter: j.Victim, Leave: m.Leave})
		return say("{} cannot enter: its dual ratio is {}, but that of {} is {}. The {} of {} would turn to {}, and dual feasibility would be lost.",
			v.Var(m.Enter), v.Number(mine), v.Var(j.Victim), v.Number(least), v.cost(), v.Var(j.Victim),
			v.Number(j.Value.Mul(engine.Int(int64(v.CostSign())))).As(themes.Bad))
	}
	return nil
}

func (v Explainer) dualHints(leave engine.Var) Hints {
	if leave == engine.None {
		x := v.Step.Choice().Leave
		return Hints{
			say("The objective row is already as it should be at an optimum. What is wrong is that a variable is negative."),
			say("Look down the values of the basic variables."), say("{} leaves: {}.", v.Var(x).As(themes.Leaving), v.whyDualLeaves(x)),
		}
	}
	m := engine.Move{Enter: v.Step.Entering(leave), Leave: leave}
	return Hints{
		say("The entering variable must raise {} to 0, and leave no {} {}.", v.Var(leave), v.cost(), v.improving()),
		say("Look along the {} row. For each {} {}, divide the size of the column's {} by its size.", v.Var(leave), v.raising(), v.rowEntry(), v.cost()),
		say("{} enters: {}.", v.Var(m.Enter).As(themes.Entering), v.whyDualEnters(m)),
	}
}

// NoDualStart says why the dual method cannot start, and what the run does instead.
func (v Explainer) NoDualStart() rich.Text {
	way := either(v.std.Auxiliary == nil, "The start is feasible, so the primal method goes on from it.",
		"So dual pivots first find a feasible start, with every cost set to 1 (Phase I), and the primal method goes on from there.")
	return rich.Sentences(say("The dual method cannot start: some variable would improve the objective, so the start is not dual feasible."), way)
}

// HasDual reports whether the step has a dual dictionary that is free of M.
func (v Explainer) HasDual() bool {
	kind := v.Step.Kind()
	return !kind.IsSetUp() && kind != engine.Restored && (!v.isBigM() || len(v.Step.BasicArtificials()) == 0)
}

// Duality says how the dual dictionary beside this one stands.
func (v Explainer) Duality() rich.Text {
	dual := v.Scene().Dual().Formatter
	standing := say("The dual is the negative transpose. It is feasible, since no {} is {}.", v.cost(), v.improving())
	if negative := dual.Step.Dictionary().Negative(); v.Step.Status() == engine.Optimal {
		standing = rich.Sentences(say("Both are feasible and both are at {}, so both are optimal.", v.worth()), v.slackness())
	} else if len(negative) > 0 {
		standing = say("The dual is the negative transpose. It is infeasible just where the primal can improve: {} is negative because of {}.", dual.Var(negative[0]), v.Var(negative[0]))
	}
	var negated []rich.Text
	for _, c := range dual.Step.Standard().Columns {
		if name, ok := strings.CutSuffix(c.Name, "_n"); ok {
			negated = append(negated, say("{} is {}", rich.Var(c.Name), rich.Cat(rich.Op("−"), rich.Var(name))))
		}
	}
	hasEquation := len(v.columns(engine.Slack))+len(v.columns(engine.Surplus)) < len(v.std.Rows)
	return rich.Sentences(standing, when(negated != nil, say("Here {}.", rich.List(negated...))),
		when(hasEquation, say("An equation's dual variable is free, and has been eliminated.")))
}

// slackness pairs each variable with its partner in the dual.
func (v Explainer) slackness() rich.Text {
	dual := v.Scene().Dual().Formatter
	var pairs []rich.Text
	for j := range engine.Var(len(v.std.Columns)) {
		if v.std.Columns[j].Role != engine.Artificial {
			pairs = append(pairs, say("{} × {} = {}", v.Var(j), dual.Var(j), v.Product(v.dict.Value(j), dual.Step.Dictionary().Value(j))))
		}
	}
	return say("Complementary slackness: each variable times its partner is 0, as in {}.", rich.List(pairs...))
}
