/* Reflectors on a small matrix, in a copy on the stack whose columns are padded to whole vecs. */
#pragma once

#include "blas/skinny.h"
#include "core/integers.h"
#include "core/isa.h"
#include "core/tuning/shared.h"
#include "householder/reflectors.h"

enum { PADDED_ROOM = 32768 / sizeof(scalar) };

/** Whether the copy fits, with room for two more columns and for a sum to each. */
static inline bool fits_padded(matrix a)
{
    return (round_up(a.rows, CACHE_LINE / (idx)sizeof(scalar)) + 1) * (a.cols + 3) <= PADDED_ROOM;
}

/** Whether a column stays in two registers, and is too long to go entry by entry. */
static inline bool suits_registers(idx rows)
{
    return PARTS * rows > 6 && rows * (idx)sizeof(scalar) <= 2 * active_vector_bytes();
}

/** Whether a factorisation repays it. Long columns hide the waiting, and a few take one pass as they are. */
static inline bool suits_padded(matrix a)
{
    return a.rows <= tuned_short_order && a.cols > SKINNY && fits_padded(a);
}

/** factor_qr. Returns false, with nothing changed, if an entry is huge or not finite. */
bool factor_padded(matrix a, scalar *tau) QR_KERNEL(factor_padded);

/** Takes the steps of a pivoted QR factorisation from `first` on, for as long as the squares of the norms are
 *  safe, and returns the step reached. */
idx factor_padded_pivoted(matrix a, idx first, integer_array pivots, scalar *tau)
    QR_KERNEL(factor_padded_pivoted);

/** C <- op(Q) C, for reflectors AS_QR or AS_QL whose taus are finite. Returns false as factor_padded does. */
bool reflect_padded(operation op, reflectors q, matrix c) QR_KERNEL(reflect_padded);

/** form_reflectors, for such reflectors AS_QR. */
void form_padded(reflectors q, matrix a) QR_KERNEL(form_padded);
