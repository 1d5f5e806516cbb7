package ui

import (
	"strings"

	"pivot/themes"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
)

// A Legend explains the symbols on a screen.
type Legend []LegendEntry

// A LegendEntry is a symbol or a key, and what it means.
type LegendEntry struct {
	Symbol  rich.Text
	Meaning string
}

// BoardLegend explains the marks on a dictionary or a tableau.
var BoardLegend = Legend{
	{Symbol: rich.Plain("▼").As(themes.Entering), Meaning: "the entering variable's column"},
	{Symbol: rich.Plain("▸").As(themes.Leaving), Meaning: "the leaving variable's row"},
	{Symbol: rich.Plain("[5]").As(themes.Pivot), Meaning: "the pivot element"},
	{Symbol: rich.Plain("bold").As(themes.Changed), Meaning: "what the last pivot changed"},
}

// Help draws a list of keys and a legend, side by side if they fit.
func (w Window) Help(m keys.Map, marks Legend) []rich.Line {
	const gap = 4
	var bindings Legend
	for _, b := range m.Bindings {
		names := strings.Join(b.Keys, " ")
		if w.Glyphs == themes.Unicode {
			names = keys.WithArrows(names)
		}
		bindings = append(bindings, LegendEntry{Symbol: rich.Key(names), Meaning: b.Long})
	}
	left, right := bindings.draw(w, "Keys"), marks.draw(w, "Marks")
	if column := rich.Width(left) + gap; column+rich.Width(right) <= w.Width {
		return rich.Beside(left, column, right)
	}
	return Stack(left, right)
}

func (l Legend) draw(w Window, title string) []rich.Line {
	const symbolWidth = 16
	if len(l) == 0 {
		return nil
	}
	lines := []rich.Line{w.Line(rich.Plain(title).As(themes.Title))}
	for _, entry := range l {
		meaning := w.Wrap(w.Width-symbolWidth, rich.Plain(entry.Meaning))
		lines = append(lines, rich.Beside([]rich.Line{w.Line(entry.Symbol)}, symbolWidth, meaning)...)
	}
	return lines
}
