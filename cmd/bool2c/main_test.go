package main

import (
	"bytes"
	"encoding/json"
	"os"
	"os/exec"
	"path/filepath"
	"strings"
	"testing"

	"bool2c/cmd/internal/cli"
)

const room = "state hot cold\naction fan heater\nhot -> fan\ncold -> heater\n!(fan & heater)\n"

type outcome struct {
	status      int
	out, errors string
}

func bool2c(stdin string, args ...string) outcome {
	var out, errors bytes.Buffer
	status := run(cli.Streams{In: strings.NewReader(stdin), Out: &out, Err: &errors}, args)
	return outcome{status, out.String(), errors.String()}
}

// inFolder moves the test to a new folder that holds the given files.
func inFolder(t *testing.T, files map[string]string) {
	t.Helper()
	t.Chdir(t.TempDir())
	for name, content := range files {
		if err := os.WriteFile(name, []byte(content), 0o640); err != nil {
			t.Fatal(err)
		}
	}
}

func contentOf(t *testing.T, path string) string {
	t.Helper()
	data, err := os.ReadFile(path)
	if err != nil {
		t.Fatal(err)
	}
	return string(data)
}

func TestEveryWayGivesTheSameC(t *testing.T) {
	inFolder(t, map[string]string{"room.txt": room, "-other name": room})
	want := bool2c(room, "synth", "-")
	if want.status != 0 || !strings.HasPrefix(want.out, "/* ") || !strings.Contains(want.errors, "note: ") || !strings.Contains(want.errors, "Proved") {
		t.Fatalf("%+v", want)
	}
	for _, args := range [][]string{
		{"room.txt"}, {"--", "-other name"}, {"room.txt", "-o", "-"}, {"-o", "/dev/stdout", "room.txt", "--report", os.DevNull, "--blif", os.DevNull},
		{"--method=paper", "room.txt", "--order", "declared", "--style", "goto", "--action", "fan", "--action=heater"},
	} {
		if got := bool2c("", append([]string{"synth"}, args...)...); got.status != 0 || got.out != want.out {
			t.Errorf("%q gives %+v", args, got)
		}
	}
}

func TestAllOutputs(t *testing.T) {
	inFolder(t, map[string]string{"room.txt": room, "real.c": "old"})
	if err := os.Symlink("real.c", "k.c"); err != nil {
		t.Fatal(err)
	}
	got := bool2c("", strings.Fields("synth room.txt -o k.c --header k.h --report k.json --blif k.blif --order cold,hot,fan,heater "+
		"--method small --style table --prefix room_ --exists --test-main")...)
	if got.status != 0 || got.out != "" {
		t.Fatalf("%+v", got)
	}
	for path, want := range map[string]string{"real.c": "int main(void)", "k.c": "room_K_table", "k.h": "int room_K_exists(int *x);", "k.blif": ".outputs fan heater"} {
		if !strings.Contains(contentOf(t, path), want) {
			t.Errorf("%s lacks %q", path, want)
		}
	}
	if info, _ := os.Stat("real.c"); info.Mode().Perm() != 0o640 {
		t.Errorf("the mode became %v", info.Mode())
	}
	var report map[string]json.RawMessage
	if err := json.Unmarshal([]byte(contentOf(t, "k.json")), &report); err != nil {
		t.Fatal(err)
	}
	for key, want := range map[string]string{"states": `["hot","cold"]`, "domain_states": `"3"`, "verified": "true", "method": `"small"`, "lookup_bytes": `"1"`} {
		if got := strings.Join(strings.Fields(string(report[key])), ""); got != want {
			t.Errorf("%s is %s", key, got)
		}
	}
}

func TestFailuresChangeNoFile(t *testing.T) {
	inFolder(t, map[string]string{"room.txt": room, "bad.txt": "state a\n\ta & \x1bb\n", "empty.txt": "action u\nu & !u\n", "k.c": "old"})
	type failure struct {
		status int
		says   string
	}
	failures := map[string]failure{
		"bad.txt":                     {1, "\n    2 |  a & \ufffdb\n      |      ^\n"},
		"empty.txt":                   {1, "empty.txt:2:1: the relation is empty"},
		"missing.txt":                 {1, "cannot read missing.txt: no such file"},
		".":                           {1, "cannot read .: is a directory"},
		"room.txt --node-limit 2":     {1, "node limit"},
		"room.txt --action fam":       {1, "fan"},
		"room.txt --order hot,warm":   {1, `"warm"`},
		"room.txt --report no/k.json": {1, "cannot write no/k.json"},
		"room.txt --report .":         {1, "cannot write ."},
		"":                            {2, "name the file"},
		"room.txt bad.txt":            {2, "one file"},
		"room.txt --metod small":      {2, "did you mean --method?"},
		"room.txt --method best":      {2, "paper or small"},
		"room.txt --style":            {2, "needs a value"},
		"room.txt --report --exists":  {2, "needs a value"},
		"room.txt --exists=no":        {2, "takes no value"},
		"room.txt --prefix 2x":        {2, "prefix"},
		"room.txt --node-limit lots":  {2, "whole number"},
		"room.txt --header ./k.c":     {2, "would overwrite the output of -o"},
		"room.txt --blif ./room.txt":  {2, "would overwrite the input"},
	}
	if _, err := os.Stat("/dev/full"); err == nil {
		failures["room.txt --report /dev/full"] = failure{1, "cannot write /dev/full"}
	}
	for args, want := range failures {
		got := bool2c("", strings.Fields("synth -o k.c "+args)...)
		if got.status != want.status || got.out != "" || !strings.Contains(got.errors, want.says) {
			t.Errorf("%q gives %+v", args, got)
		}
		if files, _ := filepath.Glob("*"); len(files) != 4 || contentOf(t, "k.c") != "old" || contentOf(t, "room.txt") != room {
			t.Fatalf("%q changed the folder: %q", args, files)
		}
	}
}

func TestLongLinesAreShownInPart(t *testing.T) {
	got := bool2c("state a\n"+strings.Repeat("a & ", 500)+"zz"+strings.Repeat(" & a", 500), "synth", "-")
	lines := strings.Split(got.errors, "\n")
	if !strings.HasPrefix(lines[0], "<stdin>:2:2001: ") || len(lines[1]) > 130 || !strings.HasPrefix(string([]rune(lines[1])[strings.Index(lines[2], "^~"):]), "zz") {
		t.Fatal(got.errors)
	}
}

func TestHelpAndVersion(t *testing.T) {
	for args, want := range map[string]string{
		"--help": "bool2c check", "help": "bool2c synth", "help synth": "--test-main", "synth x -h": "--grid", "check --help": "EXERCISE", "--version": "bool2c ",
	} {
		if got := bool2c("", strings.Fields(args)...); got.status != 0 || !strings.Contains(got.out, want) {
			t.Errorf("%q gives %+v", args, got)
		}
	}
	for _, args := range []string{"", "room.txt", "--what", "check only.json"} {
		if got := bool2c("", strings.Fields(args)...); got.status != 2 || got.out != "" || got.errors == "" {
			t.Errorf("%q gives %+v", args, got)
		}
	}
}

func TestDoesNotLinkGraphviz(t *testing.T) {
	packages, err := exec.Command("go", "list", "-deps", ".").Output()
	if err != nil || !bytes.Contains(packages, []byte("bool2c/synth")) || bytes.Contains(packages, []byte("graphviz")) {
		t.Fatalf("%v\n%s", err, packages)
	}
}
