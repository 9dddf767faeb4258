#include "svd/accurate/drivers.h"

#include "blas/level1.h"
#include "blas/product.h"
#include "structure/structure.h"
#include "svd/accurate/inner_svd.h"
#include "svd/run.h"

/* Makes the largest entry in each column of V positive, as it is after small rotations of the identity. */
static void choose_phases(matrix u, matrix v)
{
    for (idx j = 0; j < v.cols; j++) {
        scalar largest = 0;
        real size = 0;
        for (idx i = 0; i < v.rows; i++) {
            largest = abs_squared(AT(v, i, j)) > size ? AT(v, i, j) : largest;
            size = real_max(abs_squared(AT(v, i, j)), size);
        }
        const scalar phase = conjugate(largest) / magnitude(largest);
        if (phase == 1)
            continue;
        dispatch(scale_column)(u.rows, phase, column(u, j));
        dispatch(scale_column)(v.rows, phase, column(v, j));
    }
}

/* Rotations alone keep the zeros of a matrix that falls apart, and can meet any tolerance. */
static bool needs_rotations_alone(const jacobi_problem *p)
{
    return p->a.cols <= FEW_COLUMNS || p->tolerance < usual_tolerance(p->a) || has_loose_lines(p->a, 0) ||
           seems_orthogonal(p->a);
}

static bool try_with_factors(const jacobi_problem *p, jacobi_report *report, arena *scratch)
{
    const idx n = p->a.cols;
    const arena_mark mark = mark_of(scratch);
    const matrix v = p->v.data && !p->multiplies_v ? p->v : take_matrix(scratch, n, n);
    const matrix buffer = p->multiplies_v ? take_matrix(scratch, min(p->v.rows, tuned_batch_lines), n) : v;
    const bool is_solved =
        v.data && buffer.data && try_preconditioned_jacobi(p->a, p->values, p->a, v, report, scratch);
    if (is_solved)
        choose_phases(p->a, v);
    if (is_solved && p->multiplies_v)
        multiply_through(RIGHT, v, p->v, buffer);
    release_to(scratch, mark);
    return is_solved;
}

jacobi_report jacobi_svd(const jacobi_problem *p, arena *scratch)
{
    jacobi_report report;
    if (!needs_rotations_alone(p) && try_with_factors(p, &report, scratch))
        return report;
    if (!p->multiplies_v)
        set_identity(p->v);
    return orthogonalize_columns(p->a, p->values, p->v, p->tolerance, RESERVE(scratch, real, p->a.cols),
                                 scratch);
}

/* For an A that is not wide. */
static outcome decompose_tall(matrix a, real *values, matrix u, matrix v, arena *scratch)
{
    scalar *tau = TAKE(scratch, scalar, a.cols);
    /* Without room for the factors, a matrix that is scaled on both sides would lose digits. */
    if (!tau || !SECURE(scratch, scalar, (padded_ld(a.rows) + 16) * (a.cols + 16)))
        return OUT_OF_MEMORY;
    jacobi_report report;
    if (try_preconditioned_jacobi(a, values, u, v, &report, scratch))
        return report.has_converged ? SOLVED : NOT_CONVERGED;
    set_identity(v);
    report = orthogonalize_columns(a, values, v, usual_tolerance(a), (real *)tau, scratch);
    if (u.data) {
        copy_matrix(a, column_range(u, 0, a.cols));
        complete_basis(u, count_normal(a.cols, values), a, tau, scratch);
    }
    return report.has_converged ? SOLVED : NOT_CONVERGED;
}

outcome accurate_svd(const svd_problem *p, arena *scratch)
{
    const idx k = min(p->a.rows, p->a.cols);
    if (k == 0)
        return SOLVED;
    const real largest = screen_general(p), factor = jacobi_range_factor(p->a, largest);
    if (isnan(largest))
        return NOT_FINITE;
    dispatch(scale_entries)(p->a, ALL_ENTRIES, factor);
    const arena_mark mark = mark_of(scratch);
    const bool is_wide = p->a.rows < p->a.cols;
    const matrix tall = is_wide ? take_adjoint(p->a, scratch) : p->a;
    const matrix v = p->vh.data ? take_matrix(scratch, p->vh.cols, p->vh.rows) : NO_MATRIX;
    outcome status = OUT_OF_MEMORY;
    if (tall.data && (v.data || !p->vh.data))
        status = decompose_tall(tall, p->values, is_wide ? v : p->u, is_wide ? p->u : v, scratch);
    if (status != OUT_OF_MEMORY) {
        scale_reals(k, 1 / factor, p->values);
        if (v.data)
            shared_copy(ADJOINT, v, p->vh);
    }
    release_to(scratch, mark);
    return status;
}
