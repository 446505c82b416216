"""Renders docstrings as Sphinx does: through napoleon and docutils. See spec/measure/rendering.py.

After format, the tree must be the same, and so must numpydoc's reading. After convert, `neutral` takes out what two
styles cannot spell alike.
"""

import ast
import json
import pathlib
import re
import sys
import warnings

from docutils import core, nodes
from docutils.parsers.rst import Directive, directives, roles
from docutils.parsers.rst.directives import admonitions
from numpydoc.docscrape import NumpyDocString
from sphinx.ext.napoleon import Config, GoogleDocstring, NumpyDocstring
from sphinx.util.docstrings import prepare_docstring

CONFIG = Config(napoleon_use_ivar=True)
FIELDS = {
    "param": "param parameter arg argument key keyword",
    "type": "type kwtype vartype",
    "ivar": "ivar cvar var",
    "returns": "return returns",
    "raises": "raise raises except exception",
    "yields": "yield yields",
}
FIELD = {word: name for name, words in FIELDS.items() for word in words.split()}
UNSEEN = re.compile(r"(?m)(^|\s):(param|type|returns?|rtype|raises?)\b[^`\n]*:(\s|$)|^\s*(Args|Arguments|Returns?|Yields?|Raises|Attributes|Examples?|Notes?|Warning|See [Aa]lso):")


class Unknown(Directive):
    """Keeps the text of a directive that only Sphinx or an extension knows."""

    has_content = True

    def run(self):
        return [nodes.literal_block(text="\n".join([self.name, *self.content]))]


class SeeAlso(admonitions.BaseAdmonition):
    node_class = nodes.hint


def role(name, raw, text, *rest):
    return [nodes.literal(raw, f"{name}:{text}")], []


def known_directive(name, language, document, original=directives.directive):
    if name == "seealso":
        return SeeAlso, []
    found = name in ("rubric", "note", "warning", "attention", "caution", "danger", "error", "hint", "important", "tip")
    return original(name, language, document) if found else (Unknown, [])


directives.directive = known_directive
roles.role = lambda name, *rest: (role, [])


def tree(docstring):
    lines = prepare_docstring(docstring)
    for style in (NumpyDocstring, GoogleDocstring):
        lines = style(lines, CONFIG, what="function").lines()
    settings = {"report_level": 5, "halt_level": 5, "doctitle_xform": False, "docinfo_xform": False}
    return core.publish_doctree("\n".join(lines), settings_overrides=settings)


def words(text):
    return " ".join(text.split())


def inline(node):
    if isinstance(node, nodes.Text):
        return node.astext()
    text = "".join(inline(child) for child in node.children)
    return text if isinstance(node, (nodes.paragraph, nodes.term, nodes.problematic)) else f"<{node.tagname}>{text}</>"


def outline(node):
    """Returns a line for each block, in which only code keeps its white space."""
    if isinstance(node, nodes.system_message):
        return []
    if isinstance(node, nodes.FixedTextElement):
        return [f"{node.tagname} {line}" for line in node.astext().split("\n")]
    if isinstance(node, nodes.TextElement):
        return [words(inline(node))]
    return [f"<{node.tagname}>", *(line for child in node.children for line in outline(child)), "</>"]


def plain(text):
    return " ".join(re.findall(r"\w+", re.sub(r"<\w*/?>|\b(exc|class):", "", text)))


def fields(field):
    """Returns a field as parts, one for each name."""
    word, _, argument = field[0].astext().partition(" ")
    kind = FIELD.get(word.lower(), word)
    body = [line for child in field[1].children for line in outline(child)]
    argument = argument.replace("*", "").replace("\\", "")
    if kind in ("returns", "yields", "rtype", "ytype"):
        return [("yields" if kind[0] == "y" else "returns", kind.endswith("type"), body)]
    if kind not in FIELDS:
        return [(field[0].astext(), False, body)]
    if kind == "raises":
        return [("raises " + plain(argument), False, body)]
    *typed, names = re.split(r"(?<!,) +", argument)
    parts = []
    for name in re.split(r", *", names):
        parts += [("type " + name, False, [plain(" ".join(typed))])] if typed else []
        parts += [(f"{kind} {name}", False, [plain(" ".join(body))] if kind == "type" else body)] if body else []
    return parts


def neutral(document):
    """Returns a tree without the order of its sections, the spelling of their titles or the punctuation of types.

    A result counts by its words and its code, since the styles differ in where its type stands.
    """
    prose, parts, results = [], [], {}
    current = prose
    for node in document.children:
        if isinstance(node, nodes.field_list):
            current = prose
            for key, is_type, body in (part for field in node.children for part in fields(field)):
                if key in ("returns", "yields"):
                    results.setdefault(key, []).insert(0 if is_type else len(results[key]), body)
                else:
                    parts.append([key, *body])
        elif isinstance(node, nodes.rubric):
            parts.append(current := [])
        elif isinstance(node, nodes.Admonition):
            parts.append([line for child in node.children for line in outline(child)])
        else:
            current += outline(node)
    for key, bodies in results.items():
        lines = [line for body in bodies for line in body]
        parts.append([key, plain(" ".join(lines)), *(line for line in lines if re.match(r"\w+_block |<list_item", line))])
    return sorted(prose + [line for part in parts for line in ([f"{part[0]} | {rest}" for rest in part[1:]] or part)])


def numpydoc(docstring):
    try:
        parsed = NumpyDocString(docstring)
    except Exception:
        return []
    return [f"numpydoc {title} {plain(str(parsed[title]).replace('desc=', ''))}" for title in parsed if title not in ("Summary", "Extended Summary")]


def render(docstring, mode):
    document = tree(docstring)
    if mode == "convert":
        return neutral(document), any(UNSEEN.search(node.astext()) for node in document.findall(lambda node: isinstance(node, (nodes.paragraph, nodes.term))))
    return sorted_sections(document) + numpydoc(docstring), False


def sorted_sections(document):
    """Format may put sections in their order, and nothing else."""
    sections = [[]]
    for node in document.children:
        for part in node.children if isinstance(node, nodes.field_list) else [node]:
            if isinstance(part, (nodes.field, nodes.rubric, nodes.Admonition)):
                sections.append([])
            sections[-1] += outline(part)
    return sections[0] + [line for section in sorted(sections[1:]) for line in section]


def docstrings(path):
    try:
        module = ast.parse(path.read_bytes())
    except SyntaxError:
        return []
    statements = (node for node in ast.walk(module) if isinstance(node, ast.Expr))
    return [(node.lineno, node.value.value) for node in statements if isinstance(getattr(node.value, "value", None), str)]


def main(folder, mode):
    warnings.simplefilter("ignore")
    twin = folder.with_name("after" if folder.name == "before" else "before")
    for file in (folder / "files.txt").read_text().split("\n"):
        # Rendering is slow, and a docstring that both copies have needs none.
        same = {text for _, text in docstrings(twin / file)}
        for line, text in docstrings(folder / file):
            lines, unrenderable = ([], False) if text in same else render(text, mode)
            comment = {"file": file, "place": line, "raw": text, "rendered": "\n".join(lines), "unrenderable": unrenderable}
            print(json.dumps(comment))


main(pathlib.Path(sys.argv[1]), sys.argv[2])
