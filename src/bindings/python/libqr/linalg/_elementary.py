"""Polynomial roots, and single steps of the textbook algorithms."""

from typing import Literal

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from libqr._calls import Array, by_columns, solve
from libqr.linalg._arguments import are_real, check_finite, choice, numbers, square

Shift = Literal["none", "last", "wilkinson"]


def roots(p: ArrayLike) -> Array:
    """The roots of p[0] x^n + ... + p[n], in no particular order, as `numpy.roots` gives them.

    They are real if `p` is, and all roots are too. In a stack of shape (..., n + 1) every polynomial gets n roots, so
    a leading zero leaves an infinity at the end.
    """
    p = numbers("roots", "p", p, 1)
    if p.ndim == 1 and not p.any():
        return np.empty(0, p.dtype)
    if p.shape[-1] == 0:
        raise LinAlgError(f"roots: p has the shape {p.shape}, with no coefficients")
    found = np.empty((*p.shape[:-1], p.shape[-1] - 1), p.dtype.char.upper())
    try:
        solve("roots", "roots", (p.copy()[..., None], found))
    except LinAlgError as error:
        check_finite("roots", "p", p)
        raise LinAlgError(str(error).replace(": a", ": p", 1)) from None
    if p.ndim == 1:
        found = found[: len(p) - 1 - np.flatnonzero(p)[0]]
    return found.real.copy() if are_real(p, found) else found


def _step(function: str, given: ArrayLike, shift: Shift) -> Array:
    a = square(function, given)
    code = choice(function, "shift", shift, ("none", "last", "wilkinson"))
    stepped = by_columns(a.shape, a.dtype)
    stepped[...] = a
    try:
        solve(function, "step", (stepped,), function == "lr_step", code)
    except LinAlgError:
        check_finite(function, "a", a)
        raise
    return stepped


def qr_step(a: ArrayLike, shift: Shift = "none") -> Array:
    """One step of the textbook QR algorithm: R Q + s I, where a - s I = Q R.

    The shift s is 0, the last diagonal entry, or the eigenvalue of the last 2 x 2 block that is nearer to that entry
    (its real part, for a real `a`).
    """
    return _step("qr_step", a, shift)


def lr_step(a: ArrayLike, shift: Shift = "none") -> Array:
    """One step of Rutishauser's LR algorithm: R L + s I, where a - s I = L R without pivoting.

    The shifts are those of `qr_step`. A zero pivot raises `numpy.linalg.LinAlgError`.
    """
    return _step("lr_step", a, shift)
