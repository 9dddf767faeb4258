/* Moving diagonal blocks within a Schur form T, by similarities of the whole problem. */
#pragma once

#include "core/dispatch.h"
#include "schur/form.h"

/** Moves the block that starts at row `from` until it starts at row `to`, where a block must be able to
 * start. Returns the row that it reached, which is another only if a real pair was too close to a neighbour
 * to pass it stably.  LAPACK: xTREXC. */
idx move_block(const schur_problem *problem, idx from, idx to) QR_KERNEL(move_block);

/** Exchanges the real blocks of the given orders, not both 1, that start at row k. Returns false, with
 * nothing changed, if that would be unstable.  LAPACK: xLAEXC. */
bool swap_real_blocks(const schur_problem *problem, idx k, idx upper, idx lower)
    QR_REAL_KERNEL(swap_real_blocks);
