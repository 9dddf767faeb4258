/* Aggressive early deflation for pencils. */
#pragma once

#include "pairs/iterate/bulge.h"
#include "schur/backlog.h"

/** Room for a window: A with one more column before it, B, Q and Z. */
typedef struct {
    matrix a, b, q, z;
    shift_pair *shifts;
} deflation_window;

bool take_deflation_window(deflation_window *room, idx order, arena *scratch)
    QR_GENERIC(take_deflation_window);

typedef struct {
    idx deflated; /* rows at the bottom that are now in Schur form and split off */
    idx bulges;   /* entries of room->shifts, the most promising first */
} deflation_result;

/** Looks for converged eigenvalues among the last `order` rows of an unreduced block, which may be all.
 *  LAPACK: xLAQZ2, xLAQZ3. */
deflation_result deflate_pencil_early(const pencil *p, index_range unreduced, idx order, tolerances small,
                                      const deflation_window *room, backlog *later, arena *scratch)
    QR_GENERIC(deflate_pencil_early);
