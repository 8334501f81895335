package spec

// Cover returns a sum of products over inputs. cubes holds rows products back
// to back, each with one of '0', '1' or '-' for every input.
func (n *Network) Cover(inputs []Lit, cubes []byte, rows int) Lit {
	products := make([]Lit, rows)
	var factors []Lit
	for row := range products {
		factors = factors[:0]
		for i, input := range inputs {
			switch cubes[row*len(inputs)+i] {
			case '1':
				factors = append(factors, input)
			case '0':
				factors = append(factors, input.Not())
			}
		}
		products[row] = n.And(factors...)
	}
	return n.Or(products...)
}
