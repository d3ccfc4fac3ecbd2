package calc

import (
	"cmp"
	"fmt"
	"slices"
	"strings"

	"ratereport/internal/calc/rating"
	"ratereport/internal/calc/sheet"
	"ratereport/internal/catalog"
	"ratereport/internal/culvert"
	"ratereport/internal/units"
)

// review gathers the findings, as a checker would. When thorough, it rates again without each departure.
func review(r *Result, thorough bool) error {
	f := &r.Findings
	for _, sc := range r.Scenarios {
		reviewPosting(f, r, sc)
		for _, finding := range sc.Findings {
			// That live load is negligible is said once, of the structure as it is.
			if !slices.Contains(*f, finding) && (finding.Code != rating.LiveLoadNegligible || sc == r.Current) {
				*f = append(*f, finding)
			}
		}
	}
	reviewCover(f, r.Current.Cover)
	reviewElevations(f, r)
	reviewPlausibility(f, r.Input)
	reviewDepartures(f, r, thorough)
	if err := reviewProposals(f, r); err != nil {
		return err
	}
	switch p := &r.Project; {
	case !p.Checked.Given:
		f.Addf(rating.Unchecked, "No checker is named.")
	case catalog.Fold(string(p.Checked.By.Value)) == catalog.Fold(string(p.Calculated.By.Value)):
		f.Addf(rating.Unchecked, "The checker, %s, also made the calculation.", p.Checked.By.Value)
	}
	slices.SortStableFunc(*f, func(a, b rating.Finding) int {
		return cmp.Compare(slices.Index(rating.Codes, a.Code), slices.Index(rating.Codes, b.Code))
	})
	return nil
}

// Limits lists the posted weights in a sentence.
func (sc *Scenario) Limits() string {
	var limits []string
	for _, p := range sc.Posted() {
		if p.Limit.Base == 0 {
			limits = append(limits, p.Vehicle.Name+" barred")
		} else {
			limits = append(limits, p.Vehicle.Name+" "+p.Limit.String())
		}
	}
	return strings.Join(limits, ", ")
}

func reviewPosting(f *rating.Findings, r *Result, sc *Scenario) {
	// The loss that a search finds fails by construction, and says nothing of the culvert as it stands.
	if sc.Input.Find.Given && r.Threshold.Status == Found {
		return
	}
	condition := fmt.Sprintf("In “%s”", sc.Name)
	switch limits := sc.Limits(); sc.PostingNeed(r.Job) {
	case NoPosting, PostingUnsettled:
	case Closure:
		f.Addf(rating.PostingRequired, "%s, posting is required: %s. A safe load is below 3 tons, so closure is recommended.", condition, limits)
	case PostingRequired:
		f.Addf(rating.PostingRequired, "%s, posting is required: %s.", condition, limits)
	case Restriction:
		f.Addf(rating.PostingRequired, "%s, a legal load rates %v, though no vehicle on this agency's signs rates below 1. The owner must decide how to restrict it.", condition, sc.Legal)
	}
}

func reviewCover(f *rating.Findings, c *rating.CoverCheck) {
	if c == nil || !c.Short {
		return
	}
	standing := "Those factors are among the ratings."
	if !c.Rated {
		standing = "Those factors are not among the ratings, as cover_rating is off, so the wall's rating alone does not establish adequacy."
	}
	effective, required := units.Foot.Distinct(c.Effective.Base, c.Required.Base)
	f.Addf(rating.CoverBelowMinimum, "The cover that counts, %s, is below the minimum of %s. By NCSPA DS19 III.B, cover rates %v at inventory and %v at other levels. %s "+
		"The elastic arch check gives a buckling pressure of %v against a factored crown pressure of %v.",
		effective, required, c.Inventory, c.Operating, standing, c.Critical, c.Applied)
}

func reviewElevations(f *rating.Findings, r *Result) {
	e := &r.Site.Elevations
	cover, _ := r.Site.LeastCover()
	least := float64(e.Low.Value - e.Crown.Value)
	if !e.Low.Given || sheet.Compare(least, cover) >= 0 {
		return
	}
	effect := "the method does not apply"
	if v, err := rateVariant(r.Input, false, func(in *culvert.Input) { in.Site.Elevations.Road = e.Low }); err == nil {
		effect = fmt.Sprintf("the lowest factor of “%s” is %v, against %v", r.Current.Name, rating.Lowest(v.ratings, nil).RF, r.Current.Governing.RF)
	}
	lowText, coverText := units.Foot.Distinct(least, cover)
	f.Addf(rating.CoverNotLeast, "The lowest ground is %s above the crown, less than the %s of cover that was rated. If traffic can reach that point, %s.", lowText, coverText, effect)
}

func reviewProposals(f *rating.Findings, r *Result) error {
	if !r.Proposed() {
		return nil
	}
	v, err := rateVariant(r.Input, false, func(in *culvert.Input) { in.Options.Provisions = culvert.Set(culvert.CurrentProvisions) })
	if err != nil {
		return err
	}
	r.UnderCurrentRules = v.ratings
	f.Addf(rating.Proposals, "This rating uses the proposals of NCHRP Web-Only Document 268, which are not specifications. The lowest factor of “%s” is %v under them, and %v under the current rules.",
		r.Current.Name, r.Current.Governing, rating.Lowest(v.ratings, nil))
	return nil
}
