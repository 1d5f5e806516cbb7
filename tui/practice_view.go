package tui

import (
	"strconv"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/practice"
	"pivot/tui/internal/rich"
)

func (p *practiceScreen) draw(w window) page {
	e, width := p.exercise, min(w.width, proseWidth)
	score := p.total
	if !p.kept {
		score = practice.Score{Asked: score.Asked + e.Score.Asked, Right: score.Right + e.Score.Right}
	}
	pg := page{title: "Practice", keys: p.helpKeys(), status: []rich.Text{
		rich.Format("exercise {} of {}", rich.Int(p.number+1), rich.Int(p.round.Count)).As(themes.Muted),
		rich.Format("score {}/{}", rich.Int(score.Right), rich.Int(score.Asked)),
	}}
	said, question := w.wrap(width, p.said()...), p.question(w, width)
	const leastSaid = 3
	top := p.board(w, w.height-max(len(said), leastSaid)-len(question)-2)
	pg.body = w.airy(top, said, question)
	return pg
}

// board draws the step with nothing worked out, and the problem beside it if that fits.
func (p *practiceScreen) board(w window, height int) (lines []rich.Line) {
	e, frame := p.exercise, board.Frame{Width: w.width, Height: height, Glyphs: w.glyphs}
	formatter := e.Explainer().Formatter
	if e.Stage == practice.AskPhaseOne {
		return formatter.FitStatement(frame)
	}
	scene := board.Scene{Formatter: formatter, Before: e.Before, Focus: p.cursor, Window: p.window, Unworked: true}
	if e.Stage == practice.AskRow && formatter.View.Traits().ComputesVectors {
		scene.Ratios = board.BareRatios // d is needed to choose the row
	}
	lines, p.window = scene.Fit(frame)
	panel := problemPanel(w, formatter, w.width-rich.Width(lines)-panelGap, height)
	return rich.Beside(lines, w.width-rich.Width(panel), panel)
}

// said returns the reply to the last answer.
func (p *practiceScreen) said() []rich.Text {
	texts := []rich.Text{p.feedback}
	if e := p.exercise; e.Stage == practice.Over && e.Step.Status() != engine.Optimal {
		outcome := e.Explainer().Outcome()
		texts = append([]rich.Text{rich.Sentences(p.feedback, outcome[0])}, outcome[1:]...)
	}
	if p.unkept != nil && (p.exercise.Stage == practice.Over || p.number == 0 && p.exercise.Stage == practice.AskPhaseOne) {
		texts = append(texts, unkeptText(p.unkept))
	}
	return texts
}

func unkeptText(err error) rich.Text {
	return rich.Sentences(rich.Plain("Progress is not being kept:").As(themes.Bad), rich.Plain(err.Error()+"."))
}

// question says what is asked now, and how to answer.
func (p *practiceScreen) question(w window, width int) []rich.Line {
	e := p.exercise
	asks := func(question rich.Text, how ...rich.Text) []rich.Line {
		return w.wrap(width, append([]rich.Text{question.As(themes.Changed)}, how...)...)
	}
	yesOrNo := rich.Format("  {} yes   {} no", rich.Key("y"), rich.Key("n"))
	var claims []rich.Text
	for i, c := range explain.Claims() {
		claims = append(claims, rich.Format("{} {}", rich.Key(strconv.Itoa(i+1)), rich.Plain(c.String())).For(rich.ItemAt(i)))
	}
	orSay := rich.Cat(rich.Plain("Or say: ").As(themes.Muted), rich.Join(rich.Plain("  "), claims...))
	switch e.Stage {
	case practice.AskPhaseOne:
		return asks(rich.Plain("Does this problem need Phase I?"), yesOrNo)
	case practice.AskColumn:
		return asks(rich.Sentences(e.Explainer().PhaseGoal(), rich.Plain("Which variable should enter?")), orSay)
	case practice.AskRow:
		return asks(rich.Format("Which variable should leave, as {} enters?", e.Explainer().Var(e.Enter)), orSay)
	case practice.AskValue:
		return append(asks(rich.Format("What is {} at the optimum?", e.AskedValue())), p.answer.draw(w, rich.Format("{} = ", e.AskedValue()), width))
	case practice.AskUnique:
		return asks(rich.Plain("Is that the only optimal point?"), yesOrNo)
	}
	next := map[bool]string{false: "sets the next exercise", true: "shows how the round went"}[p.number+1 == p.round.Count]
	return w.wrap(width, rich.Format("{} {} of {} right at the first try. {} {}.",
		rich.Plain("Done:").As(themes.Good), rich.Int(e.Score.Right), rich.Int(e.Score.Asked), rich.Key("enter"), rich.Plain(next)))
}

func (p *practiceScreen) helpKeys() []binding {
	key, pick := practiceKeys.key, practiceKeys.pick
	stop := key(actBack).saying("end the round")
	switch p.exercise.Stage {
	case practice.AskColumn:
		return append(pick(actLeft, actChoose, actClaim, actHint, actView), stop, helpKey)
	case practice.AskRow:
		return []binding{key(actUp), key(actChoose).saying("pivot"), key(actClaim), hintKey, backKey, helpKey}
	case practice.AskValue:
		return []binding{answerKeys.key(actChoose), hintKey, stop}
	case practice.Over:
		return []binding{key(actChoose).saying("go on"), stop, quitKey}
	}
	return append(pick(actYes, actNo, actHint), stop, quitKey, helpKey)
}
