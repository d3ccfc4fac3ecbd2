package archive

import "ratereport/internal/archive/pdf"

// readNames gathers the attachment's named destinations. They are resolved here and never copied,
// so the names of two attachments cannot collide.
func (s *setting) readNames(all []pdf.Page) {
	from := s.copier.From
	s.all, s.named = all, map[string]pdf.Object{}
	for name, destination := range from.Dict(from.Catalog()["Dests"]) {
		s.named[name] = destination
	}
	from.NameTree(from.Dict(from.Catalog()["Names"])["Dests"], func(name string, destination pdf.Object) { s.named[name] = destination })
}

// destinationOf gives the package's page that a link or bookmark leads to, or nil if that page was left out.
func (s *setting) destinationOf(item pdf.Dict) pdf.Array {
	from := s.copier.From
	destination := item["Dest"]
	if action := from.Dict(item["A"]); destination == nil && from.Name(action["S"]) == "GoTo" {
		destination = action["D"]
	}
	if from.Array(destination) == nil && destination != nil {
		destination = s.named[string(from.Name(destination))+from.String(destination)]
	}
	if wrapped := from.Dict(destination); wrapped != nil {
		destination = wrapped["D"]
	}
	target := from.Array(destination)
	if len(target) == 0 {
		return nil
	}
	ref, _ := target[0].(pdf.Ref)
	if index, ok := target[0].(pdf.Integer); ok && index >= 0 && int(index) < len(s.all) {
		ref = s.all[index].Ref
	}
	page, shown := s.shownOn[ref]
	if !shown {
		return nil
	}
	return pdf.Array{s.pages[page].Ref, pdf.Name("Fit")}
}

// keptBookmarks reads a level of the attachment's outline. Where a bookmark's own page was left out,
// its children take its place.
func (s *setting) keptBookmarks(first pdf.Object, seen map[pdf.Ref]bool, depth int) (kept []*bookmark) {
	const deepest = 32
	from := s.copier.From
	for ref, ok := first.(pdf.Ref); ok && !seen[ref] && depth < deepest; ref, ok = from.Dict(ref)["Next"].(pdf.Ref) {
		seen[ref] = true
		item := from.Dict(ref)
		children := s.keptBookmarks(item["First"], seen, depth+1)
		if destination := s.destinationOf(item); destination != nil {
			kept = append(kept, &bookmark{title: from.String(item["Title"]), destination: destination, children: children})
		} else {
			kept = append(kept, children...)
		}
	}
	return kept
}
