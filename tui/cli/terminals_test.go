//go:build unix

package cli

import "testing"

// The tests in this file run the program on terminals that differ from the usual one.

func TestACyrillicLayout(t *testing.T) {
	const (
		kittyCtrlW    = "\x1b[1094::119;5u"
		kittyShiftD   = "\x1b[1076:1044:108;2u" // Д, with its base code
		xtermCtrlS    = "\x1b[27;5;1099~"
		noBaseCtrlC   = "\x1b[1089;5u"
		problemInText = "max стол\rстол <= 4 лишнее"
	)
	term := newTestHome(t).open("tour").see("dictionary 0")
	term.press("тт").see("dictionary 2").press("г").see("dictionary 1").press("Г").see("dictionary 2")
	term.press("Д").see("first-steps").press("/", "фы", kittyShiftD).see("фыД")
	term.press("\x1b[27u").see("first-steps").press("т").see("Type or paste")
	term.press(problemInText).see("4 лишнее").press(kittyCtrlW, xtermCtrlS).see("dictionary 0")
	term.press(end).see("z = 4 at стол = 4").press(noBaseCtrlC).ended()
}

func TestCtrlZWithNoShellToReturnTo(t *testing.T) {
	const ctrlZ = "\x1a"
	d := newTestHome(t, "PS1=ready>")
	ignoring := d.start("sh", "-i").see("ready>").press(`sh -c "trap '' TSTP; exec pivot tour"`, enter)
	for _, term := range []*terminal{d.open("tour"), d.start("sh", "-c", "pivot tour; true"), ignoring} {
		term.see("dictionary 0").press(ctrlZ).see("Cannot suspend: no shell to return to.", "dictionary 0")
		term.press("n").see("dictionary 1", "? help").press("q")
	}
	ignoring.see("ready>")
}
