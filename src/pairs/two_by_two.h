/* Pencils of order 2 with a triangular B. */
#pragma once

#include "pairs/pencil.h"

/** The eigenvalue alpha / beta. */
typedef struct {
    complex_number alpha;
    real beta;
} ratio;

/** The eigenvalues of the block at (k, k), whose B is not singular;
 *  the second is nearer the last diagonal.  LAPACK: xLAG2. */
shift_pair block_eigenvalues(matrix a, matrix b, idx k) QR_KERNEL(block_eigenvalues);

/** Whether a block is real, and its eigenvalues are not. */
bool is_conjugate_block(matrix a, matrix b, idx k) QR_KERNEL(is_conjugate_block);

/** For a real block, the eigenvalue above the real axis, with beta^2 = |det B|. Im alpha = 0 if there is
 * none. */
ratio block_conjugate_pair(matrix a, matrix b, idx k) QR_KERNEL(block_conjugate_pair);

/** Makes an isolated block triangular or, if it is real with complex eigenvalues, makes its B diagonal and
 *  positive.  LAPACK: xLAGV2. */
void standardize_pencil_block(const pencil *p, idx k) QR_KERNEL(standardize_pencil_block);
