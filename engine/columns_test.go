package engine

import (
	"slices"
	"testing"
)

func TestTheColumnIndexGivesTheSameMerits(t *testing.T) {
	for _, rule := range []Rule{Greatest, Steepest} {
		indexed := 0
		for s := range start(t, randomSparse(60, 80, 1), Options{Rule: rule, MaxPivots: 30}).Steps() {
			d := &s.dict
			index := d.indexColumns(rule, s.state.candidates)
			if index == nil {
				continue
			}
			indexed++
			for _, v := range s.state.candidates {
				if got, want := d.meritWithM(rule, v, index), d.meritWithM(rule, v, nil); !slices.EqualFunc(got, want, Rat.Equal) {
					t.Fatalf("%v: the merit of %s is %v, want %v", rule, s.Name(v), got, want)
				}
			}
		}
		if indexed == 0 {
			t.Errorf("%v: no step used the index", rule)
		}
	}
}
