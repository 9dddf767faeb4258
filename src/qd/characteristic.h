/* Samples the characteristic polynomial of B^T B, one point to a lane. */
#pragma once

#include "core/dispatch.h"

/** The squares of the diagonal and of the off-diagonal entries of a bidiagonal B. */
typedef struct {
    real *q, *e;
} qd_array;

/** What is learnt at a point x. */
typedef struct {
    const real *x;
    int *below; /* the number of eigenvalues */
    real *step; /* toward a near eigenvalue and never past it; infinite if none stands out */
} sample_list;

/** Takes `count` samples, at positive points, for the n rows of `a`; its last e is ignored.
 *  Returns false if the recurrence left the floating-point range. */
bool sample_characteristic(idx n, qd_array a, sample_list list, idx count)
    QR_REAL_KERNEL(sample_characteristic);
