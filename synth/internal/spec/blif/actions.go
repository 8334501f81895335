package blif

import (
	"slices"
	"strings"

	"bool2c/synth/internal/diag"
	"bool2c/synth/internal/spec"
	"bool2c/synth/internal/spec/roles"
	"bool2c/synth/internal/spec/text"
)

// assignRoles decides between a relation and plain functions. The option has the
// last word, then an "# action:" comment, then the inputs' names.
func (c *circuit) assignRoles(options spec.Options) *diag.Error {
	s := c.spec
	functions := slices.Concat(c.outputs, c.nextStates)
	wanted, at := options.Actions, diag.Pos{}
	if wanted == nil && c.actionComments != nil {
		wanted, at = c.commentActions(), c.source.Pos(c.actionComments[0])
	}
	if wanted == nil && len(c.outputs) == 1 && len(c.nextStates) == 0 {
		wanted = roles.Guess(s, functions[0].Name)
	}
	if err := roles.Apply(s, functions, wanted); err != nil {
		err.Pos = at
		return err
	}
	if s.Kind != spec.KindRelation {
		return nil
	}
	roles.Conjoin(s, c.outputs)
	if len(s.Bits)+len(c.nextStates) > spec.MaxBits {
		return diag.Errorf(at, "with an action for each latch, the relation passes the limit of %d variables; synthesize a smaller part", spec.MaxBits)
	}
	for _, next := range c.nextStates {
		lit := c.net.NewInput()
		s.Actions = append(s.Actions, len(s.Bits))
		s.Bits = append(s.Bits, spec.Bit{Name: next.Name, Lit: lit})
		s.Relation = c.net.And(s.Relation, c.net.Or(next.DontCare, c.net.Xor(lit, next.Value).Not()))
	}
	if slices.ContainsFunc(c.outputs, func(o spec.Output) bool { return o.DontCare != spec.False }) {
		c.notef("In a relation .exdc has no effect: an action is allowed only where %s is 1.", text.Quote(c.outputs[0].Name))
	}
	return nil
}

// commentActions returns the names in the "# action:" comments. Commas separate
// them too, unless the comma is part of a signal's name.
func (c *circuit) commentActions() []string {
	names := []string{}
	for _, comment := range c.actionComments {
		list, _, _ := strings.Cut(c.source.Text(comment), "#")
		for word := range strings.FieldsSeq(list) {
			if _, found := c.find(c.top, word); found {
				names = append(names, word)
			} else {
				names = append(names, strings.FieldsFunc(word, func(r rune) bool { return r == ',' })...)
			}
		}
	}
	return names
}
