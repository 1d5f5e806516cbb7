package explain

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// This file has what is said while the student chooses a primal pivot.

// EnteringQuestion asks for the first half of a move, without hinting at the answer.
func (e Explainer) EnteringQuestion() rich.Text {
	switch e.Step.Task() {
	case engine.EnterAuxiliary:
		return say("Which variable should enter, to make every row non-negative?")
	case engine.DriveOut:
		return say("Which variable should enter in its place?")
	case engine.Repair:
		return say("In the dual method the row comes first. Which variable should leave?")
	case engine.Improve:
		return say("Which variable should enter, to {} {}?", e.improveVerb(), e.ObjectiveName())
	}
	return nil
}

// LeavingQuestion asks for the leaving variable.
func (e Explainer) LeavingQuestion(enter engine.Var) rich.Text {
	if e.HasRatioTest() {
		return say("Which variable should leave? It is the one that stops {} first.", e.Var(enter))
	}
	return say("Which variable should leave?")
}

// RowEffect says what happens to the basic variable m.Leave as m.Enter grows.
func (e Explainer) RowEffect(m engine.Move) rich.Text {
	enter, leave := e.enteringVar(m.Enter), e.leavingVar(m.Leave)
	row := e.dict.Row(m.Leave)
	value, rate := e.Number(row.Constant()), row.Coef(m.Enter)
	ratio, hasRatio := e.dict.Ratio(m)
	switch {
	case rate.IsZero():
		return say("As {} grows, {} stays at {}, so it sets no limit.", enter, leave, value)
	case !e.HasRatioTest():
		return say("{} is {}, and changes by {} for each unit of {}.", leave, value, e.Number(rate), enter)
	case !hasRatio:
		return say("As {} grows, {} only rises from {}, so it sets no limit.", enter, leave, value)
	case ratio.IsZero():
		return say("{} is already 0 and falls as {} grows, so it holds {} at 0.", leave, enter, e.Var(m.Enter))
	}
	return say("As {} grows, {} falls from {} by {} a unit, and reaches 0 at {}.",
		enter, leave, value, e.Number(rate.Neg()), e.equals(m.Enter, ratio))
}

// Tie says that several rows have the minimum ratio for an entering variable, if they do.
func (e Explainer) Tie(enter engine.Var) rich.Text {
	tied := e.dict.Blocking(enter)
	if len(tied) < 2 || !e.HasRatioTest() {
		return nil
	}
	if e.dict.Epsilons() > 0 {
		return say("{} would tie, but for their {} terms. Compare {} first, then {}, and so on.",
			e.List(tied), rich.Var("ε"), rich.Var("ε1"), rich.Var("ε2"))
	}
	tie := say("{} tie. Whichever stays is basic at 0, so the next vertex is {}.",
		e.List(tied), styled("degenerate", themes.Degenerate))
	if e.Step.RuleInForce() != engine.Bland {
		return tie
	}
	return rich.Sentences(tie, say("Bland's rule goes by subscript, not by row: {}.", e.subscriptOrder(tied)))
}

// subscriptOrder writes "x₁, then x₃, then x₄".
func (e Explainer) subscriptOrder(vars []engine.Var) rich.Text {
	vars = slices.Sorted(slices.Values(vars))
	return rich.Join(rich.Plain(", then "), e.Vars(vars[:min(len(vars), rich.MaxListed)])...)
}

// LegalChoice says that x may enter although the rule chooses another variable.
// It returns nil if x is the rule's choice, or does not improve the objective.
func (e Explainer) LegalChoice(x engine.Var) rich.Text {
	choice := e.Step.Choice().Enter
	if choice == engine.None || choice == x || e.dict.Gain(x) <= 0 || e.Step.Task() != engine.Improve {
		return nil
	}
	if e.Step.RuleInForce() == engine.Bland {
		return say("{} is sound, but Bland's rule takes {}: at every step, not only on a tie, it takes the first of {} in subscript order.",
			e.Var(x), e.Var(choice), e.List(e.Step.Candidates()))
	}
	return say("{} is sound, as any variable with a {} {} is, though {} takes {}.",
		e.Var(x), e.improvingSignWord(), e.costNoun(), e.ruleInForce(), e.Var(choice))
}

// LegalChoiceAndResult is [Explainer.LegalChoice], and then the objective's value
// after x's pivot and after the rule's.
func (e Explainer) LegalChoiceAndResult(x engine.Var) rich.Text {
	legal := e.LegalChoice(x)
	if legal == nil || e.HasM() || e.Step.RuleInForce() == engine.Bland {
		return legal
	}
	choice := e.Step.Choice().Enter
	return rich.Sentences(legal,
		say("It takes {} to {}, and {} would to {}.", e.ObjectiveName(), e.valueAfter(x), e.Var(choice), e.valueAfter(choice)))
}

// valueAfter writes the objective's value after the pivot in which x enters.
func (e Explainer) valueAfter(x engine.Var) rich.Text {
	gain, finite := e.dict.Merit(engine.Greatest, x)
	if !finite {
		return say("no end")
	}
	return e.Number(e.plainValue().Add(board.WithSign(gain, e.dict.Sense().Sign())))
}
