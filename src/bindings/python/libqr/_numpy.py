"""Serves numpy.linalg's stacks, and its large matrices, which NumPy would copy once more and on one thread.

numpy.linalg looks its inner functions up at each call, so replacing those leaves its checks and result types as they
are. `qr` and `pinv` do much of their work in Python, so they get new bodies, for any size. Either way the public
functions stay the same objects: programs import them by name, and other array libraries look their own up by them.

A problem that libqr refuses, as for a NaN, goes to NumPy's own code.
"""

import contextlib
import inspect
import sys
import types
from collections.abc import Callable
from typing import Any

import numpy as np

from libqr import _solvers
from libqr._batches import replace
from libqr._calls import Array, readable, solve
from libqr._results import new_result

# With so many entries, a stack or one matrix gains more than a call from Python costs.
_LONG_STACK, _LARGE = 64, 10_000
_LINALG = sys.modules.get("numpy.linalg._linalg") or sys.modules["numpy.linalg.linalg"]
_QRResult = getattr(_LINALG, "QRResult", lambda *both: both)  # from NumPy 1.25 on


def _square(a: Array) -> Array:
    """numpy.linalg has checked that, but a program may call an inner function itself."""
    if a.shape[-1] != a.shape[-2]:
        raise np.linalg.LinAlgError
    return a


def _eig(a: Array) -> tuple[Array, Array]:
    v = new_result(a.shape, "D")
    return _solvers.eig("eig", _square(a), None, v), v


def _lstsq(a: Array, b: Array, rcond: Any) -> Any:
    if a.ndim > 2 or np.ndim(b) != 2 or len(b) != len(a) or not isinstance(rcond, int | float) or np.isnan(rcond):
        raise np.linalg.LinAlgError
    x, residuals, rank, s = _solvers.lstsq("lstsq", a, readable(np.asarray(b, a.dtype)), _solvers.lstsq_cutoff(rcond))
    return x, np.full(x.shape[-1], np.nan) if residuals is None else residuals, np.intc(rank), s


# NumPy before 2.1 has an svd and an lstsq for each shape.
_INNER: dict[str, Callable[..., Any]] = {
    "eigh_lo": lambda a: _solvers.eigh("eigh", _square(a), False, new_result),
    "eigh_up": lambda a: _solvers.eigh("eigh", _square(a), True, new_result),
    "eigvalsh_lo": lambda a: _solvers.eigvalsh("eigvalsh", _square(a), False),
    "eigvalsh_up": lambda a: _solvers.eigvalsh("eigvalsh", _square(a), True),
    "eig": _eig,
    "eigvals": lambda a: _solvers.eig("eigvals", _square(a), None, None),
    **dict.fromkeys(("svd", "svd_m", "svd_n"), lambda a: _solvers.svdvals("svd", a)),
    **dict.fromkeys(("svd_s", "svd_m_s", "svd_n_s"), lambda a: _solvers.svd("svd", a, False, new_result)),
    **dict.fromkeys(("svd_f", "svd_m_f", "svd_n_f"), lambda a: _solvers.svd("svd", a, True, new_result)),
    **dict.fromkeys(("lstsq", "lstsq_m", "lstsq_n"), _lstsq),
}


def _stand_in(plain: np.ufunc, solver: Callable[..., Any]) -> Callable[..., Any]:
    """For a generalized ufunc, as numpy.linalg calls it."""

    def inner(a: Any, *others: Any, **options: Any) -> Any:
        if type(a) is np.ndarray and a.size >= (_LONG_STACK if a.ndim > 2 else _LARGE) and a.ndim >= 2:
            letter = options.get("signature", "?")[0]
            if letter in ("d", "D") and len(others) + 1 == plain.nin and options.keys() <= {"signature", "extobj"}:
                try:
                    return solver(readable(np.asarray(a, letter)), *others)
                except np.linalg.LinAlgError:
                    pass
        return plain(a, *others, **options)

    for name in ("__name__", "__doc__", "nargs", "nin", "nout", "ntypes", "signature", "types"):
        setattr(inner, name, getattr(plain, name))
    return inner


def _types_of(a: Any) -> tuple[str, str] | None:
    """The type that NumPy computes in and that of its results, for plain matrices."""
    if type(a) is not np.ndarray or a.ndim < 2 or a.size == 0:
        return None
    if a.dtype.kind in "biu":
        return "d", "d"
    return ("d" if a.dtype.kind == "f" else "D", a.dtype.char) if a.dtype.char in "fdFD" else None


def _qr(a: Any, mode: Any = "reduced") -> Any:
    if mode not in ("reduced", "complete", "r") or not (letters := _types_of(a)):
        return None
    a = readable(np.asarray(a, letters[0]))
    q, r = _solvers.qr_factors_for(a, mode, new_result)
    solve("qr", "qr", (a, q, r))
    r = r.astype(letters[1], copy=False)
    return r if q is None else _QRResult(q.astype(letters[1], copy=False), r)


def _pinv(a: Any, rcond: Any = None, hermitian: Any = False, **others: Any) -> Any:
    if hermitian or not (letters := _types_of(a)):
        return None
    if rcond is None:
        rcond = others.pop("rtol", 1e-15)
        rcond = max(a.shape[-2:]) * np.finfo(a.dtype).eps if rcond is None else rcond
    if others or not isinstance(rcond, float | np.floating) or not 0 < rcond < 1:
        return None
    x = _solvers.pinv("pinv", readable(np.asarray(a, letters[0])), float(rcond), new_result)
    return x.astype(letters[1], copy=False)


def _forward(*arguments: Any, **options: Any) -> Any:
    """A pattern of code, whose one global name is replaced."""
    return _qr(*arguments, **options)


def _give_new_body(undo: contextlib.ExitStack, function: Any, solver: Callable[..., Any]) -> None:
    """`solver` takes the same arguments, and returns None to decline."""
    plain = types.FunctionType(function.__code__, function.__globals__, function.__name__, function.__defaults__)
    plain.__kwdefaults__ = function.__kwdefaults__

    def body(*arguments: Any, **options: Any) -> Any:
        try:
            results = solver(*arguments, **options)
        except np.linalg.LinAlgError:
            results = None
        return plain(*arguments, **options) if results is None else results

    # A function keeps its globals, so the new code finds `body` there. It stays, for calls that have just begun.
    name = f"_libqr_{function.__name__}"
    function.__globals__[name] = body
    function.__signature__ = inspect.signature(function)
    undo.callback(delattr, function, "__signature__")
    replace(undo, function, "__code__", _forward.__code__.replace(co_names=(name,), co_name=function.__name__))


def serve(undo: contextlib.ExitStack) -> None:
    inner = sys.modules["numpy.linalg._umath_linalg"]
    for name, solver in _INNER.items():
        if hasattr(inner, name):
            replace(undo, inner, name, _stand_in(getattr(inner, name), solver))
    _give_new_body(undo, inspect.unwrap(_LINALG.qr), _qr)
    _give_new_body(undo, inspect.unwrap(_LINALG.pinv), _pinv)
