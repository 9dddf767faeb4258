"""The batched functions of qr/qr.h through ctypes, on NumPy's stacks."""

import ctypes

import numpy as np


class Status(ctypes.Structure):
    _fields_ = (("code", ctypes.c_int), ("message", ctypes.c_char * 124))


def layout_of(lapack, name, a, b=None):
    """The sizes after `count`, and the type and shape of each output."""
    (m, n), scalar, real = a.shape[1:], lapack.scalar, lapack.real
    k, nrhs = min(m, n), 0 if b is None else b.shape[-1]
    return {
        "eigh": ((n,), (real, n), (scalar, n, n)),
        "eigh_upper": ((n,), (real, n), (scalar, n, n)),
        "eigh_pair": ((n,), (real, n), (scalar, n, n)),
        "svd": ((m, n), (real, k), (scalar, m, k), (scalar, k, n)),
        "svd_full": ((m, n), (real, k), (scalar, m, m), (scalar, n, n)),
        "qr": ((m, n, k), (scalar, m, k), (scalar, k, n)),
        "reflectors": ((m, n), (scalar, m, n), (scalar, k)),
        "lstsq": ((m, n, nrhs), (scalar, n, nrhs), (real, k), (np.intp,)),
        "pinv": ((m, n), (scalar, n, m), (np.intp,)),
    }[name]


def arguments_of(stack):
    """All matrices are stored by rows."""
    steps = [-stack.shape[2], stack[0].size] if stack.ndim == 3 else stack.shape[1:]
    return [ctypes.c_void_p(stack.ctypes.data), *map(ctypes.c_ssize_t, steps)]


def solve(lapack, name, *given, rcond=None, values_only=False):
    """Returns the outputs, with NaN where nothing was written, and then the codes."""
    sizes, *shapes = layout_of(lapack, name, *given)
    count, inputs = len(given[0]), [np.ascontiguousarray(x, lapack.scalar) for x in given]
    outputs = [np.full((count, *shape), np.nan if shape else -1, kind) for kind, *shape in shapes]
    codes = np.full(count, -1, np.intc)
    arguments = [*map(ctypes.c_ssize_t, (count, *sizes)), *(x for each in inputs for x in arguments_of(each))]
    if rcond is not None:
        arguments.append(np.ctypeslib.as_ctypes_type(lapack.real)(rcond))
    for each in (*outputs, codes):
        arguments += [None, *arguments_of(each)[1:]] if values_only and each.ndim == 3 else arguments_of(each)
    function = getattr(lapack.library, f"qr_{name}_batch_{lapack.letter}")
    function.restype = Status
    function(*arguments)
    return *(x for x in outputs if x.ndim < 3 or not values_only), codes
