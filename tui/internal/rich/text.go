package rich

import (
	"slices"
	"strconv"
	"strings"

	"pivot/themes"
)

// A Text is a paragraph, or any part of one.
type Text []Span

// A Span is a piece of text with one kind, one role and one target.
type Span struct {
	Kind   Kind
	Role   themes.Role // selects the colour
	Target Target      // what a click on the span selects
	Text   string
}

// A Kind says what a span contains, and so how it is typeset.
type Kind uint8

// The kinds of span. All but Prose are typeset as mathematics.
const (
	Prose       Kind = iota
	Name             // a variable's name as it is typed, such as "x12"
	Number           // such as "−3/5", "0.6" or "≈0.333"
	Operator         // signs, relations, brackets and the spaces between them
	Subscript        // attached to the span before, like the B of x_B
	Superscript      // T or *, attached to the span before
)

// WideSpace is the operator that separates the entries of a row vector.
const WideSpace = "\u2002"

// Plain returns s as prose. No character in s has a special meaning.
func Plain(s string) Text {
	if s == "" {
		return nil
	}
	return Text{{Kind: Prose, Text: s}}
}

// Var returns the name of a variable.
func Var(name string) Text { return Text{{Kind: Name, Text: name}} }

// Op returns s, which holds operators and any spaces around them, as mathematics.
func Op(s string) Text { return Text{{Kind: Operator, Text: s}} }

// Sub returns a subscript.
func Sub(s string) Text { return Text{{Kind: Subscript, Text: s}} }

// Sup returns a superscript.
func Sup(s string) Text { return Text{{Kind: Superscript, Text: s}} }

// Int returns n as prose. It is for counts, and not for the numbers of a problem.
func Int(n int) Text { return Plain(strconv.Itoa(n)) }

// Key returns the name of a keyboard key, highlighted as one.
func Key(name string) Text { return Plain(name).As(themes.Key) }

// Count returns "1 pivot" or "3 pivots". The noun must form its plural with an s.
func Count(n int, noun string) Text {
	if n != 1 {
		noun += "s"
	}
	return Plain(strconv.Itoa(n) + " " + noun)
}

// As returns a copy of t in which each span that has no role takes the given one.
func (t Text) As(role themes.Role) Text {
	t = slices.Clone(t)
	for i := range t {
		if t[i].Role == themes.Plain {
			t[i].Role = role
		}
	}
	return t
}

// IsRounded reports whether t contains a number that is marked as approximate:
// with ≈, or with ~ once it has been converted to ASCII.
func (t Text) IsRounded() bool {
	return slices.ContainsFunc(t, func(s Span) bool { return s.Kind == Number && strings.ContainsAny(s.Text, "≈~") })
}

// String returns t with ASCII symbols and names as they are typed ("x12 <= 3"),
// for a file or another program.
func (t Text) String() string { return t.Line(themes.ASCII).String() }

const digits = "0123456789"

// IsDigits reports whether s contains nothing but the digits 0 to 9.
func IsDigits(s string) bool { return strings.Trim(s, digits) == "" }

// SplitName splits a name such as x12 into its stem, x, and its subscript, 12.
// A name of any other form, such as x1a2 or x_1, is all stem.
func SplitName(name string) (stem, subscript string) {
	stem = strings.TrimRight(name, digits)
	if stem == "" || strings.ContainsAny(stem, digits+"_.,([") {
		return name, ""
	}
	return stem, name[len(stem):]
}
