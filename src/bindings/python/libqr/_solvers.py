"""The solvers that libqr.linalg and numpy.linalg share. Their arguments are checked and `readable` already.

`empty` makes each result matrix, and so chooses its layout.
"""

import numpy as np

from libqr._calls import Allocator, Array, solve
from libqr._results import new_result


def eigh(function: str, a: Array, is_upper: bool, empty: Allocator) -> tuple[Array, Array]:
    w, v = new_result(a.shape[:-1], a.dtype.char.lower()), empty(a.shape, a.dtype)
    solve(function, "eigh", (a, w, v), is_upper)
    return w, v


def eigvalsh(function: str, a: Array, is_upper: bool) -> Array:
    w = new_result(a.shape[:-1], a.dtype.char.lower())
    solve(function, "eigh", (a, w, None), is_upper)
    return w


def eig(function: str, a: Array, left: Array | None, right: Array | None) -> Array:
    """Fills the complex vectors that it is given."""
    w = new_result(a.shape[:-1], a.dtype.char.upper())
    solve(function, "eig", (a, w, left, right))
    return w


def singular_values_for(a: Array) -> Array:
    return new_result((*a.shape[:-2], min(a.shape[-2:])), a.dtype.char.lower())


def svdvals(function: str, a: Array, routine: str = "svd") -> Array:
    s = singular_values_for(a)
    solve(function, routine, (a, s, None, None))
    return s


def svd(function: str, a: Array, is_full: bool, empty: Allocator, routine: str = "svd") -> tuple[Array, Array, Array]:
    *stack, m, n = a.shape
    left, right = (m, n) if is_full else (min(m, n),) * 2
    u, s, vh = empty((*stack, m, left), a.dtype), singular_values_for(a), empty((*stack, right, n), a.dtype)
    solve(function, routine, (a, s, u, vh))
    return u, s, vh


def qr_factors_for(a: Array, mode: str, empty: Allocator) -> tuple[Array | None, Array]:
    *stack, m, n = a.shape
    k = m if mode == "complete" else min(m, n)
    return None if mode == "r" else empty((*stack, m, k), a.dtype), empty((*stack, k, n), a.dtype)


def pinv(function: str, a: Array, rcond: float, empty: Allocator) -> Array:
    x = empty((*a.shape[:-2], a.shape[-1], a.shape[-2]), a.dtype)
    solve(function, "pinv", (a, x), rcond)
    return x


def lstsq_cutoff(rcond: float) -> float:
    """LAPACK, and so NumPy, takes the unit roundoff for one that is out of range."""
    return rcond if 0 < rcond < 1 else 2.0**-53


def lstsq(function: str, a: Array, b: Array, rcond: float) -> tuple[Array, Array | None, Array, Array]:
    """The solutions, squared residuals, ranks and singular values. Only tall matrices have residuals."""
    *stack, m, n = a.shape
    x, s, ranks = new_result((*stack, n, b.shape[-1]), a.dtype), singular_values_for(a), np.empty(stack, np.intp)
    residuals = new_result((*stack, b.shape[-1]), s.dtype) if m > n else None
    solve(function, "lstsq", (a, b, x, s, ranks, residuals), rcond)
    return x, residuals, ranks, s
