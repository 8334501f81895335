package main

import (
	"bytes"
	"context"

	"github.com/goccy/go-graphviz"
)

// render lays out a DOT graph, as "svg" or "png".
func render(ctx context.Context, dot []byte, format string) ([]byte, error) {
	if format == "svg" {
		return layOut(ctx, dot, graphviz.SVG)
	}
	// go-graphviz's own PNG fills edges instead of stroking them, so it is asked only for the layout.
	layout, err := layOut(ctx, dot, "json")
	if err != nil {
		return nil, err
	}
	return paint(layout)
}

func layOut(ctx context.Context, dot []byte, format graphviz.Format) ([]byte, error) {
	engine, err := graphviz.New(ctx)
	if err != nil {
		return nil, err
	}
	defer engine.Close()
	graph, err := graphviz.ParseBytes(dot)
	if err != nil {
		return nil, err
	}
	defer graph.Close()
	var picture bytes.Buffer
	err = engine.Render(ctx, graph, format, &picture)
	return picture.Bytes(), err
}
