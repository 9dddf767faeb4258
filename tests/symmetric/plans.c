/* For each driver and job, the smallest problem on every route. Products with a random vector check each
 * output, so that large orders stay quick. */
#include "common.h"
#include "support/stages.h"
#include "symmetric/plan.h"

#include <stdlib.h>

enum { ROUTES = 1024, FULL = -1 };

typedef struct {
    eigen_job job;
    const char *uplo;
    idx n, width, count; /* of the lowest eigenvalues */
    hermitian_structure structure;
} request;

static matrix matrix_for(request r)
{
    const matrix a = random_hermitian(r.n);
    for (idx j = 0; j < r.n; j++)
        for (idx i = 0; i < r.n; i++) {
            const bool is_outside = r.width != FULL && llabs(i - j) > r.width;
            const idx tiny_ends = r.structure == TINY_ROWS ? (i == 1) + (j == 1) : 0;
            AT(a, i, j) *= is_outside ? 0 : pow((real)0x1p-10, (real)tiny_ends);
        }
    return a;
}

/* Q is sbevx's. */
static solution call_driver(request r, matrix a, matrix q)
{
    const idx n = r.n, length = 2 * n * n + 40 * n;
    const char *jobz = r.job == VALUES_ONLY ? "N" : "V";
    const bool is_selected = r.job == SIGNED_VECTORS || r.count < n;
    const subset s = by_index(0, r.count);
    const matrix given =
        r.width == FULL ? new_triangle(r.uplo, a, 1) : new_band_storage(r.uplo, a, r.width, 1);
    workspace w = {new_untouched_bytes(length * sizeof(scalar)),
                   new_untouched_bytes(length * sizeof(real)),
                   NEW(lapack_int, 10 * n),
                   (lapack_int)length,
                   (lapack_int)length,
                   (lapack_int)(10 * n)};
    solution x = {-1, (lapack_int)n, NEW(real, n),
                  r.width == FULL && !is_selected ? given : new_matrix(n, r.count)};
    lapack_int *spare = NEW(lapack_int, 2 * n);
#define BAND_OF_A r.uplo, INT(n), INT(r.width), ARRAY(given)
#define SELECTION SUBSET_ARGUMENTS(s), &x.m, x.w, ARRAY(x.z)
    watch_stages();
    if (r.width != FULL && is_selected)
        LAPACK_PAIR(sbevx, hbevx)
    (jobz, "I", BAND_OF_A, ARRAY(q), SELECTION, w.work, IF_COMPLEX(w.rwork, ) w.iwork, spare, &x.info);
    else if (r.width != FULL && r.job == QR_VECTORS)
        LAPACK_PAIR(sbev, hbev)(jobz, BAND_OF_A, x.w, ARRAY(x.z), w.work, IF_COMPLEX(w.rwork, ) &x.info);
    else if (r.width != FULL)
        LAPACK_PAIR(sbevd, hbevd)(jobz, BAND_OF_A, x.w, ARRAY(x.z), ALL_WORKSPACES(w), &x.info);
    else if (is_selected) LAPACK_PAIR(syevr, heevr)(jobz, "I", r.uplo, INT(n), ARRAY(given), SELECTION, spare,
                                                    ALL_WORKSPACES(w), &x.info);
    else if (r.job == QR_VECTORS) LAPACK_PAIR(syev, heev)(jobz, r.uplo, INT(n), ARRAY(given), x.w, w.work,
                                                          &w.lwork, IF_COMPLEX(w.rwork, ) &x.info);
    else LAPACK_PAIR(syevd, heevd)(jobz, r.uplo, INT(n), ARRAY(given), x.w, ALL_WORKSPACES(w), &x.info);
    observer.enter_stage = NULL;
    assert_true(x.info == 0 && x.m == r.count);
    return x;
}

/* By two stages that no plan chooses. */
static real *reference_values(matrix a)
{
    const matrix copy = new_copy(a);
    const diagonals t = {a.rows, NEW(real, a.rows), NEW(real, a.rows)};
    lapack_int info;
    LAPACK_PAIR(sytrd, hetrd)
    ("L", INT(t.n), ARRAY(copy), t.d, t.e, NEW(scalar, t.n), NEW(scalar, 1), INT(1), &info);
    LAPACK(steqr)("N", INT(t.n), t.d, t.e, NULL, INT(1), NULL, &info);
    return t.d;
}

static void assert_close(matrix x, matrix expected, double size)
{
    assert_accurate(distance(x, expected, expected) * norm_of(expected) / size);
}

/* Returns Q x. */
static matrix check_orthogonality(matrix q, matrix x)
{
    const matrix image = new_product(AS_IS, q, AS_IS, x);
    assert_close(new_product(ADJOINT, q, AS_IS, image), x, norm_of(x) * (double)q.rows / (double)q.cols);
    return image;
}

static void assert_ran_exactly_if(bool is_planned, const char *stage)
{
    if (is_planned != (strstr(stages, stage) != NULL))
        fail_msg("'%s' is %s among: %s", stage, is_planned ? "not" : "wrongly", stages);
}

static void check_route(request r, hermitian_plan plan, tridiagonal_solver solver)
{
    describe("job %d, %s, order %td, width %td, %td values, structure %d", r.job, r.uplo, r.n, r.width,
             r.count, r.structure);
    const matrix a = matrix_for(r), q = new_matrix(r.n, r.width == FULL ? 1 : r.n);
    const solution found = call_driver(r, a, q);
    assert_same_values(a, r.count, found.w, reference_values(a));
    if (r.job != VALUES_ONLY) {
        const matrix x = random_matrix(r.count, 1), image = check_orthogonality(found.z, x);
        for (idx i = 0; i < r.count; i++)
            AT(x, i, 0) *= found.w[i];
        assert_close(new_product(AS_IS, a, AS_IS, image), new_product(AS_IS, found.z, AS_IS, x),
                     norm_of(a) * norm_of(image) / sqrt((double)r.n));
    }
    if (r.width != FULL && r.job == SIGNED_VECTORS)
        check_orthogonality(q, random_matrix(r.n, 1));
    /* A random matrix may have structure by chance if it is small or narrow, which changes the plan. */
    if (r.n > 40 && (r.width == FULL || r.width > 8)) {
        assert_ran_exactly_if(plan.reduction == THROUGH_BAND, "to a band");
        assert_ran_exactly_if(plan.reduction == THROUGH_BAND || plan.reduction == BY_CHASE, "band chase");
        assert_ran_exactly_if(plan.reduction == WITH_PIVOTS, "with pivots");
        assert_ran_exactly_if(plan.forms_by_recurrence, "recurrence");
        assert_ran_exactly_if(solver == BY_DIVISION, "divide and conquer");
        assert_ran_exactly_if(solver == BY_MRRR, "MRRR;");
    }
    free_all();
}

static void check_if_new(request r, bool *is_seen)
{
    const hermitian_shape shape = {r.n, r.job == VALUES_ONLY ? 0 : r.count, r.width != FULL,
                                   r.width == FULL ? r.n - 1 : r.width, r.job};
    const hermitian_plan plan = plan_hermitian(shape, r.structure);
    const tridiagonal_solver solver = plan_tridiagonal(r.n, r.count, plan.job, false, false);
    const bool is_wide = plan.reduction == BY_CHASE && r.width > 24;
    const idx route =
        (((plan.reduction * 8 + solver) * 2 + plan.heeds_small_rows) * 2 + plan.forms_by_recurrence) * 4 +
        2 * is_wide + (r.count < r.n);
    if (!is_seen[route]) {
        const thread_grant planned = exchange_grant(NO_GRANT);
        check_route(r, plan, solver);
        exchange_grant(planned);
    }
    is_seen[route] = true;
}

#ifdef QR_INSTRUMENTED /* the shrunken table shows a sanitizer the same code much sooner */
enum { FAR_ORDER = 450 };
#else
enum { FAR_ORDER = 1900 };
#endif

/* The largest orders run in one precision, and not on the slowest instructions. */
static void check_all_routes(eigen_job job)
{
    const bool goes_far = IS_DOUBLE && !IS_COMPLEX && active_isa != ISA_BASELINE && !probe_is_shrunk();
    const idx widths[] = {FULL, 1, 2, 12, 30};
    for (idx k = 0; k < COUNT(triangles); k++) {
        bool is_seen[ROUTES] = {false};
        for (idx n = 5; n <= (goes_far ? FAR_ORDER : 450); n++) {
            exchange_grant((thread_grant){NULL, is_worth_threads(n) ? allowed_threads() - 1 : 0});
            for (idx w = 0; w < COUNT(widths) && widths[w] < n; w++)
                for (idx count = 2; count <= n; count += count == 2 ? n - 3 : 1)
                    for (hermitian_structure s = NO_STRUCTURE; s <= TINY_ROWS; s += TINY_ROWS)
                        if (job == VALUES_ONLY || (count == n) != (job == SIGNED_VECTORS))
                            check_if_new((request){job, triangles[k], n, widths[w], count, s}, is_seen);
        }
        exchange_grant(NO_GRANT);
        idx routes = 0;
        for (idx route = 0; route < ROUTES; route++)
            routes += is_seen[route];
        assert_true(routes >= 6); /* two for a full matrix, and each reduction of a band */
    }
}

TEST(values_on_every_route)
{
    check_all_routes(VALUES_ONLY);
}

TEST(values_of_a_band_in_full_storage_take_its_route)
{
    const idx widths[] = {0, 1, 3, 13};
    for (idx k = 0; k < 2 * COUNT(widths); k++) {
        const request r = {VALUES_ONLY, triangles[k % 2], 401, FULL, 401, NO_STRUCTURE};
        const matrix a = matrix_for((request){.n = r.n, .width = widths[k / 2]});
        for (idx j = 0; j < r.n; j++)
            AT(a, j, j) += 8;
        const solution found = call_driver(r, a, NO_MATRIX);
        assert_ran_exactly_if(false, "to tridiagonal");
        assert_same_values(a, r.n, found.w, reference_values(a));
    }
}

TEST(all_vectors_on_every_route)
{
    check_all_routes(FAST_VECTORS);
    check_all_routes(QR_VECTORS);
}

TEST(some_vectors_on_every_route)
{
    check_all_routes(SIGNED_VECTORS);
}

int main(void)
{
    return RUN_TESTS(CASE(values_on_every_route), CASE(values_of_a_band_in_full_storage_take_its_route),
                     CASE(all_vectors_on_every_route), CASE(some_vectors_on_every_route));
}
