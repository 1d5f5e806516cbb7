package cli

import (
	"os/exec"
	"slices"
	"strings"
	"testing"
)

// storeys lists the packages from the bottom up. One may import those before
// it, and its own subpackages.
var storeys = strings.Fields(`engine problems themes
	tui/internal/rich tui/internal/board tui/internal/plot tui/internal/explain tui/internal/history tui/internal/settings
	tui/internal/store tui/internal/comparison tui/internal/marking tui/internal/drill tui/internal/practice tui/internal/export
	tui tui/cli`)

func storey(pkg string) int {
	pkg = strings.TrimPrefix(pkg, "pivot/")
	if i := slices.Index(storeys, pkg); i >= 0 || pkg == "tui" {
		return i
	}
	return slices.IndexFunc(storeys, func(s string) bool { return s != "tui" && strings.HasPrefix(pkg, s+"/") })
}

func TestImportsRunDownward(t *testing.T) {
	list, err := exec.Command("go", "list", "-f", `{{.ImportPath}} {{join .Imports " "}}`, "pivot/engine/...", "pivot/problems/...", "pivot/themes/...", "pivot/tui/...").Output()
	if err != nil {
		t.Fatal(err)
	}
	for line := range strings.Lines(string(list)) {
		pkg, imports := strings.Fields(line)[0], strings.Fields(line)[1:]
		if storey(pkg) < 0 {
			t.Errorf("%s has no place among the storeys", pkg)
		}
		for _, imported := range imports {
			switch {
			case strings.HasPrefix(imported, "pivot/") && storey(imported) > storey(pkg):
				t.Errorf("%s imports %s, which is above it", pkg, imported)
			case (strings.HasPrefix(imported, "charm.land/") || strings.Contains(imported, "/charmbracelet/")) && storey(pkg) < storey("themes"):
				t.Errorf("%s imports %s, but Charm stays in tui and themes", pkg, imported)
			case pkg == "pivot/engine" && slices.Contains([]string{"os", "io", "log", "time"}, imported):
				t.Errorf("the engine imports %s, but does no I/O", imported)
			}
		}
	}
}
