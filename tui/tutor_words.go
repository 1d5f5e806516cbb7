package tui

import (
	"slices"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/plot"
	"pivot/tui/internal/rich"
)

// explanation returns the paragraphs under the board.
func (t *tutorScreen) explanation() []rich.Text {
	explainer := t.explainer()
	switch {
	case t.work != nil:
		return []rich.Text{rich.Format("Running: {}. {} stops, and keeps the run.", explainer.Progress(), rich.Key("esc"))}
	case t.refusal != nil:
		return []rich.Text{crossed(t.refusal)}
	case t.hinted != nil:
		return []rich.Text{t.remark.As(themes.Key), t.hinted}
	case t.isChoosingRow():
		return []rich.Text{t.remark.As(themes.Key), explainer.LegalChoiceAndResult(t.cursor.Enter), explainer.RowEffect(t.cursor), explainer.Tie(t.cursor.Enter), explainer.LeavingQuestion(t.cursor.Enter).As(themes.Muted)}
	case t.isChoosingColumn():
		return append([]rich.Text{t.remark.As(themes.Key)}, explainer.ColumnEffect(t.cursor)...)
	case t.previews:
		return []rich.Text{explainer.Reason(t.cursor)}
	}
	texts := []rich.Text{t.remark.As(themes.Key)}
	if t.hasDual() {
		texts = append(texts, explainer.Duality().As(themes.Note))
	} else if t.before == nil {
		for _, notice := range t.plan.Lesson.Notices {
			texts = append(texts, noticeText(notice))
		}
		texts = append(texts, rich.Plain(t.plan.Lesson.About).As(themes.Note))
	}
	texts = append(texts, rich.Plain(t.plan.Note(t.step)).As(themes.Note), rich.Sentences(explainer.Describe(t.before), t.returned()))
	texts = append(texts, explainer.Outcome()...)
	if t.step.Chooser() == engine.ByForce {
		return append(texts, rich.Format("{} comes back.", rich.Key("u")))
	}
	if t.step.IsLast() {
		texts = append(texts, explainer.StallNotice())
	}
	if t.step.Kind() == engine.Stated && !explainer.IsLarge() {
		texts = append(texts, explainer.UnitBasisOffer(rich.Key("B")))
	}
	if t.step.Status() == engine.Running && !t.player.playing {
		texts = append(texts, explainer.EnteringQuestion().As(themes.Muted))
	}
	return texts
}

func noticeText(notice string) rich.Text {
	return rich.Sentences(rich.Plain("Note:").As(themes.Degenerate), rich.Plain(notice))
}

// returned remarks on a variable that has left in this phase and now enters again.
func (t *tutorScreen) returned() rich.Text {
	const lookBack = 20
	place := t.history.Position()
	for i := place - 1; i >= max(place-lookBack, 0) && t.step.Kind() == engine.Pivoted; i-- {
		if mark := t.history.Mark(i); mark.Phase == t.step.Phase() && mark.Move.Leave == t.step.Move().Enter {
			return t.explainer().Reentry()
		}
	}
	return nil
}

// status returns the right side of the header.
func (t *tutorScreen) status() []rich.Text {
	explainer := t.explainer()
	place := rich.Plain(explainer.StepName(t.step.Number()))
	phase := rich.Plain(explainer.PhaseName())
	if t.step.Standard().Method == engine.Dual {
		phase = rich.Plain("dual method")
	}
	switch {
	case t.step.Kind().IsSetUp():
		place, phase = rich.Plain("set-up"), nil
	case t.step.Kind() == engine.Restored:
		place = rich.Plain("set-up")
	}
	return []rich.Text{phase, place.As(themes.Muted), rich.Plain(explain.RuleTitle(t.rule))}
}

// helpKeys returns the keys that apply now.
func (t *tutorScreen) helpKeys() []binding {
	key, pick := tutorKeys.key, tutorKeys.pick
	var first []binding
	rest := pick(actUndo, actPicture, actView, actDrill, actAlgebra, actRule, actCompare, actPlay, actOptions, actEdit, actSave, actExport, actDual, actProblem, actQuit, actHelp)
	if t.picture.shown && t.atlas().Kind() == plot.Polyhedron {
		rest = append(pick(actTurnLeft), rest...)
	}
	switch {
	case t.work != nil:
		return []binding{key(actBack).saying("stop"), key(actQuit)}
	case t.player.playing:
		return []binding{key(actPlay).saying("pause"), key(actFaster), key(actRule), key(actView), key(actQuit)}
	case t.isChoosingRow():
		first = []binding{key(actUp), key(actChoose).saying("pivot"), key(actBack), hintKey, key(actDrill), key(actNext)}
		rest = slices.DeleteFunc(rest, func(b binding) bool { return b.action == actDrill })
	case t.isChoosingColumn():
		first = []binding{key(actLeft), key(actChoose).saying("pivot"), key(actBack), hintKey, key(actNext)}
	case t.isDualStep():
		first = pick(actUp, actChoose, actNext, actHint)
	case t.step.Status() == engine.Optimal:
		first, rest = pick(actUndo, actWhatIf), pick(actDual, actPicture, actExport, actLibrary, actQuit, actHome, actView, actEdit, actSave, actProblem, actHelp)
		if explain.IsSmall(t.step) && t.step.OtherOptimum() != nil {
			first = append([]binding{key(actLeft).saying("another optimum"), key(actChoose)}, first...)
		}
	case t.step.Status() == engine.Cycling:
		return pick(actCompare, actRule, actUndo, actHome, actView, actLibrary, actQuit, actHelp)
	case t.hasChoice():
		first = pick(actLeft, actChoose, actNext, actHint)
	case t.step.IsLast():
		return pick(actUndo, actHome, actPicture, actView, actLibrary, actQuit, actExport, actEdit, actSave, actProblem, actHelp)
	default:
		first = []binding{key(actNext).saying("next step"), key(actEnd)}
		rest = slices.DeleteFunc(rest, func(b binding) bool {
			return b.action == actDrill && t.step.Kind() != engine.Restored || b.action == actAlgebra && t.step.Kind() != engine.Pivoted
		})
	}
	if t.refused.Enter != engine.None {
		first = append(first[:2:2], append(pick(actForce), first[2:]...)...)
	}
	return append(first, rest...)
}
