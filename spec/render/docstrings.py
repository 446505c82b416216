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
EPYTEXT = re.compile(r"(?m)^\s*@(param|type|return|rtype|raise)")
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
    return list(blocks(core.publish_doctree("\n".join(lines), settings_overrides=settings)))


def blocks(parent):
    """Yields a tree's top-level blocks. A heading is one, and does not own those that follow it."""
    for node in parent.children:
        yield from blocks(node) if isinstance(node, nodes.section) else [node]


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
        return [f"{node.tagname} {line}" for line in node.astext().split("\n") if line.strip()]
    if isinstance(node, nodes.TextElement):
        return [words(inline(node))]
    return [f"<{node.tagname}>", *(line for child in node.children for line in outline(child)), "</>"]


def plain(text):
    return " ".join(re.findall(r"\w+", re.sub(r"<\w*/?>|\b(exc|class):", "", text)))


def unquoted(nodes_):
    """Returns the lines of some blocks. Napoleon takes off an indentation that reST shows as a quotation."""
    return [line for node in nodes_ for line in (unquoted(node.children) if isinstance(node, nodes.block_quote) else outline(node))]


def field_lines(field, results):
    """Returns the lines of a field, each with the name that it is about. Those of a result go to `results`."""
    word, _, argument = field[0].astext().partition(" ")
    kind = FIELD.get(word.lower(), word)
    body = unquoted(field[1].children)
    argument = argument.replace("*", "").replace("\\", "")
    if kind in ("returns", "yields", "rtype", "ytype"):
        types, texts = results.setdefault("yields" if kind[0] == "y" else "returns", ([], []))
        types += [argument] if argument else []
        (types if kind.endswith("type") else texts).extend(body)
        return []
    if kind == "raises":
        return ["raises " + plain(" ".join([argument, *body]).replace("<literal>:", ""))]
    if kind not in FIELDS:
        return [f"{field[0].astext()} | {line}" for line in body]
    *typed, names = re.split(r"(?<!,) +", argument)
    lines = []
    for name in re.split(r", *", names):
        lines += [f"type {name} | {plain(' '.join(typed))}"] if typed else []
        lines += [f"{kind} {name} | {line}" for line in ([plain(" ".join(body))] if kind == "type" else body) if line]
    return lines


def neutral(document, typed):
    """Returns a tree's blocks without their order, the spelling of titles, or the punctuation of types.

    A result counts by its words, its lists and its code, since the styles differ in where its type stands. NumPy's
    always has a type, so only the results in `typed` count with theirs.
    """
    lines, results = [], {}
    for node in document:
        if isinstance(node, nodes.field_list):
            lines += [line for field in node.children for line in field_lines(field, results)]
        elif isinstance(node, (nodes.rubric, nodes.Admonition)):
            is_rubric = isinstance(node, nodes.rubric)
            lines += [(node.astext() if is_rubric else node.tagname).lower().rstrip("s")] + ([] if is_rubric else unquoted(node.children))
        else:
            lines += unquoted([node])
    for key, (types, texts) in results.items():
        structure = [line for line in texts if re.match(r"\w+_block |<list_item", line)]
        lines += [f"{key} | {line}" for line in [re.sub("^object ", "", plain(" ".join((types if key in typed else []) + texts))), *structure]]
    return sorted(set(lines))


def typed_results(document):
    results = {}
    for field in (field for node in document if isinstance(node, nodes.field_list) for field in node.children):
        field_lines(field, results)
    return [key for key, (types, texts) in results.items() if types or key == "yields"]


def numpydoc(docstring):
    try:
        parsed = NumpyDocString(docstring)
    except Exception:
        return []
    return [f"numpydoc {title} {plain(str(parsed[title]).replace('desc=', ''))}" for title in parsed if title not in ("Summary", "Extended Summary")]


def render(docstring, original, mode):
    document = tree(docstring)
    if mode == "convert":
        return neutral(document, typed_results(tree(original))), bool(EPYTEXT.search(docstring)) or any(UNSEEN.search(node.astext()) for block in document for node in block.findall(lambda node: isinstance(node, (nodes.paragraph, nodes.term))))
    return sorted_sections(document) + numpydoc(docstring), bool(EPYTEXT.search(docstring))


def sorted_sections(document):
    """Format may put sections in their order, and nothing else."""
    sections = [[]]
    for node in document:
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
        others = dict(enumerate(text for _, text in docstrings(twin / file)))
        for index, (line, text) in enumerate(docstrings(folder / file)):
            lines, unrenderable = ([], False) if text == others.get(index) else render(text, text if folder.name == "before" else others.get(index, text), mode)
            comment = {"file": file, "place": line, "raw": text, "rendered": "\n".join(lines), "unrenderable": unrenderable}
            print(json.dumps(comment))


main(pathlib.Path(sys.argv[1]), sys.argv[2])
