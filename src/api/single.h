/* Steps on one matrix that several functions share. */
#pragma once

#include "core/matrix.h"

/** working_copy for the lower triangle alone. */
matrix copy_of_lower(matrix a, matrix output, arena *scratch) QR_GENERIC(copy_of_lower);

/** Q and R, either of which may be NO_MATRIX, from what factor_qr leaves. A may be the first columns of Q. */
void separate_factors(matrix a, const scalar *tau, matrix q, matrix r, arena *scratch)
    QR_GENERIC(separate_factors);
