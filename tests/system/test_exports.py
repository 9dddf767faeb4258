"""libqr exports the documented list and nothing else, and imports no LAPACK and no Fortran runtime."""

import re

from programs import EXPORTS, ROOT, needed, run, symbols

FORTRAN = {name for name in EXPORTS if name.endswith("_")}
WIDE = {name + "64_" for name in FORTRAN}


def words_in(pattern, expression):
    return {word for path in ROOT.glob(pattern) for word in re.findall(expression, path.read_text())}


def test_the_library_exports_the_list(build):
    assert symbols(build / "libqr.so") == EXPORTS | WIDE


def test_liblapack_exports_the_list(build):
    assert symbols(build / "drop-in/liblapack.so.3") == EXPORTS | WIDE


def test_the_preloaded_library_adds_the_names_of_the_wheels(build):
    prefixed = {"scipy_" + name for name in FORTRAN | WIDE}
    assert symbols(build / "drop-in/libqr-run.so") == EXPORTS | WIDE | prefixed | {"__asan_default_options"}


def test_the_static_library_keeps_to_its_own_names(build):
    names = run("nm", "--extern-only", "--defined-only", "--just-symbols", build / "libqr.a").stdout.split()
    assert {name for name in names if not name.startswith("qr_")} == FORTRAN | WIDE


def test_every_routine_is_documented():
    quoted = words_in("docs/routines*/*.md", r"`(\w+)`")
    twins = {"he": "sy", "hb": "sb", "hp": "sp", "un": "or"}  # a real name stands for its complex twin
    assert {twins.get(name[1:3], name[1:3]) + name[3:-1] for name in FORTRAN} <= quoted


def test_every_plain_function_is_documented():
    def without_precision(name):
        return re.sub(r"_[sdczx?](?=_|$)", "", name)

    mentioned = {without_precision(name) for name in words_in("docs/*.md", r"qr_[\w?]+")}
    assert {name for name in EXPORTS - FORTRAN if without_precision(name) not in mentioned} == set()


def test_the_fortran_module_has_every_routine():
    assert {name + "_" for name in words_in("include/qr/fortran/*.inc", r"subroutine (\w+)\(")} == FORTRAN


def test_only_the_cblas_and_the_c_library_are_imported(build):
    allowed = re.compile(r"cblas_.gemm$|xerbla_(64_)?$|(openblas|bli_thread|MKL)_[gG]et_|.*@(GLIBC|GCC)_|_ITM_|__gmon_")
    assert {name for name in symbols(build / "libqr.so", "--undefined-only") if not allowed.match(name)} == set()
    assert not any("fortran" in name or "lapack" in name for name in needed(build / "libqr.so"))


def test_the_preloaded_library_brings_no_blas(build):
    assert all(re.match(r"lib(c|m|dl|pthread)\.|ld-", name) for name in needed(build / "drop-in/libqr-run.so"))
