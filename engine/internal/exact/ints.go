package exact

import (
	"math/big"
	"slices"
)

// Ints is a list of integers that are either all words or all wide. In a wide
// list every magnitude has the same number of limbs, its width, so the whole
// list is two allocations however long it is.
type Ints struct {
	Words  []int64 // the integers, or only their signs if the list is wide
	Limbs  Limbs   // the magnitudes of a wide list, one after another
	BitLen int     // bounds the bits of those magnitudes; 0 for a list of words
}

// Len returns the number of integers.
func (z *Ints) Len() int { return len(z.Words) }

// IsWide reports whether the magnitudes are held in limbs.
func (z *Ints) IsWide() bool { return z.BitLen > 0 }

// Width returns how many limbs each integer has: 0 in a list of words.
func (z *Ints) Width() int { return LimbsFor(z.BitLen) }

// Slot returns the limbs of the i'th integer, leading zeros included.
func (z *Ints) Slot(i int) Limbs {
	width := z.Width()
	return z.Limbs[i*width:][:width]
}

// At returns the i'th integer.
func (z *Ints) At(i int) Int {
	if z.BitLen == 0 {
		return Int{word: z.Words[i]}
	}
	return Int{word: z.Words[i], limbs: z.Slot(i).Trim()}
}

// HasSign reports whether the i'th integer has the given sign, +1 or −1.
func (z *Ints) HasSign(i, sign int) bool { return z.Words[i]*int64(sign) > 0 }

// Resize makes z a list of n integers of bitLen bits, or of n words if bitLen
// is 0. Their values are undefined.
func (z *Ints) Resize(n, bitLen int) {
	z.BitLen = bitLen
	z.Words = Resize(z.Words, n)
	z.Limbs = Resize(z.Limbs, n*z.Width())
}

// Clone returns a copy that shares no memory with z.
func (z *Ints) Clone() Ints {
	return Ints{Words: slices.Clone(z.Words), Limbs: slices.Clone(z.Limbs), BitLen: z.BitLen}
}

// EmptyLike returns an empty list as wide as z, with capacity for n integers.
func (z *Ints) EmptyLike(n int) Ints {
	return Ints{Words: make([]int64, 0, n), Limbs: make(Limbs, 0, n*z.Width()), BitLen: z.BitLen}
}

// AppendRange appends the integers i to j−1 of a list as wide as z.
func (z *Ints) AppendRange(from *Ints, i, j int) {
	z.Words = append(z.Words, from.Words[i:j]...)
	if z.IsWide() {
		z.Limbs = append(z.Limbs, from.Limbs[i*z.Width():j*z.Width()]...)
	}
}

// SetWidened makes z a wide, read-only view of a list of words.
func (z *Ints) SetWidened(words []int64) {
	z.Words = words // a word serves as its own sign
	z.BitLen = 1 + MaxBitLen(words)
	width := z.Width()
	limbs := Resize(z.Limbs, len(words)*width)
	for k := range width {
		for i, x := range words {
			limbs[i*width+k] = big.Word(Abs(x) >> (k * LimbBits % 64))
		}
	}
	z.Limbs = limbs
}
