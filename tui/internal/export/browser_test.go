//go:build handouts

package export

import (
	"context"
	"fmt"
	"path/filepath"
	"strings"
	"testing"
	"time"

	"github.com/chromedp/cdproto/emulation"
	"github.com/chromedp/chromedp"
	"github.com/chromedp/chromedp/kb"

	"pivot/problems"
	"pivot/tui/internal/board"
)

// A browser is a headless Chromium, which shows pages that the test writes.
type browser struct {
	*testing.T
	ctx context.Context
}

func newBrowser(t *testing.T) browser {
	t.Helper()
	ctx, cancel := context.WithTimeout(context.Background(), 2*time.Minute)
	t.Cleanup(cancel)
	// CI runs as root, for which Chromium's sandbox is not available.
	ctx, closeBrowser := chromedp.NewExecAllocator(ctx, append(chromedp.DefaultExecAllocatorOptions[:], chromedp.NoSandbox)...)
	t.Cleanup(closeBrowser)
	ctx, closeTab := chromedp.NewContext(ctx)
	t.Cleanup(closeTab)
	return browser{t, ctx}
}

func (b browser) do(actions ...chromedp.Action[chromedp.Void]) {
	b.Helper()
	if err := chromedp.Do(b.ctx, actions...); err != nil {
		b.Fatal(err)
	}
}

// open writes a document to a file, loads it with an optional URL fragment, and
// returns how many sections it has.
func (b browser) open(d Document, fragment string) int {
	b.Helper()
	page := render(b.T, d, HTML)
	path := filepath.Join(b.TempDir(), "page.html")
	writeFile(b.T, path, page)
	b.do(chromedp.Navigate("file://" + path + fragment))
	return strings.Count(page, "<section")
}

// expect evaluates a JavaScript expression, and compares its value as a string.
func (b browser) expect(script string, want any) {
	b.Helper()
	got, err := chromedp.Run(b.ctx, chromedp.Evaluate[string]("String("+script+")"))
	if err != nil || got != fmt.Sprint(want) {
		b.Fatalf("%s\ngot %q (%v), want %v", script, got, err, want)
	}
}

// visibleSections is a JavaScript expression for the sections that are displayed.
const visibleSections = `[...document.querySelectorAll("section")].filter(s => s.checkVisibility())`

func (b browser) expectStep(n int) {
	b.Helper()
	b.expect(visibleSections+".map(s => s.id)", fmt.Sprint("step-", n))
}

func twoPhaseDocument(t *testing.T) Document {
	t.Helper()
	return newDocument(t, preset(t, "two-phase"), nil)
}

func TestKeysAndButtonsMoveBetweenSteps(t *testing.T) {
	b := newBrowser(t)
	steps := b.open(twoPhaseDocument(t), "")
	b.do(chromedp.KeyEvent(kb.ArrowLeft))
	b.expectStep(1)
	for n := 2; n <= steps+1; n++ {
		b.do(chromedp.KeyEvent(kb.ArrowRight))
		b.expectStep(min(n, steps))
		b.expect(`document.activeElement.matches(".present h2")`, true)
	}
	b.expect(`document.querySelector(".present").innerText.includes("Optimal: z = 85")`, true)
	for _, move := range []struct {
		key string
		to  int
	}{{kb.ArrowLeft, steps - 1}, {kb.PageUp, steps - 2}, {kb.Home, 1}, {kb.PageDown, 2}, {kb.End, steps}} {
		b.do(chromedp.KeyEvent(move.key))
		b.expectStep(move.to)
	}

	b.do(chromedp.Click(chromedp.CSS("#back")), chromedp.KeyEvent(kb.Enter), chromedp.Click(chromedp.CSS("#next")))
	b.expectStep(steps - 1)
	announcement := fmt.Sprintf("%d of %d: Dictionary 4 (Phase II)", steps-1, steps)
	b.expect(`document.querySelector("[role=status]").textContent`, announcement)
	b.do(chromedp.Click(chromedp.CSS("#whole")))
	b.expect(visibleSections+".length", steps)

	b.open(twoPhaseDocument(t), "#step-5")
	b.expectStep(5)
}

func TestThePageIsWholeInPrintAndWithoutScripts(t *testing.T) {
	b := newBrowser(t)
	must := func(_ any, err error) {
		t.Helper()
		if err != nil {
			t.Fatal(err)
		}
	}
	expectWholePage := func() {
		t.Helper()
		sections := b.open(twoPhaseDocument(t), "")
		b.expect(visibleSections+".length", sections)
		b.expect(`document.querySelector("nav").checkVisibility()`, false)
	}
	must(chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "print"}))
	expectWholePage()

	must(chromedp.Call(b.ctx, emulation.SetEmulatedMedia, emulation.SetEmulatedMediaParams{Media: "screen"}))
	must(chromedp.Call(b.ctx, emulation.SetScriptExecutionDisabled, emulation.SetScriptExecutionDisabledParams{Value: true}))
	expectWholePage()
}

func TestEveryPresetFitsAPhoneAndAScreenReader(t *testing.T) {
	b := newBrowser(t)
	b.do(chromedp.EmulateViewport(360, 740))
	for i, lesson := range problems.Presets() {
		d := newDocument(t, lesson, inView(board.Views()[i%3]))
		d.Sensitivity = true
		b.open(d, "")
		b.do(chromedp.Click(chromedp.CSS("#whole")))
		b.expect(`document.documentElement.scrollWidth > innerWidth ? document.title : "fits"`, "fits")
		b.expect(`performance.getEntriesByType("resource").length`, 0)
		const unlabelled = `.grid:not(:has(th[scope=col])), .grid:not(:has(th[scope=row])), ` +
			`th:empty, svg[aria-label=''], section:not(:has(h2))`
		b.expect(`document.querySelectorAll("`+unlabelled+`").length`, 0)
	}
}

func TestThePageShowsMarkupAsText(t *testing.T) {
	b := newBrowser(t)
	b.open(newDocument(t, lessonWithText(t, markupSample), nil), "")
	b.expect(`document.title`, markupSample)
	b.expect(`document.querySelector("h1").textContent`, markupSample)
	b.expect(`document.querySelector("svg").ariaLabel.includes(document.title)`, true)
	b.expect(`document.scripts.length`, 1)
}
