/* xPTEQR. */
#include "common.h"

static lapack_int solve(const char *compz, diagonals t, matrix z)
{
    lapack_int info;
    LAPACK(pteqr)(compz, INT(t.n), t.d, t.e, ARRAY(z), NEW(real, 4 * t.n), &info);
    return info;
}

/* D (tridiagonal of -1, 2, -1) D, whose determinant is (n + 1) det(D)^2. D holds powers of two. */
static diagonals scaled_differences(idx n, int halvings)
{
    const diagonals t = new_diagonals(TOEPLITZ, n);
    for (idx i = 0; i < n; i++) {
        t.d[i] = ldexp(t.d[i], -2 * halvings * (int)(i * 7 % 5));
        if (i + 1 < n)
            t.e[i] = ldexp(t.e[i], -halvings * (int)(i * 7 % 5 + (i + 1) * 7 % 5));
    }
    return t;
}

TEST(small_eigenvalues_keep_their_digits)
{
    const idx orders[] = {0, 2, 3, 7, 20, 70};
    for (idx option = 0; option < 6 * COUNT(orders); option++) {
        const idx n = orders[option / 6];
        const char compz[] = {"NIV"[option % 3], 0};
        describe("n = %td, option %td", n, option % 6);
        const diagonals given = scaled_differences(n, option / 3 % 2 ? BY_WIDTH(10, 60) : 0),
                        t = copy_of_diagonals(given);
        const matrix q = *compz == 'V' ? random_unitary(n) : new_identity(n), z = *compz == 'V' ? new_copy(q)
                                                                                  : *compz == 'I'
                                                                                      ? new_matrix(n, n)
                                                                                      : NO_MATRIX;
        assert_int_equal(solve(compz, t, z), 0);
        double error = -log((double)n + 1);
        for (idx i = 0; i < n; i++) {
            assert_true(i == 0 || t.d[i] <= t.d[i - 1]);
            error += log((double)t.d[i] / ((double)given.d[i] / 2));
        }
        assert_at_most(fabs(error), (double)(n * (n + 100)) * (double)ULP);
        if (z.data)
            assert_eigenpairs(dense_form(given), t.d, new_product(ADJOINT, q, AS_IS, z));
        free_all();
    }
}

TEST(a_minor_that_is_not_positive_is_named)
{
    const diagonals singular = {3, (real[]){2, 2, 1}, (real[]){2, 0}};
    assert_int_equal(solve("I", singular, new_matrix(3, 3)), 2);
    const diagonals t = scaled_differences(9, 0);
    t.d[6] = -1;
    assert_int_equal(solve("N", t, NO_MATRIX), 7);
}

int main(void)
{
    return RUN_TESTS(CASE(small_eigenvalues_keep_their_digits), CASE(a_minor_that_is_not_positive_is_named));
}
