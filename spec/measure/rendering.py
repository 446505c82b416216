"""Runs format or convert on a copy of a project, and lets the real doc tools compare before and after.

scripts/check-rendering has the usage. Each renderer in spec/render takes a folder and the files in it, and prints one
JSON object for each comment: its file, a line or id, its raw text, and what is rendered.
"""

import argparse
import collections
import difflib
import json
import pathlib
import random
import re
import shutil
import subprocess
import sys
import tempfile

ROOT = pathlib.Path(__file__).resolve().parents[2]
RENDER = ROOT / "spec/render"
TOOLS = ROOT / "spec/tools/node_modules/.bin"
JAVA_FORMAT = ROOT / "host/target/tools/google-java-format.jar"
JAVAC = [f"--add-exports=jdk.compiler/com.sun.tools.javac.{name}=ALL-UNNAMED" for name in "api code file parser tree util".split()]

Kind = collections.namedtuple("Kind", "extensions renderer formatter")
KINDS = {
    "python": Kind({".py"}, [sys.executable, RENDER / "docstrings.py"], ["black", "--check"]),
    "java": Kind({".java"}, ["java", RENDER / "DocTrees.java"], ["java", *JAVAC, "-jar", JAVA_FORMAT, "--dry-run"]),
    "typescript": Kind({".ts", ".js"}, ["node", RENDER / "jsdoc.js"], [TOOLS / "prettier", "--no-config", "--list-different"]),
    "doxygen": Kind({".c", ".h", ".cpp", ".hpp"}, [sys.executable, RENDER / "doxygen.py"], None),
    "go": Kind({".go"}, ["go", "run", RENDER / "comments.go"], ["gofmt", "-l"]),
}


def run(command, folder=None):
    return subprocess.run([str(word) for word in command], cwd=folder, capture_output=True, text=True, errors="replace")


def rendered(kind, mode, folder, files):
    """Returns the comments of each file, in order."""
    (folder / "files.txt").write_text("\n".join(files))
    done = run([*kind.renderer, folder, mode])
    if done.returncode:
        sys.exit(f"the renderer failed: {done.stderr}")
    comments = collections.defaultdict(list)
    for line in done.stdout.split("\n")[:-1]:
        comment = json.loads(line)
        comments[comment["file"]].append(comment)
    return comments


def rejected(kind, folder, files):
    """Returns the files that the standard formatter would change, or cannot read."""
    done = run([*kind.formatter, *files], folder)
    words = set(re.split(r"[\s:]+", (done.stdout + done.stderr).replace(f"{folder}/", "")))
    return words.intersection(files)


def compare(before, after, counts, shown):
    for file, old in before.items():
        new = after[file]
        if len(old) != len(new):
            counts["different"] += 1
            print(f"{file}: {len(old)} comments became {len(new)}")
            continue
        for one, other in zip(old, new):
            counts["comments"] += "raw" in one
            counts["rewritten"] += one.get("raw") != other.get("raw")
            if one["rendered"] != other["rendered"]:
                counts["unrenderable" if one.get("unrenderable") else "different"] += 1
                if not one.get("unrenderable") and counts["different"] <= shown:
                    lines = difflib.unified_diff(one["rendered"].split("\n"), other["rendered"].split("\n"), n=1, lineterm="")
                    print(f"{file}:{one['place']}", *list(lines)[2:], sep="\n")


def main():
    parser = argparse.ArgumentParser()
    parser.add_argument("kind", choices=KINDS)
    parser.add_argument("folder", type=pathlib.Path)
    parser.add_argument("--sample", type=int, help="take this many files, always the same")
    parser.add_argument("--show", type=int, default=10, help="print this many differences")
    parser.add_argument("--no-formatter", action="store_true", help="for a width that the formatter would undo")
    parser.add_argument("--docgen", default=ROOT / "scripts/docgen")
    parser.add_argument("--keep", type=pathlib.Path, help="leave both copies in this new folder")
    given, command = parser.parse_known_args()
    kind = KINDS[given.kind]
    files = sorted(str(path.relative_to(given.folder)) for path in given.folder.rglob("*") if path.suffix in kind.extensions and path.is_file())
    files = sorted(random.Random(1).sample(files, min(given.sample or len(files), len(files))))
    with tempfile.TemporaryDirectory() as scratch:
        old, new = (pathlib.Path(given.keep or scratch).resolve() / name for name in ("before", "after"))
        for file in files:
            for copy in (old, new):
                (copy / file).parent.mkdir(parents=True, exist_ok=True)
                shutil.copyfile(given.folder / file, copy / file)
        done = run([given.docgen, *command, "--write", *files], new)
        if done.returncode:
            sys.exit(done.stderr)
        counts = collections.Counter(files=len(files), comments=0, rewritten=0, different=0, rejected=0)
        counts["left"] = len(re.findall(r": left line \d+ unchanged", done.stderr))
        changed = [file for file in files if (old / file).read_bytes() != (new / file).read_bytes()]
        compare(rendered(kind, command[0], old, files), rendered(kind, command[0], new, files), counts, given.show)
        counts["unsettled"] = run([given.docgen, *command, *files], new).stdout.count("\n+++ ")
        if kind.formatter and changed and not given.no_formatter:
            unfit = rejected(kind, old, changed)
            counts["accepted"] = len(changed) - len(unfit)
            for file in sorted(rejected(kind, new, changed) - unfit):
                counts["rejected"] += 1
                print(f"{file}: its formatter now rejects it")
    print(json.dumps(counts))
    sys.exit(1 if counts["different"] or counts["rejected"] or counts["unsettled"] else 0)


main()
