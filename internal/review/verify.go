package review

import (
	"crypto/x509"
	"fmt"

	"ratereport/internal/archive"
	"ratereport/internal/archive/signature"
	"ratereport/internal/culvert"
	"ratereport/internal/version"
)

// Verification is all that was found of a package.
type Verification struct {
	signature.Report
	// Manifest is nil if the package could not be opened.
	Manifest *archive.Manifest
	// Final is true if the manifest and the embedded input both say so.
	Final bool
	// Ratings counts the factors that were compared, and Differences lists those that are not as stored.
	Ratings     int
	Differences []Change
	// Failures are the reasons why the package does not verify.
	Failures []string
}

// Verify checks a package's signatures, then rates its embedded input again. If roots are given,
// the package must be signed by certificates that lead to them; otherwise trust is only reported.
// The error is for a file that is no package at all.
func Verify(data []byte, roots *x509.CertPool) (*Verification, error) {
	v := &Verification{Report: signature.Verify(data, roots)}
	v.Failures = v.Faults()
	for i, s := range v.Signatures {
		if s.Broken == nil && s.Untrusted != nil && roots != nil {
			v.failf("signature %d is intact, but its certificate is not trusted: %v", i+1, s.Untrusted)
		}
	}
	p, err := archive.Read(data)
	if err != nil && len(v.Signatures) == 0 {
		return nil, err
	} else if err != nil {
		v.failf("the package cannot be read: %v", err)
		return v, nil
	}
	if roots != nil && len(v.Signatures) == 0 {
		v.failf("the package is unsigned, but --trust asks for a trusted signature")
	}
	v.Manifest, v.Failures = &p.Manifest, append(v.Failures, p.Altered()...)
	if err := p.CheckPages(); err != nil {
		v.failf("%v", err)
	}
	if err := v.recompute(p); err != nil {
		v.failf("the embedded input cannot be rated again: %v", err)
	}
	return v, nil
}

func (v *Verification) failf(format string, args ...any) {
	v.Failures = append(v.Failures, fmt.Sprintf(format, args...))
}

func (v *Verification) recompute(p *archive.Package) error {
	stored, err := storedResult(p)
	if err != nil {
		return err
	}
	in, err := embeddedInput(p)
	if err != nil {
		return err
	}
	now, err := rated(in)
	if err != nil {
		return err
	}
	v.Final = in.Project.Final() && p.Manifest.Status == culvert.Final
	for _, sc := range now.Scenarios {
		v.Ratings += len(sc.Ratings)
	}
	if v.Differences = resultChanges(stored, now); len(v.Differences) > 0 {
		count := fmt.Sprintf("%d results differ", len(v.Differences))
		if len(v.Differences) == 1 {
			count = "1 result differs"
		}
		v.failf("%s between the package, made by %s, and its embedded input as %s rates it", count, p.Manifest.Program, version.Program())
	}
	return nil
}
