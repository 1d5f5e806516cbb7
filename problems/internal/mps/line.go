package mps

import (
	"iter"
	"strings"

	"pivot/problems/internal/dialect"
)

// A field is a piece of a line, with its offset in the file.
type field struct {
	text string
	pos  int
}

// A line is a header or a line of data.
type line struct {
	field
	section  section // that it opens or belongs to
	isHeader bool
}

// A section is the word of a header, in capitals.
type section string

const (
	name     section = "NAME"
	objSense section = "OBJSENSE"
	objName  section = "OBJNAME"
	rows     section = "ROWS"
	columns  section = "COLUMNS"
	rhs      section = "RHS"
	ranges   section = "RANGES"
	bounds   section = "BOUNDS"
	endData  section = "ENDATA"
)

// nonLinear names what a section holds, if no linear program has it.
func (s section) nonLinear() string {
	switch s {
	case "QUADOBJ", "QMATRIX", "QSECTION", "QCMATRIX", "QUADS", "HESSIAN":
		return "quadratic terms"
	case "SOS", "SETS":
		return "special ordered sets (SOS)"
	case "INDICATORS":
		return "indicator constraints"
	case "CSECTION":
		return "cones"
	case "GENCONS", "PWLOBJ":
		return "general and piecewise-linear constraints"
	}
	return ""
}

// Recognise says how far text is MPS, which the headers ROWS and COLUMNS prove.
func Recognise(text string) dialect.Evidence {
	if _, ok := margin(text); ok {
		return dialect.Proven
	}
	return dialect.Unlike
}

// margin returns how far the headers are indented, as they are in a file pasted
// from a manual.
func margin(text string) (width int, ok bool) {
	width = -1
	for l := range strings.Lines(text) {
		switch word := strings.TrimSpace(l); {
		case width < 0 && strings.EqualFold(word, string(rows)):
			width = strings.Index(l, word)
		case width >= 0 && strings.EqualFold(word, string(columns)):
			return width, true
		}
	}
	return max(width, 0), false
}

// lines yields the lines from an offset on, without blank ones and comments.
func lines(text string, start int) iter.Seq[line] {
	indent, _ := margin(text[start:])
	return func(yield func(line) bool) {
		var in section
		next := start
		for raw := range strings.Lines(text[start:]) {
			l := line{field: field{strings.TrimRight(raw, " \t\n"), next}}
			next += len(raw)
			for n := 0; n < indent && l.text != "" && isBlank(l.text[0]); n++ {
				l.text, l.pos = l.text[1:], l.pos+1
			}
			if l.text == "" || l.text[0] == '*' || strings.HasPrefix(strings.TrimSpace(l.text), "$ ") {
				continue
			}
			if s, ok := l.header(in); ok {
				in, l.isHeader = s, true
			}
			if l.section = in; !yield(l) {
				return
			}
		}
	}
}

// header returns the section that l opens. Data that has lost its indentation
// is told from a header by having more fields.
func (l line) header(in section) (section, bool) {
	if isBlank(l.text[0]) {
		return "", false
	}
	words := l.words(make([]field, 0, mostFields))
	s := section(strings.ToUpper(words[0].text))
	switch {
	case s == "OBJSENS":
		return objSense, true
	case s == name:
		return s, in == "" || in == objSense || in == objName
	case s == objSense, s == objName, s.nonLinear() != "":
		return s, len(words) <= 2 || s == "CSECTION"
	case s == rows, s == columns, s == rhs, s == ranges, s == bounds, s == endData:
		return s, len(words) == 1 || isComment(words[1].text)
	}
	return s, len(words) == 1 && in != objSense && in != objName
}

func isBlank(b byte) bool { return b == ' ' || b == '\t' }

func isComment(word string) bool { return word[0] == '$' || word[0] == '*' }

// mostFields is more than any line has, comments apart.
const mostFields = 7

// words appends to buf the first fields of l, split at blanks.
func (l line) words(buf []field) []field {
	for i := 0; i < len(l.text) && len(buf) < mostFields; i++ {
		start := i
		for i < len(l.text) && !isBlank(l.text[i]) {
			i++
		}
		if i > start {
			buf = append(buf, field{l.text[start:i], l.pos + start})
		}
	}
	return buf
}

// A card is the six fields of a line of data. Any may be empty.
type card struct {
	code, name field
	entries    [2]entry
}

// An entry names a row, or in BOUNDS a column, and gives a number.
type entry struct{ name, value field }

// fixed cuts l at the columns of fixed MPS, and reports whether it fits them.
func (l line) fixed() (c card, ok bool) {
	text := l.text
	if i := strings.Index(text, " $"); i == 13 || i == 38 || i > 3 && l.section == rows {
		text = text[:i]
	}
	fields := [...]*field{&c.code, &c.name, &c.entries[0].name, &c.entries[0].value, &c.entries[1].name, &c.entries[1].value}
	done := 0
	for i, span := range [...][2]int{{1, 3}, {4, 12}, {14, 22}, {24, 36}, {39, 47}, {49, 61}} {
		from, to := min(span[0], len(text)), min(span[1], len(text))
		if strings.TrimSpace(text[done:from]) != "" {
			return c, false
		}
		rest := strings.TrimLeft(text[from:to], " ")
		*fields[i], done = field{strings.TrimRight(rest, " "), l.pos + to - len(rest)}, to
	}
	return c, done == len(text) && !strings.Contains(text, "\t") && c.suits(l.section)
}

// suits reports whether c has the fields that its section needs. A short line
// of free MPS may lie within the columns by chance, but does not have them.
func (c card) suits(s section) bool {
	first, second := c.entries[0], c.entries[1]
	isPair := func(e entry) bool { return e.name.text != "" && dialect.IsNumber(e.value.text) }
	isEmpty := func(e entry) bool { return e.name.text == "" && e.value.text == "" }
	switch s {
	case rows:
		return c.code.text != "" && c.name.text != "" && isEmpty(first) && isEmpty(second)
	case bounds:
		return c.code.text != "" && isEmpty(second) && (isPair(first) || first.name.text != "" && first.value.text == "" && !needsValue(c.code.text))
	}
	return c.code.text == "" && isPair(first) && (isPair(second) || isEmpty(second))
}

// marker returns the word that follows 'MARKER' on l, if it is such a line.
func (l line) marker() (field, bool) {
	if l.section != columns || !strings.Contains(l.text, "MARKER") {
		return field{}, false
	}
	words := l.words(nil)
	for i := len(words) - 2; i >= 0; i-- {
		if w, next := words[i].text, words[i+1]; w == "'MARKER'" || w == "MARKER" && (next.text == "INTORG" || next.text == "INTEND") {
			return field{strings.Trim(next.text, "'"), next.pos}, true
		}
	}
	return field{}, false
}

// A layout is what a first look at a file shows.
type layout struct {
	fixed         bool // every line of data fits the columns of fixed MPS
	rows, columns int  // at least
}

// survey stops at the first line that is not fixed.
func survey(all iter.Seq[line]) (found layout) {
	var last string
	for l := range all {
		if _, isMarker := l.marker(); l.isHeader || isMarker {
			continue
		}
		switch l.section {
		case rows, columns, rhs, ranges, bounds:
			switch c, ok := l.fixed(); {
			case !ok:
				return found
			case l.section == rows:
				found.rows++
			case l.section == columns && c.name.text != last && c.name.text != "":
				found.columns, last = found.columns+1, c.name.text
			}
		}
	}
	found.fixed = true
	return found
}
