package table

import (
	"strings"
	"testing"

	"github.com/xuri/excelize/v2"

	"ratereport/internal/testkit"
)

func TestCSVLimits(t *testing.T) {
	open := func(rows string) (*Book, error) {
		return Open(testkit.Write(t, t.TempDir(), "t.csv", "Title\nStructure ID\n"+rows), "", t.TempDir())
	}
	book := testkit.Must(open(strings.Repeat("A\n", MaxRows)))
	if err := book.Close(); err != nil || book.Rows != MaxRows {
		t.Errorf("a table at the limit has %d rows: %v", book.Rows, err)
	}
	_, err := open(strings.Repeat("A\n", MaxRows+1))
	testkit.Refused(t, err, "t.csv", "1,000,000 rows")
	_, err = open("A\n" + strings.Repeat("B", maxRecordBytes+1))
	testkit.Refused(t, err, "t.csv", "line 4 is over the limit of 1 MiB")
}

func TestUnclosedQuoteHoldsBoundedText(t *testing.T) {
	s := newSplitter(strings.NewReader("\"A\n"+strings.Repeat(strings.Repeat("B", 1023)+"\n", 4096)), ',')
	if r := testkit.Must(s.next()); !r.cut || len(s.lines) > 1025 {
		t.Errorf("the record is cut: %t, with %d lines held", r.cut, len(s.lines))
	}
}

func TestWorkbookLimits(t *testing.T) {
	testkit.Refused(t, new(survey).scan(strings.NewReader(strings.Repeat("<row></row>", MaxRows+titleRows+1))), "1,000,000 rows")
	testkit.Refused(t, (&survey{bytes: maxUnzipped}).scan(strings.NewReader("<row></row>")), "4 GiB")
	_, err := (&workbook{File: excelize.NewFile(), survey: survey{bytes: maxWhole + 1, mergedDown: true}}).extras("Sheet1")
	testkit.Refused(t, err, "unmerge the cells")
}

func TestOtherFormatsAreRefused(t *testing.T) {
	for name, want := range map[string]string{"t.xls": "save it as .xlsx", "t.yaml": "a table or a folder", "t.xlsx": "not an .xlsx workbook"} {
		_, err := Open(testkit.Write(t, t.TempDir(), name, "Structure ID\nA\n"), "", t.TempDir())
		testkit.Refused(t, err, name, want)
	}
}
