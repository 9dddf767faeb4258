/* Selected eigenpairs of a Hermitian matrix, through its tridiagonal form.
 *
 * A few come from bisection and inverse iteration. It is cheaper to find many by solving the whole of T and
 * dropping the rest, and that is also the remedy when a cluster defeats inverse iteration. Either way only
 * the selected vectors are multiplied by Q. But divide and conquer loses the small components and the small
 * eigenpairs of a structured matrix, so there inverse iteration is tried first for any number. */
#include "blas/entrywise.h"
#include "blas/level1.h"
#include "core/tuning/symmetric.h"
#include "symmetric/eigen.h"
#include "symmetric/plan.h"
#include "symmetric/reduce/one_stage.h"
#include "symmetric/reduce/tridiagonalize.h"
#include "symmetric/reduce/two_stage.h"

/* T is only read; the solvers that destroy theirs work on a copy. */
typedef struct {
    tridiagonal t;
    eigen_selection wanted; /* BY_INDEX */
    eigen_job job;
    bool is_delicate; /* small components or eigenvalues may have digits to keep */
    real *values;
    real_matrix z;
} subset_problem;

/* A tolerance that is looser than the default would spoil the vectors and save little. A vector has no more
 * digits than its eigenvalue, so delicate ones need all that T allows. */
static real useful_tolerance(tridiagonal t, eigen_selection wanted, bool is_delicate)
{
    if (is_delicate)
        return SAFE_MIN;
    return wanted.tolerance > 0 && wanted.tolerance < ROUNDOFF * largest_of_tridiagonal(t) ? wanted.tolerance
                                                                                           : 0;
}

static located_eigenvalues bisect(const subset_problem *p, arena *scratch)
{
    int32_t *blocks = RESERVE(scratch, int32_t, p->t.n), *block_ends = RESERVE(scratch, int32_t, p->t.n);
    located_eigenvalues found = {
        .values = p->values, .blocks = {blocks, false}, .block_ends = {block_ends, false}};
    bisect_tridiagonal(p->t, p->wanted, false, &found, scratch);
    return found;
}

static inverse_iteration_result solve_few(const subset_problem *p, neighbourhood neighbours, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const located_eigenvalues found = bisect(p, scratch);
    inverse_iteration_result result = {0, true};
    if (p->job != VALUES_ONLY)
        result = inverse_iteration(p->t, &found, neighbours, p->z, (integer_array){0}, scratch);
    release_to(scratch, mark);
    return result;
}

static outcome solve_all(const subset_problem *p, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const idx n = p->t.n, first = p->wanted.first, count = p->wanted.count;
    const bool has_own_vectors = p->job != VALUES_ONLY && count < n;
    const tridiagonal copy = {n, RESERVE(scratch, real, n), RESERVE(scratch, real, n)};
    const real_matrix z = has_own_vectors ? (real_matrix){TAKE(scratch, real, n * n), n, n, n} : p->z;
    outcome status = OUT_OF_MEMORY;
    if (z.data || p->job == VALUES_ONLY) {
        memcpy(copy.d, p->t.d, n * sizeof(real));
        memcpy(copy.e, p->t.e, (n - 1) * sizeof(real));
        status = tridiagonal_eigen(copy, p->job, z, scratch) ? SOLVED : NOT_CONVERGED;
        memcpy(p->values, copy.d + first, count * sizeof(real));
        for (idx j = 0; has_own_vectors && j < count; j++)
            memcpy(&AT(p->z, 0, j), &AT(z, 0, first + j), n * sizeof(real));
    }
    release_to(scratch, mark);
    /* Only bisection can promise more than an error of ulp |T|. */
    if (status == SOLVED && p->wanted.tolerance > 0) {
        bisect(p, scratch);
        release_to(scratch, mark);
    }
    return status;
}

static outcome solve_subset(const subset_problem *p, arena *scratch)
{
    inverse_iteration_result result = {0, false};
    if (p->is_delicate)
        result = solve_few(p, BY_OWN_SCALE, scratch);
    const bool tries_few = !result.is_accurate && is_few(p->wanted.count, p->t.n);
    if (tries_few)
        result = solve_few(p, BY_NORM, scratch);
    if (result.is_accurate)
        return SOLVED;
    const outcome status = solve_all(p, scratch);
    if (status != OUT_OF_MEMORY)
        return status;
    if (!tries_few)
        result = solve_few(p, BY_NORM, scratch);
    return result.failures == 0 ? SOLVED : NOT_CONVERGED;
}

/* The counts decided which eigenvalues are in the interval, so rounding must not show one outside it. */
static void clamp_to_selection(eigen_selection wanted, idx count, real *values)
{
    for (idx j = 0; wanted.kind == BY_VALUE && j < count; j++)
        values[j] = values[j] <= wanted.above ? nextafter(wanted.above, wanted.up_to)
                                              : real_min(values[j], wanted.up_to);
}

/* At order 2 every method for the whole spectrum is the same closed form. */
static bool solve_pair(triangle part, matrix a, eigen_job job, eigenpairs *found)
{
    const matrix z = job == VALUES_ONLY ? a : column_range(found->vectors, 0, 2);
    AT(z, 0, 0) = AT(a, 0, 0);
    AT(z, 1, 1) = AT(a, 1, 1);
    AT(z, part == LOWER, part == UPPER) = AT(a, part == LOWER, part == UPPER);
    found->count = dispatch(unrolled_hermitian_eigen)(part, z, found->values, job != VALUES_ONLY) ? 2 : 0;
    return found->count > 0;
}

outcome selected_hermitian_eigen(triangle part, matrix a, eigen_selection wanted, eigen_job job,
                                 eigenpairs *found, arena *scratch)
{
    const idx n = a.rows;
    found->count = 0;
    if (n == 0 ||
        (n == 2 && selects_all(wanted, n) && wanted.tolerance <= 0 && solve_pair(part, a, job, found)))
        return SOLVED;
    const real largest = screen_hermitian(part, a, found->values), factor = symmetric_range_factor(largest);
    if (isnan(largest))
        return NOT_FINITE;
    if (job == QR_VECTORS) { /* rotating Q itself keeps more small components than a product with it */
        const matrix z = column_range(found->vectors, 0, n);
        copy_triangle(part, a, z);
        found->count = n;
        return hermitian_eigen(part, z, found->values, job, scratch);
    }
    const hermitian_plan plan = plan_hermitian(
        n, &wanted, job, (job == VALUES_ONLY ? has_tiny_rows : is_structured)(part, a, largest), false);
    keep_serial_unless(plan.is_threaded);
    if (factor != 1)
        dispatch(scale_entries)(a, entries_of(part), factor);

    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, n);
    const tridiagonal t = {n, RESERVE(scratch, real, n), RESERVE(scratch, real, n)};
    two_stage_factor q = {.part = part, .a = a, .tau = tau};
    const bool has_two_stages =
        plan.has_two_stages && reduce_in_two_stages(&q, job != VALUES_ONLY, t, scratch);
    if (!has_two_stages)
        tridiagonalize(part, a, t, tau, scratch);
    eigen_selection indices = selection_by_index(t, scaled_selection(wanted, factor), scratch);
    indices.tolerance = useful_tolerance(t, indices, plan.is_delicate);
    const matrix z = job == VALUES_ONLY ? NO_MATRIX : column_range(found->vectors, 0, indices.count);
    outcome status = SOLVED;
    if (indices.count > 0)
        status = solve_subset(
            &(subset_problem){t, indices, job, plan.is_delicate, found->values, real_part_of_storage(z)},
            scratch);
    const reflectors direct = tridiagonal_reflectors(part, a, tau);
    widen_real_storage(z);
    if (has_two_stages && !is_empty(z))
        apply_two_stage_factor(q, z, scratch);
    else if (!is_empty(z))
        apply_reflectors(LEFT, AS_IS, direct, part_under_factor(LEFT, direct, z), scratch);
    found->count = indices.count;
    scale_reals(found->count, 1 / factor, found->values);
    clamp_to_selection(wanted, found->count, found->values);
    release_to(scratch, mark);
    return status;
}
