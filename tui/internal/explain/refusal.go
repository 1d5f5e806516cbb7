package explain

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Refusal says why the engine judged a move wrong, by showing what the move would do.
func (e Explainer) Refusal(m engine.Move, j engine.Judgement) rich.Text {
	if text := e.dualRefusal(m, j); text != nil {
		return text
	}
	switch j.Fault {
	case engine.NotSeeking:
		return say("{} would {} {}, but a ray has shown already that only feasibility is in question. Look for a {} multiple of {}.",
			e.Var(m.Enter), e.improveVerb(), e.ObjectiveName(), e.improvingSignWord(), e.M())
	case engine.NoChoice:
		return e.refuseAnyPivot(m)
	case engine.NotNonbasic:
		return say("{} cannot enter: it {}.",
			e.Var(m.Enter), either(e.dict.IsBasic(m.Enter), "is already basic", "has been dropped"))
	case engine.NotBasic:
		return say("{} cannot leave: it is not basic.", e.Var(m.Leave))
	case engine.Worsens, engine.NoGain:
		return e.refuseEntering(m.Enter)
	case engine.NotAuxiliary:
		const auxiliary = engine.Var(0) // it is x₀, first in subscript order
		return say("The method cannot start while {}: the point {}. Only {} lifts every row at once, so it enters first.",
			e.equals(j.Victim, j.Value), e.infeasibility(), e.Var(auxiliary))
	case engine.NotDriveOut:
		return say("Phase I has reached 0, and what is left is to get {} out of the basis. Bring in a real variable that has a non-zero {} in that row, and let the artificial one leave.",
			e.List(e.Step.BasicArtificials()), e.entryNoun())
	case engine.NotARay:
		return say("{} cannot grow for ever: {} reaches 0 at {}.", e.Var(m.Enter), e.Var(j.Victim), e.equals(m.Enter, j.Value))
	}
	return e.refuseLeaving(m, j)
}

// refuseAnyPivot says why there is no pivot to make at this step.
func (e Explainer) refuseAnyPivot(m engine.Move) rich.Text {
	switch {
	case e.Step.Status() == engine.Optimal && m.Enter != engine.None:
		return say("No row limits {}, and its {} is 0: every point along that edge is optimal too, but there is no vertex to pivot to.",
			e.Var(m.Enter), e.costNoun())
	case e.Step.Kind() == engine.Restored:
		return rich.Sentences(say("There is no pivot to choose until the objective is ready."), e.wording().restoredObjective(e))
	case e.Step.Status() == engine.Running:
		return say("There is no pivot to choose at this step.")
	}
	return say("The run is over ({}), so there is no pivot to make.", rich.Plain(e.Step.Status().String()))
}

// refuseEntering says that x would not improve the objective. It shows the
// objective as an equation, because a tableau may show the opposite signs.
func (e Explainer) refuseEntering(x engine.Var) rich.Text {
	cost := e.FullCost(x)
	effect := say("each unit of {} would {} {} by {}", e.Var(x), e.worsenVerb(), e.ObjectiveName(), e.Amount(cost.Abs()))
	if cost.Sign() == 0 {
		effect = say("raising {} would not change {} at all", e.Var(x), e.ObjectiveName())
	}
	advice := say("Look for a {} {}.", e.improvingSignWord(), e.costNoun())
	if len(e.Step.Candidates()) == 0 {
		advice = say("No {} is {}, so there is nothing left to gain.", e.costNoun(), e.improvingSignWord())
	}
	return rich.Sentences(
		say("{} cannot enter. The objective reads {}, so {}, and we want to {} it. {}",
			e.Var(x), e.objectiveEquation(), effect, e.improveVerb(), advice),
		when(!cost.M.IsZero(), say("{} is larger than any number, so its multiple gives the sign.", e.M())))
}

// refuseLeaving says why m.Leave is the wrong variable to leave.
func (e Explainer) refuseLeaving(m engine.Move, j engine.Judgement) rich.Text {
	enter, leave := e.Var(m.Enter), e.Var(m.Leave)
	switch j.Fault {
	case engine.ZeroElement:
		return say("{} cannot leave: its row has a 0 for {}, so it sets no limit, and cannot be solved for {}.",
			leave, enter, enter)
	case engine.NoLimit:
		result := when(!j.Value.IsZero(), say(", and pivoting there would make {}", e.equals(m.Enter, j.Value)))
		return say("{} cannot leave: it rises as {} grows, so it sets no limit{}. Only a row with a {} {} has a ratio.",
			leave, enter, result, e.ratioSignWord(), e.entryNoun())
	case engine.NotMostNegative:
		return say("{} cannot leave: {} would be left at {}. {} must lift the most negative row to 0, so that is the row it takes.",
			leave, e.Var(j.Victim), e.Number(j.Value), enter)
	}

	// Its ratio is not the minimum, so the variable j.Victim would become negative.
	ratio, _ := e.dict.Ratio(m)
	minimum, _ := e.dict.Ratio(engine.Move{Enter: m.Enter, Leave: j.Victim})
	return say("{} cannot leave: that takes {} to {}, but {} reaches 0 at {} and would fall to {}. {}",
		leave, enter, e.Number(ratio), e.Var(j.Victim), e.equals(m.Enter, minimum), e.Number(j.Value).As(themes.Bad),
		either(minimum.IsZero(), "A ratio of 0 counts, and is the smallest.", "The smallest ratio wins."))
}
