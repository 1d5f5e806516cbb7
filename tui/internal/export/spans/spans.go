package spans

import (
	"iter"
	"regexp"
	"sync"

	"pivot/themes"
	"pivot/tui/internal/rich"
)

// Runs splits t into maximal runs of consecutive spans that have the same key.
// No run is empty.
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

// ByRole splits t into runs that each have one role, and so one colour.
func ByRole(t rich.Text) iter.Seq[rich.Text] {
	return Runs(t, func(s rich.Span) themes.Role { return s.Role })
}

// ByMode splits t into alternating runs of prose and of mathematics, which
// correspond to TeX's text mode and math mode.
func ByMode(t rich.Text) iter.Seq[rich.Text] { return Runs(t, IsProse) }

// IsProse reports whether s is prose, and not mathematics.
func IsProse(s rich.Span) bool { return s.Kind == rich.Prose }

// A NumberPart is a fraction with the text before it, such as a sign. The last
// part of a number has only that text.
type NumberPart struct{ Prefix, Numerator, Denominator string }

// HasFraction reports whether a fraction follows p's prefix.
func (p NumberPart) HasFraction() bool { return p.Numerator != "" }

var fractionPattern = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`(\d+)/(\d+)`) })

// SplitFractions splits a number after each fraction, so that the fractions can
// be stacked. It splits "−3/5" into {"−", "3", "5"} and an empty last part.
func SplitFractions(number string) []NumberPart {
	var parts []NumberPart
	end := 0 // of the previous fraction
	for _, match := range fractionPattern().FindAllStringSubmatchIndex(number, -1) {
		parts = append(parts, NumberPart{
			Prefix:      number[end:match[0]],
			Numerator:   number[match[2]:match[3]],
			Denominator: number[match[4]:match[5]],
		})
		end = match[1]
	}
	return append(parts, NumberPart{Prefix: number[end:]})
}
