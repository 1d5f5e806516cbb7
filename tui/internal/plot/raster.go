package plot

import (
	"iter"
	"math"

	"pivot/themes"
)

// fillPolygon shades a polygon with a dot in every other cell, in a checkerboard pattern.
func (c *canvas) fillPolygon(p Polygon) {
	for y := c.top; y <= c.bottom; y++ {
		for x := c.left + (c.left+y)%2; x <= c.right; x += 2 {
			if p.contains(c.toUnitSquare(x, y)) {
				c.setGlyph(x, y, shadingLayer, p.Role, glyph{"⠂", "."})
			}
		}
	}
}

// A pixel is a point of a rasterized line, on a grid of braille dots or of cells.
type pixel struct {
	x, y  int
	steep bool // the line's major axis is y
}

// rasterize yields the pixels of a line by the DDA (digital differential
// analyser) method. It takes unit steps along the major axis, the one in which
// the line changes more, and rounds the other coordinate.
func rasterize(from, to Point) iter.Seq[pixel] {
	// Transpose a steep line, so that the loop can always step in x.
	steep := math.Abs(to.Y-from.Y) > math.Abs(to.X-from.X)
	if steep {
		from, to = from.transposed(), to.transposed()
	}
	d := to.Minus(from)
	return func(yield func(pixel) bool) {
		for x := round(min(from.X, to.X)); x <= round(max(from.X, to.X)); x++ {
			t := 0.0 // the fraction of the way along the line
			if d.X != 0 {
				t = clamp((float64(x) - from.X) / d.X)
			}
			p := pixel{x: x, y: round(from.Y + d.Y*t), steep: steep}
			if steep {
				p.x, p.y = p.y, p.x
			}
			if !yield(p) {
				return
			}
		}
	}
}

// A dashPattern draws the first on pixels of every period.
type dashPattern struct{ on, period int }

var brailleDashes = [...]dashPattern{Solid: {1, 1}, Dashed: {3, 6}, Dotted: {1, 3}}

// draws reports whether the pattern is on at p. It is aligned to the grid and not
// to the line's start, so that overlapping lines do not fill each other's gaps.
func (d dashPattern) draws(p pixel) bool {
	if p.steep {
		return p.y%d.period < d.on
	}
	return p.x%d.period < d.on
}

func (s Segment) layer() layer {
	if s.Bold {
		return boldLineLayer
	}
	return thinLineLayer
}

// drawSegment draws a segment, without its arrowhead.
func (c *canvas) drawSegment(s Segment) {
	const minShaftLength = 0.1 // a thin arrow that is shorter is clearer as a head alone
	if s.Arrow && !s.Bold && s.Direction().Length() < minShaftLength {
		return
	}
	x0, y0 := c.toCell(s.From)
	x1, y1 := c.toCell(s.To)
	switch {
	case c.hasAxes && (max(x0, x1) == c.left || min(y0, y1) == c.bottom):
		c.drawAlongAxis(s)
	case c.glyphs.IsASCII():
		c.drawASCII(s)
	default:
		c.drawBraille(s)
	}
}

// drawAlongAxis draws a segment that lies on an axis by restyling the axis, since
// a cell cannot hold both a box-drawing character and braille dots.
func (c *canvas) drawAlongAxis(s Segment) {
	for p := range rasterize(c.toGrid(s.From), c.toGrid(s.To)) {
		oriented := func(horizontal, vertical string) string {
			if p.steep {
				return vertical
			}
			return horizontal
		}
		switch {
		case s.Bold && s.Stroke == Solid:
			c.setGlyph(p.x, p.y, boldLineLayer, s.Role, glyph{oriented("━", "┃"), "#"})
		case s.Bold:
			c.setGlyph(p.x, p.y, boldLineLayer, s.Role, glyph{oriented("╍", "╏"), "*"})
		case s.Stroke == Dashed:
			c.setGlyph(p.x, p.y, axisLayer, s.Role, glyph{oriented("╌", "╎"), "~"})
		default:
			c.at(p.x, p.y).role = s.Role // only the colour changes, so ticks remain
		}
	}
}

// drawBraille draws a segment in braille dots: one dot thick, or two if it is bold.
func (c *canvas) drawBraille(s Segment) {
	// A cell's centre lies between dots. It maps to the dot just above and to the
	// left, so that a bold line, which adds the dot below or to the right, is centred.
	toDots := func(p Point) Point { return Point{p.X * dotColumns, p.Y*dotRows + 1} }
	from, to := c.snappedEnds(s)
	for p := range rasterize(toDots(from), toDots(to)) {
		isOn := brailleDashes[s.Stroke].draws(p)
		// The gaps of a bold line are thin instead of empty, to hide any line beneath.
		if isOn || s.Bold {
			c.setDot(p.x, p.y, &s)
		}
		if isOn && s.Bold {
			if p.steep {
				c.setDot(p.x+1, p.y, &s)
			} else {
				c.setDot(p.x, p.y+1, &s)
			}
		}
	}
}

// snappedEnds returns a segment's ends as fractional columns and rows. Marks and
// ticks can only be at the centre of a cell, so a coordinate is rounded to match
// them where that does not misplace an intersection: in a figure without axes,
// and for the constant coordinate of a vertical or horizontal line.
func (c *canvas) snappedEnds(s Segment) (from, to Point) {
	from, to = c.toGrid(s.From), c.toGrid(s.To)
	if !c.hasAxes || from.X == to.X {
		from.X, to.X = float64(round(from.X)), float64(round(to.X))
	}
	if !c.hasAxes || from.Y == to.Y {
		from.Y, to.Y = float64(round(from.Y)), float64(round(to.Y))
	}
	return from, to
}

// drawASCII draws a segment with one character in each cell.
func (c *canvas) drawASCII(s Segment) {
	from, to := c.snappedEnds(s)
	character := asciiLineCharacter(s, to.Minus(from))
	for p := range rasterize(from, to) {
		// Cells are narrow, so a dotted line that is not steep skips every other one.
		if s.Stroke == Dotted && !p.steep && p.x%2 > 0 {
			continue
		}
		target := c.at(p.x, p.y)
		if c.isClearOfAxes(p.x, p.y) && target.layer <= s.layer() {
			*target = cell{layer: s.layer(), role: s.Role, glyph: character, segment: &s}
		}
	}
}

// asciiLineCharacter returns the character for a segment's style or, if it is
// thin and solid, for its direction d, which is in columns and rows.
func asciiLineCharacter(s Segment, d Point) string {
	columns, rows := math.Abs(d.X), math.Abs(d.Y)
	switch {
	case s.Bold && s.Role == themes.Region:
		return "="
	case s.Bold && s.Stroke == Solid:
		return "#"
	case s.Bold:
		return "*"
	case s.Stroke == Dashed:
		return "~"
	case s.Stroke == Dotted:
		return ":"
	case columns > 2*rows:
		return "-"
	case rows > 2*columns:
		return "|"
	case d.X*d.Y > 0:
		return `\`
	}
	return "/"
}

// drawArrowhead draws a segment's arrowhead, in the nearest of eight directions,
// or of four in ASCII.
func (c *canvas) drawArrowhead(s Segment) {
	// The angle is as seen on the screen, anticlockwise from the right. A full turn
	// is added to make it positive.
	d := c.toGrid(s.To).Minus(c.toGrid(s.From))
	angle := math.Atan2(-d.Y*cellAspect, d.X) + 2*math.Pi
	head := glyph{
		unicode: string([]rune("→↗↑↖←↙↓↘")[round(angle/(math.Pi/4))%8]),
		ascii:   string([]rune(">^<v")[round(angle/(math.Pi/2))%4]),
	}
	x, y := c.toCell(s.To)
	c.setGlyph(x, y, symbolLayer, s.Role, head)
}

func (c *canvas) drawMark(m Mark) {
	symbol := [...]glyph{Visited: {"○", "o"}, Current: {"●", "@"}, Next: {"◇", "+"}}[m.Symbol]
	x, y := c.toCell(m.At)
	c.setGlyph(x, y, symbolLayer, m.Role, symbol)
}
