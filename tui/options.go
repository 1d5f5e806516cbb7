package tui

import (
	"context"
	"slices"

	tea "charm.land/bubbletea/v2"

	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// offered lists the settings that the options screen changes.
var offered = []settings.Key{settings.Notation, settings.View, settings.Numbers, settings.PhaseOne, settings.Method, settings.Ties, settings.Theme, settings.ASCII}

// An optionsScreen changes the settings of the tutor beneath it, as it runs.
type optionsScreen struct {
	tutor  *tutorScreen
	run    *history.History // as it was, so that trying a setting loses nothing
	menu   menu
	remark rich.Text
}

func (t *tutorScreen) options() reply {
	if s, _ := t.plan.Layers.Resolve(t.plan.Lesson.Settings); s.Notation.View != t.plan.Notation.View {
		t.plan.Layers.Flags = t.plan.Layers.Flags.With(settings.View, t.plan.Notation.View.String())
	}
	return reply{open: &optionsScreen{tutor: t, run: t.history}}
}

func (o *optionsScreen) setting() settings.Setting {
	x, _ := settings.Find(offered[o.menu.cursor])
	return x
}

func (o *optionsScreen) update(msg tea.Msg) reply {
	a := optionsKeys.action(msg)
	if c, ok := msg.(clickMsg); ok && o.menu.click(c) {
		a = actRight
	}
	if o.menu.move(a, len(offered)) {
		o.remark = nil
	}
	switch a {
	case actLeft:
		return o.change(-1)
	case actRight:
		return o.change(+1)
	case actSave:
		o.keep()
	case actBack:
		return reply{close: true}
	case actQuit:
		return quit
	}
	return reply{}
}

func (o *optionsScreen) change(by int) reply {
	x, old, run := o.setting(), o.tutor.plan, o.run.Clone()
	value := cycled(x.Choices, x.In(old.Settings), by)
	return aside("Making the run again", func(context.Context) func() reply {
		plan, err := old.With(x.Key, value)
		if err != nil { // flags that name variables do not outlast a change of names
			old.Layers = old.Layers.ForAnyProblem()
			plan, err = old.With(x.Key, value)
		}
		whole := true
		if err == nil && !settings.SameRun(plan.First.Options(), run.At(0).Options()) {
			run, whole = run.RepeatFrom(plan.First)
		}
		return func() reply {
			if o.remark = nil; err != nil {
				o.remark = rich.Plain(err.Error()).As(themes.Bad)
				return reply{}
			} else if !whole {
				o.remark = rich.Plain("This finds its start another way, so the run begins again. Change it back, and your run is still there.").As(themes.Degenerate)
			}
			o.tutor.adopt(plan, run)
			return reply{restyle: &plan.Look}
		}
	})
}

func (o *optionsScreen) keep() {
	t := o.tutor
	path, err := store.SaveConfig(t.plan.AsDefaults(offered))
	if err != nil {
		o.remark = rich.Plain(err.Error()).As(themes.Bad)
		return
	}
	if config, err := store.Config(); err == nil {
		t.plan.Layers.Config = config
	}
	o.remark = rich.Format("{} in {}. A lesson that names its own notation still opens in that one.", rich.Plain("Kept").As(themes.Good), rich.Plain(store.Printable(path)))
}

func (o *optionsScreen) draw(w window) page {
	t := o.tutor
	rows := make([][]rich.Text, len(offered))
	for i, key := range offered {
		x, _ := settings.Find(key)
		value := rich.Plain("  " + x.In(t.plan.Settings))
		if i == o.menu.cursor {
			value = rich.Plain("◂ " + x.In(t.plan.Settings) + " ▸")
		}
		rows[i] = []rich.Text{rich.Plain(string(key)), value}
	}
	items := make([]item, len(rows))
	for i, line := range rich.Table(rows, 1, w.glyphs) {
		items[i].label = rich.Text(line)
	}
	const menuWidth = 31
	about := w.wrap(min(w.width-menuWidth, proseWidth), rich.Plain(o.setting().About(t.plan.Settings)).As(themes.Note), o.remark)
	top := rich.Beside(o.menu.draw(w, items, menuWidth, len(items)), menuWidth, about)

	step := t.step // a set-up step would show nothing of a notation
	for ok := true; ok && step.Kind().IsSetUp(); {
		step, ok = step.Next()
	}
	frame := board.Frame{Width: w.width, Height: w.height - len(top) - 1, Glyphs: w.glyphs}
	sample, _ := t.formatter().At(step).Scene().WithMove(step.Upcoming()).Fit(frame)
	return page{
		title: "Options", body: slices.Concat(top, []rich.Line{rich.Rule(w.width, w.glyphs)}, sample),
		keys: optionsKeys.pick(actUp, actLeft, actSave, actBack),
	}
}
