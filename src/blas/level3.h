/* Products with triangular and Hermitian factors. Each halves its factor until a leaf is left, so that nearly
 * all of its work is general products. */
#pragma once

#include "blas/product.h"

/** B <- op(T) B or B op(T).  LAPACK: xTRMM. */
void triangular_multiply(side where, triangle part, operation op, diagonal unit, matrix t, matrix b)
    QR_GENERIC(triangular_multiply);

/** C <- C + alpha A B or C + alpha B A, with one triangle of the Hermitian A given. */
void hermitian_multiply_add(side where, triangle part, scalar alpha, matrix a, matrix b, matrix c)
    QR_GENERIC(hermitian_multiply_add);

/** One triangle of C <- C + alpha op(A) op(A)^H; op is AS_IS or ADJOINT. */
void hermitian_update(triangle part, real alpha, operation op, matrix a, matrix c)
    QR_GENERIC(hermitian_update);

/** One triangle of C <- C + alpha (op(A) op(B)^H + op(B) op(A)^H); op is AS_IS or ADJOINT.
 *  LAPACK: xSYR2K, xHER2K. */
void hermitian_update2(triangle part, real alpha, operation op, matrix a, matrix b, matrix c)
    QR_GENERIC(hermitian_update2);
