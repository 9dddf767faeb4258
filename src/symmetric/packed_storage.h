/* Hermitian matrices in LAPACK's packed storage, where the columns of a triangle follow each other. */
#pragma once

#include "symmetric/definite.h"

typedef struct {
    triangle part;
    idx n;
    scalar *data;
} packed_triangle;

/** All its entries, as one column. */
static inline matrix packed_entries(packed_triangle a)
{
    return view(a.data, a.n * (a.n + 1) / 2, 1, a.n * (a.n + 1) / 2);
}

static inline leaf packed_leaf(packed_triangle a)
{
    return a.part == LOWER ? (leaf){a.data, 1, a.n, false, true} : (leaf){a.data, 0, 1, true, false};
}

/** selected_hermitian_eigen, for n >= 1 and with the same minimum of scratch. A gets the two diagonals of T,
 *  unless it is not finite.  LAPACK: xSPEV, xSPEVD, xSPEVX. */
outcome packed_eigen(packed_triangle a, eigen_selection wanted, eigen_job job, eigenpairs *found,
                     arena *scratch) QR_GENERIC(packed_eigen);

/** The same for a pair. B becomes its factor, if it is finite.  LAPACK: xSPGV, xSPGVD, xSPGVX. */
definite_result packed_definite_eigen(definite_form form, packed_triangle a, packed_triangle b,
                                      eigen_selection wanted, eigen_job job, eigenpairs *found,
                                      arena *scratch) QR_GENERIC(packed_definite_eigen);
