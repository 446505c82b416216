"""Fails unless numpydoc reads each function's own parameters from its docstring."""

import ast
import sys

from numpydoc.docscrape import NumpyDocString

with open(sys.argv[1], encoding="utf-8") as file:
    tree = ast.parse(file.read())
for node in ast.walk(tree):
    if isinstance(node, ast.FunctionDef):
        read = {entry.name.lstrip("*") for entry in NumpyDocString(ast.get_docstring(node))["Parameters"]}
        if read != {arg.arg for arg in ast.walk(node.args) if isinstance(arg, ast.arg)} - {"self"}:
            sys.exit(f"{node.name}: read {sorted(read)}")
