"""Serves PyTorch's stacks on the CPU, by replacing the kernels of its operators.

Those lie below autograd, `vmap` and `torch.compile`, which therefore work as before. Results have the strides that
PyTorch gives them. Whatever is unusual or fails goes to the original kernel, and so raises PyTorch's own error.
"""

import contextlib
import functools
import math
import struct
import warnings
from collections.abc import Callable
from ctypes import c_char_p
from typing import Any

import torch
from torch import Tensor

from libqr._native import MOST_OPTIONS, CallStatus, library

_SUFFIXES = {torch.float32: "s", torch.float64: "d", torch.complex64: "c", torch.complex128: "z"}
# With fewer entries, a call from Python takes longer than PyTorch's own loop.
_LEAST_ENTRIES = 64


class _DeclinedError(Exception):
    """The original kernel is to take over."""


def _is_plain(x: Tensor) -> bool:
    return x.dtype in _SUFFIXES and x.is_cpu and not x.is_conj() and not x.is_neg() and x.data_ptr() != 0


def _readable(a: Tensor) -> Tensor:
    return a if a.is_contiguous() or a.mT.is_contiguous() else a.contiguous()


def _by_columns(a: Tensor, rows: int, cols: int, dtype: torch.dtype | None = None) -> Tensor:
    """New matrices for the stack of `a`."""
    stack = a.shape[:-2]
    steps = [math.prod(stack[axis + 1 :]) * rows * cols for axis in range(len(stack))]
    return a.new_empty_strided((*stack, rows, cols), (*steps, 1, rows), dtype=dtype)


def _values(a: Tensor, dtype: torch.dtype) -> Tensor:
    return a.new_empty((*a.shape[:-2], min(a.shape[-2:])), dtype=dtype)


@functools.cache
def _routine(name: str, dtype: torch.dtype) -> Any:
    routine = getattr(library(), f"qr_bindings_{name}_{_SUFFIXES[dtype]}")
    routine.restype, routine.argtypes = CallStatus, [c_char_p]
    return routine


def _solve(name: str, tensors: tuple[Any, ...], option: float = 0) -> None:
    """Calls a routine of native/stacks.h. The members of each tensor are evenly spaced."""
    stack = tensors[0].shape[:-2]
    depth, words = len(stack), []
    for x in tensors:
        if x is None:
            words += [0] * 6
            continue
        steps = [step * x.itemsize for step in x.stride()]
        spacing = min((step for length, step in zip(stack, steps, strict=False) if length > 1), default=0)
        words += [x.data_ptr(), *(*x.shape[depth:], 1, 1)[:2], *(*steps[depth:], 0, 0)[:2], spacing]
    options = (option,) * MOST_OPTIONS
    request = struct.pack(f"n{MOST_OPTIONS}d" + "P5n" * len(tensors), math.prod(stack), *options, *words)
    if _routine(name, tensors[0].dtype)(request).code:
        raise _DeclinedError


def _require(condition: bool) -> None:
    if not condition:
        raise _DeclinedError


def _eigh(a: Tensor, UPLO: str = "L", compute_v: bool = True) -> tuple[Tensor, Tensor]:
    n = a.shape[-1]
    _require(a.shape[-2] == n and UPLO in ("L", "U", "l", "u"))
    w, v = _values(a, a.dtype.to_real()), _by_columns(a, n, n) if compute_v else None
    _solve("eigh", (a, w, v), UPLO in "Uu")
    return w, a.new_empty(0) if v is None else v


def _svd(
    a: Tensor, full_matrices: bool = False, compute_uv: bool = True, *, driver: str | None = None
) -> tuple[Tensor, ...]:
    _require(driver is None)
    (m, n), s = a.shape[-2:], _values(a, a.dtype.to_real())
    if not compute_uv:
        _solve("svd", (a, s, None, None))
        return a.new_empty(0), s, a.new_empty(0)
    left, right = (m, n) if full_matrices else (min(m, n),) * 2
    u, vh = _by_columns(a, m, left), _by_columns(a, right, n)
    _solve("svd", (a, s, u, vh))
    return u, s, vh


def _qr(a: Tensor, mode: str = "reduced") -> tuple[Tensor, Tensor]:
    _require(mode in ("reduced", "complete", "r"))
    m, n = a.shape[-2:]
    k = m if mode == "complete" else min(m, n)
    q, r = None if mode == "r" else _by_columns(a, m, k), _by_columns(a, k, n)
    _solve("qr", (a, q, r))
    return a.new_empty(0) if q is None else q, r


def _eig(a: Tensor, wants_vectors: bool = True) -> Any:
    n = a.shape[-1]
    _require(a.shape[-2] == n)
    w = _values(a, a.dtype.to_complex())
    v = _by_columns(a, n, n, w.dtype) if wants_vectors else None
    _solve("eig", (a, w, None, v))
    return w if v is None else (w, v)


def _lstsq(a: Tensor, b: Tensor, rcond: float | None = None, *, driver: str | None = None) -> tuple[Tensor, ...]:
    """The drivers differ only on ill-conditioned matrices, which are left to the one that was asked for."""
    *stack, m, n = a.shape
    is_vector = b.shape == a.shape[:-1]
    sides = b.unsqueeze(-1) if is_vector else b
    _require(driver in (None, "gels", "gelsy", "gelsd", "gelss") and b.dtype == a.dtype and _is_plain(b))
    _require(sides.shape[:-1] == a.shape[:-1] and (rcond is None or 0 < rcond < 1))
    eps = torch.finfo(a.dtype).eps
    cutoff = max(2 * (eps * max(m, n) if rcond is None else rcond), math.sqrt(eps))
    x, ranks = _by_columns(a, max(m, n), sides.shape[-1])[..., :n, :], a.new_empty(stack, dtype=torch.int64)
    real = a.dtype.to_real()
    s = _values(a, real) if driver in ("gelsd", "gelss") else None
    residuals = a.new_empty((*stack, x.shape[-1]), dtype=real) if m > n and driver not in (None, "gelsy") else None
    _solve("lstsq", (a, _readable(sides), x, s, ranks, residuals), cutoff)
    is_doubtful = ranks < min(m, n)
    if is_doubtful.any():
        _require(driver != "gels")  # whose error names the member
        again = tuple(a.new_empty(0, dtype=dtype) for dtype in (a.dtype, real, torch.int64, real))
        torch.linalg.lstsq(a[is_doubtful], sides[is_doubtful], rcond, driver=driver, out=again)
        residuals = residuals if again[1].numel() else None
        for whole, part in zip((x, residuals, ranks, s), again, strict=True):
            if whole is not None:
                whole[is_doubtful] = part
    return (
        x.squeeze(-1) if is_vector else x,
        a.new_empty(0, dtype=real) if residuals is None else residuals,
        ranks.new_empty(0) if driver == "gels" else ranks,
        a.new_empty(0, dtype=real) if s is None else s,
    )


_SOLVERS: dict[str, Callable[..., Any]] = {
    "_linalg_eigh": _eigh,
    "_linalg_svd": _svd,
    "linalg_qr": _qr,
    "linalg_eig": _eig,
    "_linalg_eigvals": functools.partial(_eig, wants_vectors=False),
    "linalg_lstsq": _lstsq,
}


def _kernel(solver: Callable[..., Any], original: Any) -> Callable[..., Any]:
    def kernel(keys: Any, a: Tensor, *others: Any, **options: Any) -> Any:
        if a.dim() > 2 and a.numel() >= _LEAST_ENTRIES and _is_plain(a):
            with contextlib.suppress(_DeclinedError):
                return solver(_readable(a), *others, **options)
        return original.call_boxed(keys, a, *others, **options)

    # Where torch.compile leaves part of a program to run eagerly, it would compile the frames that this part enters.
    frames = torch._C._dynamo.eval_frame
    frames.set_code_exec_strategy(kernel.__code__, frames._FrameExecStrategy(*[frames._FrameAction.SKIP] * 2))
    return kernel


def serve(undo: contextlib.ExitStack) -> None:
    kernels = {
        name: _kernel(solver, torch.library.get_kernel(f"aten::{name}", "CPU")) for name, solver in _SOLVERS.items()
    }
    overrides = torch.library.Library("aten", "IMPL")
    undo.callback(overrides._destroy)
    with warnings.catch_warnings():
        warnings.filterwarnings("ignore", "(?s).*Overriding a previously registered kernel")
        for name, kernel in kernels.items():
            overrides.impl(name, kernel, "CPU", with_keyset=True)
