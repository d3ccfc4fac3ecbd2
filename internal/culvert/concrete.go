package culvert

import "ratereport/internal/units"

// Concrete holds the keys of a reinforced concrete box.
type Concrete struct {
	Construction     Field[Construction] `key:"construction" for:"concrete-box" need:"concrete-box" doc:"Sets the resistance factors"`
	Cells            Field[int]          `key:"cells" for:"concrete-box" limits:"gte=1,lte=4" doc:"Number of equal cells; 1 if left out"`
	TopSlab          Field[units.Length] `key:"top_slab" for:"concrete-box" need:"concrete-box" unit:"in" limits:"gte=3,lte=72" doc:"Its thickness"`
	BottomSlab       Field[units.Length] `key:"bottom_slab" for:"concrete-box" unit:"in" limits:"gte=3,lte=72" doc:"Its thickness; a three-sided frame gives feet instead"`
	Wall             Field[units.Length] `key:"wall" for:"concrete-box" need:"concrete-box" unit:"in" limits:"gte=3,lte=72" doc:"Thickness of the exterior walls"`
	InteriorWall     Field[units.Length] `key:"interior_wall" for:"concrete-box" unit:"in" limits:"gte=3,lte=72" doc:"Thickness of the walls between cells; wall if left out"`
	Haunch           Field[units.Length] `key:"haunch" for:"concrete-box" unit:"in" limits:"gte=0,lte=72" doc:"Leg of the 45° haunch in every corner; none if left out"`
	Feet             Field[Feet]         `key:"feet" for:"concrete-box" doc:"Makes a three-sided frame, with no bottom slab"`
	Corners          Field[Corners]      `key:"corners" for:"concrete-box" doc:"pinned where no bars carry moment between the walls and the slabs; rigid if left out"`
	ConcreteStrength Field[units.Stress] `key:"concrete_strength" for:"concrete-box" need:"concrete-box" unit:"ksi" limits:"gte=1,lte=10" doc:"Compressive strength f′c"`
	AggregateSize    Field[units.Length] `key:"aggregate_size" for:"concrete-box" unit:"in" limits:"gte=0,lte=3" doc:"Largest aggregate, for shear; taken as zero, the weakest, if left out"`
	Reinforcement    Reinforcement       `key:"reinforcement" for:"concrete-box" need:"concrete-box" doc:"The main bars of each face"`
	PerformingWell   Field[bool]         `key:"performing_well" for:"concrete-box" doc:"Inspection shows no distress; allows the shear provision of nchrp-15-54"`
}

// Reinforcement is the main steel, by member and face.
type Reinforcement struct {
	Origin
	TopInside     Bars `key:"top_inside" doc:"Underside of the top slab"`
	TopOutside    Bars `key:"top_outside" doc:"Top of the top slab, away from the exterior corners"`
	TopCorner     Bars `key:"top_corner" doc:"All the top bars of the top slab at an exterior corner; top_outside if left out"`
	BottomInside  Bars `key:"bottom_inside" doc:"Top of the bottom slab"`
	BottomOutside Bars `key:"bottom_outside" doc:"Underside of the bottom slab, away from the exterior corners"`
	BottomCorner  Bars `key:"bottom_corner" doc:"All the underside bars of the bottom slab at an exterior corner; bottom_outside if left out"`
	WallInside    Bars `key:"wall_inside" doc:"Inner face of an exterior wall"`
	WallOutside   Bars `key:"wall_outside" doc:"Earth face of an exterior wall"`
	WallCorner    Bars `key:"wall_corner" doc:"All the earth-face bars of an exterior wall at a corner; wall_outside if left out"`
	InteriorWall  Bars `key:"interior_wall" doc:"Each face of a wall between cells"`
}

// Bars is one layer of reinforcement.
type Bars struct {
	Origin
	None    Field[NoBars]       `key:"bars,short" doc:"Write none in place of the whole group for a face without bars"`
	Bar     Field[BarSize]      `key:"bar" limits:"gte=3,lte=11" doc:"Bar number, 3 to 11"`
	Spacing Field[units.Length] `key:"spacing" unit:"in" limits:"gte=1,lte=48" doc:"Centre to centre"`
	Area    Field[units.Area]   `key:"area" unit:"in2/ft" limits:"gte=0.01,lte=15" doc:"In place of spacing; without bar, the steel is taken as 1 in thick"`
	Cover   Field[units.Length] `key:"cover" need:"all" unit:"in" limits:"gte=0,lte=12" doc:"Clear cover"`
}

// NoBars says that a face has no reinforcement.
type NoBars string

func (NoBars) Choices() []string { return []string{"none"} }

// BarSize is a US reinforcing bar number.
type BarSize int

// Construction is how a concrete box was made.
type Construction string

// Feet is how the legs of a three-sided frame are held.
type Feet string

// Corners says whether the top slab and the walls share moment.
type Corners string

// SideFill is the state of the fill beside a box.
type SideFill string

// The choices for a concrete box.
const (
	Precast       Construction = "precast"
	CastInPlace   Construction = "cast-in-place"
	PinnedFeet    Feet         = "pinned"
	FixedFeet     Feet         = "fixed"
	RigidCorners  Corners      = "rigid"
	PinnedCorners Corners      = "pinned"
	Compacted     SideFill     = "compacted"
	Uncompacted   SideFill     = "uncompacted"
)

func (Construction) Choices() []string { return words(Precast, CastInPlace) }
func (Feet) Choices() []string         { return words(PinnedFeet, FixedFeet) }
func (Corners) Choices() []string      { return words(RigidCorners, PinnedCorners) }
func (SideFill) Choices() []string     { return words(Compacted, Uncompacted) }
