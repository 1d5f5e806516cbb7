package explain

import (
	"strings"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// RuleName returns a rule's name as it stands inside a sentence.
func RuleName(r engine.Rule) string {
	return map[engine.Rule]string{
		engine.Dantzig:       "Dantzig's rule",
		engine.Bland:         "Bland's rule",
		engine.Hybrid:        "the hybrid rule",
		engine.Lexicographic: "the lexicographic rule",
		engine.Greatest:      "the greatest-gain rule",
		engine.Steepest:      "the steepest-edge rule",
		engine.Random:        "the random rule",
	}[r]
}

// RuleTitle returns a rule's name as it stands in a heading.
func RuleTitle(r engine.Rule) string { return Capitalize(strings.TrimPrefix(RuleName(r), "the ")) }

// Capitalize returns one of the tutor's own phrases with a capital letter.
func Capitalize(phrase string) string { return strings.ToUpper(phrase[:1]) + phrase[1:] }

func (v Explainer) ruleName() rich.Text { return rich.Plain(RuleName(v.Step.RuleInForce())) }

// RuleDescription says how a rule chooses.
func (v Explainer) RuleDescription(r engine.Rule) rich.Text {
	dantzig := say("the variable with the {} {} enters", v.best(), v.cost())
	if v.Step.Kind().IsSetUp() {
		dantzig = say("the variable that improves {} fastest enters", v.ObjectiveName())
	}
	if v.Step.Task() == engine.Repair {
		return v.dualRuleIdea(r)
	}
	switch r {
	case engine.Bland:
		return say("of the variables that improve {}, the lowest subscript enters; of the rows that tie, the lowest subscript leaves. It never cycles.", v.ObjectiveName())
	case engine.Hybrid:
		return say("Bland's rule while a basic variable is 0; elsewhere {}. It never cycles.", dantzig)
	case engine.Lexicographic:
		return say("{}, and tiny amounts {} ≫ {} ≫ … added to the rows break every tie. It never cycles.", dantzig, rich.Var("ε1"), rich.Var("ε2"))
	case engine.Greatest:
		return say("the variable whose whole pivot improves {} most enters.", v.ObjectiveName())
	case engine.Steepest:
		return say("the variable whose edge improves {} most for the distance travelled enters.", v.ObjectiveName())
	case engine.Random:
		return say("any variable that improves {} may enter, and chance picks one.", v.ObjectiveName())
	}
	return say("{}. It can cycle.", dantzig)
}

// whyEnters says why the rule picks x.
func (v Explainer) whyEnters(x engine.Var) rich.Text {
	candidates, rule := v.Step.Candidates(), v.Step.RuleInForce()
	if v.Step.IsSeeking() {
		return say("of the variables that lower the artificial ones, {} takes it", v.ruleName())
	} else if len(candidates) == 1 {
		return say("only its {}, {}, is {}", v.cost(), v.Amount(v.FullCost(x)), v.improving())
	}
	if v.HasM() && rule != engine.Bland && rule != engine.Random {
		return v.whyEntersWithM(x)
	}
	merit, finite := v.dict.Merit(rule, x)
	var reason rich.Text
	switch rule {
	case engine.Bland:
		return say("of {}, which would {} {}, {}it has the lowest subscript", v.List(candidates), v.improve(), v.ObjectiveName(),
			when(v.Step.Rule() != engine.Bland, say("Bland's rule {} takes it because ", either(v.Step.IsEscaping(), "now", "at this degenerate vertex"))))
	case engine.Random:
		return say("chance picked it from {}", v.List(candidates))
	case engine.Greatest:
		if !finite {
			return say("it gains the most, since nothing limits it")
		}
		c := v.Cost(x).Abs()
		reason = say("its pivot gains the most, {} = {}", v.Product(c, merit.Quo(c)), v.Number(merit))
	case engine.Steepest:
		c := v.Cost(x)
		reason = say("its edge is the steepest, with a squared slope of {} = {}", v.Quotient(c.Mul(c), c.Mul(c).Quo(merit)), v.Number(merit))
	default:
		reason = say("its {}, {}, is the {}", v.cost(), v.Amount(v.FullCost(x)), v.best())
	}
	if len(candidates) <= mostCompared {
		for _, rival := range candidates {
			if other, ok := v.dict.Merit(rule, rival); ok && rival != x && other.Equal(merit) {
				return say("{} (it ties with {}, and has the lower subscript)", reason, v.Var(rival))
			}
		}
	}
	return reason
}

// mostCompared is the most candidates that are ranked again just to mention a tie.
const mostCompared = 20

// whyLeaves says why m.Leave may leave, and how a tie was broken.
func (v Explainer) whyLeaves(m engine.Move) rich.Text {
	tied := v.dict.Blocking(m.Enter)
	if len(tied) == 1 {
		falling := 0
		for _, basic := range v.dict.Basis() {
			if v.dict.Row(basic).Sign(m.Enter) < 0 {
				falling++
			}
		}
		return say("its ratio, {}, is the {}", v.Ratio(m), either(falling == 1, "only one", "smallest"))
	}
	ratio, _ := v.dict.Ratio(m)
	tie := say("{} tie at the smallest ratio, {}", v.List(tied), v.Number(ratio))
	if v.dict.Epsilons() > 0 && len(tied) <= rich.MaxListed {
		ratios := make([]rich.Text, len(tied))
		for i, basic := range tied {
			ratios[i] = v.PerturbedRatio(engine.Move{Enter: m.Enter, Leave: basic})
		}
		tie = say("{}, but perturbed their ratios are {}", tie, rich.List(ratios...))
	}
	if chosen := v.Step.Leaving(m.Enter); chosen != m.Leave {
		return say("{}; any of them may leave, though {} takes {}, {}", tie, v.ruleName(), v.Var(chosen), v.tieBreak())
	}
	return say("{}, and it is {}", tie, v.tieBreak())
}

// tieBreak describes the row that wins a tie.
func (v Explainer) tieBreak() rich.Text {
	switch ties := v.Step.Options().Ties; {
	case v.Step.RuleInForce() == engine.Bland:
	case v.dict.Epsilons() > 0:
		return say("the least, since each {} dwarfs the next", rich.Var("ε"))
	case ties == engine.ByRow:
		return rich.Plain("the top one")
	case ties == engine.ByElement:
		return rich.Plain("the one with the largest pivot element")
	}
	return rich.Plain("the one with the lowest subscript")
}

// LegalChoice says that x is a sound choice to enter, if it is not the rule's.
func (v Explainer) LegalChoice(x engine.Var) rich.Text {
	choice := v.Step.Choice().Enter
	if choice == engine.None || choice == x || v.dict.Gain(x) <= 0 || v.Step.Task() != engine.Improve {
		return nil
	}
	if v.Step.RuleInForce() == engine.Bland {
		return say("{} is sound, but Bland's rule takes {}: at every step, not only on a tie, it takes the first of {} in subscript order.",
			v.Var(x), v.Var(choice), v.List(v.Step.Candidates()))
	}
	return say("{} is sound, as any variable with a {} {} is, though {} takes {}.", v.Var(x), v.improving(), v.cost(), v.ruleName(), v.Var(choice))
}

// LegalChoiceAndResult is Sound, and then where the choice leads.
func (v Explainer) LegalChoiceAndResult(x engine.Var) rich.Text {
	sound := v.LegalChoice(x)
	if sound == nil || v.HasM() || v.Step.RuleInForce() == engine.Bland {
		return sound
	}
	return rich.Sentences(sound, v.leadsTo(x, v.Step.Choice().Enter))
}

// leadsTo compares where two entering variables would take the objective.
func (v Explainer) leadsTo(x, rival engine.Var) rich.Text {
	reached := func(x engine.Var) rich.Text {
		gain, finite := v.dict.Merit(engine.Greatest, x)
		if !finite {
			return say("no end")
		}
		return v.Number(v.value().Add(gain.Mul(engine.Int(int64(v.dict.Sense().Sign())))))
	}
	return say("It takes {} to {}, and {} would to {}.", v.ObjectiveName(), reached(x), v.Var(rival), reached(rival))
}
