package explain

import (
	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/rich"
)

func columnNames(std *engine.Standard) rich.Text {
	names := make([]rich.Text, len(std.Columns))
	for j, c := range std.Columns {
		names[j] = rich.Var(c.Name)
	}
	return rich.List(names...)
}

// ScriptError says why a scripted pivot cannot be made, and what could be.
func ScriptError(style board.Style, e *engine.ScriptError) (cause, advice rich.Text) {
	if e.Unknown != "" {
		return say("no variable is called {}", rich.Plain(e.Unknown)), say("The variables are {}.", columnNames(e.Standard))
	}
	v := For(style.At(e.Step))
	advice = v.Refusal(e.Move, e.Judgement)
	if m := e.Step.Choice(); m.Leave != engine.None {
		advice = rich.Sentences(advice, say("A pivot that can be made there is {}:{}.", v.Var(m.Enter), v.Var(m.Leave)))
	}
	leave := rich.Plain("-")
	if e.Move.Leave != engine.None {
		leave = v.Var(e.Move.Leave)
	}
	return say("pivot {}, {}:{}, cannot be made", rich.Int(e.Index+1), v.Var(e.Move.Enter), leave), advice
}

// BasisError says why a run cannot start from the named basis, and what to do.
func BasisError(style board.Style, names []string, e *engine.BasisError) (cause, advice rich.Text) {
	vars := make([]rich.Text, len(names))
	for i, name := range names {
		vars[i] = rich.Var(name)
	}
	at, rows := vars[e.Index], len(e.Standard.Rows)
	switch e.Fault {
	case engine.UnknownName:
		return say("no variable is called {}", at), say("The variables are {}.", columnNames(e.Standard))
	case engine.NamedTwice:
		return say("{} is named twice", at), say("Name {} different ones.", rich.Int(rows))
	case engine.WrongSize:
		return say("the basis has {}, but the problem has {}", rich.Count(len(names), "variable"), rich.Count(rows, "row")),
			say("Name one variable for each row, from {}.", columnNames(e.Standard))
	case engine.Singular:
		reason := say("The column of {} is a combination of those of {}", at, rich.List(vars[:e.Index]...))
		if e.Index == 0 {
			reason = say("The column of {} is all zeros", at)
		}
		return say("the basis is singular"), say("{}, so the rows cannot be solved for them all. Put another variable in its place.", reason)
	}
	formatter := board.Formatter{Style: style}
	values := make([]rich.Text, len(vars))
	for i := range vars {
		values[i] = say("{} = {}", vars[i], formatter.Number(e.Values[i]))
	}
	return say("the basis is infeasible: it makes {}", values[e.Index]),
		say("Its basic solution is {}, and no variable may be negative. Name another basis, or none, so that Phase I finds one.", rich.List(values...))
}
