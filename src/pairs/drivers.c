/* Scale, isolate eigenvalues by permutations, make B triangular, make A Hessenberg, and iterate. The active
 * block goes through the same calls whatever else is wanted, so its eigenvalues keep their bits. */
#include "pairs/drivers.h"

#include "blas/entrywise.h"
#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "core/trace.h"
#include "core/tuning/pairs.h"
#include "householder/qr.h"
#include "pairs/iterate/qz.h"
#include "pairs/reduce/balance.h"
#include "pairs/reduce/hessenberg_triangular.h"
#include "pairs/vectors/eigenvectors.h"

/* What was done to the pencil before the reduction. */
typedef struct {
    real a_factor, b_factor;
    bool a_is_full, b_is_full;
    index_range active;
    real *row_exchanges, *column_exchanges;
} preparation;

static void scale_matrix(matrix a, real factor)
{
    if (factor != 1)
        dispatch(scale_entries)(a, ALL_ENTRIES, factor);
}

/* Returns false if the pencil is not finite. */
static bool prepare(matrix a, matrix b, preparation *done, arena *scratch)
{
    const real a_size = shared_largest_entry(a, ALL_ENTRIES), b_size = shared_largest_entry(b, ALL_ENTRIES);
    if (isnan(a_size) || isnan(b_size))
        return false;
    done->a_factor = working_range_factor(a_size);
    done->b_factor = working_range_factor(b_size);
    done->a_is_full = !has_many_tiny_entries(a, a_size);
    done->b_is_full = !has_many_tiny_entries(b, b_size);
    scale_matrix(a, done->a_factor);
    scale_matrix(b, done->b_factor);
    done->row_exchanges = RESERVE(scratch, real, a.rows);
    done->column_exchanges = RESERVE(scratch, real, a.rows);
    done->active = isolate_pencil_eigenvalues(a, b, done->row_exchanges, done->column_exchanges);
    return true;
}

static bool is_triangular(matrix b)
{
    for (idx j = 0; j < b.cols; j++)
        for (idx i = j + 1; i < b.rows; i++)
            if (AT(b, i, j) != 0)
                return false;
    return true;
}

/* The QR factorisation of B's active block. Q must be the identity. */
static void triangularize_b(const pencil *p, index_range active, arena *scratch)
{
    const idx order = length_of(active), beyond = p->end - active.end;
    const matrix b = diagonal_block(p->b, active);
    if (is_triangular(b))
        return;
    const arena_mark mark = mark_of(scratch);
    scalar *tau = RESERVE(scratch, scalar, order);
    const reflectors q = {AS_QR, b, tau};
    factor_qr(b, tau, scratch);
    apply_reflectors(LEFT, ADJOINT, q, diagonal_block(p->a, active), scratch);
    if (beyond > 0) {
        apply_reflectors(LEFT, ADJOINT, q, block(p->a, active.first, active.end, order, beyond), scratch);
        apply_reflectors(LEFT, ADJOINT, q, block(p->b, active.first, active.end, order, beyond), scratch);
    }
    if (p->q.data) {
        copy_triangle(LOWER, b, diagonal_block(p->q, active));
        form_reflectors(AS_QR, diagonal_block(p->q, active), order, tau, scratch);
    }
    zero_below(b, 0);
    release_to(scratch, mark);
}

/* The Schur form and its vectors stay scaled and permuted. */
static idx decompose(pencil p, const preparation *done, ratio_list values, arena *scratch)
{
    focus_on(&p, done->active);
    set_identity(p.q);
    set_identity(p.z);
    enter_stage("QR factorisation");
    triangularize_b(&p, done->active, scratch);
    enter_stage("to Hessenberg-triangular");
    reduce_pencil(&p, done->active, scratch);
    const idx missing = solve_by_qz(&p, done->active, values, scratch);
    unscale_ratios(values, (index_range){missing, p.a.rows}, done->a_factor, done->b_factor);
    return missing;
}

typedef enum { EIGENVALUES, EIGENVECTORS, SCHUR_FORM } goal;

bool is_pencil_worth_threads(idx n)
{
    return PARTS * n >= tuned_pencil_threads_from;
}

/* The stages are always the same, and choose their methods by the order of the block that balancing leaves.
 * So the plan is only the scalars of scratch, which it returns. */
static idx plan_pair(idx n, goal wanted, bool is_query)
{
    const idx to_schur_form = max(max(reflector_scratch(n, n), pencil_reduction_scratch(n)), qz_scratch(n));
    const idx scratch =
        3 * n + max(to_schur_form, wanted == EIGENVECTORS ? pencil_eigenvector_scratch(n) : 0);
    if (!is_query)
        TRACE_PLAN(thread_count(), scratch, "permutation", "QR factorisation of B",
                   "to Hessenberg-triangular",
                   n >= tuned_qz_multishift_from ? "multishift QZ" : "double-shift QZ",
                   wanted == EIGENVECTORS ? "eigenvectors" : NULL);
    return scratch;
}

idx generalized_scratch(idx n)
{
    return plan_pair(n, EIGENVECTORS, true);
}

static idx solve(goal wanted, pencil p, ratio_list values, arena *scratch)
{
    const idx n = p.a.rows;
    const arena_mark mark = mark_of(scratch);
    const integer_array all = {NULL, false};
    preparation done;
    if (!prepare(p.a, p.b, &done, scratch)) {
        set_ratios_to_nan(values, n);
        return n;
    }
    keep_serial_unless(is_pencil_worth_threads(n));
    if (UNLIKELY(tracing_plans))
        plan_pair(n, wanted, false);
    p.a_is_full = done.a_is_full;
    p.b_is_full = done.b_is_full;
    p.values_only = wanted == EIGENVALUES;
    const idx missing = decompose(p, &done, values, scratch);
    enter_stage("eigenvectors");
    if (wanted == EIGENVECTORS && missing == 0 && p.q.data)
        pencil_eigenvectors(LEFT, p.a, p.b, all, true, p.q, scratch);
    if (wanted == EIGENVECTORS && missing == 0 && p.z.data)
        pencil_eigenvectors(RIGHT, p.a, p.b, all, true, p.z, scratch);
    if (wanted == SCHUR_FORM) {
        scale_hessenberg(p.a, 1 / done.a_factor);
        scale_hessenberg(p.b, 1 / done.b_factor);
    }
    undo_exchanges(done.active, done.row_exchanges, p.q);
    undo_exchanges(done.active, done.column_exchanges, p.z);
    release_to(scratch, mark);
    return missing;
}

idx generalized_eigen(matrix a, matrix b, ratio_list values, matrix left, matrix right, arena *scratch)
{
    return solve(left.data || right.data ? EIGENVECTORS : EIGENVALUES, whole_pencil(a, b, left, right),
                 values, scratch);
}

idx generalized_schur(matrix a, matrix b, ratio_list values, matrix q, matrix z, arena *scratch)
{
    return solve(SCHUR_FORM, whole_pencil(a, b, q, z), values, scratch);
}
