//go:build unix

package cli

import (
	"os"
	"os/exec"
	"path/filepath"
	"regexp"
	"strings"
	"testing"
)

var (
	shellBlock = regexp.MustCompile("(?s)```sh\n(.*?)```")
	namedFile  = regexp.MustCompile("(?s)This is\\s`([\\w.-]+)`:\n\n```\\w*\n(.*?)```")
	runsPivot  = regexp.MustCompile(`(^|\| )pivot( |$)`)
	link       = regexp.MustCompile(`\]\(([^)#]+)`)
)

const cleanWork = "max x\nx <= 1\nx >= 0\nwork:\nz = x\ns1 = 1 - x\n\nz = 1 - s1\nx = 1 - s1\n"

// Every pivot command in an sh block of the manual must succeed, among the
// files that its page shows. The reference holds the examples of every --help.
func TestTheManualsCommandsRun(t *testing.T) {
	pages, _ := filepath.Glob(docs + "/*.md")
	for _, path := range append(pages, "../../README.md") {
		t.Run(filepath.Base(path), func(t *testing.T) {
			d := newTestHome(t)
			page, err := os.ReadFile(path)
			if err != nil {
				t.Fatal(err)
			}
			for _, name := range []string{"homework.txt", "ann.pivot", "submissions/ann.txt"} {
				d.write(name, cleanWork)
			}
			for _, file := range namedFile.FindAllStringSubmatch(string(page), -1) {
				d.write(file[1], file[2])
			}
			for _, block := range shellBlock.FindAllStringSubmatch(string(page), -1) {
				for line := range strings.Lines(block[1]) {
					d.runs(line)
				}
			}
			for _, to := range link.FindAllStringSubmatch(string(page), -1) {
				if _, err := os.Stat(filepath.Join(filepath.Dir(path), to[1])); err != nil && !strings.HasPrefix(to[1], "https:") {
					t.Errorf("a link leads nowhere: %v", err)
				}
			}
		})
	}
}

func (d testHome) runs(line string) {
	line, _, _ = strings.Cut(line, " && ") // what follows is another program's
	line, _, _ = strings.Cut(strings.TrimSpace(line), " #")
	if strings.HasPrefix(line, "pivot practice") {
		d.open(strings.Fields(line)[1:]...).see("Does this problem need Phase I?").press("q").ended()
	} else if runsPivot.MatchString(line) {
		cmd := exec.Command("sh", "-c", line)
		cmd.Dir, cmd.Env = d.dir, []string{"HOME=" + d.dir, "PATH=" + os.Getenv("PATH")}
		if output, err := cmd.CombinedOutput(); err != nil {
			d.t.Errorf("%s: %v\n%s", line, err, output)
		}
	}
}
