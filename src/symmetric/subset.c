/* A few eigenpairs come from bisection and inverse iteration. It is cheaper to find many by solving the whole
 * of T and dropping the rest, and that is also the remedy when a cluster defeats inverse iteration. But
 * divide and conquer loses the small components and the small eigenpairs of a structured matrix, so there
 * inverse iteration is tried first for any number. */
#include "symmetric/subset.h"

#include "blas/level1.h"
#include "symmetric/iterate/sweeps.h"
#include "symmetric/plan.h"

#include <string.h>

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
    bisect_tridiagonal(p->t, p->wanted, false, dispatch(root_free_eigenvalues), &found, scratch);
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
    if (status == SOLVED && p->is_delicate)
        mend_tails(p->t, p->values, p->z, scratch);
    return status;
}

static outcome solve_somehow(const subset_problem *p, arena *scratch)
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

outcome solve_subset(subset_problem p, arena *scratch)
{
    if (p.wanted.count == 0)
        return SOLVED;
    p.wanted.tolerance = useful_tolerance(p.t, p.wanted, p.is_delicate);
    return solve_somehow(&p, scratch);
}

outcome selected_tridiagonal_eigen(subset_problem p, bool is_relative, arena *scratch)
{
    const real factor = symmetric_range_factor(largest_of_tridiagonal(p.t));
    scale_tridiagonal(p.t, factor);
    p.wanted = scaled_selection(p.wanted, factor);
    /* Checking all eigenvalues is cheaper than finding them again. */
    const bool is_checked = is_relative && !p.is_delicate && p.wanted.count == p.t.n;
    if (is_relative && !is_checked)
        p.wanted.tolerance = SAFE_MIN;
    const outcome status = solve_subset(p, scratch);
    if (is_checked && status == SOLVED) {
        const arena_mark mark = mark_of(scratch);
        sharpen_eigenvalues(scale_for_counts(p.t, RESERVE(scratch, real, 2 * p.t.n)), p.values);
        release_to(scratch, mark);
    }
    if (p.job == SIGNED_VECTORS && !p.is_delicate && status == SOLVED)
        mend_tails(p.t, p.values, p.z, scratch);
    scale_reals(p.wanted.count, 1 / factor, p.values);
    return status;
}

bool determines_small_eigenvalues(tridiagonal t)
{
    real before = 0;
    for (idx i = 0; i < t.n; i++) {
        const real after = i + 1 < t.n ? fabs(t.e[i]) / sqrt(fabs(t.d[i])) / sqrt(fabs(t.d[i + 1])) : 0;
        if (t.d[i] == 0 || !(before + after < (real)0.999))
            return false;
        before = after;
    }
    return true;
}
