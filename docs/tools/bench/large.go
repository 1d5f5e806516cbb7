package main

import (
	"fmt"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
)

// largeCommands are run on a sparse problem of the largest size.
var largeCommands = []string{
	"solve --max-pivots 1",
	"solve --max-pivots 1 --format html --view tableau",
	"solve --max-pivots 1 --format latex --view revised",
	"solve --format latex --worksheet",
	"solve --summary --sensitivity",
	"compare --max-pivots 1 --rules all",
	"compare --rules dantzig,steepest",
	"compare --rules dantzig,bland",
	"dual",
}

// sparseProblem writes a maximum whose rows have up to five terms, and use every variable.
func sparseProblem(rows, variables int) []byte {
	between := randomInts[int]()
	b := []byte("max 0")
	for j := 1; j <= variables; j++ {
		b = fmt.Appendf(b, " + %d x%d", between(1, 99), j)
	}
	for i := 1; i <= rows; i++ {
		b = fmt.Appendf(b, "\n%d x%d", between(1, 99), i)
		for _, j := range []int{rows + i, between(1, variables), between(1, variables), between(1, variables)} {
			b = fmt.Appendf(b, " + %d x%d", between(1, 99), j)
		}
		b = fmt.Appendf(b, " <= %d", between(500, 999))
	}
	return b
}

// A byteCounter is a writer that only counts.
type byteCounter int

func (c *byteCounter) Write(p []byte) (int, error) {
	*c += byteCounter(len(p))
	return len(p), nil
}

// reportLarge runs each of largeCommands once.
func reportLarge(dir string) error {
	pivot, problem := filepath.Join(dir, "pivot"), filepath.Join(dir, "sparse.txt")
	if err := exec.Command("go", "build", "-o", pivot, ".").Run(); err != nil {
		return err
	}
	if err := os.WriteFile(problem, sparseProblem(2000, 4000), 0o600); err != nil {
		return err
	}
	fmt.Println("| command | CPU time | peak memory | output |\n|---|--:|--:|--:|")
	for _, words := range largeCommands {
		var written byteCounter
		cmd := exec.Command(pivot, append(strings.Fields(words), problem)...)
		cmd.Stdout = &written
		if err := cmd.Run(); err != nil {
			return fmt.Errorf("%s: %w", words, err)
		}
		took := cmd.ProcessState.UserTime() + cmd.ProcessState.SystemTime()
		fmt.Printf("| `%s` | %.1f s | %d MB | %.1f MB |\n",
			words, took.Seconds(), peak(cmd.ProcessState)>>20, float64(written)/(1<<20))
	}
	return nil
}
