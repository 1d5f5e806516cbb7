package explain

import (
	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Divergence says why the rules of two voices, at one dictionary, choose differently.
func (v Explainer) Divergence(other Explainer) rich.Text {
	mine, theirs := v.Step.Upcoming(), other.Step.Upcoming()
	lead := verdict("Here they part.", themes.Degenerate)
	if mine.Enter == engine.None || theirs.Enter == engine.None { // one rule has met a stuck row
		return rich.Sentences(lead, v.NextMoveOrEnding(), other.NextMoveOrEnding())
	}
	if v.Step.Task() == engine.Repair {
		leaves := func(v Explainer, x engine.Var) rich.Text {
			return say("Under {}, {} leaves: {}.", rich.Plain(RuleName(v.Step.Rule())), v.Var(x).As(themes.Leaving), v.whyDualLeaves(x))
		}
		return rich.Sentences(lead, leaves(v, mine.Leave), leaves(other, theirs.Leave))
	}
	enters := func(v Explainer, x engine.Var) rich.Text {
		return say("Under {}, {} enters: {}.", rich.Plain(RuleName(v.Step.Rule())), v.Var(x).As(themes.Entering), v.whyEnters(x))
	}
	if mine.Enter != theirs.Enter {
		return rich.Sentences(lead, enters(v, mine.Enter), enters(other, theirs.Enter))
	}
	leaves := func(v Explainer, x engine.Var) rich.Text {
		return say("Under {}, {} leaves: it is {}.", rich.Plain(RuleName(v.Step.Rule())), v.Var(x).As(themes.Leaving), v.tieBreak())
	}
	return rich.Sentences(lead, say("Both bring in {}, and {} tie in the ratio test.", v.Var(mine.Enter), v.List(v.dict.Blocking(mine.Enter))),
		leaves(v, mine.Leave), leaves(other, theirs.Leave))
}

// Ending says in a few words how a run ended.
func (v Explainer) Ending() rich.Text {
	switch status := v.Step.Status(); status {
	case engine.Optimal:
		return say("{}, {} = {}", verdict("optimal", themes.Good), v.ObjectiveName(), v.worth())
	case engine.Cycling:
		r, _ := v.Step.Repeat()
		return say("{}, every {}", verdict("cycling", themes.Bad), rich.Count(r.Length, "pivot"))
	case engine.Running:
		return nil
	default:
		return verdict(status.String(), themes.Bad)
	}
}

// NextMoveOrEnding says what the step's rule does next, or how it has ended.
func (v Explainer) NextMoveOrEnding() rich.Text {
	rule, m := rich.Plain(Capitalize(RuleName(v.Step.Rule()))), v.Step.Upcoming()
	after := rich.Count(v.Step.Pivots(), "pivot")
	switch r, _ := v.Step.Repeat(); {
	case v.Step.Status() == engine.Cycling:
		return say("{} {}: after {} it is back at {}, and would go round for ever.", rule, verdict("cycles", themes.Bad), after, rich.Plain(v.StepName(r.From)))
	case v.Step.Status() != engine.Running:
		return say("{} ends after {}: {}.", rule, after, v.Ending())
	case m.Enter == engine.None:
		return say("{} has no pivot to choose at this step.", rule)
	case m.Leave == engine.None:
		return say("{} brings in {}, which no row limits.", rule, v.Var(m.Enter).As(themes.Entering))
	}
	return say("{} brings in {} for {}.", rule, v.Var(m.Enter).As(themes.Entering), v.Var(m.Leave).As(themes.Leaving))
}
