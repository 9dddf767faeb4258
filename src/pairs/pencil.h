/* Plane rotations of a pencil. */
#pragma once

#include "core/dispatch.h"
#include "givens/rotation.h"
#include "schur/form.h"

static inline rotation conjugate_rotation(rotation g)
{
    return (rotation){g.c, conjugate(g.s)};
}

/** Zeroes the lower of two entries of a column, and returns the rotation for the rest of their rows. */
static inline rotation zero_lower(scalar *upper, scalar *lower)
{
    rotation g = make_rotation(*upper, *lower, upper);
    *lower = 0;
    return g;
}

/** Zeroes the left of two entries of a row, and returns the rotation for the rest of their columns. */
static inline rotation zero_left(scalar *left, scalar *right)
{
    rotation g = zero_lower(right, left);
    return (rotation){g.c, -conjugate(g.s)};
}

/** Rotates rows k and k + 1 of A from column `a_from` on, and of B from `b_from` on. */
void rotate_pencil_rows(const pencil *p, rotation g, idx k, idx a_from, idx b_from)
    QR_KERNEL(rotate_pencil_rows);

/** Rotates columns k and k + 1 of A above row `a_end`, and of B above row `b_end`. */
void rotate_pencil_columns(const pencil *p, rotation g, idx k, idx a_end, idx b_end)
    QR_KERNEL(rotate_pencil_columns);

/** Makes B(k, k) real and not negative by scaling column k of A above row `a_end`, and of B and Z. */
void make_diagonal_positive(const pencil *p, idx k, idx a_end) QR_KERNEL(make_diagonal_positive);
