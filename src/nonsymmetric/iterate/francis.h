/* The QR iteration with one bulge at a time: for small matrices, and the sure method for any. */
#pragma once

#include "core/dispatch.h"
#include "nonsymmetric/iterate/bulge.h"
#include "schur/refined_shift.h"

/** Takes the active block to Schur form. Returns active.first, or the end of the part that did not converge.
 *  Refined shifts are faster, but find the eigenvalues in another order.  LAPACK: xLAHQR. */
idx iterate_francis(const schur_problem *problem, index_range active, bool refines)
    QR_KERNEL(iterate_francis);

/** The first row of the last unreduced block within a range. The negligible entry before it becomes zero. */
idx split_last_block(matrix h, index_range range) QR_KERNEL(split_last_block);

/** One sweep over an unreduced block, with two shifts if it is real and one if it is complex. The shifts come
 *  from its last rows, may be refined, and are moved by the detour unless that is NULL. */
void francis_sweep(const schur_problem *problem, index_range unreduced, bool refines,
                   const complex_number *detour) QR_KERNEL(francis_sweep);

/** What makes a shift exceptional, to break a symmetry or a cycle. Its direction never repeats. Its length is
 *  that of a subdiagonal entry in the given rows: the smallest on odd attempts, which is the width of a
 * cluster that the shift may sit in the middle of, and the largest on even ones. */
complex_number shift_detour(matrix h, index_range rows, idx attempt) QR_KERNEL(shift_detour);

/** Chases the bulges of a multishift sweep within a diagonal window of H, where bulge i is due to stand
 *  BULGE_SPACING i rows behind the first. Indices count from the window's corner. */
typedef struct {
    matrix window;
    index_range block, lead; /* the first bulge's steps, as if the block had no ends */
    const shift_pair *shifts;
    idx bulges;
} bulge_chain;

enum { BULGE_SPACING = 3 };

/** Returns the number of reflectors logged. */
idx chase_chain(bulge_chain chain, small_reflector *log) QR_KERNEL(chase_chain);
