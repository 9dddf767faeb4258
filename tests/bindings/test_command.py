"""python -m libqr, and the start-up hook."""

import re
import sys

import pytest
from programs import reported, run
from scripts import python

WORKERS = """
import multiprocessing, joblib, numpy

def solve(n):
    return numpy.linalg.eigvals(numpy.eye(n)).sum()

if __name__ == "__main__":
    assert joblib.Parallel(2)(joblib.delayed(solve)(n) for n in (4, 5, 6)) == [4, 5, 6]
    for method in ("spawn", "fork"):
        with multiprocessing.get_context(method).Pool(1) as pool:
            assert pool.map(solve, [7]) == [7]
    solve(8)
"""


def command(*words, **options):
    return run(sys.executable, "-m", "libqr", *words, **options)


@pytest.mark.parametrize("options", [[], ["--batches"], ["--no-batches"]])
def test_a_script_gets_its_arguments_folder_and_status(tmp_path, options):
    (tmp_path / "neighbour.py").touch()
    (tmp_path / "script.py").write_text(
        "import sys, libqr, neighbour\n"
        "print(__name__, sys.argv[1:], libqr.is_enabled(), libqr.status().batches, 'numpy' in sys.modules)\n"
        "sys.exit(7)"
    )
    words = ["--report", "-m", "two words", "--", "bench"]
    done = command(*options, tmp_path / "script.py", *words, status=7)
    assert (done.stdout, done.stderr) == (f"__main__ {words} True {'--no-batches' not in options} False\n", "")


def test_a_module_and_a_report_after_an_exception(tmp_path):
    (tmp_path / "failing.py").write_text("import numpy; numpy.linalg.svd(numpy.eye(3)); raise KeyError('mine')")
    done = command("--report", "-m", "failing", "-x", cwd=tmp_path, status=1)
    assert "KeyError: 'mine'" in done.stderr and list(reported(done).values()) == [1]


def test_workers_run_on_libqr_and_are_counted(tmp_path):
    (tmp_path / "workers.py").write_text(WORKERS)
    done = command("--report", tmp_path / "workers.py")
    assert list(reported(done).values()) == [6] and done.stderr.count("libqr took") == 1


def test_compare_runs_one_side_without_libqr_whatever_the_script_says(tmp_path):
    (tmp_path / "script.py").write_text(
        "import sys, libqr, numpy\nlibqr.enable()\nnumpy.linalg.svd(numpy.eye(3))\n"
        "print(sys.argv[1:], len(libqr.report().routines))"
    )
    done = command("--compare", tmp_path / "script.py", "-m")
    assert done.stdout == "['-m'] 1\n['-m'] 0\n" and list(reported(done).values()) == [1]
    plain, ours, ratio = map(float, re.search(r"libqr ([\d.]+) s, with it ([\d.]+) s: ([\d.]+)", done.stderr).groups())
    assert ratio == pytest.approx(plain / ours, rel=0.02, abs=0.01)


def test_compare_gives_no_figure_for_a_failure(tmp_path):
    (tmp_path / "script.py").write_text("raise SystemExit(3)")
    assert "No comparison: the run with libqr failed" in command("--compare", tmp_path / "script.py", status=3).stderr


@pytest.mark.parametrize(
    ("setting", "state"),
    [
        ("", "False False"),
        ("0", "False False"),
        ("1", "True True"),
        ("batches", "True True"),
        ("nobatches", "True False"),
    ],
)
def test_the_hook_is_opt_in(setting, state):
    script = "import sys; print('libqr' in sys.modules, __import__('libqr').status().batches, 'numpy' in sys.modules)"
    assert python(script, QR_ENABLE=setting).stdout == f"{state} False\n"


def test_the_hook_explains_a_wrong_setting():
    done = run(sys.executable, "-c", "import libqr; assert not libqr.is_enabled()", QR_ENABLE="yes")
    assert "QR_ENABLE must be 0, 1, batches, nobatches or never, not 'yes'" in done.stderr


@pytest.mark.parametrize(
    ("words", "message"),
    [
        ([], "name a script"),
        (["missing.py"], "no such file: 'missing.py'"),
        (["-m", "missing.part"], "no module named 'missing.part'"),
        (["--fast", "x.py"], "unrecognized arguments: --fast"),
        (["bench", "--seconds", "nan"], "--seconds must be a finite number"),
    ],
)
def test_mistakes(words, message):
    done = command(*words, status=2)
    assert message in done.stderr and "Traceback" not in done.stderr


def test_bench_runs_one_side_on_libqr():
    done = command("bench", "--seconds", 0, QR_VERBOSE=1, QR_ENABLE=1, OPENBLAS_NUM_THREADS=1)
    rows = re.findall(r"^ ?\d+/(\d+) .*? +([\d.]+) +([\d.]+) +[\d.]+$", done.stdout, re.MULTILINE)
    assert len(rows) == int(rows[0][0]) and all(float(time) > 0 for row in rows for time in row[1:])
    assert done.stderr.count(" 1000x1000 ") == 2 and done.stderr.count(" 20000 of 3x3 ") == 2
