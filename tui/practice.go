package tui

import (
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/practice"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// Practice opens a round of exercises.
func Practice(layers settings.Layers, round practice.Round) error {
	p, err := newPractice(layers, round)
	if err != nil {
		return err
	}
	return run(p.plan.Look, p)
}

// A practiceScreen puts a round of exercises, one question at a time.
type practiceScreen struct {
	layers   settings.Layers
	round    practice.Round
	progress practice.Progress
	unkept   error          // why the progress is not on disk
	total    practice.Score // of the exercises that have been kept
	number   int            // of the present exercise, from 0

	plan     settings.Plan
	exercise *practice.Exercise
	kept     bool
	cursor   engine.Move
	answer   field
	feedback rich.Text
	hints    int
	window   board.Window
}

func newPractice(layers settings.Layers, round practice.Round) (*practiceScreen, error) {
	p := &practiceScreen{layers: layers.ForPractice(), round: round}
	p.progress, p.unkept = practice.Load()
	return p, p.set()
}

// set puts the next exercise.
func (p *practiceScreen) set() error {
	request := p.round.Request(p.number, p.progress)
	lesson, err := problems.Generate(request)
	if err != nil && p.round.Kind == "" { // not every kind can be made in every size
		request.Kind = problems.Plain
		lesson, err = problems.Generate(request)
	}
	if err != nil {
		return err
	}
	if p.plan, err = p.layers.Plan(lesson); err == nil {
		p.plan, err = p.plan.InTwoPhases()
	}
	if err != nil {
		return err
	}
	p.exercise, p.kept, p.feedback = practice.New(request.Kind, screenStyle(p.plan.Settings), p.plan.First), false, nil
	p.ask()
	return nil
}

// ask readies the cursor for a new question.
func (p *practiceScreen) ask() {
	e := p.exercise
	p.cursor, p.answer, p.hints = board.NoFocus, newField(""), 0
	switch formatter := e.Explainer(); e.Stage {
	case practice.AskColumn:
		if choices := formatter.NonbasicColumns(); len(choices) > 0 {
			p.cursor.Enter = choices[0]
		}
	case practice.AskRow:
		p.cursor = engine.Move{Enter: e.Enter, Leave: formatter.Rows()[0]}
	case practice.Over:
		p.keep()
	}
}

// keep adds the present exercise to the round and to the progress, once.
func (p *practiceScreen) keep() {
	if e := p.exercise; !p.kept && (e.Score.Asked > 0 || len(e.Score.Mistakes) > 0) {
		p.total.Add(e.Score)
		p.kept, p.unkept = true, p.progress.Record(e)
	}
}

// leave is called when the program ends under the screen.
func (p *practiceScreen) leave() { p.keep() }

// hear shows the reply to an answer that was given at some step and stage.
func (p *practiceScreen) hear(answer func() practice.Reply) {
	e := p.exercise
	stage, asked := e.Stage, e.Score.Asked
	if r := answer(); r.Right {
		p.feedback = ticked(r.Text)
	} else {
		p.feedback = crossed(r.Text)
	}
	if e.Stage != stage || e.Score.Asked != asked {
		p.ask()
	}
}

func (p *practiceScreen) update(msg tea.Msg) reply {
	e := p.exercise
	if e.Stage == practice.AskValue {
		return p.typed(msg)
	}
	if c, ok := msg.(clickMsg); ok {
		p.click(rich.Target(c))
		return reply{}
	}
	switch a := practiceKeys.action(msg); {
	case a == actQuit:
		return quit
	case a == actHelp:
		return reply{open: newHelp(practiceKeys, boardLegend[:4])}
	case a == actView:
		e.Style.View = cycled(board.Views(), e.Style.View, +1)
		p.layers.Flags = p.layers.Flags.With(settings.View, e.Style.View.String())
	case a == actAlgebra && e.Step.Kind() == engine.Pivoted:
		return reply{open: newAlgebra(e.Style.At(*e.Before), e.Step.Move())}
	case a == actBack && e.Stage == practice.AskRow:
		e.TakeBack()
		p.ask()
		p.feedback = nil
	case a == actBack:
		return p.report()
	case e.Stage == practice.Over:
		return p.goOn(a)
	case a == actHint:
		p.hint()
	default:
		p.answerWith(a, msg)
	}
	return reply{}
}

func (p *practiceScreen) answerWith(a action, msg tea.Msg) {
	e := p.exercise
	by := map[action]int{actLeft: -1, actUp: -1, actRight: +1, actDown: +1}[a]
	key, isKey := msg.(tea.KeyPressMsg)
	choosing := e.Stage == practice.AskColumn || e.Stage == practice.AskRow
	switch {
	case !choosing && (a == actYes || a == actNo):
		p.hear(func() practice.Reply { return e.AnswerYesNo(a == actYes) })
	case choosing && a == actClaim:
		p.claim(slices.Index(practiceKeys.key(actClaim).keys, key.String()))
	case e.Stage == practice.AskRow && (a == actUp || a == actDown):
		p.cursor.Leave = neighbour(e.Explainer().Rows(), p.cursor.Leave, by)
	case e.Stage == practice.AskColumn && by != 0 && p.cursor.Enter != engine.None:
		p.cursor.Enter = neighbour(e.Explainer().NonbasicColumns(), p.cursor.Enter, by)
	case p.cursor.Enter != engine.None && a == actChoose:
		p.choose()
	case isKey:
		p.feedback = rich.Format("{} does not answer this question. The keys that do are below.", rich.Key(arrows.Replace(key.Keystroke())))
	}
}

func (p *practiceScreen) claim(index int) {
	p.hear(func() practice.Reply { return p.exercise.Claim(explain.Claims()[index]) })
}

func (p *practiceScreen) choose() {
	p.hear(func() practice.Reply {
		if p.exercise.Stage == practice.AskRow {
			return p.exercise.ChooseLeaving(p.cursor.Leave)
		}
		return p.exercise.ChooseEntering(p.cursor.Enter)
	})
}

func (p *practiceScreen) click(on rich.Target) {
	stage, v := p.exercise.Stage, engine.Var(on.Index)
	switch {
	case on.Part == rich.Item && (stage == practice.AskColumn || stage == practice.AskRow):
		p.claim(int(on.Index))
	case stage == practice.AskColumn && (on.Part == rich.Column || on.Part == rich.Cell) && p.exercise.Step.Dictionary().IsNonbasic(v):
		p.cursor.Enter = v
		p.choose()
	case stage == practice.AskRow && on.Part == rich.Row:
		p.cursor.Leave = v
		p.choose()
	case stage == practice.AskRow && on.Part == rich.Cell:
		p.cursor.Leave = engine.Var(on.Other)
		p.choose()
	}
}

// typed takes the keys while a value is being read off.
func (p *practiceScreen) typed(msg tea.Msg) reply {
	a := answerKeys.action(msg)
	if other := practiceKeys.action(msg); other == actHint || other == actQuit { // no number holds these letters
		a = other
	}
	switch a {
	case actQuit:
		return quit
	case actBack:
		return p.report()
	case actHint:
		p.hint()
	case actChoose:
		var unread error
		p.hear(func() (r practice.Reply) {
			r, unread = p.exercise.AnswerValue(p.answer.Value())
			return r
		})
		if p.answer = newField(""); unread != nil {
			p.feedback = sentence(unread).As(themes.Key)
		}
	default:
		p.answer.take(msg)
	}
	return reply{}
}

// hint gives one more hint. The last is the answer, and costs the point.
func (p *practiceScreen) hint() {
	hints := p.exercise.Hints()
	if p.hints = min(p.hints+1, len(hints)); p.hints == len(hints) {
		p.exercise.Forfeit()
	}
	p.feedback = hintText(hints, p.hints)
}

func (p *practiceScreen) goOn(a action) reply {
	if a != actChoose {
		return reply{}
	}
	if p.number++; p.number == p.round.Count || p.set() != nil {
		return p.report()
	}
	return reply{}
}

func (p *practiceScreen) report() reply {
	p.keep()
	return reply{close: true, open: &reportScreen{practice: p}}
}
