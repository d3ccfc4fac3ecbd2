package main

import (
	"os"

	"github.com/spf13/cobra"

	"ratereport/internal/calc"
	"ratereport/internal/export"
	"ratereport/internal/terminal"
	"ratereport/internal/validate"
)

func rateCommand() *cobra.Command {
	var asJSON bool
	command := &cobra.Command{
		Use:     "rate FILE",
		Short:   "Print the summary tables, or the whole result as JSON",
		Example: "  ratereport rate culvert.yaml\n  ratereport rate culvert.yaml --json > result.json",
		Args:    cobra.ExactArgs(1), ValidArgsFunction: files("yaml", "yml"),
		RunE: action(func(out *terminal.Printer, args []string) error {
			in, err := validate.File(args[0])
			if err != nil {
				return err
			}
			result, err := calc.Rate(in)
			if err != nil {
				return err
			}
			if asJSON {
				return write(export.From(result).JSON())
			}
			out.Tables(result)
			out.Answer(result)
			return nil
		}),
	}
	command.Flags().BoolVar(&asJSON, "json", false, "print the whole result, with every step, as JSON")
	return command
}

// write prints what a call returned, unless it failed.
func write(text []byte, err error) error {
	if err == nil {
		_, err = os.Stdout.Write(text)
	}
	return err
}
