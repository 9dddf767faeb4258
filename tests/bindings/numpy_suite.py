"""Runs NumPy's linear algebra tests under enable(), in this process, and fails unless they reach libqr.

Further arguments go to pytest, and may name other suites.
"""

import sys

import libqr
import pytest

libqr.enable()
chosen = ["-m", "not slow", "-k", "not (TestLstsq and rcond)", "--pyargs", "numpy.linalg"]
status = pytest.main(["-q", "-p", "no:cacheprovider", *chosen, *sys.argv[1:]])
report = libqr.report()
print(report)
if absent := {"dsyevd_64_", "zgesdd_64_", "dgeev_64_", "dgelsd_64_", "dgeqrf_64_"} - set(report.routines):
    sys.exit(f"These did not reach libqr: {absent}")
sys.exit(status)
