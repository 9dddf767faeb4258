/* The decomposition of the inner problem by way of Q^H A P = B = X S Y^T, which gives U = Q X and V^H = Y^T
 * P^H.
 *
 * Implicit QR forms Q and P^H first and rotates them; divide and conquer finds X and Y^T first and applies
 * the factors to them. */
#include "core/tasks.h"
#include "core/tuning/shared.h"
#include "svd/reduce/bidiagonalize.h"
#include "svd/run.h"
#include "svd/unrolled.h"

#include <string.h>

static bool by_implicit_qr(const svd_run *inner, bidiagonal_reduction *r, arena *scratch)
{
    const svd_problem *p = &inner->p;
    reduce_to_bidiagonal(inner, true, (scalar *)inner->spare, r, scratch);
    enter_stage("implicit QR");
    apply_factor(LEFT, ADJOINT, &r->factors[LEFT], inner->b, scratch);
    /* The factor that takes the place of A comes last. */
    const side first = overwrites_input(p, p->u) ? RIGHT : LEFT, last = first == LEFT ? RIGHT : LEFT;
    form_factor(first, &r->factors[first], vectors_on(first, p), scratch);
    form_factor(last, &r->factors[last], vectors_on(last, p), scratch);
    const singular_vector_sets sets = {
        columns_of(cropped(p->u, p->u.rows, r->b.n)), rows_of(cropped(p->vh, r->b.n, p->vh.cols)),
        rows_of(is_empty(inner->b) ? NO_MATRIX : row_range(inner->b, 0, r->b.n))};
    return bidiagonal_qr(r->b, &sets, inner->spare, scratch);
}

/* The k x k corner of X holds a real matrix at the start of its columns; makes those entries scalars. */
static void widen_corner(matrix x, idx k)
{
    enum { PIECE = 64 };
    real entries[PIECE];
    for (idx j = 0; j < k && IS_COMPLEX; j++)
        for (idx first = (k - 1) / PIECE * PIECE; first >= 0; first -= PIECE) {
            const idx count = min(PIECE, k - first);
            memcpy(entries, &AT(as_real(x), first, j), count * sizeof(real));
            for (idx i = 0; i < count; i++)
                AT(x, first + i, j) = entries[i];
        }
}

/* Where the vectors can be built while A still holds the reflectors. Unwanted ones need room too. */
static matrix room_for(const svd_problem *p, matrix vectors, arena *scratch)
{
    if (is_empty(vectors))
        return take_matrix(scratch, min(p->a.rows, p->a.cols), min(p->a.rows, p->a.cols));
    return overwrites_input(p, vectors) ? take_matrix(scratch, vectors.rows, vectors.cols) : vectors;
}

static bool by_division(svd_run *inner, bidiagonal_reduction *r, arena *scratch)
{
    const svd_problem *p = &inner->p;
    const idx k = min(p->a.rows, p->a.cols);
    const arena_mark mark = mark_of(scratch);
    const matrix vectors[2] = {room_for(p, p->u, scratch), room_for(p, p->vh, scratch)};
    real *spare = TAKE(scratch, real, spare_size(k)); /* the reserved one holds the taus until the end */
    if (!vectors[LEFT].data || !vectors[RIGHT].data || !spare) {
        release_to(scratch, mark);
        inner->plan.reduction = ONE_STAGE;
        return by_implicit_qr(inner, r, scratch);
    }
    reduce_to_bidiagonal(inner, true, (scalar *)inner->spare, r, scratch);
    const bool converged =
        bidiagonal_divide_and_conquer(r->b, real_block(as_real(vectors[LEFT]), 0, 0, k, k),
                                      real_block(as_real(vectors[RIGHT]), 0, 0, k, k), spare, scratch);
    enter_stage("back-transformation");
    for (side which = LEFT; which <= RIGHT; which++) {
        if (is_empty(vectors_on(which, p)))
            continue;
        widen_corner(vectors[which], k);
        expand_by_factor(which, &r->factors[which], k, vectors[which], scratch);
    }
    for (side which = LEFT; which <= RIGHT; which++)
        if (overwrites_input(p, vectors_on(which, p)))
            copy_matrix(vectors[which], vectors_on(which, p));
    return converged;
}

static bool values_alone(const svd_run *inner, bidiagonal_reduction *r, arena *scratch)
{
    reduce_to_bidiagonal(inner, false, (scalar *)inner->spare, r, scratch);
    return bidiagonal_values(r->b, inner->spare, scratch);
}

/* Padded copies multiply out even reflectors that are the identity, which costs a larger diagonal matrix
 * time. */
static bool falls_apart(matrix a)
{
    return min(a.rows, a.cols) > tuned_divide_leaf && steps_kept_apart(a) == 1;
}

outcome decompose_inner(svd_run *inner, arena *scratch)
{
    if (inner->plan.reduction == UNROLLED && dispatch(unrolled_svd)(&inner->p)) {
        enter_stage("unrolled");
        return SOLVED;
    }
    if (inner->plan.reduction == ON_PADDED_COPIES && !falls_apart(inner->p.a)) {
        const arena_mark mark = mark_of(scratch);
        const outcome status = small_svd(inner, scratch);
        if (status != OUT_OF_MEMORY)
            return status;
        release_to(scratch, mark);
    }
    bidiagonal_reduction r = {.b = {.d = inner->p.values, .e = inner->e}};
    const bool converged = inner->plan.middle == ALL_VALUES    ? values_alone(inner, &r, scratch)
                           : inner->plan.middle == IMPLICIT_QR ? by_implicit_qr(inner, &r, scratch)
                                                               : by_division(inner, &r, scratch);
    return converged ? SOLVED : NOT_CONVERGED;
}
