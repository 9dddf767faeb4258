"""Singular values and vectors."""

from typing import Any, Literal, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from libqr import _solvers
from libqr._calls import Array, by_columns, readable, solve
from libqr.linalg._arguments import check_hints, in_double, integer, is_faster_whole, like, matrices, numbers, square


class SVDResult(NamedTuple):
    U: Array
    S: Array
    Vh: Array


def _largest(function: str, a: Array, k: int) -> tuple[Array, Array, Array]:
    *stack, m, n = a.shape
    k = integer(function, "k", k, 0, min(m, n))
    if is_faster_whole(k, min(m, n)):
        u, s, vh = _solvers.svd(function, a, False, by_columns)
        return u[..., :k].copy("K"), s[..., :k].copy(), vh[..., :k, :].copy("K")
    u, s, vh = by_columns((*stack, m, k), a.dtype), _solvers.singular_values_for(a), by_columns((*stack, k, n), a.dtype)
    if k > 0:
        solve(function, "svd_subset", (a, s, u, vh), k)
    return u, s[..., :k].copy(), vh


def _from_eigenpairs(function: str, given: ArrayLike, k: int | None, wants_vectors: bool) -> tuple[Any, Array, Any]:
    a = square(function, given)
    k = a.shape[-1] if k is None else integer(function, "k", k, 0, a.shape[-1])
    if not wants_vectors:
        return None, -np.sort(-abs(_solvers.eigvalsh(function, a, False)))[..., :k], None
    w, v = _solvers.eigh(function, a, False, by_columns)
    order = np.argsort(abs(w))[..., ::-1][..., :k]
    w, u = np.take_along_axis(w, order, -1), np.take_along_axis(v, order[..., None, :], -1)
    return u, abs(w), (u * np.copysign(1, w)[..., None, :]).conj().swapaxes(-1, -2)


def _from_lower_triangle(a: Array) -> Array:
    below = np.tril(a, -1)
    whole: Array = below + below.conj().swapaxes(-1, -2) + np.triu(np.tril(a)).real
    return readable(whole)


def _accurately(function: str, a: Array, k: int | None, is_full: bool, wants_vectors: bool) -> tuple[Any, Array, Any]:
    first = slice(None if k is None else integer(function, "k", k, 0, min(a.shape[-2:])))
    if not wants_vectors:
        return None, _solvers.svdvals(function, a, "svd_accurate")[..., first], None
    u, s, vh = _solvers.svd(function, a, is_full, by_columns, "svd_accurate")
    return u[..., first], s[..., first], vh[..., first, :]


def values(function: str, a: ArrayLike, is_hermitian: bool, k: int | None) -> Array:
    if is_hermitian:
        return _from_eigenpairs(function, a, k, False)[1]
    s = _solvers.svdvals(function, matrices(function, a))  # a few would cost nearly as much
    return s if k is None else s[..., : integer(function, "k", k, 0, s.shape[-1])]


def triplets(
    function: str, a: ArrayLike, is_full: bool, is_hermitian: bool, k: int | None
) -> tuple[Array, Array, Array]:
    if is_hermitian:
        return _from_eigenpairs(function, a, k, True)
    a = matrices(function, a)
    return _solvers.svd(function, a, is_full, by_columns) if k is None else _largest(function, a, k)


@overload
def svd(
    a: ArrayLike, full_matrices: bool = ..., compute_uv: Literal[True] = ..., hermitian: bool = ..., **options: Any
) -> SVDResult: ...
@overload
def svd(
    a: ArrayLike, full_matrices: bool, compute_uv: Literal[False], hermitian: bool = ..., **options: Any
) -> Array: ...
@overload
def svd(a: ArrayLike, full_matrices: bool = ..., *, compute_uv: Literal[False], **options: Any) -> Array: ...
@overload
def svd(
    a: ArrayLike, full_matrices: bool = ..., compute_uv: bool = ..., hermitian: bool = ..., **options: Any
) -> SVDResult | Array: ...
def svd(  # noqa: PLR0913
    a: ArrayLike,
    full_matrices: bool = True,
    compute_uv: bool = True,
    hermitian: bool = False,
    *,
    k: int | None = None,
    accurate: bool = False,
    **hints: Any,
) -> SVDResult | Array:
    """U, the descending singular values S, and Vh with a = U diag(S) Vh; without `compute_uv`, S alone.

    With `full_matrices` U and Vh are square; otherwise they hold min(m, n) vectors. With `k`, only the k largest
    triplets are found, as accurately. A `hermitian` matrix is solved by `eigh`, from its lower triangle.

    Each value is found to a rounding error of the largest. With `accurate`, small values keep their own digits if `a`
    is a well-conditioned matrix with scaled rows or columns. That is Jacobi's method, which finds all triplets.
    """
    check_hints("svd", hints)
    if accurate:
        whole = _from_lower_triangle(square("svd", a)) if hermitian else matrices("svd", a)
        u, s, vh = _accurately("svd", whole, k, full_matrices, compute_uv)
        return SVDResult(like(a, u), s, like(a, vh)) if compute_uv else s
    if not compute_uv:
        return values("svd", a, hermitian, k)
    u, s, vh = triplets("svd", a, full_matrices, hermitian, k)
    return SVDResult(like(a, u), s, like(a, vh))


def svdvals(a: ArrayLike, *, k: int | None = None, accurate: bool = False, **hints: bool) -> Array:
    """The singular values of `svd` alone."""
    check_hints("svdvals", hints)
    if accurate:
        return _accurately("svdvals", matrices("svdvals", a), k, False, False)[1]
    return values("svdvals", a, False, k)


def matrix_rank(
    A: ArrayLike, tol: ArrayLike | None = None, hermitian: bool = False, *, rtol: ArrayLike | None = None
) -> Any:
    """The number of singular values above `tol`, or above `rtol` times the largest. By default rtol is eps max(m, n).

    They are found in double precision, as in NumPy.
    """
    if tol is not None and rtol is not None:
        raise ValueError("matrix_rank: `tol` and `rtol` can't be both set.")
    a = numbers("matrix_rank", "a", A, 0)
    if a.ndim < 2:
        return int(a.any())
    s = values("matrix_rank", in_double(a), hermitian, None)
    if tol is not None:
        return (s > np.asarray(tol)[..., None]).sum(axis=-1)
    ratio = max(a.shape[-2:]) * np.finfo(a.dtype).eps if rtol is None else np.asarray(rtol)[..., None]
    return (s > ratio * s[..., :1]).sum(axis=-1)
