package export

import (
	"encoding/json"
	"fmt"
	"maps"
	"math/big"
	"regexp"
	"slices"
	"strings"
	"testing"

	"github.com/rogpeppe/go-internal/txtar"

	"pivot/problems"
	"pivot/tui/internal/settings"
)

type jsonRow struct {
	Basic, Constant string
	Terms           map[string]string
}

type jsonStep struct {
	Phase              int
	Kind, Enter, Leave string
	Objective          jsonRow
	Rows               []jsonRow
	Revised            struct {
		Basis, Y, D []string
		T           string
	}
}

type jsonRun struct {
	Steps             []jsonStep
	Status, Objective string
	Pivots            int
	Cycle             struct{ From, Length int }
}

func solveToJSON(t *testing.T, lesson *problems.Lesson, flags settings.Layer) (run jsonRun) {
	t.Helper()
	if err := json.Unmarshal([]byte(render(t, newDocument(t, lesson, flags), JSON)), &run); err != nil {
		t.Fatal(err)
	}
	return run
}

func readArchive(t *testing.T, name string) []txtar.File {
	t.Helper()
	a, err := txtar.ParseFile("testdata/" + name)
	if err != nil {
		t.Fatal(err)
	}
	return a.Files
}

// termPattern matches a sign, a coefficient and a variable, each of which may be missing.
var termPattern = regexp.MustCompile(`([+-]?)([\d./]*)(\pL\d*)?`)

// parseRow parses a row of a dictionary, such as "x = 3 - 1/2 y".
func parseRow(line string) jsonRow {
	basic, right, _ := strings.Cut(strings.ReplaceAll(line, " ", ""), "=")
	row := jsonRow{Basic: basic, Constant: "0", Terms: map[string]string{}}
	for _, term := range termPattern.FindAllStringSubmatch(right, -1) {
		sign, coefficient, variable := term[1], term[2], term[3]
		if coefficient == "" {
			coefficient = "1"
		}
		value, _ := new(big.Rat).SetString(sign + coefficient)
		if variable == "" {
			row.Constant = value.RatString()
		} else {
			row.Terms[variable] = value.RatString()
		}
	}
	return row
}

// checkDictionary compares a step with the rows of a dictionary, the objective first.
func checkDictionary(t *testing.T, got jsonStep, lines []string) {
	t.Helper()
	got.Objective.Basic = "z"
	rows := append([]jsonRow{got.Objective}, got.Rows...)
	if len(rows) != len(lines) {
		t.Fatalf("got %d rows, want %q", len(rows), lines)
	}
	for i, line := range lines {
		want := parseRow(line)
		if rows[i].Basic != want.Basic || rows[i].Constant != want.Constant || !maps.Equal(rows[i].Terms, want.Terms) {
			t.Errorf("got %v, want %s", rows[i], line)
		}
	}
}

// checkIteration compares a step with the vectors of the revised method. Each line
// is a name followed by numbers, such as "y 1 0".
func checkIteration(t *testing.T, got jsonStep, lines []string) {
	t.Helper()
	r := got.Revised
	values := make([]string, len(r.Basis))
	for _, row := range got.Rows {
		values[slices.Index(r.Basis, row.Basic)] = row.Constant
	}
	found := map[string][]string{"basis": r.Basis, "values": values, "y": r.Y, "d": r.D, "t": {r.T}}
	for _, line := range lines {
		if want := strings.Fields(line); !slices.Equal(found[want[0]], want[1:]) {
			t.Errorf("got %v, want %s", found[want[0]], line)
		}
	}
}

func TestPresetsGiveThePrintedSteps(t *testing.T) {
	for _, f := range readArchive(t, "printed.txtar") {
		t.Run(f.Name, func(t *testing.T) {
			run := solveToJSON(t, preset(t, f.Name), nil)
			// The first block is the result, and each other is a step.
			blocks := strings.Split(strings.TrimSpace(string(f.Data)), "\n\n")
			if got := strings.TrimSpace("result " + run.Status + " " + run.Objective); got != blocks[0] {
				t.Errorf("got %s, want %s", got, blocks[0])
			}
			for i, block := range blocks[1:] {
				step := run.Steps[i]
				lines := strings.Split(block, "\n")
				heading := fmt.Sprintf("phase %d %s:%s", step.Phase, step.Enter, step.Leave)
				heading = strings.Replace(heading, " :", " "+step.Kind, 1) // for a step that is not a pivot
				if heading != lines[0] {
					t.Fatalf("step %d is %s, want %s", i, heading, lines[0])
				}
				if strings.HasPrefix(lines[1], "basis") {
					checkIteration(t, step, lines[1:])
				} else {
					checkDictionary(t, step, lines[1:])
				}
			}
		})
	}
}

func TestRulesOnTheClassicInstances(t *testing.T) {
	for _, f := range readArchive(t, "classics.txtar") {
		problem, runs, _ := strings.Cut(strings.TrimSpace(string(f.Data)), "\n\n")
		for want := range strings.SplitSeq(runs, "\n") {
			words := strings.Fields(want)
			rule, ties := words[0], words[1]
			run := solveToJSON(t, readLesson(t, problem), settings.Layer{}.With(settings.Rule, rule).With(settings.Ties, ties))
			if run.Status == "cycling" {
				run.Pivots = run.Cycle.Length
			}
			if got := fmt.Sprint(rule, " ", ties, " ", run.Status, " ", run.Pivots); got != want {
				t.Errorf("%s: got %s, want %s", f.Name, got, want)
			}
		}
	}
}
