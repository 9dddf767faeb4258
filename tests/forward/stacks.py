"""A matrix in a stack gets the answer that it gets alone: the same signs, order, small values and failures.

All classes are mixed within one stack. The second library is one whose lanes are off. Its answers to multiples of the
input, which round differently, show how much of an answer is rounding, and a fault is a difference far beyond that.
"""

import sys

import classes as c
import drivers
import numpy as np
from batch_calls import solve

ORDERS, SEEDS, NEIGHBOURS = (2, 3, 4, 7, 13, 25), 3, 6
FAULT_RATIO, FLOOR_ULPS = 100, 512


def gaussian_hermitian(n, random, _):
    x = random.standard_normal((n, n))
    return x + x.T


def flat_cloud(n, random, ulp):
    """The covariance of points near a coordinate plane."""
    scales = np.where(np.arange(n) == random.integers(n), ulp ** (0.5 * random.random()), 1)
    return scales[:, None] * c.gram(n, random) * scales


def thin_cloud(n, random, _):
    scales = np.where(np.arange(n) == n - 1, 0.03, 1)
    return scales[:, None] * c.gram(n, random) * scales


def rank_one_short(n, random, _):
    x = random.standard_normal((n - 1, n))
    return x.T @ x


def low_rank(n, random, _):
    x = random.standard_normal((random.integers(1, n), n))
    return x.T @ x


def small_integers(n, random, _):
    return random.integers(-3, 4, (n, n)).astype(float)


def empty_line(n, random, _):
    kept = np.arange(n) != random.integers(n)
    return kept[:, None] * c.gram(n, random) * kept


def zero(n, *_):
    return np.zeros((n, n))


def not_finite(n, random, _):
    a = c.gram(n, random)
    a[-1, 0] = a[0, -1] = random.choice([np.nan, np.inf])
    return a


def extreme(n, random, ulp):
    return c.gram(n, random) * (1e290 if ulp < 1e-10 else 1e30) ** random.uniform(-1, 1)


EVERYWHERE = (flat_cloud, low_rank, small_integers, empty_line, zero, not_finite, extreme, c.far_apart, c.wishart)
HERMITIAN = (
    *EVERYWHERE, gaussian_hermitian, c.string, c.laguerre, c.hermite, c.gegenbauer, c.penalty, c.logarithmic_grid,
    c.oscillator, c.beam, c.graded_band, c.dominant_band, c.dominant, c.covariance, c.shuffled_covariance,
)  # fmt: skip
GENERAL = (
    *EVERYWHERE, c.gaussian, c.gaussian_band, c.graded_columns, c.graded_rows, c.graded, c.bidiagonal,
    c.scattered_blocks, c.mixed_units, c.rare_transitions, c.birth_and_death,
)  # fmt: skip


def mixed_stack(lapack, classes, m, n, random):
    """Each class both ways round, cut to m x n. Returns the name of each member too."""
    ulp, order = float(np.finfo(lapack.real).eps), max(m, n)
    chosen = [(generate, step) for generate in classes for step in (1, -1)] * SEEDS
    chosen = [chosen[k] for k in random.permutation(len(chosen))]
    a = np.array([generate(order, random, ulp)[::step, ::step][:m, :n] for generate, step in chosen])
    if lapack.is_complex:
        phases = np.exp(2j * np.pi * random.random((len(a), order)) * random.integers(2, size=(len(a), 1)))
        a = phases[:, :m, None] * a * phases[:, None, :n].conj()
    return a.astype(lapack.scalar), [generate.__name__ for generate, _ in chosen]


def parts_of(name, place, x):
    """An output as an array of members, of the parts that are compared one by one, and of their entries."""
    if x.ndim < 3:
        return x.reshape(len(x), -1, 1)
    if name in ("lstsq", "pinv"):
        return x.reshape(len(x), 1, -1)
    return x if name.startswith("svd") and place == 2 else x.swapaxes(1, 2)


def neighbour(lapack, random, name, a, *others, **options):
    """The answer for a multiple of A, scaled back."""
    factor = 1 + random.random()
    outputs = [
        *solve(lapack, name, factor * (1 + np.finfo(a.dtype).eps * random.normal(size=a.shape)) * a, *others, **options)
    ]
    degrees = {"qr": (0, 1), "reflectors": (np.triu(np.ones(a.shape[1:])),), "lstsq": (-1, 1), "pinv": (-1,)}
    for k, degree in enumerate(degrees.get(name, (1,))):
        outputs[k] = outputs[k] / factor**degree
    return outputs


def compare(libraries, random, names, name, *inputs, **options):
    """Returns the faults."""
    lanes, alone = libraries
    ulp = np.finfo(lanes.real).eps
    found, expected = (solve(lapack, name, *inputs, **options) for lapack in libraries)
    neighbours = [neighbour(alone, random, name, *inputs, **options) for _ in range(NEIGHBOURS)]
    is_wrong = np.zeros(len(names), bool)
    for place, outputs in enumerate(zip(found, expected, *neighbours, strict=True)):
        ours, theirs, *others = (parts_of(name, place, x) for x in outputs)
        allowed = FAULT_RATIO * abs(others - theirs).max(axis=(0, 3)) + FLOOR_ULPS * ulp * abs(theirs).max(axis=2)
        if name.startswith(("eigh", "svd")) and not options.get("values_only"):  # these round alike
            allowed = FLOOR_ULPS * ulp * abs(theirs).max(axis=2)
        is_wrong |= (abs(ours - theirs).max(axis=2) > allowed).any(axis=1)
        is_wrong |= (np.isnan(ours) != np.isnan(theirs)).any(axis=(1, 2))
    label = f"{name} {inputs[0].shape[1:]} {options or ''}"
    return [f"{label}: {names[k]}" for k in np.flatnonzero(is_wrong)]


def problems(lapack, random):
    for n in ORDERS:
        a, names = mixed_stack(lapack, HERMITIAN, n, n, random)
        b = mixed_stack(lapack, (c.wishart,) * (len(HERMITIAN) - 3) + (c.dominant, zero, not_finite), n, n, random)[0]
        for values_only in (False, True):
            for name, *inputs in ("eigh", a), ("eigh_upper", a), ("eigh_pair", a, b):
                yield names, name, inputs, {"values_only": values_only}
    for m, n in (*((n, n) for n in ORDERS), (5, 1), (1, 3), (4, 3), (5, 7), (12, 4), (3, 9)):
        a, names = mixed_stack(lapack, GENERAL, m, n, random)
        b = random.standard_normal((len(a), m, 2))
        for name in ("svd", "svd_full", "qr", "reflectors"):
            yield names, name, [a], {}
        yield names, "svd", [a], {"values_only": True}
        for rcond in (-1, 1e-4):
            yield names, "lstsq", [a, b], {"rcond": rcond}
            yield names, "pinv", [a], {"rcond": rcond}


def faults_in_ties(libraries, random):
    """Equal values of a diagonal matrix owe nothing to rounding, so their vectors have LAPACK's order."""
    for n in ORDERS:
        a = random.integers(-2, 3, (40, n, 1)) * np.eye(n)
        for name in ("eigh", "eigh_upper", "svd", "qr"):
            if not all(map(np.array_equal, *(solve(lapack, name, a) for lapack in libraries))):
                yield f"{name} of diagonal matrices of order {n}"


def faults_in_long_sums(libraries, random):
    """Two constant columns leave a singular value of zero, which must stay below the cutoff of NumPy's pinv."""
    a = random.standard_normal((200, 150, 4))
    a[..., 0], a[..., 1] = 1, random.integers(2, 40, (len(a), 1))
    s = solve(libraries[0], "svd", a)[0]
    return ["a zero singular value is lifted"] * bool((s[:, -1] > 4.5 * np.finfo(s.dtype).eps * s[:, 0]).any())


def faults_in_reach(libraries, random):
    """Ordinary matrices stay in the lanes, which shows in a last bit that differs from the single solver's."""
    for generate in (gaussian_hermitian, c.wishart, thin_cloud, rank_one_short):
        a = np.array([generate(5, random, 0) for _ in range(100)])
        requests = {"eigh": {}, "svd": {}, "qr": {}, "pinv": {"rcond": 1e-4}}
        for name, options in requests.items():
            place = int(name in ("eigh", "svd"))  # that of the vectors
            ours, theirs = (solve(lapack, name, a, **options)[place].reshape(len(a), -1) for lapack in libraries)
            if (ours == theirs).all(axis=1).mean() > 0.5:
                yield f"{name} of {generate.__name__} leaves the lanes"


def main():
    libraries = [drivers.Lapack(path, sys.argv[3]) for path in sys.argv[1:3]]
    random = np.random.default_rng(int(sys.argv[4]) if sys.argv[4:] else 0)
    checks = (faults_in_ties, faults_in_long_sums, faults_in_reach)
    faults = [fault for check in checks for fault in check(libraries, random)]
    with np.errstate(all="ignore"):
        for names, name, inputs, options in problems(libraries[0], random):
            faults += compare(libraries, random, names, name, *inputs, **options)
    sys.exit("\n".join(faults) or 0)


if __name__ == "__main__":
    main()
