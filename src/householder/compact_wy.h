/* The compact WY form H_0 ... H_b-1 = I - V T V^H of a few reflectors (Schreiber and Van Loan, 1989). */
#pragma once

#include "core/matrix.h"

/** V with its ones and zeros written out, and the upper triangular T with its zeros. */
typedef struct {
    matrix v, t;
    matrix below; /* further rows of V, which are read where they are stored */
} block_reflector;

/** Fills in T, given V and, on the diagonal of T, the taus. `gram` is scratch of T's
 *  shape.  LAPACK: xLARFT. */
void complete_block_reflector(block_reflector h, matrix gram) QR_GENERIC(complete_block_reflector);

/** The scalars of scratch with which a block of `width` reflectors is applied to C. */
idx block_reflector_scratch(side where, idx width, matrix c) QR_GENERIC(block_reflector_scratch);

/** C <- op(H) C or C op(H); op is AS_IS or ADJOINT.  LAPACK: xLARFB. */
void apply_block_reflector(side where, operation op, block_reflector h, matrix c, scalar *scratch)
    QR_GENERIC(apply_block_reflector);
