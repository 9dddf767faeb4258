"""libqr inside other programs: beside their BLAS, their OpenMP, their loader and their limits."""

import os
import platform
import re
import shutil
from pathlib import Path

import pytest
from programs import ROOT, reported, run, traced

SYSTEM = Path("/usr/lib") / run("cc", "-print-multiarch").stdout.strip()
two_cpus = pytest.mark.skipif(len(os.sched_getaffinity(0)) < 2, reason="needs two CPUs")

# solve() checks the SVD of a matrix large enough for threads and for packed products.
PRELUDE = r"""
#define _GNU_SOURCE
#include <dirent.h>
#include <dlfcn.h>
#include <math.h>
#include <qr/lapack.h>
#include <qr/qr.h>
#include <sched.h>
#include <stdio.h>
#include <stdlib.h>
#include <sys/resource.h>
#include <unistd.h>
#define CHECK(holds) ((holds) ? (void)0 : (fputs(#holds "\n", stderr), exit(1)))
enum { M = 1500, N = 300 };
static void solve(void) {
    static double a[M * N], u[M * N], vt[N * N], s[N], work[5 * N * N], sums[M];
    static int m = M, n = N, lwork = 5 * N * N, iwork[8 * N], info;
    for (int i = 0; i < M * N; i++) sums[i % M] += a[i] = drand48();
    dgesdd_("S", &m, &n, a, &m, s, u, &m, vt, &n, work, &lwork, iwork, &info);
    for (int k = 0; k < N; k++) {
        double weight = 0;
        for (int j = 0; j < N; j++) weight += s[k] * vt[k + j * N];
        for (int i = 0; i < M; i++) sums[i] -= weight * u[i + k * M];
    }
    for (int i = 0; i < M; i++) CHECK(info == 0 && fabs(sums[i]) < 1e-9);
}
static int threads_on(int least_cpus) {
    int count = 0;
    cpu_set_t cpus;
    DIR *tasks = opendir("/proc/self/task");
    for (struct dirent *task; (task = readdir(tasks));)
        count += atoi(task->d_name) && !sched_getaffinity(atoi(task->d_name), sizeof cpus, &cpus) &&
                 CPU_COUNT(&cpus) >= least_cpus;
    return count;
}
"""


@pytest.fixture
def compiled(build, tmp_path, monkeypatch):
    """Compiles C text, after the prelude unless it is a stand-in for a library."""
    for name in list(os.environ):
        if name.startswith(("OPENBLAS_", "OMP_")):
            monkeypatch.delenv(name)

    def compile_text(text, *flags, name="program", prelude=PRELUDE):
        (tmp_path / "source.c").write_text(prelude + text)
        shared = ["-shared", "-fPIC"] if ".so" in name else []
        paths = ["-I", ROOT / "include", "-L", build, f"-Wl,-rpath,{build}:{tmp_path}"]
        run("cc", "-O1", *shared, *paths, "source.c", "-Wl,--no-as-needed", *flags, "-lm", "-o", name, cwd=tmp_path)
        return tmp_path / name

    return compile_text


def installed(pattern):
    found = list(SYSTEM.glob(pattern))
    if not found:
        pytest.skip(f"needs {pattern}")
    return found[0]


def test_the_version(compiled, build):
    program = compiled('int main(void) { printf("%s %s", qr_version(), QR_VERSION_STRING); }', "-lqr")
    version = re.search(r"^Version: (.*)", (build / "qr.pc").read_text(), re.MULTILINE)[1]
    assert run(program).stdout == f"{version} {version}"


@pytest.mark.parametrize("threading", ["pthread", "openmp", "serial"])
def test_each_build_of_openblas_keeps_its_settings(compiled, threading):
    program = compiled(
        """int omp_get_max_threads(void), openblas_get_num_threads(void);
        void omp_set_num_threads(int);
        int main(void) {
            omp_set_num_threads(3);
            int blas = openblas_get_num_threads(), threads = threads_on(1);
            for (int i = 0; i < 3; i++) solve();
            CHECK(omp_get_max_threads() == 3 && openblas_get_num_threads() == blas);
            CHECK(threads_on(1) == threads + 3);
        }""",
        "-lqr",
        "-lopenblas",
        "-fopenmp",
    )
    run(program, LD_LIBRARY_PATH=installed(f"openblas-{threading}/libopenblas.so.0").parent, QR_NUM_THREADS=4)


@two_cpus
@pytest.mark.parametrize(
    "getter", ["MKL_Get_Max_Threads", "bli_thread_get_num_threads", "scipy_openblas_get_num_threads64_"]
)
def test_the_count_follows_a_library_loaded_late(compiled, getter):
    compiled(
        f"static __thread int count; void set(int n) {{ count = n; }} int {getter}(void) {{ return count; }}",
        name="late.so",
        prelude="",
    )
    program = compiled(
        """int main(void) {
            CHECK(qr_get_num_threads() == 2);
            void *late = dlopen("late.so", RTLD_NOW);
            void (*set)(int) = (void (*)(int))dlsym(late, "set");
            for (int count = 2; count > 0; count--) set(count), CHECK(qr_get_num_threads() == count);
            qr_set_num_threads(5), CHECK(qr_get_num_threads() == 5);
            qr_set_num_threads(0), CHECK(qr_get_num_threads() == 1);
            dlclose(late), CHECK(qr_get_num_threads() == 2);
        }""",
        "-lqr",
    )
    run(program, OPENBLAS_NUM_THREADS=2)


SERIAL_OPENBLAS = "int openblas_get_num_threads(void) { return 1; } int openblas_get_parallel(void) { return 0; }"


@two_cpus
@pytest.mark.parametrize(
    ("name", "source"),
    [
        ("other.so", SERIAL_OPENBLAS),
        ("other.so", "int bli_thread_get_num_threads(void) { return -1; }"),
        (
            "other.so",
            "int bli_thread_get_num_threads(void) { return 1; } int bli_info_get_enable_threading(void) { return 0; }",
        ),
        ("libmkl_sequential.so", "int MKL_Get_Max_Threads(void) { return 1; }"),
    ],
)
def test_a_blas_without_threads_sets_no_limit(compiled, name, source):
    compiled(source, name=name, prelude="")
    text = f'int main(void) {{ CHECK(dlopen("{name}", RTLD_NOW) && qr_get_num_threads() == 2); }}'
    run(compiled(text, "-lqr"), OMP_NUM_THREADS=2)


@two_cpus
@pytest.mark.parametrize("limit", [{"OMP_THREAD_LIMIT": 1}, {"OMP_MAX_ACTIVE_LEVELS": 0}, {"OPENBLAS_NUM_THREADS": 1}])
def test_other_limits_beside_a_serial_blas(compiled, limit):
    program = compiled('int main(void) { printf("%d", qr_get_num_threads()); }', "-lqr", "-fopenmp")
    variables = {"OMP_NUM_THREADS": 2, "LD_LIBRARY_PATH": installed("openblas-serial/libopenblas.so.0").parent}
    assert [run(program, **variables, **extra).stdout for extra in ({}, limit)] == ["2", "1"]


@two_cpus
def test_the_count_follows_openmp(compiled):
    program = compiled(
        """void omp_set_num_threads(int);
        int main(void) {
            CHECK(qr_get_num_threads() == 2);
            #pragma omp parallel
            CHECK(qr_get_num_threads() == 1);
            omp_set_num_threads(1), CHECK(qr_get_num_threads() == 1);
        }""",
        "-lqr",
        "-fopenmp",
    )
    run(program, OMP_NUM_THREADS=2)


@two_cpus
def test_workers_are_not_bound_to_the_callers_cpu(compiled):
    program = compiled(
        "int main(void) { CHECK(threads_on(2) == 0); solve(); CHECK(threads_on(2) == 1); }", "-lqr", "-fopenmp"
    )
    blas = installed("openblas-openmp/libopenblas.so.0").parent
    run(program, OMP_NUM_THREADS=2, OMP_PROC_BIND="true", OMP_PLACES="threads", LD_LIBRARY_PATH=blas)


def test_workers_start_beside_large_thread_storage(compiled):
    program = compiled(
        "__thread volatile char own[16 << 20]; int main(void) { own[0] = 1; solve(); CHECK(threads_on(1) == 2); }",
        "-lqr",
    )
    run(program, OPENBLAS_NUM_THREADS=1, QR_NUM_THREADS=2)


@pytest.mark.parametrize("spare_megabytes", [0, 16])
def test_an_address_limit(compiled, spare_megabytes):
    program = compiled(
        f"""int main(void) {{
            volatile char stack[1 << 18] = {{0}};
            long pages;
            CHECK(fscanf(fopen("/proc/self/statm", "r"), "%ld", &pages) == 1);
            rlim_t limit = pages * getpagesize() + ({spare_megabytes} << 20) + sizeof stack;
            alarm(60), setrlimit(RLIMIT_AS, &(struct rlimit){{limit, limit}}), solve();
        }}""",
        "-lqr",
    )
    run(program, OPENBLAS_NUM_THREADS=1, QR_NUM_THREADS=4, QR_PRODUCTS="own")


COUNTING_CBLAS = r"""
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
#include <unistd.h>
void cblas_dgemm(int l, int p, int q, int m, int n, int k, double x, void *a, int i, void *b, int j, double y, void *c,
                 int h) {
    puts(gettid() == getpid() ? "caller" : "worker");
    ((__typeof__(cblas_dgemm) *)dlsym(RTLD_NEXT, "cblas_dgemm"))(l, p, q, m, n, k, x, a, i, b, j, y, c, h);
}
"""


@pytest.mark.parametrize(
    ("variables", "callers"),
    [
        ({"QR_ISA": "baseline"}, {"caller"}),
        ({"QR_ISA": "baseline", "QR_NUM_THREADS": 3}, {"caller"}),
        ({"QR_PRODUCTS": "cblas", "QR_NUM_THREADS": 3}, {"caller"}),
        ({"QR_PRODUCTS": "own", "QR_ISA": "baseline"}, set()),
    ],
)
def test_who_calls_the_cblas(compiled, variables, callers):
    counter = compiled(COUNTING_CBLAS, name="counter.so", prelude="")
    program = compiled("int main(void) { solve(); }", "-lqr")
    assert set(run(program, LD_PRELOAD=counter, OPENBLAS_NUM_THREADS=1, **variables).stdout.split()) == callers


@pytest.mark.skipif(" avx2 " not in Path("/proc/cpuinfo").read_text(), reason="needs AVX2")
@pytest.mark.parametrize(
    ("core", "threads", "callers"), [("Haswell", 1, {"caller"}), ("Haswell", 2, set()), ("Prescott", 1, set())]
)
def test_the_cblas_serves_one_thread_if_its_kernels_are_as_wide(compiled, core, threads, callers):
    counter = compiled(COUNTING_CBLAS, name="counter.so", prelude="")
    program = compiled("int main(void) { solve(); }", "-lqr")
    variables = {"QR_ISA": "avx2", "OPENBLAS_CORETYPE": core, "OPENBLAS_NUM_THREADS": 1, "QR_NUM_THREADS": threads}
    assert set(run(program, LD_PRELOAD=counter, **variables).stdout.split()) == callers


# A CBLAS with 64-bit integers under the plain names, as OpenBLAS and MKL can be built.
WIDE_CBLAS = r"""
#define _GNU_SOURCE
#include <dlfcn.h>
#include <stdio.h>
typedef void gemm(int, int, int, int, int, int, double, void *, int, void *, int, double, void *, int);
void sscal_(long *n, float *factor, float *x, long *step) {
    puts("asked");
    for (long i = 0; i < *n; i++) x[i * *step] *= *factor;
}
void cblas_dgemm(int l, int p, int q, long m, long n, long k, double x, void *a, long i, void *b, long j, double y,
                 void *c, long h) {
    puts((m | n | k | i | j | h) >> 32 ? "garbled" : "whole");
    ((gemm *)dlsym(RTLD_NEXT, "cblas_dgemm"))(l, p, q, m, n, k, x, a, i, b, j, y, c, h);
}
"""


def test_a_cblas_gets_integers_of_its_own_width(compiled):
    wide = compiled(WIDE_CBLAS, name="wide.so", prelude="")
    program = compiled("int main(void) { solve(); }", "-lqr")
    assert set(run(program, LD_PRELOAD=wide, QR_PRODUCTS="cblas").stdout.split()) == {"asked", "whole"}


def test_the_cblas_of_gsl_is_passed_over(compiled):
    gsl = compiled(COUNTING_CBLAS, name="libgslcblas.so.0", prelude="")
    assert run(compiled("int main(void) { solve(); }", gsl, "-lqr"), QR_PRODUCTS="cblas").stdout == ""


@pytest.mark.parametrize("route", ["linked", "qr-run"])
@pytest.mark.parametrize("holder", ["dl_iterate_phdr(hold, NULL)", 'CHECK(dlopen("slow.so", RTLD_NOW))'])
def test_no_call_waits_for_the_loader(compiled, build, route, holder):
    """Another thread holds one of the loader's locks until the calls have ended, the very first among them."""
    compiled("int hold(); __attribute__((constructor)) void start(void) { hold(0, 0, 0); }", name="slow.so", prelude="")
    program = compiled(
        """#include <link.h>
        #include <pthread.h>
        static pthread_barrier_t meeting;
        int hold(struct dl_phdr_info *file, size_t size, void *unused) {
            return pthread_barrier_wait(&meeting), pthread_barrier_wait(&meeting), 1;
        }
        static void *walk(void *unused) { return HOLDER, NULL; }
        void xerbla_(void) {}
        int main(void) {
            pthread_t walker;
            int info;
            alarm(60), pthread_barrier_init(&meeting, NULL, 2), pthread_create(&walker, NULL, walk, NULL);
            pthread_barrier_wait(&meeting);
            solve(), dsterf_(&(int){-1}, NULL, NULL, &info), CHECK(info == -1);
            pthread_barrier_wait(&meeting), pthread_join(walker, NULL);
        }""",
        f"-DHOLDER={holder}",
        "-rdynamic",
        "-lqr" if route == "linked" else "-llapack",
    )
    launcher = [build / "qr-run"] * (route == "qr-run")
    assert traced(run(*launcher, program, QR_VERBOSE=1, OPENBLAS_NUM_THREADS=2)) == {"dgesdd_"}


@two_cpus
def test_files_come_and_go_during_calls(compiled):
    for name in ("one.so", "two.so"):
        compiled("__thread int own; int get(void) { return own; }", name=name, prelude="")
    program = compiled(
        """#include <pthread.h>
        static _Atomic int rounds;
        static void *churn(void *unused) {
            for (; rounds < 3000; rounds++) {
                void *files[] = {dlopen("one.so", RTLD_NOW), dlopen("two.so", RTLD_NOW)};
                CHECK(!dlclose(files[rounds % 2]) && !dlclose(files[1 - rounds % 2]));
            }
            return NULL;
        }
        int main(void) {
            pthread_t other;
            pthread_create(&other, NULL, churn, NULL);
            while (rounds < 3000) CHECK(qr_get_num_threads() == 2);
            pthread_join(other, NULL);
        }""",
        "-lqr",
    )
    run(program, OPENBLAS_NUM_THREADS=2)


def test_qr_run_inside_constructors(compiled, build):
    """One runs before libqr's own, and the other under the loader's lock."""
    source = "__attribute__((constructor)) static void start(void) { alarm(60), solve(); }"
    early = compiled(source, "-llapack", name="early.so")
    compiled(source, "-llapack", name="late.so")
    program = compiled('int main(void) { CHECK(dlopen("late.so", RTLD_NOW)); }', early)
    assert reported(run(build / "qr-run", "--report", program, QR_NUM_THREADS=2))["dgesdd_"] == 2


@pytest.mark.parametrize("script", ['"$0"', 'ASAN_OPTIONS=detect_leaks=0 "$0"'])
def test_qr_run_with_address_sanitizer(compiled, build, script):
    program = compiled("int main(void) { solve(); }", "-fsanitize=address", "-llapack")
    done = run(build / "qr-run", "sh", "-c", script, program, QR_VERBOSE=1, ASAN_OPTIONS="detect_leaks=0")
    assert traced(done) == {"dgesdd_"}


def test_qr_run_loads_no_blas(compiled, build):
    lapack = compiled("void dgesdd_(void) {} void ilaver_(int *major) { *major = 3; }", name="libplain.so", prelude="")
    program = compiled(
        """int main(void) {
            solve();
            FILE *maps = fopen("/proc/self/maps", "r");
            for (int c; (c = getc(maps)) != EOF;) putchar(c);
        }""",
        lapack,
    )
    files = {Path(word).name for word in run(build / "qr-run", program).stdout.split() if word.startswith("/")}
    assert "libqr-run.so" in files and not any("blas" in name for name in files)


def test_qr_run_stands_aside_for_wide_plain_names(compiled, build):
    """A program with 32-bit integers loads a plugin whose LAPACK has 64."""
    compiled(
        """void dsterf_(long *n, double *d, double *e, long *info);
        long eigenvalues(void) {
            long n = 2, info = -1;
            double d[] = {2, 2}, e[] = {1};
            dsterf_(&n, d, e, &info), dsterf_(&n, d, (double[]){0}, &info);
            return info || d[0] != 1;
        }""",
        installed("lapack64/liblapack64.so.3"),
        name="plugin.so",
        prelude="",
    )
    program = compiled(
        """int main(void) {
            CHECK(((long (*)(void))dlsym(dlopen("plugin.so", RTLD_NOW), "eigenvalues"))() == 0);
            solve();
        }""",
        "-llapack",
    )
    done = run(build / "qr-run", "--report", program)
    assert done.stderr.count("stands aside") == 1 and reported(done) == {"dgesdd_": 1}
    assert "Handed back: 2 calls of dsterf_: the LAPACK takes 64-bit integers" in done.stderr


@pytest.mark.parametrize(
    ("witness", "reason"),
    [
        ("void dsterf_(int *n, void *d, void *e, int *info) { *info = 0; }", None),
        ("void dsterf_(long *n, void *d, void *e, long *info) { *info = 0; }", "takes 64-bit integers"),
        ("", "cannot be established"),
    ],
)
def test_qr_run_with_a_part_of_lapack(compiled, build, witness, reason):
    """A LAPACK that was linked statically has no ILAVER."""
    lapack = compiled(witness + "void dgesdd_(void) { _exit(42); }", name="libpart.so", prelude="void _exit(int);")
    done = run(build / "qr-run", compiled("int main(void) { solve(); }", lapack), status=42 if reason else 0)
    assert ("stands aside for libpart.so" in done.stderr and reason in done.stderr) if reason else done.stderr == ""


@pytest.mark.parametrize("compiler", ["cc", "c++", "clang"])
@pytest.mark.parametrize("headers", [("lapacke.h", "qr/lapack.h"), ("qr/lapack.h", "lapacke.h")])
def test_beside_lapacke(build, tmp_path, compiler, headers):
    if not shutil.which(compiler):
        pytest.skip(f"needs {compiler}")
    source = tmp_path / ("both.cpp" if compiler == "c++" else "both.c")
    source.write_text(
        "".join(f"#include <{header}>\n" for header in headers)
        + """int main(void) {
            int n = 1, lwork = 9, pivot, info[3];
            double a = 2, b = 4, w[2], work[9];
            dsyev_("N", "L", &n, &a, &n, w, work, &lwork, info);
            LAPACK_dsyev("N", "L", &n, &a, &n, w + 1, work, &lwork, info + 1);
            LAPACK_dgesv(&n, &n, &a, &n, &pivot, &b, &n, info + 2);
            return info[0] || info[1] || info[2] || w[0] != 2 || w[1] != 2 || b != 2;
        }"""
    )
    flags = ["-Wall", "-Wextra", "-Werror", "-I", ROOT / "include", "-L", build]
    run(compiler, *flags, source, "-lqr", "-llapack", cwd=tmp_path)
    assert run(tmp_path / "a.out", QR_VERBOSE=1, LD_LIBRARY_PATH=build).stderr.count("dsyev_") == 2


@pytest.mark.skipif(platform.machine() != "x86_64" or not shutil.which("qemu-x86_64"), reason="needs qemu on x86-64")
@pytest.mark.parametrize(("cpu", "isa"), [("Dhyana", "avx2"), ("Nehalem", "baseline")])
def test_the_instruction_set_of_other_cpus(compiled, cpu, isa):
    program = compiled("int main(void) { dsterf_(&(int){1}, &(double){1}, NULL, &(int){0}); }", "-lqr")
    assert f"dsterf_ 1x1 {isa} " in run("qemu-x86_64", "-cpu", cpu, program, QR_VERBOSE=1).stderr
