package spec

import (
	"fmt"
	"slices"
	"strings"
)

// Describe spells out part of an assignment to Bits for a message, as "p=3, on=1".
// It covers the variables that have one of the given roles.
func (s *Spec) Describe(values []bool, roles ...Role) string {
	var parts []string
	for i := range s.Fields {
		if field := &s.Fields[i]; slices.Contains(roles, field.Role) {
			parts = append(parts, fmt.Sprintf("%s=%d", field.Name, field.Value(values)))
		}
	}
	if len(s.Fields) > 0 {
		return strings.Join(parts, ", ")
	}
	for role, bits := range [][]int{State: s.States, Action: s.Actions} {
		if !slices.Contains(roles, Role(role)) {
			continue
		}
		for _, bit := range bits {
			digit := "0"
			if values[bit] {
				digit = "1"
			}
			parts = append(parts, s.Bits[bit].Name+"="+digit)
		}
	}
	return strings.Join(parts, ", ")
}
