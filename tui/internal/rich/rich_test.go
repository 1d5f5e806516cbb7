package rich

import (
	"slices"
	"strings"
	"testing"

	"pgregory.net/rapid"

	"pivot/themes"
)

func TestWrap(t *testing.T) {
	formula := Format("so {} = {} holds", Var("x12"), Var("y"))
	for _, c := range []struct {
		text  Text
		width int
		want  []string
	}{
		{text: formula, width: 40, want: []string{"so x₁₂ = y holds"}},
		{text: formula, width: 8, want: []string{"so", "x₁₂ = y", "holds"}},
		{text: Plain("abcdefgh ij"), width: 3, want: []string{"abc", "def", "gh", "ij"}},
		{text: Plain("one\ntwo"), width: 20, want: []string{"one", "two"}},
		{text: Plain("日本語"), width: 3, want: []string{"日", "本", "語"}},
		{text: Text{{Kind: Number, Text: "1234/56789"}}, width: 8, want: []string{"1234/", "56789"}},
		{text: Text{{Kind: Number, Text: "1234/56789"}}, width: 3, want: []string{"123", "4/", "567", "89"}},
		{text: Plain("a  b\n\nc"), width: 20, want: []string{"a  b", "", "c"}},
		{text: nil, width: 10, want: nil},
	} {
		var got []string
		for _, l := range c.text.Wrap(c.width, themes.Unicode) {
			got = append(got, l.String())
		}
		if !slices.Equal(got, c.want) {
			t.Errorf("%q at %d: got %q, want %q", c.text, c.width, got, c.want)
		}
	}
}

func TestWrapLosesOnlySpaces(t *testing.T) {
	letters := rapid.StringOfN(rapid.SampledFrom([]rune("ab1/  \n日−\u0304🙂")), 0, 20, -1)
	span := rapid.Custom(func(t *rapid.T) Span {
		return Span{Kind: rapid.SampledFrom([]Kind{Prose, Number, Operator}).Draw(t, "kind"), Text: letters.Draw(t, "text")}
	})
	withoutSpaces := strings.NewReplacer(" ", "", "\n", "").Replace
	rapid.Check(t, func(t *rapid.T) {
		text := Text(rapid.SliceOf(span).Draw(t, "spans"))
		width := rapid.IntRange(2, 12).Draw(t, "width")
		var got strings.Builder
		for _, l := range text.Wrap(width, themes.Unicode) {
			got.WriteString(l.String())
			if l.Width() > width {
				t.Fatalf("%q is wider than %d", l.String(), width)
			}
		}
		if want := withoutSpaces(Line(text).String()); withoutSpaces(got.String()) != want {
			t.Fatalf("got %q, want %q", withoutSpaces(got.String()), want)
		}
	})
}

func TestFormatIgnoresPlaceholdersInArguments(t *testing.T) {
	if got := Format("{} and {}", Plain("{}"), Var("a{}")).String(); got != "{} and a{}" {
		t.Errorf("got %q", got)
	}
}

func TestAtReturnsTheTargetUnderACell(t *testing.T) {
	target := Target{Kind: Item, Index: 3}
	line := Concat(Plain("日 "), Var("x1").WithTarget(target), Plain("!")).Line(themes.Unicode)
	for x, want := range []Target{{}, {}, {}, target, target, {}, {}} {
		if got := line.TargetAt(x); got != want {
			t.Errorf("cell %d: got %v, want %v", x, got, want)
		}
	}
}
