package inventory

import (
	"fmt"
	"strconv"
	"strings"
	"testing"
)

// metalRows is a table of pipes and plate structures whose spans, covers and losses vary from row to row.
func metalRows(count int) string {
	walls := []struct {
		cells string
		span  float64
	}{
		{"corrugated-pipe,round,steel,2-2/3x1/2,12,double-rivet", 3}, {"corrugated-pipe,round,steel,3x1,14,helical", 5},
		{"corrugated-pipe,round,aluminum,2-2/3x1/2,10,helical", 2}, {"spiral-rib,round,steel,3/4x3/4x7-1/2,12,", 3},
		{"structural-plate,round,steel,6x2,7,", 10}, {"structural-plate,arch,steel,6x2,5,", 14},
	}
	var b strings.Builder
	b.WriteString("Structure ID,Type,Shape,Material,Corrugation,Gage,Seam,Span (ft),Rise (ft),Cover (ft),Section Loss %,District\n")
	for i := range count {
		wall := walls[i%len(walls)]
		span, rise := wall.span+float64(i%11)/4, ""
		if strings.Contains(wall.cells, "arch") {
			rise = fmt.Sprint(span / 2)
		}
		fmt.Fprintf(&b, "%06d,%s,%g,%s,%.2f,%d,D%d\n", i, wall.cells, span, rise, 1+float64(i*37%1499)/100, i%61, i%9)
	}
	return b.String()
}

// BenchmarkInventory times a whole run without packages, from the CSV file to both summaries.
func BenchmarkInventory(b *testing.B) {
	for _, count := range []int{13_000, 130_000} {
		b.Run(strconv.Itoa(count), func(b *testing.B) {
			r := newRun(b, csvFile(b, metalRows(count)), "")
			for b.Loop() {
				if err := r.try(); err != nil || r.totals.Rated != count {
					b.Fatalf("%+v, want %d rated: %v %.300s", r.totals, count, err, strings.Join(r.refusals, "\n"))
				}
			}
			b.ReportMetric(float64(count*b.N)/b.Elapsed().Seconds(), "culverts/s")
		})
	}
}
