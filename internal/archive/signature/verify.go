package signature

import (
	"bytes"
	"crypto/sha256"
	"crypto/x509"
	"encoding/asn1"
	"encoding/hex"
	"errors"
	"fmt"
	"regexp"
	"slices"
	"strconv"
	"time"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/pkcs7"
	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/types"

	"ratereport/internal/archive/pdf"
)

// Checked is one signature and what was found of it.
type Checked struct {
	// Certificate is nil if the signature could not be read.
	Certificate *x509.Certificate
	// When is the time that the signer's own clock gave, or zero.
	When time.Time
	// Broken says why the signed bytes cannot be shown to be intact; it is nil if they are.
	Broken error
	// Untrusted says why the certificate does not lead to a trusted root; it is nil if it does.
	Untrusted error
}

// span is a signature's byte range: the file up to end, but for the signature itself.
type span struct{ gapStart, gapEnd, end int }

// Report is what the signatures say of a file.
type Report struct {
	Signatures []Checked
	// Later lists what was added to the file outside a signature.
	Later []string
}

// Intact reports whether no signature is broken.
func (r Report) Intact() bool {
	return !slices.ContainsFunc(r.Signatures, func(c Checked) bool { return c.Broken != nil })
}

// Faults lists the broken signatures and what was added outside one. It leaves trust aside.
func (r Report) Faults() (faults []string) {
	for i, s := range r.Signatures {
		if s.Broken != nil {
			faults = append(faults, fmt.Sprintf("signature %d is broken: %v", i+1, s.Broken))
		}
	}
	return append(faults, r.Later...)
}

// Verify checks every signature. A nil roots stands for the system's. It needs no well-formed PDF,
// so a file that a change has ruined still shows its broken signature.
func Verify(data []byte, roots *x509.CertPool) Report {
	var r Report
	spans := spansIn(data)
	for _, s := range spans {
		r.Signatures = append(r.Signatures, check(data, s, roots))
	}
	if file, err := pdf.Open(data); err == nil {
		for range signedFields(file) - len(spans) {
			r.Signatures = append(r.Signatures, Checked{Broken: errors.New("it no longer covers this file, which has been changed or saved again")})
		}
	}
	if len(spans) == 0 {
		return r
	}
	if added := len(data) - spans[len(spans)-1].end; added > 0 {
		r.Later = append(r.Later, fmt.Sprintf("%d bytes were added after the last signature, and no signature covers them", added))
	}
	if r.Intact() {
		for i := 1; i < len(spans); i++ {
			if err := onlySigned(data[:spans[i-1].end], data[:spans[i].end]); err != nil {
				r.Later = append(r.Later, fmt.Sprintf("between signatures %d and %d, %v", i, i+1, err))
			}
		}
	}
	return r
}

var byteRange = regexp.MustCompile(`^/ByteRange\s*\[\s*0\s+(\d{1,10})\s+(\d{1,10})\s+(\d{1,10})\s*\]`)

// spansIn finds signatures in the bytes themselves, since an update can hide one from the object graph.
func spansIn(data []byte) (spans []span) {
	const most = 100
	for at := 0; len(spans) < most; at++ {
		next := bytes.Index(data[at:], []byte("/ByteRange"))
		if next < 0 {
			break
		}
		at += next
		m := byteRange.FindSubmatch(data[at:min(len(data), at+200)])
		if m == nil {
			continue
		}
		// The pattern admits only short runs of digits.
		start, _ := strconv.Atoi(string(m[1]))
		end, _ := strconv.Atoi(string(m[2]))
		length, _ := strconv.Atoi(string(m[3]))
		if s := (span{start, end, end + length}); start+2 <= end && end <= len(data) && data[start] == '<' && data[end-1] == '>' && !slices.Contains(spans, s) {
			spans = append(spans, s)
		}
	}
	slices.SortFunc(spans, func(a, b span) int { return a.end - b.end })
	return spans
}

func signedFields(f *pdf.File) (count int) {
	for _, field := range f.Array(f.Dict(f.Catalog()["AcroForm"])["Fields"]) {
		if d := f.Dict(field); f.Name(d["FT"]) == "Sig" && d["V"] != nil {
			count++
		}
	}
	return count
}

var (
	signingTime = regexp.MustCompile(`/M\s*\((D:[^)]{4,30})\)`)
	errUnread   = errors.New("the signature itself is damaged")
	errChanged  = errors.New("the signed bytes have been changed since it was made")
)

func check(data []byte, s span, roots *x509.CertPool) Checked {
	c := Checked{Broken: errUnread}
	container, err := parse(data[s.gapStart+1 : s.gapEnd-1])
	if err != nil || len(container.Signers) != 1 {
		return c
	}
	signer := container.Signers[0]
	if c.Certificate, err = pkcs7.GetCertFromCertsByIssuerAndSerial(container.Certificates, signer.IssuerAndSerialNumber); err != nil || c.Certificate == nil {
		return c
	}
	const near = 400 // bytes either side of the signature, within its dictionary
	for _, around := range [][]byte{data[s.gapEnd:min(len(data), s.gapEnd+near)], data[max(0, s.gapStart-near):s.gapStart]} {
		if m := signingTime.FindSubmatch(around); m != nil && c.When.IsZero() {
			c.When, _ = types.DateTime(string(m[1]), true) // an unreadable time stays zero
		}
	}
	c.Untrusted = trust(c.Certificate, container.Certificates, roots, c.When)
	switch signed := slices.Concat(data[:s.gapStart], data[s.gapEnd:min(s.end, len(data))]); {
	case s.end > len(data):
		c.Broken = errors.New("the file has been cut short since it was made")
	case pkcs7.VerifyMessageDigestDetached(signer, signed) != nil:
		c.Broken = errChanged
	case pkcs7.CheckSignature(c.Certificate, signer, signed) != nil || !bindsCertificate(signer, c.Certificate):
		c.Broken = errors.New("the signature does not match its certificate")
	default:
		c.Broken = nil
	}
	return c
}

// parse reads the CMS container from its hexadecimal, whose padding must be zeros.
func parse(digits []byte) (*pkcs7.PKCS7, error) {
	padded, err := hex.DecodeString(string(digits))
	if err != nil {
		return nil, err
	}
	var container asn1.RawValue
	padding, err := asn1.Unmarshal(padded, &container)
	if err != nil || len(bytes.Trim(padding, "\x00")) > 0 {
		return nil, errUnread
	}
	return pkcs7.Parse(container.FullBytes)
}

// bindsCertificate checks the signed hash of the certificate, where the signer gave a SHA-256 one.
func bindsCertificate(signer pkcs7.SignerInfo, c *x509.Certificate) bool {
	for _, attribute := range signer.AuthenticatedAttributes {
		var bound signingCertificate
		if _, err := asn1.Unmarshal(attribute.Value.Bytes, &bound); err == nil && attribute.Type.Equal(oidSigningCertificate) && len(bound.Certs) > 0 {
			own := sha256.Sum256(c.Raw)
			return bytes.Equal(bound.Certs[0].Hash, own[:])
		}
	}
	return true
}

// trust judges a certificate at the time of signing, so that a package outlives its certificate.
func trust(c *x509.Certificate, others []*x509.Certificate, roots *x509.CertPool, when time.Time) error {
	intermediates := x509.NewCertPool()
	for _, other := range others {
		intermediates.AddCert(other)
	}
	_, err := c.Verify(x509.VerifyOptions{Roots: roots, Intermediates: intermediates, CurrentTime: when, KeyUsages: []x509.ExtKeyUsage{x509.ExtKeyUsageAny}})
	if _, unknown := errors.AsType[x509.UnknownAuthorityError](err); unknown {
		return fmt.Errorf("its issuer, %s, is not among the trusted roots", c.Issuer)
	}
	return err
}
