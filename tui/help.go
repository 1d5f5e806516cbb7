package tui

import (
	"strings"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// A legend explains one mark.
type legend struct {
	mark    rich.Text
	meaning string
}

var boardLegend = []legend{
	{rich.Plain("▼").As(themes.Entering), "the entering variable's column"},
	{rich.Plain("▸").As(themes.Leaving), "the leaving variable's row"},
	{rich.Plain("[5]").As(themes.Pivot), "the pivot element"},
	{rich.Plain("bold").As(themes.Changed), "what the last pivot changed"},
	{rich.Plain("x↔s"), "on the timeline: x entered and s left"},
	{rich.Plain("x↔s°").As(themes.Degenerate), "a degenerate pivot"},
	{rich.Plain("≈"), "a rounded number; # shows it in full"},
	{rich.Plain("click"), "a column, row, cell or timeline step"},
}

var raceLegend = []legend{
	{rich.Plain("{1,4}"), "a basis that the rule has visited"},
	{rich.Plain("»").As(themes.Degenerate), "the step at which the rules part"},
	{rich.Plain("╭▸").As(themes.Bad), "where a cycle closes"},
}

// arrows spells the arrow keys as arrows.
var arrows = strings.NewReplacer("pgup", "pgup", "pgdown", "pgdown", "left", "←", "right", "→", "up", "↑", "down", "↓")

// newHelp returns the screen that lists a keymap, and explains some marks.
func newHelp(m keymap, marks []legend) screen {
	var entries []legend
	for _, b := range m.bindings {
		entries = append(entries, legend{rich.Key(arrows.Replace(strings.Join(b.keys, " "))), b.manual})
	}
	return newReader("Help: "+strings.ToLower(m.name), actHelp, func(w window) []rich.Line {
		left, right := w.legends("Keys", entries), w.legends("Marks", marks)
		if at := rich.Width(left) + 4; at+rich.Width(right) <= w.width {
			return rich.Beside(left, at, right)
		}
		return stack(left, right)
	})
}

func (w window) legends(title string, entries []legend) []rich.Line {
	if len(entries) == 0 {
		return nil
	}
	const markWidth = 16
	lines := []rich.Line{w.line(rich.Plain(title).As(themes.Title))}
	for _, e := range entries {
		lines = append(lines, rich.Beside([]rich.Line{w.line(e.mark)}, markWidth, w.wrap(w.width-markWidth, rich.Plain(e.meaning)))...)
	}
	return lines
}
