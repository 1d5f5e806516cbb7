package tui

import (
	"cmp"
	"os"
	"path/filepath"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/host"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// A filesScreen opens a file by its path, listing the names that could
// complete what has been typed.
type filesScreen struct {
	layers  settings.Layers
	path    field
	folder  string   // the typed path up to its last separator
	names   []string // a folder's ends in a separator
	err     error
	menu    menu
	preview preview
}

const separator = string(filepath.Separator)

func newFiles(layers settings.Layers) *filesScreen {
	f := &filesScreen{layers: layers, path: newField("")}
	f.list()
	return f
}

func (f *filesScreen) list() {
	var start string
	f.folder, start = filepath.Split(host.ExpandHome(f.path.Value()))
	entries, err := os.ReadDir(cmp.Or(f.folder, "."))
	f.names, f.menu.cursor, f.err = nil, 0, err
	for _, e := range entries {
		name := e.Name()
		if !strings.HasPrefix(name, start) || strings.HasPrefix(name, ".") && start == "" {
			continue
		}
		if info, err := os.Stat(f.folder + name); err == nil && info.IsDir() {
			f.names = append(f.names, name+separator)
		} else if err == nil && info.Mode().IsRegular() {
			f.names = append(f.names, name)
		}
	}
	if err == nil && (start == "" || start == "." || start == "..") {
		f.names = append(f.names, ".."+separator)
	}
}

func (f *filesScreen) update(msg tea.Msg) reply {
	a := typingKeys.action(msg)
	if c, ok := msg.(clickMsg); ok && f.menu.click(c) {
		a = actChoose
	}
	switch {
	case a == actBack:
		return reply{close: true}
	case f.menu.move(a, len(f.names)):
	case a == actNothing:
		if f.path.take(msg) {
			f.list()
		}
	case len(f.names) == 0:
	case a == actChoose && !f.isFolder():
		f.preview = preview{}
		return f.source().open(f.layers, true)
	default:
		f.path.SetValue(f.folder + f.names[f.menu.cursor])
		f.path.CursorEnd()
		f.list()
	}
	return reply{}
}

func (f *filesScreen) isFolder() bool { return strings.HasSuffix(f.names[f.menu.cursor], separator) }

func (f *filesScreen) chosen() string { return f.folder + f.names[f.menu.cursor] }

func (f *filesScreen) source() source {
	path := f.chosen()
	return func() (*problems.Lesson, error) { return store.ReadLesson(path) }
}

func (f *filesScreen) draw(w window) page {
	p := page{title: "Open a file", keys: typingKeys.pick(actUp, actMore, actChoose, actBack)}
	p.body = []rich.Line{f.path.draw(w, rich.Plain("path: "), w.width), nil}
	if len(f.names) == 0 {
		reason := "No file here starts with that name."
		if f.err != nil {
			reason = "There is no folder of that name that can be read."
		}
		p.body = append(p.body, w.wrap(w.width, rich.Plain(reason).As(themes.Muted))...)
		return p
	}
	items := make([]item, len(f.names))
	for i, name := range f.names {
		items[i].label = rich.Plain(store.Printable(name))
	}
	height := w.height - len(p.body)
	p.body = append(p.body, w.split(&f.menu, items, height, func(width int) []rich.Line {
		if f.isFolder() {
			return w.wrap(width, rich.Plain("A folder.").As(themes.Muted))
		}
		const largeFile = 256 << 10
		if info, err := os.Stat(f.chosen()); err == nil && info.Size() > largeFile {
			return w.wrap(width, rich.Plain("A large file, which is read when it is opened.").As(themes.Muted))
		}
		return f.preview.of(f.chosen(), f.layers, f.source()).draw(w, width, height)
	})...)
	return p
}
