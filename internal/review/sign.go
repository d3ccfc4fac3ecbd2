package review

import (
	"errors"
	"fmt"
	"strings"
	"time"

	"ratereport/internal/archive"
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
	manifest, err := signable(data)
	if err != nil {
		return false, fmt.Errorf("%s: %w", path, err)
	}
	// Signing in place loses nothing, as it only appends.
	if !safefile.Same(path, output) {
		if err := replaceable(output, key, manifest); err != nil {
			return false, err
		}
	}
	signed, visible, err := signature.Sign(data, key, now)
	if err != nil {
		return false, err
	}
	return visible, safefile.Write(output, signed)
}

func signable(data []byte) (*archive.Manifest, error) {
	found, err := Verify(data, nil)
	switch {
	case err != nil:
		return nil, err
	case len(found.Failures) > 0:
		return nil, fmt.Errorf("it does not verify, so it is not signed: %s; build it again, or use an unaltered copy", strings.Join(found.Failures, "; "))
	case !found.Final:
		return nil, errDraft
	}
	return found.Manifest, nil
}

// replaceable refuses an output that is the key, a signed PDF, or a file that the package was made from.
func replaceable(output string, key *signature.Key, manifest *archive.Manifest) error {
	if safefile.Same(key.Path, output) || safefile.Same(key.CertificatePath, output) {
		return fmt.Errorf("cannot write %s: it is the key or its certificate; name another file with -o", output)
	}
	// The input's folder is not known here, so its files are told by their contents.
	if old, err := ReadFile(output); err == nil && manifest.Lists(archive.Hash(old)) {
		return fmt.Errorf("cannot write %s: the package was made from that file; name another with -o", output)
	}
	return signature.Protect(output)
}

var errDraft = errors.New("it is a draft, which cannot be signed; set project.status: final and build it again")
