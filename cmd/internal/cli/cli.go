// Package cli is what the two commands share: flags, files and diagnostics.
package cli

import (
	"errors"
	"fmt"
	"io"
	"os"
	"runtime/debug"
	"strings"
	"unicode"

	"bool2c/synth"
)

// Streams are a command's standard streams.
type Streams struct {
	In       io.Reader
	Out, Err io.Writer
}

// Standard returns the process's own streams.
func Standard() Streams { return Streams{os.Stdin, os.Stdout, os.Stderr} }

// usageError is a mistake on the command line.
type usageError struct{ error }

// Usagef makes an error that exits with status 2.
func Usagef(format string, args ...any) error { return usageError{fmt.Errorf(format, args...)} }

// ErrReported makes a command fail when it has said why already.
var ErrReported = errors.New("failed")

// errAnswered ends a command that was only asked for its help or its version.
var errAnswered = errors.New("answered")

// Exit reports how a command ended, and returns its exit status.
func (s Streams) Exit(command string, err error) int {
	var inputError *synth.Error
	program, _, _ := strings.Cut(command, " ")
	switch {
	case err == nil || errors.Is(err, errAnswered):
		return 0
	case errors.Is(err, ErrReported):
	case errors.As(err, &usageError{}):
		fmt.Fprintf(s.Err, "%s: %s\nSee %s --help.\n", program, Printable(err.Error()), command)
		return 2
	case errors.As(err, &inputError):
		fmt.Fprint(s.Err, Printable(inputError.Error()), "\n", excerpt(inputError))
		for _, hint := range inputError.Hints {
			fmt.Fprintf(s.Err, "  %s\n", Printable(hint))
		}
	default:
		fmt.Fprintf(s.Err, "%s: %s\n", program, Printable(err.Error()))
	}
	return 1
}

// PrintNotes tells the user how their input was read.
func (s Streams) PrintNotes(notes []string) {
	for _, note := range notes {
		lead := "note: "
		for line := range strings.SplitSeq(note, "\n") {
			fmt.Fprintln(s.Err, lead+Printable(line))
			lead = "        "
		}
	}
}

// Printable keeps a user's text from steering the terminal, character for character.
func Printable(text string) string {
	return strings.Map(func(r rune) rune {
		switch {
		case unicode.IsSpace(r):
			return ' '
		case !unicode.IsPrint(r):
			return unicode.ReplacementChar
		}
		return r
	}, text)
}

// excerpt shows the offending line, or the part of a long one, with the fault underlined.
func excerpt(e *synth.Error) string {
	const before, width = 60, 110
	if strings.TrimSpace(e.Source) == "" {
		return ""
	}
	line := []rune(e.Source)
	at := min(max(e.Column-1, 0), len(line))
	if len(line) > width && at > before {
		line, at = append([]rune("…"), line[at-before:]...), before+1
	}
	if len(line) > width {
		line = append(line[:width:width], '…')
	}
	underline := max(columns(line[at:min(at+e.Length, len(line))]), 1)
	number := fmt.Sprintf("%5d", e.Line)
	return fmt.Sprintf("%s | %s\n%*s | %*s^%s\n",
		number, Printable(string(line)), len(number), "", columns(line[:at]), "", strings.Repeat("~", underline-1))
}

// columns estimates how wide a terminal shows the text.
func columns(text []rune) int {
	width := 0
	for _, r := range text {
		switch {
		case unicode.Is(unicode.Mn, r):
		case unicode.In(r, unicode.Han, unicode.Hiragana, unicode.Katakana, unicode.Hangul):
			width += 2
		default:
			width++
		}
	}
	return width
}

// Version names the build, as the Go tools stamped it.
func Version() string {
	if info, ok := debug.ReadBuildInfo(); ok && info.Main.Version != "" {
		return info.Main.Version
	}
	return "(devel)"
}
