"""Renders comments as doxygen's XML. See spec/measure/rendering.py."""

import json
import pathlib
import re
import subprocess
import sys
import xml.etree.ElementTree as xml

OPTIONS = """
RECURSIVE = YES
GENERATE_XML = YES
GENERATE_HTML = NO
GENERATE_LATEX = NO
XML_PROGRAMLISTING = NO
EXTRACT_ALL = YES
EXTRACT_PRIVATE = YES
EXTRACT_STATIC = YES
ENABLE_PREPROCESSING = NO
AUTOLINK_SUPPORT = NO
HAVE_DOT = NO
QUIET = YES
WARNINGS = NO
FILE_PATTERNS = *.c *.h *.cpp *.hpp
"""
COMMENT = re.compile(r"(?s:/\*[*!].*?\*/)|//[/!].*(?:\n[ \t]*//[/!].*)*")
CODE = re.compile(r"(?s)(<(verbatim|programlisting|preformatted).*?</\2>)|\s+")


def main(folder):
    # Doxygen does not say which comment a text came from, so the comments are only counted.
    for file in (folder / "files.txt").read_text().split("\n"):
        for comment in COMMENT.findall((folder / file).read_text(errors="replace")):
            print(json.dumps({"file": file, "place": 0, "raw": comment, "rendered": ""}))
    subprocess.run(["doxygen", "-"], input=OPTIONS, text=True, cwd=folder, check=True, capture_output=True)
    for path in sorted((folder / "xml").glob("*.xml")):
        try:
            root = xml.parse(path).getroot()
        except xml.ParseError:
            continue
        for owner in root.iter():
            parts = [owner.find(name) for name in ("briefdescription", "detaileddescription")]
            if all(part is not None for part in parts) and any(len(part) for part in parts):
                raw = "".join(xml.tostring(part, encoding="unicode") for part in parts)
                text = re.sub(r" ?(</?para>) ?", r"\1\n", CODE.sub(lambda found: found[1] or " ", raw))
                name = owner.findtext("name") or owner.findtext("compoundname")
                print(json.dumps({"file": path.name, "place": name, "rendered": text}))


main(pathlib.Path(sys.argv[1]))
