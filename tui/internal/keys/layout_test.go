package keys

import (
	"testing"
	"unicode/utf8"

	tea "charm.land/bubbletea/v2"
)

func TestLayoutsPairEveryCharacter(t *testing.T) {
	for _, layout := range layouts {
		if utf8.RuneCountInString(layout[0]) != len(layout[1]) {
			t.Errorf("%s and %s differ in length", layout[0], layout[1])
		}
	}
}

func TestKeysOfOtherLayouts(t *testing.T) {
	tutor := Tutor.With(Everywhere.Bindings...)
	for _, c := range []struct {
		key  tea.KeyPressMsg
		want Action
	}{
		{tea.KeyPressMsg{Code: 'г', Text: "г"}, Undo},
		{tea.KeyPressMsg{Code: 'г', Text: "Г", Mod: tea.ModShift}, Redo},
		{tea.KeyPressMsg{Code: 'Х', Text: "Х"}, TiltUp},
		{tea.KeyPressMsg{Code: '№', Text: "№"}, ShowExact},
		{tea.KeyPressMsg{Code: 'і', Text: "і"}, Save},
		{tea.KeyPressMsg{Code: 'ν', Text: "ν"}, Next},
		{tea.KeyPressMsg{Code: 'с', Mod: tea.ModCtrl}, Quit},
		{tea.KeyPressMsg{Code: 'Я', Mod: tea.ModCtrl}, Suspend},
		// The terminal's report outranks the table: this is a Serbian layout.
		{tea.KeyPressMsg{Code: 'ц', BaseCode: 'c', Mod: tea.ModCtrl}, Quit},
		{tea.KeyPressMsg{Code: 'у', BaseCode: 'u', Text: "У", Mod: tea.ModShift}, Redo},
		// A Latin layout, such as Dvorak, goes by the letter and not by its place.
		{tea.KeyPressMsg{Code: 'u', BaseCode: 'f', Text: "u"}, Undo},
		{tea.KeyPressMsg{Code: '日', Text: "日"}, None},
	} {
		if got := tutor.Action(Normalize(c.key)); got != c.want {
			t.Errorf("%#v gives action %d, want %d", c.key, got, c.want)
		}
	}
}
