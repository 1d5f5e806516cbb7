package store

import (
	"os"
	"path/filepath"
	"testing"

	"pivot/problems"
)

func TestSaveConfigChangesOnlyTheValues(t *testing.T) {
	changes := []problems.Setting{
		{Key: "view", Values: []problems.Value{{Text: "revised"}}},
		{Key: "ties", Values: []problems.Value{{Text: "top"}}},
	}
	for old, want := range map[string]string{
		"":                                     "view: revised\nties: top\n",
		"# only a comment":                     "# only a comment\nview: revised\nties: top\n",
		"\ufeffview: 'tableau' # é\r\n":        "\ufeffview: revised # é\r\nties: top\r\n",
		"---\n  view:\n    tableau\n":          "---\n  view:\n    revised\n  ties: top\n",
		"{view: tableau, ties: subscript} # a": "{view: revised, ties: top} # a",
		"{view: tableau}\n":                    "{view: tableau}\n", // refused
	} {
		t.Setenv("XDG_CONFIG_HOME", t.TempDir())
		path, _ := configPath()
		if err := replaceOwnFile(path, []byte(old)); err != nil {
			t.Fatal(err)
		}
		_, err := SaveConfig(changes)
		if got, _ := os.ReadFile(filepath.Clean(path)); string(got) != want || (err != nil) != (old == want) {
			t.Errorf("%q becomes %q (%v), want %q", old, got, err, want)
		}
	}
}
