/* Eigenvectors of a Hessenberg matrix by inverse iteration. A vector has one column, or two as
 * schur/vectors.h says. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** M = factor (H - value I), whose entries are near 1 at most. */
typedef struct {
    matrix h;
    complex_number value;
    real factor;
    real least_pivot; /* a smaller one becomes a rounding error of 1 */
    scalar *room;     /* shifted_solve_room of them */
} shifted_hessenberg;

static inline idx shifted_solve_room(idx n)
{
    return (IS_COMPLEX ? 3 : 5) * n;
}

/** x <- a multiple of M^-1 x, or of M^-H x on the LEFT, whose largest entry is near 1. Returns |M x| / |x|
 *  for the result, in the 1-norm. */
real solve_shifted_hessenberg(side which, const shifted_hessenberg *m, matrix x)
    QR_KERNEL(solve_shifted_hessenberg);

/** Makes X an eigenvector for the value, from X itself if it `has_start`. Returns false if the value is not
 *  near enough to an eigenvalue. H is finite. It RESERVEs shifted_solve_room.  LAPACK: xLAEIN. */
bool find_hessenberg_eigenvector(side which, matrix h, complex_number value, bool has_start, matrix x,
                                 arena *scratch) QR_GENERIC(find_hessenberg_eigenvector);
