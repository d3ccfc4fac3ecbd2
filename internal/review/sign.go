package review

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"ratereport/internal/archive/signature"
	"ratereport/internal/safefile"
)

// Sign signs the package at path into output. It signs only a final package that verifies as it stands.
// visible is false when the certification block has no place left for the mark.
func Sign(path, output string, key *signature.Key, now time.Time) (visible bool, err error) {
	data, err := ReadFile(path)
	if err != nil {
		return false, err
	}
	if err := signable(data); err != nil {
		return false, fmt.Errorf("%s: %w", path, err)
	}
	for _, keyFile := range key.Files {
		if safefile.Same(keyFile, output) {
			return false, fmt.Errorf("cannot write %s: it is the key", output)
		}
	}
	signed, visible, err := signature.Sign(data, key, now)
	if err != nil {
		return false, err
	}
	return visible, safefile.Write(output, signed)
}

func signable(data []byte) error {
	switch found, err := Verify(data, nil); {
	case err != nil:
		return err
	case len(found.Failures) > 0:
		return fmt.Errorf("it does not verify, so it is not signed: %s", strings.Join(found.Failures, "; "))
	case !found.Final:
		return errDraft
	}
	return nil
}

var errDraft = errors.New("it is a draft, which cannot be signed; set project.status: final and build it again")
