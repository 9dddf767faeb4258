"""Eigenvalues of Hermitian matrices and definite pairs."""
# ruff: noqa: PLR0913, PLR0917 - SciPy has so many options

from collections.abc import Sequence
from typing import Any, Literal, NamedTuple, overload

import numpy as np
from numpy.typing import ArrayLike

from libqr import _solvers
from libqr._calls import Array, by_columns, readable, solve
from libqr.linalg._arguments import check_hints, choice, integer, is_faster_whole, like, pair, real_number, square

Half = Literal["L", "U", "l", "u"]


class EighResult(NamedTuple):
    eigenvalues: Array
    eigenvectors: Array


class _Subset(NamedTuple):
    form: int
    by_index: Sequence[int] | None
    by_value: Sequence[float] | None


def _ends(function: str, subset: _Subset, n: int) -> tuple[float, float]:
    if subset.by_index is not None and subset.by_value is not None:
        raise ValueError(f"{function}: `subset_by_index` and `subset_by_value` can't be both set.")
    name, ends = (
        ("subset_by_index", subset.by_index) if subset.by_value is None else ("subset_by_value", subset.by_value)
    )
    if ends is None:
        return 0, n - 1
    if np.shape(ends) != (2,):
        raise ValueError(f"{function}: {name} must be two numbers, not {ends!r}")
    if subset.by_value is None:
        first = integer(function, f"{name}[0]", ends[0], 0, n - 1)
        return first, integer(function, f"{name}[1]", ends[1], first, n - 1)
    low, high = (real_number(function, name, end) for end in ends)
    if low >= high:
        raise ValueError(f"{function}: {name} must ascend, and is {ends!r}")
    return low, high


def _whole(function: str, a: Array, b: Array | None, is_upper: bool, wants_vectors: bool) -> tuple[Array, Array | None]:
    if b is None:
        if wants_vectors:
            return _solvers.eigh(function, a, is_upper, by_columns)
        return _solvers.eigvalsh(function, a, is_upper), None
    if is_upper:
        a, b = (readable(x.swapaxes(-1, -2).conj()) for x in (a, b))
    w, v = np.empty(a.shape[:-1], a.dtype.char.lower()), by_columns(a.shape, a.dtype) if wants_vectors else None
    solve(function, "eigh_pair", (a, b, w, v))
    return w, v


def _select(function: str, a: Array, b: Array | None, is_upper: bool, subset: _Subset, wants_vectors: bool) -> Any:
    *stack, n = a.shape[:-1]
    form, (low, high) = integer(function, "type", subset.form, 1, 3), _ends(function, subset, n)
    most = int(high - low) + 1 if subset.by_value is None else n
    if form == 1 and subset.by_value is None and is_faster_whole(most, n):
        (w, v), chosen = _whole(function, a, b, is_upper, wants_vectors), slice(int(low), int(high) + 1)
        return w[..., chosen].copy(), None if v is None else v[..., chosen].copy("K")
    w, counts = np.empty((*stack, n), a.dtype.char.lower()), np.empty(stack, np.intp)
    v = by_columns((*stack, n, most), a.dtype) if wants_vectors else None
    solve(function, "eigh_subset", (a, b, w, v, counts), is_upper, form, subset.by_value is not None, low, high)
    count = counts.min(initial=most)
    if count < counts.max(initial=0):
        raise ValueError(f"{function}: the matrices have from {count} to {counts.max()} eigenvalues in the interval")
    return w[..., :count].copy(), v if v is None or count == most else v[..., :count].copy("K")


def _solve(function: str, given: ArrayLike, b: Any, half: Any, subset: _Subset | None, wants_vectors: bool) -> Any:
    """The values, and the vectors or None."""
    if isinstance(b, str):  # NumPy's second argument
        b, half = None, b
    is_upper = half != "L" and choice(function, "UPLO", half.upper() if half in ("l", "u") else half, ("L", "U")) == 1
    a, b = (square(function, given), None) if b is None else pair(function, given, b)
    if subset:
        return _select(function, a, b, is_upper, subset, wants_vectors)
    return _whole(function, a, b, is_upper, wants_vectors)


@overload
def eigh(
    a: ArrayLike, b: ArrayLike | None = ..., UPLO: Half = ..., *, eigvals_only: Literal[False] = ..., **options: Any
) -> EighResult: ...
@overload
def eigh(
    a: ArrayLike, b: ArrayLike | None = ..., UPLO: Half = ..., *, eigvals_only: Literal[True], **options: Any
) -> Array: ...
def eigh(
    a: ArrayLike,
    b: ArrayLike | None = None,
    UPLO: Half = "L",
    *,
    lower: bool = True,
    eigvals_only: bool = False,
    type: int = 1,
    subset_by_index: Sequence[int] | None = None,
    subset_by_value: Sequence[float] | None = None,
    **hints: Any,
) -> EighResult | Array:
    """The ascending eigenvalues of a Hermitian matrix, and its eigenvectors as columns.

    With a positive definite `b`, the problem is a v = w b v; for `type` 2 it is a b v = w v, and for 3 b a v = w v.
    Only the lower triangles are read, or the upper ones if `UPLO` is "U" or `lower` is false. As in NumPy, `UPLO` may
    be the second argument.

    `subset_by_index=(first, last)` selects those eigenpairs, counted from 0, and `subset_by_value=(low, high)` those in
    (low, high], of which all matrices of a stack must have as many.
    """
    check_hints("eigh", hints)
    is_whole = type == 1 and subset_by_index is None and subset_by_value is None
    subset = None if is_whole else _Subset(type, subset_by_index, subset_by_value)
    w, v = _solve("eigh", a, b, UPLO if lower else "U", subset, not eigvals_only)
    return w if eigvals_only else EighResult(w, like(a, v))


def eigvalsh(
    a: ArrayLike,
    b: ArrayLike | None = None,
    UPLO: Half = "L",
    *,
    lower: bool = True,
    type: int = 1,
    subset_by_index: Sequence[int] | None = None,
    subset_by_value: Sequence[float] | None = None,
    **hints: bool,
) -> Array:
    """The eigenvalues of `eigh` alone."""
    check_hints("eigvalsh", hints)
    is_whole = type == 1 and subset_by_index is None and subset_by_value is None
    subset = None if is_whole else _Subset(type, subset_by_index, subset_by_value)
    w: Array = _solve("eigvalsh", a, b, UPLO if lower else "U", subset, False)[0]
    return w
