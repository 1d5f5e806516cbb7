package practice

import (
	"cmp"
	"maps"
	"slices"

	"pivot/tui/internal/explain"
)

// A Score counts questions, and the mistakes made in them.
type Score struct {
	Asked    int
	Right    int // answered right at the first try, without being told the answer
	Mistakes map[explain.Mistake]int
}

// Add adds another score to s.
func (s *Score) Add(other Score) {
	s.Asked += other.Asked
	s.Right += other.Right
	for m, n := range other.Mistakes {
		s.addMistake(m, n)
	}
}

func (s *Score) addMistake(m explain.Mistake, times int) {
	if s.Mistakes == nil {
		s.Mistakes = map[explain.Mistake]int{}
	}
	s.Mistakes[m] += times
}

// Ranked returns the kinds of mistake in a score, the most frequent first.
func (s Score) Ranked() []explain.Mistake {
	return slices.SortedFunc(maps.Keys(s.Mistakes), func(a, b explain.Mistake) int {
		return cmp.Or(s.Mistakes[b]-s.Mistakes[a], cmp.Compare(a, b))
	})
}
