/* Shifts for the QR and QZ iterations that are better than the eigenvalues of the last two rows. */
#pragma once

#include "core/dispatch.h"
#include "schur/form.h"

/** The sweeps after each deflation that get such shifts. The plain ones that follow are the surer. */
enum { REFINED_HESSENBERG_SWEEPS = 4 };

/** Takes `start` on to an eigenvalue of the last rows of an unreduced block of the Hessenberg-triangular
 *  (A, B), or returns it as it is. B is NO_MATRIX for the identity. */
complex_number refine_shift(matrix a, matrix b, index_range unreduced, complex_number start)
    QR_KERNEL(refine_shift);
