/* The routines of qr/lapack.h with 64-bit INTEGER and LOGICAL arguments, under LAPACK's names for them:
 * dsyev_64_ and so on. */
#ifndef QR_LAPACK64_H
#define QR_LAPACK64_H

#include "qr/lapack64/least_squares.h"
#include "qr/lapack64/nonsymmetric.h"
#include "qr/lapack64/orthogonal.h"
#include "qr/lapack64/pairs.h"
#include "qr/lapack64/svd.h"
#include "qr/lapack64/symmetric.h"

#endif
