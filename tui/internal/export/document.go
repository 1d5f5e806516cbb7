package export

import (
	"bufio"
	"io"
	"iter"

	"pivot/engine"
	"pivot/tui/internal/settings"
)

// A Document is a run to export, with the options for doing so.
type Document struct {
	Plan settings.Plan

	// Steps must yield at least one step. If the last has no final status, the run
	// is reported as stopped.
	Steps iter.Seq[engine.Step]

	Summary     bool // omit the steps, and give only the problem and the result
	Sensitivity bool // add shadow prices, reduced costs and ranges, if the run ends at an optimum
	Worksheet   bool // leave the steps blank for a student to fill in; JSON ignores it
	Fragment    bool // write LaTeX without a preamble, for \input; the other formats ignore it
}

// Write writes the document to w in the given format.
func (d Document) Write(w io.Writer, f Format) error {
	out := newPrinter(w)
	switch {
	case f == JSON:
		d.writeJSON(out)
	case d.Worksheet:
		d.writeWorksheet(d.newRenderer(f, out))
	default:
		d.writeSolution(d.newRenderer(f, out), out)
	}
	return out.Flush()
}

// A printer is a buffered writer whose callers need not check each write, since
// Flush returns the first error.
type printer struct {
	*bufio.Writer
	failed bool // a write has failed, so there is no point in computing more steps
}

func newPrinter(w io.Writer) *printer { return &printer{Writer: bufio.NewWriter(w)} }

// print writes the strings, with nothing between them.
func (p *printer) print(texts ...string) {
	for _, s := range texts {
		if _, err := p.WriteString(s); err != nil {
			p.failed = true
		}
	}
}
