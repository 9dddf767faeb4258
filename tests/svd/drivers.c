/* gesvd and gesdd. A job of two letters names the first, and one of one letter the second. */
#include "blas/entrywise.h"
#include "svd/bidiagonals.h"

typedef struct {
    const char *job;
    matrix a, u, vh;
    real *values;
} svd_call;

static const char *const all_jobs[] = {"AA", "AS", "AO", "AN", "SA", "SS", "SO", "SN", "OA", "OS",
                                       "ON", "NA", "NS", "NO", "nn", "A",  "s",  "O",  "N"};

static char job_on(side which, const char *job, matrix a)
{
    if (job[1])
        return letter(job + (which == RIGHT));
    return (char)(letter(job) == 'O' && (which == LEFT) != (a.rows >= a.cols) ? 'S' : letter(job));
}

static matrix new_vectors(side which, const char *job, matrix a)
{
    const char wanted = job_on(which, job, a);
    const idx length = which == LEFT ? a.rows : a.cols, count = wanted == 'A' ? length : min(a.rows, a.cols);
    if (wanted == 'N' || wanted == 'O')
        return NO_MATRIX;
    return which == LEFT ? new_matrix(length, count) : new_matrix(count, length);
}

static svd_call new_call(const char *job, matrix a)
{
    return (svd_call){job, new_copy(a), new_vectors(LEFT, job, a), new_vectors(RIGHT, job, a),
                      NEW(real, min(a.rows, a.cols))};
}

static lapack_int run_with(svd_call c, scalar *work, idx lwork)
{
    const idx m = c.a.rows, n = c.a.cols, k = min(m, n);
    IF_COMPLEX(real *rwork =
                   lwork < 0 ? NULL : NEW(real, c.job[1] || letter(c.job) == 'N' ? 5 * k : 5 * k * (k + 1));)
    lapack_int info = -99;
    if (c.job[1])
        LAPACK(gesvd)
    (c.job, c.job + 1, INT(m), INT(n), ARRAY(c.a), c.values, ARRAY(c.u), ARRAY(c.vh), work, INT(lwork),
     IF_COMPLEX(rwork, ) &info);
    else LAPACK(gesdd)(c.job, INT(m), INT(n), ARRAY(c.a), c.values, ARRAY(c.u), ARRAY(c.vh), work, INT(lwork),
                       IF_COMPLEX(rwork, ) NEW(lapack_int, 8 * k), &info);
    return info;
}

static idx queried_work(svd_call c)
{
    scalar size = 0;
    assert_int_equal(run_with(c, &size, -1), 0);
    return (idx)re(size);
}

/* What LAPACK's documentation asks for. */
static idx documented_work(svd_call c)
{
    const idx k = min(c.a.rows, c.a.cols), longer = max(c.a.rows, c.a.cols);
    const char job = letter(c.job);
    if (c.job[1] || job == 'N')
        return max(1, IS_COMPLEX ? 2 * k + longer : 3 * k + max(longer, (c.job[1] ? 2 : 7) * k));
    return max(1, ((IS_COMPLEX ? 1 : 4) + (job == 'O')) * k * k + (IS_COMPLEX ? 2 : 6) * k + longer);
}

static svd_call solve(const char *job, matrix a, idx (*work_size)(svd_call))
{
    svd_call c = new_call(job, a);
    const idx lwork = work_size(c), k = min(a.rows, a.cols);
    assert_int_equal(run_with(c, NEW(scalar, lwork), lwork), 0);
    if (job_on(LEFT, job, a) == 'O')
        c.u = column_range(c.a, 0, k);
    if (job_on(RIGHT, job, a) == 'O')
        c.vh = row_range(c.a, 0, k);
    return c;
}

/* With one side only, the images of its vectors are orthogonal and as long as the values. */
static void check_job(const char *job, matrix a, idx (*work_size)(svd_call))
{
    const svd_call c = solve(job, a, work_size);
    const idx k = min(a.rows, a.cols);
    if (k == 0)
        return;
    if (c.u.data && c.vh.data) {
        assert_decomposes(a, c.u, c.values, c.vh);
        return;
    }
    const matrix values = new_diagonal(k, c.values);
    assert_decreasing(k, c.values);
    assert_accurate(distance(new_diagonal(k, solve("SS", a, work_size).values), values, a));
    if (!c.u.data && !c.vh.data)
        return;
    const matrix image = c.u.data ? new_product(ADJOINT, a, AS_IS, column_range(c.u, 0, k))
                                  : new_product(AS_IS, a, ADJOINT, row_range(c.vh, 0, k));
    const matrix squares = new_product(AS_IS, values, AS_IS, values);
    assert_accurate(loss_of_orthogonality(c.u.data ? c.u : c.vh));
    assert_at_most(distance(new_product(ADJOINT, image, AS_IS, image), squares, squares), 30);
}

TEST(every_job_and_shape)
{
    const idx shapes[][2] = {{0, 0}, {3, 0}, {1, 1}, {4, 1},   {2, 2},
                             {3, 2}, {4, 3}, {9, 9}, {14, 11}, {25, 10}};
    for (idx i = 0; i < 2 * COUNT(shapes); i++)
        for (idx j = 0; j < COUNT(all_jobs); j++) {
            const idx m = shapes[i / 2][i % 2], n = shapes[i / 2][1 - i % 2];
            describe("%s, %td x %td", all_jobs[j], m, n);
            check_job(all_jobs[j], random_matrix(m, n), (i + j) % 3 ? queried_work : documented_work);
            free_all();
        }
}

TEST(larger_matrices)
{
    const idx shapes[][2] = {{70, 66}, {40, 55}, {130, 40}, {40, 130}};
    const char *const jobs[] = {"SS", "S", "O", "N"};
    for (idx i = 0; i < COUNT(shapes); i++)
        for (idx j = 0; j < COUNT(jobs); j++) {
            describe("%s, shape %td", jobs[j], i);
            check_job(jobs[j], random_matrix(shapes[i][0], shapes[i][1]), queried_work);
            free_all();
        }
}

/* Around the multiples of each width that a band can have, which a shrunken table gives to these orders. */
TEST(through_a_band)
{
    const idx orders[] = {23, 24, 25, 26, 48, 49, 50, 96, 97, 98, 203};
    const char *const jobs[] = {"A", "O", "S", "N"};
    if (!probe_is_shrunk())
        skip(); /* plans.c has the bands as tuned */
    for (idx i = 0; i < 2 * COUNT(orders); i++) {
        const idx n = orders[i / 2];
        describe("case %td, n = %td", i, n);
        const matrix a = random_matrix(n + i % 2 * 7, n);
        if (i % 3 == 2) /* reflectors that have nothing to do */
            for (idx j = 0; j < n / 2; j++)
                memset(column(a, j), 0, a.rows * sizeof(scalar));
        check_job(jobs[(i + i / 4) % COUNT(jobs)], a, queried_work);
        free_all();
    }
}

/* Under the shrunk tuning they pass through a band, whose panels reach only what has filled in. */
TEST(banded_matrices_stored_in_full)
{
    const band widths[] = {{0, 0}, {0, 1}, {1, 0}, {1, 1}, {5, 2}, {0, 30}, {30, 0}};
    const idx n = probe_is_shrunk() ? 128 : 40;
    for (idx i = 0; i < COUNT(widths); i++)
        for (const char *const *job = (const char *[]){"S", "SS", "N", NULL}; *job; job++) {
            describe("%s, band %td", *job, i);
            const matrix a = new_zeros(n, n);
            for (idx j = 0; j < n; j++)
                for (idx row = max(0, j - widths[i].above); row <= min(n - 1, j + widths[i].below); row++)
                    AT(a, row, j) = 2 + random_scalar();
            check_job(*job, a, queried_work);
            free_all();
        }
}

TEST(each_allocation_may_fail)
{
    const idx shapes[][2] = {{41, 38}, {12, 200}, {200, 12}};
    const char *const jobs[] = {"OS", "SO", "O", "S", "N"};
    for (idx i = 0; i < COUNT(shapes) * COUNT(jobs); i++)
        for (long granted = 0, asked = 1; granted <= asked; granted++) {
            describe("%s, shape %td, %ld allocations", jobs[i / 3], i % 3, granted);
            probe_limit_allocations(granted);
            check_job(jobs[i / 3], random_matrix(shapes[i % 3][0], shapes[i % 3][1]), documented_work);
            asked = (long)min(probe_allocations(), 6);
            free_all();
        }
}

TEST(extreme_scales_and_low_rank)
{
    const real scales[] = {0, SAFE_MIN / ULP, ROOT_SAFE_MIN, 1, ROOT_SAFE_MAX, REAL_MAX / 4096};
    const char *const jobs[] = {"AA", "A", "N"};
    for (idx i = 0; i < 2 * COUNT(scales); i++)
        for (idx j = 0; j < COUNT(jobs); j++) {
            describe("%s, scale %g", jobs[j], (double)scales[i / 2]);
            const matrix a = i % 2 ? random_matrix(7, 9) : new_matrix(40, 39);
            for (idx k = 0; k < a.rows * a.cols; k++)
                AT(a, k % a.rows, k / a.rows) = scales[i / 2] * (i % 2 ? AT(a, k % a.rows, k / a.rows) : 1);
            check_job(jobs[j], a, queried_work);
            free_all();
        }
}

TEST(known_values_and_signs)
{
    const double entries[] = {1, 2, 3, 4, 5, 6}, values[] = {9.5255180915651, 0.5143005806586};
    const double first_row_of_u[] = {-0.2298476964, 0.8834610177},
                 first_column_of_vh[] = {-0.6196294838, -0.7848944533};
    for (idx j = 0; j < 2; j++) {
        const svd_call c = solve(j ? "S" : "SS", new_from_rows(3, 2, entries), queried_work);
        for (idx i = 0; i < 2; i++) {
            assert_at_most(fabs((double)c.values[i] - values[i]), 1e-5);
            assert_at_most(fabs((double)re(AT(c.u, 0, i)) - first_row_of_u[i]), 1e-5);
            assert_at_most(fabs((double)re(AT(c.vh, i, 0)) - first_column_of_vh[i]), 1e-5);
        }
    }
}

TEST(non_finite_entries_are_reported)
{
    probe_refuse_nan(true);
    for (idx j = 0; j < COUNT(all_jobs); j++) {
        const svd_call c = new_call(all_jobs[j], random_matrix(6, 5));
        const idx lwork = documented_work(c);
        AT(c.a, 5, 2) = j % 2 ? (real)NAN : (real)-INFINITY;
        const lapack_int info = run_with(c, NEW(scalar, lwork), lwork);
        assert_true(c.job[1] ? info > 0 : info == -4);
        assert_true(isnan(c.values[0]) && isnan(c.values[4]));
    }
}

TEST(small_matrices_need_no_heap)
{
    if (probe_is_shrunk())
        skip();
    for (idx n = 1; n <= 10; n += 3)
        for (const char *const *job = (const char *[]){"SS", "S", "N", NULL}; *job; job++) {
            probe_limit_allocations(-1);
            solve(*job, random_matrix(n, n), queried_work);
            assert_int_equal(probe_allocations(), 0);
        }
}

#define GESVD(jobu, jobvt, m, n, lda, ldu, ldvt, lwork)                                                      \
    LAPACK(gesvd)                                                                                            \
    (jobu, jobvt, INT(m), INT(n), NULL, INT(lda), NULL, NULL, INT(ldu), NULL, INT(ldvt), NULL, INT(lwork),   \
     IF_COMPLEX(NULL, ) &info)
#define GESDD(job, m, n, lda, ldu, ldvt, lwork)                                                              \
    LAPACK(gesdd)                                                                                            \
    (job, INT(m), INT(n), NULL, INT(lda), NULL, NULL, INT(ldu), NULL, INT(ldvt), NULL, INT(lwork),           \
     IF_COMPLEX(NULL, ) NULL, &info)

TEST(bad_arguments)
{
    assert_rejects(1, GESVD("X", "N", 2, 2, 2, 2, 2, 99));
    assert_rejects(2, GESVD("O", "O", 2, 2, 2, 2, 2, 99));
    assert_rejects(3, GESVD("N", "N", -1, 2, 2, 2, 2, 99));
    assert_rejects(4, GESVD("N", "N", 2, -1, 2, 2, 2, 99));
    assert_rejects(6, GESVD("N", "N", 2, 2, 1, 2, 2, 99));
    assert_rejects(9, GESVD("S", "N", 2, 2, 2, 1, 2, 99));
    assert_rejects(11, GESVD("N", "A", 2, 3, 2, 2, 2, 99));
    assert_rejects(13, GESVD("N", "N", 2, 2, 2, 2, 2, 5));
    assert_rejects(1, GESDD("X", 2, 2, 2, 2, 2, 99));
    assert_rejects(2, GESDD("N", -1, 2, 2, 2, 2, 99));
    assert_rejects(3, GESDD("N", 2, -1, 2, 2, 2, 99));
    assert_rejects(5, GESDD("N", 2, 2, 1, 2, 2, 99));
    assert_rejects(8, GESDD("O", 2, 3, 2, 1, 2, 99));
    assert_rejects(10, GESDD("O", 2, 2, 2, 1, 1, 99));
    assert_rejects(12, GESDD("S", 2, 2, 2, 2, 2, 5));
}

int main(void)
{
    return RUN_TESTS(CASE(every_job_and_shape), CASE(larger_matrices), CASE(through_a_band),
                     CASE(banded_matrices_stored_in_full), CASE(each_allocation_may_fail),
                     CASE(extreme_scales_and_low_rank), CASE(known_values_and_signs),
                     CASE(non_finite_entries_are_reported), CASE(small_matrices_need_no_heap),
                     CASE(bad_arguments));
}
