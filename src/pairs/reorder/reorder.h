/* Reordering the eigenvalues of a generalized Schur form. Each function returns false if a swap had to be
 * refused as unstable, and then leaves a Schur form that is partly reordered. */
#pragma once

#include "pairs/pencil.h"

/** Exchanges the few whole blocks in `upper` rows from k on with those in the `lower` rows after them. */
bool exchange_pencil_blocks(const pencil *p, idx k, idx upper, idx lower) QR_GENERIC(exchange_pencil_blocks);

/** Moves the block that starts in row *here past its neighbours, up to and including the one that starts in
 * row `target`, and keeps *here at its first row.  LAPACK: xTGEXC. */
bool move_pencil_block(const pencil *p, idx *here, idx target) QR_GENERIC(move_pencil_block);

/** gather_selected for a generalized Schur form. */
bool gather_pencil_blocks(const pencil *p, selection chosen, arena *scratch) QR_GENERIC(gather_pencil_blocks);
