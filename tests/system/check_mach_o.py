#!/usr/bin/env python3
"""Usage: check_mach_o.py MACHINE LIBRARY [EXPORT]...

Checks what can be checked of a library for macOS without running it.
"""

import re
import sys

from programs import EXPORTS, run

machine, library, *further_exports = sys.argv[1:]
headers = run("llvm-objdump", "--macho", "--private-headers", library).stdout
imports = run("llvm-nm", "--undefined-only", "--format=darwin", library).stdout.splitlines()
exports = set(re.findall(r" _(\w+)", run("llvm-objdump", "--macho", "--exports-trie", library).stdout))

assert re.search(rf"MH_MAGIC_64 +{machine.upper()} ", headers)
assert re.search(r"LC_ID_DYLIB\n.*\n +name @rpath/", headers)
assert "minos 11.0" in headers
assert machine != "arm64" or "LC_CODE_SIGNATURE" in headers, "macOS loads no unsigned code on arm64"
assert re.findall(r"LC_LOAD_DYLIB\n.*\n +name (\S+)", headers) == ["/usr/lib/libSystem.B.dylib"]
assert imports and all(line.endswith("(from libSystem)") for line in imports), imports
in_double = {name for name in EXPORTS if re.fullmatch(r"qr_.*_d|qr_version|d.*_", name)}
assert not {*in_double, *further_exports} - exports
print(f"{library}: {machine}, {len(exports)} exports, {len(imports)} imports from libSystem")
