/* ggsvd3. */
#include "support/support.h"

#include <string.h>

typedef struct {
    matrix a, b, u, v, q;
    real *alpha, *beta;
    lapack_int k, l, info, *exchanges;
} decomposition;

static decomposition decompose(matrix a, matrix b, const char *jobs)
{
    const idx m = a.rows, n = a.cols, p = b.rows, length = (IS_COMPLEX ? 2 : 4) * n + 1;
    decomposition f = {new_copy(a),     new_copy(b),  new_zeros(m, m), new_zeros(p, p),
                       new_zeros(n, n), NEW(real, n), NEW(real, n),    .exchanges = NEW(lapack_int, n)};
    LAPACK(ggsvd3)
    (jobs, jobs + 1, jobs + 2, INT(m), INT(n), INT(p), &f.k, &f.l, ARRAY(f.a), ARRAY(f.b), f.alpha, f.beta,
     ARRAY(f.u), ARRAY(f.v), ARRAY(f.q), NEW(scalar, length), INT(length),
     IF_COMPLEX(NEW(real, 2 * n), ) f.exchanges, &f.info);
    return f;
}

/* [0 R], from where LAPACK leaves it. */
static matrix triangle_of_pair(decomposition f)
{
    const idx n = f.a.cols, rank = f.k + f.l;
    const matrix r = new_zeros(rank, n);
    for (idx i = 0; i < rank; i++)
        for (idx j = 0; j < n; j++) {
            AT(r, i, j) = i < f.a.rows ? AT(f.a, i, j) : AT(f.b, i - f.k, j);
            assert_true(j > n - rank + i || (j == n - rank + i ? im(AT(r, i, j)) : AT(r, i, j)) == 0);
        }
    return r;
}

static decomposition check(matrix a, matrix b)
{
    const decomposition f = decompose(a, b, "UVQ");
    assert_int_equal(f.info, 0);
    const idx rank = f.k + f.l;
    const matrix r = triangle_of_pair(f), d1 = new_zeros(a.rows, rank), d2 = new_zeros(b.rows, rank);
    for (idx j = 0; j < a.cols; j++) {
        assert_int_equal(f.exchanges[j], j + 1);
        assert_at_most(fabs(hypot(f.alpha[j], f.beta[j]) - (j < rank)), j >= f.k && j < rank ? 4 * ULP : 0);
        assert_at_most(f.alpha[j], j >= a.rows ? 0 : j > 0 ? f.alpha[j - 1] : 1);
        assert_at_most(j > 0 && j < rank ? f.beta[j - 1] : 0, f.beta[j]);
        if (j < min(rank, a.rows))
            AT(d1, j, j) = f.alpha[j];
        if (j >= f.k && j < rank)
            AT(d2, j - f.k, j) = f.beta[j];
    }
    assert_accurate(factorization_error(a, f.u, new_product(AS_IS, d1, AS_IS, r), f.q));
    assert_accurate(factorization_error(b, f.v, new_product(AS_IS, d2, AS_IS, r), f.q));
    assert_accurate(loss_of_orthogonality(f.u));
    assert_accurate(loss_of_orthogonality(f.v));
    assert_accurate(loss_of_orthogonality(f.q));
    return f;
}

static decomposition check_ranks(matrix a, matrix b, idx k, idx l)
{
    const decomposition f = check(a, b);
    assert_int_equal(f.k, k);
    assert_int_equal(f.l, l);
    return f;
}

static matrix times(matrix a, matrix b)
{
    return new_product(AS_IS, a, AS_IS, b);
}

static matrix scaled(real factor, matrix a)
{
    return expected_sum(factor, new_copy(a), 0, a);
}

TEST(every_shape)
{
    const idx sizes[] = {0, 1, 2, 3, 5, 9};
    for (const idx *m = sizes; m < sizes + COUNT(sizes); m++)
        for (const idx *p = sizes; p < sizes + COUNT(sizes); p++)
            for (const idx *n = sizes; n < sizes + COUNT(sizes); n++) {
                describe("m = %td, p = %td, n = %td", *m, *p, *n);
                const idx l = min(*p, *n);
                check_ranks(random_matrix(*m, *n), random_matrix(*p, *n), min(*m, *n - l), l);
                free_all();
            }
}

/* A has `own` directions of its own, and shares the next ones with B. Some belong to neither. */
TEST(ranks_whichever_allocation_fails)
{
    const idx cases[][6] = {/* m, p, n, own, shared, those of B alone */
                            {12, 11, 10, 2, 3, 2}, {6, 9, 14, 2, 4, 3}, {7, 7, 7, 0, 0, 4},
                            {7, 7, 7, 4, 0, 0},    {5, 5, 5, 0, 0, 0},  {9, 9, 9, 0, 5, 0},
                            {44, 46, 50, 4, 30, 9}};
    for (idx c = 0; c < COUNT(cases); c++) {
        const idx n = cases[c][2], own = cases[c][3], in_a = own + cases[c][4], l = cases[c][4] + cases[c][5];
        const matrix basis = random_unitary(n);
        const matrix a = times(column_range(random_unitary(cases[c][0]), 0, in_a), row_range(basis, 0, in_a)),
                     b = times(column_range(random_unitary(cases[c][1]), 0, l), row_range(basis, own, l));
        for (long granted = -1; granted < (n > 20 ? 12 : 0); granted += 1 + granted / 2) {
            describe("case %td, %ld allocations", c, granted);
            probe_limit_allocations(granted);
            const decomposition f = check_ranks(a, b, own, l);
            for (idx j = own; j < own + l; j++)
                assert_at_most(fabs(f.alpha[j] - (j < in_a ? sqrt((real)0.5) : 0)), 10 * (real)n * ULP);
        }
        free_all();
    }
}

/* LAPACK's tolerances are max(rows, n) |X|_1 ulp. */
TEST(ranks_at_the_tolerances)
{
    for (int is_above = 0; is_above < 2; is_above++) {
        const real factor = is_above ? (real)1.01 : (real)0.99;
        const matrix a = new_zeros(9, 4), b = new_zeros(6, 4);
        AT(a, 0, 0) = AT(b, 0, 3) = 3;
        AT(a, 1, 1) = factor * 9 * 3 * ULP;
        AT(b, 1, 2) = factor * 6 * 3 * ULP;
        check_ranks(a, b, 1 + is_above, 1 + is_above);
    }
}

TEST(no_value_depends_on_the_jobs)
{
    const matrix a = random_matrix(8, 11), b = random_matrix(7, 11);
    const decomposition whole = check(a, b);
    for (int wanted = 0; wanted < 8; wanted++) {
        const char jobs[] = {wanted & 1 ? 'U' : 'N', wanted & 2 ? 'V' : 'N', wanted & 4 ? 'Q' : 'N'};
        const decomposition part = decompose(a, b, jobs);
        assert_memory_equal(part.alpha, whole.alpha, a.cols * sizeof(real));
        assert_true(same_bits(part.a, whole.a) && same_bits(part.b, whole.b));
        assert_true(wanted & 1 ? same_bits(part.u, whole.u) : norm_of(part.u) == 0);
        assert_true(wanted & 2 ? same_bits(part.v, whole.v) : norm_of(part.v) == 0);
        assert_true(wanted & 4 ? same_bits(part.q, whole.q) : norm_of(part.q) == 0);
    }
}

static real ratio_at(decomposition f, idx j)
{
    return f.alpha[j] / f.beta[j];
}

/* Each matrix keeps a backward error in proportion to its own norm, and the values scale. */
TEST(norms_may_differ_greatly)
{
    const real huge = SAFE_MAX / 256, tiny = (1 << 20) / huge;
    const real factors[][2] = {{1, ULP * ULP},  {ULP * ULP, 1}, {sqrt(huge), sqrt(tiny)},
                               {huge, 1 << 30}, {huge, huge},   {tiny, tiny}};
    for (idx n = 2; n <= 12; n += 5) {
        const matrix a = random_matrix(n + 1, n + 1), b = random_matrix(n, n + 1);
        const decomposition plain = check(a, b);
        for (idx k = 0; k < COUNT(factors); k++) {
            describe("n = %td, factors %td", n, k);
            const decomposition f = check_ranks(scaled(factors[k][0], a), scaled(factors[k][1], b), 1, n);
            for (idx j = 1; j <= n; j++)
                assert_at_most(
                    fabs(ratio_at(f, j) * (factors[k][1] / factors[k][0]) / ratio_at(plain, j) - 1),
                    1000 * ULP);
        }
    }
}

/* With unitary X and Y, the values of D1 X and D2 X, of X D1 and Y D2, and of D1 X and Y are known. */
TEST(scaled_lines_keep_their_digits)
{
    for (idx n = 2; n <= 29; n = 3 * n - 1)
        for (int kind = 0; kind < 4; kind++) {
            describe("n = %td, kind %d", n, kind);
            real *d = NEW(real, n), *e = NEW(real, n);
            for (idx j = 0; j < n; j++) {
                d[j] = pow(ULP,
                           (real)(kind == 2 ? n - 1 - j : j) / (real)n * (kind == 2 ? (real)0.6 : (real)1.5));
                e[j] = kind == 1 ? pow(d[j], (real)0.4) : 1;
            }
            const matrix x = random_unitary(n), y = random_unitary(n), d1 = new_diagonal(n, d),
                         d2 = new_diagonal(n, e);
            const decomposition f = kind == 0   ? check(times(d1, x), y)
                                    : kind == 1 ? check(d1, d2)
                                    : kind == 2 ? check(y, times(x, d1))
                                                : check(times(x, d1), d2);
            for (idx j = 0; j < n; j++)
                assert_at_most(fabs(ratio_at(f, j) / (kind == 2 ? 1 / d[j] : d[j] / e[j]) - 1),
                               20 * (real)n * ULP);
            free_all();
        }
}

/* Pivoted QR does not reveal how ill-conditioned Kahan's matrix is, so its inverse would spoil the quotient.
 */
TEST(kahans_matrix_as_b)
{
    const idx n = 24;
    const real c = (real)0.6, s = (real)0.8;
    const matrix b = new_zeros(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i <= j; i++)
            AT(b, i, j) = pow(s, (real)i) * pow((real)0.99, (real)j) * (i == j ? 1 : -c);
    check_ranks(random_matrix(n, n), b, 0, n);
    check_ranks(random_matrix(n / 2, n), b, 0, n);
}

TEST(a_loose_pair_whichever_allocation_fails)
{
    const idx n = 44;
    real *d = NEW(real, n);
    for (idx j = 0; j < n; j++)
        d[j] = pow(ULP, (real)j / (real)n);
    const matrix a = times(new_diagonal(n, d), random_unitary(n)), b = random_unitary(n);
    for (long granted = 0, needed = 1; granted <= needed; granted++) {
        describe("%ld allocations", granted);
        probe_limit_allocations(granted);
        const decomposition f = decompose(a, b, "UVQ");
        needed = min(probe_allocations(), 16);
        assert_int_equal(f.info, 0);
        for (idx j = 0; j < n; j++)
            assert_at_most(fabs(ratio_at(f, j) / d[j] - 1), 20 * (real)n * ULP);
    }
}

/* A row with few digits must not choose the rotation that both matrices get. */
TEST(subnormal_rows)
{
    for (int trial = 0; trial < 40; trial++) {
        describe("trial %d", trial);
        const real sizes[] = {1, SAFE_MIN * ULP * (real)(8 << trial / 4)};
        check(times(new_diagonal(2, sizes), random_matrix(2, 2)), random_matrix(2, 2));
        free_all();
    }
}

TEST(the_units_of_the_columns_do_not_matter)
{
    const idx n = 20;
    real *units = NEW(real, n);
    for (idx j = 0; j < n; j++)
        units[j] = pow(ULP, (real)(j * 7 % n) / (real)(2 * n));
    const matrix a = random_matrix(2 * n, n), b = random_matrix(2 * n, n), d = new_diagonal(n, units);
    const decomposition plain = check(a, b), f = check(times(a, d), times(b, d));
    for (idx j = 0; j < n; j++)
        assert_at_most(fabs(ratio_at(f, j) / ratio_at(plain, j) - 1), 100 * ULP);
}

/* Reported to Julia: LAPACK's iteration did not converge. A has rank 1 but for rounding. */
TEST(a_pair_on_which_lapack_gave_up)
{
    const double a[] = {-0.33872753963694624, 1.124096715384297,   -0.6293570718176809,
                        0.03919190688122216,  -0.1300617417823436, 0.07281871376668783},
                 b[] = {-1.5303758632785613, 5.136068273894432,   -2.9372584484394606,
                        0.5364872797265587,  -2.4543618264129545, 2.0986693466314685};
    const decomposition f = check_ranks(new_from_rows(2, 3, a), new_from_rows(2, 3, b), 0, 2);
    assert_at_most(fabs(ratio_at(f, 0) - (real)0.2304985584371578), 100 * ULP);
    assert_at_most(ratio_at(f, 1), 10 * ULP);
}

/* Reported to LAPACK, with its values to eight digits; and to a Python wrapper, for which A had too few rows.
 */
TEST(pairs_that_puzzled_their_users)
{
    const double a[] = {1, 1, 2, 0, 1, 3, 0, 4, 3}, b[] = {0.2, 1.4, 2, 0.4, 1, 3.2, 0.3, 4.5, 3.3},
                 cosines[] = {0.99967773, 0.69954115, 0.64582169};
    const decomposition f = check_ranks(new_from_rows(3, 3, a), new_from_rows(3, 3, b), 0, 3);
    for (idx j = 0; j < 3; j++)
        assert_at_most(fabs((double)f.alpha[j] - cosines[j]), 1e-8 + 10 * (double)ULP);
    check_ranks(row_range(new_identity(6), 0, 3), row_range(new_identity(6), 3, 3), 3, 3);
}

TEST(nan_spreads_without_an_error)
{
    for (int is_in_b = 0; is_in_b < 2; is_in_b++) {
        const matrix a = random_matrix(4, 5), b = random_matrix(3, 5);
        AT(is_in_b ? b : a, 2, 4) = is_in_b ? (real)INFINITY : (real)NAN;
        const decomposition f = decompose(a, b, "UVQ");
        assert_true(f.info == 0 && f.k == 2 && f.l == 3 && isnan(f.alpha[2]) && isnan(norm_of(f.q)));
    }
}

TEST(bad_arguments)
{
    /* M, N, P, the leading dimensions, and LWORK. */
    const lapack_int least[] = {2, 3, 4, 2, 4, 2, 4, 3, IS_COMPLEX ? 3 : 9};
    const int positions[] = {1, 2, 3, 4, 5, 6, 10, 12, 16, 18, 20, 24};
    for (idx k = 0; k < COUNT(positions); k++) {
        char jobs[] = "UVQ";
        lapack_int a[COUNT(least)];
        memcpy(a, least, sizeof a);
        if (k < 3)
            jobs[k] = 'Y';
        else
            a[k - 3] = k < 6 ? -1 : a[k - 3] - 1;
        assert_rejects(positions[k],
                       LAPACK(ggsvd3)(jobs, jobs + 1, jobs + 2, a, a + 1, a + 2, NULL, NULL, NULL, a + 3,
                                      NULL, a + 4, NULL, NULL, NULL, a + 5, NULL, a + 6, NULL, a + 7, NULL,
                                      a + 8, IF_COMPLEX(NULL, ) NULL, &info));
    }
}

int main(void)
{
    return RUN_TESTS(CASE(every_shape), CASE(ranks_whichever_allocation_fails), CASE(ranks_at_the_tolerances),
                     CASE(no_value_depends_on_the_jobs), CASE(norms_may_differ_greatly),
                     CASE(scaled_lines_keep_their_digits), CASE(kahans_matrix_as_b),
                     CASE(a_loose_pair_whichever_allocation_fails), CASE(subnormal_rows),
                     CASE(the_units_of_the_columns_do_not_matter), CASE(a_pair_on_which_lapack_gave_up),
                     CASE(pairs_that_puzzled_their_users), CASE(nan_spreads_without_an_error),
                     CASE(bad_arguments));
}
