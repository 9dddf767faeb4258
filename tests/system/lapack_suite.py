"""Run one suite of LAPACK's own tests with libqr preloaded over reference LAPACK.

Usage: lapack_suite.py FOLDER QR_RUN LIBRARY PRECISION SUITE
"""

import os
import re
import resource
import subprocess
import sys
from pathlib import Path

from programs import reported

# The test programs exit with 0 whatever they find, so their output has to be read.
COMPLAINT = re.compile(r"fail|\*\*\*|illegal|error in|returned info|(?:info is not 0|wrong) *= *[1-9]", re.IGNORECASE)
# Test programs older than LAPACK 3.12.1 expect syevr to refuse a short workspace at order 1, which needs none.
OUTDATED = re.compile(r" \*\*\* Illegal value of parameter number (18|20|22) not detected by .(SY|HE)EVR \*\*\*")


def complaints(output: str) -> list[str]:
    found = [line for line in output.splitlines() if COMPLAINT.search(line)]
    current = [line for line in found if not OUTDATED.match(line)]
    if len(current) < len(found):
        return [line for line in current if "ST routines failed the tests of the error exits" not in line]
    return current


def program_and_input(folder: str, precision: str, suite: str) -> tuple[Path, str]:
    """The suite `qr` is the part of the linear-equation tests that covers QR, LQ and least squares."""
    if suite == "qr":
        lines = Path(folder, f"{precision}test.in").read_text().splitlines(keepends=True)
        other_path = re.compile(r"[SDCZ](?!QR|LQ|QP|LS|QT)[A-Z][A-Z0-9]\s")
        return Path(folder, f"xlintst{precision}"), "".join(line for line in lines if not other_path.match(line))
    own_input = Path(folder, f"{precision}{suite}.in")
    chosen = own_input if own_input.exists() else Path(folder, f"{suite}.in")
    return Path(folder, f"xeigtst{precision}"), chosen.read_text()


def main(folder: str, counter: str, library: str, precision: str, suite: str) -> int:
    program, text = program_and_input(folder, precision, suite)
    settings = {"LD_LIBRARY_PATH": folder, "OPENBLAS_NUM_THREADS": "1"}
    _, most_stack = resource.getrlimit(resource.RLIMIT_STACK)
    resource.setrlimit(resource.RLIMIT_STACK, (most_stack, most_stack))  # the programs' arrays are on the stack
    done = subprocess.run(
        [counter, "--report", "env", f"LD_PRELOAD={library}", program],
        input=text,
        env=os.environ | settings,
        capture_output=True,
        text=True,
        check=False,
    )
    reached = sorted(reported(done))
    faults = complaints(done.stdout)
    if done.returncode != 0 or "End of tests" not in done.stdout:
        faults.append(f"The program did not finish (status {done.returncode}).")
    if not reached:
        faults.append("libqr was not reached.")
    print(done.stdout[-6000:], "Reached: " + " ".join(reached), *faults, sep="\n")
    return 1 if faults else 0


if __name__ == "__main__":
    sys.exit(main(*sys.argv[1:]))
