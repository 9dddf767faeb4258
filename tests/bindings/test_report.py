"""libqr.report(), and threadpoolctl's view of libqr."""

import re

import libqr
import numpy as np
import pytest
from arrays import stack_of
from programs import traced
from scripts import python


def test_calls_sizes_and_share():
    for shape in [(900, 800), (902, 804)] + [(1, 1)] * 5:
        libqr.linalg.svd(stack_of(shape, "d"), full_matrices=False)
    libqr.linalg.eig(np.eye(2))
    report = libqr.report()
    assert {name: row.calls for name, row in report.routines.items()} == {"qr_svd_d": 7, "qr_eig_d": 1}
    assert report.routines["qr_svd_d"].typical_size == (901, 802)
    assert report.seconds == pytest.approx(sum(row.seconds for row in report.routines.values()))
    assert 0 < report.share < 1
    assert re.search(r"^ +7 +[\d.]+  qr_svd_d +[\d.]+%  901 x 802$", repr(report), re.MULTILINE)
    assert f"{100 * report.share:.1f}% of the run's" in str(report)


def test_reset_starts_a_new_run():
    libqr.linalg.eig(np.eye(2))
    assert list(libqr.report(reset=True).routines) == ["qr_eig_d"]
    report = libqr.report()
    assert (report.routines, report.share) == ({}, 0)
    assert "No routine of libqr was reached" in report.text and "enable() is not in force" in report.text


def test_counting_is_silent_and_leaves_the_trace_alone():
    script = "import libqr; libqr.linalg.eig([[1]]); assert libqr.report().routines"
    assert python(script).stderr == "" and traced(python(script, QR_VERBOSE=1)) == {"qr_eig_d"}


def test_threadpoolctl_lists_limits_and_releases_libqr():
    script = """
        import libqr
        libqr.enable()
        import numpy
        from threadpoolctl import ThreadpoolController, threadpool_info, threadpool_limits

        def threads():
            (ours,) = (pool for pool in threadpool_info() if pool["internal_api"] == "libqr")
            assert ours["version"] == libqr.__version__
            return ours["num_threads"]

        usual = threads()
        with threadpool_limits(5, user_api="blas"):
            assert threads() == 5
            with ThreadpoolController().select(internal_api="libqr").limit(limits=1):
                assert threads() == 1
            assert threads() == 5
        assert threads() == usual
        with ThreadpoolController().select(internal_api="openblas").limit(limits=1):
            assert threads() == 1
    """
    python(script, OPENBLAS_NUM_THREADS=2)
