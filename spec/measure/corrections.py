"""Finds commits that only corrected a doc comment, and asks whether check saw the fault before.

Usage: scripts/check-corrections REPOSITORY [COUNT]

It takes the newest COUNT commits (30) that change one to four lines of one source file, whose subject speaks of docs,
and whose change touches a tag, a heading, a marked name, a default or the first word. It prints each diff for a reader
to judge, with the findings that the commit made disappear.
"""

import collections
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
    done = subprocess.run(["git", "-C", repository, *words], capture_output=True, text=True, errors="replace")
    if done.returncode:
        sys.exit(f"git cannot read the history of {repository}: {done.stderr}")
    return done.stdout


def candidates(repository):
    log = git(repository, "log", "--no-merges", "-i", "-E", f"--grep={SUBJECT}", "--numstat", "--format=%x00%h %s")
    for commit in log.split("\0")[1:]:
        subject, *files = filter(None, commit.splitlines())
        if len(files) != 1 or not re.search(SUBJECT, subject, re.I):
            continue
        added, removed, path = files[0].split("\t")
        if not SOURCE.search(path) or "=>" in path or not 0 < max(int(added), int(removed)) <= 4:
            continue
        name = subject.split()[0]
        diff = git(repository, "show", "--format=", "-U0", name).splitlines()[4:]
        old, new = ([found for line in diff if line[0] == sign for found in SYNTAX.findall(line[1:])] for sign in "-+")
        if old != new:
            yield name, path, diff


def main():
    repository, count = sys.argv[1], int((sys.argv + [30])[2])
    chosen = [one for one, _ in zip(candidates(repository), range(count))]
    with tempfile.TemporaryDirectory() as folder:
        for name, path, _ in chosen:
            for side, revision in (("before", name + "^"), ("after", name)):
                file = pathlib.Path(folder, side, name + pathlib.Path(path).suffix)
                file.parent.mkdir(exist_ok=True)
                file.write_text(git(repository, "show", f"{revision}:{path}") if side == "after" or git(repository, "ls-tree", revision, path) else "")
        report = subprocess.run([DOCGEN, "check", "--preset", "recommended", "."], cwd=folder, capture_output=True, text=True).stdout
    findings = collections.defaultdict(collections.Counter)
    for side, name, text in re.findall(r"^(\w+)/(\w+)\.\w+:\d+:\d+: (.*)", report, re.M):
        findings[side, name][text] += 1
    for name, path, diff in chosen:
        gone = findings["before", name] - findings["after", name]
        print(f"## {name} {path}: {'; '.join(gone) or 'not seen'}", *diff, sep="\n")


main()
