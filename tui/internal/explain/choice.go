package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// EnteringQuestion asks for the entering variable, without giving it away.
func (v Explainer) EnteringQuestion() rich.Text {
	switch v.Step.Task() {
	case engine.EnterAuxiliary:
		return say("Which variable should enter, to make every row non-negative?")
	case engine.DriveOut:
		return say("Which variable should enter in its place?")
	case engine.Repair:
		return say("In the dual method the row comes first. Which variable should leave?")
	case engine.Improve:
		return say("Which variable should enter, to {} {}?", v.improve(), v.ObjectiveName())
	}
	return nil
}

// LeavingQuestion asks for the leaving variable.
func (v Explainer) LeavingQuestion(enter engine.Var) rich.Text {
	if v.HasRatioTest() {
		return say("Which variable should leave? It is the one that stops {} first.", v.Var(enter))
	}
	return say("Which variable should leave?")
}

// RowEffect says what happens in one row as the entering variable grows.
func (v Explainer) RowEffect(m engine.Move) rich.Text {
	enter, leave := v.Var(m.Enter).As(themes.Entering), v.Var(m.Leave).As(themes.Leaving)
	row := v.dict.Row(m.Leave)
	ratio, limits := v.dict.Ratio(m)
	switch {
	case row.Sign(m.Enter) == 0:
		return say("As {} grows, {} stays at {}, so it sets no limit.", enter, leave, v.Number(row.Constant()))
	case !v.HasRatioTest():
		return say("{} is {}, and changes by {} for each unit of {}.", leave, v.Number(row.Constant()), v.Number(row.Coef(m.Enter)), enter)
	case !limits:
		return say("As {} grows, {} only rises from {}, so it sets no limit.", enter, leave, v.Number(row.Constant()))
	case ratio.IsZero():
		return say("{} is already 0 and falls as {} grows, so it holds {} at 0.", leave, enter, v.Var(m.Enter))
	}
	return say("As {} grows, {} falls from {} by {} a unit, and reaches 0 at {}.", enter, leave,
		v.Number(row.Constant()), v.Number(row.Coef(m.Enter).Neg()), v.is(m.Enter, ratio))
}

// Tie warns that the ratio test for a column ties, if it does.
func (v Explainer) Tie(enter engine.Var) rich.Text {
	tied := v.dict.Blocking(enter)
	if len(tied) < 2 || !v.HasRatioTest() {
		return nil
	}
	if v.dict.Epsilons() > 0 {
		return say("{} would tie, but for their {} terms. Compare {} first, then {}, and so on.", v.List(tied), rich.Var("ε"), rich.Var("ε1"), rich.Var("ε2"))
	}
	return rich.Sentences(say("{} tie. Whichever stays is basic at 0, so the next vertex is {}.", v.List(tied), rich.Plain("degenerate").As(themes.Degenerate)),
		when(v.Step.RuleInForce() == engine.Bland, say("Bland's rule goes by subscript, not by row: {}.", v.inOrder(tied))))
}

// Refusal says why a move breaks the method, by what it would do.
func (v Explainer) Refusal(m engine.Move, j engine.Judgement) rich.Text {
	if text := v.dualRefusal(m, j); text != nil {
		return text
	}
	switch j.Fault {
	case engine.NotSeeking:
		return say("{} would {} {}, but a ray has shown already that only feasibility is in question. Look for a {} multiple of {}.", v.Var(m.Enter), v.improve(), v.ObjectiveName(), v.improving(), v.M())
	case engine.NoChoice:
		return v.noChoice(m)
	case engine.NotNonbasic:
		return say("{} cannot enter: it {}.", v.Var(m.Enter), either(v.dict.IsBasic(m.Enter), "is already basic", "has been dropped"))
	case engine.NotBasic:
		return say("{} cannot leave: it is not basic.", v.Var(m.Leave))
	case engine.Worsens, engine.NoGain:
		return v.wrongSign(m.Enter)
	case engine.NotAuxiliary:
		return say("The method cannot start while {}: the point {}. Only {} lifts every row at once, so it enters first.",
			v.is(j.Victim, j.Value), v.brokenOrBelowZero(), v.Var(0))
	case engine.NotDriveOut:
		return say("Phase I has reached 0, and what is left is to get {} out of the basis. Bring in a real variable that has a non-zero {} in that row, and let the artificial one leave.",
			v.List(v.Step.BasicArtificials()), v.entry())
	}
	return v.wrongRow(m, j)
}

func (v Explainer) noChoice(m engine.Move) rich.Text {
	switch {
	case v.Step.Status() == engine.Optimal && m.Enter != engine.None:
		return say("No row limits {}, and its {} is 0: every point along that edge is optimal too, but there is no vertex to pivot to.", v.Var(m.Enter), v.cost())
	case v.Step.Kind() == engine.Restored:
		return rich.Sentences(say("There is no pivot to choose until the objective is ready."), v.wording().restoredObjective(v))
	case v.Step.Status() == engine.Running:
		return say("There is no pivot to choose at this step.")
	}
	return say("The run is over ({}), so there is no pivot to make.", rich.Plain(v.Step.Status().String()))
}

// wrongSign shows the objective as an equation, since a tableau's signs mislead.
func (v Explainer) wrongSign(x engine.Var) rich.Text {
	a := v.FullCost(x)
	effect := say("each unit of {} would {} {} by {}", v.Var(x), v.worsen(), v.ObjectiveName(), v.Amount(a.Abs()))
	if a.Sign() == 0 {
		effect = say("raising {} would not change {} at all", v.Var(x), v.ObjectiveName())
	}
	advice := say("Look for a {} {}.", v.improving(), v.cost())
	if len(v.Step.Candidates()) == 0 {
		advice = say("No {} is {}, so there is nothing left to gain.", v.cost(), v.improving())
	}
	return rich.Sentences(say("{} cannot enter. The objective reads {}, so {}, and we want to {} it. {}", v.Var(x), v.equation(), effect, v.improve(), advice),
		when(!a.M.IsZero(), say("{} is larger than any number, so its multiple gives the sign.", v.M())))
}

func (v Explainer) wrongRow(m engine.Move, j engine.Judgement) rich.Text {
	enter := v.Var(m.Enter)
	if j.Fault == engine.NotARay {
		return say("{} cannot grow for ever: {} reaches 0 at {}.", enter, v.Var(j.Victim), v.is(m.Enter, j.Value))
	}
	leave := v.Var(m.Leave)
	switch j.Fault {
	case engine.ZeroElement:
		return say("{} cannot leave: its row has a 0 for {}, so it sets no limit, and cannot be solved for {}.", leave, enter, enter)
	case engine.NoLimit:
		return say("{} cannot leave: it rises as {} grows, so it sets no limit{}. Only a row with a {} {} has a ratio.", leave, enter,
			when(!j.Value.IsZero(), say(", and pivoting there would make {}", v.is(m.Enter, j.Value))), v.limiting(), v.entry())
	case engine.NotMostNegative:
		return say("{} cannot leave: {} would be left at {}. {} must lift the most negative row to 0, so that is the row it takes.",
			leave, v.Var(j.Victim), v.Number(j.Value), enter)
	}
	far, _ := v.dict.Ratio(m)
	near, _ := v.dict.Ratio(engine.Move{Enter: m.Enter, Leave: j.Victim})
	return say("{} cannot leave: that takes {} to {}, but {} reaches 0 at {} and would fall to {}. {}", leave, enter, v.Number(far),
		v.Var(j.Victim), v.is(m.Enter, near), v.Number(j.Value).As(themes.Bad),
		either(near.IsZero(), "A ratio of 0 counts, and is the smallest.", "The smallest ratio wins."))
}

// inOrder lists variables in subscript order.
func (v Explainer) inOrder(vars []engine.Var) rich.Text {
	vars = slices.Sorted(slices.Values(vars))
	return rich.Join(rich.Plain(", then "), v.Vars(vars[:min(len(vars), rich.MaxListed)])...)
}
