package explain

import (
	"slices"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

// optimalityProof uses weak duality. The constraints, weighted by the dual values
// y, add up to yᵀAx ≤ yᵀb. With the variables' bounds, that gives z ≤ the optimum.
// For a minimum, read ≥.
func (e Explainer) optimalityProof() rich.Text {
	if e.IsLarge() {
		return say("Proof: the constraints, weighted by their dual values, add up to a bound on {} that this point meets.",
			e.ObjectiveName())
	}
	p := e.std.Problem
	if len(p.Objective.Terms) == 0 {
		return say("The objective is constant, so every feasible point is optimal.")
	}
	relation := rich.Op(" ≤ ")
	if p.Sense == engine.Min {
		relation = rich.Op(" ≥ ")
	}
	conclusion := rich.Concat(e.ObjectiveName(), relation, e.objectiveValue())
	duals := e.Step.Proof().Duals
	combination := e.weightedConstraints(duals)
	if combination == nil {
		return say("Proof: {}, so {} whatever the constraints say. Every dual value is 0.", e.boundsHold(), conclusion)
	}

	// Combine gives a ≤ inequality, so for a minimum the signs are changed before and after.
	sign := p.Sense.Sign()
	terms, rhs := p.Combine(vectorWithSign(duals, sign))
	terms = termsWithSign(terms, sign)
	inequality := rich.Concat(e.originalSum(terms), relation, e.Number(board.WithSign(rhs, sign)))

	// The bounds are needed only if the left side is not the objective itself.
	difference := engine.Collect(append(termsWithSign(terms, -1), p.Objective.Terms...))
	return say("Proof: the constraints, weighted by their dual values as {}, add up to {}{}. So {} at every feasible point.",
		combination, inequality, when(len(difference) > 0, say(", and {}", e.boundsHold())), conclusion)
}

// infeasibilityProof uses Farkas' lemma: a weighted sum of the constraints is an
// inequality that no point within the variables' bounds satisfies.
func (e Explainer) infeasibilityProof() rich.Text {
	// One bound or constraint may be impossible by itself, as 5 ≤ x ≤ 3 is.
	p := e.std.Problem
	for _, x := range p.Variables {
		if x.IsEmpty() {
			return say("Proof: no number meets {}.", e.bound(x))
		}
	}
	for i, c := range p.Constraints {
		if c.IsEmpty() {
			return say("Proof: no point meets {}.", e.constraint(i))
		}
	}
	if e.IsLarge() {
		return say("Proof: the constraints have weights with which they add up to an inequality that no point within the variables' bounds meets.")
	}

	weights := e.Step.Proof().Farkas
	terms, rhs := p.Combine(weights)
	sum := say("Proof: the constraints, weighted as {}, add up to {} ≤ {}",
		e.weightedConstraints(weights), e.originalSum(terms), e.Number(rhs))
	if len(terms) == 0 {
		return say("{}, which is false.", sum)
	}
	minimum := p.Highest(termsWithSign(terms, -1)).Value.Neg() // min f = −max(−f)
	return say("{}. But {}, so the left side is at least {}.", sum, e.boundsHold(), e.Number(minimum))
}

// weightedConstraints writes "3/5 × (1) + 1/5 × (2)", or nil if every weight is 0.
func (e Explainer) weightedConstraints(weights []engine.Rat) rich.Text {
	var sum rich.Text
	written := 0
	for i, w := range weights {
		if w.IsZero() {
			continue
		}
		if written == rich.MaxListed {
			return rich.Concat(sum, rich.Op(" + …"))
		}
		sum = rich.Concat(sum, board.Sign(w, written == 0), say("{} × {}", e.Number(w.Abs()), e.constraintLabel(i)))
		written++
	}
	return sum
}

// boundsHold is the clause of a proof that appeals to the variables' bounds.
func (e Explainer) boundsHold() rich.Text {
	hasOtherBounds := slices.ContainsFunc(e.std.Problem.Variables, func(x engine.Variable) bool { return !x.IsNonNegative() })
	return either(hasOtherBounds, "the variables keep their bounds", "no variable is negative")
}

// vectorWithSign returns a copy of xs, multiplied by a sign.
func vectorWithSign(xs []engine.Rat, sign int) []engine.Rat {
	product := make([]engine.Rat, len(xs))
	for i, x := range xs {
		product[i] = board.WithSign(x, sign)
	}
	return product
}

// termsWithSign returns a copy of terms, multiplied by a sign.
func termsWithSign(terms []engine.Term, sign int) []engine.Term {
	product := slices.Clone(terms)
	for i, t := range terms {
		product[i].Coef = board.WithSign(t.Coef, sign)
	}
	return product
}
