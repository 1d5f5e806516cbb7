package practice

import (
	"encoding/json"
	"errors"
	"fmt"

	"pivot/problems"
	"pivot/tui/internal/explain"
	"pivot/tui/internal/store"
)

const (
	progressFile    = "progress.json"
	progressVersion = 1

	// mostOwed keeps one bad day from steering every later exercise.
	mostOwed = 3
)

// Progress is what is kept of all the student's practice.
type Progress struct {
	Version  int                               `json:"version"`
	Kinds    map[problems.Kind]KindRecord      `json:"kinds"`
	Mistakes map[explain.Mistake]MistakeRecord `json:"mistakes"`
}

// A KindRecord counts the finished exercises of one kind.
type KindRecord struct {
	Exercises int `json:"exercises"`
	Asked     int `json:"asked"`
	Right     int `json:"right"`
}

// A MistakeRecord counts one kind of mistake.
type MistakeRecord struct {
	Made int `json:"made"`
	Owed int `json:"owed"` // how many fitting exercises without it will clear it
}

// Load returns the progress on disk. With an error it returns none, and the
// file stays as it is.
func Load() (Progress, error) {
	fresh := func() Progress {
		return Progress{progressVersion, map[problems.Kind]KindRecord{}, map[explain.Mistake]MistakeRecord{}}
	}
	data, path, err := store.ReadState(progressFile)
	if err != nil || data == nil {
		return fresh(), err
	}
	var p Progress
	switch err = json.Unmarshal(data, &p); {
	case p.Version > progressVersion:
		return fresh(), fmt.Errorf("%s was written by a later pivot, in format %d; update pivot to go on with it", path, p.Version)
	case err != nil || p.Version < 1 || p.Kinds == nil || p.Mistakes == nil:
		return fresh(), fmt.Errorf("%s is damaged; it has been left as it is, so mend it, or move it away to start afresh", path)
	}
	return p, nil
}

// Record adds an exercise to the progress on disk, which another window may have
// changed. If that fails, it still adds it to p.
func (p *Progress) Record(e *Exercise) error {
	latest, err := Load()
	if err == nil {
		*p = latest
	}
	if p.add(e); err != nil {
		return err
	}
	data, err := json.MarshalIndent(p, "", "  ")
	return errors.Join(err, store.WriteState(progressFile, append(data, '\n')))
}

func (p *Progress) add(e *Exercise) {
	if e.Stage == Over {
		r := p.Kinds[e.Kind]
		p.Kinds[e.Kind] = KindRecord{r.Exercises + 1, r.Asked + e.Score.Asked, r.Right + e.Score.Right}
		for m, h := range p.Mistakes {
			if e.Score.Mistakes[m] == 0 && kindFor(m) == e.Kind {
				p.Mistakes[m] = MistakeRecord{h.Made, max(h.Owed-1, 0)}
			}
		}
	}
	for m, n := range e.Score.Mistakes {
		h := p.Mistakes[m]
		p.Mistakes[m] = MistakeRecord{h.Made + n, min(h.Owed+1, mostOwed)}
	}
}

// Total returns the record over every kind.
func (p Progress) Total() (total KindRecord) {
	for _, r := range p.Kinds {
		total = KindRecord{total.Exercises + r.Exercises, total.Asked + r.Asked, total.Right + r.Right}
	}
	return total
}
