package spec

import "bool2c/synth/internal/diag"

// Plant is a transition system with a control problem.
type Plant struct {
	// Disturbances indexes Spec.Bits.
	Disturbances []int
	// Next gives the next value of each bit of Spec.States.
	Next []Lit
	// Admissible holds where every next value fits its field and every constraint is met.
	Admissible Lit
	// Safe, Init and Goal depend on the state alone. Init is False if none is given.
	Safe, Init, Goal Lit
	// InitPos and GoalPos are where errors about them point.
	InitPos, GoalPos diag.Pos
}
