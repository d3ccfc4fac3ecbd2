package catalog

import (
	"strings"

	"ratereport/assets"
)

// DefaultAgency applies when an input names none.
const DefaultAgency = "aashto"

// AgencyNames lists the built-in agency profiles.
func AgencyNames() []string {
	entries, err := assets.Data.ReadDir("agencies")
	must(err)
	names := make([]string, len(entries))
	for i, entry := range entries {
		names[i] = strings.TrimSuffix(entry.Name(), ".yaml")
	}
	return names
}

// AgencyProfile returns the text of a built-in profile, which has the format of a user's own.
func AgencyProfile(name string) []byte {
	data, err := assets.Data.ReadFile("agencies/" + name + ".yaml")
	must(err)
	return data
}
