package main

import (
	"bytes"
	"compress/zlib"
	"encoding/base64"
	"errors"
	"io"
	"strings"

	"bool2c/synth"
)

// A link ends in this mark, a version, a full stop, and the exercise's JSON, zlib-compressed,
// in base64url. It is decoded here, since the page has the browser do it and its wasm need not.
const linkMark = "#exercise="

// isLink tells a link from a path, and from JSON whose text may mention one.
func isLink(text string) bool {
	before, _, found := strings.Cut(text, linkMark)
	return found && !strings.Contains(before, "{") || strings.HasPrefix(text, "http://") || strings.HasPrefix(text, "https://")
}

func decodeLink(link string) ([]byte, error) {
	_, fragment, found := strings.Cut(link, linkMark)
	if !found {
		return nil, errors.New("the link holds no exercise; copy all of it, with " + linkMark + " and what follows, and put it in quotes")
	}
	fragment, _, _ = strings.Cut(fragment, "&")
	// Mail wraps long links.
	version, payload, _ := strings.Cut(strings.Join(strings.Fields(fragment), ""), ".")
	if version != "1" {
		return nil, errors.New("the link is damaged, or of a version that this bool2c does not know; copy it again, or use a newer bool2c")
	}
	data, err := unpack(strings.TrimRight(payload, "="))
	if err != nil {
		return nil, errors.New("the link is damaged or cut short; copy all of it again, or save the exercise as a file")
	}
	return data, nil
}

func unpack(payload string) ([]byte, error) {
	packed, err := base64.RawURLEncoding.DecodeString(payload)
	if err != nil {
		return nil, err
	}
	reader, err := zlib.NewReader(bytes.NewReader(packed))
	if err != nil {
		return nil, err
	}
	// One byte too many is enough for the exercise to be refused.
	return io.ReadAll(io.LimitReader(reader, synth.MaxExerciseBytes+1))
}
