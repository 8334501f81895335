package main

import (
	"bytes"
	"encoding/xml"
	"errors"
	"image/png"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"
	"testing"

	"bool2c/cmd/internal/cli"
)

func drawTo(t *testing.T, name, input string, flags ...string) (picture []byte, status int, said string) {
	t.Helper()
	path := filepath.Join(t.TempDir(), name)
	var messages bytes.Buffer
	status = run(cli.Streams{In: strings.NewReader(input), Out: io.Discard, Err: &messages}, append([]string{"-", "-o", path}, flags...))
	picture, _ = os.ReadFile(path)
	return picture, status, messages.String()
}

func TestNamesStayTextInSVG(t *testing.T) {
	names := []string{"<script>", "&lt;", `"];x[`, "]", `\N`, `a\\b`, "-->", "温度"}
	list := strings.Join(names, " ")
	svg, status, said := drawTo(t, "d.svg", ".inputs "+list+"\n.outputs f\n.names "+list+" f\n11111111 1\n")
	if status != 0 {
		t.Fatal(said)
	}
	var texts []string
	for decoder := xml.NewDecoder(bytes.NewReader(svg)); ; {
		token, err := decoder.Token()
		if errors.Is(err, io.EOF) {
			break
		} else if err != nil {
			t.Fatal(err)
		}
		if text, ok := token.(xml.CharData); ok {
			texts = append(texts, string(text))
		}
	}
	for _, name := range append(names, "L_9") {
		if !slices.Contains(texts, name) {
			t.Errorf("%q is not among the SVG's texts", name)
		}
	}
}

func TestPNGHasLinesAndNoBlots(t *testing.T) {
	data, _, said := drawTo(t, "d.PNG", "f = a b + c d")
	picture, err := png.Decode(bytes.NewReader(data))
	if err != nil {
		t.Fatal(err, said)
	}
	size, inked, emptyRows := picture.Bounds().Size(), 0, 0
	for y := size.Y / 8; y < size.Y*7/8; y++ {
		before := inked
		for x := range size.X {
			if _, green, _, _ := picture.At(x, y).RGBA(); green < 0x8000 {
				inked++
			}
		}
		if inked == before {
			emptyRows++
		}
	}
	// Edges join the rows of nodes, so little lies between them but the gaps of dashes.
	if emptyRows > size.Y/15 || inked > size.X*size.Y/10 {
		t.Errorf("of %v pixels, %d are inked, and %d rows are empty", size, inked, emptyRows)
	}
}

func TestViewsAndFormats(t *testing.T) {
	const relation = "x0 -> u0; x1 -> u1"
	for _, c := range []struct {
		name, flags string
		status      int
		want        string
	}{
		{"d.dot", "--view relation", 0, "label=<K>"},
		{"d.dot", "--view u1 --form tree", 0, "T0_7"},
		{"d.txt", "--format tex", 0, `\begin{tikzpicture}`},
		{"d.pdf", "", 2, ".svg"},
		{"d.svg", "--form zdd", 2, "cobdd"},
		{"d.svg", "--view u7", 1, "u0, u1"},
	} {
		picture, status, said := drawTo(t, c.name, relation, strings.Fields(c.flags)...)
		if status != c.status || (picture == nil) != (status != 0) || !strings.Contains(string(picture)+said, c.want) {
			t.Errorf("%+v: status %d\n%s%s", c, status, said, picture)
		}
	}
}
