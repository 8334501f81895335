package testkit

// Must returns the value of a step that a test takes for granted.
func Must[Value any](value Value, err error) Value {
	if err != nil {
		panic(err)
	}
	return value
}
