/* Products in which a matrix has only a few columns. They are bound by loads and stores, so they read their
 * operands in place, waste no arithmetic on padding, and follow the cache lines of long columns. They run on
 * the calling thread. If `adds` is false, C is not read. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"
#include "core/with_constant.h"
#include "simd/vec.h"

/** The most columns of a skinny matrix. */
enum { SKINNY = 4 };

/** Whether op_a(A) op_b(B) is A^H B. */
static inline bool is_of_inner_products(operation op_a, operation op_b)
{
    return op_b == AS_IS && (IS_COMPLEX ? op_a == ADJOINT : op_a != AS_IS);
}

/** C <- alpha A^H B (+ C), for any shapes with a.rows > 0. */
void multiply_by_inner_products(scalar alpha, matrix a, matrix b, bool adds, matrix c)
    QR_KERNEL(multiply_by_inner_products);

/** C <- alpha A op(B) (+ C), for a.cols > 0. It is fast if A or C is skinny. */
void multiply_skinny(real alpha, matrix a, operation op, matrix b, bool adds, matrix c)
    QR_KERNEL(multiply_skinny);

/** C <- C U for a skinny C. U is upper triangular, with its zeros. */
void multiply_skinny_in_place(matrix u, matrix c) QR_KERNEL(multiply_skinny_in_place);
