/* xSYGST and the drivers xSYGV, xSYGVD and xSYGVX, with their twins for packed storage. */
#include "common.h"

typedef struct {
    driver which;
    idx itype;
    const char *jobz, *uplo;
    bool is_packed;
} request;

/* A well-conditioned L with a positive diagonal. */
static matrix random_factor(idx n)
{
    matrix l = random_matrix(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            AT(l, i, j) = i < j ? 0 : i == j ? 1 + (real)(j % 3) / 2 : AT(l, i, j) / (real)(2 * n);
    return l;
}

/* The Hermitian matrix, or the lower triangular one, that a triangle stands for. */
static matrix unfolded(const char *uplo, matrix stored, bool is_hermitian)
{
    matrix a = new_copy(stored);
    for (idx j = 0; j < a.cols; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) = i < j && !is_hermitian  ? 0
                          : is_stored(uplo, i, j) ? AT(stored, i, j)
                                                  : conjugate(AT(stored, j, i));
    return a;
}

static solution solve_packed(request r, matrix a, matrix b, subset wanted)
{
    const idx n = a.rows;
    scalar *ap = new_packed(r.uplo, a), *bp = new_packed(r.uplo, b);
    solution x = {-1, (lapack_int)n, NEW(real, n), new_matrix(n, n)};
    workspace s = least_packed_workspace(r.which, r.jobz, n, true);
#define PAIR r.uplo, INT(n), ap, bp
    if (r.which == SYEV) {
        LAPACK_PAIR(spgv, hpgv)
        (INT(r.itype), r.jobz, PAIR, x.w, ARRAY(x.z), s.work, IF_COMPLEX(s.rwork, ) &x.info);
    } else if (r.which == SYEVD) {
        LAPACK_PAIR(spgvd, hpgvd)(INT(r.itype), r.jobz, PAIR, x.w, ARRAY(x.z), ALL_WORKSPACES(s), &x.info);
    } else {
        LAPACK_PAIR(spgvx, hpgvx)
        (INT(r.itype), r.jobz, wanted.range, PAIR, SUBSET_ARGUMENTS(wanted), &x.m, x.w, ARRAY(x.z), s.work,
         IF_COMPLEX(s.rwork, ) s.iwork, NEW(lapack_int, n), &x.info);
    }
    unpack_triangle(r.uplo, bp, b);
    x.z.cols = x.m;
    return x;
}

/* xSYGVX leaves out the smallest eigenvalue. */
static solution solve(request r, matrix a, matrix b)
{
    const idx n = a.rows;
    subset wanted = n > 1 ? by_index(1, n - 1) : EVERYTHING;
    if (r.is_packed)
        return solve_packed(r, a, b, wanted);
    solution x = {-1, (lapack_int)n, NEW(real, n), r.which == SYEVX ? new_matrix(n, n) : a};
    workspace s = least_workspace(r.which, r.jobz, n);
    if (r.which == SYEV)
        LAPACK_PAIR(sygv, hegv)
    (INT(r.itype), r.jobz, r.uplo, INT(n), ARRAY(a), ARRAY(b), x.w, s.work, &s.lwork,
     IF_COMPLEX(s.rwork, ) &x.info);
    else if (r.which == SYEVD) LAPACK_PAIR(sygvd, hegvd)(INT(r.itype), r.jobz, r.uplo, INT(n), ARRAY(a),
                                                         ARRAY(b), x.w, ALL_WORKSPACES(s), &x.info);
    else LAPACK_PAIR(sygvx, hegvx)(INT(r.itype), r.jobz, wanted.range, r.uplo, INT(n), ARRAY(a), ARRAY(b),
                                   SUBSET_ARGUMENTS(wanted), &x.m, x.w, ARRAY(x.z), s.work, &s.lwork,
                                   IF_COMPLEX(s.rwork, ) s.iwork, NEW(lapack_int, n), &x.info);
    assert_other_triangle_untouched(r.uplo, b);
    x.z.cols = x.m;
    return x;
}

/* Solves with A times scale_a and B times root_b^2. */
static void check(request r, idx n, real scale_a, real root_b)
{
    matrix a = random_hermitian(n), l = random_factor(n), b = new_product(AS_IS, l, ADJOINT, l);
    matrix stored_b = new_triangle(r.uplo, b, square(root_b));
    const solution x = solve(r, new_triangle(r.uplo, a, scale_a), stored_b);
    r.jobz = "N";
    const solution values =
        solve(r, new_triangle(r.uplo, a, scale_a), new_triangle(r.uplo, b, square(root_b)));
    assert_true(x.info == 0 && values.info == 0 && x.m == n - (r.which == SYEVX && n > 1));
    const real scale_w = r.itype == 1 ? scale_a / square(root_b) : scale_a * square(root_b);
    for (idx j = 0; j < x.m; j++) {
        x.w[j] /= scale_w;
        values.w[j] /= scale_w;
        for (idx i = 0; i < n; i++)
            AT(x.z, i, j) *= r.itype == 3 ? 1 / root_b : root_b;
    }
    assert_same_values(new_product(AS_IS, a, AS_IS, b), x.m, values.w, x.w);
    if (root_b == 1)
        assert_accurate(distance(unfolded(r.uplo, stored_b, false), l, l));

    matrix az = new_product(AS_IS, a, AS_IS, x.z), bz = new_product(AS_IS, b, AS_IS, x.z),
           w = new_diagonal(x.m, x.w);
    matrix left = r.itype == 1   ? az
                  : r.itype == 2 ? new_product(AS_IS, a, AS_IS, bz)
                                 : new_product(AS_IS, b, AS_IS, az);
    assert_accurate(distance(left, new_product(AS_IS, r.itype == 1 ? bz : x.z, AS_IS, w), left));
    /* Z^H B Z = I; in the third form Z^H B^-1 Z = I, and so Z^H A Z = Lambda. */
    matrix expected = r.itype == 3 ? w : new_identity(x.m);
    assert_accurate(distance(new_product(ADJOINT, x.z, AS_IS, r.itype == 3 ? az : bz), expected, expected));
    free_all();
}

static request request_number(idx option)
{
    return (request){(driver)(option % 3), 1 + option / 3 % 3, "V", triangles[option / 9 % 2],
                     option / 18 % 2};
}

enum { REQUESTS = 36 };

TEST(every_option)
{
    const idx orders[] = {0, 1, 3, 17, 57};
    for (idx option = 0; option < REQUESTS * COUNT(orders); option++) {
        describe("option %td", option);
        probe_limit_allocations(option % 2 ? 0 : -1);
        check(request_number(option), orders[option / REQUESTS], 1, 1);
    }
}

TEST(extreme_scales)
{
    for (idx option = 0; option < REQUESTS; option++) {
        describe("option %td", option);
        const request r = request_number(option);
        check(r, 9, SAFE_MAX / 2, r.itype == 1 ? ROOT_SAFE_MAX / 4 : ROOT_SAFE_MIN * 4);
        check(r, 9, SAFE_MIN * 16, r.itype == 1 ? ROOT_SAFE_MIN * 4 : ROOT_SAFE_MAX / 4);
    }
}

TEST(reduction_alone)
{
    for (idx option = 0; option < REQUESTS / 2; option += 3) {
        describe("option %td", option);
        const request r = request_number(option);
        const idx n = 45;
        matrix a = random_hermitian(n), l = random_factor(n), c = new_triangle(r.uplo, a, 1);
        matrix factor = new_triangle(r.uplo, unfolded("L", l, true), 1);
        for (idx j = 0; j < n; j++)
            AT(factor, j, j) = AT(l, j, j);
        matrix before = new_copy(factor);
        lapack_int info = -1;
        LAPACK_PAIR(sygst, hegst)(INT(r.itype), r.uplo, INT(n), ARRAY(c), ARRAY(factor), &info);
        assert_true(info == 0 && same_bits(factor, before));
        assert_other_triangle_untouched(r.uplo, c);
        c = unfolded(r.uplo, c, true);
        if (r.itype == 1)
            assert_accurate(factorization_error(a, l, c, l));
        else
            assert_accurate(distance(c, new_product(ADJOINT, l, AS_IS, new_product(AS_IS, a, AS_IS, l)), c));
    }
}

/* The sign of a zero decides those of reflectors and shifts, and so those of a sparse pair's vectors. */
TEST(the_reduction_makes_no_negative_zero)
{
    for (idx trial = 0; trial < 6; trial++) {
        const idx n = (idx[]){3, 7, 12}[trial / 2]; /* beyond, a CBLAS may have a say */
        const matrix a = new_zeros(n, n), factor = new_identity(n);
        for (idx j = 0; j + 1 < n; j++)
            AT(a, j, j + 1) = AT(a, j + 1, j) = 1;
        lapack_int info = -1;
        LAPACK_PAIR(sygst, hegst)(INT(1), triangles[trial % 2], INT(n), ARRAY(a), ARRAY(factor), &info);
        for (idx k = 0; k < n * n; k++)
            assert_false(signbit(re(AT(a, k % n, k / n))));
    }
}

TEST(bad_pairs)
{
    probe_refuse_nan(true);
    for (idx option = 0; option < REQUESTS; option++) {
        const request r = request_number(option);
        const idx n = 36, row = option;
        matrix a = random_hermitian(n), b = new_identity(n), spoiled = new_identity(n);
        AT(b, row, row) = option % 2 ? 0 : -1;
        assert_int_equal(solve(r, new_triangle(r.uplo, a, 1), new_triangle(r.uplo, b, 1)).info, n + row + 1);
        AT(spoiled, row, row) = option % 2 ? (real)NAN : (real)INFINITY;
        solution x = solve(r, new_triangle(r.uplo, a, 1), new_triangle(r.uplo, spoiled, 1));
        assert_true(x.info > (r.is_packed ? 0 : n));
        assert_all_nan(n, x.w);
        x = solve(r, new_triangle(r.uplo, spoiled, 1), new_triangle(r.uplo, new_identity(n), 1));
        assert_true(x.info > 0 && x.info <= n);
        assert_all_nan(n, x.w);
        free_all();
    }
}

/* B's factor does not depend on A. Only xPOTRF, and not xPPTRF, stops at a NaN. */
TEST(nan_in_a_packed_pair)
{
    const idx n = 5;
    const matrix l = random_factor(n), b = new_product(AS_IS, l, ADJOINT, l), spoiled = new_copy(b);
    const request r = {SYEVX, 1, "V", "L", true};
    AT(spoiled, 3, 1) = (real)NAN;
    const matrix factor = new_copy(b);
    for (int is_in_b = 0; is_in_b < 2; is_in_b++) {
        const solution x = is_in_b ? solve(r, b, spoiled) : solve(r, spoiled, factor);
        assert_true(x.info == 0 && x.m == n - 1 && isnan(re(AT(x.z, 0, 0))));
        assert_all_nan(x.m, x.w);
    }
    assert_accurate(distance(unfolded("L", factor, false), l, l));
}

int main(void)
{
    return RUN_TESTS(CASE(every_option), CASE(extreme_scales), CASE(reduction_alone),
                     CASE(the_reduction_makes_no_negative_zero), CASE(bad_pairs), CASE(nan_in_a_packed_pair));
}
