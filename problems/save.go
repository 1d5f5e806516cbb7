package problems

import (
	"fmt"
	"maps"
	"slices"
	"strconv"
	"strings"

	"pivot/problems/internal/source"
)

// Bytes returns the lesson file, from which [Read] gives the same lesson. The
// problem is l.Text; only if that is empty is l.Problem written out. The comments
// of the front matter are kept.
func (l *Lesson) Bytes() []byte {
	w := frontMatterWriter{text: []byte(fence + "\n"), comments: l.comments}
	w.line("format", "", fmt.Sprint("format: ", latestVersion))
	for _, field := range []struct{ key, text string }{{formatKey, string(l.named)}, {"title", l.Title}, {"topic", l.Topic}, {"about", l.About}} {
		if field.text != "" {
			w.line(field.key, "", field.key+": "+yamlScalar(field.text))
		}
	}
	for _, s := range l.Settings {
		w.line(s.Key, "", yamlScalar(s.Key)+": "+yamlValues(s.Values))
	}
	if len(l.Notes) > 0 {
		w.line("notes", "", "notes:")
	}
	for _, step := range slices.Sorted(maps.Keys(l.Notes)) {
		w.line(fmt.Sprint("notes/", step), "  ", fmt.Sprintf("%d: %s", step, yamlScalar(l.Notes[step])))
	}
	w.remainingComments()
	w.text = append(w.text, fence+"\n"...)
	if l.Text == "" && l.Problem != nil {
		return append(w.text, Write(l.Problem)...)
	}
	return append(w.text, l.Text...)
}

// The YAML is written here, and not by the library, so that a saved lesson
// looks like one typed by hand: the library would quote each pair in
// [t:s2, x:t] and fold long lines.
var (
	plainItem   = source.Pattern(`^[\pL\pN][\pL\pN_'.+/-]*(:[\pL\pN][\pL\pN_'.+/-]*)*$`)
	plainScalar = source.Pattern(`^[\pL\pN]([\pL\pN\pP\pS ]*[\pL\pN.?!)'])?$`)
)

func yamlScalar(s string) string {
	s = source.CleanText(s)
	if plainScalar().MatchString(s) && !strings.Contains(s, ": ") && !strings.Contains(s, " #") {
		return s
	}
	return strconv.Quote(s) // YAML has all of Go's escapes
}

func yamlValues(values []Value) string {
	if len(values) == 1 {
		return yamlScalar(values[0].Text)
	}
	items := make([]string, len(values))
	for i, v := range values {
		if items[i] = source.CleanLine(v.Text); !plainItem().MatchString(items[i]) {
			items[i] = strconv.Quote(items[i])
		}
	}
	return "[" + strings.Join(items, ", ") + "]"
}
