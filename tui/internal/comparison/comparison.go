package comparison

import (
	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
)

// A Pair is two runs from one dictionary, as far as they have been worked out.
// Its steps are counted from that dictionary, in both lanes alike.
type Pair struct {
	Rules [2]engine.Rule
	lanes [2]*history.History
}

// FirstChoice returns the step from which rules are compared: the first from s at
// which a rule has a choice, and no script makes it.
func FirstChoice(s engine.Step) engine.Step {
	for s.Task() == engine.Proceed || len(s.Script()) > 0 && !s.IsLast() {
		s, _ = s.Next()
	}
	return s
}

// New starts a race.
func New(from engine.Step, rules [2]engine.Rule) *Pair {
	return &Pair{rules, [2]*history.History{history.New(from.WithRule(rules[0])), history.New(from.WithRule(rules[1]))}}
}

// Len returns the number of steps in the longer lane.
func (r *Pair) Len() int { return max(r.lanes[0].Len(), r.lanes[1].Len()) }

// At returns step i of a lane, or its last if it has ended before.
func (r *Pair) At(lane, i int) engine.Step { return r.lanes[lane].At(min(i, r.lanes[lane].Len()-1)) }

// Last returns the furthest step of a lane.
func (r *Pair) Last(lane int) engine.Step { return r.At(lane, r.Len()) }

// IsOver reports whether both runs have been worked out to their ends.
func (r *Pair) IsOver() bool { return r.Last(0).IsLast() && r.Last(1).IsLast() }

// Add lengthens a lane by the steps that follow its last.
func (r *Pair) Add(lane int, steps ...engine.Step) {
	for _, s := range steps {
		r.lanes[lane].Add(s)
	}
}

// ExtendTo works both lanes out as far as step i, and reports whether either gets there.
func (r *Pair) ExtendTo(i int) bool {
	for lane, h := range r.lanes {
		for h.Len() <= i && !r.Last(lane).IsLast() {
			next, _ := r.Last(lane).Next()
			h.Add(next)
		}
	}
	return i < r.Len()
}

// Divergence returns the step at which the rules first choose differently, if
// the lanes have got that far.
func (r *Pair) Divergence() (int, bool) {
	shared := min(r.lanes[0].Len(), r.lanes[1].Len())
	for i := 1; i < shared; i++ {
		if r.lanes[0].Mark(i).Move != r.lanes[1].Mark(i).Move {
			return i - 1, true
		}
	}
	a, b := r.At(0, shared-1).Upcoming(), r.At(1, shared-1).Upcoming()
	return shared - 1, a != b && a.Enter != engine.None && b.Enter != engine.None
}

// Explain says what the rules do at step i.
func (r *Pair) Explain(style board.Style, i int) []rich.Text {
	a, b := explain.For(style.At(r.At(0, i))), explain.For(style.At(r.At(1, i)))
	at, parted := r.Divergence()
	switch m := a.Step.Upcoming(); {
	case parted && i == at:
		return []rich.Text{a.Divergence(b)}
	case parted && i > at, m != b.Step.Upcoming():
		return []rich.Text{a.NextMoveOrEnding(), b.NextMoveOrEnding()}
	case a.Step.IsLast():
		return []rich.Text{rich.Format("The rules never part: both make the same {}, and end {}.", rich.Count(a.Step.Pivots(), "pivot"), a.Ending())}
	case m.Leave == engine.None:
		return []rich.Text{rich.Plain("The rules agree, so far.")}
	default:
		return []rich.Text{rich.Format("The rules agree: {}", a.Reason(m))}
	}
}
