package archive

import (
	"bytes"
	"cmp"
	"regexp"
	"slices"

	"ratereport/internal/archive/pdf"
)

var (
	cmykOperator = regexp.MustCompile(`(?:[\d.]+\s+){4}[kK]\s|/DeviceCMYK\b|/CMYK\b`)
	inlineFaults = regexp.MustCompile(`/LZW(Decode)?\b|/(I|Interpolate)\s+true`)
)

// archivalObstacle says why a package with these pages cannot claim PDF/A-3b, or returns "".
// It is no validator, so it errs against the claim: text is trusted only from a file that is itself PDF/A.
func archivalObstacle(file *drawnFile) (obstacle string, err error) {
	f, seen, hasFonts := file.document, map[pdf.Ref]bool{}, false
	inspect := func(dict pdf.Dict, stream pdf.Object) {
		obstacle = cmp.Or(obstacle, dictObstacle(f, dict))
		hasFonts = hasFonts || f.Name(dict["Type"]) == "Font"
		if stream != nil && (f.Name(dict["Subtype"]) == "Form" || dict["PatternType"] != nil) {
			content, decodeErr := f.Decoded(stream)
			obstacle, err = cmp.Or(obstacle, contentObstacle(content)), cmp.Or(err, decodeErr)
		}
	}
	for _, index := range file.chosen {
		page := file.all[index]
		content, err := f.Content(page)
		if err != nil {
			return "", err
		}
		obstacle = cmp.Or(obstacle, contentObstacle(content))
		f.Walk(pdf.Array{page.Resources, page.Dict["Group"]}, seen, inspect)
		for _, mark := range marksOn(f, page) {
			f.Walk(mark.appearance, seen, inspect)
		}
	}
	metadata, _ := f.Decoded(f.Catalog()["Metadata"]) // a file without any claims nothing
	if hasFonts && !bytes.Contains(metadata, []byte("pdfaid:part")) {
		obstacle = cmp.Or(obstacle, "has text and is not itself PDF/A, so its fonts cannot be vouched for")
	}
	return obstacle, err
}

const cmyk = "uses CMYK color"

func contentObstacle(content []byte) string {
	switch {
	case cmykOperator.Match(content):
		return cmyk
	case inlineFaults.Match(content):
		return "has an inline image that PDF/A forbids"
	}
	return ""
}

func dictObstacle(f *pdf.File, d pdf.Dict) string {
	names := func(key string) []pdf.Name {
		list := []pdf.Name{f.Name(d[key])}
		for _, item := range f.Array(d[key]) {
			list = append(list, f.Name(item))
		}
		return list
	}
	for key := range d {
		if slices.Contains(names(key), "DeviceCMYK") {
			return cmyk
		}
	}
	subtype, descriptor := f.Name(d["Subtype"]), f.Dict(d["FontDescriptor"])
	embedded := descriptor["FontFile"] != nil || descriptor["FontFile2"] != nil || descriptor["FontFile3"] != nil
	switch {
	case f.Name(d["Type"]) == "Font" && subtype != "Type0" && subtype != "Type3" && !embedded:
		return "has a font that is not embedded"
	case slices.Contains(names("Filter"), "LZWDecode"), slices.Contains(names("Filter"), "JPXDecode"):
		return "uses LZW or JPEG 2000 compression"
	case f.Flag(d["Interpolate"]), d["Alternates"] != nil, d["OPI"] != nil:
		return "has an image with options that PDF/A forbids"
	case subtype == "PS", d["Subtype2"] != nil, subtype == "Form" && d["Ref"] != nil, d["FFilter"] != nil:
		return "holds PostScript or refers to content outside itself"
	case d["TR"] != nil, d["HTP"] != nil, d["HT"] != nil, d["TR2"] != nil && f.Name(d["TR2"]) != "Default":
		return "sets transfer functions or halftones"
	case f.Name(d["Type"]) == "OCG":
		return "has layers"
	}
	return ""
}
