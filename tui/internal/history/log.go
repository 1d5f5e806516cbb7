package history

import (
	"context"
	"fmt"

	"pivot/engine"
)

// A Log says how each step of a history was reached, so that [FromLog] can make
// the same history again. Unlike a script, it holds forced pivots, changes of rule
// and the steps to redo, and it stays short however far a rule runs.
type Log []Entry

// An Entry is one of [NextSteps], [UserMove] and [RuleChange].
type Entry interface{ isEntry() }

// NextSteps is a number of steps that the script or the rule chose.
type NextSteps int

// A UserMove is a move that the user chose, right or wrong, as "enter:leave".
// [NoVariable] stands for a part that the move does not have.
type UserMove string

// A RuleChange is the rule for the steps that follow it.
type RuleChange engine.Rule

func (NextSteps) isEntry()  {}
func (UserMove) isEntry()   {}
func (RuleChange) isEntry() {}

// NoVariable is written in a move in place of a variable that is None.
const NoVariable = "-"

// PrepareLog returns a function that makes the log of all of h's steps. The log ends
// with a change to rule, which is the one that the user has chosen for the steps to
// come. Later changes to h do not affect the function, so another goroutine may call it.
func (h *History) PrepareLog(rule engine.Rule) func() Log {
	path, std := h.path, h.At(0).Standard()
	return func() Log { return logOf(path, std, rule) }
}

func logOf(path []*node, std *engine.Standard, rule engine.Rule) Log {
	var log Log
	var steps NextSteps
	add := func(e Entry) {
		if steps > 0 {
			log = append(log, steps)
			steps = 0
		}
		log = append(log, e)
	}
	for _, n := range path {
		switch {
		case n.parent == nil:
		case isUser(n.Chooser):
			add(UserMove(nameOf(std, n.Move.Enter) + ":" + nameOf(std, n.Move.Leave)))
		default:
			steps++
		}
		if n.amended {
			add(RuleChange(n.Rule))
		}
	}
	add(RuleChange(rule))
	return log
}

func nameOf(std *engine.Standard, v engine.Var) string {
	if v == engine.None {
		return NoVariable
	}
	return std.Columns[v].Name
}

// Steps returns the number of steps in the log.
func (log Log) Steps() int {
	total := 0
	for _, e := range log {
		switch e := e.(type) {
		case NextSteps:
			total += int(e)
		case UserMove:
			total++
		}
	}
	return total
}

// A LogError says that an entry of a log does not fit the run.
type LogError struct{ Index int }

func (e *LogError) Error() string {
	return fmt.Sprintf("history: entry %d of the log does not fit the run", e.Index+1)
}

// FromLog repeats a log from the first step of a run, and calls progress with the
// number of steps made. It returns the history, at its last step, and the log's
// last rule. The error is a *LogError, or that of ctx.
func FromLog(ctx context.Context, first engine.Step, log Log, progress func(steps int)) (*History, engine.Rule, error) {
	h, step, rule := New(first), first, first.Rule()
	ruleChanged := false
	for i, entry := range log {
		count, following := NextSteps(1), engine.Step.Next
		switch entry := entry.(type) {
		case RuleChange:
			rule, ruleChanged = engine.Rule(entry), true
			continue
		case NextSteps:
			count = entry
		case UserMove:
			following = entry.make
		}
		if ruleChanged {
			step, ruleChanged = step.WithRule(rule), false
			h.Amend(step)
		}
		for range count {
			if ctx.Err() != nil {
				return nil, rule, ctx.Err()
			}
			next, ok := following(step)
			if !ok {
				return nil, rule, &LogError{Index: i}
			}
			step = next
			h.Add(step)
			progress(h.position)
		}
	}
	return h, rule, nil
}

// make makes the move, and reports whether that is possible. A name may itself
// hold a colon, so it tries each colon as the separator.
func (m UserMove) make(step engine.Step) (engine.Step, bool) {
	lookup := func(name UserMove) (engine.Var, bool) {
		v := step.Standard().Lookup(string(name))
		return v, v != engine.None || name == NoVariable
	}
	for i, r := range m {
		if r != ':' {
			continue
		}
		enter, hasEnter := lookup(m[:i])
		leave, hasLeave := lookup(m[i+1:])
		if hasEnter && hasLeave {
			return step.Pivot(engine.Move{Enter: enter, Leave: leave})
		}
	}
	return step, false
}
