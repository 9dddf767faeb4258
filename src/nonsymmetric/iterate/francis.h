/* The QR iteration with one bulge at a time: for small matrices, and the sure method for any. */
#pragma once

#include "core/dispatch.h"
#include "nonsymmetric/iterate/bulge.h"
#include "schur/refined_shift.h"
#include "schur/sweep.h"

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

/** The `chase` of a sweep_method. Its context is a matrix, with room for a copy of the window. */
void chase_hessenberg_chain(bulge_chain *chain, const void *room) QR_KERNEL(chase_hessenberg_chain);
