package safefile

import "sync"

var (
	openMu sync.Mutex
	open   = map[*File]bool{}
)

func untrack(f *File) {
	openMu.Lock()
	defer openMu.Unlock()
	delete(open, f)
}

// Abandon removes every unfinished file and then calls exit, during which no other can be started.
func Abandon(exit func()) {
	openMu.Lock()
	defer openMu.Unlock()
	for f := range open {
		f.remove()
	}
	exit()
}
