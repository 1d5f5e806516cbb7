package store

import (
	"crypto/rand"
	"fmt"
	"hash/crc32"
	"path"
	"strings"
	"time"
)

// A StateName is the path of a state file, relative to the state folder.
type StateName string

// The patterns that match the files of autosaved work. A window changes only the
// files that it has named itself, so it never overwrites another window's work.
const (
	Runs   StateName = "runs/*" + Extension // a run in the tutor, as a lesson
	Drafts StateName = "drafts/*.txt"       // a text that was typed in the editor
)

// LastRun is the one run that release 1.0 kept. It is read, and never written.
const LastRun StateName = "last-run" + Extension

// NewDraft returns an unused name for a draft.
func NewDraft() StateName { return Drafts.with(uniqueStem()) }

// NewRun returns an unused name for a run of the problem with this text.
func NewRun(problem string) StateName { return Runs.with(uniqueStem() + "_" + string(IDOf(problem))) }

// RunsOf returns the pattern that matches the runs of the problem with this text.
func RunsOf(problem string) StateName { return Runs.with("*_" + string(IDOf(problem))) }

// A ProblemID is a checksum of a problem's text. It ends the name of each of its runs.
type ProblemID string

// IDOf returns the ID of the problem with this text.
func IDOf(problem string) ProblemID {
	return ProblemID(fmt.Sprintf("%08x", crc32.ChecksumIEEE([]byte(problem))))
}

// ProblemID returns the ID in the name of a run.
func (n StateName) ProblemID() ProblemID {
	_, id, _ := strings.Cut(path.Base(string(n)), "_")
	return ProblemID(strings.TrimSuffix(id, Extension))
}

// uniqueStem returns the time and some random letters. The time alone is not
// enough where the clock is coarse.
func uniqueStem() string {
	return time.Now().Format("2006-01-02-150405.000000-") + strings.ToLower(rand.Text()[:6])
}

// with returns the name that a pattern gives when its * is replaced by stem.
func (n StateName) with(stem string) StateName {
	return StateName(strings.Replace(string(n), "*", stem, 1))
}
