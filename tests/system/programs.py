"""Running programs, and reading what libqr says about them."""

import os
import re
import subprocess
from pathlib import Path

HERE = Path(__file__).resolve().parent
ROOT = HERE.parent.parent
EXAMPLES = ROOT / "docs/examples"
EXPORTS = set(re.sub(r"#.*", "", (ROOT / "cmake/exports.txt").read_text()).split())
# NumPy's and SciPy's own tests. The one left out wants rank 4 of a matrix of rank 3, for LAPACK's rounding error.
LINALG_SUITES = ["-m", "pytest", "-q", "-m", "not slow", "-k", "not (TestLstsq and rcond)"]
LINALG_SUITES += ["--pyargs", "numpy.linalg", "numpy.polynomial.tests.test_polynomial", "scipy.linalg"]


def run(*command, status=0, cwd=None, stdin="", **variables):
    """Runs to the end and checks the exit status, unless that is None."""
    inherited = {name: value for name, value in os.environ.items() if not name.startswith(("QR_", "PYTEST_", "MAKE"))}
    done = subprocess.run(
        [str(word) for word in command],
        env=inherited | {name: str(value) for name, value in variables.items()},
        cwd=cwd,
        input=stdin,
        capture_output=True,
        text=True,
        errors="replace",
        check=False,
    )
    assert status in (None, done.returncode), f"{done.stdout[-6000:]}\n{done.stderr[-3000:]}"
    return done


def traced(done):
    """The routines in the lines of QR_VERBOSE=1."""
    return set(re.findall(r"^libqr: (\w+) ", done.stderr, re.MULTILINE))


def reported(done):
    """The number of calls of each routine in the table of qr-run --report."""
    return {name: int(calls) for calls, name in re.findall(r"^ +(\d+) +[\d.]+  (\w+) ", done.stderr, re.MULTILINE)}


def symbols(library, which="--defined-only"):
    return {line.split()[-1] for line in run("nm", "--dynamic", which, library).stdout.splitlines()}


def needed(library):
    return set(re.findall(r"NEEDED +(\S+)", run("objdump", "--private-headers", library).stdout))
