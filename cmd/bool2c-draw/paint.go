package main

import (
	"bytes"
	"encoding/json"
	"fmt"
	"math"
	"slices"

	"github.com/fogleman/gg"
	"github.com/golang/freetype/truetype"
	"golang.org/x/image/font"
	"golang.org/x/image/font/gofont/goregular"
)

// element is the graph, a node or an edge, in Graphviz's JSON output.
type element struct {
	Shape []operation `json:"_draw_"`
	Head  []operation `json:"_hdraw_"`
	Label []operation `json:"_ldraw_"`
}

// operation is one instruction of the xdot format. Its y grows upwards.
type operation struct {
	Op, Color, Style, Text, Align string
	Points                        [][2]float64
	Pt                            [2]float64
	Size, Width                   float64
}

const (
	// Three pixels to the point stay sharp on a slide.
	pixelsPerPoint = 3
	maxPixels      = 40e6
	marginPoints   = 10
)

type painter struct {
	*gg.Context
	scale, top float64
	typeface   *truetype.Font
	faces      map[float64]font.Face
	pen, fill  string
}

// paint turns a layout in Graphviz's JSON into a PNG.
func paint(layout []byte) ([]byte, error) {
	var graph struct {
		element
		Box            string `json:"bb"`
		Objects, Edges []element
	}
	if err := json.Unmarshal(layout, &graph); err != nil {
		return nil, err
	}
	var left, bottom, right, top float64
	if _, err := fmt.Sscanf(graph.Box, "%g,%g,%g,%g", &left, &bottom, &right, &top); err != nil {
		return nil, err
	}
	typeface, err := truetype.Parse(goregular.TTF)
	if err != nil {
		return nil, err
	}
	width, height := right+2*marginPoints, top+2*marginPoints
	scale := min(pixelsPerPoint, math.Sqrt(maxPixels/(width*height)))
	p := painter{Context: gg.NewContext(int(width*scale), int(height*scale)), scale: scale, top: top, typeface: typeface, faces: map[float64]font.Face{}}
	p.SetRGB(1, 1, 1)
	p.Clear()
	p.SetLineCapButt()
	for _, e := range slices.Concat(graph.Edges, graph.Objects, []element{{Label: graph.Label}}) {
		p.SetDash()
		p.SetLineWidth(scale)
		for _, op := range slices.Concat(e.Shape, e.Head, e.Label) {
			p.perform(op)
		}
	}
	var png bytes.Buffer
	err = p.EncodePNG(&png)
	return png.Bytes(), err
}

func (p *painter) pixel(point [2]float64) (x, y float64) {
	return (point[0] + marginPoints) * p.scale, (p.top - point[1] + marginPoints) * p.scale
}

// perform knows the operations that our DOT gives rise to.
func (p *painter) perform(op operation) {
	switch op.Op {
	case "c":
		p.pen = op.Color
	case "C":
		p.fill = op.Color
	case "S":
		p.setStyle(op.Style)
	case "F":
		if p.faces[op.Size] == nil {
			p.faces[op.Size] = truetype.NewFace(p.typeface, &truetype.Options{Size: op.Size * p.scale})
		}
		p.SetFontFace(p.faces[op.Size])
	case "T":
		// Our font is not the one that was measured, so the text is centred on its place.
		if op.Align == "l" {
			op.Pt[0] += op.Width / 2
		}
		x, y := p.pixel(op.Pt)
		p.SetHexColor(p.pen)
		p.DrawStringAnchored(op.Text, x, y, 0.5, 0)
	case "p", "P":
		for _, point := range op.Points {
			p.LineTo(p.pixel(point))
		}
		p.ClosePath()
		p.finish(op.Op == "P")
	case "b", "B":
		p.MoveTo(p.pixel(op.Points[0]))
		for curve := range slices.Chunk(op.Points[1:], 3) {
			x1, y1 := p.pixel(curve[0])
			x2, y2 := p.pixel(curve[1])
			x3, y3 := p.pixel(curve[2])
			p.CubicTo(x1, y1, x2, y2, x3, y3)
		}
		p.finish(op.Op == "B")
	}
}

func (p *painter) setStyle(style string) {
	var width float64
	switch _, err := fmt.Sscanf(style, "setlinewidth(%g)", &width); {
	case err == nil:
		p.SetLineWidth(width * p.scale)
	case style == "dashed":
		p.SetDash(6*p.scale, 3*p.scale)
	case style == "dotted":
		p.SetDash(2*p.scale, 3*p.scale)
	case style == "solid":
		p.SetDash()
	}
}

func (p *painter) finish(filled bool) {
	if filled {
		p.SetHexColor(p.fill)
		p.FillPreserve()
	}
	p.SetHexColor(p.pen)
	p.Stroke()
}
