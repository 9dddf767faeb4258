/* The pass over the trailing matrix that each step of a blocked bidiagonalisation makes. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** For each column a_j of A:  y_j <- tau (y_j + a_j^H u),  r_j <- r_j + conj(a_j[row]) - y_j,
 *  w += r_j a_j. */
typedef struct {
    matrix a;
    idx row;
    scalar tau;
    const scalar *u;
    scalar *y, *r, *w;
    bool backward; /* from the last column to the first */
} bidiagonal_pass;

void multiply_both_sides(const bidiagonal_pass *pass) QR_KERNEL(multiply_both_sides);
