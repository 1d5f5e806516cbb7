package plot

import (
	"slices"

	"pivot/engine"
)

// A vector is a point or a direction in space, with exact coordinates. A problem
// with two variables lies in the plane x₃ = 0, so the same code serves for both.
type vector [3]engine.Rat

var origin vector

// vectorOf returns the vector with the given coordinates, padded with zeros.
func vectorOf(coordinates []engine.Rat) vector {
	var v vector
	copy(v[:], coordinates)
	return v
}

// gradient returns the coefficients of a linear expression.
func gradient(terms []engine.Term) vector {
	var v vector
	for _, t := range terms {
		v[t.Var] = t.Coef
	}
	return v
}

// unit returns the unit vector along an axis.
func unit(axis int) vector { return onAxis(axis, engine.Int(1)) }

// onAxis returns the point at coordinate x on an axis.
func onAxis(axis int, x engine.Rat) vector {
	var v vector
	v[axis] = x
	return v
}

func (v vector) plus(w vector) vector { return vector{v[0].Add(w[0]), v[1].Add(w[1]), v[2].Add(w[2])} }
func (v vector) negated() vector      { return vector{v[0].Neg(), v[1].Neg(), v[2].Neg()} }
func (v vector) isZero() bool         { return v.equal(origin) }

func (v vector) equal(w vector) bool {
	return v[0].Equal(w[0]) && v[1].Equal(w[1]) && v[2].Equal(w[2])
}

func (v vector) times(t engine.Rat) vector {
	return vector{v[0].Mul(t), v[1].Mul(t), v[2].Mul(t)}
}

func (v vector) dot(w vector) engine.Rat {
	var sum engine.Rat
	for i := range v {
		if !v[i].IsZero() && !w[i].IsZero() {
			sum = sum.Add(v[i].Mul(w[i]))
		}
	}
	return sum
}

func (v vector) cross(w vector) vector {
	var product vector
	for i := range product {
		j, k := (i+1)%3, (i+2)%3
		product[i] = v[j].Mul(w[k]).Sub(v[k].Mul(w[j]))
	}
	return product
}

// appendUnique appends those of more that are not already among the points.
func appendUnique(points []vector, more ...vector) []vector {
	for _, p := range more {
		if !slices.ContainsFunc(points, p.equal) {
			points = append(points, p)
		}
	}
	return points
}

func minRat(x, y engine.Rat) engine.Rat {
	if y.Cmp(x) < 0 {
		return y
	}
	return x
}

func maxRat(x, y engine.Rat) engine.Rat {
	if y.Cmp(x) > 0 {
		return y
	}
	return x
}
