package exact

import (
	"math/big"
	"math/bits"
	"slices"
)

// WordBits is the most bits that a magnitude kept in an int64 may have. The
// spare bit lets two such words be added without an overflow check.
const WordBits = 62

// Abs returns |a|.
func Abs(a int64) uint64 {
	if a < 0 {
		return uint64(-a)
	}
	return uint64(a)
}

func isWord(a int64) bool { return Abs(a) < 1<<WordBits }

func fitsWord(a *big.Int) bool { return a.BitLen() <= WordBits }

// MulWords returns a·b, and reports whether that fits in a word.
func MulWords(a, b int64) (int64, bool) {
	high, low := bits.Mul64(Abs(a), Abs(b))
	return a * b, high == 0 && low < 1<<WordBits
}

// mul128 returns a·b as a 128-bit number in two's complement.
func mul128(a, b int64) (high int64, low uint64) {
	// Read as unsigned, a negative factor is 2⁶⁴ too large, which adds the
	// other factor to the high half.
	unsigned, low := bits.Mul64(uint64(a), uint64(b))
	return int64(unsigned) - a>>63&b - b>>63&a, low
}

// inverse returns the inverse of an odd number modulo 2⁶⁴. Multiplying by it
// divides any multiple of that number, without a division instruction.
func inverse(odd uint64) uint64 {
	x := 3*odd ^ 2 // correct in the lowest 5 bits
	for range 4 {
		x *= 2 - odd*x // a step of Newton's method doubles the correct bits
	}
	return x
}

// GCD returns the non-negative greatest common divisor of a and b.
func GCD(a, b int64) int64 { return int64(GCDUint64(Abs(a), Abs(b))) }

// GCDUint64 returns the greatest common divisor of x and y.
func GCDUint64(x, y uint64) uint64 {
	x, y = max(x, y), min(x, y)
	switch y {
	case 0:
		return x
	case 1:
		return 1
	}

	// One step of Euclid's algorithm brings the two to a similar size.
	x %= y
	if x == 0 {
		return y
	}

	// Stein's binary algorithm does the rest with subtractions and shifts.
	twos := bits.TrailingZeros64(x | y)
	x >>= bits.TrailingZeros64(x)
	y >>= bits.TrailingZeros64(y)
	for x != y {
		x, y = min(x, y), (max(x, y)-min(x, y))>>(bits.TrailingZeros64(x-y)&63)
	}
	return x << twos
}

// MaxBitLen returns an n such that no word's magnitude is above 2ⁿ.
func MaxBitLen(words []int64) int {
	var union int64
	for _, x := range words {
		union |= x ^ x>>63 // |x|, or one less
	}
	return bits.Len64(uint64(union))
}

// ReduceWords divides words by their greatest common divisor, given a positive
// multiple of it.
func ReduceWords(words []int64, multiple int64) {
	// The power of 2 in the gcd is the lowest bit that any of the numbers has.
	union := multiple
	for _, x := range words {
		union |= x
	}
	twos := bits.TrailingZeros64(uint64(union))

	// The odd part usually falls to 1 after a few words.
	odd := uint64(multiple) >> bits.TrailingZeros64(uint64(multiple))
	for i := 0; odd != 1 && i < len(words); i++ {
		if remainder := Abs(words[i]) % odd; remainder != 0 {
			odd = GCDUint64(odd, remainder)
		}
	}
	if odd == 1 && twos == 0 {
		return
	}

	reciprocal := int64(inverse(odd))
	for i, x := range words {
		words[i] = (x >> twos) * reciprocal
	}
}

// Bit returns 1 for true and 0 for false. It compiles to no branch, which
// matters in an inner loop whose condition is unpredictable.
func Bit(b bool) int {
	if b {
		return 1
	}
	return 0
}

// Resize returns a slice of n elements, in the memory of x if that is large
// enough. The values of the elements are undefined.
func Resize[S ~[]E, E any](x S, n int) S {
	if n <= cap(x) {
		return x[:n]
	}
	return slices.Grow(S(nil), max(n, cap(x)*2))[:n]
}
