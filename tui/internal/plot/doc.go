// Package plot draws a run of the simplex method. For a problem with two or
// three variables it shows the feasible region and the path of basic solutions.
// For any other it shows a chart of the objective against the number of pivots.
//
// A picture is made in three stages:
//
//  1. [New] computes the region's vertices and a frame around them, once a run.
//  2. [Plotter.Figure] turns one step into a [Figure]: polygons, segments and
//     labels in the unit square, independent of any output device.
//  3. [Figure.Draw] rasterizes a figure for the terminal. Package export draws
//     the same figure in SVG and TikZ.
//
// The geometry is in the problem's original variables, and uses exact rationals.
// A coordinate becomes a float only as a fraction of the frame, so no number is
// too large or too small to draw.
//
// Read figure.go first, for the data that passes between the stages. Then:
//
//	stage 1     plotter.go, built on region.go, halfspace.go, frame.go and vector.go
//	stage 2     scene.go; figure2d.go with axis.go, figure3d.go or chart.go; caption.go
//	stage 3     draw.go, built on canvas.go, raster.go and label.go
//	2 and 3     point.go, for geometry in floating point
package plot
