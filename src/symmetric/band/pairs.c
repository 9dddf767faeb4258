/* The eigenvalues of a band pair are those of S^-H A S^-1, which is full. Rotations can keep it banded. */
#include "symmetric/band/pairs.h"

#include "blas/shared_passes.h"
#include "symmetric/reduce/tridiagonalize.h"

/* Rotations keep a band's memory, its signs and its small components. A diagonal B needs none. */
static bool suits_full_matrix(hermitian_band a, real largest_a, hermitian_band b, real largest_b,
                              eigen_job job)
{
    const idx n = a.a.rows;
    const bool is_faster = job == VALUES_ONLY ? n <= tuned_full_pair_ratio * b.width
                                              : !has_steady_signs(n, a.width) && b.width > 0;
    return is_faster && structure_of(entries_in(a), a.a, largest_a, job != VALUES_ONLY) == NO_STRUCTURE &&
           structure_of(entries_in(b), b.a, largest_b, false) == NO_STRUCTURE;
}

static void write_full_matrix(hermitian_band a, split_factor s, matrix c, arena *scratch)
{
    enter_stage("to a full matrix");
    shared_set_zero(c);
    copy_to_lower(a, c, UNBOUNDED);
    divide_by_split_factor(RIGHT, s, c, scratch);
    shared_transpose(ADJOINT, c);
    divide_by_split_factor(RIGHT, s, c, scratch);
}

/* C becomes S^-1 times the Q of its reduction. Returns T, in the place of A. */
static hermitian_band reduce_and_form(hermitian_band a, split_factor s, matrix c, real *room, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, c.rows - 1);
    const tridiagonal t = {c.rows, room, RESERVE(scratch, real, c.rows - 1)};
    tridiagonalize(LOWER, c, t, tau, scratch);
    form_bordered_reflectors(AS_QR, c, tau, scratch);
    a.width = 1;
    store_tridiagonal(t, a);
    release_to(scratch, mark);
    divide_by_split_factor(LEFT, s, c, scratch);
    return a;
}

/* Returns OUT_OF_MEMORY, with A as it was, if values alone find no room. */
static outcome solve_as_full_matrix(hermitian_band a, split_factor s, eigen_selection wanted, eigen_job job,
                                    matrix q, eigenpairs *found, arena *scratch)
{
    const matrix c = job == VALUES_ONLY ? take_matrix(scratch, a.a.rows, a.a.rows)
                     : q.data           ? q
                                        : found->vectors;
    if (!c.data)
        return OUT_OF_MEMORY;
    write_full_matrix(a, s, c, scratch);
    if (q.data)
        return run_hermitian(reduce_and_form(a, s, c, found->values, scratch), wanted, job,
                             &(byproducts){q, .is_given = true}, found, scratch);
    const outcome status =
        run_hermitian((hermitian_band){LOWER, c, UNBOUNDED}, wanted, job, NO_BYPRODUCTS, found, scratch);
    if (job != VALUES_ONLY)
        divide_by_split_factor(LEFT, s, c, scratch);
    return status;
}

/* A diagonal S only scales the rows of the vectors, which is cheapest afterward. */
static outcome solve_as_band(hermitian_band a, split_factor s, eigen_selection wanted, eigen_job job,
                             matrix q, eigenpairs *found, arena *scratch)
{
    const bool is_given = job != VALUES_ONLY && s.b.width > 0;
    const byproducts kept = {q.data || !is_given ? q : found->vectors, .is_given = is_given};
    const arena_mark mark = mark_of(scratch);
    enter_stage("to one band");
    dispatch(reduce_band_pair)(a, s, is_given ? kept.q : NO_MATRIX, RESERVE(scratch, scalar, s.b.width));
    release_to(scratch, mark);
    const outcome status = run_hermitian(a, wanted, job, &kept, found, scratch);
    if (job != VALUES_ONLY && !is_given) {
        divide_by_split_factor(LEFT, s, column_range(found->vectors, 0, found->count), scratch);
        divide_by_split_factor(LEFT, s, q, scratch);
    }
    return status;
}

definite_result band_pair_eigen(hermitian_band a, split_factor s, eigen_selection wanted, eigen_job job,
                                matrix q, eigenpairs *found, arena *scratch)
{
    const real largest_a = screen_band(entries_in(a), a.a, found->values),
               largest_b = screen_band(entries_in(s.b), s.b.a, found->values);
    found->count = 0;
    if (isnan(largest_b))
        return (definite_result){NOT_FINITE, 0};
    keep_serial_unless(is_worth_threads(a.a.rows));
    const bool goes_full = suits_full_matrix(a, largest_a, s.b, largest_b, job);
    const arena_mark mark = mark_of(scratch);
    const idx bad_minor = dispatch(factor_split)(s, RESERVE(scratch, scalar, s.b.width));
    release_to(scratch, mark);
    if (bad_minor > 0 || isnan(largest_a))
        return (definite_result){NOT_FINITE, bad_minor};

    const real factor = balancing_factor(AX_IS_LAMBDA_BX, largest_a, largest_b);
    if (factor != 1)
        dispatch(scale_entries)(a.a, entries_in(a), factor);
    wanted = scaled_selection(wanted, factor);
    outcome status = goes_full ? solve_as_full_matrix(a, s, wanted, job, q, found, scratch) : OUT_OF_MEMORY;
    release_to(scratch, mark);
    if (status == OUT_OF_MEMORY)
        status = solve_as_band(a, s, wanted, job, q, found, scratch);
    scale_reals(found->count, 1 / factor, found->values);
    return (definite_result){status, 0};
}
