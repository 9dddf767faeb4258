/* The steps of the QR iteration on an upper bidiagonal matrix. */
#pragma once

#include "core/dispatch.h"
#include "core/matrix.h"

/** The relative change in a singular value that a deflation may make: ROUNDOFF^(7/8), but at least 10
 * ROUNDOFF. */
#define TOLERANCE (BY_WIDTH(10.0F, 98.70149282610821) * ROUNDOFF)

/** Where the rotations of one side go. That of vectors p and p + 1, (x, y) <- (c x + s y, c y - s x), is
 *  written to c[p] and s[p]. It is also applied to the columns of `packed`, if that has any rows; they are
 *  padded to whole cache lines. */
typedef struct {
    real *c, *s;
    real_matrix packed;
} rotation_side;

typedef struct {
    real *d, *e;
    rotation_side left, right;
} bidiagonal_iterate;

/** Rows first ... last of the matrix, and the end of them at which a sweep starts. */
typedef struct {
    idx first, last;
    bool downward;
} bidiagonal_block;

/** Sets to zero an e whose loss changes no singular value by more than the tolerance, and returns
 *  -1. If there is none, returns an estimate of the smallest singular value, within a factor sqrt(order). */
real deflate_or_estimate(const bidiagonal_iterate *b, const bidiagonal_block *part)
    QR_REAL_KERNEL(deflate_or_estimate);

typedef enum {
    NO_SHIFT,
    PLAIN_SHIFT,  /* the smaller singular value of the last two rows */
    REFINED_SHIFT /* see givens/shifts.h; the plain one in a short block */
} shift_kind;

/** One implicit QR step. */
void sweep_bidiagonal(const bidiagonal_iterate *b, const bidiagonal_block *part, shift_kind kind)
    QR_REAL_KERNEL(sweep_bidiagonal);

/** Diagonalises the block of order 2 that starts at `first`.  LAPACK: xLASV2. */
void diagonalize_pair(const bidiagonal_iterate *b, idx first) QR_REAL_KERNEL(diagonalize_pair);

/** Makes a lower bidiagonal matrix of order n upper, by one sweep of rotations on the left. */
void rotate_to_upper(const bidiagonal_iterate *b, idx n) QR_REAL_KERNEL(rotate_to_upper);
