/* The work of qr_eigh and qr_svd once their arguments are checked, which batches share. A is only read. */
#pragma once

#include "core/matrix.h"
#include "core/outcome.h"

outcome diagonalize_single(matrix a, real *values, matrix vectors, arena *scratch)
    QR_GENERIC(diagonalize_single);
outcome decompose_single(matrix a, real *values, matrix u, matrix vh, arena *scratch)
    QR_GENERIC(decompose_single);

/** working_copy for the lower triangle alone. */
matrix copy_of_lower(matrix a, matrix output, arena *scratch) QR_GENERIC(copy_of_lower);
