package tui

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// Tutor opens the tutor on a lesson.
func Tutor(plan settings.Plan) error { return run(plan.Look, newTutor(plan)) }

// A tutorScreen steps through one run.
type tutorScreen struct {
	plan    settings.Plan
	history *history.History
	rule    engine.Rule // the user's choice, which outlasts undo

	step   engine.Step  // the present step, under that rule
	before *engine.Step // nil at the start
	moment              // all that is forgotten at the next step

	player    player
	work      *work // a run to the end that is under way
	layout    layout
	picture   picture
	showsDual bool
	task      *task // slow work that the last key has asked for

	draft   store.StateName // the state file for the problem's text, once it has been edited
	moved   bool            // since the run was last kept
	keptLen int
}

// A moment is what the user has done at the present step.
type moment struct {
	cursor   engine.Move // Leave is None until the entering variable is chosen
	remark   rich.Text   // the answer to the last key
	refusal  rich.Text
	refused  engine.Move // what f would force; Enter is None if there is nothing
	hinted   rich.Text   // stays until the choice that it is for is made
	hints    int         // how many have been given
	previews bool        // playing: the rule's pivot is marked, and will be made next
	readOn   int         // how many lines of the explanation have been paged past
}

func newTutor(plan settings.Plan) *tutorScreen {
	t := &tutorScreen{plan: plan, history: history.New(plan.First), rule: plan.Options.Rule, player: newPlayer()}
	for step, ok := plan.First.Next(); ok && t.history.Position() < plan.At; step, ok = step.Next() {
		t.history.Add(step)
	}
	t.arrive()
	t.moved = false // only a step of the user's own takes the place of the last run
	return t
}

// adopt goes on with the same problem under other settings.
func (t *tutorScreen) adopt(plan settings.Plan, h *history.History) {
	t.plan, t.history, t.layout, t.picture.atlas = plan, h, layout{}, nil
	t.arrive()
}

// screenStyle is a notation with numbers kept to a length that a screen can show.
func screenStyle(s settings.Settings) board.Style {
	style := s.Style()
	style.OnScreen = true
	return style
}

func (t *tutorScreen) formatter() board.Formatter   { return screenStyle(t.plan.Settings).At(t.step) }
func (t *tutorScreen) explainer() explain.Explainer { return explain.For(t.formatter()) }

// arrive takes up the step at which the history now stands.
func (t *tutorScreen) arrive() {
	place := t.history.Position()
	t.step, t.before = t.history.At(place), nil
	if t.step.Rule() != t.rule {
		t.step = t.step.WithRule(t.rule)
	}
	if place > 0 {
		before := t.history.At(place - 1)
		t.before = &before
	}
	t.moved, t.moment = true, moment{cursor: board.NoFocus, refused: board.NoFocus}
	if t.isDualStep() {
		t.cursor.Leave = t.formatter().Rows()[0]
	} else if t.hasChoice() {
		t.cursor.Enter = t.formatter().NonbasicColumns()[0]
	}
}

func (t *tutorScreen) hasChoice() bool {
	return t.step.Task() != engine.Proceed && t.step.Task() != engine.Finished
}

// record adds steps that follow from the present one.
func (t *tutorScreen) record(steps ...engine.Step) {
	if t.history.At(t.history.Position()).Rule() != t.rule {
		t.history.Amend(t.step)
	}
	for _, step := range steps {
		t.history.Add(step)
	}
	t.arrive()
}

// later does work that is slow on a large problem, and then what follows from it.
func (t *tutorScreen) later(doing string, work func() (then func())) {
	if explain.IsSmall(t.step) {
		work()()
		return
	}
	t.task = &task{doing, func(context.Context) func() reply {
		then := work()
		return func() reply { then(); return reply{} }
	}}
}

func (t *tutorScreen) update(msg tea.Msg) reply {
	r := t.answer(msg)
	if t.task != nil {
		r.task, t.task = t.task, nil
	}
	return r
}

func (t *tutorScreen) answer(msg tea.Msg) reply {
	switch msg := msg.(type) {
	case tickMsg:
		return t.tick(msg)
	case progressMsg:
		return t.progress(msg)
	case savedMsg:
		t.remark = rich.Format("Written to {}.", rich.Plain(store.Printable(string(msg))))
	case editedMsg:
		*t = *newTutor(msg.plan)
		t.draft = msg.draft
	case drilledMsg:
		t.record(engine.Step(msg))
	case clickMsg:
		t.click(rich.Target(msg))
	case tea.KeyPressMsg, tea.MouseWheelMsg:
		return t.press(msg)
	}
	return reply{}
}

func (t *tutorScreen) press(msg tea.Msg) reply {
	a := tutorKeys.action(msg)
	switch {
	case a == actQuit:
		return quit
	case a == actMore:
		t.readMore()
		return reply{}
	case t.work != nil:
		t.interrupt(a)
		return reply{}
	case t.player.playing && a == actBack:
		a = actPlay
	case !slices.Contains([]action{actPlay, actFaster, actSlower, actView, actRule, actRuleBack, actDual, actPicture, actTurnLeft, actTurnRight, actTiltUp, actTiltDown}, a):
		t.pause()
	}
	if t.remark, t.refusal, t.readOn = nil, nil, 0; a != actForce {
		t.refused = board.NoFocus
	}
	if obey, ok := tutorActions()[a]; ok {
		return obey(t)
	}
	t.remark = strayKey(msg)
	return reply{}
}

// quietly adapts an action that asks nothing of the root model.
func quietly(do func(*tutorScreen)) func(*tutorScreen) reply {
	return func(t *tutorScreen) reply {
		do(t)
		return reply{}
	}
}

func tutorActions() map[action]func(*tutorScreen) reply {
	return map[action]func(*tutorScreen) reply{
		actLeft:      quietly(func(t *tutorScreen) { t.moveColumn(-1) }),
		actRight:     quietly(func(t *tutorScreen) { t.moveColumn(+1) }),
		actUp:        quietly(func(t *tutorScreen) { t.moveRow(-1) }),
		actDown:      quietly(func(t *tutorScreen) { t.moveRow(+1) }),
		actChoose:    quietly((*tutorScreen).choose),
		actBack:      quietly((*tutorScreen).takeBack),
		actNext:      quietly((*tutorScreen).next),
		actUndo:      quietly(func(t *tutorScreen) { t.seek(t.history.Position()-1, "This is the start: there is nothing to undo.") }),
		actRedo:      quietly(func(t *tutorScreen) { t.seek(t.history.Position()+1, "There is nothing to redo.") }),
		actHome:      quietly(func(t *tutorScreen) { t.seek(0, "This is the start.") }),
		actEnd:       (*tutorScreen).finish,
		actPlay:      (*tutorScreen).play,
		actFaster:    quietly(func(t *tutorScreen) { t.remark = t.player.shift(+1) }),
		actSlower:    quietly(func(t *tutorScreen) { t.remark = t.player.shift(-1) }),
		actRule:      quietly(func(t *tutorScreen) { t.changeRule(+1) }),
		actRuleBack:  quietly(func(t *tutorScreen) { t.changeRule(-1) }),
		actView:      quietly((*tutorScreen).changeView),
		actProblem:   func(t *tutorScreen) reply { return reply{open: newProblemPage(t.plan, t.step)} },
		actPicture:   quietly(func(t *tutorScreen) { t.picture.wanted, t.showsDual = new(!t.picture.shown), false }),
		actTurnLeft:  quietly(func(t *tutorScreen) { t.turn(-1, 0) }),
		actTurnRight: quietly(func(t *tutorScreen) { t.turn(+1, 0) }),
		actTiltUp:    quietly(func(t *tutorScreen) { t.turn(0, +1) }),
		actTiltDown:  quietly(func(t *tutorScreen) { t.turn(0, -1) }),
		actHint:      quietly((*tutorScreen).hint),
		actForce:     quietly((*tutorScreen).force),
		actAlgebra:   (*tutorScreen).algebra,
		actDrill:     (*tutorScreen).drill,
		actCompare:   (*tutorScreen).compare,
		actBases:     (*tutorScreen).allBases,
		actUnitBasis: quietly((*tutorScreen).startFromUnitBasis),
		actEdit:      (*tutorScreen).edit,
		actDual:      quietly((*tutorScreen).toggleDual),
		actWhatIf:    (*tutorScreen).whatIf,
		actExport:    (*tutorScreen).export,
		actExact:     (*tutorScreen).exact,
		actSave:      (*tutorScreen).save,
		actOptions:   (*tutorScreen).options,
		actLibrary:   (*tutorScreen).toLibrary,
		actHelp:      func(*tutorScreen) reply { return reply{open: newHelp(tutorKeys, boardLegend)} },
	}
}

func (t *tutorScreen) seek(place int, otherwise string) {
	if place < 0 || place >= t.history.Len() || place == t.history.Position() {
		t.remark = rich.Plain(otherwise)
		return
	}
	replay := t.history.Replay(place)
	t.later("Going there", func() func() {
		steps := replay()
		return func() {
			t.history.Seek(place, steps...)
			t.arrive()
		}
	})
}

// cycled returns the item that stands by places from the present one, going round.
func cycled[T comparable](items []T, present T, by int) T {
	return items[(slices.Index(items, present)+by+len(items))%len(items)]
}

func (t *tutorScreen) changeRule(by int) {
	t.rule = cycled(engine.Rules(), t.rule, by)
	t.arrive()
	name := rich.Plain(explain.Capitalize(explain.RuleName(t.rule)) + ":").As(themes.Title)
	t.remark = rich.Sentences(name, t.explainer().RuleDescription(t.rule))
}

func (t *tutorScreen) changeView() {
	t.plan.Notation.View = cycled(board.Views(), t.plan.Notation.View, +1)
}

func (t *tutorScreen) toLibrary() reply {
	return reply{home: func() screen { return newLibrary(t.plan.Layers.ForAnyProblem()) }}
}
