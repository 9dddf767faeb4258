#!/usr/bin/env python3
"""Run clang-tidy on every C and C++ file of a build: the library's in one real and one complex form, others once."""

import argparse
import json
import re
import subprocess
import sys
from pathlib import Path

ROOT = Path(__file__).resolve().parent.parent
OF_OTHER_PLATFORMS = r"/platform/(posix|windows)/|/tests/.*(_windows\.c|/consumer/)"


def main() -> int:
    parser = argparse.ArgumentParser(description=__doc__)
    parser.add_argument("build", type=Path)
    parser.add_argument("patterns", nargs="*", help="regular expressions for the paths to check")
    parser.add_argument("--jobs", default="1")
    options = parser.parse_args()

    chosen = {}
    for entry in json.loads((options.build / "compile_commands.json").read_text()):
        path, command = Path(entry["file"]), entry["command"]
        in_library = path.is_relative_to(ROOT / "src")
        # Intrinsics are slow to parse, and simd/vec.h brings in all of them, so one kernel is enough to see them.
        is_repeat = "_abi64.dir" in command or ("_avx2.dir" in command and path.name != "entrywise.kernel.c")
        if path.suffix in (".c", ".cpp") and not is_repeat:
            chosen[path, in_library and "QR_PRECISION_Z" in command, "_avx2.dir" in command] = entry
    unseen = {path for folder in ("src", "tests", "bench") for path in (ROOT / folder).rglob("*.c")}
    unseen -= {path for path, *_ in chosen}
    unseen -= {path for path in unseen if re.search(OF_OTHER_PLATFORMS, path.as_posix())}
    if unseen:
        sys.exit("No target builds " + ", ".join(str(path.relative_to(ROOT)) for path in sorted(unseen)))

    folder = options.build / "chosen"
    folder.mkdir(exist_ok=True)
    (folder / "compile_commands.json").write_text(json.dumps(list(chosen.values())))
    return subprocess.call(["run-clang-tidy", "-quiet", "-j", options.jobs, "-p", folder, *options.patterns])


if __name__ == "__main__":
    sys.exit(main())
