"""Least squares and the pseudo-inverse."""

from typing import Any, NamedTuple

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from libqr import _solvers
from libqr._calls import Array, by_columns, readable
from libqr.linalg._arguments import check_finite, check_hints, in_double, like, matched, numbers, real_number
from libqr.linalg._singular import triplets

_SINGLE_EPS, _DOUBLE_EPS = 2.0**-23, 2.0**-52
_NOT_GIVEN: Any = object()


class LstsqResult(NamedTuple):
    x: Array
    residuals: Array
    rank: Array
    s: Array


def _resolving(a: Array, cutoff: float) -> Array:
    """In a precision whose rounding errors do not count as singular values above the cutoff."""
    return in_double(a) if a.dtype.char in "fF" and cutoff < _SINGLE_EPS * max(a.shape[-2:]) else a


def lstsq(
    a: ArrayLike, b: ArrayLike, rcond: float | None = None, *, cond: float | None = None, **hints: bool
) -> LstsqResult:
    """The shortest x that minimises |a x - b|, its squared residuals, and the rank and singular values of `a`.

    `b` is one vector of length m, or has the shape (..., m, k). Residuals come only if m > n and all ranks are n.

    Singular values up to `rcond`, or SciPy's `cond`, times the largest count as zero. As in NumPy, it is max(m, n)
    times the eps of float64 by default, and half that eps if it is not between 0 and 1. Single precision cannot resolve
    so small a cutoff, so it is then computed in double.
    """
    check_hints("lstsq", hints)
    left, given = numbers("lstsq", "a", a, 2), numbers("lstsq", "b", b, 1)
    left, right = matched("lstsq", left, given[:, None] if given.ndim == 1 else given)
    if rcond is not None and cond is not None:
        raise ValueError("lstsq: `cond` and `rcond` can't be both set.")
    rcond = cond if rcond is None else rcond
    cutoff = (
        _DOUBLE_EPS * max(left.shape[-2:])
        if rcond is None
        else _solvers.lstsq_cutoff(real_number("lstsq", "rcond", rcond))
    )
    letter, working = left.dtype.char, _resolving(left, cutoff)
    if working is not left:
        left, right = matched("lstsq", working, right)
    try:
        x, residuals, ranks, s = _solvers.lstsq("lstsq", left, right, cutoff)
    except LinAlgError:
        check_finite("lstsq", "b", given)
        raise
    rank, n = ranks[()], left.shape[-1]
    if residuals is None or (ranks.min(initial=n) if ranks.ndim else rank) < n:
        residuals = np.empty((*ranks.shape, 0), s.dtype)
    if x.dtype.char != letter:
        x, residuals, s = x.astype(letter), residuals.astype(letter.lower()), s.astype(letter.lower())
    return LstsqResult(like(b, x[..., 0] if given.ndim == 1 else x), like(b, residuals), rank, s)


def pinv(
    a: ArrayLike,
    rcond: ArrayLike | None = None,
    hermitian: bool = False,
    *,
    rtol: ArrayLike | None = _NOT_GIVEN,
    **hints: bool,
) -> Array:
    """The pseudo-inverse. Singular values up to `rcond`, or `rtol`, times the largest count as zero.

    As in NumPy, that is 1e-15 by default and eps max(m, n) for `rtol=None`, and may differ from matrix to matrix. The
    precision is chosen as for `lstsq`. A `hermitian` matrix is solved by `eigh`, from its lower triangle.
    """
    check_hints("pinv", hints)
    given = numbers("pinv", "a", a, 2)
    if rcond is not None and rtol is not _NOT_GIVEN:
        raise ValueError("pinv: `rtol` and `rcond` can't be both set.")
    if rcond is None:
        rcond = (
            1e-15 if rtol is _NOT_GIVEN else max(given.shape[-2:]) * np.finfo(given.dtype).eps if rtol is None else rtol
        )
    cutoffs = np.asarray(rcond, float)
    least = real_number("pinv", "rcond", cutoffs.min(initial=1) if cutoffs.ndim else cutoffs)
    working = _resolving(given, least)
    if not hermitian and cutoffs.ndim == 0 and 0 < least < 1:
        x = _solvers.pinv("pinv", readable(working), least, by_columns)
    else:
        u, s, vh = triplets("pinv", working, False, hermitian, None)
        is_kept = s > np.maximum(cutoffs[..., None], 0) * s[..., :1]
        inverses = np.divide(1, s, out=np.zeros(is_kept.shape, s.dtype), where=is_kept)
        x = (u * inverses[..., None, :] @ vh).conj().swapaxes(-1, -2)
    return like(a, x.astype(given.dtype, copy=False))
