package keys

import "slices"

// The bindings that several screens share.
var (
	helpKey = bind(ShowHelp, "?", "?", "help", "show these keys")
	hintKey = bind(Hint, "i", "i", "hint", "give a hint: the idea, then where to look, then the move")
	viewKey = bind(NextView, "v", "v", "view", "change the view")
	quitKey = bind(Quit, "q", "q", "quit", "quit")
	backKey = bind(Back, "esc", "esc", "back", "go back")

	// listKeys move in a list. The first two are enough for a short one.
	listKeys = []Binding{
		bind(Up, "up k", "↑↓", "move", "move up"),
		bind(Down, "down j", "↓", "down", "move down"),
		bind(PageUp, "pgup", "pgup", "page up", "move up a page"),
		bind(PageDown, "pgdown", "pgdown", "page down", "move down a page"),
		bind(Home, "home", "home", "top", "go to the top"),
		bind(End, "end", "end", "bottom", "go to the bottom"),
	}

	// runKeys move along a run.
	runKeys = []Binding{
		bind(Next, "space n pgdown", "space", "auto-step", "take the next step, by the rule"),
		bind(Undo, "u pgup", "u", "undo", "undo"),
		bind(Redo, "U", "U", "redo", "redo"),
		bind(Home, "home", "home", "start", "go back to the start"),
		bind(End, "end", "end", "finish", "run to the end"),
		bind(Play, "p", "p", "play", "play or pause"),
		bind(Faster, "+ =", "+ -", "speed", "play faster"),
		bind(Slower, "-", "-", "slower", "play slower"),
	}
)

// Everywhere holds the keys that work on every screen that has no other use for them.
var Everywhere = Map{Name: "Everywhere", Bindings: []Binding{
	bind(Quit, "ctrl+c", "ctrl+c", "quit", "quit"),
	bind(Suspend, "ctrl+z", "ctrl+z", "suspend", "suspend, and go back to the shell; in the editor it undoes"),
}}

// boardKeys choose a pivot.
var boardKeys = []Binding{
	bind(Left, "left h", "←→", "column", "move to the column on the left"),
	bind(Right, "right l", "→", "right", "move to the column on the right"),
	bind(Up, "up k", "↑↓", "row", "move to the row above"),
	bind(Down, "down j", "↓", "down", "move to the row below"),
	bind(Choose, "enter", "enter", "choose", "choose the entering variable, then the leaving one"),
}

// Busy holds the keys that work while the shell waits for a blocking job.
var Busy = Map{Name: "While the program is busy", Bindings: []Binding{
	bind(Back, "esc", "esc", "stop", "stop, and keep things as they were"),
	bind(Quit, "ctrl+c", "ctrl+c", "quit", "quit"),
}}

// Tutor holds the tutor's keys.
var Tutor = Map{Name: "The tutor", Bindings: slices.Concat(boardKeys, []Binding{
	bind(Back, "esc", "esc", "back", "take back the entering variable, or stop a long run"),
}, runKeys, []Binding{
	hintKey,
	bind(Force, "f", "f", "force", "force a refused pivot, to see what it does"),
	bind(ShowAlgebra, "a", "a", "algebra", "work the pivot out, a line at a time"),
	bind(OpenDrill, "d", "d", "drill", "do the arithmetic of the next pivot yourself"),
	bind(NextRule, "r", "r", "rule", "change to the next pivot rule"),
	bind(PreviousRule, "R", "R", "rule", "change to the pivot rule before"),
	viewKey,
	bind(TogglePicture, "g", "g", "picture", "show or hide the picture"),
	bind(TurnLeft, "[", "[ ]", "turn", "turn a picture in three variables to the left"),
	bind(TurnRight, "]", "]", "turn", "turn it to the right"),
	bind(TiltUp, "{", "{ }", "tilt", "tilt it up"),
	bind(TiltDown, "}", "}", "tilt", "tilt it down"),
	bind(OpenCompare, "c", "c", "compare", "compare two rules from this step"),
	bind(ToggleDual, "D", "D", "dual", "show or hide the dual dictionary"),
	bind(ShowRanges, "w", "w", "what if", "at an optimum, show the shadow prices and the ranges"),
	bind(ShowBases, "b", "b", "all bases", "list every basic solution"),
	bind(UnitBasis, "B", "B", "ready basis", "start from the basis that the equalities hold"),
	bind(Edit, "e", "e", "edit", "change the problem"),
	bind(Save, "s", "s", "save", "save the run as a lesson"),
	bind(Export, "x", "x", "export", "export the run as a hand-out"),
	bind(OpenOptions, "o", "o", "options", "change the notation, the numbers or the theme"),
	bind(ShowProblem, "t", "t", "problem", "show the problem, and test the point against it"),
	bind(ShowExact, "#", "#", "exact", "show every rounded number on the board in full"),
	bind(ReadMore, "tab", "tab", "more", "read on, when an explanation does not fit"),
	bind(OpenLibrary, "L", "L", "library", "go to the library"),
	helpKey, quitKey,
})}

// Editor holds the editor's keys. Every other key goes to the text.
var Editor = Map{Name: "The editor", Bindings: []Binding{
	bind(Choose, "ctrl+s ctrl+r ctrl+enter f5", "ctrl+s", "solve it", "open the problem in the tutor"),
	bind(Undo, "ctrl+z ctrl+_", "ctrl+z", "undo", "undo"),
	bind(Redo, "ctrl+y ctrl+shift+z", "ctrl+y", "redo", "redo"),
	bind(Clear, "ctrl+x", "ctrl+x", "new", "start a new text; the library keeps the old one"),
	bind(Edit, "ctrl+o", "ctrl+o", "$EDITOR", "hand the text to your own editor"),
	backKey,
}}

// Algebra holds the keys of the screen that works out a pivot.
var Algebra = Map{Name: "The algebra of a pivot", Bindings: []Binding{
	bind(Next, "space n enter down j right pgdown", "space", "next line", "show the next line"),
	bind(Undo, "u up k left pgup", "u", "line before", "take a line back"),
	bind(End, "end", "end", "all", "show every line"),
	bind(Back, "esc a", "esc", "back", "go back"),
	quitKey,
}}

// Answer holds the keys that work while an answer is being typed.
var Answer = Map{Name: "Typing an answer", Bindings: []Binding{
	bind(Choose, "enter", "enter", "check", "check the answer"),
	bind(Hint, "tab ?", "tab", "show me", "show the answer in a drill, or give a hint in practice"),
	bind(Clear, "ctrl+u", "ctrl+u", "clear", "clear what has been typed"),
	backKey,
}}

// Practice holds the keys of an exercise.
var Practice = Map{Name: "Practice", Bindings: slices.Concat(boardKeys, []Binding{
	bind(Yes, "y", "y", "yes", "answer yes"),
	bind(No, "n", "n", "no", "answer no"),
	bind(Claim, "1 2 3 4 5", "1-5", "verdict", "say: optimal, unbounded, infeasible, Phase I is done, cycling"),
	hintKey,
	bind(ShowAlgebra, "a", "a", "algebra", "work the last pivot out, a line at a time"),
	viewKey,
	bind(Back, "esc", "esc", "back", "take back the entering variable, or end the round early"),
	helpKey, quitKey,
})}

// Compare holds the keys of the screen that compares two rules.
var Compare = Map{Name: "Comparing two rules", Bindings: slices.Concat(runKeys, []Binding{
	bind(NextRule, "r", "r R", "rules", "change the second rule"),
	bind(PreviousRule, "R", "R", "rule", "change the first rule"),
	bind(OpenRuleTable, "a", "a", "all rules", "show how every rule fares"),
	viewKey,
	bind(Back, "esc c", "esc", "back", "stop, or go back"),
	helpKey, quitKey,
})}

// RuleTable holds the keys of the table of rules.
var RuleTable = Map{Name: "The table of rules", Bindings: slices.Concat(listKeys[:2], []Binding{
	bind(Choose, "enter", "enter", "compare", "step through this rule beside the first"),
	backKey, quitKey,
})}

// Options holds the keys of the options screen.
var Options = Map{Name: "Options", Bindings: slices.Concat(listKeys[:2], []Binding{
	bind(Left, "left h", "←→", "change", "take the value before"),
	bind(Right, "right l space", "→", "next", "take the next value"),
	bind(Save, "s", "s", "keep my changes", "write what you have changed to your config file"),
	bind(Back, "esc enter o", "esc", "done", "go back"),
	quitKey,
})}

// Exporting holds the keys of the menu of export formats.
var Exporting = Map{Name: "Exporting", Bindings: slices.Concat(listKeys[:2], []Binding{
	bind(Choose, "enter", "enter", "choose", "choose this kind of file"),
	backKey, quitKey,
})}

// Confirm holds the keys that answer whether to replace a file.
var Confirm = Map{Name: "Replacing a file", Bindings: []Binding{
	bind(Choose, "y", "y", "replace", "replace the file"),
	bind(Back, "n esc", "n", "another name", "choose another name"),
}}

// Library holds the library's keys.
var Library = Map{Name: "The library", Bindings: slices.Concat(listKeys, []Binding{
	bind(Choose, "enter", "enter", "open", "open the problem"),
	bind(Filter, "/", "/", "filter", "filter by name, title or topic"),
	bind(Edit, "n e", "n", "new", "type or paste a new problem"),
	bind(OpenFile, "o", "o", "file", "open a file of your own"),
	bind(OpenPractice, "p", "p", "practice", "practise on new problems"),
	bind(Back, "esc", "esc", "back", "clear the filter, or go back"),
	helpKey, quitKey,
})}

// Typing holds the keys that work while a name is being typed.
var Typing = Map{Name: "Typing a name", Bindings: []Binding{
	bind(Up, "up", "↑↓", "move", "move up"),
	bind(Down, "down", "↓", "down", "move down"),
	bind(Complete, "tab", "tab", "complete", "complete the name of a file"),
	bind(Choose, "enter", "enter", "open", "accept"),
	backKey,
}}

// Reader holds the keys of a text that scrolls.
var Reader = Map{Name: "A page to read", Bindings: slices.Concat(listKeys, []Binding{
	bind(Left, "left h", "←→", "across", "scroll left"),
	bind(Right, "right l", "→", "right", "scroll right"),
	bind(Back, "esc enter ?", "esc", "back", "go back"),
	quitKey,
})}

// All returns every map, in the order of the manual.
func All() []Map {
	return []Map{
		Tutor, Library, Editor, Compare, RuleTable, Practice, Answer, Algebra,
		Options, Exporting, Typing, Confirm, Reader, Busy, Everywhere,
	}
}
