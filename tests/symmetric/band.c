/* Band matrices, at widths on both sides of each route's limit. */
#include "common.h"

typedef struct {
    idx n, kd;
    bool is_sparse; /* as a Laplacian on a grid is */
} shape;

static const shape shapes[] = {
    {1, 0, false},    {2, 3, false},   {9, 0, false},    {9, 1, false},    {9, 3, false},   {30, 2, false},
    {30, 29, false},  {61, 7, false},  {70, 4, true},    {70, 3, false},   {75, 25, false}, {90, 50, false},
    {125, 53, false}, {170, 12, true}, {170, 40, false}, {203, 24, false}, {330, 9, false}};

/* With shrunken thresholds the small shapes reach every route. */
static idx shape_count(void)
{
    return COUNT(shapes) - (probe_is_shrunk() ? 4 : 0);
}

static diagonals by_sbtrd(const char *vect, const char *uplo, matrix a, idx kd, matrix q)
{
    const diagonals t = {a.rows, NEW(real, a.rows), NEW(real, a.rows - 1)};
    const matrix ab = new_band_storage(uplo, a, kd, 1);
    lapack_int info;
    LAPACK_PAIR(sbtrd, hbtrd)
    (vect, uplo, INT(t.n), INT(kd), ARRAY(ab), t.d, t.e, ARRAY(q), NEW(scalar, t.n), &info);
    assert_int_equal(info, 0);
    for (idx j = 0; j < t.n; j++)
        assert_true(AT(ab, triangle_of(uplo) == UPPER ? kd : 0, j) == t.d[j]);
    return t;
}

static void check_reduction(const char *uplo, matrix a, idx kd)
{
    const matrix q = new_matrix(a.rows, a.rows), x = random_matrix(a.rows, a.rows), product = new_copy(x);
    const diagonals reduced = by_sbtrd("V", uplo, a, kd, q);
    assert_accurate(factorization_error(a, q, dense_form(reduced), q));
    assert_accurate(loss_of_orthogonality(q));
    const matrix t = dense_form(by_sbtrd("U", uplo, a, kd, product));
    const matrix expected = new_product(AS_IS, new_product(AS_IS, x, AS_IS, a), ADJOINT, x);
    assert_accurate(factorization_error(expected, product, t, product));
}

TEST(the_reduction_is_a_similarity)
{
    for (idx trial = 0; trial < 2 * shape_count(); trial++) {
        const shape s = shapes[trial / 2];
        describe("n = %td, kd = %td, %s", s.n, s.kd, triangles[trial % 2]);
        check_reduction(triangles[trial % 2], random_band(s.n, s.kd, s.is_sparse), s.kd);
        free_all();
    }
}

static solution by_driver(driver which, const char *jobz, const char *uplo, matrix a, matrix ab, subset s)
{
    const idx n = ab.cols;
    const workspace room = new_workspace(2 * n * n + 7 * n, 2 * n * n + 7 * n, 5 * n + 3);
    solution x = {.m = (lapack_int)n, .w = NEW(real, n), .z = new_matrix(n, n)};
    if (which == SYEV) {
        LAPACK_PAIR(sbev, hbev)
        (jobz, uplo, INT(n), INT(ab.rows - 1), ARRAY(ab), x.w, ARRAY(x.z), room.work,
         IF_COMPLEX(room.rwork, ) &x.info);
    } else if (which == SYEVD) {
        LAPACK_PAIR(sbevd, hbevd)
        (jobz, uplo, INT(n), INT(ab.rows - 1), ARRAY(ab), x.w, ARRAY(x.z), ALL_WORKSPACES(room), &x.info);
    } else {
        const matrix q = new_matrix(n, n);
        LAPACK_PAIR(sbevx, hbevx)
        (jobz, s.range, uplo, INT(n), INT(ab.rows - 1), ARRAY(ab), ARRAY(q), SUBSET_ARGUMENTS(s), &x.m, x.w,
         ARRAY(x.z), room.work, IF_COMPLEX(room.rwork, ) room.iwork, NEW(lapack_int, n), &x.info);
        assert_accurate(loss_of_orthogonality(q));
        const matrix t = new_product(ADJOINT, q, AS_IS, new_product(AS_IS, a, AS_IS, q)), near = new_copy(t);
        zero_below(near, 1);
        zero_above(near, 1);
        assert_accurate(distance(t, near, a));
    }
    assert_int_equal(x.info, 0);
    x.z.cols = x.m;
    return x;
}

TEST(the_drivers_agree)
{
    for (idx trial = 0; trial < 3 * shape_count(); trial++) {
        const shape s = shapes[trial / 3];
        const driver which = (driver)(trial % 3);
        const char *uplo = triangles[(trial + trial / 6) % 2];
        describe("n = %td, kd = %td, %s, driver %d", s.n, s.kd, uplo, which);
        const matrix a = random_band(s.n, s.kd, s.is_sparse);
        const subset wanted = which == SYEVX ? by_index(s.n / 2, 1 + s.n / 9) : EVERYTHING;
        const real scale = trial % 2 ? SAFE_MIN / ULP : SAFE_MAX / 64;
        const solution x = by_driver(which, "V", uplo, a, new_band_storage(uplo, a, s.kd, 1), wanted);
        const solution values =
            by_driver(SYEVD, "N", uplo, a, new_band_storage(uplo, a, s.kd, scale), EVERYTHING);
        for (idx j = 0; j < s.n; j++)
            values.w[j] /= scale;
        assert_int_equal(x.m, which == SYEVX ? 1 + s.n / 9 : s.n);
        assert_eigenpairs(a, x.w, x.z);
        assert_same_values(a, x.m, x.w, values.w + (which == SYEVX ? s.n / 2 : 0));
        free_all();
    }
}

TEST(the_two_stage_names_find_the_same_values)
{
    const idx n = 40, kd = 6;
    const matrix a = random_band(n, kd, false);
    const real *expected = by_driver(SYEVD, "N", "U", a, new_band_storage("U", a, kd, 1), EVERYTHING).w;
    const workspace s = new_workspace(7 * n, 7 * n, 5 * n);
    const subset wanted = by_index(0, n / 2);
    for (driver which = SYEV; which <= SYEVX; which++) {
        const matrix ab = new_band_storage("U", a, kd, 1);
        solution x = {-1, (lapack_int)n, NEW(real, n), NO_MATRIX};
#define BAND "U", INT(n), INT(kd), ARRAY(ab)
        if (which == SYEV) {
            LAPACK_PAIR(sbev_2stage, hbev_2stage)
            ("N", BAND, x.w, ARRAY(x.z), s.work, &s.lwork, IF_COMPLEX(s.rwork, ) &x.info);
        } else if (which == SYEVD) {
            LAPACK_PAIR(sbevd_2stage, hbevd_2stage)("N", BAND, x.w, ARRAY(x.z), ALL_WORKSPACES(s), &x.info);
        } else {
            LAPACK_PAIR(sbevx_2stage, hbevx_2stage)
            ("N", "I", BAND, ARRAY(x.z), SUBSET_ARGUMENTS(wanted), &x.m, x.w, ARRAY(x.z), s.work, &s.lwork,
             IF_COMPLEX(s.rwork, ) s.iwork, NULL, &x.info);
        }
        assert_true(x.info == 0 && x.m == (which == SYEVX ? n / 2 : n));
        assert_same_values(a, x.m, x.w, expected);
    }
}

TEST(values_take_memory_in_proportion_to_the_band)
{
    const shape s = {probe_is_shrunk() ? 400 : 1000, 50, false};
    const matrix ab = random_matrix(s.kd + 1, s.n);
    lapack_int info;
    probe_limit_allocations(-1);
    LAPACK_PAIR(sbev, hbev)
    ("N", "L", INT(s.n), INT(s.kd), ARRAY(ab), NEW(real, s.n), NULL, INT(1), NEW(scalar, 3 * s.n),
     IF_COMPLEX(NEW(real, 3 * s.n), ) &info);
    assert_int_equal(info, 0);
    assert_at_most(probe_peak_bytes(), 8 * s.n * s.kd * (idx)sizeof(scalar));
}

int main(void)
{
    return RUN_TESTS(CASE(the_reduction_is_a_similarity), CASE(the_drivers_agree),
                     CASE(the_two_stage_names_find_the_same_values),
                     CASE(values_take_memory_in_proportion_to_the_band));
}
