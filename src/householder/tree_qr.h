/* The triangular factor of a very tall matrix, without its Q. */
#pragma once

#include "core/matrix.h"

/** Whether this is faster than factor_qr. */
bool tree_qr_pays(idx rows, idx cols) QR_GENERIC(tree_qr_pays);

/** Leaves R, up to the signs of its rows, in the upper triangle of A, and destroys the rest. It finishes,
 * more slowly, with no scratch. `tau` is room for a scalar for each column.  LAPACK: xLATSQR. */
void find_triangle_by_tree(matrix a, scalar *tau, arena *scratch) QR_GENERIC(find_triangle_by_tree);
