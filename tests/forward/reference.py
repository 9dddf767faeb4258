"""Eigenpairs to more than double precision, in every component, by residual inverse iteration.

The residual of (A - lambda B) x is formed in long double. The correction comes from one LU factorisation in double,
near the eigenvalue and equilibrated, so that graded matrices keep their small components.

Neumaier, Residual inverse iteration for the nonlinear eigenvalue problem (1985).
"""

import warnings
from dataclasses import dataclass

import numpy as np
from scipy.linalg import lu_factor, lu_solve

STEPS = 9
OFFSET = 1e-10  # of the factored shift, which keeps the matrix from being singular


@dataclass
class Eigenpair:
    value: complex
    vector: np.ndarray
    earlier: tuple  # the iterate before, whose distance shows how far this one can be trusted


def widened(x):
    return x.astype(np.clongdouble if np.iscomplexobj(x) else np.longdouble)


def solver_near(a, b, shift):
    sizes, rows, columns = abs(a) + abs(shift * b), np.ones(len(a)), np.ones(len(a))
    for _ in range(4):
        scaled = sizes * rows[:, None] * columns
        rows, columns = rows / np.sqrt(scaled.max(axis=1)), columns / np.sqrt(scaled.max(axis=0))
    with warnings.catch_warnings():
        warnings.simplefilter("ignore")
        factors = lu_factor((a - shift * b) * rows[:, None] * columns, check_finite=False)

    def solve(x, adjoint=False):
        inner, outer = (columns, rows) if adjoint else (rows, columns)
        x = inner * x
        size = abs(x).max() or 1
        return size * outer * lu_solve(factors, (x / size).astype(factors[0].dtype), 2 * adjoint, check_finite=False)

    return solve


def eigenpair_near(wide_a, wide_b, guess):
    """`wide_b` may be None for the identity. Returns None if the iteration does not settle."""
    n, narrow = len(wide_a), complex if np.iscomplexobj(wide_a) else float
    guess = guess.real if guess.imag == 0 else guess
    b = np.eye(n) if wide_b is None else wide_b.astype(narrow)
    solve = solver_near(wide_a.astype(narrow), b, guess * (1 + OFFSET))
    x = y = widened(np.random.default_rng(0).standard_normal(n))
    for _ in range(2):
        x, y = solve(b @ x), solve(b.conj().T @ y, adjoint=True)
        x, y = x / abs(x).max(), y / abs(y).max()
    value, place = guess, abs(x).argmax()
    for _ in range(STEPS):
        earlier, ax, bx = (value, x), wide_a @ x, x if wide_b is None else wide_b @ x
        value = (y.conj() @ ax) / (y.conj() @ bx)
        x = x - solve(ax - value * bx)
        x = x / x[place]
    is_settled = abs(value - earlier[0]) < 1e-6 * abs(value) and np.isfinite(x).all()
    return Eigenpair(value, x, earlier) if is_settled else None


def singular_pair_near(wide_a, guess):
    """The vector is that on the shorter side. A very long matrix goes by its Gram matrix, which suits only one that
    is far from singular."""
    wide_a = wide_a if wide_a.shape[0] >= wide_a.shape[1] else wide_a.conj().T
    m, n = wide_a.shape
    if m > 10 * n:
        gram = np.array([[(x.conj() * y).sum() for y in wide_a.T] for x in wide_a.T])
        pair = eigenpair_near(gram, None, guess**2)
        return pair and Eigenpair(np.sqrt(pair.value), pair.vector, (np.sqrt(pair.earlier[0]), pair.earlier[1]))
    pair = eigenpair_near(np.block([[np.zeros((n, n)), wide_a.conj().T], [wide_a, np.zeros((m, m))]]), None, guess)
    return pair and Eigenpair(pair.value, pair.vector[:n], (pair.earlier[0], pair.earlier[1][:n]))


def errors_of(pair, value, vector, least_component):
    """The relative error of the value, that of the vector, and the worst of its components. A component is measured
    against its neighbours too, since one may be small by accident."""
    of_value = abs(value - pair.value) / abs(pair.value)
    if vector is None:
        return of_value, np.nan, np.nan
    true = pair.vector / abs(pair.vector).max()
    place = abs(true).argmax()
    difference = abs(widened(vector) * (true[place] / vector[place]) - true)
    padded = np.pad(abs(true), 1)
    envelope = np.maximum.reduce([padded[:-2], padded[1:-1], padded[2:]])
    counted = envelope > least_component
    return of_value, difference.max(), (difference[counted] / envelope[counted]).max()
