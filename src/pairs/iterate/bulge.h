/* Double-shift bulges in a Hessenberg-triangular pencil. */
#pragma once

#include "pairs/iterate/deflation.h"
#include "pairs/two_by_two.h"
#include "schur/reflector_log.h"

/** The closest that bulges can follow each other. */
enum { BULGE_SPACING = 3 };

/** Bulges on their way down an unreduced block. Step k works on rows and columns k ... k + 2. */
typedef struct {
    const shift_values *shifts;
    idx count;
    index_range unreduced;
    tolerances small;
} bulge_chain;

/** Takes the leading bulge through the given steps, and each other one through those BULGE_SPACING before its
 *  leader's, as far as they exist. Changes only the window that the reflectors span, and records them in
 * `left` and `right` with indices that count from the window's start. Returns the window. */
index_range advance_pencil_bulges(const pencil *p, const bulge_chain *chain, index_range steps,
                                  reflector_log *left, reflector_log *right) QR_KERNEL(advance_pencil_bulges);

/** Shifts near the eigenvalues at row k >= 2 of a block, but different for each attempt, to break a stall. */
shift_values exceptional_pencil_shifts(const pencil *p, idx k, idx attempt, tolerances small)
    QR_KERNEL(exceptional_pencil_shifts);

/** Whether a block has rows so tiny that double shifts would cost them digits. */
bool is_graded_pencil(const pencil *p, index_range unreduced) QR_KERNEL(is_graded_pencil);

void sweep_with_single_shift(const pencil *p, index_range unreduced, scalar shift)
    QR_KERNEL(sweep_with_single_shift);

/** The QZ iteration with one bulge at a time and no scratch. Returns the end of the part that has not
 *  converged, which is active.first on success. */
idx double_shift_qz(pencil p, index_range active, tolerances small) QR_KERNEL(double_shift_qz);

/** The same until the last unreduced block is not graded. Returns the end of the rows that are left. */
idx deflate_graded_rows(pencil p, index_range active, tolerances small) QR_KERNEL(deflate_graded_rows);
