/* Products in which a matrix has only a few columns. They are bound by loads and stores, so they read their
 * operands in place, waste no arithmetic on padding, and follow the cache lines of long columns. They run on
 * the calling thread. If `adds` is false, C is not read. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"
#include "simd/vec.h"

/** The most columns of a skinny matrix. */
enum { SKINNY = 4 };

/** C <- alpha A^H B (+ C), for any shapes with a.rows > 0. */
void multiply_by_inner_products(scalar alpha, matrix a, matrix b, bool adds, matrix c)
    QR_KERNEL(multiply_by_inner_products);

/** C <- alpha A op(B) (+ C), for a.cols > 0. It is fast if A or C is skinny. */
void multiply_skinny(real alpha, matrix a, operation op, matrix b, bool adds, matrix c)
    QR_KERNEL(multiply_skinny);

/** C <- C U for a skinny C. U is upper triangular, with its zeros. */
void multiply_skinny_in_place(matrix u, matrix c) QR_KERNEL(multiply_skinny_in_place);

// NOLINTBEGIN(bugprone-macro-parentheses): a name that is being declared cannot have them
/** Runs the statement with a constant `name` = min(value, most), for value >= 1 and a constant most <=
 * SKINNY. */
#define WITH_CONSTANT(name, value, most, statement)                                                          \
    do {                                                                                                     \
        if ((value) == 1 || (most) == 1) {                                                                   \
            enum { name = 1 };                                                                               \
            statement;                                                                                       \
        } else if ((value) == 2 || (most) == 2) {                                                            \
            enum { name = 2 };                                                                               \
            statement;                                                                                       \
        } else if ((value) == 3 || (most) == 3) {                                                            \
            enum { name = 3 };                                                                               \
            statement;                                                                                       \
        } else {                                                                                             \
            enum { name = 4 };                                                                               \
            statement;                                                                                       \
        }                                                                                                    \
    } while (0)
// NOLINTEND(bugprone-macro-parentheses)
