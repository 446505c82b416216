"""Judges Python files with the ast module. accuracy.lua describes the output."""

import ast
import hashlib
import re
import sys

FUNCTIONS = (ast.FunctionDef, ast.AsyncFunctionDef)


def functions(node, in_class=False):
    """Yields each function below node, and whether a class body holds it."""
    for child in ast.iter_child_nodes(node):
        if isinstance(child, FUNCTIONS):
            yield child, in_class
        yield from functions(child, isinstance(child, ast.ClassDef) or (in_class and not isinstance(child, FUNCTIONS)))


def parameters(function, in_class):
    """Returns the names that a caller passes."""
    args = function.args
    positional = args.posonlyargs + args.args
    static = any(ast.unparse(decorator) == "staticmethod" for decorator in function.decorator_list)
    if in_class and (not static or function.name == "__new__"):
        positional = positional[1:]
    return [arg.arg for arg in positional + [args.vararg] + args.kwonlyargs + [args.kwarg] if arg]


def documented(doc):
    """Returns the names that a docstring lists, in Google, NumPy or reST style."""
    google = re.search(r"^Args:\n((?:[ \t]+.*\n?)*)", doc, re.M)
    numpy = re.search(r"^Parameters\n-+\n((?:.+\n?)*)", doc, re.M)
    if google:
        return re.findall(r"^\s+\**(\w+)", google[1], re.M)
    return re.findall(r"^\**(\w+)", numpy[1], re.M) if numpy else re.findall(r"^:param (\w+)", doc, re.M)


def main():
    """Judges the files named on standard input; one that does not parse is left out."""
    for path in sys.stdin.read().splitlines():
        try:
            with open(path, "rb") as file:
                tree = ast.parse(file.read())
        except (SyntaxError, ValueError):
            continue
        rows = []
        for function, in_class in list(functions(tree)):
            doc = ast.get_docstring(function)
            named = "-" if doc is None else ",".join(documented(doc))
            rows.append(("function", function.lineno, function.col_offset, ",".join(parameters(function, in_class)), named))
            function.body = function.body[doc is not None :]
        print("file", path, hashlib.sha1(ascii(ast.dump(tree)).encode()).hexdigest(), sep="\t")
        for row in rows:
            print(*row, sep="\t")


main()
