package practice

import (
	"maps"
	"math/rand/v2"
	"slices"

	"pivot/problems"
	"pivot/tui/internal/explain"
)

// A Round describes a series of exercises.
type Round struct {
	Count      int
	Vars, Rows int           // the size of each problem
	Kind       problems.Kind // empty for a mixture of kinds
	Seed       uint64
	Shared     bool // ignore the student's progress, so that a whole class gets the same problems
}

// DefaultRound returns the round that applies when no flag is given. Its seed is random.
func DefaultRound() Round { return Round{Count: 4, Vars: 3, Rows: 3, Seed: rand.Uint64()} }

// Request describes the problem to generate for exercise n, counting from 0.
func (r Round) Request(n int, p Progress) problems.Request {
	// Use only the raw output of PCG, since only that is the same in every release of Go.
	random := rand.NewPCG(r.Seed, uint64(n))
	request := problems.Request{Vars: r.Vars, Rows: r.Rows, Seed: random.Uint64() % 1e9}
	switch {
	case r.Kind != "":
		request.Kind = r.Kind
	case r.Shared:
		request.Kind = r.shuffledKind(n)
	default:
		request.Kind = p.weightedKind(random.Uint64())
	}
	return request
}

// mixedKinds lists the kinds in a mixed round. It must never change, because the
// problems of a seed depend on it.
var mixedKinds = []problems.Kind{
	problems.Plain, problems.TwoPhase, problems.Degenerate, problems.Multiple, problems.Unbounded, problems.Infeasible,
}

// shuffledKind returns the kind of exercise n in a shared round. The round goes
// through one shuffle of the kinds after another, so each comes once before any
// comes again.
func (r Round) shuffledKind(n int) problems.Kind {
	kinds := slices.Clone(mixedKinds)
	random := rand.NewPCG(^r.Seed, uint64(n/len(kinds)))
	for i := range kinds { // the Fisher–Yates shuffle
		k := random.Uint64() % uint64(i+1)
		kinds[i], kinds[k] = kinds[k], kinds[i]
	}
	return kinds[n%len(kinds)]
}

// kindFor returns the kind of problem that best tests for a mistake.
func kindFor(m explain.Mistake) problems.Kind {
	switch m {
	case explain.RatioTooLarge, explain.FalseCycle:
		return problems.Degenerate
	case explain.FalseOptima:
		return problems.Multiple
	case explain.RatioOfNoLimit, explain.MissedRay:
		return problems.Unbounded
	case explain.MisreadPhaseOne:
		return problems.Infeasible
	case explain.NegativeConstant, explain.BasicInObjective, explain.StuckArtificial:
		return problems.TwoPhase
	}
	return problems.Plain
}

// weightedKind uses a random number to pick a kind. It favours the kinds not yet
// done, and those that test for recent mistakes. Every kind stays possible, or the
// student could guess how the problem ends. The first exercise is always plain.
func (p Progress) weightedKind(random uint64) problems.Kind {
	const (
		newKindCopies = 3 // extra copies of a kind that has not been done
		mistakeCopies = 6 // extra copies for each unit of a mistake's weight
	)
	if p.Total().Exercises == 0 {
		return problems.Plain
	}
	// A kind's chance is in proportion to its copies in the pool.
	var pool []problems.Kind
	add := func(kind problems.Kind, copies int) {
		pool = append(pool, slices.Repeat([]problems.Kind{kind}, copies)...)
	}
	for _, kind := range mixedKinds {
		add(kind, 1)
		if p.Kinds[kind].Exercises == 0 {
			add(kind, newKindCopies)
		}
	}
	for _, m := range slices.Sorted(maps.Keys(p.Mistakes)) {
		weight := max(min(p.Mistakes[m].Weight, maxWeight), 0) // the file may have been edited
		add(kindFor(m), mistakeCopies*weight)
	}
	return pool[random%uint64(len(pool))]
}

// RecommendedKind returns what to practise after a round: the kind that tests for its
// most frequent mistake, or else the one that has been done least.
func (p Progress) RecommendedKind(round Score) problems.Kind {
	if ranked := round.Ranked(); len(ranked) > 0 {
		return kindFor(ranked[0])
	}
	return slices.MinFunc(mixedKinds, func(a, b problems.Kind) int { return p.Kinds[a].Exercises - p.Kinds[b].Exercises })
}
