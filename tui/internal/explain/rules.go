package explain

import (
	"strings"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// A ruleWording is what there is to say about one pivot rule.
type ruleWording struct {
	name            string // as it stands inside a sentence
	preventsCycling bool

	// description says how the rule chooses in the primal method. It follows the name and a colon.
	description func(e Explainer) rich.Text

	// whyEnters says why the rule chose x among several candidates. It follows "x enters:".
	whyEnters func(e Explainer, x engine.Var) rich.Text
}

// ruleWordings has an entry for each of [engine.Rules].
var ruleWordings = map[engine.Rule]ruleWording{
	engine.Dantzig: {
		name:        "Dantzig's rule",
		description: func(e Explainer) rich.Text { return say("{}. It can cycle.", e.dantzigCriterion()) },
		whyEnters:   Explainer.whyLargestCost,
	},
	engine.Bland: {
		name:            "Bland's rule",
		preventsCycling: true,
		description: func(e Explainer) rich.Text {
			return say("of the variables that improve {}, the lowest subscript enters; of the rows that tie, the lowest subscript leaves. It never cycles.",
				e.ObjectiveName())
		},
		whyEnters: Explainer.whyLowestSubscript,
	},
	engine.Hybrid: {
		name:            "the hybrid rule",
		preventsCycling: true,
		description: func(e Explainer) rich.Text {
			return say("Bland's rule while a basic variable is 0; elsewhere {}. It never cycles.", e.dantzigCriterion())
		},
		whyEnters: Explainer.whyLargestCost,
	},
	engine.Lexicographic: {
		name:            "the lexicographic rule",
		preventsCycling: true,
		description: func(e Explainer) rich.Text {
			return say("{}, and tiny amounts {} ≫ {} ≫ … added to the rows break every tie. It never cycles.",
				e.dantzigCriterion(), rich.Var("ε1"), rich.Var("ε2"))
		},
		whyEnters: Explainer.whyLargestCost,
	},
	engine.Greatest: {
		name: "the greatest-gain rule",
		description: func(e Explainer) rich.Text {
			return say("the variable whose whole pivot improves {} most enters.", e.ObjectiveName())
		},
		whyEnters: Explainer.whyGreatestGain,
	},
	engine.Steepest: {
		name: "the steepest-edge rule",
		description: func(e Explainer) rich.Text {
			return say("the variable whose edge improves {} most for the distance travelled enters.", e.ObjectiveName())
		},
		whyEnters: Explainer.whySteepestEdge,
	},
	engine.Random: {
		name: "the random rule",
		description: func(e Explainer) rich.Text {
			return say("any variable that improves {} may enter, and chance picks one.", e.ObjectiveName())
		},
		whyEnters: func(e Explainer, _ engine.Var) rich.Text {
			return say("chance picked it from {}", e.List(e.Step.Candidates()))
		},
	},
}

// RuleName returns a rule's name as it stands inside a sentence.
func RuleName(r engine.Rule) string { return ruleWordings[r].name }

// RuleTitle returns a rule's name as it stands in a heading.
func RuleTitle(r engine.Rule) string { return Capitalize(strings.TrimPrefix(RuleName(r), "the ")) }

// runRule names the rule that the run follows.
func (e Explainer) runRule() rich.Text { return rich.Plain(RuleName(e.Step.Rule())) }

// runRuleCapitalized is runRule for the start of a sentence.
func (e Explainer) runRuleCapitalized() rich.Text {
	return rich.Plain(Capitalize(RuleName(e.Step.Rule())))
}

// ruleInForce names the rule that chooses the next pivot. After a cycle, for
// example, that is Bland's and not the run's own.
func (e Explainer) ruleInForce() rich.Text { return rich.Plain(RuleName(e.Step.RuleInForce())) }

// RuleDescription says how a rule chooses.
func (e Explainer) RuleDescription(r engine.Rule) rich.Text {
	if e.Step.Task() == engine.Repair {
		return e.dualRuleDescription(r)
	}
	return ruleWordings[r].description(e)
}

// dantzigCriterion says which variable Dantzig's rule chooses, in terms of the board if there is one.
func (e Explainer) dantzigCriterion() rich.Text {
	if e.Step.Kind().IsSetUp() {
		return say("the variable that improves {} fastest enters", e.ObjectiveName())
	}
	return say("the variable with the {} {} enters", e.bestCostWord(), e.costNoun())
}

// whyEnters says why the rule in force chooses x to enter.
func (e Explainer) whyEnters(x engine.Var) rich.Text {
	if e.Step.IsSeeking() {
		return say("of the variables that lower the artificial ones, {} takes it", e.ruleInForce())
	}
	if len(e.Step.Candidates()) == 1 {
		return say("only its {}, {}, is {}", e.costNoun(), e.Amount(e.FullCost(x)), e.improvingSignWord())
	}
	return ruleWordings[e.Step.RuleInForce()].whyEnters(e, x)
}

func (e Explainer) whyLargestCost(x engine.Var) rich.Text {
	reason := say("its {}, {}, is the {}", e.costNoun(), e.Amount(e.FullCost(x)), e.bestCostWord())
	if e.HasM() {
		return e.withMFirst(reason, x)
	}
	return e.withTie(reason, x)
}

func (e Explainer) whyLowestSubscript(engine.Var) rich.Text {
	var takesOver rich.Text // Bland's rule may be in force in a run of another rule
	if e.Step.Rule() != engine.Bland {
		takesOver = say("Bland's rule {} takes it because ", either(e.Step.IsEscaping(), "now", "at this degenerate vertex"))
	}
	return say("of {}, which would {} {}, {}it has the lowest subscript",
		e.List(e.Step.Candidates()), e.improveVerb(), e.ObjectiveName(), takesOver)
}

// whyGreatestGain shows the gain as |reduced cost| × minimum ratio.
func (e Explainer) whyGreatestGain(x engine.Var) rich.Text {
	if e.HasM() {
		return e.withMFirst(say("its pivot gains the most"), x)
	}
	gain, finite := e.dict.Merit(engine.Greatest, x)
	if !finite {
		return say("it gains the most, since nothing limits it")
	}
	cost := e.Cost(x).Abs()
	return e.withTie(say("its pivot gains the most, {} = {}", e.Product(cost, gain.Quo(cost)), e.Number(gain)), x)
}

// whySteepestEdge shows the squared slope as (reduced cost)² ÷ |edge|².
func (e Explainer) whySteepestEdge(x engine.Var) rich.Text {
	if e.HasM() {
		return e.withMFirst(say("its edge is the steepest"), x)
	}
	squaredSlope, _ := e.dict.Merit(engine.Steepest, x)
	squaredCost := e.Cost(x).Mul(e.Cost(x))
	reason := say("its edge is the steepest, with a squared slope of {} = {}",
		e.Quotient(squaredCost, squaredCost.Quo(squaredSlope)), e.Number(squaredSlope))
	return e.withTie(reason, x)
}

// withMFirst adds to a reason that multiples of M are compared first, if x's reduced cost has one.
func (e Explainer) withMFirst(reason rich.Text, x engine.Var) rich.Text {
	if e.FullCost(x).M.IsZero() {
		return reason
	}
	return say("{}, since the multiple of {} counts first", reason, e.M())
}

// withTie adds to a reason the first other candidate that the rule ranks equal to x, if there is one.
func (e Explainer) withTie(reason rich.Text, x engine.Var) rich.Text {
	const maxCandidates = 20 // ranking more would be slow, just to mention a tie
	candidates := e.Step.Candidates()
	if len(candidates) > maxCandidates {
		return reason
	}
	rule := e.Step.RuleInForce()
	merit, _ := e.dict.Merit(rule, x)
	for _, other := range candidates {
		if otherMerit, finite := e.dict.Merit(rule, other); finite && other != x && otherMerit.Equal(merit) {
			return say("{} (it ties with {}, and has the lower subscript)", reason, e.Var(other))
		}
	}
	return reason
}
