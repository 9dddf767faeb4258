"""enable(batches=True) changes nothing about NumPy's results but their signs and rounding."""

import libqr
import numpy as np
import pytest
from arrays import adjoint, assert_close, stack_of
from numpy.linalg import eigh, eigvalsh, svd
from scripts import reached

TYPES = ["f", "d", "F", "D", "i"]


def both_ways(call, routine):
    plain = call()
    with libqr.enabled(batches=True):
        ours = call()
    assert any(name.startswith(routine) for name in reached()) and type(ours) is type(plain)
    for x, y in zip(*((ours, plain) if isinstance(plain, tuple) else ([ours], [plain])), strict=True):
        assert (type(x), x.shape, x.dtype) == (type(y), y.shape, y.dtype) and x.flags.c_contiguous
    return plain, ours


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("shape", [(1, 1, 1), (1137, 3, 3), (2, 5, 8, 8), (2, 45, 45)])
@pytest.mark.parametrize("uplo", "LU")
def test_eigh(dtype, shape, uplo):
    a = stack_of(shape, dtype)
    (values, _), (w, v) = both_ways(lambda: eigh(a, uplo), "qr_eigh_batch")
    assert_close(w, values)
    triangle = np.tril if uplo == "L" else np.triu
    assert_close(triangle(v * w[..., None, :] @ adjoint(v)), triangle(a - 1j * a.imag * np.eye(shape[-1])))
    assert_close(*both_ways(lambda: eigvalsh(a, uplo), "qr_eigh_batch"))


@pytest.mark.parametrize("dtype", TYPES)
@pytest.mark.parametrize("shape", [(37, 3, 3), (9, 7, 2), (2, 3, 2, 7), (2, 50, 40)])
@pytest.mark.parametrize("is_full", [False, True])
def test_svd(dtype, shape, is_full):
    a, k = stack_of(shape, dtype), min(shape[-2:])
    _, (u, s, vh) = both_ways(lambda: svd(a, is_full), "qr_svd_batch")
    assert_close(u[..., :k] * s[..., None, :] @ vh[..., :k, :], a)
    assert_close(adjoint(u) @ u, np.eye(u.shape[-1]))
    assert_close(vh @ adjoint(vh), np.eye(vh.shape[-2]))
    assert_close(*both_ways(lambda: svd(a, compute_uv=False), "qr_svd_batch"))


def test_only_stacks_go_there_and_only_if_asked():
    with libqr.enabled(batches=True):
        eigh(np.eye(3))
        assert eigh(np.empty((0, 3, 3)))[1].shape == (0, 3, 3)
        assert reached() == {"dsyevd": 1}
        libqr.enable()
        eigh(np.ones((4, 3, 3)))
        assert reached() == {"dsyevd": 4}


def test_a_stack_with_nan_is_left_to_numpy():
    a = stack_of((4, 2, 2), "d")
    a[2] = np.nan
    plain, ours = both_ways(lambda: eigvalsh(a), "dsyevd")
    assert np.isnan(ours[2]).all()
    assert_close(ours[[0, 1, 3]], plain[[0, 1, 3]])
    with libqr.enabled(batches=True), pytest.raises(np.linalg.LinAlgError, match="SVD did not converge"):
        svd(a)
