"""Calling qr.h on stacks of NumPy arrays.

qr.h takes matrices by columns. Here such a stack is a contiguous array of shape (count, cols, rows).
"""

import math
from collections.abc import Callable
from ctypes import byref, c_double, c_ssize_t
from typing import Any

import numpy as np
from numpy.typing import DTypeLike, NDArray

from libqr._native import STACK_WORDS, library

Array = NDArray[Any]
Argument = int | Array | None

_SUFFIXES = {"f": "s", "d": "d", "F": "c", "D": "z"}
_NOT_FINITE, _NO_MEMORY = 2, 3
_Words = c_ssize_t * STACK_WORDS


def in_c_order(a: Array, *, copy: bool = False) -> Array:
    if a.ndim > 2 and 0 < a.shape[-1] * a.shape[-2] <= 16 and a.size > 1000 and a.swapaxes(-1, -2).flags.c_contiguous:
        *stack, rows, cols = a.shape
        result = np.empty(a.shape, a.dtype)
        library().qr_bindings_transpose(a.itemsize, math.prod(stack), rows, cols, a.ctypes.data, result.ctypes.data)
        return result
    return a.copy("C") if copy else np.require(a, requirements=("C", "A"))


def moved_to_c_order(a: Array) -> Array:
    """For a new stack that is in C's order, or by columns. It is used up, since fresh memory costs more than moving."""
    if a.flags.c_contiguous:
        return a
    *_, rows, cols = a.shape
    before = a.swapaxes(-1, -2).reshape(-1, cols, rows)
    after, step = before.reshape(-1, rows, cols), 1 + (1 << 16) // before[0].nbytes
    for first in range(0, len(before), step):
        after[first : first + step] = in_c_order(before[first : first + step].swapaxes(1, 2), copy=True)
    return after.reshape(a.shape)


def flattened(a: Array, dimensions: int = 2, *, copy: bool = False) -> Array:
    """Contiguous, with one axis for the whole stack before the last `dimensions`."""
    stack, member = a.shape[: a.ndim - dimensions], a.shape[a.ndim - dimensions :]
    return in_c_order(a, copy=copy).reshape(math.prod(stack), *member)


def by_columns(a: Array, *, copy: bool = False) -> Array:
    return flattened(a.swapaxes(-1, -2), copy=copy)


def with_ld(matrices: Array | None) -> tuple[Argument, int]:
    """A matrix argument and its leading dimension."""
    return matrices, 1 if matrices is None else max(1, matrices.shape[-1])


def _label(name: str, index: tuple[Any, ...]) -> str:
    return f"{name}[{', '.join(map(str, index))}]" if index else name


def _check_finite(function: str, name: str, a: Array) -> None:
    is_finite = np.isfinite(a)
    if not is_finite.all():
        index = np.unravel_index(is_finite.argmin(), a.shape)
        kind = "NaN" if np.isnan(a[index]) else "infinite"
        raise np.linalg.LinAlgError(f"{function}: {_label(name, index)} is {kind}")


class Call:
    """One function of libqr.linalg at work on a stack, whose shape its errors speak in."""

    def __init__(self, function: str, dtype: DTypeLike, stack: tuple[int, ...], **inputs: Array) -> None:
        self.function, self.stack, self.inputs = function, stack, inputs
        self.referenced: Callable[[Array], Array] = np.asarray  # zeroes the entries of an input that are not read
        self.is_transposed = False  # whether qr.h is given the transposes of the inputs
        self.count = math.prod(stack)
        self.dtype = np.dtype(dtype)
        self.real = np.dtype(self.dtype.char.lower())
        self.complex = np.dtype(self.dtype.char.upper())

    def values(self, length: int, dtype: DTypeLike) -> Array:
        return np.empty((self.count, length), dtype)

    def matrices(self, rows: int, cols: int, dtype: DTypeLike | None = None) -> Array:
        return np.empty((self.count, cols, rows), self.dtype if dtype is None else dtype)

    def stacked(self, flat: Array) -> Array:
        return flat.reshape(self.stack + flat.shape[1:])

    def by_rows(self, matrices: Array) -> Array:
        return self.stacked(matrices).swapaxes(-1, -2)

    def each(self, routine: str, *arguments: Argument, number: float = 0) -> None:
        """Calls qr_ROUTINE on each member of the stack. `number` is its real argument."""
        steps = [argument.strides[0] if isinstance(argument, np.ndarray) else 0 for argument in arguments]
        self._repeat(routine, self.count, arguments, steps, number)

    def batch(self, routine: str, *arguments: Argument) -> None:
        """Calls qr_ROUTINE_batch with the arguments between its `count` and its `codes`."""
        self._repeat(routine + "_batch", 1, (self.count, *arguments, None), [], 0)

    def _repeat(
        self, routine: str, count: int, arguments: tuple[Argument, ...], steps: list[int], number: float
    ) -> None:
        words = [argument.ctypes.data if isinstance(argument, np.ndarray) else argument or 0 for argument in arguments]
        function = getattr(library(), f"qr_bindings_call_{routine}_{_SUFFIXES[self.dtype.char]}")
        done = c_ssize_t(count)
        status = library().qr_bindings_repeat(
            function, byref(done), _Words(*words), _Words(*steps), byref(c_double(number)), self.is_transposed
        )
        if status.code == 0:
            return
        if status.code == _NOT_FINITE:
            for name, array in self.inputs.items():
                _check_finite(self.function, name, self.referenced(array))
        cause = status.message.decode().partition(": ")[2]
        if steps:
            cause = f"{_label(next(iter(self.inputs)), np.unravel_index(done.value, self.stack))}: {cause}"
        raise (MemoryError if status.code == _NO_MEMORY else np.linalg.LinAlgError)(f"{self.function}: {cause}")
