package rich

import (
	"slices"
	"strconv"
	"strings"

	"pivot/themes"
)

// A Kind says how a span is to be set.
type Kind uint8

// The kinds of span. All but Prose are mathematics.
const (
	Prose       Kind = iota
	Name             // a variable's plain name, as "x12"
	Number           // as "−3/5", "0.6" or "≈0.333"
	Operator         // signs, relations, brackets and the spaces between them
	Subscript        // of the span before, as the B of x_B
	Superscript      // T or *
)

// A Target is what a click on a span means. Its zero value means nothing.
type Target struct {
	Index int32
	Other int32 // for a Cell, the row; Index is then the column
	Part  Part
}

// ItemAt returns the target of the i'th item of a list or a timeline.
func ItemAt(i int) Target { return Target{Part: Item, Index: int32(i)} }

// A Part is a kind of thing that can be clicked.
type Part uint8

// The parts of a screen.
const (
	Nothing Part = iota
	Column       // Index is its variable
	Row          // Index is its variable
	Cell
	Item // of a list or a timeline
)

// A Span is a run of text of one kind.
type Span struct {
	Kind   Kind
	Role   themes.Role
	Target Target
	Text   string
}

// A Text is a paragraph, or any part of one.
type Text []Span

// Plain returns s as prose, whatever it holds.
func Plain(s string) Text {
	if s == "" {
		return nil
	}
	return Text{{Kind: Prose, Text: s}}
}

// Var returns the name of a variable.
func Var(name string) Text { return Text{{Kind: Name, Text: name}} }

// Op returns operators, with any spaces around them.
func Op(s string) Text { return Text{{Kind: Operator, Text: s}} }

// WideSpace is the operator that parts the entries of a row vector.
const WideSpace = "\u2002"

// Sub returns a subscript.
func Sub(s string) Text { return Text{{Kind: Subscript, Text: s}} }

// Sup returns a superscript.
func Sup(s string) Text { return Text{{Kind: Superscript, Text: s}} }

// Int returns a count.
func Int(n int) Text { return Plain(strconv.Itoa(n)) }

// Key returns the name of a key to press.
func Key(name string) Text { return Plain(name).As(themes.Key) }

// Count returns n with a noun that takes an s in the plural.
func Count(n int, noun string) Text {
	if n != 1 {
		noun += "s"
	}
	return Plain(strconv.Itoa(n) + " " + noun)
}

// Format fills each {} of a template with the next text. A stretch of the
// template that holds only operators and digits is set as mathematics.
func Format(template string, texts ...Text) Text {
	size := spans(texts)
	for piece := range strings.SplitSeq(template, "{}") {
		size += min(len(piece), 1)
	}
	said, i := slices.Grow(Text(nil), size), -1
	for piece := range strings.SplitSeq(template, "{}") {
		if i >= 0 {
			said = append(said, texts[i]...)
		}
		switch i++; {
		case piece == "":
		case strings.Trim(piece, " =≤≥<>+−×÷·/()0123456789") == "" && strings.Trim(piece, " ()") != "":
			said = append(said, Op(piece)...)
		default:
			said = append(said, Plain(piece)...)
		}
	}
	return said
}

func spans(texts []Text) (n int) {
	for _, t := range texts {
		n += len(t)
	}
	return n
}

// Cat returns the texts one after another.
func Cat(texts ...Text) Text { return slices.Concat(texts...) }

// Join returns the texts that are not empty, with a separator between them.
func Join(separator Text, texts ...Text) Text {
	size := spans(texts)
	if size == 0 {
		return nil
	}
	joined := make(Text, 0, size+len(separator)*(len(texts)-1))
	for _, t := range texts {
		if len(joined) > 0 && len(t) > 0 {
			joined = append(joined, separator...)
		}
		joined = append(joined, t...)
	}
	return joined
}

// Sentences returns a paragraph.
func Sentences(texts ...Text) Text { return Join(Plain(" "), texts...) }

// MaxListed is the most items that a sentence lists before it says "and 7 more".
const MaxListed = 8

// List returns "a", "a and b" or "a, b and c".
func List(items ...Text) Text {
	if len(items) > MaxListed {
		items = append(slices.Clone(items[:MaxListed-1]), Format("{} more", Int(len(items)-MaxListed+1)))
	}
	if len(items) < 2 {
		return Cat(items...)
	}
	last := len(items) - 1
	return Format("{} and {}", Join(Plain(", "), items[:last]...), items[last])
}

// As returns t with a role for each span that has none yet.
func (t Text) As(role themes.Role) Text {
	t = slices.Clone(t)
	for i := range t {
		if t[i].Role == themes.Plain {
			t[i].Role = role
		}
	}
	return t
}

// For returns t as something to click on.
func (t Text) For(target Target) Text {
	t = slices.Clone(t)
	for i := range t {
		t[i].Target = target
	}
	return t
}

// IsRounded reports whether t holds a number that is not exact, in either set of glyphs.
func (t Text) IsRounded() bool {
	return slices.ContainsFunc(t, func(s Span) bool { return s.Kind == Number && strings.ContainsAny(s.Text, "≈~") })
}

// String returns t with plain names, as a file or a program would want it.
func (t Text) String() string { return t.Line(themes.ASCII).String() }

// SplitName parts a name such as x12 into its stem and its subscript. A name
// of any other shape is all stem.
func SplitName(name string) (stem, subscript string) {
	stem = strings.TrimRight(name, "0123456789")
	if stem == "" || strings.ContainsAny(stem, "0123456789_.,([") {
		return name, ""
	}
	return stem, name[len(stem):]
}
