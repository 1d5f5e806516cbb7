package marking

import (
	"fmt"
	"slices"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// notices returns what had to be assumed, and what was not marked.
func (m *marker) notices() (notices []string) {
	if m.inferred {
		var meanings []rich.Text
		for _, v := range m.vars(m.isAdded) {
			if m.isMentioned(v) && loosely(m.names[v]) != loosely(m.columns[v].Name) {
				meanings = append(meanings, rich.Plain(m.names[v]+" as "+meaning(m.columns[v])))
			}
		}
		notices = append(notices, fmt.Sprintf("The added variables are not named as in the settings. The marking reads %s.", rich.List(meanings...)))
	}
	notices = append(notices, m.assumed...)
	switch lines := m.remarks(); {
	case len(lines) == 1:
		notices = append(notices, fmt.Sprintf("Line %d is taken for a remark, and is not marked.", lines[0]))
	case len(lines) > mostListed:
		notices = append(notices, fmt.Sprintf("%d lines between %d and %d are taken for remarks, and are not marked.", len(lines), lines[0], lines[len(lines)-1]))
	case len(lines) > 1:
		var numbers []rich.Text
		for _, n := range lines {
			numbers = append(numbers, rich.Int(n))
		}
		notices = append(notices, fmt.Sprintf("Lines %s are taken for remarks, and are not marked.", rich.List(numbers...)))
	}
	return notices
}

// mostListed keeps the remarks of a pasted solution from burying other notices.
const mostListed = 4

// remarks returns the lines that hold mathematics, but are not marked.
func (m *marker) remarks() (lines []int) {
	answered := map[int]bool{}
	if a := m.work.Answer; a != nil {
		answered[m.work.Line(a.At)] = true
		for _, t := range a.Values {
			answered[m.work.Line(t.At)] = true
		}
	}
	for _, at := range slices.Concat(m.work.Skipped, m.scraps) {
		if n := m.work.Line(at); !answered[n] {
			lines = append(lines, n)
		}
	}
	slices.Sort(lines)
	return lines
}

func (m *marker) missedAnswer() bool {
	isClosing := func(at int) bool { return at > m.page.at }
	return m.work.Answer == nil && (isClosing(m.work.LastRemark) || slices.ContainsFunc(m.scraps, isClosing))
}

func meaning(c engine.Column) string {
	if c.Row < 0 {
		return "the auxiliary variable"
	}
	role := map[engine.Role]string{engine.Slack: "slack", engine.Surplus: "surplus", engine.Artificial: "artificial"}[c.Role]
	return fmt.Sprintf("the %s of row %d", role, c.Row+1)
}
