"""The distribution's NumPy and SciPy reach libqr by each route."""

import sys

import pytest
from programs import HERE, reported, run, traced

DRIVERS = {"dsyevd_", "zheevd_", "dsyevr_", "zheevr_", "dsygvd_", "zhegvd_", "dorcsd_", "zuncsd_"} | {
    f"{precision}{routine}_" for precision in "dz" for routine in ("geev", "gesdd", "gees", "ggev", "gges", "tgsen")
}
SCRIPT = HERE / "clients/linalg.py"


def test_under_qr_run(build):
    assert set(reported(run(build / "qr-run", "--report", sys.executable, SCRIPT))) >= DRIVERS


@pytest.mark.parametrize(("variable", "path"), [("LD_PRELOAD", "libqr.so"), ("LD_LIBRARY_PATH", "drop-in")])
def test_through_the_loader(build, variable, path):
    assert traced(run(sys.executable, SCRIPT, QR_VERBOSE=1, **{variable: build / path})) >= DRIVERS


def test_a_bad_argument_reaches_numpys_handler_and_raises(build):
    call = "import numpy, ctypes as c; c.PyDLL(None).dsterf_(c.byref(c.c_int(-1)), None, None, c.byref(c.c_int()))"
    done = run(build / "qr-run", sys.executable, "-c", call, status=1)
    assert "ValueError: On entry to DSTERF parameter number 1" in done.stderr
