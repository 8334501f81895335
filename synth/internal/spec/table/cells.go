package table

import (
	"strings"

	"bool2c/synth/internal/spec/text"
)

// dialect is how a table's lines divide into cells.
type dialect struct {
	separator byte
	// packed lets one word hold several columns, as in "01- 1".
	packed bool
}

var dialects = []dialect{{',', false}, {';', false}, {'\t', false}, {'&', false}, {'|', false}, {' ', false}, {' ', true}}

// isPositional says that an empty cell is one, and not just spacing.
func (d dialect) isPositional() bool { return d.separator == ',' || d.separator == ';' }

// cell is one that is not empty.
type cell struct {
	text.Span
	// column counts the empty cells too.
	column int
	// gap weighs the bars and empty cells that come just before it.
	gap int
}

const (
	emptyGap = 1
	barGap   = 2
)

// barAt returns the length and the weight of the vertical rule that rest starts with.
func barAt(rest string) (length, gap int) {
	switch {
	case rest[0] == '|':
		return 1, barGap
	case rest[0] != "│"[0]:
	case strings.HasPrefix(rest, "│"):
		return len("│"), barGap
	case strings.HasPrefix(rest, "║"), strings.HasPrefix(rest, "‖"), strings.HasPrefix(rest, "┃"):
		return len("║"), 2 * barGap
	}
	return 0, 0
}

// split appends a line's cells, up to a few more than any table may have.
func (d dialect) split(cells []cell, source text.Source, line text.Span) []cell {
	line = d.content(source, line)
	column, gap := 0, 0
	for at := line.Start; at < line.End && len(cells) <= maxColumns; {
		start, bar, weight := at, 0, 0
		at = skipQuoted(source, text.Span{Start: at, End: line.End}, d.separator)
		for ; at < line.End; at++ {
			c := source[at]
			if c >= '|' && source[at-min(at, 1)] != '\\' {
				if bar, weight = barAt(string(source[at:line.End])); bar > 0 {
					break
				}
			}
			if c == d.separator && c != '|' || d.separator == ' ' && c == '\t' {
				break
			}
		}
		switch word := source.Trim(text.Span{Start: start, End: at}); {
		case word.Len() == 0 || source.Text(word) == `""`:
			if bar == 0 && d.separator != ' ' {
				gap += emptyGap
			}
		case source.Text(word) == `"|"`:
			gap += barGap
		case d.packed && strings.Trim(source.Text(word), "01-") == "":
			for i := word.Start; i < word.End && len(cells) <= maxColumns; i++ {
				cells, gap = append(cells, cell{text.Span{Start: i, End: i + 1}, column, gap}), 0
			}
		default:
			cells, gap = append(cells, cell{word, column, gap}), 0
		}
		if gap += weight; bar == 0 {
			column++
		}
		at += uint32(max(bar, 1))
	}
	return cells
}

// content drops a comment at the end of a line, and LaTeX's row ending.
func (d dialect) content(source text.Source, line text.Span) text.Span {
	whole := source.Text(line)
	if d.separator == '&' {
		whole, _, _ = strings.Cut(whole, `\\`)
		if rest, found := strings.CutPrefix(strings.TrimLeft(whole, " \t"), `\hline`); found {
			line.Start, whole = line.Start+uint32(len(whole)-len(rest)), rest
		}
	}
	// In "| # | a | f |" the sign is the heading of the rows' numbers.
	for _, mark := range []string{"#", "//"} {
		if at := strings.Index(whole, mark); at > 0 && whole[at-1] <= ' ' && strings.Trim(whole[:at], " \t|│") != "" {
			whole = whole[:at]
		}
	}
	return text.Span{Start: line.Start, End: line.Start + uint32(len(whole))}
}

// skipQuoted returns the end of the quoted text that starts a cell, or else the cell's start.
func skipQuoted(source text.Source, rest text.Span, separator byte) uint32 {
	at := rest.Start
	for separator != ' ' && at < rest.End && source[at] == ' ' {
		at++
	}
	if at == rest.End || source[at] != '"' {
		return rest.Start
	}
	for at++; at < rest.End; at++ {
		if source[at] == '"' {
			if at++; at == rest.End || source[at] != '"' {
				return at
			}
		}
	}
	return rest.Start
}

// unwrap drops a spreadsheet's quotes, and Markdown's and LaTeX's emphasis.
func unwrap(word string) string {
	if len(word) > 1 && word[0] == '"' && word[len(word)-1] == '"' {
		word = strings.TrimSpace(strings.ReplaceAll(word[1:len(word)-1], `""`, `"`))
	}
	for _, mark := range []string{"**", "*", "`", "$"} {
		if len(word) > 2*len(mark) && strings.HasPrefix(word, mark) && strings.HasSuffix(word, mark) {
			word = word[len(mark) : len(word)-len(mark)]
		}
	}
	return strings.ReplaceAll(word, `\|`, "|")
}

// valueOf returns '0', '1' or '-' for a cell, or 0 if it is none of them.
func valueOf(word string) byte {
	if word == "0" || word == "1" || word == "-" {
		return word[0]
	}
	if len(word) > len(`"VERDADERO"`)+4 {
		return 0
	}
	// Spreadsheets save truth values in their user's language, and guard a dash with a quote.
	switch strings.ToLower(strings.Trim(unwrap(word), `='"`)) {
	case "0", "f", "false", "⊥", "no", "0.0", "0,0", "0.00", "0,00", "falsch", "faux", "falso", "onwaar":
		return '0'
	case "1", "t", "true", "⊤", "yes", "1.0", "1,0", "1.00", "1,00", "wahr", "vrai", "vero", "verdadero", "verdadeiro", "waar":
		return '1'
	case "-", "x", "–", "—", "−", "×", "*":
		return '-'
	}
	return 0
}

// numberOf reads a cell such as 12 or m12, which may number a row.
func numberOf(word string) (int, bool) {
	digits := strings.TrimLeft(unwrap(word), "m_")
	if digits == "" || len(digits) > 9 {
		return 0, false
	}
	number := 0
	for _, c := range []byte(digits) {
		if c < '0' || c > '9' {
			return 0, false
		}
		number = 10*number + int(c-'0')
	}
	return number, true
}

func isComment(line string) bool {
	line = strings.TrimLeft(line, " \t")
	return strings.HasPrefix(line, "#") || strings.HasPrefix(line, "//")
}

// isFiller reports an empty row, or a horizontal rule.
func isFiller(line string) bool {
	if line != "" && line[0]|1 == '1' {
		return false
	}
	if strings.Trim(line, " \t,;|│\"") == "" {
		return true
	}
	if trimmed := strings.TrimSpace(line); trimmed != "" && trimmed[0] == '\\' && !strings.Contains(line, "&") {
		return true // \hline, \begin{tabular}…
	}
	rest := strings.TrimFunc(line, func(r rune) bool { return strings.ContainsRune(" \t,;|+:-=_—", r) || '─' <= r && r <= '╿' })
	return rest == "" && (strings.Contains(line, "--") || strings.Contains(line, "——") || strings.ContainsAny(line, "+:=_─━═"))
}
