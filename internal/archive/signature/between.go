package signature

import (
	"crypto/sha256"
	"errors"
	"maps"
	"slices"

	"ratereport/internal/archive"
	"ratereport/internal/archive/pdf"
)

// onlySigned checks that a later revision differs from an earlier one by nothing but a signature.
// Otherwise anyone could alter a signed package and cover the change with a signature of their own.
func onlySigned(earlier, later []byte) error {
	before, err := archive.Read(earlier)
	if err != nil {
		return err
	}
	after, err := archive.Read(later)
	if err != nil {
		return err
	}
	block := boxOf(before.Manifest.Certification)
	was, marksWere, err := fingerprint(before.File, block)
	if err != nil {
		return err
	}
	is, marks, err := fingerprint(after.File, block)
	if err != nil {
		return err
	}
	if was != is || len(marks) < len(marksWere) || !slices.Equal(marks[:len(marksWere)], marksWere) {
		return errors.New("the pages or the embedded files were changed")
	}
	return nil
}

// fingerprint hashes what a reader sees, apart from the signatures in the certification block,
// and hashes each of those by itself. It alters f.
func fingerprint(f *pdf.File, block pdf.Box) (whole [sha256.Size]byte, marks [][sha256.Size]byte, err error) {
	pages, err := f.Pages()
	if err != nil {
		return whole, nil, err
	}
	first := maps.Clone(pages[0].Dict)
	var others pdf.Array
	for _, annotation := range f.Array(first["Annots"]) {
		d := f.Dict(annotation)
		area := f.Box(d["Rect"])
		inBlock := area.Left >= block.Left && area.Right <= block.Right && area.Bottom >= block.Bottom && area.Top <= block.Top
		if f.Name(d["Subtype"]) == "Widget" && f.Name(d["FT"]) == "Sig" && (inBlock || area.Width()*area.Height() == 0) {
			marks = append(marks, f.Digest(pdf.Array{d["Rect"], d["AP"], d["F"]}))
		} else {
			others = append(others, annotation)
		}
	}
	first["Annots"] = others
	f.Set(pages[0].Ref, first)
	catalog := maps.Clone(f.Catalog())
	// Other signing tools also write these.
	for _, key := range []string{"AcroForm", "DSS", "Metadata", "Extensions", "Version"} {
		delete(catalog, key)
	}
	return f.Digest(catalog), marks, nil
}
