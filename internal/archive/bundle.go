package archive

import (
	"bytes"
	"errors"
	"fmt"
	"slices"

	"ratereport/internal/archive/pdf"
	"ratereport/internal/archive/picture"
	"ratereport/internal/culvert"
	"ratereport/internal/diagnostic"
	"ratereport/internal/lists"
	"ratereport/internal/report"
	"ratereport/internal/report/canvas"
	"ratereport/internal/textfile"
)

// MaxAttachmentBytes limits all of an input's attachments and pictures together.
const MaxAttachmentBytes = 500_000_000

const maxAttachedPages = 10_000

// Bundle is the files that are drawn into a package: attachments, logo and seal.
type Bundle struct {
	Attached   []report.Attached
	Logo, Seal []byte
	// NotArchival has a sentence for each attachment that rules out a claim of PDF/A.
	NotArchival []string
	// Warnings are what the user should know, though the package can be made.
	Warnings []string

	// files follows Attached, then lists the logo and the seal.
	files []drawnFile
}

type drawnFile struct {
	DrawnFile
	document *pdf.File
	all      []pdf.Page
	chosen   []int // indexes into all
}

// OpenBundle reads the files that an input in dir draws on. Its error is a diagnostic.List.
func OpenBundle(in *culvert.Input, dir string) (*Bundle, error) {
	b := &Bundle{}
	var faults diagnostic.List
	fail := func(file culvert.Field[culvert.Path], err error) {
		faults.Addf(file.Place, "cannot use %s: %v", file.Value, err)
	}
	pictures := []struct {
		title string
		file  culvert.Field[culvert.Path]
		into  *[]byte
	}{{"Logo", in.Project.Firm.Logo, &b.Logo}, {"Seal", in.Project.Engineer.Seal, &b.Seal}}
	if !in.Project.Final() {
		pictures = pictures[:1] // a draft must not hold the seal, even unseen
	}
	if !checkSizes(drawnFields(in), dir, fail) {
		return nil, faults.Err()
	}
	for i := range in.Attachments {
		a := &in.Attachments[i]
		if err := b.attach(a, dir, &faults); err != nil {
			fail(a.File, err)
		}
	}
	for _, p := range pictures {
		if !p.file.Given {
			continue
		}
		data, err := textfile.Read(p.file.Value.From(dir), MaxAttachmentBytes)
		var prepared *picture.Picture
		if err == nil {
			prepared, err = picture.Prepare(data)
		}
		if err != nil {
			fail(p.file, err)
			continue
		}
		*p.into = prepared.JPEG
		b.files = append(b.files, drawnFile{DrawnFile: DrawnFile{Title: p.title, Path: p.file.Value, SHA256: Hash(data), Picture: Hash(prepared.JPEG)}})
	}
	return b, faults.Err()
}

// drawnFields lists the keys that name a file to draw: the attachments, the logo and a final package's seal.
func drawnFields(in *culvert.Input) (files []culvert.Field[culvert.Path]) {
	for _, a := range in.Attachments {
		files = append(files, a.File)
	}
	if files = append(files, in.Project.Firm.Logo); in.Project.Final() {
		files = append(files, in.Project.Engineer.Seal)
	}
	return slices.DeleteFunc(files, func(file culvert.Field[culvert.Path]) bool { return !file.Given })
}

// DrawnPaths lists the files that are drawn into an input's package, each once.
func DrawnPaths(in *culvert.Input) (paths []culvert.Path) {
	for _, file := range drawnFields(in) {
		paths = lists.AppendNew(paths, file.Value)
	}
	return paths
}

// checkSizes refuses files over the limit before any is read.
func checkSizes(files []culvert.Field[culvert.Path], dir string, fail func(culvert.Field[culvert.Path], error)) bool {
	var total int64
	for _, file := range files {
		opened, size, err := textfile.Open(file.Value.From(dir))
		if err != nil {
			continue // reported when it is read
		}
		_ = opened.Close() // only its size was read
		if total += size; total > MaxAttachmentBytes {
			fail(file, errors.New("it brings the attachments above the limit of 500 MB; attach fewer or smaller files"))
			return false
		}
	}
	return true
}

func (b *Bundle) attach(a *culvert.Attachment, dir string, faults *diagnostic.List) error {
	data, err := textfile.Read(a.File.Value.From(dir), MaxAttachmentBytes)
	if err != nil {
		return fmt.Errorf("%w; paths are relative to the input file", err)
	}
	file := drawnFile{DrawnFile: DrawnFile{Title: string(a.Title.Value), Path: a.File.Value, SHA256: Hash(data)}}
	attached := report.Attached{Title: file.Title, Name: a.File.Value.Base(), Hash: file.SHA256}
	prepared, err := picture.Prepare(data)
	switch {
	case err == nil:
		if a.Pages.Given {
			faults.Addf(a.Pages.Place, "a picture has no pages; remove it")
		}
		attached.Photo, attached.Aspect, file.Picture = prepared.JPEG, prepared.Aspect, Hash(prepared.JPEG)
	case !errors.Is(err, picture.ErrFormat):
		return err
	case !pdf.IsPDF(data):
		return errors.New("it is not a PDF, JPEG or PNG file; save it as one of those")
	default:
		if attached.Sheets, err = b.openDocument(&file, data, a.Pages, faults); err != nil {
			return err
		}
	}
	b.Attached, b.files = append(b.Attached, attached), append(b.files, file)
	return nil
}

func (b *Bundle) openDocument(file *drawnFile, data []byte, pages culvert.Field[culvert.Pages], faults *diagnostic.List) (sizes []canvas.Point, err error) {
	if !bytes.Contains(data[max(0, len(data)-4096):], []byte("%%EOF")) {
		return nil, pdf.ErrDamaged
	}
	if file.document, err = pdf.Open(data); err != nil {
		return nil, err
	}
	if file.all, err = file.document.Pages(); err != nil {
		return nil, err
	}
	ranges := []culvert.PageRange{{First: 1, Last: len(file.all)}}
	if pages.Given {
		ranges = pages.Value.Ranges()
	}
	for _, r := range ranges {
		if r.Last > len(file.all) {
			faults.Addf(pages.Place, "asks for page %d, but %s has %d; correct the range", r.Last, file.Path, len(file.all))
			return nil, nil
		}
		for page := r.First; page <= r.Last; page++ {
			seen := file.all[page-1].Upright.Bounds(file.all[page-1].Visible)
			// A PDF page cannot be larger than 200 in.
			shrink := min(1, 14400/max(seen.Width(), seen.Height()))
			file.chosen, sizes = append(file.chosen, page-1), append(sizes, canvas.Point{X: shrink * seen.Width(), Y: shrink * seen.Height()})
		}
	}
	if len(sizes) > maxAttachedPages {
		return nil, fmt.Errorf("it would add %d pages, but the limit is %d; choose some with pages", len(sizes), maxAttachedPages)
	}
	obstacle, err := archivalObstacle(file)
	if obstacle != "" {
		b.NotArchival = lists.AppendNew(b.NotArchival, fmt.Sprintf("The attachment %s %s.", file.Path.Base(), obstacle))
	}
	if n := undrawableMarks(file); n > 0 {
		b.Warnings = lists.AppendNew(b.Warnings, fmt.Sprintf("%s has %d comments or form fields with no stored appearance, which are left out; print it to a new PDF to keep them.", file.Path, n))
	}
	return sizes, err
}

// listed is the manifest's list of drawn files.
func (b *Bundle) listed(slots [][]report.Slot) []DrawnFile {
	listed := make([]DrawnFile, len(b.files))
	for i, file := range b.files {
		listed[i] = file.DrawnFile
		for sheet, page := range file.chosen {
			listed[i].Pages = append(listed[i].Pages, [2]int{page + 1, slots[i][sheet].Page + 1})
		}
	}
	return listed
}
