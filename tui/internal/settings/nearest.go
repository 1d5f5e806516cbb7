package settings

import (
	"slices"
	"strings"
)

// Nearest returns the known word that is most like a word, and reports whether the
// word could be a misspelling of it. That allows two edits, or fewer in a short word.
func Nearest(word string, known []string) (string, bool) {
	nearest := slices.MinFunc(known, func(a, b string) int { return editDistance(a, word) - editDistance(b, word) })
	return nearest, nearest != word && editDistance(nearest, word) <= min(2, len(word)/2)
}

// Suggest returns the known word that an unknown one may stand for: it is misspelt,
// or has capital letters. The known words are in lower case.
func Suggest(word string, known []string) (string, bool) {
	lower := strings.ToLower(word)
	nearest, isMisspelt := Nearest(lower, known)
	return nearest, isMisspelt || nearest == lower
}

// editDistance returns the Levenshtein distance: the fewest insertions, deletions
// and substitutions of bytes that turn a into b. With d(i, j) for a[:i] and b[:j],
//
//	d(i+1, j+1) = min(d(i, j) + (1 if a[i] ≠ b[j]), d(i+1, j) + 1, d(i, j+1) + 1)
func editDistance(a, b string) int {
	row := make([]int, len(b)+1) // d(i, ·), overwritten from the left with d(i+1, ·)
	for j := range row {
		row[j] = j
	}
	for i := range len(a) {
		diagonal := row[0] // d(i, j)
		row[0]++
		for j := range len(b) {
			substitution := diagonal
			if a[i] != b[j] {
				substitution++
			}
			diagonal = row[j+1]
			row[j+1] = min(substitution, row[j]+1, row[j+1]+1)
		}
	}
	return row[len(b)]
}
