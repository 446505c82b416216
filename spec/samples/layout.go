package layout

import "io"

type Point struct {
	io.Reader        // the source
	X, Y      int    `json:"x  y"`
	Label     string `json:"label"` // for people
	Größe     uint
	_         bool
	nested    struct {
		A     int
		Bravo string
	}
}

var (
	a         = 1 // one
	bravo int = 2
	c         = 3
)

func Short() int        { return 1 }
func MuchLonger() error { return nil }
