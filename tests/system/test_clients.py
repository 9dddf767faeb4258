"""Debian's NumPy and SciPy pass their own linalg suites on libqr, and Octave and R get right answers."""

import re
import sys

from programs import HERE, LINALG_SUITES, reported, run


def test_numpy_and_scipy_suites(build, tmp_path):
    suites = [sys.executable, "-B", *LINALG_SUITES]
    # libqr.so itself does the work; qr-run only counts.
    preloaded = ["env", f"LD_PRELOAD={build}/libqr.so"]
    done = run(build / "qr-run", "--report", *preloaded, *suites, cwd=tmp_path, OPENBLAS_NUM_THREADS=1)
    assert int(re.search(r"(\d+) passed", done.stdout)[1]) > 3900
    assert set(reported(done)) >= {"ssyevd_", "dgeev_", "cgesdd_", "zheevr_", "dgges_", "dtgsen_"}


def test_octave(build):
    done = run(build / "qr-run", "--report", "octave-cli", "--norc", "--no-history", HERE / "clients/linalg.m")
    generic = ("geevx", "geesx", "gesvd", "ggev", "gghrd", "hgeqz", "tgevc", "ggsvd3")
    assert set(reported(done)) >= {"dsyev_", "zheev_", "dsygv_", "zhegv_"} | {f"{p}{r}_" for p in "dz" for r in generic}


def test_r(build):
    done = run(build / "qr-run", "--report", "Rscript", "--vanilla", HERE / "clients/linalg.R")
    assert set(reported(done)) >= {"dsyevr_", "zheev_", "dgeev_", "zgeev_", "dgesdd_", "zgesdd_"}
