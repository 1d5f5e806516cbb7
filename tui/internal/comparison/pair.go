package comparison

import (
	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
)

// A Pair is two runs, numbered 0 and 1, as far as they have been computed. Both
// start from the same dictionary, which is step 0.
type Pair struct {
	Rules [2]engine.Rule
	runs  [2]*history.History
}

// FirstChoice returns the first step from s at which the rule chooses a pivot. It
// skips the set-up and any scripted pivots, which are the same under every rule.
func FirstChoice(s engine.Step) engine.Step {
	for s.Task() == engine.Proceed || len(s.Script()) > 0 && !s.IsLast() {
		s, _ = s.Next()
	}
	return s
}

// New starts two runs from a step.
func New(from engine.Step, rules [2]engine.Rule) *Pair {
	p := &Pair{Rules: rules}
	for run, rule := range rules {
		p.runs[run] = history.New(from.WithRule(rule))
	}
	return p
}

// Len returns the number of steps in the longer run.
func (p *Pair) Len() int { return max(p.runs[0].Len(), p.runs[1].Len()) }

// At returns step i of a run, or its last step if it is shorter.
func (p *Pair) At(run, i int) engine.Step { return p.runs[run].At(min(i, p.runs[run].Len()-1)) }

// Ends returns the last step that has been computed of each run.
func (p *Pair) Ends() [2]engine.Step { return [2]engine.Step{p.At(0, p.Len()), p.At(1, p.Len())} }

// IsOver reports whether both runs have been computed to their ends.
func (p *Pair) IsOver() bool {
	ends := p.Ends()
	return ends[0].IsLast() && ends[1].IsLast()
}

// Add extends a run by the steps that follow its last.
func (p *Pair) Add(run int, steps ...engine.Step) {
	for _, s := range steps {
		p.runs[run].Add(s)
	}
}

// ExtendTo computes both runs as far as step i, and reports whether either has such a step.
func (p *Pair) ExtendTo(i int) bool {
	for _, run := range p.runs {
		for run.Len() <= i {
			next, ok := run.At(run.Len() - 1).Next()
			if !ok {
				break
			}
			run.Add(next)
		}
	}
	return i < p.Len()
}

// Divergence returns the step at which the rules first choose different pivots.
// It reports false if they agree on all the steps computed so far.
func (p *Pair) Divergence() (int, bool) {
	shared := min(p.runs[0].Len(), p.runs[1].Len())
	for i := 1; i < shared; i++ {
		if p.runs[0].Summary(i).Move != p.runs[1].Summary(i).Move {
			return i - 1, true
		}
	}
	a, b := p.At(0, shared-1).Upcoming(), p.At(1, shared-1).Upcoming()
	return shared - 1, a != b && a.Enter != engine.None && b.Enter != engine.None
}

// Explain says what the two rules do at step i.
func (p *Pair) Explain(style board.Style, i int) []rich.Text {
	a, b := explain.For(style.At(p.At(0, i))), explain.For(style.At(p.At(1, i)))
	divergence, diverged := p.Divergence()
	move := a.Step.Upcoming()
	switch {
	case diverged && i == divergence:
		return []rich.Text{a.Divergence(b)}
	case diverged && i > divergence, move != b.Step.Upcoming():
		return []rich.Text{a.NextMoveOrEnding(), b.NextMoveOrEnding()}
	case a.Step.IsLast():
		pivots := rich.Count(a.Step.Pivots(), "pivot")
		return []rich.Text{rich.Format("The rules never part: both make the same {}, and end {}.", pivots, a.Ending())}
	case move.Leave == engine.None:
		return []rich.Text{rich.Plain("The rules agree, so far.")}
	default:
		return []rich.Text{rich.Format("The rules agree: {}", a.Reason(move))}
	}
}

// ShortEnding says in one word how a run ended, such as "optimal". It is empty if
// the run goes on.
func ShortEnding(e explain.Explainer) rich.Text {
	ending := e.Ending()
	return ending[:min(len(ending), 1)] // the first span is the status
}
