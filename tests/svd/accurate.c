/* gesvj, gejsv and gesvdq. */
#include "accurate.h"

#include "api/checks.h"

#include <string.h>

static const idx shapes[][2] = {{1, 1}, {4, 1}, {2, 2}, {7, 5}, {9, 9}, {37, 14}, {30, 30}, {70, 70}};

/* Scaled on both sides, the accuracy depends on all minors, and those of the largest shape can be small. */
enum { BOTH_SIDES_SHAPES = COUNT(shapes) - 1 };

/* Whatever was asked for is orthonormal and belongs to the values. Only so many columns of U count. */
static void check_vectors(matrix a, findings x, idx left)
{
    assert_int_equal(x.info, 0);
    for (idx j = 0; j < a.cols; j++)
        assert_true(x.values[j] >= (j + 1 < a.cols ? x.values[j + 1] : 0));
    const matrix u = cropped(x.u, a.rows, left);
    const idx count = min(a.cols, min(x.u.data ? u.cols : a.cols, x.v.data ? x.v.cols : a.cols));
    if (!is_empty(u))
        assert_accurate(loss_of_orthogonality(u));
    if (!is_empty(x.v))
        assert_accurate(loss_of_orthogonality(x.v));
    if (count == 0)
        return;
    const matrix s = new_diagonal(count, x.values);
    if (x.u.data && x.v.data) {
        assert_accurate(factorization_error(a, column_range(u, 0, count), s, column_range(x.v, 0, count)));
    } else if (x.u.data || x.v.data) {
        const matrix image =
            new_product(x.u.data ? ADJOINT : AS_IS, a, AS_IS, column_range(x.u.data ? u : x.v, 0, count));
        assert_accurate(distance(new_product(ADJOINT, image, AS_IS, image), new_product(AS_IS, s, AS_IS, s),
                                 new_product(AS_IS, a, ADJOINT, a)));
    }
}

static void check_digits(const char *routine, known_svd known, findings x)
{
    describe("%s, %td x %td, from %g", routine, known.a.rows, known.a.cols, (double)known.values[0]);
    check_vectors(known.a, x, known.a.cols);
    /* The method of gesvdq loses up to seven digits here, in LAPACK too. */
    const idx ulps = strcmp(routine, "gesvdq") == 0 ? BY_WIDTH(20000, 1000000)
                     : strstr(routine, "both")      ? 100
                                                    : 10;
    assert_same_digits(known.a.cols, x.values, known.values, ulps);
}

TEST(scaled_columns_cost_no_digits)
{
    for (idx k = 0; k < COUNT(shapes); k++)
        for (int span = WHOLE_RANGE; span > 8; span /= 5) {
            const known_svd known = scaled_matrix(shapes[k][0], shapes[k][1], span, 0);
            check_digits("gesvj", known, gesvj("GUV", known.a));
            check_digits("gejsv", known, gejsv("CUVNNN", known.a));
            assert_same_digits(known.a.cols, gejsv("CNNNNN", known.a).values, known.values, 10);
            if (span < WHOLE_RANGE)
                check_digits("gesvdq", known, gesvdq("HNNSV", known.a));
            free_all();
        }
}

TEST(scaled_rows_cost_no_digits)
{
    for (idx k = 0; k < COUNT(shapes); k++)
        for (int span = WHOLE_RANGE; span > 8; span /= 5) {
            const known_svd known = scaled_matrix(shapes[k][0], shapes[k][1], span, 2);
            check_digits("gesvj", known, gesvj("GUV", known.a));
            if (known.a.rows == known.a.cols)
                check_digits("gejsv, transposed", known, gejsv("CUVNTN", known.a));
            if (span < WHOLE_RANGE) {
                check_digits("gejsv", known, gejsv("FUVNNN", known.a));
                check_digits("gesvdq", known, gesvdq("HPNSV", known.a));
            }
            free_all();
        }
}

TEST(rows_and_columns_may_both_be_scaled)
{
    for (idx k = 0; k < BOTH_SIDES_SHAPES; k++)
        for (int span = WHOLE_RANGE * 4 / 5; span > 8; span /= 5) {
            const known_svd known = scaled_matrix(shapes[k][0], shapes[k][1], span, 1);
            check_digits("gejsv, both sides", known, gejsv("FUVNNN", known.a));
            free_all();
        }
}

TEST(the_c_interface_takes_any_shape_and_scaling)
{
    for (idx k = 0; k < BOTH_SIDES_SHAPES; k++)
        for (int halves = 0; halves <= 2; halves++) {
            const idx m = shapes[k][0], n = shapes[k][1];
            const known_svd known =
                scaled_matrix(m, n, halves == 1 ? WHOLE_RANGE * 2 / 5 : WHOLE_RANGE, halves);
            const matrix wide = new_adjoint(known.a), u = new_matrix(m, n), vh = new_matrix(n, n),
                         uh = new_matrix(n, m);
            real *values = NEW(real, n);
            assert_ok(API(svd_accurate)(m, n, PLAIN(known.a), values, PLAIN(u), PLAIN(vh)));
            check_digits("both sides", known, (findings){.u = u, new_adjoint(vh), values});
            assert_ok(API(svd_accurate)(n, m, PLAIN(wide), values, PLAIN(vh), PLAIN(uh)));
            check_digits("both sides, wide", known, (findings){.u = new_adjoint(uh), vh, values});
            free_all();
        }
}

/* That needs the small components of V. */
TEST(each_scaled_column_is_restored)
{
    for (idx n = 6; n < 50; n *= 6) {
        const matrix a = scaled_matrix(n + 3, n, WHOLE_RANGE / 4, 0).a;
        const findings both[] = {gesvj("GUV", a), gejsv("CUVNNN", a)};
        for (const findings *x = both; x < both + 2; x++) {
            const matrix restored = new_product(
                AS_IS, new_product(AS_IS, x->u, AS_IS, new_diagonal(n, x->values)), ADJOINT, x->v);
            for (idx j = 0; j < n; j++)
                assert_accurate(
                    distance(column_range(restored, j, 1), column_range(a, j, 1), column_range(a, j, 1)));
        }
    }
}

/* Its last columns are zero, and the others are shuffled into them. */
static matrix of_rank(idx m, idx n, idx rank)
{
    const matrix a = new_zeros(m, n);
    copy_matrix(random_matrix(m, rank), column_range(a, 0, rank));
    swap_columns(a, 0, n - 1);
    return a;
}

/* Runs through the words that take a letter from each string. */
static bool next_jobs(const char *const *choices, idx count, idx *number, char *jobs)
{
    idx rest = (*number)++;
    for (idx k = 0; k < count; k++) {
        const idx letters = (idx)strlen(choices[k]);
        jobs[k] = choices[k][rest % letters];
        rest /= letters;
    }
    jobs[count] = 0;
    return rest == 0;
}

#define FOR_EACH_JOB(jobs, ...)                                                                              \
    char jobs[8];                                                                                            \
    const char *const choices[] = {__VA_ARGS__};                                                             \
    for (idx number = 0; next_jobs(choices, COUNT(choices), &number, jobs); free_all())

static const idx option_shapes[][3] = {{3, 2, 0}, {5, 5, 5}, {6, 4, 2}, {11, 11, 11}, {15, 12, 10}};

static void check_gesvj(const char *jobs, matrix a, idx rank)
{
    const idx n = a.cols;
    if (jobs[0] != 'G')
        (jobs[0] == 'U' ? zero_below : zero_above)(a, 0);
    const matrix start = random_matrix(n + 2, n);
    const findings plain =
        gesvj_with((char[]){jobs[0], jobs[1] == 'C' ? 'C' : 'U', 'V'}, a, new_matrix(n, n), 2);
    const findings x = gesvj_with(jobs, a,
                                  jobs[2] == 'A'   ? new_copy(start)
                                  : jobs[2] == 'V' ? new_matrix(n, n)
                                                   : NO_MATRIX,
                                  2);
    check_vectors(a, plain, rank);
    assert_memory_equal(x.values, plain.values, n * sizeof(real));
    assert_true(x.statistics[0] == 1 && x.statistics[1] == (real)rank && x.statistics[2] == (real)rank);
    assert_true(x.statistics[3] >= 1 && x.statistics[4] < sqrt(ULP) && x.statistics[5] < (real)0.71);
    const matrix u = jobs[1] == 'N' ? new_product(AS_IS, plain.u, AS_IS, new_diagonal(n, x.values)) : plain.u;
    assert_accurate(distance(x.u, u, u));
    if (jobs[2] != 'N')
        assert_accurate(
            distance(x.v, jobs[2] == 'A' ? new_product(AS_IS, start, AS_IS, plain.v) : plain.v, x.v));
}

TEST(gesvj_takes_every_option)
{
    FOR_EACH_JOB(jobs, "GLU", "UCN", "VAN")
    for (idx k = 0; k < COUNT(option_shapes); k++) {
        const idx m = option_shapes[k][0], n = option_shapes[k][1],
                  rank = jobs[0] == 'G' ? option_shapes[k][2] : n;
        describe("%s, %td x %td", jobs, m, n);
        check_gesvj(jobs, of_rank(m, n, rank), rank);
    }
}

TEST(gejsv_takes_every_option)
{
    FOR_EACH_JOB(jobs, "CEFGAR", "UFN", "VJN", "R", "NT", "P")
    for (idx k = 0; k < COUNT(option_shapes) && (IS_COMPLEX || jobs[1] != 'N' || jobs[2] != 'J'); k++) {
        const idx m = option_shapes[k][0], n = option_shapes[k][1], rank = option_shapes[k][2];
        describe("%s, %td x %td", jobs, m, n);
        const matrix a = of_rank(m, n, rank);
        const findings x = gejsv(jobs, a);
        check_vectors(a, x, m);
        assert_true(x.statistics[0] == x.statistics[1]);
        assert_true(x.integers[0] == rank && x.integers[1] == rank && x.integers[2] == 0);
        if (is_one_of(jobs, "EG") && rank > 0)
            assert_true(rank < n ? x.statistics[2] == -1 : x.statistics[2] >= 1);
    }
}

/* The left vectors, from what JOBU = 'F' leaves. */
static matrix expand_factored(const char *jobs, findings x)
{
    const idx m = x.a.rows, n = x.a.cols;
    const matrix u = new_zeros(m, n);
    copy_matrix(x.u, row_range(u, 0, n));
    LAPACK_PAIR(ormqr, unmqr)
    ("L", "N", INT(m), INT(n), INT(n), ARRAY(x.a), x.work, ARRAY(u), NEW(scalar, n), INT(n), INT(0));
    for (idx i = m - 2; i >= 0 && jobs[1] == 'P'; i--)
        swap_rows(u, i, x.integers[n + i] - 1);
    return u;
}

TEST(gesvdq_takes_every_option)
{
    FOR_EACH_JOB(jobs, "AME", "PN", "NT", "ASRFN", "VRN")
    for (idx k = 0; k < COUNT(option_shapes) && (jobs[3] != 'R' || jobs[4] != 'V'); k++) {
        const idx m = option_shapes[k][0], n = option_shapes[k][1], rank = option_shapes[k][2];
        describe("%s, %td x %td", jobs, m, n);
        const matrix a = of_rank(m, n, rank);
        findings x = gesvdq(jobs, a);
        x.u = jobs[3] == 'F' ? expand_factored(jobs, x) : x.u;
        check_vectors(a, x, m);
        assert_int_equal(x.rank, rank);
        assert_true(jobs[0] == 'E' && rank > 0 ? x.statistics[0] >= 1 : x.statistics[0] == -1);
        assert_true(x.statistics[1] == (rank > 0 ? 0 : -1));
    }
}

TEST(the_rank_follows_the_option)
{
    const real tiny = sqrt(ULP), values[] = {1, tiny, tiny * tiny / 8, tiny * square(ULP)};
    const matrix a = new_diagonal(4, values);
    assert_true(gejsv("ANNNNN", a).rank == 2 && gejsv("RNNNNN", a).rank == 3 && gejsv("CNNRNN", a).rank == 4);
    assert_true(gesvdq("ANNNN", a).rank == 2 && gesvdq("MNNNN", a).rank == 3 && gesvdq("HNNNN", a).rank == 4);
    const matrix beyond = new_diagonal(2, (real[]){1 / ULP, SAFE_MIN * 4});
    assert_true(gejsv("CNNRNN", beyond).values[1] == 0 && gejsv("CNNNNN", beyond).values[1] == SAFE_MIN * 4);
    assert_int_equal(gejsv("CNNNNN", new_diagonal(2, (real[]){1, SAFE_MIN / 2})).integers[2], 1);
}

TEST(condition_estimates_ignore_the_scaling)
{
    const idx n = 12;
    const matrix a = random_matrix(n + 2, n);
    for (idx j = 0; j < n; j++) {
        const real length =
            sqrt(re(*new_product(ADJOINT, column_range(a, j, 1), AS_IS, column_range(a, j, 1)).data));
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) /= length;
    }
    const real inverse_norm = 1 / gesvj("GNN", a).values[n - 1], slack = sqrt(sqrt((real)n));
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) *= ldexp((real)1, 5 * (int)(j * 5 % n));
    const findings full = gejsv("EUVNNN", a);
    const real estimates[] = {full.statistics[2], gejsv("GNNNNN", a).statistics[2],
                              gesvdq("EPNNN", a).statistics[0]};
    for (idx k = 0; k < COUNT(estimates); k++)
        assert_true(estimates[k] <= slack * inverse_norm && inverse_norm <= slack * estimates[k]);
    /* With its rows scaled instead, this triangle is nearly the identity. */
    assert_true(fabs(full.statistics[3] - 1) < (real)0.5 && full.statistics[4] == full.statistics[3]);
}

TEST(entropies_choose_the_transpose)
{
    const findings x = gejsv("CUVNTN", new_from_rows(2, 2, (double[]){3, 3, 1, -1}));
    assert_at_most(fabs(x.statistics[5] - 1), 8 * ULP);
    assert_at_most(fabs((double)x.statistics[6] + 0.9 * log2(0.9) + 0.1 * log2(0.1)), 8 * ULP);
    assert_true(!IS_COMPLEX || x.integers[3] == 1);
}

TEST(values_beyond_the_range_come_with_a_scale)
{
    for (idx n = 2; n <= 32; n *= 16) {
        const matrix a = new_matrix(n, n);
        for (idx j = 0; j < n; j++)
            for (idx i = 0; i < n; i++)
                AT(a, i, j) = __builtin_parityl(i & j) ? -REAL_MAX : REAL_MAX;
        const findings x = gesvj("GUV", a), y = gejsv("CUVNNN", a);
        for (idx j = 0; j < n; j++) {
            assert_at_most(fabs(x.values[j] / REAL_MAX * x.statistics[0] / sqrt((real)n) - 1), 40 * ULP);
            assert_at_most(
                fabs(y.values[j] / REAL_MAX * y.statistics[0] / y.statistics[1] / sqrt((real)n) - 1),
                40 * ULP);
        }
    }
    const findings tiny = gesvj("GUV", new_diagonal(2, (real[]){SAFE_MIN / 8, SAFE_MIN / 4}));
    assert_true(tiny.values[0] * tiny.statistics[0] == SAFE_MIN / 4 && isnormal(tiny.values[1]));
    assert_true(tiny.statistics[1] == 2 && tiny.statistics[2] == 0);
}

/* A column that lies in the span of the others shrinks for ever, and LAPACK's gesvj gives up. */
TEST(singular_matrices_converge)
{
    for (idx n = 3; n < 50; n = 3 * n + 2)
        for (int kind = 0; kind < 3; kind++) {
            describe("n = %td, kind %d", n, kind);
            const matrix a = random_matrix(n, n);
            for (idx j = 0; j < n; j++)
                for (idx i = 0; i < n; i++)
                    AT(a, i, j) = kind == 0 ? 1 : i != 1 ? AT(a, i, j) : kind == 1 ? 0 : AT(a, 0, j);
            const findings x = gesvj("GUV", a);
            check_vectors(a, x, (idx)x.statistics[2]);
            check_vectors(a, gejsv("CUVNNN", a), n);
            check_vectors(a, gesvdq("HPNSV", a), n);
        }
}

TEST(both_sides_of_a_gap_keep_their_digits)
{
    const idx n = 40;
    real values[40];
    const matrix a = random_unitary(n);
    for (idx j = 0; j < n; j++) {
        values[j] = (real)(n - j) * (j < 15 ? 1 : square(ULP));
        for (idx k = 0; k < n; k++)
            AT(a, j, k) *= values[j];
    }
    check_digits("gesvj", (known_svd){a, values}, gesvj("GUV", a));
    check_digits("gejsv", (known_svd){a, values}, gejsv("FUNNNN", a));
    check_digits("gejsv", (known_svd){a, values}, gejsv("FNVNNN", a));
}

TEST(clusters_converge)
{
    const idx n = 40;
    real values[40];
    for (idx j = 0; j < n; j++)
        values[j] = j < n / 2 ? 1 : sqrt(ULP);
    const matrix a = new_product(AS_IS, new_product(AS_IS, random_unitary(n), AS_IS, new_diagonal(n, values)),
                                 AS_IS, random_unitary(n));
    check_vectors(a, gesvj("GUV", a), n);
    check_vectors(a, gesvj_with("GCV", a, new_matrix(n, n), 1 + ULP), n);
}

TEST(gesvj_keeps_blocks_apart)
{
    const idx n = 75;
    const matrix a = random_matrix(n + 6, n);
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < a.rows; i++)
            AT(a, i, j) = i % 3 == j % 3 ? AT(a, i, j) : 0;
    const findings x = gesvj("GUV", a);
    check_vectors(a, x, n);
    idx nonzero = 0;
    for (idx j = 0; j < n; j++)
        for (idx i = 0; i < n; i++)
            nonzero += (AT(x.u, i, j) != 0) + (AT(x.v, i, j) != 0);
    assert_int_equal(nonzero, 2 * n * n / 3);
}

TEST(the_heap_may_refuse)
{
    const known_svd known = scaled_matrix(60, 45, WHOLE_RANGE / 8, 0);
    const matrix deficient = of_rank(60, 45, 40);
    const matrix singular = new_product(AS_IS, random_matrix(60, 20), AS_IS, random_matrix(20, 45));
    for (long granted = 0; granted < 12; granted++) {
#define WITHIN_LIMIT(call) (probe_limit_allocations(granted), call)
        check_digits("gesvj", known, WITHIN_LIMIT(gesvj("GUV", known.a)));
        check_digits("gejsv", known, WITHIN_LIMIT(gejsv("GUNNNN", known.a)));
        check_digits("gejsv", known, WITHIN_LIMIT(gejsv("ENVNNN", known.a)));
        check_digits("gesvdq", known, WITHIN_LIMIT(gesvdq("EPNSV", known.a)));
        check_vectors(deficient, WITHIN_LIMIT(gejsv("CFJNNN", deficient)), 60);
        check_vectors(deficient, WITHIN_LIMIT(gesvdq("HNNAV", deficient)), 60);
        check_vectors(singular, WITHIN_LIMIT(gesvj("GUV", singular)), 45);
    }
    probe_limit_allocations(-1);
}

TEST(nan_passes_as_in_lapack)
{
    const matrix a = random_matrix(5, 4);
    AT(a, 2, 1) = (real)NAN;
    const findings all[] = {gesvj("GUV", a), gejsv("CUVNNN", a), gesvdq("HPNSV", a)};
    for (idx k = 0; k < COUNT(all); k++)
        assert_true((all[k].info > 0) == (k == 2) && isnan(all[k].values[3]) &&
                    isnan(re(AT(all[k].v, 3, 3))));
}

#define GESVJ(jobs, m, n, lda, mv, ldv, lwork)                                                               \
    LAPACK(gesvj)                                                                                            \
    (jobs, &(jobs)[1], &(jobs)[2], INT(m), INT(n), w, INT(lda), r, INT(mv), w, INT(ldv), w, INT(lwork),      \
     IF_COMPLEX(r, INT(6), ) &info)
#define GEJSV(jobs, m, n, lda, ldu, ldv, lwork)                                                              \
    LAPACK(gejsv)                                                                                            \
    (jobs, &(jobs)[1], &(jobs)[2], &(jobs)[3], &(jobs)[4], &(jobs)[5], INT(m), INT(n), w, INT(lda), r, w,    \
     INT(ldu), w, INT(ldv), w, INT(lwork), IF_COMPLEX(r, INT(8), ) INT(0), &info)
#define GESVDQ(jobs, m, n, lda, ldu, ldv, liwork, lwork, lrwork)                                             \
    LAPACK(gesvdq)                                                                                           \
    (jobs, &(jobs)[1], &(jobs)[2], &(jobs)[3], &(jobs)[4], INT(m), INT(n), w, INT(lda), r, w, INT(ldu), w,   \
     INT(ldv), INT(0), INT(0), INT(liwork), w, INT(lwork), r, INT(lrwork), &info)

TEST(bad_arguments_have_lapacks_codes)
{
    scalar w[2] = {1};
    real r[1] = {1};
    assert_rejects(3, GESVJ("GUX", 4, 3, 4, 0, 3, 7));
    assert_rejects(5, GESVJ("GUV", 3, 4, 4, 0, 4, 7));
    assert_rejects(9, GESVJ("GUV", 4, 3, 4, -1, 3, 7));
    assert_rejects(11, GESVJ("GUA", 4, 3, 4, 5, 4, 7));
    assert_rejects(12, GESVJ("GCV", 4, 3, 4, 0, 3, 7));
    assert_rejects(13, GESVJ("GUV", 4, 3, 4, 0, 3, 6));
    assert_rejects(IS_COMPLEX ? 2 : 3, GEJSV("CWJNNN", 4, 3, 4, 4, 3, 99));
    assert_rejects(13, GEJSV("CUVNNN", 4, 3, 4, 3, 3, 99));
    assert_rejects(15, GEJSV("CUVNNN", 4, 3, 4, 4, 2, 99));
    assert_rejects(17, GEJSV("CUVNNN", 4, 3, 4, 4, 3, IS_COMPLEX ? 32 : 35));
    assert_rejects(IS_COMPLEX ? 19 : 17, GEJSV("FNNNNN", 5, 3, 5, 1, 1, IS_COMPLEX ? 1 : -1));
    assert_rejects(5, GESVDQ("HPNRV", 4, 3, 4, 4, 3, 6, 18, 15));
    assert_rejects(14, GESVDQ("EPNNN", 4, 3, 4, 1, 1, 9, 18, 15));
    assert_rejects(17, GESVDQ("HPNSV", 4, 3, 4, 4, 3, 5, 18, 15));
    assert_rejects(19, GESVDQ("HPNSV", 4, 3, 4, 4, 3, 6, IS_COMPLEX ? 11 : 17, 15));
    assert_rejects(21, GESVDQ("HPNSV", 4, 3, 4, 4, 3, 6, 18, IS_COMPLEX ? 14 : 3));
    lapack_int info;
    GESVDQ("HPNSV", 4, 3, 4, 4, 3, -1, 0, 0);
    assert_true(info == 0 && w[1] == (IS_COMPLEX ? 12 : 18) && re(w[0]) >= re(w[1]));
}

int main(void)
{
    return RUN_TESTS(
        CASE(scaled_columns_cost_no_digits), CASE(scaled_rows_cost_no_digits),
        CASE(rows_and_columns_may_both_be_scaled), CASE(the_c_interface_takes_any_shape_and_scaling),
        CASE(each_scaled_column_is_restored), CASE(gesvj_takes_every_option), CASE(gejsv_takes_every_option),
        CASE(gesvdq_takes_every_option), CASE(the_rank_follows_the_option),
        CASE(condition_estimates_ignore_the_scaling), CASE(entropies_choose_the_transpose),
        CASE(values_beyond_the_range_come_with_a_scale), CASE(singular_matrices_converge),
        CASE(both_sides_of_a_gap_keep_their_digits), CASE(clusters_converge), CASE(gesvj_keeps_blocks_apart),
        CASE(the_heap_may_refuse), CASE(nan_passes_as_in_lapack), CASE(bad_arguments_have_lapacks_codes));
}
