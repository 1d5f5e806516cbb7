package main

import (
	"errors"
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
	if len(os.Args) != 2 {
		log.Fatal("usage: go run ./docs/tools/bench NETLIB-FOLDER")
	}
	dir, err := os.MkdirTemp("", "pivot-bench")
	if err == nil {
		err = errors.Join(report(dir, os.Args[1]), os.RemoveAll(dir))
	}
	if err != nil {
		log.Fatal(err)
	}
}

func report(dir, netlib string) error {
	pivot, dense, cube := filepath.Join(dir, "pivot"), filepath.Join(dir, "dense-120.lp"), filepath.Join(dir, "klee-minty-16.lp")
	all, err := filepath.Glob(filepath.Join(netlib, "*.mps"))
	if err = errors.Join(err, exec.Command("go", "build", "-o", pivot, ".").Run(),
		os.WriteFile(dense, denseProblem(120), 0o600), os.WriteFile(cube, kleeMinty(16), 0o600)); err != nil {
		return err
	}
	fmt.Println("| problem | pivots | pivot | glpsol --exact | share | esolver |\n|---|--:|--:|--:|--:|--:|")
	files, logShares := []string{dense, cube}, 0.0
	for _, name := range timed {
		files = append(files, filepath.Join(netlib, name+".mps"))
	}
	for i, file := range files {
		share, err := compare(pivot, file)
		if err != nil {
			return err
		}
		if i >= 2 {
			logShares += math.Log(share)
		}
	}
	fmt.Printf("| geometric mean of the %d Netlib problems | | | | %.2f | |\n", len(timed), math.Exp(logShares/float64(len(timed))))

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

// compare prints one row, and returns pivot's time as a share of glpsol's.
func compare(pivot, file string) (float64, error) {
	glpsol, esolver := command{"glpsol", "--exact", "--mps", file}, command{"esolver", file}
	if filepath.Ext(file) == ".lp" {
		glpsol[2], esolver = "--lp", command{"esolver", "-L", file}
	}
	runs, err := medians(command{pivot, "solve", file, "--summary"}, glpsol)
	if err != nil {
		return 0, err
	}
	ours, theirs, verified := runs[0], runs[1], "–"
	if runs, err := medians(esolver); err == nil {
		verified = runs[0].String()
	}
	share := ours.took.Seconds() / theirs.took.Seconds()
	fmt.Printf("| %s | %s | %s | %s | %.2f | %s |\n", stem(file), ours.pivots(), ours, theirs, share, verified)
	return share, nil
}

func stem(file string) string { return strings.TrimSuffix(filepath.Base(file), filepath.Ext(file)) }
