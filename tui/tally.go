package tui

import (
	"context"

	tea "charm.land/bubbletea/v2"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/comparison"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
)

// A tallyScreen is the table of how several rules fare. It fills in as they finish.
type tallyScreen struct {
	plan    settings.Plan
	from    engine.Step
	rules   []engine.Rule
	results []comparison.Result
	menu    menu
	stop    context.CancelFunc // the rule that is running
}

func newTally(plan settings.Plan, from engine.Step, rules []engine.Rule) *tallyScreen {
	return &tallyScreen{plan: plan, from: from, rules: rules, menu: menu{cursor: 1}}
}

// start sets the next rule going.
func (t *tallyScreen) start() tea.Cmd {
	if len(t.results) == len(t.rules) {
		return nil
	}
	ctx, stop := context.WithCancel(context.Background())
	from, rule := t.from, t.rules[len(t.results)]
	t.stop = stop
	return func() tea.Msg { return addressedMsg{t, comparison.Run(ctx, from, rule)} }
}

func (t *tallyScreen) update(msg tea.Msg) reply {
	if result, ok := msg.(comparison.Result); ok {
		t.stop()
		t.results = append(t.results, result)
		return reply{cmd: t.start()}
	}
	a := tallyKeys.action(msg)
	if c, ok := msg.(clickMsg); ok && t.menu.click(c) {
		a = actChoose
	}
	switch t.menu.move(a, len(t.rules)); a {
	case actChoose:
		return reply{open: newCompare(t.plan, t.from, [2]engine.Rule{t.rival(), t.rules[t.menu.cursor]})}
	case actBack:
		t.stop()
		return reply{close: true}
	case actQuit:
		return quit
	}
	return reply{}
}

// rival is the rule that the one under the cursor would be set against.
func (t *tallyScreen) rival() engine.Rule { return t.rules[max(1-t.menu.cursor, 0)] }

func (t *tallyScreen) draw(w window) page {
	style := screenStyle(t.plan.Settings)
	table := comparison.Table(style, w.glyphs, t.from, t.rules, t.results)
	items := make([]item, len(t.rules))
	for i, line := range table[1:] {
		items[i].label = rich.Text(line)
	}
	rule := t.rules[t.menu.cursor]
	idea := rich.Sentences(rich.Plain(explain.Capitalize(explain.RuleName(rule))+":").As(themes.Title), explain.For(style.At(t.from)).RuleDescription(rule))
	rows := append([]rich.Line{nil, rich.Space(2).Plus(table[0])}, t.menu.draw(w, items, w.width, len(items))...)
	return page{
		title: t.plan.Title(), status: []rich.Text{rich.Plain("the rules compared").As(themes.Muted)},
		body: stack(rows, w.wrap(min(w.width, proseWidth), idea)),
		keys: []binding{tallyKeys.key(actUp), tallyKeys.key(actChoose).saying("step beside " + t.rival().String()), backKey, quitKey},
	}
}
