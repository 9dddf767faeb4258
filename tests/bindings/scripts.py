"""Running Python in a process of its own, and asking what reached libqr."""

import sys
import textwrap

import libqr
from programs import run


def python(source, *arguments, **options):
    return run(sys.executable, "-W", "error::RuntimeWarning", "-c", textwrap.dedent(source), *arguments, **options)


def reached():
    """The calls of each routine since the last time, under a name that is the same for both integer widths."""
    calls = {}
    for name, routine in libqr.report(reset=True).routines.items():
        plain = name.removesuffix("64_").removesuffix("_")
        calls[plain] = calls.get(plain, 0) + routine.calls
    return calls
