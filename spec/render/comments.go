// Renders comments with go/doc/comment. See spec/measure/rendering.py.
package main

import (
	"encoding/json"
	"go/doc/comment"
	"go/parser"
	"go/token"
	"os"
	"path/filepath"
	"regexp"
	"strings"
)

var (
	space = regexp.MustCompile(`(?s)<pre>.*?</pre>|\s+`)
	// Generators read a line that starts with a plus sign or with key:value.
	marker = regexp.MustCompile(`(?m)^(\+\w|\w+:\w).*`)
)

func render(text string) string {
	html := new(comment.Printer).HTML(new(comment.Parser).Parse(text))
	flat := space.ReplaceAllStringFunc(string(html), func(found string) string {
		if strings.HasPrefix(found, "<pre>") {
			return found
		}
		return " "
	})
	return strings.Join(append(marker.FindAllString(text, -1), flat), "\n")
}

func main() {
	folder := os.Args[1]
	list, err := os.ReadFile(filepath.Join(folder, "files.txt"))
	if err != nil {
		panic(err)
	}
	out := json.NewEncoder(os.Stdout)
	for _, file := range strings.Split(string(list), "\n") {
		set := token.NewFileSet()
		// A file of a newer Go still has its comments.
		tree, _ := parser.ParseFile(set, filepath.Join(folder, file), nil, parser.ParseComments|parser.AllErrors)
		for _, group := range tree.Comments {
			text := group.Text()
			line := set.Position(group.Pos()).Line
			if err := out.Encode(map[string]any{"file": file, "place": line, "raw": text, "rendered": render(text)}); err != nil {
				panic(err)
			}
		}
	}
}
