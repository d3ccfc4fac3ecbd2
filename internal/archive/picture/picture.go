// Package picture makes a user's JPEG or PNG fit for a package: upright, opaque, in RGB, of a sensible
// size, and without the camera's metadata.
package picture

import (
	"bytes"
	"errors"
	"fmt"
	"image"
	"image/jpeg"
	"image/png"

	"golang.org/x/image/draw"
)

const (
	// MaxPixels is the largest picture that is read.
	MaxPixels = 100_000_000
	// longestSide gives about 250 dots an inch across the page.
	longestSide = 1800
)

// Picture is a prepared JPEG.
type Picture struct {
	JPEG []byte
	// Aspect is width over height.
	Aspect float64
}

// ErrFormat is the error for a file that is neither a JPEG nor a PNG.
var ErrFormat = errors.New("it is not a JPEG or PNG picture")

// Prepare reads a JPEG or PNG.
func Prepare(data []byte) (*Picture, error) {
	size, decode := jpeg.DecodeConfig, jpeg.Decode
	if bytes.HasPrefix(data, []byte("\x89PNG")) {
		size, decode = png.DecodeConfig, png.Decode
	} else if !bytes.HasPrefix(data, []byte("\xFF\xD8")) {
		return nil, ErrFormat
	}
	config, err := size(bytes.NewReader(data))
	if pixels := float64(config.Width) * float64(config.Height); err == nil && pixels > MaxPixels {
		return nil, fmt.Errorf("it has %.1f megapixels, but the limit is 100 megapixels; save a smaller copy", pixels/1e6)
	}
	source, err := decode(bytes.NewReader(data))
	if err != nil || source.Bounds().Empty() {
		return nil, errors.New("it is damaged or cut short")
	}
	upright := orient(shrink(source), orientation(data))
	var out bytes.Buffer
	err = jpeg.Encode(&out, upright, &jpeg.Options{Quality: 90})
	return &Picture{out.Bytes(), float64(upright.Rect.Dx()) / float64(upright.Rect.Dy())}, err
}

// shrink scales a picture down onto white. It halves at most at each pass, so that fine detail is averaged, not skipped.
func shrink(source image.Image) *image.RGBA {
	for {
		w, h := source.Bounds().Dx(), source.Bounds().Dy()
		scale := max(0.5, min(1, longestSide/float64(max(w, h))))
		next := image.NewRGBA(image.Rect(0, 0, max(1, int(float64(w)*scale)), max(1, int(float64(h)*scale))))
		draw.Draw(next, next.Rect, image.White, image.Point{}, draw.Src)
		draw.ApproxBiLinear.Scale(next, next.Rect, source, source.Bounds(), draw.Over, nil)
		if source = next; max(next.Rect.Dx(), next.Rect.Dy()) <= longestSide {
			return next
		}
	}
}

// ToPNG re-encodes a prepared picture.
func ToPNG(prepared []byte) ([]byte, error) {
	if config, err := jpeg.DecodeConfig(bytes.NewReader(prepared)); err != nil || max(config.Width, config.Height) > longestSide {
		return nil, ErrFormat
	}
	decoded, err := jpeg.Decode(bytes.NewReader(prepared))
	if err != nil {
		return nil, err
	}
	var out bytes.Buffer
	err = png.Encode(&out, decoded)
	return out.Bytes(), err
}
