/* Every LAPACK routine that libqr exports, with the arguments of LAPACK 3.12.
 *
 * All arguments are passed by address and matrices are column-major. The hidden string lengths that Fortran
 * appends are never read, so they are not declared. */
#ifndef QR_LAPACK_H
#define QR_LAPACK_H

#include "qr/lapack/least_squares.h"
#include "qr/lapack/nonsymmetric.h"
#include "qr/lapack/orthogonal.h"
#include "qr/lapack/pairs.h"
#include "qr/lapack/svd.h"
#include "qr/lapack/symmetric.h"

#endif
