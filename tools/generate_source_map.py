#!/usr/bin/env python3
"""Write the table of docs/source-map.md from the source's `LAPACK: xNAME` comments and its entry points."""

import argparse
import re
import sys
from collections import defaultdict
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
PAGE = ROOT / "docs/source-map.md"
START, END = "<!-- generated -->\n", "<!-- end -->"


def named_routines(source: str) -> set[str]:
    """The routines that a file's comments name as its counterparts, without their precision letter."""
    tags = re.findall(r"LAPACK:((?:(?!\*/).)*)", source, re.DOTALL)
    return {name.lower() for tag in tags for name in re.findall(r"\bx([A-Z][A-Z0-9_]+)", tag)}


def entry_points(source: str) -> set[str]:
    definitions = re.findall(r"^void LAPACK\w*\(([\w, ]+)\)\(", source, re.MULTILINE)
    return {name for names in definitions for name in names.split(", ")}


def spelled(name: str) -> str:
    """The name in double precision, which is the one that people search for."""
    return ("z" if re.match("he|un|hb", name) else "d") + name


def table() -> str:
    algorithms, entries = defaultdict(list), defaultdict(list)
    for path in sorted((ROOT / "src").rglob("*.[ch]")):
        file, source = path.relative_to(ROOT / "src"), path.read_text()
        for name in named_routines(source):
            algorithms[spelled(name)].append(f"[{file}](../src/{file})")
        for name in entry_points(source):
            entries[spelled(name)].append(f"[{file}](../src/{file})")
    names = sorted(algorithms.keys() | entries.keys(), key=lambda name: name[1:])
    rows = [f"| `{name}` | {', '.join(algorithms[name])} | {', '.join(entries[name])} |\n" for name in names]
    return "| LAPACK | Counterpart | Entry point |\n|---|---|---|\n" + "".join(rows)


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("--check", action="store_true", help="write nothing; fail if the page is out of date")
    page = PAGE.read_text()
    fresh = page[: page.index(START)] + START + table() + page[page.index(END) :]
    if not parser.parse_args().check:
        PAGE.write_text(fresh)
    elif fresh != page:
        print("docs/source-map.md is out of date: run tools/generate_source_map.py")
        return 1
    return 0


if __name__ == "__main__":
    sys.exit(main())
