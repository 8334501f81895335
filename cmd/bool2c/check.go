package main

import (
	"fmt"

	"bool2c/cmd/internal/cli"
	"bool2c/synth"
)

var checkCommand = cli.Command{Program: "bool2c", Intro: `Usage: bool2c check EXERCISE ANSWER...

Marks answers by the same rules as the page. EXERCISE is a saved exercise, its
link in quotes, or a file that holds the link; nothing is fetched. Each ANSWER is
a text file, or - for standard input, and gets a line: correct, wrong (with a
counterexample) or invalid (with the place).

Example:
  bool2c check arbiter.json answers/*.txt

Exit status: 0 if all are correct, 1 if not, 2 for bad usage.
`}

func runCheck(streams cli.Streams, args []string) error {
	operands, err := checkCommand.Parse(streams, args)
	if err != nil {
		return err
	}
	if len(operands) < 2 {
		return cli.Usagef("name an exercise, then one or more answers")
	}
	exercise, err := openExercise(streams, operands[0])
	if err != nil {
		return err
	}
	answers, correct := operands[1:], 0
	for _, path := range answers {
		verdict := synth.Verdict{Status: "invalid"}
		if file, err := streams.ReadFile(path); err != nil {
			verdict.Message = err.Error()
		} else {
			path, verdict = file.Name, exercise.Mark(file.Data)
		}
		if verdict.Line > 0 {
			path += fmt.Sprintf(":%d:%d", verdict.Line, verdict.Column)
		}
		if verdict.Status == "correct" {
			correct++
		}
		if _, err := fmt.Fprintln(streams.Out, cli.Printable(path+": "+verdict.Status+": "+verdict.Message)); err != nil {
			return err
		}
	}
	fmt.Fprintf(streams.Err, "%d of %d correct\n", correct, len(answers))
	if correct < len(answers) {
		return cli.ErrReported
	}
	return nil
}

func openExercise(streams cli.Streams, operand string) (*synth.Exercise, error) {
	file := synth.File{Name: "the link", Data: []byte(operand)}
	var err error
	if !isLink(operand) {
		if file, err = streams.ReadFile(operand); err != nil {
			return nil, err
		}
	}
	if link := string(file.Data); isLink(link) {
		if file.Data, err = decodeLink(link); err != nil {
			return nil, err
		}
	}
	return synth.ReadExercise(file)
}
