package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Heading names the step.
func (v Explainer) Heading() rich.Text {
	if title, ok := map[engine.Kind]string{
		engine.Stated:           "The problem",
		engine.RowsAdded:        "Bounds and second sides",
		engine.Substituted:      "Non-negative variables",
		engine.Flipped:          "Rows turned round",
		engine.SlacksAdded:      "Equations",
		engine.ArtificialsAdded: "The Phase I problem",
		engine.Restored:         "Back to the real objective",
		engine.RayFound:         "No row leaves",
		engine.RowStuck:         "No column enters",
	}[v.Step.Kind()]; ok {
		if v.isBigM() && v.Step.Kind() == engine.ArtificialsAdded {
			title = "The Big-M problem"
		}
		return rich.Plain(title)
	}
	number := rich.Plain(Capitalize(v.StepName(v.Step.Number())))
	if phase := v.PhaseName(); phase != "" {
		return say("{} ({})", number, rich.Plain(phase))
	}
	return number
}

// PhaseName returns "Phase I" or "Phase II", or nothing in a run of one phase.
func (v Explainer) PhaseName() string {
	switch {
	case v.std.Auxiliary == nil:
		return ""
	case v.Step.Phase() == 1:
		return "Phase I"
	}
	return "Phase II"
}

// Describe says what the step did, and why. Before is nil at a run's first step.
func (v Explainer) Describe(before *engine.Step) rich.Text {
	switch v.Step.Kind() {
	case engine.Stated:
		return v.stated()
	case engine.RowsAdded:
		return v.rowsAdded()
	case engine.Substituted:
		return v.substituted()
	case engine.Flipped:
		return v.flipped()
	case engine.SlacksAdded:
		return v.slacksAdded()
	case engine.ArtificialsAdded:
		return v.artificialsAdded()
	case engine.Started:
		return v.started(before)
	case engine.RowDropped:
		return v.rowDropped()
	case engine.Restored:
		return v.restored()
	case engine.RowStuck:
		return say("{} should leave, but no variable can take its place.", v.Var(v.Step.Move().Leave).As(themes.Leaving))
	case engine.RayFound:
		x := v.Step.Move().Enter
		if v.Step.IsSeeking() {
			return v.earlyRay(x)
		}
		return v.wording().noLeavingVariable(v, x)
	}
	old := v.at(*before)
	return rich.Sentences(v.wording().pivotMade(v, old), v.effect(old), old.epsilonsAfresh(v.Step.Move()))
}

// Reason says why Next is about to make a move.
func (v Explainer) Reason(m engine.Move) rich.Text { return v.reason(m, engine.ByScript) }

// reason says why a move is made from this step.
func (v Explainer) reason(m engine.Move, by engine.Chooser) rich.Text {
	enter, leave := v.Var(m.Enter).As(themes.Entering), v.Var(m.Leave).As(themes.Leaving)
	switch gain := v.dict.Gain(m.Enter); {
	case by == engine.ByForce:
		return say("Forced: {} enters and {} leaves, against the method.", enter, leave)
	case v.Step.Task() == engine.Repair:
		return say("{} leaves: {}. {} enters: {}.", leave, v.whyDualLeaves(m.Leave), enter, v.whyDualEnters(m))
	case v.Step.Task() == engine.EnterAuxiliary:
		return say("{} enters, and {} leaves because {} is the most negative value. Raising {} to {} lifts every row to 0 or more.",
			enter, leave, v.Number(v.dict.Value(m.Leave)), v.Var(m.Enter), v.Number(v.dict.Value(m.Leave).Neg()))
	case v.Step.Status() == engine.Optimal:
		return say("{} enters at no cost, since its {} is 0. {} leaves: {}.", enter, v.cost(), leave, v.whyLeaves(m))
	case v.Step.Task() == engine.DriveOut || gain <= 0 || v.dict.Row(m.Leave).Sign(m.Enter) > 0:
		return say("{} drives out the artificial {}, which was basic at 0. Any non-zero {} will do for that, here {}, because the point does not move.",
			enter, leave, v.entry(), v.Number(v.Entry(m)))
	case m.Enter != v.Step.Choice().Enter && by != engine.ByRule:
		return say("{} enters: a sound choice, though {} takes {}. {} leaves: {}.", enter, v.ruleName(), v.Var(v.Step.Choice().Enter), leave, v.whyLeaves(m))
	}
	return say("{} enters: {}. {} leaves: {}.", enter, v.whyEnters(m.Enter), leave, v.whyLeaves(m))
}

// effect says what the pivot from old has done.
func (v Explainer) effect(old Explainer) rich.Text {
	m := v.Step.Move()
	dropped := when(!v.dict.IsNonbasic(m.Leave), say("{} is artificial, so it is dropped.", v.Var(m.Leave)))
	switch _, repeated := v.Step.Repeat(); {
	case v.Step.Status() == engine.Broken || old.Step.Task() == engine.EnterAuxiliary || old.Step.Task() == engine.DriveOut:
		return dropped
	case v.Step.IsDegenerate():
		return rich.Sentences(say("The pivot is {}: {} basis for the same point, so {} stays at {}.",
			rich.Plain("degenerate").As(themes.Degenerate), either(repeated, "another", "a new"), v.ObjectiveName(), v.worth()),
			when(!repeated && !old.Step.IsDegenerate(), say("That is no cycle yet: a cycle repeats a basis.")), dropped)
	case v.Value().Minus(old.Value()).Sign() == 0:
		return say("The point moves, and {} stays at {}.", v.ObjectiveName(), v.worth())
	}
	moved := say("{} {} from {} to {}.", v.ObjectiveName(), either(v.Value().Minus(old.Value()).Sign() > 0, "rises", "falls"), old.worth(), v.worth())
	if old.Step.Task() == engine.Repair {
		return moved
	}
	tied := slices.DeleteFunc(old.dict.Blocking(m.Enter), func(x engine.Var) bool { return v.dict.Value(x).Sign() != 0 || x == m.Leave })
	return rich.Sentences(moved, dropped,
		when(len(tied) > 0, say("The tie leaves {} basic at 0, so this vertex is {}.", v.List(tied), rich.Plain("degenerate").As(themes.Degenerate))),
		when(old.Step.IsEscaping(), say("That is progress, so {} takes over again.", rich.Plain(RuleName(v.Step.Rule())))))
}

// Reentry says that the variable that has just entered was basic before.
func (v Explainer) Reentry() rich.Text {
	_, repeated := v.Step.Repeat()
	return when(!repeated && !v.Step.IsDegenerate() && v.Step.Status() == engine.Running,
		say("{} is back in the basis. That is no cycle: the basis as a whole is new.", v.Var(v.Step.Move().Enter)))
}

// epsilonsAfresh says why the ε terms after a move are not what its algebra gives.
func (v Explainer) epsilonsAfresh(m engine.Move) rich.Text {
	chosen := v.Step.Leaving(m.Enter)
	if v.dict.Epsilons() == 0 || chosen == m.Leave || chosen == engine.None {
		return nil
	}
	return say("The {} terms would have left {} negative, so they start afresh, and the rule's promise holds only from here.", rich.Var("ε"), v.Var(chosen))
}
