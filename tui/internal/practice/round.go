package practice

import (
	"cmp"
	"maps"
	"math/rand/v2"
	"slices"

	"pivot/problems"
	"pivot/tui/internal/explain"
)

// A Round says which exercises are set.
type Round struct {
	Count      int
	Vars, Rows int
	Kind       problems.Kind // empty for a mixture
	Seed       uint64
	Shared     bool // the seed alone chooses, so that a whole class gets the same set
}

// Default returns the round that is set when nothing is said.
func Default() Round { return Round{Count: 4, Vars: 3, Rows: 3, Seed: rand.Uint64()} }

// Request returns the n'th exercise, counting from 0.
func (r Round) Request(n int, p Progress) problems.Request {
	// Only PCG's raw output is used, since only that is the same in every release of Go.
	draw := rand.NewPCG(r.Seed, uint64(n)).Uint64
	request := problems.Request{Kind: r.Kind, Vars: r.Vars, Rows: r.Rows, Seed: draw() % 1e9}
	switch {
	case r.Kind != "":
	case r.Shared:
		request.Kind = r.deal(n)
	default:
		request.Kind = p.steer(draw())
	}
	return request
}

// mixture is the kinds that a round draws on. A seed's set depends on it, so it never changes.
var mixture = []problems.Kind{problems.Plain, problems.TwoPhase, problems.Degenerate, problems.Multiple, problems.Unbounded, problems.Infeasible}

// deal shuffles the kinds, so that each comes once before any comes again.
func (r Round) deal(n int) problems.Kind {
	kinds, shuffle := slices.Clone(mixture), rand.NewPCG(^r.Seed, uint64(n/len(mixture)))
	for i := range kinds {
		k := shuffle.Uint64() % uint64(i+1)
		kinds[i], kinds[k] = kinds[k], kinds[i]
	}
	return kinds[n%len(kinds)]
}

// kindFor returns the kind of problem that best tests for a mistake.
func kindFor(m explain.Mistake) problems.Kind {
	return cmp.Or(map[explain.Mistake]problems.Kind{
		explain.RatioTooLarge: problems.Degenerate, explain.FalseCycle: problems.Degenerate, explain.FalseOptima: problems.Multiple,
		explain.RatioOfNoLimit: problems.Unbounded, explain.MissedRay: problems.Unbounded, explain.ArtificialIsReal: problems.Infeasible,
		explain.NegativeConstant: problems.TwoPhase, explain.BasicInObjective: problems.TwoPhase, explain.StuckArtificial: problems.TwoPhase,
	}[m], problems.Plain)
}

// steer favours the kinds that test for recent mistakes, and those not yet
// met. It leaves something to chance, or the kind would give the verdict away.
func (p Progress) steer(draw uint64) problems.Kind {
	const forUnmet, forOwed = 3, 6
	if p.Total().Exercises == 0 {
		return problems.Plain
	}
	var lots []problems.Kind
	for _, kind := range mixture {
		if lots = append(lots, kind); p.Kinds[kind].Exercises == 0 {
			lots = append(lots, slices.Repeat([]problems.Kind{kind}, forUnmet)...)
		}
	}
	for _, m := range slices.Sorted(maps.Keys(p.Mistakes)) {
		lots = append(lots, slices.Repeat([]problems.Kind{kindFor(m)}, forOwed*max(min(p.Mistakes[m].Owed, mostOwed), 0))...)
	}
	return lots[draw%uint64(len(lots))]
}

// Ranked returns the kinds of mistake in a score, the commonest first.
func (s Score) Ranked() []explain.Mistake {
	return slices.SortedFunc(maps.Keys(s.Mistakes), func(a, b explain.Mistake) int { return cmp.Or(s.Mistakes[b]-s.Mistakes[a], cmp.Compare(a, b)) })
}

// RecommendedKind returns what to practise after a round: the kind that tests for its
// commonest mistake, or else the one that has been done least.
func (p Progress) RecommendedKind(round Score) problems.Kind {
	if ranked := round.Ranked(); len(ranked) > 0 {
		return kindFor(ranked[0])
	}
	return slices.MinFunc(mixture, func(a, b problems.Kind) int { return p.Kinds[a].Exercises - p.Kinds[b].Exercises })
}
