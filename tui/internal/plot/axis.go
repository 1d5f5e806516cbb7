package plot

import (
	"math/big"
	"slices"
	"unicode/utf8"

	"pivot/engine"
	"pivot/themes"
	"pivot/tui/internal/rich"
)

// shortNumberWidth is the width up to which a tick's number always fits beside its axis.
const shortNumberWidth = 5

func isShortNumber(number rich.Text) bool {
	return utf8.RuneCountInString(number.String()) <= shortNumberWidth
}

// axis returns the axis of variable j in a Plane. Its ticks are at coordinates
// that matter to the run, and not at regular intervals.
func (g geometry) axis(j int) Axis {
	axis := Axis{Name: rich.Var(g.problem.Variables[j].Name)}
	var values []engine.Rat // of the ticks so far
	hasScale := false       // some tick other than 0 is sure to fit
	addTick := func(x engine.Rat, role themes.Role) {
		if slices.ContainsFunc(values, x.Equal) {
			return
		}
		text := g.scene.Number(x)
		values = append(values, x)
		axis.Ticks = append(axis.Ticks, Tick{At: g.frame.fraction(j, x), Text: text, Role: role})
		if !x.IsZero() && isShortNumber(text) {
			hasScale = true
		}
	}

	// In order of importance: the current solution, the next one, the key points.
	if g.hasSolution() {
		addTick(g.current()[j], themes.Plain)
	}
	if g.preview != nil && !g.preview.isRay {
		addTick(g.preview.end[j], themes.Entering)
	}
	for _, p := range g.keyPoints {
		addTick(p[j], themes.Muted)
	}
	if !hasScale {
		addTick(roundNumberIn(g.frame.low[j], g.frame.high[j]), themes.Muted)
	}
	return axis
}

// roundNumberIn returns a number with one significant digit, near whichever of
// low ≤ 0 and high ≥ 0 is further from zero.
func roundNumberIn(low, high engine.Rat) engine.Rat {
	if high.Cmp(low.Neg()) >= 0 {
		return floorToOneDigit(high)
	}
	return floorToOneDigit(low.Neg()).Neg()
}

// floorToOneDigit rounds a positive x down to one significant digit: 472 to 400.
func floorToOneDigit(x engine.Rat) engine.Rat {
	// Estimate the largest power of ten that is at most x from the lengths of the
	// numerator and the denominator. The estimate is right, or one power too small.
	fraction := x.Big()
	power := powerOfTen(len(fraction.Num().String()) - len(fraction.Denom().String()) - 1)
	if next := power.Mul(engine.Int(10)); next.Cmp(x) <= 0 {
		power = next
	}
	// The result is ⌊x / power⌋ · power.
	mantissa := x.Quo(power).Big()
	digit := new(big.Int).Quo(mantissa.Num(), mantissa.Denom())
	return power.Mul(engine.Int(digit.Int64()))
}

func powerOfTen(exponent int) engine.Rat {
	if exponent < 0 {
		return engine.Int(1).Quo(powerOfTen(-exponent))
	}
	power := new(big.Int).Exp(big.NewInt(10), big.NewInt(int64(exponent)), nil)
	return engine.FromBig(new(big.Rat).SetInt(power))
}
