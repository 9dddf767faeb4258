"""python -m libqr: runs a script on libqr, or races NumPy."""

import argparse
import atexit
import contextlib
import importlib.util
import os
import runpy
import subprocess
import sys
import time

import libqr
from libqr._report import count_child_processes
from libqr._slots import require_slots

USAGE = """python -m libqr [--no-batches] [--report | --compare] SCRIPT [ARGUMENT]...
       python -m libqr [--no-batches] [--report | --compare] -m MODULE [ARGUMENT]...
       python -m libqr bench [--seconds SECONDS]"""


def _parser() -> argparse.ArgumentParser:
    parser = argparse.ArgumentParser(
        prog="python -m libqr",
        usage=USAGE,
        description="Run a script, and the Python processes that it starts, on libqr. bench races your NumPy.",
        allow_abbrev=False,
    )
    parser.add_argument(
        "--batches", action=argparse.BooleanOptionalAction, help="send stacks to the batch kernels (the default)"
    )
    parser.add_argument("--report", action="store_true", help="at exit, show what reached libqr, on standard error")
    parser.add_argument("--compare", action="store_true", help="report, run again without libqr, and print both times")
    parser.add_argument("--version", action="version", version=f"libqr {libqr.__version__}")
    parser.add_argument("-m", dest="is_module", action="store_true", help="run a module, as python -m does")
    parser.add_argument("command", nargs=argparse.REMAINDER, help=argparse.SUPPRESS)
    return parser


def _print_report(process: int) -> None:
    if os.getpid() == process:  # and not a fork of it
        print(libqr.report(), file=sys.stderr)


def _timed_run(arguments: list[str], **variables: str) -> float:
    """Exits as the run does, if it fails."""
    started = time.perf_counter()
    status = subprocess.call([sys.executable, "-m", "libqr", *arguments], env=os.environ | variables)
    if status:
        print(f"No comparison: the run {'without' if variables else 'with'} libqr failed.", file=sys.stderr)
        sys.exit(status if status > 0 else 128 - status)
    return time.perf_counter() - started


def _compare(arguments: list[str]) -> None:
    """libqr runs first, so that cold caches never flatter it. The script may call enable() itself."""
    start_of_input = None
    with contextlib.suppress(OSError):
        start_of_input = os.lseek(0, 0, os.SEEK_CUR)
    ours = _timed_run(["--report", *arguments])
    if start_of_input is not None:
        os.lseek(0, start_of_input, os.SEEK_SET)
    plain = _timed_run(arguments, QR_ENABLE="never")
    times = f"Without libqr {plain:.3f} s, with it {ours:.3f} s"
    print(f"{times}: {plain / ours:.2f} times as fast, in one run of each.", file=sys.stderr)


def main() -> None:
    if sys.argv[1:2] == ["bench"]:
        from libqr import _bench  # noqa: PLC0415 - a script may have variables to set before NumPy loads

        _bench.main(sys.argv[2:])
        return
    parser = _parser()
    options = parser.parse_args()
    command = options.command[1:] if options.command[:1] == ["--"] else options.command
    if not command:
        parser.error("name a script, a module or bench")
    target = command[0]
    if options.is_module and not importlib.util.find_spec(target.partition(".")[0]):
        parser.error(f"no module named {target!r}")
    if not options.is_module and not os.path.exists(target):
        parser.error(f"no such file: {target!r}")

    batches = os.environ.get("QR_ENABLE") != "nobatches" if options.batches is None else options.batches
    if options.compare:
        _compare(["--batches" if batches else "--no-batches"] + ["-m"] * options.is_module + ["--", *command])
        return
    require_slots()
    if options.report:
        count_child_processes()
        atexit.register(_print_report, os.getpid())
    if os.environ.get("QR_ENABLE") != "never":
        os.environ["QR_ENABLE"] = "1" if batches else "nobatches"
    libqr.enable(batches=batches)
    sys.argv = command
    if options.is_module:
        runpy.run_module(target, run_name="__main__", alter_sys=True)
        return
    if not getattr(sys.flags, "safe_path", sys.flags.isolated):
        sys.path[0] = os.path.dirname(os.path.realpath(target))
    runpy.run_path(target, run_name="__main__")


if __name__ == "__main__":
    main()
