"""Batches change nothing about NumPy's results but their rounding."""

import inspect
import pickle
from functools import partial

import libqr
import numpy as np
import pytest
from arrays import adjoint, stack_of
from numpy.linalg import LinAlgError, eig, eigh, eigvals, eigvalsh, lstsq, pinv, qr, svd
from scripts import python, reached

every_type = pytest.mark.parametrize("dtype", "fdFDi")


def parts(results):
    return [np.asarray(x) for x in (results if isinstance(results, tuple) else [results])]


def compare(call, routine):
    """With each matrix solved alone, through LAPACK's interface."""
    with libqr.enabled(batches=False):
        alone = call()
    assert not any(name.startswith("qr_") for name in reached())
    with libqr.enabled():
        ours = call()
    assert any(name.startswith(routine) for name in reached()) and type(ours) is type(alone)
    for x, y in zip(parts(ours), parts(alone), strict=True):
        assert (x.shape, x.dtype, x.flags.c_contiguous) == (y.shape, y.dtype, y.flags.c_contiguous)
        np.testing.assert_allclose(
            x, y, rtol=0, atol=(1e-6 if x.dtype.char in "fF" else 1e-10) * np.nanmax(abs(y), initial=1)
        )


@every_type
@pytest.mark.parametrize("shape", [(70, 1, 1), (1137, 3, 3), (2, 5, 8, 8), (2, 45, 45), (110, 110)])
def test_eigenvalues(dtype, shape):
    a = stack_of(shape, dtype)
    for solve in (eigh, eigvalsh):
        compare(partial(solve, a), "qr_eigh_batch")
        compare(partial(solve, a, "U"), "qr_eigh_upper_batch")
    a = a + np.random.default_rng(0).random(shape) if dtype == "i" else a  # so that none is defective
    compare(partial(eig, a), "qr_eig_batch")
    compare(partial(eigvals, a), "qr_eig_batch")


@every_type
@pytest.mark.parametrize("shape", [(37, 3, 3), (19, 7, 2), (2, 9, 2, 7), (2, 50, 40), (300, 40), (40, 300)])
def test_factorisations(dtype, shape):
    a = stack_of(shape, dtype)
    for options in ({}, {"full_matrices": False}, {"compute_uv": False}):
        compare(partial(svd, a, **options), "qr_svd")
    for mode in ("reduced", "complete", "r"):
        compare(partial(qr, a, mode), "qr_qr_batch")
    compare(partial(qr, a, "raw"), "")
    compare(partial(pinv, a), "qr_pinv")
    compare(partial(pinv, a=a[None], rcond=0.3), "qr_pinv")
    compare(partial(pinv, a, np.full(shape[:-2], 0.3)), "qr_svd")


@every_type
@pytest.mark.parametrize("shape", [(600, 20), (20, 600)])
@pytest.mark.parametrize("rcond", [None, -1, 0.9, 2])
def test_a_large_fit(dtype, shape, rcond):
    for sides in ((), (3,)):
        compare(partial(lstsq, stack_of(shape, dtype), stack_of((shape[0], *sides), "f"), rcond), "qr_lstsq")


@pytest.mark.parametrize("shape", [(530_000, 8), (8, 530_000)])
def test_a_result_of_32_mib_lends_its_room_to_the_input(shape):
    a = stack_of(shape, "d")
    with libqr.enabled():
        (u, s, vh), inverse = svd(a, full_matrices=False), pinv(a)
    assert abs(u * s @ vh - a).max() < 1e-9 and np.allclose(inverse @ a if len(a) > 8 else a @ inverse, np.eye(8))


def test_small_single_matrices_and_empty_stacks_stay_with_numpy():
    with libqr.enabled():
        eigh(np.eye(3))
        assert eigh(np.empty((0, 3, 3)))[1].shape == qr(np.empty((0, 3, 3)))[0].shape == (0, 3, 3)
        assert reached() == {"dsyevd": 1} and libqr.status().batched[0] == "numpy"


def test_a_stack_with_nan_is_left_to_numpy():
    a = stack_of((40, 2, 2), "d")
    a[2] = np.nan
    compare(partial(eigvalsh, a), "dsyevd")
    compare(partial(qr, a), "dgeqrf")
    for solve in (svd, pinv):
        with libqr.enabled(), pytest.raises(LinAlgError, match="SVD did not converge"):
            solve(a)


def test_numpys_functions_stay_what_they_were():
    class Own(np.ndarray):
        pass

    before = [(function, inspect.signature(function), function.__doc__) for function in (qr, pinv)]
    a = stack_of((50, 3, 3), "d").view(Own)
    with libqr.enabled():
        assert before == [(f, inspect.signature(f), f.__doc__) for f in (np.linalg.qr, np.linalg.pinv)]
        assert pickle.loads(pickle.dumps(qr)) is qr
        assert type(qr(a)[0]) is type(pinv(a)) is type(eigh(a)[1]) is Own
        with pytest.raises(ValueError, match="Unrecognized mode"):
            qr(np.ones((2, 2, 2)), "thin")
        with pytest.raises(TypeError, match="float16 is unsupported"):
            pinv(np.ones((2, 2, 2), "e"))


def test_a_graded_matrix_keeps_its_small_values_in_a_stack():
    x, units = stack_of((40, 16, 8), "d"), np.logspace(0, -8, 8)
    inner = adjoint(x) @ x
    least = 1 / eigvalsh(np.linalg.inv(inner) / units / units[:, None])[:, -1]
    with libqr.enabled():
        np.testing.assert_allclose(eigvalsh(units[:, None] * inner * units)[:, 0], least, rtol=1e-10)


@pytest.mark.parametrize("first", ["numpy", "numpy.linalg", "libqr.linalg"])
def test_any_first_import_is_served(first):
    python(f"""
        import libqr
        libqr.enable()
        import {first}
        assert libqr.status().batched == ("numpy",) and not libqr.status().missed.get("numpy")
    """)


def test_a_host_that_cannot_be_served_is_named(tmp_path):
    (tmp_path / "torch.py").write_text("__version__ = '0.1'")
    script = """
        import libqr
        libqr.enable()
        import torch
        assert "version 0.1 solves its stacks one matrix at a time" in libqr.status().missed["torch"]
        libqr.disable()
        assert not libqr.status().missed
    """
    python(script, cwd=tmp_path)
