"""Arrays for results.

Windows's heap gives each large array fresh pages, and their faults take as long as solving a stack of small matrices.
So there the arrays come from the blocks that libqr keeps, unless the program has given NumPy an allocator of its own.
"""

import functools
import math
import sys
from collections.abc import Callable
from ctypes import POINTER, PYFUNCTYPE, c_char_p, c_void_p, cast, py_object, pythonapi
from typing import Any, Literal

import numpy as np
from numpy.typing import DTypeLike, NDArray

from libqr._native import library

_LARGE = 20_000
_SET_HANDLER, _DEFAULT_HANDLER = 304, 306  # their places in NumPy's C interface
_CAPSULE_NAME = b"mem_handler"


@functools.cache
def _handlers() -> tuple[Callable[[object], object], object, object]:
    """The function that sets a handler for this thread and returns the former one, NumPy's own, and ours."""
    pointer_in = PYFUNCTYPE(POINTER(c_void_p), py_object, c_char_p)(("PyCapsule_GetPointer", pythonapi))
    new_capsule = PYFUNCTYPE(py_object, c_void_p, c_char_p, c_void_p)(("PyCapsule_New", pythonapi))
    interface = pointer_in(np.empty.__self__._ARRAY_API, None)  # type: ignore[attr-defined]
    return (
        PYFUNCTYPE(py_object, py_object)(interface[_SET_HANDLER]),
        cast(interface[_DEFAULT_HANDLER], POINTER(py_object))[0],
        new_capsule(library().qr_bindings_array_allocator(), _CAPSULE_NAME, None),
    )


def in_kept_block(shape: tuple[int, ...], dtype: DTypeLike, order: Literal["C", "F"] = "C") -> NDArray[Any]:
    if math.prod(shape) < _LARGE:
        return np.empty(shape, dtype, order)
    set_handler, default, ours = _handlers()
    former = set_handler(ours)
    try:
        if former is not default:
            set_handler(former)
        return np.empty(shape, dtype, order)
    finally:
        set_handler(former)


new_result: Callable[..., NDArray[Any]] = in_kept_block if sys.platform == "win32" else np.empty
"""As `numpy.empty`."""
