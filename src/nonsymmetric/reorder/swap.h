/* Moving diagonal blocks within a Schur form T, by similarities of the whole problem. */
#pragma once

#include "core/dispatch.h"
#include "schur/reorder.h"

/** Moves the block that starts at row `from` until it starts at row `to`, where a block must be able to
 * start. Returns the row that it reached, which is another only if a real pair was too close to a neighbour
 * to pass it stably.  LAPACK: xTREXC. */
idx move_block(const schur_problem *problem, idx from, idx to) QR_KERNEL(move_block);

/** Exchanges the real blocks of the given orders, not both 1, that start at row k. Returns false, with
 * nothing changed, if that would be unstable.  LAPACK: xLAEXC. */
bool swap_real_blocks(const schur_problem *problem, idx k, idx upper, idx lower)
    QR_REAL_KERNEL(swap_real_blocks);

static inline bool raise_schur_block(const pencil *p, idx from, idx to)
{
    return dispatch(move_block)(&(schur_problem){p->a, p->z, true}, from, to) == to;
}

/** gather_selected for a Schur form. */
static inline bool reorder_schur_form(const schur_problem *problem, selection chosen, arena *scratch)
{
    const pencil p = whole_pencil(problem->h, NO_MATRIX, NO_MATRIX, problem->z);
    return gather_selected(&p, raise_schur_block, chosen, scratch);
}
