"""The benchmark runs every routine, tells right answers from wrong, and explains bad options."""

import csv
from xml.etree import ElementTree

import pytest
from programs import EXPORTS, ROOT, run

ONCE = ("--rounds=1", "--seconds=0")


@pytest.fixture
def bench(build, tmp_path):
    def rows_of(*options, status=0):
        run(build / "qr-bench", *ONCE, "--csv", tmp_path / "rows.csv", *options, status=status)
        with open(tmp_path / "rows.csv", newline="") as rows:
            return list(csv.DictReader(rows))

    return rows_of


@pytest.fixture
def fake_lapack(tmp_path):
    def compiled(name, source):
        (tmp_path / "fake.c").write_text(source)
        run("cc", "-w", "-shared", "-fPIC", "fake.c", "-Wl,--no-as-needed", "-lopenblas", "-o", name, cwd=tmp_path)
        return tmp_path / name

    return compiled


def assert_sound(rows):
    for row in rows:
        assert float(row["seconds"]) > 0, row
        assert float(row["error"] or 0) < 10 and float(row["orthogonality"] or 0) < 30, row


@pytest.mark.parametrize("precision", "dc")
def test_every_routine(bench, precision):
    routines = [name[:-1] for name in sorted(EXPORTS) if name[0] == precision and name[1:] != "lasr_"]
    rows = bench("--routines", ",".join(routines), "--sizes=9", "--peers=", "--padding=1", "--triangles=U")
    assert [row["routine"] for row in rows] == routines
    assert all(row["error"] or row["routine"].endswith(("sna", "gv_2stage")) for row in rows)
    assert_sound(rows)


def test_kinds_with_zeros(bench):
    rows = bench("--routines=zheevd,dgesdd,dgeqp3", "--kinds=blocks,triangular,identity", "--sizes=40", "--peers=")
    assert [row["kind"] for row in rows] == ["blocks", "triangular", "identity"] * 3
    assert all(float(row["error"]) < 5 for row in rows)


def test_kinds_subsets_and_shapes_in_a_suite(bench, tmp_path):
    (tmp_path / "suite").write_text(
        "--routines zheevd,dgeev,sgesdd,dggev,dsygvd --kinds clustered,graded --sizes 100  # ten cases\n\n"
        "--routines dggev3 --kinds infinite --sizes 99\n"
        "--routines dsyevr --subset 10 --sizes 100 --threads 2\n"
        "--routines zhbevd --subdiagonals 3 --sizes 100\n"
        "--routines dgesvdx --subset 5 --sizes 100x60\n"
        "--routines dgesvd --jobs V,N --sizes 200x40,40x200\n"
    )
    rows = bench("--suite", tmp_path / "suite", "--peers=reference")
    assert len(rows) == 2 * 18 and rows[22]["case"] == "dsyevr V 100 subset=10 threads=2"
    assert_sound(rows)


def test_every_batch(bench):
    names = ("eigh_pair", "qr", "lstsq", "pinv", "eig", "schur", "eig_pair", "schur_pair")
    routines = ",".join(f"{p}{name}_batch" for name in names for p in "sz")
    rows = bench(f"--routines={routines}", "--sizes=4", "--peers=openblas")
    assert len(rows) == 2 * 16 and all(row["error"] for row in rows)
    assert_sound(rows)


def test_batches_and_roots(bench):
    rows = bench("--routines=deigh_batch,csvd_batch,droots,croots", "--sizes=3,20", "--peers=openblas")
    assert len(rows) == 2 * 8 and all(row["error"] for row in rows)
    assert_sound(rows)


def test_a_wrong_answer_fails_the_run(bench, fake_lapack):
    lazy = fake_lapack(
        "lazy.so", "void dsyev_(void *j, void *u, void *n, void *a, void *l, void *w, double *k) {*k = 1;}"
    )
    ours, peer = bench("--routines=dsyev", "--sizes=100", "--libqr", lazy, "--peers=openblas", status=1)
    assert float(ours["error"]) > 1e9 > float(peer["error"])


def test_a_routine_from_a_dependency_is_not_credited(build, fake_lapack):
    done = run(build / "qr-bench", *ONCE, "--sizes=4", "--peers=", "--libqr", fake_lapack("empty.so", ""), status=1)
    assert "libqr has no dsyevd_ of its own" in done.stderr and "openblas" in done.stderr


def test_a_peer_whose_inner_calls_are_taken_over_is_refused(build):
    done = run(build / "qr-bench", *ONCE, "--peers=reference", LD_PRELOAD=build / "drop-in/libqr-run.so", status=2)
    assert "inside reference" in done.stderr and "libqr-run.so" in done.stderr


def test_a_file_name_stays_text_in_the_csv_and_the_plot(bench, tmp_path):
    name = "=a,\"b\" 'c' `echo d` <e>_f.mtx"
    (tmp_path / name).write_text("%%MatrixMarket matrix array real general\n1 1\n2\n")
    rows = bench("--routines=dgeev", "--matrix", tmp_path / name, "--plot", tmp_path / "plot.svg")
    assert [(row["library"], row["kind"]) for row in rows] == [
        (library, f"file:{name}") for library in ("libqr", "openblas", "reference")
    ]
    assert name in "".join(ElementTree.parse(tmp_path / "plot.svg").getroot().itertext())


@pytest.mark.parametrize(
    ("options", "message"),
    [
        ("--routines syev", "unknown routine 'syev'"),
        ("--routines zsterf", "no complex form"),
        ("--sizes 0", "a size must be"),
        ("--sizes 9-3", "is empty"),
        ("--sizes 99999", "too large"),
        ("--sizes 3x4", "needs a square matrix"),
        ("--kinds infinite", "QZ routines"),
        ("--subset 2", "cannot compute a subset"),
        ("--seconds soon", "seconds must be"),
        ("--peers mkl", "mkl=PATH"),
        ("--peers x=/no/such.so", "cannot load x"),
        ("--suite none", "built-in ones are"),
        ("--plot plot.pdf", ".svg or .png"),
        ("--cores 0", "a count of cores must be"),
        ("--cores 4 --bandwidth fast", "the bandwidth must be"),
        ("--fast", "try --help"),
    ],
)
def test_bad_options(build, options, message):
    assert message in run(build / "qr-bench", *ONCE, *options.split(), status=2).stderr


@pytest.mark.parametrize("suite", sorted(path.stem for path in (ROOT / "bench/suites").glob("*.txt")))
def test_built_in_suites_are_well_formed(build, suite):
    """Options are checked before any library is loaded."""
    assert "cannot load libqr" in run(build / "qr-bench", "--suite", suite, "--libqr=/no/such.so", status=2).stderr


def test_scaling_bounds_each_count_of_cores_and_measures_those_that_there_are(bench, tmp_path):
    rows = bench("--routines=dsyevd,dgeev", "--sizes=420", "--cores=1,1000", "--plot", tmp_path / "plot.svg")
    cases = [(f"{routine} V 420", cores) for routine in ("dsyevd", "dgeev") for cores in ("1", "1000")]
    assert [(row["case"], row["cores"]) for row in rows] == cases
    # On one core the span is the work, whatever the clock says.
    assert [float(row["bound"]) for row in rows[::2]] == [1, 1]
    assert all(0 < float(row["bound"]) <= int(row["cores"]) for row in rows)
    assert [bool(row["measured"]) for row in rows] == [True, False] * 2
    assert "to tridiagonal" in rows[1]["critical_path"] and "to Hessenberg" in rows[3]["critical_path"]
    assert "dgeev V 420" in "".join(ElementTree.parse(tmp_path / "plot.svg").getroot().itertext())
