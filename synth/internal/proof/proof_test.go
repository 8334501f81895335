package proof

import (
	"errors"
	"slices"
	"testing"

	"bool2c/cobdd"
	"bool2c/synth/internal/program"
)

var states, actions = []int{0, 1, 2}, []int{3, 4}

// allows is the relation under test, as plain code: a half adder that is free when x2 is set, and undefined if all are.
func allows(x, u []bool) bool {
	return x[2] && (!x[0] || !x[1]) && u[0] || !x[2] && u[0] == (x[0] != x[1]) && u[1] == (x[0] && x[1])
}

func inDomain(x []bool) bool { return !x[0] || !x[1] || !x[2] }

func check(p *program.Program) error {
	m := cobdd.New(5)
	x0, x1, x2, u0, u1 := m.Var(0), m.Var(1), m.Var(2), m.Var(3), m.Var(4)
	adder := m.And(m.Xor(u0, m.Xor(x0, x1)).Not(), m.Xor(u1, m.And(x0, x1)).Not())
	relation := m.Keep(m.Ite(x2, m.And(m.And(x0, x1).Not(), u0), adder))
	functions, err := Rebuild(m, p, states)
	if err != nil {
		return err
	}
	return Obeys(m, relation, m.Keep(m.Exists(relation, m.Cube(actions...))), actions, functions)
}

func bitByBit() *program.Program {
	m := cobdd.New(3)
	return program.FromDiagrams(m, []cobdd.Edge{m.Or(m.Var(2), m.Xor(m.Var(0), m.Var(1))), m.And(m.Var(0), m.Var(1))}, states)
}

func oneWalk() *program.Program {
	return &program.Program{
		Outputs: 2, Order: states, Entries: []program.Entry{{}},
		Blocks: []program.Block{
			{Input: 0, Then: 1, Else: 2}, {Input: 1, Then: 4, Else: 5}, {Input: 1, Then: 5, Else: 3}, {Input: 2, Then: 5, Else: 6},
			{Input: program.Terminal, Then: 0}, {Input: program.Terminal, Then: 1}, {Input: program.Terminal, Then: 2},
		},
		Leaves: [][]bool{{false, true}, {true, false}, {false, false}},
	}
}

// damages returns the program with each single change that leaves it well formed.
func damages(fresh func() *program.Program) (damaged []*program.Program) {
	damage := func(change func(p *program.Program)) {
		p := fresh()
		change(p)
		damaged = append(damaged, p)
	}
	sound := fresh()
	for i, block := range sound.Blocks {
		if block.IsTerminal() {
			continue
		}
		for target := int32(i + 1); int(target) < len(sound.Blocks); target++ {
			damage(func(p *program.Program) { p.Blocks[i].Then = target })
			damage(func(p *program.Program) { p.Blocks[i].Else = target })
		}
		damage(func(p *program.Program) { p.Blocks[i].Input = (block.Input + 1) % 3 })
		if !sound.OneWalk() {
			damage(func(p *program.Program) { p.Blocks[i].Flip = !block.Flip })
		}
	}
	for leaf := range sound.Leaves {
		damage(func(p *program.Program) { p.Leaves[leaf][0] = !p.Leaves[leaf][0] })
	}
	return damaged
}

func TestProofFailsExactlyWhenDamageMatters(t *testing.T) {
	for _, fresh := range []func() *program.Program{bitByBit, oneWalk} {
		if err := check(fresh()); err != nil {
			t.Fatalf("the sound program fails: %v", err)
		}
		failures := 0
		for _, p := range damages(fresh) {
			wrongAt := func(x []bool) bool { return inDomain(x) && !allows(x, p.Run(x)) }
			wrong := slices.ContainsFunc([]int{0, 1, 2, 3, 4, 5, 6, 7}, func(x int) bool { return wrongAt([]bool{x&1 > 0, x&2 > 0, x&4 > 0}) })
			var counterexample *Counterexample
			if err := check(p); errors.As(err, &counterexample) != wrong || wrong && !wrongAt(counterexample.Values) {
				t.Errorf("%+v: wrong is %v, but the proof says %v", p, wrong, err)
			} else if wrong {
				failures++
			}
		}
		if failures < 10 {
			t.Errorf("only %d damaged programs were wrong", failures)
		}
	}
}

func TestBackwardJumpIsRefused(t *testing.T) {
	p := bitByBit()
	p.Blocks[2].Then = 0
	if err := check(p); !errors.Is(err, ErrMalformed) {
		t.Errorf("got %v", err)
	}
}

func TestBetweenChecksBothBounds(t *testing.T) {
	m := cobdd.New(2)
	a, b := m.Var(0), m.Var(1)
	for function, sound := range map[cobdd.Edge]bool{a: true, m.And(a, b): true, m.Xor(a, b): false, cobdd.True: false} {
		if err := Between(m, []cobdd.Edge{m.And(a, b)}, []cobdd.Edge{function}, []cobdd.Edge{m.Or(a, b)}); (err == nil) != sound {
			t.Errorf("edge %d: got %v", function, err)
		}
	}
}
