/* The second stage of a reduction through a band. */
#pragma once

#include "householder/band/diamond.h"

/** A <- Q^H A P makes a square A with `width` superdiagonals real and upper bidiagonal, if its first entry is
 * real. Only the entries (i, j) with -width < j - i < 2 width exist, and `width` more rows and columns of
 * zeros follow the last. */
typedef struct {
    matrix a;
    chased_reflectors q, p;
} band_chase;

/** Makes one reflector of Q and one of P. It changes only the columns that the latter acts on. */
void chase_upper_bulge(const band_chase *chase, idx sweep, idx step) QR_KERNEL(chase_upper_bulge);
