// Package textfile reads text as Notepad, Word and Excel save it.
package textfile

import (
	"bytes"
	"errors"
	"fmt"
	"io"
	"io/fs"
	"os"
	"unicode/utf8"

	"golang.org/x/text/encoding"
	"golang.org/x/text/encoding/charmap"
	"golang.org/x/text/encoding/unicode"
	"golang.org/x/text/encoding/unicode/utf32"
)

// Open opens a regular file. Its error says what is wrong without repeating the path.
func Open(path string) (file *os.File, size int64, err error) {
	// Opening a named pipe would block, so the kind of file is checked first.
	info, err := os.Stat(path)
	switch {
	case errors.Is(err, fs.ErrNotExist):
		return nil, 0, errors.New("there is no such file")
	case err != nil:
		return nil, 0, Cause(err)
	case !info.Mode().IsRegular():
		return nil, 0, errors.New("this is a folder or a device, not a file")
	}
	file, err = os.Open(path)
	return file, info.Size(), Cause(err)
}

// Cause strips the operation and the path from a file system error.
func Cause(err error) error {
	if pathErr, ok := errors.AsType[*fs.PathError](err); ok {
		return pathErr.Err
	}
	if linkErr, ok := errors.AsType[*os.LinkError](err); ok {
		return linkErr.Err
	}
	return err
}

// Read returns the bytes of a regular file, refusing one above limit before reading it.
func Read(path string, limit int64) ([]byte, error) {
	file, size, err := Open(path)
	if err != nil {
		return nil, err
	}
	defer file.Close()
	if size > limit {
		return nil, TooLarge(limit)
	}
	data := make([]byte, size)
	_, err = io.ReadFull(file, data)
	return data, Cause(err)
}

// TooLarge is the error for a file above a limit in bytes.
func TooLarge(limit int64) error {
	if limit%(1<<20) == 0 {
		return fmt.Errorf("the file is larger than the limit of %d MiB", limit>>20)
	}
	return fmt.Errorf("the file is larger than the limit of %d MB", limit/1e6)
}

// Marked returns the encoding that the start of a file declares by a byte-order mark, or shows by
// the zero bytes of UTF-16. It returns nil for an unmarked file.
func Marked(head []byte) encoding.Encoding {
	switch {
	case bytes.HasPrefix(head, []byte("\xFF\xFE\x00\x00")), bytes.HasPrefix(head, []byte("\x00\x00\xFE\xFF")):
		return utf32.UTF32(utf32.LittleEndian, utf32.UseBOM)
	case bytes.HasPrefix(head, []byte("\xEF\xBB\xBF")):
		return unicode.UTF8BOM
	case bytes.HasPrefix(head, []byte("\xFE\xFF")), len(head) > 3 && head[0] == 0 && head[1] != 0 && head[2] == 0:
		return unicode.UTF16(unicode.BigEndian, unicode.UseBOM)
	case bytes.HasPrefix(head, []byte("\xFF\xFE")), len(head) > 3 && head[0] != 0 && head[1] == 0 && head[3] == 0:
		return unicode.UTF16(unicode.LittleEndian, unicode.UseBOM)
	}
	return nil
}

// Legacy is the encoding of an unmarked file that is not UTF-8.
var Legacy encoding.Encoding = charmap.Windows1252

// Decode returns a file's text in UTF-8 with plain line feeds.
func Decode(data []byte) (string, error) {
	enc := Marked(data)
	if enc == nil && !utf8.Valid(data) {
		enc = Legacy
	}
	if enc != nil {
		var err error
		if data, err = enc.NewDecoder().Bytes(data); err != nil {
			return "", fmt.Errorf("the file's encoding is damaged; save it as UTF-8: %w", err)
		}
	}
	if bytes.IndexByte(data, 0) >= 0 {
		return "", errors.New("this is not a text file; save it as plain text")
	}
	// Old editors end a file with Ctrl-Z.
	data = bytes.TrimRight(data, "\x1a")
	data = bytes.ReplaceAll(bytes.ReplaceAll(data, []byte("\r\n"), []byte("\n")), []byte("\r"), []byte("\n"))
	return string(data), nil
}
