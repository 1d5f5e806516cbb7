package engine

// A basis can come back only while the objective does not change, which is
// called a stall. So a run remembers the pivots of the present stall, and no others.

// A Repeat records that a basis has come back.
type Repeat struct {
	From   int  // the Number of the dictionary that had it before
	Length int  // the pivots since
	Cycle  bool // one deterministic rule made them all, and would make them again
}

// Repeat reports whether this step's basis has been met before, and where.
func (s Step) Repeat() (Repeat, bool) { return s.last.repeat, s.last.repeat.Length > 0 }

// A cycleDetector finds a basis that comes back during a stall.
type cycleDetector struct {
	latest *stalledPivot // nil if there is no stall
	seen   *seenBases    // optional; it only saves time
}

// A stalledPivot is a node in the linked list of a stall's pivots, latest first.
// A node never changes, so the steps of a run share the list.
type stalledPivot struct {
	move     Move
	previous *stalledPivot
	length   int // of the stall, up to and including this pivot
	byRule   int // how many pivots in a row, ending here, the present rule made

	// hash identifies the basis after the pivot. It is the sum of the hashes of
	// the variables that have entered during the stall, minus those that have left.
	hash uint64
}

// basisHash returns p.hash, or for nil that of the stall's first basis.
func (p *stalledPivot) basisHash() uint64 {
	if p == nil {
		return 0
	}
	return p.hash
}

// reset ends the stall.
func (c *cycleDetector) reset() { c.latest = nil }

// stallLength returns the number of pivots in the stall, of which there must be one.
func (c *cycleDetector) stallLength() int { return c.latest.length }

// add appends a pivot to the stall, and says whether a deterministic rule chose it.
func (c *cycleDetector) add(m Move, isDeterministic bool) {
	var before stalledPivot
	if c.latest != nil {
		before = *c.latest
	}
	c.latest = &stalledPivot{
		move:     m,
		previous: c.latest,
		length:   before.length + 1,
		hash:     before.hash + hashVar(m.Enter) - hashVar(m.Leave),
	}
	if isDeterministic {
		c.latest.byRule = before.byRule + 1
	}
}

// ruleChanged restarts the count of the pivots that the present rule has made.
func (c *cycleDetector) ruleChanged() {
	if c.latest != nil {
		restarted := *c.latest
		restarted.byRule = 0
		c.latest = &restarted
	}
}

// findRepeat looks for the latest earlier occurrence of the present basis, which
// is that of dictionary number. It returns the zero Repeat if there is none.
func (c *cycleDetector) findRepeat(number int) Repeat {
	latest := c.latest
	if c.seen != nil {
		mayBeRepeat := c.seen.add(latest)
		if !mayBeRepeat {
			return Repeat{}
		}
	}
	length := 0
	for p := latest; p != nil; p = p.previous {
		length++
		if p.previous.basisHash() == latest.hash && latest.cancelsOut(length) {
			return Repeat{From: number - length, Length: length, Cycle: latest.byRule >= length}
		}
	}
	return Repeat{}
}

// cancelsOut confirms a matching hash. It reports whether, over the n pivots
// that end with p, every variable has left as often as it has entered.
func (p *stalledPivot) cancelsOut(n int) bool {
	balance := map[Var]int{}
	for range n {
		balance[p.move.Enter]++
		balance[p.move.Leave]--
		p = p.previous
	}
	for _, b := range balance {
		if b != 0 {
			return false
		}
	}
	return true
}

// seenBases is the set of the hashes in one stall. With it, a long stall need
// not search its whole list after every pivot.
type seenBases struct {
	upTo   *stalledPivot   // the last pivot that was added
	hashes map[uint64]bool // nil until a second pivot of the same stall is added
}

// add adds the basis after p, and reports whether it may have come before.
func (s *seenBases) add(p *stalledPivot) bool {
	continuesStall := s.upTo != nil && s.upTo == p.previous
	s.upTo = p
	if !continuesStall {
		// One search costs less than a set that may not be used again.
		s.hashes = nil
		return true
	}
	if s.hashes == nil {
		s.hashes = map[uint64]bool{0: true}
		for earlier := p.previous; earlier != nil; earlier = earlier.previous {
			s.hashes[earlier.hash] = true
		}
	}
	wasSeen := s.hashes[p.hash]
	s.hashes[p.hash] = true
	return wasSeen
}

// hashVar hashes a variable with the SplitMix64 finaliser.
func hashVar(v Var) uint64 {
	x := uint64(v+1) * 0x9e3779b97f4a7c15
	x = (x ^ x>>30) * 0xbf58476d1ce4e5b9
	x = (x ^ x>>27) * 0x94d049bb133111eb
	return x ^ x>>31
}
