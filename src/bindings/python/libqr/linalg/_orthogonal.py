"""The QR factorisation."""

from typing import Any, Literal, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from libqr import _solvers
from libqr._calls import Array, by_columns, solve
from libqr.linalg._arguments import check_hints, choice, like, matrices

Shape = Literal["reduced", "economic", "complete", "full"]


class QRResult(NamedTuple):
    Q: Array
    R: Array


class PivotedQRResult(NamedTuple):
    Q: Array
    R: Array
    P: Array


@overload
def qr(a: ArrayLike, mode: Shape = ..., pivoting: Literal[False] = ..., **hints: bool) -> QRResult: ...
@overload
def qr(a: ArrayLike, mode: Shape = ..., *, pivoting: Literal[True], **hints: bool) -> PivotedQRResult: ...
@overload
def qr(a: ArrayLike, mode: Literal["r"], pivoting: Literal[False] = ..., **hints: bool) -> Array: ...
@overload
def qr(a: ArrayLike, mode: Shape | Literal["r", "raw"], pivoting: bool = ..., **hints: bool) -> Any: ...
def qr(a: ArrayLike, mode: Shape | Literal["r", "raw"] = "reduced", pivoting: bool = False, **hints: bool) -> Any:
    """Q with orthonormal columns and an upper triangular R, with a = Q R.

    Q has min(m, n) columns if `mode` is "reduced" or "economic", and m if it is "complete" or "full". With "r" there is
    no Q. With "raw" the result is NumPy's: the transpose of what LAPACK's geqrf leaves, and tau.

    With `pivoting`, the result ends with the order P of the columns: a[:, P] = Q R, and R's diagonal does not grow.
    """
    check_hints("qr", hints)
    x = matrices("qr", a)
    choice("qr", "mode", mode, ("reduced", "economic", "complete", "full", "r") + ("raw",) * (not pivoting))
    if mode == "raw":
        h, tau = by_columns(x.shape, x.dtype), np.empty((*x.shape[:-2], min(x.shape[-2:])), x.dtype)
        solve("qr", "reflectors", (x, h, tau))
        return like(a, h.swapaxes(-1, -2)), tau
    q, r = _solvers.qr_factors_for(x, "complete" if mode == "full" else mode, by_columns)
    if not pivoting:
        solve("qr", "qr", (x, q, r))
        return like(a, r) if q is None else QRResult(like(a, q), like(a, r))
    order = np.empty((*x.shape[:-2], x.shape[-1]), np.int64)
    order[...] = np.arange(x.shape[-1])  # as it stays if there are no rows
    solve("qr", "qr_pivoted", (x, q, r, order))
    return (like(a, r), order) if q is None else PivotedQRResult(like(a, q), like(a, r), order)
