/* The unitary factor of a chase down a band, as it acts on eigenvectors or singular vectors. */
#pragma once

#include "householder/band/diamond.h"

/** Gives Q its data. Returns false unless there is room for that, and for `spare` scalars more. */
bool take_chased_reflectors(chased_reflectors *q, idx spare, arena *scratch)
    QR_GENERIC(take_chased_reflectors);

/** C <- Q C or C Q^H. It finishes, more slowly, with no scratch. */
void apply_chased_reflectors(side where, chased_reflectors q, matrix c, arena *scratch)
    QR_GENERIC(apply_chased_reflectors);

/** C <- Q^H C or C Q, for a C with few lines. It needs no scratch either. */
void apply_chased_adjoint(side where, chased_reflectors q, matrix c, arena *scratch)
    QR_GENERIC(apply_chased_adjoint);

/** C <- Q C, faster, for some columns of a diagonal matrix in their order. Column k must be among the
 *  first `slope` (k + 1). */
void apply_chased_to_unit_vectors(chased_reflectors q, matrix c, idx slope, arena *scratch)
    QR_GENERIC(apply_chased_to_unit_vectors);
