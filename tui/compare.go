package tui

import (
	"slices"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/comparison"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/history"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// Compare opens two rules side by side, or the table of more.
func Compare(plan settings.Plan, rules []engine.Rule) error {
	from := comparison.FirstChoice(plan.First)
	if len(rules) == 2 {
		return run(plan.Look, newCompare(plan, from, [2]engine.Rule(rules)))
	}
	return run(plan.Look, newTally(plan, from, rules))
}

// A compareScreen steps two rules through the same problem.
type compareScreen struct {
	plan   settings.Plan
	from   engine.Step
	race   *comparison.Pair
	at     int
	player player
	work   *work // a run to the end that is under way
	remark rich.Text
}

// A lapMsg brings the next steps of each lane.
type lapMsg struct {
	work  *work
	steps [2][]engine.Step
}

func newCompare(plan settings.Plan, from engine.Step, rules [2]engine.Rule) *compareScreen {
	return &compareScreen{plan: plan, from: from, race: comparison.New(from, rules), player: newPlayer()}
}

// compare sets the user's rule against another, from the present step if the
// rules still have something to choose there.
func (t *tutorScreen) compare() reply {
	from, rules := t.step, [2]engine.Rule{t.rule, engine.Bland}
	if from.Status() != engine.Running {
		from = t.plan.First
	}
	if t.rule == engine.Bland {
		rules[0] = engine.Dantzig
	}
	return reply{open: newCompare(t.plan, comparison.FirstChoice(from.WithRule(t.rule)), rules)}
}

func (c *compareScreen) update(msg tea.Msg) reply {
	switch msg := msg.(type) {
	case tickMsg:
		if c.player.hears(msg) {
			return c.beat()
		}
	case lapMsg:
		return c.lap(msg)
	case clickMsg:
		if msg.Part == rich.Item {
			c.at, c.work, c.player.playing = int(msg.Index), nil, false
		}
	case tea.KeyPressMsg:
		return c.press(msg)
	}
	return reply{}
}

func (c *compareScreen) press(msg tea.KeyPressMsg) reply {
	a, wasBusy := compareKeys.action(msg), c.work != nil || c.player.playing
	if c.remark = nil; a != actFaster && a != actSlower && a != actView {
		c.work, c.player.playing = nil, false
	}
	switch a {
	case actNext, actRedo:
		c.next()
	case actUndo:
		c.at = max(c.at-1, 0)
	case actHome:
		c.at = 0
	case actEnd:
		c.work = &work{}
		return c.lap(lapMsg{work: c.work})
	case actPlay:
		if !wasBusy {
			c.player.start()
			return c.beat()
		}
	case actFaster, actSlower:
		c.remark = c.player.shift(map[action]int{actFaster: +1, actSlower: -1}[a])
	case actRule, actRuleBack:
		c.changeRule(map[action]int{actRule: 1, actRuleBack: 0}[a])
	case actView:
		c.plan.Notation.View = cycled(board.Views(), c.plan.Notation.View, +1)
	case actTally:
		return reply{open: newTally(c.plan, c.from, engine.Rules())}
	case actBack:
		return reply{close: !wasBusy}
	case actHelp:
		return reply{open: newHelp(compareKeys, raceLegend)}
	case actQuit:
		return quit
	default:
		c.remark = strayKey(msg)
	}
	return reply{}
}

func (c *compareScreen) next() bool {
	if !c.race.ExtendTo(c.at + 1) {
		c.remark = rich.Format("Both runs are over. {} goes back to the start.", rich.Key("home"))
		return false
	}
	c.at++
	return true
}

func (c *compareScreen) beat() reply {
	if c.player.playing = c.next() && c.race.ExtendTo(c.at+1); !c.player.playing {
		return reply{}
	}
	return c.player.wait(c)
}

func (c *compareScreen) changeRule(lane int) {
	rules := c.race.Rules
	rules[lane] = cycled(engine.Rules(), rules[lane], +1)
	c.race, c.at = comparison.New(c.from, rules), 0
}

// lap takes in a batch of steps, and asks for the next.
func (c *compareScreen) lap(msg lapMsg) reply {
	if msg.work != c.work {
		return reply{}
	}
	var last [2]engine.Step
	for lane, steps := range msg.steps {
		if c.race.Add(lane, steps...); explain.IsSmall(c.from) {
			c.race.Add(lane, history.Batch(c.race.Last(lane), 10*time.Millisecond)...)
		}
		last[lane] = c.race.Last(lane)
	}
	if c.at = c.race.Len() - 1; c.race.IsOver() {
		c.work = nil
		return reply{}
	}
	return reply{cmd: func() tea.Msg {
		for lane, from := range last {
			msg.steps[lane] = history.Batch(from, 40*time.Millisecond)
		}
		return addressedMsg{c, msg}
	}}
}

func (c *compareScreen) draw(w window) page {
	const sideBySide, storyLines = 118, 3
	style := screenStyle(c.plan.Settings)
	story := w.wrap(min(w.width, proseWidth), append([]rich.Text{c.remark.As(themes.Key)}, c.race.Explain(style, c.at)...)...)
	height := w.height - max(len(story), storyLines) - 1
	paths := func(height int, detailed bool) []rich.Line {
		return c.race.Paths(comparison.Chart{Style: style, Glyphs: w.glyphs, From: max(c.at+3-max(height, 3), 0), To: c.at, Detailed: detailed})
	}

	var body []rich.Line
	if half := w.width / 2; w.width >= sideBySide {
		panes := rich.Beside(c.pane(w, 0, half-panelGap, height/2), half, c.pane(w, 1, half, height/2))
		body = stack(panes, story, paths(height-len(panes)-1, true))
	} else {
		chart := paths(height, false)
		left := w.width - max(rich.Width(chart), 23) - 1
		panes := stack(c.pane(w, 0, left, height/2), c.pane(w, 1, left, height/2))
		body = stack(rich.Beside(panes, left+1, chart), story)
	}
	p := page{title: c.plan.Title(), body: body, status: []rich.Text{c.player.label(), rich.Plain("two rules in step").As(themes.Muted)}}
	if p.keys = compareKeys.pick(actNext, actUndo, actRule, actTally, actBack, actEnd, actPlay, actHelp); c.work != nil || c.player.playing {
		p.keys = []binding{compareKeys.key(actBack).saying("stop"), quitKey}
	}
	return p
}

// pane draws one lane's board, with the pivot that its rule makes next.
func (c *compareScreen) pane(w window, lane, width, height int) []rich.Line {
	step := c.race.At(lane, c.at)
	formatter := screenStyle(c.plan.Settings).At(step)
	formatter.IndexSets, formatter.Verb = false, false // the paths give the basis, and room is short
	explainer := explain.For(formatter)
	ending := explainer.Ending()
	title := rich.Join(dot, rich.Plain(explain.RuleTitle(step.Rule())).As(themes.Title), rich.Plain(explainer.StepName(step.Number())).As(themes.Muted), ending[:min(len(ending), 1)])
	lines, _ := formatter.Scene().WithMove(step.Upcoming()).Fit(board.Frame{Width: width, Height: height - 1, Glyphs: w.glyphs})
	lines = slices.Insert(lines, 0, w.line(title))
	for i, l := range lines {
		lines[i] = l.Clipped(width, w.glyphs)
	}
	return lines
}
