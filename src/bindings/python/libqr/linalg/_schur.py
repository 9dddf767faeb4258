"""Schur forms of matrices and pairs."""

import inspect
from collections.abc import Callable
from typing import Any, Literal, NamedTuple, overload

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from libqr._calls import Array, by_columns, readable, solve
from libqr.linalg._arguments import check_hints, choice, pair, square
from libqr.linalg._general import ratios

Output = Literal["real", "complex", "r", "c"]
Sort = Literal["lhp", "rhp", "iuc", "ouc"] | Callable[..., Any]


class SchurResult(NamedTuple):
    T: Array
    Z: Array


class SortedSchurResult(NamedTuple):
    T: Array
    Z: Array
    sdim: Array


class QZResult(NamedTuple):
    AA: Array
    BB: Array
    Q: Array
    Z: Array


class SortedQZResult(NamedTuple):
    AA: Array
    BB: Array
    alpha: Array
    beta: Array
    Q: Array
    Z: Array


def _as_output(function: str, a: Array, output: Output) -> Array:
    is_complex = choice(function, "output", output, ("real", "complex", "r", "c")) % 2
    return readable(a.astype(a.dtype.char.upper(), copy=False)) if is_complex else a


def _in_region(function: str, region: object, w: Array) -> Array:
    """An infinite eigenvalue is in neither half plane. As in SciPy, only `schur` counts the circle as inside."""
    real_part = np.where(np.isfinite(w), w.real, 0)
    regions = real_part < 0, real_part > 0, abs(w) <= 1 if function == "schur" else abs(w) < 1, abs(w) > 1
    return regions[choice(function, "sort", region, ("lhp", "rhp", "iuc", "ouc"))]


def _selected_by(sort: Callable[..., Any], a: Array, w: Array) -> Array:
    """SciPy gives a real matrix's eigenvalue in two parts, if the function takes two."""
    try:
        inspect.signature(sort).bind(0, 0)
        takes_parts = a.dtype.kind == "f"
    except (TypeError, ValueError):
        takes_parts = False
    return np.reshape([bool(sort(x.real, x.imag) if takes_parts else sort(x)) for x in w.flat], w.shape)


def _sort(function: str, *form: Array | None) -> None:
    try:
        solve(function, "schur_sort", form)
    except LinAlgError:
        raise LinAlgError(f"{function}: some eigenvalues are too close to be sorted stably") from None


@overload
def schur(a: ArrayLike, output: Output = ..., *, sort: None = ..., **hints: bool) -> SchurResult: ...
@overload
def schur(a: ArrayLike, output: Output = ..., *, sort: Sort, **hints: bool) -> SortedSchurResult: ...
def schur(
    a: ArrayLike, output: Output = "real", *, sort: Sort | None = None, **hints: bool
) -> SchurResult | SortedSchurResult:
    """T and a unitary Z with a = Z T Z^H, as `scipy.linalg.schur` gives them.

    T is upper triangular. For a real `a` it has a 2 x 2 block for each conjugate pair, unless `output` is "complex".

    `sort` puts some eigenvalues first, and adds their number to the result: those in the left or right half plane
    ("lhp", "rhp"), in or outside the unit circle ("iuc", "ouc"), or for which a function is true. It gets each
    eigenvalue, or for a real T its real and imaginary parts if it takes two arguments. A 2 x 2 block moves as a whole.
    """
    check_hints("schur", hints)
    a = _as_output("schur", square("schur", a), output)
    w, t, z = np.empty(a.shape[:-1], a.dtype.char.upper()), by_columns(a.shape, a.dtype), by_columns(a.shape, a.dtype)
    solve("schur", "schur", (a, w, t, z))
    if sort is None:
        return SchurResult(t, z)
    chosen = _selected_by(sort, a, w) if callable(sort) else _in_region("schur", sort, w)
    counts = np.empty(a.shape[:-2], np.intp)
    _sort("schur", t, None, None, chosen.astype(a.dtype.char.lower(), "C"), None, z, counts)
    return SortedSchurResult(t, z, counts[()])


def _qz(function: str, first: ArrayLike, second: ArrayLike, output: Output) -> SortedQZResult:
    a, b = pair(function, _as_output(function, square(function, first), output), second)
    alpha, beta = np.empty(a.shape[:-1], a.dtype.char.upper()), np.empty(a.shape[:-1], a.dtype.char.lower())
    s, t, q, z = (by_columns(a.shape, a.dtype) for _ in range(4))
    solve(function, "schur_pair", (a, b, alpha, beta, s, t, q, z))
    return SortedQZResult(s, t, alpha, beta, q, z)


def qz(A: ArrayLike, B: ArrayLike, output: Output = "real", **hints: bool) -> QZResult:
    """AA, BB and unitary Q and Z with A = Q AA Z^H and B = Q BB Z^H, as `scipy.linalg.qz` gives them.

    AA is shaped as the T of `schur`, and BB is upper triangular.
    """
    check_hints("qz", hints)
    s, t, _, _, q, z = _qz("qz", A, B, output)
    return QZResult(s, t, q, z)


def ordqz(A: ArrayLike, B: ArrayLike, sort: Sort = "lhp", output: Output = "real", **hints: bool) -> SortedQZResult:
    """`qz` with some eigenvalues alpha / beta first, as `scipy.linalg.ordqz` gives it.

    `sort` is a region, as for `schur`, or a function that gets the arrays alpha and beta and returns one of booleans.
    """
    check_hints("ordqz", hints)
    s, t, alpha, beta, q, z = _qz("ordqz", A, B, output)
    chosen = sort(alpha, beta) if callable(sort) else _in_region("ordqz", sort, ratios(alpha, beta))
    beta = np.broadcast_to(np.asarray(chosen, bool), beta.shape).astype(beta.dtype, "C")
    _sort("ordqz", s, t, alpha, beta, q, z, None)
    return SortedQZResult(s, t, alpha, beta.astype(s.dtype, copy=False), q, z)
