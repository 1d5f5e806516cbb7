package tui

import (
	"cmp"
	"path/filepath"
	"slices"
	"strings"

	tea "charm.land/bubbletea/v2"

	"pivot/problems"
	"pivot/themes"
	"pivot/tui/internal/practice"
	"pivot/tui/internal/rich"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/store"
)

// Library opens the library of presets.
func Library(layers settings.Layers) error {
	s, err := layers.Resolve(nil)
	if err != nil {
		return err
	}
	return run(s.Look, newLibrary(layers))
}

// Folder opens a library of the lesson files at these paths.
func Folder(layers settings.Layers, name string, paths []string) error {
	s, err := layers.Resolve(nil)
	if err != nil {
		return err
	}
	return run(s.Look, newFolder(layers, name, paths))
}

func newFolder(layers settings.Layers, name string, paths []string) *libraryScreen {
	l := &libraryScreen{title: "Lessons in " + store.Printable(name), layers: layers}
	var topics []string
	for _, path := range paths {
		name := store.Printable(strings.TrimSuffix(filepath.Base(path), filepath.Ext(path)))
		e := entry{topic: "Lessons", name: name, lesson: func() (*problems.Lesson, error) { return store.ReadLesson(path) }}
		if p := new(preview).of(path, layers, e.lesson); p.err != nil {
			e.topic = "With a fault"
		} else {
			e.topic, e.title = cmp.Or(p.plan.Lesson.Topic, e.topic), p.plan.Lesson.Title
		}
		l.entries, topics = append(l.entries, e), append(topics, e.topic)
	}
	slices.SortStableFunc(l.entries, func(a, b entry) int { return slices.Index(topics, a.topic) - slices.Index(topics, b.topic) })
	return l
}

// An entry is one line of the library: a lesson, or something else to do.
type entry struct {
	topic, name string
	title       string
	about       string
	lesson      source
	do          func() reply // if there is no lesson
}

// A libraryScreen lists problems by topic, with a filter and a preview.
type libraryScreen struct {
	title   string
	layers  settings.Layers
	entries []entry
	fixed   []entry // those that do not change; nil for a folder
	menu    menu
	filter  *field // nil until it is asked for
	preview preview
	remark  rich.Text
}

func newLibrary(layers settings.Layers) *libraryScreen {
	l := &libraryScreen{title: "pivot: a tutor for the simplex method", layers: layers}
	l.fixed = []entry{
		{topic: "Your own", name: "new problem", title: "Type or paste a problem", about: "Write it as you would on paper, and see how it is understood as you type.", do: l.newProblem},
		{topic: "Your own", name: "open a file", title: "Open a file", about: "A problem as you would write it, a lesson, a solver's LP or MPS file, or a spreadsheet's CSV.", do: l.openFile},
		{topic: "Your own", name: "practice", title: "Practice", about: "Scored exercises on new problems. You make every choice and give the verdict, and your mistakes steer what comes next.", do: l.practise},
	}
	l.menu.cursor = len(l.fixed) // a newcomer starts on the tour
	for _, p := range problems.Presets() {
		l.fixed = append(l.fixed, entry{p.Topic, p.Name, p.Title, p.About, func() (*problems.Lesson, error) { return p, nil }, nil})
	}
	l.entries = l.fixed
	if l.refresh(); len(l.entries) > len(l.fixed) {
		l.menu.cursor = 0
	}
	return l
}

// refresh lists what can be resumed, and keeps the cursor on its entry.
func (l *libraryScreen) refresh() {
	if l.fixed == nil {
		return
	}
	before := len(l.shown())
	l.entries = append(l.resumable(), l.fixed...)
	l.menu.cursor = max(l.menu.cursor+len(l.shown())-before, 0)
}

func (l *libraryScreen) newProblem() reply {
	return reply{open: newEditor(l.layers, newDraftName(), "")}
}

func (l *libraryScreen) openFile() reply { return reply{open: newFiles(l.layers)} }

func (l *libraryScreen) practise() reply {
	p, err := newPractice(l.layers, practice.Default())
	if err != nil {
		l.remark = sentence(err)
		return reply{}
	}
	return reply{open: p}
}

// shown returns the entries that pass the filter, with a name that matches exactly first.
func (l *libraryScreen) shown() []entry {
	if l.filter == nil {
		return l.entries
	}
	return slices.DeleteFunc(slices.Clone(l.entries), func(e entry) bool {
		text := strings.ToLower(e.name + " " + e.title + " " + e.topic)
		return slices.ContainsFunc(strings.Fields(strings.ToLower(l.filter.Value())), func(word string) bool { return !strings.Contains(text, word) })
	})
}

func (l *libraryScreen) update(msg tea.Msg) reply {
	keys := libraryKeys
	if l.filter != nil {
		keys = typingKeys
	}
	if paste, ok := msg.(tea.PasteMsg); ok && l.filter == nil {
		r := l.newProblem()
		r.open.update(paste)
		return r
	}
	a := keys.action(msg)
	if c, ok := msg.(clickMsg); ok && l.menu.click(c) {
		a = actChoose
	}
	if l.remark = nil; l.menu.move(a, len(l.shown())) {
		return reply{}
	}
	switch a {
	case actChoose:
		return l.open()
	case actFilter:
		f := newField("")
		l.filter = &f
	case actOpenFile:
		return l.openFile()
	case actEdit:
		return l.newProblem()
	case actPlay:
		return l.practise()
	case actBack:
		l.filter, l.menu.cursor = nil, 0
	case actHelp:
		return reply{open: newHelp(libraryKeys, nil)}
	case actQuit:
		return quit
	default:
		l.typed(msg)
	}
	return reply{}
}

func (l *libraryScreen) typed(msg tea.Msg) {
	if l.filter == nil {
		l.remark = strayKey(msg)
	} else if l.filter.take(msg) {
		// The best match is a name that starts with what was typed.
		l.menu.cursor = max(slices.IndexFunc(l.shown(), func(e entry) bool { return strings.HasPrefix(e.name, l.filter.Value()) }), 0)
	}
}

// strayKey says that a key means nothing here, if msg is a key.
func strayKey(msg tea.Msg) rich.Text {
	if key, ok := msg.(tea.KeyPressMsg); ok {
		return rich.Format("{} does nothing here. {} lists the keys.", rich.Key(key.Keystroke()), rich.Key("?"))
	}
	return nil
}

func (l *libraryScreen) open() reply {
	shown := l.shown()
	if len(shown) == 0 {
		return reply{}
	}
	e := shown[l.menu.cursor]
	if e.lesson == nil {
		return e.do()
	}
	l.preview = preview{} // the file may have been mended since
	return e.lesson.open(l.layers, false)
}

func (l *libraryScreen) draw(w window) page {
	p := page{title: l.title, keys: libraryKeys.pick(actUp, actChoose, actEdit, actFilter, actQuit, actOpenFile, actPlay, actHelp)}
	shown := l.shown()
	items := make([]item, len(shown))
	for i, e := range shown {
		items[i] = item{e.topic, rich.Plain(e.name)}
	}
	height := w.height
	if l.filter != nil {
		p.footer, p.keys = l.filter.draw(w, rich.Plain("filter: "), w.width), typingKeys.pick(actUp, actChoose, actBack)
		height--
	} else if l.remark != nil {
		p.footer = w.line(l.remark)
		height--
	}
	if len(shown) == 0 {
		p.body = w.wrap(w.width, rich.Format("Nothing matches. {} clears the filter.", rich.Key("esc")))
		return p
	}
	p.body = w.split(&l.menu, items, height, func(width int) []rich.Line {
		e := shown[l.menu.cursor]
		if e.lesson == nil {
			return stack(w.wrap(width, rich.Plain(e.title).As(themes.Changed)), w.wrap(width, rich.Plain(e.about)))
		}
		return l.preview.of(e.name, l.layers, e.lesson).draw(w, width, height)
	})
	return p
}

// split sets a menu at the left and, if there is room, something about its
// present item at the right.
func (w window) split(m *menu, items []item, height int, detail func(width int) []rich.Line) []rich.Line {
	const menuWidth, leastDetail, mostDetail = 24, 30, 84
	width := min(w.width-menuWidth-3, mostDetail)
	if width < leastDetail {
		return m.draw(w, items, w.width, height)
	}
	right := make([]rich.Line, height)
	copy(right, detail(width))
	return rich.Beside(m.draw(w, items, menuWidth, height), menuWidth, rich.Indented(w.line(rich.Plain("│  ").As(themes.Border)), right))
}
