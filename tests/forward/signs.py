"""Signs of vectors beside LAPACK's, at the orders where LAPACK's do not depend on rounding."""

import sys

import drivers
import numpy as np

ORDERS, SEEDS = (2, 3, 4, 5, 10, 25, 26, 32, 33, 40), 5
DEFLATING_ORDER, DEFLATING_SEEDS = 300, 20  # there the bound for deflation decides signs too


def band_of(a, width):
    return np.triu(np.tril(a, width), -width)


def mass_matrix(a, width):
    return np.eye(len(a)) + band_of(a, width) / a.max() / (2 * width)


SOLVERS = {
    "syev U": lambda lapack, a: drivers.symmetric(lapack, "syev V U", a),
    "syev L": lambda lapack, a: drivers.symmetric(lapack, "syev V L", a),
    "syevd L": lambda lapack, a: drivers.symmetric(lapack, "syevd V L", a),
    "sbev U": lambda lapack, a: drivers.band(lapack, "sbev V U", band_of(a, 3)),
    "sbevd L": lambda lapack, a: drivers.band(lapack, "sbevd V L", band_of(a, 5)),
    "sbevx L": lambda lapack, a: drivers.band(lapack, "sbevx V L", band_of(a, 2), count=len(a) // 2),
    "sbgv U": lambda lapack, a: drivers.band_pair(lapack, "U", band_of(a, 4), mass_matrix(a, 2)),
    "sbgv L": lambda lapack, a: drivers.band_pair(lapack, "L", band_of(a, 3), mass_matrix(a, 3)),
    "gesvdx": lambda lapack, a: drivers.svd(lapack, "gesvdx", "S", a),
    "gesvd": lambda lapack, a: drivers.svd(lapack, "gesvd", "S", a),
    "gesdd": lambda lapack, a: drivers.svd(lapack, "gesdd", "S", a),
}


def has_same_signs(solve, libraries, n, seed):
    x = np.random.default_rng(seed).standard_normal((3 * n, n))
    ours, theirs = (solve(lapack, x.T @ x)[1] for lapack in libraries)
    return ((ours * theirs).sum(axis=0) > 0).all()


def main():
    """Rounding may decide a test for convergence, and with it a sign, so one seed in each case may differ."""
    libraries = [drivers.Lapack(path, "d") for path in sys.argv[1:3]]
    cases = [(name, n, SEEDS) for name in SOLVERS for n in ORDERS] + [("syevd L", DEFLATING_ORDER, DEFLATING_SEEDS)]
    faults = [
        f"{name} at order {n}"
        for name, n, seeds in cases
        if sum(has_same_signs(SOLVERS[name], libraries, n, seed) for seed in range(seeds)) < seeds - 1
    ]
    sys.exit("Other signs: " + ", ".join(faults) if faults else 0)


if __name__ == "__main__":
    main()
