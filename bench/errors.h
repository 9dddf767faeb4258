/* Backward errors of decompositions, as ratios of Frobenius norms. The caller divides by n ulp.
 *
 * Above 32 columns a residual R is not formed. Its norm is estimated as that of R X for a few random columns
 * X, which costs O(n^2) and is right to within a small factor. */
#pragma once

#include "matrices.h"

/** |V^H B V - I|; B may be absent. */
double orthogonality_error(dense v, dense b);

/** |A - U T V^H| / |A|; V may be absent. */
double factorization_error(dense a, dense u, dense t, dense v);

/** |A V beta - B V alpha|, with V's columns scaled to length 1 and each |beta| |A| + |alpha| |B| to 1.
 *  Without B, |A V - V alpha| / |A|. */
double eigenvector_error(problem given, dense v, const number *alpha, const number *beta);

/** |T11 R - L T22 - C| / ((|T11| |R| + |L| |T22|) + |C|). */
double sylvester_error(dense t11, dense r, dense l, dense t22, dense c);

/** For values alone: how far the sum of their squares is from |A|^2, relatively. */
double norm_error(dense a, dense values);

/** For eigenvalues alone: how far their sum and that of their squares are from the traces of A and A^2. */
double trace_error(dense a, dense values);
