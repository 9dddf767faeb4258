/* A x = lambda B x for a Hermitian band matrix A and a positive definite B that is no wider. */
#pragma once

#include "symmetric/band/split_factor.h"
#include "symmetric/definite.h"

/** run_hermitian for such a pair. It destroys A, and B becomes its split factor if it is finite. If `q` has
 *  data, as it must for SIGNED_VECTORS, it gets a Q with Q^H B Q = I and a tridiagonal Q^H A Q. The minimum
 * of scratch is that of a full matrix.  LAPACK: xSBGV, xSBGVD, xSBGVX. */
definite_result band_pair_eigen(hermitian_band a, split_factor s, eigen_selection wanted, eigen_job job,
                                matrix q, eigenpairs *found, arena *scratch) QR_GENERIC(band_pair_eigen);
