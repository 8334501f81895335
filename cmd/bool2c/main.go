// Command bool2c turns a specification into a proved controller in C, and marks exercises.
package main

import (
	"fmt"
	"os"

	"bool2c/cmd/internal/cli"
)

var overview = cli.Command{Program: "bool2c", Intro: `bool2c turns a Boolean relation between states and actions into proved C.

Usage:
  bool2c synth FILE [-o OUT.c] [options]    write a controller
  bool2c check EXERCISE ANSWER...           mark answers to an exercise
  bool2c --version

A command's --help lists its options. To draw diagrams, use bool2c-draw.
`}

var commands = map[string]func(cli.Streams, []string) error{"synth": runSynth, "check": runCheck}

func main() { os.Exit(run(cli.Standard(), os.Args[1:])) }

func run(streams cli.Streams, args []string) int {
	if len(args) == 0 {
		fmt.Fprint(streams.Err, overview.Help())
		return 2
	}
	if args[0] == "help" {
		args = append(args[1:len(args):len(args)], "--help")
	}
	if command, ok := commands[args[0]]; ok {
		return streams.Exit("bool2c "+args[0], command(streams, args[1:]))
	}
	_, err := overview.Parse(streams, args[:1])
	if err == nil {
		err = cli.Usagef("there is no command %q; to synthesize a file, use: bool2c synth FILE", args[0])
	}
	return streams.Exit("bool2c", err)
}
