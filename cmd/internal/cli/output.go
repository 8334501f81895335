package cli

import (
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"os/signal"
	"path/filepath"
	"strings"
	"syscall"

	"bool2c/synth"
)

// Output is something to write about a controller. The Path "-" is standard output.
type Output struct {
	Flag, Path string
	Write      func(*synth.Controller, io.Writer) error
}

// isStream reports whether a path is written in place, since it is no file to replace.
func isStream(path string) bool {
	// These may lead to a file, but it is one that the shell has opened.
	if path == "-" || path == "/dev/stdout" || path == "/dev/stderr" || strings.HasPrefix(path, "/dev/fd/") || strings.HasPrefix(path, "/proc/self/fd/") {
		return true
	}
	info, err := os.Stat(path)
	return err == nil && !info.Mode().IsRegular() && !info.IsDir()
}

// resolve follows symbolic links, also to a file that is not there yet, so that they survive.
func resolve(path string) string {
	const mostLinks = 40
	for range mostLinks {
		folder, name := filepath.Split(path)
		if resolved, err := filepath.EvalSymlinks(folder + "."); err == nil {
			path = filepath.Join(resolved, name)
		}
		target, err := os.Readlink(path)
		if err != nil {
			break
		}
		if !filepath.IsAbs(target) {
			target = filepath.Dir(path) + string(filepath.Separator) + target
		}
		path = target
	}
	if absolute, err := filepath.Abs(path); err == nil {
		return absolute
	}
	return path
}

func checkOutputs(outputs []Output, inputs ...string) error {
	users := map[string]string{}
	for _, input := range inputs {
		if input != "" && input != "-" {
			users[resolve(input)] = "the input"
		}
	}
	for _, output := range outputs {
		if isStream(output.Path) {
			continue
		}
		target := resolve(output.Path)
		if user, taken := users[target]; taken {
			return Usagef("%s %s would overwrite %s; give it a file of its own", output.Flag, output.Path, user)
		}
		users[target] = "the output of " + output.Flag
		file, err := os.OpenFile(output.Path, os.O_WRONLY, 0)
		if err == nil {
			file.Close()
		} else if errors.Is(err, fs.ErrNotExist) {
			_, err = os.Stat(filepath.Dir(target))
		}
		if err != nil {
			return fileError("write", output.Path, err)
		}
	}
	return nil
}

// draft is an output that waits beside its target until all are complete.
type draft struct {
	Output
	temporary, target string
}

// WriteAll writes the outputs so that a failure changes no file: each is written
// beside its target, and they are renamed into place at the end.
func (s Streams) WriteAll(controller *synth.Controller, outputs []Output) error {
	var drafts []draft
	var streams []Output
	for i, output := range outputs {
		if isStream(output.Path) {
			streams = append(streams, output)
			continue
		}
		target := resolve(output.Path)
		drafts = append(drafts, draft{output, filepath.Join(filepath.Dir(target), fmt.Sprintf(".bool2c-%d-%d.tmp", os.Getpid(), i)), target})
	}
	if len(drafts) > 0 {
		defer discardOnSignal(drafts)()
		defer discard(drafts)
	}
	for _, d := range drafts {
		if err := d.write(controller); err != nil {
			return writeError(d.Path, err)
		}
	}
	for _, output := range streams {
		if err := s.writeStream(controller, output); err != nil {
			return writeError(output.Path, err)
		}
	}
	for _, d := range drafts {
		if err := os.Rename(d.temporary, d.target); err != nil {
			return fileError("write", d.Path, err)
		}
	}
	return nil
}

// writeError blames the file only if the system refused it.
func writeError(path string, err error) error {
	if pathError := (*fs.PathError)(nil); !errors.As(err, &pathError) {
		return err
	}
	if path == "-" {
		path = "to standard output"
	}
	return fileError("write", path, err)
}

func (d draft) write(controller *synth.Controller) error {
	file, err := os.OpenFile(d.temporary, os.O_WRONLY|os.O_CREATE|os.O_EXCL, 0o666)
	if err != nil {
		return err
	}
	if old, err := os.Stat(d.target); err == nil {
		_ = file.Chmod(old.Mode().Perm()) // some file systems have no modes
	}
	return errors.Join(d.Write(controller, file), file.Close())
}

func (s Streams) writeStream(controller *synth.Controller, output Output) error {
	switch output.Path {
	case "-", "/dev/stdout":
		return output.Write(controller, s.Out)
	case "/dev/stderr":
		return output.Write(controller, s.Err)
	}
	file, err := os.OpenFile(output.Path, os.O_WRONLY|os.O_APPEND, 0)
	if err != nil {
		return err
	}
	return errors.Join(output.Write(controller, file), file.Close())
}

func discard(drafts []draft) {
	for _, d := range drafts {
		os.Remove(d.temporary)
	}
}

// discardOnSignal leaves no draft behind if the process is stopped before stop is called.
func discardOnSignal(drafts []draft) (stop func()) {
	signals := make(chan os.Signal, 1)
	signal.Notify(signals, os.Interrupt, syscall.SIGTERM, syscall.SIGPIPE)
	go func() {
		if number, ok := (<-signals).(syscall.Signal); ok {
			discard(drafts)
			os.Exit(128 + int(number))
		}
	}()
	return func() {
		signal.Stop(signals)
		close(signals)
	}
}
