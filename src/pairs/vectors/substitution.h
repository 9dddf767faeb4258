/* The part of an eigenvector solve that depends on the eigenvalue: substitution in a diagonal tile. */
#pragma once

#include "pairs/pencil.h"
#include "schur/vectors.h"

/** The equation (beta S - alpha P) x = 0 or x^H (beta S - alpha P) = 0, scaled so that its norm is about 1.
 *  For a conjugate pair of a real pencil, x takes two columns: its real and its imaginary part. */
typedef struct {
    index_range own; /* the eigenvalue's diagonal block; its length is also the number of columns */
    complex_number alpha;
    real beta;
    matrix x;
} eigenvector_equation;

/** Finds the entries of x in the tile, from which the entries beyond it have been eliminated. Stores beta x
 * and alpha x (LEFT: conj(alpha) x) for those rows, ready to eliminate them in turn. x starts as zero. */
void substitute_in_tile(side which, matrix s, matrix p, index_range tile,
                        const eigenvector_equation *equation, matrix times_beta, matrix times_alpha)
    QR_KERNEL(substitute_in_tile);
