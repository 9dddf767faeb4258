"""Programs outside the checkout build against the installed package, the archives and FetchContent."""

import shlex
import shutil

import pytest
from programs import EXAMPLES, ROOT, needed, reported, run, traced

PROGRAMS = {"eigenvalues": "dsyev_", "singular_values": "dgesvd_", "through_lapacke": "dsyev_"}


@pytest.fixture(scope="module")
def prefix(build, tmp_path_factory):
    """Moved after installing, so nothing may remember where it was."""
    folder = tmp_path_factory.mktemp("install")
    run("cmake", "--install", build, "--prefix", folder / "first")
    return (folder / "first").rename(folder / "moved")


def library_folder(prefix):
    return next(prefix.rglob("libqr.so.0")).parent


def build_project(source, *options):
    run("cmake", "-S", source, "-B", source / "build", *options)
    run("cmake", "--build", source / "build", "--parallel", 2)
    return source / "build"


def system_program(folder):
    run("cc", EXAMPLES / "eigenvalues.c", "-I", ROOT / "include", "-llapack", "-lm", cwd=folder)
    return folder / "a.out"


def test_find_package(prefix, tmp_path):
    project = shutil.copytree(EXAMPLES, tmp_path / "examples")
    with open(project / "CMakeLists.txt", "a") as lists:
        lists.write("add_executable(static eigenvalues.c)\ntarget_link_libraries(static qr::qr_static)\n")
    built = build_project(project, f"-DCMAKE_PREFIX_PATH={prefix}")
    run("ctest", "--test-dir", built, "--no-tests=error", "--output-on-failure")
    for program, routine in (PROGRAMS | {"static": "dsyev_"}).items():
        assert routine in traced(run(built / program, QR_VERBOSE=1))


def test_pkg_config(prefix, tmp_path):
    libraries = library_folder(prefix)

    def asked(*options):
        return shlex.split(run("pkg-config", *options, "qr", PKG_CONFIG_PATH=libraries / "pkgconfig").stdout)

    commands = {
        "eigenvalues": ["cc", EXAMPLES / "eigenvalues.c", *asked("--cflags", "--libs"), "-lm"],
        "singular_values": [
            "gfortran",
            *asked("--variable=fortran_module"),
            EXAMPLES / "singular_values.f90",
            *asked("--libs"),
        ],
        "through_lapacke": ["c++", "-Wl,--as-needed", EXAMPLES / "through_lapacke.cpp", *asked("--libs"), "-llapacke"],
    }
    for program, command in commands.items():
        run(*command, cwd=tmp_path)
        assert PROGRAMS[program] in traced(run(tmp_path / "a.out", QR_VERBOSE=1, LD_LIBRARY_PATH=libraries))


def test_pkg_config_through_cmake_and_static(prefix, tmp_path):
    search = {"PKG_CONFIG_PATH": library_folder(prefix) / "pkgconfig"}
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.21)
        project(user C)
        find_package(PkgConfig REQUIRED)
        pkg_check_modules(QR REQUIRED IMPORTED_TARGET qr)
        add_executable(eigenvalues {EXAMPLES}/eigenvalues.c)
        target_link_libraries(eigenvalues PkgConfig::QR m)
    """)
    run("cmake", "-B", "build", cwd=tmp_path, **search)
    run("cmake", "--build", "build", cwd=tmp_path)
    flags = shlex.split(run("pkg-config", "--cflags", "--libs", "--static", "qr", **search).stdout)
    run("cc", "-static", EXAMPLES / "eigenvalues.c", *flags, cwd=tmp_path)
    for program in ("build/eigenvalues", "a.out"):
        assert traced(run(tmp_path / program, QR_VERBOSE=1)) == {"dsyev_"}


def test_the_static_library_from_fortran_alone(prefix, tmp_path):
    (tmp_path / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.21)
        project(user Fortran)
        find_package(qr REQUIRED)
        add_executable(program {prefix}/include/qr/fortran/qr_lapack.f90 {EXAMPLES}/singular_values.f90)
        target_link_libraries(program qr::qr_static)
    """)
    built = build_project(tmp_path, f"-DCMAKE_PREFIX_PATH={prefix}")
    assert traced(run(built / "program", QR_VERBOSE=1)) == {"dgesvd_", "dgeev_"}


def test_the_module_rejects_a_wrong_call(prefix, tmp_path):
    (tmp_path / "wrong.f90").write_text("use qr_lapack\nreal :: d(2), e(1)\ncall dsterf(2, d, e, info)\nend\n")
    done = run("gfortran", "-c", prefix / "include/qr/fortran/qr_lapack.f90", "wrong.f90", cwd=tmp_path, status=1)
    assert "Type mismatch" in done.stderr


def test_installed_qr_run_and_liblapack(prefix, tmp_path):
    program = system_program(tmp_path)
    assert reported(run(prefix / "bin/qr-run", "--report", program)) == {"dsyev_": 1}
    assert traced(run(program, QR_VERBOSE=1, LD_LIBRARY_PATH=library_folder(prefix) / "qr")) == {"dsyev_"}
    assert not (library_folder(prefix) / "liblapack.so.3").exists()


def test_the_debian_package_offers_an_alternative_and_does_not_select_it(build, tmp_path):
    """All in a private root: the system's own alternatives are never touched."""
    run("cpack", "--config", build / "CPackConfig.cmake", "-B", tmp_path)
    (package,) = tmp_path.glob("libqr_*.deb")
    assert "libopenblas0" in run("dpkg-deb", "--field", package, "Depends").stdout
    root = tmp_path / "root"
    run("dpkg-deb", "--raw-extract", package, root)
    triplet = run("cc", "-print-multiarch").stdout.strip()
    name, link, rival = f"liblapack.so.3-{triplet}", f"usr/lib/{triplet}/liblapack.so.3", "usr/lib/rival.so"
    for folder in (f"usr/lib/{triplet}", "etc/alternatives", "var/lib/dpkg/alternatives", "var/log"):
        (root / folder).mkdir(parents=True, exist_ok=True)
    (root / rival).touch()
    private = {"DPKG_ROOT": root, "DPKG_ADMINDIR": root / "var/lib/dpkg"}
    chosen = root / "etc/alternatives" / name
    ours = next(root.glob("usr/**/qr/liblapack.so.3")).relative_to(root)

    run("update-alternatives", "--root", root, "--install", f"/{link}", name, f"/{rival}", 10)
    run(root / "DEBIAN/postinst", "configure", **private)
    assert str(chosen.readlink()) == f"/{rival}"
    run("update-alternatives", "--root", root, "--set", name, f"/{ours}")
    selected = root / chosen.readlink().relative_to("/")
    assert traced(run(system_program(tmp_path), QR_VERBOSE=1, LD_LIBRARY_PATH=selected.parent)) == {"dsyev_"}
    run(root / "DEBIAN/prerm", "remove", **private)
    assert str(chosen.readlink()) == f"/{rival}"


def test_fetch_content_from_the_source_archive(build, tmp_path):
    run("cpack", "--config", build / "CPackSourceConfig.cmake", "-B", tmp_path)
    shutil.unpack_archive(next(tmp_path.glob("libqr-*.tar.gz")), tmp_path / "archive")
    (source,) = (tmp_path / "archive").iterdir()
    assert not list(source.glob("build*")) and not (source / ".git").exists()
    identity = ["-c", "user.name=test", "-c", "user.email=test@localhost"]
    for command in (["init", "-b", "main"], ["add", "."], [*identity, "commit", "-m", "Release"]):
        run("git", *command, cwd=source)
    project = tmp_path / "project"
    project.mkdir()
    (project / "CMakeLists.txt").write_text(f"""
        cmake_minimum_required(VERSION 3.21)
        project(user C CXX Fortran)
        include(FetchContent)
        FetchContent_Declare(qr GIT_REPOSITORY file://{source} GIT_TAG main)
        FetchContent_MakeAvailable(qr)
        add_executable(eigenvalues {EXAMPLES}/eigenvalues.c)
        target_link_libraries(eigenvalues qr::qr m)
        add_executable(singular_values {EXAMPLES}/singular_values.f90)
        target_link_libraries(singular_values qr::fortran)
        add_executable(through_lapacke {EXAMPLES}/through_lapacke.cpp)
        target_link_libraries(through_lapacke lapacke qr::qr)
    """)
    built = build_project(project, "-DQR_PRECISIONS=d", "-DQR_ISAS=baseline", "-DCMAKE_BUILD_TYPE=Debug")
    for program, routine in PROGRAMS.items():
        assert routine in traced(run(built / program, QR_VERBOSE=1))


def test_a_build_without_a_cblas(tmp_path):
    options = ["-DQR_WITH_CBLAS=OFF", "-DQR_PRECISIONS=d", "-DQR_ISAS=baseline", "-DCMAKE_BUILD_TYPE=Debug"]
    run("cmake", "-S", ROOT, "-B", tmp_path, *options)
    run("cmake", "--build", tmp_path, "--parallel", 2, "--target", "qr")
    assert not any("blas" in name for name in needed(tmp_path / "libqr.so"))
    run("cc", EXAMPLES / "eigenvalues.c", "-I", ROOT / "include", "libqr.so", "-lm", cwd=tmp_path)
    assert traced(run(tmp_path / "a.out", QR_VERBOSE=1, LD_LIBRARY_PATH=tmp_path)) == {"dsyev_"}
