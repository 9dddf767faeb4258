/* With [A; B] = [Q1; Q2] T, the CS decomposition Q1 = U C Z^H, Q2 = V S Z^H gives A = U C W and B = V S W,
 * where W = Z^H T. It remains to factor W = R Q^H.
 *
 * Paige and Saunders, Towards a generalized singular value decomposition (1981). */
#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "cosine_sine/triangular_pair.h"
#include "cosine_sine/two_by_one.h"
#include "householder/qr.h"
#include "structure/structure.h"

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

/* Whether Q1 or Q2 may have a singular value far below those of a random pair, which start near 1 / l. */
static bool has_tiny_angle(matrix x, real *values, arena *scratch)
{
    const arena_mark mark = mark_of(scratch);
    const svd_problem p = {SVD_BY_QR_ITERATION, take_matrix(scratch, x.rows, x.cols), values, NO_MATRIX,
                           NO_MATRIX};
    if (p.a.data)
        shared_copy(AS_IS, x, p.a);
    const bool is_solved = p.a.data && decompose_keeping_threads(&p, scratch) == SOLVED;
    release_to(scratch, mark);
    return !is_solved || values[x.rows - 1] * (real)x.cols < TINY;
}

/* The stack is [B; A], so that each reflector meets one row of B, and few of A. */
static bool solve_stacked(const triangular_pair *p, matrix stack, matrix w, svd_room room, outcome *status,
                          arena *scratch)
{
    const idx l = p->b.rows;
    const matrix q1 = trailing(stack, l, 0), q2 = row_range(stack, 0, l);
    enter_stage("QR of the pair");
    shared_copy(AS_IS, p->a, q1);
    shared_copy(AS_IS, p->b, q2);
    factor_qr(stack, room.tau, scratch);
    shared_copy(AS_IS, q2, w); /* the reflectors are zero there */
    form_reflectors(AS_QR, stack, l, room.tau, scratch);
    if ((p->is_a_loose && has_tiny_angle(q1, room.spare, scratch)) ||
        (p->is_b_loose && has_tiny_angle(q2, room.spare, scratch)))
        return false;
    *status =
        decompose_two_by_one(&(two_by_one_problem){q1, q2, following_columns(p->u), following_columns(p->v),
                                                   w, p->cosines, p->sines, room},
                             scratch);
    enter_stage("RQ factorisation");
    push_to_right(w, p->q, p->above, room.tau, scratch);
    shared_copy(AS_IS, w, p->b);
    return true;
}

bool solve_pair_by_csd(const triangular_pair *p, outcome *status, arena *scratch)
{
    const idx l = p->b.rows;
    const arena_mark mark = mark_of(scratch);
    const svd_room room = {TAKE(scratch, scalar, 2 * l), TAKE(scratch, real, SPARE_PER_ORDER * l)};
    const matrix stack = take_matrix(scratch, l + p->a.rows, l), w = take_matrix(scratch, l, l);
    const bool has_solved =
        room.tau && room.spare && stack.data && w.data && solve_stacked(p, stack, w, room, status, scratch);
    release_to(scratch, mark);
    return has_solved;
}
