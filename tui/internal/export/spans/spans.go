package spans

import (
	"iter"
	"regexp"
	"sync"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Runs yields the stretches of t whose spans have the same key.
func Runs[K comparable](t rich.Text, key func(rich.Span) K) iter.Seq[rich.Text] {
	return func(yield func(rich.Text) bool) {
		start := 0
		for i := range t {
			if i+1 < len(t) && key(t[i+1]) == key(t[i]) {
				continue
			}
			if !yield(t[start : i+1]) {
				return
			}
			start = i + 1
		}
	}
}

// ByRole yields each stretch of t that has one role.
func ByRole(t rich.Text) iter.Seq[rich.Text] {
	return Runs(t, func(s rich.Span) themes.Role { return s.Role })
}

// ByMode yields the prose and the mathematics of t, turn about.
func ByMode(t rich.Text) iter.Seq[rich.Text] {
	return Runs(t, func(s rich.Span) bool { return s.Kind == rich.Prose })
}

// A Piece is some of a number, up to the end of a fraction if one follows.
type Piece struct{ Before, Over, Under string }

var fraction = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(\d+)/(\d+)`) })

// Fractions cuts a number, such as −3/5, after each fraction.
func Fractions(number string) (pieces []Piece) {
	at := 0
	for _, m := range fraction().FindAllStringSubmatchIndex(number, -1) {
		pieces, at = append(pieces, Piece{number[at:m[0]], number[m[2]:m[3]], number[m[4]:m[5]]}), m[1]
	}
	return append(pieces, Piece{Before: number[at:]})
}
