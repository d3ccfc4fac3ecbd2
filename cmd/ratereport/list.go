package main

import (
	"github.com/spf13/cobra"

	"ratereport/internal/terminal"
	"ratereport/internal/validate"
)

func listCommand() *cobra.Command {
	lists := []string{"vehicles", "sections", "agencies"}
	return &cobra.Command{
		Use:     "list vehicles|sections|agencies",
		Short:   "Print the catalogue, with its sources",
		Example: "  ratereport list vehicles\n  ratereport list sections",
		Args:    cobra.MatchAll(cobra.ExactArgs(1), oneOf(lists)), ValidArgs: lists,
		RunE: action(func(out *terminal.Printer, args []string) error {
			switch args[0] {
			case "vehicles":
				out.Vehicles()
			case "sections":
				out.Sections()
			default:
				out.Agencies(validate.Agencies())
			}
			return nil
		}),
	}
}
