"""Random input, and comparison at the precision of a result."""

import numpy as np


def stack_of(shape, dtype):
    """The same whichever tests have run before."""
    random = np.random.default_rng(shape)
    a = 9 * random.standard_normal(shape)
    return (a + 9j * random.standard_normal(shape) if dtype in "FD" else a).astype(dtype)


def assert_close(x, y):
    assert abs(x - y).max() <= 200 * np.finfo(x.dtype).eps * max(1, abs(y).max())


def adjoint(a):
    return a.conj().swapaxes(-1, -2)
