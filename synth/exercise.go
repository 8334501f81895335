package synth

import (
	"errors"
	"fmt"

	"bool2c/synth/internal/diag"
	"bool2c/synth/internal/exercise"
)

// MaxExerciseBytes is the size of the largest exercise that is read.
const MaxExerciseBytes = exercise.MaxBytes

// Exercise marks answers by the same rules as the page. Its Mark may be called concurrently.
type Exercise struct {
	marker *exercise.Marker
}

// ReadExercise reads an exercise's JSON and solves its specification. Its error is an [*Error].
func ReadExercise(file File) (*Exercise, error) {
	parsed, err := exercise.Parse(file.Data)
	var marker *exercise.Marker
	if err == nil {
		marker, err = exercise.NewMarker(parsed)
	}
	if d, ok := errors.AsType[*diag.Error](err); ok && d.File != "" {
		// The place is within one of the JSON's strings, and not within the file.
		where := fmt.Sprintf("in %q", d.File)
		if d.Line > 0 {
			where += fmt.Sprintf(", line %d, column %d", d.Line, d.Column)
		}
		return nil, &Error{File: file.Name, Message: where + ": " + d.Message}
	}
	if err != nil {
		return nil, located(err, Input{File: file})
	}
	return &Exercise{marker}, nil
}

// Verdict is the mark of one answer.
type Verdict struct {
	// Status is "correct", "wrong", or "invalid" for an answer that cannot be
	// read, breaks a restriction or is too large to mark.
	Status string
	// Message gives the reason, with a counterexample if the answer is wrong.
	Message string
	// Line and Column place the fault in an invalid answer, or are 0.
	Line, Column int
}

// Mark judges an answer, in any common text encoding. Its work is bounded.
func (e *Exercise) Mark(answer []byte) Verdict {
	v := e.marker.Mark(answer)
	return Verdict{string(v.Status), v.Message, v.Line, v.Column}
}
