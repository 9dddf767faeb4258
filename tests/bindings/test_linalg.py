"""libqr.linalg, by its residuals and beside NumPy."""

import re
import threading
from functools import partial

import libqr
import numpy as np
import pytest
import scipy.linalg
from arrays import adjoint, assert_close, stack_of
from libqr import linalg
from numpy.linalg import LinAlgError

every_type = pytest.mark.parametrize("dtype", "fdFD")
every_stack = pytest.mark.parametrize("stack", [(), (1,), (2, 3)])
every_shape = pytest.mark.parametrize("shape", [(1, 1), (6, 6), (9, 4), (4, 9)])
SQUARE = [linalg.eigh, linalg.eigvalsh, linalg.eig, linalg.eigvals, linalg.schur, linalg.qr_step, linalg.lr_step]
GENERAL = [linalg.svd, linalg.svdvals, linalg.qr, linalg.pinv, linalg.matrix_rank]
WITH_OPTIONS = [
    partial(linalg.eigh, subset_by_index=(1, 2)),
    partial(linalg.schur, sort="lhp"),
    partial(linalg.svd, k=2),
    partial(linalg.qr, pivoting=True),
]
OF_PAIRS = [
    lambda a, solve=solve: solve(a, np.flip(a, -1)) for solve in (linalg.lstsq, linalg.eig, linalg.ordqz, linalg.gsvd)
]


def parts(results):
    return list(results) if isinstance(results, tuple) else [results]


def assert_same_form(ours, numpys):
    assert [(x.shape, x.dtype) for x in parts(ours)] == [(x.shape, x.dtype) for x in parts(numpys)]


def assert_orthonormal(q):
    assert_close(adjoint(q) @ q, np.eye(q.shape[-1]))


@every_type
@every_stack
@pytest.mark.parametrize("uplo", "LU")
def test_eigh(dtype, stack, uplo):
    a = stack_of((*stack, 7, 7), dtype)
    a += adjoint(a)
    given = np.where(np.tri(7, dtype=bool) if uplo == "L" else np.tri(7, dtype=bool).T, a, np.nan).astype(dtype)
    w, v = result = linalg.eigh(given, uplo)
    assert_same_form(result, np.linalg.eigh(a))
    assert_close(a @ v, v * w[..., None, :])
    assert_orthonormal(v)
    assert_close(linalg.eigvalsh(given, uplo), np.linalg.eigvalsh(a))
    assert (np.diff(w) >= 0).all()


@every_type
@every_stack
def test_eig(dtype, stack):
    a = stack_of((*stack, 12, 12), dtype)
    w, v = linalg.eig(a)
    assert w.dtype == v.dtype == dtype.upper()
    assert_close(a @ v, v * w[..., None, :])
    assert_close(np.linalg.norm(v, axis=-2), np.ones(12))
    assert np.array_equal(linalg.eigvals(a), w)


def test_real_eigenvalues_come_as_reals():
    w, v = linalg.eig([[1, 2], [0, 3]])
    assert w.dtype == v.dtype == linalg.eigvals([[1, 2], [0, 3]]).dtype == "d" and sorted(w) == [1, 3]
    assert_close(np.array([[1, 2], [0, 3]]) @ v, v * w)


@every_type
@every_stack
@pytest.mark.parametrize("output", ["real", "complex"])
def test_schur(dtype, stack, output):
    a = stack_of((*stack, 12, 12), dtype)
    t, z = linalg.schur(a, output)
    assert t.dtype == z.dtype == (dtype.upper() if output == "complex" else dtype)
    assert_close(z @ t @ adjoint(z), a)
    assert_orthonormal(z)
    assert not np.tril(t, -2 if t.dtype.kind == "f" else -1).any()


@every_type
@every_stack
@every_shape
@pytest.mark.parametrize("is_full", [False, True])
@pytest.mark.parametrize("accurate", [False, True])
def test_svd(dtype, stack, shape, is_full, accurate):
    a, k = stack_of(stack + shape, dtype), min(shape)
    u, s, vh = result = linalg.svd(a, is_full, accurate=accurate)
    assert_same_form(result, np.linalg.svd(a, is_full))
    assert_close(u[..., :k] * s[..., None, :] @ vh[..., :k, :], a)
    assert_orthonormal(u)
    assert_orthonormal(adjoint(vh))
    assert_close(linalg.svd(a, compute_uv=False, accurate=accurate), np.linalg.svd(a, compute_uv=False))


@every_type
@pytest.mark.parametrize("n", [5, 20])
def test_accurate_svd_keeps_small_values(dtype, n):
    eps, tiny = np.finfo(dtype).eps, np.finfo(dtype).tiny
    s = np.geomspace(1, float(tiny) ** 0.8, n)
    a = (s[::-1, None] * np.linalg.qr(stack_of((2, n + 3, n), dtype))[0].swapaxes(-1, -2)).astype(dtype)
    for x in (a, adjoint(a)):
        assert abs(linalg.svdvals(x, accurate=True) / s - 1).max() < 50 * eps
    u, largest, vh = linalg.svd(a, k=2, accurate=True)
    assert_close(a @ adjoint(vh), u * largest[..., None, :])
    b = stack_of((n, n), dtype)
    b += adjoint(b)
    assert_close(linalg.svd(np.tril(b), compute_uv=False, hermitian=True, accurate=True), linalg.svdvals(b))


@every_type
@every_stack
@every_shape
@pytest.mark.parametrize("mode", ["reduced", "complete", "r", "raw"])
def test_qr_has_numpys_signs(dtype, stack, shape, mode):
    a = stack_of(stack + shape, dtype)
    ours, numpys = linalg.qr(a, mode), np.linalg.qr(a, mode)
    assert_same_form(ours, numpys)
    for x, y in zip(parts(ours), parts(numpys), strict=True):
        assert_close(x, y)


@every_type
@pytest.mark.parametrize("shape", [(3, 67, 5, 2), (201, 2, 5), (201, 4, 4)])
def test_a_long_stack_of_tiny_matrices_gives_the_answer_of_each(dtype, shape):
    a = stack_of(shape, dtype)
    together = linalg.qr(a, "r")
    for index in np.ndindex(shape[:-2]):
        assert_close(together[index], linalg.qr(a[index], "r"))


@every_type
@pytest.mark.parametrize("shape", [(1, 1), (20, 4), (4, 20), (0, 3), (3, 0)])
@pytest.mark.parametrize("sides", [(), (3,)])
def test_lstsq(dtype, shape, sides):
    a, b = stack_of(shape, dtype), stack_of((shape[0], *sides), dtype)
    ours, numpys = linalg.lstsq(a, b), np.linalg.lstsq(a, b, rcond=None)
    assert ours.rank == numpys[2]
    for k in (0, 1, 3):
        assert_same_form(ours[k], numpys[k])
        if ours[k].size:
            assert_close(ours[k], numpys[k])


@pytest.mark.parametrize("dtype", "fd")
@pytest.mark.parametrize(("rcond", "rank"), [(None, 3), (-1, 3), (0.005, 2), (0.5, 1), (1, 3)])
def test_lstsq_cuts_at_rcond(dtype, rcond, rank):
    a = np.eye(5, 4, dtype=dtype) * np.array([1, 0.1, 0.001, 0], dtype)
    x, residuals, found, _ = linalg.lstsq(a, np.ones(5, dtype), rcond)
    assert found == rank and residuals.size == 0
    assert_close(x, np.array([1, 10, 1000, 0]) * (np.arange(4) < rank))


def test_lstsq_broadcasts_stacks_and_types():
    a, b = stack_of((2, 1, 20, 4), "f"), stack_of((3, 20, 2), "D")
    x, residuals, rank, s = linalg.lstsq(a, b)
    assert (x.dtype, rank.tolist(), s.shape) == ("D", [[4] * 3] * 2, (2, 3, 4))
    for i, j in np.ndindex(2, 3):
        expected = np.linalg.lstsq(a[i, 0].astype("D"), b[j], rcond=None)
        assert_close(x[i, j], expected[0])
        assert_close(residuals[i, j], expected[1])


def test_single_precision_has_numpys_ranks():
    tall = np.vander(np.linspace(0, 1, 200_000), 4).astype("f")
    assert_close(linalg.lstsq(tall, tall @ np.float32([4, 3, 2, 1])).x, np.array([4, 3, 2, 1]))
    singular = np.arange(20, dtype="f").reshape(5, 4)
    assert linalg.lstsq(singular, singular[:, 0]).rank == linalg.matrix_rank(singular) == 2
    assert_close(linalg.pinv(singular), np.linalg.pinv(singular))


@every_type
@every_stack
@every_shape
@pytest.mark.parametrize("options", [{}, {"rcond": 0.3}, {"rcond": 0}, {"rcond": np.array([0.3])}])
def test_pinv_and_rank(dtype, stack, shape, options):
    a = stack_of(stack + shape, dtype) / 100
    a += np.eye(*shape) * np.resize([9, 1], shape[1])
    if stack or np.ndim(options.get("rcond")) == 0:
        assert_same_form(linalg.pinv(a, **options), np.linalg.pinv(a, **options))
        assert_close(linalg.pinv(a, **options), np.linalg.pinv(a, **options))
    assert np.array_equal(linalg.matrix_rank(a, 3), np.linalg.matrix_rank(a, 3))


@every_type
@every_stack
def test_hermitian_svd(dtype, stack):
    a = stack_of((*stack, 6, 6), dtype)
    a += adjoint(a) + np.diag([200, -200] * 3)
    u, s, vh = linalg.svd(np.tril(a), hermitian=True)
    assert_close(u * s[..., None, :] @ vh, a)
    assert_close(s, linalg.svdvals(a))
    assert_close(linalg.svd(a, compute_uv=False, hermitian=True, k=2), s[..., :2])
    assert_close(linalg.pinv(np.tril(a), hermitian=True), np.linalg.pinv(a))


@every_type
@every_stack
@pytest.mark.parametrize(
    ("shape", "k"), [((1, 1), 1), ((30, 9), 3), ((9, 30), 9), ((40, 40), 1), ((90, 35), 4), ((35, 50), 7)]
)
def test_the_largest_triplets(dtype, stack, shape, k):
    a = stack_of(stack + shape, dtype)
    u, s, vh = linalg.svd(a, k=k)
    assert_close(s, np.linalg.svd(a, compute_uv=False)[..., :k])
    assert_close(linalg.svdvals(a, k=k), s)
    assert_close(a @ adjoint(vh), u * s[..., None, :])
    assert_orthonormal(u)
    assert_orthonormal(adjoint(vh))
    assert linalg.svd(a, k=0).U.shape == (*stack, shape[0], 0)


@every_type
@pytest.mark.parametrize("form", [0, 1, 2, 3])
@pytest.mark.parametrize("lower", [True, False])
@pytest.mark.parametrize("subset", [{}, {"subset_by_index": (2, 4)}, {"subset_by_value": (0, np.inf)}])
@pytest.mark.parametrize("n", [7, 33])
def test_pairs_and_subsets_are_scipys(dtype, form, lower, subset, n):
    a, b = stack_of((2, n, n), dtype)
    a += np.diag(200 * np.arange(n) - 500)  # gaps, so that the vectors can be compared
    b = b @ adjoint(b) / (1000 * n * n) + np.eye(n, dtype=dtype) if form else None
    options = {"lower": lower, "type": max(form, 1), **subset}
    values, vectors = scipy.linalg.eigh(a, b, **options)
    w, v = linalg.eigh([a, a], b, check_finite=False, **options)
    assert (w.dtype, v.dtype, v.shape) == (values.dtype, vectors.dtype, (2, *vectors.shape))
    assert_close(w, values)
    assert_close(abs(v), abs(vectors))
    assert_close(linalg.eigvalsh(a, b, **options), values)
    assert_close(linalg.eigh(a, b, eigvals_only=True, **options), values)


@every_type
@every_stack
@pytest.mark.parametrize("has_b", [False, True])
def test_eigenvectors_on_both_sides(dtype, stack, has_b):
    a, b = stack_of((2, *stack, 6, 6), dtype)
    given, b = (b, b) if has_b else (None, np.eye(6))
    w, left, right = linalg.eig(a, given, left=True, homogeneous_eigvals=True)
    alpha, beta = w[..., :1, :], w[..., 1:, :]
    assert_close(a @ right * beta, b @ right * alpha)
    assert_close(adjoint(a) @ left * beta, adjoint(b) @ left * alpha.conj())
    assert_close(linalg.eigvals(a, given), (alpha / beta)[..., 0, :])


def test_eigenvalues_of_a_singular_pair():
    w = linalg.eigvals(np.diag([2, 1, 0]), np.diag([4, 0, 0]))
    assert np.array_equal(np.sort(w), [0.5, np.inf, np.nan], equal_nan=True)


@every_type
@pytest.mark.parametrize("output", ["real", "complex"])
@pytest.mark.parametrize("sort", ["lhp", "rhp", "iuc", "ouc"])
def test_sorted_forms_are_scipys(dtype, output, sort):
    a, b = stack_of((2, 3, 8, 8), dtype) / 16
    t, z, counts = linalg.schur(a, output, sort=sort)
    assert_close(z @ t @ adjoint(z), a)
    aa, bb, alpha, beta, q, z = linalg.ordqz(a, b, sort, output)
    assert_close(q @ aa @ adjoint(z), a)
    assert_close(q @ bb @ adjoint(z), b)
    is_inside = {
        "lhp": lambda w: w.real < 0,
        "rhp": lambda w: w.real > 0,
        "iuc": lambda w: abs(w) < 1,
        "ouc": lambda w: abs(w) > 1,
    }[sort]
    for k, count in enumerate(counts):
        assert count == is_inside(np.linalg.eigvals(a[k])).sum()
        assert is_inside(np.linalg.eigvals(t[k, :count, :count])).all()
        theirs = scipy.linalg.ordqz(a[k], b[k], sort, output)
        assert np.array_equal(is_inside(alpha[k] / beta[k]), is_inside(theirs[2] / theirs[3]))
        assert_same_form((aa[k], beta[k]), (theirs[0], theirs[3]))


def test_sorting_by_a_function():
    a = np.array([[3, 1, 1], [0, 1, 2], [0, -2, 1]])
    assert linalg.schur(a, sort=lambda w: w.imag > 1).sdim == linalg.schur(a, sort=lambda _, y: y < 0).sdim == 2
    assert linalg.schur(a, "complex", sort=lambda w: w.imag > 1).T[0, 0] == pytest.approx(1 + 2j)
    result = linalg.ordqz(a, np.eye(3), lambda alpha, _: alpha.imag != 0)
    assert result.alpha[2] / result.beta[2] == pytest.approx(3)


@every_type
@every_stack
def test_qz(dtype, stack):
    a, b = stack_of((*stack, 6, 6), dtype), stack_of((6, 6), dtype).T
    aa, bb, q, z = linalg.qz(a, b)
    assert_close(q @ aa @ adjoint(z), a)
    assert_close(q @ bb @ adjoint(z), b)
    assert not np.tril(bb, -1).any() and not np.tril(aa, -1 if dtype in "FD" else -2).any()


@every_type
@every_shape
@pytest.mark.parametrize("mode", ["economic", "full"])
def test_pivoted_qr_is_scipys(dtype, shape, mode):
    a = stack_of((3, *shape), dtype)
    q, r, order = linalg.qr(a, mode, pivoting=True)
    assert np.array_equal(linalg.qr(a, "r", pivoting=True)[1], order)
    for k in range(3):
        theirs = scipy.linalg.qr(a[k], mode=mode, pivoting=True)
        assert np.array_equal(order[k], theirs[2])
        assert_close(q[k], theirs[0])
        assert_close(r[k], theirs[1])


@pytest.mark.parametrize("p", [[1, -3, 2], [1, 0, 1], [0, 0, 2, -4, 0], [1j, 2], [5], [0, 0], []])
def test_roots_are_numpys(p):
    ours, numpys = linalg.roots(p), np.roots(p)
    assert_same_form(ours, numpys)
    assert np.allclose(np.sort(ours), np.sort(numpys), rtol=0, atol=1e-14)


def test_roots_of_a_stack():
    assert np.allclose(np.sort(linalg.roots([[[1, -3, 2], [0, 1, -5]]])), [[[1, 2], [5, np.inf]]])


@every_type
@every_stack
@pytest.mark.parametrize("shift", ["none", "last"])
def test_the_qr_step(dtype, stack, shift):
    a = stack_of((*stack, 4, 4), dtype)
    s = a[..., -1:, -1:] * np.eye(4) * (shift == "last")
    q, r = np.linalg.qr(a - s)
    assert_close(abs(linalg.qr_step(a, shift)), abs(r @ q + s))


def test_wilkinsons_shift_and_the_lr_step():
    assert_close(linalg.qr_step([[2, 1], [1, 2.5]], "wilkinson")[1, :1], np.zeros(1))
    assert linalg.lr_step([[2, 1], [4, 5]]).tolist() == [[4, 1], [6, 3]]


def layouts(a):
    spaced = np.zeros([2 * size for size in a.shape], a.dtype)[(slice(None, None, -2),) * a.ndim]
    spaced[...] = a
    unaligned = np.frombuffer(b"\0" + a.tobytes(), a.dtype, offset=1).reshape(a.shape)
    by_columns = a.swapaxes(-1, -2).copy().swapaxes(-1, -2)
    corner = np.pad(a, [(0, 2)] * a.ndim)[tuple(map(slice, a.shape))]
    swapped = a.astype(a.dtype.newbyteorder())
    return a.copy(), np.asfortranarray(a), by_columns, spaced, corner, unaligned, swapped, a.tolist()


@pytest.mark.parametrize("function", [*SQUARE, *GENERAL, *WITH_OPTIONS, *OF_PAIRS, linalg.roots])
@pytest.mark.parametrize("dtype", "dD")
@pytest.mark.parametrize("shape", [(5, 5), (1, 5, 5), (2, 3, 5, 5), (2, 60, 3, 3)])
def test_any_layout_gives_the_same_bits_and_stays_unchanged(function, dtype, shape):
    a = stack_of(shape, dtype)
    expected = parts(function(a.copy()))
    for given in layouts(a):
        results = parts(function(given))
        assert all(map(np.array_equal, results, expected)) and np.array_equal(given, a)
        assert not any(np.shares_memory(result, given) for result in results)


@pytest.mark.parametrize("name", ["eigh", "eigvalsh", "svd", "qr"])
@pytest.mark.parametrize("shape", [(0, 0), (0, 3, 3), (2, 0, 0), (2, 0, 4, 4)])
def test_empty_input(name, shape):
    assert_same_form(getattr(linalg, name)(np.empty(shape)), getattr(np.linalg, name)(np.empty(shape)))


@pytest.mark.parametrize("shape", [(3, 0), (0, 3), (2, 3, 0)])
def test_full_factors_of_a_matrix_without_entries(shape):
    assert all(map(np.array_equal, linalg.svd(np.empty(shape)), np.linalg.svd(np.empty(shape))))


@pytest.mark.parametrize("function", SQUARE + GENERAL)
def test_an_error_names_the_entry(function):
    a = stack_of((2, 3, 4, 4), "d")
    a[1, 2, 3, 0] = np.nan
    with pytest.raises(LinAlgError, match=re.escape(f"{function.__name__}: a[1, 2, 3, 0] is NaN")):
        function(a)


@every_type
@every_stack
@pytest.mark.parametrize("sizes", [(6, 6, 6), (9, 7, 4), (3, 5, 6), (2, 3, 7)])
@pytest.mark.parametrize("is_full", [False, True])
def test_gsvd(dtype, stack, sizes, is_full):
    m, p, n = sizes
    a, b = np.split(stack_of((*stack, m + p, n), dtype), [m], -2)
    u, v, x, c, s = linalg.gsvd(a, b, is_full)
    assert [w.shape[-1] for w in (u, v, x)] == [m if is_full else min(m, n), p if is_full else min(p, n), min(m + p, n)]
    assert c.dtype == s.dtype == a.real.dtype
    assert_close(u @ c @ adjoint(x), a)
    assert_close(v @ s @ adjoint(x), b)
    for orthonormal in (u, v, np.concatenate([c, s], -2)):
        assert_orthonormal(orthonormal)
    with np.errstate(divide="ignore"):
        assert np.array_equal(linalg.gsvdvals(a, b), c.sum(-2) / s.sum(-2))


def test_gsvd_of_several_ranks():
    a, b = np.diag([3, 4, 0]), np.stack([np.diag(d) for d in ([1, 8, 1], [0, 8, 0], [0, 0, 0])])
    u, v, x, c, s = linalg.gsvd(a, b)
    assert_close(u @ c @ adjoint(x), a)
    assert_close(v @ s @ adjoint(x), b)
    expected = [[3, 0.5, 0], [np.inf, 0.5, np.nan], [np.inf, np.inf, np.nan]]
    assert np.allclose(linalg.gsvdvals(a, b), expected, 1e-14, 0, equal_nan=True)
    assert linalg.gsvd(a, b[1]).X.shape == (3, 2)
    assert linalg.gsvdvals(a[:0], b[0]).tolist() == [0, 0, 0]


@pytest.mark.parametrize(
    ("call", "error", "message"),
    [
        (lambda: linalg.eigh([[1, np.nan], [np.inf, 1]]), LinAlgError, "eigh: a[1, 0] is infinite"),
        (lambda: linalg.eigh([[1, 0], [np.inf, np.nan]], "U"), LinAlgError, "eigh: a[1, 1] is NaN"),
        (lambda: linalg.lstsq(np.eye(2), [1, np.inf]), LinAlgError, "lstsq: b[1] is infinite"),
        (lambda: linalg.roots([1, np.nan]), LinAlgError, "roots: p[1] is NaN"),
        (lambda: linalg.roots([[1, 2], [0, 0]]), LinAlgError, "roots: p[1]: c is all zeros"),
        (lambda: linalg.roots(np.empty((2, 0))), LinAlgError, "roots: p has the shape (2, 0)"),
        (lambda: linalg.lr_step([np.eye(2), [[0, 1], [1, 0]]]), LinAlgError, "lr_step: a[1]: pivot 0 is zero"),
        (
            lambda: linalg.eig(np.ones((2, 3))),
            LinAlgError,
            "eig: a has the shape (2, 3), whose matrices are not square",
        ),
        (lambda: linalg.svd([1, 2]), LinAlgError, "svd: a has the shape (2,)"),
        (lambda: linalg.svd([[1, 2], [3]]), ValueError, "svd: a is not an array"),
        (lambda: linalg.qr([["x"]]), TypeError, "qr: a has the type <U1"),
        (lambda: linalg.lstsq(np.eye(2), np.ones(2, "e")), TypeError, "lstsq: b has the type float16"),
        (lambda: linalg.lstsq(np.eye(2), np.ones(3)), LinAlgError, "b has 3 rows, and a has 2"),
        (lambda: linalg.lstsq(np.ones((2, 1, 1)), np.ones((3, 1, 1))), LinAlgError, "lstsq: the stacks of a, (2,)"),
        (lambda: linalg.lstsq([[1]], [1], np.nan), ValueError, "lstsq: rcond is NaN"),
        (lambda: linalg.lstsq([[1]], [1], "small"), TypeError, "lstsq: rcond must be a real number"),
        (lambda: linalg.eigh([[1]], "X"), ValueError, "eigh: UPLO must be one of 'L', 'U', not 'X'"),
        (lambda: linalg.qr([[1]], "raw", True), ValueError, "qr: mode must be one of"),
        (lambda: linalg.schur([[1]], None), ValueError, "schur: output must be one of"),
        (lambda: linalg.schur([[1]], sort="up"), ValueError, "schur: sort must be one of"),
        (lambda: linalg.eigh([[1]], [[[1]], [[-1]]]), LinAlgError, "eigh: a[1] has a b that is not positive definite"),
        (lambda: linalg.eigh([[1]], [[0]], type=2), LinAlgError, "eigh: a has a b that is not positive definite"),
        (lambda: linalg.eigh([[1]], [[1]], type=4), ValueError, "eigh: type = 4 is not between 1 and 3"),
        (lambda: linalg.eigh([[1]], subset_by_index=(0, 1)), ValueError, "subset_by_index[1] = 1 is not between"),
        (lambda: linalg.eigh([[1]], subset_by_index=0), ValueError, "eigh: subset_by_index must be two numbers"),
        (lambda: linalg.eigh([[1]], subset_by_value=(1, 0)), ValueError, "eigh: subset_by_value must ascend"),
        (lambda: linalg.eigh([[[1]], [[3]]], subset_by_value=(0, 2)), ValueError, "from 0 to 1 eigenvalues"),
        (lambda: linalg.eig(np.eye(2), [[1, 0], [np.inf, 1]]), LinAlgError, "eig: b[1, 0] is infinite"),
        (lambda: linalg.qz(np.eye(2), np.eye(3)), LinAlgError, "b has 3 rows, and a has 2"),
        (lambda: linalg.gsvd(np.eye(2), np.ones((2, 3))), LinAlgError, "b has 3 columns, and a has 2"),
        (lambda: linalg.gsvdvals(np.eye(2), [[1, np.nan]]), LinAlgError, "gsvdvals: b[0, 1] is NaN"),
        (lambda: linalg.svd([[1]], k=2), ValueError, "svd: k = 2 is not between 0 and 1"),
        (lambda: linalg.svd([[1]], k=0.5), TypeError, "svd: k must be an integer"),
        (lambda: linalg.svd([[1]], ful_matrices=False), TypeError, "unexpected keyword argument 'ful_matrices'"),
        (lambda: linalg.pinv([[1]], 0.1, rtol=0.1), ValueError, "pinv: `rtol` and `rcond` can't be both set"),
        (lambda: linalg.qr_step([[1]], 2), ValueError, "qr_step: shift must be one of"),
    ],
)
def test_mistakes(call, error, message):
    with pytest.raises(error, match=re.escape(message)):
        call()


def test_other_threads_run_during_a_stack():
    """Roots are counted one polynomial at a time, so this thread can only see them half way if it runs in between."""
    p, seen = stack_of((400, 40), "d"), set()
    for _ in range(50):  # the system may leave this thread waiting throughout
        libqr.report(reset=True)
        thread = threading.Thread(target=linalg.roots, args=(p,))
        thread.start()
        while thread.is_alive():
            seen |= {routine.calls for routine in libqr.report().routines.values()} - {len(p)}
        if seen:
            break
    assert seen
