/* Ranges, definite pairs, QR and least squares. */
#include "checks.h"

static const idx sizes[] = {1, 2, 5, 37};

TEST(a_range_of_eigenpairs)
{
    for (idx trial = 0; trial < COUNT(sizes); trial++) {
        idx n = sizes[trial], first = n / 2, count = 1 + n / 12;
        matrix a = random_hermitian(n), v = new_matrix(n, count);
        real *all = NEW(real, n), *w = NEW(real, count);
        assert_ok(API(eigh)(n, PLAIN(a), all, NULL, 0));
        assert_ok(API(eigh_range)(n, PLAIN(a), first, count, w, PLAIN(v)));
        matrix values = new_diagonal(count, w);
        assert_accurate(distance(values, new_diagonal(count, all + first), a));
        assert_accurate(distance(new_product(AS_IS, a, AS_IS, v), new_product(AS_IS, v, AS_IS, values), a));
        assert_refused(QR_BAD_ARGUMENT, "first + count", API(eigh_range)(n, PLAIN(a), n, 1, w, NULL, 0));
    }
}

TEST(a_definite_pair)
{
    const idx n = 37;
    matrix a = random_hermitian(n), b = random_hermitian(n), v = new_matrix(n, n);
    real *w = NEW(real, n);
    assert_refused(QR_NOT_DEFINITE, "minor of order", API(eigh_pair)(n, PLAIN(a), PLAIN(b), w, PLAIN(v)));
    assert_true(isnan(w[0]) && isnan(re(v.data[0])));
    for (idx j = 0; j < n; j++)
        AT(b, j, j) += 2 * (real)n;
    assert_ok(API(eigh_pair)(n, PLAIN(a), PLAIN(b), w, PLAIN(v)));
    matrix bv = new_product(AS_IS, b, AS_IS, v);
    assert_accurate(distance(new_product(ADJOINT, v, AS_IS, bv), new_identity(n), new_identity(n)));
    assert_accurate(factorization_error(a, bv, new_diagonal(n, w), bv));
}

static void check_svd_range(matrix a)
{
    idx k = min(a.rows, a.cols), first = k / 2, count = 1 + k / 16;
    matrix u = new_matrix(a.rows, count), vh = new_matrix(count, a.cols);
    real *all = NEW(real, k), *s = NEW(real, count);
    assert_ok(API(svd)(a.rows, a.cols, PLAIN(a), all, NULL, 0, NULL, 0));
    assert_ok(API(svd_range)(a.rows, a.cols, PLAIN(a), first, count, s, PLAIN(u), PLAIN(vh)));
    matrix values = new_diagonal(count, s);
    assert_accurate(distance(values, new_diagonal(count, all + first), a));
    assert_accurate(distance(new_product(AS_IS, a, ADJOINT, vh), new_product(AS_IS, u, AS_IS, values), a));
}

static void check_qr(matrix a, idx k)
{
    matrix q = new_matrix(a.rows, k), r = new_matrix(k, a.cols), in_place = new_copy(a);
    assert_ok(API(qr)(a.rows, a.cols, k, PLAIN(a), PLAIN(q), PLAIN(r)));
    assert_accurate(distance(new_product(AS_IS, q, AS_IS, r), a, a));
    assert_accurate(loss_of_orthogonality(q));
    assert_true(k < 2 || AT(r, k - 1, 0) == 0);
    if (k == a.rows) {
        assert_ok(API(qr)(a.rows, a.cols, k, PLAIN(in_place), NULL, 0, PLAIN(in_place)));
        assert_accurate(distance(in_place, r, a));
    }
}

/* With X in the row space of A, the least solution of A X = B is X. */
static void check_lstsq(matrix a)
{
    matrix expected = new_product(ADJOINT, a, AS_IS, random_matrix(a.rows, 2));
    matrix b = new_product(AS_IS, a, AS_IS, expected), x = new_matrix(a.cols, 2);
    qr_size rank;
    assert_ok(API(lstsq)(a.rows, a.cols, 2, PLAIN(a), PLAIN(b), sqrt(ULP), PLAIN(x), NULL, &rank));
    assert_int_equal(rank, 1);
    assert_accurate(distance(x, expected, expected));
}

TEST(rectangles_of_every_shape)
{
    for (idx trial = 0; trial < COUNT(sizes) * COUNT(sizes); trial++) {
        idx m = sizes[trial % COUNT(sizes)], n = sizes[trial / COUNT(sizes)];
        describe("%td x %td", m, n);
        matrix a = random_matrix(m, n), before = new_copy(a);
        check_svd_range(a);
        check_qr(a, min(m, n));
        check_qr(a, m);
        check_lstsq(new_product(AS_IS, random_matrix(m, 1), AS_IS, random_matrix(1, n)));
        assert_true(same_bits(a, before));
    }
}

TEST(empty_and_bad_rectangles)
{
    scalar a[4] = {1, 2, 3, 4}, spoiled[2] = {1, (real)NAN}, x[4] = {7, 7, 7, 7};
    qr_size rank = 7;
    assert_refused(QR_BAD_ARGUMENT, "k = 1 is not between", API(qr)(2, 2, 1, a, 2, x, 2, NULL, 0));
    assert_refused(QR_NOT_FINITE, "(1, 0) of b is NaN",
                   API(lstsq)(2, 2, 1, a, 2, spoiled, 2, -1, x, 2, NULL, &rank));
    assert_refused(QR_BAD_ARGUMENT, "first = -1",
                   API(svd_range)(2, 2, a, 2, -1, 1, (real[1]){0}, x, 2, NULL, 0));
    assert_true(x[0] == 7 && rank == 7);
    assert_ok(API(lstsq)(2, 2, 0, a, 2, NULL, 0, -1, NULL, 0, NULL, &rank));
    assert_int_equal(rank, 2);
    assert_ok(API(lstsq)(0, 2, 1, NULL, 0, NULL, 0, -1, x, 2, NULL, &rank));
    assert_true(x[0] == 0 && x[1] == 0 && rank == 0);
    assert_ok(API(qr)(2, 0, 2, NULL, 0, x, 2, NULL, 0));
    assert_true(x[0] == 1 && x[1] == 0 && x[3] == 1);
}

int main(void)
{
    return RUN_TESTS(CASE(a_range_of_eigenpairs), CASE(a_definite_pair), CASE(rectangles_of_every_shape),
                     CASE(empty_and_bad_rectangles));
}
