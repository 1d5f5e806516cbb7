package problems

import (
	"fmt"
	"slices"
	"strings"

	"go.yaml.in/yaml/v4"

	"pivot/problems/internal/source"
)

// A keyComment is the comments that stand with one key of the front matter.
type keyComment struct {
	key    string   // as in "title", or "notes/1" for a note
	above  []string // whole lines, each starting with #
	beside string
}

// commentsOf returns the comments of some entries, in order. A note keeps its own
// comments. Any other comment inside or under an entry counts as above its key.
func commentsOf(entries []entry, prefix string) []keyComment {
	var all []keyComment
	for _, e := range entries {
		c := keyComment{key: prefix + e.key.Value}
		c.beside = strings.Join(commentLines(e.key.LineComment, e.value.LineComment), " ")
		c.above = commentLines(e.key.HeadComment, e.key.FootComment, e.value.HeadComment, e.value.FootComment)
		var notes []keyComment
		if e.value.Kind == yaml.MappingNode {
			notes = commentsOf(entriesOf(e.value), c.key+"/")
		} else {
			for _, item := range e.value.Content {
				c.above = append(c.above, commentLines(item.HeadComment, item.LineComment, item.FootComment)...)
			}
		}
		all = append(append(all, c), notes...)
	}
	return all
}

// commentLines splits comments into lines, without the blank ones.
func commentLines(comments ...string) []string {
	var lines []string
	for line := range strings.Lines(strings.Join(comments, "\n")) {
		if line = strings.TrimSpace(source.CleanLine(line)); strings.HasPrefix(line, "#") {
			lines = append(lines, line)
		}
	}
	return lines
}

// A frontMatterWriter writes lines of front matter with the comments that their keys had.
type frontMatterWriter struct {
	text     []byte
	comments []keyComment // not written yet
}

// line writes the line for a key.
func (w *frontMatterWriter) line(key, indent, line string) {
	var c keyComment
	if i := slices.IndexFunc(w.comments, func(c keyComment) bool { return c.key == key }); i >= 0 {
		c = w.comments[i]
		w.comments = slices.Concat(w.comments[:i], w.comments[i+1:])
	}
	for _, above := range c.above {
		w.text = fmt.Appendf(w.text, "%s%s\n", indent, above)
	}
	w.text = fmt.Appendf(w.text, "%s%s\n", indent, strings.TrimSpace(line+" "+c.beside))
}

// remainingComments writes the comments whose keys were not written.
func (w *frontMatterWriter) remainingComments() {
	for _, c := range w.comments {
		for _, line := range commentLines(strings.Join(c.above, "\n"), c.beside) {
			w.text = fmt.Appendf(w.text, "%s\n", line)
		}
	}
}
