// Command bool2c-draw draws a controller's decision diagrams. It is apart from
// bool2c because the Graphviz built into it is slow to start.
package main

import (
	"bytes"
	"context"
	"fmt"
	"io"
	"os"
	"path/filepath"
	"slices"
	"strings"

	"bool2c/cmd/internal/cli"
	"bool2c/synth"
)

const intro = `Usage: bool2c-draw FILE -o OUT.svg|png|dot|tex [options]

Synthesizes FILE as bool2c synth does, and draws a diagram: then-edges solid,
else-edges dashed, complemented edges dotted. Of a diagram too large to lay out,
it draws the top. Graphviz need not be installed.
`

const outro = `
Example:
  bool2c-draw pump.txt --view relation --form obdd -o pump.svg

Exit status: 0 on success, 1 for bad input or a limit, 2 for bad usage.
`

func main() { os.Exit(run(cli.Standard(), os.Args[1:])) }

func run(streams cli.Streams, args []string) int {
	return streams.Exit("bool2c-draw", draw(streams, args))
}

func draw(streams cli.Streams, args []string) error {
	var job cli.Job
	var drawing synth.Drawing
	var path, format string
	command := cli.Command{Program: "bool2c-draw", Intro: intro, Outro: outro, Flags: append([]cli.Flag{
		cli.Text("-o", "OUT", "the file to write, or - for standard output", &path),
		cli.Text("--format", "FORMAT", "svg, png, dot or tex (TikZ); by default, as OUT's name ends", &format),
		cli.Text("--view", "VIEW", "program (default), relation, functions, or an action's name", &drawing.View),
		cli.Text("--form", "cobdd|obdd|tree", "with complemented edges (default), without, or unreduced", &drawing.Form),
	}, job.Flags()...)}
	operands, err := command.Parse(streams, args)
	if err != nil {
		return err
	}
	if format == "" {
		format = strings.ToLower(strings.TrimPrefix(filepath.Ext(path), "."))
	}
	switch {
	case path == "":
		return cli.Usagef("name the file to write, as in -o diagram.svg")
	case !slices.Contains([]string{"svg", "png", "dot", "tex"}, format):
		return cli.Usagef("end the name after -o with .svg, .png, .dot or .tex, or give one of these as --format")
	case !slices.Contains([]string{"", "cobdd", "obdd", "tree"}, drawing.Form):
		return cli.Usagef("there is no form %q; use cobdd, obdd or tree", drawing.Form)
	}
	outputs := []cli.Output{{Flag: "-o", Path: path, Write: func(controller *synth.Controller, w io.Writer) error {
		return write(w, controller, drawing, format)
	}}}
	controller, err := job.Run(streams, operands, outputs)
	if err != nil {
		return err
	}
	return streams.WriteAll(controller, outputs)
}

func write(w io.Writer, controller *synth.Controller, drawing synth.Drawing, format string) error {
	switch format {
	case "tex":
		return controller.WriteTikZ(w, drawing)
	case "dot":
		return controller.WriteDOT(w, drawing)
	}
	var dot bytes.Buffer
	if err := controller.WriteDOT(&dot, drawing); err != nil {
		return err
	}
	picture, err := render(context.Background(), dot.Bytes(), format)
	if err != nil {
		return fmt.Errorf("the layout failed (%w); the formats dot and tex need none", err)
	}
	_, err = w.Write(picture)
	return err
}
