package table

import (
	"slices"
	"strings"

	"bool2c/synth/internal/spec/text"
)

// A table starts within this many lines, and none of them is longer than this.
const (
	maxLeadingLines = 200
	maxLineBytes    = 1 << 20
)

// layout is where a table starts, and how it is written.
type layout struct {
	dialect
	// titles are the lines above the header, comments included.
	titles []text.Span
	// header is empty if the table has none.
	header   text.Span
	firstRow text.Span
}

// Detect reports whether decoded text is a truth table, sound or not.
func Detect(source string) bool { return findLayout(text.Source(source)) != nil }

// finder looks at the leading lines in one dialect.
type finder struct {
	dialect
	source text.Source
	lines  []text.Span
}

// findLayout finds the first line that is a row in some dialect, and the header above it.
func findLayout(source text.Source) *layout {
	var lines []text.Span
	for line := range source.Lines {
		if len(lines) == maxLeadingLines || line.Len() > maxLineBytes {
			break
		}
		if !isFiller(source.Text(line)) {
			lines = append(lines, line)
		}
	}
	for row, line := range lines {
		if isComment(source.Text(line)) {
			continue
		}
		var fallback *layout
		for _, d := range dialects {
			found, fits := finder{d, source, lines}.layoutAt(row)
			if fits {
				return found
			}
			if fallback == nil {
				fallback = found
			}
		}
		if fallback != nil {
			return fallback
		}
	}
	return nil
}

// census counts what a line's cells are.
type census struct {
	cells, dashes int
	// values are the valid cells, and letters those of them that could be names too: T, F and X.
	values, letters int
	// numbers are the other cells that hold a number.
	numbers int
}

func (f finder) census(line int) census {
	var c census
	if line >= len(f.lines) {
		return c
	}
	for i, cell := range f.split(nil, f.source, f.lines[line]) {
		word := unwrap(f.source.Text(cell.Span))
		c.cells++
		if _, isNumber := numberOf(word); valueOf(word) == 0 && isNumber && (i == 0 || word[0] <= '9') {
			c.numbers++
		} else if valueOf(word) != 0 {
			c.values++
			if len(word) == 1 && word[0] >= 'A' {
				c.letters++
			} else if valueOf(word) == '-' {
				c.dashes++
			}
		}
	}
	return c
}

// isRow holds for a line of values and numbers alone.
func (c census) isRow() bool { return c.cells >= 2 && c.values > 0 && c.values+c.numbers == c.cells }

// resemblesRow holds for a row with a slip in it too. Letters count only where
// the rows use them, since X Y F is a common header.
func (c census) resemblesRow(lettersAreValues bool) bool {
	like := c.values + c.numbers
	if !lettersAreValues {
		like -= c.letters
	}
	return 2*like > c.cells || 2*like == c.cells && like > c.letters
}

// layoutAt returns the table that has a row at the given line, if there is one,
// and whether its header fits that row.
func (f finder) layoutAt(row int) (found *layout, fits bool) {
	here := f.census(row)
	if !here.isRow() {
		return nil, false
	}
	if here.dashes == here.cells && !f.isPositional() {
		return nil, false // it underlines the header
	}
	next := row + 1
	for next < len(f.lines) && isComment(f.source.Text(f.lines[next])) {
		next++
	}
	below := f.census(next)
	header, fits := f.headerAbove(row, here)
	if !fits && here.letters == here.cells && below.isRow() && f.couldBeNames(row, below) {
		return nil, false
	}
	found = &layout{dialect: f.dialect, titles: f.lines[:row], firstRow: f.lines[row]}
	if header >= 0 {
		found.titles, found.header = f.lines[:header], f.lines[header]
	}
	// What is left to rule out is a formula that happens to have such a line.
	above := f.source.Text(found.header)
	switch {
	case strings.Count(above, "(") > strings.Count(above, ")"):
		return nil, false
	case below.resemblesRow(true) && (fits || below.isRow() && below.cells == here.cells && here.letters < here.cells):
	case fits && here.letters < here.cells && !strings.ContainsAny(above, "=&"):
	case below.isRow() && !strings.ContainsAny(f.source.Text(f.lines[row]), "|&"):
	default:
		return nil, false
	}
	return found, fits
}

// couldBeNames reports whether a line of T, F and X is a header, like "X F".
func (f finder) couldBeNames(line int, below census) bool {
	var names []string
	for _, cell := range f.split(nil, f.source, f.lines[line]) {
		names = append(names, unwrap(f.source.Text(cell.Span)))
	}
	slices.Sort(names)
	hasX := slices.Contains(names, "X") || slices.Contains(names, "x")
	return len(slices.Compact(slices.Clone(names))) == len(names) && (hasX || below.letters == 0)
}

// headerAbove returns the nearest line above that is no row, or -1. A comment
// serves only if it fits the rows, and the nearest other line does not.
func (f finder) headerAbove(row int, first census) (header int, fits bool) {
	comment := -1
	for header = row - 1; header >= 0; header-- {
		c := f.census(header)
		switch {
		case isComment(f.source.Text(f.lines[header])):
			if comment < 0 && f.fitsAsComment(header, c, first) {
				comment = header
			}
			continue
		case c.resemblesRow(first.letters > 0 && first.letters+first.dashes == first.cells) && (header > 0 || c.letters == 0):
			continue
		case c.cells == first.cells || c.cells == first.cells-1 && f.startsUnnamed(header):
			return header, true
		}
		break
	}
	if comment >= 0 {
		return comment, true
	}
	return header, false
}

// fitsAsComment holds for a header such as "#,a,b,f", whose first column numbers the rows.
func (f finder) fitsAsComment(line int, c, first census) bool {
	cells := f.split(nil, f.source, f.lines[line])
	return c.cells == first.cells && f.source.Text(cells[0].Span) == "#"
}

// startsUnnamed holds for a header such as ",a,b,f", whose first column may number the rows.
func (f finder) startsUnnamed(line int) bool {
	cells := f.split(nil, f.source, f.lines[line])
	return len(cells) > 0 && cells[0].column > 0 && f.separator != ' '
}
