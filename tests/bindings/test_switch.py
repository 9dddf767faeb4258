"""enable() and disable() on whichever NumPy and SciPy are installed."""

import runpy
import threading
from concurrent.futures import ThreadPoolExecutor

import libqr
import numpy as np
import pytest
import scipy.linalg
from programs import HERE
from scripts import python, reached

A = np.random.default_rng(1).standard_normal((40, 40))
DRIVERS = {p + name for p in "dz" for name in ("geev", "gesdd", "gees", "ggev", "gges", "tgsen")}
DRIVERS |= {"dsyevd", "zheevd", "dsyevr", "zheevr", "dsygvd", "zhegvd"}


def solve_one_of_each():
    runpy.run_path(str(HERE / "clients/linalg.py"), run_name="__main__")


def test_after_the_imports():
    assert not libqr.is_enabled()
    libqr.enable()
    solve_one_of_each()
    assert set(reached()) >= DRIVERS and libqr.is_enabled()
    assert any("_umath_linalg" in path for path in libqr.status().reached)
    assert not any("numpy" in path or "scipy" in path for path in libqr.status().missed)


def test_before_the_imports():
    python("""
        import libqr
        libqr.enable()
        import numpy
        numpy.linalg.eig(numpy.eye(3)), numpy.linalg.eigh(numpy.ones((20, 3, 3)))
        import scipy.linalg
        scipy.linalg.schur(numpy.eye(3))
        assert {name.removesuffix("64_") for name in libqr.report().routines} == {"dgeev_", "qr_eigh_batch_d", "dgees_"}
    """)


def test_importing_changes_nothing():
    python("""
        import os, sys, importlib.machinery as machinery
        def state():
            return dict(os.environ), list(sys.meta_path), machinery.ExtensionFileLoader.exec_module
        before = state()
        import libqr
        assert state() == before and not libqr.is_enabled() and "numpy" not in sys.modules
        assert "libqr-bindings" not in open("/proc/self/maps").read()
    """)


def test_nothing_is_reached_after_disable():
    libqr.enable(batches=False)
    libqr.enable()
    libqr.disable()
    solve_one_of_each()
    np.linalg.svd(np.ones((50, 3, 3)))
    assert reached() == {} and libqr.status() == libqr.Status(False, False, (), {})


def test_the_context_manager_restores_what_it_found():
    with pytest.raises(KeyError), libqr.enabled(batches=False):
        with libqr.enabled():
            assert libqr.status().batches
        assert libqr.is_enabled() and not libqr.status().batches
        raise KeyError
    assert not libqr.is_enabled()


@pytest.mark.parametrize("first_out", [0, 1])
def test_blocks_that_overlap(first_out):
    with ThreadPoolExecutor(1) as one, ThreadPoolExecutor(1) as other:
        blocks = [(thread, libqr.enabled()) for thread in (one, other)]
        for thread, block in blocks:
            thread.submit(block.__enter__).result()
        for remains, (thread, block) in zip((True, False), (blocks[first_out], blocks[1 - first_out]), strict=True):
            thread.submit(block.__exit__, None, None, None).result()
            assert libqr.is_enabled() == libqr.status().batches == remains


def test_enable_outlasts_another_threads_block_but_not_its_own():
    with libqr.enabled():
        libqr.enable()
    assert not libqr.is_enabled()
    with libqr.enabled(), ThreadPoolExecutor(1) as other:
        other.submit(libqr.enable).result()
    assert libqr.is_enabled()


@pytest.mark.parametrize("setting", ["0", "1"])
def test_subinterpreters_share_the_switch(setting):
    pytest.importorskip("_testcapi")
    script = """
        import _testcapi, sys, libqr, numpy
        def elsewhere(source):
            assert _testcapi.run_in_subinterp(f"import sys; sys.path = {sys.path}; import libqr; {source}") == 0
        def is_reached():
            numpy.linalg.svd(numpy.eye(3))
            return bool(libqr.report(reset=True).routines)
        libqr.enable()
        elsewhere("assert libqr.is_enabled(); libqr.enable(); assert libqr.status().missed == {}")
        assert libqr.is_enabled() and is_reached()
        elsewhere("libqr.disable()")
        assert not libqr.is_enabled() and not is_reached()
        elsewhere("libqr.enable()")
        assert libqr.is_enabled() and is_reached()
    """
    assert python(script, QR_ENABLE=setting).stderr == ""


def test_switching_while_threads_compute():
    stop, failures = threading.Event(), []

    def compute():
        try:
            while not stop.is_set():
                for svd in (np.linalg.svd, scipy.linalg.svd):
                    u, s, vh = svd(A)
                    assert np.allclose(u * s @ vh, A)
                assert np.allclose(A @ np.linalg.lstsq(A, A, rcond=None)[0], A)
                w, v = np.linalg.eigh(np.stack([A + A.T] * 3))
                assert np.allclose((A + A.T) @ v, v * w[:, None, :])
        except Exception as error:
            failures.append(error)

    threads = [threading.Thread(target=compute) for _ in range(2)]
    for thread in threads:
        thread.start()
    calls = 0
    try:
        while calls < 300 and not failures:
            with libqr.enabled(batches=calls % 2 == 0):
                stop.wait(0.001)
            calls += sum(reached().values())
    finally:
        stop.set()
        for thread in threads:
            thread.join()
    assert failures == []


def test_a_forked_child_can_switch():
    python("""
        import os, libqr, numpy
        libqr.enable()
        if os.fork() == 0:
            numpy.linalg.eig(numpy.eye(3))
            libqr.disable()
            numpy.linalg.svd(numpy.eye(3))
            os._exit(len(libqr.report().routines))
        assert os.waitstatus_to_exitcode(os.wait()[1]) == 1
    """)


@pytest.mark.parametrize(("setting", "outcome"), [({}, "[nan nan]"), ({"QR_NONFINITE": "refuse"}, "LinAlgError")])
def test_nan_propagates_unless_the_environment_says_otherwise(setting, outcome):
    script = """
        import libqr, numpy
        libqr.enable()
        try:
            print(numpy.linalg.eigh(numpy.full((2, 2), numpy.nan))[0])
        except numpy.linalg.LinAlgError:
            print("LinAlgError")
    """
    assert python(script, **setting).stdout.strip() == outcome


def complaint(output):
    """Leaves out what varies from run to run: an address, and which of two wordings MKL 2026 picks.

    Its handler reads the 32-bit position as 64 bits, so the sign that it sees is a matter of chance.
    """
    as_negative = "INTERNAL ERROR: Condition -2 detected in function"
    return output.split(" at 0x")[0].replace(as_negative, "ERROR: Parameter 2 was incorrect on entry to")


def test_a_bad_argument_ends_as_it_does_without_libqr():
    script = """
        import sys, libqr, numpy, scipy.linalg
        if sys.argv[1] == "on":
            libqr.enable()
        try:
            print(scipy.linalg.lapack.dgehrd(numpy.eye(3), lo=5)[-1])
        except (ValueError, SystemError) as error:
            print(repr(error))
    """
    without, with_libqr = (python(script, switch, status=None) for switch in ("off", "on"))
    assert "DGEHRD" in without.stdout + without.stderr or "dgehrd" in without.stdout
    assert (with_libqr.returncode, with_libqr.stderr) == (without.returncode, without.stderr)
    assert complaint(with_libqr.stdout) == complaint(without.stdout)
