//go:build unix

package cli

import (
	"fmt"
	"io"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
	"sync"
	"testing"
	"time"
	"unicode"
	"unicode/utf8"

	"github.com/charmbracelet/x/ansi"
	"github.com/charmbracelet/x/vt"
	"github.com/creack/pty"
	"golang.org/x/text/width"
)

// The bytes that a terminal sends for special keys.
const (
	enter    = "\r"
	up       = "\x1b[A"
	down     = "\x1b[B"
	right    = "\x1b[C"
	end      = "\x1b[F"
	pageDown = "\x1b[6~"
	ctrlO    = "\x0f"
	ctrlS    = "\x13"
)

// waitTimeout limits every wait. It is long, because only a failing test reaches it.
const waitTimeout = 30 * time.Second

// A terminal runs the real program on a real pty, and emulates its screen.
type terminal struct {
	t       *testing.T
	cmd     *exec.Cmd
	pty     *os.File
	isWide  bool
	changed chan struct{} // receives when the program has written something
	exited  chan struct{} // closed when the program has exited

	mu      sync.Mutex
	screen  *vt.Emulator
	raw     strings.Builder // all the output, with its escape sequences
	partial []byte          // the first bytes of a character
}

// A testHome is a temporary home folder, and the environment that programs get in it.
type testHome struct {
	t   *testing.T
	dir string
	env []string

	isWide   bool // its terminals give two cells to characters of ambiguous width
	isSilent bool // its terminals answer no query
}

func newTestHome(t *testing.T, env ...string) testHome {
	t.Parallel()
	return testHome{t: t, dir: t.TempDir(), env: env}
}

func (d testHome) write(name, text string) {
	path := filepath.Join(d.dir, name)
	if err := os.MkdirAll(filepath.Dir(path), 0o755); err != nil {
		d.t.Fatal(err)
	}
	if err := os.WriteFile(path, []byte(text), 0o644); err != nil {
		d.t.Fatal(err)
	}
}

// open starts pivot at 80 × 24. TestMain has put it on the path.
func (d testHome) open(args ...string) *terminal { return d.start("pivot", args...) }

func (d testHome) start(program string, args ...string) *terminal {
	cmd := exec.Command(program, args...)
	cmd.Dir = d.dir
	cmd.Env = append([]string{"HOME=" + d.dir, "PATH=" + os.Getenv("PATH"), "TERM=xterm-256color", "LANG=C.UTF-8"}, d.env...)
	f, err := pty.StartWithSize(cmd, &pty.Winsize{Cols: 80, Rows: 24})
	if err != nil {
		d.t.Fatal(err)
	}
	term := &terminal{
		t:       d.t,
		cmd:     cmd,
		pty:     f,
		isWide:  d.isWide,
		screen:  vt.NewEmulator(80, 24),
		changed: make(chan struct{}, 1),
		exited:  make(chan struct{}),
	}
	var replies io.Writer = f
	if d.isSilent {
		replies = io.Discard
	}
	go func() { _, _ = io.Copy(replies, term.screen) }() // the emulator's replies to queries
	go func() {
		_, _ = io.Copy(term, f) // ends in an error when the program does
		_ = cmd.Wait()
		close(term.exited)
	}()
	d.t.Cleanup(func() {
		_ = cmd.Process.Kill()
		<-term.exited
		_ = f.Close()
	})
	return term
}

// Write feeds the program's output to the emulator.
func (term *terminal) Write(p []byte) (int, error) {
	term.mu.Lock()
	defer term.mu.Unlock()
	select {
	case term.changed <- struct{}{}:
	default:
	}
	term.raw.Write(p)
	if !term.isWide {
		return term.screen.Write(p)
	}
	// A character may be split between two writes.
	whole := slices.Concat(term.partial, p)
	var widened []byte
	for utf8.FullRune(whole) {
		r, size := utf8.DecodeRune(whole)
		widened = utf8.AppendRune(widened, r)
		if width.LookupRune(r).Kind() == width.EastAsianAmbiguous && !unicode.IsMark(r) {
			widened = append(widened, secondCell...)
		}
		whole = whole[size:]
	}
	term.partial = whole
	_, err := term.screen.Write(widened)
	return len(p), err
}

// secondCell is what a wide terminal's emulator holds after each character of ambiguous width.
const secondCell = "\u2423"

// output returns all that the program has written.
func (term *terminal) output() string {
	term.mu.Lock()
	defer term.mu.Unlock()
	return term.raw.String()
}

func (term *terminal) text() string {
	term.mu.Lock()
	defer term.mu.Unlock()
	return term.screen.String()
}

// see waits until the screen shows all of the phrases, wherever its lines break.
func (term *terminal) see(phrases ...string) *terminal {
	term.t.Helper()
	deadline := time.After(waitTimeout)
	for {
		flat := strings.Join(strings.Fields(strings.ReplaceAll(term.text(), secondCell, "")), " ")
		if !slices.ContainsFunc(phrases, func(p string) bool { return !strings.Contains(flat, p) }) {
			return term
		}
		select {
		case <-term.changed:
		case <-deadline:
			term.t.Fatalf("the screen never showed %q:\n%s", phrases, term.text())
		}
	}
}

func (term *terminal) press(keys ...string) *terminal {
	term.t.Helper()
	if _, err := term.pty.WriteString(strings.Join(keys, "")); err != nil {
		term.t.Fatal(err)
	}
	return term
}

// click clicks on the first place where the screen shows some text.
func (term *terminal) click(text string) *terminal {
	term.t.Helper()
	term.see(text)
	for y, line := range strings.Split(term.text(), "\n") {
		if before, _, ok := strings.Cut(line, text); ok {
			at := fmt.Sprintf("\x1b[<0;%d;%d", ansi.StringWidth(before)+1, y+1)
			return term.press(at+"M", at+"m")
		}
	}
	term.t.Fatalf("%q is not on one line", text)
	return nil
}

func (term *terminal) resize(width, height int) *terminal {
	term.mu.Lock()
	term.screen.Resize(width, height)
	term.mu.Unlock()
	if err := pty.Setsize(term.pty, &pty.Winsize{Cols: uint16(width), Rows: uint16(height)}); err != nil {
		term.t.Fatal(err)
	}
	return term
}

// ended waits for the program to exit, and checks that it has left the terminal as it found it.
func (term *terminal) ended() {
	term.t.Helper()
	select {
	case <-term.exited:
	case <-time.After(waitTimeout):
		term.t.Fatalf("the program is still running:\n%s", term.text())
	}
	if !term.cmd.ProcessState.Success() || term.isFullScreen() {
		term.t.Errorf("%v; the terminal is restored: %v", term.cmd.ProcessState, !term.isFullScreen())
	}
}

func (term *terminal) paste(text string) *terminal { return term.press("\x1b[200~", text, "\x1b[201~") }

// signal sends the program a signal, and waits for it to exit.
func (term *terminal) signal(s os.Signal) {
	if err := term.cmd.Process.Signal(s); err != nil {
		term.t.Fatal(err)
	}
	<-term.exited
}

// waitForFile waits until a file that matches a pattern holds some text.
func (d testHome) waitForFile(pattern, text string) {
	d.t.Helper()
	deadline := time.Now().Add(waitTimeout)
	for time.Now().Before(deadline) {
		paths, _ := filepath.Glob(filepath.Join(d.dir, pattern))
		for _, path := range paths {
			if data, _ := os.ReadFile(path); strings.Contains(string(data), text) {
				return
			}
		}
		time.Sleep(time.Millisecond)
	}
	d.t.Fatalf("no file %s ever held %q", pattern, text)
}

// isFullScreen reports whether the alternate screen is on or the cursor is hidden.
func (term *terminal) isFullScreen() bool {
	term.mu.Lock()
	defer term.mu.Unlock()
	return term.screen.IsAltScreen() || term.screen.CursorHidden()
}
