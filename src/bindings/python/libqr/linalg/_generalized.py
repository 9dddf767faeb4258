"""The generalized singular value decomposition of two matrices with as many columns."""

from typing import NamedTuple

import numpy as np
from numpy.typing import ArrayLike

from libqr._calls import Array, by_columns, solve
from libqr.linalg._arguments import check_hints, matched, numbers


class GSVDResult(NamedTuple):
    U: Array
    V: Array
    X: Array
    C: Array
    S: Array


def _pair(function: str, a: ArrayLike, b: ArrayLike) -> tuple[Array, Array]:
    return matched(function, numbers(function, "a", a, 2), numbers(function, "b", b, 2), "columns")


def _values(function: str, a: Array, b: Array, is_full: bool, *factors: Array | None) -> tuple[Array, Array, Array]:
    """The cosines and sines up to the largest rank in the stack, and the number of them that belong to `a` alone."""
    *stack, m, n = a.shape
    alpha, beta = (np.empty((*stack, min(m + b.shape[-2], n)), a.dtype.char.lower()) for _ in range(2))
    ranks, ranks_of_b = np.empty(stack, np.intp), np.empty(stack, np.intp)
    solve(function, "gsvd", (a, b, alpha, beta, *factors, ranks, ranks_of_b), is_full)
    rank = ranks.max(initial=0)
    return alpha[..., :rank], beta[..., :rank], ranks - ranks_of_b


def gsvd(a: ArrayLike, b: ArrayLike, full_matrices: bool = True, **hints: bool) -> GSVDResult:
    """U, V, X, C and S with a = U C X^H and b = V S X^H, as in Octave, for an m x n `a` and a p x n `b`.

    U and V are unitary, or without `full_matrices` have at most n orthonormal columns. X has as many independent
    columns as the rank of `a` and `b` together. C and S are real, and C^T C + S^T S = I. The diagonal of C descends,
    and S has one ascending diagonal that ends in its last column. In a stack, a lower rank leaves zero columns.
    """
    check_hints("gsvd", hints)
    a, b = _pair("gsvd", a, b)
    (*stack, m, n), p = a.shape, b.shape[-2]
    shapes = (min(m + p, n), n), *((rows, rows if full_matrices else min(rows, n)) for rows in (m, p)), (n, n)
    r, u, v, q = (by_columns((*stack, *shape), a.dtype) for shape in shapes)
    alpha, beta, shift = _values("gsvd", a, b, bool(full_matrices), r, u, v, q)
    columns = np.arange(alpha.shape[-1])
    c = alpha[..., None, :] * (np.arange(u.shape[-1])[:, None] == columns)
    s = beta[..., None, :] * (np.arange(v.shape[-1])[:, None] == columns - shift[..., None, None])
    return GSVDResult(u, v, q @ r[..., : len(columns), :].conj().swapaxes(-1, -2), c, s)


def gsvdvals(a: ArrayLike, b: ArrayLike, **hints: bool) -> Array:
    """The descending ratios of the columns of C to those of S in `gsvd`: for an invertible b, svdvals(a b^-1).

    A value is infinite where `b` has a null vector that `a` has not. In a stack, a lower rank leaves NaN.
    """
    check_hints("gsvdvals", hints)
    alpha, beta, _ = _values("gsvdvals", *_pair("gsvdvals", a, b), False, None, None, None, None)
    with np.errstate(all="ignore"):
        return alpha / beta
