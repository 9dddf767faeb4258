/* Singular vectors of a bidiagonal matrix in O(n log n) numbers: those of the leaves, and the data of every
 * merge above them. */
#pragma once

#include "core/integers.h"
#include "svd/bidiagonal.h"

/** Writes Q and IQ in the layout of LAPACK's xBDSDC with COMPQ = 'P'. The entries of B are finite. The arena
 *  must be fresh, and be able to give 6n reals and 8n integers.  LAPACK: xLASDA, xLASD6. */
bool bidiagonal_compact_svd(bidiagonal b, real *q, integer_array iq, arena *scratch)
    QR_REAL(bidiagonal_compact_svd);
