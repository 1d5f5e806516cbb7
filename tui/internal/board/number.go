package board

import (
	"math/big"
	"strconv"
	"strings"

	"pivot/engine"
	"pivot/tui/internal/rich"
)

// roundedMark stands before every number that is not exact.
const roundedMark = "≈"

// longestOnScreen is the most characters that a number may take on a screen.
const longestOnScreen = 15

// Number writes x.
func (p Formatter) Number(x engine.Rat) rich.Text {
	if p.OnScreen && x.BitLen() > 128 {
		return number(rounded(x.Big(), 5)) // writing it out first would take longer than drawing the screen
	}
	s := x.String()
	if p.Numbers == Decimal && !x.IsInt() {
		s = decimal(x.Big())
	}
	if p.OnScreen && len(s) > longestOnScreen {
		s = rounded(x.Big(), 5)
	}
	return number(s)
}

func number(s string) rich.Text {
	return rich.Text{{Kind: rich.Number, Text: strings.ReplaceAll(s, "-", "−")}}
}

func decimal(x *big.Rat) string {
	if places, exact := x.FloatPrec(); exact {
		return x.FloatString(places)
	}
	whole := new(big.Int).Quo(x.Num(), x.Denom())
	if whole.Sign() != 0 {
		return roundedMark + x.FloatString(3)
	}
	return rounded(x, 3)
}

// rounded writes x to so many significant digits.
func rounded(x *big.Rat, digits int) string {
	var num, den big.Float
	s := num.Quo(num.SetPrec(80).SetInt(x.Num()), den.SetPrec(80).SetInt(x.Denom())).Text('g', digits)
	if mantissa, exponent, ok := strings.Cut(s, "e"); ok {
		power, _ := strconv.Atoi(exponent)
		if s = mantissa + "e" + strconv.Itoa(power); 0 < power && power < 9 {
			s = num.Text('f', 0) // no longer, and easier to read
		}
	}
	return roundedMark + s
}

// operand writes x where a sign or a fraction bar could be misread.
func (p Formatter) operand(x engine.Rat) rich.Text {
	if x.Sign() < 0 {
		return rich.Cat(rich.Op("("), p.Number(x), rich.Op(")"))
	}
	return p.Number(x)
}

// Quotient writes a divided by b, not worked out.
func (p Formatter) Quotient(a, b engine.Rat) rich.Text {
	return rich.Format("{} ÷ {}", p.Number(a), p.operand(b))
}

// Product writes a times b, not worked out.
func (p Formatter) Product(a, b engine.Rat) rich.Text {
	return rich.Format("{} × {}", p.operand(a), p.operand(b))
}

// NumberList writes each of xs.
func (p Formatter) NumberList(xs []engine.Rat) []rich.Text {
	texts := make([]rich.Text, len(xs))
	for i, x := range xs {
		texts[i] = p.Number(x)
	}
	return texts
}

// Tuple writes (a, b, c).
func (p Formatter) Tuple(items ...rich.Text) rich.Text {
	return rich.Cat(rich.Op("("), rich.Join(rich.Op(", "), items...), rich.Op(")"))
}
