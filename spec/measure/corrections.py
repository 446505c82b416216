"""Finds commits that only corrected a doc comment, and asks whether check saw the fault before.

Usage: scripts/check-corrections REPOSITORY [COUNT]

It takes the newest COUNT commits (30) that change one to four lines of one source file, whose subject speaks of docs,
and whose change touches a tag, a heading, a marked name, a default or the first word. It prints each diff for a reader
to judge, with the findings that the commit made disappear.
"""

import collections
import itertools
import os
import pathlib
import re
import subprocess
import sys
import tempfile

DOCGEN = os.environ.get("DOCGEN", pathlib.Path(__file__).resolve().parents[2] / "scripts/docgen")
SOURCE = re.compile(r"\.(py|java|js|ts|php|cs|go|rs|kt|dart|h|hpp|c|rb)$")
SUBJECT = "doc|comment|typo"
SYNTAX = re.compile(
    r"[@\\:](?:par\w+|ret\w+|r?type|throws?|raises?)\W+(?:\{.*?\}\W*)?\w*|\{ ?@\w+|@\{|</?\w*param\w*[^>]*>|:\w+:?`"
    r"|^\s*\w+ ?(?:\(.*\))?:(?: [\w\[\], ]+$)?|[Dd]efaults?\W+(?:to|is)?\W*[\w.]+|^// [A-Za-z]+[A-Z]\w+"
)


def git(repository, *words):
    """Returns None on a failure, since a partial clone lacks the contents of some commits."""
    done = subprocess.run(["git", "-C", repository, *words], capture_output=True, text=True, errors="replace")
    return None if done.returncode else done.stdout


def candidates(repository):
    log = git(
        repository, "log", "--no-merges", "--no-renames", "-i", "-E", f"--grep={SUBJECT}", "--name-status", "--format=%x00%h %s"
    )
    if log is None:
        sys.exit(f"git cannot read the history of {repository}")
    for commit in log.split("\0")[1:]:
        subject, *files = filter(None, commit.split("\n"))
        if len(files) != 1 or not re.search(SUBJECT, subject, re.I):
            continue
        status, path = files[0].split("\t")
        if status != "M" or not SOURCE.search(path):
            continue
        name = subject.split()[0]
        diff = (git(repository, "show", "--format=", "-U0", name) or "").splitlines()[4:]
        sides = [[line[1:] for line in diff if line.startswith(sign)] for sign in "-+"]
        old, new = ([found for line in side for found in SYNTAX.findall(line)] for side in sides)
        if old != new and max(map(len, sides)) <= 4:
            yield name, path, diff


def main():
    repository, count = sys.argv[1], int((sys.argv + [30])[2])
    chosen = list(itertools.islice(candidates(repository), count))
    with tempfile.TemporaryDirectory() as folder:
        for name, path, _ in chosen:
            for side, revision in (("before", name + "^"), ("after", name)):
                file = pathlib.Path(folder, side, name + pathlib.Path(path).suffix)
                file.parent.mkdir(exist_ok=True)
                file.write_text(git(repository, "show", f"{revision}:{path}"))
        report = subprocess.run([DOCGEN, "check", "--preset", "recommended", "."], cwd=folder, capture_output=True, text=True).stdout
    findings = collections.defaultdict(collections.Counter)
    for side, name, text in re.findall(r"^(\w+)/(\w+)\.\w+:\d+:\d+: (.*)", report, re.M):
        findings[side, name][text] += 1
    for name, path, diff in chosen:
        gone = findings["before", name] - findings["after", name]
        print(f"## {name} {path}: {'; '.join(gone) or 'not seen'}", *diff, sep="\n")


main()
