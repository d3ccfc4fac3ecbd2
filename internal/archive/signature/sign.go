package signature

import (
	"bytes"
	"cmp"
	"crypto/sha256"
	"encoding/asn1"
	"encoding/hex"
	"errors"
	"fmt"
	"maps"
	"slices"
	"strings"
	"time"

	"github.com/pdfcpu/pdfcpu/pkg/pdfcpu/pkcs7"

	"ratereport/internal/archive"
	"ratereport/internal/archive/pdf"
	"ratereport/internal/report"
	"ratereport/internal/report/canvas"
)

// signingCertificate is the ESS attribute by which PAdES binds a signature to its certificate (RFC 5035).
// Its hash algorithm is SHA-256 by default.
type signingCertificate struct{ Certs []struct{ Hash []byte } }

var oidSigningCertificate = asn1.ObjectIdentifier{1, 2, 840, 113549, 1, 9, 16, 2, 47}

const rangePlaceholder = "[0 0000000000 0000000000 0000000000]"

// Sign appends a signature to a package, leaving the bytes that earlier signatures cover as they are.
// visible is false when the certification block has no place left for it.
func Sign(data []byte, key *Key, now time.Time) (signed []byte, visible bool, err error) {
	if err := key.usableAt(now); err != nil {
		if file := cmp.Or(key.CertificatePath, key.Path); file != "" {
			err = fmt.Errorf("%s: %w", file, err)
		}
		return nil, false, err
	}
	p, err := archive.Read(data)
	if err != nil {
		return nil, false, err
	}
	room := 4096 + len(key.Certificate.Raw)
	for _, c := range key.others {
		room += len(c.Raw)
	}
	contents := "<" + strings.Repeat("00", room) + ">"
	visible, err = addField(p, key, now, pdf.Dict{
		"Type": pdf.Name("Sig"), "Filter": pdf.Name("Adobe.PPKLite"), "SubFilter": pdf.Name("ETSI.CAdES.detached"),
		"M": pdf.Date(now), "ByteRange": pdf.Raw(rangePlaceholder), "Contents": pdf.Raw(contents),
	})
	if err != nil {
		return nil, false, err
	}
	if signed, err = p.Append(data); err != nil {
		return nil, false, err
	}
	start := len(data) + bytes.Index(signed[len(data):], []byte(contents))
	end := start + len(contents)
	covered := fmt.Sprintf("[0 %d %d %d]", start, end, len(signed)-end)
	copy(signed[len(data)+bytes.Index(signed[len(data):], []byte(rangePlaceholder)):], fmt.Sprintf("%-*s", len(rangePlaceholder), covered))

	container, err := seal(key, signed[:start], signed[end:])
	if err != nil {
		return nil, false, err
	}
	if len(container) > room {
		return nil, false, errors.New("the signature is larger than the room left for it")
	}
	hex.Encode(signed[start+1:], container)
	return signed, visible, nil
}

// seal makes the CMS container that signs the given bytes.
func seal(key *Key, before, after []byte) ([]byte, error) {
	hash := sha256.New()
	hash.Write(before)
	hash.Write(after)
	container, err := pkcs7.NewSignedData()
	if err != nil {
		return nil, err
	}
	own := sha256.Sum256(key.Certificate.Raw)
	config := pkcs7.SignerInfoConfig{ExtraSignedAttributes: []pkcs7.Attribute{
		{Type: oidSigningCertificate, Value: signingCertificate{[]struct{ Hash []byte }{{own[:]}}}},
	}}
	if err := container.AddSigner(key.Certificate, key.private, hash.Sum(nil), pkcs7.OIDDigestAlgorithmSHA256, config); err != nil {
		return nil, err
	}
	for _, c := range key.others {
		if err := container.AddCertificate(c); err != nil {
			return nil, err
		}
	}
	return container.Finish()
}

// addField adds a signature field in the next free place of the certification block.
func addField(p *archive.Package, key *Key, now time.Time, signature pdf.Dict) (visible bool, err error) {
	pages, err := p.Pages()
	if err != nil {
		return false, err
	}
	form := maps.Clone(p.Dict(p.Catalog()["AcroForm"]))
	fields := p.Array(form["Fields"])
	const printedAndLocked = pdf.Integer(4 | 128)
	field := pdf.Dict{
		"Type": pdf.Name("Annot"), "Subtype": pdf.Name("Widget"), "FT": pdf.Name("Sig"), "T": pdf.Text(fmt.Sprintf("Signature %d", len(fields)+1)),
		"V": p.Add(signature), "P": pages[0].Ref, "F": printedAndLocked, "Rect": pdf.Box{}.Array(),
	}
	if visible = len(fields) < len(p.Manifest.Signatures); visible {
		area := boxOf(p.Manifest.Signatures[len(fields)])
		appearance, err := stamp(p.File, Holder(key.Certificate), now, area)
		if err != nil {
			return false, err
		}
		field["Rect"], field["AP"] = area.Array(), pdf.Dict{"N": appearance}
	} else {
		// PDF/A validators look for an appearance even on a field with no area.
		empty := pdf.Dict{"Type": pdf.Name("XObject"), "Subtype": pdf.Name("Form"), "BBox": pdf.Box{}.Array(), "Resources": pdf.Dict{}}
		field["AP"] = pdf.Dict{"N": p.Add(pdf.NewStream(empty, nil))}
	}
	ref := p.Add(field)

	page, catalog := maps.Clone(pages[0].Dict), maps.Clone(p.Catalog())
	page["Annots"] = append(slices.Clone(p.Array(page["Annots"])), ref)
	p.Set(pages[0].Ref, page)
	if form == nil {
		form = pdf.Dict{}
	}
	const signedAndAppendOnly = pdf.Integer(3)
	form["Fields"], form["SigFlags"] = append(slices.Clone(fields), ref), signedAndAppendOnly
	catalog["AcroForm"] = form
	p.Set(p.Root(), catalog)
	return visible, nil
}

func boxOf(corners [4]float64) pdf.Box {
	return pdf.Box{Left: corners[0], Bottom: corners[1], Right: corners[2], Top: corners[3]}
}

// stamp copies the visible mark into the package as a form, with fonts of its own.
func stamp(into *pdf.File, signer string, now time.Time, area pdf.Box) (pdf.Ref, error) {
	drawn, err := report.SignatureStamp(signer, now, canvas.Point{X: area.Width(), Y: area.Height()})
	if err != nil {
		return pdf.Ref{}, err
	}
	file, err := pdf.Open(drawn)
	if err != nil {
		return pdf.Ref{}, err
	}
	pages, err := file.Pages()
	if err != nil {
		return pdf.Ref{}, err
	}
	archive.NameFonts(file, pages[0].Resources)
	return (&pdf.Copier{From: file, To: into}).Form(pages[0])
}
