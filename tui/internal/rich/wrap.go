package rich

import (
	"iter"
	"slices"
	"strings"

	"pivot/themes"
)

// maxUnbrokenFormula is the width up to which a formula is kept on one line.
const maxUnbrokenFormula = 36

// Paragraphs wraps each text, and puts gap blank lines between them. It skips
// empty texts.
func Paragraphs(texts []Text, width, gap int, g themes.Glyphs) []Line {
	var lines []Line
	for _, t := range texts {
		if len(t) > 0 && len(lines) > 0 {
			lines = append(lines, make([]Line, gap)...)
		}
		lines = append(lines, t.Wrap(width, g)...)
	}
	return lines
}

// Wrap breaks t into lines no wider than width. It is the greedy algorithm: each
// line takes as many words as fit. A short formula counts as one word, a newline
// always ends a line, and a word that is wider than a line is split.
func (t Text) Wrap(width int, g themes.Glyphs) []Line {
	width = max(width, 2) // the widest character must fit
	unwrapped := t.Line(g)
	source := slicer{rest: unwrapped}
	var lines []Line
	var current word // the words on the line being filled, joined into one
	for next := range joinFormulas(words(unwrapped), min(width, maxUnbrokenFormula)) {
		overflows := !current.isEmpty() && current.joinedWidth(next) > width
		if next.after == newline || overflows {
			lines = append(lines, source.slice(current.start, current.end))
			current = word{}
		}
		if !current.isEmpty() {
			current = current.join(next)
			continue
		}
		// The word starts a line. While it is too wide, split a line off its front.
		current = next
		for current.width > width {
			prefix := splitLongWord(source.slice(current.start, current.end), width)
			lines = append(lines, prefix)
			current.start += prefix.byteLen()
			current.width = source.slice(current.start, current.end).Width()
		}
	}
	if !current.isEmpty() {
		lines = append(lines, source.slice(current.start, current.end))
	}
	return lines
}

// splitLongWord returns the prefix of a word that goes on one line. A fraction
// is split after its slash if possible, so that its numerator and denominator
// stay whole and are not misread.
func splitLongWord(long Line, width int) Line {
	prefix := long.truncate(width)
	last := &prefix[len(prefix)-1]
	if slash := strings.IndexByte(last.Text, '/'); last.Kind == Number && slash > 0 {
		last.Text = last.Text[:slash+1]
	}
	return prefix
}

// A word is the text between two separators, which are spaces or newlines. It
// may cross spans, so it is held as byte offsets into the concatenation of a
// line's spans. Two separators in a row have an empty word between them.
type word struct {
	start, end int
	width      int       // in cells
	after      separator // the one before the word
}

// A separator says whether a line may be broken between two words.
type separator uint8

const (
	proseSpace   separator = iota // it may
	formulaSpace                  // only if the formula is long
	newline                       // it must
)

// separatorOf classifies c, a space or a newline in a span of the given kind.
func separatorOf(c byte, kind Kind) separator {
	switch {
	case c == '\n':
		return newline
	case kind == Prose:
		return proseSpace
	}
	return formulaSpace
}

func (w word) isEmpty() bool { return w.end == w.start }

// joinedWidth returns the width of w, a space and next.
func (w word) joinedWidth(next word) int { return w.width + 1 + next.width }

// join returns w, a space and next as one word.
func (w word) join(next word) word {
	w.end = next.end
	w.width = w.joinedWidth(next)
	return w
}

// words yields the words of l from left to right.
func words(l Line) iter.Seq[word] {
	return func(yield func(word) bool) {
		var w word
		for _, s := range l {
			rest := s.Text
			for rest != "" {
				i := strings.IndexAny(rest, " \n")
				if i < 0 {
					// The word may continue in the next span.
					w.end += len(rest)
					w.width += stringWidth(rest)
					break
				}
				w.end += i
				w.width += stringWidth(rest[:i])
				if !yield(w) {
					return
				}
				w = word{start: w.end + 1, end: w.end + 1, after: separatorOf(rest[i], s.Kind)}
				rest = rest[i+1:]
			}
		}
		yield(w)
	}
}

// joinFormulas joins words across the spaces inside a formula, as long as the
// result is no wider than maxWidth. It passes other words through unchanged.
func joinFormulas(all iter.Seq[word], maxWidth int) iter.Seq[word] {
	return func(yield func(word) bool) {
		var pending word // held back, since the next word may join it
		for w := range all {
			switch {
			case w.start == 0: // the first word
				pending = w
			case w.after == formulaSpace && pending.joinedWidth(w) <= maxWidth:
				pending = pending.join(w)
			default:
				if !yield(pending) {
					return
				}
				pending = w
			}
		}
		yield(pending)
	}
}

// A slicer copies byte ranges out of a line. It drops the spans that it has
// passed, so that wrapping takes linear time. A range must therefore not start
// before the previous one did.
type slicer struct {
	rest   Line // the spans that have not been passed
	offset int  // the byte offset at which rest begins
}

// slice returns a copy of the line from byte start up to byte end.
func (s *slicer) slice(start, end int) Line {
	if start == end {
		return nil
	}
	// Drop the spans before the range.
	for s.offset+len(s.rest[0].Text) <= start {
		s.offset += len(s.rest[0].Text)
		s.rest = s.rest[1:]
	}
	// Copy the spans that overlap the range.
	count := 0
	spansEnd := s.offset
	for spansEnd < end {
		spansEnd += len(s.rest[count].Text)
		count++
	}
	spans := slices.Clone(s.rest[:count])

	// Trim the last and the first of them, which may be the same span.
	first, last := &spans[0], &spans[count-1]
	last.Text = last.Text[:len(last.Text)-(spansEnd-end)]
	first.Text = first.Text[start-s.offset:]
	return spans
}
