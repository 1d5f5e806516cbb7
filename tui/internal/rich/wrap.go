package rich

import (
	"iter"
	"slices"
	"strings"

	"pivot/themes"
)

// shortFormula is the width up to which a formula is kept on one line.
const shortFormula = 36

// A word is what stands between two spaces. It is placed by bytes, counted
// through all the spans of its line.
type word struct {
	from, to int
	width    int
	glued    bool // the space before it is inside mathematics
	newline  bool // a line break stands before it
}

// Wrap breaks t into lines no wider than width.
func (t Text) Wrap(width int, g themes.Glyphs) []Line {
	width = max(width, 2)
	whole := t.Line(g)
	rest := reel{line: whole}
	var lines []Line
	var line word // the words of the present line, as one
	for w := range keepFormulasWhole(words(whole), min(width, shortFormula)) {
		if w.newline || !line.isEmpty() && line.width+1+w.width > width {
			lines, line = append(lines, rest.piece(line.from, line.to)), word{}
		}
		if !line.isEmpty() {
			line = line.through(w)
			continue
		}
		for line = w; line.width > width; {
			head := rest.piece(line.from, line.to).head(width)
			lines, line.from = append(lines, head), line.from+head.bytes()
			line.width = rest.piece(line.from, line.to).Width()
		}
	}
	if !line.isEmpty() {
		lines = append(lines, rest.piece(line.from, line.to))
	}
	return lines
}

// head returns as much of a long word as goes on one line. A fraction is broken
// at its bar if it can be, so that neither of its numbers looks shorter than it is.
func (l Line) head(width int) Line {
	head := l.cut(width)
	last := &head[len(head)-1]
	if bar := strings.IndexByte(last.Text, '/'); last.Kind == Number && bar > 0 {
		last.Text = last.Text[:bar+1]
	}
	return head
}

func (w word) isEmpty() bool { return w.to == w.from }

// through returns w, a space and the next word, as one.
func (w word) through(next word) word {
	w.to, w.width = next.to, w.width+1+next.width
	return w
}

func words(l Line) iter.Seq[word] {
	return func(yield func(word) bool) {
		var w word
		for _, s := range l {
			for rest := s.Text; rest != ""; {
				end := strings.IndexAny(rest, " \n")
				if end < 0 {
					w.to, w.width = w.to+len(rest), w.width+cells(rest)
					break
				}
				if w.to, w.width = w.to+end, w.width+cells(rest[:end]); !yield(w) {
					return
				}
				w, rest = word{from: w.to + 1, to: w.to + 1, glued: s.Kind != Prose, newline: rest[end] == '\n'}, rest[end+1:]
			}
		}
		yield(w)
	}
}

// keepFormulasWhole joins words across the spaces inside mathematics, as long
// as the result stays short.
func keepFormulasWhole(all iter.Seq[word], limit int) iter.Seq[word] {
	return func(yield func(word) bool) {
		var last word
		for w := range all {
			switch {
			case w.from == 0:
				last = w
			case w.glued && !w.newline && last.width+1+w.width <= limit:
				last = last.through(w)
			case !yield(last):
				return
			default:
				last = w
			}
		}
		yield(last)
	}
}

// A reel gives out pieces of a line, from left to right.
type reel struct {
	line  Line
	start int // the byte at which what is left of the line begins
}

// piece returns the line between two bytes.
func (r *reel) piece(from, to int) Line {
	if from == to {
		return nil
	}
	for r.start+len(r.line[0].Text) <= from {
		r.start, r.line = r.start+len(r.line[0].Text), r.line[1:]
	}
	n, end := 0, r.start
	for ; end < to; n++ {
		end += len(r.line[n].Text)
	}
	piece := slices.Clone(r.line[:n])
	last := &piece[n-1].Text
	*last = (*last)[:len(*last)-(end-to)]
	piece[0].Text = piece[0].Text[from-r.start:]
	return piece
}

// Paragraphs wraps each text that is not empty, with gap blank lines between them.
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
