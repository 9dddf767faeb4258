"""NumPy and SciPy from PyPI: their own linalg tests, and the OpenBLAS inside them."""

import re
import sys

import libqr
import numpy as np
import scipy.linalg
from arrays import assert_close, stack_of
from programs import LINALG_SUITES, reported, run
from scripts import reached


def test_the_rest_of_lapack_calls_libqr_too():
    a = stack_of((30, 10), "d")
    with libqr.enabled():
        x = scipy.linalg.lapack.dgglse(a, a[:3], a.sum(axis=1), a[:3].sum(axis=1))[3]
    assert "dgeqrf" in reached()
    assert_close(x, np.ones(10))


def test_their_linalg_suites_pass_with_batches(tmp_path):
    done = run(
        sys.executable, "-m", "libqr", "--batches", "--report", *LINALG_SUITES, cwd=tmp_path, OPENBLAS_NUM_THREADS=1
    )
    assert int(re.search(r"(\d+) passed", done.stdout)[1]) > 8000
    assert set(reported(done)) >= {"dsyevd_64_", "zgesdd_64_", "dgelsd_64_", "ssyevr_", "cgges_", "zuncsd_", "qr_svd_batch_d"}
