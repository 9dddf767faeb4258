/* xSBGV, xSBGVD and xSBGVX, as bands and as full matrices. */
#include "common.h"

typedef struct {
    idx n, ka, kb;
} shape;

typedef struct {
    solution x;
    matrix bb, q;
} pair_solution;

static matrix random_definite_band(idx n, idx kb)
{
    const matrix b = random_band(n, kb, false);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            AT(b, i, j) = i == j ? 1 + (real)(j % 3) / 2 : AT(b, i, j) / (real)(8 * kb + 1);
    return b;
}

static pair_solution solve(driver which, const char *jobz, const char *uplo, matrix ab, matrix bb,
                           subset wanted)
{
    const idx n = ab.cols, squares = letter(jobz) == 'V' ? 1 + 5 * n + 2 * n * n : 0;
    const idx reals = which == SYEV ? 3 * n : which == SYEVX ? 7 * n : max(squares, 2 * n / PARTS);
    const workspace s =
        new_workspace(IS_COMPLEX ? (which == SYEVD ? max(squares, n) : n) : reals, reals, 5 * n + 3);
    const matrix q = squares && which == SYEVX ? new_matrix(n, n) : NO_MATRIX;
    solution x = {-1, (lapack_int)n, NEW(real, n), squares ? new_matrix(n, n) : NO_MATRIX};
#define PAIR uplo, INT(n), INT(ab.rows - 1), INT(bb.rows - 1), ARRAY(ab), ARRAY(bb)
    if (which == SYEV) {
        LAPACK_PAIR(sbgv, hbgv)(jobz, PAIR, x.w, ARRAY(x.z), s.work, IF_COMPLEX(s.rwork, ) &x.info);
    } else if (which == SYEVD) {
        LAPACK_PAIR(sbgvd, hbgvd)(jobz, PAIR, x.w, ARRAY(x.z), ALL_WORKSPACES(s), &x.info);
    } else {
        LAPACK_PAIR(sbgvx, hbgvx)
        (jobz, wanted.range, PAIR, ARRAY(q), SUBSET_ARGUMENTS(wanted), &x.m, x.w, ARRAY(x.z), s.work,
         IF_COMPLEX(s.rwork, ) s.iwork, NEW(lapack_int, n), &x.info);
    }
    x.z.cols = x.m;
    return (pair_solution){x, bb, q};
}

/* S is upper triangular above the split. Below it, its rows end on the diagonal. */
static void assert_split_factor(const char *uplo, matrix bb, matrix b)
{
    const idx n = b.rows, kb = bb.rows - 1, split = (n + kb) / 2;
    const bool is_upper = triangle_of(uplo) == UPPER;
    const matrix s = new_zeros(n, n);
    for (idx j = 0; j < n; j++)
        for (idx i = j; i < min(n, j + kb + 1); i++) {
            const scalar lower = is_upper ? conjugate(AT(bb, kb + j - i, i)) : AT(bb, i - j, j);
            *(i >= split ? &AT(s, i, j) : &AT(s, j, i)) = conjugate_if(i < split, lower);
        }
    assert_accurate(distance(new_product(ADJOINT, s, AS_IS, s), b, b));
}

static matrix congruent(matrix a, matrix x)
{
    return new_product(ADJOINT, x, AS_IS, new_product(AS_IS, a, AS_IS, x));
}

static void assert_orthonormal_in(matrix b, matrix x)
{
    assert_accurate(distance(congruent(b, x), new_identity(x.cols), b));
}

static void check(driver which, const char *uplo, shape s)
{
    const matrix a = random_band(s.n, s.ka, false), b = random_definite_band(s.n, s.kb);
    const idx first = which == SYEVX ? s.n / 3 : 0;
    const subset wanted = first > 0 ? by_index(first, first) : EVERYTHING;
    const pair_solution found = solve(which, "V", uplo, new_band_storage(uplo, a, s.ka, 1),
                                      new_band_storage(uplo, b, s.kb, 1), wanted);
    const solution x = found.x;
    assert_true(x.info == 0 && x.m == (first > 0 ? first : s.n));
    assert_split_factor(uplo, found.bb, b);
    const matrix bz = new_product(AS_IS, b, AS_IS, x.z);
    assert_accurate(distance(new_product(AS_IS, a, AS_IS, x.z),
                             new_product(AS_IS, bz, AS_IS, new_diagonal(x.m, x.w)), a));
    assert_orthonormal_in(b, x.z);
    if (found.q.data) {
        const matrix t = congruent(a, found.q), near = new_copy(t);
        zero_below(near, 1);
        zero_above(near, 1);
        assert_accurate(distance(t, near, a));
        assert_orthonormal_in(b, found.q);
    }
    /* Values alone, at an end of the range. */
    const real scale = s.n % 2 ? SAFE_MIN / ULP : SAFE_MAX / 64;
    const solution values = solve(which, "N", uplo, new_band_storage(uplo, a, s.ka, scale),
                                  new_band_storage(uplo, b, s.kb, scale), wanted)
                                .x;
    assert_true(values.info == 0 && values.m == x.m);
    assert_same_values(a, x.m, values.w, x.w);
}

TEST(every_option_and_width)
{
    static const shape shapes[] = {{0, 0, 0},  {1, 1, 1},  {2, 4, 3},   {7, 0, 0},   {7, 6, 6},
                                   {20, 3, 0}, {37, 1, 1}, {25, 2, 2},  {24, 4, 3},  {23, 5, 5},
                                   {40, 7, 1}, {66, 2, 2}, {45, 11, 2}, {58, 30, 30}};
    for (idx option = 0; option < 6 * COUNT(shapes); option++) {
        const shape s = shapes[option / 6];
        describe("n = %td, ka = %td, kb = %td, option %td", s.n, s.ka, s.kb, option % 6);
        probe_limit_allocations((option + option / 6) % 2 ? 0 : -1);
        check((driver)(option % 3), triangles[option / 3 % 2], s);
        free_all();
    }
}

TEST(values_of_a_narrow_pair_stay_banded)
{
    const idx n = 400, k = 3;
    const matrix ab = random_matrix(k + 1, n), bb = random_matrix(k + 1, n);
    for (idx j = 0; j < n; j++)
        AT(bb, 0, j) = 40;
    probe_limit_allocations(-1);
    assert_int_equal(solve(SYEV, "N", "L", ab, bb, EVERYTHING).x.info, 0);
    assert_at_most(probe_peak_bytes(), 8 * n * k * (idx)sizeof(scalar));
}

/* The pivots run from both ends, so INFO names the row that failed, which need not end a leading minor. */
TEST(bad_pairs)
{
    const idx n = 12;
    for (idx row = 0; row < n; row++) {
        const char *uplo = triangles[row % 2];
        const matrix a = random_band(n, 3, false), b = random_definite_band(n, 2), spoiled = new_copy(b);
#define STORED(a, b) uplo, new_band_storage(uplo, a, 3, 1), new_band_storage(uplo, b, 2, 1), by_index(0, 2)
        AT(spoiled, row, row) = -1;
        assert_int_equal(solve((driver)(row % 3), "V", STORED(a, spoiled)).x.info, n + row + 1);
        AT(spoiled, row, row) = (real)NAN;
        assert_int_equal(solve(SYEV, "V", STORED(a, spoiled)).x.info, 1);
        AT(a, row, row) = (real)NAN;
        const pair_solution found = solve(SYEVX, "V", STORED(a, b));
        assert_true(found.x.info == 0 && found.x.m == 2 && isnan(norm_of(found.q)));
        assert_all_nan(2, found.x.w);
        assert_split_factor(uplo, found.bb, b);
        free_all();
    }
}

int main(void)
{
    return RUN_TESTS(CASE(every_option_and_width), CASE(values_of_a_narrow_pair_stay_banded),
                     CASE(bad_pairs));
}
