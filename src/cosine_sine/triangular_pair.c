#include "cosine_sine/triangular_pair.h"

#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "householder/qr.h"

/* Up to this order one rotation on each side solves a pair. */
enum { ROTATED_ORDER = 2 };

void push_to_right(matrix t, matrix q, matrix above, scalar *tau, arena *scratch)
{
    follow_reversal(following_rows(t));
    factor_lq(t, tau, scratch);
    const matrix others[] = {q, above};
    for (int k = 0; k < 2; k++) {
        follow_reflectors(following_columns(others[k]), (reflectors){AS_LQ, t, tau}, scratch);
        follow_reversal(following_columns(others[k]));
    }
    zero_above(t, 0);
    follow_reversal((followers){t, t});
}

/* Returns false if the pair is left to the rotations. */
static bool solve_by_rows(const triangular_pair *p, bool is_loose, outcome *status, arena *scratch)
{
    const matrix w = take_matrix(scratch, p->b.rows, p->b.cols);
    scalar *tau = TAKE(scratch, scalar, w.rows);
    if (!w.data || !tau)
        return false;
    *status = is_loose ? SOLVED : align_rows_by_csd(p, w, scratch);
    if (is_loose ? !align_rows_by_quotient(p, w, scratch) : *status == OUT_OF_MEMORY)
        return false;
    enter_stage("RQ factorisation");
    push_to_right(w, p->q, p->above, tau, scratch);
    shared_copy(AS_IS, w, p->b);
    return true;
}

outcome solve_triangular_pair(const triangular_pair *p, bool is_loose, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    outcome status = SOLVED;
    const bool is_done =
        p->b.rows > ROTATED_ORDER && p->a.rows > 0 && solve_by_rows(p, is_loose, &status, scratch);
    release_to(scratch, mark);
    return is_done ? status : solve_pair_by_rotations(p);
}
