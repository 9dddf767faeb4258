/* xSPEV, xSPEVD and xSPEVX, with room for a full matrix and without. definite.c has the pairs. */
#include "common.h"

/* A is left with what AP holds. */
static solution solve(driver which, const char *jobz, const char *uplo, matrix a, subset wanted)
{
    const idx n = a.rows;
    scalar *ap = new_packed(uplo, a);
    const workspace s = least_packed_workspace(which, jobz, n, false);
    solution x = {-1, (lapack_int)n, NEW(real, n), letter(jobz) == 'V' ? new_matrix(n, n) : NO_MATRIX};
    if (which == SYEV) {
        LAPACK_PAIR(spev, hpev)
        (jobz, uplo, INT(n), ap, x.w, ARRAY(x.z), s.work, IF_COMPLEX(s.rwork, ) &x.info);
    } else if (which == SYEVD) {
        LAPACK_PAIR(spevd, hpevd)(jobz, uplo, INT(n), ap, x.w, ARRAY(x.z), ALL_WORKSPACES(s), &x.info);
    } else {
        LAPACK_PAIR(spevx, hpevx)
        (jobz, wanted.range, uplo, INT(n), ap, SUBSET_ARGUMENTS(wanted), &x.m, x.w, ARRAY(x.z), s.work,
         IF_COMPLEX(s.rwork, ) s.iwork, NEW(lapack_int, n), &x.info);
    }
    unpack_triangle(uplo, ap, a);
    x.z.cols = x.m;
    return x;
}

static real *values_of_tridiagonal_in(const char *uplo, matrix a, real scale)
{
    const diagonals t = {a.rows, NEW(real, a.rows), NEW(real, a.rows - 1)};
    for (idx i = 0; i < t.n; i++) {
        t.d[i] = re(AT(a, i, i)) / scale;
        if (i + 1 < t.n)
            t.e[i] = re(triangle_of(uplo) == UPPER ? AT(a, i, i + 1) : AT(a, i + 1, i)) / scale;
    }
    lapack_int info;
    REAL_LAPACK(sterf)(INT(t.n), t.d, t.e, &info);
    return t.d;
}

static void check(driver which, const char *jobz, const char *uplo, idx n, real scale)
{
    const matrix a = random_hermitian(n), stored = new_triangle(uplo, a, scale);
    const subset positive = {"V", .vl = 0, .vu = REAL_MAX};
    const solution x = solve(which, jobz, uplo, stored, positive);
    const real *all = values_of_tridiagonal_in(uplo, stored, scale);
    assert_int_equal(x.info, 0);
    assert_true(x.m == n || (which == SYEVX && all[n - x.m - 1] <= 0));
    for (idx j = 0; j < x.m; j++)
        x.w[j] /= scale;
    assert_same_values(a, x.m, x.w, all + n - x.m);
    if (x.z.data)
        assert_eigenpairs(a, x.w, x.z);
    else
        assert_same_values(a, n, all, solve(SYEVD, "V", uplo, new_copy(a), EVERYTHING).w);
    free_all();
}

TEST(every_option_leaves_the_tridiagonal_form)
{
    const idx orders[] = {0, 1, 2, 3, 4, 9, 61};
    const real scales[] = {1, SAFE_MAX / 64, SAFE_MIN / ULP};
    for (idx option = 0; option < 24 * COUNT(orders); option++)
        for (idx k = 0; k < (option / 24 % 3 == 0 && option % 5 == 0 ? COUNT(scales) : 1); k++) {
            describe("option %td, scale %td", option, k);
            probe_limit_allocations(option / 12 % 2 ? 0 : -1);
            check((driver)(option % 3), option / 3 % 2 ? "V" : "N", triangles[option / 6 % 2],
                  orders[option / 24], scales[k]);
        }
}

/* As for a full matrix, a NaN fails the QR iteration only if it spreads. */
TEST(nan_is_an_error_where_lapack_has_one)
{
    for (int option = 0; option < 8; option++) {
        const bool is_diagonal = option % 2, refuses = option / 2 % 2;
        const matrix a = is_diagonal ? new_identity(6) : random_hermitian(6);
        AT(a, 2, 2) = (real)NAN;
        probe_refuse_nan(refuses);
        const solution x = solve(SYEV, "V", triangles[option / 4], a, EVERYTHING);
        assert_int_equal(x.info, refuses || !is_diagonal);
        assert_all_nan(6, x.w);
    }
}

int main(void)
{
    return RUN_TESTS(CASE(every_option_leaves_the_tridiagonal_form),
                     CASE(nan_is_an_error_where_lapack_has_one));
}
