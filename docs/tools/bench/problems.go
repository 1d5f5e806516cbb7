package main

import (
	"fmt"
	"math/rand/v2"
)

// lpFile writes a maximum over n variables and n rows in CPLEX LP, which all three solvers read.
func lpFile(n int, cost func(j int) int64, coefficient func(i, j int) int64, side func(i int) int64) []byte {
	sum := func(b []byte, number func(j int) int64) []byte {
		for j := 1; j <= n; j++ {
			if a := number(j); a != 0 {
				b = fmt.Appendf(b, " %+d x%d", a, j)
			}
			if j%12 == 0 {
				b = append(b, "\n "...)
			}
		}
		return b
	}
	b := append(sum([]byte("Maximize\n obj:"), cost), "\nSubject To\n"...)
	for i := 1; i <= n; i++ {
		b = sum(fmt.Appendf(b, " c%d:", i), func(j int) int64 { return coefficient(i, j) })
		b = fmt.Appendf(b, " <= %d\n", side(i))
	}
	return append(b, "End\n"...)
}

// randomInts returns a function that draws from low to high, the same numbers in every run.
func randomInts[T int | int64]() func(low, high T) T {
	source := rand.NewPCG(1, 1)
	return func(low, high T) T { return low + T(source.Uint64()%uint64(high-low+1)) }
}

func denseProblem(n int) []byte {
	between := randomInts[int64]()
	return lpFile(n, func(int) int64 { return between(1, 99) }, func(int, int) int64 { return between(-30, 99) }, func(int) int64 { return between(500, 999) })
}

// kleeMinty is the cube on which Dantzig's rule visits all 2ⁿ vertices.
func kleeMinty(n int) []byte {
	coefficient := func(i, j int) int64 {
		switch {
		case j < i:
			return 2 << (i - j)
		case j == i:
			return 1
		}
		return 0
	}
	power := int64(1)
	return lpFile(n, func(j int) int64 { return 1 << (n - j) }, coefficient, func(int) int64 { power *= 5; return power })
}
