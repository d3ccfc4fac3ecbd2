package culvert

import "ratereport/internal/units"

// FormatVersion is the version of the input, agency, vehicle and result formats.
const FormatVersion = 1

// Input is one culvert's checked input file.
type Input struct {
	Origin
	Version     Field[int]     `key:"version" doc:"The version of this format: 1" limits:"eq=1"`
	Project     Project        `key:"project" need:"all" doc:"What is rated, for whom and by whom"`
	Sources     []Source       `key:"sources" doc:"Short name: citation. Any value can name one, as {value: 15 ft, source: plans}"`
	Method      Field[Method]  `key:"method" doc:"The rating method; lrfr if left out"`
	AgencyName  Field[Path]    `key:"agency" doc:"aashto, massdot, mdot, odot, or the path of your own profile; aashto if left out"`
	Structure   Structure      `key:"structure" need:"all" doc:"The culvert as built"`
	Site        Site           `key:"site" need:"ring,metal-box,concrete-box" doc:"The fill and the road above it"`
	Options     Options        `key:"options" for:"ring,metal-box,concrete-box" doc:"Choices that depart from the method's defaults; each is a value or {value, reason}"`
	VehicleList []VehicleEntry `key:"vehicles" limits:"max=200" doc:"The vehicles to rate; the agency's list if left out"`
	Scenarios   []Scenario     `key:"scenarios" for:"ring,metal-box,concrete-box" limits:"max=100" doc:"The conditions to rate; one, As built, if left out"`
	Attachments []Attachment   `key:"attachments" limits:"max=1000" doc:"PDFs and photographs for Appendix B"`

	// Agency is the profile that AgencyName names.
	Agency *Agency
	// Vehicles are the vehicles to rate, with names and files resolved.
	Vehicles []Vehicle
	// Files are the texts that were read, the input itself first.
	Files []File
}

// File is the bytes of a text that the rating depends on.
type File struct {
	// Ref is the path as the input wrote it; for the input itself, its file name.
	Ref  Path
	Data []byte
}

// Family is the family of the structure's type.
func (in *Input) Family() Family { return in.Structure.Type.Value.Family() }

// Source is a document that input values were taken from.
type Source struct {
	Name     string
	Citation Text
}

// Attachment is a document or photograph bound into Appendix B.
type Attachment struct {
	Origin
	Title Field[Text]  `key:"title" need:"all" doc:"The heading of a PDF, or a photograph's caption"`
	File  Field[Path]  `key:"file" need:"all" doc:"A PDF, JPEG or PNG file"`
	Pages Field[Pages] `key:"pages" doc:"Pages of a PDF, such as 1-9, 12; all if left out"`
}

// Scenario is one condition of the structure.
type Scenario struct {
	Origin
	Name               Field[Text]         `key:"name" need:"all" doc:"The scenario's title"`
	Current            Field[bool]         `key:"current" doc:"Marks the present condition, on which the summary, posting and inventory items rest; the first scenario if none is marked"`
	SectionLoss        Field[units.Share]  `key:"section_loss" unit:"%" limits:"gte=0,lt=100" doc:"Loss of wall thickness, or of reinforcement area"`
	RemainingThickness Field[units.Length] `key:"remaining_thickness" for:"ring,metal-box" unit:"in" limits:"gte=0.0001" doc:"Measured thickness, in place of section_loss"`
	Find               Field[Search]       `key:"find" doc:"threshold: rate the first whole percent of loss that fails"`
	LossIn             Field[LossIn]       `key:"loss_in" for:"metal-box" doc:"Whether plate and ribs corrode alike, or the plate alone; plate-and-ribs if left out"`
	Deflection         Field[units.Share]  `key:"deflection" for:"ring,metal-box" unit:"%" limits:"gte=0,lte=50" doc:"Loss of rise, as a share of the span"`
	BucklingReduction  Field[units.Number] `key:"buckling_reduction" for:"ring" limits:"gte=0.01,lte=1" doc:"f from NCSPA DS19 Figure B.1.1, for a structure that is unsymmetrical or deflected over 5%"`
	MissingBolts       Field[units.Share]  `key:"missing_bolts" for:"ring" unit:"%" limits:"gte=0,lte=100" doc:"Share of a seam's bolts or rivets that are missing"`
	Condition          Field[Condition]    `key:"condition" method:"lrfr,lrfr-ncspa" doc:"Sets the condition factor; good if left out"`
}

// AtLoss returns the scenario's conditions with the given section loss in place of its own.
func (sc Scenario) AtLoss(loss float64) Scenario {
	sc.RemainingThickness = Field[units.Length]{}
	sc.SectionLoss = Set(units.Share(loss))
	return sc
}

// Distorted reports whether a ring is unsymmetrical or deflected over 5 % (NCSPA DS19 II.A.2).
func (sc *Scenario) Distorted(st *Structure) bool {
	const limit = 0.05 + 1e-12
	return st.Unsymmetrical.Value || sc.Deflection.Value > limit
}

// SameButForLoss reports whether two scenarios differ in nothing that is rated but their section loss.
func (sc *Scenario) SameButForLoss(o *Scenario) bool {
	return sc.LossIn.Or(PlateAndRibs) == o.LossIn.Or(PlateAndRibs) && sc.Condition.Or(Good) == o.Condition.Or(Good) &&
		sc.Deflection.Value == o.Deflection.Value && sc.BucklingReduction.Value == o.BucklingReduction.Value &&
		sc.MissingBolts.Value == o.MissingBolts.Value
}
