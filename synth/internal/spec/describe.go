package spec

import (
	"fmt"
	"strings"
)

// Describe spells out part of an assignment to Bits for a message, as "p=3, on=1".
// It covers the variables that have one of the given roles.
func (s *Spec) Describe(values []bool, roles ...Role) string {
	var parts []string
	for _, field := range s.Variables(roles...) {
		parts = append(parts, fmt.Sprintf("%s=%d", field.Name, field.Value(values)))
	}
	return strings.Join(parts, ", ")
}
