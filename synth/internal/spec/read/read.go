// Package read turns a file of any supported format into a specification.
// It tells the format from the content, never from a name.
package read

import (
	"fmt"
	"slices"

	"bool2c/synth/internal/diag"
	"bool2c/synth/internal/spec"
	"bool2c/synth/internal/spec/blif"
	"bool2c/synth/internal/spec/text"
)

// GridFile is the diag.Error.File of an error in the grid.
const GridFile = "grid"

// Spec reads data. grid is the SCOTS .scs file that goes with it, or nil. The
// first note says how the input was read. The result may refer to data, which
// must not change afterwards.
func Spec(data, _ []byte, options spec.Options) (*spec.Spec, error) {
	s, err := blif.Parse(text.Decode(data), options)
	if err != nil {
		return nil, err
	}
	s.Notes = slices.Insert(s.Notes, 0, summary(s))
	return s, nil
}

func summary(s *spec.Spec) diag.Note {
	return diag.Note{Message: fmt.Sprintf("Read as %s: states %s; actions %s.", s.Format, text.List(s.Names(s.States)), text.List(s.ActionNames()))}
}
