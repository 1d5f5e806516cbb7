package shell

import (
	"charm.land/bubbles/v2/help"
	"charm.land/bubbles/v2/key"
	"github.com/charmbracelet/x/ansi"

	"pivot/themes"
	"pivot/tui/internal/keys"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/ui"
)

// helpBar draws as many of the bindings as fit on one line. Quit and the last
// binding always show, at the right.
func helpBar(w ui.Window, bindings []keys.Binding) rich.Line {
	bar := help.New()
	bar.ShortSeparator = w.Glyphs.Spell(" ∙ ")
	bar.Styles = help.Styles{
		ShortKey:       w.Theme.Style(themes.Key),
		ShortDesc:      w.Theme.Style(themes.Muted),
		ShortSeparator: w.Theme.Style(themes.Border),
	}
	widthOf := func(b key.Binding) int {
		return ansi.StringWidth(bar.ShortSeparator + b.Help().Key + " " + b.Help().Desc)
	}

	var always, optional []key.Binding
	spare := w.Width + ansi.StringWidth(bar.ShortSeparator) // the first binding has no separator
	for i, b := range bindings {
		binding := key.NewBinding(key.WithKeys(b.Keys...), key.WithHelp(w.Glyphs.Spell(b.Label), b.Short))
		if i == len(bindings)-1 || b.Action == keys.Quit {
			always = append(always, binding)
			spare -= widthOf(binding)
		} else {
			optional = append(optional, binding)
		}
	}
	var shown []key.Binding
	for _, binding := range optional {
		if width := widthOf(binding); width <= spare {
			shown = append(shown, binding)
			spare -= width
		}
	}
	return rich.Raw(bar.ShortHelpView(append(shown, always...)))[0]
}
