/* Runs the plan of a Hermitian driver: A = Q T Q^H, T = Z Lambda Z^T, and the eigenvectors are Q Z. */
#include "symmetric/eigen.h"

#include "blas/level1.h"
#include "blas/product.h"
#include "blas/shared_passes.h"
#include "symmetric/band/hermitian_band.h"
#include "symmetric/graded.h"
#include "symmetric/reduce/one_stage.h"
#include "symmetric/reduce/tridiagonalize.h"
#include "symmetric/reduce/two_stage.h"
#include "symmetric/subset.h"

real screen_band(band entries, matrix a, real *values)
{
    for (idx j = 0; IS_COMPLEX && j < a.rows; j++)
        AT(a, j, j) = re(AT(a, j, j));
    const real largest = shared_largest_entry(a, entries);
    for (idx j = 0; isnan(largest) && j < a.rows; j++)
        values[j] = largest;
    return largest;
}

static idx width_of_triangle(triangle part, matrix a)
{
    idx width = 0;
    for (idx k = 0; k + width + 1 < a.rows; k++)
        width = reach_of_column(part, a, part == LOWER ? k : a.rows - 1 - k, width);
    return width;
}

typedef struct {
    hermitian_band b;
    eigen_selection wanted;
    eigenpairs *found;
    matrix formed; /* where Q is written out: to sbevx's array, or else to that of all vectors */
    hermitian_plan plan;
    tridiagonal t;
    unitary_factor q;
    stashed_reflectors stash;
    bool is_formed; /* so that Q is a matrix, and no factor */
} hermitian_run;

/* The vectors take A's place, so its reflectors must move out. */
static bool needs_stash(const hermitian_run *r)
{
    return r->plan.job == FAST_VECTORS && r->found->vectors.data == r->b.a.data;
}

static void reduce_full(hermitian_run *r, scalar *tau, arena *scratch)
{
    const hermitian_band b = r->b;
    if (r->plan.reduction == WITH_PIVOTS && reduce_graded(b.part, b.a, r->t, scratch))
        return;
    if (r->plan.reduction == THROUGH_BAND) {
        if (needs_stash(r))
            r->stash = take_stash(r->t.n - 1, scratch);
        if ((r->stash.room || !needs_stash(r)) &&
            reduce_in_two_stages(b.part, b.a, r->t, tau, r->plan.job == VALUES_ONLY ? NULL : &r->q, scratch))
            return;
    }
    tridiagonalize(b.part, b.a, r->t, tau, scratch);
    append_tridiagonal_factor(&r->q, b.part, b.a, tau);
    if (needs_stash(r) && !r->stash.room)
        r->stash = take_stash(r->t.n - 1, scratch);
    if (needs_stash(r) && !r->stash.room) /* rotating Q itself needs no room at all */
        r->plan.job = QR_VECTORS;
    if (r->plan.job == QR_VECTORS)
        form_factor(LEFT, &r->q, r->formed, scratch);
}

/* A subset's vectors come from the factor, if that leaves room for their solver. */
static void reduce_band(hermitian_run *r, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const eigen_job job = r->plan.job;
    r->is_formed = !reflect_band(r->b, r->plan.reduction, need_of(job), r->t, &r->q, scratch);
    if (r->is_formed) {
        reduce_by_rotations(r->b, r->t, r->formed, true, scratch);
        return;
    }
    if (r->plan.forms_by_recurrence)
        form_by_recurrence(&r->q, r->b, r->t, r->formed, scratch);
    else if (job != FAST_VECTORS)
        form_factor(LEFT, &r->q, r->formed, scratch);
    store_tridiagonal(r->t, r->b);
    r->is_formed = job != FAST_VECTORS && (job != SIGNED_VECTORS || !SECURE(scratch, real, 8 * r->t.n));
    if (r->is_formed)
        release_to(scratch, mark);
}

/* Z <- Q Y for a Q that is written out, where the real Y is in Z's storage. */
static void multiply_real_vectors(matrix q, matrix z, arena *scratch)
{
    const real_matrix y = real_part_of_storage(z);
    const idx wanted = min(z.cols, tuned_merge_panel);
    real_matrix copy = {TAKE(scratch, real, z.rows * wanted), z.rows, wanted, z.rows};
    if (!copy.data)
        copy = (real_matrix){RESERVE(scratch, real, z.rows), z.rows, 1, z.rows};
    for (idx first = 0; first < z.cols; first += copy.cols) {
        copy.cols = min(copy.cols, z.cols - first);
        for (idx j = 0; j < copy.cols; j++)
            memcpy(&AT(copy, 0, j), &AT(y, 0, first + j), z.rows * sizeof(real));
        real_multiply(1, AS_IS, as_real(q), AS_IS, copy, 0, as_real(column_range(z, first, copy.cols)));
    }
}

static void widen_columns(void *context, index_range share)
{
    widen_real_storage(columns_in(*(const matrix *)context, share));
}

static void transform_back(const hermitian_run *r, matrix z, arena *scratch)
{
    if (is_empty(z))
        return;
    enter_stage("back-transformation");
    if (r->is_formed) {
        multiply_real_vectors(r->formed, z, scratch);
        return;
    }
    if (IS_COMPLEX)
        parallel_shares(z.rows * z.cols * (idx)sizeof(scalar), z.cols, 1, widen_columns, &z);
    apply_factor(LEFT, AS_IS, &r->q, z, scratch);
}

/* T's diagonal is in the place of the values. */
static bool solve_for_all(hermitian_run *r, arena *scratch)
{
    const eigen_job job = r->plan.job;
    const matrix z = job == VALUES_ONLY ? NO_MATRIX : r->found->vectors;
    r->found->count = r->t.n;
    if (job == QR_VECTORS) { /* rotating Q itself keeps more small components than a product with it */
        if (r->formed.data != z.data)
            copy_matrix(r->formed, z);
        return (r->plan.heeds_small_rows ? rotate_into_eigenvectors : tridiagonal_qr)(r->t, columns_of(z),
                                                                                      scratch);
    }
    if (job == FAST_VECTORS && r->is_formed)
        return multiply_by_eigenvectors(r->t, as_real(z), scratch);
    if (needs_stash(r))
        move_to_stash(&r->q, r->stash);
    const bool converged = (r->plan.heeds_small_rows ? tridiagonal_eigen : normwise_tridiagonal_eigen)(
        r->t, job, real_part_of_storage(z), scratch);
    transform_back(r, z, scratch);
    return converged;
}

/* Unless a row of A is tiny, a coupling below an ulp of T is a rounding error of the reduction. Those of a
 * matrix of low rank would make a large cluster, which MRRR would resolve to the last digit. */
static void drop_rounding_errors(tridiagonal t)
{
    const real bound = ULP * largest_of_tridiagonal(t);
    for (idx i = 0; i + 1 < t.n; i++)
        if (fabs(t.e[i]) < bound && real_max(fabs(t.d[i]), fabs(t.d[i + 1])) < (real)t.n * bound)
            t.e[i] = 0;
}

static bool solve_for_some(hermitian_run *r, real factor, arena *scratch)
{
    eigen_selection indices = selection_by_index(r->t, scaled_selection(r->wanted, factor), scratch);
    if (r->plan.reduction == WITH_PIVOTS && is_few(indices.count, r->t.n))
        indices.tolerance = SAFE_MIN; /* bisection would stop short of the digits that T has kept */
    if (!r->plan.heeds_small_rows && indices.count == r->t.n && indices.tolerance <= 0)
        drop_rounding_errors(r->t);
    const matrix z =
        r->plan.job == VALUES_ONLY ? NO_MATRIX : column_range(r->found->vectors, 0, indices.count);
    const subset_problem problem = {r->t, indices, r->plan.job, r->found->values, real_part_of_storage(z)};
    const bool converged = solve_subset(problem, scratch) == SOLVED;
    r->found->count = indices.count;
    transform_back(r, z, scratch);
    return converged;
}

outcome run_hermitian(hermitian_band b, eigen_selection wanted, eigen_job job, const byproducts *kept,
                      eigenpairs *found, arena *scratch)
{
    const idx n = b.a.rows;
    const bool is_band = b.width != UNBOUNDED, is_all = wants_all(wanted, job, n);
    const band entries = entries_in(b);
    const real largest = screen_band(entries, b.a, found->values), factor = symmetric_range_factor(largest);
    found->count = 0;
    if (isnan(largest))
        return NOT_FINITE;
    keep_serial_unless(is_worth_threads(n));
    if (!is_band)
        b.width = job == VALUES_ONLY ? width_of_triangle(b.part, b.a) : n - 1;
    const hermitian_shape shape = {n,
                                   job == VALUES_ONLY        ? 0
                                   : wanted.kind == BY_INDEX ? wanted.count
                                                             : n,
                                   is_band, b.width, job};
    hermitian_run r;
    r.b = b;
    r.wanted = wanted;
    r.found = found;
    r.formed = job == VALUES_ONLY ? NO_MATRIX : kept->q.data ? kept->q : found->vectors;
    r.plan = plan_hermitian(shape, structure_of(entries, b.a, largest, minds_couplings(shape)));
    r.q.count = 0;
    r.stash.room = NULL;
    r.is_formed = kept->is_given;

    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, is_for_band(r.plan.reduction) ? 0 : n - 1);
    r.t = (tridiagonal){n, is_all ? found->values : RESERVE(scratch, real, n), RESERVE(scratch, real, n - 1)};
    if (!tau || !r.t.d || !r.t.e) {
        release_to(scratch, mark);
        return OUT_OF_MEMORY;
    }
    if (factor != 1)
        dispatch(scale_entries)(b.a, entries, factor);
    if (kept->is_given)
        tridiagonalize_band(b, r.t, r.formed, true, scratch);
    else if (is_for_band(r.plan.reduction))
        reduce_band(&r, scratch);
    else
        reduce_full(&r, tau, scratch);
    if (kept->t.data)
        write_tridiagonal(r.t, 1 / factor, kept->t);
    const bool converged = is_all ? solve_for_all(&r, scratch) : solve_for_some(&r, factor, scratch);
    if (factor != 1)
        scale_reals(found->count, 1 / factor, found->values);
    clamp_to_selection(wanted, found->count, found->values);
    release_to(scratch, mark);
    return converged ? SOLVED : NOT_CONVERGED;
}

bool solve_without_plan(triangle part, matrix a, real *values, eigen_job job, const leaf *t)
{
    if (a.rows == 1 && isfinite(re(a.data[0]))) {
        values[0] = re(a.data[0]);
        a.data[0] = job == VALUES_ONLY ? values[0] : 1;
    } else if (a.rows == 1 || a.rows > UNROLLED_ORDER ||
               !dispatch(unrolled_hermitian_eigen)(part, a, values, job != VALUES_ONLY, t)) {
        return false;
    }
    enter_stage("unrolled");
    return true;
}

outcome hermitian_eigen(triangle part, matrix a, real *values, eigen_job job, arena *scratch)
{
    if (a.rows <= 0 || solve_without_plan(part, a, values, job, NULL))
        return SOLVED;
    return run_hermitian((hermitian_band){part, a, UNBOUNDED}, ALL_EIGENVALUES, job, NO_BYPRODUCTS,
                         &(eigenpairs){0, values, a}, scratch);
}

outcome selected_hermitian_eigen(triangle part, matrix a, eigen_selection wanted, eigen_job job,
                                 eigenpairs *found, arena *scratch)
{
    const idx n = a.rows;
    if (n <= 2 && job == SIGNED_VECTORS && wants_all(wanted, QR_VECTORS, n))
        job = QR_VECTORS; /* LAPACK's MRRR takes the same closed form */
    if (n > 0 && !wants_all(wanted, job, n))
        return run_hermitian((hermitian_band){part, a, UNBOUNDED}, wanted, job, NO_BYPRODUCTS, found,
                             scratch);
    const matrix z = job == VALUES_ONLY ? a : column_range(found->vectors, 0, n);
    if (z.data != a.data)
        copy_triangle(part, a, z);
    const outcome status = hermitian_eigen(part, z, found->values, job, scratch);
    found->count = status == NOT_FINITE ? 0 : n;
    return status;
}
