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
		{formula, 40, []string{"so x₁₂ = y holds"}},
		{formula, 8, []string{"so", "x₁₂ = y", "holds"}},
		{Plain("abcdefgh ij"), 3, []string{"abc", "def", "gh", "ij"}},
		{Plain("one\ntwo"), 20, []string{"one", "two"}},
		{Plain("日本語"), 3, []string{"日", "本", "語"}},
		{Text{{Kind: Number, Text: "1234/56789"}}, 8, []string{"1234/", "56789"}},
		{Text{{Kind: Number, Text: "1234/56789"}}, 3, []string{"123", "4/", "567", "89"}},
		{Plain("a  b\n\nc"), 20, []string{"a  b", "", "c"}},
		{nil, 10, nil},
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
	ink := strings.NewReplacer(" ", "", "\n", "").Replace
	rapid.Check(t, func(t *rapid.T) {
		text, width := Text(rapid.SliceOf(span).Draw(t, "spans")), rapid.IntRange(2, 12).Draw(t, "width")
		var got strings.Builder
		for _, l := range text.Wrap(width, themes.Unicode) {
			if got.WriteString(l.String()); l.Width() > width {
				t.Fatalf("%q is wider than %d", l.String(), width)
			}
		}
		if want := ink(Line(text).String()); ink(got.String()) != want {
			t.Fatalf("got %q, want %q", ink(got.String()), want)
		}
	})
}

func TestAUsersWordsAreNoTemplate(t *testing.T) {
	if got := Format("{} and {}", Plain("{}"), Var("a{}")).String(); got != "{} and a{}" {
		t.Errorf("got %q", got)
	}
}

func TestClicksFindTheirTarget(t *testing.T) {
	target := Target{Part: Item, Index: 3}
	line := Cat(Plain("日 "), Var("x1").For(target), Plain("!")).Line(themes.Unicode)
	for x, want := range []Target{{}, {}, {}, target, target, {}, {}} {
		if got := line.At(x); got != want {
			t.Errorf("cell %d: got %v, want %v", x, got, want)
		}
	}
}
