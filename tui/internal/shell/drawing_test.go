package shell

import (
	"fmt"
	"testing"
	"time"

	tea "charm.land/bubbletea/v2"

	"pivot/tui/internal/route"
	"pivot/tui/internal/settings"
	"pivot/tui/internal/ui"
)

// A slowScreen shows how many keys it has had. Each Draw waits for the test.
type slowScreen struct {
	fakeScreen
	mayDraw chan struct{}
	kept    []bool // the argument of each call of keepLayout
}

func (s *slowScreen) Detach() (Screen, func(bool)) {
	return new(*s), func(isCurrent bool) { s.kept = append(s.kept, isCurrent) }
}

func (s *slowScreen) Draw(ui.Window) ui.Page {
	<-s.mayDraw
	return ui.Page{Title: fmt.Sprint(len(s.actions), " keys")}
}

func TestASlowScreenGetsKeysWhileItIsDrawn(t *testing.T) {
	screen := &slowScreen{mayDraw: make(chan struct{})}
	s := New(settings.Defaults().Look, route.Reader{}, func(route.Route) Screen { return screen })
	t.Cleanup(s.Exit)
	s.SetDrawingWait(0)
	_, cmd := s.Update(tea.WindowSizeMsg{Width: 80, Height: 24})
	s.top().drawing.began = time.Now().Add(-time.Minute)
	s.Update(keyN)
	s.Update(keyN)
	checkShows(t, s, "Drawing… 60 s")

	// The two keys share one more drawing, and then nothing is left to wait for.
	close(screen.mayDraw)
	for cmd != nil {
		_, cmd = s.Update(cmd())
	}
	checkShows(t, s, "2 keys")
	if fmt.Sprint(screen.kept) != "[false true]" || s.IsWorking() {
		t.Errorf("keepLayout was called with %v", screen.kept)
	}
}
