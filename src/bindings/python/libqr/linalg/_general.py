"""Eigenvalues of general matrices and pairs."""

from typing import Any, NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from libqr import _solvers
from libqr._calls import Array, by_columns, solve
from libqr.linalg._arguments import are_real, check_hints, like, pair, square


class EigResult(NamedTuple):
    eigenvalues: Array
    eigenvectors: Array


def ratios(alpha: Array, beta: Array) -> Array:
    """The eigenvalues of a pair: infinite where beta = 0, and NaN where alpha = 0 too."""
    w: Array = np.where(alpha == 0, alpha.dtype.type(np.nan), alpha.dtype.type(np.inf))
    with np.errstate(over="ignore"):
        np.divide(alpha.real, beta, out=w.real, where=beta != 0)
        np.divide(alpha.imag, beta, out=w.imag, where=beta != 0)
    return w


def _solve(
    function: str, given: ArrayLike, second: ArrayLike | None, sides: tuple[bool, bool], is_homogeneous: bool
) -> list[Array]:
    """The values, and then the vectors on those of the two sides that are wanted."""
    a, b = (square(function, given), None) if second is None else pair(function, given, second)
    letter = a.dtype.char.upper()
    left, right = by_columns(a.shape, letter) if sides[0] else None, by_columns(a.shape, letter) if sides[1] else None
    if b is None:
        w = _solvers.eig(function, a, left, right)
        is_real = are_real(a, w)
        if is_homogeneous:
            w = np.stack([w, np.ones_like(w)], -2)
        elif is_real:
            w = w.real.copy()
    else:
        alpha, beta = np.empty(a.shape[:-1], letter), np.empty(a.shape[:-1], letter.lower())
        solve(function, "eig_pair", (a, b, alpha, beta, left, right))
        is_real = are_real(a, alpha)
        w = np.stack([alpha, beta], -2) if is_homogeneous else ratios(alpha, beta)
    return [w] + [like(given, v.real.copy("K") if is_real else v) for v in (left, right) if v is not None]


def eig(
    a: ArrayLike,
    b: ArrayLike | None = None,
    left: bool = False,
    right: bool = True,
    *,
    homogeneous_eigvals: bool = False,
    **hints: bool,
) -> Any:
    """The eigenvalues of a general matrix, in no particular order, and its eigenvectors as columns of length 1.

    With `b`, the problem is a v = w b v. The `left` vectors come before the `right` ones, and without either the result
    is w alone. With `homogeneous_eigvals`, w has two rows, whose ratios are the eigenvalues.

    If the input is real and so are all eigenvalues of the stack, the vectors are real. So are the values of a matrix,
    as in NumPy, but not those of a pair, as in SciPy.
    """
    check_hints("eig", hints)
    results = _solve("eig", a, b, (left, right), homogeneous_eigvals)
    return results[0] if len(results) == 1 else EigResult(*results) if len(results) == 2 else tuple(results)


def eigvals(a: ArrayLike, b: ArrayLike | None = None, *, homogeneous_eigvals: bool = False, **hints: bool) -> Array:
    """The eigenvalues of `eig` alone."""
    check_hints("eigvals", hints)
    return _solve("eigvals", a, b, (False, False), homogeneous_eigvals)[0]
