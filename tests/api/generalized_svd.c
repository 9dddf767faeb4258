/* qr_gsvd and its batch. */
#include "checks.h"

typedef struct {
    real *alpha, *beta;
    matrix r, u, v, q;
    qr_size rank, rank_of_b;
} factors;

/* With room for so many results side by side. */
static factors new_factors(idx m, idx p, idx n, bool is_full, idx count)
{
    const idx most = min(m + p, n);
    return (factors){NEW(real, count * most),
                     NEW(real, count * most),
                     new_matrix(most, count * n),
                     new_matrix(m, count * (is_full ? m : min(m, n))),
                     new_matrix(p, count * (is_full ? p : min(p, n))),
                     new_matrix(n, count * n),
                     -1,
                     -1};
}

static void check_factors(matrix a, matrix b, factors f)
{
    const matrix c = new_zeros(f.u.cols, f.r.rows), s = new_zeros(f.v.cols, f.r.rows);
    for (idx j = 0; j < min(c.rows, c.cols); j++)
        AT(c, j, j) = f.alpha[j];
    for (idx i = 0, j = f.rank - f.rank_of_b; j < f.rank; i++, j++)
        AT(s, i, j) = f.beta[j];
    assert_accurate(factorization_error(a, f.u, new_product(AS_IS, c, AS_IS, f.r), f.q));
    assert_accurate(factorization_error(b, f.v, new_product(AS_IS, s, AS_IS, f.r), f.q));
    assert_accurate(loss_of_orthogonality(f.u) + loss_of_orthogonality(f.v) + loss_of_orthogonality(f.q));
}

static matrix half_of(matrix x, idx k)
{
    return column_range(x, k * x.cols / 2, x.cols / 2);
}

/* The second member's B has lost its last row. */
TEST(every_shape_alone_and_in_a_batch)
{
    const idx sizes[] = {0, 2, 5, 8};
    for (int variant = 0; variant < 128; variant++) {
        const idx m = sizes[variant & 3], p = sizes[variant >> 2 & 3], n = sizes[variant >> 4 & 3];
        const bool is_full = variant >> 6;
        describe("m = %td, p = %td, n = %td, full %d", m, p, n, is_full);
        const matrix a = random_matrix(m, n), b = random_matrix(p, 2 * n);
        set_zero(trailing(b, max(0, p - 1), n));
        const factors all = new_factors(m, p, n, is_full, 2);
        const idx most = all.r.rows;
        qr_size ranks[2], ranks_of_b[2];
#define HALVES(x) PLAIN(x), (x).ld *((x).cols / 2)
        assert_ok(API(gsvd_batch)(2, m, p, n, PLAIN(a), 0, HALVES(b), is_full, all.alpha, most, all.beta,
                                  most, HALVES(all.r), HALVES(all.u), HALVES(all.v), HALVES(all.q), ranks,
                                  ranks_of_b, NULL));
        for (idx k = 0; k < 2; k++) {
            const matrix own = half_of(b, k);
            factors f = new_factors(m, p, n, is_full, 1);
            assert_ok(API(gsvd)(m, p, n, PLAIN(a), PLAIN(own), is_full, f.alpha, f.beta, PLAIN(f.r),
                                PLAIN(f.u), PLAIN(f.v), PLAIN(f.q), &f.rank, &f.rank_of_b));
            assert_true(f.rank_of_b == min(n, max(0, p - k)) && f.rank == min(n, m + f.rank_of_b));
            assert_true(ranks[k] == f.rank && ranks_of_b[k] == f.rank_of_b);
            check_factors(a, own, f);
            check_factors(a, own,
                          (factors){all.alpha + k * most, all.beta + k * most, half_of(all.r, k),
                                    half_of(all.u, k), half_of(all.v, k), half_of(all.q, k), f.rank,
                                    f.rank_of_b});
        }
        free_all();
    }
}

TEST(mistakes)
{
    const matrix a = random_matrix(3, 4), b = random_matrix(2, 4);
    real alpha[4], beta[4];
#define VALUES(p, ldb, alpha)                                                                                \
    API(gsvd)                                                                                                \
    (3, p, 4, PLAIN(a), b.data, ldb, false, alpha, beta, NULL, 0, NULL, 0, NULL, 0, NULL, 0, NULL, NULL)
    assert_ok(VALUES(2, b.ld, alpha));
    assert_refused(QR_BAD_ARGUMENT, "p = -1", VALUES(-1, b.ld, alpha));
    assert_refused(QR_BAD_ARGUMENT, "ldb = 1", VALUES(2, 1, alpha));
    assert_refused(QR_BAD_ARGUMENT, "alpha is NULL", VALUES(2, b.ld, NULL));
    AT(b, 1, 3) = (real)NAN;
    assert_refused(QR_NOT_FINITE, "entry (1, 3) of b", VALUES(2, b.ld, alpha));
}

int main(void)
{
    return RUN_TESTS(CASE(every_shape_alone_and_in_a_batch), CASE(mistakes));
}
