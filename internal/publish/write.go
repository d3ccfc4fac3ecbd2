package publish

import (
	"fmt"
	"path/filepath"
	"time"

	"ratereport/internal/archive"
	"ratereport/internal/archive/signature"
	"ratereport/internal/culvert"
	"ratereport/internal/safefile"
	"ratereport/internal/textfile"
)

// Write builds the package of the input at inputPath and saves it as output. It will not replace a file
// that the input draws on, nor a package that someone has signed.
func Write(in *culvert.Input, inputPath, output string, printed time.Time) (*Package, error) {
	dir := filepath.Dir(inputPath)
	used := []culvert.Path{in.Project.Firm.Logo.Value, in.Project.Engineer.Seal.Value}
	for _, file := range in.Files {
		used = append(used, file.Ref)
	}
	for _, a := range in.Attachments {
		used = append(used, a.File.Value)
	}
	for _, ref := range used {
		if ref != "" && safefile.Same(ref.From(dir), output) {
			return nil, fmt.Errorf("cannot write %s: the rating reads that file; name another with -o", output)
		}
	}
	built, err := Build(in, dir, printed)
	if err != nil {
		return nil, err
	}
	if old, err := textfile.Read(output, archive.MaxPackageBytes); err == nil && signature.Present(old) {
		return nil, fmt.Errorf("cannot write %s: it is a signed PDF, which is never overwritten; move it, or name another file with -o", output)
	}
	return built, safefile.Write(output, built.PDF)
}
