"""NumPy and SciPy from PyPI: their own linalg tests, and the OpenBLAS inside them."""

import ctypes
import re
import sys

import libqr
import numpy as np
import scipy.linalg.cython_lapack
from arrays import assert_close, stack_of
from programs import LINALG_SUITES, reported, run
from scripts import reached


def test_the_rest_of_lapack_calls_libqr_too():
    """dggqrf, which SciPy offers only to Cython, starts with dgeqrf."""
    capsule, api = ctypes.py_object(scipy.linalg.cython_lapack.__pyx_capi__["dggqrf"]), ctypes.pythonapi
    name = ctypes.PYFUNCTYPE(ctypes.c_char_p, ctypes.py_object)(("PyCapsule_GetName", api))(capsule)
    pointer_in = ctypes.PYFUNCTYPE(ctypes.c_void_p, ctypes.py_object, ctypes.c_char_p)(("PyCapsule_GetPointer", api))
    dggqrf = ctypes.CFUNCTYPE(None, *12 * [np.ctypeslib.ndpointer()])(pointer_in(capsule, name))
    a, n = stack_of((10, 10), "d"), np.array(10, np.int32)
    r, t, (tau_a, tau_b, work) = np.array(a, order="F"), np.eye(10), np.zeros((3, 10))
    with libqr.enabled():
        dggqrf(n, n, n, r, n, tau_a, t, n, tau_b, work, n, np.array(0, np.int32))
    assert "dgeqrf" in reached()
    assert_close(np.triu(r).T @ np.triu(r), a.T @ a)


def test_constrained_least_squares_reach_libqr():
    a = stack_of((30, 10), "d")
    with libqr.enabled():
        x = scipy.linalg.lapack.dgglse(a, a[:3], a.sum(axis=1), a[:3].sum(axis=1))[3]
    assert "dgglse" in reached()
    assert_close(x, np.ones(10))


def test_their_linalg_suites_pass(tmp_path):
    done = run(sys.executable, "-m", "libqr", "--report", *LINALG_SUITES, cwd=tmp_path, OPENBLAS_NUM_THREADS=1)
    assert int(re.search(r"(\d+) passed", done.stdout)[1]) > 8000
    assert set(reported(done)) >= {
        "dsyevd_64_",
        "zgesdd_64_",
        "dgelsd_64_",
        "ssyevr_",
        "cgges_",
        "zuncsd_",
        "qr_svd_batch_d",
    }


def test_numpys_tests_pass_on_libqr_linalg(tmp_path):
    (tmp_path / "swap.py").write_text(
        "import libqr.linalg, numpy\n"
        "for name in set(libqr.linalg.__all__) & set(numpy.linalg.__all__):\n"
        "    setattr(numpy.linalg, name, getattr(libqr.linalg, name))\n"
    )
    # One test left out is as in LINALG_SUITES. The other wants more digits of a float32 QR than LAPACK's sgeqrf has.
    chosen = "(eig or svd or pinv or lstsq or rank or qr or byteorder) and not (TestLstsq and rcond or but_economic)"
    suite = "-m", "pytest", "-q", "-p", "swap", "-k", chosen, "--pyargs", "numpy.linalg.tests.test_linalg"
    assert int(re.search(r"(\d+) passed", run(sys.executable, *suite, cwd=tmp_path).stdout)[1]) > 100
