package spec

// Plant is a transition system with a control problem.
type Plant struct {
	// Disturbances indexes Spec.Bits.
	Disturbances []int
	// Next gives the next value of each bit of Spec.States.
	Next []Lit
	// InRange holds where every next value fits its field.
	InRange          Lit
	Safe, Init, Goal Lit
}
