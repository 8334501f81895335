package cli

import (
	"errors"
	"fmt"
	"slices"
	"strings"
)

// Flag is one option. The standard flag package stops at the first file name,
// and calls every option -x, so the commands have their own.
type Flag struct {
	// Name has its dashes. Value names the argument in the help, and is empty for a switch.
	Name, Value, Help string
	Set               func(value string) error
}

// Text is a flag whose argument is stored as it is, and cannot be empty.
func Text(name, value, help string, target *string) Flag {
	return Flag{name, value, help, func(text string) error {
		if *target = text; text == "" {
			return errors.New("its value is empty")
		}
		return nil
	}}
}

// Switch is a flag with no argument.
func Switch(name, help string, target *bool) Flag {
	return Flag{name, "", help, func(string) error { *target = true; return nil }}
}

// Command is a command line's syntax.
type Command struct {
	// Program is what --version names. The help is Intro, the flags, then Outro.
	Program, Intro, Outro string
	Flags                 []Flag
}

// Parse sets the flags, wherever they stand, and returns the other arguments.
// It answers --help and --version itself, with an error that Exit takes for success.
func (c Command) Parse(streams Streams, args []string) ([]string, error) {
	var operands []string
	for i := 0; i < len(args); i++ {
		arg := args[i]
		switch {
		case arg == "--":
			return append(operands, args[i+1:]...), nil
		case arg == "-" || !strings.HasPrefix(arg, "-"):
			operands = append(operands, arg)
			continue
		case arg == "-h" || arg == "--help":
			fmt.Fprint(streams.Out, c.Help())
			return nil, errAnswered
		case arg == "--version":
			fmt.Fprintln(streams.Out, c.Program, Version())
			return nil, errAnswered
		}
		name, value, hasValue := strings.Cut(arg, "=")
		flag, err := c.find(name)
		switch {
		case err != nil:
			return nil, err
		case flag.Value == "" && hasValue:
			return nil, Usagef("%s takes no value", name)
		case flag.Value != "" && !hasValue:
			if i++; i == len(args) || strings.HasPrefix(args[i], "--") {
				return nil, Usagef("%s needs a value: %[1]s %s", name, flag.Value)
			}
			value = args[i]
		}
		if err := flag.Set(value); err != nil {
			return nil, Usagef("%s: %w", name, err)
		}
	}
	return operands, nil
}

func (c Command) find(name string) (Flag, error) {
	if i := slices.IndexFunc(c.Flags, func(f Flag) bool { return f.Name == name }); i >= 0 {
		return c.Flags[i], nil
	}
	for _, flag := range c.Flags {
		known, given := strings.TrimLeft(flag.Name, "-"), strings.TrimLeft(name, "-")
		if shared := min(len(known), len(given), 3); shared == 3 && known[:3] == given[:3] || known == "o" && strings.HasPrefix(given, "out") {
			return Flag{}, Usagef("there is no option %s; did you mean %s?", name, flag.Name)
		}
	}
	return Flag{}, Usagef("there is no option %s", name)
}

// Help returns the text of --help.
func (c Command) Help() string {
	help := c.Intro
	if len(c.Flags) > 0 {
		help += "\nOptions, before or after the files:\n"
	}
	for _, flag := range c.Flags {
		help += fmt.Sprintf("  %-24s %s\n", flag.Name+" "+flag.Value, strings.ReplaceAll(flag.Help, "\n", "\n"+strings.Repeat(" ", 27)))
	}
	return help + c.Outro
}
