/* The decomposition by way of Q^H A P = B = X S Y^T, which gives U = Q X and V^H = Y^T P^H.
 *
 * QR iteration forms Q and P^H first and rotates them; divide and conquer finds X and Y^T first and applies
 * the reflectors to them, which may be those of a reduction through a band. */
#include "core/tasks.h"
#include "svd/bidiagonal.h"
#include "svd/plan.h"
#include "svd/reduce/bidiagonalize.h"
#include "svd/reduce/two_stage.h"

#include <string.h>

typedef struct {
    bidiagonal b;
    bidiagonal_factor left, right;
    real *spare;
    bool has_two_stages;
} reduced_problem;

static void form_factor(bidiagonal_factor f, matrix to, arena *scratch)
{
    if (is_empty(to))
        return;
    if (to.data != f.stored.data) {
        matrix common = block(f.stored, 0, 0, min(to.rows, f.stored.rows), min(to.cols, f.stored.cols));
        copy_triangle(f.which == LEFT ? LOWER : UPPER, common, to);
    }
    f.stored = to;
    form_bidiagonal_factor(f, scratch);
}

static bool vectors_by_qr_iteration(const svd_problem *p, const reduced_problem *r, arena *scratch)
{
    /* The factor that takes the place of A comes last. */
    if (!overwrites_input(p, p->u))
        form_factor(r->left, p->u, scratch);
    form_factor(r->right, p->vh, scratch);
    if (overwrites_input(p, p->u))
        form_factor(r->left, p->u, scratch);
    matrix u = p->u, vh = p->vh;
    u.cols = min(u.cols, r->b.n);
    vh.rows = min(vh.rows, r->b.n);
    singular_vector_sets sets = {columns_of(u), rows_of(vh), rows_of(NO_MATRIX)};
    return bidiagonal_qr(r->b, &sets, r->spare, scratch);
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

/* Where the vectors can be built while A still holds the reflectors. */
static matrix room_for(const svd_problem *p, matrix vectors, arena *scratch)
{
    return overwrites_input(p, vectors) ? take_matrix(scratch, vectors.rows, vectors.cols) : vectors;
}

static void reduce_directly(const svd_problem *p, const reduced_problem *r, arena *scratch)
{
    scalar *tau = (scalar *)r->spare;
    enter_stage("to bidiagonal");
    bidiagonalize(p->a, wants_vectors(p), (bidiagonal_form){r->b.d, r->b.e, tau, tau + r->b.n}, scratch);
}

/* Returns whether it went through a band. */
static bool reduce_either_way(const svd_problem *p, const reduced_problem *r, band_factors *f, arena *scratch)
{
    *f = (band_factors){.a = p->a, .tau = (scalar *)r->spare};
    if (r->has_two_stages && bidiagonalize_through_band(f, wants_vectors(p), r->b.d, r->b.e, scratch))
        return true;
    reduce_directly(p, r, scratch);
    return false;
}

static bool solve_for_values(const svd_problem *p, const reduced_problem *r, arena *scratch)
{
    reduce_either_way(p, r, &(band_factors){0}, scratch);
    enter_stage("bidiagonal solver");
    return bidiagonal_values(r->b, r->spare, scratch);
}

static bool solve_by_qr_iteration(const svd_problem *p, const reduced_problem *r, arena *scratch)
{
    reduce_directly(p, r, scratch);
    enter_stage("bidiagonal solver");
    return vectors_by_qr_iteration(p, r, scratch);
}

static bool solve_by_division(const svd_problem *p, const reduced_problem *r, arena *scratch)
{
    const idx k = r->b.n;
    const arena_mark mark = mark_of(scratch);
    const matrix u = room_for(p, p->u, scratch), vh = room_for(p, p->vh, scratch);
    real *spare = TAKE(scratch, real, spare_size(k)); /* the reserved one holds the taus until the end */
    if (!u.data || !vh.data || !spare) {
        release_to(scratch, mark);
        return solve_by_qr_iteration(p, r, scratch);
    }
    band_factors factors;
    const bool has_band = reduce_either_way(p, r, &factors, scratch);
    enter_stage("bidiagonal solver");
    bool converged = bidiagonal_divide_and_conquer(r->b, real_block(as_real(u), 0, 0, k, k),
                                                   real_block(as_real(vh), 0, 0, k, k), spare, scratch);
    enter_stage("back-transformation");
    widen_corner(u, k);
    widen_corner(vh, k);
    border_with_identity(u, k);
    border_with_identity(vh, k);
    if (has_band) {
        apply_band_factor(LEFT, &factors, u, scratch);
        apply_band_factor(RIGHT, &factors, vh, scratch);
    } else {
        apply_bidiagonal_factor(LEFT, AS_IS, r->left, u, scratch);
        apply_bidiagonal_factor(RIGHT, AS_IS, r->right, vh, scratch);
    }
    if (u.data != p->u.data)
        copy_matrix(u, p->u);
    if (vh.data != p->vh.data)
        copy_matrix(vh, p->vh);
    return converged;
}

outcome direct_svd(const svd_problem *p, const svd_plan *plan, arena *scratch)
{
    if (plan->reduction == ON_PADDED_COPIES) {
        arena_mark mark = mark_of(scratch);
        outcome status = small_svd(p, plan, scratch);
        if (status != OUT_OF_MEMORY)
            return status;
        release_to(scratch, mark);
    }
    const matrix a = p->a;
    const idx k = min(a.rows, a.cols);
    scalar *tau = (scalar *)plan->spare;
    const reduced_problem r = {{k, p->values, plan->e, a.rows < a.cols ? LOWER : UPPER},
                               {LEFT, a, a.cols, tau},
                               {RIGHT, a, a.rows, tau + k},
                               plan->spare,
                               plan->reduction == TWO_STAGES};
    bool converged = !wants_vectors(p)                  ? solve_for_values(p, &r, scratch)
                     : p->method == SVD_BY_QR_ITERATION ? solve_by_qr_iteration(p, &r, scratch)
                                                        : solve_by_division(p, &r, scratch);
    return converged ? SOLVED : NOT_CONVERGED;
}
