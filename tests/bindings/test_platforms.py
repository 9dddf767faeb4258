"""What the README promises on each platform. These need only double precision, and start no process but on Windows."""

import ctypes
import os
import platform
import sys
from pathlib import Path

import libqr
import numpy as np
import pytest
import threadpoolctl
from programs import reported, run
from scripts import python

HAS_SWITCH = sys.platform == "win32" or platform.libc_ver()[0] == "glibc"
with_switch = pytest.mark.skipif(not HAS_SWITCH, reason="needs the switch")
on_windows = pytest.mark.skipif(sys.platform != "win32", reason="for Windows")


def random(*shape):
    return np.random.default_rng(1).standard_normal(shape)


def usable_cpus():
    if sys.platform != "win32":
        return len(os.sched_getaffinity(0))
    own, whole = ctypes.c_size_t(), ctypes.c_size_t()
    ctypes.windll.kernel32.GetProcessAffinityMask(ctypes.c_void_p(-1), ctypes.byref(own), ctypes.byref(whole))
    return own.value.bit_count()


def check_decompositions(la, a):
    symmetric = a + a.swapaxes(-1, -2)
    w, v = la.eigh(symmetric)
    np.testing.assert_allclose(symmetric @ v, v * w[..., None, :], atol=1e-11)
    u, s, vh = la.svd(a)
    np.testing.assert_allclose(u * s[..., None, :] @ vh, a, atol=1e-11)
    w, v = la.eig(a)
    np.testing.assert_allclose(a @ v, v * w[..., None, :], atol=1e-11)
    q, r = la.qr(a)
    np.testing.assert_allclose(q @ r, a, atol=1e-11)


@pytest.mark.parametrize("shape", [(4, 4), (50, 3, 3), (90, 90)])
def test_linalg(shape):
    check_decompositions(libqr.linalg, random(*shape))
    assert len(libqr.report().routines) >= 4


def test_a_result_in_a_kept_block_is_an_array_like_any_other():
    name_of = np.empty.__self__.get_handler_name
    x = libqr._results.in_kept_block((50_000,), "d")
    assert (name_of(x), name_of(), x.flags.owndata) == ("libqr", "default_allocator", True)
    x[:] = np.arange(len(x))
    for length in (90_000, 7):
        x.resize(length, refcheck=False)
        assert x[6] == 6 and x[-1] == (6 if length == 7 else 0)
    with pytest.raises(MemoryError):
        libqr._results.in_kept_block((1 << 59,), "d")
    assert name_of() == "default_allocator"
    values = libqr.linalg.eigvalsh(np.ones((30_000, 2, 2)))
    assert name_of(values) == ("libqr" if sys.platform == "win32" else "default_allocator")


def test_a_real_argument_keeps_its_place():
    assert libqr.linalg.lstsq(np.diag([1, 1e-2, 1e-4]), np.ones(3), rcond=1e-3)[2] == 2


def test_an_error_names_its_entry():
    with pytest.raises(np.linalg.LinAlgError, match=r"a\[1, 0\] is NaN"):
        libqr.linalg.svd(np.array([[1, 2], [np.nan, 4]]))


def test_threadpoolctl_sets_the_threads():
    a = random(400, 400)
    own = threadpoolctl.ThreadpoolController().select(internal_api="libqr")
    with own.limit(limits=3):
        assert [entry["num_threads"] for entry in own.info()] == [3]
        values = libqr.linalg.eigvalsh(a)
    np.testing.assert_allclose(values, np.linalg.eigvalsh(a), atol=1e-11)


@pytest.mark.skipif(HAS_SWITCH, reason="has the switch")
def test_enable_says_that_it_cannot():
    with pytest.raises(NotImplementedError, match=r"libqr\.linalg"):
        libqr.enable()
    with pytest.raises(NotImplementedError), libqr.enabled():
        pass
    assert not libqr.is_enabled() and not libqr.status().reached


@with_switch
def test_numpy_is_switched_and_switched_back():
    a = random(40, 40)
    with libqr.enabled():
        check_decompositions(np.linalg, a)
        assert np.linalg.lstsq(a[:, :9], a[:, 0], rcond=None)[2] == 9
        status = libqr.status()
    assert any(Path(path).name.startswith("_umath_linalg") and Path(path).exists() for path in status.reached)
    assert not any("numpy" in name for name in status.missed) and "numpy" in status.batched
    report = libqr.report(reset=True)
    assert {routine.problem for routine in report.routines.values()} >= {"eigh", "svd", "eig", "qr", "lstsq"}
    assert not report.handed_back
    check_decompositions(np.linalg, a)
    assert not libqr.report().routines


@with_switch
def test_libqr_follows_the_threads_of_numpys_blas():
    blas = threadpoolctl.ThreadpoolController().select(internal_api="openblas")
    if "OPENBLAS_NUM_THREADS" not in os.environ or usable_cpus() < 2:
        pytest.skip("needs two CPUs, and a count that the user has set")
    for limit in (2, 1):
        with blas.limit(limits=limit):
            assert libqr._native.library().qr_get_num_threads() == limit


@on_windows
def test_scipy_is_switched_when_it_is_imported_later():
    source = """
        import libqr
        libqr.enable()
        import numpy as np, scipy.linalg
        a = np.random.default_rng(1).standard_normal((30, 30))
        t, z, count = scipy.linalg.schur(a, sort="lhp")
        assert np.allclose(z @ t @ z.T, a) and count == sum(np.linalg.eigvals(a).real < 0)
        assert not libqr.status().missed
        print(*libqr.report().routines)"""
    assert "dgees_" in python(source).stdout.split()


@on_windows
def test_the_report_counts_child_processes(tmp_path):
    script = tmp_path / "größe.py"
    child = "import numpy; numpy.linalg.eigvals(numpy.eye(30))"
    script.write_text(f"import subprocess, sys; subprocess.run([sys.executable, '-c', {child!r}], check=True)")
    assert reported(run(sys.executable, "-m", "libqr", "--report", script)) == {"dgeev_64_": 1}
