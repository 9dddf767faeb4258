/* The reduction of a band to tridiagonal form by reflectors. */
#pragma once

#include "householder/band/tiles.h"
#include "sturm/tridiagonal.h"

static inline idx chased_band_entries(idx n, idx width)
{
    return (n + width + 2 + n / width) * 3 * width;
}

/** A zero matrix, laid out as symmetric/reduce/band.h shows. Its data is NULL if there is no room. */
matrix take_chased_band(idx n, idx width, arena *scratch) QR_GENERIC(take_chased_band);

/** T = Q^H A Q for such a matrix, of which the lower band is given and whose width is Q's.
 *  LAPACK: xSYTRD_SB2ST, xHETRD_HB2ST. */
void chase_to_tridiagonal(matrix a, chased_reflectors q, tridiagonal t, arena *scratch)
    QR_GENERIC(chase_to_tridiagonal);
