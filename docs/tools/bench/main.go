package main

import (
	"errors"
	"flag"
	"fmt"
	"log"
	"math"
	"os"
	"os/exec"
	"path/filepath"
	"slices"
	"strings"
)

// timed lists the Netlib problems whose geometric mean is reported.
var timed = strings.Fields("afiro sc50a sc50b kb2 sc105 adlittle stocfor1 blend sc205 share2b recipe lotfi boeing2 bore3d")

func main() {
	log.SetFlags(0)
	baseline := flag.String("baseline", "", "another build of pivot, to time in turn with this one")
	large := flag.Bool("large", false, "measure the commands on a sparse problem of the largest size instead")
	flag.Parse()
	measure := func(dir string) error { return report(dir, flag.Arg(0), *baseline) }
	if *large {
		measure = reportLarge
	} else if flag.NArg() != 1 {
		log.Fatal("usage: go run ./docs/tools/bench [-baseline PROGRAM] NETLIB-FOLDER\n       go run ./docs/tools/bench -large")
	}
	dir, err := os.MkdirTemp("", "pivot-bench")
	if err == nil {
		err = errors.Join(measure(dir), os.RemoveAll(dir))
	}
	if err != nil {
		log.Fatal(err)
	}
}

func report(dir, netlib, baseline string) error {
	pivot, dense, cube := filepath.Join(dir, "pivot"), filepath.Join(dir, "dense-120.lp"), filepath.Join(dir, "klee-minty-16.lp")
	all, err := filepath.Glob(filepath.Join(netlib, "*.mps"))
	if err = errors.Join(err, exec.Command("go", "build", "-o", pivot, ".").Run(),
		os.WriteFile(dense, denseProblem(120), 0o600), os.WriteFile(cube, kleeMinty(16), 0o600)); err != nil {
		return err
	}
	builds, shareHeading := []string{pivot}, "share"
	if baseline != "" {
		builds, shareHeading = []string{pivot, baseline}, "share / the baseline's"
	}
	fmt.Printf("| problem | pivots | pivot | glpsol --exact | %s | esolver |\n|---|--:|--:|--:|--:|--:|\n", shareHeading)

	files := []string{dense, cube}
	for _, name := range timed {
		files = append(files, filepath.Join(netlib, name+".mps"))
	}
	means := slices.Repeat([]float64{1}, len(builds)) // geometric, over the Netlib problems
	for i, file := range files {
		shares, err := compare(builds, file)
		if err != nil {
			return err
		}
		for b, share := range shares {
			if i >= 2 {
				means[b] *= math.Pow(share, 1/float64(len(timed)))
			}
		}
	}
	fmt.Printf("| geometric mean of the %d Netlib problems | | | | %s | |\n", len(timed), formatShares(means))

	fmt.Println("\n| problem | pivots | pivot | peak memory |\n|---|--:|--:|--:|")
	for _, file := range slices.DeleteFunc(all, func(f string) bool { return slices.Contains(files, f) }) {
		runs, err := medians(command{pivot, "solve", file, "--summary"})
		if err != nil {
			return err
		}
		fmt.Printf("| %s | %s | %s | %d MB |\n", stem(file), runs[0].pivots(), runs[0], runs[0].peak>>20)
	}
	return nil
}

// compare prints one row, and returns each build's time as a share of glpsol's.
func compare(builds []string, file string) ([]float64, error) {
	glpsol, esolver := command{"glpsol", "--exact", "--mps", file}, command{"esolver", file}
	if filepath.Ext(file) == ".lp" {
		glpsol[2], esolver = "--lp", command{"esolver", "-L", file}
	}
	commands := []command{glpsol}
	for _, build := range builds {
		commands = append(commands, command{build, "solve", file, "--summary"})
	}
	runs, err := medians(commands...)
	if err != nil {
		return nil, err
	}
	theirs, ours, verified := runs[0], runs[1:], "–"
	if runs, err := medians(esolver); err == nil {
		verified = runs[0].String()
	}
	var shares []float64
	for _, r := range ours {
		shares = append(shares, r.took.Seconds()/theirs.took.Seconds())
	}
	fmt.Printf("| %s | %s | %s | %s | %s | %s |\n", stem(file), ours[0].pivots(), ours[0], theirs, formatShares(shares), verified)
	return shares, nil
}

func formatShares(shares []float64) string {
	texts := make([]string, len(shares))
	for i, share := range shares {
		texts[i] = fmt.Sprintf("%.3f", share)
	}
	return strings.Join(texts, " / ")
}

func stem(file string) string { return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)) }
