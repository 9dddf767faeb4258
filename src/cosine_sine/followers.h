/* Matrices that follow a change of basis. The factorisations of this folder work in place on one block at a
 * time, and keep every other matrix that shares a side with that block in step. */
#pragma once

#include "core/outcome.h"
#include "householder/reflectors.h"

/** A unitary Z takes `columns` to columns Z, and `rows` to Z^H rows. Either may be empty. */
typedef struct {
    matrix columns, rows;
} followers;

static inline followers following_columns(matrix a)
{
    return (followers){a, NO_MATRIX};
}

static inline followers following_rows(matrix a)
{
    return (followers){NO_MATRIX, a};
}

/** Those of a Z that acts on so many coordinates from `first` on. */
static inline followers followers_from(followers f, idx first, idx count)
{
    return (followers){is_empty(f.columns) ? NO_MATRIX : column_range(f.columns, first, count),
                       is_empty(f.rows) ? NO_MATRIX : row_range(f.rows, first, count)};
}

/** Z is the Q of a QR factorisation, or the Q^H of an LQ factorisation. */
void follow_reflectors(followers f, reflectors q, arena *scratch) QR_GENERIC(follow_reflectors);

/** Z reverses the order of the coordinates. */
void follow_reversal(followers f) QR_GENERIC(follow_reversal);

/** Z is diagonal, with the signs of these reals. */
void follow_signs(followers f, idx n, const real *signs) QR_GENERIC(follow_signs);

/** x / |x|, and 1 for 0. */
static inline scalar phase_of(scalar x)
{
    if (!IS_COMPLEX || x == 0)
        return re(x) < 0 ? -1 : 1;
    if (UNLIKELY(!is_safe_square(abs_squared(x))))
        x *= normalizing_factor(largest_part(x));
    return x / magnitude(x);
}

/** Z is of order 1. */
void follow_phase(followers f, scalar phase) QR_GENERIC(follow_phase);

/** X holds Z, or Z^H if it is to act from the LEFT, and is left with either. The buffer has its shape. */
void follow_matrix(followers f, side where, matrix x, matrix buffer) QR_GENERIC(follow_matrix);

/** The arrays that follow_svd needs for a matrix of order n even when there is no other scratch. */
typedef struct {
    scalar *tau; /* 2 n */
    real *spare; /* SPARE_PER_ORDER n */
} svd_room;

enum { SPARE_PER_ORDER = 7 };

/** Destroys the square matrix A = U S V^H. `left` follows U, and `right` follows V. */
outcome follow_svd(matrix a, real *values, followers left, followers right, svd_room room, arena *scratch)
    QR_GENERIC(follow_svd);
