package main

import (
	"cmp"
	"fmt"
	"os/exec"
	"regexp"
	"slices"
	"time"
)

// A command is a program and its arguments.
type command []string

// A run is one process, from its start to its exit.
type run struct {
	took   time.Duration
	peak   int64 // bytes
	output []byte
}

func (r run) String() string { return fmt.Sprintf("%.1f ms", r.took.Seconds()*1000) }

func (r run) pivots() []byte {
	if m := regexp.MustCompile(`after (\d+) pivot`).FindSubmatch(r.output); m != nil {
		return m[1]
	}
	return nil
}

// medians times each command 21 times, or fewer if that takes over 8 seconds.
// They take turns, so that a change in the machine's load falls on all alike.
// Only a first run, which is not timed, has its output kept.
func medians(commands ...command) ([]run, error) {
	middle, runs := make([]run, len(commands)), make([][]run, len(commands))
	for i, c := range commands {
		var err error
		if middle[i].output, err = exec.Command(c[0], c[1:]...).Output(); err != nil {
			return nil, fmt.Errorf("%s: %w", c, err)
		}
	}
	for begun := time.Now(); len(runs[0]) < 21 && time.Since(begun) < 8*time.Second; {
		for i, c := range commands {
			cmd, start := exec.Command(c[0], c[1:]...), time.Now()
			if err := cmd.Run(); err != nil {
				return nil, fmt.Errorf("%s: %w", c, err)
			}
			runs[i] = append(runs[i], run{time.Since(start), peak(cmd.ProcessState), middle[i].output})
		}
	}
	for i, all := range runs {
		slices.SortFunc(all, func(a, b run) int { return cmp.Compare(a.took, b.took) })
		middle[i] = all[len(all)/2]
	}
	return middle, nil
}
