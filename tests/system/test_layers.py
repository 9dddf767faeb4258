"""Includes only go down the layers of docs/architecture.md, and only the platform layer sees the system."""

import re
from pathlib import Path

SOURCE = Path(__file__).resolve().parents[2] / "src"
LAYERS = [
    "bindings",
    "drop_in",
    "abi",
    "api",
    "batch",
    "polynomial textbook least_squares",
    "symmetric nonsymmetric pairs cosine_sine",
    "svd",
    "schur secular sturm qd",
    "householder givens",
    "structure",
    "blas",
    "simd",
    "core",
]
DEPTH = {folder: depth for depth, folders in enumerate(LAYERS) for folder in folders.split()}


def test_includes_go_down():
    edges = {
        (path.relative_to(SOURCE).parts[0], included, path.name)
        for path in SOURCE.rglob("*.[ch]")
        for included in re.findall(r'#include "(\w+)/', path.read_text())
        if included != "qr"
    }
    assert {user for user, _, _ in edges} == set(DEPTH) == {path.name for path in SOURCE.iterdir() if path.is_dir()}
    assert not [(user, used, file) for user, used, file in edges if user != used and DEPTH[used] <= DEPTH[user]]


def test_only_the_platform_layer_includes_the_system():
    of_c = "assert complex errno fenv float inttypes limits math stdarg stdatomic stdbool stddef stdint stdio stdlib"
    allowed = {*of_c.split(), "string", "tgmath", "cpuid", "emmintrin", "immintrin"}
    found = {
        (path.relative_to(SOURCE).as_posix(), header)
        for path in SOURCE.rglob("*.[ch]")
        for header in re.findall(r"#include <(.*)\.h>", path.read_text())
        if header not in allowed and not path.is_relative_to(SOURCE / "core/platform")
    }
    # qr-run is a program for Linux alone.
    assert {pair for pair in found if pair[0] != "drop_in/qr_run.c"} == {("core/imports_linked.c", "cblas")}


def test_only_qr_run_knows_its_platform():
    users = {
        path.relative_to(SOURCE).as_posix()
        for path in SOURCE.rglob("*.[ch]")
        if re.search(r"platform/\w+/|_WIN32|__APPLE__|__linux__", path.read_text())
    }
    assert {path for path in users if not path.startswith("core/platform/")} == {"drop_in/guard.c"}


def test_solvers_take_from_the_heap_only_through_scratch():
    users = {path for path in SOURCE.rglob("*.[ch]") if re.search(r"\b(m|c|re|aligned_)alloc\(", path.read_text())}
    others = {path.relative_to(SOURCE).parts[0] for path in users if not path.is_relative_to(SOURCE / "core/platform")}
    assert others <= {"bindings", "drop_in"}
