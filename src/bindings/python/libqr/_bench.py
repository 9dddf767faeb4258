"""python -m libqr bench: the user's own NumPy, without and with libqr."""

import argparse
import math
import sys
import time
from collections.abc import Callable
from typing import Any, NamedTuple

import numpy as np

import libqr
from libqr._native import library

TURNS = 3


class Case(NamedTuple):
    function: str
    shape: tuple[int, ...]

    def __str__(self) -> str:
        *stack, rows, cols = self.shape
        return f"{self.function}, {f'{stack[0]} of ' if stack else ''}{rows} x {cols}"


CASES = (
    *(Case(name, (n, n)) for name in ("eigh", "svd", "eig") for n in (20, 100, 500)),
    Case("eigh", (1000, 1000)),
    Case("svd", (1000, 1000)),
    Case("qr", (1000, 500)),
    Case("lstsq", (2000, 500)),
    Case("eigh", (20000, 3, 3)),
    Case("svd", (20000, 3, 3)),
)


def _call_of(case: Case) -> Callable[[], Any]:
    random = np.random.default_rng(1)
    a = random.standard_normal(case.shape)
    if case.function == "lstsq":
        b = random.standard_normal(len(a))
        return lambda: np.linalg.lstsq(a, b, rcond=None)
    if case.function == "eigh":
        a = a + a.swapaxes(-1, -2)
    return lambda: getattr(np.linalg, case.function)(a)


def _best_time(call: Callable[[], Any], seconds: float) -> float:
    best, end = math.inf, time.perf_counter() + seconds
    while best == math.inf or time.perf_counter() < end:
        start = time.perf_counter()
        call()
        best = min(best, time.perf_counter() - start)
    return best


def _race(case: Case, seconds: float) -> tuple[float, float]:
    """The sides take turns, so that a busy spell of the machine does not fall on one alone."""
    call, plain, ours = _call_of(case), math.inf, math.inf
    end = time.perf_counter() + seconds
    while plain == math.inf or time.perf_counter() < end:
        plain = min(plain, _best_time(call, seconds / (2 * TURNS)))
        with libqr.enabled():
            ours = min(ours, _best_time(call, seconds / (2 * TURNS)))
    return plain, ours


def main(arguments: list[str]) -> None:
    parser = argparse.ArgumentParser(
        prog="python -m libqr bench", description="Time numpy.linalg without and with libqr.enable()."
    )
    parser.add_argument("--seconds", type=float, default=20, help="about how long to take (default: 20)")
    seconds = parser.parse_args(arguments).seconds
    if not 0 <= seconds < math.inf:
        parser.error("--seconds must be a finite number, and not negative")
    with libqr.enabled():
        if not libqr.status().reached:
            sys.exit("There is nothing to compare: libqr cannot switch this NumPy.")
    libqr.disable()  # QR_ENABLE may be set
    threads = library().qr_get_num_threads()
    print(f"NumPy {np.__version__} and libqr {libqr.__version__}; threads: {threads}. The best times, in milliseconds:")
    print(f"{'':5} {'numpy.linalg':24} {'before':>9} {'libqr':>9} {'speed-up':>9}")
    for number, case in enumerate(CASES, 1):
        print(f"{number:2}/{len(CASES)} {case!s:24}", end="", flush=True)
        plain, ours = _race(case, seconds / len(CASES))
        print(f" {1e3 * plain:9.3f} {1e3 * ours:9.3f} {plain / ours:9.1f}")
