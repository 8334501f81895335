package cobdd

// Edge is a Boolean function: a node's number, then a bit that complements it.
// It has meaning only with the Manager or the Snapshot that it came from.
type Edge uint32

// The constants are the two edges to the terminal, which is node 0.
const (
	True  Edge = 0
	False Edge = 1
)

// Not returns the negation of e.
func (e Edge) Not() Edge { return e ^ 1 }

// NotIf returns the negation of e if flip is set, and otherwise e.
func (e Edge) NotIf(flip bool) Edge {
	if flip {
		return e ^ 1
	}
	return e
}

// Complemented reports whether e negates the node that it points to.
func (e Edge) Complemented() bool { return e&1 == 1 }

// IsConstant reports whether e is True or False.
func (e Edge) IsConstant() bool { return e <= False }

// Node returns the number of the node that e points to.
func (e Edge) Node() int { return int(e >> 1) }

func (e Edge) sign() Edge { return e & 1 }
