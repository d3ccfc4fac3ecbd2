package main

import (
	"cmp"
	"path/filepath"

	"github.com/spf13/cobra"

	"ratereport/internal/review"
	"ratereport/internal/terminal"
)

func extractCommand() *cobra.Command {
	var output string
	command := &cobra.Command{
		Use:     "extract PDF",
		Short:   "Write out a package's embedded input and result",
		Example: "  ratereport extract culvert.pdf -o rev0\n  ratereport build rev0/input.yaml",
		Args:    cobra.ExactArgs(1), ValidArgsFunction: files("pdf"),
		RunE: action(func(out *terminal.Printer, args []string) error {
			dir := cmp.Or(output, withoutExtension(args[0])+"-files")
			written, warnings, err := review.Extract(args[0], dir)
			stderr.Warnings(warnings)
			for _, file := range written {
				if file.Note != "" {
					file.Note = " (" + file.Note + ")"
				}
				out.Linef("Wrote %s%s", filepath.Join(dir, file.Path), file.Note)
			}
			return err
		}),
	}
	command.Flags().StringVarP(&output, "output", "o", "", "the folder to write into (default: NAME-files, beside PDF)")
	return command
}
