package exact

import (
	"cmp"
	"math/big"
	"slices"
)

// An Int is a read-only view of an integer. The zero Int is 0.
type Int struct {
	word  int64 // the value, or only its sign if there are limbs
	limbs Limbs // the magnitude of a wide integer
}

// FromWord returns a, whose magnitude has at most WordBits bits.
func FromWord(a int64) Int { return Int{word: a} }

// FromBigInt returns a view of a, which must not change afterwards.
func FromBigInt(a *big.Int) Int { return Int{word: int64(a.Sign()), limbs: a.Bits()} }

// IsWide reports whether a is held in limbs.
func (a Int) IsWide() bool { return len(a.limbs) > 0 }

// Word returns the value of a, or only its sign if it is wide.
func (a Int) Word() int64 { return a.word }

// Limbs returns the magnitude of a, if it is wide.
func (a Int) Limbs() Limbs { return a.limbs }

// Sign returns −1, 0 or +1.
func (a Int) Sign() int { return Bit(a.word > 0) - Bit(a.word < 0) }

// Neg returns −a.
func (a Int) Neg() Int { return Int{word: -a.word, limbs: a.limbs} }

// A WordBuffer has space for the limbs of one word.
type WordBuffer [64 / LimbBits]big.Word

// Magnitude returns |a| as limbs, which are written to buf if a is a word.
func (a Int) Magnitude(buf *WordBuffer) Limbs {
	if a.IsWide() {
		return a.limbs
	}
	limbs := buf[:0]
	for rest := Abs(a.word); rest != 0; rest = rest >> (LimbBits - 1) >> 1 {
		limbs = append(limbs, big.Word(rest))
	}
	return limbs
}

// Cmp returns the sign of a − b. Unless one of them is 0, both must be words
// or both wide, as the members of one Ints are.
func (a Int) Cmp(b Int) int {
	if a.word != b.word {
		return cmp.Compare(a.word, b.word)
	}
	return a.Sign() * a.limbs.Cmp(b.limbs)
}

// Big returns a as a big.Int that must not be changed.
func (a Int) Big() *big.Int {
	if !a.IsWide() {
		return big.NewInt(a.word)
	}
	x := new(big.Int).SetBits(slices.Clip(a.limbs))
	if a.word < 0 {
		x.Neg(x)
	}
	return x
}

// Over returns a/b in lowest terms.
func (a Int) Over(b Int) Rat {
	if a.word == 0 {
		return Rat{}
	}
	if !a.IsWide() && !b.IsWide() {
		return Frac(a.word, b.word)
	}
	divider := dividers.Get().(*Divider)
	defer dividers.Put(divider)
	var bufA, bufB WordBuffer
	return divider.fraction(a.Sign()*b.Sign(), a.Magnitude(&bufA), b.Magnitude(&bufB))
}

// CompareProducts returns the sign of a·b − c·d. It serves to compare two
// fractions by cross-multiplication, which needs no gcd.
func CompareProducts(a, b, c, d *Int) int {
	if a.IsWide() || b.IsWide() || c.IsWide() || d.IsWide() {
		return compareWideProducts(a, b, c, d)
	}
	abHigh, abLow := mul128(a.word, b.word)
	cdHigh, cdLow := mul128(c.word, d.word)
	if abHigh != cdHigh {
		return cmp.Compare(abHigh, cdHigh)
	}
	return cmp.Compare(abLow, cdLow)
}

func compareWideProducts(a, b, c, d *Int) int {
	abSign := a.Sign() * b.Sign()
	cdSign := c.Sign() * d.Sign()
	if abSign != cdSign || abSign == 0 {
		return cmp.Compare(abSign, cdSign)
	}
	var ab, cd [32]big.Word // on the stack, and enough for most products
	return abSign * mulAbs(ab[:], a, b).Cmp(mulAbs(cd[:], c, d))
}

// mulAbs returns |a·b|, in buf if that is large enough. buf must hold zeros.
func mulAbs(buf Limbs, a, b *Int) Limbs {
	var bufA, bufB WordBuffer
	x, y := a.Magnitude(&bufA), b.Magnitude(&bufB)
	z := Resize(buf, len(x)+len(y))
	for i, digit := range y {
		var carry big.Word
		for k, limb := range x {
			carry, z[i+k] = mulAdd(limb, digit, z[i+k], carry)
		}
		z[i+len(x)] = carry
	}
	return z.Trim()
}
