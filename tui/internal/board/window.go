package board

import "pivot/tui/internal/rich"

// A Window is the part of a large board that is laid out. The zero Window is all of it.
type Window struct {
	Rows, Columns Range
}

// A Range is a run of rows or columns. A Count of zero takes all the rest.
type Range struct {
	From, Count int
}

// noIndex is the position of a row or column that is not there, as slices.Index gives it.
const noIndex = -1

// inRange returns the items that r selects.
func inRange[T any](items []T, r Range) []T {
	items = items[min(r.From, len(items)):]
	if r.Count > 0 {
		items = items[:min(r.Count, len(items))]
	}
	return items
}

// scrolledTo returns a range of at most count items out of total. It starts as
// near to r as it can while it includes index, which may be noIndex.
func (r Range) scrolledTo(index, count, total int) Range {
	r.Count = min(count, total)
	if index != noIndex {
		r.From = min(r.From, index)           // scroll back to it
		r.From = max(r.From, index-r.Count+1) // or forward to it
	}
	r.From = max(min(r.From, total-1), 0)
	if r.Count == total {
		r.From = 0
	}
	r.Count = min(r.Count, total-r.From)
	return r
}

// caption says which part of a board of this size is shown, as in
// "rows 1–8 of 20 ∙ columns 3–9 of 40". It returns nil if all of it is.
func (w Window) caption(rows, columns int) rich.Text {
	describe := func(noun string, r Range, total int) rich.Text {
		if r.Count == total {
			return nil
		}
		return rich.Format(noun+" {}–{} of {}", rich.Int(r.From+1), rich.Int(r.From+r.Count), rich.Int(total))
	}
	return rich.Join(rich.Plain(" ∙ "), describe("rows", w.Rows, rows), describe("columns", w.Columns, columns))
}
