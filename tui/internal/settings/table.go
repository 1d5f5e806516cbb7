package settings

import (
	"cmp"
	"errors"
	"fmt"
	"slices"
	"strconv"
	"strings"
	"unicode"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/board"
	"pivot/tui/internal/explain"
)

// Settings is every choice that flags, a lesson and the config have made.
type Settings struct {
	Options      engine.Options
	Notation     board.Notation
	NotationName string // the notation that was named last
	Look         Look
	At           int // how many steps into the run the tutor opens
}

// A Look is how the terminal is drawn on.
type Look struct {
	Theme  themes.Name
	Glyphs themes.Glyphs
}

// Defaults returns the settings that apply when nothing is said.
func Defaults() Settings {
	s := Settings{Options: engine.Options{MaxPivots: 2_000_000}, Look: Look{Theme: themes.Auto}}
	notations[0].apply(&s)
	return s
}

// A Key names a setting, as a flag and in a file.
type Key string

// The keys that other code needs by name.
const (
	Notation Key = "notation"
	View     Key = "view"
	Numbers  Key = "numbers"
	Rule     Key = "rule"
	Ties     Key = "ties"
	Seed     Key = "seed"
	PhaseOne Key = "phase1"
	Method   Key = "method"
	Basis    Key = "basis"
	Pivots   Key = "pivots"
	Theme    Key = "theme"
	ASCII    Key = "ascii"

	slack           Key = "slack"
	artificial      Key = "artificial"
	dropArtificials Key = "drop-artificials"
	maxPivots       Key = "max-pivots"
	byRule          Key = "by-rule"
	at              Key = "at"
)

// A Setting is one row of the table.
type Setting struct {
	Key       Key
	Usage     string
	Choices   []string // the values that it takes, default first, if they are few
	Shape     string   // otherwise, a word for its value
	IsSwitch  bool     // a flag without a value
	IsList    bool
	SavedOnly bool // written by the tutor into a saved run, and no flag

	set func(s *Settings, value string) error // called once for each item of a list
	get func(s Settings) []string             // nil when there is nothing to say
}

// Table returns every setting. The notation comes first, because the others
// outrank it.
func Table() []Setting { return table }

var table = []Setting{
	notationSetting(),
	choice(View, "how a step is written", board.Views(), func(s *Settings) *board.View { return &s.Notation.View }),
	choice(Numbers, "how numbers are written", []board.Numbers{board.Fraction, board.Decimal}, func(s *Settings) *board.Numbers { return &s.Notation.Numbers }),
	choice(Rule, "the pivot rule", engine.Rules(), func(s *Settings) *engine.Rule { return &s.Options.Rule }),
	choice(Ties, "which row leaves on a tie", []engine.Ties{engine.BySubscript, engine.ByRow, engine.ByElement}, func(s *Settings) *engine.Ties { return &s.Options.Ties }),
	number(Seed, "the seed of whatever is random", 0, func(s *Settings) *uint64 { return &s.Options.Seed }),
	choice(PhaseOne, "how a feasible start is found", engine.PhaseOnes(), func(s *Settings) *engine.PhaseOne { return &s.Options.PhaseOne }),
	choice(Method, "the simplex method", []engine.Method{engine.Primal, engine.Dual}, func(s *Settings) *engine.Method { return &s.Options.Method }),
	stem(slack, "the name of slack variables; x continues the problem's numbering", func(s *Settings) *string { return &s.Options.Slack }),
	stem(artificial, "the name of artificial variables, or of the single auxiliary one", func(s *Settings) *string { return &s.Options.Artificial }),
	toggle(dropArtificials, "drop each artificial variable as it leaves the basis", false, true, func(s *Settings) *bool { return &s.Options.DropArtificials }),
	{
		Key: Basis, Usage: "start from this basis, as in x1,x4,x5", Shape: "names", IsList: true,
		set: func(s *Settings, name string) error { s.Options.Basis = append(s.Options.Basis, name); return nil },
		get: func(s Settings) []string { return s.Options.Basis },
	},
	{
		Key: Pivots, Usage: "make these enter:leave pivots first, as in x1:x5,x2:x6", Shape: "pairs", IsList: true,
		set: addPivot, get: pivots,
	},
	number(maxPivots, "stop after this many pivots", 1, func(s *Settings) *int { return &s.Options.MaxPivots }),
	choice(Theme, "the colours", themes.Names(), func(s *Settings) *themes.Name { return &s.Look.Theme }),
	toggle(ASCII, "draw with plain ASCII only", themes.Unicode, themes.ASCII, func(s *Settings) *themes.Glyphs { return &s.Look.Glyphs }),
	savedOnly(number(byRule, "how many of the last pivots the rule chose", 0, func(s *Settings) *int { return &s.Options.Ruled })),
	savedOnly(number(at, "how many steps into the run the tutor opens", 0, func(s *Settings) *int { return &s.At })),
}

// Find returns the setting with a key.
func Find(key Key) (Setting, bool) {
	i := slices.IndexFunc(table, func(s Setting) bool { return s.Key == key })
	if i < 0 {
		return Setting{}, false
	}
	return table[i], true
}

// In returns the setting's value in s, as it would be typed.
func (x Setting) In(s Settings) string { return strings.Join(x.get(s), ",") }

// About says in a sentence or two what the setting's value in s means.
func (x Setting) About(s Settings) string {
	if x.Key == Notation {
		return notations[slices.Index(x.Choices, s.NotationName)].about
	}
	return strings.TrimSpace(explain.Capitalize(x.Usage) + ". " + meanings[x.Key][x.In(s)])
}

// meanings explains the values whose names do not.
var meanings = map[Key]map[string]string{
	Numbers: {"decimal": "A decimal that does not end is rounded, and marked so."},
	Ties:    {"subscript": "The lowest subscript.", "top": "The top row.", "largest": "The largest pivot element."},
	PhaseOne: {
		"needed": "An artificial variable goes into each row that has no slack to start with.",
		"all":    "An artificial variable goes into every row.",
		"single": "One auxiliary variable is subtracted from every row.",
		"bigm":   "In one phase, with each artificial variable costing M.",
		"dual":   "By dual simplex pivots, with every cost set to 1.",
	},
	Method: {"dual": "The row is chosen first, and then the column. It needs a start at which no variable improves the objective."},
	Theme:  {"auto": "Dark or light, to suit the terminal.", "high-contrast": "For a projector.", "colorblind": "Red is never set against green."},
}

func oneOf(choices []string) error {
	last := len(choices) - 1
	return fmt.Errorf("use %s or %s", strings.Join(choices[:last], ", "), choices[last])
}

func choice[T interface {
	comparable
	fmt.Stringer
}](key Key, usage string, values []T, field func(*Settings) *T) Setting {
	names := make([]string, len(values))
	for i, v := range values {
		names[i] = v.String()
	}
	return Setting{
		Key: key, Usage: usage, Choices: names,
		set: func(s *Settings, value string) error {
			i := slices.Index(names, strings.ToLower(value))
			if i < 0 {
				return oneOf(names)
			}
			*field(s) = values[i]
			return nil
		},
		get: func(s Settings) []string { return []string{(*field(&s)).String()} },
	}
}

func toggle[T bool | themes.Glyphs](key Key, usage string, off, on T, field func(*Settings) *T) Setting {
	return Setting{
		Key: key, Usage: usage, Choices: []string{"false", "true"}, IsSwitch: true,
		set: func(s *Settings, value string) error {
			switch strings.ToLower(value) {
			case "true", "yes", "on":
				*field(s) = on
			case "false", "no", "off":
				*field(s) = off
			default:
				return oneOf([]string{"true", "false"})
			}
			return nil
		},
		get: func(s Settings) []string { return []string{strconv.FormatBool(*field(&s) == on)} },
	}
}

func number[T int | uint64](key Key, usage string, least T, field func(*Settings) *T) Setting {
	return Setting{
		Key: key, Usage: usage, Shape: "number",
		set: func(s *Settings, value string) error {
			n, err := strconv.ParseUint(value, 10, 64)
			if err != nil || T(n) < least {
				return fmt.Errorf("use a whole number from %d up", least)
			}
			*field(s) = T(n)
			return nil
		},
		get: func(s Settings) []string { return []string{fmt.Sprint(*field(&s))} },
	}
}

func stem(key Key, usage string, field func(*Settings) *string) Setting {
	return Setting{
		Key: key, Usage: usage, Shape: "name",
		set: func(s *Settings, value string) error {
			letters := strings.TrimRight(value, "0123456789")
			if letters == "" || len(value) > 32 || strings.ContainsFunc(letters, func(r rune) bool { return !unicode.IsLetter(r) }) {
				return errors.New("use a letter or a short word, such as s, w or x")
			}
			*field(s) = value
			return nil
		},
		get: func(s Settings) []string { return strings.Fields(*field(&s)) },
	}
}

func savedOnly(s Setting) Setting {
	s.SavedOnly = true
	return s
}

// noRow stands for the leaving variable of a ray.
const noRow = "-"

func addPivot(s *Settings, pair string) error {
	enter, leave, _ := strings.Cut(pair, ":")
	if enter, leave = strings.TrimSpace(enter), strings.TrimSpace(leave); enter == "" || leave == "" {
		return errors.New("write each pivot as enter:leave, as in x1:s2")
	}
	if leave == noRow {
		leave = ""
	}
	s.Options.Script = append(s.Options.Script, engine.Exchange{Enter: enter, Leave: leave})
	return nil
}

func pivots(s Settings) (pairs []string) {
	for _, x := range s.Options.Script {
		pairs = append(pairs, x.Enter+":"+cmp.Or(x.Leave, noRow))
	}
	return pairs
}
