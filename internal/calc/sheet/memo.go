package sheet

import (
	"maps"
	"sync"
	"sync/atomic"
)

// slot is a symbol's index in every sheet's scope, so that evaluation needs no map.
type slot int32

var (
	slots    = memo[slot]{make: func(_ string, count int) slot { return slot(count) }}
	formulas memo[*formula]
)

func init() { formulas.make = func(text string, _ int) *formula { return parse(text) } }

// memo remembers one value for each text. Reads take no lock: batches read it from every core,
// and only the first use of a formula writes.
type memo[V slot | *formula] struct {
	make    func(text string, count int) V
	current atomic.Pointer[map[string]V]
	writing sync.Mutex
}

func (m *memo[V]) get(text string) V {
	if known := m.current.Load(); known != nil {
		if v, ok := (*known)[text]; ok {
			return v
		}
	}
	m.writing.Lock()
	defer m.writing.Unlock()
	next := map[string]V{}
	if known := m.current.Load(); known != nil {
		next = maps.Clone(*known)
	}
	if _, ok := next[text]; !ok {
		next[text] = m.make(text, len(next))
		m.current.Store(&next)
	}
	return next[text]
}
