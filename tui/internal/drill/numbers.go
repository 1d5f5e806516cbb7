package drill

import (
	"errors"
	"fmt"
	"strings"

	"pivot/engine"
	"pivot/tui/internal/board"
	"pivot/tui/internal/marking"
)

var (
	spacedBar = strings.NewReplacer(" / ", "/", " /", "/", "/ ", "/")
	dividers  = strings.NewReplacer("|", " ", ";", " ", ", ", " ", "[", " ", "]", " ", "(", " ", ")", " ")
)

// readNumbers reads a row of numbers, as far as it can.
func readNumbers(typed string) (numbers []engine.Rat, err error) {
	if !strings.Contains(strings.TrimSpace(typed), " ") {
		typed = strings.ReplaceAll(typed, ",", " ")
	}
	for word := range strings.FieldsSeq(dividers.Replace(spacedBar.Replace(strings.Join(strings.Fields(typed), " ")))) {
		x, err := marking.ReadNumber(word)
		if err != nil {
			return numbers, fmt.Errorf("%.20q is not a number", word)
		}
		numbers = append(numbers, x)
	}
	return numbers, nil
}

func readExactly(n int, typed string) ([]engine.Rat, error) {
	numbers, err := readNumbers(typed)
	if err == nil && len(numbers) != n {
		err = fmt.Errorf("type %d numbers with spaces between them, zeros too; here are %d", n, len(numbers))
	}
	return numbers, err
}

// Matches reports whether a typed number is the right one. A page in decimals
// shows rounded numbers, so it takes them too; any other asks for the exact one.
func Matches(formatter board.Formatter, typed string, found, right engine.Rat) (bool, error) {
	if found.Equal(right) {
		return true, nil
	}
	if !strings.Contains(typed, ".") || right.IsInt() || found.Sub(right).Abs().Cmp(engine.Frac(1, 100)) >= 0 {
		return false, nil
	}
	if formatter.Numbers == board.Decimal {
		return true, nil
	}
	return false, errors.New("that is close, but rounded: type it exactly, as a fraction such as 2/3")
}
