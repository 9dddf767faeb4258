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
    assert {name: row.calls for name, row in report.routines.items()} == {"qr_svd_batch_d": 7, "qr_eig_batch_d": 1}
    assert report.routines["qr_svd_batch_d"].typical_size == (901, 802)
    assert report.seconds == pytest.approx(sum(row.seconds for row in report.routines.values()))
    assert 0 < report.share < 1
    assert re.search(r"^ +7 +[\d.]+  qr_svd_batch_d +[\d.]+%  svd +901 x 802$", repr(report), re.MULTILINE)
    assert f"{100 * report.share:.1f}% of the run's" in str(report)


@pytest.mark.parametrize(("rows", "cols"), [(65, 7), (2, 3)])
def test_a_stack_is_shown_as_it_was_given(rows, cols):
    libqr.linalg.svd(np.ones((1200, rows, cols)), compute_uv=False)
    (routine,) = libqr.report().routines.values()
    assert (routine.problem, routine.typical_count, routine.typical_size) == ("svd", 1200, (rows, cols))
    assert f"svd         1,200 of {rows} x {cols}\n" in libqr.report().text


def test_reset_starts_a_new_run():
    libqr.linalg.eig(np.eye(2))
    assert list(libqr.report(reset=True).routines) == ["qr_eig_batch_d"]
    report = libqr.report()
    assert (report.routines, report.share) == ({}, 0)
    assert "No routine of libqr was reached" in report.text and "enable() is not in force" in report.text


def test_counting_is_silent_and_leaves_the_trace_alone():
    script = "import libqr; libqr.linalg.eig([[1]]); assert libqr.report().routines"
    assert python(script).stderr == "" and traced(python(script, QR_VERBOSE=1)) == {"qr_eig_batch_d"}


def test_threadpoolctl_lists_limits_and_releases_libqr():
    pytest.importorskip("threadpoolctl", "3.2")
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


def test_limits_that_overlap_in_two_threads_leave_nothing_behind():
    pytest.importorskip("threadpoolctl", "3.2")
    script = """
        from concurrent.futures import ThreadPoolExecutor
        import libqr, numpy, threadpoolctl
        count = libqr._native.library().qr_get_num_threads
        ours = threadpoolctl.ThreadpoolController().select(internal_api="libqr")
        threads = ThreadPoolExecutor(1), ThreadPoolExecutor(1)
        limits = [thread.submit(ours.limit, limits=1).result() for thread in threads]
        assert [thread.submit(count).result() for thread in threads] == [1, 1]
        for thread, limit in zip(threads, limits):
            thread.submit(limit.restore_original_limits).result()
        assert [count(), *(thread.submit(count).result() for thread in threads)] == [3, 3, 3]
    """
    python(script, QR_NUM_THREADS=3)
