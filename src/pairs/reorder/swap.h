/* Exchanging neighbouring diagonal blocks of a generalized Schur form. */
#pragma once

#include "pairs/pencil.h"

/** Exchanges the block of order `upper` at (k, k) with the block of order `lower` after it. Returns false,
 * and changes nothing, if that cannot be done with a small backward error.  LAPACK: xTGEX2. */
bool swap_pencil_blocks(const pencil *p, idx k, idx upper, idx lower) QR_KERNEL(swap_pencil_blocks);

#if !IS_COMPLEX
/** Rounding can turn a defective real eigenvalue into a conjugate pair, which may not pass another like it.
 * This makes one such pair of those two blocks real, by a negligible change. Returns false if there is none.
 */
bool split_defective_pair(const pencil *p, idx k, idx upper, idx lower) QR_KERNEL(split_defective_pair);
#endif
