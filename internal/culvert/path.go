package culvert

import (
	"path"
	"path/filepath"
	"strconv"
	"strings"
)

// From is the file's place on this machine, for an input in dir.
func (p Path) From(dir string) string {
	name := filepath.FromSlash(string(p))
	if filepath.IsAbs(name) {
		return name
	}
	return filepath.Join(dir, name)
}

// Beside resolves a path that the file at p mentions, giving a path from the same folder as p.
func (p Path) Beside(mentioned Path) Path {
	if filepath.IsAbs(filepath.FromSlash(string(mentioned))) {
		return mentioned
	}
	return Path(path.Join(path.Dir(string(p)), string(mentioned)))
}

// PageRange is a run of pages, counted from 1.
type PageRange struct{ First, Last int }

// Ranges lists the runs of a checked Pages.
func (p Pages) Ranges() []PageRange {
	var ranges []PageRange
	for run := range strings.SplitSeq(string(p), ", ") {
		first, last, isRun := strings.Cut(run, "-")
		if !isRun {
			last = first
		}
		a, errFirst := strconv.Atoi(first)
		b, errLast := strconv.Atoi(last)
		if errFirst == nil && errLast == nil {
			ranges = append(ranges, PageRange{a, b})
		}
	}
	return ranges
}

// Base is the file's name without its folder.
func (p Path) Base() string { return path.Base(string(p)) }
