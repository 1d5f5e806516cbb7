package tui

import (
	"os"
	"strings"
	"testing"

	"pivot/tui/internal/route"
)

func TestTheEditorMarksAnErrorAsItIsTyped(t *testing.T) {
	useTempHome(t)
	u := inLibrary(t).press("n ctrl+s").sees("Type or paste a problem first")
	u.pastes("max x + y\nx + y*x <= 4\nx <= 3").sees("✗ 2 x + y*x", "Line 2").press("ctrl+s").sees("the cursor is now at the fault")
	u.press("ctrl+e ctrl+u").pastes("x + y <= 4").sees("Understood as", "Note:").press("ctrl+s end").sees("Optimal: z = 4")
}

func TestAnEditKeepsTheNotationAndAnUnchangedTextKeepsTheRun(t *testing.T) {
	u := tutorOn(t, "tableau-two-phase").press("end e ctrl+s").sees("Optimal: z = 25")
	u.press("e").pastes("\nx2 <= 100\n").press("ctrl+s n n n").sees("RHS", "ξ₂", "tableau 0")
}

func TestANewDraftDoesNotReplaceAnOldOne(t *testing.T) {
	useTempHome(t)
	u := inLibrary(t).pastes("max first\tone").press("ctrl+x").pastes("max second").press("esc home")
	u.sees("what you typed", "typed earlier (1)")
	u.shell.Flush()
	var texts []string
	for _, keys := range []string{"enter", "down enter"} {
		texts = append(texts, inLibrary(t).press(keys).route().(route.Editor).Text)
	}
	if all := strings.Join(texts, "|"); !strings.Contains(all, "max first\tone") || !strings.Contains(all, "max second") {
		t.Errorf("the drafts hold %q", texts)
	}
}

func TestALongPasteIsTakenWhole(t *testing.T) {
	useTempHome(t)
	u := inLibrary(t).pastes("max x\n" + strings.Repeat("x + y <= 9\n", 1000) + "x + 2y <= 7\n")
	u.sees("has 1003 lines", "Understood as").press("ctrl+s end").sees("z = 7")
}

func TestAStateFolderThatCannotBeWrittenIsReported(t *testing.T) {
	u := tutorOn(t, "first-steps")
	if err := os.WriteFile(os.Getenv("XDG_STATE_HOME"), nil, 0o600); err != nil {
		t.Fatal(err)
	}
	u.press("n").shell.Flush()
	u.press("right").sees("Not kept for next time", "dictionary 1")
}
