package pipeline

import (
	"errors"
	"slices"
	"strings"

	"bool2c/cobdd"
	"bool2c/synth/internal/build"
	"bool2c/synth/internal/diag"
	"bool2c/synth/internal/spec"
)

const (
	// A diagram has blown up when it needs this many nodes, plus two for each gate.
	// The gates count because a file may itself spell out a large diagram.
	blowUpNodes = 30_000
	// After a blow-up, sifting starts this early, while it is still cheap.
	firstSiftNodes = 4_000
	// Once the relation is built, the order changes only if solving it explodes.
	solveSiftNodes = 2_000_000
	// siftBudget is a few seconds' work. It is what makes a hopeless input fail in time.
	siftBudget = 250_000_000
)

// ParseOrder reads "auto", "declared" or a list of names into Options.Declared and Options.Order.
func ParseOrder(text string) (declared bool, names []string) {
	switch text = strings.TrimSpace(text); text {
	case "", "auto":
		return false, nil
	case "declared":
		return true, nil
	}
	return false, strings.FieldsFunc(text, func(c rune) bool { return c == ',' || c == ' ' })
}

func (r *run) orderIsFixed() bool { return r.options.Declared || len(r.options.Order) > 0 }

// buildInOrder makes the manager, and in it the diagrams of the signals.
func (r *run) buildInOrder(signals []spec.Lit) ([]cobdd.Edge, error) {
	order, err := r.namedOrder()
	if err != nil {
		return nil, err
	}
	limit := r.options.NodeLimit
	if r.orderIsFixed() {
		r.newManager(order, limit)
		return r.build("Building the diagram", signals)
	}

	r.newManager(nil, min(limit, blowUpNodes+2*r.Spec.Net.Len()))
	diagrams, err := r.build("Building the diagram", signals)
	if errors.Is(err, cobdd.ErrNodeLimit) {
		// Integers' bits are declared interleaved, which their gates do not improve on.
		if len(r.Spec.Fields) == 0 {
			order = build.StructuralOrder(r.Spec, signals)
		}
		r.reordered = true
		r.newManager(order, limit)
		r.Manager.SetAutoSift(firstSiftNodes, siftBudget)
		diagrams, err = r.build("Building the diagram in a better order", signals)
	}
	r.Manager.SetNodeLimit(limit)
	if !r.reordered {
		r.Manager.SetAutoSift(max(solveSiftNodes, 8*r.Manager.Nodes()), siftBudget)
	}
	return diagrams, err
}

func (r *run) newManager(order []int, nodeLimit int) {
	r.Manager = cobdd.New(len(r.Spec.Bits))
	if order != nil {
		r.Manager.SetOrder(order)
	}
	r.Manager.SetNodeLimit(nodeLimit)
	r.Manager.SetInterrupt(r.interrupt)
}

func (r *run) build(stage string, signals []spec.Lit) ([]cobdd.Edge, error) {
	r.enter(stage)
	return build.Diagrams(r.Manager, r.Spec, signals, build.Options{
		Gate: func(done, total int) { r.progress.Done, r.progress.Total = done, total },
	})
}

// settleOrder sifts the finished diagrams where that is called for, and reports an order that the user did not ask for.
func (r *run) settleOrder() {
	if r.reordered || r.options.Sift {
		r.enter("Sifting")
		r.Manager.Sift(cobdd.SiftOptions{Budget: siftBudget / 2})
	}
	if !r.orderIsFixed() && !r.options.Sift && r.options.Method != Small && !slices.IsSorted(r.diagramOrder()) {
		r.note("The diagram blew up in the declared order, so the variables were reordered. x[] and u[] are as declared. Ask for the declared order to keep it anyway.")
	}
}

// namedOrder resolves Options.Order. It returns nil if there is none.
func (r *run) namedOrder() ([]int, error) {
	if len(r.options.Order) == 0 {
		return nil, nil
	}
	s := r.Spec
	bitsNamed := make(map[string][]int)
	for _, field := range s.Fields {
		bitsNamed[field.Name] = slices.DeleteFunc(slices.Clone(field.Bits), func(bit int) bool { return bit == spec.IgnoredBit })
	}
	for i, bit := range s.Bits {
		bitsNamed[bit.Name] = []int{i}
	}

	var order []int
	placed := make([]bool, len(s.Bits))
	for _, name := range r.options.Order {
		bits, ok := bitsNamed[name]
		if !ok {
			return nil, diag.Errorf(diag.Pos{}, "the order names %q, which is not a variable. Use auto, declared, or a list of these: %s",
				name, abbreviate(s.Names(append(slices.Clone(s.States), s.Actions...))))
		}
		for _, bit := range bits {
			if placed[bit] {
				return nil, diag.Errorf(diag.Pos{}, "the order names %q twice: list each variable once", s.Bits[bit].Name)
			}
			placed[bit] = true
		}
		order = append(order, bits...)
	}

	var unnamed []int
	for bit, shown := range r.inDiagram() {
		if !placed[bit] {
			order = append(order, bit)
			if shown {
				unnamed = append(unnamed, bit)
			}
		}
	}
	if len(unnamed) > 0 {
		r.note("The order leaves out %s. They go at the bottom, as declared.", abbreviate(s.Names(unnamed)))
	}
	return order, nil
}

func abbreviate(names []string) string {
	const most = 12
	if len(names) <= most {
		return strings.Join(names, ", ")
	}
	return strings.Join(names[:most], ", ") + " and " + grouped(len(names)-most) + " more"
}
