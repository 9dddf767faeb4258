/* The 1-norm of a matrix that is known only by its products with vectors. */
#pragma once

#include "core/scalar.h"

/** x <- scale op(M) x, with op AS_IS or ADJOINT. Returns the scale, at most 1, that kept x finite. */
typedef real scaled_product(void *context, operation op, scalar *x);

/** 1 / |M|_1, or a little more, for M of order n >= 1: the separation if M is an inverse. x is scratch for n
 *  entries.  LAPACK: xLACN2. */
real estimate_reciprocal_norm(idx n, scaled_product *product, void *context, scalar *x)
    QR_GENERIC(estimate_reciprocal_norm);
