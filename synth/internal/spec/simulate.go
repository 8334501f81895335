package spec

// Values holds the value of every gate under one assignment.
type Values []bool

// Of returns the value of l.
func (v Values) Of(l Lit) bool { return v[l.Gate()] != l.Negated() }

// Simulate evaluates the network gate by gate, given a value for each of Bits.
func (s *Spec) Simulate(bits []bool) Values {
	values := make(Values, s.Net.Len())
	for i, bit := range s.Bits {
		values[bit.Lit.Gate()] = bits[i]
	}
	for g := range values {
		switch op, in := s.Net.Gate(g); op {
		case OpAnd:
			values[g] = true
			for _, operand := range in {
				values[g] = values[g] && values.Of(operand)
			}
		case OpXor:
			values[g] = values.Of(in[0]) != values.Of(in[1])
		case OpIte:
			values[g] = values.Of(in[2])
			if values.Of(in[0]) {
				values[g] = values.Of(in[1])
			}
		case OpConst, OpInput:
		}
	}
	return values
}
