package practice

import (
	"pivot/engine"
	"pivot/problems"
	"pivot/tui/internal/board"
	"pivot/tui/internal/drill"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/marking"
	"pivot/tui/internal/rich"
)

// A Stage is what an exercise is asking.
type Stage int

// The stages, in the order in which they come.
const (
	AskPhaseOne Stage = iota // yes or no
	AskColumn                // an entering variable, or a claim
	AskRow                   // a leaving variable, or a claim
	AskValue                 // a number: each variable's, and then the objective's
	AskUnique                // yes or no
	Over
)

// A Score counts questions, and the mistakes made in them.
type Score struct {
	Asked, Right int // right at the first try, and without being told
	Mistakes     map[explain.Mistake]int
}

// Add adds another score to s.
func (s *Score) Add(other Score) {
	s.Asked, s.Right = s.Asked+other.Asked, s.Right+other.Right
	for m, n := range other.Mistakes {
		s.note(m, n)
	}
}

func (s *Score) note(m explain.Mistake, times int) {
	if s.Mistakes == nil {
		s.Mistakes = map[explain.Mistake]int{}
	}
	s.Mistakes[m] += times
}

// A Reply is the answer to an answer.
type Reply struct {
	Right bool
	Text  rich.Text
}

// An Exercise is one problem, and how far the student has got with it.
type Exercise struct {
	Kind   problems.Kind
	Step   engine.Step
	Before *engine.Step // what the last pivot started from, if it led to Step
	Stage  Stage
	Enter  engine.Var // chosen at this step, or None
	Score  Score
	Style  board.Style

	read    int  // how many values have been read off
	missed  bool // the present question no longer scores
	retaken bool // the entering variable of this step has been scored already
}

// New returns the exercise that starts at a run's first step.
func New(kind problems.Kind, style board.Style, first engine.Step) *Exercise {
	return &Exercise{Kind: kind, Step: first, Style: style, Enter: engine.None}
}

// Explainer speaks of the present step.
func (e *Exercise) Explainer() explain.Explainer { return explain.For(e.Style.At(e.Step)) }

// Forfeit gives up the point for the present question.
func (e *Exercise) Forfeit() { e.missed = true }

func (e *Exercise) wrong(d explain.Diagnosis) Reply {
	e.missed = true
	e.Score.note(d.Mistake, 1)
	return Reply{Text: d.Text}
}

// settle closes the present question.
func (e *Exercise) settle(next Stage) {
	if e.Score.Asked++; !e.missed {
		e.Score.Right++
	}
	e.Stage, e.missed = next, false
}

// proceed takes the steps at which there is nothing to choose, and returns the
// account of the last.
func (e *Exercise) proceed() rich.Text {
	var before *engine.Step
	for e.Step.Task() == engine.Proceed {
		before = new(e.Step)
		e.Step, _ = e.Step.Next()
	}
	e.Before, e.Enter = nil, engine.None
	return e.Explainer().Describe(before)
}

// AnswerYesNo answers a question of yes or no. A second try would be no test, so the
// exercise goes on either way.
func (e *Exercise) AnswerYesNo(yes bool) Reply {
	truth, why := e.Explainer().PhaseOneNeed()
	mistake, next := map[bool]explain.Mistake{true: explain.NegativeConstant, false: explain.NeedlessPhase}[truth], AskColumn
	if e.Stage == AskUnique {
		truth, why = e.Explainer().Uniqueness()
		mistake, next = explain.FalseOptima, Over
	} else if e.proceed(); truth {
		why = rich.Sentences(why, e.Explainer().PhaseOneObjective())
	}
	if yes != truth {
		e.wrong(explain.Diagnosis{Mistake: mistake})
	}
	e.settle(next)
	return Reply{yes == truth, why}
}

// ChooseEntering chooses the entering variable.
func (e *Exercise) ChooseEntering(v engine.Var) Reply {
	explainer, m := e.Explainer(), engine.Move{Enter: v, Leave: engine.None}
	j := e.Step.JudgeEntering(v)
	switch {
	case e.Step.Task() == engine.Proceed:
		return e.wrong(explainer.CheckClaim(explain.IsOptimal, engine.None))
	case e.Step.Status() == engine.Optimal && j.Verdict != engine.Wrong:
		return Reply{Right: true, Text: rich.Format("{} could enter, but would leave {} as it is. Can any variable improve it?", explainer.Var(v), explainer.ObjectiveName())}
	case j.Verdict == engine.Wrong:
		return e.wrong(explainer.Diagnose(m, j))
	}
	if e.Enter, e.Stage = v, AskRow; !e.retaken {
		e.settle(AskRow)
	}
	if j.Verdict == engine.Legal {
		return Reply{true, explainer.LegalChoice(v)}
	}
	return Reply{true, rich.Format("{} enters.", explainer.Var(v))}
}

// TakeBack undoes the choice of the entering variable. Its point is not scored twice.
func (e *Exercise) TakeBack() {
	e.Stage, e.Enter, e.retaken = AskColumn, engine.None, true
}

// ChooseLeaving chooses the leaving variable, and pivots.
func (e *Exercise) ChooseLeaving(v engine.Var) Reply {
	m := engine.Move{Enter: e.Enter, Leave: v}
	if j := e.Step.Judge(m); j.Verdict == engine.Wrong {
		return e.wrong(e.Explainer().Diagnose(m, j))
	}
	e.Before, e.Enter, e.retaken = new(e.Step), engine.None, false
	e.Step, _ = e.Step.Pivot(m)
	e.settle(AskColumn)
	return Reply{true, e.Explainer().Describe(e.Before)}
}

// Claim says something of the present step, in place of a pivot.
func (e *Exercise) Claim(c explain.Claim) Reply {
	explainer := e.Explainer()
	if d := explainer.CheckClaim(c, e.Enter); d.Mistake != explain.NoMistake {
		return e.wrong(d)
	}
	switch c {
	case explain.IsCycling:
		return Reply{true, rich.Plain("This basis has come before. Bland's rule leads out of it.")}
	case explain.PhaseOneIsDone:
		e.settle(AskColumn)
		return Reply{true, e.proceed()}
	case explain.IsOptimal:
		e.settle(AskValue)
		return Reply{true, rich.Plain("It is optimal. Now read off the solution.")}
	case explain.IsUnbounded:
		e.Step, _ = e.Step.Pivot(engine.Move{Enter: explainer.Ray(e.Enter), Leave: engine.None})
	}
	e.settle(Over)
	return Reply{Right: true}
}

// AskedValue names the number that is to be read off.
func (e *Exercise) AskedValue() rich.Text {
	if variables := e.Step.Standard().Problem.Variables; e.read < len(variables) {
		return rich.Var(variables[e.read].Name)
	}
	return e.Explainer().ObjectiveName()
}

func (e *Exercise) wantedValue() engine.Rat {
	return append(e.Step.Point(), e.Step.Dictionary().Objective().Constant())[e.read]
}

// AnswerValue answers with the number that is wanted. An error means that it could
// not be read, which costs nothing.
func (e *Exercise) AnswerValue(typed string) (Reply, error) {
	found, err := marking.ReadNumber(typed)
	if err != nil {
		return Reply{}, err
	}
	explainer, last := e.Explainer(), e.read == len(e.Step.Standard().Problem.Variables)
	switch ok, err := drill.Matches(explainer.Formatter, typed, found, e.wantedValue()); {
	case err != nil:
		return Reply{}, err
	case !ok && last:
		return e.wrong(explainer.CheckObjectiveValue(found)), nil
	case !ok:
		return e.wrong(explainer.CheckValue(e.read, found)), nil
	}
	reply := Reply{true, rich.Format("{} = {}.", e.AskedValue(), explainer.Number(e.wantedValue()))}
	if e.settle(AskValue); last {
		e.Stage = AskUnique
	} else {
		e.read++
	}
	return reply, nil
}

// Hints returns the help for the present question.
func (e *Exercise) Hints() explain.Hints {
	explainer := e.Explainer()
	switch e.Stage {
	case AskPhaseOne:
		_, why := explainer.PhaseOneNeed()
		return explain.Hints{rich.Plain("The method starts at the origin, if that is feasible and every row has a slack."), rich.Plain("Put 0 for every variable in each constraint."), why}
	case AskValue:
		return explain.Hints{
			rich.Plain("A basic solution sets every non-basic variable to 0."), rich.Format("See whether {} has a row of its own.", e.AskedValue()),
			rich.Format("{} = {}.", e.AskedValue(), explainer.Number(e.wantedValue())),
		}
	case AskUnique:
		_, why := explainer.Uniqueness()
		return explain.Hints{rich.Plain("Another optimum is a pivot away that costs nothing, and moves the point."), rich.Plain("Look for a non-basic variable with 0 in the objective, and then at its ratios."), why}
	}
	return explainer.Hints(engine.Move{Enter: e.Enter, Leave: engine.None})
}
