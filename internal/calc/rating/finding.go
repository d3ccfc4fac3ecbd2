package rating

import (
	"fmt"

	"ratereport/internal/calc/sheet"
)

// Code is a finding's stable name.
type Code string

// The codes, most pressing first.
const (
	PostingRequired    Code = "posting-required"
	DeadLoadExceeds    Code = "dead-load-exceeds-capacity"
	CoverBelowMinimum  Code = "cover-below-minimum"
	CoverNotLeast      Code = "cover-not-least"
	Implausible        Code = "implausible"
	PropertiesMismatch Code = "properties-mismatch"
	OutsideTable       Code = "outside-table"
	Unreinforced       Code = "unreinforced-face"
	BenchmarkGap       Code = "benchmark-gap"
	Departure          Code = "departure"
	Proposals          Code = "proposed-provisions"
	OutsideAnalysis    Code = "outside-analysis"
	LiveLoadNegligible Code = "live-load-negligible"
	Unchecked          Code = "unchecked"
)

// Codes lists the codes in the order that findings are reported.
var Codes = []Code{
	PostingRequired, DeadLoadExceeds, CoverBelowMinimum, CoverNotLeast, Implausible, PropertiesMismatch, OutsideTable,
	Unreinforced, BenchmarkGap, Departure, Proposals, OutsideAnalysis, LiveLoadNegligible, Unchecked,
}

// Finding is something that a checker would remark on.
type Finding struct {
	Code    Code
	Message string
}

// Findings is a list of findings.
type Findings []Finding

// Addf adds a finding.
func (f *Findings) Addf(code Code, format string, args ...any) {
	*f = append(*f, Finding{code, fmt.Sprintf(format, args...)})
}

// CheckPermanent adds a finding if the factored permanent load alone is more than a capacity.
func (f *Findings) CheckPermanent(scenario, mode string, capacity, permanent sheet.Value) {
	if permanent.Base > capacity.Base {
		f.Addf(DeadLoadExceeds, "In “%s”, the factored permanent load of %v exceeds the capacity of %v in %s, so the rating factor is 0.",
			scenario, permanent, capacity, mode)
	}
}
