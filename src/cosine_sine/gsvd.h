/* The generalized singular value decomposition of an m x n matrix A and a p x n matrix B:
 *
 *     U^H A Q = D1 [0 R],     V^H B Q = D2 [0 R].
 *
 * R is an upper triangle of order k + l, the rank of [A; B], and l is the rank of B. Column j of D1 has
 * alpha[j] in row j, and column k + j of D2 has beta[k + j] in row j, where there are such rows. */
#pragma once

#include "core/integers.h"
#include "core/matrix.h"
#include "core/outcome.h"

typedef struct {
    matrix a, b;          /* they become the first m rows of [0 R], and D2 [0 R], which holds the others */
    real *alpha, *beta;   /* n of each: k + l cosines that decrease, their sines, and zeros */
    matrix u, v, q;       /* square or NO_MATRIX; U and V may also end after n columns */
    integer_array pivots; /* room for n */
} gsvd_problem;

typedef struct {
    idx k, l;
} gsvd_ranks;

/** The ranks are LAPACK's. If an entry is not finite, they are the largest that the shapes allow, and all
 *  results are NaN. The minimum of scratch is n scalars and 2 n reals.  LAPACK: xGGSVD3. */
outcome generalized_svd(const gsvd_problem *problem, gsvd_ranks *ranks, arena *scratch)
    QR_GENERIC(generalized_svd);
