"""Forward errors of least-squares solutions beside LAPACK's, against the exact solution in rational numbers."""

import itertools
import sys
from fractions import Fraction

import drivers
import numpy as np
from forward import FAULT_RATIO, FLOOR_ULPS

SEEDS = 5


def polynomial_fit(m, random, ulp):
    return np.vander(random.random(m), 10 if ulp < 1e-10 else 5)


def scaled_columns(m, random, ulp):
    return random.standard_normal((m, 6)) * random.permutation(np.geomspace(1, ulp**0.7, 6))


def weighted_rows(m, random, ulp):
    """Constraints, imposed by heavy first rows."""
    return random.standard_normal((m, 6)) * np.where(np.arange(m) < 3, ulp**-0.6, 1)[:, None]


def large_mean(m, random, ulp):
    return random.standard_normal((m, 4)) + ulp**-0.25


def exact_solution(a, b):
    """By elimination on the normal equations."""
    both = np.vectorize(Fraction)(np.column_stack([a, b]).astype(float))
    rows = both[:, :-1].T @ both
    for k in range(len(rows)):
        rows[k] /= rows[k, k]
        others = np.arange(len(rows)) != k
        rows[others] -= np.outer(rows[others, k], rows[k])
    return rows[:, -1].astype(float)


def errors(libraries, generate, m, seed):
    """Of the worst component, for each driver and library."""
    real, random = libraries[0].real, np.random.default_rng(seed)
    ulp = float(np.finfo(real).eps)
    a = generate(m, random, ulp).astype(real)
    b = (a @ (1 / abs(a).max(axis=0))).astype(real)
    exact = exact_solution(a, b)
    return {
        name: [
            max(abs(drivers.least_squares(lapack, name, a, b) / exact - 1).max(), FLOOR_ULPS * ulp)
            for lapack in libraries
        ]
        for name in ("gels", "gelsy", "gelss", "gelsd")
    }


def main():
    faults = []
    for letter, generate, m in itertools.product(
        "sdcz", (polynomial_fit, scaled_columns, weighted_rows, large_mean), (12, 200)
    ):
        libraries = [drivers.Lapack(path, letter) for path in sys.argv[1:3]]
        runs = [errors(libraries, generate, m, seed) for seed in range(SEEDS)]
        for name in runs[0]:
            ours, theirs = np.median([run[name] for run in runs], axis=0)
            if not ours <= FAULT_RATIO * theirs:
                faults.append(f"FAULT {letter}{name} {generate.__name__} {m}: {ours:.0e} ({theirs:.0e})")
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main()
