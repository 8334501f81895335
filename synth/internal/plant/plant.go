// Package plant turns a control problem into its most general optimal strong
// solution: the relation that allows, in each state, every action that reaches
// the goal in the fewest steps whatever the disturbances do.
package plant

import (
	"bool2c/cobdd"
	"bool2c/synth/internal/build"
	"bool2c/synth/internal/diag"
	"bool2c/synth/internal/spec"
)

// Solution is a solved plant. All its edges are kept.
type Solution struct {
	// Relation says which actions each state allows.
	Relation cobdd.Edge
	// Goal and Safe are the plant's sets of states, within the ranges.
	Goal, Safe cobdd.Edge
	// Layers[k] holds the states that need k+1 steps at worst. A goal state needs at least one.
	Layers []cobdd.Edge
	// MaxSteps is the worst distance to the goal.
	MaxSteps int
}

// Solve finds the solution of s.Plant. Variable i of m stands for s.Bits[i].
// onRound, if not nil, is called as each round starts, counting from 1.
func Solve(m *cobdd.Manager, s *spec.Spec, onRound func(round int)) (*Solution, error) {
	p := s.Plant
	edges, err := build.Diagrams(m, s, append([]spec.Lit{p.Admissible, p.Safe, p.Init, p.Goal}, p.Next...), build.Options{})
	if err != nil {
		return nil, err
	}
	states := build.InRange(m, s, spec.State)
	solution := &Solution{Relation: cobdd.False, Safe: m.Keep(m.And(edges[1], states)), Goal: m.Keep(m.And(edges[3], states))}
	next := map[int]cobdd.Edge{}
	for i, bit := range s.States {
		next[bit] = edges[4+i]
	}
	noise, w, u := build.InRange(m, s, spec.Disturbance), m.Cube(p.Disturbances...), m.Cube(s.Actions...)
	valid := m.And(states, build.InRange(m, s, spec.Action))
	solved := cobdd.False
	for m.Err() == nil {
		if onRound != nil {
			onRound(len(solution.Layers) + 1)
		}
		lands := m.And(edges[0], m.Compose(m.And(solution.Safe, m.Or(solution.Goal, solved)), next))
		fresh := m.And(m.And(valid, solved.Not()), m.AndExists(noise, lands.Not(), w).Not())
		if fresh == cobdd.False {
			break
		}
		layer := m.Keep(m.Exists(fresh, u))
		solution.Layers, solution.Relation, solved = append(solution.Layers, layer), m.Or(solution.Relation, fresh), m.Or(solved, layer)
	}
	m.Keep(solution.Relation)
	solution.MaxSteps = len(solution.Layers)
	lost := m.And(m.And(edges[2], states), solved.Not())
	if m.Err() == nil && lost != cobdd.False {
		return nil, diag.Errorf(p.InitPos, "the init state %s cannot be steered to the goal", s.Describe(m.Witness(lost), spec.State))
	}
	return solution, m.Err()
}
