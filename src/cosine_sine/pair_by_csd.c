/* With [A; B] = [Q1; Q2] T, the CS decomposition Q1 = U C Z^H, Q2 = V S Z^H gives W = Z^H T.
 *
 * Paige and Saunders, Towards a generalized singular value decomposition (1981). */
#include "blas/shared_passes.h"
#include "core/tasks.h"
#include "cosine_sine/triangular_pair.h"
#include "cosine_sine/two_by_one.h"
#include "householder/qr.h"

/* B stands above A, so that each reflector meets one row of B, and few of A. */
static outcome align_in_stack(const triangular_pair *p, matrix stack, matrix w, svd_room room, arena *scratch)
{
    const matrix q1 = trailing(stack, w.rows, 0), q2 = row_range(stack, 0, w.rows);
    enter_stage("QR of the pair");
    shared_copy(AS_IS, p->a, q1);
    shared_copy(AS_IS, p->b, q2);
    factor_qr(stack, room.tau, scratch);
    shared_copy(AS_IS, q2, w); /* the reflectors are zero there */
    form_reflectors(AS_QR, stack, stack.cols, room.tau, scratch);
    return decompose_two_by_one(&(two_by_one_problem){q1, q2, following_columns(p->u),
                                                      following_columns(p->v), w, p->cosines, p->sines, room},
                                scratch);
}

outcome align_rows_by_csd(const triangular_pair *p, matrix w, arena *scratch)
{
    const idx l = w.rows;
    const arena_mark mark = mark_of(scratch);
    const svd_room room = {TAKE(scratch, scalar, 2 * l), TAKE(scratch, real, SPARE_PER_ORDER * l)};
    const matrix stack = take_matrix(scratch, l + p->a.rows, l);
    const outcome status =
        room.tau && room.spare && stack.data ? align_in_stack(p, stack, w, room, scratch) : OUT_OF_MEMORY;
    release_to(scratch, mark);
    return status;
}
