package build

import (
	"cmp"
	"slices"

	"bool2c/synth/internal/spec"
)

// StructuralOrder suggests a variable order from the gates alone. It walks depth
// first from the signals, deepest logic first, so that inputs which meet early
// end up close together.
func StructuralOrder(s *spec.Spec, signals []spec.Lit) []int {
	depths := make([]int32, s.Net.Len())
	for gate := range depths {
		_, operands := s.Net.Gate(gate)
		for _, operand := range operands {
			depths[gate] = max(depths[gate], depths[operand.Gate()]+1)
		}
	}
	variableOf := make(map[int]int, len(s.Bits))
	for variable, bit := range s.Bits {
		variableOf[bit.Lit.Gate()] = variable
	}

	var order []int
	var stack []spec.Lit
	push := func(lits []spec.Lit) {
		stack = append(stack, lits...)
		added := stack[len(stack)-len(lits):]
		slices.Reverse(added)
		slices.SortStableFunc(added, func(a, b spec.Lit) int { return cmp.Compare(depths[a.Gate()], depths[b.Gate()]) })
	}
	for _, bit := range slices.Backward(s.Bits) {
		stack = append(stack, bit.Lit) // unused inputs come last
	}
	push(signals)
	seen := make([]bool, len(depths))
	for len(stack) > 0 {
		gate := stack[len(stack)-1].Gate()
		stack = stack[:len(stack)-1]
		if seen[gate] {
			continue
		}
		seen[gate] = true
		if variable, ok := variableOf[gate]; ok {
			order = append(order, variable)
		}
		_, operands := s.Net.Gate(gate)
		push(operands)
	}
	return order
}
