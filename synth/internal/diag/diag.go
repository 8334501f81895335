// Package diag holds what the pipeline tells the user about their input:
// errors with a place, and notes on how the input was read.
package diag

import "fmt"

// Pos is a place in the input. Line and Column count from 1, Column and Length
// in characters. Line 0 means the input as a whole.
type Pos struct {
	Line   int `json:"line"`
	Column int `json:"column"`
	Length int `json:"length"`
}

// Alternative is another reading of the input that the user can ask for.
// Either Line or Actions is set.
type Alternative struct {
	// Label names the reading, as a button would: "Read AB as one name".
	Label string `json:"label"`
	// Line selects the reading when it is put at the top of the text.
	Line string `json:"line,omitempty"`
	// Actions selects the reading when it is given as the action option.
	// Empty but not nil, it asks for plain functions.
	Actions []string `json:"actions"`
}

// Note reports a guess or a fact that the user should know.
type Note struct {
	Message      string        `json:"message"`
	Alternatives []Alternative `json:"alternatives,omitempty"`
}

// Error is bad input or a limit. Message says what is wrong, and what to do.
type Error struct {
	// File is empty for the main input, and otherwise names the file at fault.
	File string `json:"file,omitempty"`
	Pos
	Message      string        `json:"message"`
	Alternatives []Alternative `json:"alternatives,omitempty"`
}

// Errorf makes an Error at pos.
func Errorf(pos Pos, format string, args ...any) *Error {
	return &Error{Pos: pos, Message: fmt.Sprintf(format, args...)}
}

func (e *Error) Error() string {
	if e.Line == 0 {
		return e.Message
	}
	return fmt.Sprintf("%d:%d: %s", e.Line, e.Column, e.Message)
}
