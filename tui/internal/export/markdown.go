package export

import (
	"regexp"
	"strings"
	"sync"

	"pivot/themes"
	"pivot/tui/internal/export/spans"
	"pivot/tui/internal/rich"
)

// A markdownRenderer writes Markdown that both GitHub and Jupyter render. Boards
// are display mathematics. Formulas inside sentences are plain Unicode, since the
// two disagree on where inline mathematics starts and ends.
type markdownRenderer struct{ out *printer }

func (r *markdownRenderer) begin(title string) { r.out.print("# ", markdownText(oneLine(title)), "\n") }
func (r *markdownRenderer) end()               {}

func (r *markdownRenderer) section(heading rich.Text) {
	r.out.print("\n## ", markdownText(heading), "\n")
}

// blockMarker matches the start of a line that Markdown would take for a list item
// ("- ", "1. ") or for a heading's underline ("==="). Its second group is the
// character to escape.
var blockMarker = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`^(\d*)([-+=]|\b[.)])`) })

func (r *markdownRenderer) paragraph(t rich.Text) {
	var lines []string
	for line := range strings.Lines(markdownText(t)) {
		line = strings.TrimSpace(line)
		if line != "" {
			lines = append(lines, blockMarker().ReplaceAllString(line, `$1\$2`))
		}
	}
	if lines != nil {
		quote := when(isNote(t), "> ")
		r.out.print("\n", quote, strings.Join(lines, "<br>\n"+quote), "\n")
	}
}

func (r *markdownRenderer) answerArea(a answerArea) {
	if columns := len(a.tableHeader); columns > 0 {
		r.out.print("\n| ", strings.Join(mapSlice(a.tableHeader, markdownText), " | "), " |\n")
		r.out.print(strings.Repeat("|:-:", columns), "|\n")
		for range a.tableRows {
			r.out.print(strings.Repeat("| &emsp;&emsp; ", columns), "|\n")
		}
	}
	r.codeBlock(fieldLines(a, themes.Unicode))
}

// codeBlock writes lines verbatim, in a fence that is too long for any of them to close.
func (r *markdownRenderer) codeBlock(lines []rich.Line) {
	text := strings.Trim(strings.Join(mapSlice(lines, rich.Line.String), "\n"), "\n")
	fence := "```"
	for strings.Contains(text, fence) {
		fence += "`"
	}
	r.out.print("\n", fence, "text\n", text, "\n", fence, "\n")
}

// markdownEscaper escapes with HTML entities, because in Jupyter a backslash can
// start mathematics.
var markdownEscaper = strings.NewReplacer(
	"&", "&amp;", "<", "&lt;", ">", "&gt;", "*", "&#42;", "_", "&#95;", "`", "&#96;", "~", "&#126;",
	"[", "&#91;", "]", "&#93;", "|", "&#124;", "#", "&#35;", "\r", " ", rich.WideSpace, "&ensp;",

	// Mathematics, mentions and links are detected after entities are decoded, so
	// the character that starts one is also isolated in a <span>.
	"$", "<span>&#36;</span>", `\`, "<span>&#92;</span>",
	"@", "<span>@</span>", "://", "<span>:</span>//", "www.", "www<span>.</span>",
)

// emojiCode matches a short code such as :smile: in escaped text. Its first group
// is all but the opening colon.
var emojiCode = sync.OnceValue(func() *regexp.Regexp { return regexp.MustCompile(`:([a-z0-9+-]+(&#95;[a-z0-9]+)*:)`) })

// markdownText converts t to inline Markdown. Verdicts are bold, and colour is dropped.
func markdownText(t rich.Text) string {
	var b strings.Builder
	for run := range spans.ByRole(t) {
		bold := when(isVerdict(run), "**")
		b.WriteString(bold + strings.Join(mapSlice(run, markdownSpan), "") + bold)
	}
	return b.String()
}

func markdownSpan(s rich.Span) string {
	switch s.Kind {
	case rich.Subscript:
		return "<sub>" + markdownEscaper.Replace(s.Text) + "</sub>"
	case rich.Superscript:
		return "<sup>" + markdownEscaper.Replace(s.Text) + "</sup>"
	case rich.Name:
		subscripted := rich.Text{s}.Line(themes.Unicode)[0].Text // x₁₂ for x12
		return markdownEscaper.Replace(subscripted)
	}
	return emojiCode().ReplaceAllString(markdownEscaper.Replace(s.Text), "<span>:</span>$1")
}
