package engine

import (
	"math/big"
	"math/bits"
	"strconv"
)

// A Rat is an exact rational number. It is a value: no method changes its
// receiver, and the zero Rat is 0. Compare with Cmp or Equal, not with ==.
type Rat struct {
	num  int64
	den1 int64    // the denominator less one, so that the zero Rat is 0/1
	wide *big.Rat // set in their place when either part outgrows a word
}

// Int returns n as a Rat.
func Int(n int64) Rat { return Frac(n, 1) }

// Frac returns num/den. It panics if den is zero.
func Frac(num, den int64) Rat {
	if den == 0 || !isWord(num) || !isWord(den) {
		return adopt(big.NewRat(num, den))
	}
	if den == 1 {
		return Rat{num: num}
	}
	g := gcd(num, den)
	if den < 0 {
		g = -g
	}
	return Rat{num: num / g, den1: den/g - 1}
}

// FromBig returns the value of r.
func FromBig(r *big.Rat) Rat { return adopt(new(big.Rat).Set(r)) }

// adopt takes ownership of r.
func adopt(r *big.Rat) Rat {
	if fitsWord(r.Num()) && fitsWord(r.Denom()) {
		return Rat{num: r.Num().Int64(), den1: r.Denom().Int64() - 1}
	}
	return Rat{wide: r}
}

// Big returns x as a new big.Rat.
func (x Rat) Big() *big.Rat { return new(big.Rat).Set(x.view()) }

// view returns x as a big.Rat that must not be changed.
func (x Rat) view() *big.Rat {
	if x.wide != nil {
		return x.wide
	}
	return big.NewRat(x.num, x.den1+1)
}

// parts returns the numerator and the positive denominator.
func (x Rat) parts() (num, den integer) {
	if x.wide != nil {
		return integerOf(x.wide.Num()), integerOf(x.wide.Denom())
	}
	return integer{word: x.num}, integer{word: x.den1 + 1}
}

// Add returns x + y.
func (x Rat) Add(y Rat) Rat {
	if x.IsZero() {
		return y // and so spares a wide y its gcd
	} else if y.IsZero() {
		return x
	}
	if x.wide == nil && y.wide == nil {
		a, okA := mulWords(x.num, y.den1+1)
		b, okB := mulWords(y.num, x.den1+1)
		den, ok := mulWords(x.den1+1, y.den1+1)
		if okA && okB && ok {
			return Frac(a+b, den)
		}
	}
	return adopt(new(big.Rat).Add(x.view(), y.view()))
}

// Sub returns x − y.
func (x Rat) Sub(y Rat) Rat { return x.Add(y.Neg()) }

// Mul returns x · y.
func (x Rat) Mul(y Rat) Rat {
	if y.wide == nil && y.den1 == 0 {
		x, y = y, x
	}
	switch x {
	case Rat{num: 1}:
		return y
	case Rat{num: -1}:
		return y.Neg()
	}
	if x.wide == nil && y.wide == nil {
		num, okNum := mulWords(x.num, y.num)
		den, okDen := mulWords(x.den1+1, y.den1+1)
		if okNum && okDen {
			return Frac(num, den)
		}
	}
	return adopt(new(big.Rat).Mul(x.view(), y.view()))
}

// Quo returns x / y. It panics if y is zero.
func (x Rat) Quo(y Rat) Rat {
	if y.wide == nil {
		return x.Mul(Frac(y.den1+1, y.num))
	}
	return adopt(new(big.Rat).Quo(x.view(), y.wide))
}

// Neg returns −x.
func (x Rat) Neg() Rat {
	if x.wide != nil {
		return Rat{wide: new(big.Rat).Neg(x.wide)}
	}
	return Rat{num: -x.num, den1: x.den1}
}

// Abs returns |x|.
func (x Rat) Abs() Rat {
	if x.Sign() < 0 {
		return x.Neg()
	}
	return x
}

// Sign returns −1, 0 or +1.
func (x Rat) Sign() int {
	num, _ := x.parts()
	return num.sign()
}

// Cmp returns the sign of x − y.
func (x Rat) Cmp(y Rat) int {
	a, b := x.parts()
	c, d := y.parts()
	return compareProducts(a, d, c, b)
}

// Equal reports whether x = y.
func (x Rat) Equal(y Rat) bool { return x.Cmp(y) == 0 }

// IsZero reports whether x = 0.
func (x Rat) IsZero() bool { return x.wide == nil && x.num == 0 }

// IsInt reports whether x is a whole number.
func (x Rat) IsInt() bool {
	if x.wide != nil {
		return x.wide.IsInt()
	}
	return x.den1 == 0
}

// BitLen returns the bits of the numerator and the denominator together.
func (x Rat) BitLen() int {
	if x.wide != nil {
		return x.wide.Num().BitLen() + x.wide.Denom().BitLen()
	}
	return bits.Len64(magnitude(x.num)) + bits.Len64(uint64(x.den1+1))
}

// Float64 returns the nearest float, for drawing. No decision may rest on it.
func (x Rat) Float64() float64 {
	f, _ := x.view().Float64()
	return f
}

// String returns x in lowest terms, as "85" or "-3/5".
func (x Rat) String() string {
	switch {
	case x.wide != nil:
		return x.wide.RatString()
	case x.den1 == 0:
		return strconv.FormatInt(x.num, 10)
	}
	return strconv.FormatInt(x.num, 10) + "/" + strconv.FormatInt(x.den1+1, 10)
}

// MarshalText returns the same text as String.
func (x Rat) MarshalText() ([]byte, error) { return []byte(x.String()), nil }
