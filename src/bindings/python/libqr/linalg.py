"""libqr's own functions, with the arguments and results of their namesakes in NumPy.

They need no `enable`. Each takes a matrix or a stack of shape (..., m, n) in any layout, leaves it unchanged, and
computes without the GIL. Single precision is computed in single precision; integers become float64. A NaN or an
infinity raises `numpy.linalg.LinAlgError`, which names the entry.
"""

from typing import Literal, NamedTuple, overload

import numpy as np
from numpy.linalg import LinAlgError
from numpy.typing import ArrayLike

from libqr import _solvers
from libqr._calls import Array, Call, by_columns, flattened, with_ld

__all__ = [
    "eig",
    "eigh",
    "eigvals",
    "eigvalsh",
    "lr_step",
    "lstsq",
    "qr",
    "qr_step",
    "roots",
    "schur",
    "svd",
]

Shift = Literal["none", "last", "wilkinson"]


class EigResult(NamedTuple):
    eigenvalues: Array
    eigenvectors: Array


class SchurResult(NamedTuple):
    T: Array
    Z: Array


class SVDResult(NamedTuple):
    U: Array
    S: Array
    Vh: Array


class QRResult(NamedTuple):
    Q: Array
    R: Array


class LstsqResult(NamedTuple):
    x: Array
    residuals: Array
    rank: Array
    s: Array


def _numbers(function: str, name: str, given: ArrayLike, dimensions: int) -> Array:
    try:
        a = np.asarray(given)
    except ValueError as error:
        raise ValueError(f"{function}: {name} is not an array: {error}") from None
    if a.dtype.kind not in "biu" and a.dtype.char not in "fdFD":
        raise TypeError(f"{function}: {name} has the type {a.dtype}, not float32, float64, complex or an integer")
    if a.ndim < dimensions:
        raise LinAlgError(f"{function}: {name} has the shape {a.shape}, with fewer dimensions than {dimensions}")
    return a.astype("d" if a.dtype.kind in "biu" else a.dtype.char, copy=False)


def _square(function: str, given: ArrayLike) -> Array:
    a = _numbers(function, "a", given, 2)
    if a.shape[-1] != a.shape[-2]:
        raise LinAlgError(f"{function}: a has the shape {a.shape}, whose matrices are not square")
    return a


def _choice(function: str, name: str, given: object, choices: tuple[str, ...]) -> int:
    if not isinstance(given, str) or given not in choices:
        raise ValueError(f"{function}: {name} must be one of {', '.join(map(repr, choices))}, not {given!r}")
    return choices.index(given)


def _is_upper(function: str, uplo: str) -> bool:
    return _choice(function, "UPLO", uplo.upper() if uplo in ("l", "u") else uplo, ("L", "U")) == 1


def _are_real(a: Array, values: Array) -> bool:
    return a.dtype.kind == "f" and not values.imag.any()


def eigh(a: ArrayLike, UPLO: Literal["L", "U", "l", "u"] = "L") -> EigResult:
    """The ascending eigenvalues of a Hermitian matrix, and its eigenvectors as columns.

    Only the triangle `UPLO` is read. A stack goes to the batch kernels, whose signs may differ from a single call's.
    """
    w, v = _solvers.eigh(_square("eigh", a), _is_upper("eigh", UPLO), True)
    assert v is not None
    return EigResult(w, v)


def eigvalsh(a: ArrayLike, UPLO: Literal["L", "U", "l", "u"] = "L") -> Array:
    """The eigenvalues of `eigh` alone."""
    return _solvers.eigh(_square("eigvalsh", a), _is_upper("eigvalsh", UPLO), False)[0]


def eig(a: ArrayLike) -> EigResult:
    """The eigenvalues of a general matrix, in no particular order, and its right eigenvectors as columns of length 1.

    They are real if `a` is, and all eigenvalues of the stack are too.
    """
    a = _square("eig", a)
    call, n = Call("eig", a.dtype, a.shape[:-2], a=a), a.shape[-1]
    w, v = call.values(n, call.complex), call.matrices(n, n, call.complex)
    call.each("eig", n, *with_ld(by_columns(a)), w, *with_ld(None), *with_ld(v))
    if _are_real(a, w):
        w, v = w.real.copy(), v.real.copy()
    return EigResult(call.stacked(w), call.by_rows(v))


def eigvals(a: ArrayLike) -> Array:
    """The eigenvalues of `eig` alone."""
    a = _square("eigvals", a)
    call, n = Call("eigvals", a.dtype, a.shape[:-2], a=a), a.shape[-1]
    w = call.values(n, call.complex)
    call.each("eig", n, *with_ld(by_columns(a)), w, *with_ld(None), *with_ld(None))
    return call.stacked(w.real.copy() if _are_real(a, w) else w)


def schur(a: ArrayLike, output: Literal["real", "complex"] = "real") -> SchurResult:
    """T and a unitary Z with a = Z T Z^H, as `scipy.linalg.schur` gives them.

    T is upper triangular. For a real `a` it has a 2 x 2 block for each conjugate pair, unless `output` is "complex".
    """
    a = _square("schur", a)
    if _choice("schur", "output", output, ("real", "complex")) == 1:
        a = a.astype(a.dtype.char.upper(), copy=False)
    call, n = Call("schur", a.dtype, a.shape[:-2], a=a), a.shape[-1]
    t, z = by_columns(a, copy=True), call.matrices(n, n)
    call.each("schur", n, *with_ld(t), call.values(n, call.complex), *with_ld(t), *with_ld(z))
    return SchurResult(call.by_rows(t), call.by_rows(z))


@overload
def svd(a: ArrayLike, full_matrices: bool = ..., compute_uv: Literal[True] = ...) -> SVDResult: ...
@overload
def svd(a: ArrayLike, full_matrices: bool, compute_uv: Literal[False]) -> Array: ...
@overload
def svd(a: ArrayLike, full_matrices: bool = ..., *, compute_uv: Literal[False]) -> Array: ...
@overload
def svd(a: ArrayLike, full_matrices: bool = ..., compute_uv: bool = ...) -> SVDResult | Array: ...
def svd(a: ArrayLike, full_matrices: bool = True, compute_uv: bool = True) -> SVDResult | Array:
    """U, the descending singular values S, and Vh with a = U diag(S) Vh; without `compute_uv`, S alone.

    With `full_matrices` U and Vh are square; otherwise they hold min(m, n) vectors. A stack goes to the batch kernels,
    whose signs may differ from a single call's.
    """
    u, s, vh = _solvers.svd(_numbers("svd", "a", a, 2), compute_uv, full_matrices)
    return s if u is None or vh is None else SVDResult(u, s, vh)


@overload
def qr(a: ArrayLike, mode: Literal["reduced", "complete"] = ...) -> QRResult: ...
@overload
def qr(a: ArrayLike, mode: Literal["r"]) -> Array: ...
def qr(a: ArrayLike, mode: Literal["reduced", "complete", "r"] = "reduced") -> QRResult | Array:
    """Q with orthonormal columns and an upper triangular R, with a = Q R.

    Q has min(m, n) columns, or m if `mode` is "complete". With "r", the result is R alone.
    """
    a = _numbers("qr", "a", a, 2)
    _choice("qr", "mode", mode, ("reduced", "complete", "r"))
    call = Call("qr", a.dtype, a.shape[:-2], a=a)
    q, r = _solvers.qr(call, by_columns(a), a.shape[-2] if mode == "complete" else min(a.shape[-2:]), mode != "r", True)
    assert r is not None
    return call.by_rows(r) if q is None else QRResult(call.by_rows(q), call.by_rows(r))


def _cutoff(rcond: float | None, default: float) -> float:
    try:
        cutoff = default if rcond is None else float(rcond)
    except (TypeError, ValueError):
        raise TypeError(f"lstsq: rcond must be a real number or None, not {rcond!r}") from None
    if np.isnan(cutoff):
        raise ValueError("lstsq: rcond is NaN")
    return cutoff


def lstsq(a: ArrayLike, b: ArrayLike, rcond: float | None = None) -> LstsqResult:
    """The shortest x that minimises |a x - b|, its squared residuals, and the rank and singular values of `a`.

    `b` is one vector of length m, or has the shape (..., m, k); stacks broadcast. Singular values up to `rcond` times
    the largest count as zero. By default it is eps max(m, n), and a negative one means eps. The residuals are empty
    unless m > n and every rank is n.
    """
    a, b = _numbers("lstsq", "a", a, 2), _numbers("lstsq", "b", b, 1)
    sides = b[:, None] if b.ndim == 1 else b
    (m, n), k = a.shape[-2:], sides.shape[-1]
    if sides.shape[-2] != m:
        raise LinAlgError(f"lstsq: b has {sides.shape[-2]} rows, and a has {m}")
    try:
        stack = np.broadcast_shapes(a.shape[:-2], sides.shape[:-2])
    except ValueError:
        raise LinAlgError(f"lstsq: the stacks of a, {a.shape[:-2]}, and of b, {b.shape[:-2]}, do not match") from None
    call = Call("lstsq", np.result_type(a, b), stack, a=a, b=b)
    cutoff = _cutoff(rcond, float(np.finfo(call.real).eps) * max(m, n))
    left, right = (np.broadcast_to(c.astype(call.dtype, copy=False), stack + c.shape[-2:]) for c in (a, sides))
    flat_x, s, ranks = call.matrices(n, k), call.values(min(m, n), call.real), call.values(1, np.intp)
    inputs = (*with_ld(by_columns(left)), *with_ld(by_columns(right)))
    call.each("lstsq", m, n, k, *inputs, *with_ld(flat_x), s, ranks, number=cutoff)
    x, residuals = call.by_rows(flat_x), np.empty((*stack, 0), call.real)
    if m > n and (ranks == n).all():
        residuals = (abs(left @ x - right) ** 2).sum(axis=-2)
    return LstsqResult(x[..., 0] if b.ndim == 1 else x, residuals, ranks.reshape(stack)[()], call.stacked(s))


def roots(p: ArrayLike) -> Array:
    """The roots of p[0] x^n + ... + p[n], in no particular order, as `numpy.roots` gives them.

    They are real if `p` is, and all roots are too. In a stack of shape (..., n + 1) every polynomial gets n roots, so
    a leading zero leaves an infinity at the end.
    """
    p = _numbers("roots", "p", p, 1)
    call = Call("roots", p.dtype, p.shape[:-1], p=p)
    if p.ndim == 1 and not p.any():
        return np.empty(0, p.dtype)
    if p.shape[-1] == 0:
        raise LinAlgError(f"roots: p has the shape {p.shape}, with no coefficients")
    found = call.values(p.shape[-1] - 1, call.complex)
    call.each("roots", p.shape[-1] - 1, flattened(p, 1), found, None)
    if p.ndim == 1:
        found = found[:, : len(p) - 1 - np.flatnonzero(p)[0]]
    return call.stacked(found.real.copy() if _are_real(p, found) else found)


def _step(function: str, given: ArrayLike, shift: Shift) -> Array:
    a = _square(function, given)
    code = _choice(function, "shift", shift, ("none", "last", "wilkinson"))
    call, stepped = Call(function, a.dtype, a.shape[:-2], a=a), by_columns(a, copy=True)
    call.each(function, a.shape[-1], *with_ld(stepped), code)
    return call.by_rows(stepped)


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
