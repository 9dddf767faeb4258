/* Pencils that stall, or are singular, sparse or graded. The complex routines get the same real ones. */
#include "pairs/pencils.h"

/* Stalls cost sweeps, and each sweep adds its rounding errors. */
enum { BOUND = 20 };

static void solve_and_free(pair p)
{
    assert_solved(p, BOUND);
    free_all();
}

/* -1, 0 or 1; the larger the threshold, the more zeros. */
static real random_sign(real threshold)
{
    const real x = random_real();
    return fabs(x) < threshold ? 0 : copysign((real)1, x);
}

TEST(pencils_of_signs)
{
    for (int i = 0; i < 600; i++) {
        describe("pencil %d", i);
        const idx n = i < 570 ? 2 + i % 4 : 10 + i % 15;
        const real threshold = n < 10 ? (real)0.5 : (real)1.5;
        const pair p = zero_pair(n);
        for (idx k = 0; k < n * n; k++) {
            AT(p.a, k % n, k / n) = random_sign(threshold);
            AT(p.b, k % n, k / n) = random_sign(threshold);
        }
        solve_and_free(p);
    }
}

TEST(cycles)
{
    const idx orders[] = {2, 3, 4, 5, 8, 13, blocked_order()};
    for (idx i = 0; i < 2 * COUNT(orders); i++) {
        const idx n = orders[i / 2];
        describe("n = %td", n);
        const pair p = {zero_pair(n).a, new_identity(n)};
        for (idx k = 0; k < n; k++)
            AT(p.a, (k + 1) % n, k) = k == 0 && i % 2 ? -1 : 1;
        const outcome o = assert_solved(p, BOUND);
        for (idx k = 0; k < n; k++)
            assert_at_most(fabs(fabs(alpha_at(o.values, k)) - re(o.values.beta[k])), 10 * (real)n * ULP);
        free_all();
    }
}

TEST(weakly_coupled_blocks)
{
    for (int power = 1; power <= 16; power++) {
        describe("1e-%d", power);
        const double d = pow(10., -power);
        const matrix swaps = new_from_rows(4, 4, (double[]){0, 1, 0, 0, 1, 0, -d, 0, 0, d, 0, 1, 0, 0, 1, 0});
        const matrix turns =
            new_from_rows(4, 4, (double[]){0, -1, 0, 0, 1, 0, d, 0, 0, 0, 0, 1, d, 0, -1, 0});
        assert_solved((pair){swaps, new_identity(4)}, BOUND);
        assert_solved((pair){new_identity(4), swaps}, BOUND);
        solve_and_free((pair){turns, new_identity(4)});
    }
}

TEST(singular_matrices_and_pencils)
{
    for (idx i = 0; i < 32; i++) {
        const idx n = i < 16 ? 5 : 18, ranks[] = {0, 1, n / 2, n};
        describe("case %td", i);
        const pair p = random_pair(n);
        for (idx k = 0; k < n * n; k++) {
            AT(p.a, k % n, k / n) *= (real)(k / n < ranks[i % 4]);
            AT(p.b, k % n, k / n) *= (real)(k / n < ranks[i / 4 % 4]);
        }
        solve_and_free(mixed(p));
    }
}

TEST(jordan_blocks_at_one_and_infinity)
{
    const idx n = blocked_order();
    const pair p = {new_identity(n), new_identity(n)};
    for (idx k = 1; k < n; k++) {
        AT(k < n / 2 ? p.a : p.b, k - 1, k) = 1;
        AT(p.b, k, k) = k < n / 2;
    }
    assert_solved(p, BOUND);
    assert_solved(mixed(p), BOUND);
}

TEST(graded_pencils)
{
    for (int i = 0; i < 16; i++) {
        describe("grading %d", i);
        const idx n = 14;
        const pair p = random_pair(n);
        for (idx k = 0; k < n * n; k++) {
            const idx row = k % n, col = k / n;
            AT(p.a, row, col) *=
                scalbn((real)1, -BY_WIDTH(2, 16) * (int)((i & 1 ? row : n - row) + (i & 2 ? col : n - col)));
            AT(p.b, row, col) *=
                scalbn((real)1, -2 * (int)((i & 4 ? row : n - row) + (i & 8 ? col : n - col)));
        }
        solve_and_free(p);
    }
}

static lapack_logical is_negative(const scalar *alpha, IF_REAL(const scalar *imaginary, ) const scalar *beta)
{
    (void)beta IF_REAL(, (void)imaginary);
    return re(*alpha) < 0;
}

/* Their blocks are tiny, or share eigenvalues. Rounding may change the selection,
 * but no swap may be refused. */
TEST(sorting_singular_and_defective_pencils)
{
    for (int i = 0; i < 60; i++) {
        describe("pencil %d", i);
        const idx n = 12;
        pair p = zero_pair(n);
        for (idx k = 0; k < n; k++) {
            AT(p.a, k, k) = fabs(random_sign((real)0.4));
            AT(p.b, k, k) = fabs(random_sign((real)0.4));
            AT(p.a, k, (k + 1) % n) = k + 1 < n ? fabs(random_sign((real)0.4)) : 0;
        }
        p = mixed(p);
        const outcome o = schur(p, true, true, is_negative, QUERIED_WORK);
        assert_true(o.info == 0 || o.info == n + 2);
        assert_equivalent(p, o, BOUND);
        free_all();
    }
}

/* From a bug report against LAPACK. det(A - x B) = 2 x^3 - 1. */
TEST(a_permuted_pencil_that_stalled_lapack)
{
    const pair p = {new_from_rows(3, 3, (double[]){0, 0, 1, 0, 1, 0, 1, 0, 0}),
                    new_from_rows(3, 3, (double[]){2, 0, 0, 0, 0, 1, 0, 1, 0})};
    const ratios values = assert_solved(p, BOUND).values;
    assert_true(has_eigenvalue(values, 3, cbrt((real)0.5), 1, 50 * ULP));
}

int main(void)
{
    return RUN_TESTS(CASE(pencils_of_signs), CASE(cycles), CASE(weakly_coupled_blocks),
                     CASE(singular_matrices_and_pencils), CASE(jordan_blocks_at_one_and_infinity),
                     CASE(graded_pencils), CASE(sorting_singular_and_defective_pencils),
                     CASE(a_permuted_pencil_that_stalled_lapack));
}
