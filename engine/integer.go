package engine

import (
	"cmp"
	"math/big"
	"math/bits"
	"slices"
)

// wordBits bounds the magnitude of a number kept in an int64. The spare bit
// lets two such numbers be added without a check.
const wordBits = 62

func magnitude(a int64) uint64 {
	if a < 0 {
		return uint64(-a)
	}
	return uint64(a)
}

func isWord(a int64) bool { return magnitude(a) < 1<<wordBits }

func fitsWord(a *big.Int) bool { return a.BitLen() <= wordBits }

// mulWords returns a·b and whether that is a word.
func mulWords(a, b int64) (int64, bool) {
	high, low := bits.Mul64(magnitude(a), magnitude(b))
	return a * b, high == 0 && low < 1<<wordBits
}

// product returns a·b in two's complement, over two words.
func product(a, b int64) (high int64, low uint64) {
	unsigned, low := bits.Mul64(uint64(a), uint64(b))
	return int64(unsigned) - a>>63&b - b>>63&a, low
}

// inverse returns that of an odd number modulo 2⁶⁴. To multiply by it is to
// divide, wherever that leaves no remainder.
func inverse(odd uint64) uint64 {
	x := 3*odd ^ 2 // right in 5 bits, and each step of Newton's method doubles them
	for range 4 {
		x *= 2 - odd*x
	}
	return x
}

// An integer is a read-only view of a number held in either width. If it has
// limbs, they are its magnitude, and word gives only its sign.
type integer struct {
	word  int64
	limbs limbs
}

func integerOf(a *big.Int) integer { return integer{int64(a.Sign()), a.Bits()} }

func (a integer) isWide() bool { return len(a.limbs) > 0 }

func (a integer) sign() int { return cmp.Compare(a.word, 0) }

// A wordRoom holds the limbs of one word.
type wordRoom [64 / limbBits]big.Word

// magnitude returns |a|, using room if it must.
func (a integer) magnitude(room limbs) limbs {
	if a.isWide() {
		return a.limbs
	}
	room = room[:0]
	for rest := magnitude(a.word); rest != 0; rest = rest >> (limbBits - 1) >> 1 {
		room = append(room, big.Word(rest))
	}
	return room
}

// word returns z, which fits in one.
func (z limbs) word() (a int64) {
	for i, limb := range z {
		a |= int64(limb) << (i * limbBits)
	}
	return a
}

// compare returns the sign of a − b, for two numbers of one form, or 0.
func (a integer) compare(b integer) int {
	if a.word != b.word {
		return cmp.Compare(a.word, b.word)
	}
	return a.sign() * a.limbs.compare(b.limbs)
}

// view returns a as a big.Int that must not be changed.
func (a integer) view() *big.Int {
	if !a.isWide() {
		return big.NewInt(a.word)
	}
	x := new(big.Int).SetBits(slices.Clip(a.limbs))
	if a.word < 0 {
		x.Neg(x)
	}
	return x
}

// over returns a/b in lowest terms.
func (a integer) over(b integer) Rat {
	if a.sign() == 0 {
		return Rat{}
	} else if !a.isWide() && !b.isWide() {
		return Frac(a.word, b.word)
	}
	e := euclids.Get().(*euclid)
	defer euclids.Put(e)
	var roomA, roomB wordRoom
	return e.fraction(a.sign()*b.sign(), a.magnitude(roomA[:]), b.magnitude(roomB[:]))
}

// compareProducts returns the sign of a·b − c·d. It orders two fractions
// without the gcd that would bring either to lowest terms.
func compareProducts(a, b, c, d integer) int {
	if !a.isWide() && !b.isWide() && !c.isWide() && !d.isWide() {
		abHigh, abLow := product(a.word, b.word)
		cdHigh, cdLow := product(c.word, d.word)
		if abHigh != cdHigh {
			return cmp.Compare(abHigh, cdHigh)
		}
		return cmp.Compare(abLow, cdLow)
	}
	left, right := a.sign()*b.sign(), c.sign()*d.sign()
	if left != right || left == 0 {
		return cmp.Compare(left, right)
	}
	var ab, cd [32]big.Word
	return left * a.times(b, ab[:]).compare(c.times(d, cd[:]))
}

// times returns |a·b|, in room if that is enough. The room holds zeros.
func (a integer) times(b integer, room limbs) limbs {
	var roomA, roomB wordRoom
	x, y := a.magnitude(roomA[:]), b.magnitude(roomB[:])
	z := resized(room, len(x)+len(y))
	for i, digit := range y {
		var carry big.Word
		for k, limb := range x {
			carry, z[i+k] = mulAdd(limb, digit, z[i+k], carry)
		}
		z[i+len(x)] = carry
	}
	return z.trimmed()
}
