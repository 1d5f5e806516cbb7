package marking

import (
	"flag"
	"os"
	"path/filepath"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"pivot/problems"
	"pivot/tui/internal/settings"
)

var update = flag.Bool("update", false, "rewrite the marks in testdata")

// reportSeparator stands between the work of a case and its expected report.
const reportSeparator = "=>\n"

// eachCase calls yield for each case in an archive. A file called "problem" states
// the problem for the cases after it.
func eachCase(archive *txtar.Archive, yield func(f *txtar.File, lesson, work string)) {
	var problem string
	for i, f := range archive.Files {
		if f.Name == "problem" {
			problem = string(f.Data)
			continue
		}
		work, _, _ := strings.Cut(string(f.Data), reportSeparator)
		yield(&archive.Files[i], problem+"work:\n"+work, work)
	}
}

func archives(t testing.TB) map[string]*txtar.Archive {
	paths, _ := filepath.Glob("testdata/*.txtar")
	all := map[string]*txtar.Archive{}
	for _, path := range paths {
		archive, err := txtar.ParseFile(path)
		if err != nil {
			t.Fatal(err)
		}
		all[path] = archive
	}
	return all
}

func TestCases(t *testing.T) {
	for path, archive := range archives(t) {
		eachCase(archive, func(f *txtar.File, lesson, work string) {
			got := work + reportSeparator + formatReport(Mark(planOf(t, lesson)))
			if !*update && got != string(f.Data) {
				t.Errorf("%s, %s:\n%s", path, f.Name, got)
			}
			f.Data = []byte(got)
		})
		if *update {
			if err := os.WriteFile(path, txtar.Format(archive), 0o644); err != nil {
				t.Fatal(err)
			}
		}
	}
}

func FuzzMark(f *testing.F) {
	for _, archive := range archives(f) {
		eachCase(archive, func(_ *txtar.File, lesson, _ string) { f.Add(lesson) })
	}
	f.Fuzz(func(t *testing.T, text string) {
		lesson, err := problems.Read("work.txt", []byte(text))
		if err != nil {
			return
		}
		plan, err := settings.Layers{}.Plan(lesson)
		if err != nil {
			return
		}
		report := formatReport(Mark(plan))
		if strings.ContainsFunc(report, func(r rune) bool { return r < ' ' && r != '\n' }) {
			t.Errorf("a control character in %q", report)
		}
	})
}
