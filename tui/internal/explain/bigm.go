package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

func (v Explainer) isBigM() bool { return v.std.Penalty != nil }

// HasM reports whether M is anywhere in the objective row.
func (v Explainer) HasM() bool { return v.isBigM() && len(v.dict.Penalty().Terms()) > 0 }

func (v Explainer) positiveArtificials() []engine.Var {
	return slices.DeleteFunc(v.Step.BasicArtificials(), func(a engine.Var) bool { return v.dict.Value(a).IsZero() })
}

func (v Explainer) whyEntersWithM(x engine.Var) rich.Text {
	cost := v.FullCost(x)
	first := when(!cost.M.IsZero(), say(", since the multiple of {} counts first", v.M()))
	switch v.Step.RuleInForce() {
	case engine.Greatest:
		return say("its pivot gains the most{}", first)
	case engine.Steepest:
		return say("its edge is the steepest{}", first)
	}
	return say("its {}, {}, is the {}{}", v.cost(), v.Amount(cost), v.best(), first)
}

// earlyRay explains a ray that starts from a point that is not feasible.
func (v Explainer) earlyRay(x engine.Var) rich.Text {
	return rich.Sentences(
		say("No row limits {}. But the ray starts with {}, outside the real region, so it shows only that the problem is unbounded or infeasible.",
			v.Var(x).As(themes.Entering), v.values(v.positiveArtificials())),
		when(v.Step.Status() == engine.Running, say("To find out which, let in only variables with a {} multiple of {}.", v.improving(), v.M())))
}
